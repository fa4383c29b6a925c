"""From a chain of burns down to a local minimum within radius limits.

Each step is damped as in Levenberg and Marquardt's method, and judged by the merit

    cost + penalty·(the sum of the broken constraints)

A step that makes that worse is given a few corrections before it is taken back.
"""

import math
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from ...jit import inline_kernel, kernel
from ..arcs.chord import RadiusLimits
from ..scalar import Array
from ..two_burn.geometry import Pair, faster_speed
from . import tuning
from .constraints import measure_constraints
from .model import Iterate, find_step, measure_burns, new_iterate, new_model, take_step
from .unknowns import Layout, copy_into, first_l, last_l, layout_of

Ends = TypeVar("Ends")


class Problem(NamedTuple):
    limits: RadiusLimits
    layout: Layout
    escapes: tuple[float, float]  # as in `Pair`
    speed: float  # the scale of the end orbits' speeds
    pinned: bool  # whether the first burn has to stay where it is
    elliptic: bool  # whether every arc has to be an ellipse


@inline_kernel
def problem_of(pair: Pair, limits: RadiusLimits, burns: int, pinned: bool) -> Problem:
    return Problem(limits, layout_of(burns), (pair.escape0, pair.escape1), faster_speed(pair), pinned, True)


@kernel
def refine(
    problem: Problem,
    evaluate: Callable[[Ends, Layout, Array, Array, Array], None],
    ends: Ends,
    seed: Array,
    best: Array,
    best_cost: float,
    to_convergence: bool,
) -> float:
    """Descend from a seed. If a chain that can be flown beats `best`, replace that. Returns the best cost.

    `evaluate` is that of `unknowns` or of `stages`, and `ends` is what it takes. Unless `to_convergence`,
    it gives up once `best` is clearly out of reach.
    """
    limits, layout, escapes, _, pinned, elliptic = problem
    model, at, lowest = new_model(layout), new_iterate(layout, seed), new_iterate(layout, seed)
    model.escapes[0], model.escapes[layout.burns - 1] = escapes
    excess, slack = model.program.excess, model.program.slack
    to_beat, record = math.inf if to_convergence else best_cost, best_cost * (1 - tuning.CONVERGED)
    lowest_cost, lowest_violation, damping, penalty = math.inf, 0.0, tuning.FIRST_DAMPING, 0.0
    corrections, restorations, returned = 0, 0, False

    for iteration in range(tuning.MOST_STEPS):
        evaluate(ends, layout, at.chain, at.weights, model.outputs)
        cost, misalignment = measure_burns(layout, model, at.weights)
        violation = measure_constraints(layout, limits, elliptic, at.chain, model.outputs, excess, slack)
        if violation == 0 and cost < record:
            record, best_cost, to_beat = cost, cost, math.inf
            copy_into(best, at.chain)
        if restorations > tuning.MOST_RESTORATIONS or (restorations and violation == 0):
            break

        rise = cost - lowest_cost + penalty * (violation - lowest_violation)
        improved = returned or rise < tuning.MERIT_NOISE * cost
        if improved:
            if corrections < tuning.MOST_CORRECTIONS and not returned:
                damping /= tuning.EASING[corrections]
            lowest_cost, lowest_violation, corrections, returned = cost, violation, 0, False
            _restore(lowest, at, 1.0)
        elif iteration == 0:
            break
        elif restorations or corrections < tuning.MOST_CORRECTIONS:
            corrections += 1
        else:
            damping, returned = max(damping * tuning.FAILURE_GROWTH, tuning.LIGHT_DAMPING), True
            _restore(at, lowest, tuning.PRIMER_SHRINK)
            continue

        # A heavily damped step does little but correct the constraints.
        wanted = damping if improved else max(tuning.CORRECTION_DAMPING * damping, tuning.FIRST_DAMPING)
        if restorations:
            wanted = tuning.RESTORATION_DAMPING * (1 + damping)
        used = find_step(layout, model, at, cost, wanted, pinned)
        gain, fraction, multiplier = take_step(layout, model, at)
        if restorations:
            restorations += 1
        elif improved:
            damping, penalty = max(damping, used / 2), max(2 * multiplier, penalty / 2 + multiplier)
            prospect = abs(gain) + penalty * violation
            restorations = int(_is_finished(problem, at.chain, cost, prospect, damping, iteration))
            steps_left = tuning.PROSPECT_STEPS * max(1.0, tuning.PROSPECT_STEPS * damping)
            if iteration > 1 and fraction == 1 and cost - to_beat > steps_left * prospect + misalignment:
                break
    return best_cost


@inline_kernel
def _restore(target: Iterate, source: Iterate, confidence: float) -> None:
    copy_into(target.chain, source.chain)
    copy_into(target.multipliers, source.multipliers)
    for n in range(len(target.weights)):
        target.weights[n] = confidence * source.weights[n]


@inline_kernel
def _is_finished(
    problem: Problem, chain: Array, cost: float, prospect: float, damping: float, iteration: int
) -> bool:
    """Whether all that is left is to meet the constraints exactly."""
    converged = prospect < tuning.CONVERGED * cost + tuning.COST_NOISE
    steep = (
        max(first_l(problem.layout, chain), last_l(problem.layout, chain)) > tuning.STEEPEST * problem.speed
    )
    stalled = damping > tuning.MOST_DAMPING or iteration > tuning.MOST_STEPS - 2 * tuning.MOST_RESTORATIONS
    return converged or steep or stalled
