"""Section 3.1: the peak of the Hohmann cost, and where it meets the bi-parabolic limit (Eq. 18 to 32)."""

import sympy
from sympy import oo, sqrt

from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from ..radicals import numerator, same, without_roots
from .claims_costs import burn_sizes, costs_as_printed, half, root2
from .costs import alpha, beta, bielliptic, circularise, hohmann, speed, threshold, thresholds

CUBIC = alpha**3 - 15 * alpha**2 - 9 * alpha - 1
AS_IN_EQ22 = "It repeats the figure 15.58176 of Eq. 22, which should be 15.58172."


@claim("sharaf/result1")
@claim("sharaf/eq18")
def eq18() -> Evidence:
    """The costs to the circle and to the ellipse are equal just where α = β."""
    roots = sympy.solve(without_roots(circularise(alpha, beta)), alpha)
    valid = roots == [beta] and circularise(beta, beta) == 0
    detail = f"The third burn vanishes only for α in {roots}."
    return established(valid, detail, exact=True, form=circularise(alpha, beta))


@claim("sharaf/result2")
def result2() -> Evidence:
    """Where the two curves meet, the transfer is the direct one, whose second burn leaves a circle."""
    [meeting] = sympy.solve(without_roots(circularise(alpha, beta)), beta)
    # The speed of Eq. 9 is transverse, so the orbit's eccentricity is r·v² - 1.
    after = speed(alpha, alpha) * (half * (1 + alpha / beta)) ** -half
    return together(
        same(0, printed=(alpha * after**2 - 1).subs(beta, meeting)),
        costs_as_printed(burn_sizes(1, alpha, alpha), printed=bielliptic(alpha, alpha)),
        form=hohmann(alpha),
    )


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


@claim("sharaf/one-real-root", place="After Eq. 21")
def one_real_root() -> Evidence:
    """Descartes' rule leaves Eq. 21 a single root."""
    *others, last = sympy.real_roots(CUBIC)
    shown = " and ".join(f"{float(root):.4f}" for root in others)
    caveat = f"A single positive one, as a ratio of radii must be. Its other roots, {shown}, are real too."
    valid = last > 0 and all(root < 0 for root in others)
    return established(valid, "The roots were isolated exactly.", exact=True, caveat=caveat)


@claim("sharaf/eq22", "corrected")
def eq22() -> Evidence:
    """That root is α_M = 5 + 4√7·cos(atan(√3/37)/3) = 15.58176."""
    # With α = 5 + 4√7·cos φ the cubic is linear in cos 3φ.
    phi = sympy.Symbol("phi")
    triple = 112 * sqrt(7) * (sympy.expand_trig(sympy.cos(3 * phi)) - sympy.cos(sympy.atan(sqrt(3) / 37)))
    return together(
        identical(CUBIC.subs(alpha, 5 + 4 * sqrt(7) * sympy.cos(phi)), triple, reduce=sympy.expand),
        rounds_to(threshold("every_apoapsis_wins"), "15.58176", note="The closed form is right."),
        caveat="Results 3 and 6 repeat the figure.",
    )


@claim("sharaf/eq23")
def eq23() -> Evidence:
    """The greatest Hohmann cost is 0.536258."""
    return rounds_to(hohmann(beta).subs(beta, threshold("every_apoapsis_wins")), "0.536258")


@claim("sharaf/result3")
def result3() -> Evidence:
    """The Hohmann cost peaks at α_M, where it is 0.536258."""
    # The derivative has no zero but α_M, by Eq. 21, so one value on each side gives its sign there.
    slope, peak = hohmann(alpha).diff(alpha), threshold("every_apoapsis_wins")
    peaks = 15 < peak < 16 and slope.subs(alpha, 15) > 0 > slope.subs(alpha, 16)
    detail = "It rises up to α_M and falls beyond."
    return together(step(eq21()), established(peaks, detail, exact=True), eq23(), caveat=AS_IN_EQ22)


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


@claim("sharaf/three-roots", place="After Eq. 31")
def three_roots() -> Evidence:
    """The cubic for the crossing has the roots 0.146554, 0.571535 and 11.93876."""
    roots = sympy.Poly(_crossing_cubic(), alpha, extension=root2).real_roots()
    return together(
        *map(rounds_to, roots, ("0.146554", "0.571535", "11.93876")),
        caveat="They are those of Eq. 31 as corrected.",
    )


@claim("sharaf/eq32")
def eq32() -> Evidence:
    """Hohmann costs the same as the limit at α_I = 11.9387655."""
    note = f"Its minimal polynomial is {thresholds()['limit_wins'].as_expr()}."
    return rounds_to(threshold("limit_wins"), "11.9387655", note=note)


@claim("sharaf/result4")
def result4() -> Evidence:
    """The two curves cross at (11.94, 0.534)."""
    ratio = threshold("limit_wins")
    return together(rounds_to(ratio, "11.94"), rounds_to(hohmann(beta).subs(beta, ratio), "0.534"))
