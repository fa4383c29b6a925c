"""What one burn does to an orbit, as exact polynomials, and their expansions about the centre of a box.

The burn is at the angle θ past apoapsis, and u is r·Δv along the orbit's radial, transverse and normal
directions there. With mu = 1, everything that a proof needs is then a polynomial in sin θ, vers θ = 1 - cos θ
and u. Counting from apoapsis keeps the digits of 1/r on a long thin orbit.
"""

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, velocity

from .registry import derivation

l, e, sine, versine = symbols("l e sine versine")
U = x, y, z = symbols("x y z")
CIRCLE = sine**2 + (1 - versine) ** 2 - 1
ANOMALY_TERMS = sympy.S.One, sine, versine, sine * versine, versine**2
BURN_TERMS = sympy.S.One, x, y, z, x**2, y**2, z**2, x * y, x * z


def coefficients(value: sympy.Expr, terms: list[sympy.Expr], *variables: sympy.Symbol) -> list[sympy.Expr]:
    """A polynomial's coefficients on the circle. It must have no other terms."""
    reduced = sympy.Poly(sympy.rem(sympy.expand(value), CIRCLE, sine), *variables)
    found = [reduced.coeff_monomial(term) for term in terms]
    if sympy.expand(reduced.as_expr() - Matrix(found).dot(Matrix(terms))) != 0:
        raise ArithmeticError(f"{value} has terms beyond {terms}")
    return found


def burn_effects() -> Formula:
    outward, normal = Matrix([versine - 1, -sine, 0]), Matrix([0, 0, 1])
    vectors = l * normal, Matrix([0, l * e, 0])
    k = sympy.factor(inverse_radius(*vectors, outward))
    after = velocity(*vectors, outward) + k * (x * outward + y * normal.cross(outward) + z * normal)
    momentum = outward.cross(after).applyfunc(
        lambda part: sympy.cancel(sympy.rem(sympy.expand(part), CIRCLE, sine) / k)
    )
    eccentricity, energy = after.cross(momentum) - outward, squared_length(after) / 2 - k
    effects = [
        *(k * Matrix(U)),
        *momentum,
        *eccentricity,
        energy,
        k,
        after.dot(outward),
        squared_length(momentum),
    ]
    terms = [anomaly * burn for anomaly in ANOMALY_TERMS for burn in BURN_TERMS]
    outputs = [sympy.factor(c) for effect in effects for c in coefficients(effect, terms, sine, versine, *U)]
    description = (
        "The burn's radial, transverse and normal components; then, after it, the vectors h and e in the "
        "orbit's own axes, the energy, 1/r, the radial speed and h.h. Each has a coefficient for every "
        f"product of {list(ANOMALY_TERMS)} and {list(BURN_TERMS)}."
    )
    return Formula("burn_effects", (l, e), outputs, description)


def about_anomaly() -> Formula:
    given, (s, v) = symbols("c:5"), symbols("centre_sine centre_versine")
    moved = {
        sine: s * (1 - versine) + (1 - v) * sine,
        versine: 1 - ((1 - v) * (1 - versine) - s * sine),
    }
    value = Matrix(given).dot(Matrix(ANOMALY_TERMS)).xreplace(moved)
    outputs = [
        sympy.collect(c, given, sympy.factor) for c in coefficients(value, list(ANOMALY_TERMS), sine, versine)
    ]
    description = f"The coefficients of {list(ANOMALY_TERMS)}, once the angle is counted from a centre."
    return Formula("about_anomaly", (*given, s, v), outputs, description)


def about_burn() -> Formula:
    given, centre = symbols("c:9"), symbols("centre_x centre_y centre_z")
    value = Matrix(given).dot(Matrix(BURN_TERMS)).xreplace({u: u + c for u, c in zip(U, centre, strict=True)})
    outputs = [sympy.horner(c, *centre) for c in coefficients(value, list(BURN_TERMS), *U)]
    description = f"The coefficients of {list(BURN_TERMS)}, once the burn is counted from a centre."
    return Formula("about_burn", (*given, *centre), outputs, description)


@derivation("bounds")
def derive() -> list[Formula]:
    """What one burn does to an orbit, as the polynomials that a certificate bounds."""
    return [burn_effects(), about_anomaly(), about_burn()]
