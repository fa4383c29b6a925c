"""Section 6, case 2b: the two burns are on opposite sides of the centre."""

from collections import Counter
from functools import cache

import sympy
from sympy.polys.fields import FracElement, FracField
from sympy.polys.rings import PolyElement

from algebraic_transfer.symbolic.elimination.determinants import linear_remainder, resultant
from algebraic_transfer.symbolic.formulation.vectors import velocity

from .algebra import Factors, factors_of, in_order, modulo, raised, root_of
from .rotated import equations, l1z, s0x, s0y, s1x, s1y, x0, x1, y0, y1

FIELD = FracField((s1y, l1z, x0, s0x, s0y), sympy.ZZ)
RING = FIELD.ring
OPPOSITE = {x1: -x0, y1: -y0}
u = sympy.Symbol("u")


def sum_and_difference() -> tuple[sympy.Expr, sympy.Expr]:
    eq3, eq4 = equations().eq3, equations().eq4.subs(OPPOSITE)
    return sympy.expand(eq3 + eq4), sympy.expand(eq3 - eq4)


@cache
def solved() -> dict[sympy.Symbol, sympy.Expr]:
    """y0 from the sum of eq3 and eq4, and s1x from their difference."""
    total, difference = sum_and_difference()
    height = root_of(total, y0)
    return {y0: height, s1x: root_of(difference.subs(y0, height), s1x)}


@cache
def eq9() -> PolyElement:
    return FIELD(equations().eq1.subs(solved())).numer


@cache
def squares() -> list[FracElement]:
    return [FIELD(square.subs(OPPOSITE).subs(solved())) for square in equations().squares]


def along_eq9(f: FracElement) -> FracElement:
    """The derivative along the curve eq9 = 0."""
    _, l, x, *_ = FIELD.gens
    curve = FIELD(eq9())
    return (curve.diff(x) * f.diff(l) - curve.diff(l) * f.diff(x)) / 2


@cache
def stationarity() -> tuple[PolyElement, PolyElement]:
    """eq10 and eq11: Δ0' + Δ1' = 0 by s1y and along eq9, squared and without denominators."""
    first, second = squares()
    slopes = [f.diff(FIELD(s1y)) for f in squares()], [along_eq9(f) for f in squares()]
    eq10, eq11 = ((one**2 * second - other**2 * first).numer for one, other in slopes)
    return eq10, eq11


def _without_x0(p: PolyElement) -> PolyElement:
    """For p odd in x0, p/x0 modulo eq9, up to a power of s0x."""
    x = RING(x0)
    rest = p.exquo(x).prem(eq9(), x)
    if rest.degree(x):
        raise ArithmeticError("eq10 and eq11 are not odd in x0")
    return rest


@cache
def free_of_x0() -> list[PolyElement]:
    """eq10 and eq11 over x0, modulo eq9."""
    return [_without_x0(p) for p in stationarity()]


@cache
def p91011_factors() -> list[tuple[sympy.Expr, int]]:
    """The factors of Res(eq9, Res(eq10, eq11)), by s1y and then by x0.

    Modulo eq9, eq10 is x0 times two factors that are linear in s1y, and eq11 is x0 times one that is free
    of x0. So the inner resultant is a power of x0 times two small ones, and the outer one squares those.
    """
    s, l, x, *_ = RING.gens
    eq10, eq11 = free_of_x0()
    found = raised(factors_of(resultant(eq9(), x, x)), eq10.degree(s) + eq11.degree(s))
    for factor, count in factors_of(eq10).items():
        inner: Factors = Counter({factor: eq11.degree(s)})
        if factor.degree(s):
            inner = factors_of(resultant(factor, eq11, s), [*RING.gens, l - 1, l + 1])
        found += raised(inner, eq9().degree(x) * count)
    return in_order(found, l)


@cache
def off_axis_factors() -> list[sympy.Expr]:
    """The factors whose roots Eq. 36 takes with x0 ≠ 0. Those free of s0x have the roots 0 and ±1."""
    on_axis = eq9().subs(RING(x0), 0)
    return [factor for factor, _ in p91011_factors() if factor.has(s0x) and on_axis % RING(factor)]


@cache
def linear_in_s1y() -> tuple[PolyElement, PolyElement]:
    """(u0, u1), where u1·s1y + u0 is the linear remainder of eq10 and eq11, without a common factor."""
    eq10, eq11 = free_of_x0()
    u0, u1 = linear_remainder(eq10, eq11, RING(s1y))
    _, u0, u1 = u0.cofactors(u1)
    return u0, u1


def reduced(value: sympy.Expr) -> sympy.Expr:
    """With x0² and l1z² replaced by what eq1 and the sum of eq3 and eq4 make them."""
    top, bottom = sympy.fraction(sympy.together(value))
    return sympy.factor(modulo(top, [equations().eq1, sum_and_difference()[0]], x0, l1z) / bottom)


@cache
def conics() -> tuple[sympy.Matrix, list[tuple[sympy.Expr, sympy.Expr]]]:
    """Given l1z and the points, s1 and each burn's two components by u, the radial speed at the first.

    Nothing divides by y0, so these cover Eq. 32 and 33 too.
    """
    outward, forward, up = sympy.Matrix([x0, y0, 0]), sympy.Matrix([-y0, x0, 0]), sympy.Matrix([0, 0, 1])
    t = sympy.Symbol("t")
    s = u * outward + t * forward
    s = s.subs(t, root_of(reduced(sum_and_difference()[1].subs({s1x: s[0], s1y: s[1]})), t))
    burns = []
    for side in (1, -1):
        end = sympy.Matrix([side * s0x, s0y, 0])
        change = velocity(l1z * up, s, side * outward) - velocity(up, end, side * outward)
        burns.append((reduced(change.dot(outward)), reduced(change.dot(forward))))
    return s, burns


@cache
def cheapest_conic() -> tuple[sympy.Expr, sympy.Expr]:
    """The radial speed u of least fuel, and the square of that fuel, found without squaring an equation.

    The burns are (u - c0, t0) and (u - c1, t1), with t0·t1 ≤ 0. Their sizes add up to the length of a path
    from (c0, t0) to (c1, t1) by way of (u, 0). That is critical only when the path is straight.
    """
    _, ((radial0, t0), (radial1, t1)) = conics()
    straight = sympy.cancel((radial0 * t1 - radial1 * t0) / (t0 - t1))
    return reduced(root_of(straight, u)), sympy.cancel((radial0 - radial1) ** 2 + (t0 - t1) ** 2)


@cache
def true_critical_points() -> sympy.Expr:
    """The derivative of that fuel's square along eq9, which has none of the artefacts of eq10 and eq11."""
    return sympy.factor(along_eq9(FIELD(cheapest_conic()[1].subs(solved()))).as_expr())
