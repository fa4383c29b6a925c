"""Bring orbits into one frame and to one epoch."""

from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from ..numeric.vectors import as_vector
from .frames import Frame, common_frame, frame_of, rotated_angles, rotation
from .orbit import Orbit, Provenance


def in_frame(orbit: Orbit, target: Frame) -> Orbit:
    """The same orbit, and the same position on it, by the elements of another frame."""
    matrix = rotation(frame_of(orbit), target, orbit.body)
    if matrix is None:
        return orbit
    i_deg, raan_deg, argp_deg = rotated_angles(np.array([orbit.elements[2:]]), matrix)[0].tolist()
    designator, position = orbit._provenance
    return replace(
        orbit,
        i_deg=i_deg,
        raan_deg=raan_deg,
        argp_deg=argp_deg,
        frame=target.name,
        frame_epoch=None if target.epoch == orbit.epoch else target.epoch,
        _provenance=Provenance(designator, position and as_vector(matrix @ position)),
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
    moved = orbit.after(epoch - (orbit.epoch or epoch), drift=drifting)
    return replace(moved, epoch=epoch)


def at_one_epoch(first: Orbit, last: Orbit, drifting: bool) -> tuple[Orbit, Orbit, list[str]]:
    """Both orbits at the later of their epochs, and a note if one had to be moved."""
    epochs = [orbit.epoch for orbit in (first, last) if orbit.epoch]
    if not epochs:
        return first, last, []
    epoch, notes = max(epochs), []
    if min(epochs) < epoch:
        which, days = "initial" if first.epoch != epoch else "final", (epoch - min(epochs)) / timedelta(1)
        model = "at J2's secular rates" if drifting else "by two-body motion"
        notes.append(f"The {which} orbit is carried {days:.6g} days on to the other's epoch, {model}.")
    return orbit_on(first, epoch, drifting), orbit_on(last, epoch, drifting), notes
