"""Proved lower bounds on the cost between two orbits, by which most pairs of a catalogue need no search.

A burn b at the radius r changes the angular momentum h by r × b. So a transfer costs at least |Δh| over the
greatest radius at which it burns. Two burns are made on the end orbits, and so within their apoapsides.
Likewise b changes the eccentricity vector by (b × h + (v + b) × (r × b))/μ, where r·|v| is at most √(μa).

Drift keeps the size of h and its part along the pole, so only those two count. But its burns may be farther
out. Above the radius `low`, none changes the speed √(2μ/low - μ/a) by more than its own size. Each is within
half the cost of one end, which so bounds its orbit's a, then its h, and then its apoapsis.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ..core.frames import perifocal_vectors
from ..numeric.scalar import Array

# A bound gives way by this fraction, and a vector by this fraction of itself: more than any error in a cost.
_TWO_BURN_SLACK, _NOISE = 1e-9, 1e-12
# A cost with drift is that of a plan whose equations hold only roughly.
_DRIFT_SLACK = 0.01


class Invariant(NamedTuple):
    """For each orbit, a vector that a burn changes by at most its size times the `arm`."""

    vectors: Array
    arms: Array

    def at(self, index: Any) -> "Invariant":
        return Invariant(self.vectors[index], self.arms[index])


def lower_bounds(first: Invariant, last: Invariant) -> Array:
    """No transfer costs less. The two broadcast."""
    gap = np.sqrt(
        sum(
            (x - y) ** 2 for x, y in zip(*(np.moveaxis(x.vectors, -1, 0) for x in (first, last)), strict=True)
        )
    )
    noise = _NOISE * np.abs(first.vectors).sum(axis=-1)
    result: Array = np.maximum(gap - noise, 0) / np.maximum(first.arms, last.arms)
    return result


def two_burn_invariants(elements: Array, mu: float, high: float, max_delta_v: float) -> list[Invariant]:
    """The angular momentum and the eccentricity vector, for transfers within `max_delta_v`."""
    (a, e), (to_periapsis, normal) = elements.T[:2], perifocal_vectors(elements[:, 2:])
    h, radius, slack = _momentum(elements, mu), np.minimum(a * (1 + e), high), 1 + _TWO_BURN_SLACK
    return [
        Invariant(h[:, None] * normal, radius * slack),
        Invariant(e[:, None] * to_periapsis, (h + np.sqrt(mu * a) + radius * max_delta_v) / mu * slack),
    ]


def drift_invariant(elements: Array, mu: float, low: float, high: float, max_delta_v: float) -> Invariant:
    """The angular momentum across the pole and along it, for plans within `max_delta_v`."""
    h, inclination = _momentum(elements, mu), np.radians(elements[:, 2])
    half, arms = (1 + _DRIFT_SLACK) * max_delta_v / 2, np.full(len(elements), high)
    if low > 0 and half < math.inf:
        speed = np.sqrt(np.maximum(2 * mu / low - mu / elements[:, 0], 0))
        inverse_a = 1 / elements[:, 0] - half * (2 * speed + half) / mu
        bound = inverse_a > 0
        a = 1 / inverse_a[bound]
        least_h = np.maximum(h[bound] - 2 * a * half, 0)
        arms[bound] = np.minimum(a * (1 + np.sqrt(np.maximum(1 - least_h**2 / (mu * a), 0))), high)
    return Invariant(
        np.column_stack([h * np.sin(inclination), h * np.cos(inclination)]), arms * (1 + _DRIFT_SLACK)
    )


def _momentum(elements: Array, mu: float) -> Array:
    a, e = elements.T[:2]
    size: Array = np.sqrt(mu * a * (1 - e) * (1 + e))
    return size
