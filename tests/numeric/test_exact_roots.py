from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from algebraic_transfer.numeric.exact_roots import roots_above

x = sympy.Symbol("x")


def coefficients(polynomial):
    return [Fraction(c.p, c.q) for c in sympy.Poly(polynomial, x).all_coeffs()]


@given(st.lists(st.integers(-20, 20), min_size=1, max_size=9).filter(any), st.integers(-3, 3))
def test_against_sympy(whole, low):
    wanted = sorted({float(root) for root in sympy.Poly(whole, x).real_roots() if root > low})
    found = roots_above([Fraction(c) for c in whole], low, 60)
    assert list(map(float, found)) == pytest.approx(wanted, rel=1e-14, abs=1e-15)


def test_clusters_double_roots_and_roots_of_any_size():
    tiny = sympy.Rational(1, 10**40)
    roots = [2 + tiny**2, 2 + tiny, 3, 4, 4 + tiny, 1 / tiny]
    polynomial = sympy.Mul(*(x - root for root in roots)) * (x - 2) * (x - 3) * ((x - 5) ** 2 + tiny)
    found = roots_above(coefficients(polynomial), 2, 200)
    assert all(
        abs((sympy.Rational(a) - 2) / (b - 2) - 1) < 2**-199 for a, b in zip(found, roots, strict=True)
    )
