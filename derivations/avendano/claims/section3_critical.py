"""Section 3: critical points, with multipliers and without."""

from functools import cache
from typing import NamedTuple

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.symbolic import Problem

from .. import two_points
from .section2 import same

# (constraints, unknowns). Both equations speak only of gradients at one point, and these have any.
_SIZES = ((1, 2), (1, 3), (2, 3), (2, 4), (3, 4))
_SCOPE = f"Shown for any gradients, with (constraints, unknowns) in {list(_SIZES)}."


class _Generic(NamedTuple):
    """A problem whose gradients are symbols. Its constraints can be solved for its first unknowns."""

    problem: Problem
    gradients: Matrix  # a row for the cost, and then one for each constraint
    slopes: list[sympy.Expr]  # of the cost along the constraints, by each other unknown


@cache
def _generic(count: int, size: int) -> _Generic:
    unknowns, gradients = symbols(f"x:{size}"), Matrix(count + 1, size, symbols(f"g:{count + 1}:{size}"))
    cost, *constraints = gradients * Matrix(unknowns)
    along = cost.subs(sympy.solve(constraints, unknowns[:count]))
    return _Generic(
        Problem(cost, constraints, unknowns), gradients, [along.diff(x) for x in unknowns[count:]]
    )


@claim("avendano/theorem1", recorded="refuted")
def multipliers_suffice() -> Evidence:
    """At a smooth point, having Lagrange multipliers is the same as being a local extremum."""
    x, y = symbols("x y")
    cost = x**3
    system = Problem(cost, [y], [x, y]).lagrange()
    has_multipliers = not any(p.subs(dict.fromkeys(system.unknowns, 0)) for p in system.equations)
    changes_sign = sympy.expand(cost + cost.subs(x, -x)) == 0
    detail = f"They are necessary, not sufficient: on y = 0, {cost} has a multiplier at 0 and no extremum."
    caveat = "The paper uses only that they are necessary, so its results stand."
    return established(not (has_multipliers and changes_sign), detail, exact=True, caveat=caveat)


def _multipliers_give_the_slopes(count: int, size: int) -> bool:
    """The first conditions fix the multipliers. Are the others then the cost's slopes?"""
    problem, _, slopes = _generic(count, size)
    system = problem.lagrange()
    conditions = system.equations[count:]
    multipliers = sympy.solve(conditions[:count], system.unknowns[:count])
    rest = (p.subs(multipliers) for p in conditions[count:])
    return not any(sympy.cancel(p - slope) for p, slope in zip(rest, slopes, strict=True))


@claim("avendano/eq19")
def lagrange_form() -> Evidence:
    """The critical points are the singular points and those where ∇q is a combination of the ∇q_i."""
    problem = two_points.problem()
    system = problem.lagrange()
    first, second = system.unknowns[:2]
    q, q1, q2 = (Matrix([f]).jacobian(problem.unknowns).T for f in (problem.cost, *problem.constraints))
    detail = f"The multipliers exist just where the cost is level along the constraints. {_SCOPE}"
    return together(
        established(all(_multipliers_give_the_slopes(*size) for size in _SIZES), detail, exact=True),
        same(Matrix(system.equations[2:]), printed=q - (first * q1 + second * q2)),
        form=Matrix(_generic(2, 3).problem.lagrange().equations[2:]),
    )


def _minors_give_the_slopes(count: int, size: int) -> bool:
    """Is each slope a minor over the constraints' own, and do multipliers make every minor vanish?"""
    problem, gradients, slopes = _generic(count, size)
    minors = problem.minors(time_limit=None).equations[count:]
    signed = {sympy.expand(sign * minor) for minor in minors for sign in (1, -1)}
    pivot = gradients[1:, :count].det()
    combination = dict(
        zip(gradients[0, :], Matrix([symbols(f"lambda:{count}")]) * gradients[1:, :], strict=True)
    )
    return all(sympy.cancel(slope * pivot) in signed for slope in slopes) and not any(
        sympy.expand(minor.subs(combination)) for minor in minors
    )


@claim("avendano/eq20")
def minors_form() -> Evidence:
    """The minors give the same critical points without multipliers."""
    x, y = symbols("x y")
    cusp = Problem(x, [y**2 - x**3], [x, y])
    found = [
        sympy.solve(part(time_limit=None).equations, [x, y]) for part in (cusp.minors, cusp.singular_locus)
    ]
    keeps_the_cusp = found == [[(0, 0)]] * 2 and not sympy.solve(cusp.lagrange().equations)
    return together(
        established(all(_minors_give_the_slopes(*size) for size in _SIZES), _SCOPE, exact=True),
        established(keeps_the_cusp, "They also find the tip of a cusp, which has no multiplier.", exact=True),
        form=_generic(2, 3).problem.minors(time_limit=None).equations[-1],
    )
