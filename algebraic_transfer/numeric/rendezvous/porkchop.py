"""The cost of two burns over a grid of departures and arrivals, and the cells from which to descend."""

import math
from collections.abc import Iterator

import numpy as np

from ...jit import entry_kernel, run, run_many
from ..kepler import propagated
from ..scalar import Array
from ..vectors import as_vector, cross, dot, norm, store
from . import tuning
from .lambert_leg import cheapest_lambert_leg
from .problem import Problem, State, inverse_a_of


@entry_kernel(python_seconds=0.0001, compile_seconds=2)
def _evaluate_dates(
    problem: Problem, departures: Array, arrivals: Array, to_beat: float, costs: Array
) -> None:
    targets, window = np.empty((len(arrivals), 2, 3)), problem.window
    for j in range(len(arrivals)):
        position, velocity = propagated(*problem.target[:], arrivals[j])
        store(position, targets[j, 0])
        store(velocity, targets[j, 1])
    for i in range(len(departures)):
        spacecraft = State(*propagated(*problem.spacecraft[:], departures[i]))
        for j in range(len(arrivals)):
            time, costs[i, j] = arrivals[j] - departures[i], math.inf
            if window.shortest <= time <= window.longest:
                target, burn_costs = (
                    State(as_vector(targets[j, 0]), as_vector(targets[j, 1])),
                    (problem.leaving, problem.arriving),
                )
                costs[i, j] = cheapest_lambert_leg(
                    spacecraft, target, time, burn_costs, problem, to_beat
                ).cost


def porkchop(problem: Problem, departures: Array, arrivals: Array, to_beat: float = math.inf) -> Array:
    """inf outside the window, and where nothing beats a cost. An arc that breaks a limit has its penalty."""
    costs = np.empty((len(departures), len(arrivals)))
    run_many(costs.size, _evaluate_dates, problem, np.ascontiguousarray(departures), arrivals, to_beat, costs)
    return costs


def dates_on(problem: Problem, state: State, first: float, last: float) -> Array:
    """From one date to another, closer together where the orbit turns faster."""
    revolutions = problem.window.deadline / (math.tau * problem.radian)
    each = max(
        tuning.DATES_PER_PERIOD * min(tuning.PERIODS_IN_FULL / revolutions, 1), tuning.FEWEST_PER_PERIOD
    )
    # A transfer between a fast orbit and a slow one turns faster than the slow one.
    mean_a = (1 / inverse_a_of(problem.spacecraft) + 1 / inverse_a_of(problem.target)) / 2
    slowest = max(0.7 * mean_a**-1.5, math.tau / each * tuning.FEWEST_DATES / max(last - first, 1e-300))
    dates = np.empty(
        int((last - first) * (slowest + 2 * inverse_a_of(state) ** 1.5) * each / math.tau) + 2 * int(each) + 4
    )
    return dates[: run(_fill_dates, state, first, last, math.tau / each, slowest, dates)]


@entry_kernel(python_seconds=0.001, compile_seconds=1)
def _fill_dates(state: State, first: float, last: float, angle: float, slowest: float, dates: Array) -> int:
    date, count, momentum = first, 0, norm(cross(*state[:]))
    while date < last and count < len(dates) - 1:
        dates[count], count = date, count + 1
        position, _ = propagated(*state[:], date)
        date += max(angle / max(momentum / dot(position, position), slowest), 1e-15 * last)
    dates[count] = last
    return count + 1


def grid_seeds(problem: Problem, to_beat: float) -> Iterator[tuple[float, float, float]]:
    """The cost, departure and arrival of each cell that is a local minimum, and might win."""
    window = problem.window
    departures = dates_on(problem, problem.spacecraft, window.earliest, window.latest)
    last = min(window.deadline, window.latest + window.longest)
    arrivals = dates_on(problem, problem.target, window.soonest, last)
    for top in range(0, len(departures), tuning.ROWS_AT_ONCE):
        start = max(top - 1, 0)
        rows = departures[start : top + tuning.ROWS_AT_ONCE + 1]
        costs = porkchop(problem, rows, arrivals, to_beat / (1 - tuning.MARGIN))
        to_beat = min(to_beat, float(costs.min()))
        padded = np.pad(costs, 1, constant_values=math.inf)
        # Along each axis is enough. A thin valley across both has no cell that is lowest of nine.
        lowest = costs <= np.minimum(
            np.minimum(padded[:-2, 1:-1], padded[2:, 1:-1]), np.minimum(padded[1:-1, :-2], padded[1:-1, 2:])
        )
        for i, j in np.argwhere(lowest & (costs < math.inf)).tolist():
            if 0 <= start + i - top < tuning.ROWS_AT_ONCE:
                yield costs[i, j], rows[i], arrivals[j]
