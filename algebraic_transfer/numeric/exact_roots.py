"""The real roots of a polynomial with rational coefficients, by Descartes' rule of signs and bisection.

It works in Python's integers, so no root is lost to rounding, and it does not need sympy. Coefficients run
from the highest power down.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, partial
from itertools import pairwise


def roots_above(coefficients: Sequence[Fraction], low: int, bits: int) -> list[Fraction]:
    """The distinct real roots above `low`, ascending. Each one's distance from it is good to these bits.

    Roots that are closer together than that count as one, and so does a complex pair as near to the axis.

    >>> [round(float(root), 6) for root in roots_above([Fraction(x) for x in (1, -3, -2, 6)], 0, 53)]
    [1.414214, 3.0]
    """
    scale = math.lcm(*(c.denominator for c in coefficients))
    whole = _shifted([int(c * scale) for c in coefficients], low)
    used = [power for power, c in enumerate(whole) if c]
    whole = whole[used[0] : used[-1] + 1]
    found, intervals = [], [(1 / _bound(whole[::-1]), _bound(whole))] if len(whole) > 1 else []
    while intervals:
        left, right = intervals.pop()
        count = _sign_changes(whole, left, right)
        if count and (right - left) * 2**bits < left:
            found.append(low + left)
        elif count == 1 and right <= 4 * left:
            found.append(low + narrowed(whole, left, right, bits))
        elif count:
            middle = _middle(left, right)
            while not _value(whole, middle.numerator, middle.denominator):  # an end must not be a root
                middle = (left + middle) / 2
            intervals += [(middle, right), (left, middle)]
    return found


def _shifted(coefficients: Sequence[int], by: int) -> list[int]:
    """Those of p(x + by)."""
    result = list(coefficients)
    for last in range(len(result), 1, -1):
        for j in range(1, last):
            result[j] += by * result[j - 1]
    return result


def _sign_changes(coefficients: Sequence[int], left: Fraction, right: Fraction) -> int:
    """At least the number of roots in the open interval, and exactly that number if it is 0 or 1."""
    scale = math.lcm(left.denominator, right.denominator)
    start, width = int(left * scale), int((right - left) * scale)
    from_left = _shifted([c * scale**j for j, c in enumerate(coefficients)], start)
    # Reversing and shifting by 1 takes the interval, scaled to (0, 1), to the positive axis.
    signs = [c > 0 for c in _shifted([c * width**j for j, c in enumerate(reversed(from_left))], 1) if c]
    return sum(one != other for one, other in pairwise(signs))


def _bound(coefficients: Sequence[int]) -> Fraction:
    """A power of two above the size of every root, from Fujiwara's bound."""
    first, *others = (c.bit_length() for c in coefficients)
    return Fraction(2) ** (2 + max(((size - first) // j + 1 for j, size in enumerate(others, 1)), default=0))


def _middle(left: Fraction, right: Fraction) -> Fraction:
    """Halfway in the exponent while the ends differ much in size, and then halfway."""
    return left * (1 << (int(right / left).bit_length() // 2)) if right > 4 * left else (left + right) / 2


def narrowed(coefficients: Sequence[int], start: Fraction, stop: Fraction, bits: int) -> Fraction:
    """Abbott's interval refinement: the secant picks one of 2^n cells, and n doubles if it was right."""
    scale = math.lcm(start.denominator, stop.denominator)
    low, high, n = int(start * scale), int(stop * scale), 2
    value = cache(partial(_value, coefficients))
    while (high - low) << bits > min(abs(low), abs(high)):
        at_low, at_high = (value(end, scale) for end in (low, high))
        wanted = bits + 2 + (high - low).bit_length() - min(abs(low), abs(high)).bit_length()
        n = min(n, wanted)
        cell = (at_low << n) // (at_low - at_high)
        left, finer = (low << n) + cell * (high - low), scale << n
        right = left + high - low
        at_left, at_right = (value(end, finer) for end in (left, right))
        if at_left == 0 or at_right == 0:
            return Fraction(left if at_left == 0 else right, finer)
        if (at_left < 0) != (at_right < 0):
            low, high, scale, n = left, right, finer, min(2 * n, bits)
            continue
        middle = value(low + high, 2 * scale)
        if middle == 0:
            break
        low, high = (low + high, 2 * high) if (middle < 0) == (at_low < 0) else (2 * low, low + high)
        scale, n = 2 * scale, max(n // 2, 2)
    return Fraction(low + high, 2 * scale)


def _value(coefficients: Sequence[int], top: int, bottom: int) -> int:
    """The polynomial at top/bottom, times bottom to its degree."""
    value = 0
    power: int = coefficients[0] ** 0  # in the coefficients' own kind of integer
    for coefficient in coefficients:
        value, power = value * top + coefficient * power, power * bottom
    return int(value)
