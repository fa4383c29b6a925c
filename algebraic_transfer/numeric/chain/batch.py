"""The cheapest transfer of at most two burns, for one pair of orbits or for many.

The limits seldom bind, so the search within them is a kernel of its own, compiled only when one does.
"""

import math

import numpy as np

from ..arcs.chord import allowed, size_of
from ..compile import kernel, run
from ..scalar import Array, atan2, sqrt
from ..two_burn.geometry import (
    Band,
    Direction,
    Elements,
    Frame,
    Pair,
    Trial,
    chord_of,
    crossings,
    pair_of,
    state_of,
)
from ..two_burn.search import two_burns
from ..two_burn.seeds import Work, new_work
from ..vectors import combine, cross, norm
from .flight import MOST_UNKNOWNS, chain_of, fly_chain, state_at, vectors_of
from .two_burns import two_burns_within

# Radii this close are equal: a burn there joins the orbits, or is on the limit.
SAME_RADIUS = 1e-12
# Velocities this close, as a share of the speed, differ by rounding.
SAME_VELOCITY = 4e-15


@kernel
def band_of(frame: Frame, min_radius: float, max_radius: float) -> Band:
    return frame.length / max_radius, frame.length / min_radius


@kernel
def _inside(k: float, band: Band) -> bool:
    return band[0] * (1 - SAME_RADIUS) <= k <= band[1] * (1 + SAME_RADIUS)


@kernel
def _fits(pair: Pair, trial: Trial, band: Band) -> bool:
    chord = chord_of(pair, trial.place)
    l = size_of(chord, trial.sy, trial.sense)
    elliptic = ((chord[0] - chord[1]) / (2 * l * chord[3])) ** 2 + trial.sy**2 < l * l
    low, high = allowed(chord, trial.sense, band[0] * (1 - SAME_RADIUS), band[1] * (1 + SAME_RADIUS))
    return elliptic and _inside(chord[0], band) and _inside(chord[1], band) and low <= trial.sy <= high


@kernel
def joining_burn(pair: Pair, at: Direction) -> float:
    """The cost of a single burn at a longitude of the initial orbit; inf if the orbits do not meet there."""
    outward = (at[0], at[1], 0.0)
    k0, before = state_at(*vectors_of(pair, False), outward)
    k1, after = state_at(*vectors_of(pair, True), outward)
    size = norm(combine(1.0, after, -1.0, before))
    gap = abs(k0 - k1) + abs(at[1]) * pair.sin_tilt * k0
    return size if gap <= min(SAME_RADIUS * k0, 1e-9 * size + SAME_VELOCITY) else math.inf


@kernel
def one_burn(pair: Pair, band: Band) -> tuple[float, float]:
    """The cost and longitude of the cheapest single burn, if the orbits meet. It is a kink in the cost."""
    cost, longitude = math.inf, 0.0
    for at in crossings(pair)[1:3] if pair.sin_tilt == 0 else ((1.0, 0.0), (-1.0, 0.0)):
        size = joining_burn(pair, at)
        if size < cost * (1 - 1e-14) and _inside(state_of(pair.first, at)[0], band):
            cost, longitude = size, atan2(at[1], at[0])
    return cost, longitude


@kernel
def _same_orbit(pair: Pair) -> bool:
    return norm(combine(1.0, pair.first, -1.0, pair.last)) + pair.sin_tilt < SAME_VELOCITY


@kernel
def fewest(single: tuple[float, float], cost: float, chain: Array) -> tuple[int, float]:
    if single[0] <= cost * (1 + 1e-11) + SAME_VELOCITY and single[0] < math.inf:
        chain[0] = single[1]
        return 1, single[0]
    return (2, cost) if cost < math.inf else (-1, math.inf)


@kernel
def solve_free(pair: Pair, band: Band, work: Work, chain: Array) -> tuple[int, float]:
    """The number of burns and their cost; or -1, if the cheapest transfer of all leaves the band."""
    if _same_orbit(pair):
        return 0, 0.0
    best = two_burns(pair, work)
    chain_of(pair, best, chain)
    count, cost = fewest(one_burn(pair, band), best.cost, chain)
    return (count, cost) if count < 2 or _fits(pair, best, band) else (-1, math.inf)


@kernel
def solve_limited(pair: Pair, band: Band, work: Work, chain: Array) -> tuple[int, float]:
    """The number of burns and their cost; or -1, if no transfer was found in the band."""
    cost = two_burns_within(pair, band, work, chain)
    return fewest(one_burn(pair, band), cost, chain)


@kernel
def write_burns(pair: Pair, frame: Frame, count: int, chain: Array, burns: Array) -> None:
    """Each burn's position, velocity before and velocity after, in the caller's axes, for mu = 1."""
    fly_chain(pair, count, chain, burns)
    side = cross(frame.normal, frame.node)
    for n in range(count):
        for row in range(3):
            scale = 1 / sqrt(frame.length) if row else frame.length
            x, y, z = burns[n, row, 0] * scale, burns[n, row, 1] * scale, burns[n, row, 2] * scale
            for axis in range(3):
                burns[n, row, axis] = x * frame.node[axis] + y * side[axis] + z * frame.normal[axis]


@kernel
def elements_at(rows: Array, n: int) -> Elements:
    return rows[n, 0], rows[n, 1], rows[n, 2], rows[n, 3], rows[n, 4]


@kernel
def two_impulse_search(
    initial: Array, final: Array, low: float, high: float, costs: Array, burns: Array
) -> int:
    """Fill `costs` for mu = 1, with inf where a limit binds. Returns the last pair's number of burns."""
    work, chain, count = new_work(), np.zeros(MOST_UNKNOWNS), 0
    for n in range(len(costs)):
        pair, frame = pair_of(elements_at(initial, n), elements_at(final, n))
        count, cost = solve_free(pair, band_of(frame, low, high), work, chain)
        costs[n] = cost / sqrt(frame.length)
        if n == len(costs) - 1:
            write_burns(pair, frame, count, chain, burns)
    return count


@kernel
def search_within_limits(
    initial: Array, final: Array, low: float, high: float, costs: Array, burns: Array
) -> int:
    """Replace each infinite cost by the cost within the limits."""
    work, chain, count = new_work(), np.zeros(MOST_UNKNOWNS), 0
    for n in range(len(costs)):
        if costs[n] == math.inf:
            pair, frame = pair_of(elements_at(initial, n), elements_at(final, n))
            count, cost = solve_limited(pair, band_of(frame, low, high), work, chain)
            costs[n] = cost / sqrt(frame.length)
            write_burns(pair, frame, count, chain, burns)
    return count


def two_burn_costs(initial: Array, final: Array, low: float, high: float, costs: Array) -> tuple[int, Array]:
    burns = np.empty((2, 3, 3))
    count = run(two_impulse_search, initial, final, low, high, costs, burns)
    if costs.max() == math.inf:
        count = run(search_within_limits, initial, final, low, high, costs, burns)
    return count, burns
