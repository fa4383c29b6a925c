"""Burns along the velocity: one that moves an apsis, and one that escapes. Here mu = 1.

Such a burn keeps the flight-path angle, so the new orbit follows from its energy and its angular momentum.
"""

import sympy
from sympy import symbols

from algebraic_transfer.symbolic.codegen.formula import Formula

from .registry import derivation

k, k_apsis, cos_squared, speed_squared = symbols("k k_apsis cos_squared speed_squared", positive=True)
radius, old, new, excess_speed = symbols("radius old new excess_speed", positive=True)


def _energy(inverse_radius: sympy.Expr, square: sympy.Expr) -> sympy.Expr:
    return square / 2 - inverse_radius


def _speed_squared_for_apsis() -> sympy.Expr:
    """At an apsis all the velocity is transverse, and so is the angular momentum over the radius."""
    at_apsis = speed_squared * cos_squared * (k_apsis / k) ** 2
    [solution] = sympy.solve(_energy(k, speed_squared) - _energy(k_apsis, at_apsis), speed_squared)
    return sympy.factor(solution)


@derivation("tangential")
def derive() -> list[Formula]:
    """Burns along the velocity, which move an apsis or escape."""
    general = _speed_squared_for_apsis()

    def speed_at_apsis(other: sympy.Symbol) -> sympy.Expr:
        return sympy.sqrt(sympy.factor(general.subs({k: 1 / radius, k_apsis: 1 / other, cos_squared: 1})))

    [escaping] = sympy.solve(_energy(1 / radius, speed_squared) - _energy(0, excess_speed**2), speed_squared)
    return [
        Formula(
            "speed_squared_for_apsis",
            [k, cos_squared, k_apsis],
            [general],
            "At 1/r = k, with this squared cosine of the flight-path angle, the squared speed that puts an "
            "apsis at 1/r = k_apsis.",
        ),
        Formula(
            "apsis_change",
            [radius, old, new],
            [speed_at_apsis(new) - speed_at_apsis(old)],
            "The burn at an apsis that moves the other one from `old` to `new`. It is negative if it brakes.",
        ),
        Formula(
            "tangential_escape",
            [radius, old, excess_speed],
            [sympy.sqrt(escaping) - speed_at_apsis(old)],
            "The burn at an apsis, opposite the apsis `old`, that escapes with this excess speed.",
        ),
    ]
