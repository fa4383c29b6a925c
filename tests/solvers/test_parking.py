import json
import math

import families
import numpy as np
import pytest
from flight import fly
from scipy.optimize import minimize

import algebraic_transfer as at

LOW = at.Parking(at.EARTH, 6778.137)
EARTH, MARS = at.planet("earth"), at.planet("mars")
ROCKS = "name,a_au,e,i,om,w,ma,epoch\nA,1.1,0.1,2,40,70,10,2030-01-01\nB,1.6,0.4,6,200,10,300,2030-01-01\n"


def test_planets_agree_with_astropy():
    from astropy.coordinates import get_body_barycentric
    from astropy.time import Time

    from algebraic_transfer.core.alignment import in_frame
    from algebraic_transfer.core.frames import Frame

    for name in ("mercury", "earth", "mars", "jupiter", "neptune"):
        orbit, time = (
            in_frame(at.planet(name, "2020-05-06"), Frame("ICRF")),
            Time("2020-05-06T00:01:09.184", scale="tdb"),
        )
        own = "earth-moon-barycenter" if name == "earth" else name
        expected = (get_body_barycentric(own, time) - get_body_barycentric("sun", time)).xyz.to_value("km")
        assert math.dist(orbit.state_at(orbit.true_anomaly_deg)[0], expected) < 1e-6 * orbit.a


@pytest.mark.parametrize(("name", "years"), [("venus", 0.6152), ("mars", 1.8808), ("jupiter", 11.862)])
def test_planets_keep_their_periods_from_1800_to_2100(name, years):
    for epoch in ("1800-01-01", "2100-12-31", None):
        assert at.planet(name, epoch).period / (365.25 * 86400) == pytest.approx(years, rel=1.5e-3)


def test_planets_without_a_date_and_bad_ones():
    assert (EARTH.a, EARTH.e, EARTH.epoch, MARS.true_anomaly_deg) == (
        1.00000261 * at.AU,
        0.01671123,
        None,
        None,
    )
    with pytest.raises(at.InputError, match="unknown planet 'pluto'"):
        at.planet("pluto")
    with pytest.raises(at.InputError, match="from 1800 to 2100"):
        at.planet("mars", "2101-01-01")


def test_hohmann_to_mars_by_patched_conics():
    inner, outer = (at.Orbit.from_elements(a * at.AU, body=at.SUN) for a in (1, 1.524))
    capture, free = at.Parking(at.MARS, 3796, 36000), at.hohmann(inner.a, outer.a, body=at.SUN)
    expected = [
        math.sqrt(burn.delta_v**2 + 2 * mu / low) - math.sqrt(mu * (2 / low - 2 / (low + high)))
        for burn, (mu, low, high) in zip(
            free.burns, [(at.EARTH.mu, 6778.137, 6778.137), (at.MARS.mu, 3796, 36000)], strict=True
        )
    ]
    transfer = at.two_impulse(inner, outer, leave=LOW, capture=capture)
    assert [burn.delta_v for burn in transfer.burns] == pytest.approx(expected, rel=1e-6)
    assert transfer.delta_v == pytest.approx(sum(expected), rel=1e-10)
    assert transfer.to_dict()["burns"][0]["c3"] == pytest.approx(free.burns[0].delta_v ** 2, rel=1e-4)


def by_lambert(first, last, leave, capture, high=math.inf):
    """A grid of both anomalies and the flight time, and then Nelder and Mead's method from its best cells."""

    def costs(points):
        (r0, v0), (r1, v1) = (
            np.array([x.state_at(nu) for nu in nus]).swapaxes(0, 1)
            for x, nus in zip((first, last), points.T, strict=False)
        )
        arcs = at.lambert(r0, r1, np.exp(points[:, 2]) * first.period, body=first.body)
        total = 0
        for arc, v, parking in ((arcs.v0[::2], v0, leave), (arcs.v1[::2], v1, capture)):
            size = np.linalg.norm(arc - v, axis=1)
            total = total + (np.hypot(size, parking.escape_speed) - parking.speed if parking else size)
        return total + 1e3 * (np.linalg.norm(r1, axis=1) > high)

    grid = np.stack(
        np.meshgrid(np.arange(1.0, 360, 15), np.arange(2.0, 360, 15), np.linspace(-2, 1, 10)), -1
    ).reshape(-1, 3)
    options = {"xatol": 1e-5, "fatol": 1e-9}
    return min(
        minimize(lambda x: costs(x[None])[0], x, method="Nelder-Mead", options=options).fun
        for x in grid[costs(grid).argsort()[:4]]
    )


@pytest.mark.parametrize("seed", range(6))
def test_no_search_by_lambert_arcs_is_cheaper(seed):
    rng = np.random.default_rng(seed)
    rock = at.Orbit.from_elements(
        rng.uniform(0.8, 2.2) * at.AU, *rng.uniform(0, [0.6, 20, 360, 360]), body=at.SUN
    )
    ends, parkings = (
        ((EARTH, rock), (LOW, None)) if seed % 2 else ((rock, EARTH), (None, at.Parking(at.EARTH, 6778, 3e5)))
    )
    given = dict(zip(("leave", "capture"), parkings, strict=True))
    transfer = at.two_impulse(*ends, **given)
    fly(transfer, 1e-6)
    assert transfer.delta_v <= by_lambert(*ends, *parkings) * (1 + 1e-9) < 1.02 * transfer.delta_v
    assert at.delta_v(*ends, body=at.SUN, **given) == pytest.approx(transfer.delta_v, rel=1e-9)


@pytest.mark.parametrize(
    "family", [families.prograde, families.crossing, families.neighbours, families.tangent]
)
def test_it_costs_the_same_backwards_and_no_more_than_repricing(family):
    point, moon = at.Body(families.MU), at.Parking(at.Body(4902.8), 1900)
    first, last = family(np.random.default_rng(3), 300)
    there = at.delta_v(first, last, body=point, leave=moon)
    np.testing.assert_allclose(at.delta_v(last, first, body=point, capture=moon), there, rtol=1e-7)
    for rows, cost in list(zip(zip(first, last, strict=True), there, strict=True))[:40]:
        sizes = [
            x.delta_v
            for x in at.two_impulse(*(at.Orbit.from_elements(*row, body=point) for row in rows)).burns
        ]
        assert cost <= moon.cost(sizes[0] if sizes else 0) + sum(sizes[1:]) + 1e-9


def test_limits_that_bind_and_one_orbit():
    free = at.two_impulse(EARTH, MARS, leave=LOW)
    held = at.two_impulse(EARTH, MARS, leave=LOW, max_radius=1.4 * at.AU)
    assert fly(held, 1e-6).max() == pytest.approx(1.4 * at.AU, rel=1e-9)
    assert free.delta_v < held.delta_v <= by_lambert(EARTH, MARS, LOW, None, 1.4 * at.AU) * (1 + 1e-9)
    assert at.two_impulse(EARTH, EARTH, leave=LOW).delta_v == pytest.approx(LOW.speed * (math.sqrt(2) - 1))


def test_the_declination_is_on_the_equator():
    transfer = at.two_impulse(EARTH, MARS, leave=LOW)
    _, y, z = transfer.burns[0].impulse / np.linalg.norm(transfer.burns[0].impulse)
    inclination = math.radians(23.43929)
    expected = math.degrees(math.asin(y * math.sin(inclination) + z * math.cos(inclination)))
    assert transfer.to_dict()["burns"][0]["declination_deg"] == pytest.approx(expected, abs=1e-4)


def test_bad_parking():
    for arguments, fault in (
        ((400,), "altitude given"),
        ((8000, 7000), "swap"),
        ((7000, 2e6), "sphere of influence"),
    ):
        with pytest.raises(at.InputError, match=fault):
            at.Parking(at.EARTH, *arguments)
    with pytest.raises(at.InputError, match="must be a Parking"):
        at.two_impulse(EARTH, MARS, leave=6778)
    with pytest.raises(at.InputError, match="cannot itself orbit Earth"):
        at.two_impulse(at.Orbit.from_elements(7000), at.Orbit.from_elements(9000), leave=LOW)


def test_the_commands(cli, tmp_path):
    assert "final (Mars)" in cli("transfer", "earth", "mars")[1]
    words = "transfer", "earth", "mars", "--leave", "hp=400,ha=400", "--capture", "hp=400,ha=33000"
    assert all(
        x in cli(*words)[1] for x in ("400 km above Earth", "400 x 33000 km above Mars", "C3", "declination")
    )
    expected = at.two_impulse(EARTH, MARS, leave=LOW, capture=at.Parking(at.MARS, 3796.19, 36396.19))
    assert json.loads(cli(*words, "--json")[1])["delta_v"] == pytest.approx(expected.delta_v, rel=1e-9)
    assert "add body=earth" in cli("transfer", "a=1au", "mars", "--leave", "h=400")[2]
    assert "plane is free" in cli("transfer", "earth", "mars", "--leave", "h=400,i=28")[2]
    (tmp_path / "rocks.csv").write_text(ROCKS)
    rocks = at.read_orbits(tmp_path / "rocks.csv")
    data = json.loads(cli("rank", "earth", tmp_path / "rocks.csv", "--leave", "h=400", "--json")[1])
    costs = [at.two_impulse(EARTH, rock, leave=LOW).delta_v for rock in rocks]
    assert [x["delta_v"] for x in data["targets"]] == pytest.approx(costs, rel=1e-9)
    assert [cost for _, cost in rocks.rank(EARTH, leave=LOW)] == pytest.approx(costs, rel=1e-9)
