"""The cheapest burns that meet a target within a time."""

import math
from dataclasses import replace
from datetime import timedelta
from typing import Any

import numpy as np

from ...core import checks
from ...core.alignment import at_one_epoch, warn_of_age
from ...core.assembly import parked, timed_notes
from ...core.ends import checked_ends
from ...core.formatting import brief_duration
from ...core.limits import TimedLimits
from ...core.orbit import Orbit
from ...core.parking import Parking, Parkings, checked_parkings, escapes_of
from ...core.time_constrained import Rendezvous
from ...core.transfer import Burn, Transfer, coast
from ...core.units import units_of
from ...errors import InputError, NoTransferError
from ...numeric.arcs.chord import RadiusLimits
from ...numeric.rendezvous.phasing import phased
from ...numeric.rendezvous.plan import POSITION, TIMING
from ...numeric.rendezvous.problem import PLAIN, BurnCost, Problem, State, Window
from ...numeric.rendezvous.search import Found, search
from ...numeric.rendezvous.simplex import new_flight
from ...numeric.vectors import as_vector
from ..optimal_transfer.search import three_burns_between
from ..two_impulse import two_burns_between, two_burns_escaping
from .advice import earlier_arrival_notes, warn_of_drift, warn_of_haste
from .window import window_of

MOST_IMPULSES = 6
# With an escape speed this many times the orbital speed, the size of the last burn all but ceases to count.
_INDIFFERENT = 1e3
# A cost within this fraction of the lower bound is on it.
_ON_LOWER_BOUND = 1e-9


def rendezvous(
    initial: Orbit,
    final: Orbit,
    within: float | timedelta,
    *,
    depart: Any = None,
    flight: Any = None,
    max_impulses: int = 2,
    intercept: bool = False,
    leave: Parking | None = None,
    capture: Parking | None = None,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Rendezvous:
    """The least Δv that brings a spacecraft to a target, at most `within` seconds after their epoch.

    Both orbits need a `true_anomaly_deg`. `depart` is (least, most), as dates or as times from the epoch, and
    `flight` is (least, most) of the time from the first burn to the last. `intercept` leaves out the last of
    the `max_impulses` burns. `leave`, `capture` and the limits are as in `two_impulse`, but an arc may be
    hyperbolic, and no orbit is held in the body's `atmosphere` unless `min_radius` is given. Motion is
    two-body, with a warning if J2 would matter. It comes from a deterministic search.

    Raises InputError for an orbit with no position on it, an empty window, or one of over 500 revolutions,
    and NoTransferError if nothing keeps within the limits.

    >>> import algebraic_transfer as at
    >>> earth, mars = at.planet("earth", "2028-09-01"), at.planet("mars", "2028-09-01")
    >>> trip = at.rendezvous(earth, mars, timedelta(days=500), leave=at.Parking(at.EARTH, 6778))
    >>> round(trip.delta_v, 1), round(trip.floor, 1)
    (6.6, 6.1)
    """
    if not 2 <= checks.count("max_impulses", max_impulses) <= MOST_IMPULSES:
        raise InputError(f"max_impulses must be from 2 to {MOST_IMPULSES}, not {max_impulses}")
    initial, final = checked_ends(initial, final)
    for name, orbit in (("initial", initial), ("final", final)):
        if orbit.true_anomaly_deg is None:
            raise InputError(
                f"the {name} orbit has no position on it: give it a true anomaly (nu= or ma= on the command "
                "line), or for a planet an epoch"
            )
    parkings = checked_parkings(leave, capture, initial.body)
    if intercept and capture:
        raise InputError(
            "an intercept has no last burn, so it cannot end in a capture: give one or the other"
        )
    initial, final, notes = at_one_epoch(initial, final, drifting=False)
    window = window_of(within, depart, flight, initial, final)
    limits = TimedLimits.of(initial.body, min_radius, max_radius).reachable_from(initial, final)
    for name, orbit in (("initial", initial), ("final", final)):
        warn_of_age(f"the {name} orbit", orbit, window.earliest, drifting=False)
    found = rendezvous_between(initial, final, window, max_impulses, bool(intercept), parkings, limits)
    warn_of_haste(found)
    warn_of_drift(found)
    return replace(found, notes=(*notes, *found.notes))


def rendezvous_between(
    initial: Orbit,
    final: Orbit,
    window: Window,
    most: int,
    intercept: bool,
    parkings: Parkings,
    limits: TimedLimits,
) -> Rendezvous:
    """`rendezvous` for what has been checked. The window is in seconds."""
    length, speed = initial.a, math.sqrt(initial.body.mu / initial.a)
    problem = _problem_of(initial, final, window, intercept, parkings, limits)
    free = _time_free(initial, final, most, intercept, parkings, (limits.low, limits.high))
    lower_bound = min(
        transfer.burns[0].delta_v if intercept and transfer.burns else transfer.delta_v for transfer in free
    )
    known = (
        []
        if intercept
        else [x for transfer in free if len(transfer.burns) < most and (x := _phased(problem, transfer))]
    )
    best, minima = min(known, key=lambda found: found.cost, default=None), known
    if best is None or best.cost * speed > lower_bound * (1 + _ON_LOWER_BOUND):
        best, minima = search(problem, most, known)
    if best is None:
        budget = brief_duration(window.deadline, units_of(initial.body)["time"])
        raise NoTransferError(
            f"found no arc that meets the target in {budget} between min_radius = {limits.low:.10g} and "
            f"max_radius = {limits.high:.10g}: allow more time, or widen the limits"
        )

    states, times = (
        best.flight[:, :TIMING] * [[length], [speed], [speed]],
        best.flight[:, TIMING, 0] * length / speed,
    )
    states.flags.writeable = False
    wait = float(times[0])
    burns = parked(
        [Burn(r, v0, v1, time - wait) for (r, v0, v1), time in zip(states, times.tolist(), strict=True)],
        parkings,
        initial,
        final,
    )
    made, flyby = (burns[:-1], burns[-1]) if intercept else (burns, None)
    lower_bound = min(lower_bound, math.fsum(burn.delta_v for burn in made))
    whole = Transfer(initial, final, burns, _wait=wait)
    others = [(x.flight[-1, TIMING, 0] * length / speed, (x.cost - best.cost) * speed) for x in minima]
    notes = (
        *timed_notes(whole, limits),
        *earlier_arrival_notes(whole, best.cost * speed, window.earliest, others),
    )
    return Rendezvous(
        initial,
        final,
        made,
        notes,
        _wait=wait,
        within=window.deadline,
        floor=lower_bound,
        flyby=flyby,
        _problem=problem,
    )


def _problem_of(
    initial: Orbit,
    final: Orbit,
    window: Window,
    intercept: bool,
    parkings: Parkings,
    limits: TimedLimits,
) -> Problem:
    length, speed = initial.a, math.sqrt(initial.body.mu / initial.a)
    states = [orbit.state_at(orbit.true_anomaly_deg or 0.0) for orbit in (initial, final)]
    spacecraft, target = (State(as_vector(r / length), as_vector(v / speed)) for r, v in states)
    leaving, arriving = (
        BurnCost(x.escape_speed / speed, x.speed / speed, 1.0) if x else PLAIN for x in parkings
    )
    passing, held = (
        RadiusLimits(length / limits.high, length / x if x else math.inf) for x in (limits.low, limits.held)
    )
    scaled, radian = (
        Window(*(time * speed / length for time in window)),
        min(1.0, final.period / initial.period),
    )
    return Problem(
        spacecraft,
        target,
        scaled,
        passing,
        held,
        leaving,
        BurnCost(0.0, 0.0, 0.0) if intercept else arriving,
        radian,
    )


def _time_free(
    initial: Orbit, final: Orbit, most: int, intercept: bool, parkings: Parkings, limits: tuple[float, float]
) -> list[Transfer]:
    if intercept:
        escapes = escapes_of(parkings, initial.body)[0], _INDIFFERENT / math.sqrt(initial.p)
        transfer = two_burns_escaping(initial, final, *limits, escapes)
        return [replace(transfer, burns=parked(transfer.burns, parkings, initial, final))]
    two = two_burns_between(initial, final, *limits, parkings)
    return [two] if most == 2 or any(parkings) else [two, three_burns_between(initial, final, *limits)]


def _phased(problem: Problem, transfer: Transfer) -> Found | None:
    """A time-free transfer, brought to time by splitting one of its burns."""
    if not transfer.burns or math.isinf(transfer.time_of_flight):
        return None
    body, final, length = transfer.body, transfer.final, transfer.initial.a
    speed, flight = math.sqrt(body.mu / length), new_flight(len(transfer.burns))
    for row, burn in zip(flight, transfer.burns, strict=True):
        row[:TIMING] = burn.position / length, burn.velocity_before / speed, burn.velocity_after / speed
        row[TIMING, 0] = (transfer.wait + burn.time) * speed / length
    approach = coast(*final.state_at(final.true_anomaly_deg or 0.0), transfer.burns[-1].position, body)
    if not (split := phased(problem, flight, approach.duration() / length**1.5)):
        return None
    extra, flight = split
    lambert_leg = np.linalg.norm(np.diff(flight[:, POSITION], axis=0), axis=1).argmax()
    return Found(transfer.delta_v / speed + extra, flight, int(lambert_leg))
