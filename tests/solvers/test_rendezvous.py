import json
import math
from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from flight import fly_to_target
from sampling import least_burn_to_cross
from slow_search import slow_delta_v

import algebraic_transfer as at
from algebraic_transfer.catalog import rendezvous_ranking as dated

DAY = 86_400
UNIT, POINT = at.Body(1), at.Body(at.EARTH.mu, at.EARTH.radius)
LOW = at.Parking(at.EARTH, 6778.137)
# NASA/TM-2010-216764: departure, arrival, and C3 in km²/s².
MARS_HANDBOOK = """
2026-11-14 2027-08-09 11.11  2026-10-31 2027-08-19 9.144  2026-11-06 2027-09-08 9.646
2028-12-10 2029-07-20 9.048  2029-01-17 2029-09-02 24.12  2028-12-02 2029-10-16 8.928
2028-11-20 2029-09-18 9.315  2031-01-28 2031-08-06 9.00   2031-02-23 2032-01-09 8.237
2033-04-06 2033-10-01 8.412  2033-04-28 2034-01-27 7.781  2041-10-31 2042-06-20 14.86
2041-10-19 2042-08-31 9.818  2043-11-23 2044-07-20 9.032  2043-11-15 2044-09-16 8.969
2046-01-08 2046-07-27 9.061  2046-01-22 2046-12-18 8.587
"""


def placed(*elements, nu, body=UNIT):
    return at.Orbit.from_elements(*elements, true_anomaly_deg=nu, body=body)


def random_pair(seed):
    rng = np.random.default_rng(seed)
    return [
        placed(a, *rng.uniform(0, [0.5, 15, 360, 360]), nu=rng.uniform(0, 360))
        for a in (1, rng.uniform(0.7, 2))
    ]


def by_a_dense_grid(spacecraft, target, within, count=240):
    dates = np.linspace(0, within, count)
    states = [
        np.array([(x := orbit.after(t)).state_at(x.true_anomaly_deg) for t in dates])
        for orbit in (spacecraft, target)
    ]
    i, j = np.triu_indices(count, 1)
    arcs = at.lambert(
        states[0][i, 0], states[1][j, 0], dates[j] - dates[i], revolutions=20, body=spacecraft.body
    )
    burns = arcs.v0 - states[0][i[arcs.problem], 1], arcs.v1 - states[1][j[arcs.problem], 1]
    return np.linalg.norm(burns, axis=2)


@pytest.mark.parametrize(("depart", "arrive", "c3"), np.reshape(MARS_HANDBOOK.split(), (-1, 3)).tolist())
def test_the_mars_handbook(depart, arrive, c3):
    flight = datetime.fromisoformat(arrive) - datetime.fromisoformat(depart)
    ends = at.planet("earth", depart), at.planet("mars", depart)
    trip = at.rendezvous(*ends, flight, depart=depart, flight=flight, leave=LOW)
    assert trip.to_dict()["burns"][0]["c3"] == pytest.approx(float(c3), rel=0.01)
    assert trip.to_dict()["arrival"].startswith(arrive)


def test_earth_to_dionysus_costs_the_time_free_optimum():
    """Saloglu, Taheri and Landau, AAS 23-307. The second state is that of the last day."""
    earth = at.Orbit.from_state(
        [-3637871.082, 147099798.784, -2261.441], [-30.265097, -0.8486854, 5.05e-5], body=at.SUN
    )
    state = [-302452014.884, 316097179.632, 82872290.075], [-4.53347379984, -13.1103098008, 0.656163826017]
    found = at.rendezvous(
        earth, at.Orbit.from_state(*state, body=at.SUN).after(-3534 * DAY), 3534 * DAY, max_impulses=3
    )
    assert found.delta_v == pytest.approx(9.907425, abs=2e-6)
    np.testing.assert_allclose(found.burns[0].position, found.burns[1].position)
    fly_to_target(found)


@pytest.mark.parametrize(("burns", "pykep"), [(3, 5.986389), (4, 5.937927)])
def test_pykeps_earth_to_venus(burns, pykep):
    ends = [at.planet(name, datetime(2000, 1, 1) + timedelta(140)) for name in ("earth", "venus")]
    found = at.rendezvous(*ends, "360d", depart="0d", flight="360d", max_impulses=burns)
    assert len(found.burns) == burns
    assert at.optimal_transfer(*ends).delta_v < found.delta_v < 1.005 * pykep
    fly_to_target(found)


@pytest.mark.parametrize("seed", range(8))
def test_it_beats_a_dense_grid_and_more_burns_cost_no_more(seed):
    spacecraft, target = random_pair(seed)
    within = (1.0, 5.0, 12.0, 25.0)[seed % 4]
    two, three, passing = (
        at.rendezvous(spacecraft, target, within, **x) for x in ({}, {"max_impulses": 3}, {"intercept": True})
    )
    sizes = by_a_dense_grid(spacecraft, target, within)
    assert 0.97 * sizes.sum(axis=0).min() < two.delta_v <= sizes.sum(axis=0).min() * (1 + 1e-9)
    assert passing.delta_v <= sizes[0].min() * (1 + 1e-9)
    assert three.delta_v <= two.delta_v
    # `floor` is clamped to `delta_v`, so each is compared with a time-free cost that was found apart.
    for found, time_free in (
        (two, slow_delta_v(spacecraft.elements, target.elements, 1.0, resolution=10)[0]),
        (three, at.optimal_transfer(spacecraft, target).delta_v),
        (passing, least_burn_to_cross(spacecraft.elements, target.elements)),
    ):
        assert found.floor == pytest.approx(time_free, rel=1e-6)
        assert found.delta_v >= time_free * (1 - 1e-6)
    assert (len(passing.burns), passing.time_of_flight > 0) == (1, True)
    for found in (two, three, passing):
        fly_to_target(found)


@pytest.mark.parametrize("seed", range(6))
def test_given_time_there_is_no_phasing_penalty(seed):
    spacecraft, target = random_pair(seed)
    found = at.rendezvous(spacecraft, target, 90, max_impulses=3, max_radius=4)
    assert found.delta_v <= at.two_impulse(spacecraft, target, max_radius=4).delta_v * (1 + 1e-9)
    assert fly_to_target(found, 1e-5).max() <= 4 * (1 + 1e-8)


def test_between_coplanar_circles_it_waits_for_hohmann():
    found = at.rendezvous(placed(1, nu=0), placed(1.6, nu=90), 20)
    hohmann = at.hohmann(1, 1.6, body=UNIT)
    lead = math.pi - hohmann.time_of_flight / 1.6**1.5
    assert found.delta_v == pytest.approx(hohmann.delta_v, rel=1e-9)
    assert found.wait % (math.tau / (1 - 1.6**-1.5)) == pytest.approx(
        (math.pi / 2 - lead) / (1 - 1.6**-1.5), abs=1e-3
    )


def test_on_one_orbit_it_costs_no_more_than_a_phasing_orbit():
    period = (5 - 1 / 12) / 5  # five revolutions, to gain 30°
    found = at.rendezvous(placed(1, nu=0), placed(1, nu=30), 5 * math.tau)
    assert 0 == found.floor < found.delta_v <= 2 * (1 - math.sqrt(2 - period ** (-2 / 3))) * (1 + 1e-9)
    fly_to_target(found)
    assert at.rendezvous(placed(1, nu=10), placed(1, nu=10), 3).delta_v < 1e-12


@pytest.mark.parametrize("burns", [2, 3])
def test_limits_hold(burns):
    ends = placed(6800, 0, 51.6, nu=0, body=POINT), placed(6810, 0.001, 51.62, nu=40, body=POINT)
    free, held = (at.rendezvous(*ends, "5h", max_impulses=burns, min_radius=low) for low in (0, 6600))
    assert fly_to_target(free).min() < 6600 <= fly_to_target(held).min() * (1 + 1e-9)
    assert held.delta_v > free.delta_v
    with pytest.raises(at.NoTransferError, match="allow more time"):
        at.rendezvous(ends[0], placed(6810, 0, 51.6, nu=170, body=POINT), 60)


def test_a_limit_that_binds_is_noted():
    """A target on the circle of the limit can only be met there."""
    ends = placed(1, nu=0), placed(1.5, nu=90)
    free, held = (at.rendezvous(*ends, 20, max_radius=high) for high in (None, 1.5))
    assert not any("binds" in note for note in free.notes)
    assert fly_to_target(held).max() == pytest.approx(1.5, rel=1e-6)
    assert "max_radius binds: the transfer goes out to 1.5." in held.notes


def test_the_windows_hold():
    found = at.rendezvous(*random_pair(1), 30, depart=(4, 6), flight=(3, 3.01), max_impulses=3)
    assert 4 <= found.wait <= 6
    assert 3 - 1e-12 <= found.time_of_flight <= 3.01 + 1e-12
    fly_to_target(found)


@pytest.mark.parametrize(
    ("given", "fault"),
    [
        ({"final": at.Orbit.from_elements(2, body=UNIT)}, "final orbit has no position on it"),
        ({"within": 0}, "above zero"),
        ({"depart": (5, 2)}, "window is empty"),
        ({"depart": (-5, -2)}, "before the orbits' epoch"),
        ({"depart": (8, 9), "flight": (3, 4)}, "window is empty"),
        ({"flight": (1, 2, 3)}, r"\(least, most\)"),
        ({"depart": ("2031-01-01", "2031-02-01")}, "have no epoch"),
        ({"within": 4000}, "637 revolutions .* the limit is 500"),
        ({"max_impulses": 7}, "from 2 to 6"),
        ({"intercept": True, "capture": at.Parking(at.Body(1e-3), 0.01)}, "no last burn"),
    ],
)
def test_bad_input(given, fault):
    with pytest.raises(at.InputError, match=fault):
        at.rendezvous(**{"initial": placed(1, nu=0), "final": placed(2, nu=0), "within": 10} | given)


def test_it_warns_when_j2_would_matter():
    ends = placed(6800, 0, 51.6, nu=0, body=at.EARTH), placed(6900, 0, 51.6, nu=40, body=at.EARTH)
    with pytest.warns(at.TransferWarning, match="J2 would move the two orbits apart by .* m/s.* --within"):
        at.rendezvous(*ends, "8h")


def test_the_picture_is_the_porkchop():
    found = at.rendezvous(at.planet("earth", "2028-09-01"), at.planet("mars", "2028-09-01"), "500d")
    departures, arrivals, costs = found.porkchop()
    assert found.delta_v <= costs.min() < 1.001 * found.delta_v
    assert np.isinf(costs[departures[:, None] >= arrivals]).all()
    chop, trade, _ = found.plot().axes
    assert chop.collections[0].get_array().min() == costs.min() == trade.lines[0].get_ydata().min()
    assert trade.lines[1].get_ydata()[0] == found.floor


def test_the_command(cli, tmp_path):
    words = "rendezvous", "earth", "mars", "--depart", "2028-10-01..2029-02-01", "--flight", "100d..400d"
    status, out, _ = cli(*words, "--leave", "h=400")
    assert (status, all(x in out for x in ("2028-11-2", "C3 9.1", "phasing penalty", "Arrival"))) == (
        0,
        True,
    )
    data = json.loads(cli(*words, "--json", "--opm", tmp_path / "trip.opm", "--mass", 900, "--isp", 320)[1])
    assert all(burn["date"][:19] in (tmp_path / "trip.opm").read_text() for burn in data["burns"])
    assert "Flyby speed" in cli(*words, "--intercept")[1]
    assert "for a planet an epoch" in cli("rendezvous", "earth", "mars", "--within", "3y")[2]
    assert "give the time allowed" in cli("rendezvous", "earth", "mars", "--epoch", "2030-01-01")[2]
    assert "window is empty" in cli(*words[:4], "2029-01-01..2028-01-01", "--within", "1y")[2]
    assert cli("rendezvous", "a=1,nu=0", "a=1.6,nu=90", "--mu", 1, "--within", 20)[0] == 0


def test_a_ranking_by_date_skips_by_the_lower_bound_and_loses_nothing(cli, tmp_path, monkeypatch):
    rows = np.random.default_rng(0).uniform([0.9, 0, 0, 0, 0, 0], [2.5, 0.5, 20, 360, 360, 360], (30, 6))
    file = tmp_path / "rocks.csv"
    file.write_text(
        "id,a_au,e,i,om,w,ma,epoch\n"
        + "".join(f"R{n},{','.join(map(str, row))},2029-06-01\n" for n, row in enumerate(rows))
    )
    rocks, earth, depart = (
        at.read_orbits(file),
        at.planet("earth", "2030-01-01"),
        ("2030-01-01", "2031-01-01"),
    )
    every = [at.rendezvous(earth, rock, "3y", depart=depart, leave=LOW).delta_v for rock in rocks]
    searched, search = [], dated.rendezvous_between
    monkeypatch.setattr(dated, "rendezvous_between", lambda *given: searched.append(1) or search(*given))
    top = rocks.rank(earth, top=3, depart=depart, within="3y", leave=LOW)
    assert [cost for _, cost in top] == pytest.approx(sorted(every)[:3], rel=1e-6)
    assert len(searched) < 20
    words = (
        "rank",
        "earth",
        file,
        "--depart",
        "..".join(depart),
        "--within",
        "3y",
        "--leave",
        "h=400",
        "--top",
        3,
    )
    [first, *_] = json.loads(cli(*words, "--json")[1])["targets"]
    assert first["delta_v"] == pytest.approx(min(every), rel=1e-6)
    assert first["floor"] == pytest.approx(at.two_impulse(earth, rocks[first["id"]], leave=LOW).delta_v)
    assert datetime(2030, 1, 1, tzinfo=UTC) <= datetime.fromisoformat(first["depart"])
    assert "3 of 30 targets, by rendezvous" in cli(*words)[1]
