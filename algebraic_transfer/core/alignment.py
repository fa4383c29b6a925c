"""Bring orbits into one frame and to one epoch, and say what that took."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from ..errors import warn
from ..numeric.vectors import as_vector
from .body import SUN
from .durations import DAY, YEAR
from .epochs import seconds_between
from .formatting import brief_duration
from .frames import Frame, common_frame, frame_of, rotated_angles, rotation
from .j2 import rates_deg
from .orbit import Orbit

# About the Sun, the planets' pull moves an asteroid by about a degree in this time, and far more if it
# passes one of them.
_LONGEST_ABOUT_THE_SUN = 5 * YEAR
# About a planet, drag and third bodies make elements that are this old a rough guess.
_LONGEST_ABOUT_A_PLANET = 30 * DAY
# Two-body motion is also too rough once J2 would have moved the spacecraft by this angle.
_LARGEST_J2_ERROR_DEG = 1.0


def in_frame(orbit: Orbit, target: Frame) -> Orbit:
    """The same orbit, and the same position on it, by the elements of another frame."""
    matrix = rotation(frame_of(orbit), target, orbit.body)
    if matrix is None:
        return orbit
    i_deg, raan_deg, argp_deg = rotated_angles(np.array([orbit.elements[2:]]), matrix)[0].tolist()
    position = orbit._provenance.sgp4_position
    return replace(
        orbit,
        i_deg=i_deg,
        raan_deg=raan_deg,
        argp_deg=argp_deg,
        frame=target.name,
        frame_epoch=None if target.epoch == orbit.epoch else target.epoch,
        _provenance=orbit._provenance._replace(sgp4_position=position and as_vector(matrix @ position)),
    )


def taken_as_in(orbit: Orbit, frame: Frame) -> Orbit:
    """An orbit with no frame is in that of the one that it meets, and has to turn with it."""
    return orbit if orbit.frame else replace(orbit, frame=frame.name, frame_epoch=frame.epoch)


def in_one_frame(first: Orbit, last: Orbit) -> tuple[Orbit, Orbit]:
    """Two orbits about one body, in the frame of the first if it has one."""
    if not (first.frame or last.frame):
        return first, last
    return first, in_frame(last, common_frame([frame_of(first), frame_of(last)], first.body))


def orbit_on(orbit: Orbit, epoch: datetime, drifting: bool) -> Orbit:
    """An orbit with no epoch is taken to be of this one."""
    moved = orbit.after(seconds_between(orbit.epoch or epoch, epoch), drift=drifting)
    return replace(moved, epoch=epoch)


def at_one_epoch(
    first: Orbit, last: Orbit, drifting: bool, epoch: datetime | None = None
) -> tuple[Orbit, Orbit, list[str]]:
    """Both orbits at an epoch, by default the later of theirs, and a note on each that was not of it."""
    dated = [orbit.epoch for orbit in (first, last) if orbit.epoch]
    if not (epoch := epoch or max(dated, default=None)):
        return first, last, []
    notes = []
    for name, orbit in (("initial", first), ("final", last)):
        if orbit.epoch is None:
            assumption = (
                f"the {name} orbit has no epoch, so it is taken to be of {epoch:%Y-%m-%d %H:%M:%S} UTC"
            )
            notes.append(f"T{assumption[1:]}.")
            if dated and orbit.true_anomaly_deg is not None:
                warn(f"{assumption}: if its anomaly is of another date, give that as its epoch")
        else:
            notes += carried_notes(name, orbit, epoch, drifting)
            warn_of_age(f"the {name} orbit", orbit, seconds_between(orbit.epoch, epoch), drifting)
    return orbit_on(first, epoch, drifting), orbit_on(last, epoch, drifting), notes


def carried_notes(name: str, orbit: Orbit, epoch: datetime, drifting: bool) -> list[str]:
    """The note that an orbit is carried from its own epoch to another, if it is."""
    if orbit.epoch is None or orbit.epoch == epoch:
        return []
    days, model = (
        (epoch - orbit.epoch) / timedelta(1),
        "at J2's secular rates" if drifting else "by two-body motion",
    )
    return [
        f"The {name} orbit is carried {abs(days):.6g} days {'on' if days > 0 else 'back'}, "
        f"from {orbit.epoch:%Y-%m-%d} to {epoch:%Y-%m-%d}, {model}."
    ]


def warn_of_age(name: str, orbit: Orbit, seconds: float, drifting: bool) -> None:
    """Warn if the model of motion is too rough to carry an orbit so far from its epoch."""
    body, span = orbit.body, abs(seconds)
    if not body.j2:  # nothing is known to perturb it
        return
    rates = [rates_deg(np.array(orbit.elements), body, with_j2) for with_j2 in (True, drifting)]
    j2_error_deg = np.abs(rates[0] - rates[1]).max() * span
    if j2_error_deg > _LARGEST_J2_ERROR_DEG:
        neglected = f"J2, which would move it by {j2_error_deg:,.0f} deg"
    elif span > (_LONGEST_ABOUT_THE_SUN if body == SUN else _LONGEST_ABOUT_A_PLANET):
        neglected = "the planets' pull" if body == SUN else "drag and third bodies"
    else:
        return
    origin = f"its epoch, {orbit.epoch:%Y-%m-%d}" if orbit.epoch else "its epoch"
    warn(
        f"{name} is carried {brief_duration(span, 's')} from {origin}, by a model that leaves out "
        f"{neglected}: it may be far off, so give elements of a nearer date"
    )
