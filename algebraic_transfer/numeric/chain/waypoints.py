"""Seeds for three burns: choose where the middle burn is, and join that point to both orbits.

The points lie in each orbit's plane and between the planes, at radii from below the orbits out to the limit.
So they include bi-elliptic transfers along any axis, and plane changes at either node.
"""

import math

import numpy as np

from ..arcs.chord import allowed, relax, size_of
from ..arcs.fixed_points import chord_between, end_velocities, plane_through
from ..compile import inline_kernel, kernel
from ..scalar import Array, copysign, sqrt
from ..two_burn.geometry import Band, Pair, eccentricity_of, turned
from ..two_burn.rings import ring, ring_within
from ..vectors import Vector, as_vector, combine, norm, scaled, unit
from .flight import last_axes, state_at, vectors_of

_SIDE = 8  # burn points on each half of an end orbit
_ROUND = 8  # directions in each plane
DIRECTIONS = 2 + 3 * _ROUND
RADII = 7
# With no limit, the farthest middle burn is this many times farther out than the orbits.
_FAR = 300.0


@inline_kernel
def store(vector: Vector, row: Array) -> None:
    row[0], row[1], row[2] = vector


@inline_kernel
def direction_on(pair: Pair, last: bool, halves: Array, n: int) -> Vector:
    x, y = turned((halves[0, n], halves[1, n]), (halves[0, n], halves[1, n]))
    return combine(x, (1.0, 0.0, 0.0), y, last_axes(pair)[0] if last else (0.0, 1.0, 0.0))


@kernel
def waypoint_seeds(pair: Pair, band: Band, costs: Array, seeds: Array) -> None:
    """For each direction and radius, the cost of the best seed, and its route for `chain_through`."""
    ends, halves = np.empty((2, 2, 2 * _SIDE)), np.empty((2, 2, _ROUND))
    for end, orbit in enumerate((pair.first, pair.last)):
        ring_within(orbit, band, _SIDE, ends[end])
        ring(orbit, _ROUND, 0.0, halves[end])
    legs = np.empty((2, 2 * _SIDE, 4, 3))
    for d in range(DIRECTIONS):
        outward = _direction(pair, halves, d)
        for r in range(RADII):
            k = _inverse_radius(pair, band, outward, r)
            costs[d, r] = math.inf
            if r and k == _inverse_radius(pair, band, outward, r - 1):
                continue
            for end in range(2):
                for n in range(2 * _SIDE):
                    _leg(
                        pair,
                        end == 1,
                        direction_on(pair, end == 1, ends[end], n),
                        outward,
                        k,
                        band,
                        legs[end, n],
                    )
            costs[d, r] = _join(legs, outward, seeds[d, r])


@kernel
def _direction(pair: Pair, halves: Array, n: int) -> Vector:
    plane, place = divmod(n, _ROUND)
    if plane == 3:
        return (1.0 if place else -1.0), 0.0, 0.0
    if plane < 2:
        return direction_on(pair, plane == 1, halves[plane], place)
    x, y, _ = direction_on(pair, False, halves[0], place)
    return unit(combine(1.0, (x + 0.3 * y, 0.0, 0.0), y - 0.3 * x, (0.0, pair.cos_tilt, pair.sin_tilt)))


@kernel
def _inverse_radius(pair: Pair, band: Band, outward: Vector, rung: int) -> float:
    """From a little below the lower orbit, through both, and out to the limit."""
    k0, k1 = state_at(*vectors_of(pair, False), outward)[0], state_at(*vectors_of(pair, True), outward)[0]
    inner, outer = max(k0, k1), min(k0, k1)
    highest = min(
        pair.first[0] ** 2 * (1 - eccentricity_of(pair.first)),
        pair.last[0] ** 2 * (1 - eccentricity_of(pair.last)),
    )
    farthest = band[0] if band[0] > 0 else highest / _FAR
    beyond = min(farthest / outer, 1.0)
    ladder = (
        inner * sqrt(inner / outer),
        inner,
        sqrt(inner * outer),
        outer,
        outer * beyond**0.15,
        outer * beyond**0.45,
        farthest,
    )
    return min(max(ladder[rung], band[0]), band[1])


@kernel
def _leg(pair: Pair, last: bool, start: Vector, outward: Vector, k: float, band: Band, leg: Array) -> None:
    """The least burn on an end orbit that reaches the middle point. The last leg is flown backwards.

    Writes the burn's direction from the centre, its impulse, the velocity at the middle point, and its size.
    """
    l, s = vectors_of(pair, last)
    way = -1.0 if last else 1.0
    k0, velocity = state_at(l, s, start)
    velocity, normal = scaled(way, velocity), plane_through(start, outward)
    # A large velocity off the plane at the far end takes that end's burn out of the balance.
    chord = chord_between(start, k0, velocity, outward, k, scaled(1e6, normal), normal)
    sense = copysign(1.0, chord[5])
    sy = 0.0
    size = size_of(chord, sy, sense)
    for _step in range(3):
        size, sy, _ = relax(chord, (size, sy, 1 / size, 1 / chord[3]))
    low, high = allowed(chord, sense, band[0], band[1])
    sy = min(max(sy, low), high)
    size = size_of(chord, sy, sense)
    leaving, arriving = end_velocities(chord, size, sy, start, outward, normal)
    impulse = combine(way, leaving, -way, velocity)
    store(start, leg[0])
    store(impulse, leg[1])
    store(scaled(way, arriving), leg[2])
    leg[3, 0] = norm(impulse)


@kernel
def _join(legs: Array, outward: Vector, seed: Array) -> float:
    best, first, last = math.inf, 0, 0
    for i in range(legs.shape[1]):
        for j in range(legs.shape[1]):
            outer_burns = legs[0, i, 3, 0] + legs[1, j, 3, 0]
            if outer_burns < best:
                x, y, z = (
                    legs[1, j, 2, 0] - legs[0, i, 2, 0],
                    legs[1, j, 2, 1] - legs[0, i, 2, 1],
                    legs[1, j, 2, 2] - legs[0, i, 2, 2],
                )
                cost = outer_burns + norm((x, y, z))
                if cost < best:
                    best, first, last = cost, i, j
    store(as_vector(legs[0, first, 0]), seed[0])
    store(as_vector(legs[0, first, 1]), seed[1])
    store(outward, seed[2])
    store(combine(1.0, as_vector(legs[1, last, 2]), -1.0, as_vector(legs[0, first, 2])), seed[3])
    store(as_vector(legs[1, last, 0]), seed[4])
    return best
