"""Sections 2 and 3.1: the cost of each burn, and the Hohmann transfer against the limit (Eq. 1 to 35)."""

import math

import sympy
from sympy import Rational, oo, sqrt

from algebraic_transfer import costs
from algebraic_transfer.body import EARTH, Body
from algebraic_transfer.solvers.circular.apsides import along_apsides

from ..evidence import Evidence, established, identical, rounds_to, together
from ..ledger import claim
from ..radicals import numerator, positive, same, without_roots
from .costs import alpha, beta, bielliptic, circularise, hohmann, speed, threshold, thresholds, to_ellipse

half, root2 = Rational(1, 2), sqrt(2)
more = sympy.Symbol("epsilon", positive=True)
UNIT = Body(1.0)

BRACKET = (half * alpha * (1 + alpha)) ** -half
CUBIC = alpha**3 - 15 * alpha**2 - 9 * alpha - 1
ALPHA_M = "15.58176"


def _flown(radii: list[int], derived: sympy.Expr) -> Evidence:
    total = along_apsides(radii, [0] * (len(radii) - 1), UNIT).delta_v
    detail = f"For α = 9 and β = 5 it gives {float(derived):.6f}, and the burns as vectors {total:.6f}."
    return established(math.isclose(total, derived, rel_tol=1e-13), detail, exact=False)


@claim("sharaf/eq1")
def eq1() -> Evidence:
    """The circular speed is √(μ/r)."""
    return same(speed(alpha, alpha), sqrt(1 / alpha))


@claim("sharaf/mu", "corrected")
def mu() -> Evidence:
    """Earth's μ is 398598.62 km³/s²."""
    return rounds_to(EARTH.mu, "398598.62", note="Against the WGS 84 value. No result depends on it.")


@claim("sharaf/eq2")
def eq2() -> Evidence:
    """The speed at b on the transfer ellipse, in three forms."""
    forms = (
        sqrt(2 - 2 / (1 + alpha)),
        root2 * sqrt(alpha) / sqrt(1 + alpha),
        half**-half * alpha**-half * alpha * (1 + alpha) ** -half,
    )
    return together(*(same(speed(1, alpha), form) for form in forms))


@claim("sharaf/eq3")
def eq3() -> Evidence:
    """The speed at a on the transfer ellipse, in three forms."""
    forms = (
        sqrt(2 / alpha - 2 / (1 + alpha)),
        root2 * sqrt(1 / alpha) / sqrt(1 + alpha),
        half**-half * alpha**-half * (1 + alpha) ** -half,
    )
    return together(*(same(speed(alpha, 1), form) for form in forms))


@claim("sharaf/eq4")
def eq4() -> Evidence:
    """The speed at b."""
    return same(speed(1, alpha), alpha * BRACKET)


@claim("sharaf/eq5")
def eq5() -> Evidence:
    """The speed at a."""
    return same(speed(alpha, 1), BRACKET)


@claim("sharaf/eq6")
def eq6() -> Evidence:
    """The first burn is V_b - VC_b."""
    gain = (speed(1, alpha) ** 2 - speed(1, 1) ** 2).subs(alpha, 1 + more)
    return established(positive(gain), "The difference is positive for α > 1.", exact=True)


@claim("sharaf/eq7")
def eq7() -> Evidence:
    """The first burn in terms of the radii."""
    return same(speed(1, alpha) - speed(1, 1), alpha * BRACKET - 1)


@claim("sharaf/eq8")
def eq8() -> Evidence:
    """The second burn is V_fa - V_a."""
    gain = (speed(alpha, beta) ** 2 - speed(alpha, 1) ** 2).subs(beta, 1 + more)
    return established(positive(gain), "The difference is positive for β > 1.", exact=True)


@claim("sharaf/eq9")
def eq9() -> Evidence:
    """The speed at a on the final ellipse."""
    forms = sqrt(2 / alpha - 2 / (alpha + beta)), speed(alpha, alpha) * (half * (1 + alpha / beta)) ** -half
    return together(*(same(speed(alpha, beta), form) for form in forms))


@claim("sharaf/eq10")
def eq10() -> Evidence:
    """The second burn in terms of the radii."""
    printed = speed(alpha, alpha) * (half * (1 + alpha / beta)) ** -half - BRACKET
    return same(speed(alpha, beta) - speed(alpha, 1), printed)


@claim("sharaf/eq11")
def eq11() -> Evidence:
    """The speed at c on the final ellipse."""
    printed = sqrt(alpha / beta) * (half * (1 + beta / alpha)) ** -half
    return same(speed(beta, alpha) / speed(alpha, alpha), printed)


@claim("sharaf/eq12")
def eq12() -> Evidence:
    """The third burn is |V_cc - V_c|."""
    excess = speed(beta, beta) ** 2 - speed(beta, alpha) ** 2
    detail = "Both velocities are transverse, and V_cc - V_c has the sign of β - α."
    return established(positive(excess / (beta - alpha)), detail, exact=True)


@claim("sharaf/eq13")
def eq13() -> Evidence:
    """The cost to the ellipse is the sum of two burns."""
    return _flown([1, 9, 5], to_ellipse(9, 5))


@claim("sharaf/eq14")
def eq14() -> Evidence:
    """The cost from the circle to the ellipse."""
    printed = (alpha - 1) * sqrt(2 / (alpha * (1 + alpha))) + sqrt(2 * beta / (alpha * (alpha + beta))) - 1
    return same(to_ellipse(alpha, beta), printed)


@claim("sharaf/eq15")
def eq15() -> Evidence:
    """The cost to the circle adds the third burn."""
    return _flown([1, 9, 5, 5], bielliptic(9, 5))


@claim("sharaf/eq16")
def eq16() -> Evidence:
    """The cost to the circle, with + for α < β and - for α > β."""
    printed = 1 / sqrt(beta) - sqrt(2 / (alpha + beta) * (alpha / beta))
    return together(same(circularise(alpha, beta), printed), eq12())


@claim("sharaf/eq17")
def eq17() -> Evidence:
    """In units of VC_b, speeds depend on the ratios α and β alone."""
    r = sympy.Symbol("r_b", positive=True)
    return same(speed(alpha * r, beta * r) / speed(r, r), speed(alpha, beta))


@claim("sharaf/result1")
@claim("sharaf/eq18")
def eq18() -> Evidence:
    """The costs to the circle and to the ellipse are equal just where α = β."""
    roots = sympy.solve(without_roots(circularise(alpha, beta)), alpha)
    sound = roots == [beta] and circularise(beta, beta) == 0
    return established(sound, f"The third burn vanishes only for α in {roots}.", exact=True)


@claim("sharaf/result2")
def result2() -> Evidence:
    """For α = β the transfer is the direct one, which ends on a circle."""
    return same(bielliptic(beta, beta), speed(1, beta) - speed(1, 1) + speed(beta, beta) - speed(beta, 1))


@claim("sharaf/eq19")
def eq19() -> Evidence:
    """The cost of the Hohmann transfer."""
    return same(hohmann(alpha), (1 - 1 / alpha) * sqrt(2 * alpha / (1 + alpha)) + sqrt(1 / alpha) - 1)


@claim("sharaf/eq20")
def eq20() -> Evidence:
    """Its derivative."""
    root = sqrt(2 * alpha / (1 + alpha))
    printed = root / alpha**2 + (alpha - 1) / (alpha * (1 + alpha) ** 2) / root - alpha ** (-3 * half) / 2
    return same(hohmann(alpha).diff(alpha), printed)


@claim("sharaf/eq21")
def eq21() -> Evidence:
    """The Hohmann cost is stationary where α³ - 15α² - 9α - 1 = 0."""
    squared = sympy.Poly(without_roots(hohmann(alpha).diff(alpha)), alpha).sqf_part()
    [cubic] = [factor for factor, _ in squared.factor_list()[1] if factor.degree() > 1]
    return identical(cubic.as_expr(), CUBIC)


@claim("sharaf/one-real-root", "refuted")
def one_real_root() -> Evidence:
    """By Descartes' rule, Eq. 21 has only one real root."""
    roots = sympy.real_roots(CUBIC)
    shown = ", ".join(f"{float(root):.6f}" for root in roots)
    return established(len(roots) == 1, f"Its real roots are {shown}. Only one is positive.", exact=True)


@claim("sharaf/eq22", "corrected")
def eq22() -> Evidence:
    """That root is α_M = 5 + 4√7·cos(atan(√3/37)/3) = 15.58176."""
    # With α = 5 + 4√7·cos φ the cubic is linear in cos 3φ.
    phi = sympy.Symbol("phi")
    triple = 112 * sqrt(7) * (sympy.expand_trig(sympy.cos(3 * phi)) - sympy.cos(sympy.atan(sqrt(3) / 37)))
    return together(
        identical(CUBIC.subs(alpha, 5 + 4 * sqrt(7) * sympy.cos(phi)), triple, reduce=sympy.expand),
        rounds_to(threshold("every_apoapsis_wins"), ALPHA_M, note="The closed form is right."),
    )


@claim("sharaf/eq23")
def eq23() -> Evidence:
    """The greatest Hohmann cost is 0.536258."""
    return rounds_to(hohmann(beta).subs(beta, threshold("every_apoapsis_wins").evalf(30)), "0.536258")


@claim("sharaf/result3", "corrected")
def result3() -> Evidence:
    """The Hohmann cost peaks at 0.536258, where α = 15.58176."""
    note = "The greatest cost is right."
    return together(eq23(), rounds_to(threshold("every_apoapsis_wins"), ALPHA_M, note=note))


@claim("sharaf/eq24")
def eq24() -> Evidence:
    """Escape from the first circle costs √2 - 1."""
    return same(sympy.limit(hohmann(alpha), alpha, oo), root2 - 1)


@claim("sharaf/eq25")
def eq25() -> Evidence:
    """The return from infinity costs √2 - 1 times the final circular speed."""
    return same(-circularise(oo, alpha) / speed(alpha, alpha), root2 - 1)


@claim("sharaf/eq26")
def eq26() -> Evidence:
    """The cost of the bi-parabolic limit."""
    return same(bielliptic(oo, alpha), (root2 - 1) * (1 + 1 / sqrt(alpha)))


def _eq27_sides() -> tuple[sympy.Expr, sympy.Expr]:
    left = (1 - 1 / alpha) * sqrt(2 * alpha / (1 + alpha)) - 1
    return left, (root2 - 1) * (1 + 1 / sqrt(alpha)) - sqrt(1 / alpha)


@claim("sharaf/eq27")
def eq27() -> Evidence:
    """Hohmann costs the same as the limit."""
    left, right = _eq27_sides()
    return same(hohmann(alpha) - bielliptic(oo, alpha), left - right)


def _squared_gap() -> sympy.Expr:
    left, right = _eq27_sides()
    return alpha * ((left + 1) ** 2 - (right + 1) ** 2)


@claim("sharaf/eq28")
def eq28() -> Evidence:
    """Eq. 27 times √α, squared."""
    right = 2 * alpha + 2 * sqrt(2 * alpha) * (root2 - 2) + (root2 - 2) ** 2
    return same(_squared_gap(), 2 * (alpha - 1) ** 2 / (1 + alpha) - right)


@claim("sharaf/eq29")
def eq29() -> Evidence:
    """Eq. 28, rearranged."""
    printed = (1 - 3 * alpha) / (alpha + 1) - (3 - 2 * root2) - sqrt(alpha) * (2 - 2 * root2)
    return same(_squared_gap() / 2, printed)


def _crossing_cubic() -> sympy.Expr:
    root = sympy.Symbol("root", positive=True)
    once = numerator(_squared_gap().subs(alpha, root**2))
    twice = sympy.expand(once * once.subs(root, -root)).subs(root, sqrt(alpha))
    return sympy.Poly(twice, alpha, extension=root2).monic().as_expr()


@claim("sharaf/eq30")
def eq30() -> Evidence:
    """Eq. 29 times α + 1, squared."""
    scale = 4 * (3 - 2 * root2)
    printed = 1 + 4 * alpha * (7 - 6 * root2) / scale + 4 * alpha**2 * (5 - 2 * root2) / scale - alpha**3
    return same(-_crossing_cubic(), printed)


@claim("sharaf/eq31", "corrected")
def eq31() -> Evidence:
    """The cubic for the crossing is α³ - (7 + 4√2)α² + (3 + √2)α - 1."""
    printed = alpha**3 - (7 + 4 * root2) * alpha**2 + (3 + root2) * alpha - 1
    return same(_crossing_cubic(), printed, at={alpha: 12}, note="The coefficient of α is 3 + 4√2.")


@claim("sharaf/three-roots")
def three_roots() -> Evidence:
    """The cubic for the crossing has the roots 0.146554, 0.571535 and 11.93876."""
    roots = sympy.Poly(_crossing_cubic(), alpha, extension=root2).nroots(20)
    return together(*map(rounds_to, roots, ("0.146554", "0.571535", "11.93876")))


@claim("sharaf/eq32")
def eq32() -> Evidence:
    """Hohmann costs the same as the limit at α_I = 11.9387655."""
    note = f"Its minimal polynomial is {thresholds()['limit_wins'].as_expr()}."
    return rounds_to(threshold("limit_wins"), "11.9387655", note=note)


@claim("sharaf/result4")
def result4() -> Evidence:
    """The two curves cross at (11.94, 0.534)."""
    ratio = threshold("limit_wins").evalf(30)
    return together(rounds_to(ratio, "11.94"), rounds_to(hohmann(beta).subs(beta, ratio), "0.534"))


@claim("sharaf/eq33")
def eq33() -> Evidence:
    """For β = α + ε, the third burn is positive."""
    printed = (1 - sqrt(2 * alpha / (2 * alpha + more))) / sqrt(alpha + more)
    return together(same(circularise(alpha, alpha + more), printed), eq12())


@claim("sharaf/result5")
def result5() -> Evidence:
    """For β > α the circle costs more than the ellipse, by an amount that vanishes as β grows."""
    return together(eq12(), identical(sympy.limit(circularise(alpha, beta), beta, oo), 0))


@claim("sharaf/eq34", "corrected")
def eq34() -> Evidence:
    """α = 10 and β = 2 cost 0.395."""
    return rounds_to(to_ellipse(10, 2), "0.395")


@claim("sharaf/eq35")
def eq35() -> Evidence:
    """α = 2 and β = 10 cost 0.490."""
    return rounds_to(to_ellipse(2, 10), "0.490")


@claim("sharaf/table1")
def table1() -> Evidence:
    """The costs of reaching four ellipses by either apsis."""
    rows = {
        (5, 4): ("0.454433", "0.475730"),
        (7, 3): ("0.426663", "0.499627"),
        (9, 5): ("0.474288", "0.539888"),
        (13, 6): ("0.478357", "0.568656"),
    }
    return together(
        *(
            rounds_to(to_ellipse(*apsides), printed)
            for pair, figures in rows.items()
            for apsides, printed in zip((pair, pair[::-1]), figures, strict=True)
        )
    )


@claim("sharaf/by-apoapsis")
def by_apoapsis() -> Evidence:
    """An ellipse outside the circle is cheapest to enter at its apoapsis."""
    radii = [1.1**n for n in range(1, 80)]
    low, high = zip(*((a, b) for a in radii for b in radii if a < b), strict=True)
    far, near = (costs.hohmann(1, a, other_apsis=b, body=UNIT) for a, b in ((high, low), (low, high)))
    detail = f"Cheaper for {(far < near).sum()} of {len(low)} sampled ellipses, out to 1,800 radii."
    return established((far < near).all(), detail, exact=False)
