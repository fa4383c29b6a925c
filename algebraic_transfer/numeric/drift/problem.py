"""Two drifting orbits, a time budget and the limits. Lengths are in the initial orbit's p, and mu = 1."""

import math
from typing import NamedTuple

from ...generated.drift import drift_rates
from ...jit import branchless, kernel
from ..arcs.chord import RadiusLimits
from ..quaternions import Quaternion, node_axes
from ..scalar import Array, cos, cos_sin_deg, sin, sqrt, squared
from . import tuning


class Settings(NamedTuple):
    """What all the pairs of a batch share, in the caller's unit of length and with mu = 1."""

    within: float
    j: float  # J2·R²
    low: float
    high: float
    held: float  # the least radius of an orbit that is held for a revolution
    anomaly: float  # the spacecraft's true anomaly at the start, or NaN if it may start anywhere
    exact: bool  # whether a transfer is wanted, and not just its cost


class MeanOrbit(NamedTuple):
    """As in `derivations.drift`: l, s in the orbit's own axes, and the quaternion of those."""

    l: float
    sx: float
    sy: float
    q0: float
    q1: float
    q2: float
    q3: float


class Problem(NamedTuple):
    initial: MeanOrbit
    final: MeanOrbit
    length: float
    j: float
    limits: RadiusLimits
    held_k_max: float
    within: float
    relaxed_within: float
    period: float  # the longer of the two
    fastest_drift: float
    start: float  # the spacecraft's angle from the node, or NaN


@kernel
def problem_of(initial: Array, final: Array, row: int, settings: Settings) -> Problem:
    length = initial[row, 0] * (1 - initial[row, 1]) * (1 + initial[row, 1])
    first, last = _mean_orbit(initial, row, length), _mean_orbit(final, row, length)
    j, within = settings.j / squared(length), settings.within / (length * sqrt(length))
    (node0, argp0, _), (node1, argp1, _) = drift_rates(*first[:], j), drift_rates(*last[:], j)
    a0, a1 = 1 / inverse_a(first), 1 / inverse_a(last)
    relaxed = max(within - tuning.LOST_PERIODS * period_of((a0 + a1) / 2), tuning.LEAST_BUDGET * within)
    limits = RadiusLimits(
        length / settings.high * (1 - tuning.LIMIT_TOLERANCE),
        length / settings.low * (1 + tuning.LIMIT_TOLERANCE),
    )
    held = length / settings.held * (1 + tuning.LIMIT_TOLERANCE)
    return Problem(
        first, last, length, j, limits, held, within, relaxed,
        period_of(max(a0, a1)), max(abs(argp0), abs(argp1), abs(node0 - node1)),
        settings.anomaly + math.radians(initial[row, 4]),
    )  # fmt: skip


@kernel
def _mean_orbit(elements: Array, row: int, length: float) -> MeanOrbit:
    a, e, i_deg, raan_deg, argp_deg = elements[row]
    l, (cos_argp, sin_argp) = sqrt(length / (a * (1 - e) * (1 + e))), cos_sin_deg(argp_deg)
    return MeanOrbit(l, -l * e * sin_argp, l * e * cos_argp, *node_axes(i_deg, raan_deg))


@branchless
def inverse_a(orbit: MeanOrbit) -> float:
    return squared(orbit.l) - squared(orbit.sx) - squared(orbit.sy)


@branchless
def period_of(a: float) -> float:
    return math.tau * a * sqrt(a)


@branchless
def axes_of(orbit: MeanOrbit) -> Quaternion:
    return orbit.q0, orbit.q1, orbit.q2, orbit.q3


@branchless
def with_s(orbit: MeanOrbit, sx: float, sy: float) -> MeanOrbit:
    return MeanOrbit(orbit.l, sx, sy, *axes_of(orbit))


@branchless
def apsides_turned(orbit: MeanOrbit, angle: float) -> MeanOrbit:
    c, s = cos(angle), sin(angle)
    return with_s(orbit, orbit.sx * c - orbit.sy * s, orbit.sx * s + orbit.sy * c)
