import math

import families
import numpy as np
import pytest
from flight import fly

import algebraic_transfer as at
from algebraic_transfer.solvers.two_impulse import delta_v_map

POINT = at.Body(families.MU)
every_family = pytest.mark.parametrize("family", families.ORDINARY, ids=lambda family: family.__name__)


def pair(family, seed):
    return [at.Orbit.from_elements(*rows[0], body=POINT) for rows in family(np.random.default_rng(seed), 1)]


@every_family
@pytest.mark.parametrize("seed", range(2))
def test_no_arrival_point_is_cheaper(family, seed):
    first, last = pair(family, seed)
    r, v = first.state_at(50 + 170 * seed)
    transfer = at.point_to_orbit(r, v, last)
    np.testing.assert_allclose(
        [transfer.burns[0].position / 1e4, transfer.burns[0].velocity_before], [r / 1e4, v], atol=1e-9
    )
    fly(transfer, 1e-6)
    scanned = delta_v_map(first, last, [50 + 170 * seed], np.linspace(0, 360, 2000))
    assert transfer.delta_v <= scanned.min() * (1 + 1e-9) < 1.001 * transfer.delta_v


@every_family
def test_starting_at_the_best_point_gives_the_best_transfer(family):
    best = at.two_impulse(*pair(family, 5))
    start = best.burns[0]
    found = at.point_to_orbit(start.position, start.velocity_before, best.final)
    assert found.delta_v == pytest.approx(best.delta_v, rel=1e-8)


def test_at_a_node_the_plane_change_is_shared():
    r, v = at.Orbit.from_elements(7000).state_at(180)
    found = at.point_to_orbit(r, v, at.Orbit.from_elements(42164, 0, 28.5))
    assert found.delta_v == pytest.approx(at.hohmann(7000, 42164, plane_change_deg=28.5).delta_v, rel=1e-10)


def test_one_burn_now_or_after_a_coast():
    circle, ellipse = at.Orbit.from_elements(7000), at.Orbit.from_apsides(7000, 21000)
    cost = math.sqrt(circle.body.mu / 7000) * (math.sqrt(1.5) - 1)
    [burn] = at.point_to_orbit(*circle.state_at(0), ellipse).burns
    assert burn.delta_v == pytest.approx(cost)
    later = at.point_to_orbit(*circle.state_at(270), ellipse)
    assert [burn.delta_v for burn in later.burns] == pytest.approx([0, cost], abs=1e-7)
    assert later.time_of_flight == pytest.approx(circle.period / 4, rel=1e-5)


def test_limits():
    r, v = at.Orbit.from_elements(7000).state_at(0)
    ellipse = at.Orbit.from_apsides(9000, 60000)
    transfer = at.point_to_orbit(r, v, ellipse, max_radius=20000)
    assert fly(transfer).max() <= 20000 * (1 + 1e-9)
    assert transfer.delta_v > at.point_to_orbit(r, v, ellipse).delta_v
    with pytest.raises(at.NoTransferError, match="r is 60000 from the centre"):
        at.point_to_orbit(*ellipse.state_at(180), ellipse, max_radius=20000)
