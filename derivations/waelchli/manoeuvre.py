"""Raise the apoapsis, turn, and come back: with the whole turn at the apoapsis, or with it shared.

If it is shared, the first and last burns turn equally. The middle burn is concave in its turn, so at a
minimum the other two are convex in theirs, where equal derivatives mean equal turns. If the middle burn does
not turn at all, the triangle inequality makes a single burn at least as cheap.
"""

from functools import cache

import sympy
from sympy import Matrix

from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.polynomial import Polynomial

from ..radicals import main_factor, numerator, split, without_roots
from ..registry import derivation
from ..sharaf.costs import speed
from ..sharaf.split import burn_squared

f, s, c = sympy.symbols("f s c", positive=True)


def raising_burn() -> sympy.Expr:
    return speed(1, f) - speed(1, 1)


def plane_change_burn() -> sympy.Expr:
    return split(sympy.sqrt(burn_squared(0, speed(f, 1) ** 2, s**2)))


def cost() -> sympy.Expr:
    return 2 * raising_burn() + plane_change_burn()


@cache
def best_apoapsis() -> sympy.Expr:
    [stationary] = sympy.solve(main_factor(without_roots(cost().diff(f)), f), f)
    return stationary


def shared_turn() -> list[Polynomial | Formula]:
    """Both the apoapsis and the share are free.

    In the plane of velocities, with the first axis halfway through the turn, the circle's velocity is (c, s)
    and the first burn ends at (u, w). Half the cost is the distance between them plus half the middle burn.
    """
    u, w, x, t = sympy.symbols("u w x t", positive=True)
    [apoapsis] = sympy.solve(speed(1, f) ** 2 - x, f)
    half_middle = (w / apoapsis).subs(x, u**2 + w**2)
    gradient = Matrix([half_middle]).jacobian([u, w]).T
    # The distance has a unit gradient along the burn, and this one must cancel it.
    on_ray = {w: t * u}
    unit = main_factor(numerator((gradient.dot(gradient) - 1).subs(on_ray)), u)
    burn = Matrix([u - c, w - s])
    parallel = numerator(burn.row_join(gradient).det().subs(on_ray))
    # c² + s² = 1 goes in where it makes the result homogeneous, which keeps small turns exact.
    offset, slope = sympy.Poly(parallel, u).rem(sympy.Poly(unit, u)).all_coeffs()[::-1]
    [u_squared] = sympy.solve(unit.subs(u, sympy.sqrt(x)), x)
    ratio = sympy.cancel(offset**2 / (slope**2 * u_squared))
    decic = main_factor(numerator(ratio - (c**2 + s**2)), t)
    inverse_apoapsis = sympy.factor(1 / apoapsis.subs(x, u_squared * (1 + t**2)))
    return [
        Polynomial.of(
            "shared_decic",
            decic,
            t,
            [c, s],
            "The cost is stationary in both the apoapsis and the share. t is the tangent of half the middle "
            "burn's turn, and c and s are the cosine and sine of half the whole turn.",
        ),
        Formula("shared_inverse_apoapsis", [t], [inverse_apoapsis], "1/f at a root of shared_decic."),
    ]


def capped_turn() -> Polynomial:
    """The apoapsis is fixed and only the share is free. The first burn turns by 2·atan(t)."""
    t, square, near, far = sympy.symbols("t square near far")
    first = burn_squared(square, near, t**2 / (1 + t**2))
    half_middle = far * (s * (1 - t**2) - 2 * c * t) / (1 + t**2)
    # (√first + half_middle)' = 0, squared.
    stationary = sympy.factor(first.diff(t)) ** 2 - 4 * first * sympy.factor(half_middle.diff(t)) ** 2
    return Polynomial.of(
        "capped_sextic",
        main_factor(numerator(stationary), t),
        t,
        [square, near, far, c, s],
        "The cost is stationary in the share, for the speeds near at periapsis and far at apoapsis, with "
        "square = (near - 1)^2. t is the tangent of half the first burn's turn.",
    )


@derivation("plane_change")
def plane_change() -> list[Polynomial | Formula]:
    """Wälchli: the best apoapsis for a plane change, and the turn shared among three burns."""
    about = "1/f at which the cost is stationary, with the whole turn at the apoapsis. s = sin(turn / 2)."
    return [
        Formula("inverse_apoapsis", [s], [sympy.expand(1 / best_apoapsis())], about),
        *shared_turn(),
        capped_turn(),
    ]
