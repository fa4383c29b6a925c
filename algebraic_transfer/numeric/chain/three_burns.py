"""The cheapest three burns between two orbits."""

import math

import numpy as np

from ...jit import entry_kernel, inline_kernel, kernel
from ..scalar import Array, sqrt
from ..two_burn.geometry import band_of, pair_of
from . import tuning
from .sqp import Problem, refine
from .unknowns import MOST_UNKNOWNS, ROUTE_ROWS, chain_from_route, layout_of
from .waypoints import DIRECTIONS, RADII, waypoint_routes


@entry_kernel(python_seconds=2.0, compile_seconds=6)
def three_burn_search(
    initial: Array, final: Array, low: float, high: float, thorough: bool, to_beat: float, best: Array
) -> float:
    """Write the best chain that costs less than `to_beat`, and return its cost for mu = 1, or else `to_beat`.

    Unless `thorough`, only the most promising waypoints are followed.
    """
    pair, frame = pair_of(initial, final, 0)
    problem = Problem(pair, band_of(frame, low, high), layout_of(3), False)
    per_speed, chain = sqrt(frame.length), np.zeros(MOST_UNKNOWNS)
    cost = to_beat * per_speed

    costs, routes = np.empty((DIRECTIONS, RADII)), np.empty((DIRECTIONS, RADII, ROUTE_ROWS, 3))
    waypoint_routes(pair, problem.band, costs, routes)
    waiting = costs.copy()
    for _ in range(costs.size):
        direction, rung = _take_cheapest(waiting)
        seed_cost = costs[direction, rung]
        promising = (
            _rank(seed_cost, costs[direction]) < tuning.BEST_OF_A_DIRECTION
            or _rank(seed_cost, costs[:, rung]) < tuning.BEST_OF_A_RADIUS
        )
        if seed_cost < math.inf if thorough else promising and seed_cost < tuning.WAYPOINT_COST * cost:
            chain_from_route(pair, routes[direction, rung], chain)
            cost = refine(problem, chain, best, cost, False)
    return to_beat if cost == to_beat * per_speed else cost / per_speed


@kernel
def _take_cheapest(costs: Array) -> tuple[int, int]:
    """Its place, which becomes NaN. numpy's sort and numba's put equal costs in different orders."""
    row, column = 0, 0
    for i in range(DIRECTIONS):
        for j in range(RADII):
            if costs[i, j] < costs[row, column] or math.isnan(costs[row, column]):
                row, column = i, j
    costs[row, column] = math.nan
    return row, column


@inline_kernel
def _rank(cost: float, rivals: Array) -> int:
    cheaper = 0
    for rival in rivals:
        cheaper += rival < cost
    return cheaper
