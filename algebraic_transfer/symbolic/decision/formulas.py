"""Conditions on rational functions, as formulas of z3 in polynomials alone."""

from collections.abc import Iterable
from functools import reduce
from typing import Any

import sympy
import z3

from .enclosure import UndecidedError
from .substitution import SIGNS

Formula = Any  # z3 has no type annotations


class Formulas:
    """Makes real unknowns, which are sympy symbols, and formulas about them."""

    def __init__(self) -> None:
        self.context = z3.Context()  # its own, so that an answer does not depend on earlier questions
        self.unknowns: dict[sympy.Symbol, Formula] = {}

    def new_unknown(self) -> sympy.Symbol:
        symbol = sympy.Symbol(f"x{len(self.unknowns)}")
        self.unknowns[symbol] = z3.Real(symbol.name, self.context)
        return symbol

    def constant(self, truth: object) -> Formula:
        return z3.BoolVal(bool(truth), self.context)

    def all(self, formulas: Iterable[Formula]) -> Formula:
        return z3.And(*formulas, self.context)

    def any(self, formulas: Iterable[Formula]) -> Formula:
        return z3.Or(*formulas, self.context)

    def compare(self, value: sympy.Expr, operator: str) -> Formula:
        """That a rational function is finite, and has this relation to zero.

        It is said of the signs of the factors, which keeps the degrees low.
        """
        number, factors = sympy.together(value).as_coeff_mul()
        powers = [(self._polynomial(base), int(n)) for base, n in (x.as_base_exp() for x in factors)]
        zero = self.any([self.constant(number == 0), *(base == 0 for base, n in powers if n > 0)])
        negative = reduce(z3.Xor, [base < 0 for base, n in powers if n % 2], self.constant(number < 0))
        cases = {0: zero, -1: z3.And(z3.Not(zero), negative), 1: z3.Not(z3.Or(zero, negative))}
        finite = [base != 0 for base, n in powers if n < 0]
        return self.all([*finite, self.any(cases[side] for side in sorted(SIGNS[operator]))])

    def _polynomial(self, p: sympy.Expr) -> Formula:
        if p.is_Rational:
            return z3.RealVal(str(p), self.context)
        if p.is_Symbol:
            return self.unknowns[p]
        if p.is_Pow and p.exp > 0:
            return z3.Product([self._polynomial(p.base)] * int(p.exp))
        if not (p.is_Add or p.is_Mul):
            raise UndecidedError(f"the denominators of {p} could not be cleared")
        return (z3.Sum if p.is_Add else z3.Product)([self._polynomial(part) for part in p.args])
