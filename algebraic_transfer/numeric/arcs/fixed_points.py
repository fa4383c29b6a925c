"""The cheapest arc between two states, in the caller's axes."""

import math

from ..compile import inline_kernel, kernel
from ..scalar import Array
from ..vectors import Vector, as_vector, combine, cross, dot, norm, unit
from .cheapest import cheapest_arc
from .chord import Chord, l_of, speeds_of

# Two points this few radians from a line through the centre are on it, and do not fix a plane.
IN_LINE = 1e-10


@inline_kernel
def _parts(velocity: Vector, outward: Vector, normal: Vector) -> Vector:
    return dot(velocity, outward), dot(velocity, cross(normal, outward)), dot(velocity, normal)


@inline_kernel
def plane_through(u0: Vector, u1: Vector) -> Vector:
    """The normal about which u1 is less than 180° on from u0, sound even when they are nearly in line."""
    return unit(cross(u0, combine(1.0, u1, -1.0 if dot(u0, u1) > 0 else 1.0, u0)))


@inline_kernel
def chord_between(
    u0: Vector, k0: float, w0: Vector, u1: Vector, k1: float, w1: Vector, normal: Vector
) -> Chord:
    c, s = norm(combine(0.5, u0, 0.5, u1)), norm(combine(0.5, u0, -0.5, u1))
    return Chord(k0, k1, c, s, *_parts(w0, u0, normal), *_parts(w1, u1, normal))


@inline_kernel
def end_velocities(
    chord: Chord, l: float, sy: float, u0: Vector, u1: Vector, normal: Vector
) -> tuple[Vector, Vector]:
    radial0, transverse0, radial1, transverse1 = speeds_of(chord, l, sy)
    return combine(radial0, u0, transverse0, cross(normal, u0)), combine(
        radial1, u1, transverse1, cross(normal, u1)
    )


@kernel
def point_to_point_search(
    departures: Array, arrivals: Array, squares: bool, costs: Array, arc: Array
) -> bool:
    """Fill costs[i, j] for each (position, velocity) of `departures` and `arrivals`, for mu = 1.

    Points in line with the centre get NaN. `arc` receives the last arc's end velocities, and the result is
    whether that arc is the limit through infinity.
    """
    limit = False
    for i in range(len(departures)):
        for j in range(len(arrivals)):
            r0, r1 = as_vector(departures[i, 0]), as_vector(arrivals[j, 0])
            w0, w1 = as_vector(departures[i, 1]), as_vector(arrivals[j, 1])
            u0, u1 = unit(r0), unit(r1)
            normal = plane_through(u0, u1)
            chord = chord_between(u0, 1 / norm(r0), w0, u1, 1 / norm(r1), w1, normal)
            if not min(chord.c, chord.s) > IN_LINE:
                costs[i, j] = math.nan
                continue
            costs[i, j], sy, sense, limit = cheapest_arc(chord, squares)
            leaving, arriving = end_velocities(chord, l_of(chord, sy, sense), sy, u0, u1, normal)
            for axis in range(3):
                arc[0, axis], arc[1, axis] = leaving[axis], arriving[axis]
    return limit
