"""From a problem to its ranked solutions: plan the elimination, substitute back, test, and rank."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import combinations
from typing import TYPE_CHECKING, Any

import sympy

from ...core.body import Body
from ...errors import InputError, warn
from .. import arguments as values
from ..elimination.engines import engine_named
from ..time_limit import checked_seconds, within
from .critical import Case, Plan, plan
from .points import Undetermined, specialised
from .solution import Solution
from .verification import Critical, Found, Verifier, closed_inequalities

if TYPE_CHECKING:
    from ..formulation.problem import Problem

# Parameters may miss a relation by this fraction of its terms, so that a cosine and a sine in floats will do.
_RELATION_TOLERANCE = 1e-12


class Solver:
    """A problem's solutions as a function of its parameters. The elimination is done once, here."""

    def __init__(self, problem: "Problem", engine: str, body: Body, time_limit: float | None) -> None:
        engine_named(engine)  # a wrong name or a missing extra is named before any work
        self._problem, self._engine, self._body = problem, engine, body
        if broken := [p for p in problem.relations if p.is_number]:
            raise InputError(f"the constraint {broken[0]} = 0 can never hold")
        self._seconds, self._verifier = checked_seconds(time_limit), Verifier(problem)
        self._parameters = problem.parameters
        self._plan = self._limited(_plan, problem) if self._parameters else None

    def __repr__(self) -> str:
        return f"<solutions as a function of {', '.join(map(str, self._parameters))}>"

    def __call__(self, /, **parameters: Any) -> list[Solution]:
        given = self._checked(parameters)
        found = self._in_general_position(given)
        if found is None:
            # The relations have been checked, with room for rounding that `fix` does not give.
            found = self._limited(_solve, replace(self._problem, relations=()).fix(**parameters))
        for message in found.warnings:
            warn(message)
        return [self._solution(one, given) for one in found.solutions]

    def _solution(self, critical: Critical, given: Mapping[sympy.Symbol, sympy.Rational]) -> Solution:
        named = dict(zip(map(str, self._problem.unknowns), critical.values, strict=True))
        everything = {str(x): float(value) for x, value in given.items()} | named
        layout = self._problem.layout
        fly = partial(layout.transfer, everything, self._body, critical.notes) if layout else None
        return Solution(critical.cost, named, critical.notes, fly)

    def _checked(self, parameters: Mapping[str, Any]) -> dict[sympy.Symbol, sympy.Rational]:
        values.require_names("this problem", self._parameters, parameters)
        given = {x: values.exact(str(x), parameters[str(x)]) for x in self._parameters}
        for x, value in given.items():
            if not value.is_Rational:
                raise InputError(f'{x} = {value} must be a number, such as 0.5 or "1/3"')
        for p in self._problem.relations:
            terms = [term.xreplace(given) for term in sympy.Add.make_args(sympy.expand(p))]
            if abs(sum(terms)) > _RELATION_TOLERANCE * sum(map(abs, terms)):
                raise InputError(f"these values break {p} = 0, and give {float(sum(terms)):.6g}")
        for p in self._problem.inequalities:
            if p.free_symbols <= given.keys() and p.xreplace(given) < 0:
                raise InputError(f"these values break {p} >= 0, and give {float(p.xreplace(given)):.6g}")
        return given

    def _in_general_position(self, given: Mapping[sympy.Symbol, sympy.Rational]) -> Found | None:
        """None at values for which the plan does not hold."""
        first = len(self._problem.unknowns)
        known = {first + n: Fraction(int(x.p), int(x.q)) for n, x in enumerate(given.values())}
        if self._plan is None or not all(specialised(p, known) for p in self._plan.assumed):
            return None
        try:
            return self._verifier.verified(self._plan.chains, known)
        except Undetermined:
            return None

    def _limited(self, function: Any, problem: "Problem") -> Any:
        remedy = "fix more symbols, raise time_limit, or try engine='flint' or 'msolve'"
        deadline = time.time() + self._seconds
        return within(self._seconds, "solving", function, problem, self._engine, deadline, remedy=remedy)


def _solve(problem: "Problem", engine: str, deadline: float) -> Found:
    return Verifier(problem).verified(_plan(problem, engine, deadline).chains, {})


def _plan(problem: "Problem", engine: str, deadline: float) -> Plan:
    cases = list(_cases(problem))
    return plan(problem.cost, cases, problem.unknowns, problem.parameters, engine_named(engine, deadline))


def _cases(problem: "Problem") -> Iterator[Case]:
    """One for each set of inequalities that may be met exactly."""
    layout, edges = problem.layout, closed_inequalities(problem)
    nonzero = layout.inverse_radii() if layout else []
    for count in range(len(edges) + 1):
        for met in combinations(edges, count):
            positive = [p for p in edges if p.is_Symbol and p not in met]
            implied = layout.without_burns(met) if layout else []
            yield Case([*problem.constraints, *met], implied, nonzero, positive)
