"""The slopes of every constraint by every unknown, in one pass from the last burn back to the first.

The rows go in vector lanes.
"""

from ...generated.drift import after_burn_adjoint, after_coast_adjoint
from ...jit import branchless, for_each, kernel
from ..scalar import Array
from .constraints import FIRST_TIMING, OWN_UNKNOWNS, Rows, Work, list_constraints
from .flight import COS, COS_HALF, NODE, ORBIT, SIN, SIN_HALF, fly, orbit_at
from .plan import ANGLE, COAST, NORMAL, PER_BURN, RADIAL, TRANSVERSE, count_of
from .problem import Problem

# A coast has one unknown, so the next place is free for each row's slope by the latitude that it gains.
_BY_GAIN = OWN_UNKNOWNS + 1


@kernel
def linearise(problem: Problem, plan: Array, flown: bool, work: Work) -> Rows:
    fly(problem, plan, work.track)
    rows, slopes, normals = list_constraints(problem, plan, flown, work), work.slopes, work.programme.normals
    for burn in range(count_of(plan) - 1, -1, -1):
        slopes[2 * burn, _BY_GAIN, FIRST_TIMING + burn] = -1.0 if flown else 0.0
        for_each(rows.total, _through_burn, plan, burn, work.track, slopes)
        for_each(rows.total, _through_coast, problem.j, plan, burn, work.track, slopes)
        for row in range(rows.total):
            normals[row, PER_BURN * burn + COAST] += slopes[2 * burn, OWN_UNKNOWNS, row]
            for own in range(PER_BURN - 1):
                normals[row, PER_BURN * burn + ANGLE + own] += slopes[2 * burn + 1, OWN_UNKNOWNS + own, row]
    return rows


@branchless
def _by_orbit(slopes: Array, stage: int, row: int) -> tuple[float, ...]:
    return tuple(slopes[stage, column, row] for column in range(ORBIT))


@branchless
def _carry_back(slopes: Array, stage: int, row: int, found: tuple[float, ...]) -> None:
    """`found` are the slopes by the orbit at a stage, and then by the unknowns that come next."""
    by_orbit = [own + more for own, more in zip(_by_orbit(slopes, stage, row), found, strict=False)]
    for column, slope in enumerate((*by_orbit, slopes[stage + 1, NODE, row], *found[ORBIT:])):
        slopes[stage, column, row] = slope


@branchless
def _through_burn(row: int, plan: Array, burn: int, track: Array, slopes: Array) -> None:
    stage = 2 * burn + 1
    place, half = (track[stage, COS], track[stage, SIN]), (track[stage, COS_HALF], track[stage, SIN_HALF])
    parts = plan[burn, RADIAL], plan[burn, TRANSVERSE], plan[burn, NORMAL]
    given = (*orbit_at(track, stage), *place, *parts, *half)
    _carry_back(slopes, stage, row, after_burn_adjoint(*given, *_by_orbit(slopes, stage + 1, row)))


@branchless
def _through_coast(row: int, j: float, plan: Array, coast: int, track: Array, slopes: Array) -> None:
    stage = 2 * coast
    given = (*orbit_at(track, stage), j, plan[coast, COAST], track[stage, COS], track[stage, SIN])
    l, sx, sy, *axes = _by_orbit(slopes, stage + 1, row)
    found = after_coast_adjoint(*given, sx, sy, slopes[stage + 1, NODE, row], slopes[stage, _BY_GAIN, row])
    unchanged = l, 0.0, 0.0, *axes, 0.0  # a coast passes these on as they are
    _carry_back(slopes, stage, row, tuple(x + y for x, y in zip(found, unchanged, strict=False)))
