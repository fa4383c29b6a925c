"""The two promises: what a release offered still works, and what it stored still opens.

Each folder of `released/` holds a release's public names, arguments and flags, and small files that it wrote.
Add a folder for each release, named for its version and commit, and never change an old one.
"""

import gzip
import inspect
import json
import shutil
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
import zarr

import algebraic_transfer as at
from algebraic_transfer.cli.main import COMMANDS, build_parser
from algebraic_transfer.symbolic import RootFinder, load

RELEASES = sorted(Path(__file__).with_name("released").iterdir())


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request, tmp_path, monkeypatch):
    """A copy of the release's folder, as the working directory."""
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "release"))


def is_offered(entry):
    """An entry is `command --flag`, or `.dotted.name` with perhaps `(x)`, `(x at 2)` or `(x=1)` after it."""
    if not entry.startswith("."):
        command, flag = entry.split()
        [commands] = build_parser(command)._subparsers._group_actions
        return (
            command in COMMANDS and flag in commands.choices[command].format_help().replace(",", " ").split()
        )
    path, _, argument = entry.removesuffix(")").partition("(")
    names, owner = path.split(".")[1:], at
    if names[0] in ("costs", "lacruz_model", "ledger", "plotting", "precise", "symbolic"):
        owner = import_module(f"{at.__name__}.{names.pop(0)}")
    if names[0] not in owner.__all__:
        return False
    for name in names:
        if not hasattr(owner, name):
            return not argument and name in getattr(owner, "__dataclass_fields__", ())
        owner = getattr(owner, name)
    if not argument:
        return True
    forms = set()
    for place, given in enumerate(inspect.signature(owner).parameters.values()):
        forms |= {given.name, f"{given.name}={given.default!r}"}
        if given.kind is not given.KEYWORD_ONLY:
            forms.add(f"{given.name} at {place}")
    return argument in forms


def test_every_name_argument_default_and_flag_is_still_there(release):
    assert [entry for entry in json.loads(Path("surface.json").read_text()) if not is_offered(entry)] == []


@pytest.mark.parametrize(
    "entry", [".hover", ".Orbit.colour", ".hohmann(r0 at 1)", ".Body(radius=1.0)", ".costs.np", "rank --to"]
)
def test_what_was_never_there_is_missed(entry):
    assert not is_offered(entry)


@pytest.mark.parametrize("store", ["whole.zarr", "half.zarr"])
def test_a_stored_matrix_is_finished_and_keeps_what_it_held(release, store, cli):
    # A mark in the stored values shows that they are kept, and not solved again.
    matrix = zarr.open_group(store, mode="r+")["delta_v"]
    matrix[0, 1] = 123.0
    before = matrix[:]
    assert cli("matrix", "targets.csv", "-o", store, "--quiet")[0] == 0
    group, held = zarr.open_group(store, mode="r"), ~np.isnan(before)
    assert group.attrs["complete"]
    assert held.all() == (store == "whole.zarr")
    assert np.array_equal(group["delta_v"][:][held], before[held])
    np.testing.assert_allclose(
        group["delta_v"][:][~held], np.load("costs.npz")["delta_v"][~held], 1e-7, 1e-12
    )


def test_a_stored_polynomial_has_the_same_roots(release):
    roots = RootFinder(load("quarter_turn.json")["quarter_turn"], low=0)(l2z=0.5)
    np.testing.assert_allclose(roots, np.load("roots.npy"), rtol=1e-9)


def test_stored_plans_and_rankings_read_back(release):
    [kvn], [xml] = at.read_orbits("plan.opm"), at.read_orbits("plan.xml")
    assert kvn.elements == pytest.approx(xml.elements)
    ranked, targets = at.read_orbits("ranking.csv"), at.read_orbits("targets.csv")
    assert len(ranked) == 5
    for orbit in ranked:
        assert orbit.elements == pytest.approx(targets[orbit.id].elements)


@pytest.mark.parametrize("release", RELEASES[1:], indirect=True, ids=lambda folder: folder.name)
def test_a_stored_certificate_proves_the_same_bound(release):
    text = gzip.decompress(Path("proof.json.gz").read_bytes())
    Path("proof.json").write_bytes(text)
    for name in ("proof.json", "proof.json.gz"):
        assert at.check_certificate(name).lower == pytest.approx(json.loads(text)["lower"], rel=1e-6)


@pytest.mark.parametrize("release", RELEASES[1:], indirect=True, ids=lambda folder: folder.name)
def test_a_stored_matrix_with_drift_is_finished_and_its_plan_reads_back(release, cli):
    matrix = zarr.open_group("drift.zarr", mode="r")["delta_v"]
    before, terms = matrix[:], ("--within", "60d", "--min-radius", "6800")
    assert cli("matrix", "targets.csv", "-o", "drift.zarr", *terms, "--quiet")[0] == 0
    held = ~np.isnan(before)
    assert held.any() and np.isfinite(matrix[:]).all() and np.array_equal(matrix[:][held], before[held])
    assert len(at.read_orbits("drift.opm")) == 1


def numbers_of(version):
    return [int(part) for part in version.partition("-")[0].split(".")]


def test_the_version(cli, capsys):
    with pytest.raises(SystemExit):
        cli("--version")
    assert capsys.readouterr().out == f"algebraic-transfer {at.__version__}\n"
    assert numbers_of(at.__version__) > max(numbers_of(folder.name) for folder in RELEASES)


def test_what_the_first_notebooks_imported_is_still_there():
    from algebraic_transfer.derivations.ledger import claims
    from algebraic_transfer.numeric.compile import interpreted

    assert [claim.id for claim in claims("avendano/eq30")] == ["avendano/eq30"]
    with interpreted():
        assert at.hohmann(7000, 14000).delta_v == pytest.approx(2.146528)
