"""Lambdify polynomials and formulas into the source of a module of kernels.

A polynomial's kernel takes its parameters and returns its coefficients, highest power first. It is plain
arithmetic, so it serves floats, numpy arrays, fractions and mpmath numbers alike.
"""

import re
import textwrap
from collections.abc import Iterable, Sequence

import sympy
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.str import StrPrinter

from ..polynomial import Polynomial
from .formula import Formula, Step

_ELEMENTARY = ("atan2", "cos", "sin", "sqrt")
_FACTOR_UP_TO_TERMS = 150


class _Printer(StrPrinter):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []
        self._products: dict[str, str] = {}

    def _named(self, product: str) -> str:
        if product not in self._products:
            self._products[product] = f"_p{len(self._products)}"
            self.lines.append(f"    {self._products[product]} = {product}")
        return self._products[product]

    def _whole_power(self, base: str, exponent: int) -> str:
        """By multiplying, which Python and the compiler round alike."""
        base = base if base.isidentifier() else self._named(base)
        if exponent == 1:
            return base
        if exponent % 2:
            return self._named(f"{self._whole_power(base, exponent - 1)}*{base}")
        half = self._whole_power(base, exponent // 2)
        return self._named(f"{half}*{half}")

    def _print_Integer(self, number: sympy.Integer) -> str:
        # numba has no integers beyond 64 bits.
        return str(number.p) if abs(number.p) < 2**63 else repr(float(number.p))

    def _print_Abs(self, call: sympy.Abs) -> str:
        return f"abs({self._print(call.args[0])})"

    def _print_Pow(self, power: sympy.Pow, rational: bool = False) -> str:
        base, exponent = power.args
        if exponent.is_Rational and exponent < 0:
            return f"1/{self.parenthesize(sympy.Pow(base, -exponent), PRECEDENCE['Mul'])}"
        if exponent.is_Rational and exponent.q == 2 and exponent.p > 1:
            return self._whole_power(f"sqrt({self._print(base)})", exponent.p)
        if exponent.is_Integer:
            return self._whole_power(self._print(base), exponent.p)
        return str(super()._print_Pow(power, rational))


def module_source(header: str, items: Iterable[Polynomial | Formula]) -> str:
    functions = "\n\n\n".join(function_source(item) for item in items)
    used = [name for name in _ELEMENTARY if re.search(rf"\b{name}\(", _without_docstrings(functions))]
    imports = ["from algebraic_transfer.jit import branchless"]
    if used:
        imports.append(f"from algebraic_transfer.numeric.scalar import {', '.join(used)}")
    return f'"""{header}"""\n\n' + "\n".join(imports) + f"\n\n\n{functions}\n"


def _without_docstrings(source: str) -> str:
    return re.sub(r'""".*?"""', "", source, flags=re.DOTALL)


def function_source(item: Polynomial | Formula) -> str:
    formula = _coefficient_formula(item) if isinstance(item, Polynomial) else item
    steps, outputs = _share_subexpressions(formula)
    printer = _Printer()
    show, lines = printer.doprint, printer.lines
    for symbol, value in steps:
        lines.append(f"    {symbol} = {show(value)}")
    values = [show(value) if value.free_symbols else _constant(item, show(value)) for value in outputs]
    if len(values) == 1 and formula is item:
        returns, lines = "float", [*lines, f"    return {values[0]}"]
    else:
        returns = f"tuple[{', '.join(['float'] * len(values))}]"
        lines += ["    return (", *(f"        {value}," for value in values), "    )"]
    arguments = ", ".join(f"{symbol}: float" for symbol in formula.arguments)
    description = " ".join(formula.description.replace("\\", "/").replace('"', "'").split())
    docstring = textwrap.fill(f'"""{description}"""', 104, initial_indent="    ", subsequent_indent="    ")
    return "\n".join(["@branchless", f"def {formula.name}({arguments}) -> {returns}:", docstring, *lines])


def _constant(item: Polynomial | Formula, value: str) -> str:
    """A constant coefficient is tied to a parameter, so that it has the others' type and shape."""
    if isinstance(item, Formula) or not item.parameters:
        return f"float({value})"
    return f"0*{item.parameters[0]}" + ("" if value == "0" else f" + {value}")


def _coefficient_formula(polynomial: Polynomial) -> Formula:
    """Small coefficients are factored, which keeps their zeros exact; large ones are nested."""
    coefficients = [
        sympy.factor(value, *polynomial.parameters)
        if len(sympy.Add.make_args(value)) <= _FACTOR_UP_TO_TERMS
        else sympy.horner(value, *polynomial.parameters)
        for value in polynomial.coefficients()
    ]
    description = f"{polynomial.description} Coefficients of {polynomial.unknown}^{polynomial.degree} down."
    return Formula(polynomial.name, polynomial.parameters, coefficients, description)


def _share_subexpressions(formula: Formula) -> tuple[list[Step], Sequence[sympy.Expr]]:
    """The steps that the outputs need, with common parts computed once, each before its first use."""
    values = [value for _, value in formula.steps] + [sympy.sympify(value) for value in formula.outputs]
    shared, reduced = sympy.cse(values, symbols=sympy.numbered_symbols("_"))
    definitions = dict(shared) | {step[0]: value for step, value in zip(formula.steps, reduced, strict=False)}
    outputs = reduced[len(formula.steps) :]
    ordered: dict[sympy.Symbol, sympy.Expr] = {}

    def define(value: sympy.Expr) -> None:
        for symbol in sorted(value.free_symbols, key=str):
            if symbol in definitions and symbol not in ordered:
                define(definitions[symbol])
                ordered[symbol] = definitions[symbol]

    for value in outputs:
        define(value)
    return list(ordered.items()), outputs
