"""The ends that only `transfer` takes, as they are typed: a set of orbits, and an asymptote."""

import argparse
import math
from collections.abc import Sequence

from ..core import checks
from ..core.asymptote import Asymptote
from ..core.body import EARTH, Body, body_named
from ..core.ends import AnyEnd
from ..core.orbit_set import Element, OrbitSet
from ..core.planets import PLANETS
from ..core.sun_synchronous import sun_synchronous_deg
from ..core.vocabulary import ANGLE, SIZE_KEYS, SPEED, Units, radius_of, split_unit
from ..errors import InputError, suggestion, warn
from .options import chosen_body
from .orbit_spec import (
    file_reference,
    inertial_frame,
    own_body,
    quantity,
    read_specs,
    require_equator,
    require_its_body,
)
from .typed_values import (
    ANGLE_KEYS,
    ASYMPTOTE_KEYS,
    Typed,
    is_asymptote,
    is_set,
    is_sun_synchronous,
    keys_and_values,
)

END_HELP = """
FROM or TO may also be a set of orbits, of which the cheapest is chosen, or an asymptote:
  h=700,i=sso,raan=any                 any element may be `any`
  hp=500..600,ha=500..600,i=51..52     or a range
  c3=9,dla=28.8,rla=any                as TO an escape, and as FROM a capture; or vinf=3, in km/s

dla and rla are the declination and the right ascension of the motion at infinity. Left out, they are free.
"""

_ELEMENT_OF = {"a": "a", "h": "a", "rp": "periapsis", "hp": "periapsis", "ra": "apoapsis", "ha": "apoapsis"}


def read_ends(specs: Sequence[str], options: argparse.Namespace, carried: bool) -> list[AnyEnd]:
    """As `read_specs`, with sets and asymptotes too."""
    typed = [spec for spec in specs if not file_reference(spec)]
    sets, asymptotes = list(filter(is_set, typed)), list(filter(is_asymptote, typed))
    bodies = [own_body(keys_and_values(spec)) for spec in sets] + [_named_body(spec) for spec in asymptotes]
    named = next(filter(None, bodies), EARTH)
    plain = [spec for spec in specs if spec not in sets + asymptotes]
    ends = dict[str, AnyEnd](zip(plain, read_specs(plain, options, carried, named), strict=True))
    body = ends[plain[0]].body if plain else chosen_body(options) or named
    ends |= {spec: _typed_set(spec, body, options) for spec in sets}
    ends |= {spec: _typed_asymptote(spec, body) for spec in asymptotes}
    require_equator(ends)
    if asymptotes and plain and plain[0].lower() in PLANETS and not (chosen_body(options) or any(bodies)):
        warn(
            f"{plain[0]} is an orbit about the Sun, so the asymptote is that of the solar system: for one at "
            f"the planet, give a parking orbit, as in h=300,body={plain[0].lower()}"
        )
    return [ends[spec] for spec in specs]


def omitted_angles(spec: str) -> list[str]:
    """The keys of the angles that are 0 only because a typed orbit, or a set, leaves them out."""
    if "=" not in spec or file_reference(spec) or is_asymptote(spec):
        return []
    return [key for key in ANGLE_KEYS if key not in keys_and_values(spec)]


def _typed_set(spec: str, body: Body, options: argparse.Namespace) -> OrbitSet:
    values = keys_and_values(spec)
    require_its_body(spec, values, body, options)
    if unused := sorted(values.keys() - {*SIZE_KEYS, "e", *ANGLE_KEYS, "body"}):
        raise InputError(
            f"{spec!r} is a set of orbits, so it has no {unused[0]}: the search chooses the burn points, and "
            "the frame and the epoch are those of the other end"
        )
    shape = _shape(spec, values, body)
    angles: dict[str, Element] = {}
    if is_sun_synchronous(values):
        angles["i_deg"] = _sun_synchronous(spec, OrbitSet(**shape, body=body))
    for key in ANGLE_KEYS:
        if f"{key}_deg" not in angles:
            angles[f"{key}_deg"] = _element(key, values.get(key, Typed("0")), body)
    return OrbitSet(**shape, **angles, body=body)


def _shape(spec: str, values: dict[str, Typed], body: Body) -> dict[str, Element]:
    """As for one orbit, `a` alone is a circle, and one apsis alone is not enough."""
    shape = {"e": _element("e", values["e"], body)} if "e" in values else {}
    for key in filter(values.__contains__, SIZE_KEYS):
        if _ELEMENT_OF[key] in shape:
            raise InputError(f"{spec!r} gives its {_ELEMENT_OF[key]} twice: keep one")
        shape[_ELEMENT_OF[key]] = _element(key, values[key], body)
    if "h" in values and shape.get("e", 0) != 0:
        raise InputError("h is the altitude of a circle: for an ellipse, give hp and ha")
    if "h" in values or shape.keys() == {"a"}:
        shape["e"] = 0.0
    if len(shape) < 2:
        raise InputError(
            f"{spec!r} must give its size: as a (with e), rp and ra, hp and ha, or h. Each may be any"
        )
    return shape


def _element(key: str, typed: Typed, body: Body) -> Element:
    if typed.text.lower() == "any":
        return None
    texts = [text.strip() for text in typed.text.split("..")]
    if len(texts) > 2 or not all(texts) or "..." in typed.text:
        raise InputError(
            f"{key}={typed.text} is not a range: write both of its ends, as in {key}=LEAST..MOST"
        )
    # A unit after the range, as in 1.2..1.5au, is that of both ends.
    unit = split_unit(key, texts[-1], typed.unit)[1]
    ends = [quantity(key, text, unit=split_unit(key, text, typed.unit)[1] or unit) for text in texts]
    if ends[0] > ends[-1] and key in SIZE_KEYS:  # said here, while they are still altitudes
        raise InputError(f"{key}={typed.text} is empty: swap its ends")
    least, most = (radius_of(key, x, body) if key in SIZE_KEYS else x for x in (ends[0], ends[-1]))
    return least, most


def _sun_synchronous(spec: str, orbits: OrbitSet) -> float:
    shapes = orbits._shapes
    if any(least != most for least, most in shapes):
        raise InputError(
            f"i=sso depends on the size and the shape, which {spec!r} leaves open: give i a range"
        )
    return sun_synchronous_deg(shapes.a[0], max(0.0, 1 - shapes.periapsis[0] / shapes.a[0]), orbits.body)


def _asymptote_values(spec: str) -> dict[str, str]:
    values, keys = dict[str, str](), (*ASYMPTOTE_KEYS, "body", "frame")
    for word, equals, text in (part.partition("=") for part in spec.split(",")):
        if not equals:
            raise InputError(f"{word!r} in {spec!r} is not key=value, as in c3=9,dla=28.8")
        if (key := word.strip().lower()) not in keys:
            hint = suggestion(key, keys)
            raise InputError(
                f"the asymptote {spec!r} has no key {word.strip()!r}{hint}: use {', '.join(keys)}"
            )
        if key in values:
            raise InputError(f"{key} is given twice in {spec!r}")
        values[key] = text.strip()
    return values


def _named_body(spec: str) -> Body | None:
    name = _asymptote_values(spec).get("body")
    return None if name is None else body_named(name)


def _typed_asymptote(spec: str, body: Body) -> Asymptote:
    values = _asymptote_values(spec)
    if (named := _named_body(spec) or body) != body:
        raise InputError(f"{spec!r} is about {named}, and the rest about {body}")
    if ("c3" in values) == ("vinf" in values):
        raise InputError(f"{spec!r} must give its speed once: as c3 in km^2/s^2, or as vinf in km/s")

    def number(key: str, units: Units) -> float:
        digits, unit = split_unit(key, values[key], "")
        if unit and unit not in units:
            raise InputError(f"{key} cannot be in {unit!r}: use {', '.join(units) or 'a plain number'}")
        return checks.number(key, digits) * units.get(unit, 1.0)

    if "c3" in values and number("c3", {}) < 0:
        raise InputError(f"c3={values['c3']} is an ellipse, which has no asymptote: give its elements")
    speed = (
        math.sqrt(number("c3", {})) if "c3" in values else checks.non_negative("vinf", number("vinf", SPEED))
    )
    ra_deg, dec_deg = (
        None if values.get(key, "any").lower() == "any" else number(key, ANGLE) for key in ("rla", "dla")
    )
    return Asymptote(speed, ra_deg, dec_deg, body=body, frame=inertial_frame(values.get("frame", "")))
