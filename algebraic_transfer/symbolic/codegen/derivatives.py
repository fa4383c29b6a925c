"""Differentiate a formula step by step, so that its derivatives stay about as small as it is."""

from collections.abc import Callable, Sequence

import sympy

from .formula import Formula, Step

Differential = Callable[[sympy.Symbol], sympy.Expr]


class Steps:
    """A formula under construction. `variables` are what it can be differentiated by.

    A symbol is constant unless it is a step, or `vary` says how it changes. So an angle can be passed
    as its cosine and sine, and never has to be computed.
    """

    def __init__(self, *variables: sympy.Symbol) -> None:
        self._order = list(variables)
        self._values: dict[sympy.Symbol, sympy.Expr] = {}
        self._rules: dict[sympy.Symbol, Differential] = {}
        self._origins: dict[sympy.Symbol, tuple[sympy.Symbol, sympy.Symbol]] = {}
        self._rates: dict[tuple[sympy.Symbol, sympy.Symbol], sympy.Expr] = {}

    def let(self, name: str, value: sympy.Expr) -> sympy.Expr:
        value = sympy.sympify(value)
        if value.is_Atom:
            return value
        symbol = sympy.Symbol(name)
        if self._values.setdefault(symbol, value) != value:
            raise ValueError(f"{name} has two different values")
        return symbol

    def reciprocal(self, name: str, value: sympy.Expr) -> sympy.Expr:
        """1/value, whose derivatives need no further division."""
        symbol = self.let(name, 1 / value)
        self.vary(symbol, lambda by: -(symbol**2) * self.rate(value, by))
        return symbol

    def root(self, name: str, value: sympy.Expr) -> sympy.Expr:
        """√value, whose derivatives share one division."""
        square = self.let(f"{name}_squared", value)
        symbol = self.let(name, sympy.sqrt(square))
        inverse = self.reciprocal(f"per_{name}", symbol)
        self.vary(symbol, lambda by: self.rate(square, by) * inverse / 2)
        return symbol

    def vary(self, symbol: sympy.Symbol, rule: Differential) -> None:
        """Give a symbol's derivative by each variable."""
        self._rules[symbol] = rule

    def vary_with(self, symbol: sympy.Symbol, rates: dict[sympy.Symbol, sympy.Expr]) -> None:
        self.vary(symbol, lambda by: sum(rate * self.rate(variable, by) for variable, rate in rates.items()))

    def turn(self, cosine: sympy.Symbol, sine: sympy.Symbol, angle_rate: Differential) -> None:
        """Say that two symbols are the cosine and sine of an angle that changes at this rate."""
        self.vary(cosine, lambda by: -sine * angle_rate(by))
        self.vary(sine, lambda by: cosine * angle_rate(by))

    def rate(self, value: sympy.Expr, by: sympy.Symbol) -> sympy.Expr:
        """The total derivative of an expression."""
        value = sympy.sympify(value)
        rates = ((symbol, self._symbol_rate(symbol, by)) for symbol in sorted(value.free_symbols, key=str))
        return sympy.Add(*(value.diff(symbol) * rate for symbol, rate in rates if rate != 0))

    def _symbol_rate(self, symbol: sympy.Symbol, by: sympy.Symbol) -> sympy.Expr:
        if (symbol, by) not in self._rates:
            self._rates[symbol, by] = self._new_rate(symbol, by)
        return self._rates[symbol, by]

    def _new_rate(self, symbol: sympy.Symbol, by: sympy.Symbol) -> sympy.Expr:
        if symbol in self._origins:
            origin, first = self._origins[symbol]
            if self._order.index(by) < self._order.index(first):  # mixed partials are computed once
                return self.rate(self._symbol_rate(origin, by), first)
        if symbol in self._rules:
            value = sympy.sympify(self._rules[symbol](by))
        elif symbol in self._values:
            value = self.rate(self._values[symbol], by)
        else:
            return sympy.Integer(symbol == by)
        result = self.let(f"{symbol}_{by}", value)
        if not value.is_Atom:
            self._origins[result] = symbol, by
        return result

    def gradient(self, value: sympy.Expr) -> list[sympy.Expr]:
        return [self.rate(value, by) for by in self._order]

    def hessian(self, value: sympy.Expr) -> list[sympy.Expr]:
        """The upper triangle, row by row."""
        return [
            self.rate(self.rate(value, first), second)
            for n, first in enumerate(self._order)
            for second in self._order[n:]
        ]

    def hessian_backwards(self, value: sympy.Expr) -> list[sympy.Expr]:
        """`hessian`, as the derivatives of a gradient that is found in reverse. That is often far shorter.

        Each entry is differentiated last by its earlier variable, so put those with short derivatives last.
        """
        slopes = self._gradient_backwards(value)
        return [self.rate(slope, first) for n, first in enumerate(self._order) for slope in slopes[n:]]

    def _gradient_backwards(self, value: sympy.Expr) -> list[sympy.Expr]:
        """A differential's steps are linear, and running them transposed gives every derivative at once."""
        way, known = sympy.Symbol("d"), len(self._values)
        changes = [sympy.Symbol(f"{variable}_d") for variable in self._order]
        self._rates |= {
            (variable, way): change for variable, change in zip(self._order, changes, strict=True)
        }
        differential = self.rate(value, way)
        linear = list(self._values.items())[known:]
        slopes = dict.fromkeys([*changes, *dict(linear)], sympy.Integer(0))
        for change, terms in [(None, differential), *reversed(linear)]:
            weight = self.let(f"by_{change}", slopes[change]) if change else 1
            for earlier in sorted(terms.free_symbols & slopes.keys(), key=str):
                slopes[earlier] += weight * terms.diff(earlier)
        return [slopes[change] for change in changes]

    def formula(
        self, name: str, arguments: Sequence[sympy.Symbol], outputs: Sequence[sympy.Expr], description: str
    ) -> Formula:
        """The formula of these outputs, with only the steps that they need."""
        needed = set().union(*(sympy.sympify(value).free_symbols for value in outputs))
        steps: list[Step] = []
        for symbol, value in reversed(self._values.items()):
            if symbol in needed and symbol not in arguments:
                needed |= value.free_symbols
                steps.append((symbol, value))
        unknown = needed - set(arguments) - {symbol for symbol, _ in steps}
        if unknown:
            raise ValueError(f"{name} uses {sorted(map(str, unknown))}, which are not among its arguments")
        return Formula(name, arguments, outputs, description, steps[::-1])
