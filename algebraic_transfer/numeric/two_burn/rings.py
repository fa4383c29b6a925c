"""Points round an orbit, spaced midway between true and eccentric anomaly, as halves of their longitudes."""

import math

from ..compile import inline_kernel, kernel
from ..scalar import Array, atan2, cos, sin, sqrt
from ..vectors import Vector
from .geometry import Band, Direction, eccentricity_of, halved, mirrored, normalised, turned


@inline_kernel
def stretch_of(orbit: Vector) -> float:
    """tan(true anomaly / 2) over tan(x / 2), where x is the angle that is spaced evenly."""
    e = eccentricity_of(orbit)
    return sqrt(sqrt((1 + e) / (1 - e)))


@inline_kernel
def _half_periapsis(orbit: Vector) -> Direction:
    if eccentricity_of(orbit) < 1e-100:
        return 1.0, 0.0
    return halved(normalised(orbit[2] / orbit[0], -orbit[1] / orbit[0]))


@kernel
def ring(orbit: Vector, count: int, phase: float, halves: Array) -> None:
    """The first point is `phase` spacings past periapsis."""
    stretch, periapsis, spacing = stretch_of(orbit), _half_periapsis(orbit), math.pi / count
    even, step = (cos(phase * spacing), sin(phase * spacing)), (cos(spacing), sin(spacing))
    for n in range(count):
        halves[0, n], halves[1, n] = turned(periapsis, normalised(even[0], stretch * even[1]))
        even = turned(even, step)


@inline_kernel
def _reaching(orbit: Vector, k: float) -> float:
    """Half the even angle from periapsis at which the inverse radius falls to k."""
    e, rise = eccentricity_of(orbit), k / orbit[0] ** 2 - 1
    return atan2(sqrt(max(e - rise, 0.0)), stretch_of(orbit) * sqrt(max(e + rise, 0.0)))


@kernel
def ring_within(orbit: Vector, band: Band, side: int, halves: Array) -> tuple[bool, bool]:
    """`side` points on each half of an orbit, within a band. Returns whether they join at each apsis."""
    stretch, periapsis = stretch_of(orbit), _half_periapsis(orbit)
    start, stop = _reaching(orbit, band[1]), _reaching(orbit, band[0])
    if eccentricity_of(orbit) < 1e-11:
        start, stop = 0.0, math.pi / 2
    joins = start == 0, stop == math.pi / 2
    first, last = 0.5 * joins[0], 0.5 * joins[1]
    for n in range(side):
        angle = start + (stop - start) * (n + first) / (side - 1 + first + last)
        half = normalised(cos(angle), stretch * sin(angle))
        halves[0, n], halves[1, n] = turned(periapsis, half)
        halves[0, 2 * side - 1 - n], halves[1, 2 * side - 1 - n] = turned(periapsis, mirrored(half))
    return joins
