"""Section 3.2.1: the bi-elliptic cost and its extreme (Eq. 36 to 52)."""

from functools import cache

import sympy
from sympy import Rational, sqrt

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from ..radicals import main_factor, positive, same, split, without_roots
from .claims_costs import eq12, more
from .claims_hohmann import AS_IN_EQ22, CUBIC
from .costs import alpha, beta, bielliptic, threshold, thresholds

R, R_star = sympy.symbols("R R_star", positive=True)
half = Rational(1, 2)
SAMPLE = {R: 12, R_star: 20}

X = (R + R_star) ** 2 * sqrt((1 + R_star) / 2) * (R_star ** (3 * half) + sqrt(R_star) * (1 + 2 * R_star))
U, G = (R + R_star) ** (3 * half), sqrt(R) * (1 + R_star) ** (3 * half)
COMMON = sqrt((R + R_star) * (1 + R_star) / 2)  # what Eq. 42 divides X and Y by
PEAK_DENOMINATOR = 3 * (1 + 1 / R) - 2 * sqrt(3 - 2 / R)
PEAK = -(3 + 1 / R) / PEAK_DENOMINATOR
EQ48 = 6 * R + 1 + 3 * R**2 - 2 * R**2 * sqrt(3 - 2 / R)


@cache
def slope() -> sympy.Expr:
    return bielliptic(R_star, R).diff(R_star)


def _cleared_slope() -> sympy.Expr:
    """X - Y."""
    return slope() * (R_star * (1 + R_star) * (R + R_star)) ** 2


def _tidy(expression: sympy.Expr) -> sympy.Expr:
    return sympy.factor(sympy.expand(sympy.together(split(expression))))


@cache
def y_side() -> sympy.Expr:
    return _tidy(X - _cleared_slope())


@cache
def slope_sign() -> sympy.Poly:
    """A quadratic in R* with the sign of the slope: X and Y are positive, so X² - Y² has that of X - Y."""
    difference = sympy.factor(X**2 - y_side() ** 2)
    quadratic = main_factor(difference, R_star)
    quadratic *= 1 if positive(difference / quadratic) else -1
    assert positive(X) and positive(y_side()) and positive(difference / quadratic)
    return sympy.Poly(quadratic, R_star)


def rises_then_falls() -> bool:
    """Only the leading coefficient can be negative, so by Descartes' rule the slope turns at most once."""
    return all(map(positive, slope_sign().all_coeffs()[1:]))


@claim("sharaf/eq36")
def eq36() -> Evidence:
    """The bi-elliptic cost."""
    middle = sqrt(2 / R_star) * (sqrt(1 / (1 + R_star / R)) - sqrt(1 / (1 + R_star)))
    last = sqrt(1 / R) * (sqrt(2 * R_star / (R + R_star)) - 1)
    return same(bielliptic(R_star, R), sqrt(2 * R_star / (1 + R_star)) - 1 + middle + last)


@claim("sharaf/eq37")
def eq37() -> Evidence:
    """Eq. 36 is for R* > R > 1, where the last burn brakes."""
    return step(eq12())


@claim("sharaf/eq38")
def eq38() -> Evidence:
    """Its derivative with respect to R*."""
    printed = (
        sqrt((1 + R_star) / (2 * R_star)) / (1 + R_star) ** 2
        - sqrt((R * R_star + R_star**2) / (2 * R)) / (R * R_star + R_star**2) ** 2 * (R**2 + 2 * R * R_star)
        + sqrt((R_star + R_star**2) / 2) * (1 + 2 * R_star) / (R_star + R_star**2) ** 2
        + R**2 * sqrt((R**2 + R * R_star) / (2 * R_star)) / (R**2 + R * R_star) ** 2
    )
    return same(slope(), printed)


@claim("sharaf/eq39")
def eq39() -> Evidence:
    """The derivative vanishes where X = Y, with one root on each side."""
    valid = positive(y_side()) and not y_side().has(sqrt(1 + R_star))
    return established(
        valid,
        "Y, derived from X and the slope, is positive and has no √(1 + R*).",
        exact=True,
        form=X - y_side(),
    )


@claim("sharaf/eq40")
def eq40() -> Evidence:
    """X, the terms in √(1 + R*)."""
    terms = sympy.Add.make_args(sympy.expand(slope(), power_base=False, multinomial=False))
    inner = sum(term for term in terms if not term.has(R))
    return same(inner * (R_star * (1 + R_star) * (R + R_star)) ** 2, X)


@claim("sharaf/eq41", "corrected")
def eq41() -> Evidence:
    """Y, the terms in √(R + R*)."""
    braces = (R**2 + 2 * R * R_star) / sqrt(R) - R_star ** (3 * half)
    printed = sqrt(R) * (1 + R_star) ** 2 * sqrt((R_star + R) / 2) * braces
    found = same(y_side(), printed, at=SAMPLE, note="The braces should hold √R*·(R + 2R*) - R*^(3/2).")
    return together(found, caveat="Eq. 45 and what follows from it are right.")


@claim("sharaf/eq42")
def eq42() -> Evidence:
    """X = Y becomes uf = gh."""
    f = R_star ** (3 * half) + sqrt(R_star) * (1 + 2 * R_star)
    h = sqrt(R_star) * (R + 2 * R_star) - R_star ** (3 * half)
    return together(
        same(_tidy(X / COMMON) - _tidy(y_side() / COMMON), U * f - G * h),
        caveat="With Eq. 43 and 44 as corrected.",
    )


@claim("sharaf/eq43", "corrected")
def eq43() -> Evidence:
    """u and f, the factors of X."""
    printed = R ** (3 * half) + sqrt(R_star) * (1 + 2 * R_star)
    return same(_tidy(X / COMMON / U), printed, at=SAMPLE, note="The first term of f is R*^(3/2).")


@claim("sharaf/eq44", "corrected")
def eq44() -> Evidence:
    """g and h, the factors of Y."""
    printed = sqrt(R) * (R + 2 * R_star) - R_star ** (3 * half)
    return same(
        _tidy(y_side() / COMMON / G), printed, at=SAMPLE, note="As in Eq. 41, h begins with √R*, not √R."
    )


@claim("sharaf/eq45")
def eq45() -> Evidence:
    """The two roots of the squared equation."""
    denominators = (3 * (1 + 1 / R) + sign * 2 * sqrt(3 - 2 / R) for sign in (1, -1))
    printed = (-(3 + 1 / R) / denominator for denominator in denominators)
    found = (same(slope_sign().as_expr().subs(R_star, root), 0) for root in printed)
    return together(*found, form=sympy.solve(slope_sign().as_expr(), R_star, check=False))


@claim("sharaf/eq46")
def eq46() -> Evidence:
    """The positive one is the extreme of the cost."""
    detail = "The slope changes from positive to negative there, so it is a maximum."
    return together(
        same(slope_sign().as_expr().subs(R_star, PEAK), 0),
        established(rises_then_falls() and PEAK.subs(R, 12) > 0, detail, exact=True),
        form=max(sympy.Matrix(eq45().form), key=lambda root: root.subs(R, 12)),
    )


@claim("sharaf/eq47")
def eq47() -> Evidence:
    """The extreme lies in the range of Eq. 37 if it exceeds R."""
    # The cost rises up to the extreme, so that is where the derivative at R* = R is positive.
    at_hohmann = slope_sign().as_expr().subs(R_star, R)
    detail = "For R > 9, that is where the cubic of Eq. 21 is negative."
    return established(positive(-at_hohmann / CUBIC.subs(alpha, R)), detail, exact=True)


@claim("sharaf/eq48")
def eq48() -> Evidence:
    """Eq. 47, cleared of its denominator."""
    return same((PEAK - R) * -PEAK_DENOMINATOR * R, EQ48, note="The denominator is negative for R > 9.")


@claim("sharaf/eq49")
def eq49() -> Evidence:
    """Eq. 48, squared."""
    return identical(-without_roots(EQ48), (3 * R + 1) * CUBIC.subs(alpha, R), reduce=sympy.expand)


@claim("sharaf/eq50")
def eq50() -> Evidence:
    """The limiting R is a root of the cubic of Eq. 21."""
    return identical(thresholds()["every_apoapsis_wins"].as_expr(), CUBIC.subs(alpha, beta))


@claim("sharaf/result6")
def result6() -> Evidence:
    """The limiting value of R is R_M, which is α_M."""
    return together(eq47(), eq50(), caveat=AS_IN_EQ22, form=threshold("every_apoapsis_wins"))


@claim("sharaf/eq51")
def eq51() -> Evidence:
    """The extreme goes to infinity where 3R² - 26R - 9 = (3R + 1)(R - 9) = 0."""
    squared = sympy.cancel(-without_roots(PEAK_DENOMINATOR) / R)
    return together(
        identical(squared, 3 * R**2 - 26 * R - 9),
        identical(squared, (3 * R + 1) * (R - 9)),
        step(identical(threshold("peak_appears"), 9)),
    )


@claim("sharaf/result7")
@claim("sharaf/eq52")
def eq52() -> Evidence:
    """For 1 < R < 9 a bi-elliptic transfer is of no use."""
    below_nine = slope_sign().as_expr().subs(R, 9 / (1 + more))
    return established(positive(below_nine), "There the cost rises with R* everywhere.", exact=True)
