"""The cheapest two burns to an orbit when the first has to be at a given point."""

import math

import numpy as np

from ...jit import entry_kernel
from ..scalar import Array, atan2
from ..two_burn.angles import from_radians, halved
from ..two_burn.geometry import limits_of, pair_of
from ..two_burn.grid import evaluate_cells, put_cell, trial_at
from ..two_burn.sampling import sample_at, sample_orbit_within
from ..two_burn.seed_queue import add, clear, take_cheapest
from ..two_burn.seeds import new_workspace, resolution_for, seed_nodes
from ..two_burn.single_burn import joining_burn
from ..two_burn.tuning import MOST_POINTS
from ..vectors import as_vector, cross, dot
from . import tuning
from .batch import fewest_burns
from .sqp import problem_of, refine
from .two_burns import clamped
from .unknowns import LONGITUDE, MOST_UNKNOWNS, chain_from_trial, evaluate


@entry_kernel(python_seconds=0.1, compile_seconds=5)
def point_to_orbit_search(
    initial: Array, final: Array, position: Array, low: float, high: float, best: Array
) -> int:
    """Write the best chain, and return its number of burns or NO_TRANSFER. Every arrival point is a seed."""
    pair, frame = pair_of(initial, final, 0)
    limits, work, point = limits_of(frame, low, high), new_workspace(), as_vector(position)
    longitude = atan2(dot(point, cross(frame.normal, frame.node)), dot(point, frame.node))
    departure = from_radians(longitude)
    count = min(tuning.ARRIVAL_DENSITY * resolution_for(pair).points, MOST_POINTS)

    clear(work.seeds)
    sample_orbit_within(pair.final, limits, count // 2, work.arrivals)
    for sense in (1.0, -1.0):
        for n in range(count):
            put_cell(work.cells, n, halved(departure), sample_at(work.arrivals, n), 0.5)
        evaluate_cells(pair, sense, work.cells, count, tuning.ARRIVAL_STEPS)
        for n in range(count):
            seed = clamped(pair, trial_at(pair, sense, work.cells, n), limits)
            add(work.seeds, seed, (1 - tuning.CLAMPED_MARGIN) * seed.cost)
    seed_nodes(pair, work)

    problem, chain, cost = problem_of(pair, limits, 2, True), np.zeros(MOST_UNKNOWNS), math.inf
    seed = take_cheapest(work.seeds, cost)
    while seed.cost < math.inf:
        chain_from_trial(pair, seed, chain)
        chain[LONGITUDE] = longitude
        cost = refine(problem, evaluate, pair, chain, best, cost, False)
        seed = take_cheapest(work.seeds, cost)
    burns, _ = fewest_burns((joining_burn(pair, departure), longitude), cost, best)
    return burns
