"""Orbits as they are typed on the command line."""

import argparse
import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime

from ..core import checks
from ..core.body import EARTH, SUN, Body, body_named
from ..core.ends import AnyEnd
from ..core.epochs import as_epoch
from ..core.frames import ECLIPTIC, frame_of, is_inertial, usual_name
from ..core.orbit import Orbit
from ..core.planets import PLANETS, planet
from ..core.sun_synchronous import sun_synchronous_deg
from ..core.vocabulary import SIZE_KEYS, scale, size_and_shape, split_unit
from ..errors import InputError, suggestion
from ..numeric.kepler import true_anomaly_deg
from .options import add_body, chosen_body
from .typed_values import (
    ANGLE_KEYS,
    Typed,
    is_asymptote,
    is_sun_synchronous,
    keys_and_values,
    values_of_one_orbit,
)

ORBIT_HELP = """\
An orbit is one of:
  a=7000,e=0.01,i=28.5,raan=0,argp=0   elements in km and degrees; those left out are 0
  rp=6678,ra=42164,i=28.5              least and greatest radius
  hp=300,ha=35786,i=28.5               least and greatest altitude
  h=400,inc=51.6                       a circle's altitude
  h=700,i=sso                          the sun-synchronous inclination for that size and shape
  geo                                  the geostationary orbit
  earth, mars, ...                     a planet's own orbit about the Sun, at --epoch if given
  FILE or FILE#ID                      an orbit from a file, by its number or name; - is stdin

Typed orbits take the words and units of tables, as in sma=1.524au or i_rad=0.5. They may also have
nu= or ma= (the true or mean anomaly), epoch=, frame=, body= and name=.
"""

_SIDEREAL_DAY = 86_164.0905
_EQUATORIAL = ("TEME", "TOD", "CIRS", "ECI")  # the frames whose plane is the true equator
_SIZES = [
    {"a"},
    {"h"},
    *({key, "e"} for key in SIZE_KEYS),
    *({low, high} for low in ("rp", "hp") for high in ("ra", "ha")),
]


def add_file_options(parser: argparse.ArgumentParser) -> None:
    add_body(parser)
    parser.add_argument(
        "--epoch",
        metavar="DATE",
        help="bring SGP4 sets to this time in UTC, and take the nearest of many dates (default: the newest)",
    )


def add_orbit_options(parser: argparse.ArgumentParser) -> None:
    """The options that `read_specs` needs, and the help on how to write an orbit."""
    parser.epilog = ORBIT_HELP
    add_file_options(parser)


def read_specs(
    specs: Sequence[str], options: argparse.Namespace, carried: bool = False, usual: Body = EARTH
) -> list[Orbit]:
    """The orbits, with those from files brought to one epoch. A typed one is about the same body.

    If the caller has them `carried` to that epoch, a planet is taken on that date. They are about the
    `usual` body if nothing names another.
    """
    orbits: dict[str, Orbit] = {}
    if references := {spec: parts for spec in specs if (parts := file_reference(spec))}:
        from .files import read_files

        orbits = dict(
            zip(references, read_files(list(references.values()), [], options, carried)[0], strict=True)
        )
    # Those that say more come first, so that the rest can follow them.
    for spec in sorted(set(specs) - set(orbits), key=lambda x: (x.lower() == "geo", not _body_in(x), x)):
        orbits[spec] = typed_orbit(spec, next(iter(orbits.values()), None), options, carried, usual)
    require_equator(orbits)
    return [orbits[spec] for spec in specs]


def file_reference(spec: str) -> tuple[str, str | None] | None:
    """The parts of FILE or FILE#ID, either of which may have a # of its own. None for a typed orbit."""
    # A file that is named for a planet is still that file, but for the Earth, which never was.
    if spec.lower() in ("geo", "earth") or (spec.lower() in PLANETS and not os.path.isfile(spec)):
        return None
    for end in (len(spec), *(n for n in reversed(range(len(spec))) if spec[n] == "#")):
        if spec[:end] == "-" or (os.path.exists(spec[:end]) and not os.path.isdir(spec[:end])):
            return spec[:end], spec[end + 1 :] if end < len(spec) else None
    if "=" in spec:
        return None
    raise InputError(
        f"there is no file {spec.partition('#')[0]!r}{suggestion(spec, ('geo', *PLANETS))}: an orbit is "
        "FILE, FILE#ID, geo, a planet, or elements such as a=7000,e=0.01"
    )


def typed_orbit(
    spec: str, other: Orbit | None, options: argparse.Namespace, carried: bool, usual: Body = EARTH
) -> Orbit:
    """`other` is the orbit that this one is to meet, if that is known yet."""
    epoch = as_epoch(options.epoch)
    body = chosen_body(options) or (other.body if other else _body_in(spec) or usual)
    if spec.lower() in PLANETS:
        if body != SUN:
            whose = "the Earth's" if spec.lower() == "earth" else f"{spec.title()}'s"
            raise InputError(f"{spec.lower()} is {whose} own orbit about the Sun, not an orbit about {body}")
        dated = carried and other and other.epoch
        return planet(spec, epoch or dated or None)
    if spec.lower() == "geo":
        return _on_the_equator(replace(geostationary(body), epoch=epoch), other)
    values = values_of_one_orbit(spec)
    require_its_body(spec, values, body, options)
    return _from_values(spec, values, body, epoch if getattr(options, "epoch_is_given", True) else None)


def require_its_body(spec: str, values: dict[str, Typed], body: Body, options: argparse.Namespace) -> None:
    """What is typed must fit the body that it turns out to be about."""
    chosen = chosen_body(options)
    if "body" in values and body_named(values["body"].text) != body:
        raise InputError(f"{spec!r} is about {body_named(values['body'].text)}, and the rest about {body}")
    if body == SUN and not (chosen or "body" in values) and not values.keys().isdisjoint(("h", "hp", "ha")):
        raise InputError(
            f"{spec!r} would be an altitude above the Sun, which the other orbit is about: write earth "
            "for the Earth's own orbit, or a radius such as a=1au, or add --body sun if the altitude is meant"
        )


def require_equator(ends: Mapping[str, AnyEnd]) -> None:
    """An end with no frame is in that of the other, and i=sso counts from the body's equator."""
    shared = next(filter(None, (getattr(end, "frame", "") for end in ends.values())), "")
    for spec, end in ends.items():
        frame = getattr(end, "frame", "") or shared
        equatorial = frame != ECLIPTIC if end.body == EARTH else frame in ("", "MCI")
        if equatorial or "=" not in spec or file_reference(spec) or is_asymptote(spec):
            continue
        if is_sun_synchronous(keys_and_values(spec)):
            raise InputError(f"i=sso counts from the equator of {end.body}, but {spec!r} would be in {frame}")


def inertial_frame(text: str) -> str:
    if text and not is_inertial(usual_name(text)):
        raise InputError(f"frame={text} is not known to be inertial: use EME2000, TEME or {ECLIPTIC}")
    return usual_name(text)


def radii_about(spec: str, body: Body | None) -> tuple[Body, float, float] | None:
    """A typed orbit's body, periapsis and apoapsis. None if it names no body, and none is given."""
    values = values_of_one_orbit(spec)
    if unused := values.keys() - {*SIZE_KEYS, "e", "body"}:
        raise InputError(
            f"a parking orbit's plane is free, so {spec!r} can do without {', '.join(sorted(unused))}"
        )
    body = body_named(values["body"].text) if "body" in values else body
    if body is None:
        return None
    orbit = _from_values(spec, values, body, None)
    return (
        body,
        max(orbit.periapsis, body.radius * math.isclose(orbit.periapsis, body.radius)),
        orbit.apoapsis,
    )


def typed_radius(name: str, text: str, body: Body) -> float:
    """That of a circle, which may be given as a number, as geo, or as an orbit such as h=300."""
    if text.lower() == "geo":
        return geostationary(body).a
    if "=" not in text:
        return checks.positive(name, quantity("a", text, name))
    values = values_of_one_orbit(text)
    if unused := sorted(values.keys() - {*SIZE_KEYS, "e"}):
        raise InputError(f"{name} is a circle's size, with no {unused[0]}: for whole orbits, use transfer")
    circle = _from_values(text, values, body, None)
    if circle.e:
        raise InputError(f"{name} must be a circle, and {text} has e = {circle.e:.6g}: use transfer")
    return circle.a


def geostationary(body: Body) -> Orbit:
    if body != EARTH:
        raise InputError(f"geo is an orbit about Earth, not about {body}")
    return Orbit.from_elements((EARTH.mu * (_SIDEREAL_DAY / math.tau) ** 2) ** (1 / 3), name="GEO")


def quantity(key: str, text: str, name: str = "", unit: str = "") -> float:
    """A typed value in km or degrees. `name` is what an error calls it, if not by its key."""
    digits, unit = split_unit(key, text, unit)
    return checks.number(name or key, digits) * scale(key, unit)


def _on_the_equator(geo: Orbit, other: Orbit | None) -> Orbit:
    """The equator moves by 20″ a year. With no date to go by, it is that of J2000."""
    if other and frame_of(other).name in _EQUATORIAL and other.frame_epoch in (None, other.epoch):
        return replace(geo, frame=other.frame, frame_epoch=frame_of(other).epoch)
    date = geo.epoch or (other.epoch if other else None)
    return replace(geo, frame="TOD" if date else "EME2000", frame_epoch=None if geo.epoch else date)


def _body_in(spec: str) -> Body | None:
    if spec.lower() in (*PLANETS, "geo"):
        return None if spec.lower() == "geo" else SUN
    return own_body(values_of_one_orbit(spec))


def own_body(values: dict[str, Typed]) -> Body | None:
    """The body that typed elements name, or the Sun if they are in au."""
    if "body" in values:
        return body_named(values["body"].text)
    return SUN if any(split_unit(key, *values[key])[1] == "au" for key in values.keys() & SIZE_KEYS) else None


def _from_values(spec: str, values: dict[str, Typed], body: Body, epoch: datetime | None) -> Orbit:
    def value(key: str) -> float:
        return quantity(key, values[key].text, unit=values[key].unit) if key in values else 0.0

    if values.keys() & {*SIZE_KEYS, "e"} not in _SIZES:
        one_apsis = len(values.keys() & {*SIZE_KEYS, "e"}) == 1 and "e" not in values
        hint = (
            ". In the transfer command, the other apsis may be free, as in hp=50,ha=any" if one_apsis else ""
        )
        raise InputError(f"{spec!r} must give its size once: as a (with e), rp and ra, hp and ha, or h{hint}")
    if "nu" in values and "ma" in values:
        raise InputError(f"{spec!r} gives its anomaly twice: keep nu or ma")
    a, e = size_and_shape(values, value, body)
    anomaly = true_anomaly_deg(value("ma"), e) if "ma" in values else value("nu") if "nu" in values else None
    name, frame, date = (values.get(key, Typed("")) for key in ("name", "frame", "epoch"))
    return Orbit.from_elements(
        a,
        e,
        sun_synchronous_deg(a, e, body) if is_sun_synchronous(values) else value("i"),
        *map(value, ANGLE_KEYS[1:]),
        body=body,
        name=name.text,
        epoch=as_epoch(f"{date.text} {date.unit}") if date.text else epoch,
        true_anomaly_deg=anomaly,
        frame=inertial_frame(frame.text),
    )
