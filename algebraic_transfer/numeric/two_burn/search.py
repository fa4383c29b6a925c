"""The search itself. docs/method.md describes its five steps."""

import math

from ..arcs.chord import Band
from ..compile import kernel
from ..scalar import sqrt
from . import tuning
from .angles import QUARTER_TURN, ZERO
from .descent import descend
from .geometry import Pair, Trial, eccentricity_of, first_share, points_from_halves
from .rivals import across_ridge, is_beside_ridge, seed_beyond_saddle, seed_rivals
from .seeds import Effort, Work, effort_for, seed_close_approaches, seed_grid, seed_nodes
from .single_burn import cheapest_single_burn
from .trials import add, clear, is_known, take_cheapest


@kernel
def search(pair: Pair, band: Band, work: Work) -> tuple[Trial, tuple[float, float]]:
    """The cheapest two burns, whatever the band; and the cost and longitude of the cheapest one within it."""
    effort = effort_for(pair)
    best, share = Trial(math.inf, points_from_halves(pair, ZERO, QUARTER_TURN), 0.0, 1.0), 0.5
    unrivalled = math.inf  # the cost of the last minimum whose rivals were tried
    clear(work.seeds)
    clear(work.minima)
    seed_nodes(pair, work)  # 2. Thin valleys: at the nodes, one set of seeds serves both senses.
    for sense in senses(pair):
        if best.cost < lower_bound(pair, sense):
            break
        seed_grid(pair, sense, effort, work)  # 1. The broad valleys.
        seed_close_approaches(pair, sense, effort, work)  # 2. The thin ones.
        while True:
            best, share = _descend_from_seeds(pair, best, share, effort, work)  # 3. Newton's method.
            if not best.cost < unrivalled * (1 - tuning.NEW_MINIMUM):
                break
            unrivalled = best.cost
            seed_rivals(pair, best, share, effort, work)  # 4. The best minimum's usual rivals.
    return best, cheapest_single_burn(pair, band)  # 5. The kink where one burn vanishes.


@kernel
def _descend_from_seeds(
    pair: Pair, best: Trial, best_share: float, effort: Effort, work: Work
) -> tuple[Trial, float]:
    """Descend from each seed that may beat the best. Returns that, and its first burn's share of the cost."""
    seed, one_sided, runners_up = take_cheapest(work.seeds, best.cost), False, 0
    while seed.cost < math.inf:
        found = descend(pair, seed, best.cost, work.minima, one_sided)
        share = first_share(pair, found)
        if found.cost < best.cost * (1 - tuning.NEW_MINIMUM):
            seed_beyond_saddle(pair, seed, found, effort, work)
        if found.cost < best.cost * (1 - tuning.CONVERGED):
            best, best_share = found, share

        new = found.cost < math.inf and not is_known(work.minima, pair, found, share, tuning.SAME_MINIMUM)
        if new and not (one_sided and found.cost > best.cost):  # the ridge may be all that stopped it
            add(work.minima, found, share)
        contender = new and found.cost < tuning.CONTENDER * best.cost
        if contender and found.cost > best.cost and effort.elongated and runners_up < tuning.MOST_RUNNERS_UP:
            seed_rivals(pair, found, share, effort, work)
            runners_up += 1

        one_sided = contender and not one_sided and is_beside_ridge(pair, found, share)
        if one_sided:
            seed = across_ridge(pair, found, share, work)
        if not (one_sided and seed.cost < math.inf):
            seed, one_sided = take_cheapest(work.seeds, best.cost), False
    return best, best_share


@kernel
def lower_bound(pair: Pair, sense: float) -> float:
    """No arc of this sense costs less.

    A burn changes the angular momentum h by at most its size times the radius. Such an arc has its h on
    one side of the plane midway between the orbits', so the path of h from orbit to orbit has to touch it.
    """
    if sense > 0 and pair.final.l > 0:
        return 0.0
    h0, h1 = 1 / pair.initial.l, 1 / abs(pair.final.l)
    k0, k1 = (1 - eccentricity_of(pair.initial)) / h0**2, (1 - eccentricity_of(pair.final)) / h1**2
    least = min(k0, k1)
    bound = least * sqrt((h0 + h1) ** 2 - 4 * h0 * h1 * pair.sin_half_tilt**2)
    if sense < 0:
        bound += (k0 - least) * h0 * pair.cos_half_tilt
    if sense * pair.final.l < 0:
        bound += (k1 - least) * h1 * pair.cos_half_tilt
    return bound


@kernel
def senses(pair: Pair) -> tuple[float, float]:
    """Both ways round, the more promising first."""
    forward = lower_bound(pair, 1.0) <= lower_bound(pair, -1.0) * (1 + tuning.NEW_MINIMUM)
    return (1.0, -1.0) if forward else (-1.0, 1.0)
