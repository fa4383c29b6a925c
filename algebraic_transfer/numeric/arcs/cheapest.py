"""The cheapest arc between two fixed points, from the roots of the derived quartic and octic."""

import math
from typing import NamedTuple

import numpy as np

from ...generated.point_to_point import burn_invariants, octic, quartic
from ...jit import kernel
from ..roots import find_roots, workspace
from ..scalar import TINY, copysign, sqrt
from .chord import Chord, RadiusLimits, derivatives_of, l_of, sy_within

_QUARTIC, _OCTIC = 4, 8
# A root is usually close, so the hunt for a bracket starts at this fraction of a Gauss-Newton step.
_FIRST_STEP = 1e-3
# It grows fast, to reach the minimum from a poor root too, and these many steps span the range of floats.
_GROWTH, _MOST_TO_BRACKET = 4.0, 60
# Every third step bisects, so this many halve the bracket down to rounding.
_MOST_TO_NARROW = 150
# A derivative below this fraction of the orbital speed is rounding.
_LEVEL = 1e-15
# Costs this close are equal, and rounding must not choose between them.
_TIE = 1e-14


class CheapestArc(NamedTuple):
    cost: float
    sy: float
    sense: float
    through_infinity: bool  # whether it is the limit of arcs that reach ever farther out


@kernel
def cheapest_arc(chord: Chord, squares: bool) -> CheapestArc:
    """The arc of least fuel, or of least `squares` (Avendaño et al., section 4).

    In z = l·tan(θ/2) a squared burn is z² + a·z + b + g/z + d/z², so their sum is stationary at the roots of
    a quartic, and the fuel at those of an octic. The roots crowd together when the points are nearly
    opposite or a burn is small, so each is then settled on the cost itself.
    """
    invariants = burn_invariants(*chord[:])
    roots, work = np.empty(_QUARTIC + _OCTIC), workspace(_OCTIC)
    count = max(find_roots(np.array(quartic(*invariants)), -math.inf, math.inf, roots[:_QUARTIC], work), 0)
    if not squares:
        count += max(find_roots(np.array(octic(*invariants)), -math.inf, math.inf, roots[count:], work), 0)

    best = CheapestArc(math.inf, 0.0, 1.0, False)
    for sense in (1.0, -1.0):
        low, high = sy_within(chord, sense, RadiusLimits(0.0, math.inf))
        for n in range(count + 1):
            sy = 0.0  # the least eccentric arc stands in for roots that merge at 180°
            if n < count:
                l = roots[n] * chord.c / chord.s
                if not l * sense > 0:
                    continue
                sy = ((chord.k0 + chord.k1) / (2 * l) - l) / chord.c
            cost, sy = _polish(chord, sy, sense, squares, low, high)
            if cost < best.cost * (1 - _TIE):
                best = CheapestArc(cost, sy, sense, sy in (low, high))
    return best


@kernel
def _cost_and_derivative(chord: Chord, sy: float, sense: float, squares: bool) -> tuple[float, float, float]:
    """The cost, a positive multiple of its derivative in sy, and the length of a Gauss-Newton step."""
    l = l_of(chord, sy, sense)
    square0, derivative0, curvature0, square1, derivative1, curvature1 = derivatives_of(chord, l, sy)
    weight0, weight1 = (1.0, 1.0) if squares else (sqrt(square1), sqrt(square0))
    derivative = (derivative0 * weight0 + derivative1 * weight1) / (weight0 * weight1 + TINY)
    length = abs(2 * l + chord.c * sy) * sqrt((square0 + square1) / (curvature0 + curvature1))
    return square0 + square1 if squares else weight0 + weight1, -sense * derivative, length


@kernel
def _polish(
    chord: Chord, sy: float, sense: float, squares: bool, low: float, high: float
) -> tuple[float, float]:
    """The cost and sy of the minimum in [low, high] that lies downhill of `sy`."""
    near = min(max(sy, low), high)
    cost, near_derivative, length = _cost_and_derivative(chord, near, sense, squares)
    near_cost, step = cost, -copysign(_FIRST_STEP * length, near_derivative)
    far, far_derivative = near, near_derivative
    for _ in range(_MOST_TO_BRACKET):
        far = min(max(near + step, low), high)
        cost, far_derivative, _ = _cost_and_derivative(chord, far, sense, squares)
        if far_derivative * near_derivative <= 0:
            break
        if not cost <= near_cost or far == near:
            return near_cost, near
        near_cost, near, near_derivative, step = cost, far, far_derivative, _GROWTH * step
    bracketed = near_cost, near

    # The Illinois rule, with every third step a bisection, for the kink where a burn vanishes.
    for iteration in range(_MOST_TO_NARROW):
        fraction = 0.5 if iteration % 3 == 2 else far_derivative / (far_derivative - near_derivative)
        middle = far + (near - far) * fraction
        if not min(near, far) < middle < max(near, far):
            break
        cost, derivative, _ = _cost_and_derivative(chord, middle, sense, squares)
        if derivative * far_derivative < 0:
            near, near_derivative = far, far_derivative
        else:
            near_derivative /= 2
        far, far_derivative = middle, derivative
        if abs(derivative) < _LEVEL * (sqrt(cost) if squares else 1.0) * sqrt(chord.k0 + chord.k1):
            break
    return (cost, far) if cost <= near_cost * (1 + _TIE) else bracketed
