"""Rotations as unit quaternions, with the real part first."""

from ..jit import branchless, inline_kernel
from .scalar import cos, cos_sin_deg, sin
from .vectors import Vector, combine, cross

Quaternion = tuple[float, float, float, float]


@inline_kernel
def node_axes(i_deg: float, raan_deg: float) -> Quaternion:
    """The axes that have x along an orbit's ascending node, and z along its angular momentum."""
    (cos_i, sin_i), (cos_raan, sin_raan) = cos_sin_deg(i_deg / 2), cos_sin_deg(raan_deg / 2)
    return cos_raan * cos_i, cos_raan * sin_i, sin_raan * sin_i, sin_raan * cos_i


@branchless
def about_pole(angle: float) -> Quaternion:
    return cos(angle / 2), 0.0, 0.0, sin(angle / 2)


@branchless
def inverse(q: Quaternion) -> Quaternion:
    return q[0], -q[1], -q[2], -q[3]


@branchless
def product(p: Quaternion, q: Quaternion) -> Quaternion:
    """The rotation q, and then p."""
    (a, b, c, d), (w, x, y, z) = p, q
    return (
        a * w - b * x - c * y - d * z,
        a * x + b * w + c * z - d * y,
        a * y - b * z + c * w + d * x,
        a * z + b * y - c * x + d * w,
    )


@branchless
def rotated(q: Quaternion, vector: Vector) -> Vector:
    axis = q[1], q[2], q[3]
    return combine(1.0, vector, 2.0, cross(axis, combine(1.0, cross(axis, vector), q[0], vector)))
