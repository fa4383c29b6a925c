"""Time a time-free transfer with revolutions of a phasing orbit (Saloglu, Taheri and Landau, AAS 23-307).

A burn is made in two parts along one line, whole revolutions apart. Any period between those before and after
it can be had for nothing. One beyond them costs twice the overshoot.
"""

import math

import numpy as np

from ..scalar import Array
from . import tuning
from .plan import AFTER, BEFORE, POSITION, TIMING
from .problem import PLAIN, Problem, inverse_a_of


def phased(problem: Problem, flight: Array, passes: float) -> tuple[float, Array] | None:
    """What it adds to the cost, and the flight, with one more burn. Of equals, the one that ends first.

    The flight's dates are those of the spacecraft's first chance. The target first `passes` its last burn
    then.
    """
    window, dates = problem.window, flight[:, TIMING, 0]
    own, other = (math.tau / inverse_a_of(state) ** 1.5 for state in (problem.spacecraft, problem.target))
    departures = dates[0] + own * np.arange(
        math.ceil((window.earliest - dates[0]) / own), (window.latest - dates[0]) // own + 1
    )
    arrivals = passes + other * np.arange((window.deadline - passes) // other + 1)
    flights = arrivals[:, None] - departures
    spare = np.where(
        (window.shortest <= flights) & (flights <= window.longest), flights - (dates[-1] - dates[0]), 0
    )
    best, last = None, len(flight) - 1
    for burn in range(problem.leaving != PLAIN, last + (problem.arriving == PLAIN)):
        if (spare > 0).any() and (flight[burn, AFTER] != flight[burn, BEFORE]).any():
            fractions, extras = _splits(problem, flight[burn], spare)
            index = np.unravel_index(np.argmin(extras), extras.shape)  # the arrivals come first, in order
            if extras[index] < math.inf and (best is None or (extras[index], arrivals[index[0]]) < best[:2]):
                split = np.insert(flight, burn, flight[burn], axis=0)
                between = flight[burn, BEFORE] + fractions[index] * (
                    flight[burn, AFTER] - flight[burn, BEFORE]
                )
                split[burn, AFTER] = split[burn + 1, BEFORE] = between
                split[:, TIMING, 0] += departures[index[1]] - dates[0]
                split[burn + 1 :, TIMING, 0] += spare[index[:2]]
                best = float(extras[index]), arrivals[index[0]], split
    return best and (best[0], best[2])


def _splits(problem: Problem, burn: Array, spare: Array) -> tuple[Array, Array]:
    """For each spare time and a few counts of revolutions: the first part's fraction, and the extra cost."""
    position, before, impulse = burn[POSITION], burn[BEFORE], burn[AFTER] - burn[BEFORE]
    k, square, along = 1 / np.linalg.norm(position), impulse @ impulse, before @ impulse
    slowest = min(max(-along / square, 0.0), 1.0)
    with np.errstate(all="ignore"):
        own = [
            max(2 * k - np.sum((before + fraction * impulse) ** 2), 0) ** 1.5 / math.tau
            for fraction in (0, 1, slowest)
        ]
        counts = spare[..., None] * np.array([min(own), sum(own[:2]) / 2, max(own)])
        revolutions = np.maximum(np.concatenate([np.floor(counts), np.ceil(counts)], axis=-1), 1)
        inverse_a = (revolutions * math.tau / spare[..., None]) ** (2 / 3)
        root = np.sqrt(along**2 - square * (before @ before - 2 * k + inverse_a))
        fractions, inverse_a = (
            np.concatenate([root - along, -root - along], axis=-1) / square,
            np.tile(inverse_a, 2),
        )
        h0, h1 = np.cross(position, before), np.cross(position, impulse)
        p = h0 @ h0 + 2 * fractions * (h0 @ h1) + fractions**2 * (h1 @ h1)
        e = np.sqrt(np.maximum(1 - p * inverse_a, 0))
        allowed = (1 + e) / p <= problem.held_limits.k_max * (1 + tuning.LIMIT_TOLERANCE)
        allowed &= (1 - e) / p >= problem.held_limits.k_min * (1 - tuning.LIMIT_TOLERANCE)
    overshoot = np.maximum(np.maximum(-fractions, fractions - 1), 0)
    return fractions, np.where(allowed & (spare[..., None] > 0), 2 * overshoot * math.sqrt(square), math.inf)
