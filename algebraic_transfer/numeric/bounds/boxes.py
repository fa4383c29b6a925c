"""The least value of a constraint's polynomial, or of a weighted sum of them, over a box.

A box has a low and a high end for each of eight unknowns: for each burn in turn, tan(θ/4) and its three
components. About a box's centre a polynomial is a sum of terms, and each term is bounded as if it were
independent.
"""

import numpy as np

from ...generated.bounds import about_anomaly, about_burn
from ...jit import branchless, inline_kernel, kernel, summing_kernel
from ..scalar import Array, squared
from .constraints import ANOMALY_TERMS, BURN_TERMS, CONSTRAINTS, TERMS

UNKNOWNS, PER_BURN = 8, 4
# An expansion has a burn's centre (sine, versine, x, y, z), then half of each term's range, and then
# the size that each term of a constraint can have in the box.
_RANGES, _SIZES = 5, 5 + TERMS
# The terms that are never negative.
_EVEN = np.outer([1.0, 0, 1, 0, 1], [1, 0, 0, 0, 1, 1, 1, 0, 0]).ravel()


@kernel
def new_expansion() -> Array:
    return np.empty((2, _SIZES + TERMS))


@inline_kernel
def linear_term(unknown: int) -> int:
    """Among both burns' terms, the one that is this unknown alone."""
    burn, part = divmod(unknown, PER_BURN)
    return burn * TERMS + (part if part else BURN_TERMS)


@branchless
def centre_on(box: Array, burn: int, expansion: Array) -> None:
    n = PER_BURN * burn
    low, high = box[n, 0], box[n, 1]
    w, nearest = (low + high) / 2, max(low, -high, 0.0)
    angle = 2 * (high - low) / (1 + nearest * nearest)
    sine, versine = min(angle, 1.0), min(angle * angle / 2, 2.0)
    square = squared(1 + w * w)
    expansion[burn, 0], expansion[burn, 1] = 4 * w * (1 - w * w) / square, 8 * w * w / square
    for part in range(1, PER_BURN):
        expansion[burn, 1 + part] = (box[n + part, 0] + box[n + part, 1]) / 2
    x, y, z = width_of(box, n + 1) / 2, width_of(box, n + 2) / 2, width_of(box, n + 3) / 2
    for a, anomaly in enumerate((1.0, sine, versine, sine * versine, versine * versine)):
        for b, size in enumerate((1.0, x, y, z, x * x, y * y, z * z, x * y, x * z)):
            expansion[burn, _RANGES + a * BURN_TERMS + b] = (
                anomaly * size * (1 - _EVEN[a * BURN_TERMS + b] / 2)
            )


@branchless
def size_terms(box: Array, burn: int, expansion: Array) -> None:
    """Add to an expansion what `size_of` needs."""
    n = PER_BURN * burn
    w = max(-box[n, 0], box[n, 1])
    x, y, z = (
        max(-box[n + 1, 0], box[n + 1, 1]),
        max(-box[n + 2, 0], box[n + 2, 1]),
        max(-box[n + 3, 0], box[n + 3, 1]),
    )
    sine, versine = min(4 * w, 2.0), min(8 * w * w, 2.0)
    for a, anomaly in enumerate((1.0, sine, versine, sine * versine, versine * versine)):
        for b, size in enumerate((1.0, x, y, z, x * x, y * y, z * z, x * y, x * z)):
            expansion[burn, _SIZES + a * BURN_TERMS + b] = anomaly * size
    expansion[burn, _SIZES] = 0.0


@summing_kernel
def size_of(constraints: Array, index: int, expansion: Array) -> float:
    """Roughly, the sum of the sizes of a constraint's terms, to which its rounding is proportional."""
    size = abs(constraints[index, 0, 0] + constraints[index, 1, 0])
    for burn in range(2):
        for n in range(TERMS):
            size += abs(constraints[index, burn, n]) * expansion[burn, _SIZES + n]
    return float(size)


@branchless
def width_of(box: Array, unknown: int) -> float:
    return float(box[unknown, 1] - box[unknown, 0])


@summing_kernel
def expand(constraints: Array, index: int, burn: int, expansion: Array, terms: Array, into: int) -> float:
    """One burn's part of a constraint: its middle value plus Σ terms[into, n]·t[n], each t in [-1, 1]."""
    sine, versine = expansion[burn, 0], expansion[burn, 1]
    x, y, z, start = expansion[burn, 2], expansion[burn, 3], expansion[burn, 4], burn * TERMS
    for a in range(ANOMALY_TERMS):
        n = a * BURN_TERMS
        shifted = about_burn(
            constraints[index, burn, n], constraints[index, burn, n + 1], constraints[index, burn, n + 2],
            constraints[index, burn, n + 3], constraints[index, burn, n + 4], constraints[index, burn, n + 5],
            constraints[index, burn, n + 6], constraints[index, burn, n + 7], constraints[index, burn, n + 8],
            x, y, z,
        )  # fmt: skip
        for b in range(BURN_TERMS):
            terms[into, start + n + b] = shifted[b]
    for n in range(start, start + BURN_TERMS):
        turned = about_anomaly(
            terms[into, n], terms[into, n + BURN_TERMS], terms[into, n + 2 * BURN_TERMS],
            terms[into, n + 3 * BURN_TERMS], terms[into, n + 4 * BURN_TERMS], sine, versine,
        )  # fmt: skip
        for a in range(ANOMALY_TERMS):
            terms[into, n + a * BURN_TERMS] = turned[a]
    middle, terms[into, start] = terms[into, start], 0.0
    own = terms[into, start:]
    for n in range(TERMS):
        own[n] *= expansion[burn, _RANGES + n]
        middle += _EVEN[n] * own[n]
    return float(middle)


@kernel
def weigh(constraints: Array, multipliers: Array, total: Array) -> None:
    """Write the weighted sum of the constraints into `total`."""
    total[:] = 0.0
    for index in range(CONSTRAINTS):
        if multipliers[index] != 0:
            for burn in range(2):
                for n in range(TERMS):
                    total[0, burn, n] += multipliers[index] * constraints[index, burn, n]


@summing_kernel
def least_of(total: Array, box: Array, burn: int, expansion: Array, terms: Array) -> float:
    """A lower bound on one burn's part of a weighted sum. The last two arrays are scratch memory."""
    centre_on(box, burn, expansion)
    least = expand(total, 0, burn, expansion, terms, 0)
    own = terms[0, burn * TERMS :]
    for n in range(TERMS):
        least -= abs(own[n])
    return least
