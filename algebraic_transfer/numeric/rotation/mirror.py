"""Mirror-image burns between two equal ellipses: case 2a of Avendaño et al., section 6.

The ellipses have p = 1 and s = (±a, b). The burns are in the directions (x, y) and (x, -y), and the
transfer orbit has the vectors (0, 0, l) and (0, sy, 0). The first burn is a root of the derived polynomial
of degree 20, and l is then a root of a quartic.
"""

import math

import numpy as np

from ...generated.rotation import mirror_arc, mirror_points, mirror_residuals, mirror_sizes
from ...jit import branchless, entry_kernel, kernel
from ..roots import find_roots, workspace
from ..scalar import Array, sqrt

_DEGREE = 20
# A root with half its digits needs two or three steps. Near a pair, each only halves the error.
_NEWTON_STEPS = 12
# The rounding of a fuel of size 1. Within it, a polished point is kept as the more exact.
_FUEL_ROUNDING = 1e-14


@entry_kernel(python_seconds=0.01, compile_seconds=1.5)
def cheapest_mirrors(shapes: Array, found: Array) -> None:
    """For each row (a, b), write (x, y, l, sy, fuel).

    The fuel is 2·√(a² + (b - sy)² + (1 - l)² + 2(1 - l)(x(b - sy) - ya)), where l² + l·x·sy = 1 + xb - ya.
    """
    work, coefficients, roots = workspace(_DEGREE), np.empty(_DEGREE + 1), np.empty(_DEGREE)
    quartic, sizes = np.empty(5), np.empty(4)
    for row in range(len(shapes)):
        a, b = shapes[row, 0], shapes[row, 1]
        x, y = 0.0, 1.0  # Eq. 30, which is the best at half a turn
        l, sy, fuel = _cheapest_at(a, b, x, y, quartic, sizes, work)
        given = mirror_points(a, b)
        # Roots beyond ±1 are found as roots of the reversed polynomial, since some run off to infinity.
        for side in (1, -1):
            for j in range(_DEGREE + 1):
                coefficients[j] = given[j if side > 0 else _DEGREE - j]
            for j in range(find_roots(coefficients, -1.0, 1.0, roots, work)):
                new_x, new_y = point_of(roots[j])
                new_l, new_sy, new_fuel = _cheapest_at(a, b, new_x, side * new_y, quartic, sizes, work)
                if new_fuel < fuel:
                    x, y, l, sy, fuel = new_x, side * new_y, new_l, new_sy, new_fuel

        new_x, new_y, _, _ = polished(a, b, x, y, l)
        new_l, new_sy, new_fuel = _cheapest_at(a, b, new_x, new_y, quartic, sizes, work)
        if new_fuel <= fuel + _FUEL_ROUNDING:
            x, y, l, sy, fuel = new_x, new_y, new_l, new_sy, new_fuel
        found[row, 0], found[row, 1], found[row, 2], found[row, 3], found[row, 4] = x, y, l, sy, fuel


@branchless
def point_of(t: float) -> tuple[float, float]:
    """The point of the unit circle where x/(1 + y) = t."""
    return 2 * t / (1 + t * t), (1 - t) * (1 + t) / (1 + t * t)


@kernel
def _cheapest_at(
    a: float, b: float, x: float, y: float, quartic: Array, sizes: Array, work: Array
) -> tuple[float, float, float]:
    """(l, sy, fuel) of the cheapest stationary ellipse. It can be flown even if (x, y) is inexact."""
    quartic[0], quartic[1], quartic[2], quartic[3], quartic[4] = mirror_sizes(a, b, x, y)
    best = (1.0, b, math.inf)
    for j in range(find_roots(quartic, -math.inf, math.inf, sizes, work)):
        sy, square = mirror_arc(a, b, x, y, sizes[j])
        if abs(sy) < abs(sizes[j]) and 2 * sqrt(square) < best[2]:
            best = (sizes[j], sy, 2 * sqrt(square))
    return best


@kernel
def polished(a: float, b: float, x: float, y: float, l: float) -> tuple[float, float, float, float]:
    """(x, y, l, last step) after Newton's method on the equations that the polynomial came from.

    The polynomial's roots pair up near half a turn and near a circle, which costs them half their digits.
    """
    step = math.inf
    for _ in range(_NEWTON_STEPS):
        f, f_angle, f_l, g, g_angle, g_l = mirror_residuals(a, b, x, y, l)
        determinant = f_angle * g_l - f_l * g_angle
        turn, growth = (g * f_l - f * g_l) / determinant, (f * g_angle - g * f_angle) / determinant
        size = abs(turn) + abs(growth) / (1 + l * l)
        if not size < step:
            break
        length = sqrt(1 + turn * turn)
        x, y, l, step = (x - turn * y) / length, (y + turn * x) / length, l + growth, size
    return x, y, l, step
