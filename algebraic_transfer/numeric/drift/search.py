"""The search itself: improve each seed, and keep the best."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...jit import entry_kernel, kernel
from ..chain.flight import fly_chain
from ..scalar import Array, sqrt
from . import tuning
from .constraints import Workspace, new_workspace
from .descent import descend, restore_feasibility
from .flight import record_burns
from .plan import COAST, copy_plan, count_of, new_plan, next_smallest, remove_burn, size_of
from .primer import add_improving_burn
from .problem import Problem, Settings, problem_of
from .revolutions import count_revolutions
from .seeds import (
    best_wait,
    elements_after,
    least_direct_cost,
    node_changes_to_try,
    orbit_distance,
    seed_bielliptic,
    seed_direct,
    seed_drift_orbit,
)

# The passes over a batch. Between them, `batch` finds the direct transfers that the last one asked for.
DRIFT_ORBITS, AFTER_WAITING, AT_ONCE = range(3)


class Progress(NamedTuple):
    """For each pair: the best cost so far, for mu = 1, and what the next pass starts from."""

    costs: Array
    waits: Array  # in the Problem's units, or NaN if no direct transfer is wanted
    departures: Array  # both orbits' elements after that wait
    arrivals: Array
    counts: NDArray[np.int64]  # the direct transfer's burns, and their chain
    chains: Array
    burns: Array  # of the last pair's best exact plan, and the coast before each, or NaN
    coasts: Array


@entry_kernel(python_seconds=0.2, compile_seconds=18)
def drift_pass(initial: Array, final: Array, settings: Settings, which: int, progress: Progress) -> None:
    work, plan, direct = new_workspace(), new_plan(), np.empty((2, 3, 3))
    for n in range(len(initial)):
        if which != DRIFT_ORBITS and math.isnan(progress.waits[n]):
            continue
        problem, wait = problem_of(initial, final, n, settings), progress.waits[n]
        exact = settings.exact or problem.within < tuning.FEW_PERIODS * problem.period
        best = progress.costs[n] * sqrt(problem.length)
        if which == DRIFT_ORBITS:
            for node_change in node_changes_to_try(problem, math.radians(final[n, 3] - initial[n, 3])):
                if (
                    not math.isnan(node_change)
                    and orbit_distance(initial, final, n, problem) < tuning.LARGEST_DISTANCE
                ):
                    seed_drift_orbit(problem, node_change, plan)
                    best = _offer(problem, plan, exact, best, work, progress)
            if seed_bielliptic(problem, plan) < tuning.BIELLIPTIC_MARGIN * best:
                best = _offer(problem, plan, exact, best, work, progress)
        elif progress.counts[n] == 0:
            best, progress.coasts[:] = 0.0, math.nan
        elif progress.counts[n] > 0:
            burns = direct[: progress.counts[n]]
            fly_chain(progress.departures, progress.arrivals, n, progress.chains[n], burns)
            if exact:  # as it is, since the burns that the primer adds take time
                seed_direct(problem, wait, burns, plan, work.track)
                best = _fly(problem, plan, best, work, progress)
            seed_direct(problem, wait, burns, plan, work.track)
            best = _offer(problem, plan, exact, best, work, progress)
        progress.costs[n] = best / sqrt(problem.length)

        progress.waits[n] = wait = _next_wait(problem, which, wait, best, exact)
        if not math.isnan(wait):
            for column in range(5):
                progress.departures[n, column], progress.arrivals[n, column] = (
                    initial[n, column],
                    final[n, column],
                )
            elements_after(problem, wait, progress.departures[n], progress.arrivals[n])


@kernel
def _next_wait(problem: Problem, which: int, last: float, best: float, exact: bool) -> float:
    """The date of the next direct transfer to try, or NaN."""
    if which == DRIFT_ORBITS and best > tuning.NEARLY_LINEAR:
        wait = best_wait(problem)
        if least_direct_cost(problem, wait) < tuning.DIRECT_MARGIN * best:
            return wait
    tried = which != DRIFT_ORBITS and last == 0
    worthwhile = (exact or best > tuning.NEARLY_LINEAR) and least_direct_cost(problem, 0.0) < best
    return 0.0 if worthwhile and not tried else math.nan


@kernel
def _offer(
    problem: Problem, plan: Array, exact: bool, best: float, work: Workspace, progress: Progress
) -> float:
    """Improve a relaxed plan, and return the lesser of its cost and `best`."""
    cost = _add_burns(problem, plan, best, work)
    if not exact or cost == math.inf or cost > best * (1 + tuning.NEARLY_FEASIBLE):
        return min(cost, best)
    _remove_burns(
        problem, plan, False, descend(problem, plan, False, tuning.CLOSELY, math.inf, work)[0], work
    )
    return _fly(problem, plan, best, work, progress)


@kernel
def _add_burns(problem: Problem, plan: Array, to_beat: float, work: Workspace) -> float:
    """Descend, and add burns for as long as they pay. In a linear problem the primer bounds the saving."""
    trial, cost = new_plan(), math.inf
    copy_plan(trial, plan)
    for _ in range(tuning.MOST_ADDITIONS + 1):
        last, (found, counts) = cost, descend(problem, trial, False, tuning.ROUGHLY, min(cost, to_beat), work)
        if found < cost:
            cost = found
            copy_plan(plan, trial)
        if not found < last * (1 - tuning.WORTH_ANOTHER * tuning.ROUGHLY):
            break
        primer = add_improving_burn(problem, trial, counts, work)
        if not primer > max(tuning.PRIMER_THRESHOLD, cost / to_beat):
            break
    return cost


@kernel
def _remove_burns(problem: Problem, plan: Array, exact: bool, cost: float, work: Workspace) -> None:
    """Do without each burn that saves too little, the smallest first."""
    trial, burn = new_plan(), next_smallest(plan, -1.0)
    while burn >= 0 and count_of(plan) > 2:
        size, allowed = size_of(plan, burn), cost * (1 + tuning.WORTH_A_BURN)
        copy_plan(trial, plan)
        remove_burn(trial, burn)
        found, _ = descend(problem, trial, exact, tuning.CLOSELY, allowed, work)
        if found < allowed:
            copy_plan(plan, trial)
            cost, size = found, -1.0
        burn = next_smallest(plan, size)


@kernel
def _fly(problem: Problem, plan: Array, best: float, work: Workspace, progress: Progress) -> float:
    """Make a relaxed plan fly, and record it if it beats `best`. Returns the lesser cost."""
    count_revolutions(problem, plan, work.track)
    descend(problem, plan, True, tuning.CLOSELY, best, work)
    cost = restore_feasibility(problem, plan, work)
    # Of two plans that cost nearly the same, the one with fewer burns is better.
    more = count_of(plan) - np.isfinite(progress.coasts).sum()
    if not cost * (1 + tuning.WORTH_A_BURN * more) < best:
        return best
    record_burns(problem, plan, work.track, progress.burns)
    for burn in range(len(progress.coasts)):
        time = plan[burn, COAST] * problem.length * sqrt(problem.length)
        progress.coasts[burn] = time if burn < count_of(plan) else math.nan
    return cost
