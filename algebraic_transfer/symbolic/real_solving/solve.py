"""From a problem to its ranked solutions: choose the method, run it, and say how sure the result is."""

import math
import time
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from functools import cached_property, partial
from itertools import combinations
from typing import Any, Literal, NoReturn, get_args

import sympy

from ...core.transfer import Transfer
from ...errors import InputError, warn
from .. import arguments as values
from ..elimination.engines import engine_named
from ..time_limit import TimeLimitError, checked_seconds, within
from .critical import Case, Plan, plan
from .local_minima import LocalMinima
from .points import Undetermined, specialised
from .solution import Method, Solution, Solutions
from .statement import Statement
from .two_burns import critical_two_burns, is_two_burn_problem
from .verification import Found, Verifier

Choice = Literal["auto", "elimination", "homotopy"]
Numbers = Mapping[sympy.Symbol, sympy.Expr]

# Elimination has this share of the time limit before a homotopy takes over, or the second if it is unlikely
# to finish. That is so with more than so many unknowns, or of them beyond the number of constraints.
_SHARE, _SMALL_SHARE = 0.75, 0.25
_MANY_UNKNOWNS, _MANY_FREEDOMS = 12, 3


class Solver:
    """A problem's solutions as a function of its parameters. The elimination is done once, here.

    `fixed` gives the problem at values of its parameters, and `check` raises InputError if they are not
    valid. `fly` makes the transfer at values of all the symbols, with its `notes`.
    """

    def __init__(
        self,
        problem: Statement,
        fixed: Callable[..., Statement],
        method: Choice,
        engine: str,
        time_limit: float | None,
        check: Callable[[Numbers], None] = lambda _: None,
        fly: Callable[..., Transfer] | None = None,
    ) -> None:
        if not isinstance(method, str) or method not in get_args(Choice):
            raise InputError(f'method must be "auto", "elimination" or "homotopy", not {method!r}')
        engine_named(engine)  # a wrong name or a missing extra is named before any work
        self._problem, self._fixed, self._check, self._fly = problem, fixed, check, fly
        self._method, self._engine, self._seconds = method, engine, checked_seconds(time_limit)
        self._plan: Plan | None = self._eliminated(_plan, problem) if problem.parameters else None

    def __repr__(self) -> str:
        return f"<solutions as a function of {self._names()}>"

    def __getitem__(self, index: Any) -> NoReturn:
        raise InputError(
            f"the solutions depend on {self._names()}: fix those first, or call this with their values"
        )

    def __call__(self, /, **parameters: Any) -> Solutions:
        values.require_names("this problem", self._problem.parameters, parameters)
        given = {x: values.exact(str(x), parameters[str(x)]) for x in self._problem.parameters}
        for x, value in given.items():
            if not value.is_number:
                raise InputError(f'{x} = {value} must be a number, such as 0.5 or "1/3"')
        self._check(given)
        method, found = self._found(parameters, given)
        for message in found.warnings:
            warn(message)
        numbers, solutions = {str(x): float(value) for x, value in given.items()}, []
        for one in found.solutions:
            named = dict(zip(map(str, self._problem.unknowns), one.values, strict=False))
            fly = self._fly and partial(self._fly, numbers | named, notes=one.notes)
            solutions.append(Solution(one.cost, named, one.notes, fly, one.origin))
        return Solutions(solutions, method, found.complete, found.warnings)

    def _names(self) -> str:
        return ", ".join(map(str, self._problem.parameters))

    def _found(self, parameters: Mapping[str, Any], given: Numbers) -> tuple[Method, Found]:
        deadline, found = time.time() + self._seconds, self._in_general_position(given)
        if found is None:
            problem = self._fixed(**parameters) if parameters else self._problem
            is_stored = self._method != "elimination" and is_two_burn_problem(problem)
            listed = critical_two_burns(problem) if is_stored else None
            if listed and listed.complete:
                return "homotopy", listed
            if self._plan is not None or not given:
                found = self._eliminated(_solve, problem, unlikely=is_stored)
            if found is None:
                return "homotopy", listed if listed and listed.solutions else self._descended(given, deadline)
        # With one free arc, a cheaper parabola shows as a cheaper hyperbola, which has been warned of.
        if len(self._problem.ellipses) > 1:
            limit = self._local_minima.found(given, deadline)[1]
            if not found.solutions or limit < found.solutions[0].cost:
                found = _with_limit(found, limit)
        return "elimination", found

    def _descended(self, given: Numbers, deadline: float) -> Found:
        found, limit = self._local_minima.found(given, deadline)
        if not found.solutions and limit == math.inf and time.time() > deadline:
            raise TimeLimitError(
                f"no feasible point had been found at time_limit = {self._seconds:g} s: "
                "check that the conditions can all hold, or raise the limit"
            )
        return _with_limit(found, limit)

    @cached_property
    def _local_minima(self) -> LocalMinima:
        return LocalMinima(self._problem)

    @cached_property
    def _verifier(self) -> Verifier:
        return Verifier(self._problem)

    def _in_general_position(self, given: Numbers) -> Found | None:
        """None at values for which the plan does not hold."""
        if self._plan is None or not all(x.is_Rational for x in given.values()):
            return None
        known = self._verifier.numbered({x: Fraction(int(y.p), int(y.q)) for x, y in given.items()})
        if not all(specialised(p, known) for p in self._plan.assumed):
            return None
        try:
            return self._verifier.verified(self._plan.chains, known)
        except Undetermined:
            return None

    def _eliminated(self, function: Callable[..., Any], problem: Statement, unlikely: bool = False) -> Any:
        """None if a homotopy is to answer instead. `unlikely` says that it is not expected to finish."""
        if self._method == "homotopy":
            return None
        seconds, count = self._seconds, len(problem.unknowns)
        if self._method == "auto":
            large = count > _MANY_UNKNOWNS or count - len(problem.constraints) > _MANY_FREEDOMS
            seconds *= _SMALL_SHARE if large or unlikely else _SHARE
        remedy = (
            'with method="auto", a homotopy answers in floats'
            if problem.cost is not None
            else "for a problem's critical points, call its own solve(), which can turn to a homotopy"
        )
        try:
            arguments = problem, self._engine, time.time() + seconds
            return within(seconds, "the elimination", function, *arguments, remedy=remedy)
        except TimeLimitError:
            if self._method == "auto":
                return None
            raise


def _with_limit(found: Found, limit: float) -> Found:
    if limit == math.inf:
        return found
    warning = (
        f"the cost falls to {limit:.6g} on the way to a limit that is not attained, such as a parabolic arc: "
        "that is less than any solution listed. A bound on the radius, or on the unknowns, gives it a minimum"
    )
    return found._replace(warnings=[*found.warnings, warning])


def _solve(problem: Statement, engine: str, deadline: float) -> Found:
    return Verifier(problem).verified(_plan(problem, engine, deadline).chains, {})


def _plan(problem: Statement, engine: str, deadline: float) -> Plan:
    problem = problem.rational()
    cases = list(_cases(problem))
    return plan(
        problem.objective, cases, problem.unknowns, problem.parameters, engine_named(engine, deadline)
    )


def _cases(problem: Statement) -> Iterator[Case]:
    """One for each set of inequalities that may be met exactly."""
    layout, edges = problem.layout, problem.edges
    nonzero = [*problem.nonzero, *(layout.inverse_radii() if layout else [])]
    for count in range(len(edges) + 1):
        for met in combinations(edges, count):
            positive = [p for p in edges if p.is_Symbol and p not in met]
            implied = layout.without_burns(met) if layout else []
            yield Case([*problem.constraints, *met], implied, nonzero, positive)
