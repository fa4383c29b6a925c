"""Let polynomials have coefficients such as √2, by writing them all in one new symbol.

That symbol is a primitive element of the field that they generate. With its minimal polynomial among the
equations, every coefficient is rational again.
"""

from collections.abc import Iterable

import sympy

from .arguments import fresh_symbols, leaves


class Extension:
    """`symbols` and `equations` have one entry each, or none if all the coefficients are rational.

    `bounds` are positive at the right root of that equation, and negative at its other real roots.
    """

    def __init__(self, polynomials: Iterable[sympy.Expr], taken: Iterable[sympy.Symbol]) -> None:
        irrational = {x for p in polynomials for x in leaves(p) if x.is_number and not x.is_Rational}
        numbers = sorted(irrational, key=sympy.default_sort_key)
        self.symbols = fresh_symbols("root", min(len(numbers), 1), taken)
        self.equations: tuple[sympy.Expr, ...] = ()
        self.bounds: tuple[sympy.Expr, ...] = ()
        if not numbers:
            return
        [root] = self.symbols
        minimal, weights, forms = sympy.primitive_element(numbers, root, ex=True, polys=True)
        self._value = sympy.Add(*(weight * x for weight, x in zip(weights, numbers, strict=True)))
        self._forms = {x: sympy.Poly(form, root).as_expr() for x, form in zip(numbers, forms, strict=True)}
        near = self._value.evalf(50)
        low, high = next(ends for ends, _ in minimal.intervals() if ends[0] < near < ends[1])
        self.equations, self.bounds = (minimal.as_expr(),), (sympy.expand((root - low) * (high - root)),)

    def rational(self, polynomials: Iterable[sympy.Expr]) -> tuple[sympy.Expr, ...]:
        if not self.symbols:
            return tuple(polynomials)
        return tuple(sympy.rem(p.xreplace(self._forms), *self.equations, *self.symbols) for p in polynomials)

    def restored(self, polynomials: Iterable[sympy.Expr]) -> tuple[sympy.Expr, ...]:
        """With the number in place of its symbol, and without those that are then zero."""
        if not self.symbols:
            return tuple(polynomials)
        reduced = (sympy.rem(p, *self.equations, *self.symbols) for p in polynomials)
        return tuple(sympy.expand(p.xreplace({self.symbols[0]: self._value})) for p in reduced if p != 0)
