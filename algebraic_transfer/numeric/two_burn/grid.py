"""Price many choices of burn points at once, in loops that the compiler turns into vector instructions.

A cell is one choice. The cells are one flat array with a field at each constant offset, so that the compiler
can see that no two fields overlap. Each stage is a loop of its own, because short loops overlap their
divisions and roots.
"""

import math

import numpy as np

from ...generated.point_to_point import burn_slopes
from ..arcs.chord import Chord, Slopes, l_of, relax
from ..compile import inline_kernel, kernel
from ..scalar import Array, sqrt
from .angles import Angle
from .geometry import BurnPoints, Pair, Trial, chord_of, guide_sy, is_parked, points_from_halves
from .rings import ring_point
from .tuning import MOST_POINTS

_FIELD = MOST_POINTS * MOST_POINTS + 24  # no multiple of a cache page
_FIELDS = 21
(
    _COS_DEPARTURE, _SIN_DEPARTURE, _COS_ARRIVAL, _SIN_ARRIVAL, _WEIGHT, _L, _SY, _SMALLER_BURN, _COST,
    _K0, _K1, _C, _S, _RADIAL0, _TRANSVERSE0, _NORMAL0, _RADIAL1, _TRANSVERSE1, _NORMAL1, _PER_L, _PER_S,
) = range(0, _FIELDS * _FIELD, _FIELD)  # fmt: skip


@kernel
def new_cells() -> Array:
    return np.empty(_FIELDS * _FIELD)


@inline_kernel
def put_cell(cells: Array, n: int, half_departure: Angle, half_arrival: Angle, weight: float) -> None:
    """Set a cell's half longitudes, and the initial orbit's weight in its first guess."""
    cells[_COS_DEPARTURE + n], cells[_SIN_DEPARTURE + n] = half_departure
    cells[_COS_ARRIVAL + n], cells[_SIN_ARRIVAL + n] = half_arrival
    cells[_WEIGHT + n] = weight


@inline_kernel
def cost_at(cells: Array, n: int) -> float:
    return float(cells[_COST + n])


@inline_kernel
def smaller_burn_at(cells: Array, n: int) -> float:
    return float(cells[_SMALLER_BURN + n])


@inline_kernel
def trial_at(pair: Pair, sense: float, cells: Array, n: int) -> Trial:
    return Trial(cells[_COST + n], _points(pair, cells, n), cells[_SY + n], sense)


@inline_kernel
def _points(pair: Pair, cells: Array, n: int) -> BurnPoints:
    departure = Angle(cells[_COS_DEPARTURE + n], cells[_SIN_DEPARTURE + n])
    return points_from_halves(pair, departure, Angle(cells[_COS_ARRIVAL + n], cells[_SIN_ARRIVAL + n]))


@inline_kernel
def _chord(cells: Array, n: int) -> Chord:
    departure = cells[_RADIAL0 + n], cells[_TRANSVERSE0 + n], cells[_NORMAL0 + n]
    arrival = cells[_RADIAL1 + n], cells[_TRANSVERSE1 + n], cells[_NORMAL1 + n]
    return Chord(cells[_K0 + n], cells[_K1 + n], cells[_C + n], cells[_S + n], *departure, *arrival)


@inline_kernel
def _arc(cells: Array, n: int) -> tuple[float, float, float, float]:
    return cells[_L + n], cells[_SY + n], cells[_PER_L + n], cells[_PER_S + n]


@kernel
def price(pair: Pair, sense: float, cells: Array, count: int, steps: int) -> None:
    """Give each of the first `count` cells the cost of a good arc, after so many `steps` towards the best."""
    for n in range(count):
        points = _points(pair, cells, n)
        cells[_SY + n] = guide_sy(pair, points, sense, cells[_WEIGHT + n])
        (
            cells[_K0 + n], cells[_K1 + n], cells[_C + n], cells[_S + n],
            cells[_RADIAL0 + n], cells[_TRANSVERSE0 + n], cells[_NORMAL0 + n],
            cells[_RADIAL1 + n], cells[_TRANSVERSE1 + n], cells[_NORMAL1 + n],
        ) = chord_of(pair, points)  # fmt: skip
    for n in range(count if is_parked(pair) else 0):  # as in `costed_chord`
        cells[_NORMAL0 + n] = sqrt(cells[_NORMAL0 + n] ** 2 + pair.escape0**2)
        cells[_NORMAL1 + n] = sqrt(cells[_NORMAL1 + n] ** 2 + pair.escape1**2)
    for n in range(count):
        l, s = l_of(_chord(cells, n), cells[_SY + n], sense), cells[_S + n]
        inverse = 1 / (l * s)
        cells[_L + n], cells[_PER_L + n], cells[_PER_S + n] = l, s * inverse, l * inverse
    for _ in range(steps):
        for n in range(count):
            cells[_L + n], cells[_SY + n], cells[_PER_L + n] = relax(_chord(cells, n), *_arc(cells, n))
    for n in range(count):
        slopes = Slopes(*burn_slopes(*_chord(cells, n)[:], *_arc(cells, n)))
        first, last = sqrt(slopes.square0), sqrt(slopes.square1)
        cells[_COST + n] = first + last if first + last < math.inf else math.inf
        cells[_SMALLER_BURN + n] = min(first, last)


@kernel
def price_grid(
    pair: Pair, sense: float, departures: Array, arrivals: Array, size: int, cells: Array, steps: int
) -> None:
    """Cell i·size + j leaves from point i of one ring and arrives at point j of the other."""
    for i in range(size):
        for j in range(size):
            put_cell(cells, i * size + j, ring_point(departures, i), ring_point(arrivals, j), 0.5)
    price(pair, sense, cells, size * size, steps)
