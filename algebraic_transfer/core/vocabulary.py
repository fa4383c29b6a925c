"""The one table of words and units for an orbit, whether they head a column or are typed as key=value."""

import math
import re
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from ..errors import InputError
from .body import AU, Body
from .orbit import Orbit

Units = Mapping[str, float]  # the size of each in km, km/s, degrees or revolutions a day

_DAY = 86_400
LENGTH: Units = {"km": 1.0, "m": 1e-3, "au": AU}
SPEED: Units = {"km/s": 1.0, "m/s": 1e-3, "km/d": 1 / _DAY, "au/d": AU / _DAY, "au/day": AU / _DAY}
ANGLE: Units = {
    **dict.fromkeys(("deg", "degree", "degrees", "°"), 1.0),
    **dict.fromkeys(("rad", "radian", "radians"), math.degrees(1)),
}
RATE: Units = {
    **dict.fromkeys(("rev/day", "revs/day", "rev/d"), 1.0),
    **dict.fromkeys(("deg/day", "deg/d"), 1 / 360),
}
PURE: Units = dict.fromkeys(("-", "1", "n/a", "none"), 1.0)
UNITS: Units = {**LENGTH, **SPEED, **ANGLE, **RATE}


class Word(NamedTuple):
    """A key's units (None for text), and its other spellings without case, spaces or punctuation.

    A `doubtful` spelling has other meanings too, so it counts only where no surer one is present. The
    surest of them come first.
    """

    units: Units | None
    spellings: str = ""
    doubtful: str = ""


WORDS = {
    "id": Word(None),
    "name": Word(None, "objectname satname"),
    "norad_cat_id": Word(None, "norad noradid catalognumber satnum"),
    "object_id": Word(None, "cosparid intldes"),
    "full_name": Word(None, "targetname designationandname"),
    "pdes": Word(None, "principaldesig", "des designation"),
    "number": Word(None, "num"),
    "spkid": Word(None),
    "body": Word(None, "centername center centre centralbody"),
    "frame": Word(None, "refframe referenceframe", "coordinatesystem"),
    "frame_epoch": Word(None, "refframeepoch"),
    "time_system": Word(None, "", "timescale timezone"),
    "epoch": Word(None),
    "epoch_year": Word(None),
    "epoch_month": Word(None),
    "epoch_day": Word(None),
    "tp": Word(None, "tpjd", "tpcal"),
    "tp_year": Word(None, "yearofperihelion"),
    "tp_month": Word(None, "monthofperihelion"),
    "tp_day": Word(None, "dayofperihelion"),
    "decay_date": Word(None, "userdefineddecaydate"),
    "mean_element_theory": Word(None),
    "ephemeris_type": Word(None),
    "osculating": Word(None, "isosculating"),
    "a": Word(LENGTH, "sma semimajoraxis"),
    "e": Word(PURE, "ecc eccentricity", "ec"),
    "rp": Word(LENGTH, "periapsisradius perigeeradius radper periheliondist periheliondistance", "q qr"),
    "ra": Word(LENGTH, "apoapsisradius apogeeradius radapo apheliondist apheliondistance", "ad"),
    "hp": Word(LENGTH, "periapsisaltitude perigeealtitude"),
    "ha": Word(LENGTH, "apoapsisaltitude apogeealtitude"),
    "h": Word(LENGTH, "", "alt altitude"),
    "i": Word(ANGLE, "inc incl inclination", "in"),
    "raan": Word(
        ANGLE,
        "raofascnode node lan ascendingnode longitudeofascendingnode rightascensionofascendingnode "
        "longitudeoftheascendingnode rightascensionoftheascendingnode",
        "om longnode ascnode",
    ),
    "argp": Word(
        ANGLE,
        "argofpericenter aop argper argperi argofperigee argumentofperigee argofperiapsis "
        "argumentofperiapsis argumentofperihelion argumentofpericenter",
        "w peri argpe argperigee argperiapsis argofperihelion",
    ),
    "nu": Word(ANGLE, "trueanomaly ta", "ν"),
    "ma": Word(ANGLE, "meananomaly"),
    "mean_motion": Word(RATE),
    "n": Word(RATE),
    "bstar": Word(PURE),
    "gm": Word(PURE),
    "x": Word(LENGTH),
    "y": Word(LENGTH),
    "z": Word(LENGTH),
    "x_dot": Word(SPEED, "vx"),
    "y_dot": Word(SPEED, "vy"),
    "z_dot": Word(SPEED, "vz"),
}
SIZE_KEYS = ("a", "rp", "ra", "hp", "ha", "h")
ELEMENT_KEYS = (*SIZE_KEYS, "e", "i", "raan", "argp", "nu", "ma")

_SURE = {x: key for key, word in WORDS.items() for x in (key.replace("_", ""), *word.spellings.split())}
_DOUBTFUL = {x: (key, n) for key, word in WORDS.items() for n, x in enumerate(word.doubtful.split(), 1)}
_TRUE, _FALSE = ("true", "t", "yes", "y", "1"), ("false", "f", "no", "n", "0")
_WITH_UNIT = re.compile(rf"(.*[\d.]) ?({'|'.join(UNITS)})", re.IGNORECASE)


def key_spelled(plain: str) -> tuple[str, int]:
    """The key of a spelling, if any, and its rank among the doubtful ones, or 0 if it is sure."""
    return _DOUBTFUL.get(plain) or (_SURE.get(plain, ""), 0)


def is_quantity(key: str) -> bool:
    return key in WORDS and WORDS[key].units is not None


def split_unit(key: str, text: str, unit: str) -> tuple[str, str]:
    """A value's number and its unit, which is the one written after it, or else `unit`."""
    own = not text[-1:].isdigit() and _WITH_UNIT.fullmatch(text)
    if not own:
        return text, unit
    if unit and UNITS.get(unit) != UNITS[own[2].lower()]:
        raise InputError(f"{key} = {text} is in another unit than its heading, which is in {unit}")
    return own[1], own[2].lower()


def scale(key: str, unit: str) -> float:
    """What a value in this unit is multiplied by."""
    units = WORDS[key].units or PURE
    if unit and unit not in units:
        remedy = "it has no unit" if units is PURE else f"use {', '.join(units)}"
        raise InputError(f"{key} cannot be in {unit[:20]!r}: {remedy}")
    return units.get(unit, 1.0)


def truth(key: str, text: str) -> bool:
    if text.lower() not in (*_TRUE, *_FALSE):
        raise InputError(f"{key} must be true or false, not {text[:40]!r}")
    return text.lower() in _TRUE


def fixes_size(keys: Collection[str]) -> bool:
    """Whether `size_and_shape` has what it needs for any ellipse, or has a circle's altitude alone."""
    low, high = (any(key in keys for key in pair) for pair in (("rp", "hp"), ("ra", "ha")))
    if "e" in keys:
        return low or high or "a" in keys or "mean_motion" in keys
    return (low and high) or "h" in keys


def radius_of(key: str, length: float, body: Body) -> float:
    """The length from the body's centre, if the key is that of an altitude."""
    if key.startswith("h") and not body.radius:
        raise InputError(f"{key} is an altitude, but {body} has no radius: use rp and ra")
    return length + (body.radius if key.startswith("h") else 0.0)


def size_and_shape(given: Collection[str], value: Callable[[str], float], body: Body) -> tuple[float, float]:
    """(a, e) from the first set of keys that fixes them."""

    def radius(key: str) -> float:
        return radius_of(key, value(key), body)

    if "a" in given:
        return value("a"), value("e")
    for low, high in (("rp", "ra"), ("hp", "ha"), ("rp", "ha"), ("hp", "ra")):
        if low in given and high in given:
            return Orbit.from_apsides(radius(low), radius(high)).elements[:2]
    for key, sign in (("rp", -1), ("hp", -1), ("ra", 1), ("ha", 1)):
        if key in given and "e" in given:
            e = value("e")
            return radius(key) / (1 + sign * e) if 0 <= e < 1 else math.inf, e
    if "mean_motion" in given:
        rate = value("mean_motion") * math.tau / _DAY
        if rate <= 0:
            raise InputError("mean_motion must be positive")
        return math.cbrt(body.mu / rate / rate), value("e")
    if "h" in given:
        if "e" in given and value("e"):
            raise InputError("h is the altitude of a circle: for an ellipse, give hp and ha")
        return radius("h"), 0.0
    raise InputError("it has no size: give a and e, or rp and ra (radii), or hp and ha (altitudes)")
