"""The seeds and the known minima, as lists that kernels fill without allocating.

Row 0 of a list holds its length, and an infinite cost. Each other row is a Trial and a tag. A seed's tag is
its optimistic cost, the least that a descent from it is likely to reach. A minimum's tag is its first burn's
share of the cost.
"""

import math

import numpy as np

from ..compile import inline_kernel, kernel
from ..scalar import Array
from . import tuning
from .geometry import BurnPoints, Pair, Trial, first_turn

_CAPACITY = 500  # several times what the largest grid gives
_COS_M, _SIN_M, _COS_H, _SIN_H, _C, _COS_ALPHA, _SIN_ALPHA, _S, _COS_BETA, _SIN_BETA = range(10)
_COST, _SY, _SENSE, _TAG, _COLUMNS = range(10, 15)
_LENGTH = 0, 0


@kernel
def new_trials() -> Array:
    return np.empty((1 + _CAPACITY, _COLUMNS))


@inline_kernel
def clear(trials: Array) -> None:
    trials[0], trials[0, _COST] = 0.0, math.inf


@kernel
def add(trials: Array, trial: Trial, tag: float) -> None:
    if trials[_LENGTH] < _CAPACITY and trial.cost < math.inf:
        trials[_LENGTH] += 1
        row = int(trials[_LENGTH])
        for column in range(_COST):
            trials[row, column] = trial.points[column]
        trials[row, _COST], trials[row, _SY], trials[row, _SENSE] = trial.cost, trial.sy, trial.sense
        trials[row, _TAG] = tag


@inline_kernel
def _trial_at(trials: Array, n: int) -> Trial:
    points = BurnPoints(
        trials[n, _COS_M], trials[n, _SIN_M], trials[n, _COS_H], trials[n, _SIN_H],
        trials[n, _C], trials[n, _COS_ALPHA], trials[n, _SIN_ALPHA],
        trials[n, _S], trials[n, _COS_BETA], trials[n, _SIN_BETA],
    )  # fmt: skip
    return Trial(trials[n, _COST], points, trials[n, _SY], trials[n, _SENSE])


@kernel
def take_cheapest(seeds: Array, to_beat: float) -> Trial:
    """Remove the cheapest seed whose optimistic cost beats `to_beat`. If there is none, its cost is inf."""
    row, cost = 0, math.inf
    for n in range(1, int(seeds[_LENGTH]) + 1):
        if seeds[n, _COST] < cost * (1 - tuning.EQUAL_SEEDS) and seeds[n, _TAG] < to_beat:
            row, cost = n, seeds[n, _COST]
    seeds[row, _TAG] = math.inf
    return _trial_at(seeds, row)


@kernel
def is_known(minima: Array, pair: Pair, trial: Trial, share: float, distance: float) -> bool:
    """Whether a known minimum is as cheap as this trial, and like it.

    That is within a `distance` in radians, in about its plane, and with about its `share` of the cost in
    the first burn.
    """
    points = trial.points
    for n in range(1, int(minima[_LENGTH]) + 1):
        cos_dm = points.cos_m * minima[n, _COS_M] + points.sin_m * minima[n, _SIN_M]
        cos_dh = points.cos_h * minima[n, _COS_H] + points.sin_h * minima[n, _SIN_H]
        near = 4 - 2 * abs(cos_dm + cos_dh) < distance**2
        if near and minima[n, _COST] <= trial.cost * (1 + tuning.CONVERGED):
            turn, known_turn = first_turn(trial), first_turn(_trial_at(minima, n))
            apart = abs(turn.cos - known_turn.cos) + abs(turn.sin - known_turn.sin)
            tilt = max(pair.sin_half_tilt, abs(turn.sin))
            odds, known_odds = share * (1 - minima[n, _TAG]), minima[n, _TAG] * (1 - share)
            if (
                apart <= tuning.LIKE_TURN * tilt + tuning.SPEED_NOISE
                and odds / tuning.LIKE_ODDS <= known_odds <= tuning.LIKE_ODDS * odds
            ):
                return True
    return False
