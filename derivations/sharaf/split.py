"""Beyond the paper: how to share a plane change between two burns at opposite points."""

import sympy

from algebraic_transfer.symbolic.formula import Formula
from algebraic_transfer.symbolic.polynomial import Polynomial

from ..radicals import main_factor, numerator
from ..registry import derivation

floor, product, half_sine = sympy.symbols("floor product half_sine", real=True)


def burn_squared(floor: sympy.Expr, product: sympy.Expr, half_sine_squared: sympy.Expr) -> sympy.Expr:
    """The law of cosines, in a form that is exact for a small turn.

    `floor` is the burn's square with no turn, and `product` that of the transverse speeds before and after.
    """
    return floor + 4 * product * half_sine_squared


@derivation("hohmann_split")
def hohmann_split() -> list[Polynomial | Formula]:
    """The best share of a plane change between two burns at opposite points."""
    t, c, s, floor0, product0, floor1, product1 = sympy.symbols("t c s floor0 product0 floor1 product1")
    # The first burn turns by 2·atan(t), and the second by the rest.
    first = burn_squared(floor0, product0, t**2 / (1 + t**2))
    second = burn_squared(floor1, product1, (s - c * t) ** 2 / (1 + t**2))
    # (√first + √second)' = 0, squared.
    stationary = sympy.factor(first.diff(t)) ** 2 * second - sympy.factor(second.diff(t)) ** 2 * first
    return [
        Formula(
            "turning_burn",
            [floor, product, half_sine],
            [sympy.sqrt(burn_squared(floor, product, half_sine**2))],
            "A burn that turns the plane: floor is its square with no turn, product that of the transverse "
            "speeds before and after, and half_sine the sine of half the turn.",
        ),
        Polynomial.of(
            "split_sextic",
            main_factor(numerator(stationary), t),
            t,
            [floor0, product0, floor1, product1, c, s],
            "The sum of two turning burns is stationary. t is the tangent of half the first one's turn, and "
            "c and s are the cosine and sine of half the whole turn.",
        ),
    ]
