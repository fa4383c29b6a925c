"""Fly a plan. Stage 2k is the start of coast k, and stage 2k + 1 its end, just before burn k."""

import numpy as np

from ...generated.drift import after_burn, after_coast, drift_rates, transverse_speed
from ...jit import branchless, kernel
from ..quaternions import about_pole, product, rotated
from ..scalar import TINY_ROOT, Array, cos, sin, sqrt
from ..two_burn.angles import halved, towards
from ..vectors import store
from .plan import ANGLE, COAST, MOST_BURNS, NORMAL, RADIAL, TRANSVERSE, count_of
from .problem import MeanOrbit, Problem, axes_of, with_s

STAGES = 2 * MOST_BURNS + 1
# A track has a row for each stage: the orbit, and then these. The angles are those of what comes next.
ORBIT = 7
NODE, LATITUDE_GAIN, ARGP_GAIN, COS, SIN, COS_HALF, SIN_HALF, _COLUMNS = range(ORBIT, ORBIT + 8)


@kernel
def new_track() -> Array:
    return np.empty((STAGES, _COLUMNS))


@branchless
def orbit_at(track: Array, n: int) -> MeanOrbit:
    return MeanOrbit(
        track[n, 0], track[n, 1], track[n, 2], track[n, 3], track[n, 4], track[n, 5], track[n, 6]
    )


@branchless
def _put(track: Array, stage: int, orbit: MeanOrbit, node: float) -> None:
    for column in range(ORBIT):
        track[stage, column] = orbit[column]
    track[stage, NODE] = node


@kernel
def fly(problem: Problem, plan: Array, track: Array) -> None:
    """Up to the last burn. An orbit that is no ellipse leaves NaN."""
    orbit, node = problem.initial, 0.0
    for burn in range(count_of(plan)):
        start, end, time = 2 * burn, 2 * burn + 1, plan[burn, COAST]
        _put(track, start, orbit, node)
        turn = drift_rates(*orbit[:], problem.j)[1] * time
        c, s = (1.0, 0.0) if turn == 0 else (cos(turn), sin(turn))
        sx, sy, node_gain, latitude_gain = after_coast(*orbit[:], problem.j, time, c, s)
        track[start, COS], track[start, SIN] = c, s
        track[start, LATITUDE_GAIN], track[start, ARGP_GAIN] = latitude_gain, turn
        orbit, node = with_s(orbit, sx, sy), node + node_gain

        _put(track, end, orbit, node)
        c, s = cos(plan[burn, ANGLE]), sin(plan[burn, ANGLE])
        x, y, z = plan[burn, RADIAL], plan[burn, TRANSVERSE], plan[burn, NORMAL]
        half = halved(towards(transverse_speed(orbit.l, orbit.sx, orbit.sy, c, s) + y + TINY_ROOT, z))
        track[end, COS], track[end, SIN], track[end, COS_HALF], track[end, SIN_HALF] = (
            c,
            s,
            half.cos,
            half.sin,
        )
        orbit = MeanOrbit(*after_burn(*orbit[:], c, s, x, y, z, half.cos, half.sin))
    _put(track, 2 * count_of(plan), orbit, node)


@kernel
def record_burns(problem: Problem, plan: Array, track: Array, burns: Array) -> None:
    """Each burn's position, velocity before and velocity after, in the caller's axes and unit of length."""
    fly(problem, plan, track)
    for burn in range(count_of(plan)):
        stage = 2 * burn + 1
        orbit, c, s = orbit_at(track, stage), track[stage, COS], track[stage, SIN]
        axes = product(about_pole(track[stage, NODE]), axes_of(orbit))
        radial, transverse = orbit.sx * c + orbit.sy * s, transverse_speed(orbit.l, orbit.sx, orbit.sy, c, s)
        radius = problem.length / (orbit.l * transverse)
        store(rotated(axes, (radius * c, radius * s, 0.0)), burns[burn, 0])
        for after in range(2):
            x, y = radial + after * plan[burn, RADIAL], transverse + after * plan[burn, TRANSVERSE]
            scale = 1 / sqrt(problem.length)
            velocity = scale * (x * c - y * s), scale * (x * s + y * c), scale * after * plan[burn, NORMAL]
            store(rotated(axes, velocity), burns[burn, 1 + after])
