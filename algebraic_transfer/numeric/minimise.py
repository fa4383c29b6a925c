"""Minimise many functions of one variable at once, by the roots of their derivatives.

Each function is sampled on a grid, and the cells that must hold a minimum are narrowed down. A kink does no
harm, and nor does a region in which the function is infinite.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from .scalar import Array

# The cells narrowed for each function. A cost has seldom more than three minima.
_KEPT = 6
# Even steps shrink a cell eightfold, whatever is in it, so this many rounds take it down to rounding.
_EVEN, _ROUNDS = np.linspace(0, 1, 9), 20
# Steps about the secant's root, as fractions of the cell. They close in on a smooth minimum in a few rounds.
_NEAR = np.array([-1e-2, -1e-4, -1e-7, 1e-7, 1e-4, 1e-2])
# Rounding in a cost, which is a speed in units that make the orbits' about 1.
_NOISE = 1e-14
# With this tolerance the minimum's position has ten digits or more.
_SETTLED = 1e-20
# A narrowed cell is given up if its function's best is lower by this many times its derivative times its
# width.
_MARGIN = 10
# Points evaluated at a time: a kernel's temporary arrays then fit in a core's cache.
_BLOCK = 2048
# A difference quotient takes this step, which balances its rounding against its truncation. In a narrow cell
# it takes this fraction of the width, so that it can close in on a kink.
_DIFFERENCE_STEP, _STEP_PER_WIDTH = 1e-8, 1e-3

Function = Callable[[NDArray[np.intp], Array], tuple[Array, Array]]


def around_circle(angles: Array) -> Array:
    """The grid of a periodic function: each row of angles, and then its first one a revolution later."""
    return np.hstack([angles, angles[:, :1] + 2 * np.pi])


def with_differences(values_of: Callable[[NDArray[np.intp], Array], Array]) -> Function:
    """For a function whose derivative is not known: difference quotients stand in for it."""

    def function(indices: NDArray[np.intp], x: Array) -> tuple[Array, Array]:
        step = np.minimum(_DIFFERENCE_STEP, _STEP_PER_WIDTH * (x[:, -1:] - x[:, :1]))
        here, ahead = np.hsplit(values_of(indices, np.hstack([x, x + step])), 2)
        return here, np.where(ahead < np.inf, (ahead - here) / step, np.nan)

    return function


def minimise(function: Function, grid: Array, tolerance: float = _SETTLED) -> tuple[Array, Array]:
    """The least value of each function, and where it is. The value is inf if no point has a finite one.

    `grid` has an ascending row of points for each function. `function(indices, points)` gives the values and
    the derivatives, for a column of the functions' indices. A cell is done once the function can fall by no
    more than `tolerance` across it.
    """
    indices, points = np.arange(len(grid)), grid
    values, derivatives = _in_blocks(function, indices[:, None], points)
    # The grid's own best stands in case no cell is sure to hold a minimum.
    least, where = values.min(axis=1) + _NOISE, points[indices, values.argmin(axis=1)]
    for done in range(_ROUNDS):
        # A cell of the grid may hold two minima. Later on, any second one is rounding.
        rows, cells = _best_cells(values, derivatives, _KEPT if done < 2 else 1)
        ends = rows[:, None], cells[:, None] + np.arange(2)
        indices, points, values, derivatives = indices[rows], points[ends], values[ends], derivatives[ends]
        lower = np.arange(len(rows)), values.argmin(axis=1)
        np.minimum.at(least, indices, values[lower])
        is_best = values[lower] <= least[indices] + _NOISE  # a narrower cell is the better guide to where
        where[indices[is_best][::-1]] = points[lower][is_best][::-1]  # so that the first of equals wins
        width = points[:, 1:] - points[:, :1]
        fall = np.abs(derivatives[lower]) * width[:, 0]
        stopped = (fall <= tolerance) | (width[:, 0] <= 2 * np.spacing(np.abs(points[lower])))
        going = ~stopped & ~((done > 0) & (values[lower] - _MARGIN * fall > least[indices]))
        if not going.any():
            break
        indices, left, width, derivatives = (x[going] for x in (indices, points[:, :1], width, derivatives))
        with np.errstate(divide="ignore", invalid="ignore"):
            secant = np.nan_to_num(derivatives[:, :1] / (derivatives[:, :1] - derivatives[:, 1:]))
        even = np.broadcast_to(_EVEN, (len(indices), len(_EVEN)))
        points = left + width * np.sort(np.hstack([even, np.clip(secant + _NEAR, 0, 1)]), axis=1)
        values, derivatives = _in_blocks(function, indices[:, None], points)
    return least, where


def _best_cells(values: Array, derivatives: Array, most: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The row and the column of each row's lowest cells, among those that must hold a minimum."""
    lows = _lows(values, derivatives)
    ranked = np.argsort(lows, axis=1, kind="stable")[:, :most]
    rows, ranks = np.nonzero(np.take_along_axis(lows, ranked, axis=1) < np.inf)
    return rows, ranked[rows, ranks]


def _in_blocks(function: Function, indices: NDArray[np.intp], points: Array) -> tuple[Array, Array]:
    values, derivatives = np.empty((2, *points.shape))
    step = max(_BLOCK // points.shape[1], 1)
    for block in (slice(start, start + step) for start in range(0, len(indices), step)):
        values[block], derivatives[block] = function(indices[block], points[block])
    return values, derivatives


def _lows(values: Array, derivatives: Array) -> Array:
    """For each cell between neighbours that must hold a minimum, its lower end's value; for others, inf.

    It must if it falls inwards from one end, and either does so from the other too or is higher there.
    A derivative of NaN, as at a burn of nothing, may fall either way.
    """
    left, right = values[:, :-1], values[:, 1:]
    from_left, from_right = (
        (left < np.inf) & ~(derivatives[:, :-1] > 0),
        (right < np.inf) & ~(derivatives[:, 1:] < 0),
    )
    holds = (from_left & (from_right | (right > left + _NOISE))) | (from_right & (left > right + _NOISE))
    return np.where(holds, np.minimum(left, right), np.inf)
