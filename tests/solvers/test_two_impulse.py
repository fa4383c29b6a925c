import json
import math
import re
from pathlib import Path

import families
import numpy as np
import pytest
from flight import fly
from hypothesis import given
from hypothesis import strategies as st
from slow_search import slow_delta_v

import algebraic_transfer as at
from algebraic_transfer.numeric.two_burn import tuning

POINT = at.Body(families.MU)
FAMILIES = families.ORDINARY + families.BORDERS
HARD_PAIRS = json.loads(Path(__file__).with_name("hard_pairs.json").read_text())
every_family = pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.__name__)


def orbit(*elements):
    return at.Orbit.from_elements(*elements, body=POINT)


def noise(rows):
    """Rounding in the speeds, which matters between close orbits."""
    return 1e-12 * np.sqrt(families.MU / (rows[..., 0] * (1 - rows[..., 1] ** 2)))


@every_family
def test_a_slow_search_finds_nothing_cheaper(family):
    first, last = family(np.random.default_rng(7), 25)
    costs, slow = at.delta_v(first, last, body=POINT), slow_delta_v(first, last, families.MU)
    assert (costs <= slow * (1 + 1e-9) + noise(first)).all()
    assert np.median(slow / costs) < 1 + 1e-4  # or the slow search would be no test


def test_the_slow_search_keeps_its_burns_on_the_orbits_at_a_right_angle():
    first = [7263.880765580904, 0.009018336744747285, 66.7678, 280.5360695354663, 283.6434622201744]
    last = [7175.1596070321375, 0.008275072222272374, 99.1596, 163.11377128479631, 29.940390009066746]
    [slow] = slow_delta_v(first, last, families.MU)
    assert slow == pytest.approx(float(at.delta_v(first, last, body=POINT)))


@pytest.mark.parametrize("name", HARD_PAIRS)
def test_pairs_on_which_a_search_can_miss(name):
    """Each has a second minimum in a thin or flat valley. `known` is the cost of a transfer that exists."""
    first, last, known = HARD_PAIRS[name].values()
    costs = at.delta_v([first, last], [last, first], body=POINT)
    assert costs.max() <= known * (1 + 1e-8)


def test_the_pairs_that_the_constants_cite_exist():
    cited = set(re.findall(r'"([a-z][-a-z0-9]+)"', Path(tuning.__file__).read_text(encoding="utf-8")))
    assert cited
    assert cited <= HARD_PAIRS.keys()


@every_family
def test_transfers_fly_and_agree_with_the_batch(family):
    first, last = family(np.random.default_rng(8), 3)
    for one, other, cost in zip(first, last, at.delta_v(first, last, body=POINT), strict=True):
        transfer = at.two_impulse(orbit(*one), orbit(*other))
        assert transfer.delta_v == pytest.approx(cost, rel=1e-9, abs=noise(one))
        fly(transfer, 1e-7 if transfer.orbits[1].e < 0.99 else 1e-5)  # there the integrator's own error shows


@given(st.sampled_from(FAMILIES), st.integers(0, 2**32), st.floats(1e-6, 1e6))
def test_rotation_scaling_and_reversal_leave_the_cost_alone(family, seed, scale):
    rng = np.random.default_rng(seed)
    first, last = family(rng, 1)
    stretch = [scale, 1, 1, 1, 1]
    same = pytest.approx(at.delta_v(first, last, body=POINT), rel=1e-8, abs=noise(first)[0])
    assert at.delta_v(*families.rotated(rng, first, last), body=POINT) == same
    assert at.delta_v(first * stretch, last * stretch, body=POINT) * math.sqrt(scale) == same
    assert at.delta_v(last, first, body=POINT) == same


@given(st.floats(1.0001, 1e3), st.floats(0, 180), st.floats(0, 360), st.floats(0, 360))
def test_nothing_beats_hohmann_between_coplanar_circles(ratio, i_deg, raan_deg, argp_deg):
    transfer = at.two_impulse(orbit(1, 0, i_deg, raan_deg, argp_deg), orbit(ratio, 0, i_deg, raan_deg, 0))
    hohmann = math.sqrt(2 * ratio / (1 + ratio)) - 1 + (1 - math.sqrt(2 / (1 + ratio))) / math.sqrt(ratio)
    assert transfer.delta_v / math.sqrt(POINT.mu) == pytest.approx(hohmann, rel=1e-10)
    # Of the whole family of optima, always the one that starts at the initial orbit's own zero.
    np.testing.assert_allclose(transfer.burns[0].position, transfer.initial.state_at(0)[0], atol=1e-9)


@pytest.mark.parametrize(
    ("initial", "final", "published"),
    [
        ((6569.48071,), (42159.48517,), 3.935224),  # Vallado, example 6-1
        ((6671.53, 0, 10), (42163.95,), 3.940899),  # Pontani and Conway (2012), problem 3
        ((6778.137, 0, 28.5), (42164,), 4.196296),  # OpenMDAO's Hohmann example
    ],
)
def test_published_figures(initial, final, published):
    assert at.two_impulse(orbit(*initial), orbit(*final)).delta_v == pytest.approx(published, abs=1e-6)


def test_burns_without_a_size_are_left_out():
    assert at.two_impulse(orbit(1e4, 0.3, 0, 40, 50), orbit(1e4, 0.3, 0, 0, 90)).burns == ()
    circle = orbit(7000)
    [burn] = at.two_impulse(circle, at.Orbit.from_apsides(7000, 21000, body=POINT)).burns
    speed = math.sqrt(POINT.mu / 7000)
    assert burn.components == pytest.approx((0, speed * (math.sqrt(1.5) - 1), 0), abs=1e-7)


@pytest.mark.parametrize("seed", range(16))
def test_limits_are_kept_at_least_cost(seed):
    rng = np.random.default_rng(seed)
    first, last = (orbit(*rows[0]) for rows in (families.prograde, families.eccentric)[seed // 8](rng, 1))
    radii = fly(at.two_impulse(first, last), 1e-6)
    low, high = 0, math.inf
    if seed % 2:
        low = (radii.min() + min(first.apoapsis, last.apoapsis)) / 2
    else:
        high = (radii.max() + max(first.periapsis, last.periapsis)) / 2
    transfer = at.two_impulse(first, last, min_radius=low, max_radius=high)
    radii = fly(transfer, 1e-6)
    assert low * (1 - 1e-9) <= radii.min() <= radii.max() <= high * (1 + 1e-9)
    assert transfer.delta_v <= slow_delta_v(first.elements, last.elements, POINT.mu, low, high, 10) * (
        1 + 1e-9
    )
    batch = at.delta_v(first, last, body=POINT, min_radius=low, max_radius=high)
    assert batch == pytest.approx(transfer.delta_v, rel=1e-9)


def test_the_surface_is_the_default_limit_and_is_noted():
    with pytest.warns(at.TransferWarning, match="initial orbit dips below the surface"):
        transfer = at.two_impulse(at.Orbit.from_apsides(3000, 9000), at.Orbit.from_apsides(7000, 90000))
    assert fly(transfer).min() == pytest.approx(at.EARTH.radius)
    assert "min_radius binds" in transfer.notes[0]


def test_orbits_that_only_touch_the_limits():
    transfer = at.two_impulse(orbit(7000), orbit(42164), min_radius=7000, max_radius=42164)
    assert transfer.delta_v == pytest.approx(at.hohmann(7000, 42164).delta_v, rel=1e-12)


def test_bad_input():
    low, high = at.Orbit.from_elements(7000), at.Orbit.from_elements(42164)
    with pytest.raises(at.InputError, match="Earth and Mars"):
        at.two_impulse(low, at.Orbit.from_elements(7000, body=at.MARS))
    with pytest.raises(at.InputError, match="altitude"):
        at.two_impulse(at.Orbit.from_elements(400), high)
    with pytest.raises(at.InputError, match="final must be an Orbit"):
        at.two_impulse(low, 42164)
    with pytest.raises(at.NoTransferError, match="42164, above max_radius = 30000"):
        at.two_impulse(low, high, max_radius=30000)
    with pytest.raises(at.NoTransferError, match="7000, below min_radius = 8000"):
        at.two_impulse(low, high, min_radius=8000)
    with pytest.raises(at.InputError, match="min_radius = 9000 is above max_radius = 8000"):
        at.two_impulse(low, high, min_radius=9000, max_radius=8000)
