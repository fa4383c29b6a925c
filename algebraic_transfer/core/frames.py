"""Reference frames: their names, and the rotations that bring orbits into one of them.

Every rotation is from the axes of the ICRF, and comes from ERFA's IAU 2006/2000A models. An orbit with no
frame shares the axes of whichever orbit it meets.
"""

import math
import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, warn
from ..numeric.scalar import Array
from .body import EARTH, SAME_PLANET, SUN, Body
from .epochs import julian_date

ECLIPTIC = "ECLIPJ2000"
OF_DATE = ("TEME", "TOD", "MOD", "CIRS")

# JPL's ecliptic is the ICRF turned about x by this angle, as each Horizons table states.
_OBLIQUITY = math.radians(84_381.448 / 3600)
_ICRF = re.compile(r"[GI]CR[FS]\d*")
# These do not turn with the body, but either their names do not fix their axes, or ERFA has no model of them.
_OTHER_INERTIAL = re.compile(r"MCI|ECI|B1950|M50|FK[45]|(?:TOD|MOD)_\w+|\w+_INERTIAL")
_SYNONYMS = {
    spelling: name
    for name, spellings in {
        "EME2000": "EME2000 J2000 J20000 EMEJ2000 MJ2000EQ EARTHMJ2000EQ",
        ECLIPTIC: "ECLIPJ2000 ECLIPTIC J2000ECLIPTIC ECLIPTICJ2000 ECLIPTICOFJ20000 MJ2000EC",
        "TEME": "TEMEOFDATE",
        "TOD": "TODEARTH TODEQ TRUEOFDATE",
        "MOD": "MODEARTH MODEQ MEANOFDATE",
    }.items()
    for spelling in spellings.split()
}


class Frame(NamedTuple):
    """A frame's usual name, and for a frame of date, that date if it is known."""

    name: str = ""
    epoch: datetime | None = None


@lru_cache(maxsize=256)
def usual_name(name: str) -> str:
    return _SYNONYMS.get(re.sub(r"[\W_]", "", name.upper()), name.upper())


def frame_at(name: str, epoch: datetime | None) -> Frame:
    name = usual_name(name)
    return Frame(name, epoch if name in OF_DATE else None)


def frame_of(holder: Any) -> Frame:
    """The frame of an Orbit or of a Catalog."""
    return frame_at(holder.frame, holder.frame_epoch or holder.epoch)


def is_fixed(name: str) -> bool:
    """Whether this is a frame that can be rotated without a date."""
    return name in ("EME2000", ECLIPTIC) or bool(_ICRF.fullmatch(name))


def is_inertial(name: str) -> bool:
    return is_fixed(name) or name in OF_DATE or bool(_OTHER_INERTIAL.fullmatch(name))


def common_frame(frames: Iterable[Frame], body: Body) -> Frame:
    """The frame in which these meet: the first that has a name, and a date if it needs one."""
    distinct = dict.fromkeys(frames)
    named = [frame for frame in distinct if frame.name]
    chosen = min(named, key=lambda frame: frame.name in OF_DATE and not frame.epoch, default=Frame())
    # Elements about the Sun are nearly always ecliptic, and those about any other body nearly never.
    if Frame() in distinct and is_fixed(chosen.name) and (chosen.name == ECLIPTIC) != (body == SUN):
        warn(
            f"an orbit with no frame is taken to be in {chosen.name} like the other, which is unusual "
            f"about {body}: give it a frame, such as {ECLIPTIC if body == SUN else 'EME2000'}"
        )
    return chosen


def rotation(source: Frame, target: Frame, body: Body) -> Array | None:
    """The matrix that takes a vector from one frame to another. None if the axes are one."""
    if not (source.name and target.name) or (_ICRF.fullmatch(source.name) and _ICRF.fullmatch(target.name)):
        return None
    if source.name == target.name and (
        source.epoch == target.epoch or not (source.epoch and target.epoch) or _is_foreign(source, body)
    ):
        return None
    for frame in (source, target):
        if obstacle := _obstacle(frame, body):
            raise InputError(f"an orbit in {source.name} cannot be rotated into {target.name}: {obstacle}")
    return _from_icrf(target) @ _from_icrf(source).T


def rotated_elements(
    elements: Array, frames: Sequence[Frame], which: ArrayLike, target: Frame, body: Body
) -> Array:
    """Rows of elements in the target frame, where row k was in `frames[which[k]]`."""
    matrices = [rotation(frame, target, body) for frame in frames]
    turns = np.array([matrix is not None for matrix in matrices])
    if not turns.any():
        return elements
    index = np.broadcast_to(np.asarray(which), elements.shape[:-1])
    stack = np.array([np.eye(3) if matrix is None else matrix for matrix in matrices])
    result, moving = elements.copy(), turns[index]
    result[moving, 2:] = rotated_angles(elements[moving, 2:], stack[index[moving]])
    return result


def _is_foreign(frame: Frame, body: Body) -> bool:
    """About another body, some programs mean its own equator by these names, and some the Earth's."""
    return frame.name in ("TOD", "MOD") and body.name not in ("Earth", "")


def _obstacle(frame: Frame, body: Body) -> str:
    remedy = f"give both in one frame, or in ICRF, GCRF, EME2000 or {ECLIPTIC}"
    if _is_foreign(frame, body):
        return f"about {body}, {frame.name} may mean either body's equator; {remedy}"
    if frame.name in OF_DATE:
        return "" if frame.epoch else f"{frame.name} moves with the date, so give its orbit an epoch"
    return "" if is_fixed(frame.name) else f"the axes of {frame.name} are not known; {remedy}"


@lru_cache(maxsize=64)
def _from_icrf(frame: Frame) -> Array:
    import erfa

    matrix: Array = np.eye(3)
    if frame.name == ECLIPTIC:
        matrix = erfa.rx(_OBLIQUITY, matrix)
    elif frame.name == "EME2000":
        matrix = erfa.bp06(erfa.DJ00, 0.0)[0]
    elif frame.name in OF_DATE and frame.epoch:
        date = julian_date(frame.epoch)  # UTC serves for TT and UT1: a minute turns these axes by 0.0002″
        matrix = {"MOD": erfa.pmat06, "TOD": erfa.pnm06a}.get(frame.name, erfa.c2i06a)(*date)
        if frame.name == "TEME":  # the frame that the mean sidereal time of 1982 turns into the Earth's
            matrix = erfa.rz(erfa.era00(*date) - erfa.gmst82(*date), matrix)
    return matrix


def perifocal_vectors(angles_deg: Array) -> tuple[Array, Array]:
    """For rows (i, raan, argp), the unit vectors to periapsis and along the angular momentum."""
    cos_i, cos_raan, cos_argp = np.cos(np.radians(angles_deg)).T
    sin_i, sin_raan, sin_argp = np.sin(np.radians(angles_deg)).T
    node = np.stack([cos_raan, sin_raan, np.zeros_like(cos_i)], axis=1)
    normal = np.stack([sin_i * sin_raan, -sin_i * cos_raan, cos_i], axis=1)
    return cos_argp[:, None] * node + sin_argp[:, None] * np.cross(normal, node), normal


def rotated_angles(angles_deg: Array, matrices: Array) -> Array:
    """Rows (i, raan, argp) after a rotation. Periapsis turns with the rest, so anomalies stay as they are."""
    return angles_of(*((matrices @ vector[..., None])[..., 0] for vector in perifocal_vectors(angles_deg)))


def angles_of(periapsis: Array, normal: Array) -> Array:
    """The inverse of `perifocal_vectors`. `periapsis` may have any length."""
    i = np.arctan2(np.hypot(normal[:, 0], normal[:, 1]), normal[:, 2])
    raan = np.arctan2(normal[:, 0], -normal[:, 1])
    node = np.stack([np.cos(raan), np.sin(raan), np.zeros_like(raan)], axis=1)
    argp = np.arctan2(np.vecdot(periapsis, np.cross(normal, node)), np.vecdot(periapsis, node))
    result: Array = np.degrees(np.stack([i, raan, argp], axis=1)) % 360 % 360
    return result


def equatorial_frame(frame: Frame, epoch: datetime | None, body: Body) -> Frame:
    """The frame to use in place of one, so that z is the body's pole. An orbit with no frame is in it."""
    of_the_earth = is_fixed(frame.name) or frame.name in ("TEME", "CIRS")
    if math.isclose(body.mu, EARTH.mu, rel_tol=SAME_PLANET):
        if is_fixed(frame.name) and epoch:
            return Frame("TOD", epoch)
        return Frame("EME2000") if frame.name == ECLIPTIC else frame
    if of_the_earth:
        raise InputError(
            f"drift is about the pole of {body}, which is not the z axis of {frame.name}: "
            "give elements on that body's equator, with no frame, or for launch dates use rendezvous"
        )
    return frame
