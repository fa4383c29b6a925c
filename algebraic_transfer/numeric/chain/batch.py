"""The cheapest transfer of at most two burns, for rows of elements.

The limits seldom bind, so the search within them is a kernel of its own, compiled only when one does.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.point_to_point import arc_sx
from ...jit import branchless, compiling, entry_kernel, kernel, run_many
from ..arcs.chord import RadiusLimits, l_of, sy_within
from ..scalar import Array, sqrt, squared
from ..two_burn.geometry import Pair, Trial, chord_of, is_parked, limits_of, pair_of, with_escapes
from ..two_burn.search import SEARCH_SIZE, put_pair, search_all, search_at
from ..two_burn.seeds import new_workspace
from ..two_burn.single_burn import cheapest_single_burn, is_enough, widened
from ..two_burn.tuning import SAME_VELOCITY
from ..vectors import combine, norm
from .two_burns import two_burns_within
from .unknowns import LONGITUDE, MOST_UNKNOWNS, L, chain_from_trial

NO_TRANSFER = -1
Escapes = tuple[float, float]
NO_ESCAPES = 0.0, 0.0


class Found(NamedTuple):
    """For each row: the cost for mu = 1, the number of burns, and their chain.

    A row is `reversible` if the same burns serve from the final orbit to the initial one, round the rest of
    the arc's ellipse. Then they are the cheapest that way too.
    """

    costs: Array
    counts: NDArray[np.int64]
    chains: Array
    reversible: NDArray[np.bool_]


def two_burns_of(
    initial: Array, final: Array, low: float, high: float, escapes: Escapes = NO_ESCAPES
) -> Found:
    """Where no transfer is found between the radii `low` and `high`, it is inf and NO_TRANSFER.

    With `escapes`, which are as in `Pair`, a cost has yet to lose the parking orbits' speeds.
    """
    found = _ignoring_limits(initial, final, low, high, escapes)
    if left := found.counts.tolist().count(NO_TRANSFER):  # numpy's own test is slow beside a single pair
        run_many(left, _search_within_limits, initial, final, low, high, escapes, *found[:3])
    return found


def _ignoring_limits(initial: Array, final: Array, low: float, high: float, escapes: Escapes) -> Found:
    rows = len(initial)
    found = Found(
        np.empty(rows), np.empty(rows, np.int64), np.zeros((rows, MOST_UNKNOWNS)), np.zeros(rows, bool)
    )
    run_many(rows, _two_burn_search, initial, final, low, high, escapes, *found)
    return found


def expect_pairs(count: int) -> bool:
    """Say that so many pairs are coming. Returns whether they will run compiled."""
    return compiling(_two_burn_search, count)


def a_limit_binds(initial: Array, final: Array, low: float, high: float) -> bool:
    """Whether the cheapest two burns of all, for one row, break a limit or coast on a hyperbola."""
    return NO_TRANSFER in _ignoring_limits(initial, final, low, high, NO_ESCAPES).counts


@entry_kernel(python_seconds=0.1, compile_seconds=8)
def _two_burn_search(
    initial: Array,
    final: Array,
    low: float,
    high: float,
    escapes: Escapes,
    costs: Array,
    counts: NDArray[np.int64],
    chains: Array,
    reversible: NDArray[np.bool_],
) -> None:
    """A cost is left inf if the cheapest transfer of all breaks a limit."""
    searches, lengths = np.empty(len(costs) * SEARCH_SIZE), np.empty(len(costs))
    for n in range(len(costs)):
        pair, frame = pair_of(initial, final, n)
        put_pair(searches, n, with_escapes(pair, frame, escapes), not _is_one_orbit(pair))
        lengths[n] = frame.length
    search_all(searches, len(costs))
    for n in range(len(costs)):
        search, limits = search_at(searches, n), RadiusLimits(lengths[n] / high, lengths[n] / low)
        counts[n], cost, reversible[n] = _outcome(search.pair, search.best, limits, chains[n])
        costs[n] = cost / sqrt(lengths[n])


@kernel
def _outcome(pair: Pair, best: Trial, limits: RadiusLimits, chain: Array) -> tuple[int, float, bool]:
    """Write the chain. Returns its number of burns, its cost, and whether it is reversible."""
    if _is_one_orbit(pair):
        chain[L] = 1.0  # from a parking orbit, there are two burns of no size at one point
        return 2 * is_parked(pair), pair.escape0 + pair.escape1, not is_parked(pair)
    chain_from_trial(pair, best, chain)
    count, cost = fewest_burns(cheapest_single_burn(pair, limits), best.cost, chain)  # step 5 of the search
    if count != 2:
        return count, cost, count == 1
    if not _is_allowed(pair, best, limits):
        return NO_TRANSFER, math.inf, False
    return 2, cost, _is_wholly_within(pair, best, limits) and not is_parked(pair)


@entry_kernel(python_seconds=0.3, compile_seconds=9)
def _search_within_limits(
    initial: Array,
    final: Array,
    low: float,
    high: float,
    escapes: Escapes,
    costs: Array,
    counts: NDArray[np.int64],
    chains: Array,
) -> None:
    """Replace each infinite cost by the cost within the limits."""
    work = new_workspace()
    for n in range(len(costs)):
        if costs[n] == math.inf:
            pair, frame = pair_of(initial, final, n)
            pair, limits = with_escapes(pair, frame, escapes), limits_of(frame, low, high)
            cost = two_burns_within(pair, limits, work, chains[n])
            counts[n], cost = fewest_burns(cheapest_single_burn(pair, limits), cost, chains[n])
            costs[n] = cost / sqrt(frame.length)


@kernel
def fewest_burns(single: tuple[float, float], two_burn_cost: float, chain: Array) -> tuple[int, float]:
    """The number of burns and their cost. A `single` burn takes over the chain if it will do."""
    single_cost, longitude = single
    if is_enough(single_cost, two_burn_cost):
        chain[LONGITUDE] = longitude
        return 1, single_cost
    return (2, two_burn_cost) if two_burn_cost < math.inf else (NO_TRANSFER, math.inf)


@branchless
def _is_one_orbit(pair: Pair) -> bool:
    return (
        norm(combine(1.0, pair.initial[:], -1.0, pair.final[:])) + pair.sin_half_inclination < SAME_VELOCITY
    )


@kernel
def _is_allowed(pair: Pair, trial: Trial, limits: RadiusLimits) -> bool:
    """Whether the arc is elliptic, and it and its burns are within the limits."""
    chord, limits = chord_of(pair, trial.points), widened(limits)
    l = l_of(chord, trial.sy, trial.sense)
    elliptic = squared(arc_sx(chord.k0, chord.k1, chord.s, l)) + squared(trial.sy) < l * l
    burns_within = limits.k_min <= min(chord.k0, chord.k1) and max(chord.k0, chord.k1) <= limits.k_max
    low, high = sy_within(chord, trial.sense, limits)
    return elliptic and burns_within and low <= trial.sy <= high


@branchless
def _is_wholly_within(pair: Pair, trial: Trial, limits: RadiusLimits) -> bool:
    """Whether both apsides of the arc's ellipse are within the limits."""
    chord = chord_of(pair, trial.points)
    l = abs(l_of(chord, trial.sy, trial.sense))
    s = sqrt(squared(arc_sx(chord.k0, chord.k1, chord.s, l)) + squared(trial.sy))
    return limits.k_min <= l * (l - s) and l * (l + s) <= limits.k_max
