"""Lambert's problem: the arcs between two fixed points that take a given time.

`derivations.lambert` derives the family and its time T(x). With no revolution, T falls from infinity at x =
-1. With revolutions it has one minimum, between 0 and 1, and a root on each side of that.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.lambert import elliptic_time, hyperbolic_time, time_derivatives, timed_arc
from ...jit import branchless, entry_kernel, kernel
from ..scalar import Array, asinh, atan2, copysign, cubed, exp, log, sqrt, squared
from ..vectors import Vector, as_vector, combine, cross, dot, norm, scaled, store, unit
from .fixed_points import IN_LINE, plane_through

# Within this of a parabola, Kepler's equation loses digits and a series takes over.
_SERIES_REACH = 0.04
# The derivatives are taken at least this far from a parabola, where their formula is 0/0.
_DERIVATIVE_GAP = 1e-4
# Each step raises the error to the fourth power, so one this short, beside the room that x has, is the last.
_LAST_STEP = 1e-5
# Enough to bisect down to rounding.
_MOST_STEPS = 80
# Points this near to opposite are so but for rounding, which would otherwise choose their plane.
_OPPOSITE = 1e-13


class Triangle(NamedTuple):
    """Two points and the centre. `normal` is that of the short way round, for which `shape` is positive."""

    outward0: Vector
    outward1: Vector
    normal: Vector
    k0: float
    k1: float
    shape: float
    rho: float
    sigma: float
    gamma: float


@branchless
def triangle_of(r0: Vector, r1: Vector, pole: Vector) -> Triangle:
    """Opposite points leave the plane free, and get the one nearest a pole. On one ray, sigma is NaN."""
    size0, size1, d = norm(r0), norm(r1), norm(combine(1.0, r0, -1.0, r1))
    u0, u1 = scaled(1 / size0, r0), scaled(1 / size1, r1)
    c, s = norm(combine(0.5, u0, 0.5, u1)), norm(combine(0.5, u0, -0.5, u1))
    normal = plane_through(u0, u1) if c > _OPPOSITE else unit(cross(u0, cross(pole, u0)))
    half_perimeter, mean = (size0 + size1 + d) / 2, sqrt(size0 * size1)
    sigma = 2 * mean * s / d if s > IN_LINE else math.nan
    shape, rho, gamma = mean * c / half_perimeter, (size0 - size1) / d, sqrt(half_perimeter / 2)
    return Triangle(u0, u1, normal, 1 / size0, 1 / size1, shape, rho, sigma, gamma)


@branchless
def _y_of(x: float, shape: float) -> float:
    return sqrt(1 - shape * shape * (1 - x) * (1 + x))


@kernel
def _time_at(x: float, y: float, shape: float, revolutions: int) -> float:
    square, eta = (1 - x) * (1 + x), y - shape * x
    if (
        revolutions == 0 and abs(1 - x) < _SERIES_REACH
    ):  # Battin's, with the hypergeometric function F(3, 1; 5/2)
        ratio, term, total, n = (1 - shape - x * eta) / 2, 1.0, 1.0, 0
        while abs(term) > 1e-17:
            term *= ratio * (n + 3) / (n + 2.5)
            total, n = total + term, n + 1
        return eta * (2 * eta * eta * total / 3 + 2 * shape)
    root = sqrt(abs(square))
    if square < 0:
        return hyperbolic_time(x, y, shape, root, asinh(root * eta))
    return elliptic_time(x, y, shape, root, atan2(root * eta, x * y + shape * square) + math.pi * revolutions)


@kernel
def _root(shape: float, time: float, revolutions: int, x: float, slow: float, fast: float) -> float:
    """Householder's method, kept between a `slow` x and a `fast` one."""
    for _ in range(_MOST_STEPS):
        if not min(slow, fast) < x < max(slow, fast):
            x = (slow + fast) / 2 if fast < math.inf else 2 * slow + 3
        y = _y_of(x, shape)
        at = _time_at(x, y, shape, revolutions)
        excess, near = at - time, x
        slow, fast = (x, fast) if excess > 0 else (slow, x)
        if revolutions == 0 and abs(1 - x) < _DERIVATIVE_GAP:
            near = 1 + copysign(_DERIVATIVE_GAP, x - 1)
            y = _y_of(near, shape)
            at = _time_at(near, y, shape, revolutions)
        first, second, third = time_derivatives(near, y, shape, at)
        bent = first * first - excess * second
        step = excess * (bent + excess * second / 2) / (first * bent + third * excess * excess / 6)
        curved = abs(excess * second) > _LAST_STEP * first * first
        if not curved and abs(step) < (_LAST_STEP if near == x else squared(_LAST_STEP)) * min(1 + x, y):
            return x - step
        if excess == 0:
            break
        x -= step
    return x


@kernel
def direct_x(shape: float, time: float) -> float:
    """The arc with no revolution. The first guess is Izzo's (2015)."""
    least_energy, parabolic = _time_at(0.0, _y_of(0.0, shape), shape, 0), 2 * (1 - cubed(shape)) / 3
    if time >= least_energy:
        guess = (least_energy / time) ** (2 / 3) - 1
    elif time < parabolic:
        guess = 2.5 * parabolic * (parabolic - time) / (time * (1 - squared(shape) * cubed(shape))) + 1
    else:
        guess = exp(log(2.0) * log(time / least_energy) / log(parabolic / least_energy)) - 1
    return _root(shape, time, 0, guess, -1.0, math.inf)


@kernel
def multi_revolution_xs(shape: float, time: float, revolutions: int) -> tuple[float, float]:
    """Both arcs with so many revolutions, or NaN if the time is too short for them."""
    if time < math.pi * revolutions:
        return math.nan, math.nan
    between, low, high = 0.0, 0.0, 1.0
    for _ in range(_MOST_STEPS):  # towards the quickest arc, until one is quick enough
        y = _y_of(between, shape)
        at = _time_at(between, y, shape, revolutions)
        if at <= time:
            left, right = (
                ((revolutions + 1) * math.pi / (8 * time)) ** (2 / 3),
                (8 * time / (revolutions * math.pi)) ** (2 / 3),
            )
            return (
                _root(shape, time, revolutions, (left - 1) / (left + 1), -1.0, between),
                _root(shape, time, revolutions, (right - 1) / (right + 1), 1.0, between),
            )
        first, second, _ = time_derivatives(between, y, shape, at)
        if abs(first) < squared(_LAST_STEP) * second:
            break
        low, high = (between, high) if first < 0 else (low, between)
        between -= first / second
        between = between if low < between < high else (low + high) / 2
    return math.nan, math.nan


@branchless
def scaled_time(triangle: Triangle, time: float) -> float:
    return time / (2 * cubed(triangle.gamma))


@branchless
def speeds_at(triangle: Triangle, way: float, x: float) -> tuple[float, float, float]:
    """The radial speed at each end, and the angular momentum about `normal`. `way` is -1 for the long way."""
    shape = way * triangle.shape
    leaving, arriving, momentum = timed_arc(x, _y_of(x, shape), shape, *triangle[6:])
    return leaving * triangle.k0, arriving * triangle.k1, way * momentum


@branchless
def velocities_of(triangle: Triangle, speeds: tuple[float, float, float]) -> tuple[Vector, Vector]:
    (u0, u1, normal, k0, k1), (radial0, radial1, momentum) = triangle[:5], speeds
    return combine(radial0, u0, momentum * k0, cross(normal, u0)), combine(
        radial1, u1, momentum * k1, cross(normal, u1)
    )


@entry_kernel(python_seconds=0.0003, compile_seconds=1.5)
def solve_lambert(
    problems: Array, pole: Array, most_revolutions: int, velocities: Array, labels: NDArray[np.int64]
) -> int:
    """Each problem is (r0, r1, time), for mu = 1. Returns the number of arcs, or -1 - n for a bad problem n.

    An arc's labels are its problem, its revolutions, and 1 if it is prograde about the pole. Those come
    first.
    """
    count, up = 0, as_vector(pole)
    for n in range(len(problems)):
        r0, r1 = as_vector(problems[n]), as_vector(problems[n, 3:])
        upright = norm(cross(up, r0)) > IN_LINE * norm(r0)
        triangle = triangle_of(
            r0, r1, up if upright else (1.0, 0.0, 0.0) if abs(up[0]) < 0.5 else (0.0, 1.0, 0.0)
        )
        if not triangle.sigma >= 0:
            return -1 - n
        time, forward = scaled_time(triangle, problems[n, 6]), 1.0 if dot(triangle.normal, up) >= 0 else -1.0
        for revolutions in range(int(min(most_revolutions, time / math.pi)) + 1):
            for way in (forward, -forward):
                shape = way * triangle.shape
                for x in (
                    multi_revolution_xs(shape, time, revolutions)
                    if revolutions
                    else (direct_x(shape, time), math.nan)
                ):
                    if not math.isnan(x):
                        leaving, arriving = velocities_of(triangle, speeds_at(triangle, way, x))
                        store(leaving, velocities[0, count])
                        store(arriving, velocities[1, count])
                        labels[0, count], labels[1, count], labels[2, count] = n, revolutions, way == forward
                        count += 1
    return count
