import json
import math
from pathlib import Path

import families
import numpy as np
import pytest
from flight import fly
from slow_search import evolved_three_burns

import algebraic_transfer as at
from algebraic_transfer.core.assembly import radius_range

UNIT = at.Body(1)
# Each is the two orbits, the two limits, and the cost of a transfer that flies within them.
HARD = json.loads(Path(__file__).with_name("hard_three_burns.json").read_text())


def circle(radius, i_deg=0):
    return at.Orbit.from_elements(radius, 0, i_deg, body=UNIT)


def pairs(family, count, seed=0):
    first, last = family(np.random.default_rng(seed), count)
    return [
        [at.Orbit.from_elements(*row, body=at.Body(families.MU)) for row in ends]
        for ends in zip(first, last, strict=True)
    ]


def threshold(uses_three, low, high):
    for _ in range(18):
        middle = (low + high) / 2
        low, high = (low, middle) if uses_three(middle) else (middle, high)
    return low


def test_it_finds_where_the_bi_parabolic_limit_starts_to_win():
    def infinite(ratio):
        return at.optimal_transfer(circle(1), circle(ratio)).time_of_flight == math.inf

    assert threshold(infinite, 10, 14) == pytest.approx(11.938765, abs=1e-4)


def test_it_finds_where_every_bi_elliptic_transfer_starts_to_win():
    def three(ratio):
        return len(at.optimal_transfer(circle(1), circle(ratio), max_radius=1.001 * ratio).burns) == 3

    # A limit 0.1% above the final circle moves the threshold by about 0.005.
    assert threshold(three, 14, 17) == pytest.approx(15.5817, abs=0.01)


@pytest.mark.parametrize(("ratio", "limit"), [(14, 100), (20, 30), (1 / 30, 5)])
def test_it_finds_the_bi_elliptic_transfer(ratio, limit):
    transfer = at.optimal_transfer(circle(1), circle(ratio), max_radius=limit)
    assert transfer.delta_v == pytest.approx(at.bielliptic(1, ratio, limit, body=UNIT).delta_v, rel=1e-9)
    assert transfer.notes == (f"max_radius binds: the transfer goes out to {limit}.",)


@pytest.mark.parametrize("angle", [5, 20, 42.47, 55, 70, 120, 180])
def test_it_finds_the_shared_plane_change(angle):
    expected = at.plane_change(1, angle, max_radius=50, body=UNIT).delta_v
    found = at.optimal_transfer(circle(1), circle(1, angle), max_radius=50)
    assert found.delta_v == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("family", families.ORDINARY, ids=lambda family: family.__name__)
def test_transfers_fly_within_limits_and_never_cost_more(family):
    for first, last in pairs(family, 3):
        low, high = min(first.periapsis, last.periapsis), 3 * max(first.apoapsis, last.apoapsis)
        transfer = at.optimal_transfer(first, last, min_radius=low, max_radius=high)
        radii = fly(transfer, 1e-6)
        assert low * (1 - 1e-8) <= radii.min() <= radii.max() <= high * (1 + 1e-8)
        assert transfer.delta_v <= at.two_impulse(first, last, min_radius=low, max_radius=high).delta_v
        assert min(burn.delta_v for burn in transfer.burns) > 1e-12 * transfer.delta_v


@pytest.mark.parametrize(
    "family", [families.prograde, families.coplanar, families.debris, families.neighbours, families.geo_belt]
)
def test_the_way_back_costs_the_same_where_no_orbit_crosses_a_limit(family):
    for first, last in pairs(family, 3):
        low, high = min(first.periapsis, last.periapsis), 3 * max(first.apoapsis, last.apoapsis)
        there, back = (
            at.optimal_transfer(*ends, min_radius=low, max_radius=high)
            for ends in ((first, last), (last, first))
        )
        assert all(low <= orbit.periapsis and orbit.apoapsis <= high for orbit in there.orbits + back.orbits)
        assert back.delta_v == pytest.approx(there.delta_v, rel=1e-6)


@pytest.mark.parametrize("family", [families.general, families.prograde, families.eccentric, families.wide])
def test_differential_evolution_finds_nothing_cheaper(family):
    [(first, last)] = pairs(family, 1, seed=3)
    high = 5 * max(first.apoapsis, last.apoapsis)
    evolved = evolved_three_burns(first.elements, last.elements, families.MU, 6500, high, tol=1e-4)
    found = at.optimal_transfer(first, last, min_radius=6500, max_radius=high).delta_v
    assert found <= evolved * (1 + 1e-9) < 1.2 * found  # or the evolution would be no test


@pytest.mark.parametrize("family", families.ORDINARY, ids=lambda family: family.__name__)
def test_wherever_the_primer_says_that_a_burn_helps_one_does(family):
    helped = 0
    for ends in pairs(family, 12, seed=1):
        two = at.two_impulse(*ends)
        primer = two.primer()
        assert primer.stationary
        if not primer.optimal:
            assert at.optimal_transfer(*ends).delta_v < two.delta_v
            helped += 1
    assert (helped == 0) if family is families.coplanar else (helped >= 4)


def test_a_burn_that_does_not_pay_is_not_made():
    assert len(at.optimal_transfer(circle(1), circle(6)).burns) == 2
    assert at.optimal_transfer(circle(1), circle(1)).burns == ()
    assert len(at.optimal_transfer(circle(1), circle(1, 90), max_impulses=2).burns) < 3
    with pytest.raises(at.InputError, match="from 2 to 6"):
        at.optimal_transfer(circle(1), circle(2), max_impulses=7)


def test_the_limit_through_infinity_escapes_from_as_low_as_it_may():
    ellipse = at.Orbit.from_apsides(0.5, 1.5, 90, body=UNIT)
    transfer = at.optimal_transfer(ellipse, circle(1), min_radius=0.8)
    assert transfer.time_of_flight == math.inf
    assert "infinity" in transfer.notes[0]
    assert transfer.delta_v == pytest.approx(math.sqrt(2.5) - math.sqrt(1.5) + math.sqrt(2) - 1)
    assert transfer.burns[0].position @ transfer.burns[0].velocity_after > 0


def test_a_transfer_that_nearly_stops_dead_can_still_be_flown():
    first, last = at.Orbit.from_elements(1.0000001, 1 / 3, 0, 0, 90, body=UNIT), circle(1, 180)
    transfer = at.optimal_transfer(first, last, min_radius=first.periapsis, max_radius=first.apoapsis)
    assert fly(transfer).max() <= first.apoapsis * (1 + 1e-9)
    top = first.apoapsis  # reverse there, and come down on Hohmann's half ellipse
    reversal = (
        math.sqrt(first.p) / top + math.sqrt(2 / (top * (1 + top))) + math.sqrt(2 * top / (1 + top)) - 1
    )
    assert transfer.delta_v <= reversal * (1 + 1e-9)


@pytest.mark.parametrize("name", HARD)
def test_hard_pairs_in_all_four_forms(name):
    first, last, low, high, cost = HARD[name]
    for form in families.four_forms(np.array(first), np.array(last)):
        ends = (at.Orbit.from_elements(*row, body=at.Body(families.MU)) for row in form)
        transfer = at.optimal_transfer(*ends, min_radius=low, max_radius=high)
        assert transfer.delta_v <= cost * (1 + 1e-6)
        radii = fly(transfer, 1e-6)
        assert low * (1 - 1e-8) <= radii.min() <= radii.max() <= high * (1 + 1e-8)


def test_rounding_does_not_carry_a_far_arc_past_the_limit():
    bound = 0
    for first, last in pairs(families.elongated, 60):
        high = 1e4 * max(first.apoapsis, last.apoapsis)
        transfer = at.optimal_transfer(first, last, max_radius=high)
        highest = radius_range(transfer)[1]
        assert highest <= high * (1 + 2e-10)
        assert (highest > 0.999 * high) == any("max_radius binds" in note for note in transfer.notes)
        bound += highest > 0.999 * high
    assert bound > 10


def test_flying_farther_saves_fuel_and_takes_longer():
    trade = at.trade_off(circle(1), circle(2, 80))
    columns = trade.to_dict()
    assert (np.diff(columns["delta_v"]) < 0).all()
    assert (np.diff(columns["time_of_flight"][:-1]) > 0).all()
    assert columns["max_radius"][-1] is columns["time_of_flight"][-1] is None
