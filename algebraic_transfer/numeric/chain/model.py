"""The quadratic model of a chain's cost that one step minimises.

Each burn keeps a primer, as in `two_burn.newton`. The primers, and then the constraints' multipliers, are the
`weights` of the values whose second derivatives enter the Lagrangian's Hessian.
"""

from typing import NamedTuple

import numpy as np

from ...jit import branchless, kernel
from ..quadratic import QuadraticProgram, factor, new_program, solve
from ..scalar import Array, sqrt, squared
from ..vectors import Vector, combine, dot, scaled
from . import tuning
from .constraints import bounded_value, constraint_count
from .unknowns import EQUATIONS, IN_PLANE, Layout, first_l, last_l, scale_of


class Iterate(NamedTuple):
    chain: Array
    weights: Array
    multipliers: Array


class Model(NamedTuple):
    outputs: Array  # of `evaluate`
    hessian: Array  # its lower triangle
    scales: Array  # of the unknowns
    escapes: Array  # of each burn, as in `Pair`
    derivatives: Array  # of a burn, along itself and along its primer
    program: QuadraticProgram


@kernel
def new_iterate(layout: Layout, chain: Array) -> Iterate:
    return Iterate(chain.copy(), np.zeros(layout.values), np.zeros(constraint_count(layout)))


@kernel
def new_model(layout: Layout) -> Model:
    size, outputs, escapes = layout.unknowns, np.empty(layout.outputs), np.zeros(layout.burns)
    program = new_program(size, constraint_count(layout))
    return Model(outputs, np.empty((size, size)), np.empty(size), escapes, np.empty((2, size)), program)


@branchless
def _of_burn(values: Array, burn: int) -> Vector:
    return values[3 * burn], values[3 * burn + 1], values[3 * burn + 2]


@branchless
def _size(burn: Vector, escape: float) -> float:
    return sqrt(dot(burn, burn) + escape * escape + squared(tuning.SMALLEST_BURN))


@branchless
def _rate(layout: Layout, outputs: Array, burn: int, unknown: int) -> Vector:
    n = layout.gradients_at + 3 * burn * layout.unknowns + unknown
    return outputs[n], outputs[n + layout.unknowns], outputs[n + 2 * layout.unknowns]


@kernel
def measure_burns(layout: Layout, model: Model, weights: Array) -> tuple[float, float]:
    """The cost, and the misalignment Σ |b| - p·b of the burns and their primers."""
    cost, misalignment = 0.0, 0.0
    for n in range(layout.burns):
        burn = _of_burn(model.outputs, n)
        size = _size(burn, model.escapes[n])
        cost += size
        misalignment += abs(dot(burn, burn) / size - dot(_of_burn(weights, n), burn))
    return cost, misalignment


@kernel
def _add_burns(layout: Layout, model: Model, weights: Array) -> None:
    """The cost's gradient, and the Lagrangian's primal-dual Hessian."""
    outputs, hessian, derivatives, gradient = (
        model.outputs,
        model.hessian,
        model.derivatives,
        model.program.gradient,
    )
    index = layout.hessian_at
    for i in range(layout.unknowns):
        gradient[i] = 0.0
        for j in range(i, layout.unknowns):
            hessian[j, i], index = outputs[index], index + 1
    for n in range(layout.burns):
        burn, primer = _of_burn(outputs, n), _of_burn(weights, n)
        inverse = 1 / _size(burn, model.escapes[n])
        for i in range(layout.unknowns):
            rate = _rate(layout, outputs, n, i)
            along_burn, along_primer = dot(burn, rate) * inverse, dot(primer, rate) / 2
            gradient[i] += along_burn
            derivatives[0, i], derivatives[1, i] = along_burn, along_primer
            for j in range(i + 1):
                square = dot(rate, _rate(layout, outputs, n, j))
                hessian[i, j] += (
                    square - along_burn * derivatives[1, j] - along_primer * derivatives[0, j]
                ) * inverse


@kernel
def _add_constraints(layout: Layout, model: Model, at: Iterate, cost: float, pinned: bool) -> None:
    """Their gradients. Curvature across a binding one changes no step, and makes the Hessian definite."""
    size, hessian, scales, program = layout.unknowns, model.hessian, model.scales, model.program
    normals, gradient, speed, stiffness = program.normals, program.gradient, first_l(layout, at.chain), 0.0
    for i in range(size):
        scales[i] = scale_of(layout, at.chain, i)
        stiffness = max(stiffness, abs(hessian[i, i]) * squared(scales[i]))
    stiffness = min(stiffness, tuning.STIFFEST * squared(speed) / cost) + cost
    for n in range(constraint_count(layout)):
        value, side = bounded_value(layout, n)
        square, excess, multiplier = 0.0, program.excess[n], at.multipliers[n]
        for i in range(size):
            normals[n, i] = side * model.outputs[layout.gradients_at + value * size + i]
            if pinned and i == 0:
                normals[n, i] = 0.0
            square += squared(normals[n, i] * scales[i])
        if n < EQUATIONS or (multiplier > 0 and squared(excess) < squared(tuning.BINDING) * square):
            k = squared(last_l(layout, at.chain))
            square += tuning.FEASIBLE * (k if n == IN_PLANE else k * k)
            weight = tuning.ACROSS_BURNS * stiffness + tuning.ACROSS_MULTIPLIER * abs(multiplier) * squared(
                speed
            )
            weight /= square
            for i in range(size):
                gradient[i] += weight * excess * normals[n, i]
                for j in range(i + 1):
                    hessian[i, j] += weight * normals[n, i] * normals[n, j]
    if pinned:
        gradient[0] = 0.0
        for i in range(size):
            hessian[i, 0] = 0.0


@kernel
def find_step(layout: Layout, model: Model, at: Iterate, cost: float, damping: float, pinned: bool) -> float:
    """Leave the step in the program, and update the multipliers. Returns the damping that it took."""
    size, lower = layout.unknowns, model.program.lower
    _add_burns(layout, model, at.weights)
    _add_constraints(layout, model, at, cost, pinned)
    for _ in range(tuning.MOST_FACTORINGS):
        for i in range(size):
            for j in range(i + 1):
                lower[i, j] = model.hessian[i, j]
            lower[i, i] += damping * cost / squared(model.scales[i])
        if factor(lower, size, 0):
            break
        damping = max(tuning.INDEFINITE_GROWTH * damping, tuning.LIGHT_DAMPING)
    solve(model.program, size, constraint_count(layout), EQUATIONS, at.multipliers)
    return damping


@kernel
def take_step(layout: Layout, model: Model, at: Iterate) -> tuple[float, float, float]:
    """Move the iterate. Returns the promised gain, the fraction of the step, and the largest multiplier."""
    step, weights, gain = model.program.step, at.weights, 0.0
    for n in range(layout.burns):
        burn, change = _of_burn(model.outputs, n), (0.0, 0.0, 0.0)
        for i in range(layout.unknowns):
            change = combine(1.0, change, step[i], _rate(layout, model.outputs, n, i))
        inverse = 1 / _size(burn, model.escapes[n])
        growth = dot(burn, change) * inverse
        primer = scaled(inverse, combine(1.0, combine(1.0, burn, 1.0, change), -growth, _of_burn(weights, n)))
        primer = scaled(1 / sqrt(max(dot(primer, primer), 1.0)), primer)
        weights[3 * n], weights[3 * n + 1], weights[3 * n + 2] = primer
        gain -= growth

    fraction, largest = 1.0, 0.0
    for i in range(layout.unknowns):
        fraction = min(fraction, tuning.LONGEST_STEP * model.scales[i] / abs(step[i]))
    for i in range(layout.unknowns):
        at.chain[i] += fraction * step[i]
    for value in range(layout.equations_at, layout.values):
        weights[value] = 0.0
    for n in range(constraint_count(layout)):
        value, side = bounded_value(layout, n)
        weights[value] += fraction * fraction * side * at.multipliers[n]
        largest = max(largest, fraction * abs(at.multipliers[n]))
    return gain, fraction, largest
