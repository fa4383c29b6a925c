"""From a chain of burns down to a local minimum within radius limits, by sequential quadratic programming.

Each burn keeps a dual vector, as in `newton`. A step that makes things worse is given a few corrections
before it is taken back, because the cheap chains lie along thin curved valleys.
"""

import math

import numpy as np

from .chain import MOST_OUTPUTS, MOST_UNKNOWNS, evaluate, unknowns_of, values_of
from .compile import inline_kernel, kernel
from .pair import Band, Pair
from .quadratic import EQUATIONS, factor, solve
from .scalar import Array, atan2, sqrt

_CONSTRAINTS = 12
_TOLERANCE = 1e-12
# An arc that is not to pass through infinity keeps 1 - e above this.
_ELLIPTIC = 1e-9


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
def _measure(
    burns: int, x: Array, out: Array, band: Band, excess: Array, slack: Array
) -> tuple[float, float]:
    """Fill in how far each constraint is and may be broken. Returns the sum, and the worst in slacks."""
    size, values = unknowns_of(burns), values_of(burns)
    starts = values * (size + 1) + size * (size + 1) // 2
    rounding = 2e-15 * max(x[1], x[size - 4]) ** 2
    total = worst = 0.0
    for slot in range(4 * burns):
        value, side = _constraint(burns, slot)
        bound = 0.0 if slot < EQUATIONS else band[1] if side > 0 else band[0]
        if slot >= EQUATIONS + 2 * burns:
            arc = (slot - EQUATIONS - 2 * burns) // 2
            to_apsis = atan2(-side * out[starts + 2 * arc], side * out[starts + 2 * arc + 1])
            if to_apsis % math.tau > x[4 + 4 * arc] % math.tau:
                bound = math.inf if side > 0 else _ELLIPTIC * x[1 + 4 * arc] ** 2
        excess[slot] = side * (out[value] - bound)
        scale = x[size - 4] if slot == 0 else abs(out[4 * burns + 1]) if slot == 1 else bound
        slack[slot] = _TOLERANCE * scale + rounding
        broken = abs(excess[slot]) if slot < EQUATIONS else excess[slot]
        if not broken <= slack[slot]:
            total, worst = total + broken, max(worst, broken / slack[slot])
    return total, worst


@kernel
def _model(burns: int, out: Array, weights: Array, sizes: Array, hessian: Array, gradient: Array) -> None:
    """The cost's gradient, and the lower triangle of the Lagrangian's primal-dual Hessian."""
    size, values = unknowns_of(burns), values_of(burns)
    place = values * (size + 1)
    for i in range(size):
        gradient[0, i] = 0.0
        for j in range(i, size):
            hessian[j, i], place = out[place], place + 1
    for burn in range(burns):
        n, inverse = 3 * burn, 1 / sizes[burn]
        a, b, c = values + n * size, values + (n + 1) * size, values + (n + 2) * size
        for i in range(size):
            g = (out[n] * out[a + i] + out[n + 1] * out[b + i] + out[n + 2] * out[c + i]) * inverse
            q = (weights[n] * out[a + i] + weights[n + 1] * out[b + i] + weights[n + 2] * out[c + i]) / 2
            gradient[0, i] += g
            gradient[1, i], gradient[2, i] = g, q
            for j in range(i + 1):
                square = out[a + i] * out[a + j] + out[b + i] * out[b + j] + out[c + i] * out[c + j]
                hessian[i, j] += (square - g * gradient[2, j] - q * gradient[1, j]) * inverse


@kernel
def _update_duals(burns: int, out: Array, sizes: Array, step: Array, weights: Array, change: Array) -> None:
    size, values = unknowns_of(burns), values_of(burns)
    for burn in range(burns):
        n, along, square = 3 * burn, 0.0, 0.0
        for part in range(3):
            change[part] = 0.0
            for i in range(size):
                change[part] += out[values + (n + part) * size + i] * step[i]
            along += out[n + part] * change[part] / sizes[burn]
        for part in range(3):
            weights[n + part] = (out[n + part] + change[part] - along * weights[n + part]) / sizes[burn]
            square += weights[n + part] ** 2
        for part in range(3):
            weights[n + part] /= sqrt(max(square, 1.0))


@kernel
def refine(pair: Pair, burns: int, chain: Array, band: Band, pinned: bool, to_beat: float) -> float:
    """Improve a chain in place and return its cost, or inf if it never meets the constraints.

    With `pinned` the first burn stays where it is. Gives up once `to_beat` is clearly out of reach.
    """
    size, values, slots = unknowns_of(burns), values_of(burns), 4 * burns
    out, weights, sizes = np.empty(MOST_OUTPUTS), np.zeros(18), np.empty(3)
    hessian, lower = np.empty((MOST_UNKNOWNS, MOST_UNKNOWNS)), np.empty((MOST_UNKNOWNS, MOST_UNKNOWNS))
    gradient, rows = np.empty((4, MOST_UNKNOWNS)), np.empty((_CONSTRAINTS + 2, MOST_UNKNOWNS))
    excess, slack, multipliers = np.empty(_CONSTRAINTS), np.empty(_CONSTRAINTS), np.zeros(_CONSTRAINTS)
    scratch, active = np.empty((_CONSTRAINTS + 1, _CONSTRAINTS)), np.empty(_CONSTRAINTS, dtype=np.int64)
    x, base, base_weights, base_multipliers = chain.copy(), chain.copy(), weights.copy(), multipliers.copy()
    step, scales = rows[slots + 1], gradient[3]
    best, base_cost, base_broken = math.inf, math.inf, 0.0
    damping, penalty, corrections, returned, finishing = 0.1, 0.0, 0, False, 0

    for turn in range(300):
        evaluate(pair, burns, x, weights, out)
        cost, doubt = 0.0, 0.0
        for n in range(burns):
            sizes[n] = sqrt(out[3 * n] ** 2 + out[3 * n + 1] ** 2 + out[3 * n + 2] ** 2 + 1e-34)
            cost += sizes[n]
            doubt += (
                sizes[n]
                - weights[3 * n] * out[3 * n]
                - weights[3 * n + 1] * out[3 * n + 1]
                - weights[3 * n + 2] * out[3 * n + 2]
            )
        broken, worst = _measure(burns, x, out, band, excess, slack)
        if worst <= 1 and cost < best:
            best = cost
            for i in range(size):
                chain[i] = x[i]
        if finishing and (worst <= 1 or finishing > 8):
            break
        improved = returned or cost + penalty * broken < base_cost + penalty * base_broken
        if improved:
            if corrections == 0 and not returned:
                damping = max(damping / 5, 1e-10)
            base_cost, base_broken, corrections = cost, broken, 0
            for i in range(size):
                base[i] = x[i]
            for i in range(values):
                base_weights[i] = weights[i]
            for i in range(slots):
                base_multipliers[i] = multipliers[i]
        elif turn == 0:
            break
        elif finishing or (corrections < 3 and cost < 3 * base_cost):
            corrections += 1
        else:
            damping, returned = max(damping * 8, 1e-6), True
            for i in range(size):
                x[i] = base[i]
            for i in range(values):
                weights[i] = 0.8 * base_weights[i]
            for i in range(slots):
                multipliers[i] = base_multipliers[i]
            continue
        returned = False

        _model(burns, out, weights, sizes, hessian, gradient)
        for i in range(size):
            scales[i] = x[i - (i - 1) % 4] if i % 4 in (1, 2) else 1.0
        stiffness = 0.0
        for i in range(size):
            stiffness = max(stiffness, abs(hessian[i, i]) * scales[i] ** 2)
        stiffness = min(stiffness, 10 * x[1] ** 2 / cost) + cost
        for slot in range(slots):
            value, side = _constraint(burns, slot)
            length = 0.0
            for i in range(size):
                rows[slot, i] = side * out[values + value * size + i] if i or not pinned else 0.0
                length += (rows[slot, i] * scales[i]) ** 2
            # Curvature across a binding constraint is free, and makes the Hessian definite.
            if slot < EQUATIONS or (
                multipliers[slot] > 0 and slack[slot] < math.inf and abs(excess[slot]) < 0.1 * sqrt(length)
            ):
                weight = 10 * stiffness / (length + 1e-6 * x[size - 4] ** (2 if slot == 0 else 4))
                for i in range(size):
                    gradient[0, i] += weight * excess[slot] * rows[slot, i]
                    for j in range(i + 1):
                        hessian[i, j] += weight * rows[slot, i] * rows[slot, j]
        if pinned:
            hessian[:, 0], gradient[0, 0] = 0.0, 0.0
        shift = 1e3 * (1 + damping) if finishing else damping if improved else max(100 * damping, 0.1)
        for _ in range(40):
            for i in range(size):
                for j in range(i + 1):
                    lower[i, j] = hessian[i, j]
                lower[i, i] += shift * cost / scales[i] ** 2
            if factor(lower, size):
                break
            shift = max(4 * shift, 1e-6)
        for i in range(size):
            rows[slots, i] = gradient[0, i]
        solve(lower, size, rows, slots, excess, slack, multipliers, scratch, active)

        length = gain = 0.0
        for i in range(size):
            length = max(length, abs(step[i]) / scales[i])
        _update_duals(burns, out, sizes, step, weights, gradient[1])
        for n in range(3 * burns):
            for i in range(size):
                gain -= out[n] / sizes[n // 3] * out[values + n * size + i] * step[i]
        strongest = 0.0
        for n in range(3 * burns, values):
            weights[n] = 0.0
        cut = min(1.0, 0.6 / (length + 1e-300))
        for slot in range(slots):
            value, side = _constraint(burns, slot)
            weights[value] += cut * cut * side * multipliers[slot]
            strongest = max(strongest, cut * abs(multipliers[slot]))
        if improved and not finishing:
            damping = max(damping, shift / 2)
            penalty = max(2 * strongest, (penalty + 2 * strongest) / 2)
            hope = abs(gain) + penalty * broken + doubt * 1e-3
            if (
                hope * max(1.0, min(damping * 1e6, 100.0)) < 1e-11 * cost + 1e-15
                or damping > 1e6
                or turn > 285
            ):
                finishing = 1
            elif cut == 1 and cost - 30 * hope * max(1.0, 30 * damping) - doubt > to_beat and turn > 1:
                break
        elif finishing:
            finishing += 1
        if not length < math.inf:
            break
        for i in range(size):
            x[i] += cut * step[i]
    return best
