"""Angles as points of the unit circle, so that the search needs no trigonometry."""

from typing import NamedTuple

from ...jit import branchless
from ..scalar import atan2, copysign, cos, sin, sqrt


class Angle(NamedTuple):
    cos: float
    sin: float


ZERO, HALF_REVOLUTION = Angle(1.0, 0.0), Angle(-1.0, 0.0)


@branchless
def from_radians(radians: float) -> Angle:
    return Angle(cos(radians), sin(radians))


@branchless
def in_radians(angle: Angle) -> float:
    return atan2(angle.sin, angle.cos)


@branchless
def towards(x: float, y: float) -> Angle:
    inverse = 1 / sqrt(x * x + y * y)
    return Angle(x * inverse, y * inverse)


@branchless
def plus(a: Angle, b: Angle) -> Angle:
    return Angle(a.cos * b.cos - a.sin * b.sin, a.sin * b.cos + a.cos * b.sin)


@branchless
def minus(a: Angle, b: Angle) -> Angle:
    return Angle(a.cos * b.cos + a.sin * b.sin, a.sin * b.cos - a.cos * b.sin)


@branchless
def halved(angle: Angle) -> Angle:
    """Half of an angle in [0, 360°)."""
    x, y = angle
    return towards(y, 1 - x) if x < 0 else towards(copysign(1 + x, y), abs(y))


@branchless
def advanced(angle: Angle, radians: float) -> Angle:
    """The sum, to second order in `radians`."""
    inverse = 1 / (4 + radians * radians)
    return plus(angle, Angle((4 - radians * radians) * inverse, 4 * radians * inverse))
