"""The last step of every solver: build a Transfer from its burns' states, and compare it with the limits."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, warn
from ..numeric.kepler import Arc
from ..numeric.scalar import Array
from .asymptote import asymptote_along
from .body import Body
from .frames import Frame, frame_of, rotation
from .limits import ON_LIMIT, RadiusRange, TimedLimits, in_metres, safe_reach
from .orbit import Orbit
from .parking import Parking, Parkings
from .transfer import Burn, Transfer, coast

# An arc that goes this many times farther out than both orbits is a parabola but for rounding.
_ENDLESS = 1e6


def parked(burns: Sequence[Burn], parkings: Parkings, initial: Orbit, final: Orbit) -> tuple[Burn, ...]:
    """The burns between two orbits, with the first from one parking orbit and the last into another."""
    if not any(parkings):
        return tuple(burns)
    first, *middle, last = burns
    frame, body = frame_of(initial if initial.frame else final), initial.body
    return _parked(first, parkings[0], 1, frame, body), *middle, _parked(last, parkings[1], -1, frame, body)


def _parked(burn: Burn, parking: Parking | None, sign: int, own: Frame, body: Body) -> Burn:
    """The asymptote is on the Earth's equator, if the frame can be turned to that."""
    if parking is None:
        return burn
    try:
        matrix, frame = rotation(own, Frame("EME2000"), body), "EME2000" if own.name else ""
    except InputError:
        matrix, frame = None, own.name
    excess = sign * (burn.impulse if matrix is None else matrix @ burn.impulse)
    return replace(
        burn, parking=parking, asymptote=asymptote_along(excess, math.hypot(*excess), parking.body, frame)
    )


def arcs_between(states: Array, body: Body) -> list[Arc]:
    """The arcs that join burns, each of which is (position, velocity before, velocity after)."""
    return [
        coast(position, after, following[0], body) for (position, _, after), following in pairwise(states)
    ]


def assemble(
    initial: Orbit,
    final: Orbit,
    states: Iterable[tuple[ArrayLike, ArrayLike, ArrayLike]],
    *,
    notes: Iterable[str] = (),
    through_infinity: bool = False,
    arcs: Sequence[Arc] | None = None,
) -> Transfer:
    """A Transfer from each burn's (position, velocity before, velocity after), timed by Kepler's equation.

    With `through_infinity`, the coast before the last burn is the bi-parabolic limit. A caller that has
    the `arcs_between` these states already passes them.
    """
    rows = np.array(list(states), dtype=float).reshape(-1, 3, 3)
    rows.flags.writeable = False
    timed = len(rows) - 1 if through_infinity else len(rows)
    times = [0.0]
    for arc in arcs_between(rows[:timed], initial.body) if arcs is None else arcs[: timed - 1]:
        times.append(times[-1] + arc.duration() / math.sqrt(initial.body.mu))
    if through_infinity:
        times.append(math.inf)
        notes = (*notes, "This is a limit through infinity: no finite flight reaches it.")
    burns = tuple(Burn(row[0], row[1], row[2], time) for row, time in zip(rows, times, strict=False))
    return Transfer(initial, final, burns, tuple(notes))


def transfer_within(initial: Orbit, final: Orbit, burns: Array, low: float, high: float) -> Transfer:
    """The Transfer of a search's burns, which are for mu = 1, with a note for each limit that binds."""
    burns[:, 1:] *= math.sqrt(initial.body.mu)
    arcs = arcs_between(burns, initial.body)
    still_ahead = [final.periapsis] if final.e >= 1 and burns[-1, 0] @ burns[-1, 2] < 0 else []
    radii = RadiusRange.of([*(math.hypot(*position) for position in burns[:, 0]), *still_ahead], arcs)
    if high == math.inf and radii.highest > _ENDLESS * max(initial.apoapsis, final.apoapsis):
        return assemble(initial, final, burns, through_infinity=True, arcs=arcs)
    notes = radii.notes(low, high, safe_reach(initial, final, low, high))
    if max(initial.e, final.e) < 1 and any(1 - arc.e < ON_LIMIT for arc in arcs):
        notes.append("An arc is all but parabolic: a hyperbolic one, which is not allowed, would cost less.")
    return assemble(initial, final, burns, notes=notes, arcs=arcs)


def radius_range(transfer: Transfer) -> RadiusRange:
    """Of the burns and the coasts between them."""
    radii, body = [burn.radius for burn in transfer.burns], transfer.body
    if math.isinf(transfer.time_of_flight):
        return RadiusRange(min(radii), math.inf)
    radii += [radius for orbit in _held_orbits(transfer) for radius in (orbit.periapsis, orbit.apoapsis)]
    arcs = (coast(x.position, x.velocity_after, y.position, body) for x, y in pairwise(transfer.burns))
    return RadiusRange.of(radii, arcs)


def _held_orbits(transfer: Transfer) -> list[Orbit]:
    """Those between burns on which a transfer makes a whole revolution or more."""
    coasts = zip(transfer.orbits[1:], pairwise(transfer.burns), strict=False)
    return [orbit for orbit, (x, y) in coasts if y.time - x.time >= orbit.period * (1 - ON_LIMIT)]


def timed_notes(plan: Transfer, limits: TimedLimits) -> list[str]:
    """A note for each limit that binds a plan with dates. It warns if the plan waits in the atmosphere."""
    body, (low, high, held) = plan.body, limits
    notes = radius_range(plan).notes(low, high)
    if held == low:
        return notes
    atmosphere = f"the atmosphere of {body}, which is taken to end at an altitude of {body.atmosphere:g}"
    if RadiusRange.of([orbit.periapsis for orbit in _held_orbits(plan)], []).binds(held, high)[0]:
        notes.append(
            f"An orbit is held just above {atmosphere}. A lower one would be cheaper, but drag is not "
            "modelled. To choose that limit yourself, give min_radius, or --min-altitude."
        )
    if plan.wait >= plan.initial.period and plan.initial.periapsis < held * (1 - ON_LIMIT):
        warn(f"the plan waits on the initial orbit, which dips into {atmosphere}: drag is not modelled")
    return notes


def warn_if_outside(transfer: Transfer) -> Transfer:
    """For solvers without limit arguments: warn if the flight leaves the body's own limits."""
    body = transfer.body
    if body.radius > 0 or body.soi < math.inf:
        lowest, highest = radii = radius_range(transfer)
        below, above = radii.breaks(body.radius, body.soi)
        if below:
            warn(f"the transfer falls to {lowest:.10g}, below the surface of {body} ({body.radius:.10g})")
        if above:
            outer = max(transfer.initial, transfer.final, key=lambda orbit: orbit.periapsis)
            hint = f": {in_metres(outer)}" if outer.periapsis > body.soi else ""
            warn(
                f"the transfer rises to {highest:.10g}, "
                f"beyond the sphere of influence of {body} ({body.soi:.10g}){hint}"
            )
    return transfer
