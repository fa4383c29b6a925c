"""The symmetry theorem, steps 5 to 9 of docs/symmetry.md: every critical transfer is symmetric or expensive.

Here `printed` is the formula as that page states it. Each inequality that the theorem rests on is proved by
z3, and a second time without it.
"""

from functools import cache

import sympy
from sympy import Eq, Matrix, Ne, Rational, cos, sin, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.symbolic.decision.cells import open_cells

from ..asymmetric import equation_for_l, family, on_mirror_family, p_squared, surface, t, z
from ..stationarity import (
    DIRECTIONS,
    MULTIPLIERS,
    THRUSTS,
    X,
    Y,
    arc_velocity,
    burns,
    c,
    conditions,
    end_vectors,
    equal_shapes,
    in_cotangents,
    independent_rows,
    l,
    linear_system,
    p,
    q,
    solved_arc,
    thrust_in_cotangents,
)
from .symmetry_minimum import FORWARD, equal, place

REFLECTION = sympy.diag(-1, 1)  # what a reflection in the first axis does to s


@claim("avendano/symmetry-conditions", place=place(5))
def stationary() -> Evidence:
    """At a critical transfer, u + m·t̂ and u_t + m·(1 + k) are the same at both burns.

    And each burn has u_r·u_t = m·(u_r·k - u_t·v), where v is the arc's radial speed.
    """
    shared, own = [], []
    for n, ((ur, ut), m) in enumerate(zip(THRUSTS, MULTIPLIERS, strict=True)):
        v, k = arc_velocity(n)
        shared.append(Matrix([*(ur * DIRECTIONS[n] + (ut + m) * FORWARD[n])[:2], ut + m * (1 + k)]))
        own.append(ur * ut - m * (ur * k - ut * v))
    return equal(conditions(), printed=Matrix([*(shared[0] - shared[1]), *own]))


@claim("avendano/symmetry-cotangents", place=place(6))
def cotangents() -> Evidence:
    """If one burn is forwards and the other backwards, the cotangents p and q are finite."""
    total, difference = symbols("Sigma D")
    thrusts = Matrix([thrust_in_cotangents(0), thrust_in_cotangents(1)])
    opposed = cos(total + difference) * cos(total - difference)
    return step(
        together(
            equal(thrusts, printed=Matrix([q + p, p * q - 1, q - p, p * q + 1])),
            proved(Ne(sin(total) * sin(difference), 0), [opposed < 0], "Neither sine can be zero."),
        )
    )


@claim("avendano/symmetry-opposite", place=place(7))
def opposite_burns() -> Evidence:
    """A critical transfer whose burns are at opposite points has a circular arc, and is symmetric."""
    equations, unknowns = list(in_cotangents(conditions()).subs(c, 0)), (*MULTIPLIERS, X, Y, p, q)
    solution = dict.fromkeys((c, p, q, Y), 0)
    basis = sympy.groebner(equations, *unknowns)
    first, last = (s.subs(solution) for s in end_vectors())
    return step(
        together(
            established(all(map(basis.contains, (p, q, Y))), "A Gröbner basis has p, q and Y.", exact=True),
            proved(Eq(p**2 + q**2 + Y**2, 0), [Eq(x, 0) for x in equations], "z3 agrees that they vanish."),
            equal(equal_shapes().subs(solution), printed=4 * X * (l + 1)),
            equal((first - last).subs(l, -1), Matrix([0, 0])),
            equal(first.subs(X, 0), REFLECTION * last.subs(X, 0)),
        )
    )


@claim("avendano/symmetry-factorisation", place=place(8))
def factorisation() -> Evidence:
    """Any other critical transfer has 3c²qp² = c²q - cq² + c + 2q, and p, q and c fix its arc."""
    by_multipliers = in_cotangents(conditions())[:2, :].jacobian(MULTIPLIERS)
    divisor = c * (c + q) ** 2 * (1 + p**2)
    return together(
        equal(surface(), printed=3 * c**2 * q * p**2 - c**2 * q + c * q**2 - c - 2 * q),
        step(equal(linear_system().det(), printed=-4 * (c + q) ** 3 * (1 + p**2) * surface())),
        step(equal(by_multipliers.det(), printed=-2 * c)),
        step(equal(linear_system()[0, :].subs(q, -c), printed=Matrix([0, 0, -2 * c]))),
        step(equal(surface().subs(q, 0), printed=-c)),
        step(equal(independent_rows()[:, :2].det(), printed=4 * (c + q) * divisor)),
        equal(
            Matrix([X, Y]).subs(solved_arc()) * divisor,
            printed=Matrix([2 * p * q * (2 * c + q), (c * q - c**2) * p**2 - (c + q) * (c + 2 * q)]),
        ),
    )


@claim("avendano/symmetry-mirror", place=place(9))
def mirror_family() -> Evidence:
    """A critical transfer with p = 0 is symmetric, and its arc is an ellipse."""
    arc = {unknown: value.subs(p, 0) for unknown, value in solved_arc().items()} | {p: 0}
    first, last = (s.subs(arc) for s in end_vectors())
    k, closed = (burns()[0].k + burns()[1].k) / 2, 1 - (X**2 + Y**2) * (1 + c**2)
    in_t = Matrix([on_mirror_family(k), on_mirror_family(closed)])
    where = [Eq(surface().subs(p, 0), 0), Ne(c * (c + q), 0), k.subs(arc) > 0]
    return step(
        together(
            equal(Matrix([arc[X], *first]), Matrix([0, *(REFLECTION * last)])),
            equal(p_squared().subs(t, 1), printed=1 / z),  # so t is not 1, and z is a function of t
            equal(in_t, printed=Matrix([-1 / (t + 1), ((t + 1) ** 2 + 1) / (-t * (t + 1) ** 2)])),
            proved(closed.subs(arc) > 0, where, "z3 and a closed form both give 1 - e² > 0 for the arc."),
        )
    )


@claim("avendano/symmetry-family", place=place(10))
def explicit_family() -> Evidence:
    """For p ≠ 0, the end orbits are equal for just one l1z, which is a rational function of t and z."""
    slope, offset = equation_for_l()
    g, n = 4 * t**2 * z - t * z + t + 2, (13 * t**2 - 2 * t - 2) * z + (t + 2) ** 2
    signs = family().positive()[:3]
    tops = [sympy.numer(x) / t for x in (slope, offset)]
    # A common zero is no transfer if one of those is not positive there.
    common = sympy.solve(tops, [t, z], dict=True)
    excluded = all(len(x) == 2 and any(sign.subs(x).is_nonpositive for sign in signs) for x in common)
    return together(
        equal(family().l, printed=(t + 1) * n / ((t + 2) * (5 * t + 1) * (z + 1))),
        step(
            equal(slope * g * (t - 1) ** 2 * (t + 1) ** 3, printed=12 * t * (t + 2) * (5 * t + 1) * (z + 1))
        ),
        step(equal(p_squared(), printed=(t**2 * z - t * z + t + 2) / (3 * t**2 * z))),
        step(
            equal(family().k_sum * g, printed=2 * (3 * t**2 + 7 * t + 2 - t * z * (5 * t + 1)) / (t + 1) ** 2)
        ),
        step(equal(family().ut_product, printed=(t - 1) * (t * z - 3 * t - 2) / (3 * t**2))),
        proved(
            Ne(slope, 0) | Ne(offset, 0),
            [*(sign > 0 for sign in signs), Ne(t, -1)],
            "The linear equation for l1z never has both coefficients zero.",
        ),
        established(excluded, f"Their {len(common)} common zeros were also found and excluded.", exact=True),
    )


def on_asymmetric() -> list[sympy.Basic]:
    """The range of t and z for asymmetric critical transfers."""
    return [sign > 0 for sign in family().positive()]


@cache
def by_z3(*margins: sympy.Expr, meaning: str) -> Evidence:
    """That each is at least zero on every asymmetric critical transfer."""
    return together(*(proved(margin >= 0, on_asymmetric(), meaning) for margin in margins))


@cache
def by_cells(*margins: sympy.Expr, meaning: str) -> Evidence:
    """The same by a cell decomposition. Where a margin is negative, it is so on an open set."""
    cells, count = list(open_cells([*margins, *family().positive()], t, z)), len(margins)
    members = [(point, signs[:count]) for point, signs in cells if min(signs[count:]) > 0]
    wrong = [point for point, signs in members if min(signs) < 0]
    detail = f"It is false at (t, z) = {wrong[0]}." if wrong else meaning
    return established(bool(members) and not wrong, detail if members else "The family is empty.", exact=True)


@claim("avendano/symmetry-asymmetric", place=place(11))
def asymmetric_is_expensive() -> Evidence:
    """Every asymmetric critical transfer flies its arc backwards, and costs at least 9/16."""
    k_sum = symbols("k_sum")
    printed = [t <= -2, l <= t / 4, t * (t - 4) * k_sum >= 9]
    margins = [(bound.gts - bound.lts).subs({l: family().l, k_sum: family().k_sum}) for bound in printed]
    # l·(l - 1)·(k0 + k1) is what the burns' transverse components cost, by step 2.
    expensive = (l < 0) & (l * (l - 1) * k_sum >= Rational(9, 16))
    meaning = "It has t ≤ -2, l1z ≤ t/4 and t·(t - 4)·(k0 + k1) ≥ 9, from which both follow."
    return together(
        proved(expensive, printed, meaning),
        by_z3(*margins, meaning="z3 proves these three."),
        by_cells(*margins, meaning="So does a cell decomposition."),
    )
