"""The real roots of a polynomial: the one root-finder that every solver uses.

The roots of each derivative cut the line into pieces on which the polynomial is monotonic, so no root
can hide in a cluster. Each piece with a sign change is solved by a bracketed Newton iteration. Where
rounding could decide a sign, the polynomial is evaluated again in twice the precision.

Coefficients run from the highest power down, as in numpy.roots. Each distinct root is returned once, in
ascending order. A turning point that misses zero by less than the rounding of the coefficients counts
as a double root.
"""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..jit import entry_kernel, inline_kernel, kernel, run_many
from .compensated import SPLITTER, two_product, two_sum
from .scalar import Array, sqrt

_EPSILON = 2.0**-53
# Just within the range of floats.
_HUGE, _TINY = 1.7e308, 1e-300
# Coefficients this large, or as small as its inverse, are brought nearer to 1 by an exact factor.
_FAR_FROM_ONE, _RESCALE = 1e150, 2.0**400
# From this degree each derivative is also divided by a power of two, which keeps the factorials in range.
_HIGH_DEGREE, _SHRINK = 24, 1 / 64
# If a root's condition number is below this, one Newton step in plain floats settles it.
_WELL_CONDITIONED = 16
# A step that is not below this fraction of the last gives way to bisection, which ends well within this
# count.
_CONVERGING, _MOST_STEPS = 0.7, 300
# Ends within this ratio are bisected plainly. So is a bracket from zero to a size between the next and this.
_SIMILAR, _SMALL = 1024, 1e-6


def real_roots(coefficients: ArrayLike, low: float = -math.inf, high: float = math.inf) -> Array:
    """The distinct real roots in [low, high].

    >>> real_roots([1, -1, -1, 1]).tolist()  # (x + 1)(x - 1)²
    [-1.0, 1.0]
    """
    if np.ndim(coefficients) != 1:
        raise InputError("real_roots takes one row of coefficients; use real_roots_batch for several")
    roots, count = real_roots_batch(coefficients, low, high)
    return roots[: int(count)]


def real_roots_batch(
    coefficients: ArrayLike, low: float = -math.inf, high: float = math.inf
) -> tuple[Array, NDArray[np.int64]]:
    """For coefficients (..., n + 1), the roots (..., n) and their counts (...). NaN fills unused places."""
    given = np.asarray(coefficients, dtype=float)
    if given.ndim == 0 or given.shape[-1] == 0:
        raise InputError("a polynomial needs a row of at least one coefficient")
    if not low <= high:
        raise InputError(f"low = {low} must not be above high = {high}")
    rows = np.require(given.reshape(-1, given.shape[-1]), requirements=["C", "W"])
    roots = np.full((len(rows), rows.shape[1] - 1), np.nan)
    counts = np.empty(len(rows), dtype=np.int64)
    bad = run_many(len(rows), _root_finder, rows, float(low), float(high), roots, counts)
    if bad >= 0:
        cause = "not all finite" if rows[bad].any() else "all zero, so every number is a root"
        raise InputError(f"the coefficients in row {bad}, {rows[bad].tolist()}, are {cause}")
    return roots.reshape(*given.shape[:-1], roots.shape[1]), counts.reshape(given.shape[:-1])


@entry_kernel(python_seconds=0.001, compile_seconds=1.5)
def _root_finder(rows: Array, low: float, high: float, roots: Array, counts: NDArray[np.int64]) -> int:
    """Solve every row. Returns the first row that cannot be solved, or -1."""
    work = workspace(rows.shape[1] - 1)
    for row in range(len(rows)):
        counts[row] = find_roots(rows[row], low, high, roots[row], work)
        if counts[row] < 0:
            return row
    return -1


@kernel
def workspace(degree: int) -> Array:
    """Scratch memory for `find_roots`, good for any number of calls up to this degree."""
    return np.empty((2 * degree + 3, degree + 2))


@kernel
def find_roots(coefficients: Array, low: float, high: float, roots: Array, work: Array) -> int:
    """Write the roots in [low, high] to `roots` and count them; -1 for a zero or non-finite polynomial."""
    first, last, largest = -1, -1, 0.0
    for j in range(len(coefficients)):
        size = abs(coefficients[j])
        if not size < math.inf:
            return -1
        if size > 0:
            first, last, largest = (j if first < 0 else first), j, max(largest, size)
    if first < 0:
        return -1

    degree = last - first
    _tabulate_derivatives(coefficients, first, degree, largest, work)
    bound = _root_bound(work, degree)
    start, stop = max(low, -bound), min(high, bound)
    count = 0
    if start <= stop:
        for level in range(1, degree + 1):
            count = _roots_between_extrema(work, level, start, stop, roots, count, level == degree)

    if last < len(coefficients) - 1 and low <= 0 <= high:
        index = count
        while index > 0 and roots[index - 1] > 0:
            roots[index] = roots[index - 1]
            index -= 1
        roots[index] = 0.0
        count += 1
    for index in range(count, len(roots)):
        roots[index] = np.nan
    return count


@inline_kernel
def _tabulate_derivatives(coefficients: Array, first: int, degree: int, largest: float, work: Array) -> None:
    """Row 2n gets the derivative of degree n, and row 2n + 1 what rounding took from it."""
    scale = 1 / _RESCALE if largest > _FAR_FROM_ONE else _RESCALE if largest < 1 / _FAR_FROM_ONE else 1.0
    for j in range(degree + 1):
        work[2 * degree, j] = coefficients[first + j] * scale
        work[2 * degree + 1, j] = 0.0
    for level in range(degree, 1, -1):
        shrink = 1.0 if level < _HIGH_DEGREE else _SHRINK
        for j in range(level):
            power = (level - j) * shrink
            product, error = two_product(work[2 * level, j], power)
            work[2 * level - 2, j] = product
            work[2 * level - 1, j] = error + work[2 * level + 1, j] * power


@inline_kernel
def _root_bound(work: Array, degree: int) -> float:
    """Fujiwara's bound, raised to a power of two."""
    half = 1.0
    while half < _HUGE / 4:
        allowed, holds = abs(work[2 * degree, 0]), True
        for j in range(1, degree + 1):
            allowed *= half
            holds = holds and abs(work[2 * degree, j]) < allowed
        if holds:
            return 2 * half
        half *= 2
    return _HUGE


@inline_kernel
def _roots_between_extrema(
    work: Array, degree: int, start: float, stop: float, roots: Array, turns: int, final: bool
) -> int:
    """Replace the derivative's roots, which are the first `turns` of `roots`, by this polynomial's."""
    spare = len(work) - 1
    for j in range(turns):
        work[spare, j] = roots[j]
    work[spare, turns] = stop

    count, left = 0, start
    left_value, _ = _signed_value(work, degree, left)
    if left_value == 0:
        roots[0], count = left, 1
    grazing = False
    for j in range(turns + 1):
        right = work[spare, j]
        if right <= left:
            continue
        right_value, magnitude = _signed_value(work, degree, right)
        crosses = left_value < 0 < right_value or right_value < 0 < left_value
        if count < degree:
            if crosses:
                roots[count] = _bracketed_root(work, degree, left, right, left_value, right_value)
                count += 1
            elif right_value == 0:
                roots[count] = right
                count += 1
            elif grazing and abs(left_value) <= abs(right_value):
                roots[count] = left
                count += 1
        grazing = (
            final
            and not crosses
            and 0 < abs(right_value) <= min(abs(left_value), 4 * _EPSILON * magnitude)
            and magnitude < math.inf
        )
        left, left_value = right, right_value
    return count


@inline_kernel
def _signed_value(work: Array, degree: int, x: float) -> tuple[float, float]:
    """The value with a sign that can be trusted, or zero; and the sum of the terms' sizes."""
    value, magnitude = work[2 * degree, 0], abs(work[2 * degree, 0])
    for j in range(1, degree + 1):
        value = value * x + work[2 * degree, j]
        magnitude = magnitude * abs(x) + abs(work[2 * degree, j])
    noise = 2 * (degree + 1) * _EPSILON
    if abs(value) <= noise * magnitude < _HUGE * noise / SPLITTER:
        value = _compensated_value(work, degree, x)
        if abs(value) <= noise * noise * magnitude:
            value = 0.0
    return value, magnitude


@inline_kernel
def _bracketed_root(
    work: Array, degree: int, left: float, right: float, left_value: float, right_value: float
) -> float:
    """The one root of a monotonic piece, by Laguerre's iteration with bisection behind it."""
    rising = left_value < right_value
    x, last_step = _middle(left, right), math.inf
    for _ in range(_MOST_STEPS):
        value, derivative, curvature, magnitude = work[2 * degree, 0], 0.0, 0.0, abs(work[2 * degree, 0])
        for j in range(1, degree + 1):
            curvature = curvature * x + derivative
            derivative = derivative * x + value
            value = value * x + work[2 * degree, j]
            magnitude = magnitude * abs(x) + abs(work[2 * degree, j])
        if abs(value) <= 2 * (degree + 1) * _EPSILON * magnitude < _HUGE * _EPSILON / SPLITTER:
            if magnitude <= _WELL_CONDITIONED * abs(derivative * x):
                return min(max(x - value / derivative, left), right)
            value = _compensated_value(work, degree, x)
        if value == 0:
            return x
        if (value < 0) == rising:
            left = x
        else:
            right = x
        newton = value / derivative
        spread = (degree - 1) * (degree - 1 - 2 * degree * newton * (curvature / derivative))
        step = degree * newton / (1 + sqrt(spread)) if spread > 0 else newton
        if abs(newton) <= 2 * _EPSILON * abs(x) and abs(derivative) < math.inf:
            return min(max(x - newton, left), right)
        following = x - step
        if not (left < following < right and abs(step) < _CONVERGING * last_step):
            following = _middle(left, right)
            if not left < following < right:
                return x
        x, last_step = following, abs(following - x)
    return x


@inline_kernel
def _middle(left: float, right: float) -> float:
    """Bisect by exponent when the ends differ in size by far."""
    near, far = min(abs(left), abs(right)), max(abs(left), abs(right))
    if far <= _SIMILAR * near or (near == 0 and _SMALL < far <= _SIMILAR):
        return left / 2 + right / 2
    if left < 0 < right:
        return 0.0
    size = sqrt(far) * sqrt(near if near > 0 else 1.0 if far > 1 else _TINY)
    return size if right > 0 else -size


@kernel
def _compensated_value(work: Array, degree: int, x: float) -> float:
    """Horner's rule with its rounding errors summed beside it."""
    value, error = work[2 * degree, 0], work[2 * degree + 1, 0]
    for j in range(1, degree + 1):
        product, product_error = two_product(value, x)
        value, sum_error = two_sum(product, work[2 * degree, j])
        error = error * x + (product_error + sum_error + work[2 * degree + 1, j])
    return float(value + error if abs(error) < math.inf else value)
