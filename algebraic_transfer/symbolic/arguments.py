"""Turn what a caller passed into exact numbers and symbols, or say what is wrong with it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from difflib import get_close_matches
from fractions import Fraction
from typing import Any

import mpmath
import numpy as np
import sympy

from ..errors import InputError, suggestion

_OF_A_TRANSFER = r"[ls]\d+[xyz]|[xyz]\d+|Delta\d+"
# As difflib measures it: "Delt0" and "l1" are this like "Delta0" and "l1z", and "Delta_max" is less so.
_ALIKE = 0.8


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


def is_float(value: Any) -> bool:
    """Whether a number may have been rounded."""
    return isinstance(value, float | np.floating | sympy.Float | mpmath.mpf)


def refuse_misspelt(
    new: Iterable[sympy.Symbol], known: Iterable[sympy.Symbol], loosely: bool = False
) -> None:
    """A new symbol is a new parameter, unless it looks like one of a transfer's, or `loosely` is near one."""
    names = sorted(name for name in map(str, known) if re.fullmatch(_OF_A_TRANSFER, name))
    if not any(name[0] in "ls" for name in names):  # then x1 is anyone's name
        return
    for name in sorted(map(str, new)):
        plain = name.replace("_", "").casefold()
        like = [x for x in names if sorted(x.casefold()) == sorted(plain)]
        like = like or get_close_matches(name, names if loosely else [], 1, _ALIKE)
        if like or re.fullmatch(_OF_A_TRANSFER, plain, re.IGNORECASE):
            hint = f"did you mean {like[0]}?" if like else "has it been fixed already?"
            raise InputError(
                f"unknown symbol {name!r} ({hint}): choose from {', '.join(names)}, "
                "or give a new parameter a name that is not like these"
            )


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
        refuse_misspelt(value.free_symbols - set(among), among)
        if again := sorted(map(str, value.free_symbols & found.keys())):
            raise InputError(
                f"{symbol} = {value} uses {again[0]}, which is being fixed too: fix them in turn"
            )
    return found


def require_polynomial(name: str, value: sympy.Expr) -> None:
    if not all(map(_is_symbol_or_algebraic, leaves(value))):
        raise InputError(
            f"{name} = {value} is not a polynomial with real algebraic coefficients: "
            "clear its denominators, and give a symbol's root or cosine a symbol of its own"
        )


def leaves(p: sympy.Expr) -> Iterator[sympy.Expr]:
    """What sums, products and whole powers make it of. Those of a polynomial are symbols and numbers."""
    if p.is_Add or p.is_Mul or (p.is_Pow and p.exp.is_Integer and p.exp > 0):
        for part in p.args:
            yield from leaves(part)
    else:
        yield p


def _is_symbol_or_algebraic(p: sympy.Expr) -> bool:
    if p.is_Rational or not p.is_number:
        return bool(p.is_Rational or p.is_Symbol)
    try:
        return bool(p.evalf().is_real and sympy.minimal_polynomial(p).free_symbols)
    except (sympy.polys.polyerrors.NotAlgebraic, NotImplementedError):
        return False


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
