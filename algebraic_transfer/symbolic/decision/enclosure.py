"""The sign of a constant expression, and rational bounds on it, by interval arithmetic."""

import math
from functools import reduce
from typing import Any

import sympy
from mpmath.ctx_iv import MPIntervalContext
from mpmath.libmp import to_rational

# The first settles nearly every sign. What the last cannot tell from zero is tested for being zero.
_PRECISIONS = (200, 2000)


class UndecidedError(Exception):
    """The statement is outside the class that can be decided, or the search for an answer was given up."""


def bounds(constant: sympy.Expr, bits: int = _PRECISIONS[0]) -> tuple[sympy.Rational, sympy.Rational]:
    """Rational numbers below and above a real constant. Raises UndecidedError if it finds none."""
    context = MPIntervalContext()
    context.prec = bits
    try:
        found = _interval(constant, context)
        if isinstance(found, context.mpf) and found.delta < math.inf:
            low, high = (sympy.Rational(*map(int, to_rational(end))) for end in found._mpi_)
            return low, high
    except (ValueError, ZeroDivisionError):  # mpmath's ComplexResult is a ValueError
        pass
    raise UndecidedError(f"{constant} is not known to be a finite real number")


def sign(constant: sympy.Expr) -> int:
    """-1, 0 or 1, exactly. Zero is shown by algebra, never by a small value. Raises UndecidedError."""
    if constant.is_Rational:
        return int(sympy.sign(constant))
    for bits in _PRECISIONS:
        try:
            low, high = bounds(constant, bits)
        except UndecidedError:
            continue
        if low > 0 or high < 0:
            return 1 if low > 0 else -1
    algebraic, x = sympy.expand(sympy.expand_trig(constant)), sympy.Dummy()
    try:
        if algebraic == 0 or sympy.minimal_polynomial(algebraic, x) == x:
            return 0
    except (sympy.polys.polyerrors.BasePolynomialError, NotImplementedError):
        pass
    raise UndecidedError(f"the sign of {constant} could not be found")


def _interval(value: sympy.Expr, context: Any) -> Any:
    if value.is_Rational:
        return context.mpf(int(value.p)) / int(value.q)
    if value in (sympy.pi, sympy.E):
        return +(context.pi if value == sympy.pi else context.e)
    if isinstance(value, sympy.CRootOf) and value.is_real:
        error = sympy.Rational(1, 2**context.prec)
        middle = value.eval_rational(dx=error)
        return _interval(middle, context) + _interval(error, context) * context.mpf([-1, 1])
    if value.is_Pow and value.exp.is_Integer:
        return _interval(value.base, context) ** int(value.exp)
    if value.func not in _FUNCTIONS:
        raise ValueError(value)
    return _FUNCTIONS[value.func](context, *(_interval(part, context) for part in value.args))


_FUNCTIONS: dict[type, Any] = {
    sympy.Add: lambda _, *terms: sum(terms),
    sympy.Mul: lambda _, *factors: reduce(lambda a, b: a * b, factors),
    sympy.Pow: lambda context, base, exponent: context.exp(exponent * context.ln(base)),
    sympy.exp: lambda context, x: context.exp(x),
    sympy.log: lambda context, x: context.ln(x),
    sympy.sin: lambda context, x: context.sin(x),
    sympy.cos: lambda context, x: context.cos(x),
    sympy.atan: lambda context, x: context.atan2(x, 1),
    sympy.asin: lambda context, x: context.atan2(x, context.sqrt(1 - x**2)),
    sympy.acos: lambda context, x: context.atan2(context.sqrt(1 - x**2), x),
}
