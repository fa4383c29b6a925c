"""Gröbner bases, resultants and minors of equations that are polynomial in their unknowns."""

from collections.abc import Sequence

import sympy
from sympy.polys.rings import PolyElement, PolyRing

from ..errors import InputError
from .determinants import divide_out, maximal_minors, resultant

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
    rows = [[p.diff(x) for x in ring.gens[: len(unknowns)]] for p in map(ring, functions)]
    rows.sort(key=lambda row: sum(map(bool, row)))  # sparse rows first keep the partial minors few
    distinct = dict.fromkeys(_primitive(ring(minor)) for minor in maximal_minors(rows).values())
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


def by_groebner(equations: Equations, unknowns: Symbols, parameters: Symbols) -> sympy.Expr:
    """The polynomial of least degree in the last unknown that the equations imply."""
    basis = lex_basis(equations, unknowns, parameters)
    return _eliminant([p for p in basis if not p.has(*unknowns[:-1])], unknowns[-1])


def by_resultants(
    equations: Equations, unknowns: Symbols, parameters: Symbols, nonzero: Equations
) -> sympy.Expr:
    """A polynomial in the last unknown that the equations imply. It may have roots that solve nothing."""
    ring = PolyRing((*unknowns, *parameters), sympy.QQ)
    *others, kept = variables = ring.gens[: len(unknowns)]
    excluded = [factor for p in nonzero for factor, _ in ring(p).factor_list()[1]]

    def simplest(p: PolyElement) -> PolyElement:
        """Without repeated or excluded factors, or factors in the parameters alone."""
        for factor in excluded:
            p, _ = divide_out(p, factor)
        product = ring.one
        for factor, _ in p.factor_list()[1]:
            product *= factor if any(factor.degree(x) > 0 for x in variables) else 1
        return _primitive(product)

    remaining = [simplest(ring(p)) for p in equations]
    while others:
        unknown = min(others, key=lambda x: sum(p.degree(x) for p in remaining))
        others.remove(unknown)
        involved = sorted(
            (p for p in remaining if p.degree(unknown)), key=lambda p: (p.degree(unknown), len(p))
        )
        results = (resultant(involved[0], p, unknown) for p in involved[1:])
        remaining = [p for p in remaining if not p.degree(unknown)] + [simplest(p) for p in results if p]
    common = ring.zero
    for p in remaining:
        common = common.gcd(p)
    return _eliminant([_primitive(common).as_expr()] if common else [], kept.as_expr())


def _eliminant(found: Equations, unknown: sympy.Symbol) -> sympy.Expr:
    if not found:
        raise InputError(
            f"no polynomial in {unknown} alone was found, so a whole family may solve the system: "
            "remove it with excluding(), fix an unknown, or try the other method"
        )
    if not found[0].has(unknown):
        raise InputError(
            "the system has no solution for general parameters: check the values that were fixed"
        )
    return found[0]
