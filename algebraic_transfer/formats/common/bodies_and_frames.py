"""Bodies and frames as files name them."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...core.body import BODIES, Body, body_named
from ...core.frames import ECLIPTIC, is_inertial, usual_name
from ...errors import InputError
from .records import RefusalError

_TURNING = re.compile(
    r"ITR[FS].*|GRC|TDR|EFG|ECE?F|ECR|PEF|GTOD|TIRS|WGS.?84|IAU_\w+|.*FIXED.*|MOON_(?:ME|PA).*"
)
# GMAT names a coordinate system by its origin and its axes, as in EarthMJ2000Eq.
_WITH_ORIGIN = re.compile(rf"(?i)({'|'.join(BODIES)}|luna)(MJ2000E[qc]|ICRF|TEME|[TM]ODEq)")
# These have no moon that moves their barycentre by so much as a metre.
_OWN_BARYCENTRE = re.compile(r"(mercury|venus|mars)[ _]barycent(?:er|re)")


class Axes(NamedTuple):
    """A frame's usual name, and its origin if the name gave one."""

    frame: str
    origin: str = ""


@lru_cache(maxsize=256)
def frame_named(name: str) -> Axes:
    """An inertial frame. Any other is an error."""
    parts = _WITH_ORIGIN.fullmatch(name)
    frame = usual_name(parts[2] if parts else name)
    if _TURNING.fullmatch(frame):
        raise RefusalError(
            f"the frame {name} is Earth-fixed or body-fixed, and turns with the body: "
            "export the orbit in an inertial frame, such as EME2000, GCRF or TEME"
        )
    if not is_inertial(frame):
        raise InputError(
            f"the frame {name[:60]!r} is not known to be inertial: "
            f"use EME2000, GCRF, ICRF, TEME, TOD, MOD or {ECLIPTIC}"
        )
    return Axes(frame, parts[1] if parts else "")


@lru_cache(maxsize=256)
def centre_named(name: str, mu: float | None = None) -> Body:
    """A built-in body, or else a point mass if the file gives its `mu`."""
    plain = _OWN_BARYCENTRE.sub(r"\1", name.lower())
    plain = "moon" if plain == "luna" else plain
    if plain not in BODIES and mu is not None:
        return Body(mu, name=name.title())
    if "barycent" in plain or plain in ("ssb", "emb"):
        raise InputError(f"it is about the {name[:40]}, which is no body: export it about a body's centre")
    return body_named(plain if plain in BODIES else name[:40])
