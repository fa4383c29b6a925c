"""The cheapest burns that reach a drifting orbit in time."""

import math
from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

import numpy as np

from ...core.alignment import at_one_epoch, in_frame, taken_as_in
from ...core.assembly import timed_notes
from ...core.durations import as_time_allowed
from ...core.ends import checked_ends
from ...core.frames import common_frame, equatorial_frame, frame_of
from ...core.j2 import require_j2
from ...core.limits import TimedLimits
from ...core.orbit import Orbit
from ...core.time_constrained import DriftTransfer
from ...core.transfer import Burn
from ...core.units import units_of
from ...errors import InputError, NoTransferError, warn
from ...numeric.drift.batch import drift_search
from ..mean_elements import NOT_CONVERTED
from ..two_impulse import two_burns_between
from .costs import none_in_time, settings_of

if TYPE_CHECKING:
    pass

# Where one burn is enough, the search leaves a second that is under this fraction of the cost.
_NO_BURN = 1e-11


def drift_transfer(
    initial: Orbit,
    final: Orbit,
    within: float | timedelta,
    *,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> DriftTransfer:
    """The least Δv, in up to six burns, that reaches an orbit in a time while J2 turns both orbits.

    Osculating orbits are converted to mean elements. `within` is in seconds from their epoch. The spacecraft
    starts at the initial orbit's true anomaly, or anywhere if it has none. It reaches the target's orbit, not
    the target. `transfer.wait` is the time before the first burn. It comes from a deterministic search.

    Limits, in km, and errors are as in `two_impulse`. No orbit is held in the body's `atmosphere`, unless
    `min_radius` is given. It also raises InputError if the body has no J2 or the time is not positive, and
    NoTransferError if the time is too short.

    >>> import algebraic_transfer as at
    >>> craft, target = at.Orbit.from_elements(7000, 0, 51.6), at.Orbit.from_elements(7100, 0, 51.6, 10)
    >>> transfer = at.drift_transfer(craft, target, timedelta(days=90))
    >>> round(transfer.delta_v, 2), round(transfer.delta_v_now, 2)
    (0.11, 1.03)
    """
    seconds = as_time_allowed("within", within)
    initial, final, notes = drifting_ends(initial, final)
    limits = TimedLimits.of(initial.body, min_radius, max_radius).reachable_from(initial, final)
    return drift_between(initial, final, seconds, limits, notes)


def drifting_ends(
    initial: Orbit, final: Orbit, epoch: datetime | None = None
) -> tuple[Orbit, Orbit, list[str]]:
    """Two checked orbits as mean elements on the equator and of one epoch, and notes on what it took."""
    initial, final = checked_ends(initial, final)
    if initial.body.j2 != final.body.j2:
        raise InputError(f"the orbits' bodies differ in j2, {initial.body.j2} and {final.body.j2}")
    require_j2(initial.body)
    own = common_frame([frame_of(initial), frame_of(final)], initial.body)
    frame = equatorial_frame(own, max(filter(None, (initial.epoch, final.epoch)), default=None), initial.body)
    if frame != own:
        initial, final = (in_frame(taken_as_in(orbit, own), frame) for orbit in (initial, final))
    notes = []
    if frame != own:
        notes.append(f"The orbits are rotated from {own.name} into {frame.name}, whose z axis is the pole.")
    initial, final = _as_mean("initial", initial, notes), _as_mean("final", final, notes)
    initial, final, carried = at_one_epoch(initial, final, drifting=True, epoch=epoch)
    return initial, final, notes + carried


def _as_mean(name: str, orbit: Orbit, notes: list[str]) -> Orbit:
    if not orbit._provenance.osculating:
        return orbit
    if orbit.true_anomaly_deg is None:
        warn(f"the {name} orbit {NOT_CONVERTED}")
        return replace(orbit, _provenance=orbit._provenance._replace(osculating=False))
    mean = orbit.mean()
    change = f"{mean.a - orbit.a:+.3g} {units_of(orbit.body)['length']}"
    notes.append(f"The {name} orbit is osculating, and is converted to mean elements: a changes by {change}.")
    return mean


def drift_between(
    initial: Orbit, final: Orbit, within: float, limits: TimedLimits, notes: list[str]
) -> DriftTransfer:
    """`drift_transfer` for orbits, a time and limits that have been checked."""
    body, speed, anomaly = initial.body, math.sqrt(initial.body.mu), initial.true_anomaly_deg
    settings = settings_of(within, body, limits)
    settings = settings._replace(anomaly=math.nan if anomaly is None else math.radians(anomaly), exact=True)
    found = drift_search(np.array([initial.elements]), np.array([final.elements]), settings)
    if math.isinf(found.costs[0]):
        raise NoTransferError(none_in_time(within, body))
    coasts = np.maximum(found.coasts[np.isfinite(found.coasts)], 0) / speed
    states = found.burns[: len(coasts)] * [[1.0], [speed], [speed]]
    states.flags.writeable = False
    times = np.minimum(np.cumsum(coasts), within).tolist()
    made = [n for n, state in enumerate(states) if math.dist(*state[1:]) > _NO_BURN * found.costs[0] * speed]
    wait = times[made[0]] if made else 0.0
    burns = tuple(Burn(*states[n], times[n] - wait) for n in made)  # type: ignore[call-arg]
    now = None
    with suppress(NoTransferError):
        now = two_burns_between(initial, final, limits.low, limits.high).delta_v
    plan = DriftTransfer(initial, final, burns, _wait=wait, within=within, delta_v_now=now)
    return replace(plan, notes=(*notes, *timed_notes(plan, limits)))
