"""The cheapest transfer of at most two burns, for rows of elements.

The limits seldom bind, so the search within them is a kernel of its own, compiled only when one does.
"""

import math

import numpy as np

from ...generated.point_to_point import arc_sx
from ..arcs.chord import Band, l_of, sy_within
from ..compile import kernel, run
from ..scalar import Array, sqrt
from ..two_burn.geometry import Pair, Trial, band_of, chord_of, pair_of
from ..two_burn.search import search
from ..two_burn.seeds import new_work
from ..two_burn.single_burn import cheapest_single_burn, is_enough, widened
from ..two_burn.tuning import SAME_VELOCITY
from ..vectors import combine, norm
from .two_burns import two_burns_within
from .unknowns import LONGITUDE, MOST_UNKNOWNS, chain_from_trial

NO_TRANSFER = -1


def two_burn_costs(initial: Array, final: Array, low: float, high: float, costs: Array) -> tuple[int, Array]:
    """Fill `costs` for mu = 1, with inf where no transfer is found between the radii `low` and `high`.

    For a single row, the result is its number of burns, or NO_TRANSFER, and its chain.
    """
    chain = np.zeros(MOST_UNKNOWNS)
    count = run(_two_burn_search, initial, final, low, high, costs, chain)
    if count == NO_TRANSFER or (len(costs) > 1 and costs.max() == math.inf):
        count = run(_search_within_limits, initial, final, low, high, costs, chain)
    return count, chain


def a_limit_binds(initial: Array, final: Array, low: float, high: float) -> bool:
    """Whether the cheapest two burns of all, for one row, break a limit or coast on a hyperbola."""
    return (
        run(_two_burn_search, initial, final, low, high, np.empty(1), np.zeros(MOST_UNKNOWNS)) == NO_TRANSFER
    )


@kernel
def _two_burn_search(
    initial: Array, final: Array, low: float, high: float, costs: Array, chain: Array
) -> int:
    """A cost is left inf if the cheapest transfer of all breaks a limit."""
    work, count = new_work(), 0
    for n in range(len(costs)):
        pair, frame = pair_of(initial, final, n)
        band, count, cost = band_of(frame, low, high), 0, 0.0
        if not _is_one_orbit(pair):
            best, single = search(pair, band, work)
            chain_from_trial(pair, best, chain)
            count, cost = fewest_burns(single, best.cost, chain)
            if count == 2 and not _is_allowed(pair, best, band):
                count, cost = NO_TRANSFER, math.inf
        costs[n] = cost / sqrt(frame.length)
    return count


@kernel
def _search_within_limits(
    initial: Array, final: Array, low: float, high: float, costs: Array, chain: Array
) -> int:
    """Replace each infinite cost by the cost within the limits."""
    work, count = new_work(), 0
    for n in range(len(costs)):
        if costs[n] == math.inf:
            pair, frame = pair_of(initial, final, n)
            band = band_of(frame, low, high)
            cost = two_burns_within(pair, band, work, chain)
            count, cost = fewest_burns(cheapest_single_burn(pair, band), cost, chain)
            costs[n] = cost / sqrt(frame.length)
    return count


@kernel
def fewest_burns(single: tuple[float, float], two_burn_cost: float, chain: Array) -> tuple[int, float]:
    """The number of burns and their cost. A `single` burn takes over the chain if it will do."""
    single_cost, longitude = single
    if is_enough(single_cost, two_burn_cost):
        chain[LONGITUDE] = longitude
        return 1, single_cost
    return (2, two_burn_cost) if two_burn_cost < math.inf else (NO_TRANSFER, math.inf)


@kernel
def _is_one_orbit(pair: Pair) -> bool:
    return norm(combine(1.0, pair.initial[:], -1.0, pair.final[:])) + pair.sin_half_tilt < SAME_VELOCITY


@kernel
def _is_allowed(pair: Pair, trial: Trial, band: Band) -> bool:
    """Whether the arc is elliptic, and it and its burns are within the band."""
    chord, band = chord_of(pair, trial.points), widened(band)
    l = l_of(chord, trial.sy, trial.sense)
    elliptic = arc_sx(chord.k0, chord.k1, chord.s, l) ** 2 + trial.sy**2 < l * l
    burns_within = band.k_min <= min(chord.k0, chord.k1) and max(chord.k0, chord.k1) <= band.k_max
    low, high = sy_within(chord, trial.sense, band)
    return elliptic and burns_within and low <= trial.sy <= high
