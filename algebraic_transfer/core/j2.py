"""What a body's oblateness, J2, does to an orbit. The z axis is the body's pole.

The *osculating* elements are those of the real position and velocity, and they wobble on each revolution. The
*mean* elements are without that wobble: a, e and i stay, and the three angles move at steady, secular rates.
"""

import math

import numpy as np

from ..errors import InputError
from ..generated.drift import drift_rates
from ..numeric.scalar import Array, Values
from .body import Body
from .frames import angles_of, perifocal_vectors

# Each gains a factor of about J2, so this many reach rounding even for Saturn.
_ITERATIONS = 10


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


def require_j2(body: Body) -> None:
    if not body.j2:
        raise InputError(
            f"{body} has no J2, so nothing drifts: use a built-in body, or Body(mu, radius, j2=...)"
        )


def converted(elements: Array, true_anomaly_deg: Array, body: Body, to_mean: bool) -> tuple[Array, Array]:
    """Rows of osculating elements as mean ones, or the other way, with their true anomalies.

    The shift is taken midway between the two states, so that each conversion undoes the other.
    """
    from ..generated.short_period import short_period_shift

    given = state = _states(elements, true_anomaly_deg)
    j = (-1 if to_mean else 1) * body.j2 * body.radius**2
    with np.errstate(invalid="ignore"):
        for _ in range(_ITERATIONS):
            middle: Values = (given + state) / 2
            shift: Values = short_period_shift(*middle, j)  # type: ignore[call-arg]
            state = given + np.array(shift)
        found, anomaly = _elements(state)
    if not (is_ellipse := found[:, 1] < 1).all():
        a, e = elements[np.argmin(is_ellipse), :2]
        raise InputError(
            f"the orbit with a = {a:.10g} and e = {e:.10g} is too near a parabola, or too deep inside "
            f"{body}, to have both mean and osculating elements"
        )
    return found, anomaly


def _states(elements: Array, true_anomaly_deg: Array) -> Array:
    """A column for each orbit: its position and velocity, for mu = 1."""
    periapsis, normal = perifocal_vectors(elements[:, 2:])
    (a, e), anomaly = elements.T[:2], np.radians(true_anomaly_deg)
    p, x, y = a * (1 - e) * (1 + e), periapsis.T, np.cross(normal, periapsis).T
    c, s = np.cos(anomaly), np.sin(anomaly)
    return np.vstack([p / (1 + e * c) * (c * x + s * y), ((e + c) * y - s * x) / np.sqrt(p)])


def _elements(states: Array) -> tuple[Array, Array]:
    """The inverse of `_states`."""
    r, v = states[:3].T, states[3:].T
    momentum, radius = np.cross(r, v), np.linalg.norm(r, axis=1)
    h = np.linalg.norm(momentum, axis=1)
    e_cos, e_sin = h * h / radius - 1, h * np.vecdot(r, v) / radius
    e, anomaly = np.hypot(e_cos, e_sin), np.degrees(np.arctan2(e_sin, e_cos))
    angles = angles_of(r, momentum / h[:, None])
    angles[:, 2] = (angles[:, 2] - anomaly) % 360 % 360
    return np.column_stack([h * h / ((1 - e) * (1 + e)), e, angles]), anomaly % 360 % 360
