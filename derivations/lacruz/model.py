"""The paper's ΔV(a_t, e_t) for its configurations, its derivatives and its level curves."""

from collections.abc import Callable

import sympy
from sympy import Matrix, cos, sin, sqrt

from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import squared_length, velocity
from algebraic_transfer.symbolic.polynomial import Polynomial

from ..radicals import without_roots
from ..registry import derivation

a_t, e_t, a_i, e_i, a_f, e_f = sympy.symbols("a_t e_t a_i e_i a_f e_f", positive=True)
nu_i, nu_f, cos_it, cos_tf = sympy.symbols("nu_i nu_f cos_it cos_tf", real=True)
ENDS = [a_i, e_i, nu_i, a_f, e_f, nu_f, cos_it, cos_tf]


def speed_squared(a: sympy.Expr, e: sympy.Expr, nu: sympy.Expr | int) -> sympy.Expr:
    """The paper's δ, or its α if ν = 0."""
    on_unit_orbit = velocity(Matrix([0, 0, 1]), Matrix([0, e, 0]), Matrix([cos(nu), sin(nu), 0]))
    return squared_length(on_unit_orbit) / (a * (1 - e**2))


def turn(before: sympy.Expr, after: sympy.Expr, cosine: sympy.Expr) -> sympy.Expr:
    """The law of cosines for two speeds, which is how the paper prices a burn that changes the plane."""
    return sqrt(before**2 + after**2 - 2 * before * after * cosine)


def delta_v(configuration: int, square: Callable[..., sympy.Expr] = speed_squared) -> sympy.Expr:
    """Eq. 3, 7 or 11, with each speed taken where the paper takes it."""
    initial, final = sqrt(square(a_i, e_i, nu_i)), sqrt(square(a_f, e_f, nu_f))
    periapsis, at_nu_i, at_nu_f = (sqrt(square(a_t, e_t, nu)) for nu in (0, nu_i, nu_f))
    return {
        1: periapsis - sqrt(square(a_i, e_i, 0)) + turn(at_nu_i, final, cos_tf),
        2: turn(initial, at_nu_f, cos_it) + sqrt(square(a_f, e_f, 0)) - periapsis,
        3: turn(initial, at_nu_i, cos_it) + turn(at_nu_f, final, cos_tf),
    }[configuration]


def level_curves() -> list[Polynomial]:
    """For a given e_t every transfer speed is a multiple of x = 1/√a_t, so a level is a polynomial's root."""
    x, level, gain = sympy.symbols("x level gain")
    ends = [sympy.symbols(f"rate{n} speed{n} cosine{n}") for n in (0, 1)]
    first, second = (turn(factor * x, speed, cosine) for factor, speed, cosine in ends)
    return [
        Polynomial.of(
            "one_turn_level",
            without_roots(gain * x + first - level),
            x,
            [level, gain, *ends[0]],
            "gain*x plus a turn from the speed rate0*x to speed0 equals level.",
        ),
        Polynomial.of(
            "two_turn_level",
            without_roots(first + second - level),
            x,
            [level, *ends[0], *ends[1]],
            "A turn from the speed rate0*x to speed0 plus one from rate1*x to speed1 equals level.",
        ),
    ]


@derivation("lacruz_model")
def lacruz_model() -> list[Polynomial | Formula]:
    """Lacruz and Dena's own model: ΔV(a_t, e_t), its derivatives and its level curves."""
    a, e, nu = sympy.symbols("a e nu")
    items: list[Polynomial | Formula] = [
        Formula(
            "speed", [a, e, nu], [sqrt(speed_squared(a, e, nu))], "The speed at a true anomaly, for mu = 1."
        )
    ]
    for number in (1, 2, 3):
        cost, arguments = delta_v(number), [a_t, e_t, *ENDS]
        about = f"The paper's delta-V in configuration {number}, for mu = 1"
        gradient = [cost.diff(a_t), cost.diff(e_t)]
        items.append(Formula(f"delta_v_{number}", arguments, [cost], f"{about}."))
        items.append(Formula(f"gradient_{number}", arguments, gradient, f"{about}: d/da_t and d/de_t."))
    return [*items, *level_curves()]
