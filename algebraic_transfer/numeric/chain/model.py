"""A chain's constraints, and the quadratic model of its cost that one step of the search minimises.

`out` is what `chain.evaluate` returns. The constraints fill slots: the two equations; then, from above and
from below in turn, the inverse radius of each burn; then each arc's periapsis and apoapsis.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..compile import inline_kernel, kernel
from ..scalar import Array, atan2, sqrt
from ..two_burn.geometry import Band
from .flight import MOST_OUTPUTS, MOST_UNKNOWNS, unknowns_of, values_of
from .quadratic import EQUATIONS, factor, solve

_SLOTS = 12
_TOLERANCE = 1e-12
# An arc that does not pass its apoapsis keeps 1 - e above this.
_ELLIPTIC = 1e-11


class Model(NamedTuple):
    out: Array
    sizes: Array  # of the burns
    excess: Array  # by which each constraint is broken
    slack: Array  # by which it may be
    scales: Array  # of the unknowns
    hessian: Array
    lower: Array
    rows: Array  # each constraint's gradient, then the cost's, then the step
    scratch: Array
    active: NDArray[np.int64]


@kernel
def new_model() -> Model:
    square = (MOST_UNKNOWNS, MOST_UNKNOWNS)
    return Model(
        np.empty(MOST_OUTPUTS),
        np.empty(3),
        np.empty(_SLOTS),
        np.empty(_SLOTS),
        np.empty(MOST_UNKNOWNS),
        np.empty(square),
        np.empty(square),
        np.empty((_SLOTS + 2, MOST_UNKNOWNS)),
        np.empty((_SLOTS + 1, _SLOTS)),
        np.empty(_SLOTS, dtype=np.int64),
    )


@inline_kernel
def _constraint(burns: int, slot: int) -> tuple[int, float]:
    """The value that a constraint bounds, and 1 or -1 for a bound from above or from below."""
    if slot < EQUATIONS:
        return 3 * burns + slot, 1.0
    side = -1.0 if slot % 2 else 1.0
    if slot < EQUATIONS + 2 * burns:
        return 3 * burns + EQUATIONS + (slot - EQUATIONS) // 2, side
    return 2 * burns + slot, side


@kernel
def measure_burns(burns: int, model: Model, weights: Array) -> tuple[float, float, float]:
    """The cost, the smallest burn, and how far the duals are from lying along the burns."""
    out, cost, smallest, doubt = model.out, 0.0, math.inf, 0.0
    for burn in range(burns):
        n = 3 * burn
        size = model.sizes[burn] = sqrt(out[n] ** 2 + out[n + 1] ** 2 + out[n + 2] ** 2 + 1e-34)
        cost, smallest = cost + size, min(smallest, size)
        doubt += size - weights[n] * out[n] - weights[n + 1] * out[n + 1] - weights[n + 2] * out[n + 2]
    return cost, smallest, doubt


@kernel
def measure_constraints(burns: int, model: Model, x: Array, band: Band) -> float:
    """The sum of the broken constraints. It is zero for a chain that can be flown."""
    out, size = model.out, unknowns_of(burns)
    starts = values_of(burns) * (size + 1) + size * (size + 1) // 2
    rounding, total = 2e-15 * max(x[1], x[size - 4]) ** 2, 0.0
    for slot in range(4 * burns):
        value, side = _constraint(burns, slot)
        bound = 0.0 if slot < EQUATIONS else band[1] if side > 0 else band[0]
        if slot >= EQUATIONS + 2 * burns:
            arc = (slot - EQUATIONS - 2 * burns) // 2
            to_apsis = atan2(-side * out[starts + 2 * arc], side * out[starts + 2 * arc + 1])
            if to_apsis % math.tau > x[4 + 4 * arc] % math.tau:
                bound = math.inf if side > 0 else _ELLIPTIC * x[1 + 4 * arc] ** 2
        model.excess[slot] = side * (out[value] - bound)
        scale = x[size - 4] if slot == 0 else abs(out[4 * burns + 1]) if slot == 1 else bound
        model.slack[slot] = _TOLERANCE * scale + rounding
        broken = abs(model.excess[slot]) if slot < EQUATIONS else model.excess[slot]
        if not broken <= model.slack[slot]:
            total += broken
    return total


@kernel
def _add_burns(burns: int, model: Model, weights: Array) -> None:
    """The cost's gradient, and the lower triangle of the Lagrangian's primal-dual Hessian."""
    size, values = unknowns_of(burns), values_of(burns)
    out, hessian, rows, slopes = model.out, model.hessian, model.rows, model.scratch
    place = values * (size + 1)
    for i in range(size):
        rows[4 * burns, i] = 0.0
        for j in range(i, size):
            hessian[j, i], place = out[place], place + 1
    for burn in range(burns):
        n, inverse = 3 * burn, 1 / model.sizes[burn]
        a, b, c = values + n * size, values + (n + 1) * size, values + (n + 2) * size
        for i in range(size):
            g = (out[n] * out[a + i] + out[n + 1] * out[b + i] + out[n + 2] * out[c + i]) * inverse
            q = (weights[n] * out[a + i] + weights[n + 1] * out[b + i] + weights[n + 2] * out[c + i]) / 2
            rows[4 * burns, i] += g
            slopes[0, i], slopes[1, i] = g, q
            for j in range(i + 1):
                square = out[a + i] * out[a + j] + out[b + i] * out[b + j] + out[c + i] * out[c + j]
                hessian[i, j] += (square - g * slopes[1, j] - q * slopes[0, j]) * inverse


@kernel
def _add_constraints(
    burns: int, model: Model, x: Array, multipliers: Array, cost: float, pinned: bool
) -> None:
    """Their gradients. Curvature across a binding one changes no step, and makes the Hessian definite."""
    size, values = unknowns_of(burns), values_of(burns)
    hessian, rows, scales, stiffness = model.hessian, model.rows, model.scales, 0.0
    for i in range(size):
        scales[i] = x[i - (i - 1) % 4] if i % 4 in (1, 2) else 1.0
        stiffness = max(stiffness, abs(hessian[i, i]) * scales[i] ** 2)
    stiffness = min(stiffness, 10 * x[1] ** 2 / cost) + cost
    for slot in range(4 * burns):
        value, side = _constraint(burns, slot)
        square, excess = 0.0, model.excess[slot]
        for i in range(size):
            rows[slot, i] = side * model.out[values + value * size + i] if i or not pinned else 0.0
            square += (rows[slot, i] * scales[i]) ** 2
        if slot < EQUATIONS or (multipliers[slot] > 0 and excess**2 < 0.01 * square):
            square += 1e-12 * x[size - 4] ** (2 if slot == 0 else 4)
            weight = (10 * stiffness + 1e6 * abs(multipliers[slot]) * x[1] ** 2) / square
            for i in range(size):
                rows[4 * burns, i] += weight * excess * rows[slot, i]
                for j in range(i + 1):
                    hessian[i, j] += weight * rows[slot, i] * rows[slot, j]
    if pinned:
        rows[4 * burns, 0] = 0.0
        for i in range(size):
            hessian[i, 0] = 0.0


@kernel
def find_step(
    burns: int,
    model: Model,
    x: Array,
    weights: Array,
    multipliers: Array,
    cost: float,
    damping: float,
    pinned: bool,
) -> float:
    """Leave the step in the last row, and the new multipliers. Returns the damping that it took."""
    size = unknowns_of(burns)
    _add_burns(burns, model, weights)
    _add_constraints(burns, model, x, multipliers, cost, pinned)
    for _ in range(40):
        for i in range(size):
            for j in range(i + 1):
                model.lower[i, j] = model.hessian[i, j]
            model.lower[i, i] += damping * cost / model.scales[i] ** 2
        if factor(model.lower, size):
            break
        damping = max(4 * damping, 1e-6)
    solve(
        model.lower,
        size,
        model.rows,
        4 * burns,
        model.excess,
        model.slack,
        multipliers,
        model.scratch,
        model.active,
    )
    return damping


@kernel
def take_step(
    burns: int, model: Model, x: Array, weights: Array, multipliers: Array
) -> tuple[float, float, float]:
    """Move the chain and its duals. Returns the promised gain, the share of the step taken, and the
    strongest multiplier."""
    size, values, row = unknowns_of(burns), values_of(burns), 4 * burns + 1
    out, rows, change = model.out, model.rows, model.scratch
    gain = 0.0
    for burn in range(burns):
        n, along, square = 3 * burn, 0.0, 0.0
        for part in range(3):
            change[0, part] = 0.0
            for i in range(size):
                change[0, part] += out[values + (n + part) * size + i] * rows[row, i]
            along += out[n + part] * change[0, part] / model.sizes[burn]
        for part in range(3):
            weights[n + part] = (out[n + part] + change[0, part] - along * weights[n + part]) / model.sizes[
                burn
            ]
            square += weights[n + part] ** 2
        for part in range(3):
            weights[n + part] /= sqrt(max(square, 1.0))
        gain -= along

    cut, strongest = 1.0, 0.0
    for i in range(size):
        cut = min(cut, 0.6 * model.scales[i] / abs(rows[row, i]))
    for i in range(size):
        x[i] += cut * rows[row, i]
    for n in range(3 * burns, values):
        weights[n] = 0.0
    for slot in range(4 * burns):
        value, side = _constraint(burns, slot)
        weights[value] += cut * cut * side * multipliers[slot]
        strongest = max(strongest, cut * abs(multipliers[slot]))
    return gain, cut, strongest
