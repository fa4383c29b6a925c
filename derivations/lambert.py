"""The arcs between two points, timed.

`point_to_point` gives the family. With d the chord and S half of the triangle's perimeter, its shape is

    λ = √(r0·r1)·c/S        ρ = (r0 - r1)/d        σ = 2·√(r0·r1)·s/d

where c is negative the long way round. Along the family, x counts from the arc of least energy:

    1/l = √(S/2)·σ·(y + λ·x)        y² = 1 - λ²·(1 - x²)

That is Lancaster and Blanchard's variable. It is 1 for a parabola, and regular at 180°.
"""

import sympy
from sympy import symbols

from algebraic_transfer.symbolic.codegen.formula import Formula

from . import point_to_point as chord
from .registry import derivation

x, y, shape, rho, sigma, gamma, time = symbols("x y shape rho sigma gamma time")
RELATIONS = y**2 - 1 + shape**2 * (1 - x**2), sigma**2 + rho**2 - 1


def _reduced(value: sympy.Expr) -> sympy.Expr:
    top, bottom = (
        sympy.reduced(part, RELATIONS, y, sigma)[1] for part in sympy.fraction(sympy.together(value))
    )
    return sympy.factor(top / bottom)


def arc_ends() -> Formula:
    """gamma is √(S/2). Scaling c and s alike changes none of this, so they need not lie on the circle."""
    half_perimeter, family = 2 * gamma**2, chord.family()
    d = half_perimeter * (1 - shape**2)
    radii = [(2 * half_perimeter - d + sign * rho * d) / 2 for sign in (1, -1)]
    momentum = gamma * sigma * (y + shape * x)
    values = {
        chord.k0: 1 / radii[0],
        chord.k1: 1 / radii[1],
        chord.c: shape * half_perimeter,
        chord.s: sigma * d / 2,
    }
    [along] = sympy.solve(family.constraint, chord.sy)
    inverse = (y - shape * x) / (gamma * sigma * (1 - shape**2))
    if _reduced(inverse * momentum - 1) != 0:
        raise ArithmeticError("l is not the inverse of the angular momentum")
    outputs = []
    for radius, radial in zip(radii, family.radial_speeds, strict=True):
        speed = sympy.expand(radial.subs({chord.sx: family.sx, chord.sy: along}))
        speed = speed.coeff(chord.l, 1) * inverse + speed.coeff(chord.l, -1) * momentum
        outputs.append(
            sympy.collect(
                sympy.expand(_reduced(radius * speed.xreplace(values)) / gamma), (x, y), sympy.factor
            )
            * gamma
        )
    inverse_a = 2 / radii[0] - (outputs[0] ** 2 + momentum**2) / radii[0] ** 2
    if _reduced(inverse_a - (1 - x**2) / gamma**2) != 0:
        raise ArithmeticError("1/a is not 2·(1 - x²)/S")
    about = "Each end's radial speed times its radius, and the angular momentum."
    return Formula("timed_arc", (x, y, shape, rho, sigma, gamma), [*outputs, momentum], about)


def time_derivatives() -> list[Formula]:
    """Kepler's equation at both ends, in Lagrange's angles: x = cos A, y = cos B and sin B = λ·sin A."""
    root, angle = symbols("root angle")  # sin A; and A - B, plus π for each revolution
    scaled = ((angle - root * x + shape * root * y) / root**3).expand()

    def derivative(value: sympy.Expr) -> sympy.Expr:
        rates = {x: 1, y: shape**2 * x / y, root: -x / root, angle: (shape * x / y - 1) / root}
        return sum(value.diff(symbol) * rate for symbol, rate in rates.items())

    [from_time] = sympy.solve(scaled - time, angle)
    first = sympy.expand(derivative(scaled).subs(angle, from_time) * root**2).subs(root**2, 1 - x**2)
    # (1 - x²)·T' is a simple function of T, so each higher derivative is one of those before it.
    derivatives, right = (
        symbols("first second third"),
        sympy.expand(_reduced(first - 3 * x * time)) + 3 * x * time,
    )
    equation, steps = (1 - x**2) * derivatives[0] - right, [(symbols("per_square"), 1 / (1 - x**2))]
    for order, unknown in enumerate(derivatives):
        steps.append((unknown, sympy.expand(-equation.subs(unknown, 0)) * steps[0][0]))
        chain = zip((time, *derivatives), derivatives[: order + 2], strict=False)
        equation = derivative(equation) + sum(equation.diff(low) * high for low, high in chain)
    about = "The flight time over gamma^3 and over 2, for an ellipse."
    hyperbolic = sympy.collect(
        scaled.subs(root, sympy.I * root).subs(angle, sympy.I * angle), root, sympy.factor
    )
    return [
        Formula("elliptic_time", (x, y, shape, root, angle), [sympy.factor(scaled)], about),
        Formula(
            "hyperbolic_time", (x, y, shape, root, angle), [sympy.factor(hyperbolic)], "The same with sinh."
        ),
        Formula(
            "time_derivatives",
            (x, y, shape, time),
            derivatives,
            "That time's first three derivatives by x.",
            steps,
        ),
    ]


@derivation("lambert")
def derive() -> list[Formula]:
    """The arcs between two points by Lancaster and Blanchard's variable, and their flight time."""
    return [arc_ends(), *time_derivatives()]
