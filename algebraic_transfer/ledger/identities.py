"""Whether a printed formula is the same as the derived one."""

import random
from collections.abc import Callable, Mapping

import sympy
from sympy.logic.boolalg import Boolean

from ..errors import InputError
from ..symbolic.decision import substitution
from ..symbolic.time_limit import DEFAULT_SECONDS
from .evidence import Evidence, Verdict, as_expression, as_text
from .ranges import Conditions, as_list, by_symbol, decided, relations, told_apart, why_unchecked

Point = Mapping[sympy.Symbol | str, sympy.Expr]
_Values = Mapping[sympy.Symbol, sympy.Expr]
_Pair = tuple[sympy.Expr, sympy.Expr]

# Two forms are evaluated to 40 digits, so a relative gap above this is no rounding of ours.
_EXACT_GAP = 1e-30
# A form that holds floats has been through a few roundings of 1e-16 already.
_FLOAT_GAP = 1e-12


def identical(
    derived: sympy.Expr,
    printed: sympy.Expr,
    *,
    where: Conditions = (),
    at: Point | None = None,
    reduce: Callable[[sympy.Expr], sympy.Expr] = sympy.simplify,
    note: str = "",
    caveat: str = "",
) -> Evidence:
    """Compare two expressions or matrices: `holds` if they are equal, and `corrected` if they differ.

    Without `where`, they are equal if `reduce` takes their difference to zero, and differ if their values
    do at a test point. What that leaves open is decided as by `for_all`. With `where`, they must be defined
    and equal throughout that range.

    Parameters
    ----------
    derived, printed : sympy expression or matrix, or its text
        Symbols are matched by name. A float makes the evidence numerical.
    where : relation, or list of relations
        The range, as for `for_all`.
    at : dict
        The values at which to look for a difference first. A symbol that it leaves out gets a seeded one.
    reduce : function
        Simplifies a difference.
    note, caveat : str
        What the detail begins with, and the reading that the verdict needs.

    Returns
    -------
    Evidence
        With the derived `form`, and a `counterexample` if the two differ. It is `unchecked`, with the
        reason, if neither equality nor a difference can be shown.

    Raises
    ------
    InputError
        If a form is no expression, the two differ in shape, or a condition is not a relation.

    >>> x = sympy.Symbol("x")
    >>> identical((x + 1) ** 2, printed="x**2 + 2*x + 1").verdict
    'holds'
    >>> identical((x + 1) ** 2, printed=x**2 + 1, at={x: 3}).detail
    'At x = 3, the printed form gives 10.00000000 and the derived one 16.00000000.'
    >>> identical(sympy.sqrt((x - 1) ** 2), printed=x - 1, where=[x >= 1]).verdict
    'holds'
    """
    derived = as_expression(derived, {})
    printed = as_expression(printed, {symbol.name: symbol for symbol in derived.free_symbols})
    ours, theirs = (list(x) if x.is_Matrix else [x] for x in (derived, printed))
    if len(ours) != len(theirs):
        raise InputError(f"the derived form has {len(ours)} entries, and the printed one {len(theirs)}")
    exact = not (derived.has(sympy.Float) or printed.has(sympy.Float))
    symbols = sorted(derived.free_symbols | printed.free_symbols, key=str)
    conditions, point = relations(as_list(where), symbols), _test_point(symbols, at or {})

    def found(verdict: Verdict, detail: str, point: _Values | None = None) -> Evidence:
        shown = "" if verdict == "holds" else as_text(printed)
        sure = exact and verdict != "unchecked"
        return Evidence(verdict, sure, detail.strip(), shown, as_text(derived), caveat, derived, point)

    def corrected(point: _Values, right: object, wrong: object) -> Evidence:
        place = ", ".join(f"{symbol} = {value}" for symbol, value in point.items())
        numbers = f"printed form gives {wrong} and the derived one {right}."
        return found(
            "corrected", f"{note} At {place}, the {numbers}" if place else f"{note} The {numbers}", point
        )

    pairs, unsettled = list(zip(ours, theirs, strict=True)), []
    for a, b in pairs:
        if reduce(a - b if exact else sympy.nsimplify(a - b, rational=True)) == 0:
            continue
        if (not conditions or _in_range(point, conditions)) and (values := _gap(a, b, point, exact)):
            return corrected(point, *values)
        unsettled.append((a, b))
    if not unsettled and not conditions:
        return found("holds", note)

    # A form equals itself just where it is defined.
    claimed = [*unsettled, *((x, x) for pair in pairs if conditions and pair not in unsettled for x in pair)]
    claimed = [(_rational(a), _rational(b)) for a, b in claimed]
    statement = sympy.And(*(sympy.Eq(*pair, evaluate=False) for pair in claimed))
    decision = decided(statement, conditions, DEFAULT_SECONDS)
    if decision.outcome == "true":
        return found("holds", note)
    if decision.outcome != "false":
        return found("unchecked", why_unchecked(decision))
    names = decision.point or {}
    a, b = next(x for x in claimed if substitution.truth(sympy.Eq(*x, evaluate=False), names) is False)
    point = by_symbol(names, statement, *conditions)
    if exact or _gap(a, b, point, exact):
        return corrected(point, *told_apart(*(substitution.value(x, names) for x in (a, b))))
    return found("unchecked", "The difference that was found is within the rounding of the floats.")


def _rational(form: sympy.Expr) -> sympy.Expr:
    return form.xreplace({x: sympy.nsimplify(x, rational=True) for x in form.atoms(sympy.Float)})


def _in_range(point: _Values, conditions: list[Boolean]) -> bool:
    values = {symbol.name: value for symbol, value in point.items()}
    try:
        return all(
            x.subs({s: values.get(s.name, s) for s in x.free_symbols}) == sympy.true for x in conditions
        )
    except TypeError:  # sympy cannot order a value that is not real
        return False


def _gap(a: sympy.Expr, b: sympy.Expr, point: _Values, exact: bool) -> _Pair | None:
    """The two values at the point, if they differ by more than rounding."""
    right, wrong = (value.subs(point).evalf(40) for value in (a, b))
    if not (right.is_finite and wrong.is_finite):
        return None
    if abs(right - wrong) <= (_EXACT_GAP if exact else _FLOAT_GAP) * (1 + abs(right)):
        return None
    return right.evalf(10), wrong.evalf(10)


def _test_point(symbols: list[sympy.Symbol], at: Point) -> dict[sympy.Symbol, sympy.Expr]:
    """Hundredths in (0, 1), or what a symbol's sign and wholeness ask for, unless `at` gives the value."""
    chance, given = random.Random(0), {str(name): value for name, value in at.items()}
    point = {}
    for symbol in symbols:
        value = sympy.Rational(chance.randrange(11, 90), 1 if symbol.is_integer else 100)
        if symbol.is_even or symbol.is_odd:
            value = 2 * value + int(symbol.is_odd)
        point[symbol] = given.get(str(symbol), -value if symbol.is_nonpositive else value)
    return point
