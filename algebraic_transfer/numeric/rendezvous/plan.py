"""A plan is an array with a row for each burn: its date, and its radial, transverse and normal components.

The two burns of the Lambert leg have no components of their own. Those before it are flown forwards from the
spacecraft, and those after it backwards from the target, so that every plan meets the target.
"""

import math

from ...jit import branchless, kernel
from ..kepler import propagated
from ..scalar import Array, sqrt, squared
from ..vectors import Vector, combine, cross, dot, store, unit
from . import tuning
from .lambert_leg import cheapest_lambert_leg
from .problem import PLAIN, Problem, State, coast_violation, cost_of, inverse_a_of

DATE, PARTS, COLUMNS = 0, 1, 4
# A flight has a row for each burn, with these vectors. The first component of TIMING is its date.
POSITION, BEFORE, AFTER, TIMING, FLIGHT_ROWS = range(5)


@branchless
def impulse_of(state: State, parts: Vector) -> Vector:
    outward, normal = unit(state.position), unit(cross(*state[:]))
    return combine(1.0, combine(parts[0], outward, parts[1], cross(normal, outward)), parts[2], normal)


@kernel
def _keep_dates(problem: Problem, plan: Array, flight: Array) -> float:
    """Give the flight the nearest dates that are in order and in the window. Returns how far they moved."""
    window, last = problem.window, len(plan) - 1
    departure = min(max(plan[0, DATE], window.earliest), window.latest)
    arrival = min(
        max(plan[last, DATE], departure + window.shortest, window.soonest),
        departure + window.longest,
        window.deadline,
    )
    date, moved = departure, 0.0
    for burn in range(len(plan)):
        date = (
            departure if burn == 0 else arrival if burn == last else min(max(plan[burn, DATE], date), arrival)
        )
        flight[burn, TIMING, 0], moved = date, moved + abs(date - plan[burn, DATE])
    return moved


@kernel
def _fly_side(
    problem: Problem, plan: Array, end: int, stop: int, flight: Array
) -> tuple[State, float, float]:
    """From either end to the Lambert leg. Returns the state there, the cost and the violation."""
    way = 1 if end == 0 else -1
    state, burn_cost = (
        (problem.spacecraft, problem.leaving) if end == 0 else (problem.target, problem.arriving)
    )
    near, far = (BEFORE, AFTER) if end == 0 else (AFTER, BEFORE)
    date, cost, excess = 0.0, 0.0, 0.0
    for burn in range(end, stop + way, way):
        time, date = flight[burn, TIMING, 0] - date, flight[burn, TIMING, 0]
        there = State(*propagated(*state[:], time))
        if burn != end:
            whole = abs(time) * inverse_a_of(state) * sqrt(inverse_a_of(state)) >= math.tau
            earlier, later = (state, there) if way > 0 else (there, state)
            excess += coast_violation(problem.held_limits if whole else problem.limits, earlier, later, whole)
        store(there.position, flight[burn, POSITION])
        store(there.velocity, flight[burn, near])
        state = there
        if burn != stop:
            parts = plan[burn, PARTS], plan[burn, PARTS + 1], plan[burn, PARTS + 2]
            state = State(there.position, combine(1.0, there.velocity, 1.0 * way, impulse_of(there, parts)))
            store(state.velocity, flight[burn, far])
            cost += cost_of(burn_cost if burn == end else PLAIN, dot(parts, parts))
    return state, cost, excess


@kernel
def fly(problem: Problem, plan: Array, lambert_leg: int, flight: Array) -> tuple[float, float]:
    """The cost with penalties, and the violation of the limits. `lambert_leg` is the burn that starts it."""
    last, moved = len(plan) - 1, _keep_dates(problem, plan, flight)
    start, cost0, excess0 = _fly_side(problem, plan, 0, lambert_leg, flight)
    end, cost1, excess1 = _fly_side(problem, plan, last, lambert_leg + 1, flight)
    if not inverse_a_of(start) + inverse_a_of(end) < math.inf:
        return math.inf, math.inf
    burn_costs = (
        problem.leaving if lambert_leg == 0 else PLAIN,
        problem.arriving if lambert_leg + 1 == last else PLAIN,
    )
    time = flight[lambert_leg + 1, TIMING, 0] - flight[lambert_leg, TIMING, 0]
    arc = cheapest_lambert_leg(start, end, time, burn_costs, problem, math.inf)
    store(arc.leaving, flight[lambert_leg, AFTER])
    store(arc.arriving, flight[lambert_leg + 1, BEFORE])
    cost = cost0 + cost1 + arc.cost + tuning.PENALTY * (excess0 + excess1)
    return cost * (1 + tuning.OUTSIDE * squared(moved / problem.radian)), excess0 + excess1 + arc.violation
