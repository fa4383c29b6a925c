"""The cheapest timed arc between two states, either way round and with any number of revolutions."""

import math
from typing import NamedTuple

from ...jit import branchless, kernel
from ..arcs.chord import RadiusLimits
from ..arcs.lambert import (
    Triangle,
    direct_x,
    multi_revolution_xs,
    scaled_time,
    speeds_at,
    triangle_of,
    velocities_of,
)
from ..scalar import copysign, sqrt, squared
from ..vectors import Vector, cross, dot, norm
from . import tuning
from .problem import BurnCost, Problem, State, cost_of, inverse_a_of, violation


class LambertLeg(NamedTuple):
    cost: float  # with the penalty for its violation
    violation: float
    leaving: Vector
    arriving: Vector


class _End(NamedTuple):
    """A velocity's components in the arc's plane and across it, and what changing it costs."""

    radial: float
    transverse: float
    normal: float
    k: float
    speed: float
    burn_cost: BurnCost


@branchless
def _end(state: State, outward: Vector, normal: Vector, k: float, burn_cost: BurnCost) -> _End:
    v = state.velocity
    return _End(dot(v, outward), dot(v, cross(normal, outward)), dot(v, normal), k, norm(v), burn_cost)


@branchless
def _burn_cost(end: _End, radial: float, momentum: float) -> float:
    return cost_of(
        end.burn_cost,
        squared(radial - end.radial) + squared(momentum * end.k - end.transverse) + squared(end.normal),
    )


@branchless
def _least_cost(end: _End, way: float, least_inverse_a: float, most_inverse_a: float) -> float:
    """No arc of this way round, with its 1/a in a range, is joined for less."""
    slowest, fastest = sqrt(max(2 * end.k - most_inverse_a, 0.0)), sqrt(max(2 * end.k - least_inverse_a, 0.0))
    along = sqrt(squared(end.radial) + squared(max(way * end.transverse, 0.0)))
    gap = max(slowest - along, along - fastest, 0.0)
    return cost_of(end.burn_cost, gap * gap + squared(end.normal) + squared(min(way * end.transverse, 0.0)))


@kernel
def cheapest_lambert_leg(
    start: State,
    end: State,
    time: float,
    burn_costs: tuple[BurnCost, BurnCost],
    problem: Problem,
    to_beat: float,
) -> LambertLeg:
    """Its cost is inf if none beats `to_beat`.

    The counts of revolutions are tried outwards from the likeliest, while their energy leaves them a chance.
    """
    triangle = triangle_of(start.position, end.position, cross(*start[:]))
    first = _end(start, triangle.outward0, triangle.normal, triangle.k0, burn_costs[0])
    last = _end(end, triangle.outward1, triangle.normal, triangle.k1, burn_costs[1])
    cost, excess, speeds = to_beat, math.inf, (0.0, 0.0, 0.0)
    forward, scaled = copysign(1.0, first.transverse), scaled_time(triangle, time)
    for way in (forward, -forward):
        if not (time > 0 and triangle.sigma >= 0 and _bound(first, last, way, -math.inf, math.inf) < cost):
            continue
        own = max(inverse_a_of(start), 0.0), max(inverse_a_of(end), 0.0)
        most = int(scaled / math.pi)
        fewest_own, most_own = (
            min(own) * sqrt(min(own)) * time / math.tau,
            max(own) * sqrt(max(own)) * time / math.tau,
        )
        likeliest = min(int((fewest_own + most_own) / 2), most)
        for revolutions, by in ((likeliest, -1), (likeliest + 1, 1)):
            while 0 <= revolutions <= most:
                least_inverse_a = (revolutions * math.tau / time) ** (2 / 3) if revolutions else -math.inf
                if (
                    _bound(
                        first, last, way, least_inverse_a, ((revolutions + 1) * math.tau / time) ** (2 / 3)
                    )
                    < cost
                ):
                    limits = problem.held_limits if revolutions else problem.limits
                    cost, excess, speeds = _try(
                        triangle, first, last, way, scaled, revolutions, limits, (cost, excess, speeds)
                    )
                elif revolutions + 1 < fewest_own or revolutions > most_own:
                    break
                revolutions += by
    leaving, arriving = velocities_of(triangle, speeds)
    return LambertLeg(cost if excess < math.inf else math.inf, excess, leaving, arriving)


@kernel
def _bound(first: _End, last: _End, way: float, least_inverse_a: float, most_inverse_a: float) -> float:
    return _least_cost(first, way, least_inverse_a, most_inverse_a) + _least_cost(
        last, way, least_inverse_a, most_inverse_a
    )


_Best = tuple[float, float, tuple[float, float, float]]


@kernel
def _try(
    triangle: Triangle,
    first: _End,
    last: _End,
    way: float,
    time: float,
    revolutions: int,
    limits: RadiusLimits,
    best: _Best,
) -> _Best:
    shape = way * triangle.shape
    for x in (
        multi_revolution_xs(shape, time, revolutions) if revolutions else (direct_x(shape, time), math.nan)
    ):
        radial0, radial1, momentum = speeds = speeds_at(triangle, way, x)
        cost = _burn_cost(first, radial0, momentum) + _burn_cost(last, radial1, momentum)
        if cost < best[0]:
            excess = violation(limits, first.k, radial0, last.k, radial1, abs(momentum), revolutions > 0)
            if cost + tuning.PENALTY * excess < best[0]:
                best = cost + tuning.PENALTY * excess, excess, speeds
    return best
