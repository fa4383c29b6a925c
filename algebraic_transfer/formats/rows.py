"""A record as named values. CSV, JSON, XML and KVN all come down to this, with one vocabulary."""

import math
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from ..body import AU
from ..errors import InputError
from .records import RefusalError
from .values import label, number

# Each key, and its other spellings without case, spaces or punctuation.
_LABELS = {
    "id": "",
    "name": "objectname satname",
    "norad_cat_id": "norad noradid catalognumber satnum",
    "object_id": "cosparid intldes",
    "body": "centername center centre centralbody",
    "frame": "refframe referenceframe",
    "epoch": "epochutc epochjd",
    "epoch_mjd": "",
    "time_system": "",
    "mean_element_theory": "",
    "ephemeris_type": "",
    "decay_date": "userdefineddecaydate",
    "full_name": "",
    "pdes": "",
    "spkid": "",
    "jpl": "pery moid moidld neo pha orbitid epochcal tpcal nobsused dataarc conditioncode albedo",
}
_QUANTITIES = {
    "a": "sma semimajoraxis",
    "e": "ecc eccentricity",
    "i": "inc incl inclination",
    "raan": "raofascnode node lan ascendingnode longitudeofascendingnode rightascensionofascendingnode "
    "longitudeoftheascendingnode rightascensionoftheascendingnode",
    "argp": "argofpericenter aop argper argperi argofperigee argumentofperigee argofperiapsis "
    "argumentofperiapsis argumentofperihelion argumentofpericenter",
    "om": "",
    "w": "",
    "q": "",
    "rp": "periapsisradius perigeeradius",
    "ra": "apoapsisradius apogeeradius",
    "hp": "periapsisaltitude perigeealtitude",
    "ha": "apoapsisaltitude apogeealtitude",
    "true_anomaly": "nu ta",
    "mean_anomaly": "ma",
    "mean_motion": "",
    "bstar": "",
    "gm": "",
    "x": "",
    "y": "",
    "z": "",
    "x_dot": "vx",
    "y_dot": "vy",
    "z_dot": "vz",
}
_KEYS = {
    spelling: key
    for key, others in (_LABELS | _QUANTITIES).items()
    for spelling in (key.replace("_", ""), *others.split())
}

LENGTH = {"km": 1.0, "m": 1e-3, "au": AU}
SPEED = {"km/s": 1.0, "m/s": 1e-3}
ANGLE = dict.fromkeys(("deg", "degree", "degrees", "°"), 1.0) | dict.fromkeys(
    ("rad", "radian", "radians"), math.degrees(1)
)
RATE = dict.fromkeys(("rev/day", "revs/day", "rev/d"), 1.0)
PURE = dict.fromkeys(("-", "1", "n/a", "none"), 1.0)
UNITS = LENGTH | SPEED | ANGLE | RATE

_WITH_UNIT = re.compile(rf"(.*\d) ?({'|'.join(UNITS)})")
_BRACKETED = re.compile(r"(.*?)[(\[]([^()\[\]]*)[)\]]")
_SUFFIXED = re.compile(rf"(.+?)(?: in |[ _,/]+)({'|'.join(UNITS).replace('/', '[/_]')})")


@lru_cache(maxsize=1024)
def key_and_unit(heading: str) -> tuple[str, str]:
    """("a", "km") for `a_km`, `A (km)` or `Semi-major axis [km]`. An unknown heading has no key."""
    name, unit = heading[:100].strip().lower(), ""
    if split := _BRACKETED.fullmatch(name) or _SUFFIXED.fullmatch(name):
        name, unit = split[1], split[2].strip().replace("_", "/")
    return _KEYS.get(re.sub(r"[\W_]", "", name), ""), unit


def is_quantity(key: str) -> bool:
    return key in _QUANTITIES


class Row(NamedTuple):
    """`repeated` holds the keys that were given more than one value, and `mark` is the decimal mark."""

    line: int
    values: Mapping[str, str]
    units: Mapping[str, str]
    repeated: frozenset[str] = frozenset()
    mark: str = "."

    @classmethod
    def of(cls, line: int, fields: Iterable[tuple[str, str, str]]) -> "Row":
        """From each field's name, value and unit."""
        values: dict[str, str] = {}
        units, repeated = {}, set()
        for heading, value, unit in fields:
            key, unit_of_heading = key_and_unit(heading)
            if key and values.setdefault(key, value) != value:
                repeated.add(key)
            elif key:
                units[key] = unit.strip().lower() or unit_of_heading
        return cls(line, values, units, frozenset(repeated))

    def has(self, *keys: str) -> bool:
        return all(self.values.get(key) for key in keys)

    def text(self, key: str) -> str:
        return label(self.values.get(key, ""))

    def number(self, key: str, scales: Mapping[str, float] = PURE, default_unit: str = "") -> float:
        """A value in km, km/s, degrees or revolutions a day."""
        if key in self.repeated:
            raise InputError(f"{key} is given more than once: keep one")
        text, unit = self.values.get(key, ""), self.units.get(key, "")
        if not text[-1:].isdigit() and (own := _WITH_UNIT.fullmatch(text.lower())):
            if unit and scales.get(unit) != scales.get(own[2]):
                raise InputError(f"{key} = {text} is in another unit than its column, which is in {unit}")
            text, unit = own.groups()
        value, unit = number(key, text, self.mark), unit or default_unit
        if unit and unit not in scales:
            raise InputError(f"{key} cannot be in {unit[:20]!r}: use {', '.join(scales)}")
        return value * scales[unit] if unit else value


def require_orientation(keys: Iterable[str]) -> None:
    """Refuse a table that gives the shape of its orbits, but not how they lie."""
    present = set(keys)
    needed = {
        "inclination (i)": {"i"},
        "node (raan, or om)": {"raan", "om"},
        "argument of periapsis (argp, or w)": {"argp", "w"},
    }
    missing = [name for name, choices in needed.items() if not present & choices]
    if missing and not present >= {"x", "x_dot"}:
        raise RefusalError(
            f"the table has no column for the {' or the '.join(missing)}. "
            "The cost depends on how the orbits lie: export them with all three angles"
        )
