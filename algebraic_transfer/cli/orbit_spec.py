"""Orbits as they are typed on the command line."""

import argparse
import math
import os
from collections.abc import Sequence
from dataclasses import replace

from .. import checks
from ..body import AU, EARTH, SUN, Body
from ..epochs import as_epoch
from ..errors import InputError
from ..orbit import Orbit
from .options import add_body, chosen_body

ORBIT_HELP = """\
An orbit is one of:
  a=7000,e=0.01,i=28.5,raan=0,argp=0   elements in km and degrees; those left out are 0
  rp=6678,ra=42164,i=28.5              least and greatest radius
  hp=300,ha=35786,i=28.5               least and greatest altitude
  geo                                  the geostationary orbit
  earth                                the Earth's own orbit about the Sun
  FILE or FILE#ID                      an orbit from a file, by its number or name

Typed elements may also have nu=, the true anomaly at --epoch.
"""

_SIDEREAL_DAY = 86_164.0905
_SIZE_KEYS = ("a", "e", "rp", "ra", "hp", "ha")
_ANGLE_KEYS = ("i", "raan", "argp", "nu")


def add_file_options(parser: argparse.ArgumentParser) -> None:
    add_body(parser)
    parser.add_argument(
        "--epoch", metavar="DATE", help="bring SGP4 sets to this time in UTC (default: that of the newest)"
    )


def add_orbit_options(parser: argparse.ArgumentParser) -> None:
    """The options that `read_specs` needs, and the help on how to write an orbit."""
    parser.epilog = ORBIT_HELP
    add_file_options(parser)


def read_specs(specs: Sequence[str], options: argparse.Namespace) -> list[Orbit]:
    """The orbits, with those from files brought to one epoch. A typed one is about the same body."""
    from_files: dict[str, Orbit] = {}
    if references := {spec: parts for spec in specs if (parts := file_reference(spec))}:
        from .files import read_files

        from_files = dict(zip(references, read_files(references.values(), [], options)[0], strict=True))
    bodies = [orbit.body for orbit in from_files.values()] + [SUN for x in specs if x.lower() == "earth"]
    body = chosen_body(options) or next(iter(bodies), EARTH)
    return [from_files.get(spec) or typed_at_epoch(spec, body, options) for spec in specs]


def file_reference(spec: str) -> tuple[str, str | None] | None:
    """The parts of FILE or FILE#ID, either of which may have a # of its own. None for a typed orbit."""
    if spec.lower() in ("geo", "earth"):
        return None
    for end in (len(spec), *(n for n in reversed(range(len(spec))) if spec[n] == "#")):
        if os.path.exists(spec[:end]) and not os.path.isdir(spec[:end]):
            return spec[:end], spec[end + 1 :] if end < len(spec) else None
    if "=" in spec:
        return None
    raise InputError(
        f"there is no file {spec.partition('#')[0]!r}: an orbit is FILE, FILE#ID, geo, earth, "
        "or elements such as a=7000,e=0.01"
    )


def typed_at_epoch(spec: str, body: Body, options: argparse.Namespace) -> Orbit:
    return replace(typed_orbit(spec, body), epoch=as_epoch(options.epoch))


def typed_orbit(spec: str, body: Body) -> Orbit:
    if spec.lower() == "earth":
        if body != SUN:
            raise InputError(f"earth is the Earth's own orbit about the Sun, not an orbit about {body}")
        # JPL's mean elements of the Earth-Moon barycentre at J2000 (Standish and Williams).
        return Orbit.from_elements(
            1.00000261 * AU, 0.01671123, 0, 0, 102.93768193, body=SUN, name="Earth", frame="ECLIPJ2000"
        )
    if spec.lower() == "geo":
        if body != EARTH:
            raise InputError(f"geo is an orbit about Earth, not about {body}")
        return Orbit.from_elements((EARTH.mu * (_SIDEREAL_DAY / math.tau) ** 2) ** (1 / 3), name="GEO")
    values = _keys_and_values(spec)
    orbit = _sized(spec, values, body)
    return replace(orbit, true_anomaly_deg=values["nu"] % 360) if "nu" in values else orbit


def _sized(spec: str, values: dict[str, float], body: Body) -> Orbit:
    i_deg, raan_deg, argp_deg = (values.get(key, 0.0) for key in ("i", "raan", "argp"))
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
