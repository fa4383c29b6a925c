"""The search with drift, for rows of elements. It borrows its direct transfers from the two-burn search."""

import math

import numpy as np

from ...jit import compiling, run_many
from ..chain.batch import expect_pairs, two_burns_of
from ..chain.unknowns import MOST_UNKNOWNS
from ..scalar import Array
from .plan import MOST_BURNS
from .problem import Settings
from .search import AFTER_WAITING, AT_ONCE, DRIFT_ORBITS, Progress, drift_pass


def expect_drifting_pairs(count: int) -> bool:
    """Say that so many pairs are coming. Returns whether they will run compiled."""
    expect_pairs(count)
    return compiling(drift_pass, count)


def drift_search(initial: Array, final: Array, settings: Settings) -> Progress:
    """A cost is inf where no transfer is found."""
    rows, equal = len(initial), (initial == final).all(axis=1)  # a search would leave those at 1e-30
    progress = Progress(
        np.where(equal, 0.0, math.inf), np.zeros(rows), np.empty((rows, 5)), np.empty((rows, 5)),
        np.zeros(rows, np.int64),
        np.zeros((rows, MOST_UNKNOWNS)), np.empty((MOST_BURNS, 3, 3)), np.full(MOST_BURNS, math.nan),
    )  # fmt: skip
    run_many(rows, drift_pass, initial, final, settings, DRIFT_ORBITS, progress)
    for which in (AFTER_WAITING, AT_ONCE):
        if len(wanted := np.flatnonzero(~np.isnan(progress.waits))):
            direct = two_burns_of(
                progress.departures[wanted], progress.arrivals[wanted], settings.low, settings.high
            )
            progress.counts[wanted], progress.chains[wanted] = direct.counts, direct.chains
            run_many(len(wanted), drift_pass, initial, final, settings, which, progress)
    return progress
