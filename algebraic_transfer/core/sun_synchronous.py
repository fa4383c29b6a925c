"""The inclination at which J2 turns an orbit's plane once a year, so that it follows the Sun."""

import math

import numpy as np

from ..errors import InputError
from .body import Body
from .durations import DAY
from .j2 import rates_deg
from .orbit import Orbit
from .planets import PLANETS, planet

# Nodes count from the equinox, so this is the year in which the mean Sun goes once round.
_TROPICAL_YEAR = 365.242_19 * DAY


def sun_synchronous_deg(a: float, e: float, body: Body) -> float:
    """For mean elements, to first order in J2. The node's rate is that on the equator, times cos(i)."""
    if (name := body.name.lower()) not in PLANETS or not body.j2:
        raise InputError(f"a sun-synchronous orbit needs a planet with a J2, which {body} is not")
    year = _TROPICAL_YEAR if name == "earth" else planet(name).period
    fastest = -float(rates_deg(np.array(Orbit.from_elements(a, e).elements), body)[0]) * year
    if fastest < 360:
        raise InputError(
            f"no orbit of {body} with a = {a:.10g} and e = {e:.6g} is sun-synchronous: J2 turns its node by "
            f"at most {fastest:.3g} deg a year, and a lower orbit would turn faster"
        )
    return math.degrees(math.acos(-360 / fastest))
