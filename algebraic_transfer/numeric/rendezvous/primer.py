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


def plan_of(flight: Array, bridge: int) -> Array:
    """The plan that flies this, with its bridge at any coast."""
    plan = np.zeros((len(flight), COLUMNS))
    plan[:, DATE] = flight[:, TIMING, 0]
    for burn in {*range(len(flight))} - {bridge, bridge + 1}:
        position, velocity = flight[burn, POSITION], flight[burn, BEFORE if burn < bridge else AFTER]
        outward, normal = (x / np.linalg.norm(x) for x in (position, np.cross(position, velocity)))
        axes = np.array([outward, np.cross(normal, outward), normal])
        plan[burn, PARTS:] = axes @ (flight[burn, AFTER] - flight[burn, BEFORE])
    return plan


def with_paying_burn(problem: Problem, flight: Array, bridge: int, cost: float) -> list[tuple[Array, int]]:
    """Plans and their bridges, with a small burn added at each of the primer's highest peaks."""
    peaks = []
    for plan, new_bridge, burn, dates in _places(problem, flight, bridge):
        primers = np.empty((len(dates), 3))
        room = new_flight(len(plan))
        run_many(len(dates), _fill_primers, problem, plan, new_bridge, burn, dates, cost, room, primers)
        sizes = np.nan_to_num(np.linalg.norm(primers, axis=1), posinf=0)
        padded = np.pad(sizes, 1)
        for n in np.flatnonzero((sizes > tuning.PAYING) & (sizes >= padded[:-2]) & (sizes >= padded[2:])):
            seed = plan.copy()
            seed[burn] = dates[n], *(primers[n] / sizes[n] * tuning.BURN_STEP * cost / 10)
            peaks.append((sizes[n], seed, new_bridge))
    peaks.sort(key=lambda peak: -peak[0])
    return [(seed, new_bridge) for _, seed, new_bridge in peaks[: 2 * tuning.PEAKS_TRIED]]


def _places(problem: Problem, flight: Array, bridge: int) -> Iterator[tuple[Array, int, int, Array]]:
    """For each coast: the plan with a burn of no size in it, its bridge, that burn, and the dates to try."""
    window, dates, count = problem.window, flight[:, TIMING, 0], len(flight)
    first = max(window.earliest, dates[-1] - window.longest) if problem.leaving == PLAIN else dates[0]
    last = min(window.deadline, dates[0] + window.longest) if problem.arriving == PLAIN else dates[-1]
    for burn, (start, stop) in enumerate(zip([first, *dates], [*dates, last], strict=True)):
        laps = (stop - start) / (math.tau * problem.radian)
        samples = int(min(tuning.PRIMER_DATES_A_LAP * (laps + 1), tuning.MOST_PRIMER_DATES))
        # A burn within the bridge leaves either part of it as the new one.
        for forwards in {burn <= bridge, burn <= bridge + 1} if stop > start else ():
            new_bridge, own = bridge + forwards, plan_of(flight, count if forwards else -2)
            plan = np.insert(plan_of(flight, bridge), burn, 0.0, axis=0)
            if burn == bridge + 1:
                plan[burn - 1 if forwards else burn + 1] = own[bridge if forwards else bridge + 1]
            yield plan, new_bridge, burn, np.linspace(start, stop, samples + 2)[1:-1].copy()


@entry_kernel(python_seconds=0.001, compile_seconds=2)
def _fill_primers(
    problem: Problem,
    plan: Array,
    bridge: int,
    burn: int,
    dates: Array,
    cost: float,
    flight: Array,
    primers: Array,
) -> None:
    size = tuning.TRIAL_BURN * cost
    for n in range(len(dates)):
        plan[burn, DATE] = dates[n]
        without, _ = fly(problem, plan, bridge, flight)
        for part in range(3):
            plan[burn, PARTS + part] = size
            primers[n, part] = (without + size - fly(problem, plan, bridge, flight)[0]) / size
            plan[burn, PARTS + part] = 0.0
