"""One burn, where the orbits meet: step 5 of the search. It is a kink in the cost."""

import math

from ...jit import branchless, kernel
from ..arcs.chord import RadiusLimits
from ..vectors import combine, norm
from . import tuning
from .angles import HALF_REVOLUTION, ZERO, Angle, in_radians
from .geometry import Pair, crossings, is_parked, state_at, state_of, vectors_of


@branchless
def widened(limits: RadiusLimits) -> RadiusLimits:
    """The limits, with room for a burn or an apsis that is on a limit."""
    return RadiusLimits(limits.k_min * (1 - tuning.SAME_RADIUS), limits.k_max * (1 + tuning.SAME_RADIUS))


@branchless
def joining_burn(pair: Pair, longitude: Angle) -> float:
    """The cost of a single burn at a longitude of the initial orbit; inf if the orbits do not meet there."""
    outward = (longitude.cos, longitude.sin, 0.0)
    k0, before = state_at(*vectors_of(pair, False), outward)
    k1, after = state_at(*vectors_of(pair, True), outward)
    size = norm(combine(1.0, after, -1.0, before))
    gap = abs(k0 - k1) + abs(longitude.sin) * pair.sin_half_inclination * k0
    negligible = min(tuning.SAME_RADIUS * k0, tuning.GAP_PER_BURN * size + tuning.SAME_VELOCITY)
    return size if gap <= negligible else math.inf


@kernel
def cheapest_single_burn(pair: Pair, limits: RadiusLimits) -> tuple[float, float]:
    """Its cost, which is inf if the orbits do not meet within the limits, and its longitude."""
    if is_parked(pair):  # both burns are made, even if one is of no size
        return math.inf, 0.0
    _, one, other, _ = crossings(pair)
    (k_min, k_max), cost, best = widened(limits), math.inf, ZERO
    for longitude in (one, other) if pair.sin_half_inclination == 0 else (ZERO, HALF_REVOLUTION):
        size, (k, _) = joining_burn(pair, longitude), state_of(pair.initial, longitude)
        if size < cost * (1 - tuning.SPEED_NOISE) and k_min <= k <= k_max:
            cost, best = size, longitude
    return cost, in_radians(best)


@branchless
def is_enough(single_cost: float, two_burn_cost: float) -> bool:
    """Whether a single burn exists, and a second would save only rounding."""
    return single_cost < math.inf and single_cost <= (
        two_burn_cost * (1 + tuning.SECOND_BURN_SAVING) + tuning.SAME_VELOCITY
    )
