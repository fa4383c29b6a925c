"""The conics through two points, and the polynomials whose roots are the cheapest of them.

The points are at inverse radii k0 and k1, in the directions u0 = (c, -s, 0) and u1 = (c, s, 0), where c
and s are the cosine and sine of half the angle between them. The conic has the vectors (0, 0, l) and
(sx, sy, 0). Passing through both points leaves it one degree of freedom.
"""

from functools import cache
from typing import NamedTuple

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, velocity
from algebraic_transfer.symbolic.polynomial import Polynomial

from .registry import derivation

k0, k1, c, s, l, sx, sy, z = symbols("k0 k1 c s l sx sy z")
CIRCLE = c**2 + s**2 - 1
L, S = Matrix([0, 0, l]), Matrix([sx, sy, 0])
DIRECTIONS = Matrix([c, -s, 0]), Matrix([c, s, 0])


class Family(NamedTuple):
    """The conics through both points: `sx` in terms of l, and the `constraint` that ties l to sy."""

    sx: sympy.Expr
    constraint: sympy.Expr
    radial_speeds: tuple[sympy.Expr, ...]


@cache
def family() -> Family:
    through = [inverse_radius(L, S, u) - k for u, k in zip(DIRECTIONS, (k0, k1), strict=True)]
    [across] = sympy.solve(through[0] - through[1], sx)
    radial = tuple(sympy.expand(velocity(L, S, u).dot(u)) for u in DIRECTIONS)
    return Family(across, sympy.expand(sum(through) / 2), radial)


def end_speeds(steps: Steps, values: dict[sympy.Symbol, sympy.Expr]) -> list[tuple[sympy.Expr, sympy.Expr]]:
    """The arc's radial and transverse speed at each end, as steps. The transverse speed is h/r = k/l."""
    k = [values.get(symbol, symbol) for symbol in (k0, k1)]
    inverse_l, inverse_s = (
        steps.reciprocal("inverse_l", values.get(l, l)),
        steps.reciprocal("inverse_s", values.get(s, s)),
    )
    across = steps.let("sx", (family().sx * l * s).xreplace(values) * inverse_s * inverse_l)
    return [
        (
            steps.let(f"radial{n}", radial.xreplace(values | {sx: across})),
            steps.let(f"transverse{n}", k[n] * inverse_l),
        )
        for n, radial in enumerate(family().radial_speeds)
    ]


def _velocities_in_z() -> list[Matrix]:
    """With z = l·tan(θ/2), the end velocities are ±z·u + D/z, for one vector D."""
    [along] = sympy.solve(family().constraint, sy)
    ends = [velocity(L, S, u).subs({sx: family().sx, sy: along}).subs(l, z * c / s) for u in DIRECTIONS]
    offsets = [((w - sign * z * u) * z) for w, u, sign in zip(ends, DIRECTIONS, (1, -1), strict=True)]
    for remainder in (*(offsets[0] - offsets[1]), *offsets[0].diff(z)):
        if sympy.rem(sympy.numer(sympy.together(remainder)), CIRCLE, c) != 0:
            raise ArithmeticError("the end velocities are not ±z·u + D/z")
    offset = sympy.expand(offsets[0]).subs(z, 0)
    return [sign * z * u + offset / z for u, sign in zip(DIRECTIONS, (1, -1), strict=True)]


# Each end orbit's velocity, in the radial, transverse and normal directions of the arc.
END_VELOCITIES = symbols("r0 t0 n0"), symbols("r1 t1 n1")
CHORD = (k0, k1, c, s, *END_VELOCITIES[0], *END_VELOCITIES[1])
# A squared burn is z² + a·z + b + g/z + d/z², and both burns have the same d.
INVARIANTS = a0, b0, g0, a1, b1, g1, d = symbols("a0 b0 g0 a1 b1 g1 d")
SQUARED_BURNS = z**2 + a0 * z + b0 + g0 / z + d / z**2, z**2 + a1 * z + b1 + g1 / z + d / z**2


def _invariants() -> Formula:
    found = []
    for w, u, (radial, transverse, normal) in zip(
        _velocities_in_z(), DIRECTIONS, END_VELOCITIES, strict=True
    ):
        up = Matrix([0, 0, 1])
        burn = sympy.expand(squared_length(w - radial * u - transverse * up.cross(u) - normal * up))
        found.append([_on_circle(burn.coeff(z, power)) for power in (1, 0, -1, -2)])
    outputs = [*found[0][:3], *found[1]]
    description = "(a0, b0, g0, a1, b1, g1, d), where burn j squared is z^2 + aj z + bj + gj/z + d/z^2."
    return Formula("burn_invariants", CHORD, outputs, description)


def _on_circle(value: sympy.Expr) -> sympy.Expr:
    top, bottom = sympy.fraction(sympy.together(value))
    return sympy.factor(sympy.rem(top, CIRCLE, c) / bottom)


def quartic() -> Polynomial:
    """Where the sum of the squared burns is stationary."""
    derivative = sympy.expand(z**3 * sympy.Add(*SQUARED_BURNS).diff(z))
    return Polynomial.of(
        "quartic", derivative, z, INVARIANTS, "Zero where the sum of squared burns is stationary."
    )


def octic() -> Polynomial:
    """Where the sum of the burns is stationary: eliminate their sizes from Δ0' + Δ1' = 0."""
    sizes = symbols("size0 size1")
    derivatives = [sympy.expand(z**3 * burn.diff(z)) for burn in SQUARED_BURNS]
    # In terms of z·Δj, each equation is a polynomial.
    stationary = derivatives[0] * sizes[1] + derivatives[1] * sizes[0]
    lengths = [size**2 - sympy.expand(z**2 * burn) for size, burn in zip(sizes, SQUARED_BURNS, strict=True)]
    # The first resultant leaves only even powers of the second size.
    eliminant = sympy.rem(sympy.resultant(stationary, lengths[0], sizes[0]), lengths[1], sizes[1])
    [factor] = [factor for factor, _ in sympy.factor_list(eliminant)[1] if sympy.degree(factor, z) > 1]
    return Polynomial.of("octic", factor, z, INVARIANTS, "Zero where the sum of the burns is stationary.")


def _burn_derivatives() -> Formula:
    """The family is followed by t, with dl = l·c·dt, which stays smooth when the points are opposite."""
    t = symbols("t")
    steps = Steps(t)
    speeds = end_speeds(steps, {})
    constraint = family().constraint
    steps.vary_with(l, {t: l * c})
    steps.vary_with(sy, {t: sympy.cancel(-constraint.diff(l) * l * c / constraint.diff(sy))})
    outputs = []
    for n, ((radial, transverse), end) in enumerate(zip(speeds, END_VELOCITIES, strict=True)):
        burn = Matrix([steps.let(f"x{n}", radial - end[0]), steps.let(f"y{n}", transverse - end[1]), end[2]])
        change = burn.applyfunc(lambda part: steps.rate(part, t))
        outputs += [burn.dot(burn), burn.dot(change), change.dot(change)]
    # The caller passes 1/l and 1/s, which it can update or keep more cheaply than it can divide.
    arguments = (*CHORD, l, sy, *symbols("inverse_l inverse_s"))
    description = "For each burn vector b in turn, b.b, b.b' and b'.b', by t where dl = l c dt."
    return steps.formula("burn_derivatives", arguments, outputs, description)


def _arc_speeds() -> Formula:
    steps = Steps()
    outputs = [speed for end in end_speeds(steps, {}) for speed in end]
    description = "The arc's radial and transverse speed at its start, and then at its end."
    return steps.formula("arc_speeds", (k0, k1, c, s, l, sy), outputs, description)


def arc_size(steps: Steps, values: dict[sympy.Symbol, sympy.Expr], sense: sympy.Symbol) -> sympy.Expr:
    """The root l of the constraint whose sign is `sense`, as a step."""
    _, linear, constant = (x.xreplace(values) for x in sympy.Poly(family().constraint, l).all_coeffs())
    half = steps.let("half_linear", linear / 2)
    return steps.let("l", sense * steps.root("reach", half**2 - constant) - half)


def _arc_size() -> Formula:
    steps, sense = Steps(), symbols("sense")
    size = arc_size(steps, {}, sense)
    return steps.formula("arc_size", (k0, k1, c, sy, sense), [size], "l, given sy and its own sign.")


def _arc_sx() -> Formula:
    return Formula("arc_sx", (k0, k1, s, l), [family().sx], "sx, the part of the vector s across the chord.")


@derivation("point_to_point")
def derive() -> list[Polynomial | Formula]:
    """The conics through two points: the quartic of least squares and the octic of least fuel."""
    return [quartic(), octic(), _invariants(), _arc_size(), _arc_sx(), _arc_speeds(), _burn_derivatives()]
