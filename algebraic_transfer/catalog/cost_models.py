"""What a transfer costs in a ranking, a matrix or a list of pairs: by two impulses, or with drift."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from ..core.alignment import in_frame, taken_as_in
from ..core.body import Body
from ..core.durations import as_time_allowed
from ..core.frames import Frame, equatorial_frame
from ..core.j2 import require_j2
from ..core.limits import TimedLimits, no_arc_within
from ..core.orbit import Orbit
from ..core.parking import NO_PARKING, Parkings, checked_parkings
from ..core.units import units_of
from ..errors import InputError
from ..numeric.chain.batch import expect_pairs, two_burns_of
from ..numeric.drift.batch import drift_search, expect_drifting_pairs
from ..numeric.scalar import Array
from ..report.assumptions import assumptions, drift_model
from ..solvers.delta_v import two_burn_costs
from ..solvers.drift.costs import drift_costs, none_in_time, settings_of
from ..solvers.mean_elements import Snapshots, latest, mean_at_one_epoch
from .listing import Listing
from .lower_bounds import Invariant, drift_invariant, lower_bounds, two_burn_invariants

# The arguments that choose a cost model, as a stored matrix names them.
SETTINGS = "within", "min_radius", "max_radius"
# Of a cost from which a parking orbit's speed has been taken, as a fraction of that speed.
_ROUNDING = 1e-12


def cost_model(
    body: Body,
    within: Any = None,
    min_radius: float | None = None,
    max_radius: float | None = None,
    parkings: Parkings = NO_PARKING,
) -> "CostModel":
    """Check what a user gave. With a time `within` the cost is that with drift."""
    low, high, _ = limits = TimedLimits.of(body, min_radius, max_radius)
    given = {"min_radius": low} if min_radius is not None else {}
    given |= {"max_radius": high} if max_radius is not None else {}
    if within is None:
        return TwoImpulseCost(body, limits, given, checked_parkings(*parkings, body))
    if any(parkings):
        raise InputError("drift is about one body, and has no parking orbit: leave out leave and capture")
    seconds = as_time_allowed("within", within)
    require_j2(body)
    settings_of(seconds, body, limits)  # which refuses a time that is too long
    return DriftCost(body, limits, {"within": seconds} | given, NO_PARKING, seconds)


@dataclass(frozen=True)
class CostModel(ABC):
    """Its methods take elements that have come through `prepared`, and give km/s."""

    method: ClassVar[str]
    body: Body
    limits: TimedLimits
    settings: dict[str, float]  # those of SETTINGS that the user gave
    parkings: Parkings

    def prepared(self, ends: Sequence[Listing | Orbit], frame: Frame) -> tuple[Frame, list[Array]]:
        """For two ends that meet in a frame: the frame in which to solve, and their elements in that."""
        return frame, [_elements_in(end, frame, frame) for end in ends]

    def lower_bounds(self, initial: Array, final: Array, max_delta_v: float) -> Array:
        """A pair whose bound is above `max_delta_v` costs more than that too."""
        parkings = list(filter(None, self.parkings))
        escape, parked = sum(x.escape_speed for x in parkings), sum(x.speed for x in parkings)
        # From a parking orbit the burn that counts is the excess speed, which may be larger than its cost.
        invariants = (self.invariants(elements, max_delta_v + parked) for elements in (initial, final))
        least = np.max([lower_bounds(*ends) for ends in zip(*invariants, strict=True)], axis=0)
        # However the burns share it, two hypotenuses are no shorter than one.
        result: Array = np.hypot(least, escape) - parked * (1 + _ROUNDING)
        return result

    @abstractmethod
    def invariants(self, elements: Array, max_delta_v: float) -> list[Invariant]:
        """What bounds the transfers that cost no more than this. The first rules out the most."""

    @abstractmethod
    def expect(self, pairs: int) -> bool:
        """Say that so many are coming. Returns whether they will run compiled."""

    @abstractmethod
    def costs(self, initial: Array, final: Array) -> Array:
        """For elements that broadcast, on all cores. It is inf where there is no transfer."""

    @abstractmethod
    def both_ways(self, initial: Array, final: Array, back: bool) -> Array:
        """A row of costs, inf where there is no transfer; and if asked, a row for the ways `back`."""

    @abstractmethod
    def failure(self) -> str:
        """Why a pair has no transfer."""

    @abstractmethod
    def assumptions(self, orbits: Sequence[Orbit]) -> str:
        """The sentence that says what its costs assume."""


@dataclass(frozen=True)
class TwoImpulseCost(CostModel):
    method = "two-impulse"

    def invariants(self, elements: Array, max_delta_v: float) -> list[Invariant]:
        return two_burn_invariants(elements, self.body.mu, self.limits.high, max_delta_v)

    def expect(self, pairs: int) -> bool:
        return expect_pairs(pairs)

    def costs(self, initial: Array, final: Array) -> Array:
        return two_burn_costs((initial, final), self.body, *self.limits[:2], self.parkings, None)

    def both_ways(self, initial: Array, final: Array, back: bool) -> Array:
        found = two_burns_of(initial, final, *self.limits[:2])
        ways = np.tile(found.costs, (1 + back, 1))
        if back and len(own := np.flatnonzero(~found.reversible)):
            ways[1, own] = two_burns_of(final[own], initial[own], *self.limits[:2]).costs
        return ways * math.sqrt(self.body.mu)

    def failure(self) -> str:
        return no_arc_within(*self.limits[:2])

    def assumptions(self, orbits: Sequence[Orbit]) -> str:
        return assumptions(orbits)


@dataclass(frozen=True)
class DriftCost(CostModel):
    method = "drift-assisted"
    within: float

    def prepared(self, ends: Sequence[Listing | Orbit], frame: Frame) -> tuple[Frame, list[Array]]:
        snapshots = [end.snapshots if isinstance(end, Listing) else Snapshots.of(end) for end in ends]
        equator = equatorial_frame(frame, latest(snapshots), self.body)
        elements = [_elements_in(end, frame, equator) for end in ends]
        return equator, mean_at_one_epoch(elements, snapshots, self.body)

    def invariants(self, elements: Array, max_delta_v: float) -> list[Invariant]:
        return [drift_invariant(elements, self.body.mu, *self.limits[:2], max_delta_v)]

    def expect(self, pairs: int) -> bool:
        return expect_drifting_pairs(pairs)

    def costs(self, initial: Array, final: Array) -> Array:
        return drift_costs((initial, final), self.within, self.body, self.limits, None)

    def both_ways(self, initial: Array, final: Array, back: bool) -> Array:
        settings = settings_of(self.within, self.body, self.limits)
        ways = [(initial, final), (final, initial)][: 1 + back]
        return np.array([drift_search(*ends, settings).costs for ends in ways]) * math.sqrt(self.body.mu)

    def failure(self) -> str:
        return none_in_time(self.within, self.body)

    def assumptions(self, orbits: Sequence[Orbit]) -> str:
        return assumptions(orbits, drift_model(self.within, units_of(self.body)["time"]))


def _elements_in(end: Listing | Orbit, own: Frame, frame: Frame) -> Array:
    """An orbit with no frame is in `own`."""
    if isinstance(end, Listing):
        return end.elements_in(frame)
    return np.array([in_frame(taken_as_in(end, own), frame).elements])
