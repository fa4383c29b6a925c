"""The costs of burns at apsides, and the ratios of radii at which the best mode changes."""

from functools import cache

import sympy
from sympy import Matrix, oo, sqrt

from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, velocity
from algebraic_transfer.symbolic.polynomial import Polynomial

from ..radicals import main_factor, numerator, split, without_roots
from ..registry import derivation

alpha, beta = sympy.symbols("alpha beta", positive=True)
k, j = sympy.symbols("k j", positive=True)

# At 50 digits a true root leaves less than this, and one that squaring added leaves a sizeable number.
_VANISHES = 1e-40


@cache
def apsis_speed() -> sympy.Expr:
    """The speed at an apsis of inverse radius k, where the opposite one has the inverse radius j."""
    size, offset = sympy.Symbol("l", positive=True), sympy.Symbol("s", real=True)
    l, s, here = Matrix([0, 0, size]), Matrix([0, offset, 0]), Matrix([1, 0, 0])
    ends = [inverse_radius(l, s, here) - k, inverse_radius(l, s, -here) - j]
    [conic] = sympy.solve(ends, [size, offset], dict=True)
    return split(sympy.factor(velocity(l, s, here)[1].subs(conic)))


def speed(radius: sympy.Expr | int, opposite: sympy.Expr | int) -> sympy.Expr:
    """The same in radii, which may be infinite."""
    return split(apsis_speed().subs({k: sympy.S.One / radius, j: sympy.S.One / opposite}, simultaneous=True))


def to_ellipse(alpha: sympy.Expr, beta: sympy.Expr) -> sympy.Expr:
    """Two forward burns: out to α, and there the opposite apsis from 1 to β."""
    return (speed(1, alpha) - speed(1, 1)) + (speed(alpha, beta) - speed(alpha, 1))


def circularise(alpha: sympy.Expr, beta: sympy.Expr) -> sympy.Expr:
    """The signed third burn, at β. It is a braking one if α > β."""
    return speed(beta, beta) - speed(beta, alpha)


def hohmann(beta: sympy.Expr) -> sympy.Expr:
    return to_ellipse(beta, beta)


def bielliptic(alpha: sympy.Expr, beta: sympy.Expr) -> sympy.Expr:
    """For α ≥ β ≥ 1. α = oo gives the bi-parabolic limit."""
    return to_ellipse(alpha, beta) - circularise(alpha, beta)


def minimal_polynomial(condition: sympy.Expr) -> sympy.Poly:
    """The minimal polynomial of the one β > 1 at which the condition vanishes."""
    factors = [sympy.Poly(factor, beta) for factor, _ in sympy.factor_list(without_roots(condition))[1]]
    [found] = [
        factor
        for factor in factors
        for root in factor.real_roots()
        if root > 1 and abs(condition.subs(beta, root.evalf(50)).evalf(50)) < _VANISHES
    ]
    return found


@cache
def thresholds() -> dict[str, sympy.Poly]:
    """The three ratios β at which the comparison changes, by their minimal polynomials."""
    slope_at_infinity = bielliptic(1 / k, beta).diff(k).subs(k, 0)
    slope_at_hohmann = bielliptic(alpha, beta).diff(alpha).subs(alpha, beta)
    return {
        "peak_appears": minimal_polynomial(slope_at_infinity),
        "limit_wins": minimal_polynomial(bielliptic(oo, beta) - hohmann(beta)),
        "every_apoapsis_wins": minimal_polynomial(slope_at_hohmann),
    }


def threshold(name: str) -> sympy.Expr:
    """One of them as an algebraic number."""
    return thresholds()[name].real_roots()[-1]


def break_even() -> list[Polynomial | Formula]:
    """Bi-elliptic equals Hohmann. With y² = 1 + 1/α and a rational n for β, one root is left to square."""
    y, n, positive = sympy.symbols("y n positive", positive=True)
    # 1/β = 8n²/(1 - 2n²)² makes both √(2/β) and √(1 + 1/β) rational.
    inverse_ratio = 8 * n**2 / (1 - 2 * n**2) ** 2
    gap = split((bielliptic(1 / k, 1 / j) - hohmann(1 / j)) / sqrt(2)).expand()
    gap = gap.subs(sqrt(k + 1), y).subs(k, y**2 - 1).subs(sqrt(j + y**2 - 1), positive)
    gap = gap.subs(sqrt(j + 1), (1 + 2 * n**2) / (1 - 2 * n**2))
    gap = gap.subs(sqrt(j), sqrt(8) * n / (1 - 2 * n**2)).subs(j, inverse_ratio)
    square = numerator(positive**2 - (inverse_ratio + y**2 - 1))
    curve = main_factor(sympy.resultant(numerator(gap), square, positive), y)  # others: α = ±β
    n_of_j = sqrt(j / 2) / (1 + sqrt(1 + j))
    assert numerator(inverse_ratio.subs(n, n_of_j) - j) == 0
    about = "Bi-elliptic costs the same as Hohmann, with y^2 = 1 + 1/alpha and n from ratio_parameter."
    return [
        Polynomial.of("break_even_apoapsis", curve, y, [n], about),
        Polynomial.of("break_even_ratio", curve, n, [y], about),
        Formula("ratio_parameter", [j], [n_of_j], "n, from j = 1/beta."),
        Formula("inverse_ratio", [n], [inverse_ratio], "1/beta, from n."),
    ]


_MEANINGS = {
    "peak_appears": "Above this ratio of radii, the bi-elliptic cost falls as a far apoapsis rises.",
    "limit_wins": "Above this ratio of radii, the bi-parabolic limit is cheaper than Hohmann.",
    "every_apoapsis_wins": "Above this ratio of radii, every bi-elliptic transfer is cheaper than Hohmann.",
}


@derivation("circular", cache_only=_MEANINGS)
def circular() -> list[Polynomial | Formula]:
    """Sharaf and Saad: the three critical ratios and the break-even curve."""
    return [
        *(Polynomial.of(name, p.as_expr(), beta, [], _MEANINGS[name]) for name, p in thresholds().items()),
        *break_even(),
    ]
