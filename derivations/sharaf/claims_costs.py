"""Section 2 and the start of 3.2: the cost of each burn, and of an ellipse (Eq. 1 to 17, and 33 to 35)."""

import sympy
from sympy import Rational, oo, sqrt

from algebraic_transfer.core.body import EARTH
from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved

from ..radicals import positive, same
from .costs import alpha, beta, circularise, speed, to_ellipse

half, root2 = Rational(1, 2), sqrt(2)
more = sympy.Symbol("epsilon", positive=True)

BRACKET = (half * alpha * (1 + alpha)) ** -half


def burn_sizes(*radii: sympy.Expr | int) -> sympy.Expr:
    """The cost from the circle of the first radius, by way of each of the others as the next opposite apsis.

    Both velocities at an apsis are transverse, so a burn's size is that of the difference of the speeds.
    """
    apsides = [radii[0], *radii]
    triples = zip(apsides, apsides[1:], apsides[2:], strict=False)
    return sum(abs(speed(here, after) - speed(here, before)) for before, here, after in triples)


def costs_as_printed(derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    meaning = "That is the sum of the burns' sizes for every α ≥ 1 and β ≥ 1."
    return proved(sympy.Eq(derived, printed), [alpha >= 1, beta >= 1], meaning)


@claim("sharaf/eq1")
def eq1() -> Evidence:
    """The circular speed is √(μ/r)."""
    return same(speed(alpha, alpha), sqrt(1 / alpha))


@claim("sharaf/mu", place="After Eq. 1")
def mu() -> Evidence:
    """The paper takes Earth's μ as 398598.62 km³/s²."""
    gap = abs(398598.62 / EARTH.mu - 1)
    caveat = f"It is a choice of constant, on which no result depends. WGS 84 has {EARTH.mu}."
    return established(
        gap < 1e-5, f"It is within {gap:.0e} of the present value.", exact=False, caveat=caveat
    )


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
    burn = speed(1, alpha) - speed(1, 1)
    return established(positive(gain), "The difference is positive for α > 1.", exact=True, form=burn)


@claim("sharaf/eq7")
def eq7() -> Evidence:
    """The first burn in terms of the radii."""
    return same(speed(1, alpha) - speed(1, 1), alpha * BRACKET - 1)


@claim("sharaf/eq8")
def eq8() -> Evidence:
    """The second burn is V_fa - V_a."""
    gain = (speed(alpha, beta) ** 2 - speed(alpha, 1) ** 2).subs(beta, 1 + more)
    burn = speed(alpha, beta) - speed(alpha, 1)
    return established(positive(gain), "The difference is positive for β > 1.", exact=True, form=burn)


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
    return established(
        positive(excess / (beta - alpha)), detail, exact=True, form=abs(circularise(alpha, beta))
    )


@claim("sharaf/eq13")
def eq13() -> Evidence:
    """The cost to the ellipse is the sum of two burns."""
    first, second = speed(1, alpha) - speed(1, 1), speed(alpha, beta) - speed(alpha, 1)
    return together(
        costs_as_printed(burn_sizes(1, alpha, beta), printed=first + second), form=to_ellipse(alpha, beta)
    )


@claim("sharaf/eq14")
def eq14() -> Evidence:
    """The cost from the circle to the ellipse."""
    printed = (alpha - 1) * sqrt(2 / (alpha * (1 + alpha))) + sqrt(2 * beta / (alpha * (alpha + beta))) - 1
    return same(to_ellipse(alpha, beta), printed)


@claim("sharaf/eq15")
def eq15() -> Evidence:
    """The cost to the circle adds the third burn."""
    printed = to_ellipse(alpha, beta) + abs(circularise(alpha, beta))
    return together(costs_as_printed(burn_sizes(1, alpha, beta, beta), printed), form=eq16().form)


@claim("sharaf/eq16")
def eq16() -> Evidence:
    """The cost to the circle, with + for α < β and - for α > β."""
    printed = 1 / sqrt(beta) - sqrt(2 / (alpha + beta) * (alpha / beta))
    total = to_ellipse(alpha, beta) + abs(circularise(alpha, beta))
    return together(same(circularise(alpha, beta), printed), eq12(), form=total)


@claim("sharaf/eq17")
def eq17() -> Evidence:
    """In units of VC_b, speeds depend on the ratios α and β alone."""
    r = sympy.Symbol("r_b", positive=True)
    return same(speed(alpha * r, beta * r) / speed(r, r), speed(alpha, beta))


@claim("sharaf/eq33")
def eq33() -> Evidence:
    """For β = α + ε, the third burn is positive."""
    printed = (1 - sqrt(2 * alpha / (2 * alpha + more))) / sqrt(alpha + more)
    return together(same(circularise(alpha, alpha + more), printed), step(eq12()))


@claim("sharaf/result5")
def result5() -> Evidence:
    """For β > α the circle costs more than the ellipse, by an amount that vanishes as β grows."""
    return together(eq12(), step(identical(sympy.limit(circularise(alpha, beta), beta, oo), 0)))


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


@claim("sharaf/by-apoapsis", place="Section 3.2, after Result 5")
def by_apoapsis() -> Evidence:
    """An ellipse outside the circle is cheapest to enter at its apoapsis."""
    cheaper = to_ellipse(alpha, beta) < to_ellipse(beta, alpha)
    return proved(cheaper, [beta > 1, alpha > beta], "Proved for all apsides 1 < β < α.")
