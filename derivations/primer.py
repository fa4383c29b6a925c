"""Lawden's primer vector when time is free, in the variables (l, s, r̂).

On each orbit of a transfer, the cost still to pay depends on that orbit alone. So its sensitivity to a burn
is p = ∂(c·(l, s))/∂w at a fixed position, for some constants c. Five parts of (l, s) are independent. An
optimal transfer has |p| ≤ 1 everywhere, and burns along p where |p| = 1.

Everything is in the orbit's own axes, with periapsis on the x axis and |l| = 1.
"""

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, vector, velocity
from algebraic_transfer.symbolic.polynomial import Polynomial

from .registry import derivation

e, x, y, t, gap = symbols("e x y t gap")
CONSTANTS = symbols("c0:5")
CIRCLE = x**2 + y**2 - 1


def primer_modes() -> list[Matrix]:
    """The gradients of lz, sx, sy, lx and ly by the velocity, in the direction (x, y)."""
    l, s, direction, w = Matrix([0, 0, 1]), Matrix([0, e, 0]), Matrix([x, y, 0]), vector("w")
    k = inverse_radius(l, s, direction)
    momentum = direction.cross(w) / k
    l_of_w = momentum / momentum.dot(momentum)
    s_of_w = w - l_of_w.cross(direction)
    on_orbit = dict(zip(w, velocity(l, s, direction), strict=True))

    def tidy(value: sympy.Expr) -> sympy.Expr:
        top, bottom = sympy.fraction(sympy.together(value.subs(on_orbit)))
        return sympy.factor(sympy.rem(top, CIRCLE, y) / sympy.rem(bottom, CIRCLE, y))

    parts = (l_of_w[2], s_of_w[0], s_of_w[1], l_of_w[0], l_of_w[1])
    return [Matrix([tidy(part.diff(by)) for by in w]) for part in parts]


def along_orbit(value: sympy.Expr) -> sympy.Expr:
    """The derivative by true anomaly."""
    return x * value.diff(y) - y * value.diff(x)


@derivation("primer")
def derive() -> list[Polynomial | Formula]:
    """Lawden's primer vector for time-free transfers, and where its size is greatest."""
    modes = primer_modes()
    rates = [mode.applyfunc(lambda part: sympy.factor(along_orbit(part))) for mode in modes]

    # With e = 1 - gap, the terms that vanish on a parabola keep their digits.
    field, *symbols_in_field = sympy.field([t, gap, *CONSTANTS], sympy.QQ)
    half_angle = {x: (1 - t**2) / (1 + t**2), y: 2 * t / (1 + t**2), e: 1 - gap}
    primer = sum((c * mode for c, mode in zip(CONSTANTS, modes, strict=True)), sympy.zeros(3, 1))
    size = sum((field(sympy.together(part.subs(half_angle))) ** 2 for part in primer), field.zero)
    derivative = size.diff(symbols_in_field[0]).numer.primitive()[1].as_expr()
    return [
        Formula(
            "primer_modes",
            (e, x, y),
            [part for group in (modes, rates) for mode in group for part in mode],
            "The five primer vectors in the direction (x, y), and then their derivatives by true anomaly.",
        ),
        Polynomial.of(
            "primer_turning_points",
            derivative,
            t,
            (gap, *CONSTANTS),
            "Zero where the primer's size is stationary. t = tan(true anomaly / 2) and gap = 1 - e.",
        ),
    ]
