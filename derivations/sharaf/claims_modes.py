"""Section 3.2: bi-elliptic against Hohmann (Eq. 36 to 54). The paper calls them elliptic and circular."""

import math
from functools import cache

import sympy
from sympy import Rational, oo, sqrt

from algebraic_transfer import costs
from algebraic_transfer.numeric.kepler import Arc

from ..evidence import Evidence, established, identical, rounds_to, together
from ..ledger import claim
from ..radicals import main_factor, positive, same, split, without_roots
from .claims_costs import ALPHA_M, CUBIC, eq12, more
from .costs import alpha, beta, bielliptic, hohmann, speed, threshold, thresholds, to_ellipse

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


def _rises_then_falls() -> bool:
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
    return eq12()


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
    sound = positive(y_side()) and not y_side().has(sqrt(1 + R_star))
    return established(
        sound, "Y, derived from X and the slope, is positive and has no √(1 + R*).", exact=True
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
    return same(y_side(), printed, at=SAMPLE, note="The braces should hold √R*·(R + 2R*) - R*^(3/2).")


@claim("sharaf/eq42")
def eq42() -> Evidence:
    """X = Y becomes uf = gh, once f and h are corrected."""
    f = R_star ** (3 * half) + sqrt(R_star) * (1 + 2 * R_star)
    h = sqrt(R_star) * (R + 2 * R_star) - R_star ** (3 * half)
    return same(_cleared_slope() / COMMON, U * f - G * h)


@claim("sharaf/eq43", "corrected")
def eq43() -> Evidence:
    """u and f."""
    printed = R ** (3 * half) + sqrt(R_star) * (1 + 2 * R_star)
    return same(_tidy(X / COMMON / U), printed, at=SAMPLE, note="The first term of f is R*^(3/2).")


@claim("sharaf/eq44", "corrected")
def eq44() -> Evidence:
    """g and h."""
    printed = sqrt(R) * (R + 2 * R_star) - R_star ** (3 * half)
    return same(_tidy(y_side() / COMMON / G), printed, at=SAMPLE, note="h begins with √R*, not √R.")


@claim("sharaf/eq45")
def eq45() -> Evidence:
    """The two roots of the squared equation."""
    roots = (-(3 + 1 / R) / (3 * (1 + 1 / R) + sign * 2 * sqrt(3 - 2 / R)) for sign in (1, -1))
    return together(*(same(slope_sign().as_expr().subs(R_star, root), 0) for root in roots))


@claim("sharaf/eq46")
def eq46() -> Evidence:
    """The positive one is the extreme of the cost."""
    detail = "The slope changes from positive to negative there, so it is a maximum."
    return together(
        same(slope_sign().as_expr().subs(R_star, PEAK), 0),
        established(_rises_then_falls() and PEAK.subs(R, 12) > 0, detail, exact=True),
    )


@claim("sharaf/eq47")
def eq47() -> Evidence:
    """The extreme lies in the range of Eq. 37 if it exceeds R."""
    # The cost rises up to the extreme, so that is where the slope at R* = R is positive.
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


@claim("sharaf/result6", "corrected")
def result6() -> Evidence:
    """The limiting value of R is R_M = 15.58176."""
    return rounds_to(threshold("every_apoapsis_wins"), ALPHA_M)


@claim("sharaf/eq51")
def eq51() -> Evidence:
    """The extreme goes to infinity where 3R² - 26R - 9 = (3R + 1)(R - 9) = 0."""
    squared = sympy.cancel(-without_roots(PEAK_DENOMINATOR) / R)
    return together(
        identical(squared, 3 * R**2 - 26 * R - 9),
        identical(squared, (3 * R + 1) * (R - 9)),
        identical(threshold("peak_appears"), 9),
    )


@claim("sharaf/result7")
@claim("sharaf/eq52")
def eq52() -> Evidence:
    """For 1 < R < 9 a bi-elliptic transfer is of no use."""
    below_nine = slope_sign().as_expr().subs(R, 9 / (1 + more))
    return established(positive(below_nine), "There the cost rises with R* everywhere.", exact=True)


@claim("sharaf/eq53", "corrected")
def eq53() -> Evidence:
    """The ranges are parted by 9, R_I = 11.938655 and R_M."""
    nine, middle, last = map(threshold, ("peak_appears", "limit_wins", "every_apoapsis_wins"))
    ordered = established(1 < nine < middle < last, "They are in this order.", exact=True)
    return together(ordered, rounds_to(middle, "11.938655", note="Eq. 32 has it right."))


@claim("sharaf/result8")
def result8() -> Evidence:
    """For 1 < R < 9, Hohmann is cheaper than every bi-elliptic transfer."""
    return together(eq52(), same(bielliptic(R, R), hohmann(R)))


@claim("sharaf/result9")
def result9() -> Evidence:
    """For 9 ≤ R ≤ R_I, Hohmann is cheaper than every bi-elliptic transfer."""
    gap = bielliptic(oo, beta) - hohmann(beta)
    crossings = sympy.Poly(without_roots(gap), beta).sqf_part().count_roots(9, oo)
    sound = _rises_then_falls() and crossings == 1 and gap.subs(beta, 9) > 0
    detail = "The cost rises and then falls to its limit, which meets Hohmann's only at R_I (Sturm)."
    return established(sound, detail, exact=True)


@claim("sharaf/eq54", "corrected")
def eq54() -> Evidence:
    """R0 is the root of ΔVT_c - ΔVT_e = 0."""
    note = "With ΔVT_e from Eq. 14 the only root is R = R*. It must be Eq. 19, the Hohmann cost for R."
    even = {R_star: 20, R: Rational(146945, 10000)}
    found = same(
        bielliptic(R_star, R) - hohmann(R), bielliptic(R_star, R) - to_ellipse(R_star, R), at=even, note=note
    )
    return Evidence(found.verdict, found.exact, found.detail, "Eq. 36 - Eq. 14", "Eq. 36 - Eq. 19")


@claim("sharaf/result10", "corrected")
def result10() -> Evidence:
    """For R_I ≤ R ≤ R_M and every R* > R, Hohmann is cheaper below a ratio R0, and bi-elliptic above it."""
    # If the cost still rises at R*, it has risen all the way from Hohmann's.
    rising = sympy.Poly(slope_sign().as_expr().subs(R_star, 15), R)
    if _rises_then_falls() and rising.count_roots(1, 15) == 0 and rising.eval(15) > 0:
        detail = "For R* = 15 Hohmann is cheaper at every R < R*, so there is no R0."
        return Evidence("corrected", True, detail, "for all R* > R", "for R* > R_M")
    return Evidence("holds", True)


def _break_even(apoapsis: int, printed: str) -> Evidence:
    ratio = costs.break_even_ratio(apoapsis)
    gap = (bielliptic(apoapsis, R) - hohmann(R)).subs(R, ratio)
    return together(rounds_to(ratio, printed), established(abs(gap) < 1e-13, "The costs agree.", exact=False))


@claim("sharaf/fig9")
def fig9() -> Evidence:
    """R* = 20 gives R0 = 14.6945."""
    return _break_even(20, "14.6945")


@claim("sharaf/fig10")
def fig10() -> Evidence:
    """R* = 60 gives R0 = 12.7972."""
    return _break_even(60, "12.7972")


@claim("sharaf/direct-is-best", "refuted")
def direct_is_best() -> Evidence:
    """For β < α_M, the direct transfer is the cheapest way to a circle."""
    direct, around = hohmann(14), bielliptic(100, 14)
    detail = f"For β = 14, α = 100 costs {float(around):.6f} and the direct transfer {float(direct):.6f}."
    return established(direct <= around, detail, exact=True)


@claim("sharaf/overshoot-is-best")
def overshoot_is_best() -> Evidence:
    """For β > α_M, it is cheaper to go beyond the final circle first."""
    detail = "The slope is negative at R* = R, and it can turn only from positive to negative."
    return together(eq47(), established(_rises_then_falls(), detail, exact=True))


@claim("sharaf/pluto")
def pluto() -> Evidence:
    """A parabola from Earth reaches Pluto in 19.33 years, where Hohmann's ellipse takes 45.60."""
    distance = 2 * (2 * 45.60) ** (2 / 3) - 1
    years = Arc(2.0, 1.0, 0.0, math.acos(2 / distance - 1)).duration() / math.tau
    return rounds_to(round(years, 6), "19.33", note=f"The second figure puts Pluto at {distance:.2f} au.")


@claim("sharaf/parabolic-speed", "corrected")
def parabolic_speed() -> Evidence:
    """A parabola needs √2 times the initial speed of the corresponding ellipse."""
    ratio = _tidy(speed(1, oo) / speed(1, alpha))
    return same(ratio, sqrt(2), at={alpha: 40}, note="It is √2 times the circular speed.")
