"""The planets' orbits about the Sun, from ERFA's analytic theory (Simon et al., 1994)."""

import math
from dataclasses import replace
from datetime import date, datetime

from ..errors import InputError, suggestion
from .alignment import in_frame
from .body import AU, BODIES, SUN
from .durations import DAY
from .epochs import J2000, as_epoch, julian_date
from .frames import ECLIPTIC, Frame
from .orbit import Orbit

PLANETS = "mercury", "venus", "earth", "mars", "jupiter", "saturn", "uranus", "neptune"
_FIRST_YEAR, _LAST_YEAR = 1800, 2100


def planet(name: str, epoch: datetime | date | str | None = None) -> Orbit:
    """A planet's orbit in ECLIPJ2000, in km, with its position on it at an epoch in UTC.

    The Earth's is that of the Earth-Moon barycentre. With no epoch it is the orbit of J2000, with no position
    on it. Raises InputError for any other name, or a date outside the years 1800 to 2100.

    >>> round(planet("Mars", "2031-03-04").a / AU, 3)
    1.524
    """
    key, moment = str(name).strip().lower(), as_epoch(epoch)
    if key not in PLANETS:
        raise InputError(
            f"unknown planet {name!r}{suggestion(name, PLANETS)}: choose from {', '.join(PLANETS)}"
        )
    if moment is None and key == "earth":  # JPL's mean elements (Standish and Williams)
        elements = 1.00000261 * AU, 0.01671123, 0, 0, 102.93768193
        return Orbit.from_elements(*elements, body=SUN, name="Earth", frame=ECLIPTIC)
    if moment is None:
        return replace(planet(key, J2000), epoch=None, true_anomaly_deg=None)
    if not _FIRST_YEAR <= moment.year <= _LAST_YEAR:
        raise InputError(
            f"the planets are known from {_FIRST_YEAR} to {_LAST_YEAR}, and not in {moment.year}"
        )
    from erfa import ufunc

    atomic = ufunc.utctai(*julian_date(moment))[:2]
    state, _ = ufunc.plan94(*ufunc.taitt(*atomic)[:2], PLANETS.index(key) + 1)
    # The planet's own mass quickens it. Without that, it needs less speed to keep to the same ellipse.
    slowing = math.sqrt(SUN.mu / (SUN.mu + BODIES[key].mu))
    position, velocity = state["p"] * AU, state["v"] * (AU / DAY * slowing)
    orbit = Orbit.from_state(position, velocity, body=SUN, name=key.title(), epoch=moment, frame="EME2000")
    return in_frame(orbit, Frame(ECLIPTIC))
