"""The cheapest arc between two states, in the caller's axes."""

from ...jit import branchless, entry_kernel
from ..scalar import Array
from ..vectors import Vector, as_vector, combine, cross, dot, norm, store, unit
from .cheapest import cheapest_arc
from .chord import Chord, l_of, speeds_of

# Two points this few radians from a line through the centre are on it, and do not fix a plane.
IN_LINE = 1e-10


@branchless
def _parts(velocity: Vector, outward: Vector, normal: Vector) -> Vector:
    return dot(velocity, outward), dot(velocity, cross(normal, outward)), dot(velocity, normal)


@branchless
def plane_through(u0: Vector, u1: Vector) -> Vector:
    """The normal about which u1 is less than 180° on from u0, accurate even when they are nearly in line."""
    return unit(cross(u0, combine(1.0, u1, -1.0 if dot(u0, u1) > 0 else 1.0, u0)))


@branchless
def chord_between(
    u0: Vector, k0: float, w0: Vector, u1: Vector, k1: float, w1: Vector, normal: Vector
) -> Chord:
    c, s = norm(combine(0.5, u0, 0.5, u1)), norm(combine(0.5, u0, -0.5, u1))
    return Chord(k0, k1, c, s, *_parts(w0, u0, normal), *_parts(w1, u1, normal))


@branchless
def end_velocities(
    chord: Chord, l: float, sy: float, u0: Vector, u1: Vector, normal: Vector
) -> tuple[Vector, Vector]:
    radial0, transverse0, radial1, transverse1 = speeds_of(chord, l, sy)
    return combine(radial0, u0, transverse0, cross(normal, u0)), combine(
        radial1, u1, transverse1, cross(normal, u1)
    )


@entry_kernel(python_seconds=0.003, compile_seconds=2)
def point_to_point_search(states: Array, squares: bool, arc: Array) -> bool:
    """Between two rows of (position, velocity) that are not in line with the centre, for mu = 1.

    `arc` receives the end velocities, and the result is whether it is the limit through infinity.
    """
    r0, w0, r1, w1 = (
        as_vector(states[0, 0]),
        as_vector(states[0, 1]),
        as_vector(states[1, 0]),
        as_vector(states[1, 1]),
    )
    u0, u1 = unit(r0), unit(r1)
    normal = plane_through(u0, u1)
    chord = chord_between(u0, 1 / norm(r0), w0, u1, 1 / norm(r1), w1, normal)
    _, sy, sense, limit = cheapest_arc(chord, squares)
    leaving, arriving = end_velocities(chord, l_of(chord, sy, sense), sy, u0, u1, normal)
    store(leaving, arc[0])
    store(arriving, arc[1])
    return limit
