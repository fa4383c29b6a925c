"""Burn points round an orbit, spaced midway between true and eccentric anomaly.

The samples are an array with a column for each point: the cosine and sine of half its longitude.
"""

import math

import numpy as np

from ...jit import branchless, kernel
from ..arcs.chord import RadiusLimits
from ..scalar import TINY_ROOT, Array, atan2, sqrt, squared
from .angles import ZERO, Angle, from_radians, halved, minus, plus, towards
from .geometry import Ellipse, eccentricity_of
from .tuning import MOST_POINTS

# Below this eccentricity, rounding would decide which part of an orbit is within a limit that it touches.
_CIRCULAR = 1e-11


@kernel
def new_samples() -> Array:
    return np.empty((2, MOST_POINTS))


@branchless
def sample_at(samples: Array, n: int) -> Angle:
    return Angle(samples[0, n], samples[1, n])


@branchless
def _put_point(samples: Array, n: int, half: Angle) -> None:
    samples[0, n], samples[1, n] = half


@branchless
def stretch_of(orbit: Ellipse) -> float:
    """tan(true anomaly / 2) over tan(x / 2), where x is the angle that is spaced evenly."""
    e = eccentricity_of(orbit)
    return sqrt(sqrt((1 + e) / (1 - e)))


@branchless
def _half_periapsis(orbit: Ellipse) -> Angle:
    if eccentricity_of(orbit) < TINY_ROOT:
        return ZERO
    return halved(towards(orbit.sy / orbit.l, -orbit.sx / orbit.l))


@kernel
def sample_orbit(orbit: Ellipse, count: int, phase: float, samples: Array) -> None:
    """The first point is `phase` spacings past periapsis."""
    stretch, periapsis, spacing = stretch_of(orbit), _half_periapsis(orbit), math.pi / count
    even, step = from_radians(phase * spacing), from_radians(spacing)
    for n in range(count):
        _put_point(samples, n, plus(periapsis, towards(even.cos, stretch * even.sin)))
        even = plus(even, step)


@branchless
def _reaching(orbit: Ellipse, k: float) -> float:
    """Half the even angle from periapsis at which the inverse radius falls to k."""
    e, rise = eccentricity_of(orbit), k / squared(orbit.l) - 1
    return atan2(sqrt(max(e - rise, 0.0)), stretch_of(orbit) * sqrt(max(e + rise, 0.0)))


@branchless
def _span_within(orbit: Ellipse, limits: RadiusLimits) -> tuple[float, float]:
    if eccentricity_of(orbit) < _CIRCULAR:
        return 0.0, math.pi / 2
    return _reaching(orbit, limits.k_max), _reaching(orbit, limits.k_min)


@branchless
def anomaly_within(orbit: Ellipse, limits: RadiusLimits, fraction: float) -> Angle:
    """The true anomaly at a fraction of the way up through the part of an orbit that is within the limits."""
    start, stop = _span_within(orbit, limits)
    even = from_radians(start + (stop - start) * fraction)
    half = towards(even.cos, stretch_of(orbit) * even.sin)
    return plus(half, half)


@kernel
def sample_orbit_within(orbit: Ellipse, limits: RadiusLimits, side: int, samples: Array) -> tuple[bool, bool]:
    """`side` points on each half of an orbit, within the limits. Returns whether they join at each apsis."""
    stretch, periapsis = stretch_of(orbit), _half_periapsis(orbit)
    start, stop = _span_within(orbit, limits)
    at_periapsis, at_apoapsis = start == 0, stop == math.pi / 2
    before, after = 0.5 * at_periapsis, 0.5 * at_apoapsis
    for n in range(side):
        even = from_radians(start + (stop - start) * (n + before) / (side - 1 + before + after))
        half, mirror = towards(even.cos, stretch * even.sin), 2 * side - 1 - n
        _put_point(samples, n, plus(periapsis, half))
        _put_point(samples, mirror, minus(periapsis, half))
    return at_periapsis, at_apoapsis
