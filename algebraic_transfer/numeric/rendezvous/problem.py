"""What is asked: two states at the epoch, the window, the limits, and the cost of each end's burn."""

from typing import NamedTuple

from ...jit import branchless, kernel
from ..arcs.chord import RadiusLimits
from ..scalar import sqrt, squared
from ..vectors import Vector, cross, dot, norm


class State(NamedTuple):
    position: Vector
    velocity: Vector


class BurnCost(NamedTuple):
    """A burn b costs weight·(√(b² + escape²) - parked)."""

    escape: float
    parked: float
    weight: float


PLAIN = BurnCost(0.0, 0.0, 1.0)


class Window(NamedTuple):
    earliest: float  # departure
    latest: float
    shortest: float  # flight
    longest: float
    soonest: float  # arrival
    deadline: float


class Problem(NamedTuple):
    spacecraft: State
    target: State
    window: Window
    limits: RadiusLimits
    held_limits: RadiusLimits  # of a coast that makes a whole revolution
    leaving: BurnCost
    arriving: BurnCost
    radian: float  # the time in which the faster orbit turns through one


@branchless
def cost_of(burn_cost: BurnCost, square: float) -> float:
    return burn_cost.weight * (sqrt(square + squared(burn_cost.escape)) - burn_cost.parked)


@branchless
def inverse_a_of(state: State) -> float:
    return 2 / norm(state.position) - dot(state.velocity, state.velocity)


@kernel
def violation(
    limits: RadiusLimits, k0: float, radial0: float, k1: float, radial1: float, h: float, whole: bool
) -> float:
    """The fraction by which a coast, given by its ends, breaks the limits. A `whole` one goes all round."""
    mean, amplitude = 1 / (h * h), sqrt(squared(k0 - 1 / (h * h)) + squared(radial0 / h))
    both = whole or (radial0 * radial1 > 0 and radial0 * (k1 - k0) > 0)
    nearest = mean + amplitude if both or radial0 < 0 < radial1 else max(k0, k1)
    farthest = mean - amplitude if both or radial1 < 0 < radial0 else min(k0, k1)
    return max(nearest / limits.k_max - 1, 0.0) + (
        1 - farthest / limits.k_min if farthest < limits.k_min > 0 else 0.0
    )


@kernel
def coast_violation(limits: RadiusLimits, start: State, end: State, whole: bool) -> float:
    k0, k1 = 1 / norm(start.position), 1 / norm(end.position)
    radial0, radial1 = dot(*start[:]) * k0, dot(*end[:]) * k1
    return violation(limits, k0, radial0, k1, radial1, norm(cross(*start[:])), whole)
