import math

import any_ends
import numpy as np
import pytest
from flight import fly
from scipy.optimize import minimize

import algebraic_transfer as at

UNIT = at.Body(1)


def speed(radius, other):
    """At one apsis of an ellipse."""
    return math.sqrt(2 / radius - 2 / (radius + other))


def turned_ellipses(e, angle_deg):
    return [at.Orbit.from_elements(1 / (1 - e), e, argp_deg=x, body=UNIT) for x in (0, angle_deg)]


@pytest.mark.parametrize("limit", [200, 5000])
def test_four_burns_turn_an_ellipse_on_a_circle_at_the_limit(limit):
    transfer = at.optimal_transfer(*turned_ellipses(0.8, 180), max_impulses=4, max_radius=limit)
    out_and_round = speed(1, limit) - speed(1, 9) + speed(limit, limit) - speed(limit, 1)
    assert transfer.delta_v == pytest.approx(2 * out_and_round, rel=1e-9)
    assert fly(transfer, 1e-5).max() == pytest.approx(limit, rel=1e-6)


def test_they_tend_to_marchals_rotation_through_infinity():
    ends, through_infinity = turned_ellipses(0.8, 180), 2 * (math.sqrt(2) - speed(1, 9))
    costs = [at.optimal_transfer(*ends, max_impulses=4, max_radius=x).delta_v for x in (1e3, 1e5, math.inf)]
    # What is left is the circular speed at the limit, twice.
    assert np.array(costs[:2]) - through_infinity == pytest.approx(2 / np.sqrt([1e3, 1e5]), rel=0.1)
    assert costs[2] == pytest.approx(through_infinity, rel=1e-12)


@pytest.mark.parametrize(("e", "through_infinity"), [(0.53, False), (0.54, True)])
def test_marchals_limit_wins_a_half_turn_from_an_eccentricity_of_0_535(e, through_infinity):
    transfer = at.optimal_transfer(*turned_ellipses(e, 180), max_impulses=4)
    assert math.isinf(transfer.time_of_flight) == through_infinity


@pytest.mark.parametrize(("ratio", "angle_deg", "limit"), [(6.3, 60, 20), (15, 28.5, 80)])
def test_six_burns_do_no_better_than_the_inclined_bi_elliptic_transfer(ratio, angle_deg, limit):
    before = np.array([speed(1, 1), speed(limit, 1), speed(ratio, limit)])
    after = np.array([speed(1, limit), speed(limit, ratio), speed(ratio, ratio)])

    def cost(turns):
        cosines = np.cos([turns[0], math.radians(angle_deg) - sum(turns), turns[1]])
        return np.sqrt(before**2 + after**2 - 2 * before * after * cosines).sum()

    classical = minimize(
        cost, [0.01, 0.01], method="Nelder-Mead", options={"xatol": 1e-9, "fatol": 1e-14}
    ).fun
    start = at.Orbit.from_elements(1, body=UNIT)
    for final in (
        at.Orbit.from_elements(ratio, 0, angle_deg, body=UNIT),
        at.OrbitSet(a=ratio, e=0, i_deg=angle_deg, body=UNIT),
    ):
        transfer = at.optimal_transfer(start, final, max_impulses=6, min_radius=1, max_radius=limit)
        assert len(transfer.burns) == 3 and transfer.delta_v == pytest.approx(classical, rel=1e-9)


def test_more_burns_never_cost_more_and_all_can_be_flown():
    ends = at.Orbit.from_elements(26549, 0.55, 90, 297, 207), at.Orbit.from_elements(20752, 0.57, 3, 135, 89)
    transfers = [at.optimal_transfer(*ends, max_impulses=n, max_radius=8e5) for n in range(2, 7)]
    costs = [transfer.delta_v for transfer in transfers]
    assert costs == sorted(costs, reverse=True) and costs[2] < 0.95 * costs[1]
    assert at.optimal_transfer(*ends, max_radius=8e5).delta_v == costs[1]
    for transfer in transfers:
        radii = fly(transfer, 1e-6)
        assert at.EARTH.radius * (1 - 1e-8) < radii.min() and radii.max() < 8e5 * (1 + 1e-8)


HARD = {
    "a burn splits in two": (550, 1, 28, 4.0223856),
    "the gain is far from the best three burns": (550, 1, 66, 2.2919920),
    "three burns are no better than two": (1100, 103, 183, 1.4295689),
    "an arc is a circle along the limit": (550, 1, 337, 1.3112492),
}


KNOWN_MISS = pytest.mark.xfail(strict=True, reason="one form misses a split burn that saves 5.5e-5")


@pytest.mark.parametrize(
    ("count", "seed", "n", "cost"),
    [*HARD.values(), pytest.param(1100, 103, 30, 2.4775550, marks=KNOWN_MISS)],
    ids=[*HARD, "a split burn saves very little"],
)
def test_hard_pairs_cost_the_same_in_each_form(count, seed, n, cost):
    forms, limits = list(any_ends.problems("four-burns", count, seed))[n]
    transfers = [at.optimal_transfer(*ends, max_impulses=4, **limits) for ends in forms]
    assert [transfer.delta_v for transfer in transfers] == pytest.approx([cost] * 4, abs=2e-7)
    assert fly(transfers[0], 1e-6).max() < limits["max_radius"] * (1 + 1e-8)
