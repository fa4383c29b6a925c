"""Three-vectors as tuples, which cost kernels no allocation."""

from ..jit import branchless, kernel
from .scalar import Array, cos_sin_deg, sqrt

Vector = tuple[float, float, float]


@branchless
def as_vector(values: Array) -> Vector:
    return values[0], values[1], values[2]


@branchless
def store(vector: Vector, row: Array) -> None:
    row[0], row[1], row[2] = vector


@branchless
def dot(u: Vector, v: Vector) -> float:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


@branchless
def cross(u: Vector, v: Vector) -> Vector:
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]


@branchless
def norm(u: Vector) -> float:
    return sqrt(dot(u, u))


@branchless
def scaled(a: float, u: Vector) -> Vector:
    return a * u[0], a * u[1], a * u[2]


@branchless
def unit(u: Vector) -> Vector:
    return scaled(1 / norm(u), u)


@branchless
def combine(a: float, u: Vector, b: float, v: Vector) -> Vector:
    """a·u + b·v."""
    return a * u[0] + b * v[0], a * u[1] + b * v[1], a * u[2] + b * v[2]


@kernel
def perifocal_axes(i_deg: float, raan_deg: float, argp_deg: float) -> tuple[Vector, Vector]:
    """The unit vectors to periapsis and along the angular momentum."""
    cos_i, sin_i = cos_sin_deg(i_deg)
    cos_raan, sin_raan = cos_sin_deg(raan_deg)
    cos_argp, sin_argp = cos_sin_deg(argp_deg)
    node = (cos_raan, sin_raan, 0.0)
    normal = (sin_i * sin_raan, -sin_i * cos_raan, cos_i)
    return combine(cos_argp, node, sin_argp, cross(normal, node)), normal
