"""The orbits of a listing in order of the cost of reaching them."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..errors import InputError
from ..formats.common.columns import Rows, instants
from ..frames import Frame, common_frame, frame_of, in_frame, taken_as_in
from ..limits import checked_orbit
from ..numeric.scalar import Array
from ..orbit import Orbit
from ..pricing import Pricing
from ..rows import drifted_to, latest
from .listing import Listing

if TYPE_CHECKING:
    from ..solvers.rendezvous.result import Rendezvous


class Ranking(NamedTuple):
    """`places` are those of the targets in the listing, cheapest first. `origin` is in `frame`."""

    listing: Listing
    origin: Orbit
    frame: Frame
    places: Rows
    costs: Array
    pricing: Pricing
    meetings: tuple["Rendezvous", ...] = ()  # if the costs are those of a dated rendezvous

    def cheapest(self, top: int | None = None, budget: float = np.inf) -> list[tuple[Orbit, float]]:
        count = np.count_nonzero(self.costs[:top] <= budget)
        return list(
            zip(map(self.listing.orbit, self.places[:count]), self.costs[:count].tolist(), strict=True)
        )


def rank(listing: Listing, origin: Orbit, pricing: Pricing) -> Ranking:
    given = checked_orbit("initial", origin)
    if given.body != listing.body:
        raise InputError(
            f"the origin is about {given.body}, and {listing.path} about {listing.body}: "
            "a transfer stays with one body"
        )
    dates = [instants([given.epoch]), listing.epochs]
    epoch, own = latest(dates), common_frame([listing.frame, frame_of(given)], listing.body)
    frame = pricing.frame_for(own, epoch, listing.body)
    origin = in_frame(given if frame == own else taken_as_in(given, own), frame)
    ends = [np.array([origin.elements]), listing.elements_in(frame)]
    if pricing.within and epoch:
        ends = drifted_to(epoch, ends, dates, listing.body)
    costs = pricing.costs(ends[0], ends[1], listing.body)
    is_target = np.ones(len(listing), bool)
    for place in np.flatnonzero((listing.columns.id == given.id)[listing.rows]).tolist():
        is_target[place] = listing.orbit(place).elements != given.elements
    places = np.argsort(costs, kind="stable")
    places = places[is_target[places]]
    return Ranking(listing, origin, frame, places, costs[places], pricing)
