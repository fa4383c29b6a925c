"""Many problems at once: the roots of a derived polynomial as candidates, and the choice among them.

Candidates run along the last axis. A root that squaring brought in does no harm, since each candidate is a
manoeuvre that can be flown and is evaluated as one.
"""

import math
from collections.abc import Sequence

import numpy as np

from .roots import real_roots_batch
from .scalar import Array, Values

# A later candidate must save this fraction of the cost, so that rounding never adds a burn.
TIE = 2e-15


def side_by_side(*candidates: Values) -> Array:
    """Join arrays along their last axis, and broadcast the others."""
    shape = np.broadcast_shapes(*(np.shape(x)[:-1] for x in candidates))
    joined = np.empty((*shape, sum(np.shape(x)[-1] if np.ndim(x) else 1 for x in candidates)))
    start = 0
    for values in candidates:
        stop = start + (np.shape(values)[-1] if np.ndim(values) else 1)
        joined[..., start:stop], start = values, stop
    return joined


def column(values: Values) -> Values:
    """One value for each problem, shaped to meet its candidates."""
    return np.asarray(values)[..., None]


def roots_of(coefficients: Sequence[Values], low: float, high: float = math.inf) -> Array:
    """Each polynomial's roots in [low, high], with NaN in unused places. A zero polynomial gets none."""
    rows = np.empty((*np.broadcast(*coefficients).shape, len(coefficients)))
    for power, values in enumerate(coefficients):
        rows[..., power] = values
    rows[..., -1] += ~rows.any(axis=-1)
    roots, counts = real_roots_batch(rows, low, high)
    return roots[..., : counts.max(initial=0)]


def cheapest(costs: Array, *choices: Array) -> list[Values]:
    """The least cost and the choices that go with it. NaN never wins, and the first of equals does."""
    least = np.fmin.reduce(costs, axis=-1, keepdims=True)
    first = (costs <= least * (1 + TIE)).argmax(axis=-1)
    index = (*np.indices(first.shape, sparse=True), first)
    return [values[index] for values in (costs, *choices)]
