"""A list of trial transfers that kernels can fill without allocating.

Row 0 holds the length, and an infinite cost. Each other row is a Trial and a tag. A seed's tag is the
least cost that a descent from it may hope for, and a minimum's is its first burn's share of the cost.
"""

import math

import numpy as np

from ..compile import inline_kernel, kernel
from ..scalar import Array
from .geometry import Pair, Place, Trial, first_turn

_CAPACITY = 500
_COST, _SY, _SENSE, _TAG = 10, 11, 12, 13


@kernel
def new_trials() -> Array:
    trials = np.empty((1 + _CAPACITY, 14))
    clear(trials)
    return trials


@inline_kernel
def clear(trials: Array) -> None:
    trials[0], trials[0, _COST] = 0.0, math.inf


@kernel
def add(trials: Array, trial: Trial, tag: float) -> None:
    if trials[0, 0] < _CAPACITY and trial.cost < math.inf:
        trials[0, 0] += 1
        row = int(trials[0, 0])
        for n in range(10):
            trials[row, n] = trial.place[n]
        trials[row, _COST], trials[row, _SY], trials[row, _SENSE] = trial.cost, trial.sy, trial.sense
        trials[row, _TAG] = tag


@inline_kernel
def _trial_at(trials: Array, n: int) -> Trial:
    angles = trials[n, 0], trials[n, 1], trials[n, 2], trials[n, 3], trials[n, 4]
    place = Place(*angles, trials[n, 5], trials[n, 6], trials[n, 7], trials[n, 8], trials[n, 9])
    return Trial(trials[n, _COST], place, trials[n, _SY], trials[n, _SENSE])


@kernel
def take_cheapest(trials: Array, to_beat: float) -> Trial:
    """Remove the cheapest trial that may hope to beat a cost. If there is none, its cost is inf."""
    row, cost = 0, math.inf
    for n in range(1, int(trials[0, 0]) + 1):
        # Among equals the first is taken, so that rounding does not choose between them.
        if trials[n, _COST] < cost * (1 - 1e-11) and trials[n, _TAG] < to_beat:
            row, cost = n, trials[n, _COST]
    trials[row, _TAG] = math.inf
    return _trial_at(trials, row)


@kernel
def has_near(trials: Array, pair: Pair, trial: Trial, share: float, reach: float) -> bool:
    """Whether a list of minima has one as cheap as this trial, and like it: within `reach` radians, in
    about its plane, and with about its `share` of the cost in the first burn."""
    x = trial.place
    limit = reach**2 * min(1.0, 30 * x.s**2)
    for n in range(1, int(trials[0, 0]) + 1):
        m, h = (
            x.cos_m * trials[n, 0] + x.sin_m * trials[n, 1],
            x.cos_h * trials[n, 2] + x.sin_h * trials[n, 3],
        )
        if 4 - 2 * abs(m + h) < limit and trials[n, _COST] <= trial.cost * (1 + 1e-12):
            one, other = first_turn(trial), first_turn(_trial_at(trials, n))
            apart = abs(one[0] - other[0]) + abs(one[1] - other[1])
            odds, known_odds = share * (1 - trials[n, _TAG]), trials[n, _TAG] * (1 - share)
            if apart <= 0.3 * max(pair.sin_tilt, abs(one[1])) + 1e-14 and odds / 2 <= known_odds <= 2 * odds:
                return True
    return False
