"""Say in a transfer which member of a set it chose, and on which asymptote it leaves or arrives."""

import math
from dataclasses import replace

import numpy as np

from ...core.asymptote import Asymptote, asymptote_along
from ...core.ends import AnyEnd
from ...core.frames import frame_at, frame_of
from ...core.orbit import Orbit, orbit_axes
from ...core.orbit_set import OrbitSet
from ...core.transfer import Transfer
from ...numeric.scalar import Array


def described(transfer: Transfer, initial: AnyEnd, final: AnyEnd) -> Transfer:
    """An orbit that the search chose takes the frame and the epoch of the other end.

    If it is the initial one, the spacecraft is at the first burn at that epoch.
    """
    given = next((end for end in (initial, final) if isinstance(end, Orbit)), None)
    named = "".join(end.frame for end in (initial, final) if isinstance(end, Asymptote))
    frame = frame_of(given) if given and given.frame else frame_at(named, None)
    orbits, burns, notes = [transfer.initial, transfer.final], list(transfer.burns), []
    for n, end in ((0, initial), (-1, final)):
        if not isinstance(end, Orbit) and orbits[n] is not given:
            orbits[n] = replace(
                orbits[n], frame=frame.name, frame_epoch=frame.epoch, epoch=given.epoch if given else None
            )
        if isinstance(end, OrbitSet):
            notes.append(_choice(("initial", "final")[n], orbits[n]))
        if isinstance(end, Asymptote):
            heading = _heading(orbits[n], leaving=n == -1)
            burns[n] = replace(
                burns[n], asymptote=asymptote_along(heading, end.excess_speed, end.body, frame.name)
            )
    if burns and not isinstance(initial, Orbit):
        orbits[0] = replace(orbits[0], true_anomaly_deg=orbits[0].true_anomaly_of(burns[0].position))
    wait = None if isinstance(initial, Orbit) else 0.0
    return Transfer(orbits[0], orbits[1], tuple(burns), (*notes, *transfer.notes), _wait=wait)


def _choice(name: str, member: Orbit) -> str:
    lengths = f"periapsis {member.periapsis:.8g}, apoapsis {member.apoapsis:.8g}"
    i, raan, argp = (f"{round(x, 4) % 360:g}" for x in member.elements[2:])
    return f"Of the {name} set it chose {lengths}, i {i}, raan {raan} and argp {argp} deg."


def _heading(hyperbola: Orbit, leaving: bool) -> Array:
    """The direction of motion at infinity."""
    periapsis, ahead, _ = orbit_axes(hyperbola)
    across = math.sqrt((hyperbola.e - 1) * (hyperbola.e + 1))
    return np.array(across * ahead + (-periapsis if leaving else periapsis))
