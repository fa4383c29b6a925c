"""The arcs between two fixed points, and the cheapest of them.

A chord is (k0, k1, c, s, r0, t0, n0, r1, t1, n1): the points' inverse radii; the cosine and sine of half
the angle between them; and each end orbit's velocity, in the radial, transverse and normal directions of
the arc's plane. An arc is its `sense`, the sign of l, and `sy`, the part of its vector s along the chord.
Unlike l or z, sy is a sound coordinate when the points are opposite.
"""

import math

import numpy as np

from ...generated.point_to_point import arc_size, burn_invariants, burn_slopes, octic, quartic
from ..compile import inline_kernel, kernel
from ..roots import find_roots, workspace
from ..scalar import copysign, sqrt

Chord = tuple[float, float, float, float, float, float, float, float, float, float]


@inline_kernel
def size_of(chord: Chord, sy: float, sense: float) -> float:
    return arc_size(chord[0], chord[1], chord[2], sy, sense)


@inline_kernel
def slopes_of(chord: Chord, l: float, sy: float) -> tuple[float, float, float, float, float, float]:
    return burn_slopes(*chord, l, sy, 1 / l, 1 / chord[3])


@inline_kernel
def relax(chord: Chord, arc: tuple[float, float, float, float]) -> tuple[float, float, float]:
    """One reweighted Gauss-Newton step towards least fuel: from (l, sy, 1/l, 1/s) to the new l, sy and 1/l.

    It has no branch, one root and one division, because it is the inner loop of the grid.
    """
    l, sy, per_l, _ = arc
    square0, slope0, bend0, square1, slope1, bend1 = burn_slopes(*chord, *arc)
    weight0, weight1 = sqrt(square0 * square1), square0
    slope, bend = slope0 * weight0 + slope1 * weight1, bend0 * weight0 + bend1 * weight1 + 1e-100
    # l grows by up/down, which is 1 - c·slope/bend to first order and never changes its sign.
    up, down = bend - min(slope * chord[2], 0.0), bend + max(slope * chord[2], 0.0)
    inverse = 1 / (up * down)
    per_after = per_l * down * down * inverse
    shift = slope * up * inverse * (l + (chord[0] + chord[1]) / 2 * per_after)
    return l * up * up * inverse, sy + shift, per_after


@inline_kernel
def fuel_of(chord: Chord, l: float, sy: float) -> float:
    slopes = slopes_of(chord, l, sy)
    return sqrt(slopes[0]) + sqrt(slopes[3])


@kernel
def touching(chord: Chord, sense: float, limit: float, side: float) -> float:
    """The sy of the arc that touches the inverse radius `limit` between its ends.

    `side` is 1 for a limit below both ends and -1 for one above them. All along an arc the inverse radius
    is monotonic in sy, so the arcs that keep within limits are an interval. If no arc touches, sy is
    infinite.
    """
    k0, k1, c, s = chord[0], chord[1], chord[2], chord[3]
    gap0, gap1 = max(side * (limit - k0), 0.0), max(side * (limit - k1), 0.0)
    way = copysign(1.0, s * sense)
    # Half the sweep has the cosine c·way, and an apsis at the limit has limit - k = side·depth·(1 - cos).
    shared = sqrt(gap0 * gap1)
    depth = (gap0 + gap1 + 2 * shared * c * way) / (2 * s * s)
    l_squared = limit - side * depth
    if not l_squared > 0:
        return side * copysign(math.inf, s)
    return side * ((gap0 + gap1) * c / 2 + shared * way) / (s * s * sense * sqrt(l_squared))


@kernel
def allowed(chord: Chord, sense: float, k_low: float, k_high: float) -> tuple[float, float]:
    """The interval of sy whose arcs keep their inverse radius within [k_low, k_high]."""
    highest = touching(chord, sense, k_low, -1.0)
    lowest = touching(chord, sense, k_high, 1.0) if k_high < math.inf else copysign(math.inf, chord[3])
    return (highest, lowest) if chord[3] > 0 else (lowest, highest)


@kernel
def _cost_and_slope(chord: Chord, sy: float, sense: float, squares: bool) -> tuple[float, float, float]:
    """The cost, a positive multiple of its slope in sy, and the length of a Gauss-Newton step."""
    l = size_of(chord, sy, sense)
    square0, slope0, bend0, square1, slope1, bend1 = slopes_of(chord, l, sy)
    weight0, weight1 = (1.0, 1.0) if squares else (sqrt(square1), sqrt(square0))
    slope = (slope0 * weight0 + slope1 * weight1) / (weight0 * weight1 + 1e-300)
    sy_rate = 2 * l + chord[2] * sy
    reach = abs(sy_rate) * sqrt((square0 + square1) / (bend0 + bend1))
    return square0 + square1 if squares else weight0 + weight1, -sense * slope, reach


@kernel
def settle(
    chord: Chord, sy: float, sense: float, squares: bool, low: float, high: float
) -> tuple[float, float]:
    """The cost and sy of the minimum in [low, high] that lies downhill of `sy`."""
    near = min(max(sy, low), high)
    cost, near_slope, reach = _cost_and_slope(chord, near, sense, squares)
    best, step = (cost, near), -copysign(1e-3 * reach, near_slope)
    far, far_slope = near, near_slope
    for _ in range(60):
        far = min(max(near + step, low), high)
        cost, far_slope, _ = _cost_and_slope(chord, far, sense, squares)
        if far_slope * near_slope <= 0:
            break
        if not cost <= best[0] or far == near:
            return best
        best, near, near_slope, step = (cost, far), far, far_slope, 4 * step

    # The Illinois rule, with every third step a bisection, for the kink where a burn vanishes.
    for turn in range(150):
        share = 0.5 if turn % 3 == 2 else far_slope / (far_slope - near_slope)
        middle = far + (near - far) * share
        if not min(near, far) < middle < max(near, far):
            break
        cost, slope, _ = _cost_and_slope(chord, middle, sense, squares)
        if slope * far_slope < 0:
            near, near_slope = far, far_slope
        else:
            near_slope /= 2
        far, far_slope = middle, slope
        if abs(slope) < 1e-15 * (sqrt(cost) if squares else 1.0) * sqrt(chord[0] + chord[1]):
            break
    return (cost, far) if cost <= best[0] * (1 + 1e-14) else best


@kernel
def cheapest_arc(chord: Chord, squares: bool) -> tuple[float, float, float, bool]:
    """The cost, sy and sense of the best arc, and whether it is the limit of arcs through infinity.

    The derived polynomial's roots name the candidates. They crowd together when the points are nearly
    opposite or a burn is small, so each is then settled on the cost itself.
    """
    k0, k1, c, s, r0, t0, n0, r1, t1, n1 = chord
    a0, b0, g0, a1, b1, g1, d = burn_invariants(k0, k1, c, s, r0, t0, n0, r1, t1, n1)
    roots, work = np.empty(12), workspace(8)
    coefficients = np.array(quartic(a0, b0, g0, a1, b1, g1, d))
    count = max(find_roots(coefficients, -math.inf, math.inf, roots[:4], work), 0)
    if not squares:
        coefficients = np.array(octic(a0, b0, g0, a1, b1, g1, d))
        count += max(find_roots(coefficients, -math.inf, math.inf, roots[count:], work), 0)

    best = (math.inf, 0.0, 1.0, False)
    for sense in (1.0, -1.0):
        low, high = allowed(chord, sense, 0.0, math.inf)
        for n in range(count + 1):
            sy = 0.0  # the least eccentric arc stands in for roots that merge at 180°
            if n < count:
                l = roots[n] * c / s
                if not l * sense > 0:
                    continue
                sy = ((k0 + k1) / (2 * l) - l) / c
            cost, sy = settle(chord, sy, sense, squares, low, high)
            if cost < best[0] * (1 - 1e-14):
                best = (cost, sy, sense, sy in (low, high))
    return best
