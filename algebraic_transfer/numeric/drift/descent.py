"""From a plan down to a local minimum.

A plan that misses its constraints by much is only corrected. One that misses by little is judged by what it
would cost once corrected, and a step that makes that worse is taken back.
"""

import math

from ...jit import kernel
from ..scalar import Array, squared
from . import tuning
from .adjoint import linearise
from .constraints import Rows, Work, is_feasible
from .plan import ALIGNMENT, copy_plan, cost_of, count_of, new_plan, remove_burn, size_of
from .problem import Problem
from .step import find_step, rescale, take_step


@kernel
def descend(
    problem: Problem, plan: Array, flown: bool, tolerance: float, to_beat: float, work: Work
) -> tuple[float, Rows]:
    """Improve a plan, and return its cost: inf if it cannot be mended. `work` is left as of that plan."""
    best, lowest, boldness, corrections = new_plan(), math.inf, tuning.FIRST_BOLDNESS, 0
    least, returned = tuning.FIRST_WEIGHT * cost_of(plan) or 1.0, False
    for turn in range(2 * tuning.MOST_STEPS):
        rows, cost = linearise(problem, plan, flown, work), cost_of(plan)
        rescale(problem, plan, rows, flown, boldness, least, work)
        change, square = find_step(plan, rows, False, work)
        mended, near = cost + change + square / 2, square < squared(tuning.NEARLY_FEASIBLE) * cost
        allowed = tuning.MOST_CORRECTIONS if lowest < math.inf else tuning.FIRST_CORRECTIONS
        if returned or (near and mended < lowest):
            if not returned:
                boldness = min(boldness * (1.0 if corrections else tuning.BOLDER), tuning.BOLDEST)
                lowest = mended
            copy_plan(best, plan)
            downhill, _ = find_step(plan, rows, True, work)
            gain = change - downhill
            finished = gain < tolerance * cost or boldness < tuning.MOST_TIMID or turn >= tuning.MOST_STEPS
            if finished or lowest - tuning.PROSPECT_STEPS * gain > to_beat:
                break
            take_step(plan, rows, True, work)
            _drop_vanished(plan, cost)
            least, corrections, returned = tuning.LEAST_WEIGHT * cost, 0, False
        elif not near and square < math.inf and corrections < allowed:
            left = take_step(plan, rows, False, work) / count_of(plan)
            least, corrections = max(left, tuning.FIRST_WEIGHT * cost), corrections + 1
        elif lowest < math.inf:
            copy_plan(plan, best)
            boldness, returned = boldness / tuning.MORE_TIMID, True
        else:
            break
    return lowest, rows


@kernel
def _drop_vanished(plan: Array, cost: float) -> None:
    for burn in range(count_of(plan) - 1, -1, -1):
        shrinking = plan[burn, ALIGNMENT] < 1 - tuning.VANISHED
        if count_of(plan) > 2 and shrinking and size_of(plan, burn) < tuning.VANISHED * cost:
            remove_burn(plan, burn)


@kernel
def settle(problem: Problem, plan: Array, work: Work) -> float:
    """Make a flown plan meet its constraints to rounding, and return its cost: inf if it does not."""
    for _ in range(tuning.LAST_CORRECTIONS):
        rows, cost = linearise(problem, plan, True, work), cost_of(plan)
        if is_feasible(rows, work):
            return cost
        rescale(problem, plan, rows, True, 1.0, tuning.LEAST_WEIGHT * cost, work)
        find_step(plan, rows, False, work)
        take_step(plan, rows, False, work)
    return math.inf
