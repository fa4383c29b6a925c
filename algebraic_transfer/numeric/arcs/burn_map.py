"""The cheapest ellipse between many pairs of states, by numpy alone, so that a picture needs no compiler.

With e = (sx, sy)/l, the constraint of `chord` gives l² = K/(1 + c·ey) and ex = E·(1 + c·ey), where K is the
mean of the inverse radii. So the ellipses are an interval of ey, which is sampled and then narrowed.
"""

import math

import numpy as np

from ...generated.point_to_point import arc_sx
from ..minimise import minimise
from ..scalar import Array, Values
from .chord import Chord, derivatives_of
from .fixed_points import IN_LINE, chord_between

# The cost has at most a few minima along the family, and each is broad.
_SAMPLES = 12
# Of a cost, in units of the orbital speed. It is enough for a picture of orbits that are nearly one.
_TOLERANCE = 1e-9


def burn_map_costs(departures: Array, arrivals: Array) -> Array:
    """costs[i, j] for rows of (position, velocity), with mu = 1. It is inf on one ray from the centre.

    Opposite points are joined in the plane of the departure.
    """
    with np.errstate(all="ignore"):
        chord = _chords(departures[:, None], arrivals[None])
        costs = np.minimum(*(_least(chord, sense) for sense in (1.0, -1.0)))
    return np.where((chord.s > IN_LINE), costs, math.inf)


def _chords(departures: Array, arrivals: Array) -> Chord:
    (r0, w0), (r1, w1) = (np.moveaxis(states, (2, 3), (0, 1)) for states in (departures, arrivals))
    k0, k1 = (1 / np.linalg.norm(r, axis=0) for r in (r0, r1))
    normal: Values = np.cross(r0 * k0, r1 * k1, axis=0)
    normal = np.where(np.linalg.norm(normal, axis=0) > IN_LINE, normal, np.cross(r0, w0, axis=0))
    return chord_between(r0 * k0, k0, w0, r1 * k1, k1, w1, normal / np.linalg.norm(normal, axis=0))


def _least(chord: Chord, sense: float) -> Array:
    mean = (chord.k0 + chord.k1) / 2
    across = arc_sx(chord.k0, chord.k1, chord.s, mean)
    middle, reach = -(across**2) * chord.c, np.sqrt(1 - (across * chord.s) ** 2)
    low, high = ((middle + side * reach) / (1 + (across * chord.c) ** 2) for side in (-1, 1))

    each: list[Values] = [np.broadcast_to(values, low.shape).ravel() for values in chord]

    def cost_and_derivative(indices: Values, ey: Values) -> tuple[Values, Values]:
        own = Chord(*(values[indices] for values in each))
        l = sense * np.sqrt((own.k0 + own.k1) / 2 / (1 + own.c * ey))
        derivatives = derivatives_of(own, l, l * ey)
        first, last = np.sqrt(derivatives.square0), np.sqrt(derivatives.square1)
        # The burns' derivatives are along the family's own parameter, which runs against ey.
        derivative = -(derivatives.derivative0 / first + derivatives.derivative1 / last) / (
            2 * (1 + own.c * ey)
        )
        return np.nan_to_num(first + last, nan=math.inf, posinf=math.inf), derivative

    grid = np.linspace(low.ravel(), high.ravel(), _SAMPLES, axis=1)
    return minimise(cost_and_derivative, grid, _TOLERANCE)[0].reshape(low.shape)
