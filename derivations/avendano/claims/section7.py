"""Section 7: how far the best transfer is from the apoapsides, and how much that saves."""

import math

import sympy
from sympy import Eq, Ne, Rational

from algebraic_transfer.ledger.evidence import Evidence, established, together, unchecked
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved

from ..algebra import roots_of
from ..rotated import equations, l1z, mirror_s1y, mirrored, s0x, s0y, s1y, x0, y0
from .section6_numbers import extreme, grid
from .section6_optimum import never_at_apoapsis
from .symmetry_theorem import by_the_theorem

# A bound or a witness is rounded to this many digits, since z3 is the faster for short numbers.
_DIGITS = 4


@claim("avendano/section7-not-at-apoapsis")
def not_at_apoapsis() -> Evidence:
    """Only at 180° does the best transfer join the apoapsides, from which it can be as far as 80°."""
    most, where = extreme(grid().separation_deg, grid().angle_deg < 180, "max")
    detail = f"On the grid, the greatest separation is {most:.1f}°, at {where}."
    return together(never_at_apoapsis(), established(most >= 80, detail, exact=False))


def _on_circle(tangent: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """The sine and cosine of an angle, from the tangent of its half."""
    return 2 * tangent / (1 + tangent**2), (1 - tangent**2) / (1 + tangent**2)


def _saves(percent: int, up_to_deg: int, e: Rational, quarter_tangent: Rational) -> Evidence:
    """Refuted if the saving is too small for this e and tan(α/4), which make s0x and s0y rational.

    One transfer between the apoapsides bounds the best of them from above. Every mirror-image transfer,
    and so by the symmetry theorem every transfer, then costs more than the stated share of it.
    """
    a, b = (e * x for x in _on_circle(quarter_tangent))
    square, meets = (mirrored(x).subs({s0x: a, s0y: b}) for x in (equations().squares[0], equations().eq3))
    along = mirror_s1y().subs({s0x: a, s0y: b})
    off_axis = square.subs(s1y, along)
    apoapsis = {x0: -b / e, y0: a / e}
    baseline = sympy.factor(off_axis.subs(apoapsis))
    sizes = [Rational(f"{x:.{_DIGITS}g}") for x in roots_of(sympy.numer(sympy.cancel(baseline.diff(l1z))))]
    ellipses = [x for x in sizes if abs(along.subs(apoapsis).subs(l1z, x)) < abs(x)]
    witness = 2 * sympy.sqrt(min(baseline.subs(l1z, x) for x in ellipses))
    least = Rational(f"{float(witness) * (1 - percent / 100) * (1 + 10 ** (1 - _DIGITS)):.{_DIGITS}g}")
    tangent, meaning = sympy.Symbol("tangent"), f"Every transfer costs more than {float(least):g}."
    anywhere = sympy.factor(off_axis.subs(dict(zip((x0, y0), _on_circle(tangent), strict=True))))
    bound = together(
        by_the_theorem(""),
        proved(4 * anywhere > least**2, [Ne(tangent * l1z, 0)], meaning),
        proved(4 * square > least**2, [Eq(x0, 0), Eq(y0**2, 1), Eq(meets, 0)], meaning),
    )
    angle = 4 * sympy.atan(quarter_tangent)
    if bound.verdict != "holds" or angle > sympy.rad(up_to_deg):
        return unchecked(f"The counterexample fails. {bound.detail}")
    detail = (
        f"For e = {float(e):g} and α = {math.degrees(angle):.2f}°, an ellipse joins the apoapsides for "
        f"{float(witness):.{_DIGITS + 1}g}·√(μ/p), and it is proved that no two burns cost less than "
        f"{float(least):g}."
    )
    fewest, where = extreme(100 * (1 - grid().fuel / grid().best_conic), grid().angle_deg <= up_to_deg, "min")
    caveat = (
        f"On the paper's grid the saving falls to {fewest:.1f}%, at {where}. The paper does not say how it "
        "found the transfer between the apoapsides, and the figure holds against a circular arc."
    )
    return established(least < witness * (1 - Rational(percent, 100)), detail, exact=True, caveat=caveat)


@claim("avendano/section7-saves-a-quarter", "refuted")
def saves_a_quarter() -> Evidence:
    """Up to α = 80°, the best transfer always saves over 25% on the best one between the apoapsides."""
    return _saves(25, 80, Rational(9, 10), Rational(4, 11))


@claim("avendano/section7-saves-half", "refuted")
def saves_half() -> Evidence:
    """Up to α = 10°, the best transfer costs less than half of the best one between the apoapsides."""
    return _saves(50, 10, Rational(1, 10), Rational(1, 23))


@claim("avendano/section7-saves-on-a-circle")
def saves_on_a_circle() -> Evidence:
    """Both savings hold against a circular arc between the apoapsides, which is our own reading."""
    parts = []
    for percent, up_to_deg in ((25, 80), (50, 10)):
        least, where = extreme(
            100 * (1 - grid().fuel / grid().circular), grid().angle_deg <= up_to_deg, "min"
        )
        detail = f"Up to {up_to_deg}°, the least saving on the grid is {least:.1f}%, at {where}."
        parts.append(established(least > percent, detail, exact=False))
    return together(*parts)
