"""The radius limits: the least and the greatest distance from the body at which a transfer may fly."""

import math
from collections.abc import Iterable
from itertools import compress
from typing import NamedTuple, Self

from ..errors import InputError, NoTransferError, warn
from ..numeric.kepler import Arc
from . import checks
from .body import Body
from .orbit import Orbit

# A radius this close to a limit is on it.
ON_LIMIT = 1e-9
# An orbit that comes this close to a limit reaches it.
REACHED = 1e-12
# With no limit a search stops this many times farther out than the orbits.
FARTHEST = 1e5
# Far out, or against a deadline, the cost is so flat that a search may stop this fraction short of a limit.
_STOPPED_SHORT = 1e-6
# Rounding a velocity moves the apoapsis by this fraction of it, times its ratio to the burn's radius.
_APOAPSIS_NOISE = 4e-15


class RadiusRange(NamedTuple):
    """The least and the greatest radius of a flight, to be compared with the limits `low` and `high`."""

    lowest: float
    highest: float

    @classmethod
    def of(cls, radii: list[float], arcs: Iterable[Arc]) -> "RadiusRange":
        radii = radii + [radius for arc in arcs for radius in arc.radius_range()]
        return cls(min(radii, default=math.inf), max(radii, default=0.0))

    def breaks(self, low: float, high: float) -> tuple[bool, bool]:
        """Whether it passes each limit by more than rounding."""
        return self.lowest < low * (1 - ON_LIMIT), self.highest > high * (1 + ON_LIMIT)

    def binds(self, low: float, high: float) -> tuple[bool, bool]:
        """Whether it reaches each limit."""
        return self.lowest < low * (1 + _STOPPED_SHORT), self.highest > high * (1 - _STOPPED_SHORT)

    def notes(self, low: float, high: float, searched_to: float | None = None) -> list[str]:
        """A note for each limit that binds. The search may have been held inside `high`, by `safe_reach`."""
        reach = high if searched_to is None or searched_to == high else 2 * searched_to - high
        notes = (
            f"min_radius binds: the transfer comes down to {low:.10g}.",
            f"max_radius binds: the transfer goes out to {high:.10g}.",
        )
        return list(compress(notes, self.binds(low, reach)))


def radius_limits(body: Body, min_radius: float | None, max_radius: float | None) -> tuple[float, float]:
    """The limits as numbers; by default the body's surface and its sphere of influence."""
    low = body.radius if min_radius is None else checks.non_negative("min_radius", min_radius, "km")
    high = body.soi if max_radius is None else checks.positive("max_radius", max_radius, "km", allow_inf=True)
    inside = f"is inside {body} (radius {body.radius:.10g}): was an altitude given for a radius?"
    if low > high:
        cause = f", which {inside}" if high < body.radius else ""
        raise InputError(f"min_radius = {low:.10g} is above max_radius = {high:.10g}{cause}")
    if 0 < low < body.radius * (1 - ON_LIMIT):  # 0 is the usual way to lift the limit
        warn(f"min_radius = {low:.10g} {inside}")
    return low, high


class TimedLimits(NamedTuple):
    """The limits of a plan with dates. An orbit that it holds for a revolution or more stays above `held`."""

    low: float
    high: float
    held: float

    @classmethod
    def of(cls, body: Body, min_radius: float | None, max_radius: float | None) -> "TimedLimits":
        """A `min_radius` that is given takes the place of the atmosphere."""
        low, high = radius_limits(body, min_radius, max_radius)
        return cls(low, high, min(low + body.atmosphere, high) if min_radius is None else low)

    def reachable_from(self, initial: Orbit, final: Orbit) -> Self:
        require_reachable("initial", initial, self.low, self.high)
        require_reachable("final", final, self.low, self.high)
        return self


def require_reachable(name: str, orbit: Orbit, low: float, high: float) -> None:
    """A burn needs a point of the orbit within the limits."""
    if orbit.apoapsis < low * (1 - REACHED):
        raise NoTransferError(
            f"the {name} orbit rises only to {orbit.apoapsis:.10g}, below min_radius = {low:.10g}: "
            "lower min_radius"
        )
    if orbit.periapsis > high * (1 + REACHED):
        default = f", the sphere of influence of {orbit.body}" if high == orbit.body.soi else ""
        hint = f"{in_metres(orbit)} If not, " if default else ""
        raise NoTransferError(
            f"the {name} orbit falls only to {orbit.periapsis:.10g}, above max_radius = {high:.10g}"
            f"{default}: {hint}raise max_radius"
        )


def in_metres(orbit: Orbit) -> str:
    """The question for an orbit that lies wholly beyond the sphere of influence."""
    return f"is a = {orbit.a:.10g} in metres, and not in km?"


def limits_for(
    initial: Orbit, final: Orbit, min_radius: float | None, max_radius: float | None
) -> tuple[float, float]:
    low, high = radius_limits(initial.body, min_radius, max_radius)
    require_reachable("initial", initial, low, high)
    require_reachable("final", final, low, high)
    return low, high


def safe_reach(initial: Orbit, final: Orbit, low: float, high: float) -> float:
    """The upper limit, less what rounding may add to an arc that goes far beyond both orbits."""
    return reach_beyond(
        min(initial.periapsis, final.periapsis), max(initial.apoapsis, final.apoapsis), low, high
    )


def reach_beyond(inner: float, outer: float, low: float, high: float) -> float:
    """`safe_reach`, for orbits that lie between two radii."""
    noise = _APOAPSIS_NOISE * high / max(low, inner)
    if not ON_LIMIT / 10 < noise < math.inf:
        return high
    return min(high, max(high / (1 + noise), outer))


def no_arc_within(low: float, high: float) -> str:
    return (
        f"found no elliptic arc between min_radius = {low:.10g} and max_radius = {high:.10g} "
        "that reaches the final orbit: widen the limits"
    )
