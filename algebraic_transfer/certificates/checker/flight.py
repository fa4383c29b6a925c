"""Prove that an exact transfer costs hardly more than a certificate's burns, in interval arithmetic.

Burns in floats only nearly join two orbits, so the lower bound says nothing of them. But one conic passes
through a point of each orbit for each value of one parameter, and that is a transfer with no mismatch at all.
The stored burns only suggest which conics to try. Speeds here are for mu = 1.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .problem import LIMIT_SLACK, Floats, Problem, interval, perifocal_axes

Vector = NDArray[np.object_]  # of three intervals

# The exact transfer may cost more than the stored one by this fraction of that cost, plus this fraction of
# the circular speed at the lower burn.
COST_SLACK, SPEED_SLACK = 1e-8, 1e-10
# Points in line with the body fix no plane, so one is moved along its orbit by each of these in turn.
# They are the tangents of the angles.
_NUDGES = [sign * size for size in (1, 1e-2, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12) for sign in (1, -1)]
# Rounding may put an arc beyond a limit, so its parameter is changed by each of these fractions in turn.
_SLIDES = [0.0] + [sign * size for size in (1e-13, 1e-11, 1e-10, 1e-9) for sign in (1, -1)]


class Conic(NamedTuple):
    """In the direction u of its plane, 1/r = (1 + eccentricity·u)/p."""

    normal: Vector
    eccentricity: Vector
    p: Any

    def inverse_radius(self, outward: Vector) -> Any:
        return (1 + self.eccentricity @ outward) / self.p

    def velocity(self, outward: Vector) -> Vector:
        return np.array(_cross(self.normal, outward + self.eccentricity) / interval.sqrt(self.p))


def has_exact_transfer(problem: Problem, burns: Floats) -> bool:
    """Whether a transfer that the lower bound covers was found, which costs hardly more than these burns.

    They are at most two, and each is a position, the velocity before and the velocity after.
    """
    ends = initial, final = _orbit(problem.initial), _orbit(problem.final)
    states = [(_vector(r), *(_vector(v) / interval.sqrt(problem.mu) for v in both)) for r, *both in burns]
    positions = [r for r, _, _ in states] or [_lowest_point(problem)]
    cost = sum(_norm(after - before) for _, before, after in states)
    speed = max((1 / interval.sqrt(_norm(r))).a for r in positions)
    allowed = (cost + COST_SLACK * cost + SPEED_SLACK * speed).a
    # Beside a single burn, the arc is a part of one of the orbits.
    guesses = [_conic_through(positions[0], states[0][2])] if len(burns) == 2 else [final, initial]
    return any(
        _cost(problem, ends, guess, *points, slide) <= allowed
        for slide, guess in product(_SLIDES, guesses)
        for points in _burn_points(initial, final, guess.normal, positions[0], positions[-1])
    )


def _burn_points(
    initial: Conic, final: Conic, normal: Vector, start: Vector, end: Vector
) -> Iterator[tuple[Vector, Vector, Vector]]:
    """The direction of a point on each orbit, and the unit normal of a plane that holds both exactly."""

    def through(first: Vector, last: Vector) -> tuple[Vector, Vector, Vector]:
        return first, last, _towards(_cross(first, last), normal)

    first, last = _projected(start, initial.normal), _projected(end, final.normal)
    yield through(first, last)
    # Near half a revolution, it is the plane that fixes one of the points.
    plane = _projected(normal, first)
    yield first, _towards(_cross(plane, final.normal), last), plane
    plane = _projected(normal, last)
    yield _towards(_cross(plane, initial.normal), first), last, plane
    for nudge in _NUDGES:
        yield through(first, _unit(last + _cross(final.normal, last) * nudge))
        yield through(_unit(first - _cross(initial.normal, first) * nudge), last)


def _cost(
    problem: Problem,
    ends: tuple[Conic, Conic],
    guess: Conic,
    first: Vector,
    last: Vector,
    normal: Vector,
    slide: float,
) -> Any:
    """At most the cost of the arc through both points that is nearest the guess. inf if it may not fly."""
    ahead = _cross(normal, first)
    k0, k1 = ends[0].inverse_radius(first), ends[1].inverse_radius(last)
    cos, sin = first @ last, ahead @ last
    # At the angle ψ past the first point, 1/r = a + (k0 - a)·cos ψ + c·sin ψ. The last point puts (a, c) on a
    # line, and the guess is moved onto that.
    a, c, squared = 1 / guess.p, guess.eccentricity @ ahead / guess.p, (1 - cos) ** 2 + sin**2
    across = (k1 - k0 * cos - a * (1 - cos) - c * sin) / squared
    along = slide * a / interval.sqrt(squared)
    a, c = a + across * (1 - cos) + along * sin, c + across * sin - along * (1 - cos)
    if not (squared.a > 0 and a.a > 0 and a.b < math.inf):
        return math.inf
    arc = Conic(normal, (first * (k0 - a) + ahead * c) / a, 1 / a)
    leaving, arriving = arc.velocity(first), arc.velocity(last)
    if not _within_limits(problem, arc, (k0, k1), (leaving @ first, arriving @ last)):
        return math.inf
    return (_norm(leaving - ends[0].velocity(first)) + _norm(arriving - ends[1].velocity(last))).b


def _within_limits(problem: Problem, arc: Conic, ends: Sequence[Any], radial_speeds: Sequence[Any]) -> bool:
    """Whether the arc is an ellipse that passes no limit by more than the slack. `ends` has values of 1/r."""
    e, rise, inverse_radii = _norm(arc.eccentricity), ends[0] - ends[1], list(ends)
    (radial0, radial1), may_rise, may_fall = radial_speeds, rise.b >= 0, rise.a <= 0
    if (may_rise and radial0.a <= 0) or (may_fall and radial1.b >= 0):
        inverse_radii.append((1 + e) / arc.p)
    if (may_rise and radial1.a <= 0) or (may_fall and radial0.b >= 0):
        inverse_radii.append((1 - e) / arc.p)
    return e.b < 1 and all(
        (k * problem.min_radius - 1).b <= LIMIT_SLACK
        and (problem.max_radius == math.inf or (1 - k * problem.max_radius).b <= LIMIT_SLACK)
        for k in inverse_radii
    )


def _lowest_point(problem: Problem) -> Vector:
    """About the lowest position on the initial orbit that `min_radius` allows: where to make no burn."""
    a, e, *angles = problem.initial
    radius = max(a * (1 - e), problem.min_radius)
    cos = min(max((a * (1 - e) * (1 + e) / radius - 1) / e, -1), 1) if e else 1
    return np.array(perifocal_axes(*angles) @ _vector([cos, math.sqrt(1 - cos * cos), 0]) * radius)


def _orbit(elements: Sequence[float]) -> Conic:
    a, e = map(interval.mpf, elements[:2])
    periapsis, _, normal = np.array(perifocal_axes(*elements[2:])).T
    return Conic(normal, periapsis * e, a * (1 - e) * (1 + e))


def _conic_through(position: Vector, velocity: Vector) -> Conic:
    momentum = _cross(position, velocity)
    return Conic(_unit(momentum), _cross(velocity, momentum) - _unit(position), _norm(momentum) ** 2)


def _vector(values: Any) -> Vector:
    return np.array([interval.mpf(float(value)) for value in values])


def _cross(u: Vector, v: Vector) -> Vector:
    return np.array([u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]])


def _norm(u: Vector) -> Any:
    return interval.sqrt(u[0] ** 2 + u[1] ** 2 + u[2] ** 2)


def _unit(u: Vector) -> Vector:
    """If u may be zero, its components are unbounded, and no test that depends on them passes."""
    size = _norm(u)
    return np.array([x / size if size.a > 0 else interval.mpf([-math.inf, math.inf]) for x in u])


def _towards(u: Vector, side: Vector) -> Vector:
    return _unit(u if (u @ side).b > 0 else -u)


def _projected(u: Vector, normal: Vector) -> Vector:
    return _unit(u - normal * (u @ normal))
