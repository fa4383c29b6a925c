"""From a chain's unknowns to the burns that a spacecraft makes."""

import numpy as np

from ...jit import entry_kernel, kernel, run
from ..scalar import Array, cos, sin, sqrt
from ..two_burn.geometry import Frame, pair_of, state_at, vectors_of
from ..vectors import Vector, combine, cross, dot, scaled, unit
from .unknowns import LONGITUDE, arc_of


def burns_of(initial: Array, final: Array, count: int, chain: Array) -> Array:
    """Each burn's position, velocity before and velocity after, in the caller's axes, for mu = 1."""
    burns = np.empty((count, 3, 3))
    run(fly_chain, initial, final, 0, chain, burns)
    return burns


@entry_kernel(python_seconds=0.0002, compile_seconds=1)
def fly_chain(initial: Array, final: Array, which: int, chain: Array, burns: Array) -> None:
    """`burns_of`, for one row of two arrays of elements."""
    pair, frame = pair_of(initial, final, which)
    fly(vectors_of(pair, False), vectors_of(pair, True), frame, chain, burns)


@kernel
def fly(
    initial: tuple[Vector, Vector], final: tuple[Vector, Vector], frame: Frame, chain: Array, burns: Array
) -> None:
    """The end orbits are given as (l, s), in the axes and units of the frame."""
    side, speed = cross(frame.normal, frame.node), 1 / sqrt(frame.length)
    l, s = initial
    outward = (cos(chain[LONGITUDE]), sin(chain[LONGITUDE]), 0.0)
    for n in range(len(burns)):
        k, before = state_at(l, s, outward)
        here = outward
        if n == len(burns) - 1:
            k, after = state_at(*final, outward)
            # A steep arc's own k has lost digits, and its angular momentum must not.
            before = combine(dot(before, outward), outward, k / dot(l, l), cross(l, outward))
        else:
            size, radial, cos_turn, sin_turn, cos_sweep, sin_sweep = arc_of(chain, n)
            forward = combine(cos_turn, cross(unit(l), outward), sin_turn, unit(l))
            after = combine(dot(before, outward) + radial, outward, k / size, forward)
            l, s = scaled(size, cross(outward, forward)), combine(1.0, after, -size, forward)
            outward = combine(cos_sweep, outward, sin_sweep, forward)
        state = scaled(frame.length / k, here), scaled(speed, before), scaled(speed, after)
        for row, (x, y, z) in enumerate(state):
            for axis in range(3):
                burns[n, row, axis] = x * frame.node[axis] + y * side[axis] + z * frame.normal[axis]
