"""The arcs between two fixed points, as a family with one parameter.

An arc is its `sense`, the sign of l, and `sy`, the part of its vector s along the chord. Unlike l, sy is a
regular coordinate when the points are opposite. `derivations.point_to_point` derives the family:

    l² + c·sy·l = (k0 + k1)/2
"""

import math
from typing import NamedTuple

from ...generated.point_to_point import arc_size, arc_speeds, burn_derivatives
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


class Derivatives(NamedTuple):
    """b·b, b·b' and b'·b' for each burn vector b, where b' is its rate along the family of arcs."""

    square0: float
    derivative0: float
    curvature0: float
    square1: float
    derivative1: float
    curvature1: float


class RadiusLimits(NamedTuple):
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
def derivatives_of(chord: Chord, l: float, sy: float) -> Derivatives:
    return Derivatives(*burn_derivatives(*chord[:], l, sy, 1 / l, 1 / chord.s))


@branchless
def burn_sizes(chord: Chord, l: float, sy: float) -> tuple[float, float]:
    derivatives = derivatives_of(chord, l, sy)
    return sqrt(derivatives.square0), sqrt(derivatives.square1)


@branchless
def relax(
    chord: Chord, l: float, sy: float, inverse_l: float, inverse_s: float
) -> tuple[float, float, float]:
    """One reweighted Gauss-Newton step towards least fuel. Returns the new l, sy and 1/l.

        step = -Σ (b·b')/|b| / Σ (b'·b')/|b|

    It has no branch, one root and one division, because it is the inner loop of the grid.
    """
    square0, derivative0, curvature0, square1, derivative1, curvature1 = burn_derivatives(
        *chord[:], l, sy, inverse_l, inverse_s
    )
    weight0, weight1 = sqrt(square0 * square1), square0
    derivative, curvature = (
        derivative0 * weight0 + derivative1 * weight1,
        curvature0 * weight0 + curvature1 * weight1 + TINY_ROOT,
    )
    # l grows by up/down, which is 1 - c·derivative/curvature to first order and never changes its sign.
    up, down = curvature - min(derivative * chord.c, 0.0), curvature + max(derivative * chord.c, 0.0)
    inverse = 1 / (up * down)
    inverse_l_after = inverse_l * down * down * inverse
    shift = derivative * up * inverse * (l + (chord.k0 + chord.k1) / 2 * inverse_l_after)
    return l * up * up * inverse, sy + shift, inverse_l_after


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
def sy_within(chord: Chord, sense: float, limits: RadiusLimits) -> tuple[float, float]:
    """The interval of sy whose arcs keep within the limits. All along an arc, 1/r is monotonic in sy."""
    highest = _sy_touching(chord, sense, limits.k_min, -1.0)
    lowest = copysign(math.inf, chord.s)
    if limits.k_max < math.inf:
        lowest = _sy_touching(chord, sense, limits.k_max, 1.0)
    return (highest, lowest) if chord.s > 0 else (lowest, highest)
