"""Where another burn would pay: Lawden's primer vector, from what trial burns do to the rest of the cost."""

import math
from collections.abc import Iterator

import numpy as np

from ...jit import entry_kernel, run_many
from ..scalar import Array
from . import tuning
from .plan import AFTER, BEFORE, COLUMNS, DATE, PARTS, POSITION, TIMING, fly
from .problem import PLAIN, Problem
from .simplex import new_flight


def plan_of(flight: Array, lambert_leg: int) -> Array:
    """The plan that flies this, with its Lambert leg at any coast."""
    plan = np.zeros((len(flight), COLUMNS))
    plan[:, DATE] = flight[:, TIMING, 0]
    for burn in {*range(len(flight))} - {lambert_leg, lambert_leg + 1}:
        position, velocity = flight[burn, POSITION], flight[burn, BEFORE if burn < lambert_leg else AFTER]
        outward, normal = (x / np.linalg.norm(x) for x in (position, np.cross(position, velocity)))
        axes = np.array([outward, np.cross(normal, outward), normal])
        plan[burn, PARTS:] = axes @ (flight[burn, AFTER] - flight[burn, BEFORE])
    return plan


def with_improving_burn(
    problem: Problem, flight: Array, lambert_leg: int, cost: float
) -> list[tuple[Array, int]]:
    """Plans and their Lambert legs, with a small burn added at each of the primer's highest peaks."""
    peaks = []
    for plan, new_leg, burn, dates in _insertions(problem, flight, lambert_leg):
        primers = np.empty((len(dates), 3))
        room = new_flight(len(plan))
        run_many(len(dates), _fill_primers, problem, plan, new_leg, burn, dates, cost, room, primers)
        sizes = np.nan_to_num(np.linalg.norm(primers, axis=1), posinf=0)
        padded = np.pad(sizes, 1)
        for n in np.flatnonzero(
            (sizes > tuning.PRIMER_THRESHOLD) & (sizes >= padded[:-2]) & (sizes >= padded[2:])
        ):
            seed = plan.copy()
            seed[burn] = dates[n], *(primers[n] / sizes[n] * tuning.BURN_STEP * cost / 10)
            peaks.append((sizes[n], seed, new_leg))
    peaks.sort(key=lambda peak: -peak[0])
    return [(seed, new_leg) for _, seed, new_leg in peaks[: 2 * tuning.PEAKS_TRIED]]


def _insertions(problem: Problem, flight: Array, lambert_leg: int) -> Iterator[tuple[Array, int, int, Array]]:
    """For each coast: the plan with a burn of no size in it, its Lambert leg, that burn, and dates."""
    window, dates, count = problem.window, flight[:, TIMING, 0], len(flight)
    first = max(window.earliest, dates[-1] - window.longest) if problem.leaving == PLAIN else dates[0]
    last = min(window.deadline, dates[0] + window.longest) if problem.arriving == PLAIN else dates[-1]
    for burn, (start, stop) in enumerate(zip([first, *dates], [*dates, last], strict=True)):
        revolutions = (stop - start) / (math.tau * problem.radian)
        samples = int(min(tuning.PRIMER_DATES_PER_PERIOD * (revolutions + 1), tuning.MOST_PRIMER_DATES))
        # A burn within the Lambert leg leaves either part of it as the new one.
        for forwards in {burn <= lambert_leg, burn <= lambert_leg + 1} if stop > start else ():
            new_leg, own = lambert_leg + forwards, plan_of(flight, count if forwards else -2)
            plan = np.insert(plan_of(flight, lambert_leg), burn, 0.0, axis=0)
            if burn == lambert_leg + 1:
                plan[burn - 1 if forwards else burn + 1] = own[lambert_leg if forwards else lambert_leg + 1]
            yield plan, new_leg, burn, np.linspace(start, stop, samples + 2)[1:-1].copy()


@entry_kernel(python_seconds=0.001, compile_seconds=2)
def _fill_primers(
    problem: Problem,
    plan: Array,
    lambert_leg: int,
    burn: int,
    dates: Array,
    cost: float,
    flight: Array,
    primers: Array,
) -> None:
    size = tuning.TRIAL_BURN * cost
    for n in range(len(dates)):
        plan[burn, DATE] = dates[n]
        without, _ = fly(problem, plan, lambert_leg, flight)
        for part in range(3):
            plan[burn, PARTS + part] = size
            primers[n, part] = (without + size - fly(problem, plan, lambert_leg, flight)[0]) / size
            plan[burn, PARTS + part] = 0.0
