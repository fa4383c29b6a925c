"""From a plan down to a local minimum.

A plan that misses its constraints by much is only corrected. One that misses by little is judged by what it
would cost once corrected, and a step that makes that worse is taken back.
"""

import math

from ...jit import kernel
from ..scalar import Array, squared
from . import tuning
from .adjoint import linearise
from .constraints import ConstraintCounts, Workspace, is_feasible
from .plan import ALIGNMENT, copy_plan, cost_of, count_of, new_plan, remove_burn, size_of
from .problem import Problem
from .step import find_step, rescale, take_step


@kernel
def descend(
    problem: Problem, plan: Array, exact: bool, tolerance: float, to_beat: float, work: Workspace
) -> tuple[float, ConstraintCounts]:
    """Improve a plan, and return its cost: inf if it cannot be corrected. `work` is left as of that plan."""
    best, lowest, step_scale, corrections = new_plan(), math.inf, tuning.FIRST_STEP_SCALE, 0
    least, returned = tuning.FIRST_WEIGHT * cost_of(plan) or 1.0, False
    for iteration in range(2 * tuning.MOST_STEPS):
        counts, cost = linearise(problem, plan, exact, work), cost_of(plan)
        rescale(problem, plan, counts, exact, step_scale, least, work)
        change, square = find_step(plan, counts, False, work)
        corrected, near = cost + change + square / 2, square < squared(tuning.NEARLY_FEASIBLE) * cost
        allowed = tuning.MOST_CORRECTIONS if lowest < math.inf else tuning.FIRST_CORRECTIONS
        if returned or (near and corrected < lowest):
            if not returned:
                step_scale = min(
                    step_scale * (1.0 if corrections else tuning.STEP_GROWTH), tuning.LARGEST_STEP_SCALE
                )
                lowest = corrected
            copy_plan(best, plan)
            downhill, _ = find_step(plan, counts, True, work)
            gain = change - downhill
            finished = (
                gain < tolerance * cost
                or step_scale < tuning.SMALLEST_STEP_SCALE
                or iteration >= tuning.MOST_STEPS
            )
            if finished or lowest - tuning.PROSPECT_STEPS * gain > to_beat:
                break
            take_step(plan, counts, True, work)
            _drop_vanished(plan, cost)
            least, corrections, returned = tuning.LEAST_WEIGHT * cost, 0, False
        elif not near and square < math.inf and corrections < allowed:
            left = take_step(plan, counts, False, work) / count_of(plan)
            least, corrections = max(left, tuning.FIRST_WEIGHT * cost), corrections + 1
        elif lowest < math.inf:
            copy_plan(plan, best)
            step_scale, returned = step_scale / tuning.STEP_SHRINK, True
        else:
            break
    return lowest, counts


@kernel
def _drop_vanished(plan: Array, cost: float) -> None:
    for burn in range(count_of(plan) - 1, -1, -1):
        shrinking = plan[burn, ALIGNMENT] < 1 - tuning.VANISHED
        if count_of(plan) > 2 and shrinking and size_of(plan, burn) < tuning.VANISHED * cost:
            remove_burn(plan, burn)


@kernel
def restore_feasibility(problem: Problem, plan: Array, work: Workspace) -> float:
    """Make an exact plan meet its constraints to rounding, and return its cost: inf if it does not."""
    for _ in range(tuning.LAST_CORRECTIONS):
        counts, cost = linearise(problem, plan, True, work), cost_of(plan)
        if is_feasible(counts, work):
            return cost
        rescale(problem, plan, counts, True, 1.0, tuning.LEAST_WEIGHT * cost, work)
        find_step(plan, counts, False, work)
        take_step(plan, counts, False, work)
    return math.inf
