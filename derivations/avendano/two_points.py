"""Section 4: the least sum of squared impulses between two given states."""

from functools import cache

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic import Polynomial, Problem, System
from algebraic_transfer.symbolic.elimination.equations import primitive
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, vector, velocity

from ..registry import derivation
from .algebra import modulo

UNKNOWNS = s1x, s1y, l1z = symbols("s1x s1y l1z")
k0, k1, x1, y1 = symbols("k0 k1 x1 y1")
W0, W1 = vector("w0"), vector("w1")  # before the first burn and after the second: the paper's w0 and w1*
PARAMETERS = (k0, k1, x1, y1, *W0[:2], *W1[:2])
CIRCLE = x1**2 + y1**2 - 1

L, S = Matrix([0, 0, l1z]), Matrix([s1x, s1y, 0])
R0, R1 = Matrix([1, 0, 0]), Matrix([x1, y1, 0])


@cache
def problem() -> Problem:
    through_both = inverse_radius(L, S, R0) - k0, inverse_radius(L, S, R1) - k1
    cost = squared_length(velocity(L, S, R0) - W0) + squared_length(W1 - velocity(L, S, R1))
    return Problem(cost, through_both, UNKNOWNS)


def on_circle(value: sympy.Expr) -> sympy.Expr:
    return modulo(value, [CIRCLE], x1)


@cache
def basis() -> tuple[sympy.Expr, sympy.Expr, sympy.Expr]:
    """p1, p2 and p3: a Gröbner basis of Eq. 27, with the leading terms s1x, s1y and l1z⁴.

    The constraints give p1 at once. The circle is used only at the end, so the field is a plain one.
    """
    q1, q2, minor = problem().minors(time_limit=None).equations
    p1 = sympy.cancel((k1 * q1 - k0 * q2) / l1z)
    _, p2, p3 = System([p1, q1, minor], UNKNOWNS).groebner(time_limit=None).equations
    p1, p2, p3 = (primitive(on_circle(p), (*UNKNOWNS, *PARAMETERS)) for p in (p1, p2, p3))
    return p1, p2, p3


@derivation("avendano_two_points", cache_only=("p1", "p2", "p3"))
def derive() -> list[Polynomial]:
    """Avendano et al., section 4: the Groebner basis p1, p2, p3 of the least-squares transfer."""
    return [
        Polynomial.of(f"p{n}", p, UNKNOWNS[n - 1], (*UNKNOWNS[n:], *PARAMETERS), f"Gives {UNKNOWNS[n - 1]}.")
        for n, p in enumerate(basis(), 1)
    ]
