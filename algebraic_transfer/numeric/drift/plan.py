"""A plan is an array with a row for each burn and the coast before it, and then a row for the last coast.

A burn's ANGLE is from the x axis of its orbit, which drifts with the node. So a burn keeps its latitude when
the coast before it changes. The last row's ANGLE is the plan's node change: the angle about the pole by which
the spacecraft's node has to gain on the target's. It is an unknown of its own, since it may be several
revolutions.
"""

import numpy as np

from ...jit import branchless, kernel
from ..scalar import Array, sqrt, squared

MOST_BURNS = 6
# The first five columns are the unknowns. ALIGNMENT is the primer's component along the burn.
COAST, ANGLE, RADIAL, TRANSVERSE, NORMAL, REVOLUTIONS, ALIGNMENT, _COLUMNS = range(8)
PER_BURN = 5
MOST_UNKNOWNS = PER_BURN * MOST_BURNS + 1
SHAPE = MOST_BURNS + 2, _COLUMNS
_COUNT = MOST_BURNS + 1, 0


@kernel
def new_plan() -> Array:
    return np.zeros(SHAPE)


@branchless
def count_of(plan: Array) -> int:
    return int(plan[_COUNT])


@branchless
def size_of(plan: Array, burn: int) -> float:
    return sqrt(squared(plan[burn, RADIAL]) + squared(plan[burn, TRANSVERSE]) + squared(plan[burn, NORMAL]))


@kernel
def cost_of(plan: Array) -> float:
    cost = 0.0
    for burn in range(count_of(plan)):
        cost += size_of(plan, burn)
    return cost


@branchless
def start_plan(plan: Array, time: float, node_change: float) -> None:
    """One coast, and no burn."""
    plan[0, COAST], plan[0, ANGLE], plan[_COUNT] = time, node_change, 0


@branchless
def copy_plan(target: Array, source: Array) -> None:
    for row in range(MOST_BURNS + 2):
        for column in range(_COLUMNS):
            target[row, column] = source[row, column]


@kernel
def insert_burn(
    plan: Array, coast: int, time: float, angle: float, parts: tuple[float, float, float]
) -> None:
    """Split a coast of a relaxed plan with a burn, at this time after its start."""
    for row in range(count_of(plan), coast - 1, -1):
        for column in range(_COLUMNS):
            plan[row + 1, column] = plan[row, column]
    plan[coast + 1, COAST] -= time
    plan[coast, COAST], plan[coast, ANGLE], plan[coast, REVOLUTIONS], plan[coast, ALIGNMENT] = (
        time,
        angle,
        0,
        1,
    )
    plan[coast, RADIAL], plan[coast, TRANSVERSE], plan[coast, NORMAL] = parts
    plan[_COUNT] += 1


@kernel
def remove_burn(plan: Array, burn: int) -> None:
    plan[burn + 1, COAST] += plan[burn, COAST]
    plan[burn + 1, REVOLUTIONS] += plan[burn, REVOLUTIONS]
    for row in range(burn, count_of(plan)):
        for column in range(_COLUMNS):
            plan[row, column] = plan[row + 1, column]
    plan[_COUNT] -= 1


@kernel
def next_smallest(plan: Array, above: float) -> int:
    """The smallest burn that is larger than a size, or -1."""
    chosen, least = -1, np.inf
    for burn in range(count_of(plan)):
        if above < size_of(plan, burn) < least:
            chosen, least = burn, size_of(plan, burn)
    return chosen
