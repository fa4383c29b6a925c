"""The cheapest two burns with no limits: descend from every seed that has a hope."""

import math

from ..compile import kernel
from ..scalar import sqrt
from .descent import descend
from .geometry import Pair, Trial, chord_of, eccentricity_of, first_share, place_between
from .seeds import Work, across_ridge, effort_for, sow_grid, sow_meetings, sow_nodes, sow_opposite, sow_twins
from .trials import add, clear, has_near, take_cheapest


@kernel
def two_burns(pair: Pair, work: Work) -> Trial:
    clear(work.seeds)
    clear(work.minima)
    sow_nodes(pair, work)
    effort, twinned, spare_twins = effort_for(pair), math.inf, 3
    best = Trial(math.inf, place_between(pair, (1.0, 0.0), (0.0, 1.0)), 0.0, 1.0)
    for sense in senses(pair):
        if best.cost < least_cost(pair, sense):
            break
        sow_grid(pair, sense, effort, work)
        sow_meetings(pair, sense, effort, work)
        seed, fenced = take_cheapest(work.seeds, best.cost), False
        while seed.cost < math.inf:
            found = descend(pair, seed, best.cost, work.minima, fenced)
            if found.cost < best.cost * (1 - 1e-9):
                sow_opposite(pair, seed, found, effort, work)
            if found.cost < best.cost * (1 - 1e-12):
                best = found
            share = first_share(pair, found)
            fresh = found.cost < math.inf and not has_near(work.minima, pair, found, share, 0.02)
            if fresh and not (fenced and found.cost > best.cost):  # the fence may be all that stopped it
                add(work.minima, found, share)
            rival = fresh and found.cost < 1.04 * best.cost
            # On long thin orbits a runner-up's twin can win too.
            if rival and found.cost > best.cost and effort.steps > 3 and spare_twins > 0:
                sow_twins(pair, found, effort, work)
                spare_twins -= 1
            fenced = rival and not fenced and _beside_ridge(pair, found)
            seed = across_ridge(pair, found, work) if fenced else take_cheapest(work.seeds, best.cost)
            if fenced and seed.cost == math.inf:
                seed, fenced = take_cheapest(work.seeds, best.cost), False
            if seed.cost == math.inf and best.cost < twinned * (1 - 1e-9):
                sow_twins(pair, best, effort, work)
                seed, twinned = take_cheapest(work.seeds, best.cost), best.cost
    return best


@kernel
def least_cost(pair: Pair, sense: float) -> float:
    """A lower bound for the arcs of one sense.

    A burn changes the angular momentum h by at most its size times the radius. Such an arc has its h on
    one side of the plane midway between the orbits', so the path of h from orbit to orbit has to touch it.
    """
    if sense > 0 and pair.last[0] > 0:
        return 0.0
    h0, h1 = 1 / pair.first[0], 1 / abs(pair.last[0])
    k0, k1 = (1 - eccentricity_of(pair.first)) / h0**2, (1 - eccentricity_of(pair.last)) / h1**2
    least = min(k0, k1)
    bound = least * sqrt((h0 + h1) ** 2 - 4 * h0 * h1 * pair.sin_tilt**2)
    if sense < 0:
        bound += (k0 - least) * h0 * pair.cos_tilt
    if sense * pair.last[0] < 0:
        bound += (k1 - least) * h1 * pair.cos_tilt
    return bound


@kernel
def senses(pair: Pair) -> tuple[float, float]:
    """The more promising sense first."""
    return (1.0, -1.0) if least_cost(pair, 1.0) <= least_cost(pair, -1.0) * (1 + 1e-9) else (-1.0, 1.0)


@kernel
def _beside_ridge(pair: Pair, trial: Trial) -> bool:
    """Whether the sweep is near enough to 180°, and the tilt costs enough, for a rival on the other side."""
    place, chord, share = trial.place, chord_of(pair, trial.place), first_share(pair, trial)
    # At the nodes a large tilt leaves no thin ridge, and has seeds of its own.
    large_tilt = pair.sin_tilt * min(pair.first[0], abs(pair.last[0])) > 0.1 * trial.cost
    if large_tilt and max(abs(place.cos_m), abs(place.cos_h)) < 0.1:
        return False
    off_plane = chord[6] ** 2 / share + chord[9] ** 2 / (1 - share) > 1e-10 * trial.cost**2
    return off_plane and 0 < abs(place.cos_h) < (0.4 if large_tilt else 0.6)
