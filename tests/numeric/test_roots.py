"""The root-finder against sympy's exact isolation of the very same floats."""

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from algebraic_transfer import InputError
from algebraic_transfer.jit import interpreted
from algebraic_transfer.numeric.roots import real_roots, real_roots_batch


def exact_roots(coefficients):
    poly = sympy.Poly([sympy.Rational(float(c)) for c in coefficients], sympy.Symbol("x")).sqf_part()
    return [float(low) for (low, _), _ in poly.intervals(eps=sympy.Rational(1, 10**30), fast=True)]


def assert_exact(coefficients):
    np.testing.assert_allclose(real_roots(coefficients), exact_roots(coefficients), rtol=1e-13, atol=0)


@pytest.mark.parametrize("degree", [1, 2, 4, 8, 20])
def test_random_polynomials(degree):
    rng = np.random.default_rng(degree)
    for spread in (0, 0, 0, 3, 3, 6):
        assert_exact(rng.normal(size=degree + 1) * 10 ** rng.uniform(-spread, spread, degree + 1))


@settings(max_examples=150)
@given(st.lists(st.integers(-12, 12), min_size=1, max_size=8), st.booleans())
def test_repeated_roots_are_found_once(eighths, complex_pair):
    coefficients = np.polymul(np.poly(np.array(eighths) / 8), [1, 1, 1] if complex_pair else [1])
    np.testing.assert_allclose(real_roots(coefficients), sorted({n / 8 for n in eighths}), rtol=1e-13)


@pytest.mark.parametrize(
    "coefficients",
    [
        np.poly([1, 1 + 2.0**-25, -3]),
        np.poly([1, 1 + 2.0**-12, 1 + 2.0**-11, 1 + 3 * 2.0**-12]),
        np.poly(np.arange(1, 21)),  # Wilkinson's
        np.polynomial.chebyshev.cheb2poly([0] * 20 + [1])[::-1],
        [1, 0, -4, 0, 4],  # double roots at ±√2
        [1, 0, 0, 0, 0, 0, -2e4, 400, -2],  # Mignotte's, with two roots 1e-10 apart
        [0, 0, 1, -3, 2],
        [1e-20, 1, -3, 2],
        [1e-300, -1],
        [1e200, -3e200, 2e200, 0, 0],
        [1e-200, -3e-200, 2e-200],
        [1, 0, 1],
        [1, -2, 1 + 1e-12],
        [5],
    ],
)
def test_hard_polynomials(coefficients):
    assert_exact(coefficients)
    with interpreted():
        assert_exact(coefficients)


@pytest.mark.parametrize("root", [0.1, 0.3, 1 / 3, 0.7, 1234.567])
def test_a_double_root_survives_the_rounding_of_its_coefficients(root):
    found = real_roots(np.poly([root, root, -5]))
    assert found[0] == pytest.approx(-5)
    assert len(found) > 1
    assert found[1:] == pytest.approx(root, rel=1e-7)


def test_an_interval_includes_its_ends():
    assert real_roots(np.poly([-1, 0, 1, 2, 3]), 0, 2).tolist() == pytest.approx([0, 1, 2])
    assert real_roots([1, -5], 0, 2).size == 0


def test_batches_keep_their_shape():
    roots, counts = real_roots_batch([[[1, 0, -1], [1, 0, 1]], [[0, 2, -1], [1, -2, 1]]])
    assert counts.tolist() == [[2, 0], [1, 1]]
    np.testing.assert_allclose(roots, [[[-1, 1], [np.nan] * 2], [[0.5, np.nan], [1, np.nan]]])


@pytest.mark.parametrize(("row", "cause"), [([0, 0], "all zero"), ([1, np.nan], "not all finite")])
def test_bad_rows_are_named(row, cause):
    with pytest.raises(InputError, match=f"row 1.*{cause}"):
        real_roots_batch([[1, 1], row])
