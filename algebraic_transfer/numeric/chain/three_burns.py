"""The cheapest three burns between two orbits."""

import math

import numpy as np

from ..compile import inline_kernel, kernel
from ..scalar import Array, sqrt
from ..two_burn.geometry import pair_of
from ..vectors import as_vector, cross, dot
from .batch import band_of, elements_at, write_burns
from .flight import MOST_UNKNOWNS, chain_through
from .sqp import refine
from .waypoints import DIRECTIONS, RADII, store, waypoint_seeds


@kernel
def three_impulse_search(
    ends: Array, low: float, high: float, routes: Array, to_beat: float, burns: Array
) -> float:
    """Write the best three burns that cost less than `to_beat`, and return their cost, for mu = 1.

    `routes` are seeds that are known to pay, in the caller's axes and units.
    """
    pair, frame = pair_of(elements_at(ends, 0), elements_at(ends, 1))
    band, speed, side = band_of(frame, low, high), sqrt(frame.length), cross(frame.normal, frame.node)
    x, chain, best = np.zeros(MOST_UNKNOWNS), np.zeros(MOST_UNKNOWNS), to_beat * speed

    route = np.empty((5, 3))
    for n in range(len(routes)):
        for row in range(5):
            v, scale = as_vector(routes[n, row]), speed if row % 2 else 1.0
            store(
                (scale * dot(v, frame.node), scale * dot(v, side), scale * dot(v, frame.normal)), route[row]
            )
        chain_through(pair, 3, route, x)
        best = refine(pair, 3, x, band, False, chain, best, True)

    costs, seeds = np.empty((DIRECTIONS, RADII)), np.empty((DIRECTIONS, RADII, 5, 3))
    waypoint_seeds(pair, band, costs, seeds)
    for place in np.argsort(costs.ravel()):
        direction, rung = divmod(place, RADII)
        cost = costs[direction, rung]
        promising = _rank(cost, costs[direction]) < 2 or _rank(cost, costs[:, rung]) < 4
        if promising and cost < 1.5 * best:
            chain_through(pair, 3, seeds[direction, rung], x)
            best = refine(pair, 3, x, band, False, chain, best, False)
    if best == to_beat * speed:
        return math.inf
    write_burns(pair, frame, 3, chain, burns)
    return best / speed


@inline_kernel
def _rank(cost: float, rivals: Array) -> int:
    cheaper = 0
    for rival in rivals:
        cheaper += rival < cost
    return cheaper
