"""What section 6 leaves in the cache: the paper's own polynomials, and the forms that the solver uses.

Eq. 31 divides by q1, r1 and x0, which all vanish at half a turn, and loses most of a float's digits well
before that. The solver's forms have the same roots, and divide by nothing that can be zero.
"""

from functools import cache

import sympy
from sympy import Matrix, symbols
from sympy.polys.rings import PolyElement, PolyRing

from algebraic_transfer.symbolic import Polynomial
from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.elimination.determinants import divide_out
from algebraic_transfer.symbolic.elimination.equations import primitive
from algebraic_transfer.symbolic.formulation.vectors import squared_length, velocity

from ..registry import derivation
from . import asymmetric, rotated, rotated_opposite
from .algebra import as_cached, modulo, root_of
from .rotated import SHAPE, equations, l1z, mirrored, s0x, s0y, s1y, x0, y0
from .stationarity import UP

POINT = (*SHAPE, x0, y0)
t = symbols("t")


_AS_PRINTED = [
    *("pol20", "q0", "q1", "r0", "r1", "u0", "u1"),
    *(f"{name}_factor{n}" for name in ("p_1_7_8", "p_9_10_11") for n in range(1, 13)),
]


@derivation("avendano_rotated", cache_only=_AS_PRINTED)
def derive_as_printed() -> list[Polynomial]:
    """Avendano et al., section 6: the resultants and remainders of cases 2a and 2b, as it defines them."""
    pairs = (
        ("q", rotated.linear_in_x0(rotated.p78()), y0, (), "q1 x0 + q0"),
        ("r", rotated.linear_in_l1z(), y0, (x0,), "r1 l1z + r0"),
        ("u", rotated_opposite.linear_in_s1y(), l1z, (), "u1 s1y + u0"),
    )
    return [
        Polynomial.of("pol20", rotated.pol20(), y0, SHAPE, "The last factor of p_1_7_8, to the first power."),
        *as_cached("p_1_7_8", rotated.p178_factors()[:-1], y0, SHAPE),
        *as_cached("p_9_10_11", rotated_opposite.p91011_factors(), l1z, SHAPE),
        *(
            Polynomial.of(f"{letter}{n}", p.as_expr(), unknown, (*more, *SHAPE), f"{line} = 0.")
            for letter, pair, unknown, more, line in pairs
            for n, p in enumerate(pair)
        ),
    ]


@cache
def mirror_points() -> Polynomial:
    """pol20 in t = x0/(1 + y0). Each root is then one point of the circle, so q0 and q1 are not needed."""
    ring = PolyRing((t, *SHAPE), sympy.ZZ)
    half, a, b = ring.gens

    def in_t(p: PolyElement) -> PolyElement:
        degree = max(i + j for _, i, j, _, _ in p.monoms())
        return sum(
            c * (2 * half) ** i * (1 - half**2) ** j * (1 + half**2) ** (degree - i - j) * a**m * b**n
            for (_, i, j, m, n), c in p.terms()
        )

    *spurious, p = map(in_t, sorted(rotated.p78_factors(), key=len))
    for excluded in (*spurious, half**2 + 1):
        p, _ = divide_out(p, excluded)
    description = "pol20 in t = x0/(1 + y0): zero at the first burn of each critical transfer of case 2a."
    return Polynomial.of("mirror_points", primitive(p.as_expr(), ring.symbols), t, SHAPE, description)


def _mirror_burn() -> Matrix:
    point = Matrix([x0, y0, 0])
    return velocity(l1z * UP, Matrix([0, s1y, 0]), point) - velocity(UP, Matrix([s0x, s0y, 0]), point)


@cache
def _stationary_s1y() -> sympy.Expr:
    """The minor by l1z and s1y is linear in s1y once the constraint is taken from its own derivative."""
    square, constraint = mirrored(equations().squares[0]), mirrored(equations().eq3)
    by_l = sympy.expand(constraint.diff(l1z) - constraint / l1z)
    found = root_of(square.diff(l1z) * constraint.diff(s1y) - square.diff(s1y) * by_l, s1y)
    top, bottom = map(_shortened, sympy.fraction(sympy.cancel(found - s0y)))
    return s0y + top / bottom


def _shortened(p: sympy.Expr) -> sympy.Expr:
    """By powers of l1z, with y0² for 1 - x0² where that adds no term: it keeps digits near the x axis."""

    def shorter(coefficient: sympy.Expr) -> sympy.Expr:
        forms = modulo(coefficient, [equations().eq1], x0), coefficient
        return sympy.factor(min(forms, key=lambda form: len(sympy.Add.make_args(form))))

    return sympy.collect(sympy.expand(p), l1z, shorter)


@cache
def mirror_sizes() -> Polynomial:
    top = _shortened(sympy.numer(sympy.cancel(mirrored(equations().eq3).subs(s1y, _stationary_s1y()))))
    description = "Zero at each l1z where the fuel is stationary, for given mirror-image burn points."
    return Polynomial.of("mirror_sizes", top, l1z, POINT, description)


def _mirror_arc() -> Formula:
    description = "s1y, and the square of either burn, at a root of mirror_sizes."
    outputs = [s1y, squared_length(_mirror_burn())]
    return Formula("mirror_arc", (*POINT, l1z), outputs, description, [(s1y, _stationary_s1y())])


def _mirror_residuals() -> Formula:
    square, constraint = squared_length(_mirror_burn()), mirrored(equations().eq3)
    turned = [x0 * f.diff(y0) - y0 * f.diff(x0) for f in (square, constraint)]
    minor = turned[0] * constraint.diff(l1z) - turned[1] * square.diff(l1z)
    angle = symbols("angle")
    steps = Steps(angle, l1z)
    steps.turn(x0, y0, lambda by: int(by == angle))
    steps.let("s1y", _stationary_s1y())
    outputs = [value for f in (constraint, minor) for value in (f, *steps.gradient(f))]
    description = (
        "Two functions that are zero at a critical transfer of case 2a, "
        "each with its derivatives by the first burn's angle and by l1z."
    )
    return steps.formula("mirror_residuals", (*POINT, l1z), outputs, description)


def _opposite_points() -> Polynomial:
    size = rotated_opposite.sum_and_difference()[0]
    critical = sympy.resultant(sympy.numer(rotated_opposite.true_critical_points()), size, l1z)
    _, factors = sympy.factor_list(sympy.resultant(critical, equations().eq1, x0))
    on_ellipse = [p for p, _ in factors if p.free_symbols == {y0}]  # the others say that l1z or s0x is zero
    description = "Zero at the first burn of each critical transfer of case 2b."
    return Polynomial.of("opposite_points", sympy.Mul(*on_ellipse), y0, (), description)


def _opposite_arc() -> Formula:
    sense = symbols("sense")
    [size] = sympy.solve(rotated_opposite.sum_and_difference()[0], l1z**2)
    steps = [(l1z, sense * sympy.sqrt(size)), (rotated_opposite.u, rotated_opposite.cheapest_conic()[0])]
    description = "l1z, s1x and s1y of the cheapest conic through opposite points, given the sign of l1z."
    return Formula(
        "opposite_arc", (*POINT, sense), [l1z, *rotated_opposite.conics()[0][:2]], description, steps
    )


@derivation("rotation")
def derive_for_solver() -> list[Polynomial | Formula]:
    """Two equal ellipses in one plane: the polynomials of cases 1 and 2, and the way to their transfers."""
    mirror: list[Polynomial | Formula] = [mirror_points(), mirror_sizes(), _mirror_arc(), _mirror_residuals()]
    return [*mirror, _opposite_points(), _opposite_arc(), *asymmetric.for_solver()]
