"""The orbits of a listing in order of the cost of reaching them."""

from collections.abc import Mapping
from datetime import datetime
from itertools import repeat
from typing import NamedTuple, Self

import numpy as np

from ..core.alignment import in_frame, taken_as_in
from ..core.ends import checked_orbit
from ..core.frames import Frame, common_frame, frame_of
from ..core.limits import require_reachable
from ..core.orbit import Orbit
from ..core.time_constrained import Rendezvous
from ..errors import InputError, NoTransferError, warn
from ..formats.common.columns import Indices
from ..numeric.scalar import Array
from ..solvers.batch import reaches_limits
from .cost_models import CostModel
from .listing import Listing


class RankedTarget(tuple[Orbit, float]):
    """The pair (target, delta_v), which `Catalog.rank` returns for each target. The cost is in km/s.

    In a ranking by date, `rendezvous` is the transfer itself, and `departure` and `arrival` are its dates in
    UTC. Otherwise all three are None.
    """

    rendezvous: Rendezvous | None

    def __new__(cls, target: Orbit, delta_v: float, rendezvous: Rendezvous | None = None) -> Self:
        self = super().__new__(cls, (target, delta_v))
        self.rendezvous = rendezvous
        return self

    def __getnewargs__(self) -> tuple[Orbit, float]:
        return self[0], self[1]

    @property
    def target(self) -> Orbit:
        return self[0]

    @property
    def delta_v(self) -> float:
        return self[1]

    @property
    def departure(self) -> datetime | None:
        return self.rendezvous.departure if self.rendezvous else None

    @property
    def arrival(self) -> datetime | None:
        return self.rendezvous.arrival if self.rendezvous else None


class Ranking(NamedTuple):
    """`indices` are those of the targets in the listing, cheapest first. `origin` is in `frame`.

    The `passed_over` targets are proved more expensive than any that was asked for, and have no cost.
    """

    listing: Listing
    origin: Orbit
    frame: Frame
    indices: Indices
    costs: Array
    model: CostModel
    passed_over: Indices
    targets: int  # how many there are in all
    meetings: tuple[Rendezvous, ...] = ()  # if the costs are those of a dated rendezvous

    def cheapest(self, top: int | None = None, max_delta_v: float = np.inf) -> list[RankedTarget]:
        count = np.count_nonzero(self.costs[:top] <= max_delta_v)
        targets, meetings = map(self.listing.orbit, self.indices[:count]), self.meetings or repeat(None)
        return list(map(RankedTarget, targets, self.costs[:count].tolist(), meetings))


def rank(
    listing: Listing, origin: Orbit, model: CostModel, top: int | None = None, max_delta_v: float = np.inf
) -> Ranking:
    """It has at least the `top` cheapest targets within the budget, and the cheapest of all."""
    given = checked_orbit("initial", origin)
    if given.body != listing.body:
        raise InputError(
            f"the origin is about {given.body}, and {listing.path} about {listing.body}: "
            "a transfer stays with one body"
        )
    own = common_frame([listing.frame, frame_of(given)], listing.body)
    frame, (start, ends) = model.prepared([given, listing], own)
    origin = in_frame(given if frame == own else taken_as_in(given, own), frame)
    low, high, _ = model.limits
    require_reachable("initial", origin, low, high)
    is_target = np.ones(len(listing), bool)
    for index in np.flatnonzero((listing.columns.id == given.id)[listing.records]).tolist():
        is_target[index] = listing.orbit(index).elements != given.elements
    reachable = reaches_limits(ends, low, high)
    targets = np.flatnonzero(is_target & reachable)
    costs = _costs_that_matter(start, ends[targets], model, top, max_delta_v)
    order = np.argsort(costs, kind="stable")[: np.isfinite(costs).sum()]
    outside = f"its orbit lies wholly outside min_radius = {low:.10g} and max_radius = {high:.10g}"
    lost = {outside: np.flatnonzero(is_target & ~reachable), model.failure(): targets[np.isinf(costs)]}
    report_lost(listing, lost, none_left=not len(order))
    passed_over = targets[np.isnan(costs)]
    return Ranking(
        listing, origin, frame, targets[order], costs[order], model, passed_over, int(is_target.sum())
    )


def report_lost(listing: Listing, lost: Mapping[str, Indices | list[int]], none_left: bool) -> None:
    """A target that cannot be reached is left out, for the reason that is its key."""
    reasons = "; ".join(
        f"{len(indices)} like {listing.orbit(indices[0]).id}: {reason}"
        for reason, indices in lost.items()
        if len(indices)
    )
    if reasons and none_left:
        raise NoTransferError(f"no target of {listing.path} can be reached; {reasons}")
    if reasons:
        warn(f"{listing.path}: some targets are left out; {reasons}")


def _costs_that_matter(
    origin: Array, targets: Array, model: CostModel, top: int | None, max_delta_v: float
) -> Array:
    """Solve the most promising targets first, until lower bounds rule out the rest, which get NaN."""
    if top is None and max_delta_v == np.inf:
        return model.costs(origin, targets)
    costs, batch = np.full(len(targets), np.nan), top or 1
    waiting = np.argsort(model.lower_bounds(origin, targets, 0.0), kind="stable")
    while len(waiting):
        now, waiting = waiting[:batch], waiting[batch:]
        costs[now] = model.costs(origin, targets[now])
        known = np.sort(costs[~np.isnan(costs)])
        to_beat = max(min(max_delta_v, known[top - 1] if top and top <= len(known) else np.inf), known[0])
        waiting, batch = waiting[model.lower_bounds(origin, targets[waiting], to_beat) <= to_beat], 4 * batch
        model.expect(len(waiting))
    return costs
