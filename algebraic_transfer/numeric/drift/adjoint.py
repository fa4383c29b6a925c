"""The derivatives of every constraint by every unknown, in one pass from the last burn back to the first.

The constraints go in vector lanes.
"""

from ...generated.drift import after_burn_adjoint, after_coast_adjoint
from ...jit import branchless, for_each, kernel
from ..scalar import Array
from .constraints import FIRST_TIMING, OWN_UNKNOWNS, ConstraintCounts, Workspace, list_constraints
from .flight import COS, COS_HALF, NODE, ORBIT, SIN, SIN_HALF, fly, orbit_at
from .plan import ANGLE, COAST, NORMAL, PER_BURN, RADIAL, TRANSVERSE, count_of
from .problem import Problem

# A coast has one unknown, so the next column is free for each constraint's derivative by the latitude that it
# gains.
_BY_GAIN = OWN_UNKNOWNS + 1


@kernel
def linearise(problem: Problem, plan: Array, exact: bool, work: Workspace) -> ConstraintCounts:
    fly(problem, plan, work.track)
    counts, derivatives, normals = (
        list_constraints(problem, plan, exact, work),
        work.derivatives,
        work.program.normals,
    )
    for burn in range(count_of(plan) - 1, -1, -1):
        derivatives[2 * burn, _BY_GAIN, FIRST_TIMING + burn] = -1.0 if exact else 0.0
        for_each(counts.total, _through_burn, plan, burn, work.track, derivatives)
        for_each(counts.total, _through_coast, problem.j, plan, burn, work.track, derivatives)
        for constraint in range(counts.total):
            normals[constraint, PER_BURN * burn + COAST] += derivatives[2 * burn, OWN_UNKNOWNS, constraint]
            for own in range(PER_BURN - 1):
                normals[constraint, PER_BURN * burn + ANGLE + own] += derivatives[
                    2 * burn + 1, OWN_UNKNOWNS + own, constraint
                ]
    return counts


@branchless
def _by_orbit(derivatives: Array, stage: int, constraint: int) -> tuple[float, ...]:
    return tuple(derivatives[stage, column, constraint] for column in range(ORBIT))


@branchless
def _carry_back(derivatives: Array, stage: int, constraint: int, found: tuple[float, ...]) -> None:
    """`found` are the derivatives by the orbit at a stage, and then by the unknowns that come next."""
    by_orbit = [
        own + more for own, more in zip(_by_orbit(derivatives, stage, constraint), found, strict=False)
    ]
    for column, derivative in enumerate(
        (*by_orbit, derivatives[stage + 1, NODE, constraint], *found[ORBIT:])
    ):
        derivatives[stage, column, constraint] = derivative


@branchless
def _through_burn(constraint: int, plan: Array, burn: int, track: Array, derivatives: Array) -> None:
    stage = 2 * burn + 1
    point, half = (track[stage, COS], track[stage, SIN]), (track[stage, COS_HALF], track[stage, SIN_HALF])
    parts = plan[burn, RADIAL], plan[burn, TRANSVERSE], plan[burn, NORMAL]
    given = (*orbit_at(track, stage), *point, *parts, *half)
    _carry_back(
        derivatives,
        stage,
        constraint,
        after_burn_adjoint(*given, *_by_orbit(derivatives, stage + 1, constraint)),
    )


@branchless
def _through_coast(
    constraint: int, j: float, plan: Array, coast: int, track: Array, derivatives: Array
) -> None:
    stage = 2 * coast
    given = (*orbit_at(track, stage), j, plan[coast, COAST], track[stage, COS], track[stage, SIN])
    l, sx, sy, *axes = _by_orbit(derivatives, stage + 1, constraint)
    found = after_coast_adjoint(
        *given, sx, sy, derivatives[stage + 1, NODE, constraint], derivatives[stage, _BY_GAIN, constraint]
    )
    unchanged = l, 0.0, 0.0, *axes, 0.0  # a coast passes these on as they are
    _carry_back(derivatives, stage, constraint, tuple(x + y for x, y in zip(found, unchanged, strict=False)))
