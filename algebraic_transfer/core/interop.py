"""Take the orbits of poliastro and its forks wherever ours are taken."""

import math
from dataclasses import replace
from typing import Any

from ..errors import InputError
from . import checks
from .asymptote import Asymptote
from .body import BODIES, SAME_PLANET, Body
from .orbit import Orbit, elliptic
from .orbit_set import OrbitSet

# The frames of poliastro's reference planes.
_PLANES = {"EARTH_EQUATOR": "ICRF", "EARTH_ECLIPTIC": "ECLIPJ2000"}
# Libraries that mean the same mu print it to at least seven digits.
_SAME_MU = 1e-6


def as_orbit(name: str, value: Any) -> Orbit:
    """An elliptic Orbit, from one of ours or from a poliastro-style one."""
    if isinstance(value, Orbit):
        return elliptic(value)
    refuse_open_end(name, value)
    if not all(hasattr(value, part) for part in ("r", "v", "attractor")):
        raise InputError(f"{name} must be an Orbit, such as Orbit.from_elements(7000), not {value!r}")
    frame = _PLANES.get(getattr(getattr(value, "plane", None), "name", ""), "")
    epoch = getattr(value, "epoch", None)
    return Orbit.from_state(value.r, value.v, body=_body_of(value.attractor), epoch=epoch, frame=frame)


def refuse_open_end(name: str, value: Any) -> None:
    if isinstance(value, OrbitSet | Asymptote):
        raise InputError(
            f"{name} cannot be an {type(value).__name__} here: only two_impulse and optimal_transfer take one"
        )


def _body_of(attractor: Any) -> Body:
    """Our body of that name if its mu is the same but for rounding, so that both kinds of orbit mix."""
    mu, name = checks.positive("mu", attractor.k, "km3/s2"), str(attractor.name)
    known = BODIES.get(name.lower())
    if known is None or not math.isclose(known.mu, mu, rel_tol=SAME_PLANET):
        return Body(mu, getattr(attractor, "R", 0.0), name=name)
    return known if math.isclose(known.mu, mu, rel_tol=_SAME_MU) else replace(known, mu=mu)
