"""Small dense quadratic programmes. numba's own linear algebra would need scipy."""

import numpy as np
from numpy.typing import NDArray

from ..compile import kernel
from ..scalar import Array, sqrt

EQUATIONS = 2


@kernel
def factor(matrix: Array, size: int) -> bool:
    """Cholesky's factor, in place in the lower triangle, with its diagonal inverted. False if indefinite."""
    for i in range(size):
        for j in range(i + 1):
            rest = matrix[i, j]
            for k in range(j):
                rest -= matrix[i, k] * matrix[j, k]
            if j < i:
                matrix[i, j] = rest * matrix[j, j]
            elif rest > 0:
                matrix[i, i] = 1 / sqrt(rest)
            else:
                return False
    return True


@kernel
def forward(lower: Array, size: int, rows: Array, row: int) -> None:
    for i in range(size):
        rest = rows[row, i]
        for k in range(i):
            rest -= lower[i, k] * rows[row, k]
        rows[row, i] = rest * lower[i, i]


@kernel
def backward(lower: Array, size: int, rows: Array, row: int) -> None:
    for i in range(size - 1, -1, -1):
        rest = rows[row, i]
        for k in range(i + 1, size):
            rest -= lower[k, i] * rows[row, k]
        rows[row, i] = rest * lower[i, i]


@kernel
def _inner(rows: Array, one: int, other: int, size: int) -> float:
    total = 0.0
    for k in range(size):
        total += rows[one, k] * rows[other, k]
    return total


@kernel
def solve(
    lower: Array,
    size: int,
    rows: Array,
    count: int,
    excess: Array,
    slack: Array,
    multipliers: Array,
    scratch: Array,
    active: NDArray[np.int64],
) -> None:
    """Minimise d·H·d/2 + g·d, where H = lower·lower', under excess[i] + rows[i]·d ≤ 0 for i < count.

    The first two constraints are equations, and the others may be broken by their `slack`. rows[count]
    holds g, and rows[count + 1] receives d. `multipliers` start the active set, and receive the new ones.
    """
    gradient, step, last = count, count + 1, len(scratch) - 1
    for row in range(count + 1):
        if row == gradient or slack[row] < np.inf:
            forward(lower, size, rows, row)
    used = 0
    for row in range(count):
        if row < EQUATIONS or (multipliers[row] > 0 and slack[row] < np.inf):
            active[used], used = row, used + 1

    for _ in range(3 * count):
        for i in range(used):
            for j in range(i + 1):
                scratch[i, j] = _inner(rows, active[i], active[j], size)
            # Constraints often coincide, as when a burn is at an apsis on a limit.
            # A weak pull towards the last multipliers then decides, and leaves no error once they settle.
            pull = 1e-12 * scratch[i, i] + 1e-40
            scratch[i, i] += pull
            scratch[last, i] = excess[active[i]] - _inner(rows, active[i], gradient, size)
            scratch[last, i] += pull * multipliers[active[i]]
        factor(scratch, used)
        forward(scratch, used, scratch, last)
        backward(scratch, used, scratch, last)
        multipliers[:] = 0.0
        for k in range(size):
            rows[step, k] = -rows[gradient, k]
        drop = -1
        for i in range(used):
            multipliers[active[i]] = scratch[last, i]
            for k in range(size):
                rows[step, k] -= scratch[last, i] * rows[active[i], k]
            if i >= EQUATIONS and scratch[last, i] < (0.0 if drop < 0 else scratch[last, drop]):
                drop = i
        if drop >= 0:
            used -= 1
            active[drop] = active[used]
            continue
        add, worst = -1, 0.0
        for row in range(EQUATIONS, count):
            if multipliers[row] == 0 and slack[row] < np.inf:
                broken = excess[row] + _inner(rows, row, step, size) - slack[row]
                if broken > worst:
                    add, worst = row, broken
        if add < 0 or used == count:
            break
        active[used], used = add, used + 1
    backward(lower, size, rows, step)
