"""The real roots of a polynomial with rational coefficients, isolated and narrowed in exact arithmetic."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

import sympy

from ...numeric.exact_roots import narrowed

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
    # sympy's integers are faster than Python's, if python-flint or gmpy2 is there.
    whole = [sympy.ZZ(int(c)) for c in poly.clear_denoms()[1].all_coeffs()]
    return [narrowed(whole, low, high, bits) for low, high in intervals]


def _fraction(value: sympy.Rational) -> Fraction:
    return Fraction(int(value.p), int(value.q))
