"""Section 3: the n-impulse system and its size."""

from collections.abc import Callable, Sequence
from functools import cache

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.symbolic import transfer_problem
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, vector, velocity
from algebraic_transfer.symbolic.problem import Ends

from .section2 import STATE, Motion, mu, root_mu, same

n = symbols("n")
l0, s0, l1, s1 = map(vector, ("l0", "s0", "l1", "s1"))
r0 = Matrix(symbols("x0 y0 z0"))
_AFTER = Motion(STATE.r, vector("u"))
_ENDS: tuple[Ends, ...] = ("point-to-point", "point-to-orbit", "orbit-to-orbit")
_IMPULSES = range(2, 6)


@cache
def _any_burn() -> dict[sympy.Symbol, sympy.Expr]:
    """The unknowns at a burn, from its position and the velocities before and after it."""
    names, values = (l0, s0, l1, s1, r0), (STATE.l, STATE.s, _AFTER.l, _AFTER.s, STATE.unit)
    return dict(zip(Matrix(names), Matrix(values), strict=True))


def _at_burn(value: sympy.Expr) -> sympy.Expr:
    return value.xreplace(_any_burn())


def _constraint(printed: sympy.Expr) -> Evidence:
    """Every real burn satisfies it, and the toolkit has it."""
    problem = transfer_problem(2, cost="squares")
    ours = {sign * sympy.expand(p) for p in (*problem.constraints, *problem.relations) for sign in (1, -1)}
    return together(
        same(0, _at_burn(printed)),
        established(sympy.expand(printed) in ours, "Checked at any burn, and in the toolkit.", exact=True),
        form=next((p for p in ours if p == sympy.expand(printed)), None),
    )


@claim("avendano/eq10")
def orthogonal() -> Evidence:
    """Each orbit has l·s = 0."""
    return _constraint(printed=l1.dot(s1))


@claim("avendano/eq11")
def not_degenerate() -> Evidence:
    """Each orbit has l ≠ 0."""
    size = sympy.cancel(squared_length(STATE.l) * squared_length(STATE.h))
    return established(size == mu, "l²·h² reduces to mu.", exact=True)


@claim("avendano/eq12")
def elliptic() -> Evidence:
    """An orbit is an ellipse when |s| < |l|."""
    margin = squared_length(l0) - squared_length(s0)
    return together(same(-2 * STATE.energy / mu, printed=_at_burn(margin)), form=margin)


@claim("avendano/eq13")
def in_first_plane() -> Evidence:
    """A burn is in the plane of the orbit before it."""
    return _constraint(printed=l0.dot(r0))


@claim("avendano/eq14")
def in_second_plane() -> Evidence:
    """A burn is in the plane of the orbit after it."""
    return _constraint(printed=l1.dot(r0))


@claim("avendano/eq15")
def unit_direction() -> Evidence:
    """A burn's direction is a unit vector."""
    return _constraint(printed=squared_length(r0) - 1)


@claim("avendano/eq16")
def same_radius() -> Evidence:
    """Both orbits have the same radius at a burn."""
    return _constraint(
        printed=squared_length(l0) + s0.cross(l0).dot(r0) - (squared_length(l1) + s1.cross(l1).dot(r0))
    )


@claim("avendano/eq17")
def velocity_before() -> Evidence:
    """The velocity before a burn is s + l × r̂ of the orbit before it."""
    return together(same(STATE.v / root_mu, printed=_at_burn(s0 + l0.cross(r0))), form=velocity(l0, s0, r0))


@claim("avendano/eq18")
def velocity_after() -> Evidence:
    """The velocity after a burn is s + l × r̂ of the orbit after it."""
    return together(same(_AFTER.v / root_mu, printed=_at_burn(s1 + l1.cross(r0))), form=velocity(l1, s1, r0))


@claim("avendano/section3-converse")
def converse() -> Evidence:
    """Any vectors that meet the constraints are those of a real orbit through that point."""
    k, size = symbols("k l", positive=True)
    l, out = Matrix([0, 0, size]), Matrix([1, 0, 0])
    [along] = sympy.solve(inverse_radius(l, Matrix([0, s0[1], 0]), out) - k, s0[1])
    s = Matrix([s0[0], along, 0])
    state = Motion(out / k, root_mu * velocity(l, s, out))
    return step(same(Matrix([state.l, state.s]), printed=Matrix([l, s])))


@claim("avendano/section3-impulse")
def impulse() -> Evidence:
    """Δ² = |Δs|² + |Δl|² + 2(Δs × Δl)·r̂."""
    square = symbols("Delta0") ** 2 - transfer_problem(1).constraints[-1]
    on_axis = dict(zip(r0, STATE.unit, strict=True)) | {l0[0]: 0, l1[0]: 0}
    direct = squared_length(velocity(l1, s1, r0) - velocity(l0, s0, r0))
    found = identical(
        Matrix([square, direct]),
        printed=(squared_length(s0 - s1) + squared_length(l0 - l1) + 2 * (s0 - s1).cross(l0 - l1).dot(r0))
        * sympy.ones(2, 1),
        reduce=lambda difference: sympy.expand(difference.subs(on_axis)),
    )
    return together(found, form=square)


@claim("avendano/section3-invariance")
def invariance() -> Evidence:
    """The equations are unchanged by a rotation, and scaling every l and s by c multiplies f2 by c²."""
    problem, c = transfer_problem(2, cost="squares"), symbols("c")
    orbits = [vector(f"{name}{i}") for name in "ls" for i in range(3)]
    vectors = [*orbits, r0, Matrix(symbols("x1 y1 z1"))]
    functions = Matrix([problem.cost, *problem.constraints])
    turned = [
        functions.jacobian(Matrix(vectors)) * Matrix([sympy.eye(3)[:, axis].cross(v) for v in vectors])
        for axis in range(3)
    ]
    scaled = functions.xreplace({x: c * x for x in Matrix(orbits)})
    homogeneous = all(len(sympy.Poly(p, c).terms()) == 1 for p in scaled)
    return together(
        step(same(Matrix(turned), printed=sympy.zeros(3 * len(functions), 1))),
        step(same(scaled[0], printed=c**2 * problem.cost)),
        established(homogeneous, "Each equation's degree in c was counted.", exact=True),
    )


def _table(sizes: Callable[[int, Ends], Sequence[int]], printed: Sequence[Sequence[sympy.Expr]]) -> Evidence:
    columns = (zip(*(sizes(i, ends) for i in _IMPULSES), strict=True) for ends in _ENDS)
    fitted = [[sympy.interpolate(dict(zip(_IMPULSES, x, strict=True)), n) for x in row] for row in columns]
    note = f"The polynomials through the toolkit's counts for n = {_IMPULSES[0]} to {_IMPULSES[-1]}."
    return identical(Matrix(fitted), Matrix(printed), note=note)


@claim("avendano/table1")
def configuration_space() -> Evidence:
    """The numbers of unknowns and equations of an n-impulse transfer."""

    def sizes(i: int, ends: Ends) -> list[int]:
        problems = (transfer_problem(i, ends, dimensions=d, cost="squares") for d in (3, 2))
        return [len(part) for problem in problems for part in (problem.unknowns, problem.constraints)]

    return _table(
        sizes,
        printed=[
            [9 * n - 12, 5 * n - 5, 5 * n - 7, 2 * n - 2],
            [9 * n - 9, 5 * n - 3, 5 * n - 5, 2 * n - 1],
            [9 * n - 6, 5 * n - 1, 5 * n - 3, 2 * n],
        ],
    )


@claim("avendano/table2")
def lagrange_systems() -> Evidence:
    """The number of unknowns with the multipliers, which is the number of equations."""

    def sizes(i: int, ends: Ends) -> list[int]:
        problems = (
            transfer_problem(i, ends, dimensions=d, cost=f) for f in ("fuel", "squares") for d in (3, 2)
        )
        return [len(problem.unknowns) + len(problem.constraints) for problem in problems]

    built = [transfer_problem(2, ends).lagrange() for ends in _ENDS]
    square = [(len(system.equations), len(system.unknowns)) for system in built] == [
        (sizes(2, ends)[0],) * 2 for ends in _ENDS
    ]
    return together(
        _table(
            sizes,
            printed=[
                [16 * n - 17, 9 * n - 9, 14 * n - 17, 7 * n - 9],
                [16 * n - 12, 9 * n - 6, 14 * n - 12, 7 * n - 6],
                [16 * n - 7, 9 * n - 3, 14 * n - 7, 7 * n - 3],
            ],
        ),
        established(square, "The Lagrange systems of two impulses were built and counted.", exact=True),
    )
