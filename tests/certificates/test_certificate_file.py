"""A certificate's file: what the reader refuses, its limits, gzip, and the option that writes it."""

import copy
import gzip
import json
import math
import warnings
from pathlib import Path

import numpy as np
import pytest

import algebraic_transfer as at
from algebraic_transfer.certificates import parsing
from algebraic_transfer.numeric.bounds import tuning


def with_value(data, path, value):
    changed = owner = copy.deepcopy(data)
    for key in path[:-1]:
        owner = owner[key]
    owner[path[-1]] = value
    return changed


@pytest.mark.parametrize(
    ("path", "value", "fault"),
    [
        (["lower"], "2.5", 'lower has "2.5" where a number must be'),
        (["lower"], [2.5], "lower has a list where a number must be"),
        (["lower"], -math.inf, "it holds -Infinity"),
        (["max_radius"], math.inf, "it holds Infinity"),
        (["min_radius"], None, "min_radius has null"),
        (["cap"], True, "cap has true"),
        (["mu"], 10**400, "mu has a number that is too large"),
        (["mu"], -1, "mu must be positive"),
        (["format_version"], True, "format_version must be a whole number, not true"),
        (["initial"], [7000, 0], "initial must have 5 values, not 2"),
        (["initial", 1], 1, "e = 1 is not an ellipse"),
        (["names"], "ab", "names must be a list"),
        (["names", 0], 7, "each of names must be text, not 7"),
        (["frame"], None, "frame must be text"),
        (["body"], [], "body must be an object"),
        (["body"], {"radius": 1, "name": ""}, "it has no 'soi'"),
        (["axes", 0], 0.5, "each of axes must be a whole number, not 0.5"),
        (["axes", 0], False, "each of axes must be a whole number, not false"),
        (["cuts", 0], [0], "cuts has a list"),
        (["multipliers", 0], 1, "each leaf's multipliers must be a list"),
        (["multipliers", 0], [0] * 25, "a leaf has 25 multipliers"),
        (["multipliers", 0, 0], math.nan, "it holds NaN"),
        (["multipliers", 0, 0], "0" * 99, r'multipliers has "0{36}\.\.\. where'),
        (["burns"], [0] * 18, "it has 18 burns"),
        (["burns", 0], [0] * 9, "a burn must have 3 values, not 9"),
        (["burns", 0, 0], [7000, 0], "a burn's vector must have 3 values"),
        (["burns", 0, 0], [0, 0, 0], ".* no angular momentum"),
    ],
)
def test_a_value_of_the_wrong_type_or_shape_is_named(stored, check, path, value, fault):
    with pytest.raises(at.InputError, match=f"is damaged: {fault}"):
        check(with_value(stored, path, value))


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ('"lower": ', '"lower": 4.1, "lower": ', 'the key "lower" more than once'),
        ('"soi": ', '"soi": 1, "soi": ', 'the key "soi" more than once'),
        ('"max_radius": 924647.0', '"max_radius": 1e999', "max_radius has a number that is too large"),
        ('"axes": [0', f'"axes": [{2**64}', "no such axis"),
        ('"axes": [', '"axes": ' + "[" * 100_000, "it is not JSON"),
    ],
    ids=range(5),
)
def test_what_only_text_can_get_wrong(stored, check, old, new, fault):
    with pytest.raises(at.InputError, match=fault):
        check(json.dumps(stored).replace(old, new))


def test_a_file_reads_alike_however_it_was_saved(stored, check):
    text = json.dumps(
        stored | {"comment": "Kept for the review", "min_radius": 6378}, indent=1, sort_keys=True
    )
    for content in (
        text.replace("\n", "\r\n"),
        text.encode("utf-8-sig"),
        gzip.compress(text.encode("utf-16")),
    ):
        assert check(content).lower == pytest.approx(stored["lower"], rel=1e-12)


def test_a_name_that_ends_in_gz_is_written_gzipped(stored, check, tmp_path):
    proof = check(stored)
    for name in ("proof.json", "proof.json.gz"):
        proof.save(tmp_path / name)
    packed = (tmp_path / "proof.json.gz").read_bytes()
    assert gzip.decompress(packed) == (tmp_path / "proof.json").read_bytes()
    assert json.loads(gzip.decompress(packed))["cuts"] == stored["cuts"]
    assert at.check_certificate(tmp_path / "proof.json.gz").lower == proof.lower
    for damaged in (packed[:-20], packed[:50] + bytes(9) + packed[59:], packed[:2] + b"?" + packed[3:]):
        with pytest.raises(at.InputError, match="gzip data is wrong or cut short"):
            check(damaged)


def test_a_file_above_a_limit_is_refused_before_it_is_parsed(stored, check, tmp_path, monkeypatch):
    text = json.dumps(stored)
    monkeypatch.setattr(parsing.json, "loads", lambda *_, **__: pytest.fail("it was parsed"))
    with pytest.raises(at.InputError, match="more values than a proof at the limit of 500,000 leaves"):
        check(text.replace('"multipliers": [', '"multipliers": [' + "[]," * 510_000))
    monkeypatch.setattr(parsing, "MAX_BYTES", len(text) - 1)
    for content in (text, gzip.compress(text.encode())):
        with pytest.raises(at.InputError, match=f"limit of {len(text) - 1:,} bytes"):
            check(content)


def test_the_limit_of_leaves_is_exact(stored, check, monkeypatch):
    monkeypatch.setattr(parsing, "MAX_LEAVES", 28)
    assert len(check(stored)._tree.multipliers) == 28
    monkeypatch.setattr(parsing, "MAX_LEAVES", 27)
    with pytest.raises(at.InputError, match="28 leaves, and the limit is 27"):
        check(stored)


def test_the_largest_proof_that_the_search_makes_is_within_the_limits():
    longest = json.dumps(-1.2345678901234567e-100)
    leaf = f"[{','.join([longest] * 24)}],\n{longest}, 10, -1, "
    leaves = 1.001 * tuning.MOST_LEAVES  # the last box may be cut up after the budget is reached
    assert leaves < parsing.MAX_LEAVES
    assert leaves * len(leaf) < parsing.MAX_BYTES


ODD_VALUES = [
    None,
    True,
    "",
    "1",
    [],
    [[]],
    {},
    0,
    -1,
    11,
    0.5,
    5e-324,
    1e-200,
    1e200,
    -1e308,
    2**70,
    math.nan,
]


def damaged_copies(data, rng):
    """Half have one value replaced or rescaled, and the rest have their bytes changed."""
    text = json.dumps(data).encode()
    for _ in range(150):
        path, value = [], data
        while isinstance(value, dict | list) and value and (not path or rng.random() < 0.9):
            path.append(rng.choice(list(value)) if isinstance(value, dict) else rng.integers(len(value)))
            value = value[path[-1]]
        rescaled = isinstance(value, float) and rng.random() < 0.5
        factor = 1 + rng.normal() * 10 ** rng.uniform(-12, 1)
        yield with_value(
            data, path, value * factor if rescaled else ODD_VALUES[rng.integers(len(ODD_VALUES))]
        )
        changed = bytearray(gzip.compress(text, mtime=0) if rng.random() < 0.2 else text)
        place = rng.integers(min(len(changed), rng.choice([900, len(changed)])))
        changed[place : place + rng.integers(3)] = bytes([rng.choice(list(b'09e-.,"[]{ \xff\0'))])
        yield bytes(changed)


def test_any_damage_gives_a_true_bound_or_one_line(stored, check):
    warnings.simplefilter("error")
    optimum, accepted, refused = at.hohmann(7000, 42164, plane_change_deg=28.5).delta_v, 0, 0
    for content in damaged_copies(stored, np.random.default_rng(0)):
        try:
            found = check(content)
        except at.InputError as error:
            assert "given.json" in str(error) and "\n" not in str(error) and len(str(error)) < 400
            refused += 1
        else:
            assert 0 <= found.lower <= stored["lower"] * 1.001
            assert found.transfer.delta_v == pytest.approx(optimum, rel=1e-7)
            accepted += 1
    assert accepted > 20 and refused > 100


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("low.csv").write_text("id,a,e,i,raan,argp\nA,7000,0,0,0,0\n")
    return tmp_path


@pytest.mark.parametrize(
    "words",
    [
        "--certify a=7000 geo",
        "a=7000 --certify geo",
        "a=7000 geo --certify",
        "--certify low.csv geo",
        "--certify proof.json a=7000 geo",
        "a=7000 --certify proof.json geo",
        "a=7000 geo --certify proof.json",
        "--certify=proof.json low.csv#A geo",
    ],
)
def test_the_word_after_certify_is_a_file_only_if_it_is_no_orbit(cli, folder, words):
    before = Path("low.csv").read_text()
    status, out, err = cli("transfer", *words.split(), "--tolerance", 0.5, "--json")
    assert (status, err, Path("low.csv").read_text()) == (0, "", before)
    data = json.loads(out)
    assert [data["orbits"][end]["a"] for end in (0, -1)] == pytest.approx([7000, 42164.17])
    assert 0 < data["certificate"]["gap"] <= 0.5
    assert {path.name for path in folder.iterdir()} - {"low.csv"} == (
        {"proof.json"} if "proof" in words else set()
    )


@pytest.mark.parametrize(
    ("words", "fault"),
    [
        ("low.csv geo --certify low.csv", "would overwrite low.csv"),
        ("--certify ./low.csv geo low.csv#A", "would overwrite low.csv"),
        ("geo --certify", "required: TO"),
        ("--certify geo", "required: FROM"),
        ("geo --certify proof.json", "there is no file 'proof.json'"),
        ("earth mars --leave h=400 --certify", "no proof for a burn from or into a parking orbit"),
        ("--certify earth mars --capture h=400", "no proof for a burn from or into a parking orbit"),
    ],
)
def test_certify_is_refused_with_its_cause(cli, folder, words, fault):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, out, err = cli("transfer", *words.split())
    assert (status, out, err.count("\n")) == (2, "", 1) and fault in err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_saved_proof_has_short_numbers_and_the_same_bound(tmp_path):
    proof = at.certify(at.Orbit.from_elements(8000, 0.1), at.Orbit.from_elements(20000, 0.3, 30, 40, 50))
    proof.save(tmp_path / "proof.json")
    in_full = len(json.dumps(proof._tree.multipliers[:, :14].tolist(), separators=(",", ":")))
    assert (tmp_path / "proof.json").stat().st_size < in_full / 2
    assert at.check_certificate(tmp_path / "proof.json").lower == proof.lower


def test_a_bound_that_was_summed_in_another_order_opens_and_is_not_believed(stored, check):
    proved = check(stored).lower
    assert check(stored | {"lower": proved * (1 + 1e-12)}).lower == pytest.approx(proved, rel=1e-15)
    with pytest.raises(at.InputError, match="does not hold"):
        check(stored | {"lower": proved * (1 + 1e-9)})
