"""The transfers that often cost nearly the same as a minimum that was found: step 4 of the search."""

import math

from ...jit import branchless, kernel
from ..scalar import copysign, sqrt, squared
from . import tuning
from .angles import Angle, from_radians, halved, in_radians, minus, plus, towards
from .geometry import (
    Pair,
    Trial,
    chord_of,
    distance_from_nodes,
    first_plane_change,
    grid_sense,
    longitudes,
    slower_speed,
)
from .grid import cost_at, evaluate_cells, put_cell, trial_at
from .seed_queue import add
from .seeds import Resolution, Workspace, seed_cell, seed_lines


@kernel
def seed_competitors(
    pair: Pair, minimum: Trial, fraction: float, resolution: Resolution, work: Workspace
) -> None:
    """`fraction` is the first burn's fraction of the minimum's cost."""
    (departure, arrival), sense = longitudes(minimum.points), grid_sense(minimum)
    # A small burn may have a better position.
    for longitude, own_fraction in ((departure, fraction), (arrival, 1 - fraction)):
        if own_fraction > tuning.DOMINANT_FRACTION:
            seed_lines(pair, sense, resolution, work, halved(longitude), tuning.LINE_SAVING)
        if own_fraction > tuning.SOLE_FRACTION:
            _seed_close_burns(pair, sense, resolution, work, halved(longitude))

    # The burns in the other order; and both reflected in their mean position, weighted by size.
    shift = from_radians((1 - 2 * fraction) * in_radians(minus(arrival, departure)))
    put_cell(work.cells, 0, halved(arrival), halved(departure), fraction)
    put_cell(work.cells, 1, halved(plus(departure, shift)), halved(plus(arrival, shift)), fraction)
    evaluate_cells(pair, sense, work.cells, 2, resolution.steps)
    seed_cell(pair, sense, resolution, work, 0, tuning.LINE_SAVING)
    seed_cell(pair, sense, resolution, work, 1, math.inf)


@kernel
def _seed_close_burns(pair: Pair, sense: float, resolution: Resolution, work: Workspace, half: Angle) -> None:
    """The large burn just beside twice the longitude `half`, and the small one shortly before or after it."""
    count = tuning.CLOSE_POSITIONS
    for side in (-tuning.NEAR_OFFSET, tuning.NEAR_OFFSET):
        large = plus(half, towards(1.0, side))
        for n in range(count):
            small = plus(half, towards(1.0, (n - (count - 1) / 2) * tuning.CLOSE_SPACING))
            put_cell(work.cells, n, large, small, 0.0)
            put_cell(work.cells, count + n, small, large, 1.0)
        evaluate_cells(pair, sense, work.cells, 2 * count, resolution.steps)
        for n in range(1, 2 * count - 1):
            if cost_at(work.cells, n) <= min(cost_at(work.cells, n - 1), cost_at(work.cells, n + 1)):
                seed_cell(pair, sense, resolution, work, n, tuning.LINE_SAVING)


@kernel
def seed_beyond_saddle(
    pair: Pair, seed: Trial, minimum: Trial, resolution: Resolution, work: Workspace
) -> None:
    """A seed that fell little but moved far may sit on a saddle, with a minimum as far the other way."""
    (seed_departure, seed_arrival), (departure, arrival) = longitudes(seed.points), longitudes(minimum.points)
    back0, back1 = minus(seed_departure, departure), minus(seed_arrival, arrival)
    if min(back0.cos, back1.cos) < tuning.SADDLE_COSINE and seed.cost < tuning.SADDLE_COST * minimum.cost:
        put_cell(work.cells, 0, halved(plus(seed_departure, back0)), halved(plus(seed_arrival, back1)), 0.5)
        evaluate_cells(pair, grid_sense(seed), work.cells, 1, resolution.steps)
        seed_cell(pair, grid_sense(seed), resolution, work, 0, tuning.SADDLE_SAVING)


@branchless
def is_beside_ridge(pair: Pair, minimum: Trial, fraction: float) -> bool:
    """Whether the sweep is so near 180°, and the plane change so costly, that the far side may win.

    At 180° the arc's plane would stand on edge. Between nearly coplanar orbits that ridge in the cost is too
    thin for the grid, and cuts one valley in two.
    """
    points, chord = minimum.points, chord_of(pair, minimum.points)
    # At the nodes a large relative inclination leaves no thin ridge, and has seeds of its own.
    large_inclination = (
        pair.sin_half_inclination * slower_speed(pair) > tuning.LARGE_INCLINATION * minimum.cost
    )
    if large_inclination and distance_from_nodes(points) < tuning.AT_NODES:
        return False
    off_plane = squared(chord.normal0) / fraction + squared(chord.normal1) / (1 - fraction)
    return (
        off_plane > tuning.RIDGE_HEIGHT * squared(minimum.cost) and 0 < abs(points.cos_h) < tuning.NEAR_RIDGE
    )


@kernel
def across_ridge(pair: Pair, minimum: Trial, fraction: float, work: Workspace) -> Trial:
    """The like of an arc on the other side of 180°.

    Near there, an arc that stands on edge has a competitor on its own side too: the one that goes the other
    way round. That is added to the seeds.
    """
    sense, distance = grid_sense(minimum), abs(minimum.points.cos_h)
    if abs(first_plane_change(minimum).sin) > tuning.STEEP_ARC and distance < tuning.STEEP_CLEARANCE:
        competitor = _moved_from_ridge(pair, minimum, fraction, -sense, -tuning.STEEP_CLEARANCE, work)
        add(work.seeds, competitor, (1 - tuning.ELONGATED_MARGIN) * competitor.cost)
    return _moved_from_ridge(pair, minimum, fraction, sense, max(distance, tuning.CLEAR_OF_RIDGE), work)


@kernel
def _moved_from_ridge(
    pair: Pair, minimum: Trial, fraction: float, sense: float, beyond: float, work: Workspace
) -> Trial:
    """The cheapest way, by either burn or both, to take the cosine of half the sweep so far `beyond` 180°."""
    departure, arrival = longitudes(minimum.points)
    half0, half1 = halved(departure), halved(arrival)
    h = minus(half1, half0)
    sine = (abs(h.cos) + beyond) / 2
    shift = Angle(sqrt(1 - squared(sine)), sine * copysign(1.0, h.cos * h.sin))
    twice = plus(shift, shift)
    put_cell(work.cells, 0, minus(half0, shift), plus(half1, shift), 1 - fraction)
    put_cell(work.cells, 1, half0, plus(half1, twice), 1 - fraction)
    put_cell(work.cells, 2, minus(half0, twice), half1, 1 - fraction)
    evaluate_cells(pair, sense, work.cells, 3, tuning.ROUND_STEPS)
    cheapest = 0
    for n in (1, 2):
        if cost_at(work.cells, n) < cost_at(work.cells, cheapest):
            cheapest = n
    return trial_at(pair, sense, work.cells, cheapest)
