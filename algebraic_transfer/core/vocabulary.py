"""The one table of words and units for an orbit, whether they head a column or are typed as key=value."""

import math
import re
import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError
from .body import AU, Body
from .epochs import DAY_COUNTS, TIME_SYSTEMS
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

_SURE = {x: key for key, word in WORDS.items() for x in (key.replace("_", ""), *word.spellings.split())}
_DOUBTFUL = {x: (key, n) for key, word in WORDS.items() for n, x in enumerate(word.doubtful.split(), 1)}
_OMEGAS = ("omega", "ω")
_UNIT = "|".join(UNITS)
_WITH_UNIT = re.compile(rf"(.*[\d.]) ?({_UNIT})", re.IGNORECASE)
_BRACKETED = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]")
_SUFFIXED = re.compile(rf"(.+?)(?: in |[ _,/]+)({_UNIT.replace('/', '[/_]')})", re.IGNORECASE)
_COUNT, _SYSTEM = "|".join(DAY_COUNTS), "|".join(TIME_SYSTEMS).lower()
_EPOCH = re.compile(
    rf"(?:epoch|datetime(?=jd|str)|(?=m?jd)|(?=\w+(?:gregorian|modjulian)))"
    rf"({_SYSTEM})?({_COUNT}|cal|str|iso|gregorian)?({_SYSTEM})?"
)


class Heading(NamedTuple):
    """What a heading says. An unknown one has no key. An epoch's unit is its day count and time system."""

    key: str
    unit: str
    spelling: str
    doubt: int = 0


@lru_cache(maxsize=1024)
def heading(text: str) -> Heading:
    """The key "a" and the unit "km" for `a_km`, `A (km)` or `Semi-major axis [km]`."""
    name, unit = unicodedata.normalize("NFKC", text[:100]).strip(), ""
    if split := _BRACKETED.fullmatch(name) or _SUFFIXED.fullmatch(name):
        name, unit = split[1], split[2].strip().lower().replace("_", "/")
    spelling = re.sub(r"[\W_]", "", name)
    plain = spelling.lower()
    if epoch := _EPOCH.fullmatch(plain):
        unit = " ".join(filter(None, [*epoch.groups(), unit]))
        return Heading("epoch", unit, spelling, not plain.startswith("epoch") or epoch[2] not in (None, "jd"))
    # Some letters mean one thing as capitals and another as small letters.
    if plain in _OMEGAS:
        return Heading("argp" if spelling == plain else "raan", unit, spelling, doubt=1)
    if plain == "m" and (unit in ANGLE or (spelling == "M" and not unit)):
        return Heading("ma", unit, spelling, doubt=1)
    if spelling == "Q":
        return Heading("ra", unit, spelling, doubt=1)
    if spelling == "H" and unit not in LENGTH:  # an asteroid's magnitude
        return Heading("", unit, spelling)
    key, doubt = _DOUBTFUL.get(plain) or (_SURE.get(plain, ""), 0)
    return Heading(key, unit, spelling, doubt)


def headings(texts: Sequence[str]) -> list[Heading]:
    """Headings that stand together, each read in the light of the others."""
    found = [heading(text) for text in texts]
    spellings = [x.spelling for x in found]
    omegas = [n for n, spelling in enumerate(spellings) if spelling.lower() in _OMEGAS]
    if len(omegas) == 1:  # beside one of the two angles it is the other, whatever its case
        missing = {"raan", "argp"} - {x.key for n, x in enumerate(found) if n != omegas[0]}
        if len(missing) < 2:
            found[omegas[0]] = found[omegas[0]]._replace(key=missing.pop() if missing else "")
    if spellings.count("Q") == 1 and "".join(spellings).isupper():  # q, in a file of capitals
        found[spellings.index("Q")] = found[spellings.index("Q")]._replace(key="rp")
    least = {x.key: x.doubt for x in sorted(found, key=lambda x: -x.doubt)}
    return [x if x.doubt == least[x.key] else x._replace(key="") for x in found]


def is_quantity(key: str) -> bool:
    return key in WORDS and WORDS[key].units is not None


def split_unit(key: str, text: str, unit: str) -> tuple[str, str]:
    """A value's number and its unit, which is the one written after it, or else `unit`."""
    own = _WITH_UNIT.fullmatch(text)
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


def size_and_shape(given: Collection[str], value: Callable[[str], float], body: Body) -> tuple[float, float]:
    """(a, e) from the first set of keys that fixes them."""

    def radius(key: str) -> float:
        if key.startswith("h") and not body.radius:
            raise InputError(f"{key} is an altitude, but {body} has no radius: use rp and ra")
        return value(key) + (body.radius if key.startswith("h") else 0.0)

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
