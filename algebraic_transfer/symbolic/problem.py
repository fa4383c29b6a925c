"""The n-impulse transfer as a polynomial minimisation, and the systems that its critical points solve.

Equation numbers are those of Avendaño et al., section 3.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Literal, get_args

import sympy

from ..core import checks
from ..core.body import Body, as_body
from ..core.orbit import Orbit
from ..errors import InputError
from . import arguments as values
from .algebraic_numbers import Extension
from .elimination.engines import EngineName
from .elimination.equations import jacobian_minors
from .formulation.end_orbits import checked_end_orbits, end_values
from .formulation.layout import EndOrbits, Layout
from .formulation.rounding import Values, nearly_zero, onto
from .formulation.vectors import symbols_of
from .polynomial import aligned, to_latex
from .real_solving.solve import Choice, Solver
from .real_solving.statement import Statement
from .system import System
from .time_limit import DEFAULT_SECONDS, within

Ends = Literal["point-to-point", "point-to-orbit", "orbit-to-orbit"]

_UNIT = Body(1.0)


@dataclass(frozen=True)
class Problem:
    """Minimise `cost` over `unknowns`, where each of `constraints` is zero.

    A solution is a transfer only where each of `inequalities` is not negative, and is an ellipse only where
    those of the orbits are positive. `relations` are zero for any valid values of the parameters.
    `layout` is set by `transfer_problem`, and lets a solution be flown. InputError is raised for anything
    that is not a polynomial with algebraic coefficients.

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
    _ends: EndOrbits = field(default=(None, None), repr=False, compare=False, kw_only=True)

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
        if self.layout:
            own = set().union(*(p.free_symbols for p in self.layout.polynomials()))
            values.refuse_misspelt(set(self.parameters) - own, own, loosely=True)

    @property
    def parameters(self) -> tuple[sympy.Symbol, ...]:
        parts = (self.cost, *self.constraints, *self.inequalities, *self.relations)
        return values.other_symbols(parts, self.unknowns)

    def fix(self, /, **fixed: Any) -> "Problem":
        """Put numbers, or polynomials in other symbols, in place of parameters or unknowns.

        A number may be algebraic, such as `1/sympy.sqrt(2)`. A float stands for its decimal, unless that
        breaks a constraint by rounding alone, as a cosine and a sine do: then it is moved onto it.
        Raises InputError for a wrong name, or values that break a constraint.

        >>> transfer_problem(1, dimensions=2).fix(l0z=1, s0x=0, s0y=0, s1x=0).parameters
        (l1z, s1y)
        """
        change = values.substitution(fixed, (*self.unknowns, *self.parameters))
        return self._with(change, [x for x in change if values.is_float(fixed[str(x)])])

    def _with(self, change: Values, rounded: Collection[sympy.Symbol]) -> "Problem":
        change = onto((*self.constraints, *self.relations), change, rounded)
        return replace(
            self,
            cost=self.cost.xreplace(change),
            constraints=_substituted(self.constraints, "=", change),
            unknowns=[x for x in self.unknowns if x not in change],
            inequalities=_substituted(self.inequalities, ">=", change),
            relations=_substituted(self.relations, "=", change),
            layout=self.layout and self.layout.fix(change),
        )

    def between(self, initial: Orbit | None, final: Orbit | None = None) -> "Problem":
        """With these orbits as its ends. An end that is None is left as it is.

        Each l and s becomes a vector of short fractions, within rounding of the orbit's and exactly
        orthogonal. A given point is at its orbit's `true_anomaly_deg`, if that has one. Lengths are then in
        km, and each solution's transfer is between these orbits, about their body.

        Raises InputError if an end has been fixed already, or is out of the plane of a problem in two
        dimensions.

        >>> import algebraic_transfer as at
        >>> ends = at.Orbit.from_elements(9000, 0.2, 10), at.Orbit.from_elements(30000, 0.5, 40, 70, 20)
        >>> round(transfer_problem().between(*ends).solve()[0].transfer.delta_v, 4)
        3.2252
        """
        if self.layout is None:
            raise InputError("only a problem from transfer_problem has end orbits: use fix for this one")
        ends = checked_end_orbits(self._ends, (initial, final))
        given = [None if old else new for old, new in zip(self._ends, ends, strict=True)]
        change = end_values(self.layout, self.parameters, given)
        return replace(self._with(change, change), _ends=ends)

    def free(self, *names: str | sympy.Symbol) -> "Problem":
        """With these parameters as unknowns, so that they are chosen for the least cost too.

        Raises InputError for a name that is not a parameter's.

        >>> transfer_problem(1, dimensions=2).free("l1z", "s1x", "s1y").parameters
        (l0z, s0x, s0y)
        """
        freed = (values.symbol_named(name, self.parameters) for name in names)
        return replace(self, unknowns=(*self.unknowns, *freed))

    def subject_to(self, *conditions: Any) -> "Problem":
        """With more conditions: polynomials that must be zero, `sympy.Eq`, or inequalities with >= or <=.

        Raises InputError if one is not polynomial, or is a strict inequality.

        >>> from sympy.abc import x
        >>> Problem(x**2, [], [x]).subject_to(x >= 2).solve()[0].cost
        4.0
        """
        if any(p is sympy.false for p in conditions):
            raise InputError(
                "a condition is false whatever the unknowns are: check the values that were fixed"
            )
        conditions = tuple(p for p in conditions if p is not sympy.true)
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
        self,
        *,
        engine: EngineName = "sympy",
        body: Body = _UNIT,
        time_limit: float | None = DEFAULT_SECONDS,
        method: Choice = "auto",
    ) -> Any:
        """The real critical points that meet the inequalities, as `Solutions`: a list, cheapest first.

        Points on the edge of an inequality count, and one member stands for a whole family. With parameters
        left free, it returns a function that takes them by name and gives that list.

        Parameters
        ----------
        engine : "sympy", "flint" or "msolve"
            What does the costly steps of an elimination.
        body : Body
            What each transfer is about, and in whose unit of length 1/l² is read. The default is that of the
            orbits given to `between`, or else one with mu = 1.
        time_limit : float or None
            In seconds.
        method : "auto", "elimination" or "homotopy"
            Elimination is exact and finds every point. A homotopy works in floats, and reaches much larger
            problems. "auto" turns to it where elimination is too slow. The list says which answered, and
            whether it is complete.

        Raises
        ------
        TimeLimitError, MissingExtraError, InputError
            At the time limit, if the engine is not installed, and for a wrong argument.

        >>> circles = transfer_problem(2, "point-to-orbit", dimensions=2).fix(s0x=0, s0y=0, s2x=0, s2y=0)
        >>> best = circles.fix(x0=1, y0=0, l0z=1, l2z="1/2").solve()[0]
        >>> round(best.cost, 6), round(best.transfer.orbits[1].a, 6)
        (0.448683, 2.5)
        """
        if broken := [p for p in self.relations if p.is_number]:
            raise InputError(f"the constraint {broken[0]} = 0 can never hold")
        bodies = {orbit.body for orbit in self._ends if orbit} | (
            {as_body(body)} if body is not _UNIT else set()
        )
        if len(bodies) > 1:
            raise InputError(f"the end orbits are not about {body}: leave out body")
        fly = self.layout and partial(self.layout.transfer, body=next(iter(bodies), _UNIT), ends=self._ends)
        solver = Solver(self._statement(), self._statement, method, engine, time_limit, self._check, fly)
        return solver if self.parameters else solver()

    def _check(self, given: Values) -> None:
        """What `fix` asks of values for all the parameters, without the work of building their problem."""
        _substituted([p for p in self.inequalities if not p.has(*self.unknowns)], ">=", given)
        _substituted(self.relations, "=", given)

    def _statement(self, /, **fixed: Any) -> Statement:
        if fixed:
            return self.fix(**fixed)._statement()
        of_orbits = {sympy.expand(p) for p in self.layout.ellipses()} if self.layout else set()
        inequalities = [p for p in self.inequalities if p.has(*self.unknowns)]
        ellipses = [p for p in inequalities if sympy.expand(p) in of_orbits]
        edges = [p for p in inequalities if p not in ellipses]
        return Statement(
            self.cost, self.constraints, self.unknowns, self.parameters, (), edges, ellipses, (), self.layout
        )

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
        remedy = "lagrange() gives the critical points' equations at once, and solve() needs no minors either"
        field = Extension(functions, (*self.unknowns, *self.parameters))
        arguments = field.rational(functions), self.unknowns, (*self.parameters, *field.symbols)
        minors = within(time_limit, task, jacobian_minors, *arguments, remedy=remedy)
        return System([*self.constraints, *field.restored(minors)], self.unknowns)

    def latex(self) -> str:
        """The cost, equations and inequalities, as an `aligned` environment."""
        lines = [rf"\min \quad & {to_latex(self.cost)}"]
        lines += [f"0 &= {to_latex(p)}" for p in (*self.constraints, *self.relations)]
        return aligned([*lines, *(rf"0 &\leq {to_latex(p)}" for p in self.inequalities)])

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"


def _substituted(group: Sequence[sympy.Expr], sign: str, change: Values) -> list[sympy.Expr]:
    """Without those that become numbers. Raises InputError if one of them does not have its sign."""
    left = []
    for p in group:
        if not (value := sympy.expand(result := sympy.sympify(p.xreplace(change)))).is_number:
            left.append(result)
        elif value != 0 and (sign == "=" or value.evalf(30) < 0) and not nearly_zero(p, change):
            broken = f"these values break {p} {sign} 0, and give {float(value):.6g}"
            raise InputError(f"{broken}: change one of them")
    return left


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

    l, s, r = symbols_of(n, dimensions)
    sizes = sympy.symbols(f"Delta:{n}") if cost == "fuel" else ()
    layout = Layout(l, s, r, sizes)
    free_points = r[ends != "orbit-to-orbit" : n - (ends == "point-to-point")]
    unknowns = [*sizes, *(x for v in (*free_points, *s[1:n], *l[1:n]) for x in v if x != 0)]
    if not unknowns:
        raise InputError(f"one impulse, {ends}, leaves nothing to choose: ask for more impulses")
    total = sum(sizes or layout.squares())
    return Problem(total, layout.constraints(), unknowns, [*layout.ellipses(), *sizes], layout=layout)
