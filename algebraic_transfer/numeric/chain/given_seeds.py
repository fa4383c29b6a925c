"""Descend from seeds that a caller has chosen."""

import numpy as np

from ...jit import entry_kernel
from ..scalar import Array, sqrt
from ..two_burn.geometry import in_axes, limits_of, pair_of
from ..vectors import as_vector, scaled, store
from .sqp import problem_of, refine
from .unknowns import MOST_UNKNOWNS, chain_from_vectors, evaluate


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
    problem = problem_of(pair, limits_of(frame, low, high), (len(seed) + 1) // 2, False)
    inverse_speed = sqrt(frame.length)
    cost = to_beat * inverse_speed
    for n in range(len(seeds)):
        for row in range(len(seed)):
            vector = scaled(inverse_speed if row % 2 else 1.0, as_vector(seeds[n, row]))
            store(in_axes(frame, vector), seed[row])
        chain_from_vectors(pair, seed, chain)
        cost = refine(problem, evaluate, pair, chain, best, cost, to_convergence)
    return to_beat if cost == to_beat * inverse_speed else cost / inverse_speed
