"""Minimise many functions of one variable at once, each from a grid and by its values alone."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from ...numeric.scalar import Array

# The dips narrowed for each function. A cost has seldom more than three minima.
_KEPT = 6
# Each round shrinks a bracket sevenfold, so this many take it down to rounding.
_STEPS, _ROUNDS = np.linspace(0, 1, 8)[:-1], 20
_FLAT = 1e-14  # the values are speeds, in units that make the orbits' about 1


def minimise(cost: Callable[[NDArray[np.intp], Array], Array], grid: Array) -> tuple[Array, Array]:
    """The least value of each periodic function, and where it is. The value is inf if no point is allowed.

    `grid` has a row of angles for each function, which ascends through less than a turn. `cost(rows, angles)`
    gives the values for a column of row numbers. The lowest few minima of each row are narrowed down.
    """
    everyone = np.arange(len(grid))[:, None]
    values = cost(everyone, grid)
    dips = (values < np.roll(values, 1, axis=1)) & (values <= np.roll(values, -1, axis=1))
    dips[everyone, values.argmin(axis=1, keepdims=True)] = True
    ranked = np.argsort(np.where(dips, values, np.inf), axis=1, kind="stable")[:, :_KEPT]
    rows, ranks = np.nonzero(dips[everyone, ranked] & (values[everyone, ranked] < np.inf))
    places = ranked[rows, ranks]
    around = np.hstack([grid[:, -1:] - 2 * np.pi, grid, grid[:, :1] + 2 * np.pi])
    left, best, right = (around[rows, places + n, None] for n in range(3))

    least, where = np.full(ranked.shape, np.inf), np.zeros(ranked.shape)
    for _ in range(_ROUNDS):
        if not len(rows):
            break
        points = np.hstack([left + (best - left) * _STEPS, best + (right - best) * _STEPS, right])
        values = cost(rows[:, None], points)
        each, place = np.arange(len(rows)), values[:, 1:-1].argmin(axis=1) + 1
        least[rows, ranks], where[rows, ranks] = values[each, place], points[each, place]
        low = values[each, place]
        rise = values.max(axis=1) - low
        # A minimum is done when it is flat to rounding, or when it cannot fall to the best of its row.
        going = (rise > _FLAT * (1 + low)) & (low - rise <= least.min(axis=1)[rows])
        left, best, right = (points[each, place + n, None][going] for n in (-1, 0, 1))
        rows, ranks = rows[going], ranks[going]
    winners = everyone[:, 0], least.argmin(axis=1)
    return least[winners], where[winners]
