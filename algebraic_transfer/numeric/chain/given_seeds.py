"""Descend from seeds that a caller has chosen."""

import numpy as np

from ...jit import entry_kernel
from ..scalar import Array, sqrt
from ..two_burn.geometry import limits_of, pair_of
from ..vectors import as_vector, cross, dot, scaled, store
from .sqp import Problem, refine
from .unknowns import MOST_UNKNOWNS, chain_from_vectors, layout_of


@entry_kernel(python_seconds=0.15, compile_seconds=5)
def refine_seeds(
    initial: Array,
    final: Array,
    low: float,
    high: float,
    seeds: Array,
    to_convergence: bool,
    to_beat: float,
    best: Array,
) -> float:
    """Write the best chain that costs less than `to_beat` and return its cost, or else return `to_beat`.

    The seeds are in the caller's axes and units, with mu = 1. If `to_convergence`, each is followed to its
    end.
    """
    pair, frame = pair_of(initial, final, 0)
    seed, chain = np.empty(seeds.shape[1:]), np.zeros(MOST_UNKNOWNS)
    problem = Problem(pair, limits_of(frame, low, high), layout_of((len(seed) + 1) // 2), False)
    inverse_speed, side = sqrt(frame.length), cross(frame.normal, frame.node)
    cost = to_beat * inverse_speed
    for n in range(len(seeds)):
        for row in range(len(seed)):
            vector = scaled(inverse_speed if row % 2 else 1.0, as_vector(seeds[n, row]))
            store((dot(vector, frame.node), dot(vector, side), dot(vector, frame.normal)), seed[row])
        chain_from_vectors(pair, seed, chain)
        cost = refine(problem, chain, best, cost, to_convergence)
    return to_beat if cost == to_beat * inverse_speed else cost / inverse_speed
