"""Rewrite a statement with polynomials alone, as a formula of z3.

Each root, absolute value and choice becomes a new unknown. Its definition can be met at every point, and
fixes it wherever the original exists. So the rewritten statement is true, false or undefined at just the same
points as the original. The one exception is a transcendental constant such as π, which may lie anywhere
within very narrow bounds. That can add a false counterexample, which substitution then rejects, but it cannot
hide a true one.
"""

from collections.abc import Sequence
from typing import NamedTuple

import sympy
import z3
from sympy.logic.boolalg import Boolean, BooleanAtom, BooleanFunction

from .angles import Angle, linear_parts, units
from .enclosure import UndecidedError, bounds
from .formulas import Formula, Formulas
from .substitution import QUOTIENTS, in_and_or_not

# The cosine of π/n has a minimal polynomial of degree up to n/2. Beyond this n it would only slow z3 down, so
# the cosine is bounded as if it were transcendental.
_FINEST_EXACT_ANGLE = 36
# So is a constant with more roots than this. sympy writes cos 28.5° with many, and z3 then stalls.
_MOST_EXACT_ROOTS = 3


class Truth(NamedTuple):
    """Where a statement is true, and where it is false. It is undefined elsewhere."""

    true: Formula
    false: Formula


class _Term(NamedTuple):
    """A rational function of the unknowns, and the conditions under which the original is defined."""

    value: sympy.Expr
    defined: tuple[Formula, ...] = ()


class Encoding(Formulas):
    """The unknowns and definitions that some statements share. Raises UndecidedError outside the class."""

    def __init__(self, statements: Sequence[Boolean]) -> None:
        super().__init__()
        self.angles = {name: Angle(unit, self) for name, unit in units(statements).items()}
        names = {symbol.name for statement in statements for symbol in statement.free_symbols}
        self.reals = {name: self.new_unknown() for name in sorted(names - self.angles.keys())}
        self._definitions: list[Formula] = []
        self._terms: dict[sympy.Expr, _Term] = {}
        self._roots: dict[tuple[sympy.Expr, int], sympy.Symbol] = {}

    def definitions(self) -> list[Formula]:
        """Those of every statement that has been encoded so far."""
        return [*self._definitions, *(angle.definition() for angle in self.angles.values())]

    def truth(self, formula: Boolean) -> Truth:
        """In the logic of `substitution.truth`."""
        if isinstance(formula, BooleanAtom):
            return Truth(self.constant(formula), self.constant(not formula))
        if formula.is_Relational:
            return self._relation(formula.lhs, formula.rhs, formula.rel_op)
        if not isinstance(formula, BooleanFunction):
            raise UndecidedError(f"{formula} is not an equation or an inequality")
        if not isinstance(formula, sympy.And | sympy.Or | sympy.Not):
            return self.truth(in_and_or_not(formula))
        true, false = zip(*map(self.truth, formula.args), strict=True)
        if isinstance(formula, sympy.Not):
            return Truth(false[0], true[0])
        if isinstance(formula, sympy.And):
            return Truth(self.all(true), self.any(false))
        return Truth(self.any(true), self.all(false))

    def _relation(self, left: sympy.Expr, right: sympy.Expr, operator: str) -> Truth:
        if (holds := self._bound_on_angle(left, right, operator)) is not None:
            return Truth(holds, z3.Not(holds))
        one, other = self._term(left), self._term(right)
        holds, defined = self.compare(one.value - other.value, operator), [*one.defined, *other.defined]
        return Truth(self.all([*defined, holds]), self.all([*defined, z3.Not(holds)]))

    def _bound_on_angle(self, left: sympy.Expr, right: sympy.Expr, operator: str) -> Formula | None:
        """The relation, if it compares one angle with a constant, as in |t| ≤ π. Otherwise None."""
        names = {symbol.name for symbol in left.free_symbols | right.free_symbols}
        if len(names) != 1 or (angle := self.angles.get(name := names.pop())) is None:
            return None
        if size := next(sympy.ordered(left.atoms(sympy.Abs) | right.atoms(sympy.Abs)), None):
            inside = size.args[0]
            cases = [(inside, sympy.S.Zero, ">=")]
            cases += [(left.subs(size, x), right.subs(size, x), operator) for x in (inside, -inside)]
            choice = [self._bound_on_angle(*case) for case in cases]
            return None if any(part is None for part in choice) else z3.If(*choice)
        if not (linear_parts(left) and linear_parts(right)):
            return None
        slopes, offset = linear_parts(left - right) or ({}, sympy.S.Zero)
        if not slopes:
            return self.compare(self._finite(offset), operator)
        return angle.compare(slopes[name], offset, operator, self._finite)

    def _finite(self, constant: sympy.Expr) -> sympy.Expr:
        bounds(constant)  # raises unless it is a real number
        return self._term(constant).value

    def _term(self, expression: sympy.Expr) -> _Term:
        if expression not in self._terms:
            self._terms[expression] = self._new_term(expression)
        return self._terms[expression]

    def _new_term(self, x: sympy.Expr) -> _Term:
        if x.is_Rational:
            return _Term(x)
        if x.is_Symbol and x.name in self.angles:
            raise UndecidedError(
                f"outside a sine or a cosine, the angle {x} can only be compared with a constant"
            )
        if x.is_Symbol:
            return _Term(self.reals[x.name])
        if not x.free_symbols and sum(not y.exp.is_Integer for y in x.atoms(sympy.Pow)) > _MOST_EXACT_ROOTS:
            return _Term(self._irrational(x))
        if x.is_Pow and x.exp.is_Rational:
            return self._power(self._term(x.base), x.exp)
        if x.func in QUOTIENTS:
            top, bottom = map(self._term, QUOTIENTS[x.func](x.args[0]))
            inverse = self._power(bottom, sympy.S.NegativeOne)
            return _Term(top.value * inverse.value, inverse.defined)
        if isinstance(x, sympy.Piecewise):
            return self._piecewise(x)
        if isinstance(x, sympy.Add | sympy.Mul | sympy.Abs | sympy.sign | sympy.Max | sympy.Min):
            parts = x.args
            if x.free_symbols and (x.is_Add or x.is_Mul):  # its constants are taken as one
                parts = (
                    x.func(*(y for y in parts if not y.free_symbols)),
                    *(y for y in parts if y.free_symbols),
                )
            terms = [self._term(part) for part in parts]
            value = self._combined(x.func, [term.value for term in terms])
            return _Term(value, tuple(dict.fromkeys(part for term in terms for part in term.defined)))
        if not x.free_symbols:
            return _Term(self._irrational(x))
        if isinstance(x, sympy.sin | sympy.cos):
            return _Term(self._cos_and_sin(x.args[0])[isinstance(x, sympy.sin)])
        raise UndecidedError(f"{x} is not made of arithmetic, roots, absolute values, sines and cosines")

    def _power(self, base: _Term, exponent: sympy.Rational) -> _Term:
        value, defined = base
        if exponent < 0:
            defined += (self.compare(value, "!="),)
        if exponent.q > 1:
            defined += (self.compare(value, ">="),)
            value = self._root(value, exponent.q)
        return _Term(value**exponent.p if value != 0 else value, defined)

    def _root(self, value: sympy.Expr, degree: int) -> sympy.Expr:
        """The root of |value|, as the product of those of its irreducible factors.

        Roots that share a factor then share an unknown, which makes z3 hundreds of times faster.
        """
        number, factors = sympy.factor(value).as_coeff_mul()
        whole, radicals = (abs(number) ** sympy.Rational(1, degree)).as_coeff_mul()
        powers = [x.as_base_exp() for x in radicals]
        powers += [(base, n / degree) for base, n in (x.as_base_exp() for x in factors)]
        return whole * sympy.Mul(*(self._root_of_factor(base, n.q) ** n.p for base, n in powers))

    def _root_of_factor(self, polynomial: sympy.Expr, degree: int) -> sympy.Symbol:
        if (polynomial, degree) not in self._roots:
            root = self._roots[polynomial, degree] = self.new_unknown()
            either = self.any(self.compare(root**degree - x, "==") for x in (polynomial, -polynomial))
            self._definitions += [self.compare(root, ">="), either]
        return self._roots[polynomial, degree]

    def _combined(self, function: type, values: list[sympy.Expr]) -> sympy.Expr:
        if function is sympy.Abs:
            return self._root(values[0], 1)
        if function is sympy.sign:
            return self._choice([(n, self.compare(values[0], x)) for n, x in enumerate(("<", "==", ">"), -1)])
        if function in (sympy.Max, sympy.Min):
            beats = ">=" if function is sympy.Max else "<="
            return self._choice([(x, self.all(self.compare(x - y, beats) for y in values)) for x in values])
        return function(*values)

    def _piecewise(self, x: sympy.Piecewise) -> _Term:
        cases: list[tuple[sympy.Expr, Formula]] = []
        passed: list[Formula] = []
        for branch, condition in x.args:
            term, (true, false) = self._term(branch), self.truth(condition)
            cases.append((term.value, self.all([*passed, true, *term.defined])))
            passed.append(false)
        return _Term(self._choice(cases), (self.any(condition for _, condition in cases),))

    def _choice(self, cases: Sequence[tuple[sympy.Expr, Formula]]) -> sympy.Symbol:
        """An unknown that has each value where its condition holds, and where that value is finite."""
        chosen = self.new_unknown()
        self._definitions += [z3.Not(z3.And(where, self.compare(chosen - x, "!="))) for x, where in cases]
        return chosen

    def _irrational(self, x: sympy.Expr) -> sympy.Symbol:
        constant, (low, high) = self.new_unknown(), bounds(x)
        self._definitions += [self.compare(constant - low, ">="), self.compare(constant - high, "<=")]
        half_turns = x.args[0] / sympy.pi if isinstance(x, sympy.sin | sympy.cos) else x
        if (half_turns.is_Rational and half_turns.q <= _FINEST_EXACT_ANGLE) or isinstance(x, sympy.CRootOf):
            self._definitions.append(self.compare(sympy.minimal_polynomial(x, constant), "=="))
        return constant

    def _cos_and_sin(self, argument: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
        coefficients, offset = linear_parts(argument) or ({}, argument)
        cos, sin = (self._finite(f(offset)) for f in (sympy.cos, sympy.sin))
        for name, coefficient in coefficients.items():
            c, s = self.angles[name].multiple(coefficient)
            cos, sin = cos * c - sin * s, sin * c + cos * s
        return cos, sin
