"""Seeds for three burns: choose where the middle burn is, and join that waypoint to both orbits.

The waypoints lie in each orbit's plane and between the planes, at radii from below the orbits out to the
limit. So they include bi-elliptic transfers along any axis, and plane changes at either node.
"""

import math

import numpy as np

from ...jit import branchless, inline_kernel, kernel
from ..arcs.chord import Chord, RadiusLimits, l_of, relax, sy_within
from ..arcs.fixed_points import chord_between, end_velocities, plane_through
from ..scalar import Array, copysign, sqrt, squared
from ..two_burn.angles import plus
from ..two_burn.geometry import Pair, eccentricity_of, final_axes, state_at, vectors_of
from ..two_burn.sampling import sample_at, sample_orbit, sample_orbit_within
from ..vectors import Vector, as_vector, combine, norm, scaled, store, unit
from . import tuning

DIRECTIONS = 3 * tuning.DIRECTIONS_IN_A_PLANE + 2
RADII = 7
# A leg joins an end orbit to a waypoint. Its rows:
_DIRECTION, _IMPULSE, _VELOCITY, _COST, _LEG_ROWS = range(5)
# A far end that moves this fast across the plane has a burn that no arc changes, so only the near one counts.
_OUT_OF_REACH = 1e6


@kernel
def waypoint_seeds(pair: Pair, limits: RadiusLimits, costs: Array, seeds: Array) -> None:
    """For each direction and radius, the best seed through that waypoint, and its cost."""
    points = 2 * tuning.LEG_POINTS
    ends, planes = np.empty((2, 2, points)), np.empty((2, 2, tuning.DIRECTIONS_IN_A_PLANE))
    for end, orbit in enumerate((pair.initial, pair.final)):
        sample_orbit_within(orbit, limits, tuning.LEG_POINTS, ends[end])
        sample_orbit(orbit, tuning.DIRECTIONS_IN_A_PLANE, 0.0, planes[end])
    legs = np.empty((2, points, _LEG_ROWS, 3))
    for direction in range(DIRECTIONS):
        outward = _direction(pair, planes, direction)
        for level in range(RADII):
            k = _inverse_radius(pair, limits, outward, level)
            costs[direction, level] = math.inf
            if level and k == _inverse_radius(pair, limits, outward, level - 1):
                continue
            for end in range(2):
                for n in range(points):
                    start = _direction_on(pair, end == 1, ends[end], n)
                    _leg(pair, end == 1, start, outward, k, limits, legs[end, n])
            costs[direction, level] = _join(legs[0], legs[1], outward, seeds[direction, level])


@inline_kernel
def _direction_on(pair: Pair, final: bool, samples: Array, n: int) -> Vector:
    x, y = plus(sample_at(samples, n), sample_at(samples, n))
    side, _ = final_axes(pair)
    return combine(x, (1.0, 0.0, 0.0), y, side if final else (0.0, 1.0, 0.0))


@kernel
def _direction(pair: Pair, planes: Array, n: int) -> Vector:
    """Round the initial plane, the final one and the one midway; then the two nodes."""
    plane, index = divmod(n, tuning.DIRECTIONS_IN_A_PLANE)
    if plane == 3:
        return (1.0 if index else -1.0), 0.0, 0.0
    if plane < 2:
        return _direction_on(pair, plane == 1, planes[plane], index)
    x, y, _ = _direction_on(pair, False, planes[0], index)
    x, y = x + tuning.MIDWAY_STAGGER * y, y - tuning.MIDWAY_STAGGER * x
    return unit((x, y * pair.cos_half_inclination, y * pair.sin_half_inclination))


@kernel
def _inverse_radius(pair: Pair, limits: RadiusLimits, outward: Vector, level: int) -> float:
    """From a little below the lower orbit, through both, and out to the limit."""
    (k0, _), (k1, _) = state_at(*vectors_of(pair, False), outward), state_at(*vectors_of(pair, True), outward)
    inner, outer = max(k0, k1), min(k0, k1)
    highest = min(
        squared(pair.initial.l) * (1 - eccentricity_of(pair.initial)),
        squared(pair.final.l) * (1 - eccentricity_of(pair.final)),
    )
    farthest = limits.k_min if limits.k_min > 0 else highest / tuning.FARTHEST_WAYPOINT
    beyond = min(farthest / outer, 1.0)
    near, far = outer * beyond**tuning.NEAR_EXPONENT, outer * beyond**tuning.FAR_EXPONENT
    ladder = inner * sqrt(inner / outer), inner, sqrt(inner * outer), outer, near, far, farthest
    return min(max(ladder[level], limits.k_min), limits.k_max)


@kernel
def _leg(
    pair: Pair, final: bool, start: Vector, outward: Vector, k: float, limits: RadiusLimits, leg: Array
) -> None:
    """The least burn on an end orbit that reaches the waypoint. The final leg is flown backwards."""
    way = -1.0 if final else 1.0
    k0, velocity = state_at(*vectors_of(pair, final), start)
    velocity, normal = scaled(way, velocity), plane_through(start, outward)
    chord = chord_between(start, k0, velocity, outward, k, scaled(_OUT_OF_REACH, normal), normal)
    leaving, arriving = rough_arc(
        chord, 0.0, copysign(1.0, chord.transverse0), limits, start, outward, normal
    )
    impulse = combine(way, leaving, -way, velocity)
    store(start, leg[_DIRECTION])
    store(impulse, leg[_IMPULSE])
    store(scaled(way, arriving), leg[_VELOCITY])
    leg[_COST, 0] = norm(impulse)


@kernel
def _join(outbound: Array, inbound: Array, outward: Vector, seed: Array) -> float:
    """Write the seed of the two legs that cost least with the burn between them, and return that cost."""
    best, first, last = math.inf, 0, 0
    for i in range(len(outbound)):
        for j in range(len(inbound)):
            cost = outbound[i, _COST, 0] + inbound[j, _COST, 0]
            if cost < best:
                cost += norm(_middle_burn(outbound, i, inbound, j))
                if cost < best:
                    best, first, last = cost, i, j
    departure, impulse = as_vector(outbound[first, _DIRECTION]), as_vector(outbound[first, _IMPULSE])
    middle, arrival = _middle_burn(outbound, first, inbound, last), as_vector(inbound[last, _DIRECTION])
    for row, vector in enumerate((departure, impulse, outward, middle, arrival)):
        store(vector, seed[row])
    return best


@branchless
def _middle_burn(outbound: Array, i: int, inbound: Array, j: int) -> Vector:
    return (
        inbound[j, _VELOCITY, 0] - outbound[i, _VELOCITY, 0],
        inbound[j, _VELOCITY, 1] - outbound[i, _VELOCITY, 1],
        inbound[j, _VELOCITY, 2] - outbound[i, _VELOCITY, 2],
    )


@inline_kernel
def rough_arc(
    chord: Chord, sy: float, sense: float, limits: RadiusLimits, start: Vector, end: Vector, normal: Vector
) -> tuple[Vector, Vector]:
    """The velocities at both ends, after a few steps from `sy` towards the cheapest arc within the limits."""
    l = l_of(chord, sy, sense)
    for _step in range(tuning.LEG_STEPS):
        l, sy, _ = relax(chord, l, sy, 1 / l, 1 / chord.s)
    low, high = sy_within(chord, sense, limits)
    sy = min(max(sy, low), high)
    return end_velocities(chord, l_of(chord, sy, sense), sy, start, end, normal)
