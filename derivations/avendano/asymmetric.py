"""Case 1 of section 6: the critical transfers whose burns are not mirror images, as an explicit family.

Its two parameters are t = c/q and z = q², in the cotangents of `stationarity`. Fixing the end orbits leaves
one polynomial in t. docs/symmetry.md, steps 8 to 10, explains what is derived here.
"""

from functools import cache, reduce
from typing import NamedTuple

import sympy
from sympy import Matrix, symbols
from sympy.polys.fields import FracElement, FracField
from sympy.polys.rings import PolyElement, PolyRing

from algebraic_transfer.symbolic import Polynomial
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.elimination.determinants import divide_out, resultant
from algebraic_transfer.symbolic.elimination.equations import primitive

from ..radicals import main_factor
from .algebra import root_of
from .stationarity import X, Y, burns, c, end_vectors, equal_shapes, l, linear_system, p, q, solved_arc

t, z = symbols("t z")
# The squares of the end orbits' eccentricity, and of the cotangent of half the angle between them.
ENDS = e_squared, cot_squared = symbols("e_squared cot_squared")


@cache
def surface() -> sympy.Expr:
    """The factor of the linear system's determinant that vanishes at a critical transfer with c ≠ 0."""
    return main_factor(linear_system().det(), q)


@cache
def p_squared() -> sympy.Expr:
    """On that surface, in t and z."""
    square = sympy.Dummy()
    return sympy.factor(root_of(surface().subs({p: sympy.sqrt(square), c: t * q}) / q, square).subs(q**2, z))


def on_surface(value: sympy.Expr) -> sympy.Expr:
    """In t, z and l, a quantity that is the same for a transfer, its mirror image and its reverse."""
    fraction = FracField((p, q, c, l), sympy.QQ)(value.subs(solved_arc()))
    field = FracField((t, z, l), sympy.QQ)
    (t_, z_, l_), square = field.gens, field(p_squared())

    def converted(polynomial: PolyElement) -> FracElement:
        if any(i % 2 or (j + k - parity) % 2 for i, j, k, _ in polynomial.monoms()):
            raise ArithmeticError(f"{value} is not even in p, and in q and c together")
        by_power = [field.ring.zero] * (polynomial.degree(0) // 2 + 1)
        for (i, j, k, n), coefficient in polynomial.terms():
            by_power[i // 2] += (t_**k * z_ ** ((j + k) // 2) * l_**n).numer * coefficient
        return sum(field(part) * square**n for n, part in enumerate(by_power))

    parity = sum(fraction.denom.LM[1:3]) % 2
    return sympy.factor((converted(fraction.numer) / converted(fraction.denom)).as_expr())


def on_mirror_family(value: sympy.Expr) -> sympy.Expr:
    """The same where p = 0, which leaves t and l."""
    return sympy.factor(on_surface(value.subs(z, q**2)).subs(z, root_of(p_squared(), z)))


@cache
def equation_for_l() -> tuple[sympy.Expr, sympy.Expr]:
    """(A, B), where A·l + B = 0 says that the end orbits are equal, if p ≠ 0."""
    equation = on_surface(equal_shapes() * q / p)
    return sympy.factor(equation.diff(l)), sympy.factor(equation.subs(l, 0))


class Family(NamedTuple):
    """In t and z. k0 and k1 are 1/r at the burns, and ut0 and ut1 the transverse thrusts."""

    l: sympy.Expr
    k_sum: sympy.Expr
    k_product: sympy.Expr
    ut_product: sympy.Expr
    e_squared: sympy.Expr
    cot_squared: sympy.Expr

    def positive(self) -> list[sympy.Expr]:
        """What is positive just where (t, z) is a transfer between ellipses, along any conic."""
        return [z, p_squared(), -self.ut_product, self.k_sum, self.k_product, 1 - self.e_squared]


@cache
def family() -> Family:
    slope, offset = equation_for_l()
    size, field = sympy.factor(-offset / slope), FracField((t, z), sympy.QQ)

    def of_member(value: sympy.Expr) -> sympy.Expr:
        return sympy.factor(field(on_surface(value).subs(l, size)).as_expr())

    (first, last), (s0, s2) = burns(), end_vectors()
    # (2·s0x)² and (2·s0y)² in the paper's frame, over the squared sine of half the transfer angle.
    across, along = (of_member(v.dot(v)) for v in (s0 - s2, s0 + s2))
    return Family(
        size,
        of_member(first.k + last.k),
        of_member(first.k * last.k),
        of_member(first.thrust[1] * last.thrust[1]),
        sympy.factor(field((across + along) / (4 * (1 + t**2 * z))).as_expr()),
        sympy.factor(along / across),
    )


def _given(value: sympy.Expr, wanted: sympy.Symbol) -> PolyElement:
    top, bottom = sympy.fraction(value)
    return PolyRing((t, z, *ENDS), sympy.ZZ)(top - wanted * bottom)


@cache
def eliminated() -> tuple[sympy.Expr, sympy.Expr]:
    """The resultant in z of the conditions on the eccentricity and the angle, as two factors.

    The first is free of the end orbits, and the second is the polynomial of case 1.
    """
    shape, angle = _given(family().e_squared, e_squared), _given(family().cot_squared, cot_squared)
    ring = shape.ring
    whole = resultant(shape, angle, ring(z))
    by_ends: dict[tuple[int, ...], PolyElement] = {}
    for (power, _, *ends), coefficient in whole.terms():
        by_ends[tuple(ends)] = by_ends.get(tuple(ends), ring.zero) + coefficient * ring(t) ** power
    content = reduce(sympy.gcd, (sympy.Poly(x.as_expr(), t) for x in by_ends.values())).as_expr()
    return sympy.factor(content), primitive(divide_out(whole, ring(content))[0].as_expr(), (t, *ENDS))


def for_solver() -> list[Polynomial | Formula]:
    """The way from the end orbits to t, to z, and to the transfers."""
    (first, last), (s0, s2) = burns(), end_vectors()
    outputs = [first.k, last.k, first.thrust[1] * last.thrust[1], X, Y, *Matrix([s0, s2])]
    return [
        Polynomial.of(
            "asymmetric_ratios", eliminated()[1], t, ENDS, "Zero at t = c/q of each transfer of case 1."
        ),
        Polynomial.of(
            "asymmetric_squares",
            _given(family().e_squared, e_squared).as_expr(),
            z,
            (t, e_squared),
            "Zero at each z = q² for which the end orbits have this eccentricity.",
        ),
        Formula("asymmetric_member", (t, z), [p_squared(), family().l], "p² and l1z of a member of case 1."),
        Formula(
            "asymmetric_transfer",
            (p, q, c, l),
            outputs,
            "1/r at both burns, the product of their transverse thrusts, X, Y, and s of both end orbits.",
            list(solved_arc().items()),
        ),
    ]
