"""The real roots of a polynomial with rational coefficients, isolated and narrowed in exact arithmetic."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, partial
from typing import Any

import sympy

_X = sympy.Symbol("x")


def exact_roots(coefficients: Sequence[Any], bits: int) -> list[Fraction]:
    """Each distinct real root, to a relative error below 2^-bits. The zero polynomial gives none."""
    poly = sympy.Poly([sympy.Rational(c) for c in coefficients], _X, domain=sympy.QQ)
    if poly.degree() < 1:
        return []
    poly = poly.sqf_part()
    intervals = [(_fraction(low), _fraction(high)) for low, high in poly.intervals(sqf=True, fast=True)]
    for low, high in intervals:
        if low == high:  # divided out, so that no other interval ends at a root
            poly = poly.exquo(sympy.Poly([1, -sympy.Rational(low)], _X))
    whole = [int(c) for c in poly.clear_denoms()[1].all_coeffs()]
    return [_narrowed(whole, low, high, bits) for low, high in intervals]


def _fraction(value: sympy.Rational) -> Fraction:
    return Fraction(int(value.p), int(value.q))


def _narrowed(coefficients: Sequence[int], start: Fraction, stop: Fraction, bits: int) -> Fraction:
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
    value, power = sympy.ZZ.zero, sympy.ZZ.one  # faster than int, if python-flint or gmpy2 is there
    for coefficient in coefficients:
        value, power = value * top + coefficient * power, power * bottom
    return int(value)
