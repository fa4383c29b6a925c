"""The cheapest two burns to an orbit when the first has to be at a given point."""

import math

import numpy as np

from ..compile import kernel
from ..scalar import Array, atan2, cos, sin
from ..two_burn.geometry import halved, pair_of
from ..two_burn.grid import price, put, trial_at
from ..two_burn.rings import ring_within
from ..two_burn.seeds import effort_for, new_work, sow_nodes
from ..two_burn.trials import add, take_cheapest
from ..vectors import as_vector, cross, dot
from .batch import band_of, elements_at, fewest, joining_burn, write_burns
from .flight import MOST_UNKNOWNS, chain_of
from .sqp import refine
from .two_burns import clamped


@kernel
def point_to_orbit_search(ends: Array, position: Array, low: float, high: float, burns: Array) -> int:
    """Write the burns for mu = 1 and count them, or return -1. Every arrival point of a ring is a seed."""
    pair, frame = pair_of(elements_at(ends, 0), elements_at(ends, 1))
    band, work, point = band_of(frame, low, high), new_work(), as_vector(position)
    start = atan2(dot(point, cross(frame.normal, frame.node)), dot(point, frame.node))
    direction, side = (cos(start), sin(start)), min(3 * effort_for(pair).points // 2, 48)

    ring_within(pair.last, band, side, work.rings[1])
    for sense in (1.0, -1.0):
        for n in range(2 * side):
            put(work.cells, n, halved(direction), (work.rings[1, 0, n], work.rings[1, 1, n]), 0.5)
        price(pair, sense, work.cells, 2 * side, 6)
        for n in range(2 * side):
            seed = clamped(pair, trial_at(pair, sense, work.cells, n)[0], band)
            add(work.seeds, seed, 0.7 * seed.cost)
    sow_nodes(pair, work)

    x, chain, best = np.zeros(MOST_UNKNOWNS), np.zeros(MOST_UNKNOWNS), math.inf
    seed = take_cheapest(work.seeds, best)
    while seed.cost < math.inf:
        chain_of(pair, seed, x)
        x[0] = start
        best = refine(pair, 2, x, band, True, chain, best, False)
        seed = take_cheapest(work.seeds, best)
    count = fewest((joining_burn(pair, direction), start), best, chain)[0]
    write_burns(pair, frame, count, chain, burns)
    return count
