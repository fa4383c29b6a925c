"""Section 3: the n-impulse system, its size, and its critical points."""

from collections.abc import Callable, Sequence
from functools import cache

import sympy
from sympy import Matrix, Rational, symbols

from algebraic_transfer.symbolic import Problem, System, transfer_problem
from algebraic_transfer.symbolic.problem import Ends
from algebraic_transfer.symbolic.vectors import inverse_radius, squared_length, vector, velocity

from ...evidence import Evidence, established, identical, together
from ...ledger import claim
from .. import two_points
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
    return same(-2 * STATE.energy / mu, printed=squared_length(STATE.l) - squared_length(STATE.s))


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
    return same(STATE.v / root_mu, printed=_at_burn(s0 + l0.cross(r0)))


@claim("avendano/eq18")
def velocity_after() -> Evidence:
    """The velocity after a burn is s + l × r̂ of the orbit after it."""
    return same(_AFTER.v / root_mu, printed=_at_burn(s1 + l1.cross(r0)))


@claim("avendano/section3-converse")
def converse() -> Evidence:
    """Any vectors that meet the constraints are those of a real orbit through that point."""
    k, size = symbols("k l", positive=True)
    l, out = Matrix([0, 0, size]), Matrix([1, 0, 0])
    [along] = sympy.solve(inverse_radius(l, Matrix([0, s0[1], 0]), out) - k, s0[1])
    s = Matrix([s0[0], along, 0])
    state = Motion(out / k, root_mu * velocity(l, s, out))
    return same(Matrix([state.l, state.s]), printed=Matrix([l, s]))


@claim("avendano/section3-impulse")
def impulse() -> Evidence:
    """Δ² = |Δs|² + |Δl|² + 2(Δs × Δl)·r̂."""
    square = symbols("Delta0") ** 2 - transfer_problem(1).constraints[-1]
    on_axis = dict(zip(r0, STATE.unit, strict=True)) | {l0[0]: 0, l1[0]: 0}
    direct = squared_length(velocity(l1, s1, r0) - velocity(l0, s0, r0))
    return identical(
        Matrix([square, direct]),
        printed=(squared_length(s0 - s1) + squared_length(l0 - l1) + 2 * (s0 - s1).cross(l0 - l1).dot(r0))
        * sympy.ones(2, 1),
        reduce=lambda difference: sympy.expand(difference.subs(on_axis)),
    )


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
        same(Matrix(turned), printed=sympy.zeros(3 * len(functions), 1)),
        same(scaled[0], printed=c**2 * problem.cost),
        established(homogeneous, "Each equation's degree in c was counted.", exact=True),
    )


def _table(sizes: Callable[[int, Ends], Sequence[int]], printed: Sequence[Sequence[sympy.Expr]]) -> Evidence:
    counted = Matrix([sizes(i, ends) for i in _IMPULSES for ends in _ENDS])
    note = f"Counted in the toolkit's systems, for n = {_IMPULSES[0]} to {_IMPULSES[-1]}."
    return identical(counted, Matrix([Matrix(printed).subs(n, i) for i in _IMPULSES]), note=note)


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


@claim("avendano/theorem1", recorded="refuted")
def multipliers_suffice() -> Evidence:
    """A smooth point is a local extremum if and only if it has Lagrange multipliers."""
    x, y = symbols("x y")
    cost = x**3
    system = Problem(cost, [y], [x, y]).lagrange()
    has_multipliers = not any(p.subs(dict.fromkeys(system.unknowns, 0)) for p in system.equations)
    changes_sign = sympy.expand(cost + cost.subs(x, -x)) == 0
    detail = f"They are necessary, not sufficient: on y = 0, {cost} has a multiplier at 0 and no extremum."
    return established(not (has_multipliers and changes_sign), detail, exact=True)


def _example() -> Problem:
    point = {"k0": 1, "k1": Rational(1, 2), "x1": Rational(-3, 5), "y1": Rational(4, 5)}
    return two_points.problem().fix(**point, w0x="0.1", w0y=1, w0z="0.2", w1x="-0.5", w1y="-0.4", w1z=0)


def _basis(system: System) -> Sequence[sympy.Expr]:
    return system.groebner(time_limit=None).equations


@claim("avendano/eq19")
def lagrange_form() -> Evidence:
    """The critical points are the singular points and those where ∇q is a combination of the ∇q_i."""
    problem = _example()
    system = problem.lagrange()
    first, second = system.unknowns[:2]
    q, q1, q2 = (Matrix([f]).jacobian(problem.unknowns).T for f in (problem.cost, *problem.constraints))
    # Along the constraints' curve the cost is a function of l1z alone, whose critical points need no theory.
    [curve] = sympy.solve(problem.constraints, problem.unknowns[:2], dict=True)
    direct = sympy.numer(sympy.cancel(problem.cost.subs(curve).diff(two_points.l1z)))
    return together(
        same(Matrix(system.equations[2:]), printed=q - (first * q1 + second * q2)),
        identical(sympy.monic(direct), sympy.monic(_basis(system)[-1]), note="Tried on section 4's problem."),
    )


@claim("avendano/eq20")
def minors_form() -> Evidence:
    """The minors give the same critical points without multipliers."""
    problem = _example()
    system = problem.lagrange()
    projected = [p for p in _basis(system) if not p.has(*system.unknowns[:2])]
    x, y = symbols("x y")
    cusp = Problem(x, [y**2 - x**3], [x, y])
    found = [
        sympy.solve(part(time_limit=None).equations, [x, y]) for part in (cusp.minors, cusp.singular_locus)
    ]
    agree = projected == list(_basis(problem.minors(time_limit=None)))
    detail = "The Gröbner bases were compared on section 4's problem, and the singular point on a cusp."
    return established(
        agree and found == [[(0, 0)]] * 2 and _basis(cusp.lagrange()) == (1,), detail, exact=True
    )
