"""Walk a certificate's tree, and bound the cost in each of its leaves.

In a leaf, every transfer costs at least cap·Σ multiplier·constraint: the first six constraints are the burns,
whose multipliers are no longer than 1, and each other product is at most zero. For a transfer that passes a
limit by its slack, that product is at most multiplier·allowance.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .problem import CONSTRAINTS, Floats, Problem, allowances_of, coefficients_of

LEAF, UNKNOWNS, SIGNS = -1, 8, 3
# A bound is a sum of products, none of which passes through 500 roundings of 2⁻⁵³. So its error is less than
# this fraction of the same sum with every sign made positive, and the coefficients' own errors fit in too.
ROUNDING = 2.0**-43
# With the inputs below this, nothing overflows, and all underflow together is less than UNDERFLOW.
LARGEST, UNDERFLOW = 2.0**300, 2.0**-300
_AT_ONCE = 2048  # leaves, so that their arrays stay in the cache
# The terms that are never negative: each of 1, v and v² times each of 1, ξ², η² and ζ².
_EVEN = np.outer([1.0, 0, 1, 0, 1], [1, 0, 0, 0, 1, 1, 1, 0, 0]).ravel()


class ProofError(ValueError):
    """A certificate does not prove what it claims."""


class Tree(NamedTuple):
    """Breadth first: each node's axis or LEAF, each split's cut, and each leaf's multipliers."""

    axes: NDArray[np.int64]
    cuts: Floats
    multipliers: Floats


class Bounds(NamedTuple):
    """No transfer of at most two burns costs less, if it keeps to the limits exactly, or to their slack."""

    at_exact_limits: float
    with_slack: float


def proved_bounds(problem: Problem, tree: Tree) -> Bounds:
    """Raises ProofError if the problem is none, or if the tree or its multipliers break a rule."""
    # A transfer outside the root box has a burn above the cap.
    least = leaf_bounds(problem, tree).min(axis=1).clip(0, 1)
    return Bounds(*(math.nextafter(fraction * problem.cap, 0) for fraction in least.tolist()))


def leaf_bounds(problem: Problem, tree: Tree) -> Floats:
    """Each leaf's bound over the cap: a row for the exact limits, and one for their slack."""
    orbits = problem.initial, problem.final
    _require(all(math.isfinite(x) for orbit in orbits for x in orbit), "an element is not finite")
    _require(all(a > 0 and 0 <= e < 1 for a, e, *_ in orbits), "an orbit is not an ellipse")
    _require(0 < problem.mu < math.inf and 0 <= problem.cap < math.inf, "mu or the cap is out of range")
    _require(0 <= problem.min_radius < math.inf and problem.max_radius > 0, "a limit is out of range")
    # A cap of zero proves zero, but its tree is held to the same rules.
    values, sizes = coefficients_of(problem._replace(cap=problem.cap or 1.0))
    allowances = allowances_of(problem) * (1 + ROUNDING)
    for numbers in (sizes, allowances, np.abs(tree.multipliers)):
        _require(numbers.max(initial=0) < LARGEST, "a number is too large")
    found = []
    for boxes, signs, multipliers in _leaves(tree):
        _check_multipliers(multipliers, signs)
        ends = np.ascontiguousarray(boxes.T)
        bounds = sum(
            _bounds(values[:, n], sizes[:, n], multipliers, ends[:, 4 * n : 4 * n + 4]) for n in (0, 1)
        )
        found.append(np.array([bounds, bounds - multipliers @ allowances]))
    return np.array(np.hstack(found) - UNDERFLOW)


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise ProofError(fault)


def _leaves(tree: Tree) -> Iterator[tuple[Floats, Floats, Floats]]:
    """Each leaf's box [unknown, end], signs and multipliers. A split's two children cover it."""
    _require(((tree.axes >= LEAF) & (tree.axes < UNKNOWNS + SIGNS)).all(), "a node has no such axis")
    _require((np.abs(tree.cuts) <= 1).all(), "a cut is outside the root box")
    splits = np.count_nonzero(tree.axes != LEAF)
    _require(len(tree.axes) == 2 * splits + 1 and len(tree.cuts) == splits, "the tree is not whole")
    _require(
        tree.multipliers.shape == (splits + 1, CONSTRAINTS), "a leaf has no multipliers, or the wrong number"
    )
    # A sign is one more axis, from -1 to 1, that is only ever cut at 0.
    _require((tree.cuts[tree.axes[tree.axes != LEAF] >= UNKNOWNS] == 0).all(), "a sign is not cut at 0")
    level, found = np.tile([-1.0, 1.0], (1, UNKNOWNS + SIGNS, 1)), []
    node = cut = leaf = 0
    while len(level):
        axes, node = tree.axes[node : node + len(level)], node + len(level)
        found.append(level[axes == LEAF])
        level, axes = np.repeat(level[axes != LEAF], 2, axis=0), axes[axes != LEAF]
        cuts, cut, low = tree.cuts[cut : cut + len(axes)], cut + len(axes), 2 * np.arange(len(axes))
        _require(
            ((level[low, axes, 0] <= cuts) & (cuts <= level[low, axes, 1])).all(), "a cut misses its box"
        )
        level[low, axes, 1] = level[low + 1, axes, 0] = cuts
        if node - cut - leaf >= _AT_ONCE or not len(level):
            ready, found = np.concatenate(found), []
            for boxes in np.array_split(ready, 1 + len(ready) // (2 * _AT_ONCE)) if len(ready) else ():
                signs = boxes[:, UNKNOWNS:].sum(axis=2)
                yield boxes[:, :UNKNOWNS], signs, tree.multipliers[leaf : leaf + len(boxes)]
                leaf += len(boxes)
    _require(node == len(tree.axes), "the tree is not whole")


def _check_multipliers(multipliers: Floats, signs: Floats) -> None:
    primers = multipliers[:, :6].reshape(-1, 3)
    _require(((primers**2).sum(axis=1) <= 1 - ROUNDING).all(), "a burn's multipliers are too long")
    _require((multipliers[:, 14:19] >= 0).all(), "a limit has a negative multiplier")
    of_signs = multipliers[:, 19:22]
    _require(((of_signs == 0) | (np.sign(of_signs) == -signs)).all(), "a sign is used that is not assumed")
    rise, radial0, radial1 = signs.T
    passes_periapsis = ((rise > 0) & (radial0 < 0)) | ((rise < 0) & (radial1 > 0))
    passes_apoapsis = ((rise > 0) & (radial1 < 0)) | ((rise < 0) & (radial0 > 0))
    for column, passes in zip(multipliers[:, 22:].T, (passes_periapsis, passes_apoapsis), strict=True):
        _require(
            ((column == 0) | ((column > 0) & passes)).all(), "an apsis is limited that may not be passed"
        )


def _bounds(values: Floats, sizes: Floats, multipliers: Floats, box: Floats) -> Floats:
    """For each leaf, a lower bound on one burn's part of the sum. `box` is [end, unknown, leaf]."""
    low, high = box
    centre = (low + high) / 2
    radius = np.maximum(high - centre, centre - low) * (1 + ROUNDING)
    # θ = 4·atan(w), so it is within `angle` of the centre's θ, whose sine and versine are rational in w.
    w, nearest = centre[0], np.maximum(np.maximum(low[0], -high[0]), 0)
    angle = 4 * radius[0] / (1 + nearest**2) * (1 + ROUNDING)
    sine, versine = np.minimum(angle, 1), np.minimum(angle**2 / 2, 2)
    anomaly_ranges = np.array([np.ones_like(w), sine, versine, sine * versine, versine**2])

    # First about the centre of the burn's components, and then about that of its anomaly.
    f, (x, y, z) = _weighted(values, multipliers), centre[1:]
    f1, fx, fy, fz, fxx, fyy, fzz, fxy, fxz = f.swapaxes(0, 1)
    f1 += x * (fx + fxx * x + fxy * y + fxz * z) + y * (fy + fyy * y) + z * (fz + fzz * z)
    fx += fxx * (2 * x) + fxy * y + fxz * z
    fy += fyy * (2 * y) + fxy * x
    fz += fzz * (2 * z) + fxz * x
    terms = np.einsum("ijn,jkn->ikn", _shift(w, -1.0) * anomaly_ranges[:, None], f) * _monomials(*radius[1:])
    # An odd term lies between minus and plus its value t, and an even one is at least (t - |t|)/2.
    terms = terms.reshape(len(_EVEN), -1)
    least = terms[0] + _EVEN[1:] / 2 @ terms[1:] - (1 - _EVEN[1:] / 2) @ np.abs(terms[1:])

    # The same sum with every sign made positive, which needs no expansion in the components.
    by_anomaly = np.einsum("ijn,in->jn", _shift(np.abs(w), 1.0), anomaly_ranges)
    largest = _monomials(*np.abs(centre[1:]) + radius[1:])
    size = np.einsum("jkn,kn->jn", _weighted(sizes, np.abs(multipliers)), largest) * by_anomaly
    return np.array(least - ROUNDING * size.sum(axis=0))


def _weighted(table: Floats, multipliers: Floats) -> Floats:
    """The weighted sum's coefficients, as [term of the anomaly, term of the components, leaf]."""
    return (table.reshape(CONSTRAINTS, -1).T @ multipliers.T).reshape(5, 9, -1)


def _monomials(x: Floats, y: Floats, z: Floats) -> Floats:
    return np.array([np.ones_like(x), x, y, z, x * x, y * y, z * z, x * y, x * z])


def _shift(w: Floats, minus: float) -> Floats:
    """What turns coefficients of (1, s, v, sv, v²) in θ into those in δ, which counts from θ = 4·atan(w).

    With s and v at the centre, sin θ = s + c·sin δ - s·vers δ and vers θ = v + s·sin δ + c·vers δ. With
    `minus` = 1, every subtraction adds.
    """
    per_square = 1 / (1 + w**2) ** 2
    s, v = 4 * w * (1 + minus * w**2) * per_square, 8 * w**2 * per_square
    c, zero = 1 + minus * v, np.zeros_like(w)
    mixed, double = s * s + c * v, c * c + minus * s * s
    return np.array(
        [
            [zero + 1, s, v, s * v, v * v],
            [zero, c, s, mixed, 2 * s * v],
            [zero, minus * s, c, s * (3 * c + minus * v), 2 * mixed],
            [zero, zero, zero, double, 2 * s * c],
            [zero, zero, zero, minus * 2 * s * c, double],
        ]
    )
