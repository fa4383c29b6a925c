"""Minimise many functions of one angle at once, by the roots of their slopes. Kinks and walls do no harm."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ...numeric.scalar import Array

# The cells narrowed for each function. A cost has seldom more than three minima.
_KEPT = 6
# Even steps shrink a cell eightfold, whatever is in it, so this many rounds take it down to rounding.
_EVEN, _ROUNDS = np.linspace(0, 1, 9), 20
# Steps about the secant's root, as shares of the cell. They close in on a smooth minimum in a few rounds.
_NEAR = np.array([-1e-2, -1e-4, -1e-7, 1e-7, 1e-4, 1e-2])
# Rounding in a cost, which is a speed in units that make the orbits' about 1.
_NOISE = 1e-14
# A cell is done when its slope times its width is below this. The angle then has ten digits or more.
_SETTLED = 1e-20
# A narrowed cell is given up if its row's best is lower by this many times its slope times its width.
_MARGIN = 10
# Angles evaluated at a time: a kernel's temporary arrays then fit in a core's cache.
_BLOCK = 2048

Function = Callable[[NDArray[np.intp], Array], tuple[Array, Array]]


def descend(function: Function, grid: Array) -> Array:
    """Where each periodic function is least.

    `grid` has a row of angles for each function, which ascends through less than a turn. `function(rows,
    angles)` gives the values and slopes for a column of row numbers. A value of inf marks a wall.
    """
    everyone = np.arange(len(grid))[:, None]
    angles = np.hstack([grid, grid[:, :1] + 2 * np.pi])
    values, slopes = _in_blocks(function, everyone, angles)
    lows = _lows(values, slopes)
    ranked = np.argsort(lows, axis=1, kind="stable")[:, :_KEPT]
    rows, ranks = np.nonzero(lows[everyone, ranked] < np.inf)
    # One more column holds the grid's own best, in case no cell is sure to hold a minimum.
    least, where = np.full((len(grid), _KEPT + 1), np.inf), np.zeros((len(grid), _KEPT + 1))
    least[:, -1], where[:, -1] = values.min(axis=1) + _NOISE, angles[everyone[:, 0], values.argmin(axis=1)]

    cells = rows[:, None], ranked[rows, ranks, None] + np.arange(2)
    for done in range(_ROUNDS):
        angles, values, slopes = angles[cells], values[cells], slopes[cells]
        lower = np.arange(len(rows)), values.argmin(axis=1)
        least[rows, ranks], where[rows, ranks] = values[lower], angles[lower]
        width = angles[:, 1:] - angles[:, :1]
        fall = np.abs(slopes[lower]) * width[:, 0]
        stopped = (fall <= _SETTLED) | (width[:, 0] <= 2 * np.spacing(np.abs(angles[lower])))
        beaten = (done > 0) & (values[lower] - _MARGIN * fall > least.min(axis=1)[rows])
        going = ~(stopped | beaten)
        if not going.any():
            break
        rows, ranks, left, width, slopes = (x[going] for x in (rows, ranks, angles[:, :1], width, slopes))
        with np.errstate(divide="ignore", invalid="ignore"):
            secant = np.nan_to_num(slopes[:, :1] / (slopes[:, :1] - slopes[:, 1:]))
        shares = np.hstack([np.broadcast_to(_EVEN, (len(rows), len(_EVEN))), np.clip(secant + _NEAR, 0, 1)])
        angles = left + width * np.sort(shares, axis=1)
        values, slopes = _in_blocks(function, rows[:, None], angles)
        lows = _lows(values, slopes)
        found = np.flatnonzero(lows.min(axis=1) < np.inf)
        rows, ranks = rows[found], ranks[found]
        cells = found[:, None], lows.argmin(axis=1)[found, None] + np.arange(2)
    return np.array(where[everyone[:, 0], least.argmin(axis=1)])


def _in_blocks(function: Function, rows: NDArray[np.intp], angles: Array) -> tuple[Array, Array]:
    values, slopes = np.empty((2, *angles.shape))
    step = max(_BLOCK // angles.shape[1], 1)
    for block in (slice(start, start + step) for start in range(0, len(rows), step)):
        values[block], slopes[block] = function(rows[block], angles[block])
    return values, slopes


def _lows(values: Array, slopes: Array) -> Array:
    """For each cell between neighbours that must hold a minimum, its lower end's value; for others, inf.

    It must if it falls inwards from one end, and either does so from the other too or is higher there.
    A slope of NaN, as at a burn of nothing, may fall either way.
    """
    left, right = values[:, :-1], values[:, 1:]
    from_left, from_right = (left < np.inf) & ~(slopes[:, :-1] > 0), (right < np.inf) & ~(slopes[:, 1:] < 0)
    holds = (from_left & (from_right | (right > left + _NOISE))) | (from_right & (left > right + _NOISE))
    return np.where(holds, np.minimum(left, right), np.inf)
