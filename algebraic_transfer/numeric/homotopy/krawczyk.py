"""Prove that approximate solutions are near true ones, by Krawczyk's test in ball arithmetic.

Let X be a product of discs about x, and Y any matrix. If x − Y·f(x) + (I − Y·f′(X))·(X − x) lies strictly
inside X, then f has exactly one zero in X, and it is regular. Every rounding is bounded here, on the
assumption that floats follow IEEE 754.
"""

import numpy as np
from numpy.typing import NDArray

from ..scalar import Array
from .continuation import StartSystem
from .program import RECIPROCAL, ComplexArray, Program, registers_for
from .tracker import Route, tracked

# A program's operation errs by under the first fraction of its terms, and a sum of up to thirty complex
# products by under the second.
_ROUNDING, _OF_A_SUM = 1e-15, 1e-14
# The discs' radii over each unknown's size. A disc has to be well above the solution's error, and so small
# that the Jacobian hardly changes within it. No one radius suits every solution.
_RADII = 1e-7, 3e-8, 1e-8, 1e-9


def proved_count(start: StartSystem) -> int:
    """How many distinct regular solutions are proved to lie beside the start's."""
    program, route = start.program, Route(start.parameters, start.parameters)
    x = tracked(program, route, start.solutions, left=0).points
    sizes = np.abs(x) + program.scales
    proved = np.any([_holds_one(program, x, radius * sizes, start.parameters) for radius in _RADII], axis=0)
    return int(
        (proved & _apart(x[:, : start.identifying], max(_RADII) * sizes[:, : start.identifying])).sum()
    )


def _holds_one(
    program: Program, x: ComplexArray, radii: Array, parameters: ComplexArray
) -> NDArray[np.bool_]:
    values, value_errors = (part[:, :, -2:-1] for part in _enclosed(program, x, 0 * radii, parameters))
    jacobians, spreads = (part[:, :, :-2] for part in _enclosed(program, x, radii, parameters))
    inverses, unit = np.linalg.inv(jacobians), np.eye(x.shape[1])
    sizes = np.abs(inverses)
    newton = np.abs(inverses @ values) + sizes @ (value_errors + _OF_A_SUM * np.abs(values))
    left = np.abs(unit - inverses @ jacobians) + sizes @ (spreads + _OF_A_SUM * np.abs(jacobians))
    reach = (newton + left @ radii[:, :, None])[:, :, 0]
    return np.asarray((2 * reach < radii).all(axis=1))  # twice, since these bounds are rounded too


def _apart(x: ComplexArray, radii: Array) -> NDArray[np.bool_]:
    """Whether each point's discs miss those of every other point."""
    overlap = (np.abs(x[:, None] - x) <= 2 * (radii[:, None] + radii)).all(axis=2)
    return np.asarray(overlap.sum(axis=1) == 1)


def _enclosed(
    program: Program, x: ComplexArray, radii: Array, parameters: ComplexArray
) -> tuple[ComplexArray, Array]:
    """For each point, the centres and the radii of discs that hold the program's outputs."""
    centre = np.transpose([registers_for(program, point, parameters) for point in x]).copy()
    radius = np.transpose([registers_for(program, r, 0 * parameters).real for r in radii]).copy()
    radius[1] = 0  # of the constant 1
    first = len(centre) - len(program.operations)
    for n, ((a, b, c), factor) in enumerate(zip(program.operations, program.factors, strict=True), first):
        size = np.abs(centre[b])
        if c == RECIPROCAL:
            centre[n] = 1 / centre[b]
            radius[n] = np.where(2 * radius[b] < size, 2 * radius[b] / size**2 + _ROUNDING / size, np.inf)
        else:
            centre[n], other = centre[a] + factor * centre[b] * centre[c], np.abs(centre[c])
            of_product = radius[b] * (other + radius[c]) + size * (radius[c] + _ROUNDING * other)
            radius[n] = radius[a] + _ROUNDING * np.abs(centre[a]) + abs(factor) * of_product
    return np.moveaxis(centre[program.outputs], -1, 0), np.moveaxis(radius[program.outputs], -1, 0)
