"""What a plan has to meet, as the constraints of a quadratic program.

Five constraints match the target's orbit, and one makes the coasts fill the budget. In an exact plan, each
coast then has a constraint that ties its time to the angle that it sweeps. After those equations comes the
plan's node change, which is no constraint, and last the inequalities that are near to binding.

A constraint depends on the plan directly, and through the orbit at some stage, from which `adjoint` carries
it back.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.drift import drift_rates, inverse_radius_at, mean_less_true, misses, misses_adjoint
from ...jit import LANES, branchless, for_each, inline_kernel, kernel
from ..quadratic import QuadraticProgram, new_program
from ..quaternions import about_pole, inverse, product
from ..scalar import TINY_ROOT, Array, atan2, cos, sin, sqrt, squared
from ..two_burn.angles import Angle, plus, towards
from . import tuning
from .flight import ARGP_GAIN, COS, LATITUDE_GAIN, NODE, SIN, STAGES, new_track, orbit_at
from .plan import ANGLE, COAST, MOST_BURNS, MOST_UNKNOWNS, PER_BURN, REVOLUTIONS, count_of
from .problem import MeanOrbit, Problem, apsides_turned, axes_of, inverse_a, period_of

MISSES, BUDGET, FIRST_TIMING = 5, 5, 6
# Each coast between burns has, for each limit, up to three constraints for its apsis and two for its ends.
_MOST_NEEDED = FIRST_TIMING + 2 * (MOST_BURNS + 1) + (MOST_BURNS - 1) * (2 * 5 + 1)
# `adjoint` takes the constraints in whole vectors.
MOST_CONSTRAINTS = -(-_MOST_NEEDED // LANES) * LANES
# At each stage a constraint has a derivative by the orbit and its node, and then by the unknowns that come
# next.
OWN_UNKNOWNS = NODE + 1
DERIVATIVES = OWN_UNKNOWNS + PER_BURN - 1
_THIRD_OF_A_REVOLUTION = Angle(-0.5, math.sqrt(0.75))


class Workspace(NamedTuple):
    """Scratch memory, good for any number of searches in one thread."""

    track: Array
    program: QuadraticProgram
    multipliers: Array
    stages: NDArray[np.int64]  # at which each constraint looks at the orbit
    derivatives: Array  # [stage, derivative, constraint]
    scales: Array  # of the unknowns


class ConstraintCounts(NamedTuple):
    equations: int  # which is also the constraint of the node change
    total: int


@kernel
def new_workspace() -> Workspace:
    program, derivatives = (
        new_program(MOST_UNKNOWNS, MOST_CONSTRAINTS),
        np.zeros((STAGES, DERIVATIVES, MOST_CONSTRAINTS)),
    )
    multipliers, stages = np.zeros(MOST_CONSTRAINTS), np.empty(MOST_CONSTRAINTS, dtype=np.int64)
    return Workspace(new_track(), program, multipliers, stages, derivatives, np.empty(MOST_UNKNOWNS))


@kernel
def list_constraints(problem: Problem, plan: Array, exact: bool, work: Workspace) -> ConstraintCounts:
    """For a plan that `work.track` has flown."""
    count = count_of(plan)
    node_constraint = FIRST_TIMING + (count if exact else 0)
    within = problem.within if exact else problem.relaxed_within
    for first in range(0, node_constraint + 1, LANES):
        _clear_lanes(work.derivatives, first)
    _add_arrival(problem, plan, within - plan[count, COAST], node_constraint, work)
    _add_constraint(work, BUDGET, -within, within)
    for coast in range(count + 1):
        work.program.excess[BUDGET] += plan[coast, COAST]
        work.program.normals[BUDGET, PER_BURN * coast + COAST] = 1.0
    for coast in range(count if exact else 0):
        _add_timing(problem, plan, coast, work)
    row = node_constraint + 1
    for coast in range(count + 1 if exact else 0):
        if plan[coast, COAST] < problem.period:
            _add_inequality(work, row, -plan[coast, COAST], 1.0)
            work.program.normals[row, PER_BURN * coast + COAST], row = -1.0, row + 1
    for coast in range(1, count):
        orbit = orbit_at(work.track, 2 * coast)
        if _is_outside_the_model(problem, orbit):
            work.program.excess[0] = math.nan  # as for an orbit that is no ellipse
        is_held = plan[coast, COAST] > tuning.HELD_PERIODS * period_of(1 / inverse_a(orbit))
        k_max = problem.held_k_max if is_held else problem.limits.k_max
        row = _add_limit(plan, coast, exact, k_max, 1.0, row, work)
        row = _add_limit(plan, coast, exact, problem.limits.k_min, -1.0, row, work)
        if not exact:
            row = _add_half_period(problem, plan, coast, row, work)
    return ConstraintCounts(node_constraint, row)


@branchless
def _is_outside_the_model(problem: Problem, orbit: MeanOrbit) -> bool:
    steep = abs(problem.j) * squared(orbit.l * orbit.l) > tuning.STRONGEST_DRIFT
    return steep or period_of(1 / inverse_a(orbit)) > tuning.LONGEST_PERIOD * problem.period


@kernel
def _clear_lanes(derivatives: Array, first: int) -> None:
    for stage in range(STAGES):
        for column in range(OWN_UNKNOWNS):
            for_each(LANES, _clear, derivatives, stage, column, first)


@branchless
def _clear(lane: int, derivatives: Array, stage: int, column: int, first: int) -> None:
    derivatives[stage, column, first + lane] = 0.0


@inline_kernel
def _add_constraint(work: Workspace, constraint: int, excess: float, scale: float) -> None:
    work.stages[constraint], work.program.excess[constraint], work.program.slack[constraint] = (
        -1,
        excess,
        tuning.FEASIBLE * scale,
    )
    for unknown in range(MOST_UNKNOWNS):
        work.program.normals[constraint, unknown] = 0.0


@kernel
def _add_inequality(work: Workspace, constraint: int, excess: float, scale: float) -> None:
    if constraint % LANES == 0:
        _clear_lanes(work.derivatives, constraint)
    _add_constraint(work, constraint, excess, scale)


@inline_kernel
def _add_derivatives(
    work: Workspace, constraint: int, stage: int, factor: float, by_l: float, by_sx: float, by_sy: float
) -> None:
    work.stages[constraint] = stage
    for column, derivative in enumerate((by_l, by_sx, by_sy)):
        work.derivatives[stage, column, constraint] = factor * derivative


@kernel
def _add_arrival(problem: Problem, plan: Array, time: float, node_constraint: int, work: Workspace) -> None:
    """The orbits are compared once the plan's node change is made, and what that lacks is added as if linear.

    So a node that is still far from its place does not pass for an error in anything else.
    """
    count, (node_rate, argp_rate, _) = count_of(plan), drift_rates(*problem.final[:], problem.j)
    stage, last_coast, normals = 2 * count, PER_BURN * count + COAST, work.program.normals
    orbit, target = orbit_at(work.track, stage), apsides_turned(problem.final, argp_rate * time)
    offset = product(inverse(axes_of(target)), about_pole(plan[count, ANGLE]))
    given = (*orbit[:], target.l, target.sx, target.sy, *offset)
    lacking = work.track[stage, NODE] - node_rate * time - plan[count, ANGLE]
    _add_constraint(work, node_constraint, lacking, math.inf)
    work.derivatives[stage, NODE, node_constraint], normals[node_constraint, last_coast] = 1.0, node_rate

    values, spin = misses(*given), product((0.0, 0.0, 0.0, 0.5), axes_of(orbit))
    for constraint in range(MISSES):
        weights = (
            1.0 * (constraint == 0),
            1.0 * (constraint == 1),
            1.0 * (constraint == 2),
            1.0 * (constraint == 3),
            1.0 * (constraint == 4),
        )
        derivatives = misses_adjoint(*given, *weights)
        by_node = (
            derivatives[3] * spin[0]
            + derivatives[4] * spin[1]
            + derivatives[5] * spin[2]
            + derivatives[6] * spin[3]
        )
        scale = 1 + problem.fastest_drift * time
        _add_constraint(work, constraint, values[constraint] + by_node * lacking, scale)
        for column in range(NODE):
            work.derivatives[stage, column, constraint] = derivatives[column]
        work.derivatives[stage, NODE, constraint] = by_node
        by_apsides = (weights[2] * target.sx - weights[1] * target.sy) / target.l
        normals[constraint, last_coast] = by_node * node_rate + by_apsides * argp_rate


@kernel
def departure_of(problem: Problem, plan: Array, track: Array, coast: int) -> tuple[float, ...]:
    """The mean latitude at the start of a coast, and its gradient by (l, sx, sy) and by the true one."""
    return mean_latitude(track, 2 * coast, plan[coast - 1, ANGLE] if coast else problem.start)


@branchless
def mean_latitude(track: Array, stage: int, angle: float) -> tuple[float, ...]:
    l, sx, sy = orbit_at(track, stage)[:3]
    lead, by_l, by_sx, by_sy, by_angle = mean_less_true(l, sx, sy, cos(angle), sin(angle))
    return angle + lead, by_l, by_sx, by_sy, 1 + by_angle


@inline_kernel
def is_timed(problem: Problem, coast: int) -> bool:
    """All are, but the wait of a spacecraft that may start anywhere."""
    return coast > 0 or not math.isnan(problem.start)


@kernel
def _add_timing(problem: Problem, plan: Array, coast: int, work: Workspace) -> None:
    """Kepler's equation. `adjoint` adds the derivatives of the coast itself."""
    constraint, stage = FIRST_TIMING + coast, 2 * coast + 1
    if not is_timed(problem, coast):
        _add_constraint(work, constraint, 0.0, 1.0)
        return
    departure = departure_of(problem, plan, work.track, coast)
    arrival, by_l, by_sx, by_sy, by_angle = mean_latitude(work.track, stage, plan[coast, ANGLE])
    gain = work.track[stage - 1, LATITUDE_GAIN]
    excess = arrival + math.tau * plan[coast, REVOLUTIONS] - departure[0] - gain
    # On a long thin orbit a small error in the mean anomaly is a large one in time.
    slowness = min(100 * problem.period / period_of(1 / inverse_a(orbit_at(work.track, stage))), 1.0)
    _add_constraint(work, constraint, excess, slowness + gain / 100)
    _add_derivatives(work, constraint, stage - 1, -1.0, *departure[1:4])
    _add_derivatives(work, constraint, stage, 1.0, by_l, by_sx, by_sy)
    work.program.normals[constraint, PER_BURN * coast + ANGLE] = by_angle
    if coast:
        work.program.normals[constraint, PER_BURN * (coast - 1) + ANGLE] = -departure[4]


@kernel
def _add_limit(
    plan: Array, coast: int, exact: bool, limit: float, side: float, constraint: int, work: Workspace
) -> int:
    """`side` is 1 for the greatest inverse radius, and -1 for the least. Returns the next free constraint.

    A circle on the limit is a kink in its apsis, so two more points are held, a third of a revolution to each
    side.
    """
    track, stage = work.track, 2 * coast + 1
    l, sx, sy = orbit_at(track, stage)[:3]
    if not side * (l * l - limit) + l * sqrt(sx * sx + sy * sy) > -tuning.NEAR_LIMIT * limit > -math.inf:
        return constraint
    sweep = plan[coast, ANGLE] - plan[coast - 1, ANGLE]
    if exact:
        sweep += math.tau * plan[coast, REVOLUTIONS] - track[stage - 1, ARGP_GAIN]
    else:
        sweep = math.tau if plan[coast, COAST] > 0 else sweep % math.tau
    point = towards(side * sy + TINY_ROOT, -side * sx)
    for _ in range(3):
        if (plan[coast, ANGLE] - atan2(point.sin, point.cos)) % math.tau <= sweep:
            constraint = _add_radius(stage, point, -1, limit, side, constraint, work)
        point = plus(point, _THIRD_OF_A_REVOLUTION)
    for burn in range(coast - 1, coast + 1 if sweep < math.tau else 0):
        point = Angle(track[2 * burn + 1, COS], track[2 * burn + 1, SIN])
        constraint = _add_radius(2 * burn + 1, point, burn, limit, side, constraint, work)
    return constraint


@kernel
def _add_radius(
    stage: int, point: Angle, burn: int, limit: float, side: float, constraint: int, work: Workspace
) -> int:
    k, by_l, by_sx, by_sy, by_angle = inverse_radius_at(
        *orbit_at(work.track, stage)[:3], point.cos, point.sin
    )
    if side * (k - limit) < -tuning.NEAR_LIMIT * limit:
        return constraint
    _add_inequality(work, constraint, side * (k - limit), limit)
    _add_derivatives(work, constraint, stage, side, by_l, by_sx, by_sy)
    if burn >= 0:
        work.program.normals[constraint, PER_BURN * burn + ANGLE] = side * by_angle
    return constraint + 1


@kernel
def _add_half_period(problem: Problem, plan: Array, coast: int, constraint: int, work: Workspace) -> int:
    """Even a relaxed plan takes time to climb to a far apoapsis."""
    stage = 2 * coast + 1
    orbit = orbit_at(work.track, stage)
    half = period_of(1 / inverse_a(orbit)) / 2
    needed = half - tuning.FREE_PERIODS * problem.period
    if not needed > plan[coast, COAST] / 2:
        return constraint
    _add_inequality(work, constraint, needed - plan[coast, COAST], half)
    _add_derivatives(work, constraint, stage, 3 * half / inverse_a(orbit), -orbit.l, orbit.sx, orbit.sy)
    work.program.normals[constraint, PER_BURN * coast + COAST] = -1.0
    return constraint + 1


@kernel
def is_feasible(counts: ConstraintCounts, work: Workspace) -> bool:
    for constraint in range(counts.total):
        excess = work.program.excess[constraint]
        if (
            not (abs(excess) if constraint < counts.equations else excess)
            <= 2 * work.program.slack[constraint]
        ):
            return False
    return True
