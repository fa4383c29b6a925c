"""Small dense quadratic programs, by an active set. numba's own linear algebra would need scipy."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..jit import inline_kernel, kernel
from .scalar import TINY_ROOT, Array, sqrt

# Constraints often coincide, as when a burn is at an apsis on a limit. A pull this weak towards the last
# multipliers then decides, and leaves no error once they settle.
_PULL = 1e-12


class QuadraticProgram(NamedTuple):
    """Minimise step·H·step/2 + gradient·step, under excess[i] + normals[i]·step ≤ slack[i]."""

    lower: Array  # H's factor
    gradient: Array
    normals: Array
    excess: Array
    slack: Array
    step: Array
    products: Array  # of the normals, as far as they are known; the rest is scratch memory
    gram: Array
    forces: Array
    free: Array
    active: NDArray[np.int64]


@kernel
def new_program(size: int, count: int) -> QuadraticProgram:
    return QuadraticProgram(
        np.empty((size, size)), np.empty(size), np.empty((count, size)), np.empty(count), np.empty(count),
        np.zeros(size), np.empty((count, count)), np.empty((count, count)), np.empty(count), np.empty(count),
        np.empty(count, dtype=np.int64),
    )  # fmt: skip


@kernel
def factor(matrix: Array, size: int, done: int) -> bool:
    """Cholesky's factor, in place in the lower triangle, with its diagonal inverted. False if indefinite.

    The first rows may be `done` already.
    """
    for i in range(done, size):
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
def _inner(x: Array, y: Array, size: int) -> float:
    """In four sums, so that no addition waits for the one before it."""
    a = b = c = d = 0.0
    for block in range(size // 4):
        k = 4 * block
        a, b, c, d = (
            a + x[k] * y[k],
            b + x[k + 1] * y[k + 1],
            c + x[k + 2] * y[k + 2],
            d + x[k + 3] * y[k + 3],
        )
    for k in range(size - size % 4, size):
        a += x[k] * y[k]
    return (a + b) + (c + d)


@kernel
def solve(program: QuadraticProgram, size: int, count: int, equations: int, multipliers: Array) -> None:
    """Find the step, with the first constraints as `equations`. One with infinite slack is absent.

    `multipliers` start the active set, and receive the new ones. In the variables lower'·step the Hessian
    is the identity.
    """
    forward(program.lower, size, program.gradient)
    for row in range(count):
        if program.slack[row] < np.inf:
            forward(program.lower, size, program.normals[row])
    forget_normals(program, count)
    project(program, size, count, equations, multipliers)
    backward(program.lower, size, program.step)


@inline_kernel
def forget_normals(program: QuadraticProgram, count: int) -> None:
    """Call this before `project` whenever the normals have changed."""
    for i in range(count):
        for j in range(count):
            program.products[i, j] = np.inf


@kernel
def project(program: QuadraticProgram, size: int, count: int, equations: int, multipliers: Array) -> None:
    """`solve` where H is the identity: the multipliers solve a system in the active normals' Gram matrix."""
    _, gradient, normals, excess, slack, step, products, gram, forces, free, active = program
    used = factored = 0
    for row in range(count):
        if slack[row] < np.inf:
            free[row] = excess[row] - _inner(normals[row], gradient, size)
        if row < equations or (multipliers[row] > 0 and slack[row] < np.inf):
            active[used], used = row, used + 1

    for _ in range(3 * count):  # enough for each constraint to enter, leave and enter again
        for i in range(used):
            row = active[i]
            for j in range(i + 1 if i >= factored else 0):
                if products[row, active[j]] == np.inf:
                    products[row, active[j]] = _inner(normals[row], normals[active[j]], size)
                gram[i, j] = products[row, active[j]]
            pull = _PULL * products[row, row] + TINY_ROOT
            gram[i, i] += pull if i >= factored else 0.0
            forces[i] = free[row] + pull * multipliers[row]
        factor(gram, used, factored)
        forward(gram, used, forces)
        backward(gram, used, forces)
        multipliers[:count], leaving, factored = 0.0, -1, used
        for i in range(used):
            multipliers[active[i]] = forces[i]
            if i >= equations and forces[i] < (0.0 if leaving < 0 else forces[leaving]):
                leaving = i
        if leaving >= 0:
            used, factored = used - 1, leaving
            active[leaving] = active[used]
            continue
        for k in range(size):
            step[k] = -gradient[k]
        for i in range(used):
            force, normal = forces[i], normals[active[i]]
            for k in range(size):
                step[k] -= force * normal[k]
        entering, worst = -1, 0.0
        for row in range(equations, count):
            if multipliers[row] == 0 and slack[row] < np.inf:
                broken = excess[row] + _inner(normals[row], step, size) - slack[row]
                if broken > worst:
                    entering, worst = row, broken
        if entering < 0 or used == count:
            break
        active[used], used = entering, used + 1
