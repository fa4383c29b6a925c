"""Turn what a caller passed into exact numbers and symbols, or say what is wrong with it."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import mpmath
import numpy as np
import sympy

from ..errors import InputError, suggestion


def exact(name: str, value: Any) -> sympy.Expr:
    """A float stands for the decimal that it prints as, so 0.1 is 1/10. Text such as "1/3" is read too."""
    if isinstance(value, sympy.Expr):
        return value.xreplace({x: sympy.Rational(str(x)) for x in value.atoms(sympy.Float)})
    try:
        if isinstance(value, mpmath.mpf) and mpmath.isfinite(value):
            return sympy.Rational(*mpmath.libmp.to_rational(value._mpf_))
        fraction = Fraction(str(value) if isinstance(value, float | np.number | Decimal) else value)
    except (TypeError, ValueError, ZeroDivisionError):
        raise InputError(f'{name} must be a finite number, such as 0.5 or "1/3", not {value!r}') from None
    return sympy.Rational(fraction.numerator, fraction.denominator)


def symbol_named(name: str | sympy.Symbol, among: Sequence[sympy.Symbol]) -> sympy.Symbol:
    for symbol in among:
        if str(symbol) == str(name):
            return symbol
    names = list(map(str, among))
    raise InputError(
        f"unknown symbol {str(name)!r}{suggestion(name, names)}: choose from {', '.join(names) or 'none'}"
    )


def require_names(owner: str, symbols: Sequence[sympy.Symbol], given: Iterable[str]) -> None:
    names = [str(symbol) for symbol in symbols]
    if set(given) != set(names):
        wanted, found = (", ".join(group) or "none" for group in (names, given))
        raise InputError(f"the parameters of {owner} are {wanted}, but it was given {found}")


def substitution(values: Mapping[str, Any], among: Sequence[sympy.Symbol]) -> dict[sympy.Symbol, sympy.Expr]:
    found = {symbol_named(name, among): exact(name, value) for name, value in values.items()}
    for symbol, value in found.items():
        require_polynomial(str(symbol), value)
        if again := sorted(map(str, value.free_symbols & found.keys())):
            raise InputError(
                f"{symbol} = {value} uses {again[0]}, which is being fixed too: fix them in turn"
            )
    return found


def require_polynomial(name: str, value: sympy.Expr) -> None:
    if not all(
        part.is_Rational or part.is_Symbol or part.is_Add or part.is_Mul or _is_whole_power(part)
        for part in sympy.preorder_traversal(value)
    ):
        raise InputError(
            f"{name} = {value} is not a polynomial with rational coefficients: "
            "clear its denominators, and give a root or a cosine a symbol of its own"
        )


def _is_whole_power(part: sympy.Expr) -> bool:
    return bool(part.is_Pow and part.exp.is_Integer and part.exp > 0)


def polynomials(name: str, values: Iterable[Any]) -> tuple[sympy.Expr, ...]:
    """Exact polynomials. An equation stands for the difference of its sides."""
    found = tuple(exact(name, x.lhs - x.rhs if isinstance(x, sympy.Eq) else x) for x in values)
    for value in found:
        require_polynomial(name, value)
    return found


def distinct_symbols(name: str, values: Iterable[Any]) -> tuple[sympy.Symbol, ...]:
    found = tuple(values)
    if not found or not all(isinstance(x, sympy.Symbol) for x in found) or len(set(found)) < len(found):
        raise InputError(f"{name} must be one or more distinct sympy symbols, not {found!r}")
    return found


def other_symbols(
    expressions: Iterable[sympy.Expr], unknowns: Iterable[sympy.Symbol]
) -> tuple[sympy.Symbol, ...]:
    """The symbols that are not unknowns, by name."""
    unknowns = tuple(unknowns)
    found = tuple(sorted(set().union(*(p.free_symbols for p in expressions)) - set(unknowns), key=str))
    names = [str(symbol) for symbol in (*unknowns, *found)]
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError(f"two different symbols are called {twice[0]}: make it without assumptions")
    return found


def fresh_symbols(stem: str, count: int, taken: Iterable[sympy.Symbol]) -> tuple[sympy.Symbol, ...]:
    """stem1, stem2 and so on, passing over the names that are taken."""
    names = set(map(str, taken))
    free = [name for n in range(1, count + len(names) + 1) if (name := f"{stem}{n}") not in names]
    return tuple(map(sympy.Symbol, free[:count]))
