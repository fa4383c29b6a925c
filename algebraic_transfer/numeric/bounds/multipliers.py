"""The multipliers y that give a box its best bound, by iteratively reweighted least squares.

    maximise  middle·y - Σ |terms[:, n]·y|    with each burn's primer, three of the y, in the unit ball

Each step replaces |z| by z²/(2·|last z|), and the balls by penalties that one Newton step adjusts.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...jit import branchless, inline_kernel, kernel, summing_kernel
from ..quadratic import backward, factor, forward
from ..scalar import TINY, Array, sqrt, squared
from . import tuning
from .boxes import centre_on, expand, new_expansion, size_of, size_terms
from .constraints import (
    APOAPSIS,
    BURN_CONSTRAINTS,
    CONSTRAINTS,
    ENERGY,
    INEQUALITIES,
    PERIAPSIS,
    TERMS,
    side_of,
)

# Both burns' terms, and zeros up to a whole number of vector registers.
COLUMNS = 96


class Relaxation(NamedTuple):
    """The constraints that matter in a box, with every term a free unknown in [-1, 1]."""

    active: NDArray[np.int64]
    sides: Array  # as `side_of` gives them
    middles: Array
    terms: Array
    slacks: Array  # half the room that an inequality has, which is one more term
    noise: Array  # the rounding that the checker will allow for, for each unit of a multiplier
    errors: Array  # of every constraint's constants
    expansion: Array  # the rest is scratch memory
    values: Array
    weighted: Array
    normal: Array
    vectors: Array


@kernel
def new_relaxation(errors: Array) -> Relaxation:
    return Relaxation(
        np.empty(CONSTRAINTS, dtype=np.int64),
        np.empty(CONSTRAINTS),
        np.empty(CONSTRAINTS),
        np.zeros((CONSTRAINTS, COLUMNS)),
        np.empty(CONSTRAINTS),
        np.empty(CONSTRAINTS),
        errors,
        new_expansion(),
        np.empty(COLUMNS),
        np.empty(COLUMNS),
        np.empty((CONSTRAINTS, CONSTRAINTS)),
        np.empty((3, CONSTRAINTS)),
    )


@kernel
def relax(constraints: Array, box: Array, signs: Array, limited: bool, relaxed: Relaxation) -> int:
    """Expand the constraints about a box, and count the active ones: all but inequalities sure to hold."""
    active, middles, terms, count = relaxed.active, relaxed.middles, relaxed.terms, 0
    for burn in range(2):
        centre_on(box, burn, relaxed.expansion)
        size_terms(box, burn, relaxed.expansion)
    for index in range(CONSTRAINTS if limited else INEQUALITIES):
        side = side_of(index, signs) if index >= INEQUALITIES else 0.0
        if index >= INEQUALITIES and side == 0:
            continue
        middle = 0.0
        for burn in range(2):
            if (index < BURN_CONSTRAINTS and index // 3 != burn) or (
                burn and index in (ENERGY, PERIAPSIS, APOAPSIS)
            ):
                terms[count, burn * TERMS : (burn + 1) * TERMS] = 0.0
            else:
                middle += expand(constraints, index, burn, relaxed.expansion, terms, count)
        slack = 0.0
        if index >= INEQUALITIES:
            spread = spread_of(terms, count)
            if side * middle + spread <= 0:
                continue
            slack = max(spread - side * middle, 0.0) / 2
        active[count], middles[count] = index, middle + side * slack
        relaxed.sides[count], relaxed.slacks[count] = side, slack
        relaxed.noise[count] = relaxed.errors[index] + tuning.CHECKER_NOISE * size_of(
            constraints, index, relaxed.expansion
        )
        count += 1
    return count


@summing_kernel
def spread_of(terms: Array, index: int) -> float:
    spread = 0.0
    for n in range(COLUMNS):
        spread += abs(terms[index, n])
    return spread


@branchless
def primer_size(y: Array, burn: int) -> float:
    return sqrt(squared(y[3 * burn]) + squared(y[3 * burn + 1]) + squared(y[3 * burn + 2]))


@branchless
def largest_primer(y: Array) -> float:
    return max(primer_size(y, 0), primer_size(y, 1))


@summing_kernel
def bound_of(relaxed: Relaxation, count: int, y: Array) -> float:
    """The bound that these multipliers give. One of the wrong sign is dropped. Leaves each term's value."""
    values, terms, bound = relaxed.values, relaxed.terms, 0.0
    values[:] = 0.0
    for i in range(count):
        if y[i] * relaxed.sides[i] < 0:
            y[i] = 0.0
        weight = y[i]
        bound += weight * relaxed.middles[i] - abs(weight) * (relaxed.slacks[i] + relaxed.noise[i])
        for n in range(COLUMNS):
            values[n] += weight * terms[i, n]
    for n in range(COLUMNS):
        bound -= abs(values[n])
    return bound


@summing_kernel
def fill_normal(relaxed: Relaxation, count: int, weights: Array) -> None:
    """The lower triangle of terms·diag(weights)·terms'."""
    terms, weighted, normal = relaxed.terms, relaxed.weighted, relaxed.normal
    for i in range(count):
        for n in range(COLUMNS):
            weighted[n] = weights[n] * terms[i, n]
        for j in range(i + 1):
            total = 0.0
            for n in range(COLUMNS):
                total += weighted[n] * terms[j, n]
            normal[i, j] = total
        normal[i, i] += tuning.RIDGE * normal[i, i] + TINY


@kernel
def improve(relaxed: Relaxation, count: int, target: float, best: Array, penalties: Array) -> float:
    """Improve on the multipliers `best` until the bound reaches a target or stalls. Returns that bound."""
    values, normal, y = relaxed.values, relaxed.normal, relaxed.vectors[2]
    for i in range(count):
        y[i] = best[i]
    bound = highest = bound_of(relaxed, count, y)
    for step in range(tuning.MOST_STEPS):
        if highest >= target:
            break
        smoothing = tuning.SMOOTHING * min(target - highest, 1.0) * tuning.SMOOTHING_DECAY**step
        for n in range(COLUMNS):
            values[n] = 1 / (abs(values[n]) + smoothing)
        fill_normal(relaxed, count, values)
        for i in range(count):
            loose = relaxed.slacks[i] + relaxed.noise[i]
            normal[i, i] += squared(loose) / (abs(y[i]) * loose + smoothing)
            normal[i, i] += penalties[i // 3] + smoothing if i < BURN_CONSTRAINTS else 0.0
            y[i] = relaxed.middles[i]
        if not factor(normal, count, 0):
            break
        forward(normal, count, y)
        backward(normal, count, y)
        _into_balls(relaxed, count, y, penalties)
        last, bound = bound, bound_of(relaxed, count, y)
        if bound > highest:
            highest = bound
            for i in range(count):
                best[i] = y[i]
        if step >= tuning.FEWEST_STEPS and abs(bound - last) < tuning.STALLED * (target - highest):
            break
    return highest


@inline_kernel
def _into_balls(relaxed: Relaxation, count: int, y: Array, penalties: Array) -> None:
    """Change each primer's penalty so that it has the length 1, or to zero if it is shorter even then."""
    normal, first, last = relaxed.normal, relaxed.vectors[0], relaxed.vectors[1]
    for i in range(count):
        first[i], last[i] = y[i] if i < 3 else 0.0, y[i] if 3 <= i < BURN_CONSTRAINTS else 0.0
    forward(normal, count, first)
    forward(normal, count, last)
    a, b, d = TINY, 0.0, TINY
    for i in range(count):
        a, b, d = a + squared(first[i]), b + first[i] * last[i], d + squared(last[i])
    size0, size1 = primer_size(y, 0), primer_size(y, 1)
    excess0, excess1 = size0 * (size0 - 1), size1 * (size1 - 1)
    determinant = a * d * (1 + tuning.RIDGE) - b * b + TINY
    change0 = max((excess0 * d - excess1 * b) / determinant, -penalties[0])
    change1 = max((excess1 - b * change0) / d, -penalties[1])
    change0 = max((excess0 - b * change1) / a, -penalties[0])
    for i in range(count):
        first[i] = change0 * first[i] + change1 * last[i]
    backward(normal, count, first)
    for i in range(count):
        y[i] -= first[i]
    penalties[0] += change0
    penalties[1] += change1
    for burn in range(2):
        scale = tuning.UNIT_PRIMER / max(primer_size(y, burn), 1.0)
        for i in range(3 * burn, 3 * burn + 3):
            y[i] *= scale
