"""Section 3.2.2: bi-elliptic against Hohmann, which the paper calls elliptic and circular."""

import math
from dataclasses import replace

import sympy
from sympy import oo, sqrt

from algebraic_transfer import costs
from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, step, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.numeric.kepler import Arc
from algebraic_transfer.symbolic.decision.enclosure import sign

from ..radicals import same, without_roots
from .claims_hohmann import CUBIC
from .claims_modes import R, R_star, eq47, eq52, rises_then_falls
from .costs import alpha, beta, bielliptic, hohmann, speed, threshold


@claim("sharaf/eq53", "corrected")
def eq53() -> Evidence:
    """The ranges are parted by 9, R_I = 11.938655 and R_M."""
    nine, middle, last = map(threshold, ("peak_appears", "limit_wins", "every_apoapsis_wins"))
    ordered = established(1 < nine < middle < last, "They are in this order.", exact=True)
    return together(ordered, rounds_to(middle, "11.938655", note="Eq. 32 has it right."))


@claim("sharaf/result8")
def result8() -> Evidence:
    """For 1 < R < 9, Hohmann is cheaper than every bi-elliptic transfer."""
    return together(eq52(), step(same(bielliptic(R, R), hohmann(R))))


@claim("sharaf/result9")
def result9() -> Evidence:
    """For 9 ≤ R ≤ R_I, Hohmann is cheaper than every bi-elliptic transfer."""
    gap = bielliptic(oo, beta) - hohmann(beta)
    crossings = sympy.Poly(without_roots(gap), beta).sqf_part().count_roots(9, oo)
    valid = rises_then_falls() and crossings == 1 and gap.subs(beta, 9) > 0
    detail = "The cost rises and then falls to its limit, which meets Hohmann's only at R_I (Sturm)."
    return established(valid, detail, exact=True)


@claim("sharaf/eq54")
def eq54() -> Evidence:
    """R0 is the root of ΔVT_c - ΔVT_e = 0."""
    direct = (1 - 1 / R) * sqrt(2 * R / (1 + R)) + sqrt(1 / R) - 1
    return together(
        same(hohmann(R), printed=direct),
        fig9(),
        fig10(),
        caveat="ΔVT_e is here that of Eq. 19, with R for α, and not that of Eq. 14, which has the same name.",
        form=bielliptic(R_star, R) - hohmann(R),
    )


@claim("sharaf/result10")
def result10() -> Evidence:
    """For R_I ≤ R ≤ R_M and every R* > R, Hohmann is cheaper below a ratio R0, and bi-elliptic above it."""
    # Up to R_M, the bi-elliptic cost falls with R and Hohmann's does not, so they cross just once.
    up_to_peak = [R >= 1, CUBIC.subs(alpha, R) <= 0]
    return together(
        proved(
            bielliptic(R_star, R).diff(R) < 0, [R > 1, R_star > R], "The bi-elliptic cost falls as R grows."
        ),
        proved(hohmann(R).diff(R) >= 0, up_to_peak, "Hohmann's rises up to R_M."),
        replace(result9(), detail="Hohmann is the cheaper at R_I."),
        replace(overshoot_is_best(), detail="It is the more expensive beyond R_M."),
        caveat="For R* ≤ R_M the only root is R0 = R*, so Hohmann is cheaper throughout.",
    )


def _break_even(apoapsis: int, printed: str) -> Evidence:
    """By Result 10 there is one R0, so a change of sign places it."""
    gap = bielliptic(sympy.Integer(apoapsis), R) - hohmann(R)
    figure, half_unit = sympy.Rational(printed), sympy.Rational(1, 2 * 10 ** len(printed.partition(".")[2]))
    below, above = (gap.subs(R, figure + side * half_unit) for side in (-1, 1))
    detail = f"The difference of the costs changes its sign within half a last digit of {printed}."
    crosses = established(sign(below) > 0 > sign(above), detail, exact=True)
    return crosses if crosses.verdict == "holds" else rounds_to(costs.break_even_ratio(apoapsis), printed)


@claim("sharaf/fig9")
def fig9() -> Evidence:
    """R* = 20 gives R0 = 14.6945."""
    return _break_even(20, "14.6945")


@claim("sharaf/fig10")
def fig10() -> Evidence:
    """R* = 60 gives R0 = 12.7972."""
    return _break_even(60, "12.7972")


@claim("sharaf/direct-is-best", "refuted", place="Section 3.2, item 1 after Table 1")
def direct_is_best() -> Evidence:
    """For β < α_M, no other mode reaches a circle for less than the direct transfer."""
    direct, around = hohmann(14), bielliptic(100, 14)
    detail = f"For β = 14, α = 100 costs {float(around):.6f} and the direct transfer {float(direct):.6f}."
    caveat = (
        "It is true for β ≤ α_I, and of local minima. The paper's own Result 10 gives the rest correctly."
    )
    return established(direct <= around, detail, exact=True, caveat=caveat)


@claim("sharaf/overshoot-is-best", place="Section 3.2, item 2 after Table 1")
def overshoot_is_best() -> Evidence:
    """For β > α_M, it is cheaper to go beyond the final circle first."""
    detail = "The slope is negative at R* = R, and it can turn only from positive to negative."
    return together(eq47(), established(rises_then_falls(), detail, exact=True))


@claim("sharaf/pluto", place="After Result 10")
def pluto() -> Evidence:
    """A parabola from Earth reaches Pluto in 19.33 years, where Hohmann's ellipse takes 45.60."""
    distance = 2 * (2 * 45.60) ** (2 / 3) - 1
    years = Arc(2.0, 1.0, 0.0, math.acos(2 / distance - 1)).duration() / math.tau
    return rounds_to(round(years, 6), "19.33", note=f"The second figure puts Pluto at {distance:.2f} au.")


@claim("sharaf/parabolic-speed", "refuted", place="After Result 10")
def parabolic_speed() -> Evidence:
    """A parabola needs an initial speed √2 times that of the corresponding elliptic orbit."""
    ratio = speed(1, oo) / speed(1, alpha)
    always_less = proved(ratio < sqrt(2), [alpha > 1], "")
    detail = (
        "The ellipse that the passage compares it with is Hohmann's to Pluto. Out to 40 radii the ratio is "
        f"{float(ratio.subs(alpha, 40)):.3f}, and it is below √2 for every ellipse that reaches outwards."
    )
    of_the_circle = same(ratio.subs(alpha, 1), sqrt(2)).verdict == "holds"
    caveat = "It is true of the circle that the parabola leaves." if of_the_circle else ""
    if always_less.verdict != "holds":
        return always_less
    return established(ratio.subs(alpha, 40) == sqrt(2), detail, exact=True, caveat=caveat, form=ratio)
