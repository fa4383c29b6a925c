"""Small dense quadratic programmes, by an active set. numba's own linear algebra would need scipy."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..compile import inline_kernel, kernel
from ..scalar import TINY_ROOT, Array, sqrt

# Constraints often coincide, as when a burn is at an apsis on a limit. A pull this weak towards the last
# multipliers then decides, and leaves no error once they settle.
_PULL = 1e-12


class Programme(NamedTuple):
    """Minimise step·H·step/2 + gradient·step, under excess[i] + normals[i]·step ≤ slack[i]."""

    lower: Array  # H's factor
    gradient: Array
    normals: Array
    excess: Array
    slack: Array
    step: Array
    gram: Array  # the rest is scratch memory
    forces: Array
    active: NDArray[np.int64]


@kernel
def new_programme(size: int, count: int) -> Programme:
    return Programme(
        np.empty((size, size)), np.empty(size), np.empty((count, size)), np.empty(count), np.empty(count),
        np.empty(size), np.empty((count, count)), np.empty(count), np.empty(count, dtype=np.int64),
    )  # fmt: skip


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


@inline_kernel
def forward(lower: Array, size: int, x: Array) -> None:
    for i in range(size):
        rest = x[i]
        for k in range(i):
            rest -= lower[i, k] * x[k]
        x[i] = rest * lower[i, i]


@inline_kernel
def backward(lower: Array, size: int, x: Array) -> None:
    for i in range(size - 1, -1, -1):
        rest = x[i]
        for k in range(i + 1, size):
            rest -= lower[k, i] * x[k]
        x[i] = rest * lower[i, i]


@inline_kernel
def _inner(rows: Array, row: int, x: Array, size: int) -> float:
    total = 0.0
    for k in range(size):
        total += rows[row, k] * x[k]
    return total


@kernel
def solve(programme: Programme, size: int, count: int, equations: int, multipliers: Array) -> None:
    """Find the step, with the first constraints as `equations`. One with infinite slack is absent.

    `multipliers` start the active set, and receive the new ones. In the variables lower'·step the Hessian
    is the identity, so the multipliers solve a system in the Gram matrix of the active normals.
    """
    lower, gradient, normals, excess, slack, step, gram, forces, active = programme
    forward(lower, size, gradient)
    used = 0
    for row in range(count):
        if slack[row] < np.inf:
            forward(lower, size, normals[row])
        if row < equations or (multipliers[row] > 0 and slack[row] < np.inf):
            active[used], used = row, used + 1

    for _ in range(3 * count):  # enough for each constraint to enter, leave and enter again
        for i in range(used):
            normal = normals[active[i]]
            for j in range(i + 1):
                gram[i, j] = _inner(normals, active[j], normal, size)
            pull = _PULL * gram[i, i] + TINY_ROOT
            gram[i, i] += pull
            forces[i] = excess[active[i]] - _inner(normals, active[i], gradient, size)
            forces[i] += pull * multipliers[active[i]]
        factor(gram, used)
        forward(gram, used, forces)
        backward(gram, used, forces)
        multipliers[:] = 0.0
        for k in range(size):
            step[k] = -gradient[k]
        leaving = -1
        for i in range(used):
            multipliers[active[i]] = forces[i]
            for k in range(size):
                step[k] -= forces[i] * normals[active[i], k]
            if i >= equations and forces[i] < (0.0 if leaving < 0 else forces[leaving]):
                leaving = i
        if leaving >= 0:
            used -= 1
            active[leaving] = active[used]
            continue
        entering, worst = -1, 0.0
        for row in range(equations, count):
            if multipliers[row] == 0 and slack[row] < np.inf:
                broken = excess[row] + _inner(normals, row, step, size) - slack[row]
                if broken > worst:
                    entering, worst = row, broken
        if entering < 0 or used == count:
            break
        active[used], used = entering, used + 1
    backward(lower, size, step)
