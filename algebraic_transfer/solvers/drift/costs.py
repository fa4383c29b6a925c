"""The cost with drift of many pairs of orbits."""

import math
from datetime import timedelta

from numpy.typing import ArrayLike

from ...core.body import EARTH, Body, as_body
from ...core.durations import as_time_allowed
from ...core.formatting import brief_duration
from ...core.j2 import require_j2
from ...core.limits import TimedLimits
from ...core.units import units_of
from ...errors import InputError
from ...numeric.drift.batch import drift_search, expect_drifting_pairs
from ...numeric.drift.problem import Settings
from ...numeric.scalar import Array
from ..batch import Ends, all_found, over_pairs, prepared_ends

# In so many, rounding moves a spacecraft by 1e-8 of its orbit. About the Earth that is 1,600 years.
_MOST_REVOLUTIONS = 10_000_000


def drift_delta_v(
    initial: ArrayLike,
    final: ArrayLike,
    within: float | timedelta,
    *,
    body: Body = EARTH,
    min_radius: float | None = None,
    max_radius: float | None = None,
    threads: int | None = None,
) -> Array:
    """An estimate of `drift_transfer(...).delta_v` for arrays of orbits, in km/s. `within` is in seconds.

    The arrays, the threads and the errors are as in `delta_v`. Bare rows are on the body's equator, and all
    mean elements of one epoch. Orbits and Catalogs are brought to that, with a warning if their epochs differ
    or their elements are osculating.

    >>> drift_delta_v([7000, 0, 51.6, 0, 0], [[7100, 0, 51.6, 10, 0]], 90 * 86400).round(2).tolist()
    [0.11]
    """
    body, seconds = as_body(body), as_time_allowed("within", within)
    require_j2(body)
    limits = TimedLimits.of(body, min_radius, max_radius)
    ends = prepared_ends(initial, final, body, limits.low, limits.high, drifting=True)
    return all_found(drift_costs(ends, seconds, body, limits, threads), none_in_time(seconds, body))


def drift_costs(ends: Ends, within: float, body: Body, limits: TimedLimits, threads: int | None) -> Array:
    """`drift_delta_v` for what has been checked. It is inf where there is no transfer."""
    settings = settings_of(within, body, limits)

    def solve(initial: Array, final: Array) -> Array:
        return drift_search(initial, final, settings).costs * math.sqrt(body.mu)

    return over_pairs(ends, solve, expect_drifting_pairs, threads)


def settings_of(within: float, body: Body, limits: TimedLimits) -> Settings:
    if within > _MOST_REVOLUTIONS * math.tau * math.sqrt(body.radius**3 / body.mu):
        raise InputError(
            f"within is over {_MOST_REVOLUTIONS:,} revolutions of {body}, too many to time a burn: allow less"
        )
    return Settings(within * math.sqrt(body.mu), body.j2 * body.radius**2, *limits, math.nan, False)


def none_in_time(within: float, body: Body) -> str:
    budget = brief_duration(within, units_of(body)["time"])
    hint = ' (a bare number is in seconds: write days as "90d")' if budget.endswith(" s") else ""
    return f"found no elliptic transfer that fits in {budget} and within the limits: allow more time{hint}"
