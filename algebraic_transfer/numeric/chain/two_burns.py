"""The cheapest two burns within radius limits, when the cheapest of all breaks them."""

import math

import numpy as np

from ..arcs.chord import allowed, fuel_of, size_of
from ..compile import inline_kernel, kernel
from ..scalar import Array
from ..two_burn.geometry import Band, Pair, Trial, chord_of
from ..two_burn.grid import COST, price_grid, trial_at
from ..two_burn.rings import ring_within
from ..two_burn.search import least_cost, senses
from ..two_burn.seeds import Work, effort_for, sow_grid, sow_meetings, sow_nodes
from ..two_burn.trials import add, clear, take_cheapest
from .flight import MOST_UNKNOWNS, chain_of
from .sqp import refine

_SIDE = 12  # points on each half of an orbit


@kernel
def two_burns_within(pair: Pair, band: Band, work: Work, chain: Array) -> float:
    """Write the best chain, and return its cost. The seeds without limits serve too, once pushed inside."""
    x, best, effort = np.zeros(MOST_UNKNOWNS), math.inf, effort_for(pair)
    clear(work.seeds)
    sow_nodes(pair, work)
    for sense in senses(pair):
        if best < least_cost(pair, sense):
            break
        sow_grid(pair, sense, effort, work)
        sow_meetings(pair, sense, effort, work)
        _sow_band(pair, sense, band, work)
        seed = take_cheapest(work.seeds, best)
        while seed.cost < math.inf:
            chain_of(pair, seed, x)
            best = refine(pair, 2, x, band, False, chain, best, False)
            seed = take_cheapest(work.seeds, best)
    return best


@kernel
def _sow_band(pair: Pair, sense: float, band: Band, work: Work) -> None:
    """The local minima of a grid over the parts of the orbits that lie in the band."""
    rings, cells, size = work.rings, work.cells, 2 * _SIDE
    joins0 = ring_within(pair.first, band, _SIDE, rings[0])
    joins1 = ring_within(pair.last, band, _SIDE, rings[1])
    price_grid(pair, sense, rings, size, cells, 5)
    for n in range(size * size):
        cells[COST + n] = clamped(pair, trial_at(pair, sense, cells, n)[0], band).cost
    for i in range(size):
        for j in range(size):
            lowest = True
            for di, dj in ((-1, 0), (1, 0), (0, -1), (0, 1)):
                other = _beside(i, di, joins0) * size + _beside(j, dj, joins1)
                lowest = lowest and cells[COST + i * size + j] <= cells[COST + other]
            if lowest:
                seed = clamped(pair, trial_at(pair, sense, cells, i * size + j)[0], band)
                add(work.seeds, seed, 0.7 * seed.cost)


@kernel
def clamped(pair: Pair, trial: Trial, band: Band) -> Trial:
    """The nearest arc between the same points that keeps within the band, or nearly does."""
    chord = chord_of(pair, trial.place)
    low, high = allowed(chord, trial.sense, band[0], band[1])
    sy = min(max(trial.sy, low), high)
    cost = fuel_of(chord, size_of(chord, sy, trial.sense), sy)
    usable = cost < math.inf and low <= high + 0.1 * abs(high)
    return Trial(cost if usable else math.inf, trial.place, sy, trial.sense)


@inline_kernel
def _beside(n: int, by: int, joins: tuple[bool, bool]) -> int:
    """A point's neighbour on a ring, or the point itself if a limit cuts the ring there."""
    other = (n + by) % (2 * _SIDE)
    return n if (n < _SIDE) != (other < _SIDE) and not joins[1 if abs(other - n) == 1 else 0] else other
