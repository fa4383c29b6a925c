"""What a transfer costs in a ranking, a matrix or a list of pairs: by two impulses, or with drift."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, ClassVar

import numpy as np

from ..core.body import Body
from ..core.durations import as_time_allowed
from ..core.epochs import Instants
from ..core.frames import Frame, equatorial_frame
from ..core.limits import no_arc_within, radius_limits
from ..core.orbit import Orbit
from ..core.parking import NO_PARKING, Parkings, checked_parkings
from ..core.units import units_of
from ..errors import InputError
from ..numeric.chain.batch import expect_pairs, two_burns_of
from ..numeric.drift.batch import drift_search, expect_drifting_pairs
from ..numeric.scalar import Array
from ..report.assumptions import assumptions, drift_model
from ..solvers.batch import checked_elements, drifted_to, latest
from ..solvers.delta_v import two_burn_costs
from ..solvers.drift.costs import drift_costs, none_in_time, require_j2, settings_of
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
    low, high = radius_limits(body, min_radius, max_radius)
    given = {"min_radius": low} if min_radius is not None else {}
    given |= {"max_radius": high} if max_radius is not None else {}
    if within is None:
        return TwoImpulseCost(body, low, high, given, checked_parkings(*parkings, body))
    if any(parkings):
        raise InputError("drift is about one body, and has no parking orbit: leave out leave and capture")
    seconds = as_time_allowed("within", within)
    require_j2(body)
    settings_of(seconds, body, low, high)  # which refuses a time that is too long
    return DriftCost(body, low, high, {"within": seconds} | given, NO_PARKING, seconds)


@dataclass(frozen=True)
class CostModel(ABC):
    """Its methods take elements that have come through `prepared`, and give km/s."""

    method: ClassVar[str]
    body: Body
    low: float
    high: float
    settings: dict[str, float]  # those of SETTINGS that the user gave
    parkings: Parkings

    def frame_for(self, frame: Frame, epoch: datetime | None) -> Frame:
        """The frame in which to solve for orbits that meet in another."""
        return frame

    def prepared(self, ends: list[Array], epochs: list[Instants]) -> list[Array]:
        """The elements of both ends, which are in the frame of `frame_for`, checked and ready to solve."""
        pairs = zip(("initial", "final"), ends, strict=True)
        return [checked_elements(name, elements, self.body, self.low, self.high) for name, elements in pairs]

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
        """For elements that broadcast, on all cores."""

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
        return two_burn_invariants(elements, self.body.mu, self.high, max_delta_v)

    def expect(self, pairs: int) -> bool:
        return expect_pairs(pairs)

    def costs(self, initial: Array, final: Array) -> Array:
        return two_burn_costs((initial, final), self.body, self.low, self.high, self.parkings, None)

    def both_ways(self, initial: Array, final: Array, back: bool) -> Array:
        found = two_burns_of(initial, final, self.low, self.high)
        ways = np.tile(found.costs, (1 + back, 1))
        if back and len(own := np.flatnonzero(~found.reversible)):
            ways[1, own] = two_burns_of(final[own], initial[own], self.low, self.high).costs
        return ways * math.sqrt(self.body.mu)

    def failure(self) -> str:
        return no_arc_within(self.low, self.high)

    def assumptions(self, orbits: Sequence[Orbit]) -> str:
        return assumptions(orbits)


@dataclass(frozen=True)
class DriftCost(CostModel):
    method = "drift-assisted"
    within: float

    def frame_for(self, frame: Frame, epoch: datetime | None) -> Frame:
        return equatorial_frame(frame, epoch, self.body)

    def prepared(self, ends: list[Array], epochs: list[Instants]) -> list[Array]:
        epoch = latest(epochs)
        return super().prepared(drifted_to(epoch, ends, epochs, self.body) if epoch else ends, epochs)

    def invariants(self, elements: Array, max_delta_v: float) -> list[Invariant]:
        return [drift_invariant(elements, self.body.mu, self.low, self.high, max_delta_v)]

    def expect(self, pairs: int) -> bool:
        return expect_drifting_pairs(pairs)

    def costs(self, initial: Array, final: Array) -> Array:
        return drift_costs((initial, final), self.within, self.body, self.low, self.high, None)

    def both_ways(self, initial: Array, final: Array, back: bool) -> Array:
        settings = settings_of(self.within, self.body, self.low, self.high)
        ways = [(initial, final), (final, initial)][: 1 + back]
        return np.array([drift_search(*ends, settings).costs for ends in ways]) * math.sqrt(self.body.mu)

    def failure(self) -> str:
        return none_in_time(self.within, self.body)

    def assumptions(self, orbits: Sequence[Orbit]) -> str:
        return assumptions(orbits, drift_model(self.within, units_of(self.body)["time"]))
