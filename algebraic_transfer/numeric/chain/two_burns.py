"""The cheapest two burns within radius limits, when the cheapest of all breaks them."""

import math

import numpy as np

from ...jit import inline_kernel, kernel
from ..arcs.chord import RadiusLimits, burn_sizes, l_of, sy_within
from ..scalar import Array
from ..two_burn.geometry import Pair, Trial, costed_chord
from ..two_burn.grid import evaluate_grid, trial_at
from ..two_burn.sampling import sample_orbit_within
from ..two_burn.seed_queue import add, clear, take_cheapest
from ..two_burn.seeds import Workspace, resolution_for, seed_close_approaches, seed_grid, seed_nodes
from ..two_burn.senses import lower_bound, senses
from . import tuning
from .sqp import problem_of, refine
from .unknowns import MOST_UNKNOWNS, chain_from_trial, evaluate


@kernel
def two_burns_within(pair: Pair, limits: RadiusLimits, work: Workspace, best: Array) -> float:
    """Write the best chain, and return its cost. The seeds without limits serve too, once pushed inside."""
    problem, resolution = problem_of(pair, limits, 2, False), resolution_for(pair)
    chain, cost = np.zeros(MOST_UNKNOWNS), math.inf
    clear(work.seeds)
    seed_nodes(pair, work)
    for sense in senses(pair):
        if cost < lower_bound(pair, sense):
            break
        seed_grid(pair, sense, resolution, work)
        seed_close_approaches(pair, sense, resolution, work)
        _seed_within_limits(pair, sense, limits, work)
        seed = take_cheapest(work.seeds, cost)
        while seed.cost < math.inf:
            chain_from_trial(pair, seed, chain)
            cost = refine(problem, evaluate, pair, chain, best, cost, False)
            seed = take_cheapest(work.seeds, cost)
    return cost


@kernel
def _seed_within_limits(pair: Pair, sense: float, limits: RadiusLimits, work: Workspace) -> None:
    """The local minima of a grid over the parts of the orbits that lie within the limits."""
    side, size = tuning.POINTS_WITHIN_LIMITS, 2 * tuning.POINTS_WITHIN_LIMITS
    joins0 = sample_orbit_within(pair.initial, limits, side, work.departures)
    joins1 = sample_orbit_within(pair.final, limits, side, work.arrivals)
    evaluate_grid(pair, sense, work.departures, work.arrivals, size, work.cells, tuning.STEPS_WITHIN_LIMITS)
    costs = np.empty(size * size)
    for n in range(size * size):
        costs[n] = clamped(pair, trial_at(pair, sense, work.cells, n), limits).cost
    for i in range(size):
        for j in range(size):
            lowest, n = True, i * size + j
            for di, dj in ((-1, 0), (1, 0), (0, -1), (0, 1)):
                lowest &= costs[n] <= costs[_neighbour(i, di, joins0) * size + _neighbour(j, dj, joins1)]
            if lowest:
                seed = clamped(pair, trial_at(pair, sense, work.cells, n), limits)
                add(work.seeds, seed, (1 - tuning.CLAMPED_MARGIN) * seed.cost)


@kernel
def clamped(pair: Pair, trial: Trial, limits: RadiusLimits) -> Trial:
    """The nearest arc between the same points that keeps within the limits, or nearly does."""
    chord = costed_chord(pair, trial.points)
    low, high = sy_within(chord, trial.sense, limits)
    sy = min(max(trial.sy, low), high)
    first, last = burn_sizes(chord, l_of(chord, sy, trial.sense), sy)
    usable = first + last < math.inf and low <= high + tuning.NEARLY_WITHIN * abs(high)
    return Trial(first + last if usable else math.inf, trial.points, sy, trial.sense)


@inline_kernel
def _neighbour(n: int, by: int, joins: tuple[bool, bool]) -> int:
    """A point's neighbour on an orbit, or the point itself if a limit cuts the orbit there."""
    side, (at_periapsis, at_apoapsis) = tuning.POINTS_WITHIN_LIMITS, joins
    other = (n + by) % (2 * side)
    joined = at_apoapsis if abs(other - n) == 1 else at_periapsis
    return other if joined or (n < side) == (other < side) else n
