"""An angle as a point of the unit circle and a count of whole turns, which makes its sines polynomials."""

from collections.abc import Callable, Iterable

import sympy
import z3

from .enclosure import UndecidedError, sign
from .formulas import Formula, Formulas
from .substitution import QUOTIENTS, SIGNS

_TRIGONOMETRIC = (sympy.sin, sympy.cos, *QUOTIENTS)


class Angle:
    """A symbol t, with unit·t = 2π·turn + φ and 0 ≤ φ < 2π. The unknowns are cos φ, sin φ and the turn.

    `unit` is such that every multiple of t in the statement is a whole multiple of unit·t.
    """

    def __init__(self, unit: sympy.Expr, formulas: Formulas) -> None:
        self.unit, self._formulas = unit, formulas
        self.unknowns = self._cos, self._sin, self._turn = [formulas.new_unknown() for _ in range(3)]
        # Turns that no bound on t tells apart are alike, so a few stand for all.
        self._turns = {0}

    def definition(self) -> Formula:
        compare = self._formulas.compare
        turns = self._formulas.any(compare(self._turn - n, "==") for n in sorted(self._turns))
        return z3.And(compare(self._cos**2 + self._sin**2 - 1, "=="), turns)

    def multiple(self, coefficient: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
        """The cosine and sine of coefficient·t, by Chebyshev's polynomials."""
        n = int(coefficient / self.unit)
        sine = sympy.sign(n) * self._sin * sympy.chebyshevu_poly(abs(n) - 1, self._cos)
        return sympy.chebyshevt_poly(abs(n), self._cos), sine

    def compare(
        self, slope: sympy.Expr, offset: sympy.Expr, operator: str, encode: Callable[[sympy.Expr], sympy.Expr]
    ) -> Formula:
        """That slope·t + offset has this relation to zero. `encode` writes a constant in the unknowns."""
        formulas, compare = self._formulas, self._formulas.compare
        phase = sympy.expand(-offset / slope * self.unit)
        half_turns = int(sympy.floor(phase / sympy.pi))
        if not sign(phase - half_turns * sympy.pi) >= 0 > sign(phase - (half_turns + 1) * sympy.pi):
            raise UndecidedError(f"{-offset / slope} could not be placed on the circle")
        turn, in_second_half = divmod(half_turns, 2)
        self._turns |= {turn - 1, turn, turn + 1}
        cosine = sympy.cos(phase)
        if phase.has(sympy.asin, sympy.acos, sympy.atan):
            cosine = sympy.expand_trig(cosine)
        first_half = z3.Or(compare(self._sin, ">"), compare(self._cos - 1, "=="))
        same_half = z3.Not(first_half) if in_second_half else first_half
        # The cosine falls in the first half of a turn, and rises in the second.
        ahead = (self._cos - encode(cosine)) * (1 if in_second_half else -1)

        def lies(relation: str) -> Formula:
            in_other_half = formulas.constant(relation == ("<" if in_second_half else ">"))
            within_turn = z3.If(same_half, compare(ahead, relation), in_other_half)
            return z3.If(compare(self._turn - turn, "=="), within_turn, compare(self._turn - turn, relation))

        return formulas.any(lies(("<", "==", ">")[1 + n * sign(slope)]) for n in sorted(SIGNS[operator]))

    def value(self, cos: sympy.Expr, sin: sympy.Expr, turn: sympy.Expr) -> sympy.Expr:
        """t, from the values of the unknowns."""
        within_turn = sympy.acos(cos) if sign(sin) >= 0 else 2 * sympy.pi - sympy.acos(cos)
        return sympy.expand((2 * sympy.pi * turn + within_turn) / self.unit)


def linear_parts(expression: sympy.Expr) -> tuple[dict[str, sympy.Expr], sympy.Expr] | None:
    """The coefficient of each symbol by name, and the constant term. None if it is not linear."""
    symbols = sorted(expression.free_symbols, key=str)
    if not symbols:
        return {}, expression
    if not expression.is_polynomial(*symbols):
        return None
    polynomial = sympy.Poly(expression, *symbols)
    if not polynomial.is_linear:
        return None
    found = {symbol.name: c for symbol in symbols if (c := polynomial.coeff_monomial(symbol)) != 0}
    return found, polynomial.coeff_monomial(1)


def units(statements: Iterable[sympy.Basic]) -> dict[str, sympy.Expr]:
    """The `unit` of each symbol that stands in a trigonometric function, by name."""
    coefficients: dict[str, list[sympy.Expr]] = {}
    for call in sympy.ordered(set().union(*(x.atoms(*_TRIGONOMETRIC) for x in statements))):
        if (parts := linear_parts(call.args[0])) is None:
            raise UndecidedError(f"the angle in {call} is not a sum of multiples of symbols")
        for name, coefficient in parts[0].items():
            coefficients.setdefault(name, []).append(coefficient)
    found = {}
    for name, (first, *others) in sorted(coefficients.items()):
        ratios = [other / first for other in others]
        if not all(ratio.is_Rational for ratio in ratios):
            raise UndecidedError(f"the multiples of the angle {name} are not in rational ratios")
        found[name] = sign(first) * first / sympy.ilcm(1, 1, *(ratio.q for ratio in ratios))
    return found
