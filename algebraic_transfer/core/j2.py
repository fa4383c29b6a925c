"""The secular rates at which a body's oblateness, J2, turns an orbit's mean elements."""

import math

import numpy as np

from ..generated.drift import drift_rates
from ..numeric.scalar import Array, Values
from .body import Body


def rates_deg(elements: Array, body: Body, drifting: bool = True) -> Array:
    """For rows of elements, the degrees a second of the node, the argp and the mean anomaly."""
    a, e = elements[..., 0], elements[..., 1]
    half_i: Values = np.radians(elements[..., 2]) / 2
    l: Values = 1 / np.sqrt(a * (1 - e) * (1 + e))
    rates = drift_rates(
        l, l * e, 0.0, np.cos(half_i), np.sin(half_i), 0.0, 0.0, drifting * body.j2 * body.radius**2
    )
    result: Array = np.degrees(rates) * math.sqrt(body.mu)
    return result


def drifted_elements(elements: Array, seconds: Values, body: Body) -> Array:
    """Rows of elements after drifting for these times."""
    moved = elements.copy()
    moved[..., 3:] += np.moveaxis(rates_deg(elements, body)[:2] * seconds, 0, -1)
    moved[..., 3:] %= 360
    return moved
