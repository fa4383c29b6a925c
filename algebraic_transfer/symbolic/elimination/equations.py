"""Gröbner bases, resultants and minors of equations that are polynomial in their unknowns."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple, NoReturn

import sympy
from sympy.polys.rings import PolyElement, PolyRing

from ...errors import InputError
from ..arguments import fresh_symbols
from .determinants import gradient_minors
from .engines import Engine, engine_named, whole_multiple

Equations = Sequence[sympy.Expr]
Symbols = Sequence[sympy.Symbol]


def primitive(expression: sympy.Expr, symbols: Symbols) -> sympy.Expr:
    """The numerator, with coprime integer coefficients and a positive leading term."""
    top = sympy.numer(sympy.together(expression))
    return _primitive(PolyRing(symbols, sympy.QQ)(top)).as_expr()


def _primitive(p: PolyElement) -> PolyElement:
    return p.monic().clear_denoms()[1] if p else p


def jacobian_minors(functions: Equations, unknowns: Symbols, parameters: Symbols) -> list[sympy.Expr]:
    """The distinct minors whose vanishing makes the gradients of the functions dependent."""
    ring = PolyRing((*unknowns, *parameters), sympy.QQ)
    minors = gradient_minors([*map(ring, functions)], ring.gens[: len(unknowns)])
    distinct = dict.fromkeys(_primitive(ring(minor)) for minor in minors)
    return [minor.as_expr() for minor in distinct]


def lex_basis(equations: Equations, unknowns: Symbols, parameters: Symbols) -> list[sympy.Expr]:
    """The reduced lexicographic basis over the field of the parameters, with denominators cleared."""
    domain = sympy.QQ.frac_field(*parameters) if parameters else sympy.QQ
    if not equations:
        return []
    basis = sympy.groebner(equations, *unknowns, order="grevlex", domain=domain)
    if basis.is_zero_dimensional:
        basis = basis.fglm("lex")
    else:
        basis = sympy.groebner(basis.exprs, *unknowns, order="lex", domain=domain)
    cleared = (p.clear_denoms(convert=True)[1].as_expr() for p in basis.polys)
    return [primitive(p, (*unknowns, *parameters)) for p in cleared]


def saturated(equations: Equations, unknowns: Symbols, nonzero: Equations) -> tuple[Equations, Symbols]:
    """Equations alone: p is not zero if 1 - k·p = 0 for a new unknown k, which comes first."""
    if not nonzero:
        return equations, unknowns
    [k] = fresh_symbols("inverse", 1, set(unknowns).union(*(p.free_symbols for p in (*equations, *nonzero))))
    return (*equations, 1 - k * sympy.Mul(*nonzero)), (k, *unknowns)


class _Branch(NamedTuple):
    """Part of the solutions: each of `equations` is zero there, and none of `nonzero`."""

    equations: list[PolyElement]
    nonzero: list[PolyElement]


class _Elimination:
    """Eliminate all the unknowns but the last.

    A transfer's equations factor and are linear in much, which makes either method far cheaper if it is
    used first. So the system is split into branches, and the result is the product of theirs.
    """

    def __init__(self, unknowns: Symbols, parameters: Symbols, engine: Engine) -> None:
        self._ring, self._engine = PolyRing((*unknowns, *parameters), sympy.ZZ), engine
        *self._others, self._kept = self._unknowns = self._ring.gens[: len(unknowns)]
        self._parameters = parameters
        self._factors = cache(self._factor)

    def _factor(self, p: PolyElement) -> list[PolyElement]:
        """The distinct factors that hold an unknown."""
        return [f for f in self._engine.irreducible_factors(p) if any(map(f.degree, self._unknowns))]

    def eliminant(self, equations: Equations, nonzero: Equations, by_resultants: bool) -> sympy.Expr:
        solve = self._by_resultants if by_resultants else self._by_groebner
        whole = _Branch(*([whole_multiple(p, self._ring) for p in group] for group in (equations, nonzero)))
        factors = dict.fromkeys(f for branch in self._split(whole) for f in solve(branch))
        if not factors:
            raise InputError("the system has no solution for general parameters: check what was fixed")
        return math.prod(factors, start=self._ring.one).as_expr()

    def _split(self, branch: _Branch) -> Iterator[_Branch]:
        """Branches of irreducible equations, none of which can be solved for an unknown."""
        if not all(branch.nonzero):
            return
        nonzero = list(dict.fromkeys(f for p in branch.nonzero for f in self._factors(p)))
        factored = [[f for f in self._factors(p) if f not in nonzero] for p in branch.equations if p]
        if not all(factored):
            return
        simple = sorted(dict.fromkeys(fs[0] for fs in factored if len(fs) == 1), key=len)
        compound = sorted(
            (fs for fs in factored if not any(f in simple for f in fs)), key=lambda fs: sum(map(len, fs))
        )
        equations = [*simple, *map(math.prod, compound)]
        linear = [
            (self._factors(pivot.coeff_wrt(x, 1)), pivot, x)
            for pivot, x in product(simple, self._others)
            if pivot.degree(x) == 1
        ]
        if safe := [choice for choice in linear if all(f in nonzero for f in choice[0])]:
            _, pivot, x = min(safe, key=lambda choice: len(choice[0]))
            yield from self._split(self._without(x, pivot, _Branch(equations, nonzero)))
            return
        if not compound:
            yield _Branch(equations, nonzero)
        for factor in compound[0] if compound else ():
            yield from self._split(_Branch([factor, *equations], nonzero))

    def _without(self, x: PolyElement, pivot: PolyElement, branch: _Branch) -> _Branch:
        """x eliminated by one equation. What is not zero stays known only if that is linear in x."""
        nonzero = [p for p in branch.nonzero if pivot.degree(x) == 1 or not p.degree(x)]
        groups = [p for p in branch.equations if p != pivot], nonzero
        return _Branch(
            *([self._engine.resultant(pivot, p, x) if p.degree(x) else p for p in group] for group in groups)
        )

    def _by_resultants(self, branch: _Branch, begun: PolyElement | None = None) -> Iterator[PolyElement]:
        if alone := [p for p in branch.equations if not any(map(p.degree, self._others))]:
            yield from alone if len(alone) == 1 else ()  # distinct irreducibles have no common root
            return
        pairs = [(p, x) for p in branch.equations for x in self._others if p.degree(x)]
        if not pairs:
            self._refuse()
        pivot, x = min(pairs, key=lambda pair: (pair[1] != begun, pair[0].degree(pair[1]), len(pair[0])))
        leading = pivot.coeff_wrt(x, pivot.degree(x))
        rest, nonzero = [p for p in branch.equations if p != pivot], [*branch.nonzero, leading]
        if pivot.degree(x) > 1 and sum(p.degree(x) > 0 for p in rest) > 1:
            # Separate resultants would let each equation take a different root of the pivot.
            main = _Branch([pivot, *(self._engine.remainder(p, pivot, x) for p in rest)], nonzero)
        else:
            main = self._without(x, pivot, _Branch(branch.equations, nonzero))
        # Where the pivot's leading coefficient is zero, every resultant would be, so that is a branch apart.
        lower = _Branch([leading, pivot - leading * x ** pivot.degree(x), *rest], branch.nonzero)
        for smaller in (*self._split(main), *self._split(lower)):
            yield from self._by_resultants(smaller, x)

    def _by_groebner(self, branch: _Branch) -> Iterator[PolyElement]:
        present = [x for x in self._others if any(p.degree(x) for p in (*branch.equations, *branch.nonzero))]
        equations, nonzero, unknowns = (
            [p.as_expr() for p in group] for group in (*branch, [*present, self._kept])
        )
        ideal, variables = saturated(equations, unknowns, nonzero)
        alone = [p for p in lex_basis(ideal, variables, self._parameters) if not p.has(*variables[:-1])]
        if not alone:
            self._refuse()
        yield from self._factors(self._ring(alone[0]))

    def _refuse(self) -> NoReturn:
        raise InputError(
            f"no polynomial in {self._kept} alone was found, so a whole family may solve the system: "
            "remove it with excluding(), fix an unknown, or try the other method"
        )


def eliminant(
    equations: Equations,
    nonzero: Equations,
    unknowns: Symbols,
    parameters: Symbols,
    by_resultants: bool,
    engine: str,
) -> sympy.Expr:
    return _Elimination(unknowns, parameters, engine_named(engine)).eliminant(
        equations, nonzero, by_resultants
    )
