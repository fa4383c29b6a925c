"""Where the search for the cheapest two burns starts.

A grid of burn points finds the broad valleys of the cost. The thin ones get seeds of their own: at opposite
nodes, where the plane is free; along the lines where one burn does nearly everything; and beside each
minimum that is found. Each seed carries a hope: the least cost that a descent from it is likely to reach.
The sizes and margins here are empirical. After changing one, run `benchmarks/stress.py`.
"""

from typing import NamedTuple

import numpy as np

from ..arcs.chord import slopes_of
from ..compile import kernel
from ..scalar import Array, atan2, copysign, cos, sin, sqrt
from .geometry import (
    Direction,
    Pair,
    Place,
    Trial,
    chord_of,
    crossings,
    first_share,
    halved,
    level_sense,
    longitudes,
    mirrored,
    normalised,
    state_of,
    turned,
)
from .grid import COST, WIDEST, new_cells, price, price_grid, put, trial_at
from .rings import ring, stretch_of
from .trials import add, new_trials


class Work(NamedTuple):
    """Scratch memory, good for any number of searches in one thread."""

    cells: Array
    rings: Array
    seeds: Array
    minima: Array


class Effort(NamedTuple):
    points: int  # on each orbit
    steps: int  # towards the best arc of a cell
    margin: float  # the share of its cost that a descent from a cell may save


@kernel
def new_work() -> Work:
    return Work(new_cells(), np.empty((2, 2, WIDEST)), new_trials(), new_trials())


@kernel
def effort_for(pair: Pair) -> Effort:
    """Long thin orbits need more of everything."""
    stretch = max(stretch_of(pair.first), stretch_of(pair.last))
    points = min(WIDEST, 2 * int(8.5 + 3 * max(stretch - 1.7, 0.0)))
    if stretch > 5:
        return Effort(points, 8, 0.7)
    return Effort(points, 5, 0.4) if stretch > 2.5 else Effort(points, 3, 0.2)


@kernel
def _sow_cell(pair: Pair, sense: float, effort: Effort, work: Work, n: int, small_burns: float) -> None:
    """Along a thin valley the large burn changes little, so the saving is a few `small_burns` at most."""
    trial, small = trial_at(pair, sense, work.cells, n)
    add(work.seeds, trial, trial.cost - min(effort.margin * trial.cost, small_burns * small))


@kernel
def sow_grid(pair: Pair, sense: float, effort: Effort, work: Work) -> None:
    cells, size = work.cells, effort.points
    # The rings are staggered, so that no cell of like orbits has its points together or opposite.
    ring(pair.first, size, 0.25, work.rings[0])
    ring(pair.last, size, -0.25, work.rings[1])
    price_grid(pair, sense, work.rings, size, cells, effort.steps)
    for i in range(size):
        row = COST + i * size
        up, down = COST + (i - 1 if i else size - 1) * size, COST + (i + 1 if i < size - 1 else 0) * size
        for j in range(size):
            left, right, cost = j - 1 if j else size - 1, j + 1 if j < size - 1 else 0, cells[row + j]
            if (
                cost <= min(cells[row + left], cells[row + right])
                and cost <= min(cells[up + left], cells[up + j], cells[up + right])
                and cost <= min(cells[down + left], cells[down + j], cells[down + right])
            ):
                _sow_cell(pair, sense, effort, work, i * size + j, np.inf)


@kernel
def sow_meetings(pair: Pair, sense: float, effort: Effort, work: Work) -> None:
    """The large burn where the orbits nearly meet. Needs the rings of `sow_grid`."""
    nearest, one, other, crossing = crossings(pair)
    for n, meeting in enumerate(((1.0, 0.0), (-1.0, 0.0), nearest, one, other)):
        at_node, off_plane = n < 2, abs(meeting[1]) * 2 * pair.sin_tilt
        if (at_node and pair.sin_tilt == 0) or (n > 2 and not crossing) or off_plane > 0.1:
            continue
        gap, half = _gap(pair, meeting), halved(meeting)
        if 1e-14 < gap < 0.3:
            _sow_lines(pair, sense, effort, work, half, 1.0)
        # Where the orbits do meet, the small burn has no size and no best place until the large one moves.
        steepness = sqrt(state_of(pair.first, meeting)[0]) / max(pair.first[0], abs(pair.last[0]))
        generous = 0.02 if at_node and pair.sin_tilt > 1e-3 else 1.5
        for offset, small_burns in ((0.045, 0.02), (0.015, generous), (0.0005, 0.01)):
            if gap < offset / 5 and (offset < 0.02 or pair.sin_tilt > 0.05):
                for side in (-offset, offset):
                    moved = turned(half, normalised(1.0, side * min(1.0, steepness)))
                    _sow_lines(pair, sense, effort, work, moved, small_burns)


@kernel
def _gap(pair: Pair, at: Direction) -> float:
    """Roughly, the burn that closes the distance between the orbits here, over the one that joins them."""
    (k0, radial0), (k1, radial1) = state_of(pair.first, at), state_of(pair.last, at)
    swing0, swing1 = k0 / pair.first[0], k1 / pair.last[0]
    jump = (radial0 - radial1) ** 2 + (swing0 - swing1) ** 2 + 4 * swing0 * swing1 * pair.sin_tilt**2
    distance = ((k0 - k1) / (2 * (k0 + k1))) ** 2 + (2 * pair.sin_tilt * at[1]) ** 2
    return sqrt(distance * min(swing0**2, swing1**2) / jump)


@kernel
def _sow_lines(
    pair: Pair, sense: float, effort: Effort, work: Work, half: Direction, small_burns: float
) -> None:
    """The large burn at one longitude, first or last, and the small one anywhere."""
    cells, rings, size = work.cells, work.rings, effort.points
    for j in range(size):
        put(cells, j, half, (rings[1, 0, j], rings[1, 1, j]), 0.0)
        put(cells, size + j, (rings[0, 0, j], rings[0, 1, j]), half, 1.0)
    price(pair, sense, cells, 2 * size, effort.steps)
    for row in (0, size):
        for j in range(size):
            left, right = j - 1 if j else size - 1, j + 1 if j < size - 1 else 0
            if cells[COST + row + j] <= min(cells[COST + row + left], cells[COST + row + right]):
                _sow_cell(pair, sense, effort, work, row + j, small_burns)


@kernel
def sow_nodes(pair: Pair, work: Work) -> None:
    """Burns at opposite nodes, with most of the turn at one or the other."""
    for side in (1.0, -1.0):
        k0, radial0 = state_of(pair.first, (side, 0.0))
        k1, radial1 = state_of(pair.last, (-side, 0.0))
        swing0, swing1 = k0 / pair.first[0], k1 / pair.last[0]
        beta = (pair.cos_tilt, side * pair.sin_tilt)
        for sense, alpha in ((1.0, mirrored(beta)), (copysign(1.0, pair.last[0]), beta)):
            l = sense * sqrt((k0 + k1) / 2)
            burn0 = burn1 = 0.0
            for _ in range(4):  # reweighted least squares on the tilt
                turn0, turn1 = turned(beta, alpha), turned(beta, mirrored(alpha))
                burn0 = sqrt((k0 / l - swing0 * turn0[0]) ** 2 + (swing0 * turn0[1]) ** 2)
                burn1 = sqrt((k1 / l - swing1 * turn1[0]) ** 2 + (swing1 * turn1[1]) ** 2)
                pull0, pull1 = k0 / l * swing0 * burn1, k1 / l * swing1 * burn0
                alpha = normalised((pull0 + pull1) * beta[0] + 1e-100, (pull1 - pull0) * beta[1])
            sy = (radial1 * burn0 - radial0 * burn1) / (burn0 + burn1 + 1e-300)
            place = Place(0.0, side, 0.0, 1.0, 0.0 if pair.sin_tilt else 1e-40, *alpha, 1.0, *beta)
            slopes = slopes_of(chord_of(pair, place), l, sy)
            burn0, burn1 = sqrt(slopes[0]), sqrt(slopes[3])
            cost = burn0 + burn1
            hope = max(0.97 * cost - min(burn0, burn1), 0.8 * cost)
            add(work.seeds, Trial(cost, place, sy, sense), hope)


@kernel
def sow_twins(pair: Pair, found: Trial, effort: Effort, work: Work) -> None:
    """The transfers that often cost nearly the same as one that was found."""
    (a, b), sense, share = longitudes(found.place), level_sense(found), first_share(pair, found)
    # On a long thin orbit even a large burn has a thin valley.
    for fixed, own_share in ((a, share), (b, 1 - share)):
        if own_share > 0.85 or effort.steps > 3:
            _sow_lines(pair, sense, effort, work, halved(fixed), 1.0)

    # The burns in the other order; and both reflected in their mean place, weighted by size.
    sweep = turned(b, mirrored(a))
    shift = (1 - 2 * share) * atan2(sweep[1], sweep[0])
    start, end = turned(a, (cos(shift), sin(shift))), turned(b, (cos(shift), sin(shift)))
    put(work.cells, 0, halved(b), halved(a), share)
    put(work.cells, 1, halved(start), halved(end), share)
    price(pair, sense, work.cells, 2, effort.steps)
    for n in range(2):
        _sow_cell(pair, sense, effort, work, n, np.inf if n else 1.0)

    # The same points, the other way round.
    put(work.cells, 0, halved(a), halved(b), 0.5)
    price(pair, -sense, work.cells, 1, effort.steps + 2)
    _sow_cell(pair, -sense, effort, work, 0, np.inf)


@kernel
def sow_opposite(pair: Pair, seed: Trial, found: Trial, effort: Effort, work: Work) -> None:
    """A seed far from its minimum may sit on a saddle, with another minimum as far the other way."""
    (seed_a, seed_b), (a, b) = longitudes(seed.place), longitudes(found.place)
    back_a, back_b = turned(seed_a, mirrored(a)), turned(seed_b, mirrored(b))
    if min(back_a[0], back_b[0]) < 0.95 and seed.cost < 1.02 * found.cost:
        put(work.cells, 0, halved(turned(seed_a, back_a)), halved(turned(seed_b, back_b)), 0.5)
        price(pair, level_sense(seed), work.cells, 1, effort.steps)
        _sow_cell(pair, level_sense(seed), effort, work, 0, 0.3)


@kernel
def across_ridge(pair: Pair, found: Trial, work: Work) -> Trial:
    """The like of an arc on the other side of 180°, where the plane would stand on edge.

    Between nearly coplanar orbits that ridge is too thin for the grid, and cuts one valley in two.
    """
    (a, b), sense = longitudes(found.place), level_sense(found)
    half_a, half_b, share = halved(a), halved(b), 1 - first_share(pair, found)
    h = turned(half_b, mirrored(half_a))
    # From very near the ridge the mirror image would slide back through a node, so it starts farther out.
    beyond = (abs(h[0]) + max(abs(h[0]), 0.02)) / 2
    shift = (sqrt(1 - beyond**2), copysign(beyond, h[0] * h[1]))
    twice = turned(shift, shift)
    put(work.cells, 0, turned(half_a, mirrored(shift)), turned(half_b, shift), share)
    put(work.cells, 1, half_a, turned(half_b, twice), share)
    put(work.cells, 2, turned(half_a, mirrored(twice)), half_b, share)
    price(pair, sense, work.cells, 3, 4)
    return trial_at(pair, sense, work.cells, int(np.argmin(work.cells[COST : COST + 3])))[0]
