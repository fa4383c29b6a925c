"""Price many choices of burn points at once, in loops that the compiler turns into vector instructions.

The cells are one flat array with a field at each constant offset, so that the compiler can see that no two
fields overlap. Each stage is a loop of its own, because short loops overlap their divisions and roots.
"""

import math

import numpy as np

from ...generated.point_to_point import burn_slopes
from ..arcs.chord import Chord, relax, size_of
from ..compile import inline_kernel, kernel
from ..scalar import Array, sqrt
from .geometry import Direction, Pair, Place, Trial, chord_of, guide_sy, place_between

WIDEST = 96
_N = WIDEST * WIDEST + 24  # no multiple of a cache page
_COS_A, _SIN_A, _COS_B, _SIN_B, _SHARE, _L, _SY, _SMALL, COST = (n * _N for n in range(9))
_K0, _K1, _C, _S, _R0, _T0, _N0, _R1, _T1, _N1, _PER_L, _PER_S = (n * _N for n in range(9, 21))


@kernel
def new_cells() -> Array:
    return np.empty(21 * _N)


@inline_kernel
def put(cells: Array, n: int, half_a: Direction, half_b: Direction, share: float) -> None:
    """Set a cell's half longitudes, and how far its first guess leans to the initial orbit."""
    cells[_COS_A + n], cells[_SIN_A + n] = half_a
    cells[_COS_B + n], cells[_SIN_B + n] = half_b
    cells[_SHARE + n] = share


@inline_kernel
def _place(pair: Pair, cells: Array, n: int) -> Place:
    return place_between(pair, (cells[_COS_A + n], cells[_SIN_A + n]), (cells[_COS_B + n], cells[_SIN_B + n]))


@inline_kernel
def _chord(cells: Array, n: int) -> Chord:
    first, last = (
        (cells[_R0 + n], cells[_T0 + n], cells[_N0 + n]),
        (cells[_R1 + n], cells[_T1 + n], cells[_N1 + n]),
    )
    return (cells[_K0 + n], cells[_K1 + n], cells[_C + n], cells[_S + n], *first, *last)


@inline_kernel
def _arc(cells: Array, n: int) -> tuple[float, float, float, float]:
    return cells[_L + n], cells[_SY + n], cells[_PER_L + n], cells[_PER_S + n]


@kernel
def price(pair: Pair, sense: float, cells: Array, count: int, steps: int) -> None:
    for n in range(count):
        place = _place(pair, cells, n)
        chord = chord_of(pair, place)
        cells[_SY + n] = guide_sy(pair, place, sense, cells[_SHARE + n])
        cells[_K0 + n], cells[_K1 + n], cells[_C + n], cells[_S + n] = chord[:4]
        cells[_R0 + n], cells[_T0 + n], cells[_N0 + n] = chord[4:7]
        cells[_R1 + n], cells[_T1 + n], cells[_N1 + n] = chord[7:]
    for n in range(count):
        l, s = size_of(_chord(cells, n), cells[_SY + n], sense), cells[_S + n]
        inverse = 1 / (l * s)
        cells[_L + n], cells[_PER_L + n], cells[_PER_S + n] = l, s * inverse, l * inverse
    for _ in range(steps):
        for n in range(count):
            cells[_L + n], cells[_SY + n], cells[_PER_L + n] = relax(_chord(cells, n), _arc(cells, n))
    for n in range(count):
        slopes = burn_slopes(*_chord(cells, n), *_arc(cells, n))
        first, last = sqrt(slopes[0]), sqrt(slopes[3])
        cells[COST + n] = first + last if first + last < math.inf else math.inf
        cells[_SMALL + n] = min(first, last)


@kernel
def price_grid(pair: Pair, sense: float, rings: Array, size: int, cells: Array, steps: int) -> None:
    """Cell i·size + j leaves from point i of the first ring and arrives at point j of the second."""
    for i in range(size):
        for j in range(size):
            put(cells, i * size + j, (rings[0, 0, i], rings[0, 1, i]), (rings[1, 0, j], rings[1, 1, j]), 0.5)
    price(pair, sense, cells, size * size, steps)


@inline_kernel
def trial_at(pair: Pair, sense: float, cells: Array, n: int) -> tuple[Trial, float]:
    """A priced cell, and the size of its smaller burn."""
    return Trial(cells[COST + n], _place(pair, cells, n), cells[_SY + n], sense), cells[_SMALL + n]
