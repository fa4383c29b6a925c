"""Two orbits in the frame of their mutual node, and a choice of burn points on them.

See `derivations.two_impulse` for the geometry. Each orbit is (l, sx, sy) in its own plane, with x along the
node. The planes are taken at 90° or less, so l is negative for a final orbit that runs against the first.
"""

from typing import NamedTuple

from ...generated.two_impulse import chord_ends, orbit_state
from ..arcs.chord import Chord, size_of, slopes_of
from ..compile import inline_kernel, kernel
from ..scalar import copysign, sqrt
from ..vectors import Vector, combine, cross, dot, perifocal_axes, scaled

Elements = tuple[float, float, float, float, float]
Direction = tuple[float, float]
Band = tuple[float, float]  # the least and the greatest inverse radius

# Planes closer than this are one plane, and the angle between them is rounding.
_SAME_PLANE = 1e-15


class Pair(NamedTuple):
    first: Vector
    last: Vector
    cos_tilt: float  # of half the angle between the planes
    sin_tilt: float


class Frame(NamedTuple):
    """What turns a Pair's results back into the caller's axes and units."""

    node: Vector
    normal: Vector
    length: float


class Place(NamedTuple):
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
    place: Place
    sy: float
    sense: float


@kernel
def pair_of(initial: Elements, final: Elements) -> tuple[Pair, Frame]:
    periapsis0, normal0 = perifocal_axes(initial[2], initial[3], initial[4])
    periapsis1, normal1 = perifocal_axes(final[2], final[3], final[4])
    sense = copysign(1.0, dot(normal0, normal1))
    normal1 = scaled(sense, normal1)
    # Built in the first plane, the node lies in both to rounding, however small the tilt.
    side0 = cross(normal0, periapsis0)
    x, y = -dot(normal1, side0), dot(normal1, periapsis0)
    sine = sqrt(x * x + y * y)
    if sine < _SAME_PLANE:
        node, sine, normal1 = periapsis0, 0.0, normal0
    else:
        node = combine(x / sine, periapsis0, y / sine, side0)
    cos_tilt = sqrt((1 + dot(normal0, normal1)) / 2) if sine > 0 else 1.0
    p0 = initial[0] * (1 - initial[1]) * (1 + initial[1])
    p1 = final[0] * (1 - final[1]) * (1 + final[1])
    first = _in_plane(1.0, initial[1], periapsis0, node, normal0)
    last = _in_plane(sense * sqrt(p0 / p1), final[1], periapsis1, node, normal1)
    return Pair(first, last, cos_tilt, sine / (2 * cos_tilt)), Frame(node, normal0, p0)


@kernel
def _in_plane(l: float, e: float, periapsis: Vector, node: Vector, normal: Vector) -> Vector:
    return l, -l * e * dot(periapsis, cross(normal, node)), l * e * dot(periapsis, node)


@inline_kernel
def state_of(orbit: Vector, direction: Direction) -> tuple[float, float]:
    """Inverse radius and radial speed."""
    return orbit_state(orbit[0], orbit[1], orbit[2], direction[0], direction[1])


@inline_kernel
def eccentricity_of(orbit: Vector) -> float:
    return sqrt(orbit[1] ** 2 + orbit[2] ** 2) / abs(orbit[0])


@inline_kernel
def turned(direction: Direction, by: Direction) -> Direction:
    return direction[0] * by[0] - direction[1] * by[1], direction[1] * by[0] + direction[0] * by[1]


@inline_kernel
def mirrored(direction: Direction) -> Direction:
    return direction[0], -direction[1]


@inline_kernel
def normalised(x: float, y: float) -> Direction:
    inverse = 1 / sqrt(x * x + y * y)
    return x * inverse, y * inverse


@inline_kernel
def halved(direction: Direction) -> Direction:
    """Half of an angle in [0, 360°)."""
    x, y = direction
    return normalised(y, 1 - x) if x < 0 else normalised(copysign(1 + x, y), abs(y))


@inline_kernel
def place_of(pair: Pair, m: Direction, h: Direction, alpha: Direction, beta: Direction) -> Place:
    """The place with these longitudes. Of its equal forms, the one whose angles are nearest those given."""
    # The nudge leaves a direction where c or s is zero.
    px, py = h[0] * pair.cos_tilt + 1e-40 * alpha[0], m[0] * pair.sin_tilt + 1e-40 * alpha[1]
    qx, qy = h[1] * pair.cos_tilt + 1e-40 * beta[0], m[1] * pair.sin_tilt + 1e-40 * beta[1]
    c = copysign(sqrt(px * px + py * py), px * alpha[0] + py * alpha[1])
    s = copysign(sqrt(qx * qx + qy * qy), qx * beta[0] + qy * beta[1])
    inverse = 1 / (c * s)
    per_c, per_s = s * inverse, c * inverse
    return Place(m[0], m[1], h[0], h[1], c, px * per_c, py * per_c, s, qx * per_s, qy * per_s)


@inline_kernel
def place_between(pair: Pair, half_a: Direction, half_b: Direction) -> Place:
    """The place with the burns at twice these longitudes."""
    level = (1.0, 0.0)
    return place_of(pair, turned(half_b, half_a), turned(half_b, mirrored(half_a)), level, level)


@kernel
def place_near_nodes(pair: Pair, c: float, alpha: Direction, like: Place) -> Place:
    """The place with this c and alpha, at the same pair of nodes as another."""
    cos_h, cos_m = c * alpha[0] / pair.cos_tilt, c * alpha[1] / pair.sin_tilt
    sin_h, sin_m = copysign(sqrt(1 - cos_h**2), like.sin_h), copysign(sqrt(1 - cos_m**2), like.sin_m)
    qx, qy = sin_h * pair.cos_tilt, sin_m * pair.sin_tilt
    s = copysign(sqrt(qx * qx + qy * qy), like.s)
    return Place(cos_m, sin_m, cos_h, sin_h, c, alpha[0], alpha[1], s, qx / s, qy / s)


@inline_kernel
def longitudes(place: Place) -> tuple[Direction, Direction]:
    m, h = (place.cos_m, place.sin_m), (place.cos_h, place.sin_h)
    return turned(m, mirrored(h)), turned(m, h)


@inline_kernel
def first_turn(trial: Trial) -> Direction:
    """The angle through which the first burn turns the plane."""
    place = trial.place
    x, y = turned((place.cos_beta, place.sin_beta), (place.cos_alpha, place.sin_alpha))
    return trial.sense * x, trial.sense * y


@inline_kernel
def level_sense(trial: Trial) -> float:
    """The sense of this arc in the form that `place_between` gives its place."""
    return trial.sense * copysign(1.0, trial.place.cos_alpha * trial.place.cos_beta)


@inline_kernel
def chord_of(pair: Pair, place: Place) -> Chord:
    return chord_ends(*pair.first, *pair.last, *place[:])


@kernel
def first_share(pair: Pair, trial: Trial) -> float:
    """The first burn's share of the cost."""
    chord = chord_of(pair, trial.place)
    return sqrt(slopes_of(chord, size_of(chord, trial.sy, trial.sense), trial.sy)[0]) / trial.cost


@inline_kernel
def own_sy(orbit: Vector, place: Place, sense: float) -> float:
    """The sy of an end orbit itself, flown in this sense."""
    return (orbit[2] * place.cos_m - orbit[1] * place.sin_m) * copysign(1.0, orbit[0] * sense)


@inline_kernel
def guide_sy(pair: Pair, place: Place, sense: float, share: float) -> float:
    return share * own_sy(pair.first, place, sense) + (1 - share) * own_sy(pair.last, place, sense)


@kernel
def crossings(pair: Pair) -> tuple[Direction, Direction, Direction, bool]:
    """The longitude where the radii come nearest to touching; the two where they cross; and if they do."""
    (l0, x0, y0), (l1, x1, y1) = pair.first, pair.last
    mean, x, y = l0 * l0 - l1 * l1, l0 * y0 - l1 * y1, l1 * x1 - l0 * x0
    swing = sqrt(x * x + y * y)
    nearest = normalised(-copysign(1.0, mean) * x, -copysign(1.0, mean) * y) if swing > 1e-100 else (1.0, 0.0)
    if swing <= abs(mean) or swing <= 1e-100:
        return nearest, nearest, nearest, False
    offset = (abs(mean) / swing, sqrt((swing - mean) * (swing + mean)) / swing)
    return nearest, turned(nearest, offset), turned(nearest, mirrored(offset)), True
