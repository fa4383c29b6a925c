"""Round a proof's multipliers to as few decimals as still prove its bound, which makes its file small."""

import numpy as np

from .checker.problem import Problem
from .checker.proof import ROUNDING, Tree, leaf_bounds

# Tried in turn. Most leaves have room for one of the first few, and a leaf that takes none keeps every digit.
_DECIMALS = 1, 2, 3, 4, 6, 9
# A rounded leaf has to clear the bound by this fraction, since another machine may sum in another order.
_MARGIN = 1e-9


def shortened(problem: Problem, tree: Tree, lower: float) -> Tree:
    """The same boxes, with multipliers that prove at least `lower` wherever the given ones do."""
    needed = lower / problem.cap * (1 + _MARGIN) if problem.cap else 0.0
    multipliers, waiting = tree.multipliers.copy(), np.ones(len(tree.multipliers), bool)
    for decimals in _DECIMALS:
        rounded, scale = tree.multipliers.round(decimals), 10.0**decimals
        # Where rounding makes a burn's three multipliers too long, they are cut off instead.
        primers, given = (part[:, :6].reshape(-1, 3) for part in (rounded, tree.multipliers))
        too_long = (primers**2).sum(axis=1, keepdims=True) > 1 - 2 * ROUNDING
        primers = np.where(too_long, np.trunc(given * scale) / scale, primers)
        rounded[:, :6] = primers.reshape(-1, 6)
        enough = waiting & (leaf_bounds(problem, tree._replace(multipliers=rounded))[1] >= needed)
        multipliers[enough], waiting = rounded[enough], waiting & ~enough
    return tree._replace(multipliers=multipliers)
