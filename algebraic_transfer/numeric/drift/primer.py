"""Add a burn to a relaxed plan where Lawden's primer vector is longest, as Lion and Handelsman do."""

import math

import numpy as np

from ...generated.drift import after_coast_adjoint, burn_effect, drift_rates
from ...jit import kernel
from ..scalar import TINY_ROOT, Array, sqrt
from ..two_burn.angles import ZERO, Angle, from_radians, in_radians, plus, towards
from ..vectors import Vector, dot, scaled
from . import tuning
from .constraints import ConstraintCounts, Workspace
from .flight import NODE, orbit_at
from .plan import COAST, MOST_BURNS, cost_of, count_of, insert_burn, next_smallest, remove_burn
from .problem import MeanOrbit, Problem, apsides_turned

_SPACING = Angle(math.cos(math.tau / tuning.PRIMER_ANGLES), math.sin(math.tau / tuning.PRIMER_ANGLES))


@kernel
def add_improving_burn(problem: Problem, plan: Array, counts: ConstraintCounts, work: Workspace) -> float:
    """For a plan that `descend` has just left. Returns the primer's length, and adds a burn if that pays.

    What the primer owes to size and inclination is linear in time, so it is longest within a half revolution
    of the apsides from one end of a coast.
    """
    count, costate = count_of(plan), np.empty(NODE + 1)
    longest, best_coast, best_time, best_point, best = 0.0, 0, 0.0, ZERO, (0.0, 0.0, 0.0)
    for coast in range(count + 1):
        stage, duration = min(2 * coast + 1, 2 * count), plan[coast, COAST]
        orbit = orbit_at(work.track, stage)
        rate = drift_rates(*orbit[:], problem.j)[1]
        spacing = math.pi / (tuning.PRIMER_DATES * abs(rate) + TINY_ROOT)
        dates = int(min(duration / spacing + 2.5, 2 * tuning.PRIMER_DATES)) if duration > 0 else 1
        spacing = min(spacing, duration / max(dates - 1, 1))
        for date in range(dates):
            late = 2 * date >= dates
            time = duration - (dates - 1 - date) * spacing if late else date * spacing
            _fill_costate(stage, late, counts, work, costate)
            ahead = (duration if coast < count else 0.0) - time  # from this date to that of the stage
            square, point, primer = _longest(
                apsides_turned(orbit, -rate * ahead), problem.j, ahead, rate, costate
            )
            if square > longest:
                longest, best_coast, best_time, best_point, best = square, coast, time, point, primer
    length = sqrt(longest)
    if length > tuning.PRIMER_THRESHOLD:
        parts = scaled(tuning.NEW_BURN * cost_of(plan) / length, best)
        if count == MOST_BURNS:
            smallest = next_smallest(plan, -1.0)
            best_time += plan[smallest, COAST] if best_coast == smallest + 1 else 0.0
            best_coast -= best_coast > smallest
            remove_burn(plan, smallest)
        insert_burn(plan, best_coast, best_time, in_radians(best_point), parts)
    return length


@kernel
def _fill_costate(stage: int, late: bool, counts: ConstraintCounts, work: Workspace, costate: Array) -> None:
    """The multipliers' pull on the orbit at a stage. A burn `late` in a coast is free of its limits."""
    costate[:] = 0.0
    for constraint in range(counts.total):
        if not (late and constraint > counts.equations and work.stages[constraint] == stage):
            for column in range(NODE + 1):
                costate[column] -= work.multipliers[constraint] * work.derivatives[stage, column, constraint]


@kernel
def _longest(
    orbit: MeanOrbit, j: float, ahead: float, rate: float, costate: Array
) -> tuple[float, Angle, Vector]:
    """The longest primer round an orbit: its square, its angle and itself. The costate is `ahead` in time."""
    turn = from_radians(rate * ahead)
    back = after_coast_adjoint(
        *orbit[:], j, ahead, turn.cos, turn.sin, costate[1], costate[2], costate[NODE], 0.0
    )
    axes = back[3] + costate[3], back[4] + costate[4], back[5] + costate[5], back[6] + costate[6]
    point, longest, best_point, best = towards(orbit.sy + TINY_ROOT, -orbit.sx), 0.0, ZERO, (0.0, 0.0, 0.0)
    for _ in range(tuning.PRIMER_ANGLES):
        primer = burn_effect(*orbit[:], point.cos, point.sin, back[0] + costate[0], back[1], back[2], *axes)
        if dot(primer, primer) > longest:
            longest, best_point, best = dot(primer, primer), point, primer
        point = plus(point, _SPACING)
    return longest, best_point, best
