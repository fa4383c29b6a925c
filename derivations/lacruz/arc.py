"""The conic that has an apsis at one given point and passes through another."""

from functools import cache

import sympy
from sympy import Matrix

from algebraic_transfer.symbolic.formula import Formula
from algebraic_transfer.symbolic.vectors import inverse_radius, velocity

from ..registry import derivation

k1, k2, versine, l = sympy.symbols("k1 k2 versine l", positive=True)
sine, s = sympy.symbols("sine s", real=True)

NORMAL, OFFSET = Matrix([0, 0, l]), Matrix([0, s, 0])
APSIS, ARRIVAL = Matrix([1, 0, 0]), Matrix([1 - versine, sine, 0])


@cache
def conic() -> tuple[sympy.Expr, sympy.Expr]:
    """1/p and s/l, the signed eccentricity, from the inverse radii and 1 - cos of the angle between them."""
    inverse_p, product = sympy.symbols("inverse_p product")
    ends = [inverse_radius(NORMAL, OFFSET, point) - k for point, k in ((APSIS, k1), (ARRIVAL, k2))]
    linear = [sympy.expand(end.subs(s, product / l)).subs(l**2, inverse_p) for end in ends]
    [found] = sympy.solve(linear, [inverse_p, product], dict=True)
    return k1 - sympy.factor(found[product]), sympy.factor(found[product]) / l**2


@derivation("coaxial")
def coaxial() -> list[Formula]:
    """Lacruz and Dena, as it can be flown: the arc from an apsis to a point."""
    e = sympy.Symbol("e")
    inverse_p, eccentricity = conic()
    leaving, arriving = (velocity(NORMAL, OFFSET, point).subs(s, e * l) for point in (APSIS, ARRIVAL))
    radial = sympy.expand(arriving.dot(ARRIVAL))
    # The transverse speed is the angular momentum 1/l over the radius.
    assert sympy.cancel((leaving[1] - k1 / l).subs(e, eccentricity).subs(l, sympy.sqrt(inverse_p))) == 0
    return [
        Formula(
            "apsis_arc",
            [k1, k2, versine, sine],
            [e, k1 / l, radial, k2 / l],
            "The conic with an apsis at the inverse radius k1 that reaches k2 after an angle of this versine "
            "and sine: its signed eccentricity, its speed at the apsis, and its radial and transverse speeds "
            "on arrival.",
            steps=[(l, sympy.sqrt(inverse_p)), (e, eccentricity)],
        )
    ]
