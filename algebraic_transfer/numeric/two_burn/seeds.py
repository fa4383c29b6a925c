"""Where the descents start: steps 1 and 2 of the search.

A grid of burn points finds the broad valleys of the cost. The thin ones get seeds of their own.
"""

import math
from typing import NamedTuple

import numpy as np

from ...jit import branchless, for_each, inline_kernel, kernel
from ..arcs.chord import burn_sizes
from ..scalar import TINY, TINY_ROOT, Array, copysign, sqrt, squared
from . import tuning
from .angles import HALF_REVOLUTION, ZERO, Angle, halved, minus, plus, towards
from .geometry import NUDGE, BurnPoints, Pair, Trial, costed_chord, crossings, faster_speed, state_of
from .grid import (
    cost_at,
    evaluate_cells,
    evaluate_grid,
    is_lowest,
    mark_lowest,
    new_cells,
    put_arriving,
    put_departing,
    smaller_burn_at,
    trial_at,
)
from .sampling import new_samples, sample_orbit, stretch_of
from .seed_queue import LIST_SIZE, add

_OFFSETS = (
    (tuning.FAR_OFFSET, tuning.FAR_SAVING, tuning.FAR_PINNING_INCLINATION),
    (tuning.NEAR_OFFSET, tuning.NEAR_SAVING, tuning.NEAR_PINNING_INCLINATION),
)


class Workspace(NamedTuple):
    """A search's scratch memory. Only the cells are free for another search between its descents."""

    cells: Array
    departures: Array  # points on each orbit
    arrivals: Array
    seeds: Array


class Resolution(NamedTuple):
    points: int  # on each orbit
    steps: int  # towards the best arc of a cell
    margin: float  # the fraction of its cost that a descent from a cell may save
    elongated: bool  # whether an orbit is long and thin


@kernel
def new_workspace() -> Workspace:
    return Workspace(new_cells(), new_samples(), new_samples(), np.empty(LIST_SIZE))


@branchless
def resolution_for(pair: Pair) -> Resolution:
    """Long thin orbits need more of everything."""
    stretch = max(stretch_of(pair.initial), stretch_of(pair.final))
    extra = tuning.POINTS_PER_STRETCH * max(stretch - tuning.ROUND_STRETCH, 0.0)
    points = min(tuning.MOST_POINTS, 2 * int((tuning.FEWEST_POINTS + 1 + extra) / 2))
    if stretch > tuning.ELONGATED_STRETCH:
        return Resolution(points, tuning.ELONGATED_STEPS, tuning.ELONGATED_MARGIN, True)
    return Resolution(points, tuning.ROUND_STEPS, tuning.ROUND_MARGIN, False)


@kernel
def seed_cell(
    pair: Pair, sense: float, resolution: Resolution, work: Workspace, n: int, saving: float
) -> None:
    """Add an evaluated cell. Along a thin valley a descent saves at most `saving` times the smaller burn."""
    trial = trial_at(pair, sense, work.cells, n)
    optimistic_cost = trial.cost - min(
        resolution.margin * trial.cost, saving * smaller_burn_at(work.cells, n)
    )
    add(work.seeds, trial, optimistic_cost)


@inline_kernel
def _neighbours(n: int, size: int) -> tuple[int, int]:
    return n - 1 if n else size - 1, n + 1 if n < size - 1 else 0


@kernel
def seed_grid(pair: Pair, sense: float, resolution: Resolution, work: Workspace) -> None:
    """The cells that cost no more than their eight neighbours."""
    cells, size = work.cells, resolution.points
    sample_orbit(pair.initial, size, tuning.STAGGER, work.departures)
    sample_orbit(pair.final, size, -tuning.STAGGER, work.arrivals)
    evaluate_grid(pair, sense, work.departures, work.arrivals, size, cells, resolution.steps)
    mark_lowest(cells, size)
    for n in range(size * size):
        if is_lowest(cells, n):
            seed_cell(pair, sense, resolution, work, n, math.inf)


@kernel
def seed_close_approaches(pair: Pair, sense: float, resolution: Resolution, work: Workspace) -> None:
    """Where the orbits nearly meet, one burn does nearly everything. Needs the samples of `seed_grid`."""
    nearest, one, other, crossing = crossings(pair)
    inclination = pair.sin_half_inclination
    for n, longitude in enumerate((ZERO, HALF_REVOLUTION, nearest, one, other)):
        at_node, off_plane = n < 2, abs(longitude.sin) * 2 * inclination
        if (at_node and inclination == 0) or (n > 2 and not crossing) or off_plane > tuning.NEAR_PLANE:
            continue
        gap, half = _gap(pair, longitude), halved(longitude)
        if tuning.SPEED_NOISE < gap < tuning.CLOSE_GAP:
            seed_lines(pair, sense, resolution, work, half, tuning.LINE_SAVING)
        # Where the orbits do meet, the small burn has no size and no best position until the large one moves.
        k, _ = state_of(pair.initial, longitude)
        steepness = min(1.0, sqrt(k) / faster_speed(pair))
        for offset, saving, pinning_inclination in _OFFSETS:
            if gap < offset / tuning.OFFSET_PER_GAP and not (at_node and inclination > pinning_inclination):
                for side in (-offset, offset):
                    seed_lines(
                        pair, sense, resolution, work, plus(half, towards(1.0, side * steepness)), saving
                    )


@branchless
def _gap(pair: Pair, longitude: Angle) -> float:
    """Roughly, the burn that closes the distance between the orbits here, over the one that joins them."""
    (k0, radial0), (k1, radial1) = state_of(pair.initial, longitude), state_of(pair.final, longitude)
    transverse0, transverse1 = k0 / pair.initial.l, k1 / pair.final.l
    joining = squared(radial0 - radial1) + squared(transverse0 - transverse1)
    joining += 4 * transverse0 * transverse1 * squared(pair.sin_half_inclination)
    distance = squared((k0 - k1) / (2 * (k0 + k1))) + squared(2 * pair.sin_half_inclination * longitude.sin)
    return sqrt(distance * min(squared(transverse0), squared(transverse1)) / joining)


@kernel
def seed_lines(
    pair: Pair, sense: float, resolution: Resolution, work: Workspace, half: Angle, saving: float
) -> None:
    """The large burn at twice the longitude `half`, first or last, and the small one anywhere."""
    cells, size = work.cells, resolution.points
    for_each(size, put_departing, cells, 0, half, work.arrivals, 0.0)
    for_each(size, put_arriving, cells, size, half, work.departures, 1.0)
    evaluate_cells(pair, sense, cells, 2 * size, resolution.steps)
    for row in (0, size):
        for j in range(size):
            left, right = _neighbours(j, size)
            if cost_at(cells, row + j) <= min(cost_at(cells, row + left), cost_at(cells, row + right)):
                seed_cell(pair, sense, resolution, work, row + j, saving)


@kernel
def seed_nodes(pair: Pair, work: Workspace) -> None:
    """Burns at opposite nodes, where the arc's plane is free, with most of the turn at one or the other."""
    for trial, optimistic_cost in _node_seeds(pair):
        add(work.seeds, trial, optimistic_cost)


@branchless
def _node_seeds(pair: Pair) -> tuple[tuple[Trial, float], ...]:
    """In one run of arithmetic, so that their divisions and roots overlap."""
    return tuple(_node_seed(pair, side, as_final) for side in (1.0, -1.0) for as_final in (False, True))


@branchless
def _node_seed(pair: Pair, side: float, as_final: bool) -> tuple[Trial, float]:
    """A seed and its optimistic cost. The arc starts in the initial orbit's plane, or else `as_final`."""
    k0, radial0 = state_of(pair.initial, Angle(side, 0.0))
    k1, radial1 = state_of(pair.final, Angle(-side, 0.0))
    transverse0, transverse1 = k0 / pair.initial.l, k1 / pair.final.l
    beta = Angle(pair.cos_half_inclination, side * pair.sin_half_inclination)
    sense, alpha = (copysign(1.0, pair.final.l), beta) if as_final else (1.0, minus(ZERO, beta))
    l = sense * sqrt((k0 + k1) / 2)
    first = last = 0.0
    for _ in range(tuning.NODE_STEPS):  # reweighted least squares on the fraction of the turn
        turn0, turn1 = plus(beta, alpha), minus(beta, alpha)
        first = sqrt(squared(k0 / l - transverse0 * turn0.cos) + squared(transverse0 * turn0.sin))
        last = sqrt(squared(k1 / l - transverse1 * turn1.cos) + squared(transverse1 * turn1.sin))
        first = sqrt(squared(first) + squared(pair.escape0))
        last = sqrt(squared(last) + squared(pair.escape1))
        pull0, pull1 = k0 / l * transverse0 * last, k1 / l * transverse1 * first
        alpha = towards((pull0 + pull1) * beta.cos + TINY_ROOT, (pull1 - pull0) * beta.sin)
    sy = (radial1 * first - radial0 * last) / (first + last + TINY)
    c = 0.0 if pair.sin_half_inclination else NUDGE
    points = BurnPoints(0.0, side, 0.0, 1.0, c, alpha.cos, alpha.sin, 1.0, beta.cos, beta.sin)
    first, last = burn_sizes(costed_chord(pair, points), l, sy)
    cost = first + last
    saving = min(tuning.NODE_MARGIN * cost + min(first, last), tuning.NODE_MOST_MARGIN * cost)
    return Trial(cost, points, sy, sense), cost - saving
