"""Rank targets by a dated rendezvous. The cost with free timing is a lower bound, so most need no search."""

import math
from bisect import insort
from dataclasses import replace
from typing import Any

import numpy as np

from ..core.alignment import carried_notes, in_frame, orbit_on, warn_of_age
from ..core.durations import as_seconds
from ..core.epochs import as_epoch, seconds_between
from ..core.orbit import Orbit
from ..core.parking import Parkings
from ..core.time_constrained import Rendezvous
from ..errors import InputError, NoTransferError, warn
from ..numeric.rendezvous.problem import Window
from ..solvers.rendezvous.advice import warn_of_drift
from ..solvers.rendezvous.search import rendezvous_between
from ..solvers.rendezvous.window import as_range, is_date, window_of
from .cost_models import cost_model
from .listing import Listing
from .ranking import Ranking, rank, report_lost


def rank_targets(
    listing: Listing,
    origin: Orbit,
    *,
    top: int | None,
    max_delta_v: float,
    within: Any,
    min_radius: float | None,
    max_radius: float | None,
    parkings: Parkings,
    depart: Any,
    flight: Any,
    solve_all: bool = False,
) -> Ranking:
    """What `Catalog.rank` and the `rank` command share. With `solve_all`, no target is passed over."""
    if depart is None and flight is not None:
        raise InputError("flight goes with depart")
    model = cost_model(listing.body, within if depart is None else None, min_radius, max_radius, parkings)
    if depart is None:
        return rank(listing, origin, model, *(() if solve_all else (top, max_delta_v)))
    # Dates start from every target's cost with free timing.
    return _by_date(rank(listing, origin, model), depart, flight, within, top, max_delta_v)


def _by_date(
    ranking: Ranking, depart: Any, flight: Any, within: Any, top: int | None, max_delta_v: float
) -> Ranking:
    """From a ranking by two impulses, one of at least the `top` cheapest within a budget.

    With no longest flight and no `within`, a flight takes at most one period of the slower orbit.
    """
    depart = as_range("depart", depart)
    if not all(map(is_date, depart)):
        raise InputError(f"depart must be a date, or two dates, the first and the last, not {depart!r}")
    if ranking.origin.true_anomaly_deg is None:
        raise InputError(
            "the origin has no position on its orbit: give it a true anomaly, or for a planet an epoch"
        )
    first, last = map(as_epoch, depart)
    assert first and last
    if ranking.origin.epoch is None:
        warn(f"the origin has no epoch, so its anomaly is taken to be that of {first:%Y-%m-%d %H:%M:%S} UTC")
    origin, model = orbit_on(ranking.origin, first, drifting=False), ranking.model
    found: list[tuple[float, int, Rendezvous]] = []
    lost: dict[str, list[int]] = {}

    def window_for(target: Orbit) -> Window:
        if within is not None:
            return window_of(within, depart, flight, origin, target)
        times = (0.0, max(origin.period, target.period)) if flight is None else as_range("flight", flight)
        deadline = seconds_between(first, last) + as_seconds("flight", times[-1])
        return window_of(deadline, depart, times, origin, target)

    def meet(target: Orbit) -> Rendezvous:
        limits = model.limits.reachable_from(origin, target)
        return rendezvous_between(origin, target, window_for(target), 2, False, model.parkings, limits)

    window_for(origin)  # an empty window is the caller's fault, and no target's
    for index, lower_bound in zip(ranking.indices.tolist(), ranking.costs.tolist(), strict=True):
        if (
            lower_bound > min(max_delta_v, found[top - 1][0] if top and len(found) >= top else math.inf)
            and found
        ):
            break
        target = in_frame(ranking.listing.orbit(index), ranking.frame)
        if target.true_anomaly_deg is None or target.epoch is None:
            lost.setdefault("it has no epoch, or no position on its orbit", []).append(index)
            continue
        try:
            meeting = meet(orbit_on(target, first, drifting=False))
            meeting = replace(meeting, notes=(*carried_notes("final", target, first, False), *meeting.notes))
            insort(found, (meeting.delta_v, index, meeting))
        except (InputError, NoTransferError) as error:
            lost.setdefault(str(error).partition(":")[0], []).append(index)
    report_lost(ranking.listing, lost, none_left=not found)
    listed = [ranking.listing.orbit(index) for _, index, _ in found[:top]]
    ages = [
        (seconds_between(orbit.epoch, first), orbit) for orbit in (ranking.origin, *listed) if orbit.epoch
    ]
    if ages:
        age, oldest = max(ages, key=lambda pair: abs(pair[0]))
        warn_of_age(oldest.name or oldest.id or "the origin", oldest, age, drifting=False)
    if found:
        warn_of_drift(found[0][2])
    costs, indices = np.array([x[0] for x in found]), np.array([x[1] for x in found], dtype=np.intp)
    return ranking._replace(origin=origin, indices=indices, costs=costs, meetings=tuple(x[2] for x in found))
