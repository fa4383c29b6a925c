"""Section 5: the transfers that leave the plane, and that none with two impulses beats Hohmann's."""

from functools import cache

import sympy
from sympy import Matrix, Rational, oo, sqrt, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from .. import circles
from ..algebra import root_of, roots_of, sign_between
from ..circles import Delta0, Delta1, l0z, l1y, l1z, l2z, s1x, s1y, s1z
from .section2 import same
from .section5 import (
    absolute,
    along_conic,
    burns_over_radius,
    covers_all_ratios,
    in_plane,
    reversal,
    sign_rule,
    t,
)

a = symbols("a")
RATIO = {l0z: 1, l2z: a}


@cache
def _inclined() -> dict[sympy.Symbol, sympy.Expr]:
    return {x: root_of(circles.tilted()[x], x) for x in (Delta0, s1x, s1y, s1z, l1z)}


def _inclined_square(x: sympy.Symbol) -> sympy.Expr:
    return sympy.factor(sympy.solve(circles.tilted()[x], x**2)[0])


@claim("avendano/section5-out-of-plane")
def out_of_plane() -> Evidence:
    """l1z and s1 of the critical transfers that leave the plane."""
    share = (l0z**2 - l2z**2) / (l0z**2 + l2z**2)
    return same(
        Matrix([l1z, s1z, s1y, s1x]).subs(_inclined()),
        printed=Matrix([
            (l0z**5 + l0z**4 * l2z + 4 * l0z**3 * l2z**2 + 4 * l0z**2 * l2z**3 + l0z * l2z**4 + l2z**5)
            / (4 * l0z * l2z * (l0z**2 + l0z * l2z + l2z**2)),
            -share * l1y,
            share * _inclined()[l1z],
            0,
        ]),
    )  # fmt: skip


@claim("avendano/section5-l1y", recorded="corrected", place="Section 5, the solutions with l1y ≠ 0")
def out_of_plane_l1y() -> Evidence:
    """The critical transfers out of the plane have l1y = ±√((l0z² + l2z²)/2) - l1z."""
    rest = sympy.factor(_inclined_square(l1y) + _inclined()[l1z] ** 2)
    at = {l0z: 1, l2z: Rational(-1, 2)}
    return identical(
        sqrt(rest - l1z**2),
        printed=sqrt((l0z**2 + l2z**2) / 2) - l1z,
        at=at | {l1z: _inclined()[l1z].subs(at)},
        reduce=sympy.expand,
        note="l1z belongs under the root, squared.",
        caveat="The paper's range for these solutions agrees with the corrected form.",
    )


@claim("avendano/section5-range")
def out_of_plane_range() -> Evidence:
    """Those out of the plane need a = l2z/l0z between the negative real roots of a⁴ + 2a³ + 2a + 1."""
    return _real_between_roots(printed=a**4 + 2 * a**3 + 2 * a + 1)


def _real_between_roots(printed: sympy.Expr) -> Evidence:
    rest = _inclined_square(l1y).subs(RATIO) / printed
    opposite_signs = all(sign_between(rest, *ends) == -1 for ends in ((-oo, 0), (0, 1), (1, oo)))
    roots = roots_of(printed)
    detail = f"l1y² and the quartic have opposite signs. Its roots are {[round(float(x), 6) for x in roots]}."
    valid = opposite_signs and len(roots) == 2 and roots[-1] < 0
    return established(valid, detail, exact=True, form=sympy.factor(_inclined_square(l1y).subs(RATIO)))


def _concave_in_inclination() -> bool:
    """Each squared burn is linear in l1z, so the fuel is strictly concave in it and least in the plane."""
    slopes = [sympy.factor(square.diff(l1z)) for square in circles.squares_by_inclination()]
    return all(
        slope.free_symbols == {l0z, l2z}
        and all(sign_between(slope.subs(RATIO), *ends) for ends in ((-oo, 0), (0, oo)))
        for slope in slopes
    )


@claim("avendano/section5-out-of-plane-optimal", place="Section 5, the solutions with l1y ≠ 0")
def out_of_plane_extreme() -> Evidence:
    """Out of the plane, the fuel has its extremes at those two transfers."""
    at = {l0z: 1, l2z: Rational(-1, 2), s1x: 0}
    first, second = (square.subs(s1x, 0) for square in circles.squares_by_inclination())
    slopes = first.diff(l1z), second.diff(l1z)
    level = root_of(slopes[0] ** 2 * second - slopes[1] ** 2 * first, l1z)
    fuel = (sqrt(first) + sqrt(second)).subs(at)
    critical, upright = (float(fuel.subs(l1z, x)) for x in (level.subs(at), 0))
    caveat = (
        "The paper calls them optimal, which we read as critical: they are maxima over the tilt. With l0z = "
        f"1 and l2z = -1/2 they cost {critical:.4f}, and a tilt of 90° costs {upright:.4f}. Hohmann still "
        "wins."
    )
    return together(
        same(level, _inclined()[l1z]),
        established(_concave_in_inclination(), "The fuel is concave in l1z.", exact=True),
        caveat=caveat,
    )


@claim("avendano/section5-comparison")
def comparison() -> Evidence:
    """The Hohmann transfer is always cheaper than those that leave the plane."""
    conic, low = along_conic(), Rational(1, 2)
    first, second = burns_over_radius(1)
    hohmann = first + absolute(conic[l2z], low, 1) * second
    total = 1 + absolute((_inclined()[Delta0] / Delta1).subs(conic), low, 1)
    excess = (total**2 * _inclined_square(Delta1)).subs(conic) - hohmann**2
    inclination = _inclined_square(l1y)
    none_before = all(
        sign_between(inclination.subs(RATIO), *ends) == -1 for ends in ((conic[l2z].subs(t, low), 0), (0, 1))
    )
    proved = covers_all_ratios() and none_before and sign_between(excess, low, 1) == 1
    detail = "The difference of the squared costs is a rational function, whose sign Sturm's theorem gave."
    return established(proved, detail, exact=True)


@claim("avendano/section5-hohmann-optimal")
def hohmann_is_optimal() -> Evidence:
    """Between coplanar circles of either sense, no two impulses beat the Hohmann transfer.

    The fuel bounds u, v and h, so a least one exists. It is in the plane, by concavity, and critical there.
    """
    concave = established(
        _concave_in_inclination(), "Out of the plane, the fuel is concave in l1z.", exact=True
    )
    return together(concave, in_plane(), sign_rule(), step(reversal()))
