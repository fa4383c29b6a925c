"""The arcs between two fixed points, as a family with one parameter.

An arc is its `sense`, the sign of l, and `sy`, the part of its vector s along the chord. Unlike l, sy is a
sound coordinate when the points are opposite. `derivations.point_to_point` derives the family:

    l² + c·sy·l = (k0 + k1)/2
"""

import math
from typing import NamedTuple

from ...generated.point_to_point import arc_size, arc_speeds, burn_slopes
from ...jit import branchless, kernel
from ..scalar import TINY_ROOT, copysign, sqrt


class Chord(NamedTuple):
    """Two points, and each end orbit's velocity there in the directions of the arc's own plane."""

    k0: float  # inverse radius
    k1: float
    c: float  # cosine and sine of half the angle between the points
    s: float
    radial0: float
    transverse0: float
    normal0: float
    radial1: float
    transverse1: float
    normal1: float


class Slopes(NamedTuple):
    """b·b, b·b' and b'·b' for each burn vector b, where b' is its rate along the family of arcs."""

    square0: float
    slope0: float
    bend0: float
    square1: float
    slope1: float
    bend1: float


class Band(NamedTuple):
    """Radius limits, as the least and the greatest inverse radius."""

    k_min: float
    k_max: float


@branchless
def l_of(chord: Chord, sy: float, sense: float) -> float:
    return arc_size(chord.k0, chord.k1, chord.c, sy, sense)


@branchless
def speeds_of(chord: Chord, l: float, sy: float) -> tuple[float, float, float, float]:
    """The arc's radial and transverse speed at its start, and then at its end."""
    return arc_speeds(chord.k0, chord.k1, chord.c, chord.s, l, sy)


@branchless
def slopes_of(chord: Chord, l: float, sy: float) -> Slopes:
    return Slopes(*burn_slopes(*chord[:], l, sy, 1 / l, 1 / chord.s))


@branchless
def burn_sizes(chord: Chord, l: float, sy: float) -> tuple[float, float]:
    slopes = slopes_of(chord, l, sy)
    return sqrt(slopes.square0), sqrt(slopes.square1)


@branchless
def relax(chord: Chord, l: float, sy: float, per_l: float, per_s: float) -> tuple[float, float, float]:
    """One reweighted Gauss-Newton step towards least fuel. Returns the new l, sy and 1/l.

        step = -Σ (b·b')/|b| / Σ (b'·b')/|b|

    It has no branch, one root and one division, because it is the inner loop of the grid.
    """
    square0, slope0, bend0, square1, slope1, bend1 = burn_slopes(*chord[:], l, sy, per_l, per_s)
    weight0, weight1 = sqrt(square0 * square1), square0
    slope, bend = slope0 * weight0 + slope1 * weight1, bend0 * weight0 + bend1 * weight1 + TINY_ROOT
    # l grows by up/down, which is 1 - c·slope/bend to first order and never changes its sign.
    up, down = bend - min(slope * chord.c, 0.0), bend + max(slope * chord.c, 0.0)
    inverse = 1 / (up * down)
    per_after = per_l * down * down * inverse
    shift = slope * up * inverse * (l + (chord.k0 + chord.k1) / 2 * per_after)
    return l * up * up * inverse, sy + shift, per_after


@kernel
def _sy_touching(chord: Chord, sense: float, limit: float, side: float) -> float:
    """The sy of the arc that touches the inverse radius `limit` between its ends; infinite if none does.

    `side` is 1 for a limit below both ends and -1 for one above them.
    """
    c, s = chord.c, chord.s
    gap0, gap1 = max(side * (limit - chord.k0), 0.0), max(side * (limit - chord.k1), 0.0)
    way = copysign(1.0, s * sense)
    # Half the sweep has the cosine c·way, and an apsis at the limit has limit - k = side·depth·(1 - cos).
    shared = sqrt(gap0 * gap1)
    depth = (gap0 + gap1 + 2 * shared * c * way) / (2 * s * s)
    l_squared = limit - side * depth
    if not l_squared > 0:
        return side * copysign(math.inf, s)
    return side * ((gap0 + gap1) * c / 2 + shared * way) / (s * s * sense * sqrt(l_squared))


@kernel
def sy_within(chord: Chord, sense: float, band: Band) -> tuple[float, float]:
    """The interval of sy whose arcs keep within a band. All along an arc, 1/r is monotonic in sy."""
    highest = _sy_touching(chord, sense, band.k_min, -1.0)
    lowest = copysign(math.inf, chord.s)
    if band.k_max < math.inf:
        lowest = _sy_touching(chord, sense, band.k_max, 1.0)
    return (highest, lowest) if chord.s > 0 else (lowest, highest)
