"""Improve a plan by Nelder and Mead's method, with Gao and Han's coefficients.

It needs no derivative, which suits a cost with kinks: at a limit, at a burn of no size, and between two
counts of revolutions.
"""

import math

import numpy as np

from ...jit import entry_kernel, kernel
from ..scalar import Array
from . import tuning
from .plan import COLUMNS, DATE, FLIGHT_ROWS, fly
from .problem import Problem


@entry_kernel(python_seconds=0.3, compile_seconds=3)
def improve(
    problem: Problem, plan: Array, lambert_leg: int, tolerance: float, flight: Array
) -> tuple[float, float]:
    """Returns what `fly` does, and leaves the plan's flight."""
    size = COLUMNS * len(plan) - 2 * (COLUMNS - 1)
    corners, costs = np.empty((size + 4, len(plan), COLUMNS)), np.empty(size + 1)
    cost, _ = fly(problem, plan, lambert_leg, flight)
    for run in range(tuning.MOST_RUNS if cost + tolerance < math.inf else 0):
        corner = 0
        for n in range(size + 1):
            _blend(corners[n], plan, plan, 0.0)
        for burn in range(len(plan)):
            for column in range(1 if lambert_leg <= burn <= lambert_leg + 1 else COLUMNS):
                corner += 1
                step = tuning.DATE_STEP * problem.radian if column == DATE else tuning.BURN_STEP * cost
                corners[corner, burn, column] += step / (-2.0) ** run
        for n in range(size + 1):
            costs[n], _ = fly(problem, corners[n], lambert_leg, flight)
        best, before = _run(problem, corners, costs, lambert_leg, tolerance, flight), cost
        _blend(plan, corners[best], plan, 0.0)
        cost = costs[best]
        if before - cost <= 10 * tolerance * cost and (run or tolerance >= tuning.ROUGHLY):
            break
    return fly(problem, plan, lambert_leg, flight)


@kernel
def _blend(result: Array, start: Array, end: Array, fraction: float) -> None:
    for burn in range(len(result)):
        for column in range(COLUMNS):
            result[burn, column] = start[burn, column] + fraction * (end[burn, column] - start[burn, column])


@kernel
def _run(
    problem: Problem, corners: Array, costs: Array, lambert_leg: int, tolerance: float, flight: Array
) -> int:
    """Returns the best corner. The three rows after the corners are scratch memory."""
    size = len(costs) - 1
    centre, mirrored, other = corners[size + 1], corners[size + 2], corners[size + 3]
    for _ in range(tuning.TRIALS * size * size):
        best, worst, second = np.argmin(costs), np.argmax(costs), -math.inf
        if costs[worst] - costs[best] <= tolerance * costs[best]:
            break
        _blend(centre, corners[best], corners[best], 0.0)
        count = 1
        for n in range(size + 1):
            second = max(second, costs[n]) if n != worst else second
            if n not in (worst, best):
                count += 1
                _blend(centre, centre, corners[n], 1 / count)
        _blend(mirrored, centre, corners[worst], -1.0)
        chosen, (cost, _) = mirrored, fly(problem, mirrored, lambert_leg, flight)
        if cost < costs[best] or cost >= second:
            contraction = 0.75 - 0.5 / size
            fraction = (
                -1 - 2 / size if cost < costs[best] else -contraction if cost < costs[worst] else contraction
            )
            _blend(other, centre, corners[worst], fraction)
            other_cost, _ = fly(problem, other, lambert_leg, flight)
            if other_cost < min(cost, costs[worst]):
                chosen, cost = other, other_cost
            elif cost >= second:
                for n in range(size + 1):
                    _blend(corners[n], corners[best], corners[n], 1 - 1 / size)
                    costs[n], _ = fly(problem, corners[n], lambert_leg, flight)
                continue
        _blend(corners[worst], chosen, chosen, 0.0)
        costs[worst] = cost
    return int(np.argmin(costs))


def new_flight(burns: int) -> Array:
    return np.zeros((burns, FLIGHT_ROWS, 3))
