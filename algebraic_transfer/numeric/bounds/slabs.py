"""Shrink a box by cutting off slabs, each of which is ruled out by multipliers of its own."""

from typing import NamedTuple

import numpy as np

from ...jit import branchless, kernel, summing_kernel
from ..quadratic import backward, factor, forward
from ..scalar import TINY, Array, squared
from . import tuning
from .boxes import PER_BURN, UNKNOWNS, least_of, linear_term, new_expansion, weigh, width_of
from .constraints import BURN_CONSTRAINTS, CONSTRAINTS, TERMS
from .multipliers import COLUMNS, Relaxation, bound_of, fill_normal, largest_primer, primer_size
from .tree import Tree, split

MOST_SLABS = 3 * UNKNOWNS  # that one call cuts off


class Cutter(NamedTuple):
    """Scratch memory."""

    relaxed_box: Array
    y: Array
    multipliers: Array
    total: Array
    expansion: Array
    terms: Array
    obstacles: Array  # how far each term stands in the way of shrinking


@kernel
def new_cutter() -> Cutter:
    arrays = np.empty((UNKNOWNS, 2)), np.empty(CONSTRAINTS), np.empty(CONSTRAINTS), np.empty((1, 2, TERMS))
    return Cutter(*arrays, new_expansion(), np.empty((1, COLUMNS)), np.empty(COLUMNS))


@kernel
def shrink(
    constraints: Array,
    relaxed: Relaxation,
    count: int,
    best: Array,
    target: float,
    cutter: Cutter,
    tree: Tree,
    node: int,
    box: Array,
) -> int:
    """Cut slabs off a leaf and its `box`. Returns the leaf that is left, or -1 if nothing is."""
    y, normal = cutter.y, relaxed.normal
    for unknown in range(UNKNOWNS):
        cutter.relaxed_box[unknown, 0], cutter.relaxed_box[unknown, 1] = box[unknown, 0], box[unknown, 1]
    cutter.obstacles[:] = 0.0
    # An unknown whose term is large under the best multipliers cannot be far from the end that it favours.
    bound = bound_of(relaxed, count, best)
    for unknown in range(UNKNOWNS):
        derivative = relaxed.values[linear_term(unknown)]
        if node >= 0 and _is_promising(target, bound, derivative):
            node = _cut(
                constraints, relaxed, count, best, target, bound, derivative, unknown, cutter, tree, node, box
            )

    # A burn costs more the farther it strays, which shows once its primer is turned to follow it.
    for unknown in range(UNKNOWNS):
        for end in range(2 if unknown % PER_BURN else 0):
            _turn_primer(relaxed, count, best, unknown, end, y)
            bound = bound_of(relaxed, count, y)
            derivative = relaxed.values[linear_term(unknown)]
            if node >= 0 and _is_promising(target, bound, derivative):
                node = _cut(
                    constraints,
                    relaxed,
                    count,
                    y,
                    target,
                    bound,
                    derivative,
                    unknown,
                    cutter,
                    tree,
                    node,
                    box,
                )

    # Least squares gives the multipliers that come nearest to leaving one unknown alone.
    relaxed.values[:] = 1.0
    fill_normal(relaxed, count, relaxed.values)
    for i in range(count):
        normal[i, i] += (
            tuning.PRIMER_WEIGHT if i < BURN_CONSTRAINTS else squared(relaxed.slacks[i] + relaxed.noise[i])
        )
    if not factor(normal, count, 0):
        return node
    for unknown in range(UNKNOWNS):
        alone = relaxed.vectors[0]
        for i in range(count):
            alone[i] = relaxed.terms[i, linear_term(unknown)]
        forward(normal, count, alone)
        backward(normal, count, alone)
        scale = tuning.UNIT_PRIMER / max(largest_primer(alone), tuning.SMALLEST_PRIMER)
        for sign in (scale, -scale):
            for i in range(count):
                y[i] = sign * alone[i]
            bound = bound_of(relaxed, count, y)
            derivative = relaxed.values[linear_term(unknown)]
            if node >= 0 and _is_promising(target, bound, derivative):
                node = _cut(
                    constraints,
                    relaxed,
                    count,
                    y,
                    target,
                    bound,
                    derivative,
                    unknown,
                    cutter,
                    tree,
                    node,
                    box,
                )
        add_scaled(cutter.obstacles, relaxed.values, 1.0)
    return node


@kernel
def _turn_primer(relaxed: Relaxation, count: int, best: Array, unknown: int, end: int, y: Array) -> None:
    """The best multipliers, but with a primer along a burn that is part of the way to one end of the box."""
    burn, part = divmod(unknown, PER_BURN)
    for i in range(count):
        y[i] = best[i]
    for index in range(3 * burn, 3 * burn + 3):
        y[index] = relaxed.middles[index]
    index = 3 * burn + part - 1
    y[index] += (2 * end - 1) * tuning.PRIMER_TURN * relaxed.terms[index, linear_term(unknown)]
    scale = tuning.UNIT_PRIMER / (primer_size(y, burn) + TINY)
    for index in range(3 * burn, 3 * burn + 3):
        y[index] *= scale


@kernel
def _cut(
    constraints: Array,
    relaxed: Relaxation,
    count: int,
    y: Array,
    target: float,
    bound: float,
    derivative: float,
    unknown: int,
    cutter: Cutter,
    tree: Tree,
    node: int,
    box: Array,
) -> int:
    """Cut off the end of an unknown's range at which y, with this bound and derivative, closes it."""
    outer, widest = int(derivative > 0), 0.0
    for other in range(UNKNOWNS):
        widest = max(widest, width_of(box, other))
    if width_of(box, unknown) < tuning.FINEST * squared(widest):
        return node
    near, far = box[unknown, 1 - outer], box[unknown, outer]
    start = cutter.relaxed_box[unknown, 1 - outer]
    rate = 2 * abs(derivative) / (cutter.relaxed_box[unknown, outer] - start)
    cut = start + (target - bound) / rate
    if not (far - cut) / (far - near) > tuning.PROMISING_SLAB:
        return node

    multipliers, burn = cutter.multipliers, unknown // PER_BURN
    needed = target + store(relaxed, count, y, multipliers)
    weigh(constraints, multipliers, cutter.total)
    needed -= least_of(cutter.total, box, 1 - burn, cutter.expansion, cutter.terms)
    proved = far
    for _ in range(tuning.SLAB_TRIES):
        cut = near if (cut - near) / (far - near) < tuning.SLIVER else cut
        box[unknown, 1 - outer] = cut
        spare = least_of(cutter.total, box, burn, cutter.expansion, cutter.terms) - needed
        if spare >= 0 and abs(far - cut) > abs(far - proved):
            proved = cut
        cut -= spare / rate - tuning.SLAB_MARGIN * (far - near)
        if proved == near or not (proved - cut) / (far - near) > tuning.SLAB_MARGIN:
            break
    box[unknown, 1 - outer] = near
    if not (far - proved) / (far - near) > tuning.THINNEST_SLAB:
        return node

    slab, rest = node, -1
    if proved != near:
        low = split(tree, node, unknown, proved)
        slab, rest, box[unknown, outer] = low + outer, low + 1 - outer, proved
    for index in range(CONSTRAINTS):
        tree.multipliers[tree.links[slab], index] = multipliers[index]
    return rest


@kernel
def store(relaxed: Relaxation, count: int, y: Array, multipliers: Array) -> float:
    """Spread the active constraints' multipliers over all of them. Returns the rounding that they bring."""
    multipliers[:], noise = 0.0, 0.0
    for i in range(count):
        multipliers[relaxed.active[i]] = y[i]
        noise += abs(y[i]) * relaxed.noise[i]
    return noise


@branchless
def _is_promising(target: float, bound: float, derivative: float) -> bool:
    return target - bound < 2 * abs(derivative) * (1 - tuning.PROMISING_SLAB)


@summing_kernel
def add_scaled(weights: Array, terms: Array, fraction: float) -> None:
    """Add the terms' sizes, scaled so that they sum to `fraction`."""
    total = TINY
    for n in range(COLUMNS):
        total += abs(terms[n])
    scale = fraction / total
    for n in range(COLUMNS):
        weights[n] += scale * abs(terms[n])
