"""What a user should know of a rendezvous that is right as two-body mathematics."""

import math
from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from ...core.alignment import in_frame
from ...core.formatting import brief_duration
from ...core.frames import equatorial_frame
from ...core.j2 import rates_deg
from ...core.orbit import Orbit
from ...core.time_constrained import Rendezvous
from ...core.transfer import Transfer
from ...core.units import units_of
from ...errors import InputError, warn
from ...numeric.scalar import Array

# Stopping dead and starting again costs the sum of the two orbital speeds. No sensible plan costs this many.
_HASTY = 2.0
# J2 matters if it costs this fraction of the orbital speed, which in low orbit is 0.8 m/s, or if it moves
# the spacecraft along the track by this angle, which there is 12 km.
_MATTERS, _MATTERS_DEG = 1e-4, 0.1
# A plan that takes more revolutions than this may have been drawn out for a trifle.
_LONG_REVOLUTIONS = 2.0
# An earlier arrival costs almost the same if it costs this fraction more.
_ALMOST_THE_SAME = 0.01


def warn_of_haste(found: Rendezvous) -> None:
    ends, units = (found.initial, found.final), units_of(found.body)
    speeds = sum(math.sqrt(orbit.body.mu * (1 + orbit.e) / orbit.periapsis) for orbit in ends)
    if found.delta_v > _HASTY * speeds:
        hint = ': a bare number is in seconds, so write a time as "100d"' if units["time"] == "s" else ""
        warn(
            f"a flight of only {brief_duration(found.time_of_flight, units['time'])} costs "
            f"{found.delta_v:,.6g} {units['speed']}, far more than the orbital speeds{hint}"
        )


def warn_of_drift(found: Rendezvous) -> None:
    """J2 turns both orbits, and what they share does no harm. So this goes by their difference."""
    target, arrival = found.final, found.wait + found.time_of_flight
    if not target.body.j2:
        return
    dates = [0.0, *(found.wait + burn.time for burn in found.burns), arrival]
    coasts = [(orbit, time) for orbit, time in zip(found.orbits, np.diff(dates), strict=False) if orbit.e < 1]
    own = sum((_j2_rates_deg(found, orbit) * time for orbit, time in coasts), np.zeros(3))
    node, argp, mean = own - _j2_rates_deg(found, target) * arrival
    inclination, speed = math.radians(_on_equator(found, target).i_deg), math.sqrt(target.body.mu / target.p)
    apsides = node * math.cos(inclination) + argp
    cost = speed * math.radians(math.hypot(node * math.sin(inclination), apsides * target.e / 2))
    if cost > _MATTERS * speed or abs(apsides + mean) > _MATTERS_DEG:
        size = f"{cost * 1000:,.1f} m/s" if units_of(target.body)["speed"] == "km/s" else f"{cost:.2g} L/T"
        warn(
            f"this is two-body, and by the arrival J2 would move the two orbits apart by about {size}, and "
            f"the spacecraft by {abs(apsides + mean):.2g} deg along the track: transfer --within, or "
            "drift_transfer, allows for the orbits"
        )


def _on_equator(found: Rendezvous, orbit: Orbit) -> Orbit:
    with suppress(InputError):  # where the pole is not known, the frame's own has to do
        return in_frame(orbit, equatorial_frame(found._frame, None, orbit.body))
    return orbit


def _j2_rates_deg(found: Rendezvous, orbit: Orbit) -> Array:
    elements = np.array(_on_equator(found, orbit).elements)
    return rates_deg(elements, orbit.body) - rates_deg(elements, orbit.body, drifting=False)


def earlier_arrival_notes(
    found: Transfer, cost: float, earliest: float, others: Iterable[tuple[float, float]]
) -> list[str]:
    """Point out the first of the `others` that costs almost the same, if it takes half the time or less.

    Each is a time of arrival and an extra cost. `earliest` is the first time at which one could leave.
    """
    arrival, revolution = found.wait + found.time_of_flight, min(found.initial.period, found.final.period)
    sooner, extra = min(other for other in others if other[1] <= _ALMOST_THE_SAME * cost)
    if arrival - earliest < max(_LONG_REVOLUTIONS * revolution, 2 * (sooner - earliest)):
        return []
    units = units_of(found.body)
    first, last = (brief_duration(time, units["time"]) for time in (sooner, arrival))
    return [
        f"Arriving after {first}, and not {last}, costs only {max(extra, 0):.2g} {units['speed']} more. "
        "To get that plan, allow less time."
    ]
