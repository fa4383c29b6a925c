"""Statements over ranges: read them, have them decided, and word the outcome as evidence."""

import pickle
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, TypeAlias

import sympy
from sympy.logic.boolalg import Boolean

from ..errors import InputError, TransferError
from ..symbolic.arguments import exact
from ..symbolic.decision import substitution
from ..symbolic.time_limit import DEFAULT_SECONDS, TimeLimitError, checked_seconds, within
from .evidence import Evidence, unchecked

if TYPE_CHECKING:
    from ..symbolic.decision.procedure import Decision

Conditions: TypeAlias = Boolean | str | Iterable[Boolean | str]

# A float with more significant digits than this is taken for a rounded result, such as that of 1/3.
_MOST_TYPED_DIGITS = 12
_SIGN_ASSUMPTIONS = {
    "positive": ">",
    "negative": "<",
    "nonnegative": ">=",
    "nonpositive": "<=",
    "nonzero": "!=",
}


def for_all(
    statement: Boolean | str, *, where: Conditions = (), time_limit: float | None = 60, caveat: str = ""
) -> Evidence:
    """Prove an equation or an inequality for all real values in a range, or find a counterexample.

    It may hold arithmetic, rational powers, Abs, sign, Min, Max, Piecewise, and trigonometric functions of
    sums of rational multiples of angles. Outside those functions, an angle can only be compared with
    constants. A proof rests on z3. A counterexample is checked by substitution, without z3.

    Parameters
    ----------
    statement : sympy relation, or its text
        Such as `Eq(a, b)` or `a < b`, or several joined by And, Or, Not, Implies or Equivalent. sympy
        cancels x/x as soon as it is typed, so give text if such a pole should count.
    where : relation, or list of relations
        The range is where all of them are true. A symbol's assumptions, such as `positive`, count too.
        Symbols are matched by name, and a float stands for its decimal.
    time_limit : float or None
        Seconds, of which about one goes to starting a process. None sets no limit, and starts none.
    caveat : str
        The reading that the verdict needs.

    Returns
    -------
    Evidence
        `holds`, or `refuted` with its `counterexample`; both are exact. It is `unchecked`, with the reason,
        if the range is empty, if the statement is undefined somewhere in it, if it is outside the class
        above, and at the time limit.

    Raises
    ------
    InputError
        If the statement or a condition is not a relation, or `time_limit` is not positive.

    >>> R = sympy.Symbol("R")
    >>> outwards = sympy.Eq(sympy.sqrt((R - 1) ** 2 / R), (R - 1) / sympy.sqrt(R))
    >>> for_all(outwards, where=[R >= 1]).verdict
    'holds'
    >>> found = for_all(outwards, where=[R > 0])
    >>> found.verdict, bool(0 < found.counterexample[R] < 1)
    ('refuted', True)
    """
    seconds = checked_seconds(time_limit)
    statement, *conditions = relations([statement, *as_list(where)])
    return replace(_worded(statement, conditions, decided(statement, conditions, seconds)), caveat=caveat)


def proved(statement: Boolean, where: Sequence[Boolean], meaning: str) -> Evidence:
    """`for_all` for the package's own claims. `meaning` becomes the detail if the statement holds.

    Each is known to be quick, so it is spared a process of its own.
    """
    statement, *conditions = relations([statement, *where])
    found = _worded(statement, conditions, decided(statement, conditions, DEFAULT_SECONDS, apart=False))
    return replace(found, detail=meaning) if found.verdict == "holds" else found


def as_list(where: Conditions) -> list[Boolean | str]:
    return [where] if isinstance(where, str) or not isinstance(where, Iterable) else list(where)


def relations(given: Sequence[object], symbols: Iterable[sympy.Symbol] = ()) -> list[Boolean]:
    """Each as a sympy relation. Text may name the symbols of the others. Raises InputError."""
    known = [*symbols, *(x for part in given if isinstance(part, sympy.Basic) for x in part.free_symbols)]
    found = []
    for part in given:
        try:
            relation = _parsed(part, known) if isinstance(part, str) else part
        except (ValueError, TypeError, AttributeError):
            raise InputError(
                f"cannot read {part!r}: write a relation, such as '0 <= e < 1' or 'a == b'"
            ) from None
        if isinstance(relation, bool):
            raise InputError(
                f"a relation came as Python's {relation}: write Eq(a, b) for a == b, and Ne(a, b) for a != b"
            )
        if not isinstance(relation, Boolean) or relation.is_Symbol:
            raise InputError(
                f"{part!r} is not an equation or an inequality: write Eq(a, b), a < b or the like"
            )
        if relation.has(sympy.MatrixBase, sympy.MatrixExpr):
            raise InputError(f"{part} compares matrices: compare their entries, or use identical")
        found.append(relation)
    return found


def _parsed(text: str, known: Iterable[sympy.Symbol]) -> object:
    """As it is written, so that x/x keeps its pole. Only its constants are worked out."""
    with sympy.evaluate(False):
        found = sympy.sympify(text, {x.name: x for x in known})
    if not isinstance(found, sympy.Basic):
        return found
    parts = (x for x in sympy.preorder_traversal(found) if isinstance(x, sympy.Expr))
    constants = {x: x.doit() for x in parts if x.args and not x.free_symbols}
    with sympy.evaluate(False):
        return found.xreplace(constants)


def decided(
    statement: Boolean, where: Sequence[Boolean], seconds: float, *, apart: bool = True
) -> "Decision":
    """The decision, with each symbol held to its assumptions. Only a process `apart` is sure to stop."""
    from ..symbolic.decision.procedure import Decision, decide, decide_pickled

    parts = sympy.Tuple(statement, *where)
    for number in sympy.ordered(parts.atoms(sympy.Float)):
        if float(f"{float(number):.{_MOST_TYPED_DIGITS}g}") != float(number):
            reason = f"{number} looks rounded, so no verdict could be exact: write it with Rational or sqrt"
            return Decision("undecided", reason=reason)
    assumed = []
    for symbol in sympy.ordered(parts.free_symbols):
        if not isinstance(symbol, sympy.Symbol) or isinstance(symbol, sympy.Dummy):
            return Decision("undecided", reason=f"{symbol} is not a Symbol, so it cannot be matched by name")
        if symbol.is_real is False or symbol.is_algebraic is not None:
            return Decision(
                "undecided", reason=f"the assumptions of {symbol} do not let it range over the reals"
            )
        plain = sympy.Symbol(symbol.name)
        assumed += [
            sympy.Rel(plain, 0, x) for name, x in _SIGN_ASSUMPTIONS.items() if symbol.assumptions0.get(name)
        ]
    statement, *where = (_exact_and_finite(part) for part in parts)
    try:
        if apart:
            return within(
                seconds, "the decision", decide_pickled, pickle.dumps((statement, [*where, *assumed]))
            )
        return decide(statement, [*where, *assumed], seconds)
    except TimeLimitError:
        return Decision("undecided", reason=f"no answer was found within the time limit of {seconds:g} s")
    except TransferError as error:
        return Decision("undecided", reason=str(error))


def _exact_and_finite(relation: Boolean) -> Boolean:
    """With decimals for floats, and without bounds such as x < oo, which every real number meets."""
    change = {x: exact("a number", float(x)) for x in relation.atoms(sympy.Float)}
    for bound in relation.atoms(sympy.Rel):
        if bound.has(sympy.oo, -sympy.oo) and all(side.is_Atom for side in bound.args):
            change[bound] = bound.xreplace(dict.fromkeys(bound.free_symbols, sympy.S.Zero))
    if not change:
        return relation
    with sympy.evaluate(False):  # or 0.5/x - 1/(2*x) would lose its pole
        return relation.xreplace(change)


def by_symbol(point: substitution.Point, *parts: sympy.Basic) -> dict[sympy.Symbol, sympy.Expr]:
    """A point in the caller's own symbols."""
    return {symbol: point[symbol.name] for symbol in sympy.ordered(sympy.Tuple(*parts).free_symbols)}


def place(point: substitution.Point) -> str:
    return ", ".join(f"{name} = {value}" for name, value in point.items())


def why_unchecked(decision: "Decision") -> str:
    if decision.outcome == "empty":
        return "The range is empty: no real values meet all the conditions and the symbols' assumptions."
    if decision.outcome == "undefined":
        at = f" at {place(decision.point)}" if decision.point else ""
        return f"It is undefined{at}, though false nowhere in the range. Leave such points out with `where`."
    return f"It was not decided: {decision.reason}."


def _worded(statement: Boolean, where: Sequence[Boolean], decision: "Decision") -> Evidence:
    if decision.outcome == "true":
        if statement == sympy.true:
            return Evidence(
                "holds", True, "sympy simplified it to True as it was written, with any pole it had."
            )
        conditions = " and ".join(map(str, where))
        return Evidence(
            "holds", True, f"Proved wherever {conditions}." if where else "Proved for all values."
        )
    if decision.outcome != "false":
        return unchecked(why_unchecked(decision))
    point = decision.point or {}
    detail = f"It is false at {place(point)}" if point else "It is false"
    if statement.is_Relational and not statement.has(sympy.oo, -sympy.oo):
        left, right = (substitution.value(side, point) for side in _exact_and_finite(statement).args)
        detail += f", where {'both sides are {}' if left == right else 'its sides are {} and {}'}".format(
            *told_apart(left, right)
        )
    return Evidence("refuted", True, f"{detail}.", counterexample=by_symbol(point, statement, *where))


def told_apart(one: sympy.Expr, other: sympy.Expr) -> list[str]:
    """Two numbers to 10 digits, or to 30 if it takes more to tell them apart."""
    shown = [[str(x if x.is_Integer else x.evalf(n, chop=True)) for x in (one, other)] for n in (10, 30)]
    return next((texts for texts in shown if texts[0] != texts[1]), shown[0])
