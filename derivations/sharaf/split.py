"""Beyond the paper: how to share a plane change between two burns at opposite points."""

from functools import cache

import sympy
from sympy import Matrix

from algebraic_transfer.symbolic import Polynomial, Problem, transfer_problem
from algebraic_transfer.symbolic.codegen.formula import Formula

from ..radicals import main_factor
from ..registry import derivation

square, product, half_sine = sympy.symbols("square product half_sine", real=True)
climb, before, after = sympy.symbols("climb before after", real=True)


@cache
def plane_change_terms() -> tuple[sympy.Expr, sympy.Expr]:
    """(square, product) such that a burn's squared size is square + 4·product·sin²(turn/2).

    The burn is on the x axis, and turns the plane about it. It adds `climb` to the radial speed, and takes
    the transverse one from `before` to `after`. The square is the formulation's own, in l and s.
    """
    old, new, cosine, sine = sympy.symbols("old new cosine sine")
    normal, ahead = Matrix([0, -sine, cosine]), Matrix([0, cosine, sine])
    vectors = {
        "l0": Matrix([0, 0, old]),
        "s0": Matrix([0, before - old, 0]),
        "l1": new * normal,
        "s1": Matrix([climb, 0, 0]) + (after - new) * ahead,
    }
    fixed = {f"{name}{axis}": v[n] for name, v in vectors.items() for n, axis in enumerate("xyz")}
    problem = transfer_problem(1, "point-to-point").fix(x0=1, y0=0, z0=0, **fixed)
    [size], [constraint] = problem.unknowns, problem.constraints
    square = sympy.rem(size**2 - constraint, cosine**2 + sine**2 - 1, sine)
    slope, _, level = sympy.Poly(square.subs(cosine, 1 - 2 * half_sine**2), half_sine).all_coeffs()
    # The level is kept as a sum of squares, so that a small burn keeps its digits.
    return sympy.collect(level, climb, sympy.factor), slope / 4


def burn_squared(square: sympy.Expr, product: sympy.Expr, half_sine_squared: sympy.Expr) -> sympy.Expr:
    """A burn's square from its `plane_change_terms`, in a form that is exact for a small turn."""
    return square + 4 * product * half_sine_squared


def stationary_share(
    cost: sympy.Expr, squares: dict[sympy.Symbol, sympy.Expr], t: sympy.Symbol
) -> sympy.Expr:
    """Eq. 20, eliminated to t, for a cost in the sizes of burns whose squares are rational in t."""
    constraints = [sympy.numer(sympy.together(size**2 - square)) for size, square in squares.items()]
    critical = Problem(cost, constraints, [*squares, t]).minors(time_limit=None).excluding(1 + t**2, *squares)
    return main_factor(critical.eliminate(keep=t, time_limit=None).as_expr(), t)


@derivation("hohmann_split")
def hohmann_split() -> list[Polynomial | Formula]:
    """The best share of a plane change between two burns at opposite points."""
    t, c, s, square0, product0, square1, product1 = sympy.symbols("t c s square0 product0 square1 product1")
    first, second = sympy.symbols("Delta0 Delta1")
    # The first burn turns by 2·atan(t), and the second by the rest.
    squares = {
        first: burn_squared(square0, product0, t**2 / (1 + t**2)),
        second: burn_squared(square1, product1, (s - c * t) ** 2 / (1 + t**2)),
    }
    return [
        Formula(
            "plane_change_terms",
            [climb, before, after],
            plane_change_terms(),
            "(square, product) of a burn that adds climb to the radial speed, and takes the transverse one "
            "from before to after.",
        ),
        Formula(
            "apsis_terms",
            [before, after],
            [term.subs(climb, 0) for term in plane_change_terms()],
            "The same at an apsis of both orbits.",
        ),
        Formula(
            "plane_change_burn",
            [square, product, half_sine],
            [sympy.sqrt(burn_squared(square, product, half_sine**2))],
            "A burn that turns the plane: the first is for no turn, product that of the transverse "
            "speeds before and after, and half_sine the sine of half the turn.",
        ),
        Polynomial.of(
            "split_sextic",
            stationary_share(first + second, squares, t),
            t,
            [square0, product0, square1, product1, c, s],
            "The sum of two turning burns is stationary. t is the tangent of half the first one's turn, and "
            "c and s are the cosine and sine of half the whole turn.",
        ),
    ]
