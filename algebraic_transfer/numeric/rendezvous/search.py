"""The search itself: two burns from a grid of dates, and then one more burn at a time."""

import math
from bisect import insort
from collections.abc import Iterable, Iterator, Sequence
from heapq import nsmallest
from typing import NamedTuple

import numpy as np

from ...jit import run
from ..scalar import Array
from . import tuning
from .plan import COLUMNS, DATE, TIMING
from .porkchop import dates_on, grid_seeds
from .primer import plan_of, with_improving_burn
from .problem import PLAIN, Problem
from .simplex import improve, new_flight

_AS_IT_IS = math.inf  # a tolerance at which the simplex takes no step


class Found(NamedTuple):
    cost: float
    flight: Array
    lambert_leg: int


def search(problem: Problem, most_burns: int, known: Sequence[Found]) -> tuple[Found | None, list[Found]]:
    """The best flight, and every minimum that was met.

    `known` are flights from elsewhere, each of which is a candidate as it is, and a seed.
    """
    to_beat = math.inf if most_burns > 2 else min((found.cost for found in known), default=math.inf)
    kept, best = _two_burns(problem, to_beat, keep_competitors=most_burns > 2), None
    minima = []
    for burns in range(2, most_burns + 1):
        own = [found for found in known if len(found.flight) == burns]
        if burns > 2:
            seeds = [
                seed
                for x in kept[: tuning.PLANS_KEPT]
                for seed in with_improving_burn(problem, *x[1:], x.cost)
            ]
            seeds += [(plan_of(found.flight, found.lambert_leg), found.lambert_leg) for found in own]
            seeds += _from_a_wider_window(problem, burns)
            kept = _descend(problem, ((0.0, *seed) for seed in seeds))
        minima += own + kept
        for found in (*own, *kept[:1]):
            if best is None or found.cost < best.cost * (
                1 - tuning.WORTH_A_BURN * (len(best.flight) < burns)
            ):
                best = found
    return best, minima


def _two_burns(problem: Problem, to_beat: float, keep_competitors: bool) -> list[Found]:
    window, cells = problem.window, list(grid_seeds(problem, to_beat))
    # A narrow range of flight times may lie between the cells, so its edges have seeds of their own.
    for flight in {window.shortest, window.longest}:
        if 0 < flight < window.deadline - window.earliest or window.shortest == window.longest:
            dates = dates_on(
                problem, problem.spacecraft, window.earliest, min(window.latest, window.deadline - flight)
            )
            costs = np.array([_improved(problem, _plan(x, x + flight), 0, _AS_IT_IS)[0].cost for x in dates])
            padded = np.pad(costs, 1, constant_values=math.inf)
            lowest = (costs <= padded[:-2]) & (costs <= padded[2:]) & (costs < math.inf)
            cells += zip(costs[lowest], dates[lowest], dates[lowest] + flight, strict=True)
    fraction = 0.0 if keep_competitors else 1 - tuning.MARGIN
    return _descend(
        problem, ((fraction * cost, _plan(*dates), 0) for cost, *dates in nsmallest(tuning.MOST_SEEDS, cells))
    )


def _from_a_wider_window(problem: Problem, burns: int) -> Iterator[tuple[Array, int]]:
    """A burn of no size can keep a date, and so leave the two that matter free to come later or sooner."""
    window = problem.window
    late = problem.leaving == PLAIN and (window.latest < window.deadline or window.shortest > 0)
    early = problem.arriving == PLAIN and window.shortest > 0
    for before, after in ((1, 0), (0, 1), (1, 1)):
        if 2 + before + after == burns and before <= late and after <= early:
            wider = window._replace(
                latest=window.deadline if before else window.latest,
                shortest=0.0,
                soonest=window.earliest if after else window.soonest,
            )
            minima = _two_burns(problem._replace(window=wider), math.inf, keep_competitors=True)
            for found in minima[: tuning.PLANS_KEPT]:
                departure, arrival = found.flight[:, TIMING, 0]
                first = min(departure, window.latest, max(arrival - window.shortest, window.earliest))
                last = max(arrival, (first if before else departure) + window.shortest)
                yield _plan(*[first] * before, departure, arrival, *[last] * after), before


def _plan(*dates: float) -> Array:
    plan = np.zeros((len(dates), COLUMNS))
    plan[:, DATE] = dates
    return plan


def _improved(problem: Problem, plan: Array, lambert_leg: int, tolerance: float) -> tuple[Found, float]:
    flight = new_flight(len(plan))
    cost, violation = run(improve, problem, plan, lambert_leg, tolerance, flight)
    plan[:, DATE] = flight[:, TIMING, 0]
    return Found(cost, flight, lambert_leg), violation


def _descend(problem: Problem, seeds: Iterable[tuple[float, Array, int]]) -> list[Found]:
    """The minima within the limits, cheapest first. Each seed comes after the least that it might cost."""
    minima: list[Found] = []
    for optimistic_cost, plan, lambert_leg in seeds:
        best = minima[0].cost if minima else math.inf
        if optimistic_cost < best:
            found, violation = _improved(problem, plan, lambert_leg, tuning.ROUGHLY)
            known = any(
                abs(found.cost / other.cost - 1) < tuning.ROUGHLY and _alike(problem, found, other)
                for other in minima[: tuning.PLANS_KEPT]
                if other.cost
            )
            if not known and (found.cost < best * (1 + tuning.CONTENDER) or violation > 0):
                found, violation = _improved(problem, plan, lambert_leg, tuning.CLOSELY)
            if not known and violation <= tuning.LIMIT_TOLERANCE and found.cost < math.inf:
                insort(minima, found, key=lambda found: found.cost)
    return minima


def _alike(problem: Problem, one: Found, other: Found) -> bool:
    return bool(
        np.abs(one.flight[:, TIMING, 0] - other.flight[:, TIMING, 0]).max()
        < tuning.DATE_STEP * problem.radian
    )
