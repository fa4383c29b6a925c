"""Split the open box with the lowest bound, until every bound reaches the target."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...jit import branchless, entry_kernel, kernel, run
from ..scalar import Array, squared
from . import tuning
from .boxes import PER_BURN, UNKNOWNS, expand, least_of, linear_term, weigh, width_of
from .constraints import (
    ANOMALY_TERMS,
    APOAPSIS,
    BURN_TERMS,
    CONSTRAINTS,
    PERIAPSIS,
    TERMS,
    burn_at,
    constant_sizes,
    constraints_of,
)
from .multipliers import Relaxation, bound_of, improve, new_relaxation, relax
from .slabs import MOST_SLABS, Cutter, add_scaled, new_cutter, shrink, store
from .tree import BOXES, LEAVES, OPEN, Tree, box_of, by_levels, new_tree, pop, push, split

# Whether each of a burn's terms involves its anomaly, and each of its components.
_PARTS = [[0, 1, 0, 0, 1, 0, 0, 1, 1], [0, 0, 1, 0, 0, 1, 0, 1, 0], [0, 0, 0, 1, 0, 0, 1, 0, 1]]
_INVOLVES = np.vstack([np.arange(TERMS) >= BURN_TERMS, np.tile(_PARTS, ANOMALY_TERMS)]).astype(float)


class BranchAndBound:
    """A search for transfers that cost less than `cap`, for mu = 1. Bounds are fractions of that.

    The bounds also hold where each constraint is above zero by its entry in `allowances`.
    """

    def __init__(
        self,
        initial: Sequence[float],
        final: Sequence[float],
        low: float,
        high: float,
        cap: float,
        allowances: Array,
    ) -> None:
        self._ends, self._cap = (initial, final), cap
        self._constraints = constraints_of(initial, final, low, high, cap)
        self._errors = tuning.ORBIT_NOISE * constant_sizes(self._constraints)
        self._errors += allowances
        self._tree = new_tree(tuning.MOST_LEAVES + 2 * tuning.MOST_SHRINKS * MOST_SLABS + 1)

    def reaches(self, target: float, leaves: int, limited: bool) -> bool:
        """Go on until every bound reaches a target, or the tree has so many leaves.

        Unless `limited`, the proof makes no use of the limits, which is quicker where they do not matter.
        """
        return run(_branch_and_bound, self._constraints, self._errors, limited, target, self._tree, leaves)

    def lowest_seeds(self) -> Array:
        """Seeds through the middle of the open boxes whose bounds are lowest."""
        box, signs, seeds = np.empty((UNKNOWNS, 2)), np.empty(3), []
        for node in self._tree.heap[: min(self._tree.counts[OPEN], tuning.SEEDS)]:
            box_of(self._tree, node, box, signs)
            (departure, impulse), (arrival, _) = (
                burn_at(elements, self._cap, *unknowns)
                for elements, unknowns in zip(self._ends, box.mean(axis=1).reshape(2, -1), strict=True)
            )
            seeds.append((departure, impulse, arrival))
        return np.array(seeds)

    def by_levels(self) -> tuple[NDArray[np.int64], Array, Array]:
        return by_levels(self._tree)


@entry_kernel(python_seconds=60.0, compile_seconds=10)
def _branch_and_bound(
    constraints: Array, errors: Array, limited: bool, target: float, tree: Tree, leaves: int
) -> bool:
    relaxed, cutter = new_relaxation(errors), new_cutter()
    box, signs, y = np.empty((UNKNOWNS, 2)), np.empty(3), np.empty(CONSTRAINTS)
    while tree.counts[OPEN] and tree.bounds[tree.heap[0]] < target:
        if tree.counts[LEAVES] >= leaves:
            return False
        node = pop(tree)
        axis = tree.next_axes[node]
        box_of(tree, node, box, signs)
        low = split(tree, node, axis, (box[axis, 0] + box[axis, 1]) / 2 if axis < UNKNOWNS else 0.0)
        for child in (low, low + 1):
            box_of(tree, child, box, signs)
            _bound(constraints, limited, target, tree, child, box, signs, y, relaxed, cutter)
    return True


@kernel
def _bound(
    constraints: Array,
    limited: bool,
    target: float,
    tree: Tree,
    node: int,
    box: Array,
    signs: Array,
    y: Array,
    relaxed: Relaxation,
    cutter: Cutter,
) -> None:
    """Bound a new leaf and shrink it, in turn. What cannot be closed goes on the heap."""
    for iteration in range(tuning.MOST_SHRINKS + 1):
        tree.counts[BOXES] += 1
        count, leaf = relax(constraints, box, signs, limited, relaxed), tree.links[node]
        for i in range(count):
            y[i] = tree.multipliers[leaf, relaxed.active[i]]
        bound = improve(relaxed, count, target, y, tree.penalties[leaf])
        store(relaxed, count, y, tree.multipliers[leaf])
        if bound >= target:
            return
        volume = _volume(box)
        if iteration < tuning.MOST_SHRINKS:
            node = shrink(constraints, relaxed, count, y, target, cutter, tree, node, box)
        if node < 0:
            return
        if _volume(box) > tuning.WORTH_REPEATING * volume:
            break
    bound_of(relaxed, count, y)
    axis = _sign_to_split(constraints, signs, relaxed, cutter.terms) if limited else -1
    tree.next_axes[node] = axis if axis >= 0 else _unknown_to_split(constraints, relaxed, box, cutter)
    # The leaf may be in the proof as it is. About the shrunken box's own centre, its bound can be lower.
    noise = store(relaxed, count, y, cutter.multipliers)
    weigh(constraints, cutter.multipliers, cutter.total)
    tree.bounds[node] = -noise
    for burn in range(2):
        tree.bounds[node] += least_of(cutter.total, box, burn, cutter.expansion, cutter.terms)
    push(tree, node)


@branchless
def _volume(box: Array) -> float:
    volume = 1.0
    for unknown in range(UNKNOWNS):
        volume *= width_of(box, unknown)
    return volume


@kernel
def _sign_to_split(constraints: Array, signs: Array, relaxed: Relaxation, terms: Array) -> int:
    """If an apsis may well break its limit, the next sign that says whether the arc passes it. Else -1."""
    rise = signs[0]
    for index, burn in ((PERIAPSIS, int(rise < 0)), (APOAPSIS, int(rise > 0))):
        unknown = 1 + burn if rise else 0
        if signs[unknown] == 0 and expand(constraints, index, 0, relaxed.expansion, terms, 0) > 0:
            return UNKNOWNS + unknown
    return -1


@kernel
def _unknown_to_split(constraints: Array, relaxed: Relaxation, box: Array, cutter: Cutter) -> int:
    """The one whose nonlinear terms weigh most, against the bound and against shrinking."""
    ratio0, ratio1 = _radius_ratio(constraints, box, 0), _radius_ratio(constraints, box, 1)
    if max(ratio0, ratio1) > tuning.WIDEST_RADII:
        return 0 if ratio0 >= ratio1 else PER_BURN
    weights = relaxed.weighted
    weights[:] = 0.0
    for terms, fraction in ((relaxed.values, tuning.BOUND_WEIGHT), (cutter.obstacles, 1.0)):
        for unknown in range(UNKNOWNS):
            terms[linear_term(unknown)] = 0.0
        add_scaled(weights, terms, fraction)
    chosen, heaviest = 0, -1.0
    for unknown in range(UNKNOWNS):
        (burn, part), weight = divmod(unknown, PER_BURN), 0.0
        for n in range(TERMS):
            weight += weights[burn * TERMS + n] * _INVOLVES[part, n]
        if part == 0:
            weight *= min(1.0, _anomaly_width(relaxed, box, cutter.relaxed_box, burn) / tuning.NARROW)
        if weight > heaviest:
            chosen, heaviest = unknown, weight
    return chosen


@kernel
def _anomaly_width(relaxed: Relaxation, box: Array, relaxed_box: Array, burn: int) -> float:
    """The box's width in a burn's position, as angle and as radius, over that in its components."""
    anomaly, index = PER_BURN * burn, 3 * burn  # of the constraint that is the burn's radial component
    radial = linear_term(anomaly + 1)
    term, change = relaxed.terms[index, radial], relaxed.terms[index, radial + BURN_TERMS]
    widest = max(width_of(box, anomaly + 1), width_of(box, anomaly + 2), width_of(box, anomaly + 3))
    parts = widest * term / width_of(relaxed_box, anomaly + 1)
    return float((2 * width_of(box, anomaly) + abs(change / term)) / parts)


@branchless
def _radius_ratio(constraints: Array, box: Array, burn: int) -> float:
    """A burn's greatest radius in a box over its least. Its radial component is x times 1/r."""
    low, high = box[PER_BURN * burn, 0], box[PER_BURN * burn, 1]
    at_apoapsis, per_versine = constraints[3 * burn, burn, 1], constraints[3 * burn, burn, 1 + 2 * BURN_TERMS]
    near, far = squared(max(low, -high, 0.0)), squared(max(-low, high))
    greatest = at_apoapsis + per_versine * 8 * far / squared(1 + far)
    return float(greatest / (at_apoapsis + per_versine * 8 * near / squared(1 + near)))
