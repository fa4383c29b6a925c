"""Orbits as they are typed on the command line."""

import argparse
import math
from collections.abc import Sequence

from .. import checks
from ..body import EARTH, Body
from ..errors import InputError
from ..orbit import Orbit
from .options import add_body, body_of

ORBIT_HELP = """\
An orbit is one of:
  a=7000,e=0.01,i=28.5,raan=0,argp=0   elements in km and degrees; those left out are 0
  rp=6678,ra=42164,i=28.5              least and greatest radius
  hp=300,ha=35786,i=28.5               least and greatest altitude
  geo                                  the geostationary orbit
  FILE or FILE#ID                      an orbit from a file, by its number or name
"""

_SIDEREAL_DAY = 86_164.0905
_SIZE_KEYS = ("a", "e", "rp", "ra", "hp", "ha")
_ANGLE_KEYS = ("i", "raan", "argp")


def add_orbit_options(parser: argparse.ArgumentParser) -> None:
    """The options that `read_specs` needs, and the help on how to write an orbit."""
    parser.epilog = ORBIT_HELP
    add_body(parser)


def read_specs(specs: Sequence[str], options: argparse.Namespace) -> list[Orbit]:
    return [typed_orbit(spec, body_of(options)) for spec in specs]


def typed_orbit(spec: str, body: Body) -> Orbit:
    if spec.lower() == "geo":
        if body != EARTH:
            raise InputError(f"geo is an orbit about Earth, not about {body}")
        return Orbit.from_elements((EARTH.mu * (_SIDEREAL_DAY / math.tau) ** 2) ** (1 / 3), name="GEO")
    values = _keys_and_values(spec)
    i_deg, raan_deg, argp_deg = (values.get(key, 0.0) for key in _ANGLE_KEYS)
    size = {key for key in values if key in _SIZE_KEYS}
    if size in ({"a"}, {"a", "e"}):
        return Orbit.from_elements(values["a"], values.get("e", 0.0), i_deg, raan_deg, argp_deg, body=body)
    if size in ({"rp", "ra"}, {"hp", "ha"}, {"rp", "ha"}, {"hp", "ra"}):
        if size != {"rp", "ra"} and body.radius == 0:
            raise InputError(f"{spec!r} gives an altitude, but {body} has no radius: use rp and ra")
        low, high = (values[f"r{x}"] if f"r{x}" in values else body.radius + values[f"h{x}"] for x in "pa")
        return Orbit.from_apsides(low, high, i_deg, raan_deg, argp_deg, body=body)
    raise InputError(f"{spec!r} must give its size once: as a (with e), as rp and ra, or as hp and ha")


def _keys_and_values(spec: str) -> dict[str, float]:
    values = {}
    for part in spec.split(","):
        key, equals, value = (word.strip() for word in part.lower().partition("="))
        if not equals:
            raise InputError(f"{part!r} in {spec!r} is not key=value, as in a=7000,e=0.01")
        if key not in _SIZE_KEYS + _ANGLE_KEYS:
            raise InputError(f"unknown key {key!r} in {spec!r}: use {', '.join(_SIZE_KEYS + _ANGLE_KEYS)}")
        if key in values:
            raise InputError(f"{key} is given twice in {spec!r}")
        values[key] = checks.number(key, value)
    return values
