"""Where the descents start: no burn, a bi-elliptic turn, and a direct transfer after a wait."""

import math

from ...generated.drift import drift_rates
from ...jit import branchless, kernel
from ..quaternions import about_pole, inverse, product, rotated
from ..scalar import TINY_ROOT, Array, atan2, copysign, log, sqrt, squared
from ..two_burn.geometry import state_at
from ..vectors import Vector, as_vector, combine, cross, dot, norm, scaled, unit
from . import tuning
from .flight import fly, orbit_at
from .plan import ANGLE, NORMAL, RADIAL, TRANSVERSE, insert_burn, start_plan
from .problem import Problem, apsides_turned, axes_of, inverse_a, period_of

_NO_BURN, _UP = (0.0, 0.0, 0.0), (0.0, 0.0, 1.0)


@kernel
def orbit_distance(initial: Array, final: Array, row: int, problem: Problem) -> float:
    """Roughly, the speed that it takes to change what does not drift."""
    inclination = math.radians(initial[row, 2] - final[row, 2])
    return sqrt(
        squared(log(problem.final.l)) + squared(initial[row, 1] - final[row, 1]) / 4 + squared(inclination)
    )


@kernel
def node_changes_to_try(problem: Problem, node_gap: float) -> tuple[float, float]:
    """The node change nearest to those that waiting gives, and then that of the other way round, or NaN."""
    gain = drift_rates(*problem.initial[:], problem.j)[0] - drift_rates(*problem.final[:], problem.j)[0]
    middle = gain * problem.relaxed_within / 2
    ahead = (node_gap - middle + math.pi) % math.tau - math.pi
    worthwhile = math.tau - abs(ahead) - abs(middle) < tuning.OTHER_WAY * (abs(ahead) - abs(middle))
    return middle + ahead, middle + ahead - copysign(math.tau, ahead) if worthwhile else math.nan


@kernel
def seed_drift_orbit(problem: Problem, node_change: float, plan: Array) -> None:
    """Three burns of no size at each end. Least squares sizes them, and so chooses the drift orbit."""
    start_plan(plan, problem.relaxed_within, node_change)
    for burn in range(6):
        insert_burn(plan, burn, problem.relaxed_within * (burn == 3), burn * math.tau / 3, _NO_BURN)


@kernel
def seed_bielliptic(problem: Problem, plan: Array) -> float:
    """Out from the better node and back, with the plane turned at apoapsis. Returns the cost, or inf."""
    cosine, lowest = unit(_vectors_after(problem, 0.0, 0.0)[2])[2], math.inf
    reach = tuning.FAR_APOAPSIS if cosine > tuning.REVERSING_COSINE else tuning.FARTHEST_APOAPSIS
    # Out and back is one revolution of an orbit whose a is about half the apoapsis. It gets half the budget
    # at most.
    in_time = (2 * math.tau / problem.within) ** (2 / 3) / 2
    inverse_size = min(inverse_a(problem.initial), inverse_a(problem.final))
    far = max(inverse_size / reach, problem.limits.k_min, in_time)
    flight = min(period_of((1 / far + 1 / inverse_size) / 2), problem.relaxed_within)
    l0, s0, l1, s1 = _vectors_after(problem, 0.0, flight)  # so far out, the spacecraft hardly drifts
    normal = unit(l1)
    for side in (1.0, -1.0):
        outward = unit((side * (TINY_ROOT - l1[1]), side * l1[0], 0.0))
        (k0, before), (k1, after) = state_at(l0, s0, outward), state_at(l1, s1, outward)
        out, back = sqrt(2 / (k0 + far)), sqrt(2 / (k1 + far))  # each half ellipse's angular momentum
        first = -dot(before, outward), k0 * (out - 1 / l0[2]), 0.0
        node_change = 0.0, far * (back * normal[2] - out), far * back * dot(normal, cross(_UP, outward))
        last = dot(after, outward), k1 * (1 / norm(l1) - back), 0.0
        cost = norm(first) + norm(node_change) + norm(last)
        if cost < lowest and far < min(k0, k1):
            lowest, angle = cost, atan2(outward[1], outward[0])
            start_plan(plan, problem.relaxed_within, -drift_rates(*problem.final[:], problem.j)[0] * flight)
            for burn, parts in enumerate((first, node_change, last)):
                insert_burn(plan, burn, flight / 2 if burn else 0.0, angle + burn * math.pi, parts)
    return lowest


@kernel
def seed_direct(problem: Problem, wait: float, burns: Array, plan: Array, track: Array) -> None:
    """From two burns between the orbits of `elements_after`. One burn gets a second, of no size."""
    gain = drift_rates(*problem.initial[:], problem.j)[0] - drift_rates(*problem.final[:], problem.j)[0]
    start_plan(plan, problem.relaxed_within, gain * wait)
    for burn in range(2):
        insert_burn(plan, burn, 0.0 if burn else wait, plan[0, ANGLE] + math.pi / 2, _NO_BURN)
        if burn < len(burns):
            fly(problem, plan, track)
            back = inverse(axes_of(orbit_at(track, 2 * burn + 1)))
            outward = unit(rotated(back, as_vector(burns[burn, 0])))
            impulse = combine(1.0, as_vector(burns[burn, 2]), -1.0, as_vector(burns[burn, 1]))
            impulse = scaled(sqrt(problem.length), rotated(back, impulse))
            plan[burn, ANGLE], plan[burn, RADIAL] = atan2(outward[1], outward[0]), dot(impulse, outward)
            plan[burn, TRANSVERSE], plan[burn, NORMAL] = dot(impulse, cross(_UP, outward)), impulse[2]


@kernel
def elements_after(problem: Problem, wait: float, initial: Array, final: Array) -> None:
    """Move two rows of elements on by a time, in axes that turn with the initial orbit's node."""
    node0, argp0, _ = drift_rates(*problem.initial[:], problem.j)
    node1, argp1, _ = drift_rates(*problem.final[:], problem.j)
    initial[4] += math.degrees(argp0 * wait)
    final[4] += math.degrees(argp1 * wait)
    final[3] += math.degrees((node1 - node0) * wait)


@kernel
def best_wait(problem: Problem) -> float:
    """The date at which a direct transfer rates best: on a grid, and then between the best's neighbours."""
    span = problem.relaxed_within
    count = int(min(span * problem.fastest_drift / tuning.WAIT_SPACING + 1, tuning.MOST_WAITS))
    spacing, best, lowest = span / count, 0.0, math.inf
    for n in range(count + 1):
        rating = _rating(problem, n * spacing)
        if rating < lowest:
            best, lowest = n * spacing, rating
    while spacing * problem.fastest_drift > min(lowest, tuning.WAIT_SPACING) / 4 + tuning.FEASIBLE:
        spacing /= 2
        for wait in (best - spacing, best + spacing):
            rating = _rating(problem, wait) if 0 < wait < span else math.inf
            if rating < lowest:
                best, lowest = wait, rating
    return best


@branchless
def _vectors_after(problem: Problem, time0: float, time1: float) -> tuple[Vector, Vector, Vector, Vector]:
    """The l and s of each orbit after its own time, in the initial orbit's axes."""
    node0, argp0, _ = drift_rates(*problem.initial[:], problem.j)
    node1, argp1, _ = drift_rates(*problem.final[:], problem.j)
    first, last = apsides_turned(problem.initial, argp0 * time0), apsides_turned(problem.final, argp1 * time1)
    axes = product(inverse(axes_of(first)), product(about_pole(node1 * time1 - node0 * time0), axes_of(last)))
    l, s = rotated(axes, (0.0, 0.0, last.l)), rotated(axes, (last.sx, last.sy, 0.0))
    return (0.0, 0.0, first.l), (first.sx, first.sy, 0.0), l, s


@branchless
def _rating(problem: Problem, wait: float) -> float:
    """The orbits' distance, plus the cost of a half ellipse between their nodes, which sees the apsides."""
    l0, s0, l1, s1 = _vectors_after(problem, wait, wait)
    distance = norm(combine(1.0, l0, -1.0, l1)) + norm(combine(0.5, s0, -0.5, s1))
    cost = tuning.NODE_RATING * distance
    for side in (1.0, -1.0):
        outward = unit((side * (TINY_ROOT - l1[1]), side * l1[0], 0.0))
        k0, before = state_at(l0, s0, outward)
        k1, after = state_at(l1, s1, scaled(-1.0, outward))
        for l in (l0, l1):
            across = scaled(1 / (norm(l) * sqrt((k0 + k1) / 2)), cross(l, outward))
            cost = min(cost, norm(combine(k0, across, -1.0, before)) + norm(combine(k1, across, 1.0, after)))
    return distance + cost


@branchless
def least_direct_cost(problem: Problem, wait: float) -> float:
    """Two burns change the angular momentum by at most their cost times the higher apoapsis."""
    l0, s0, l1, s1 = _vectors_after(problem, wait, wait)
    change = norm(combine(1 / dot(l0, l0), l0, -1 / dot(l1, l1), l1))
    return change * min(norm(l0) * (norm(l0) - norm(s0)), norm(l1) * (norm(l1) - norm(s1)))
