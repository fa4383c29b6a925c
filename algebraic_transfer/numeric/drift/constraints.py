"""What a plan has to meet, as the rows of a quadratic programme.

Five rows match the target's orbit, and one makes the coasts fill the budget. In a flown plan, each coast
then has a row that ties its time to the angle that it sweeps. After those equations comes the plan's turn,
which is no constraint, and last the inequalities that are near to binding.

A row depends on the plan directly, and through the orbit at some stage, from which `adjoint` carries it back.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.drift import drift_rates, inverse_radius_at, mean_less_true, misses, misses_adjoint
from ...jit import LANES, branchless, for_each, inline_kernel, kernel
from ..quadratic import Programme, new_programme
from ..quaternions import about_pole, inverse, product
from ..scalar import TINY_ROOT, Array, atan2, cos, sin, sqrt, squared
from ..two_burn.angles import Angle, plus, towards
from . import tuning
from .flight import ARGP_GAIN, COS, LATITUDE_GAIN, NODE, SIN, STAGES, new_track, orbit_at
from .plan import ANGLE, COAST, LAPS, MOST_BURNS, MOST_UNKNOWNS, PER_BURN, count_of
from .problem import MeanOrbit, Problem, apsides_turned, axes_of, per_a, period_of

MISSES, BUDGET, FIRST_TIMING = 5, 5, 6
# Each coast between burns has, for each limit, up to three rows for its apsis and two for its ends.
_MOST_NEEDED = FIRST_TIMING + 2 * (MOST_BURNS + 1) + (MOST_BURNS - 1) * (2 * 5 + 1)
# `adjoint` takes the rows in whole vectors.
MOST_ROWS = -(-_MOST_NEEDED // LANES) * LANES
# At each stage a row has a slope by the orbit and its node, and then by the unknowns that come next.
OWN_UNKNOWNS = NODE + 1
SLOPES = OWN_UNKNOWNS + PER_BURN - 1
_THIRD_OF_A_TURN = Angle(-0.5, math.sqrt(0.75))


class Work(NamedTuple):
    """Scratch memory, good for any number of searches in one thread."""

    track: Array
    programme: Programme
    multipliers: Array
    stages: NDArray[np.int64]  # at which each row looks at the orbit
    slopes: Array  # [stage, slope, row]
    scales: Array  # of the unknowns


class Rows(NamedTuple):
    equations: int  # which is also the row of the turn
    total: int


@kernel
def new_work() -> Work:
    programme, slopes = new_programme(MOST_UNKNOWNS, MOST_ROWS), np.zeros((STAGES, SLOPES, MOST_ROWS))
    multipliers, stages = np.zeros(MOST_ROWS), np.empty(MOST_ROWS, dtype=np.int64)
    return Work(new_track(), programme, multipliers, stages, slopes, np.empty(MOST_UNKNOWNS))


@kernel
def list_constraints(problem: Problem, plan: Array, flown: bool, work: Work) -> Rows:
    """For a plan that `work.track` has flown."""
    count = count_of(plan)
    turn_row = FIRST_TIMING + (count if flown else 0)
    within = problem.within if flown else problem.relaxed_within
    for first in range(0, turn_row + 1, LANES):
        _clear_lanes(work.slopes, first)
    _add_arrival(problem, plan, within - plan[count, COAST], turn_row, work)
    _add_row(work, BUDGET, -within, within)
    for coast in range(count + 1):
        work.programme.excess[BUDGET] += plan[coast, COAST]
        work.programme.normals[BUDGET, PER_BURN * coast + COAST] = 1.0
    for coast in range(count if flown else 0):
        _add_timing(problem, plan, coast, work)
    rows = turn_row + 1
    for coast in range(count + 1 if flown else 0):
        if plan[coast, COAST] < problem.period:
            _add_inequality(work, rows, -plan[coast, COAST], 1.0)
            work.programme.normals[rows, PER_BURN * coast + COAST], rows = -1.0, rows + 1
    for coast in range(1, count):
        if _is_outside_the_model(problem, orbit_at(work.track, 2 * coast)):
            work.programme.excess[0] = math.nan  # as for an orbit that is no ellipse
        rows = _add_limit(plan, coast, flown, problem.band.k_max, 1.0, rows, work)
        rows = _add_limit(plan, coast, flown, problem.band.k_min, -1.0, rows, work)
        if not flown:
            rows = _add_half_lap(problem, plan, coast, rows, work)
    return Rows(turn_row, rows)


@branchless
def _is_outside_the_model(problem: Problem, orbit: MeanOrbit) -> bool:
    steep = abs(problem.j) * squared(orbit.l * orbit.l) > tuning.STRONGEST_DRIFT
    return steep or period_of(1 / per_a(orbit)) > tuning.LONGEST_PERIOD * problem.period


@kernel
def _clear_lanes(slopes: Array, first: int) -> None:
    for stage in range(STAGES):
        for column in range(OWN_UNKNOWNS):
            for_each(LANES, _clear, slopes, stage, column, first)


@branchless
def _clear(lane: int, slopes: Array, stage: int, column: int, first: int) -> None:
    slopes[stage, column, first + lane] = 0.0


@inline_kernel
def _add_row(work: Work, row: int, excess: float, scale: float) -> None:
    work.stages[row], work.programme.excess[row], work.programme.slack[row] = (
        -1,
        excess,
        tuning.FEASIBLE * scale,
    )
    for unknown in range(MOST_UNKNOWNS):
        work.programme.normals[row, unknown] = 0.0


@kernel
def _add_inequality(work: Work, row: int, excess: float, scale: float) -> None:
    if row % LANES == 0:
        _clear_lanes(work.slopes, row)
    _add_row(work, row, excess, scale)


@inline_kernel
def _add_slopes(
    work: Work, row: int, stage: int, factor: float, by_l: float, by_sx: float, by_sy: float
) -> None:
    work.stages[row] = stage
    for column, slope in enumerate((by_l, by_sx, by_sy)):
        work.slopes[stage, column, row] = factor * slope


@kernel
def _add_arrival(problem: Problem, plan: Array, time: float, turn_row: int, work: Work) -> None:
    """The orbits are compared once the plan's turn is made, and what that lacks is added as if linear.

    So a node that is still far from its place does not pass for an error in anything else.
    """
    count, (node_rate, argp_rate, _) = count_of(plan), drift_rates(*problem.final[:], problem.j)
    stage, last_coast, normals = 2 * count, PER_BURN * count + COAST, work.programme.normals
    orbit, target = orbit_at(work.track, stage), apsides_turned(problem.final, argp_rate * time)
    offset = product(inverse(axes_of(target)), about_pole(plan[count, ANGLE]))
    given = (*orbit[:], target.l, target.sx, target.sy, *offset)
    lacking = work.track[stage, NODE] - node_rate * time - plan[count, ANGLE]
    _add_row(work, turn_row, lacking, math.inf)
    work.slopes[stage, NODE, turn_row], normals[turn_row, last_coast] = 1.0, node_rate

    values, spin = misses(*given), product((0.0, 0.0, 0.0, 0.5), axes_of(orbit))
    for row in range(MISSES):
        weights = 1.0 * (row == 0), 1.0 * (row == 1), 1.0 * (row == 2), 1.0 * (row == 3), 1.0 * (row == 4)
        slopes = misses_adjoint(*given, *weights)
        by_node = slopes[3] * spin[0] + slopes[4] * spin[1] + slopes[5] * spin[2] + slopes[6] * spin[3]
        scale = 1 + problem.fastest_drift * time
        _add_row(work, row, values[row] + by_node * lacking, scale)
        for column in range(NODE):
            work.slopes[stage, column, row] = slopes[column]
        work.slopes[stage, NODE, row] = by_node
        by_apsides = (weights[2] * target.sx - weights[1] * target.sy) / target.l
        normals[row, last_coast] = by_node * node_rate + by_apsides * argp_rate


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
    """All are, but the wait of a craft that may start anywhere."""
    return coast > 0 or not math.isnan(problem.start)


@kernel
def _add_timing(problem: Problem, plan: Array, coast: int, work: Work) -> None:
    """Kepler's equation. `adjoint` adds the slopes of the coast itself."""
    row, stage = FIRST_TIMING + coast, 2 * coast + 1
    if not is_timed(problem, coast):
        _add_row(work, row, 0.0, 1.0)
        return
    departure = departure_of(problem, plan, work.track, coast)
    arrival, by_l, by_sx, by_sy, by_angle = mean_latitude(work.track, stage, plan[coast, ANGLE])
    gain = work.track[stage - 1, LATITUDE_GAIN]
    excess = arrival + math.tau * plan[coast, LAPS] - departure[0] - gain
    # On a long thin orbit a small error in the mean anomaly is a large one in time.
    slowness = min(100 * problem.period / period_of(1 / per_a(orbit_at(work.track, stage))), 1.0)
    _add_row(work, row, excess, slowness + gain / 100)
    _add_slopes(work, row, stage - 1, -1.0, *departure[1:4])
    _add_slopes(work, row, stage, 1.0, by_l, by_sx, by_sy)
    work.programme.normals[row, PER_BURN * coast + ANGLE] = by_angle
    if coast:
        work.programme.normals[row, PER_BURN * (coast - 1) + ANGLE] = -departure[4]


@kernel
def _add_limit(plan: Array, coast: int, flown: bool, limit: float, side: float, row: int, work: Work) -> int:
    """`side` is 1 for the greatest inverse radius, and -1 for the least. Returns the next free row.

    A circle on the limit is a kink in its apsis, so two more points are held, a third of a turn to each side.
    """
    track, stage = work.track, 2 * coast + 1
    l, sx, sy = orbit_at(track, stage)[:3]
    if not side * (l * l - limit) + l * sqrt(sx * sx + sy * sy) > -tuning.NEAR_LIMIT * limit > -math.inf:
        return row
    sweep = plan[coast, ANGLE] - plan[coast - 1, ANGLE]
    if flown:
        sweep += math.tau * plan[coast, LAPS] - track[stage - 1, ARGP_GAIN]
    else:
        sweep = math.tau if plan[coast, COAST] > 0 else sweep % math.tau
    place = towards(side * sy + TINY_ROOT, -side * sx)
    for _ in range(3):
        if (plan[coast, ANGLE] - atan2(place.sin, place.cos)) % math.tau <= sweep:
            row = _add_radius(stage, place, -1, limit, side, row, work)
        place = plus(place, _THIRD_OF_A_TURN)
    for burn in range(coast - 1, coast + 1 if sweep < math.tau else 0):
        place = Angle(track[2 * burn + 1, COS], track[2 * burn + 1, SIN])
        row = _add_radius(2 * burn + 1, place, burn, limit, side, row, work)
    return row


@kernel
def _add_radius(stage: int, place: Angle, burn: int, limit: float, side: float, row: int, work: Work) -> int:
    k, by_l, by_sx, by_sy, by_angle = inverse_radius_at(
        *orbit_at(work.track, stage)[:3], place.cos, place.sin
    )
    if side * (k - limit) < -tuning.NEAR_LIMIT * limit:
        return row
    _add_inequality(work, row, side * (k - limit), limit)
    _add_slopes(work, row, stage, side, by_l, by_sx, by_sy)
    if burn >= 0:
        work.programme.normals[row, PER_BURN * burn + ANGLE] = side * by_angle
    return row + 1


@kernel
def _add_half_lap(problem: Problem, plan: Array, coast: int, row: int, work: Work) -> int:
    """Even a relaxed plan takes time to climb to a far apoapsis."""
    stage = 2 * coast + 1
    orbit = orbit_at(work.track, stage)
    half = period_of(1 / per_a(orbit)) / 2
    needed = half - tuning.FREE_PERIODS * problem.period
    if not needed > plan[coast, COAST] / 2:
        return row
    _add_inequality(work, row, needed - plan[coast, COAST], half)
    _add_slopes(work, row, stage, 3 * half / per_a(orbit), -orbit.l, orbit.sx, orbit.sy)
    work.programme.normals[row, PER_BURN * coast + COAST] = -1.0
    return row + 1


@kernel
def is_feasible(rows: Rows, work: Work) -> bool:
    for row in range(rows.total):
        excess = work.programme.excess[row]
        if not (abs(excess) if row < rows.equations else excess) <= 2 * work.programme.slack[row]:
            return False
    return True
