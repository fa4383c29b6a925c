"""The n-impulse transfer as a polynomial minimisation, and the systems that its critical points solve.

Equation numbers are those of Avendaño et al., section 3.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, get_args

import sympy

from .. import checks
from ..errors import InputError
from . import values
from .elimination import jacobian_minors
from .polynomial import aligned, to_latex
from .system import System
from .time_limit import DEFAULT_SECONDS, within
from .vectors import inverse_radius, squared_impulse, squared_length, vector

Ends = Literal["point-to-point", "point-to-orbit", "orbit-to-orbit"]


@dataclass(frozen=True)
class Problem:
    """Minimise `cost` over `unknowns`, where each of `constraints` is zero.

    A solution is a transfer only where each of `inequalities` is not negative, and is an ellipse only where
    those of the orbits are positive. `relations` are zero for any sound values of the parameters.
    """

    cost: sympy.Expr
    constraints: Sequence[sympy.Expr]
    unknowns: Sequence[sympy.Symbol]
    inequalities: Sequence[sympy.Expr] = ()
    relations: Sequence[sympy.Expr] = ()

    def __post_init__(self) -> None:
        unknowns = values.distinct_symbols("unknowns", self.unknowns)
        equations = _distinct(values.polynomials("a constraint", (*self.constraints, *self.relations)))
        inequalities = values.polynomials("an inequality", self.inequalities)
        fields = {
            "cost": values.polynomials("cost", [self.cost])[0],
            "constraints": tuple(p for p in equations if sympy.expand(p).has(*unknowns)),
            "unknowns": unknowns,
            "inequalities": tuple(p for p in inequalities if p.free_symbols),
            "relations": tuple(p for p in equations if not sympy.expand(p).has(*unknowns)),
        }
        for name, value in fields.items():
            object.__setattr__(self, name, value)

    @property
    def parameters(self) -> tuple[sympy.Symbol, ...]:
        parts = (self.cost, *self.constraints, *self.inequalities, *self.relations)
        return values.other_symbols(parts, self.unknowns)

    def fix(self, /, **fixed: Any) -> "Problem":
        """Put numbers, or polynomials in other symbols, in place of parameters or unknowns."""
        change = values.substitution(fixed, (*self.unknowns, *self.parameters))

        def put(group: Sequence[sympy.Expr], sign: str) -> list[sympy.Expr]:
            results = [sympy.sympify(p.xreplace(change)) for p in group]
            for p, value in zip(group, map(sympy.expand, results), strict=True):
                if value.is_number and (value != 0 if sign == "=" else value < 0):
                    raise InputError(f"these values break {p} {sign} 0, and give {value}: change one of them")
            return results

        constraints, relations = put(self.constraints, "="), put(self.relations, "=")
        unknowns = [x for x in self.unknowns if x not in change]
        return Problem(
            self.cost.xreplace(change), constraints, unknowns, put(self.inequalities, ">="), relations
        )

    def lagrange(self) -> System:
        """Eq. 19: the constraints, and ∇cost = Σ λ·∇constraint. The multipliers are the first unknowns."""
        multipliers = values.fresh_symbols(
            "lambda", len(self.constraints), (*self.unknowns, *self.parameters)
        )
        lagrangian = self.cost - sum(m * p for m, p in zip(multipliers, self.constraints, strict=True))
        stationary = [lagrangian.diff(x) for x in self.unknowns]
        return System([*self.constraints, *stationary], [*multipliers, *self.unknowns])

    def minors(self, *, time_limit: float | None = DEFAULT_SECONDS) -> System:
        """Eq. 20: the critical points without multipliers. The singular points are among them."""
        return self._where_dependent([self.cost, *self.constraints], time_limit)

    def singular_locus(self, *, time_limit: float | None = DEFAULT_SECONDS) -> System:
        """Where the constraints' gradients are dependent, so that an optimum need not have multipliers."""
        return self._where_dependent(self.constraints, time_limit)

    def _where_dependent(self, functions: Sequence[sympy.Expr], time_limit: float | None) -> System:
        task = f"expanding the minors of a {len(functions)} by {len(self.unknowns)} matrix"
        minors = within(time_limit, task, jacobian_minors, functions, self.unknowns, self.parameters)
        return System([*self.constraints, *minors], self.unknowns)

    def latex(self) -> str:
        lines = [rf"\min \quad & {to_latex(self.cost)}"]
        lines += [f"0 &= {to_latex(p)}" for p in (*self.constraints, *self.relations)]
        return aligned([*lines, *(rf"0 &\leq {to_latex(p)}" for p in self.inequalities)])

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"


def _distinct(equations: Sequence[sympy.Expr]) -> list[sympy.Expr]:
    """Without zeros and multiples of another, which would make every point singular."""
    found: dict[sympy.Expr, sympy.Expr] = {}
    for p in equations:
        _, form = sympy.expand(p).as_content_primitive()
        if form != 0 and -form not in found:
            found.setdefault(form, p)
    return list(found.values())


def transfer_problem(
    impulses: int = 2,
    ends: Ends = "orbit-to-orbit",
    *,
    dimensions: Literal[2, 3] = 3,
    cost: Literal["fuel", "squares"] = "fuel",
) -> Problem:
    """The transfer from orbit 0 to orbit n, whose cost is the paper's f1 ("fuel") or f2 ("squares").

    Orbit i has the vectors (lix, liy, liz) and (six, siy, siz), and burn i is in the direction
    (xi, yi, zi) and has the size Deltai. The end orbits are parameters, and so is a given point.
    """
    n = checks.count("impulses", impulses)
    choices = {"ends": get_args(Ends), "dimensions": (2, 3), "cost": ("fuel", "squares")}
    for (name, allowed), value in zip(choices.items(), (ends, dimensions, cost), strict=True):
        if value not in allowed:
            raise InputError(f"{name} must be {' or '.join(map(repr, allowed))}, not {value!r}")

    in_plane = sympy.diag(1, 1, int(dimensions == 3))
    normal = sympy.eye(3) if dimensions == 3 else sympy.diag(0, 0, 1)
    l = [normal * vector(f"l{i}") for i in range(n + 1)]
    s = [in_plane * vector(f"s{i}") for i in range(n + 1)]
    r = [in_plane * sympy.Matrix(sympy.symbols(f"x{i} y{i} z{i}")) for i in range(n)]

    constraints = [l[i].dot(s[i]) for i in range(n + 1)]  # Eq. 10
    inequalities = [squared_length(l[i]) - squared_length(s[i]) for i in range(n + 1)]  # Eq. 11, 12
    for i in range(n):
        constraints += [l[i].dot(r[i]), l[i + 1].dot(r[i]), squared_length(r[i]) - 1]  # Eq. 13 to 15
        constraints += [inverse_radius(l[i + 1], s[i + 1], r[i]) - inverse_radius(l[i], s[i], r[i])]  # Eq. 16
    squares = [squared_impulse(l[i + 1] - l[i], s[i + 1] - s[i], r[i]) for i in range(n)]

    free_points = r[ends != "orbit-to-orbit" : n - (ends == "point-to-point")]
    unknowns = [x for v in (*free_points, *s[1:n], *l[1:n]) for x in v if x != 0]
    if cost == "squares":
        if not unknowns:
            raise InputError(f"one impulse, {ends}, leaves nothing to choose: ask for more impulses")
        return Problem(sum(squares), constraints, unknowns, inequalities)
    sizes = sympy.symbols(f"Delta:{n}")
    constraints += [size**2 - square for size, square in zip(sizes, squares, strict=True)]
    return Problem(sum(sizes), constraints, [*sizes, *unknowns], [*inequalities, *sizes])
