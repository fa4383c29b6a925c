"""Write a system of equations as a table of operations, which the path tracker runs without compiling it."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from ...numeric.homotopy.continuation import StartSystem
from ...numeric.homotopy.monodromy import all_solutions
from ...numeric.homotopy.program import FIRST_UNKNOWN, IMAGINARY_UNIT, ONE, RECIPROCAL, ZERO, Program
from .derivatives import Steps

# The variable along a path. It has to be among the variables of the steps.
PATH = sympy.Symbol("path")
# A start solution is stored to so many digits. The tracker's first step restores the rest.
_STORED_DIGITS = 9


@dataclass(frozen=True)
class Family:
    """A square system with parameters, which is stored with all its solutions at their `start` values.

    `scales` has each unknown, with its entry in the `Program`. The first `identifying` of them tell two
    solutions apart.
    """

    name: str
    description: str
    steps: Steps
    equations: Sequence[sympy.Expr]
    scales: Mapping[sympy.Symbol, float]
    start: Mapping[sympy.Symbol, complex]
    identifying: int

    def solved(self, seed: int = 0) -> StartSystem:
        program = program_of(self.steps, self.equations, self.scales, list(self.start))
        return all_solutions(program, np.array([*self.start.values()]), self.identifying, seed)

    def latex(self) -> str:
        return self.steps.formula(self.name, [*self.scales, *self.start], self.equations, "").latex()


def families_source(header: str, families: Iterable[Family]) -> str:
    """A module with the `StartSystem` of each, under its name in capitals."""

    def array(values: Any) -> str:
        shown = f".{_STORED_DIGITS}g" if values.dtype == complex else ""
        text = ", ".join(format(x, shown) for x in values.ravel().tolist())
        lines = textwrap.fill(
            text, 108, initial_indent=8 * " ", subsequent_indent=8 * " ", break_on_hyphens=False
        )
        return f"np.array([\n{lines}\n    ], np.{values.dtype}).reshape({values.shape})"

    parts = [
        f'"""{header}"""\n\nimport numpy as np\n\n'
        f"from {StartSystem.__module__} import StartSystem\nfrom {Program.__module__} import Program"
    ]
    for family in families:
        program, parameters, solutions, identifying = family.solved()
        comment = (
            f"{family.description} The unknowns are {', '.join(map(str, family.scales))}. "
            f"The parameters are {', '.join(map(str, family.start))}."
        )
        parts.append(
            f"{textwrap.fill(comment, 108, initial_indent='# ', subsequent_indent='# ')}\n"
            f"{family.name.upper()} = StartSystem(\n    Program({', '.join(map(array, program))}),\n"
            f"    {array(parameters)},\n    {array(solutions)},\n    {identifying},\n)"
        )
    return "\n\n".join(parts) + "\n"


def program_of(
    steps: Steps,
    equations: Sequence[sympy.Expr],
    scales: Mapping[sympy.Symbol, float],
    parameters: Sequence[sympy.Symbol],
) -> Program:
    """`scales` has the unknowns. The equations may use the steps, which have to be rational functions."""
    rates = [sympy.Symbol(f"{p}_rate") for p in parameters]
    for parameter, rate in zip(parameters, rates, strict=True):
        steps.vary_with(parameter, {PATH: rate})
    rows = [[*(steps.rate(f, x) for x in scales), f, steps.rate(f, PATH)] for f in equations]
    inputs = [*scales, *parameters, *rates]
    table = _Table(inputs)
    for symbol, value in steps.formula("", inputs, [entry for row in rows for entry in row], "").steps:
        table.registers[symbol] = table.register(value)
    outputs = np.array([[table.register(entry) for entry in row] for row in rows], np.int32)
    operations = np.array(table.operations, np.int32).reshape(-1, 3)
    return Program(operations, np.array(table.factors), outputs, np.array([*scales.values()], float))


class _Table:
    def __init__(self, inputs: Sequence[sympy.Symbol]) -> None:
        self.registers = {sympy.Integer(0): ZERO, sympy.Integer(1): ONE, sympy.I: IMAGINARY_UNIT}
        self.registers |= {symbol: FIRST_UNKNOWN + n for n, symbol in enumerate(inputs)}
        self.operations: list[tuple[int, int, int]] = []
        self.factors: list[float] = []
        self._first = FIRST_UNKNOWN + len(inputs)

    def register(self, value: sympy.Expr) -> int:
        """Where a value will be. What has been worked out once is used again."""
        if value not in self.registers:
            if value.is_number and value.is_real:
                total = self._add(ZERO, value, ONE, ONE)
            elif value.is_Pow and value.exp == -1:
                total = self._add(ZERO, 1, self.register(value.base), RECIPROCAL)
            else:
                terms = value.as_ordered_terms()
                plain = next((term for term in terms if term in self.registers), sympy.Integer(0))
                total = self.registers[plain]
                for term in terms:
                    if term != plain:
                        factor, left, right = _as_product(term)
                        total = self._add(total, factor, self.register(left), self.register(right))
            self.registers[value] = total
        return self.registers[value]

    def _add(self, addend: int, factor: sympy.Expr, left: int, right: int) -> int:
        self.operations.append((addend, left, right))
        self.factors.append(float(factor))
        return self._first + len(self.operations) - 1


def _as_product(term: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr, sympy.Expr]:
    """A real number, and two simpler factors."""
    factor, rest = term.as_coeff_Mul()
    if irrational := [x for x in sympy.Mul.make_args(rest) if x.is_number and x.is_real and x != 1]:
        return factor, rest / irrational[0], irrational[0]
    last = rest.as_ordered_factors()[-1]
    if last.is_Pow:
        last = last.base ** sympy.sign(last.exp)
    return factor, rest / last, last
