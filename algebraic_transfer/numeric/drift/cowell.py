"""Integrate the motion under J2's full force (Cowell's method), with mu = 1.

Each step is made by the leapfrog rule with ever more substeps, and extrapolated to a substep of zero.
"""

import numpy as np

from ...generated.short_period import acceleration
from ...jit import entry_kernel, kernel, run_many
from ..scalar import Array, copysign, sqrt
from ..vectors import as_vector, combine, norm, store

# The order of a step is twice this.
_EXTRAPOLATIONS = 6
# A step is this many radians of a circular orbit at its radius. Over a year in low orbit, a shorter one moves
# the spacecraft by under two metres.
_STEP = 0.25


def propagated(state: Array, time: float, j: float) -> Array:
    """The position and the velocity, as two rows, after a time. `j` is J2·R²."""
    after = np.array(state, order="C")
    run_many(abs(time) / (_STEP * np.linalg.norm(state[0]) ** 1.5), _integrate, after, float(time), j)
    return after


@entry_kernel(python_seconds=0.0005, compile_seconds=1.5)
def _integrate(state: Array, time: float, j: float) -> None:
    table = np.empty((_EXTRAPOLATIONS, 2, 3))
    while time != 0:
        radius = norm(as_vector(state[0]))
        step = copysign(min(abs(time), _STEP * radius * sqrt(radius)), time)
        for n in range(_EXTRAPOLATIONS):
            _leapfrog(state, step, n + 1, j, table[n])
            for k in range(n - 1, -1, -1):  # Neville's rule, in the square of the substep
                weight = 1 / ((n + 1) * (n + 1) / ((k + 1) * (k + 1)) - 1)
                for row in range(2):
                    finer, coarser = as_vector(table[k + 1, row]), as_vector(table[k, row])
                    store(combine(1.0, finer, weight, combine(1.0, finer, -1.0, coarser)), table[k, row])
        for row in range(2):
            store(combine(1.0, as_vector(state[row]), 1.0, as_vector(table[0, row])), state[row])
        time -= step


@kernel
def _leapfrog(state: Array, step: float, substeps: int, j: float, change: Array) -> None:
    """Write the change of the state. That keeps digits which the state itself would round away."""
    r, v, h = as_vector(state[0]), as_vector(state[1]), step / substeps
    dr, dv = (0.0, 0.0, 0.0), (0.0, 0.0, 0.0)
    for _ in range(substeps):
        dr = combine(1.0, dr, h / 2, combine(1.0, v, 1.0, dv))
        dv = combine(1.0, dv, h, acceleration(*combine(1.0, r, 1.0, dr), j))
        dr = combine(1.0, dr, h / 2, combine(1.0, v, 1.0, dv))
    store(dr, change[0])
    store(dv, change[1])
