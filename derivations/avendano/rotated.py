"""Section 6: two equal ellipses in one plane, and case 2a, where the burns are mirror images.

The ellipses have p = 1 and s = (±s0x, s0y), with s0x = e·sin(α/2) and s0y = e·cos(α/2).
"""

from collections import Counter
from functools import cache
from typing import NamedTuple

import sympy
from sympy import symbols
from sympy.polys.fields import FracField
from sympy.polys.rings import PolyElement

from algebraic_transfer.symbolic import Problem, transfer_problem
from algebraic_transfer.symbolic.elimination.determinants import linear_remainder, resultant

from .algebra import Factors, factors_of, in_order, raised, root_of

SHAPE = s0x, s0y = symbols("s0x s0y")
x0, y0, x1, y1, s1x, s1y, l1z = symbols("x0 y0 x1 y1 s1x s1y l1z")
SIZES = Delta0, Delta1 = symbols("Delta0 Delta1")

FIELD = FracField((l1z, x0, y0, s0x, s0y), sympy.ZZ)
RING = FIELD.ring


class Equations(NamedTuple):
    """The paper's eq1 to eq4, and the squared burns of eq5 and eq6."""

    eq1: sympy.Expr
    eq2: sympy.Expr
    eq3: sympy.Expr
    eq4: sympy.Expr
    squares: tuple[sympy.Expr, sympy.Expr]


@cache
def problem() -> Problem:
    return transfer_problem(2, dimensions=2).fix(l0z=1, l2z=1, s2x=-s0x, s2y=s0y)


@cache
def equations() -> Equations:
    eq1, eq3, eq2, arrival, eq5, eq6 = problem().constraints
    return Equations(eq1, eq2, eq3, -arrival, (Delta0**2 - eq5, Delta1**2 - eq6))


def mirrored(value: sympy.Expr) -> sympy.Expr:
    """Case 2a with y0 ≠ 0."""
    return value.subs({x1: x0, y1: -y0, s1x: 0})


@cache
def mirror_s1y() -> sympy.Expr:
    return root_of(mirrored(equations().eq3), s1y)


@cache
def stationarity() -> tuple[PolyElement, PolyElement]:
    """eq7 and eq8: the numerators of the cost's derivatives by l1z and along the circle."""
    l, x, y, *_ = FIELD.gens
    c = FIELD(mirrored(equations().squares[0]).subs(s1y, mirror_s1y()))
    return c.diff(l).numer, (x * c.diff(y) - y * c.diff(x)).numer


@cache
def p78() -> PolyElement:
    return resultant(*stationarity(), RING(l1z))


def linear_in_x0(p: PolyElement) -> tuple[PolyElement, PolyElement]:
    """(q0, q1), where p = q1·x0 + q0 on the circle."""
    rest = p.rem(RING(equations().eq1))
    return rest.coeff_wrt(RING(x0), 0), rest.coeff_wrt(RING(x0), 1)


@cache
def p78_factors() -> Factors:
    inverse_radius = RING(-equations().eq3.subs(l1z, 0))
    return factors_of(p78(), [*RING.gens, inverse_radius])


@cache
def p178_factors() -> list[tuple[sympy.Expr, int]]:
    """The factors of Res(eq1, p78) by x0. The resultant of a product is the product of the resultants."""
    x, y, circle = RING(x0), RING(y0), RING(equations().eq1)
    found: Factors = Counter()
    for factor, count in p78_factors().items():
        q0, q1 = linear_in_x0(factor)
        found += raised(factors_of(resultant(circle, q1 * x + q0, x), [y, y - 1, y + 1]), count)
    return in_order(found, y)


def pol20() -> sympy.Expr:
    return p178_factors()[-1][0]


@cache
def linear_in_l1z() -> tuple[PolyElement, PolyElement]:
    """(r0, r1), where r1·l1z + r0 is the linear remainder of eq7 and eq8, without a common factor."""
    r0, r1 = linear_remainder(*stationarity(), RING(l1z))
    _, r0, r1 = r0.cofactors(r1)
    return r0, r1
