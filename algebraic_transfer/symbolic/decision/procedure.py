"""Ask z3 for a point of the range at which the statement is false or undefined, and check what it finds.

z3's nlsat is a complete decision procedure for polynomial equations and inequalities over the reals
(Jovanović and de Moura, "Solving non-linear arithmetic", 2012). Its word is taken when it finds no point.
"""

import math
import pickle
import time
from collections.abc import Iterator, Sequence
from itertools import count
from typing import Literal, NamedTuple

import sympy
import z3
from sympy.logic.boolalg import Boolean

from .angles import linear_parts
from .enclosure import UndecidedError, bounds
from .encoding import Encoding
from .formulas import Formula
from .substitution import Point, truth

# nlsat may take a moment or an hour, according to the order of the unknowns. So it is restarted with
# another order after this many seconds, and that allowance doubles after every few orders.
_FIRST_SECONDS, _ORDERS_PER_DOUBLING = 0.5, 6
# A point is rounded to so many decimals in turn, since a short counterexample is easier to check by hand.
_DECIMALS = (0, 1, 2, 3, 4, 6, 9, 12, 20)


class Decision(NamedTuple):
    """`point` is where the statement is false or undefined. `reason` says why it is undecided."""

    outcome: Literal["true", "false", "undefined", "empty", "undecided"]
    point: Point | None = None
    reason: str = ""


def decide(statement: Boolean, where: Sequence[Boolean], seconds: float = math.inf) -> Decision:
    """Whether the statement is true wherever all the conditions are. Symbols are real, and matched by name.

    z3 is asked to stop after `seconds`, but it does not always do so promptly.
    """
    try:
        return _Search(statement, where, seconds).decide()
    except UndecidedError as error:
        return Decision("undecided", reason=str(error))


def decide_pickled(question: bytes) -> Decision:
    """`decide`, for another process. Unpickling must not simplify, which could take a pole away."""
    with sympy.evaluate(False):
        statement, where = pickle.loads(question)
    return decide(statement, where)


class _Search:
    def __init__(self, statement: Boolean, where: Sequence[Boolean], seconds: float) -> None:
        self.statement, self.where, self.seconds = statement, where, seconds
        self.deadline = time.monotonic() + seconds
        self.encoding = Encoding([statement, *where])

    def decide(self) -> Decision:
        in_range = [self.encoding.truth(condition).true for condition in self.where]
        # Asked before the statement is encoded, whose definitions would only slow z3 down.
        if (member := self._solve(in_range)) is None:
            return Decision("empty")
        true, false = self.encoding.truth(self.statement)
        if (point := self._solve([*in_range, false])) is not None:
            return Decision("false", self._confirmed(point, self.statement, False))
        if (point := self._solve([*in_range, z3.Not(true), z3.Not(false)])) is not None:
            return Decision("undefined", self._confirmed(point, self.statement, None))
        self._confirmed(member, sympy.true, True)
        return Decision("true")

    def _solve(self, formulas: Sequence[Formula]) -> Point | None:
        """A point that satisfies the formulas, or None if there is none."""
        for attempt in count():
            if (left := self.deadline - time.monotonic()) <= 0:
                break
            allowed = min(left, _FIRST_SECONDS * 2 ** (attempt // _ORDERS_PER_DOUBLING))
            solver = z3.Tactic("qfnra-nlsat", self.encoding.context).solver()
            solver.set(timeout=math.ceil(1000 * allowed), shuffle_vars=attempt > 0, seed=attempt)
            solver.add(*self.encoding.definitions(), *formulas)
            if (answer := solver.check()) != z3.unknown:
                return self._point(solver.model()) if answer == z3.sat else None
            if (reason := solver.reason_unknown()) not in ("timeout", "canceled"):
                raise UndecidedError(f"z3 gave up: {reason}")
        raise UndecidedError(f"z3 found no answer within the time limit of {self.seconds:g} s")

    def _point(self, model: Formula) -> Point:
        def number(symbol: sympy.Symbol) -> sympy.Expr:
            found = model.eval(self.encoding.unknowns[symbol], model_completion=True)
            if z3.is_rational_value(found):
                return sympy.Rational(found.as_fraction())
            coefficients = [sympy.Rational(c.as_fraction()) for c in reversed(found.poly())]
            return sympy.Poly(coefficients, sympy.Symbol("x")).sqf_part().real_roots()[found.index() - 1]

        point = {name: number(symbol) for name, symbol in self.encoding.reals.items()}
        for name, angle in self.encoding.angles.items():
            point[name] = angle.value(*map(number, angle.unknowns))
        return dict(sorted(point.items()))

    def _confirmed(self, found: Point, statement: Boolean, expected: bool | None) -> Point:
        """The simplest point near z3's that is in the range, and gives the statement the expected truth."""
        for point in self._simplified(found):
            try:
                if all(truth(x, point) for x in self.where) and truth(statement, point) is expected:
                    return point
            except UndecidedError:
                continue
        raise UndecidedError("z3 offered a point that substitution could not confirm")

    def _simplified(self, point: Point) -> Iterator[Point]:
        """Roundings of the point, and then the point. A value on a bound of the range is written as it."""
        near = {name: bounds(value)[0] for name, value in point.items()}
        on_bound = {
            name: bound
            for name, bound in self._bounds()
            if abs(bounds(bound)[0] - near[name]) < sympy.Rational(1, 10 ** (2 * _DECIMALS[-1]))
        }
        for scale in (10**n for n in _DECIMALS):
            yield {name: sympy.floor(x * scale + sympy.S.Half) / scale for name, x in near.items()} | on_bound
        yield {**point, **on_bound}
        yield point

    def _bounds(self) -> Iterator[tuple[str, sympy.Expr]]:
        """Each constant with which a condition compares a single symbol."""
        for relation in sympy.ordered(sympy.Tuple(*self.where).atoms(sympy.Rel)):
            slopes, offset = linear_parts(relation.lhs - relation.rhs) or ({}, 0)
            if len(slopes) == 1:
                yield from ((name, -offset / slope) for name, slope in slopes.items())
