"""Descend from routes that a caller has chosen."""

import numpy as np

from ...jit import entry_kernel
from ..scalar import Array, sqrt
from ..two_burn.geometry import band_of, pair_of
from ..vectors import as_vector, cross, dot, scaled, store
from .sqp import Problem, refine
from .unknowns import MOST_UNKNOWNS, chain_from_route, layout_of


@entry_kernel(python_seconds=0.15, compile_seconds=5)
def follow_routes(
    initial: Array,
    final: Array,
    low: float,
    high: float,
    routes: Array,
    patient: bool,
    to_beat: float,
    best: Array,
) -> float:
    """Write the best chain that costs less than `to_beat` and return its cost, or else return `to_beat`.

    The routes are in the caller's axes and units, with mu = 1. If `patient`, each is followed to its end.
    """
    pair, frame = pair_of(initial, final, 0)
    route, chain = np.empty(routes.shape[1:]), np.zeros(MOST_UNKNOWNS)
    problem = Problem(pair, band_of(frame, low, high), layout_of((len(route) + 1) // 2), False)
    per_speed, side = sqrt(frame.length), cross(frame.normal, frame.node)
    cost = to_beat * per_speed
    for n in range(len(routes)):
        for row in range(len(route)):
            vector = scaled(per_speed if row % 2 else 1.0, as_vector(routes[n, row]))
            store((dot(vector, frame.node), dot(vector, side), dot(vector, frame.normal)), route[row])
        chain_from_route(pair, route, chain)
        cost = refine(problem, chain, best, cost, patient)
    return to_beat if cost == to_beat * per_speed else cost / per_speed
