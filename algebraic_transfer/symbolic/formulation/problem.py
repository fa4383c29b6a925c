"""The n-impulse transfer as a polynomial minimisation, and the systems that its critical points solve.

Equation numbers are those of Avendaño et al., section 3.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, get_args

import sympy

from ...core import checks
from ...core.body import Body, as_body
from ...errors import InputError
from .. import arguments as values
from ..elimination.engines import EngineName
from ..elimination.equations import jacobian_minors
from ..elimination.system import System
from ..polynomial import aligned, to_latex
from ..real_solving.solve import Solver
from ..time_limit import DEFAULT_SECONDS, within
from .layout import Layout
from .vectors import inverse_radius, squared_impulse, squared_length, vector

Ends = Literal["point-to-point", "point-to-orbit", "orbit-to-orbit"]

_UNIT = Body(1.0)


@dataclass(frozen=True)
class Problem:
    """Minimise `cost` over `unknowns`, where each of `constraints` is zero.

    A solution is a transfer only where each of `inequalities` is not negative, and is an ellipse only where
    those of the orbits are positive. `relations` are zero for any valid values of the parameters.
    `layout` is set by `transfer_problem`, and lets a solution be flown. InputError is raised for anything
    that is not a polynomial with rational coefficients.

    >>> from sympy.abc import p, x, y
    >>> Problem(x + y, [x * y - p], [x, y], inequalities=[x]).parameters
    (p,)
    """

    cost: sympy.Expr
    constraints: Sequence[sympy.Expr]
    unknowns: Sequence[sympy.Symbol]
    inequalities: Sequence[sympy.Expr] = ()
    relations: Sequence[sympy.Expr] = ()
    layout: Layout | None = field(default=None, repr=False, compare=False, kw_only=True)

    def __post_init__(self) -> None:
        unknowns = values.distinct_symbols("unknowns", self.unknowns)
        equations = _distinct(values.polynomials("a constraint", (*self.constraints, *self.relations)))
        inequalities = values.polynomials("an inequality", self.inequalities)
        if broken := [p for p in inequalities if p.is_number and p < 0]:
            raise InputError(f"the inequality {broken[0]} >= 0 can never hold")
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
        """Put numbers, or polynomials in other symbols, in place of parameters or unknowns.

        A float stands for its decimal. Raises InputError for a wrong name, or values that break a constraint.

        >>> transfer_problem(1, dimensions=2).fix(l0z=1, s0x=0, s0y=0, s1x=0).parameters
        (l1z, s1y)
        """
        change = values.substitution(fixed, (*self.unknowns, *self.parameters))

        def put(group: Sequence[sympy.Expr], sign: str) -> list[sympy.Expr]:
            results = [sympy.sympify(p.xreplace(change)) for p in group]
            for p, value in zip(group, map(sympy.expand, results), strict=True):
                if value.is_number and (value != 0 if sign == "=" else value < 0):
                    raise InputError(f"these values break {p} {sign} 0, and give {value}: change one of them")
            return results

        return Problem(
            self.cost.xreplace(change),
            put(self.constraints, "="),
            [x for x in self.unknowns if x not in change],
            put(self.inequalities, ">="),
            put(self.relations, "="),
            layout=self.layout and self.layout.fix(change),
        )

    def subject_to(self, *conditions: Any) -> "Problem":
        """With more conditions: polynomials that must be zero, `sympy.Eq`, or inequalities with >= or <=.

        Raises InputError if one is not polynomial, or is a strict inequality.

        >>> from sympy.abc import x
        >>> Problem(x**2, [], [x]).subject_to(x >= 2).solve()[0].cost
        4.0
        """
        for p in conditions:
            if isinstance(p, bool | sympy.StrictGreaterThan | sympy.StrictLessThan | sympy.Unequality):
                raise InputError(f"{p} cannot be a condition: use a polynomial, sympy.Eq, >= or <=")
        bounds = [p for p in conditions if isinstance(p, sympy.GreaterThan | sympy.LessThan)]
        equations = [p for p in conditions if p not in bounds]
        return replace(
            self,
            constraints=(*self.constraints, *equations),
            inequalities=(*self.inequalities, *(p.gts - p.lts for p in bounds)),
        )

    def solve(
        self, *, engine: EngineName = "sympy", body: Body = _UNIT, time_limit: float | None = DEFAULT_SECONDS
    ) -> Any:
        """Every real critical point that meets the inequalities, as a list of `Solution`, cheapest first.

        With parameters left free, it returns a function that takes them by name and gives that list. Points
        on the edge of an inequality count, and one member stands for a whole family. Each transfer is about
        `body`, by default one with mu = 1, in whose unit of length 1/l² is read. `time_limit` is in seconds.

        Raises TimeLimitError, MissingExtraError if the engine is not installed, and InputError.

        >>> circles = transfer_problem(2, "point-to-orbit", dimensions=2).fix(s0x=0, s0y=0, s2x=0, s2y=0)
        >>> best = circles.fix(x0=1, y0=0, l0z=1, l2z="1/2").solve()[0]
        >>> round(best.cost, 6), round(best.transfer.orbits[1].a, 6)
        (0.448683, 2.5)
        """
        solver = Solver(self, engine, as_body(body), time_limit)
        return solver if self.parameters else solver()

    def lagrange(self) -> System:
        """Eq. 19: the constraints, and ∇cost = Σ λ·∇constraint. The multipliers are the first unknowns.

        >>> from sympy.abc import x, y
        >>> Problem(x + y, [x * y - 1], [x, y]).lagrange().equations
        (x*y - 1, -lambda1*y + 1, -lambda1*x + 1)
        """
        multipliers = values.fresh_symbols(
            "lambda", len(self.constraints), (*self.unknowns, *self.parameters)
        )
        lagrangian = self.cost - sum(m * p for m, p in zip(multipliers, self.constraints, strict=True))
        stationary = [lagrangian.diff(x) for x in self.unknowns]
        return System([*self.constraints, *stationary], [*multipliers, *self.unknowns])

    def minors(self, *, time_limit: float | None = DEFAULT_SECONDS) -> System:
        """Eq. 20: the critical points without multipliers. The singular points are among them.

        Raises TimeLimitError after `time_limit` seconds.

        >>> from sympy.abc import x, y
        >>> Problem(x + y, [x * y - 1], [x, y]).minors(time_limit=None).equations
        (x*y - 1, x - y)
        """
        return self._where_dependent([self.cost, *self.constraints], time_limit)

    def singular_locus(self, *, time_limit: float | None = DEFAULT_SECONDS) -> System:
        """Where the constraints' gradients are dependent, so that an optimum need not have multipliers.

        Raises TimeLimitError after `time_limit` seconds.

        >>> from sympy.abc import x, y
        >>> Problem(x, [y**2 - x**3], [x, y]).singular_locus(time_limit=None).equations
        (-x**3 + y**2, x**2, y)
        """
        return self._where_dependent(self.constraints, time_limit)

    def _where_dependent(self, functions: Sequence[sympy.Expr], time_limit: float | None) -> System:
        task = f"expanding the minors of a {len(functions)} by {len(self.unknowns)} matrix"
        minors = within(time_limit, task, jacobian_minors, functions, self.unknowns, self.parameters)
        return System([*self.constraints, *minors], self.unknowns)

    def latex(self) -> str:
        """The cost, equations and inequalities, as an `aligned` environment."""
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
    mu is 1, so a speed is over √mu. Raises InputError for a choice that is not among those listed.

    >>> transfer_problem(2, "point-to-orbit", dimensions=2).unknowns
    (Delta0, Delta1, x1, y1, s1x, s1y, l1z)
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
    sizes = sympy.symbols(f"Delta:{n}") if cost == "fuel" else ()
    layout = Layout(tuple(l), tuple(s), tuple(r), sizes)
    if cost == "squares":
        if not unknowns:
            raise InputError(f"one impulse, {ends}, leaves nothing to choose: ask for more impulses")
        return Problem(sum(squares), constraints, unknowns, inequalities, layout=layout)
    constraints += [size**2 - square for size, square in zip(sizes, squares, strict=True)]
    return Problem(sum(sizes), constraints, [*sizes, *unknowns], [*inequalities, *sizes], layout=layout)
