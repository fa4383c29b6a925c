"""Expressions with square roots: deciding that one is zero, and eliminating the roots.

Symbols must carry their signs as assumptions, since a root is split only over factors known to be positive.
"""

import sympy

from algebraic_transfer.ledger.evidence import Evidence
from algebraic_transfer.ledger.identities import Point, identical


def _is_radical(expression: sympy.Expr) -> bool:
    return bool(expression.is_Pow and expression.exp.is_Rational and expression.exp.q == 2)


def split(expression: sympy.Expr) -> sympy.Expr:
    """Factor what is under each root, so that equal roots look equal."""
    return expression.replace(_is_radical, lambda power: sympy.factor(power.base) ** power.exp)


def numerator(expression: sympy.Expr) -> sympy.Expr:
    """An expanded expression that vanishes where this one does."""
    return sympy.expand(sympy.numer(sympy.together(split(expression))))


def same(derived: sympy.Expr, printed: sympy.Expr, *, at: Point | None = None, note: str = "") -> Evidence:
    """`identical`, for expressions that `simplify` is slow or unable to decide."""
    return identical(derived, printed, at=at, reduce=numerator, note=note)


def without_roots(expression: sympy.Expr) -> sympy.Expr:
    """A polynomial that vanishes wherever the expression does: a resultant for each of its roots."""
    result = numerator(expression)
    while radicals := sorted(filter(_is_radical, result.atoms(sympy.Pow)), key=sympy.default_sort_key):
        base, root = radicals[-1].base, sympy.Dummy()
        named = result.xreplace({x: root**x.exp.p for x in radicals if x.base == base})
        parts = sympy.Poly(named, root).rem(sympy.Poly(root**2 - base, root))
        result = numerator(parts.nth(0) ** 2 - parts.nth(1) ** 2 * base)
    return result


def main_factor(polynomial: sympy.Expr, unknown: sympy.Symbol) -> sympy.Expr:
    """The irreducible factor of the highest degree in the unknown, and then of the most terms."""
    factors = [factor for factor, _ in sympy.factor_list(polynomial)[1]]
    return max(factors, key=lambda factor: (sympy.degree(factor, unknown), len(factor.args)))


def positive(expression: sympy.Expr) -> bool:
    """Whether the factors show it to be positive. False means only that they do not."""
    return bool(sympy.factor(expression).is_positive)
