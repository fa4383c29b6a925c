"""Whether a statement is true at one point, in exact arithmetic. It checks z3, and so does not use it."""

from collections.abc import Callable, Mapping

import sympy
from sympy.logic.boolalg import Boolean, BooleanAtom, BooleanFunction

from .enclosure import UndecidedError, sign

Point = Mapping[str, sympy.Expr]

# The other trigonometric functions, as a numerator and a denominator.
QUOTIENTS: dict[type, Callable[[sympy.Expr], tuple[sympy.Expr, sympy.Expr]]] = {
    sympy.tan: lambda x: (sympy.sin(x), sympy.cos(x)),
    sympy.cot: lambda x: (sympy.cos(x), sympy.sin(x)),
    sympy.sec: lambda x: (sympy.S.One, sympy.cos(x)),
    sympy.csc: lambda x: (sympy.S.One, sympy.sin(x)),
}
# The signs of left - right for which each relation is true.
SIGNS = {"<": {-1}, "<=": {-1, 0}, "==": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1}}


class _UndefinedError(Exception):
    pass


def in_and_or_not(formula: BooleanFunction) -> Boolean:
    """One connective rewritten with And, Or and Not. Its arguments are left as they are."""
    names = [sympy.Dummy() for _ in formula.args]
    with sympy.evaluate(True):
        plain = formula.func(*names).to_nnf(simplify=False)
    with sympy.evaluate(False):
        return plain.xreplace(dict(zip(names, formula.args, strict=True)))


def truth(formula: Boolean, point: Point) -> bool | None:
    """True, False, or None where it is undefined. Symbols are matched by name. Raises UndecidedError.

    The logic is Kleene's: one true part makes an Or true, and one false part makes an And false, even if
    another part is undefined.
    """
    if isinstance(formula, BooleanAtom):
        return bool(formula)
    if formula.is_Relational:
        try:
            return sign(value(formula.lhs, point) - value(formula.rhs, point)) in SIGNS[formula.rel_op]
        except _UndefinedError:
            return None
    if isinstance(formula, sympy.Not):
        inner = truth(formula.args[0], point)
        return None if inner is None else not inner
    if not isinstance(formula, sympy.And | sympy.Or):
        return truth(in_and_or_not(formula), point)
    decisive, undefined = isinstance(formula, sympy.Or), False
    for part in formula.args:
        if (found := truth(part, point)) is decisive:
            return decisive
        undefined |= found is None
    return None if undefined else not decisive


def value(expression: sympy.Expr, point: Point) -> sympy.Expr:
    """The exact value, worked out from the inside, so that no cancellation hides a division by zero."""
    if expression.is_Symbol:
        return point[expression.name]
    if not expression.args or isinstance(expression, sympy.CRootOf):
        return expression
    if isinstance(expression, sympy.Piecewise):
        for branch, condition in expression.args:
            if (chosen := truth(condition, point)) is None:
                break
            if chosen:
                return value(branch, point)
        raise _UndefinedError
    parts = [value(part, point) for part in expression.args]
    if expression.func in QUOTIENTS:
        top, bottom = QUOTIENTS[expression.func](parts[0])
        return top * _power(bottom, sympy.S.NegativeOne)
    if expression.is_Pow:
        return _power(*parts)
    if isinstance(expression, sympy.Abs | sympy.sign):
        return sign(parts[0]) * (parts[0] if isinstance(expression, sympy.Abs) else sympy.S.One)
    if isinstance(expression, sympy.Max | sympy.Min):
        best, wanted = parts[0], 1 if isinstance(expression, sympy.Max) else -1
        for part in parts[1:]:
            best = part if sign(part - best) == wanted else best
        return best
    return expression.func(*parts)


def _power(base: sympy.Expr, exponent: sympy.Expr) -> sympy.Expr:
    if exponent.is_Integer and exponent >= 0:
        return base**exponent
    if not exponent.is_Rational:
        raise UndecidedError(f"the exponent {exponent} is not rational")
    side = sign(base)
    if (side == 0 and exponent < 0) or (side < 0 and not exponent.is_Integer):
        raise _UndefinedError
    return base**exponent if side else sympy.S.Zero
