"""Evaluate the cost of many choices of burn points at once, in vector lanes.

A cell is one choice, and has a record of each stage of its evaluation. Each stage is a loop of its own,
because short loops overlap their divisions and roots.
"""

import math
from typing import NamedTuple

import numpy as np

from ...generated.point_to_point import burn_derivatives
from ...jit import LANES, branchless, for_each, kernel
from ..arcs.chord import Chord, Derivatives, l_of, relax
from ..records import new_table, read, rounded, width, write
from ..scalar import Array, Values, sqrt, squared
from ..vectors import combine, dot
from . import tuning
from .angles import Angle
from .geometry import (
    Pair,
    Trial,
    chord_of,
    faster_speed,
    guide_sy,
    is_parked,
    points_from_halves,
    with_parking,
)
from .sampling import sample_at


class _Choice(NamedTuple):
    half_departure: Angle
    half_arrival: Angle
    weight: float  # of the initial orbit, in the first guess


class _Arc(NamedTuple):
    l: float
    sy: float
    inverse_l: float
    inverse_s: float


class _Task(NamedTuple):
    pair: Pair
    sense: float


# Room for a grid with a border, in whole vectors of either precision. It is no multiple of a cache page.
_STRIDE = 2 * LANES * ((tuning.MOST_POINTS + 2) ** 2 // (2 * LANES) + 1)
# The stages come first, so that in single precision they have the same places and overwrite nothing else.
_CHORD = 0
_ARC = _CHORD + _STRIDE * width(Chord)
_CHOICE = _ARC + _STRIDE * width(_Arc)
_COST = _CHOICE + _STRIDE * width(_Choice)
_SY, _SMALLER_BURN, _END = (_COST + n * _STRIDE for n in (1, 2, 3))
_BORDERED, _LOWEST = 0, _STRIDE  # once a grid is evaluated, its stages are done with


@kernel
def new_cells() -> Array:
    return new_table(_END)


@branchless
def put_cell(cells: Array, n: int, half_departure: Angle, half_arrival: Angle, weight: float) -> None:
    """Set a cell's half longitudes, and the initial orbit's weight in its first guess."""
    write(_Choice(half_departure, half_arrival, weight), cells, _CHOICE + n, _STRIDE)


@branchless
def cost_at(cells: Array, n: int) -> float:
    return cells[_COST + n]  # type: ignore[no-any-return]


@branchless
def smaller_burn_at(cells: Array, n: int) -> float:
    return cells[_SMALLER_BURN + n]  # type: ignore[no-any-return]


@branchless
def trial_at(pair: Pair, sense: float, cells: Array, n: int) -> Trial:
    half_departure, half_arrival, _ = read(_Choice, cells, _CHOICE + n, _STRIDE)
    return Trial(
        cost_at(cells, n), points_from_halves(pair, half_departure, half_arrival), cells[_SY + n], sense
    )


@kernel
def evaluate_cells(pair: Pair, sense: float, cells: Array, count: int, steps: int) -> None:
    """Give each of the first `count` cells the cost of a good arc, after so many `steps` towards the best."""
    if _suits_single_precision(pair):
        _evaluate(_Task(pair, sense), cells, cells.view(np.float32), count, steps)
        least, resolved = tuning.SINGLE_BURN * (faster_speed(pair) + pair.escape0 + pair.escape1), 0
        for n in range(count):
            resolved += (smaller_burn_at(cells, n) > least) & (cost_at(cells, n) < math.inf)
        if resolved == count:
            return
    _evaluate(_Task(pair, sense), cells, cells, count, steps)


@branchless
def _suits_single_precision(pair: Pair) -> bool:
    """It is twice as fast, and its seven digits are plenty for a seed unless a burn is tiny."""
    apart = combine(1.0, pair.initial, -1.0, pair.final)
    return dot(apart, apart) + squared(pair.sin_half_inclination) > squared(tuning.SINGLE_APART) and all(
        squared(x.sx) + squared(x.sy) < squared(tuning.SINGLE_ECCENTRICITY * x.l) for x in pair[:2]
    )


@kernel
def _evaluate(task: _Task, cells: Array, stages: Values, count: int, steps: int) -> None:
    for_each(count, _set_geometry, task, cells, stages)
    for_each(count if is_parked(task.pair) else 0, _park, task, stages)
    for_each(count, _guess, task, stages)
    for _ in range(steps):
        for_each(count, _relax, stages)
    for_each(count, _total, cells, stages)


@branchless
def _stage(stages: Array, n: int) -> tuple[Chord, _Arc]:
    return read(Chord, stages, _CHORD + n, _STRIDE), read(_Arc, stages, _ARC + n, _STRIDE)


@branchless
def _set_geometry(n: int, task: _Task, cells: Array, stages: Array) -> None:
    pair, sense = rounded(task, stages)
    half_departure, half_arrival, weight = rounded(read(_Choice, cells, _CHOICE + n, _STRIDE), stages)
    points, arc = (
        points_from_halves(pair, half_departure, half_arrival),
        read(_Arc, stages, _ARC + n, _STRIDE),
    )
    write(chord_of(pair, points), stages, _CHORD + n, _STRIDE)
    write(arc._replace(sy=guide_sy(pair, points, sense, weight)), stages, _ARC + n, _STRIDE)


@branchless
def _park(n: int, task: _Task, stages: Array) -> None:
    write(with_parking(rounded(task, stages).pair, _stage(stages, n)[0]), stages, _CHORD + n, _STRIDE)


@branchless
def _guess(n: int, task: _Task, stages: Array) -> None:
    chord, arc = _stage(stages, n)
    l = l_of(chord, arc.sy, rounded(task, stages).sense)
    inverse = 1 / (l * chord.s)
    write(_Arc(l, arc.sy, chord.s * inverse, l * inverse), stages, _ARC + n, _STRIDE)


@branchless
def _relax(n: int, stages: Array) -> None:
    chord, arc = _stage(stages, n)
    write(_Arc(*relax(chord, *arc), arc.inverse_s), stages, _ARC + n, _STRIDE)


@branchless
def _total(n: int, cells: Array, stages: Array) -> None:
    chord, arc = _stage(stages, n)
    derivatives = Derivatives(*burn_derivatives(*chord, *arc))
    first, last = sqrt(derivatives.square0), sqrt(derivatives.square1)
    cells[_COST + n] = min(math.inf, first + last)  # in this order, NaN becomes inf
    cells[_SY + n], cells[_SMALLER_BURN + n] = arc.sy, min(first, last)


@kernel
def evaluate_grid(
    pair: Pair, sense: float, departures: Array, arrivals: Array, size: int, cells: Array, steps: int
) -> None:
    """Cell i·size + j leaves from point i of one orbit and arrives at point j of the other."""
    for i in range(size):
        for_each(size, put_departing, cells, i * size, sample_at(departures, i), arrivals, 0.5)
    evaluate_cells(pair, sense, cells, size * size, steps)


@branchless
def put_departing(n: int, cells: Array, first: int, half: Angle, arrivals: Array, weight: float) -> None:
    put_cell(cells, first + n, half, sample_at(arrivals, n), weight)


@branchless
def put_arriving(n: int, cells: Array, first: int, half: Angle, departures: Array, weight: float) -> None:
    put_cell(cells, first + n, sample_at(departures, n), half, weight)


@kernel
def mark_lowest(cells: Array, size: int) -> None:
    """Find the cells that cost no more than their eight neighbours. The grid wraps round both orbits."""
    wide = size + 2
    for i in range(wide):
        row, source = _BORDERED + i * wide, _COST + size * (size - 1 if i == 0 else 0 if i > size else i - 1)
        for_each(size, _copy, cells, source, row + 1)
        cells[row], cells[row + size + 1] = cells[source + size - 1], cells[source]
    for i in range(size):
        for_each(size, _mark, cells, _BORDERED + (i + 1) * wide + 1, wide, i * size)


@branchless
def is_lowest(cells: Array, n: int) -> bool:
    return cells[_LOWEST + n] != 0  # type: ignore[no-any-return]


@branchless
def _copy(n: int, cells: Array, source: int, target: int) -> None:
    cells[target + n] = cells[source + n]


@branchless
def _mark(n: int, cells: Array, row: int, wide: int, first: int) -> None:
    around = [cells[row + down + across + n] for down in (-wide, 0, wide) for across in (-1, 0, 1)]
    cells[_LOWEST + first + n] = cells[row + n] <= min(*around)
