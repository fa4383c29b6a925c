"""The cheapest timed arc between two states, either way round and with any number of laps."""

import math
from typing import NamedTuple

from ...jit import branchless, kernel
from ..arcs.chord import Band
from ..arcs.lambert import Triangle, direct_x, lapping_xs, scaled_time, speeds_at, triangle_of, velocities_of
from ..scalar import copysign, sqrt, squared
from ..vectors import Vector, cross, dot, norm
from . import tuning
from .problem import Price, State, overrun, per_a_of, priced


class Bridge(NamedTuple):
    cost: float  # with the penalty for its overrun
    overrun: float
    leaving: Vector
    arriving: Vector


class _End(NamedTuple):
    """A velocity's parts in the arc's plane and across it, and what changing it costs."""

    radial: float
    transverse: float
    normal: float
    k: float
    speed: float
    price: Price


@branchless
def _end(state: State, outward: Vector, normal: Vector, k: float, price: Price) -> _End:
    v = state.velocity
    return _End(dot(v, outward), dot(v, cross(normal, outward)), dot(v, normal), k, norm(v), price)


@branchless
def _burn_cost(end: _End, radial: float, momentum: float) -> float:
    return priced(
        end.price,
        squared(radial - end.radial) + squared(momentum * end.k - end.transverse) + squared(end.normal),
    )


@branchless
def _least_cost(end: _End, way: float, least_per_a: float, most_per_a: float) -> float:
    """No arc of this way round, with its 1/a in a range, is joined for less."""
    slowest, fastest = sqrt(max(2 * end.k - most_per_a, 0.0)), sqrt(max(2 * end.k - least_per_a, 0.0))
    along = sqrt(squared(end.radial) + squared(max(way * end.transverse, 0.0)))
    gap = max(slowest - along, along - fastest, 0.0)
    return priced(end.price, gap * gap + squared(end.normal) + squared(min(way * end.transverse, 0.0)))


@kernel
def cheapest_bridge(
    start: State, end: State, time: float, prices: tuple[Price, Price], band: Band, to_beat: float
) -> Bridge:
    """Its cost is inf if none beats `to_beat`.

    The counts of laps are tried outwards from the likeliest, while their energy leaves them a chance.
    """
    triangle = triangle_of(start.position, end.position, cross(*start[:]))
    first = _end(start, triangle.outward0, triangle.normal, triangle.k0, prices[0])
    last = _end(end, triangle.outward1, triangle.normal, triangle.k1, prices[1])
    cost, excess, speeds = to_beat, math.inf, (0.0, 0.0, 0.0)
    forward, scaled = copysign(1.0, first.transverse), scaled_time(triangle, time)
    for way in (forward, -forward):
        if not (time > 0 and triangle.sigma >= 0 and _bound(first, last, way, -math.inf, math.inf) < cost):
            continue
        own = max(per_a_of(start), 0.0), max(per_a_of(end), 0.0)
        most = int(scaled / math.pi)
        fewest_own, most_own = (
            min(own) * sqrt(min(own)) * time / math.tau,
            max(own) * sqrt(max(own)) * time / math.tau,
        )
        likeliest = min(int((fewest_own + most_own) / 2), most)
        for laps, by in ((likeliest, -1), (likeliest + 1, 1)):
            while 0 <= laps <= most:
                least_per_a = (laps * math.tau / time) ** (2 / 3) if laps else -math.inf
                if _bound(first, last, way, least_per_a, ((laps + 1) * math.tau / time) ** (2 / 3)) < cost:
                    cost, excess, speeds = _try(
                        triangle, first, last, way, scaled, laps, band, (cost, excess, speeds)
                    )
                elif laps + 1 < fewest_own or laps > most_own:
                    break
                laps += by
    leaving, arriving = velocities_of(triangle, speeds)
    return Bridge(cost if excess < math.inf else math.inf, excess, leaving, arriving)


@kernel
def _bound(first: _End, last: _End, way: float, least_per_a: float, most_per_a: float) -> float:
    return _least_cost(first, way, least_per_a, most_per_a) + _least_cost(last, way, least_per_a, most_per_a)


_Best = tuple[float, float, tuple[float, float, float]]


@kernel
def _try(
    triangle: Triangle, first: _End, last: _End, way: float, time: float, laps: int, band: Band, best: _Best
) -> _Best:
    shape = way * triangle.shape
    for x in lapping_xs(shape, time, laps) if laps else (direct_x(shape, time), math.nan):
        radial0, radial1, momentum = speeds = speeds_at(triangle, way, x)
        cost = _burn_cost(first, radial0, momentum) + _burn_cost(last, radial1, momentum)
        if cost < best[0]:
            excess = overrun(band, first.k, radial0, last.k, radial1, abs(momentum), laps > 0)
            if cost + tuning.PENALTY * excess < best[0]:
                best = cost + tuning.PENALTY * excess, excess, speeds
    return best
