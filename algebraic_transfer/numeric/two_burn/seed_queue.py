"""The seeds that wait for a descent, as a list that kernels fill without allocating."""

import math
from typing import NamedTuple

from ...jit import branchless, kernel
from ..records import read, width, write
from ..scalar import Array
from . import tuning
from .geometry import NO_TRIAL, Trial


class _Seed(NamedTuple):
    optimistic_cost: float  # the least that a descent from it is likely to reach
    trial: Trial


_CAPACITY = 500  # several times what the largest grid gives
_ROW = width(_Seed)
# The first row holds the number of seeds, and the others one each.
LIST_SIZE = (1 + _CAPACITY) * _ROW


@branchless
def clear(seeds: Array) -> None:
    seeds[0] = 0.0


@branchless
def _seed_at(seeds: Array, row: int) -> _Seed:
    return read(_Seed, seeds, row * _ROW, 1)


@branchless
def _put(seeds: Array, row: int, seed: _Seed) -> None:
    write(seed, seeds, row * _ROW, 1)


@kernel
def add(seeds: Array, trial: Trial, optimistic_cost: float) -> None:
    if seeds[0] < _CAPACITY and trial.cost < math.inf:
        seeds[0] += 1
        _put(seeds, int(seeds[0]), _Seed(optimistic_cost, trial))


@kernel
def take_cheapest(seeds: Array, to_beat: float) -> Trial:
    """Remove the cheapest seed, and all whose optimistic cost cannot beat a cost. NO_TRIAL if none can."""
    count, row, chosen, cost = int(seeds[0]), 1, 0, math.inf
    while row <= count:
        seed = _seed_at(seeds, row)
        if seed.optimistic_cost < to_beat:
            if seed.trial.cost < cost * (1 - tuning.EQUAL_SEEDS):
                chosen, cost = row, seed.trial.cost
            row += 1
        else:
            _put(seeds, row, _seed_at(seeds, count))
            count -= 1
    if not chosen:
        clear(seeds)
        return NO_TRIAL
    trial = _seed_at(seeds, chosen).trial
    _put(seeds, chosen, _seed_at(seeds, count))
    seeds[0] = count - 1
    return trial
