"""The local minima of a problem that is too large to eliminate, by real paths of the tracker."""

import math
import time
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

import numpy as np
import sympy

from ...numeric.homotopy.descent import Descent, End, Minimisation
from ...numeric.homotopy.program import Program
from ...numeric.scalar import Array
from ..codegen.derivatives import Steps
from ..codegen.program import PATH, program_of
from .statement import Statement
from .verification import Critical, Found

# So many paths reach the least minimum of each problem in benchmarks/solve.py several times over.
_PATHS = 100
# Random starts that lead to no feasible point are quick, but they too have to end.
_MOST_STARTS = 20 * _PATHS
# At the end of a path, a function below this fraction of its scale is tried as zero.
_BINDING = 1e-5
# Below this it is zero. And paths to one degenerate minimum end at costs that are this near.
_ZERO, _SAME_COST = 1e-9, 1e-6


class LocalMinima:
    """The Karush-Kuhn-Tucker conditions of a problem, built once for all values of its parameters."""

    def __init__(self, problem: Statement) -> None:
        self._problem = problem
        equations, inequalities = [*problem.constraints], [*problem.edges, *problem.ellipses]
        functions, self._notes = [*equations, *inequalities], dict[str, list[int]]()
        for note, group in problem.notes().items():
            functions += [p for p in dict.fromkeys(group) if p not in functions]
            self._notes[note] = [functions.index(p) for p in group]
        self._ellipses = [functions.index(p) for p in problem.ellipses]
        burns = zip(problem.layout.sizes, problem.layout.impulses(), strict=False) if problem.layout else ()
        sizes = {x: impulse for x, impulse in burns if x in problem.unknowns}
        self._impulses = {problem.unknowns.index(x): len(functions) + 3 * n for n, x in enumerate(sizes)}
        functions += [p for impulse in sizes.values() for p in impulse]
        self._minimisation = Minimisation(
            _program([*functions, problem.objective], problem.unknowns, problem.parameters),
            _conditions(problem, inequalities),
            len(equations),
            len(inequalities),
            [n for n, p in enumerate(equations) if any(p.diff(x) == 2 * x for x in sizes)],
        )

    def found(self, given: Mapping[sympy.Symbol, sympy.Expr], deadline: float) -> tuple[Found, float]:
        """One solution for each cost. And the least cost that was approached without one, if that is less."""
        descent = Descent(self._minimisation, np.array([*given.values()], float), self._sizes(given))
        points, paths = list[Critical](), 0
        for end in islice(descent.ends(), _MOST_STARTS):
            if end is not None:
                points, paths = [*points, *self._described(descent, end)], paths + 1
            if paths == _PATHS or time.time() > deadline:
                break
        near, solutions = _SAME_COST * descent.scales[-1], list[Critical]()
        for one in sorted((one for one in points if one.elliptic), key=lambda one: one.cost):
            if not solutions or one.cost > solutions[-1].cost + near:
                solutions.append(one)
        least = min((one.cost for one in points), default=math.inf)
        note = (
            f"the list holds the local minima that {paths} paths from random starts led to, and may lack some"
        )
        limit = least if not solutions or least < solutions[0].cost - near else math.inf
        return Found(solutions, [note], complete=False), limit

    def _sizes(self, given: Mapping[sympy.Symbol, sympy.Expr]) -> Array:
        """Speeds are of the order of the given orbits' l, whatever the unit of length is."""
        layout, unknowns = self._problem.layout, self._problem.unknowns
        if layout is None:
            return np.ones(len(unknowns))
        known = [size for l in layout.fix(given).l if (size := l.norm()).is_number]
        speed = float(np.mean(np.array(known or [1], float)))
        speeds = {*layout.sizes, *(x for vector in (*layout.l, *layout.s) for x in vector)}
        return np.array([speed if x in speeds else 1.0 for x in unknowns])

    def _described(self, descent: Descent, end: End) -> Iterator[Critical]:
        """The point, moved onto the edges that it has all but reached. Only a minimum counts as elliptic."""
        x, values = self._with_true_sizes(descent, end.x)
        groups = [*self._notes.values(), *([int(n)] for n in descent.inequalities)]
        binding = [n for group in groups if np.abs(values[group]).max() < _BINDING for n in group]
        moved = descent.projected(x, np.unique([*descent.equations, *binding]).astype(int))
        if (
            moved is not None
            and (on_edges := self._with_true_sizes(descent, moved))[1][-1] < values[-1] + _ZERO
        ):
            x, values = on_edges
        if values[descent.inequalities].min(initial=0) > -_ZERO:
            notes = (note for note, group in self._notes.items() if np.abs(values[group]).max() < _ZERO)
            elliptic = end.converged and values[self._ellipses].min(initial=1) > _BINDING
            yield Critical(float(values[-1] * descent.scales[-1]), (*x.tolist(),), (*notes,), bool(elliptic))

    def _with_true_sizes(self, descent: Descent, x: Array) -> tuple[Array, Array]:
        """The point and its functions. A small burn's size has lost half its digits in its square."""
        x, values = x.copy(), descent.values(x) * descent.scales
        for size, first in self._impulses.items():
            x[size] = math.hypot(*values[first : first + 3])
        return x, descent.values(x)


def _conditions(problem: Statement, inequalities: Sequence[sympy.Expr]) -> Program:
    """As `Minimisation` defines them."""

    def dummies(count: int) -> list[sympy.Symbol]:
        return [sympy.Dummy() for _ in range(count)]

    x, equations = problem.unknowns, problem.constraints
    multipliers, barriers = dummies(len(equations)), dummies(len(inequalities))
    unknowns = [*x, *multipliers, *barriers]
    weights, offsets = dummies(len(x) + len(equations)), dummies(len(unknowns))
    terms = zip(
        [1, *(-y for y in unknowns[len(x) :])], [problem.objective, *equations, *inequalities], strict=True
    )
    lagrangian = sympy.Add(*(factor * p for factor, p in terms))
    rows = [lagrangian.diff(y) + w * y for y, w in zip(x, weights, strict=False)]
    rows += [p + w**2 * y for p, y, w in zip(equations, multipliers, weights[len(x) :], strict=True)]
    rows += [z * p for z, p in zip(barriers, inequalities, strict=True)]
    shifted = [row - offset for row, offset in zip(rows, offsets, strict=True)]
    return _program(shifted, unknowns, [*weights, *offsets, *problem.parameters])


def _program(
    rows: Sequence[sympy.Expr], unknowns: Sequence[sympy.Symbol], parameters: Sequence[sympy.Symbol]
) -> Program:
    """The symbols are renamed, so that none can clash with the name of a step."""
    names = {x: sympy.Symbol(f"x{n}") for n, x in enumerate([*unknowns, *parameters])}
    renamed = [*names.values()]
    scales = dict.fromkeys(renamed[: len(unknowns)], 1.0)
    rounded = [sympy.sympify(p).xreplace(names) for p in rows]
    return program_of(Steps(*scales, PATH), rounded, scales, renamed[len(unknowns) :])
