import json
import math
from dataclasses import replace
from itertools import islice

import any_ends
import numpy as np
import pytest
from flight import fly
from scipy.integrate import solve_ivp
from scipy.optimize import minimize_scalar

import algebraic_transfer as at
from algebraic_transfer.generated.tangential import tangential_escape

MU, norm = at.EARTH.mu, np.linalg.norm
ELLIPSE = at.Orbit.from_apsides(6800, 20000, 28.5, 40, 70)


def excess_velocity(asymptote):
    ra, dec = np.radians([asymptote.ra_deg, asymptote.dec_deg])
    return asymptote.excess_speed * np.array(
        [np.cos(dec) * np.cos(ra), np.cos(dec) * np.sin(ra), np.sin(dec)]
    )


def velocity_far_away(position, velocity, time, mu=MU):
    def rates(_, y):
        return np.concatenate([y[3:], -mu * y[:3] / norm(y[:3]) ** 3])

    return solve_ivp(rates, (0, time), [*position, *velocity], "DOP853", rtol=1e-11, atol=1e-11).y[3:, -1]


@pytest.mark.parametrize("speed", [0, 0.5, 3, 9])
def test_with_a_free_direction_one_burn_at_periapsis_escapes(speed):
    closed_form = math.sqrt(MU) * tangential_escape(6800, 20000, speed / math.sqrt(MU))
    assert closed_form == pytest.approx(math.sqrt(speed**2 + 2 * MU / 6800) - norm(ELLIPSE.state_at(0)[1]))
    for ends in ((ELLIPSE, at.Asymptote(speed)), (at.Asymptote(speed), ELLIPSE)):
        transfer = at.two_impulse(*ends, min_radius=6800)
        assert transfer.delta_v == pytest.approx(closed_form, rel=1e-9)
        assert [burn.radius for burn in transfer.burns] == pytest.approx([6800])


def test_a_declination_is_free_of_charge_up_to_the_inclination_of_a_circle():
    circle = at.Orbit.from_elements(6778, 0, 28.5)
    costs = [at.two_impulse(circle, at.Asymptote(3, dec_deg=x)).delta_v for x in (0, -28.5, 32)]
    assert costs[:2] == pytest.approx([at.Parking(at.EARTH, 6778).cost(3)] * 2, rel=1e-9)
    assert costs[2] > 1.005 * costs[0]
    any_node = at.two_impulse(at.OrbitSet(a=6778, e=0, i_deg=28.5), at.Asymptote(3, 123, 20))
    assert any_node.delta_v == pytest.approx(costs[0], rel=1e-9)


@pytest.mark.parametrize("burns", [2, 3])
@pytest.mark.parametrize("way", [1, -1], ids=["escape", "capture"])
def test_an_integrator_reaches_the_asymptote(way, burns):
    wanted = at.Asymptote(3.2, 200, 55)
    transfer = at.optimal_transfer(*(ELLIPSE, wanted)[::way], max_impulses=burns, max_radius=1e5)
    burn = transfer.burns[::way][-1]
    velocity = burn.velocity_after if way > 0 else burn.velocity_before
    assert velocity_far_away(burn.position, velocity, way * 1e12) == pytest.approx(
        excess_velocity(wanted), abs=1e-6
    )
    assert excess_velocity(burn.asymptote) == pytest.approx(excess_velocity(wanted), abs=1e-9)
    assert len(transfer.burns) == burns and fly(transfer).max() < 1e5 * (1 + 1e-9)


def test_no_single_burn_of_a_scan_is_cheaper():
    """The hyperbola through a point with a given excess velocity is known in closed form."""
    wanted = at.Asymptote(4, 250, -10)
    heading = excess_velocity(wanted) / 4

    def cost(anomaly):
        r, v = ELLIPSE.state_at(anomaly)
        outward = r / norm(r)
        d = 2 * math.sqrt(1 + 4 * MU / (16 * norm(r) * (1 + heading @ outward)))
        return norm((d + 2) * heading + (d - 2) * outward - v)

    nearest = min(range(360), key=cost)
    scanned = minimize_scalar(cost, bounds=(nearest - 1, nearest + 1)).fun
    assert 0.7 * scanned < at.two_impulse(ELLIPSE, wanted, max_radius=20000).delta_v <= scanned


def test_a_periapsis_that_is_still_ahead_keeps_above_the_limit():
    start, wanted = at.Orbit.from_elements(6778, 0, 28.5), at.Asymptote(3, 30, 60)
    transfer = at.optimal_transfer(start, wanted, min_radius=6600, max_radius=1e5)
    last = transfer.burns[-1]
    assert last.position @ last.velocity_after < 0 and last.radius > 6601
    assert transfer.final.periapsis == pytest.approx(6600, rel=1e-9)
    assert transfer.notes[0].startswith("min_radius binds")


def test_a_limit_that_cuts_off_the_periapsis_moves_the_burn_up_to_it():
    start = at.Orbit.from_elements(36579, 0.727, 161.4, 27.5, 107.9)
    speed = math.sqrt(2 * MU / 28758 - MU / start.a)
    for ends in ((start, at.Asymptote(5.5)), (at.Asymptote(5.5), start)):
        transfer = at.two_impulse(*ends, min_radius=28758, max_radius=57000)
        assert transfer.delta_v == pytest.approx(math.sqrt(5.5**2 + 2 * MU / 28758) - speed, rel=1e-9)


def test_random_escapes_cost_the_same_in_a_mirror():
    for forms, limits in any_ends.problems("asymptote", 22, seed=5):
        own, mirrored = (at.two_impulse(*ends, **limits) for ends in forms[:2])
        assert own.delta_v == pytest.approx(mirrored.delta_v, rel=1e-6)
        assert fly(own).min() > limits["min_radius"] * (1 - 1e-8)


# The best two burns go out to the upper limit, and escape on the way back.
@pytest.mark.parametrize(("n", "cost"), [(708, 6.2083906), (1096, 1.7758778), (1282, 1.1328433)])
def test_hard_escapes_are_found_in_each_form(n, cost):
    forms, limits = next(islice(any_ends.problems("asymptote", 2200, seed=101), n, None))
    transfers = [at.two_impulse(*ends, **limits) for ends in forms]
    assert [transfer.delta_v for transfer in transfers] == pytest.approx([cost] * 4, abs=1e-7)
    assert fly(transfers[0], 1e-6).max() == pytest.approx(limits["max_radius"], rel=1e-8)


def test_a_rendezvous_hands_over_its_asymptotes():
    planets = at.planet("earth", "2028-09-01"), at.planet("mars", "2028-09-01")
    found = at.rendezvous(
        *planets, "600d", leave=at.Parking(at.EARTH, 6778), capture=at.Parking(at.MARS, 3800)
    )
    first, last = found.burns
    assert (first.asymptote.body, last.asymptote.body) == (at.EARTH, at.MARS)
    # From the ecliptic to the equator of J2000. A capture's burn cancels its excess velocity.
    cosine, sine = math.cos(math.radians(23.4392911)), math.sin(math.radians(23.4392911))
    turn = np.array([[1, 0, 0], [0, cosine, -sine], [0, sine, cosine]])
    assert excess_velocity(first.asymptote) == pytest.approx(turn @ first.impulse, abs=1e-5)
    assert excess_velocity(last.asymptote) == pytest.approx(-turn @ last.impulse, abs=1e-5)
    any_plane = at.two_impulse(at.OrbitSet(a=6778, e=0), first.asymptote)
    assert any_plane.delta_v == pytest.approx(first.delta_v, rel=1e-9)

    parking = at.Orbit.from_elements(6778, 0, 5, frame="ECLIPJ2000")
    last_burn = at.two_impulse(parking, first.asymptote).burns[-1]
    assert excess_velocity(last_burn.asymptote) == pytest.approx(first.impulse, abs=1e-8)
    with pytest.raises(at.InputError, match="free angle cannot be rotated"):
        at.two_impulse(parking, replace(first.asymptote, ra_deg=None))


@pytest.mark.parametrize("speed", [0, 3])
def test_json_and_html_have_the_hyperbola(speed):
    transfer = at.two_impulse(ELLIPSE, at.Asymptote(speed, 10, 20))
    data = json.loads(json.dumps(transfer.to_dict(), allow_nan=False))
    burn, hyperbola = data["burns"][-1], data["orbits"][-1]
    assert [burn[key] for key in ("c3", "right_ascension_deg", "declination_deg")] == pytest.approx(
        [speed**2, 10, 20]
    )
    assert hyperbola["apoapsis"] is None and hyperbola["a"] == (pytest.approx(-MU / 9) if speed else None)
    assert "right ascension 10.00 deg, declination 20.00 deg" in transfer._repr_html_()


@pytest.mark.parametrize(("way", "name"), [(1, "final"), (-1, "initial")])
def test_a_picture_has_only_the_branch_that_is_flown(way, name):
    transfer = at.two_impulse(*(at.Orbit.from_elements(7000), at.Asymptote(3, 0, 0))[::way])
    [line] = [x for x in transfer.plot().axes[0].lines if x.get_gid() == name]
    points = line.get_xydata()[::way]
    assert points[0] == pytest.approx(transfer.burns[0].position[:2], abs=1e-3)
    radii = norm(points[np.isfinite(points[:, 0])], axis=1)
    assert (np.diff(radii) > 0).all() and radii[-1] > 20000 and "v∞ = 3 km/s" in line.get_label()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: at.Asymptote(-1), "excess_speed"),
        (lambda: at.Asymptote(3, dec_deg=91), "between -90 and 90"),
        (lambda: at.Asymptote(3, math.inf), "finite"),
        (lambda: at.two_impulse(at.Asymptote(3), at.Asymptote(2)), "flyby"),
        (lambda: at.two_impulse(ELLIPSE, at.Asymptote(2, body=at.MARS)), "different bodies"),
        (lambda: at.two_impulse(ELLIPSE, at.Asymptote(2), leave=at.Parking(at.MOON, 2000)), "leave and"),
    ],
)
def test_bad_asymptotes_are_refused(make, cause):
    with pytest.raises(at.InputError, match=cause):
        make()
