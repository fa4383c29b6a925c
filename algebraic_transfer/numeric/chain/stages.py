"""The values and derivatives of a chain of any length between any ends, composed from `derivations.stages`.

Every number of the calculation has a register. Gradients go forwards through the stages. Then the weights of
the values go backwards, and each stage adds its own curvature to the Hessian.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.stages import (
    arc,
    arc_hessian,
    final_end,
    final_end_hessian,
    initial_end,
    initial_end_hessian,
    last_burn,
    last_burn_hessian,
)
from ...jit import branchless, inline_kernel, kernel
from ..arcs.chord import RadiusLimits
from ..scalar import Array, cos, exp, sin, sqrt
from . import tuning
from .ends import APOAPSIS, ELEMENTS, PERIAPSIS, RATIO, SIZE, End, varies
from .unknowns import IN_PLANE, LONGITUDE, PER_ARC, L, Layout, layout_with

# A block of registers has the values of one stage, the state after it, and the next stage's own unknowns.
_VALUES, _STATE, _OWN = 9, 9, 6
_BLOCK, _INPUTS, _OUTPUTS = _VALUES + _STATE + _OWN, _STATE + _OWN, _VALUES + _STATE
_FINAL, _INITIAL, _FIRST_ARC = range(3)
# The values of a burn's stage follow its three components: an arc's, and then the last burn's.
_RADIUS, _APSIDES, _START, _MIDWAY = 3, 4, 6, 8
_EQUATIONS, _FINAL_PERIAPSIS, _FINAL_RADIAL = 4, 6, 7
# A generated stage takes the state, two numbers, four cosines and sines, and three constants.
_ARGUMENTS = _STATE + 2 + 8 + 3
# Gradients are padded to a multiple of this, since they are too short for the compiler's own SIMD loops.
_GROUP = 4


class Stages(NamedTuple):
    initial: End
    final: End
    first: int  # the first stage that depends on an unknown
    columns: NDArray[np.int64]  # which unknown each register is, or -1
    sources: NDArray[np.int64]  # the register of each of the chain's values
    factors: Array  # a value is factor·register - offset
    offsets: Array
    numbers: Array
    gradients: Array
    constant: NDArray[np.bool_]  # whether a register's gradient is zero
    weights: Array
    arguments: Array  # of each stage, followed by the weights of its outputs
    results: Array  # of each stage: its outputs and their gradients
    curvature: Array  # the rest is scratch memory
    products: Array
    hessian: Array


@branchless
def _own(stage: int, n: int) -> int:
    return stage * _BLOCK + _OUTPUTS + n


@branchless
def _value(stage: int, n: int) -> int:
    return (stage + 1) * _BLOCK + n


@kernel
def new_stages(
    initial: End, final: End, burns: int, limits: RadiusLimits, circle: int
) -> tuple[Stages, Layout]:
    """Unless `circle` is 0, the arc of that index is held circular. It may not be the last arc."""
    count, last = burns + 2, burns + 1
    registers, plain = (count + 1) * _BLOCK, layout_with(burns, 0, 0)
    room = plain.values + 4 * (APOAPSIS + 1) + burns + 4
    columns, sources = np.full(registers, -1), np.zeros(room, np.int64)
    factors, offsets, numbers = np.full(room, 1.0), np.zeros(room), np.zeros(registers)
    columns[_own(_INITIAL, ELEMENTS)] = LONGITUDE
    for burn in range(burns):
        stage = _FIRST_ARC + burn
        for n in range(3):
            sources[3 * burn + n] = _value(stage, n)
        sources[plain.radii_at + burn] = _value(stage, _RADIUS)
        for n in range(2):
            at = plain.apsides_at + 2 * burn if stage < last else plain.equations_at
            sources[at + n] = _value(stage, (_APSIDES if stage < last else _EQUATIONS) + n)
        for n in range(PER_ARC if stage < last else 0):
            columns[_own(stage, n)] = L + PER_ARC * burn + n

    size, values = plain.unknowns, plain.values
    for stage, end in ((_INITIAL, initial), (_FINAL, final)):
        free_shape = varies(end, SIZE) and varies(end, RATIO)  # or else bounds on those two say it all
        for n in range(APOAPSIS + 1):
            if n < ELEMENTS:
                numbers[_own(stage, n)] = end.typical[n]
                if varies(end, n):
                    columns[_own(stage, n)], size = size, size + 1
            if varies(end, n) and (free_shape if n >= ELEMENTS else n != SIZE or not free_shape):
                for side, bound in ((-1.0, end.least[n]), (1.0, end.most[n])):
                    if abs(bound) < math.inf:
                        sources[values] = _own(stage, n) if n < ELEMENTS else _value(stage, n - PERIAPSIS)
                        factors[values] = side if n < ELEMENTS else side / bound
                        offsets[values], values = factors[values] * bound, values + 1
    # An arc may follow the upper limit as a circle. Its apoapsis has a kink there, and its middle has none.
    for stage in range(_FIRST_ARC + 1, last - 1):
        sources[values], factors[values], offsets[values] = _value(stage, _MIDWAY), -1 / limits.k_min, -1.0
        values += 1
    if circle:
        for n in range(4):
            sources[values], values = _value(_FIRST_ARC + circle, _START + n // 2), values + 1
            factors[values - 1] = (1 - 2 * (n % 2)) / sqrt(limits.k_min)
        # Its middle then says it all. Its other radii would repeat that, so they become a harmless constant.
        for value in (
            plain.radii_at + circle,
            plain.radii_at + circle + 1,
            plain.apsides_at + 2 * circle + 1,
        ):
            factors[value], offsets[value] = 0.0, -(limits.k_min + min(limits.k_max, 2 * limits.k_min)) / 2
    if final.is_open:  # the last condition keeps a periapsis that is still ahead above the limit
        sources[values], factors[values], offsets[values] = (
            _value(last, _FINAL_PERIAPSIS),
            1 / limits.k_max,
            1.0,
        )
        values += 1

    padded = (size + _GROUP - 1) // _GROUP * _GROUP
    gradients, constant = np.zeros((registers, padded)), np.full(registers, True)
    for register in range(registers):
        if columns[register] >= 0:
            gradients[register, columns[register]], constant[register] = 1.0, False
    first = _INITIAL
    for n in range(ELEMENTS):
        first = _FINAL if varies(final, n) else first
    stages = Stages(
        initial, final, first, columns, sources, factors, offsets, numbers, gradients, constant,
        np.zeros(registers),
        np.zeros((count, _ARGUMENTS + _OUTPUTS)), np.empty((count, _OUTPUTS * (1 + _INPUTS))),
        np.empty(_INPUTS * (_INPUTS + 1) // 2), np.empty(padded), np.empty((padded, padded)),
    )  # fmt: skip
    _forwards(stages, _FINAL, last)
    return stages, layout_with(burns, size - plain.unknowns, values - plain.values)


@kernel
def exchange_elements(stages: Stages, elements: Array, chain: Array, into_chain: bool) -> None:
    """Copy the ends' elements that vary into a chain, or out of it."""
    for end, stage in enumerate((_INITIAL, _FINAL)):
        for n in range(ELEMENTS):
            column = stages.columns[_own(stage, n)]
            if column >= 0 and into_chain:
                chain[column] = elements[end, n]
            elif column >= 0:
                elements[end, n] = chain[column]


@kernel
def evaluate_stages(stages: Stages, layout: Layout, chain: Array, weights: Array, outputs: Array) -> None:
    """The values, their gradients, and the Hessian of their sum with these weights."""
    numbers, gradients, hessian = stages.numbers, stages.gradients, stages.hessian
    size, last = layout.unknowns, layout.burns + 1
    for register in range(len(numbers)):
        stages.weights[register] = 0.0
        if stages.columns[register] >= 0:
            numbers[register] = chain[stages.columns[register]]
    for stage in range(stages.first, last + 1):
        _forwards(stages, stage, last)
    _drop_rounding(stages, _value(last, _EQUATIONS + IN_PLANE))

    for value in range(layout.values):
        source, factor = stages.sources[value], stages.factors[value]
        outputs[value] = factor * numbers[source] - stages.offsets[value]
        stages.weights[source] += factor * weights[value]
        for i in range(size):
            outputs[layout.gradients_at + value * size + i] = factor * gradients[source, i]
    if stages.final.is_open and numbers[_value(last, _FINAL_RADIAL)] >= 0:
        outputs[layout.values - 1] = -math.inf
    for n in range(2 * (layout.burns - 1)):
        outputs[layout.arc_starts_at + n] = numbers[_value(_FIRST_ARC + n // 2, _START + n % 2)]

    for i in range(size):
        _clear(hessian[i])
    for stage in range(last, stages.first - 1, -1):
        _backwards(stages, stage, last)
    index = layout.hessian_at
    for i in range(size):
        for j in range(i, size):
            outputs[index], index = hessian[i, j] + hessian[j, i], index + 1


@inline_kernel
def _drop_rounding(stages: Stages, register: int) -> None:
    """Between coplanar orbits an equation may be nothing but rounding, which a step must not try to mend."""
    if abs(stages.numbers[register]) < tuning.PLANE_NOISE:
        stages.numbers[register] = 0.0
    for i in range(len(stages.products)):
        if abs(stages.gradients[register, i]) < tuning.PLANE_NOISE:
            stages.gradients[register, i] = 0.0


@kernel
def _forwards(stages: Stages, stage: int, last: int) -> None:
    numbers, gradients, constant = stages.numbers, stages.gradients, stages.constant
    arguments, results, inputs = stages.arguments[stage], stages.results[stage], _value(stage - 1, _VALUES)
    for n in range(_STATE + 2):
        arguments[n] = numbers[inputs + n]
    if _FIRST_ARC <= stage < last:
        numbers[_own(stage, PER_ARC)] = numbers[_own(stage, PER_ARC - 1)] % math.tau / 2
    for n in range(4):
        angle = numbers[_own(stage, 2 + n)]
        arguments[_STATE + 2 + 2 * n], arguments[_STATE + 3 + 2 * n] = cos(angle), sin(angle)
    if stage < _FIRST_ARC:
        end = stages.final if stage == _FINAL else stages.initial
        arguments[_STATE], arguments[_STATE + 1] = exp(arguments[_STATE]), exp(arguments[_STATE + 1])
        arguments[_ARGUMENTS - 3], arguments[_ARGUMENTS - 2] = end.blend, end.is_open
        arguments[_ARGUMENTS - 1] = end.excess_speed
    if stage == _FINAL:
        _final_end(arguments, results)
    elif stage == _INITIAL:
        _initial_end(arguments, results)
    elif stage < last:
        _arc(arguments, results)
    else:
        _last_burn(arguments, results)

    for n in range(_OUTPUTS):
        output = _value(stage, n)
        numbers[output], constant[output] = results[n], True
        _clear(gradients[output])
    for m in range(_INPUTS):
        for n in range(0 if constant[inputs + m] else _OUTPUTS):
            rate = results[_OUTPUTS + n * _INPUTS + m]
            if rate != 0:
                constant[_value(stage, n)] = False
                _add(gradients[_value(stage, n)], rate, gradients[inputs + m])


@kernel
def _backwards(stages: Stages, stage: int, last: int) -> None:
    """Add G'·U·G, where G has the inputs' gradients, and the stage's Hessian is the triangle U plus U'."""
    gradients, constant, curvature = stages.gradients, stages.constant, stages.curvature
    arguments, results, inputs = stages.arguments[stage], stages.results[stage], _value(stage - 1, _VALUES)
    products, hessian = stages.products, stages.hessian
    for n in range(_OUTPUTS):
        weight = arguments[_ARGUMENTS + n] = stages.weights[_value(stage, n)]
        for m in range(_STATE if weight != 0 else 0):
            stages.weights[inputs + m] += weight * results[_OUTPUTS + n * _INPUTS + m]
    if stage == _FINAL:
        _final_end_hessian(arguments, curvature)
    elif stage == _INITIAL:
        _initial_end_hessian(arguments, curvature)
    elif stage < last:
        _arc_hessian(arguments, curvature)
    else:
        _last_burn_hessian(arguments, curvature)

    index = 0
    for n in range(_INPUTS):
        if not constant[inputs + n]:
            _clear(products)
            _add(products, curvature[index] / 2, gradients[inputs + n])
            for m in range(n + 1, _INPUTS):
                bend = curvature[index + m - n]
                if bend != 0 and not constant[inputs + m]:
                    _add(products, bend, gradients[inputs + m])
            for i in range(len(products)):
                if gradients[inputs + n, i] != 0:
                    _add(hessian[i], gradients[inputs + n, i], products)
        index += _INPUTS - n


@inline_kernel
def _clear(row: Array) -> None:
    for i in range(len(row)):
        row[i] = 0.0


@inline_kernel
def _add(row: Array, factor: float, other: Array) -> None:
    for group in range(len(row) // _GROUP):
        i = _GROUP * group
        row[i], row[i + 1], row[i + 2], row[i + 3] = (
            row[i] + factor * other[i],
            row[i + 1] + factor * other[i + 1],
            row[i + 2] + factor * other[i + 2],
            row[i + 3] + factor * other[i + 3],
        )


@branchless
def _apply(generated: Callable[..., tuple[float, ...]], count: int, arguments: Array, results: Array) -> None:
    for n, result in enumerate(generated(*[arguments[n] for n in range(count)])):
        results[n] = result


@branchless
def _final_end(arguments: Array, results: Array) -> None:
    _apply(final_end, _ARGUMENTS, arguments, results)


@branchless
def _final_end_hessian(arguments: Array, results: Array) -> None:
    _apply(final_end_hessian, _ARGUMENTS + _OUTPUTS, arguments, results)


@branchless
def _initial_end(arguments: Array, results: Array) -> None:
    _apply(initial_end, _ARGUMENTS, arguments, results)


@branchless
def _initial_end_hessian(arguments: Array, results: Array) -> None:
    _apply(initial_end_hessian, _ARGUMENTS + _OUTPUTS, arguments, results)


@branchless
def _arc(arguments: Array, results: Array) -> None:
    _apply(arc, _ARGUMENTS, arguments, results)


@branchless
def _arc_hessian(arguments: Array, results: Array) -> None:
    _apply(arc_hessian, _ARGUMENTS + _OUTPUTS, arguments, results)


@branchless
def _last_burn(arguments: Array, results: Array) -> None:
    _apply(last_burn, _ARGUMENTS, arguments, results)


@branchless
def _last_burn_hessian(arguments: Array, results: Array) -> None:
    _apply(last_burn_hessian, _ARGUMENTS + _OUTPUTS, arguments, results)
