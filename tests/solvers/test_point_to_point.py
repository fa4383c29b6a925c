import math

import numpy as np
import pytest
from flight import fly
from scipy.optimize import minimize

import algebraic_transfer as at
from algebraic_transfer.generated.point_to_point import burn_invariants, octic, quartic
from algebraic_transfer.numeric.roots import real_roots
from algebraic_transfer.solvers.two_impulse import delta_v_map

UNIT = at.Body(1)
norm = np.linalg.norm
costs = pytest.mark.parametrize("cost", ["fuel", "squares"])


def random_states(seed):
    rng = np.random.default_rng(seed)
    r0, r1 = rng.normal(size=(2, 3))
    v0, v1 = (rng.normal(size=3) * 0.5 / math.sqrt(norm(r)) for r in (r0, r1))
    return r0, v0, r1, v1


def value_of(transfer, cost):
    return sum(burn.delta_v ** (1 if cost == "fuel" else 2) for burn in transfer.burns)


def scanned(r0, v0, r1, v1, cost):
    """The least cost over many semi-latus recta, by Lagrange's f and g, of arcs that can be flown."""
    a, b = norm(r0), norm(r1)
    angle, best = math.acos(r0 @ r1 / (a * b)), math.inf
    p = np.geomspace(1e-5, 1e3, 200_000)[:, None]
    for sweep in (angle, math.tau - angle):
        g = a * b * math.sin(sweep) / np.sqrt(p)
        w0 = (r1 - (1 - b / p * (1 - math.cos(sweep))) * r0) / g
        w1 = ((1 - a / p * (1 - math.cos(sweep))) * r1 - r0) / g
        anomaly = np.arctan2(np.sqrt(p[:, 0]) * (w0 @ r0) / a, p[:, 0] / a - 1)
        flyable = (norm(w0, axis=1) ** 2 < 2 / a) | (anomaly + sweep < math.pi)
        power = 1 if cost == "fuel" else 2
        best = min(best, (norm(w0 - v0, axis=1) ** power + norm(w1 - v1, axis=1) ** power)[flyable].min())
    return best


@costs
@pytest.mark.parametrize("seed", range(12))
def test_it_flies_and_matches_a_scan(seed, cost):
    states = random_states(seed)
    transfer = at.point_to_point(*states, cost=cost, body=UNIT)
    reference = scanned(*states, cost)
    assert value_of(transfer, cost) <= reference * (1 + 1e-12)
    assert value_of(transfer, cost) == pytest.approx(reference, rel=1e-4)
    fly(transfer)


@pytest.mark.parametrize(("cost", "polynomial"), [("fuel", octic), ("squares", quartic)])
def test_the_answer_is_a_root_of_the_derived_polynomial(cost, polynomial):
    c, s = math.cos(1.1), math.sin(1.1)
    u0, u1, up = np.array([[c, -s, 0], [c, s, 0], [0, 0, 1]])
    components = (0.1, 0.9, 0.2), (-0.1, 0.6, -0.3)
    v0, v1 = (r * u + t * np.cross(up, u) + n * up for u, (r, t, n) in zip((u0, u1), components, strict=True))
    arc = at.point_to_point(u0, v0, 2 * u1, v1, cost=cost, body=UNIT).orbits[1]
    roots = real_roots(polynomial(*burn_invariants(1, 0.5, c, s, *components[0], *components[1])))
    assert np.abs(roots - arc.l[2] * s / c).min() < 1e-11


@costs
@pytest.mark.parametrize("seed", range(6))
def test_opposite_points_choose_the_best_plane(seed, cost):
    r0, v0, _, v1 = random_states(seed)
    r1, axis = -1.7 * r0, r0 / norm(r0)
    x = np.cross(axis, v0) / norm(np.cross(axis, v0))
    h, power = math.sqrt(2 * norm(r0) * 1.7 / 2.7), 1 if cost == "fuel" else 2

    def total(unknowns):
        inclination, radial = unknowns
        forward = h * (math.cos(inclination) * x + math.sin(inclination) * np.cross(axis, x))
        burns = radial * axis + forward / norm(r0) - v0, radial * axis - forward / norm(r1) - v1
        return sum(norm(burn) ** power for burn in burns)

    transfer = at.point_to_point(r0, v0, r1, v1, cost=cost, body=UNIT)
    fly(transfer)
    assert value_of(transfer, cost) == pytest.approx(min(minimize(total, [t, 0]).fun for t in range(6)), 1e-8)


@costs
@pytest.mark.parametrize("offset", [1e-3, 1e-6, 1e-9, 1e-12, 0])
def test_the_cost_is_continuous_through_180_degrees(offset, cost):
    r1, v1 = at.Orbit.from_elements(2, body=UNIT).state_at(180 - math.degrees(offset))
    transfer = at.point_to_point([1, 0, 0], [0, 1, 0], r1, v1, cost=cost, body=UNIT)
    hohmann = [math.sqrt(4 / 3) - 1, math.sqrt(1 / 2) - math.sqrt(1 / 3)]
    expected = sum(burn ** (1 if cost == "fuel" else 2) for burn in hohmann)
    assert value_of(transfer, cost) == pytest.approx(expected, abs=offset**2 + 1e-13)
    fly(transfer)


@costs
def test_two_states_of_one_orbit_cost_nothing(cost):
    orbit = at.Orbit.from_elements(2, 0.4, 30, 40, 50, body=UNIT)
    transfer = at.point_to_point(*orbit.state_at(20), *orbit.state_at(250), cost=cost, body=UNIT)
    assert transfer.delta_v < 1e-13


def test_at_one_point_the_change_is_made_there():
    states = [1, 0, 0], [0, 1, 0], [1, 0, 0], [0, 1, 0.4]
    assert at.point_to_point(*states, body=UNIT).delta_v == pytest.approx(0.4)
    squares = at.point_to_point(*states, cost="squares", body=UNIT)
    assert [burn.delta_v for burn in squares.burns] == pytest.approx([0.2, 0.2])
    assert squares.time_of_flight == 0


def test_a_hyperbolic_arc_is_flown():
    transfer = at.point_to_point([1, 0, 0], [0, 1.6, 0], [0, 2.6, 0], [-0.6, 1, 0], body=UNIT)
    assert transfer.orbits[1].e > 1.4
    fly(transfer)


@pytest.mark.parametrize("r1", [[-2, 0, 0], [-2, 0.5, 0]])
def test_an_arc_that_would_never_come_back_becomes_the_parabolic_limit(r1):
    transfer = at.point_to_point([1, 0, 0], [1.3, 1.1, 0], r1, [1.3, -0.7, 0], body=UNIT)
    assert transfer.time_of_flight == math.inf
    assert "infinity" in transfer.notes[0]
    assert norm(transfer.burns[0].velocity_after) == pytest.approx(math.sqrt(2))


def test_the_map_has_the_optimum_as_its_minimum():
    ends = at.Orbit.from_elements(7000), at.Orbit.from_elements(20000)
    costs = delta_v_map(*ends, [0, 90], [0, 90, 180])
    assert costs[0, 2] == costs.min() == pytest.approx(at.two_impulse(*ends).delta_v)
    assert costs[0, 0] == math.inf


def test_bad_input():
    r, v = [7000, 0, 0], [0, 7.5, 0]
    with pytest.raises(at.NoTransferError, match="straight above or below"):
        at.point_to_point(r, v, [9000, 0, 0], v)
    with pytest.raises(at.InputError, match="'time'"):
        at.point_to_point(r, v, [0, 9000, 0], [-7, 0, 0], cost="time")
    with pytest.raises(at.InputError, match="r1 is 400 from the centre"):
        at.point_to_point(r, v, [0, 400, 0], [-7, 0, 0])
    with pytest.raises(at.NoTransferError, match="stop the spacecraft"):
        at.point_to_point(r, v, r, [0, -7.5, 0], cost="squares")
    with pytest.warns(at.TransferWarning, match="below the surface"):
        at.point_to_point(r, [-4, 5, 0], [-7000, 100, 0], [-4, -5, 0])
