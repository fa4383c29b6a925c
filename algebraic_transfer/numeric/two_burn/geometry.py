"""Two orbits in the frame of their mutual node, and a choice of burn points on them.

`derivations.two_impulse` derives the geometry. A longitude counts from the node, in an orbit's own plane.
Lengths are in units of the initial orbit's p, and mu = 1.
"""

import math
from typing import NamedTuple

from ...generated.two_impulse import chord_ends, orbit_state
from ...jit import branchless, inline_kernel, kernel
from ..arcs.chord import Chord, RadiusLimits
from ..scalar import TINY_ROOT, Array, copysign, sqrt, squared
from ..vectors import Vector, combine, cross, dot, perifocal_axes, scaled
from .angles import ZERO, Angle, minus, plus, towards

# Planes closer than this are one plane, and the angle between them is rounding.
_SAME_PLANE = 1e-15
# Far below rounding, but enough to leave a direction where a length is zero.
NUDGE = 1e-40


class Ellipse(NamedTuple):
    """An orbit's vectors l and s in its own plane, with x along the node."""

    l: float
    sx: float
    sy: float


class Pair(NamedTuple):
    """The planes are taken at 90° or less, so `final.l` is negative if it runs against the initial orbit.

    A burn b from a parking orbit costs √(b² + escape²), less a constant. So it is as if b had a fourth
    component.
    """

    initial: Ellipse
    final: Ellipse
    cos_half_inclination: float
    sin_half_inclination: float
    escape0: float
    escape1: float


class Frame(NamedTuple):
    """What turns a Pair's results back into the caller's axes and units."""

    node: Vector
    normal: Vector
    length: float


class BurnPoints(NamedTuple):
    """The burns are at the longitudes m - h and m + h.

    (c, s) is half the angle between them, and the arc is inclined by beta + alpha from the initial plane and
    by beta - alpha from the final one.
    """

    cos_m: float
    sin_m: float
    cos_h: float
    sin_h: float
    c: float
    cos_alpha: float
    sin_alpha: float
    s: float
    cos_beta: float
    sin_beta: float


class Trial(NamedTuple):
    """A two-burn transfer."""

    cost: float
    points: BurnPoints
    sy: float
    sense: float


NO_TRIAL = Trial(math.inf, BurnPoints(0.0, 1.0, 0.0, 1.0, 0.0, 1.0, 0.0, 1.0, 1.0, 0.0), 0.0, 1.0)


@kernel
def pair_of(initial: Array, final: Array, row: int) -> tuple[Pair, Frame]:
    """From one row of two arrays of elements."""
    p0, e0, periapsis0, normal0 = _conic(initial, row)
    p1, e1, periapsis1, normal1 = _conic(final, row)
    sense = copysign(1.0, dot(normal0, normal1))
    normal1 = scaled(sense, normal1)
    # Built in the first plane, the node lies in both to rounding, however small the relative inclination.
    side0 = cross(normal0, periapsis0)
    x, y = -dot(normal1, side0), dot(normal1, periapsis0)
    sine = sqrt(x * x + y * y)
    if sine < _SAME_PLANE:
        node, sine, normal1 = periapsis0, 0.0, normal0
    else:
        node = combine(x / sine, periapsis0, y / sine, side0)
    cos_half_inclination = sqrt((1 + dot(normal0, normal1)) / 2) if sine > 0 else 1.0
    first = _in_plane(1.0, e0, periapsis0, node, normal0)
    last = _in_plane(sense * sqrt(p0 / p1), e1, periapsis1, node, normal1)
    return Pair(first, last, cos_half_inclination, sine / (2 * cos_half_inclination), 0.0, 0.0), Frame(
        node, normal0, p0
    )


@branchless
def with_escapes(pair: Pair, frame: Frame, escapes: tuple[float, float]) -> Pair:
    """The escape speeds are in the caller's unit of length, with mu = 1."""
    return Pair(*pair[:4], escapes[0] * sqrt(frame.length), escapes[1] * sqrt(frame.length))


@branchless
def is_parked(pair: Pair) -> bool:
    return pair.escape0 + pair.escape1 > 0


@kernel
def _conic(elements: Array, row: int) -> tuple[float, float, Vector, Vector]:
    a, e, i_deg, raan_deg, argp_deg = elements[row]
    periapsis, normal = perifocal_axes(i_deg, raan_deg, argp_deg)
    return a * (1 - e) * (1 + e), e, periapsis, normal


@branchless
def _in_plane(l: float, e: float, periapsis: Vector, node: Vector, normal: Vector) -> Ellipse:
    return Ellipse(l, -l * e * dot(periapsis, cross(normal, node)), l * e * dot(periapsis, node))


@branchless
def in_axes(frame: Frame, vector: Vector) -> Vector:
    """From the caller's axes to those of the frame."""
    return dot(vector, frame.node), dot(vector, cross(frame.normal, frame.node)), dot(vector, frame.normal)


@branchless
def limits_of(frame: Frame, min_radius: float, max_radius: float) -> RadiusLimits:
    return RadiusLimits(frame.length / max_radius, frame.length / min_radius)


@branchless
def state_of(orbit: Ellipse, longitude: Angle) -> tuple[float, float]:
    """Inverse radius and radial speed."""
    return orbit_state(orbit.l, orbit.sx, orbit.sy, longitude.cos, longitude.sin)


@branchless
def eccentricity_of(orbit: Ellipse) -> float:
    return sqrt(squared(orbit.sx) + squared(orbit.sy)) / abs(orbit.l)


@branchless
def faster_speed(pair: Pair) -> float:
    """An orbit's |l| is the circular speed at its p, and so the scale of its speeds."""
    return max(pair.initial.l, abs(pair.final.l))


@branchless
def slower_speed(pair: Pair) -> float:
    return min(pair.initial.l, abs(pair.final.l))


@branchless
def points_at(pair: Pair, m: Angle, h: Angle, alpha: Angle, beta: Angle) -> BurnPoints:
    """The points with this m and h. Of their equal forms, the one whose alpha and beta are nearest these.

    By Delambre's analogies, with I the relative inclination:

        c·exp(i·alpha) = cos(h)·cos(I/2) + i·cos(m)·sin(I/2)
        s·exp(i·beta)  = sin(h)·cos(I/2) + i·sin(m)·sin(I/2)
    """
    px, py = (
        h.cos * pair.cos_half_inclination + NUDGE * alpha.cos,
        m.cos * pair.sin_half_inclination + NUDGE * alpha.sin,
    )
    qx, qy = (
        h.sin * pair.cos_half_inclination + NUDGE * beta.cos,
        m.sin * pair.sin_half_inclination + NUDGE * beta.sin,
    )
    c = copysign(sqrt(px * px + py * py), px * alpha.cos + py * alpha.sin)
    s = copysign(sqrt(qx * qx + qy * qy), qx * beta.cos + qy * beta.sin)
    inverse = 1 / (c * s)
    inverse_c, inverse_s = s * inverse, c * inverse
    return BurnPoints(
        m.cos, m.sin, h.cos, h.sin, c, px * inverse_c, py * inverse_c, s, qx * inverse_s, qy * inverse_s
    )


@branchless
def points_from_halves(pair: Pair, half_departure: Angle, half_arrival: Angle) -> BurnPoints:
    """The points at twice these longitudes."""
    return points_at(
        pair, plus(half_arrival, half_departure), minus(half_arrival, half_departure), ZERO, ZERO
    )


@branchless
def points_near_nodes(pair: Pair, c: float, alpha: Angle, like: BurnPoints) -> BurnPoints:
    """The points with this c and alpha, at the same two nodes as others."""
    cos_h, cos_m = c * alpha.cos / pair.cos_half_inclination, c * alpha.sin / pair.sin_half_inclination
    sin_h, sin_m = (
        copysign(sqrt(1 - squared(cos_h)), like.sin_h),
        copysign(sqrt(1 - squared(cos_m)), like.sin_m),
    )
    qx, qy = sin_h * pair.cos_half_inclination, sin_m * pair.sin_half_inclination
    s = copysign(sqrt(qx * qx + qy * qy), like.s)
    return BurnPoints(cos_m, sin_m, cos_h, sin_h, c, alpha.cos, alpha.sin, s, qx / s, qy / s)


@branchless
def longitudes(points: BurnPoints) -> tuple[Angle, Angle]:
    m, h = Angle(points.cos_m, points.sin_m), Angle(points.cos_h, points.sin_h)
    return minus(m, h), plus(m, h)


@branchless
def distance_from_nodes(points: BurnPoints) -> float:
    """Roughly, in radians, how far the burns are from lying at opposite nodes."""
    return max(abs(points.cos_m), abs(points.cos_h))


@branchless
def first_plane_change(trial: Trial) -> Angle:
    """The angle through which the first burn turns the plane."""
    points = trial.points
    turn = plus(Angle(points.cos_beta, points.sin_beta), Angle(points.cos_alpha, points.sin_alpha))
    return Angle(trial.sense * turn.cos, trial.sense * turn.sin)


@branchless
def grid_sense(trial: Trial) -> float:
    """The sense of this arc in the form that `points_from_halves` gives its points."""
    return trial.sense * copysign(1.0, trial.points.cos_alpha * trial.points.cos_beta)


@branchless
def chord_of(pair: Pair, points: BurnPoints) -> Chord:
    return Chord(*chord_ends(*pair.initial[:], *pair.final[:], *points[:]))


@branchless
def with_parking(pair: Pair, chord: Chord) -> Chord:
    """For the sizes of burns alone: no arc changes a normal component, so it takes in the escape speed."""
    return chord._replace(
        normal0=sqrt(squared(chord.normal0) + squared(pair.escape0)),
        normal1=sqrt(squared(chord.normal1) + squared(pair.escape1)),
    )


@inline_kernel
def costed_chord(pair: Pair, points: BurnPoints) -> Chord:
    chord = chord_of(pair, points)
    return with_parking(pair, chord) if is_parked(pair) else chord


@branchless
def _own_sy(orbit: Ellipse, points: BurnPoints, sense: float) -> float:
    return (orbit.sy * points.cos_m - orbit.sx * points.sin_m) * copysign(1.0, orbit.l * sense)


@branchless
def guide_sy(pair: Pair, points: BurnPoints, sense: float, weight: float) -> float:
    """The sy of a blend of the end orbits, flown in this sense. `weight` is the initial orbit's."""
    return weight * _own_sy(pair.initial, points, sense) + (1 - weight) * _own_sy(pair.final, points, sense)


@branchless
def crossings(pair: Pair) -> tuple[Angle, Angle, Angle, bool]:
    """The longitude where the radii come nearest to touching; the two where they cross; and if they do."""
    (l0, x0, y0), (l1, x1, y1) = pair.initial, pair.final
    # The inverse radii differ by mean + x·cos + y·sin of the longitude.
    mean, x, y = l0 * l0 - l1 * l1, l0 * y0 - l1 * y1, l1 * x1 - l0 * x0
    amplitude = sqrt(x * x + y * y)
    if amplitude <= TINY_ROOT:
        return ZERO, ZERO, ZERO, False
    nearest = towards(-copysign(1.0, mean) * x, -copysign(1.0, mean) * y)
    if amplitude <= abs(mean):
        return nearest, nearest, nearest, False
    offset = Angle(abs(mean) / amplitude, sqrt((amplitude - mean) * (amplitude + mean)) / amplitude)
    return nearest, plus(nearest, offset), minus(nearest, offset), True


@branchless
def final_axes(pair: Pair) -> tuple[Vector, Vector]:
    """The final plane's y axis and its normal. Its x axis is the node, as is the initial plane's."""
    cosine, sine = (
        1 - 2 * squared(pair.sin_half_inclination),
        2 * pair.sin_half_inclination * pair.cos_half_inclination,
    )
    return (0.0, cosine, sine), (0.0, -sine, cosine)


@branchless
def vectors_of(pair: Pair, final: bool) -> tuple[Vector, Vector]:
    """The initial or the final orbit's l and s, in the axes of the initial plane."""
    side, normal = final_axes(pair) if final else ((0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
    l, sx, sy = pair.final if final else pair.initial
    return scaled(l, normal), combine(sx, (1.0, 0.0, 0.0), sy, side)


@branchless
def state_at(l: Vector, s: Vector, outward: Vector) -> tuple[float, Vector]:
    """1/r = l·l + (s × l)·r̂, and the velocity s + l × r̂."""
    return dot(l, l) + dot(cross(s, l), outward), combine(1.0, s, 1.0, cross(l, outward))
