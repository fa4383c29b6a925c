"""Follow one solution as the parameters move: predict by a cubic, and correct by Newton's method.

The variable s falls from 1 at the start to 0 at the target, where floats are densest.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...jit import entry_kernel, kernel, run_many
from ..scalar import Array, sqrt
from . import tuning
from .program import (
    FIRST_UNKNOWN,
    ComplexArray,
    Program,
    evaluate,
    evaluate_precisely,
    reciprocal,
    registers_for,
    squared_size,
    times,
)

# Compiled code cannot be interrupted, so it is given only so many paths at a time.
_AT_ONCE = 64


class Route(NamedTuple):
    """From one set of parameters to another: straight if `bend` is 1, and otherwise on a complex arc."""

    start: ComplexArray
    target: ComplexArray
    bend: complex = 1 + 0j


class Ends(NamedTuple):
    """Where each path has ended, the s that it has `left`, and whether that is a regular solution."""

    points: ComplexArray
    left: Array
    regular: NDArray[np.bool_]


class _Work(NamedTuple):
    registers: ComplexArray
    errors: ComplexArray  # of the registers, or empty in ordinary precision
    matrix: ComplexArray  # the program's outputs, and then their elimination
    weights: Array  # the squared size of each unknown
    row_weights: Array
    contraction: float
    noise: float


def tracked(
    program: Program, route: Route, starts: ComplexArray, *, precise: bool = False, left: float = 1
) -> Ends:
    """Follow each start as far as it will go. With nothing `left`, only Newton's method is run."""
    count, size = starts.shape
    ends = Ends(np.array(starts, complex, order="C"), np.full(count, float(left)), np.zeros(count, bool))
    registers = registers_for(program, np.zeros(size), route.start)
    work = _Work(
        registers,
        np.zeros(len(registers) if precise else 0, complex),
        np.empty((size, size + 2), complex),
        np.empty(size),
        np.empty(size),
        tuning.CONTRACTION[precise],
        tuning.NOISE[precise],
    )
    for first in range(0, count, _AT_ONCE):
        some = Ends._make(part[first : first + _AT_ONCE] for part in ends)
        run_many(count - first, track, program, route, some, np.empty((4, size), complex), work)
    return ends


@entry_kernel(python_seconds=0.5, compile_seconds=3.0)
def track(program: Program, route: Route, ends: Ends, knots: ComplexArray, work: _Work) -> None:
    for n in range(len(ends.points)):
        if ends.left[n]:
            ends.left[n] = _follow(program, route, ends.points[n], knots, work)
        if ends.left[n] < tuning.NEAREST_END:
            ends.regular[n] = _finish(program, route, ends.points[n], knots, work)


@kernel
def _follow(program: Program, route: Route, x: ComplexArray, knots: ComplexArray, work: _Work) -> float:
    tangent, last_x, last_tangent, trial = knots[0], knots[1], knots[2], knots[3]
    s, step, last_step = 1.0, tuning.FIRST_STEP, 1.0
    _move_to(route, s, len(x), work)
    _correct(program, x, work)
    for n in range(len(x)):  # the first cubic is a straight line
        tangent[n] = last_tangent[n] = work.matrix[n, len(x) + 1]
        last_x[n] = x[n] - tangent[n]
    for _ in range(tuning.MOST_STEPS):
        step = min(step, s)
        _predict(x, tangent, last_x, last_tangent, last_step, step / last_step, trial)
        _move_to(route, s - step, len(x), work)
        excess = _correct(program, trial, work)
        first, excess = excess, excess / (tuning.LONGEST_CORRECTION * work.contraction)
        if excess < tuning.REJECTION:
            second = _correct(program, trial, work)
            excess = excess if second < work.noise else max(second / (first * work.contraction), excess)
        # The cubic's error goes as step²·(step + last_step)², so its root is taken twice.
        change = 1 / sqrt(sqrt(excess))
        if excess < tuning.REJECTION:
            for n in range(len(x)):
                last_x[n], last_tangent[n] = x[n], tangent[n]
                x[n], tangent[n] = trial[n], work.matrix[n, len(x) + 1]
            s, last_step = s - step, step
            step *= min(change, tuning.GROWTH)
        else:
            step *= tuning.SHRINK
        if s < tuning.NEAREST_END or step < tuning.SHORTEST_STEP * s:
            break
    return s


@kernel
def _predict(
    x: ComplexArray,
    tangent: ComplexArray,
    last_x: ComplexArray,
    last_tangent: ComplexArray,
    last_step: float,
    ahead: float,
    trial: ComplexArray,
) -> None:
    """Hermite's cubic through the last two points, `ahead` times their distance beyond the second."""
    for n in range(len(x)):
        chord, now, before = x[n] - last_x[n], times(last_step, tangent[n]), times(last_step, last_tangent[n])
        cubic = now + before - times(2.0, chord)
        trial[n] = x[n] + times(ahead, now + times(ahead, now - chord + times(1 + ahead, cubic)))


@kernel
def _finish(program: Program, route: Route, x: ComplexArray, knots: ComplexArray, work: _Work) -> bool:
    """Polish a solution, displace it, and see whether it comes back. Only then is it kept polished."""
    trial, polished = knots[0], knots[1]
    _move_to(route, 0.0, len(x), work)
    for n in range(len(x)):
        trial[n] = x[n]
    for _ in range(tuning.MOST_POLISHES):
        if not work.noise < _correct(program, trial, work) < math.inf:
            break
    _correct(program, trial, work)
    for n in range(len(x)):
        polished[n], size = trial[n], tuning.DISPLACEMENT * work.noise * sqrt(work.weights[n])
        trial[n] += times(size, complex(1, n % 3 - n / len(x)))  # in no special direction
    for _ in range(tuning.RETURN_STEPS):
        _correct(program, trial, work)
    error = 0.0
    for n in range(len(x)):
        error += squared_size(trial[n] - polished[n]) / work.weights[n]
    if not sqrt(error) < work.noise / tuning.DISPLACEMENT:
        return False
    for n in range(len(x)):
        x[n] = trial[n]
    return True


@kernel
def _move_to(route: Route, s: float, size: int, work: _Work) -> None:
    """Put the parameters at s into the registers, with their rates."""
    count, over = len(route.start), reciprocal(1 + times(s, route.bend - 1))
    along, rate = times(s, route.bend * over), route.bend * over * over
    for n in range(count):
        way = route.start[n] - route.target[n]
        work.registers[FIRST_UNKNOWN + size + n] = route.target[n] + along * way
        work.registers[FIRST_UNKNOWN + size + count + n] = rate * way


@kernel
def _correct(program: Program, x: ComplexArray, work: _Work) -> float:
    """Take one of Newton's steps, and return its length. The matrix's last column is then dx/d(-s)."""
    size, longest = len(x), 0.0
    for n in range(size):
        work.registers[FIRST_UNKNOWN + n] = x[n]
        work.weights[n] = squared_size(x[n]) + program.scales[n] * program.scales[n]
    if len(work.errors):
        evaluate_precisely(program, work.registers, work.errors)
    else:
        evaluate(program, work.registers)
    for row in range(size):
        for column in range(size + 2):
            work.matrix[row, column] = work.registers[np.uint32(program.outputs[row, column])]
    _eliminate(work.matrix, work.weights, work.row_weights)
    for n in range(size):
        x[n] -= work.matrix[n, size]
        change = squared_size(work.matrix[n, size]) / work.weights[n]
        if not change < math.inf:
            return math.inf
        longest = max(longest, change)
    return sqrt(longest)


@kernel
def _eliminate(matrix: ComplexArray, weights: Array, row_weights: Array) -> None:
    """Solve for the last two columns by Gauss's method. Rows compete for a pivot as if scaled to one size."""
    size = len(matrix)
    for row in range(size):
        total = 0.0
        for column in range(size):
            total += squared_size(matrix[row, column]) * weights[column]
        row_weights[row] = 1 / np.float64(total)
    for k in range(size):
        pivot, largest = k, 0.0
        for row in range(k, size):
            merit = squared_size(matrix[row, k]) * row_weights[row]
            if merit > largest:
                pivot, largest = row, merit
        over, row_weights[pivot] = reciprocal(matrix[pivot, k]), row_weights[k]
        top, other = matrix[k, k:], matrix[pivot, k:]
        for n in range(len(top)):
            entry = other[n] * over
            other[n], top[n] = top[n], entry
        for row in range(k + 1, size):
            other, factor = matrix[row, k:], matrix[row, k]
            if factor != 0:
                for n in range(1, len(top)):
                    other[n] -= factor * top[n]
    for k in range(size - 1, 0, -1):
        for row in range(k):
            matrix[row, size] -= matrix[row, k] * matrix[k, size]
            matrix[row, size + 1] -= matrix[row, k] * matrix[k, size + 1]
