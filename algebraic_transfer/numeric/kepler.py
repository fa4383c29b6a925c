"""Kepler's equation, both ways, and the arcs of a conic that it times. Here mu = 1."""

import math
from typing import NamedTuple

from ..jit import kernel
from .scalar import cos, sin, sqrt
from .vectors import Vector, combine, cross, dot, norm

# A sweep this close to a whole turn is rounding about zero.
_NO_SWEEP = 1e-12
# Newton's method squares its error, so a step this short in radians leaves only rounding.
_LAST_STEP = 1e-10


class Arc(NamedTuple):
    """Part of a conic, from the true anomaly `start` through the angle `sweep`, in radians."""

    p: float
    e: float
    start: float
    sweep: float

    @classmethod
    def between(cls, position: Vector, velocity: Vector, destination: Vector) -> "Arc":
        momentum = cross(position, velocity)
        h, radius = norm(momentum), norm(position)
        e_cos, e_sin = h * h / radius - 1, h * dot(position, velocity) / radius
        sweep = math.atan2(dot(cross(position, destination), momentum) / h, dot(position, destination))
        sweep = 0.0 if abs(sweep) < _NO_SWEEP else sweep % math.tau
        return cls(float(h * h), math.hypot(e_cos, e_sin), math.atan2(e_sin, e_cos), sweep)

    def passes(self, anomaly: float) -> bool:
        return (anomaly - self.start) % math.tau <= self.sweep

    def duration(self) -> float:
        """inf if the arc would have to pass through infinity."""
        if self.e >= 1 and self.passes(math.pi):
            return math.inf
        end = self.start + self.sweep
        time = -_time_from_periapsis(self.e, self.start)
        if end > math.pi:
            end -= math.tau
            time += math.tau / ((1 - self.e) * (1 + self.e)) ** 1.5
        return max(0.0, (time + _time_from_periapsis(self.e, end)) * self.p * math.sqrt(self.p))

    def radius_range(self) -> tuple[float, float]:
        cosines = [math.cos(self.start), math.cos(self.start + self.sweep)]
        nearest = 1 + self.e * (1.0 if self.passes(0.0) else max(cosines))
        farthest = 1 + self.e * (-1.0 if self.passes(math.pi) else min(cosines))
        return self.p / nearest, self.p / farthest if farthest > 0 else math.inf


def _time_from_periapsis(e: float, anomaly: float) -> float:
    """Kepler's equation for p = 1, in a form that is smooth through the parabola.

    With D = tan(anomaly / 2) and x = D²(1 - e)/(1 + e), the time is 2·∫(1 + D²)/(1 + x)² dD / (1 + e)².
    """
    d = math.tan(anomaly / 2)
    x = d * d * (1 - e) / (1 + e)
    if x <= -1:
        return math.copysign(math.inf, anomaly)
    if abs(x) < 0.05:
        linear = sum((n + 1) * (-x) ** n / (2 * n + 1) for n in range(14))
        cubic = sum((n + 1) * (-x) ** n / (2 * n + 3) for n in range(14))
    else:
        root = math.sqrt(abs(x))
        angle = (math.atan(root) if x > 0 else math.atanh(root)) / root
        linear, cubic = (angle + 1 / (1 + x)) / 2, (angle - 1 / (1 + x)) / (2 * x)
    return 2 * d * (linear + d * d * cubic) / (1 + e) ** 2


def true_anomaly_deg(mean_deg: float, e: float) -> float | None:
    """The true anomaly at a mean anomaly, from M = E - e·sin E. None if the orbit is not an ellipse."""
    if not 0 <= e < 1:
        return None
    mean = math.radians(math.remainder(mean_deg, 360))
    # Kepler's equation is convex on [0, π], so Newton's method falls straight to the root from above.
    eccentric, step = min(abs(mean) + e, math.pi), 1.0
    while step > _LAST_STEP:
        step = (eccentric - e * math.sin(eccentric) - abs(mean)) / (1 - e * math.cos(eccentric))
        eccentric -= step
    half = math.copysign(eccentric, mean) / 2
    return math.degrees(2 * math.atan2(math.sqrt(1 + e) * math.sin(half), math.sqrt(1 - e) * math.cos(half)))


def mean_anomaly_deg(true_deg: float, e: float) -> float:
    """The inverse of `true_anomaly_deg`, for an ellipse."""
    time = _time_from_periapsis(e, math.radians(math.remainder(true_deg, 360)))
    return math.degrees(time * ((1 - e) * (1 + e)) ** 1.5)


@kernel
def propagated(position: Vector, velocity: Vector, time: float) -> tuple[Vector, Vector]:
    """A state on an ellipse after a time, by Lagrange's f and g. NaN if the orbit is open.

    The eccentric anomaly changes by x, where n·time = x - e·cos(E)·sin(x) + e·sin(E)·(1 - cos(x)).
    """
    radius = norm(position)
    inverse_a = 2 / radius - dot(velocity, velocity)
    root = sqrt(inverse_a)
    e_cos, e_sin, mean = (
        1 - radius * inverse_a,
        dot(position, velocity) * root,
        time * inverse_a * root % math.tau,
    )
    x, low, high = mean, mean - 2, mean + 2
    for _ in range(60):  # enough to bisect down to rounding
        c, s = cos(x), sin(x)
        excess = x - e_cos * s + e_sin * (1 - c) - mean
        step = excess / (1 - e_cos * c + e_sin * s)
        if not abs(step) > _LAST_STEP:
            c, s = c + step * s, s - step * c
            break
        low, high = (low, x) if excess > 0 else (x, high)
        x = x - step if low < x - step < high else (low + high) / 2
    after = (1 - e_cos * c + e_sin * s) / inverse_a
    there = combine(
        1 - (1 - c) / (inverse_a * radius),
        position,
        (radius * s + e_sin * (1 - c) / inverse_a) / root,
        velocity,
    )
    return there, combine(-s / (root * radius * after), position, 1 - (1 - c) / (inverse_a * after), velocity)
