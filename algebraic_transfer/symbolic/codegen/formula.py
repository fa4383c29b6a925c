"""A derived closed form, kept as a list of steps so that it stays small when differentiated."""

from collections.abc import Sequence
from dataclasses import dataclass

import sympy

from ..polynomial import aligned

Step = tuple[sympy.Symbol, sympy.Expr]


@dataclass(frozen=True)
class Formula:
    """`outputs` in terms of `arguments`, by way of `steps`, each of which may use the earlier ones."""

    name: str
    arguments: Sequence[sympy.Symbol]
    outputs: Sequence[sympy.Expr]
    description: str
    steps: Sequence[Step] = ()

    def latex(self) -> str:
        lines = [f"{sympy.latex(symbol)} &= {sympy.latex(value)}" for symbol, value in self.steps]
        lines += [f"f_{{{n}}} &= {sympy.latex(value)}" for n, value in enumerate(self.outputs)]
        return aligned(lines)
