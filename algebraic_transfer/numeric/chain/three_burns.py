"""The cheapest three burns between two orbits."""

import math

import numpy as np

from ...jit import entry_kernel, inline_kernel, kernel
from ..scalar import Array, sqrt
from ..two_burn.geometry import limits_of, pair_of
from . import tuning
from .sqp import problem_of, refine
from .unknowns import MOST_UNKNOWNS, SEED_VECTORS, chain_from_vectors, evaluate
from .waypoints import DIRECTIONS, RADII, waypoint_seeds


@entry_kernel(python_seconds=2.0, compile_seconds=6)
def three_burn_search(
    initial: Array, final: Array, low: float, high: float, thorough: bool, to_beat: float, best: Array
) -> float:
    """Write the best chain that costs less than `to_beat`, and return its cost for mu = 1, or else `to_beat`.

    Unless `thorough`, only the most promising waypoints are followed.
    """
    pair, frame = pair_of(initial, final, 0)
    problem = problem_of(pair, limits_of(frame, low, high), 3, False)
    inverse_speed, chain = sqrt(frame.length), np.zeros(MOST_UNKNOWNS)
    cost = to_beat * inverse_speed

    costs, seeds = np.empty((DIRECTIONS, RADII)), np.empty((DIRECTIONS, RADII, SEED_VECTORS, 3))
    waypoint_seeds(pair, problem.limits, costs, seeds)
    waiting = costs.copy()
    for _ in range(costs.size):
        direction, level = _take_cheapest(waiting)
        seed_cost = costs[direction, level]
        promising = (
            _rank(seed_cost, costs[direction]) < tuning.BEST_OF_A_DIRECTION
            or _rank(seed_cost, costs[:, level]) < tuning.BEST_OF_A_RADIUS
        )
        if seed_cost < math.inf if thorough else promising and seed_cost < tuning.WAYPOINT_COST * cost:
            chain_from_vectors(pair, seeds[direction, level], chain)
            cost = refine(problem, evaluate, pair, chain, best, cost, False)
    return to_beat if cost == to_beat * inverse_speed else cost / inverse_speed


@kernel
def _take_cheapest(costs: Array) -> tuple[int, int]:
    """Its index, whose cost becomes NaN. numpy's sort and numba's put equal costs in different orders."""
    row, column = 0, 0
    for i in range(DIRECTIONS):
        for j in range(RADII):
            if costs[i, j] < costs[row, column] or math.isnan(costs[row, column]):
                row, column = i, j
    costs[row, column] = math.nan
    return row, column


@inline_kernel
def _rank(cost: float, others: Array) -> int:
    cheaper = 0
    for other in others:
        cheaper += other < cost
    return cheaper
