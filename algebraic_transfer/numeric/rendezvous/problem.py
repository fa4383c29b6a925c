"""What is asked: two states at the epoch, the window, the limits, and the price of each end's burn."""

from typing import NamedTuple

from ...jit import branchless, kernel
from ..arcs.chord import Band
from ..scalar import sqrt, squared
from ..vectors import Vector, cross, dot, norm


class State(NamedTuple):
    position: Vector
    velocity: Vector


class Price(NamedTuple):
    """A burn b costs weight·(√(b² + escape²) - parked)."""

    escape: float
    parked: float
    weight: float


PLAIN = Price(0.0, 0.0, 1.0)


class Window(NamedTuple):
    earliest: float  # departure
    latest: float
    shortest: float  # flight
    longest: float
    soonest: float  # arrival
    deadline: float


class Problem(NamedTuple):
    craft: State
    target: State
    window: Window
    band: Band
    leaving: Price
    arriving: Price
    radian: float  # the time in which the faster orbit turns through one


@branchless
def priced(price: Price, square: float) -> float:
    return price.weight * (sqrt(square + squared(price.escape)) - price.parked)


@branchless
def per_a_of(state: State) -> float:
    return 2 / norm(state.position) - dot(state.velocity, state.velocity)


@kernel
def overrun(band: Band, k0: float, radial0: float, k1: float, radial1: float, h: float, whole: bool) -> float:
    """The share by which a coast leaves the band. It is given by its ends, and is `whole` if it laps."""
    mean, amplitude = 1 / (h * h), sqrt(squared(k0 - 1 / (h * h)) + squared(radial0 / h))
    both = whole or (radial0 * radial1 > 0 and radial0 * (k1 - k0) > 0)
    nearest = mean + amplitude if both or radial0 < 0 < radial1 else max(k0, k1)
    farthest = mean - amplitude if both or radial1 < 0 < radial0 else min(k0, k1)
    return max(nearest / band.k_max - 1, 0.0) + (
        1 - farthest / band.k_min if farthest < band.k_min > 0 else 0.0
    )


@kernel
def coast_overrun(band: Band, start: State, end: State, whole: bool) -> float:
    k0, k1 = 1 / norm(start.position), 1 / norm(end.position)
    radial0, radial1 = dot(*start[:]) * k0, dot(*end[:]) * k1
    return overrun(band, k0, radial0, k1, radial1, norm(cross(*start[:])), whole)
