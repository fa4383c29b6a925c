"""The search itself. docs/method.md describes its five steps.

Most of its time goes in descents, so it works on several pairs at once, and their descents step together in
vector lanes. Whenever one ends, its own search goes on as far as the next. No lane affects another.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...jit import branchless, kernel, lanes
from ..records import read, width, write
from ..scalar import Array
from . import tuning
from .competing_minima import across_ridge, is_beside_ridge, seed_beyond_saddle, seed_competitors
from .descent import advance, begin, descent_in, give_pair, new_descents
from .geometry import NO_TRIAL, Pair, Trial
from .grid import new_cells
from .minima import candidate_in, new_minima, remember
from .seed_queue import LIST_SIZE, clear, take_cheapest
from .seeds import Resolution, Workspace, resolution_for, seed_close_approaches, seed_grid, seed_nodes
from .senses import lower_bound, senses


class Search(NamedTuple):
    """How far the search for one pair has come."""

    pair: Pair
    resolution: Resolution
    seed: Trial  # of the descent under way
    best: Trial
    fraction: float  # of its cost, in the first burn
    last_expanded: float  # the cost of the last best whose competitors were tried
    senses_tried: int
    runners_up: int  # whose competitors were tried


SEARCH_SIZE = width(Search)
_IDLE = -1


@branchless
def search_at(searches: Array, n: int) -> Search:
    return read(Search, searches, n * SEARCH_SIZE, 1)


@branchless
def _put(searches: Array, n: int, search: Search) -> None:
    write(search, searches, n * SEARCH_SIZE, 1)


@kernel
def put_pair(searches: Array, n: int, pair: Pair, wanted: bool) -> None:
    """Set out a search. One that is not `wanted` has no sense left to try."""
    _put(
        searches,
        n,
        Search(pair, resolution_for(pair), NO_TRIAL, NO_TRIAL, 0.5, math.inf, 0 if wanted else 2, 0),
    )


@kernel
def search_all(searches: Array, count: int) -> None:
    """Bring each search to its end, at which its `best` is the cheapest two burns."""
    used = min(lanes(), count)
    samples, seeds = np.empty((used, 2, 2, tuning.MOST_POINTS)), np.empty((used, LIST_SIZE))
    owners = np.empty(used, np.int64)
    _search_in_lanes(searches, count, new_descents(), new_minima(), new_cells(), samples, seeds, owners)


@kernel
def _search_in_lanes(
    searches: Array,
    count: int,
    descents: Array,
    minima: Array,
    cells: Array,
    samples: Array,
    seeds: Array,
    owners: NDArray[np.int64],
) -> None:
    """`owners` are the searches that have the lanes, and each has its own `samples` and `seeds`."""
    used, started, ended = len(owners), 0, 0
    for lane in range(used):
        owners[lane] = _IDLE
    while ended < count:
        for lane in range(used):
            n = owners[lane]
            if n != _IDLE and not (descent_in(descents, lane).finished or candidate_in(minima, lane).known):
                continue
            work = Workspace(cells, samples[lane, 0], samples[lane, 1], seeds[lane])
            while n != _IDLE or started < count:
                if n == _IDLE:
                    n, started = started, started + 1
                    clear(work.seeds)
                    give_pair(descents, minima, lane, search_at(searches, n).pair)
                if _begin_next_descent(searches, n, descents, minima, lane, work):
                    break
                n, ended = _IDLE, ended + 1
            owners[lane] = n
        if ended < count:
            advance(descents, minima, used)  # 3. Newton's method.


@kernel
def _begin_next_descent(
    searches: Array, n: int, descents: Array, minima: Array, lane: int, work: Workspace
) -> bool:
    """Take in where a search's last descent ended, and begin another. False if there is none to make."""
    seed = NO_TRIAL
    if search_at(searches, n).seed.cost < math.inf and descent_in(descents, lane).finished:
        seed = _take_in(searches, n, descents, minima, lane, work)
    one_sided = seed.cost < math.inf
    while seed.cost == math.inf:
        seed = take_cheapest(work.seeds, search_at(searches, n).best.cost)
        if seed.cost == math.inf and not _add_seeds(searches, n, work):
            return False
    _note_seed(searches, n, seed)
    begin(descents, lane, seed, search_at(searches, n).best.cost, one_sided)
    return True


@branchless
def _note_seed(searches: Array, n: int, seed: Trial) -> None:
    _put(searches, n, search_at(searches, n)._replace(seed=seed))


@kernel
def _add_seeds(searches: Array, n: int, work: Workspace) -> bool:
    """The next kind that is due. False if none is."""
    pair, resolution, seed, best, fraction, last_expanded, senses_tried, runners_up = search_at(searches, n)
    if best.cost < last_expanded * (1 - tuning.NEW_MINIMUM):
        last_expanded = best.cost
        seed_competitors(pair, best, fraction, resolution, work)  # 4. The best minimum's usual competitors.
    else:
        sense = senses(pair)[min(senses_tried, 1)]
        if senses_tried == 2 or best.cost < lower_bound(pair, sense):
            return False
        if senses_tried == 0:
            seed_nodes(pair, work)  # 2. Thin valleys: at the nodes, one set of seeds serves both senses.
        seed_grid(pair, sense, resolution, work)  # 1. The broad valleys.
        seed_close_approaches(pair, sense, resolution, work)  # 2. The thin ones.
        senses_tried += 1
    _put(searches, n, Search(pair, resolution, seed, best, fraction, last_expanded, senses_tried, runners_up))
    return True


@kernel
def _take_in(searches: Array, n: int, descents: Array, minima: Array, lane: int, work: Workspace) -> Trial:
    """Act on a finished descent. Returns a seed across the ridge, if one is due."""
    descent, to_beat = descent_in(descents, lane), search_at(searches, n).best.cost
    found, fraction, new = descent.lowest.trial, descent.lowest.fraction, not candidate_in(minima, lane).known
    if new and found.cost < math.inf and not (descent.one_sided and found.cost > to_beat):
        remember(minima, lane)  # but not if the ridge may be all that stopped it
    if not found.cost < tuning.CONTENDER * to_beat:
        return NO_TRIAL

    pair, resolution, seed, best, best_fraction, last_expanded, senses_tried, runners_up = search_at(
        searches, n
    )
    if found.cost < to_beat * (1 - tuning.NEW_MINIMUM):
        seed_beyond_saddle(pair, seed, found, resolution, work)
    if found.cost < to_beat * (1 - tuning.CONVERGED):
        best, best_fraction = found, fraction
    if new and found.cost > to_beat and resolution.elongated and runners_up < tuning.MOST_RUNNERS_UP:
        seed_competitors(pair, found, fraction, resolution, work)
        runners_up += 1
    _put(
        searches,
        n,
        Search(pair, resolution, seed, best, best_fraction, last_expanded, senses_tried, runners_up),
    )
    if new and not descent.one_sided and is_beside_ridge(pair, found, fraction):
        return across_ridge(pair, found, fraction, work)
    return NO_TRIAL
