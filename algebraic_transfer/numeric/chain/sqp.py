"""From a chain of burns down to a local minimum within radius limits, by sequential quadratic programming.

Each burn keeps a dual vector, as in `newton`. A step that makes things worse is given a few corrections
before it is taken back, as in `descent`.
"""

import math

import numpy as np

from ..compile import inline_kernel, kernel
from ..scalar import Array
from ..two_burn.geometry import Band, Pair
from .flight import copy_into, evaluate, unknowns_of
from .model import find_step, measure_burns, measure_constraints, new_model, take_step

_MOST_STEPS = 300
_MOST_TO_FINISH = 8
# An arc whose l is this many times the orbits' is all but a straight fall, where floats lose it.
_STEEPEST = 200.0


@kernel
def refine(
    pair: Pair,
    burns: int,
    seed: Array,
    band: Band,
    pinned: bool,
    best: Array,
    best_cost: float,
    patient: bool,
) -> float:
    """Descend from a seed. If a chain that can be flown beats `best`, replace that. Returns the best cost.

    With `pinned` the first burn stays where it is. Unless `patient`, it gives up once `best` is clearly out
    of reach.
    """
    model, x, weights, multipliers = new_model(), seed.copy(), np.zeros(18), np.zeros(12)
    base, base_weights, base_multipliers = x.copy(), weights.copy(), multipliers.copy()
    to_beat, base_cost, base_broken = math.inf if patient else best_cost, math.inf, 0.0
    damping, penalty, corrections, finishing, returned = 0.1, 0.0, 0, 0, False
    record = best_cost * (1 - 1e-11)

    for turn in range(_MOST_STEPS):
        evaluate(pair, burns, x, weights, model.out)
        cost, smallest, doubt = measure_burns(burns, model, weights)
        broken = measure_constraints(burns, model, x, band)
        if broken == 0 and cost < record:
            record = best_cost = cost
            to_beat = math.inf
            copy_into(best, x)
        if finishing > _MOST_TO_FINISH or (finishing and broken == 0):
            break
        rise = cost - base_cost + penalty * (broken - base_broken)
        improved = returned or rise < 1e-14 * cost + 1e-16
        if improved:
            if corrections < 3 and not returned:
                damping = max(damping / (5.0, 3.0, 1.5)[corrections], 1e-10)
            base_cost, base_broken, corrections, returned = cost, broken, 0, False
            copy_into(base, x)
            copy_into(base_weights, weights)
            copy_into(base_multipliers, multipliers)
        elif turn == 0:
            break
        elif finishing or (corrections < 3 and cost < 3 * base_cost):
            corrections += 1
        else:
            damping, returned = max(damping * 8, 1e-6), True
            copy_into(x, base)
            copy_into(weights, 0.8 * base_weights)
            copy_into(multipliers, base_multipliers)
            continue

        # A heavily damped step does little but mend the constraints.
        wanted = 1e3 * (1 + damping) if finishing else damping if improved else max(100 * damping, 0.1)
        used = find_step(burns, model, x, weights, multipliers, cost, wanted, pinned)
        gain, share, strongest = take_step(burns, model, x, weights, multipliers)
        if finishing:
            finishing += 1
        elif improved:
            damping, penalty = max(damping, used / 2), max(2 * strongest, penalty / 2 + strongest)
            hope = abs(gain) + penalty * broken + 1e-3 * doubt
            converged = hope * min(max(damping * 1e6, 1.0), 100.0) < 1e-11 * cost + 1e-15
            steep = max(x[1], x[unknowns_of(burns) - 4]) > _STEEPEST * max(pair.first[0], abs(pair.last[0]))
            finishing = int(converged or steep or damping > 1e6 or turn > _MOST_STEPS - 2 * _MOST_TO_FINISH)
            deficit = cost - to_beat * (1 - 1e-7)
            hopeless = share == 1 and deficit > 30 * hope * max(1.0, 30 * damping) + doubt
            vanishing = burns == 3 and smallest < 1e-3 * cost and deficit > 3 * (smallest + penalty * broken)
            if turn > 1 and (hopeless or vanishing or (deficit > 0 and _alike(burns, x, best))):
                break
    return best_cost


@inline_kernel
def _alike(burns: int, one: Array, other: Array) -> bool:
    """Whether two chains are so close that they lead to the same minimum."""
    for n in range(unknowns_of(burns)):
        difference = one[n] - other[n]
        if n % 4 in (1, 2):
            difference /= one[n - (n - 1) % 4]
        if not abs(difference - math.tau * np.rint(difference / math.tau)) < 0.01:
            return False
    return True
