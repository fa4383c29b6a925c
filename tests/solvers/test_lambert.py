import math
from datetime import timedelta

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import algebraic_transfer as at

UNIT = at.Body(1)
norm = np.linalg.norm


def integrated(r, v, time):
    """The end state, and the angle swept."""

    def rate(_, y):
        return [*y[3:6], *(-y[:3] / norm(y[:3]) ** 3), norm(np.cross(y[:3], y[3:6])) / (y[:3] @ y[:3])]

    end = solve_ivp(rate, (0, time), [*r, *v, 0], method="DOP853", rtol=1e-12, atol=1e-13).y[:, -1]
    return end[:3], end[3:6], end[6]


def assert_flies(r0, r1, time, arc, tolerance=1e-6):
    there, speed, swept = integrated(r0, arc.v0, time)
    assert max(norm(there - r1), norm(speed - arc.v1)) < tolerance
    assert swept // math.tau == arc.revolutions


def test_curtis_example_5_2():
    arc = at.lambert([5000, 10000, 2100], [-14600, 2500, 7000], timedelta(hours=1), body=at.Body(398600))[0]
    np.testing.assert_allclose(
        [arc.v0, arc.v1], [[-5.9925, 1.9254, 3.2456], [-3.3125, -4.1966, -0.38529]], atol=1e-4
    )


@pytest.mark.parametrize("seed", range(12))
def test_every_arc_flies_and_none_is_there_twice(seed):
    rng = np.random.default_rng(seed)
    (r0, r1), time = rng.normal(size=(2, 3)), 10 ** rng.uniform(-1, 1.6)
    arcs = at.lambert(r0, r1, time, revolutions=3, body=UNIT)
    assert arcs.prograde[:2].tolist() == [True, False]
    assert (np.cross(r0, arcs.v0)[:, 2] > 0).tolist() == arcs.prograde.tolist()
    assert len(np.unique(arcs.v0.round(6), axis=0)) == len(arcs)
    clear = [arc for arc in arcs if norm(np.cross(r0, arc.v0)) > 0.1]  # the integrator loses a dive
    assert clear
    for arc in clear:
        assert_flies(r0, r1, time, arc, 1e-5)


def test_the_arc_that_a_spacecraft_flew_is_among_those_found():
    rng = np.random.default_rng(1)
    for _ in range(400):
        e = rng.choice([0, 1e-6, rng.uniform(0, 0.95), 0.999])
        start = at.Orbit.from_elements(
            1, e, *rng.uniform(0, 180, 3), true_anomaly_deg=rng.uniform(0, 360), body=UNIT
        )
        revolutions = rng.choice([0, 1, 7, 200]) + rng.choice([rng.uniform(0.01, 0.99), 1e-4, 1 - 1e-4])
        end = start.after(revolutions * start.period)
        (r0, v0), (r1, _) = (x.state_at(x.true_anomaly_deg) for x in (start, end))
        arcs = at.lambert(r0, r1, revolutions * start.period, revolutions=200, body=UNIT)
        nearest = norm(arcs.v0 - v0, axis=1).argmin()
        assert norm(arcs.v0[nearest] - v0) < 1e-6 * norm(v0)
        assert arcs.revolutions[nearest] == int(revolutions)


@pytest.mark.parametrize("fraction", [0.01, 0.9, 0.97, 1 - 1e-5, 1 - 1e-12, 1, 1 + 1e-9, 1.0001, 1.03])
def test_hyperbolas_and_arcs_at_or_near_the_parabola(fraction):
    r0, r1 = np.array([1.0, 0, 0]), np.array([0.0, 2, 0])  # on the parabola with its periapsis at r0
    time = fraction * 4 * math.sqrt(2) / 3
    arc = at.lambert(r0, r1, time, body=UNIT)[0]
    assert_flies(r0, r1, time, arc, 1e-9)
    # An arc that is faster than the parabola is open, by an amount in proportion.
    excess = arc.v0 @ arc.v0 - 2
    assert abs(excess) < 1e-14 if fraction == 1 else 1 < excess / (1 / fraction**2 - 1) < 2


@pytest.mark.parametrize("pole", [(0, 0, 1), (0, 1, 1), (1, 0, 0)])
def test_opposite_points_give_hohmann_in_the_plane_nearest_the_pole(pole):
    arcs = at.lambert([7000, 0, 0], [-42000, 0, 0], at.hohmann(7000, 42000).time_of_flight, pole=pole)
    speed = norm(at.hohmann(7000, 42000).burns[0].velocity_after)
    np.testing.assert_allclose(norm(arcs.v0, axis=1), speed, rtol=1e-12)
    if pole[0] == 0:
        np.testing.assert_allclose(arcs.v0[0], speed * np.cross(pole, [1, 0, 0]) / norm(pole), atol=1e-9)


def test_arrays_broadcast():
    ends, times = np.array([[0, 8000, 0], [-5000, 5000, 100.0]]), np.array([[2000.0], [30000]])
    arcs = at.lambert([7000, 0, 0], ends, times, revolutions=1)
    assert np.bincount(arcs.problem).tolist() == [2, 2, 6, 6]
    np.testing.assert_array_equal(
        arcs.v1[arcs.problem == 3], at.lambert([7000, 0, 0], ends[1], 30000, revolutions=1).v1
    )


@pytest.mark.parametrize(
    ("given", "fault"),
    [
        ({"time": 0}, "time = 0 must be positive"),
        ({"time": [1, math.nan]}, r"time\[1\] = nan"),
        ({"r1": [[0, 1, 0], [2, 0, 0]]}, "in problem 1 lie on one ray"),
        ({"r1": [0, 0, 0]}, "not be the centre"),
        ({"r0": [1, 0]}, "three numbers"),
        ({"revolutions": -1}, "0 or more"),
        ({"pole": [0, 0, 0]}, "not be zero"),
    ],
)
def test_bad_input(given, fault):
    with pytest.raises(at.InputError, match=fault):
        at.lambert(**{"r0": [1, 0, 0], "r1": [0, 1, 0], "time": 1, "body": UNIT} | given)
