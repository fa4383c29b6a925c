"""Section 5: the system between two circles, and the Hohmann transfer in their plane.

Scaling, and reversing time, leave l0z = 1 and a ratio l2z between -1 and 1. The radii differ unless said.
Every inequality is proved.
"""

from functools import cache

import sympy
from sympy import Matrix, Rational, sqrt, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.symbolic import Problem

from .. import circles
from ..algebra import modulo, root_of, sign_between
from ..circles import SIZES, Delta0, Delta1, h, l0z, l1x, l1y, l1z, l2z, s1x, s1y, s1z, u, v, x1, y1, z1
from .section2 import same

t = symbols("t")


def _same_equations(derived: list[sympy.Expr], printed: list[sympy.Expr]) -> Evidence:
    """The same set of equations, whatever their order and signs."""
    ours, theirs = (
        {frozenset((sympy.expand(p), sympy.expand(-p))) for p in group} for group in (derived, printed)
    )
    detail = f"{len(ours & theirs)} of {len(ours)} equations match."
    return established(ours == theirs, detail, exact=True, form=Matrix(derived))


def _squares(problem: Problem) -> Matrix:
    return Matrix([size**2 - p for size, p in zip(SIZES, problem.constraints[-2:], strict=True)])


@claim("avendano/section5-system")
def system() -> Evidence:
    """The seven equations between two circles, and what is left of them in the plane and out of it."""
    size = l1x**2 + l1y**2 + l1z**2
    return together(
        _same_equations(
            list(circles.problem().constraints[:-2]),
            printed=[
                l1x * s1x + l1y * s1y + l1z * s1z,
                l1x,
                l1x * x1 + l1y * y1 + l1z * z1,
                l2z * z1,
                x1**2 + y1**2 + z1**2 - 1,
                size + s1y * l1z - s1z * l1y - l0z**2,
                size + x1 * (s1y * l1z - s1z * l1y) + y1 * (s1z * l1x - s1x * l1z)
                + z1 * (s1x * l1y - s1y * l1x) - l2z**2,
            ],
        ),
        _same_equations(
            list(circles.in_plane().constraints[:-2]),
            printed=[
                x1**2 + y1**2 - 1,
                l1z**2 + s1y * l1z - l0z**2,
                l1z**2 + x1 * s1y * l1z - y1 * s1x * l1z - l2z**2,
            ],
        ),
        _same_equations(
            list(circles.out_of_plane().constraints[:-2]),
            printed=[
                l1y * s1y + l1z * s1z,
                l1y**2 + l1z**2 + s1y * l1z - s1z * l1y - l0z**2,
                l1y**2 + l1z**2 - s1y * l1z + s1z * l1y - l2z**2,
            ],
        ),
    )  # fmt: skip


@claim("avendano/section5-impulses")
def impulses() -> Evidence:
    """The squared impulses, in the plane and out of it."""
    return together(
        identical(
            _squares(circles.in_plane()),
            printed=Matrix([
                s1x**2 + (s1y + l1z - l0z) ** 2,
                (s1x - l1z * y1 + l2z * y1) ** 2 + (s1y + l1z * x1 - l2z * x1) ** 2,
            ]),
            at={x1: Rational(3, 5), y1: Rational(4, 5)},
            reduce=lambda difference: modulo(difference, [x1**2 + y1**2 - 1], x1),
        ),
        same(
            _squares(circles.out_of_plane()),
            printed=Matrix([
                s1x**2 + (s1y + l1z - l0z) ** 2 + (s1z - l1y) ** 2,
                s1x**2 + (s1y - l1z + l2z) ** 2 + (s1z + l1y) ** 2,
            ]),
        ),
    )  # fmt: skip


@cache
def _hohmann() -> dict[sympy.Symbol, sympy.Expr]:
    return {x: root_of(p, x) for x, p in circles.hohmann().items() if x != l1z}


def _size_squared() -> sympy.Expr:
    return sympy.solve(circles.hohmann()[l1z], l1z**2)[0]


@claim("avendano/section5-in-plane")
def in_plane() -> Evidence:
    """In the plane, the only critical transfers are Hohmann's, flown either way round."""
    speeds = circles.in_speeds()
    faithful = not any(
        modulo(p.subs(circles.SPEEDS), circles.in_plane().constraints, *SIZES, l0z, l2z, x1)
        for p in speeds.constraints
    )
    splits = sympy.expand(u * v * (Delta0 + Delta1)) in circles.critical_speeds().equations
    only_equal_radii = set(sympy.real_roots(circles.one_tangent_burn())) <= {-1, 0, 1}
    # With no first burn, energy asks for v² + (1 - l2z²)² = 0. So the cost is smooth.
    no_first_burn = speeds.constraints[0].subs({u: 0, h: 1, l0z: 1})
    smooth = sympy.cancel(no_first_burn / (v**2 + (1 - l2z**2) ** 2)).is_number
    detail = (
        "One minor is u·v·(Δ0 + Δ1), for the radial speeds u and v. If only one is zero, "
        f"then {sympy.factor(circles.one_tangent_burn())} = 0. "
        "If both are, a Gröbner basis gives the solution."
    )
    return together(
        established(faithful and splits and only_equal_radii and smooth, detail, exact=True),
        same(
            Matrix([x1, y1, _size_squared(), s1x, s1y]).subs(_hohmann()),
            printed=Matrix([-1, 0, (l0z**2 + l2z**2) / 2, 0, (l0z**2 - l2z**2) / (l0z**2 + l2z**2) * l1z]),
        ),
    )


@cache
def _signed_burns() -> list[sympy.Expr]:
    """The Hohmann burns in terms of l1z. Each squared burn is the square of one of these."""
    on_solution = (square.subs(x1, -1).subs(y1, 0).subs(s1x, 0) for square in _squares(circles.in_plane()))
    roots = (sympy.sqf_list(square)[1][0][0] for square in on_solution)
    return [root.subs(_hohmann()) for root in roots]


@claim("avendano/eq28")
def hohmann_cost() -> Evidence:
    """The fuel of the Hohmann transfer, with l1z positive and with it negative."""

    def compare(sign: int) -> Evidence:
        norm = sqrt(l0z**2 + l2z**2)
        size = sign * norm * sqrt(sympy.cancel(_size_squared() / norm**2))
        derived = [burn.subs(l1z, size) for burn in _signed_burns()]
        squares = identical(
            Matrix([burn**2 for burn in derived]),
            printed=Matrix([(sign * sqrt(2) * l**2 / norm - l) ** 2 for l in (l0z, l2z)]),
        )
        return together(squares, form=sum(abs(sympy.simplify(burn)) for burn in derived))

    return together(compare(1), compare(-1))


@cache
def along_conic() -> dict[sympy.Symbol, sympy.Expr]:
    """l2z and l1z > 0 as rational functions of t. As t goes from 0 to 1, l2z falls from 1 to -1."""
    step = symbols("step")
    line = {l0z: 1, l2z: 1 - 2 * step, l1z: 1 - step * (1 - t)}
    [chord] = [root for root in sympy.solve(circles.hohmann()[l1z].subs(line), step) if root != 0]
    return {x: sympy.factor(sympy.sympify(value).subs(step, chord)) for x, value in line.items()}


def absolute(value: sympy.Expr, low: sympy.Expr, high: sympy.Expr) -> sympy.Expr:
    """|value| for t between the limits. NaN, which proves nothing, if its sign changes there."""
    return (sign_between(value, low, high) or sympy.nan) * value


def covers_all_ratios() -> bool:
    ratio, size = (along_conic()[x] for x in (l2z, l1z))
    ends = ratio.subs(t, 0), ratio.subs(t, 1)
    return ends == (1, -1) and sign_between(ratio.diff(t), 0, 1) == -1 and sign_between(size, 0, 1) == 1


def burns_over_radius(sense: int) -> tuple[sympy.Expr, sympy.Expr]:
    """|Δ0|/|l0z| and |Δ1|/|l2z|, for t in (0, 1), with l1z of this sign."""
    first, second = (
        absolute(sympy.cancel((burn / l).subs(l1z, sense * l1z).subs(along_conic())), 0, 1)
        for burn, l in zip(_signed_burns(), (l0z, l2z), strict=True)
    )
    return first, second


@claim("avendano/section5-sign-rule")
def sign_rule() -> Evidence:
    """The better Hohmann transfer has l1z of the sign of l0z + l2z."""
    (direct0, direct1), (reverse0, reverse1) = burns_over_radius(1), burns_over_radius(-1)
    ratio = along_conic()[l2z]
    # |l2z| is l2z or -l2z, and the saving is positive with either.
    savings = [reverse0 - direct0 + side * ratio * (reverse1 - direct1) for side in (1, -1)]
    proved = covers_all_ratios() and all(sign_between(x, 0, 1) == 1 for x in savings)
    detail = (
        "The saving is a rational function along the conic 2·l1z² = 1 + l2z². Sturm's theorem gave its sign."
    )
    return established(proved, detail, exact=True)


@claim("avendano/section5-reversal")
def reversal() -> Evidence:
    """Burns at one point join only equal circles. Reversing one costs 2|w0|, in infinitely many ways."""
    same_point = circles.problem().fix(l1x=0, x1=1, y1=0, z1=0)
    _, first, second, *_ = same_point.constraints
    # Each burn changes the transverse speed by no more than its size, so nothing costs less than 2.
    on_line = {l0z: 1, l2z: -1, l1y: 0, s1x: 0, s1z: 0, l1z: 1 / t, s1y: t - 1 / t}
    sizes = [sympy.sqf_list(sympy.cancel(square.subs(on_line)))[1][0][0] for square in _squares(same_point)]
    feasible = sympy.cancel(first.subs(on_line)) == 0
    return together(
        step(same(first + second, printed=l2z**2 - l0z**2)),
        same(sum(absolute(size, 0, 1) for size in sizes), printed=2),
        established(feasible, "Any transverse speed between 0 and 1 will do between the burns.", exact=True),
    )
