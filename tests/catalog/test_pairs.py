"""The lower bound on a cost, and what it spares: `pairs`, and the targets that `rank` passes over."""

import csv
import json
import pickle
from pathlib import Path

import families
import numpy as np
import pytest
import zarr

import algebraic_transfer as at
from algebraic_transfer.catalog.cost_models import DriftCost, TwoImpulseCost, cost_model
from algebraic_transfer.catalog.matrix import cheap_pairs

DAY = 86_400


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(cheap_pairs, "_GROUP", 8)
    monkeypatch.setattr(cheap_pairs, "_BATCH", 100)


def catalogue(name, count, seed=0):
    """A debris cloud, other low orbits and a few ellipses. Each ID is the row's number."""
    rng = np.random.default_rng(seed)
    rows = np.vstack(
        [families.cloud(rng, count)[0], families.low_orbits(rng, count)[0], families.general(rng, 6)[0]]
    )
    rows[:count, 3] /= 20
    table = np.column_stack([np.arange(len(rows)), rows])
    np.savetxt(name, table, ["%d", *["%.17g"] * 5], ",", header="id,a,e,i,raan,argp", comments="")
    return at.read_orbits(name)


def listed():
    with open("out.csv", newline="") as file:
        header, *rows = csv.reader(file)
    found = {(int(initial), int(final)): float(cost) for initial, final, cost in rows}
    assert header == ["initial", "final", "delta_v"] and len(found) == len(rows)
    return found


def filtered(costs, max_delta_v, square=True):
    return {
        (i, j): costs[i, j] for i, j in np.argwhere(costs <= max_delta_v).tolist() if i != j or not square
    }


@pytest.mark.parametrize("family", families.ORDINARY + families.BORDERS, ids=lambda family: family.__name__)
def test_no_two_burns_cost_less_than_their_lower_bound(family):
    first, last, body = *family(np.random.default_rng(1), 300), at.Body(families.MU)
    for n, cost in enumerate(at.delta_v(first, last, body=body)):
        assert cost_model(body).lower_bounds(first[[n]], last[[n]], cost) <= cost


def test_the_lower_bound_of_a_change_of_shape_is_nearly_its_cost():
    ends = np.array([[7000.0, 0.001, 10, 0, 0]]), np.array([[7000.0, 0.001, 10, 0, 180]])
    assert cost_model(at.EARTH).lower_bounds(*ends, 0.01) == pytest.approx(at.delta_v(*ends), rel=2e-3)


def test_the_lower_bound_of_a_plane_change_is_its_cost():
    ends = np.array([[7000.0, 0, 10, 0, 0]]), np.array([[7000.0, 0, 10.01, 0, 0]])
    assert cost_model(at.EARTH).lower_bounds(*ends, np.inf) == pytest.approx(at.delta_v(*ends), rel=1e-6)


@pytest.mark.parametrize("family", [families.cloud, families.low_orbits, families.prograde])
def test_no_plan_with_drift_costs_less_than_its_lower_bound(family):
    first, last = family(np.random.default_rng(2), 60)
    costs, model = at.drift_delta_v(first, last, 200 * DAY), cost_model(at.EARTH, 200 * DAY)
    fractions = [model.lower_bounds(first[[n]], last[[n]], x)[0] / x for n, x in enumerate(costs)]
    assert 0.1 < max(fractions) <= 1


def test_nor_does_one_between_parking_orbits():
    first, last = (rows * [1e4, 1, 1, 1, 1] for rows in families.prograde(np.random.default_rng(3), 200))
    parked = {"leave": at.Parking(at.EARTH, 6778), "capture": at.Parking(at.MARS, 4000, 30000)}
    model = cost_model(at.SUN, parkings=tuple(parked.values()))
    fractions = model.lower_bounds(first, last, np.inf) / at.delta_v(first, last, body=at.SUN, **parked)
    assert 0.8 < fractions.max() <= 1


@pytest.mark.parametrize("max_delta_v", [0, 0.3, 2.5, 99])
def test_pairs_are_the_matrix_filtered(cli, max_delta_v):
    rows = catalogue("own.csv", 25).elements
    status, out, err = cli("pairs", "own.csv", "--max-dv", max_delta_v, "-o", "out.csv")
    expected = filtered(at.delta_v(rows[:, None], rows), max_delta_v)
    assert listed() == pytest.approx(expected, rel=1e-10) and bool(expected) == (max_delta_v > 0)
    assert (
        status == 0
        and f"{len(expected):,} of 3,080 two-impulse transfers are within {max_delta_v} km/s" in out
    )
    assert "100%" in err


def test_pairs_from_one_file_to_another(cli):
    first, last = catalogue("a.csv", 20).elements, catalogue("b.csv", 9, seed=1).elements
    status, out, err = cli("pairs", "a.csv", "b.csv", "--max-dv", 1, "-o", "out.csv", "--json", "--quiet")
    assert listed() == filtered(at.delta_v(first[:, None], last), 1, square=False) != {}
    assert (status, err, json.loads(out)["pairs"], json.loads(out)["of"]) == (0, "", len(listed()), 46 * 24)


def test_pairs_with_drift(cli):
    rows = catalogue("own.csv", 10).elements
    assert cli("pairs", "own.csv", "--max-dv", 0.3, "--within", "90d", "-o", "out.csv")[0] == 0
    assert listed() == filtered(at.drift_delta_v(rows[:, None], rows, 90 * DAY), 0.3)
    assert len(listed()) > len(filtered(at.delta_v(rows[:, None], rows), 0.3))


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--max-dv 1 -o out.npz", "end 'out.npz' in .csv"),
        ("--max-dv -1 -o out.csv", "cannot be negative"),
        ("--max-dv nan -o out.csv", "--max-dv"),
        ("-o out.csv", "required: --max-dv"),
        ("--max-dv 1 -o own.csv", "is also an input"),
        ("--max-dv 1 -o out.csv --min-radius 9000", "below min_radius"),
    ],
)
def test_bad_input_writes_nothing(cli, tmp_path, words, message):
    catalogue("own.csv", 2)
    status, _, err = cli("pairs", "own.csv", *words.split())
    assert status == 2 and message in err and [x.name for x in tmp_path.iterdir()] == ["own.csv"]


@pytest.mark.parametrize("within", [None, 90 * DAY])
def test_rank_passes_over_targets_and_gives_the_same_list(monkeypatch, within):
    targets = catalogue("own.csv", 100)
    model = DriftCost if within else TwoImpulseCost
    whole, solved, solve = targets.rank(targets[0], within=within), [], model.costs
    monkeypatch.setattr(model, "costs", lambda *given: solved.extend(given[2]) or solve(*given))
    for asked, count in (
        ({"top": 1}, 1),
        ({"top": 7}, 7),
        ({"max_delta_v": whole[11][1]}, 12),
        ({"max_delta_v": 0}, 0),
    ):
        solved.clear()
        assert targets.rank(targets[0], within=within, **asked) == whole[:count]
        assert len(solved) < len(whole) * (0.7 if within else 0.2)
    assert targets.rank(targets[0], within=within, top=999) == whole


def test_rank_names_the_cheapest_even_if_it_is_over_the_budget(cli):
    targets = catalogue("own.csv", 30)
    [(target, cost)] = targets.rank(targets[0], top=1)
    out = cli("rank", "own.csv#0", "own.csv", "--max-dv", 1e-6)[1]
    assert f"The cheapest, {target.id}, takes {cost:.6g} km/s" in out and "0 of 65 targets" in out


@pytest.mark.parametrize("terms", [{}, {"within": "90d", "min_radius": 6500}])
def test_the_library_lists_what_the_command_does(cli, terms):
    orbits = catalogue("own.csv", 10)
    flags = [word for name, value in terms.items() for word in (f"--{name.replace('_', '-')}", value)]
    assert cli("pairs", "own.csv", "--max-dv", 0.4, "-o", "out.csv", *flags)[0] == 0
    pairs = orbits.pairs(0.4, **terms)
    assert {(int(i), int(j)): cost for i, j, cost in zip(*pairs, strict=True)} == listed() != {}
    assert (np.diff(pairs.delta_v) >= 0).all()


def test_library_pairs_between_catalogues_and_none_at_all():
    first, last = catalogue("a.csv", 20), catalogue("b.csv", 9, seed=1)
    found = {(int(i), int(j)): cost for i, j, cost in zip(*first.pairs(1, final=last), strict=True)}
    assert found == filtered(at.delta_v(first.elements[:, None], last), 1, square=False) != {}
    assert [len(column) for column in first.pairs(0)] == [0, 0, 0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"max_dv": -1}, "cannot be negative"),
        ({"max_dv": 1, "final": "b.csv"}, "final must be a Catalog"),
        ({"max_dv": 1, "threads": 2, "scheduler": "tcp://127.0.0.1:1"}, "alternatives"),
        ({"max_dv": 1, "within": "90"}, "no unit"),
    ],
)
def test_bad_arguments_to_library_pairs(arguments, message):
    with pytest.raises(at.InputError, match=message):
        catalogue("own.csv", 2).pairs(**arguments)


def test_the_library_finishes_a_matrix_that_the_command_began(cli):
    orbits = catalogue("own.csv", 20)
    assert cli("matrix", "own.csv", "-o", "out.zarr", "--max-radius", "9e5", "--quiet")[0] == 0
    matrix = zarr.open_group("out.zarr", mode="r+")["delta_v"]
    whole, matrix[:16] = matrix[:], np.nan
    summary = orbits.matrix("out.zarr", max_radius=900_000)
    assert np.array_equal(matrix[:], whole)
    assert (summary.shape, summary.resumed_pairs, summary.greatest) == ((46, 46), 30 * 46, whole.max())
    assert summary.least == whole[whole > 0].min() and summary.metadata["max_radius"] == 9e5
    assert np.array_equal(np.sort(summary.plot().axes[0].images[0].get_array(), None), np.sort(whole, None))


def test_a_library_matrix_never_replaces_its_input():
    with pytest.raises(at.InputError, match="is also an input"):
        catalogue("own.csv", 2).matrix("own.csv")


def test_rank_keeps_to_limits():
    targets = catalogue("own.csv", 3)
    high = 1.01 * max(target.periapsis for target in targets)
    free, limited = (
        {x.id: cost for x, cost in targets.rank(targets[0], **x)} for x in ({}, {"max_radius": high})
    )
    for id, cost in limited.items():
        assert cost == pytest.approx(at.two_impulse(targets[0], targets[id], max_radius=high).delta_v)
    assert max(limited[id] / free[id] for id in free) > 1.001


def test_a_ranking_by_date_has_its_dates(cli):
    Path("rocks.csv").write_text(
        "id,a_au,e,i,raan,argp,ma,epoch\nA,1.3,0.1,2,30,40,50,2030-01-01\nB,1.1,0.2,1,90,10,200,2030-01-01\n"
    )
    words = "rank", "earth", "rocks.csv", "--depart", "2030-02-01..2030-12-01", "--json"
    shown = json.loads(cli(*words)[1])["targets"]
    ranked = at.read_orbits("rocks.csv").rank(
        at.planet("earth", "2030-02-01"), depart=("2030-02-01", "2030-12-01")
    )
    for row, item in zip(shown, pickle.loads(pickle.dumps(ranked)), strict=True):
        assert (item.target.id, item.delta_v, item.rendezvous.floor) == (
            row["id"],
            row["delta_v"],
            row["floor"],
        )
        assert (item.departure.isoformat(), item.arrival.isoformat()) == (row["depart"], row["arrive"])
