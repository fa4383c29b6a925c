"""Small tools that the sections share: remainders, factors, and signs proved by Sturm's theorem."""

from collections import Counter
from collections.abc import Iterable, Sequence

import sympy
from sympy.polys.fields import FracField
from sympy.polys.rings import PolyElement, PolyRing

from algebraic_transfer.symbolic import Polynomial
from algebraic_transfer.symbolic.elimination.determinants import divide_out
from algebraic_transfer.symbolic.real_solving.isolation import exact_roots

Factors = Counter[PolyElement]


def modulo(value: sympy.Expr, equations: Sequence[sympy.Expr], *leading: sympy.Symbol) -> sympy.Expr:
    """The numerator's remainder, in lexicographic order with these symbols first. Zero proves value = 0."""
    top = sympy.numer(sympy.together(value))
    rest = set().union(*(p.free_symbols for p in (top, *equations))) - set(leading)
    ring = PolyRing((*leading, *sorted(rest, key=str)), sympy.QQ)
    return ring(top).rem([ring(p) for p in equations]).as_expr()


def root_of(linear: sympy.Expr, unknown: sympy.Symbol) -> sympy.Expr:
    """The one root of an expression whose numerator is linear in the unknown."""
    slope, constant = sympy.Poly(sympy.numer(sympy.together(linear)), unknown).all_coeffs()
    return sympy.factor(-constant / slope)


def factors_of(p: PolyElement, likely: Iterable[PolyElement] = ()) -> Factors:
    """Irreducible factors and their multiplicities. Trying likely ones first only saves time."""
    found: Factors = Counter()
    for factor in likely:
        p, found[factor] = divide_out(p, factor)
    found.update(dict(p.factor_list()[1]))
    return +found


def raised(factors: Factors, power: int) -> Factors:
    return Counter({factor: count * power for factor, count in factors.items()})


def in_order(factors: Factors, unknown: PolyElement) -> list[tuple[sympy.Expr, int]]:
    """The factors that hold the unknown, by rising degree."""
    ordered = sorted(factors, key=lambda factor: (factor.degree(unknown), factor.terms()))
    return [(factor.as_expr(), factors[factor]) for factor in ordered if factor.degree(unknown)]


def as_cached(
    name: str,
    factors: Sequence[tuple[sympy.Expr, int]],
    unknown: sympy.Symbol,
    parameters: Sequence[sympy.Symbol],
) -> list[Polynomial]:
    return [
        Polynomial.of(
            f"{name}_factor{n}", factor, unknown, parameters, f"Divides {name} with multiplicity {count}."
        )
        for n, (factor, count) in enumerate(factors, 1)
    ]


def sign_between(value: sympy.Expr, low: sympy.Expr, high: sympy.Expr) -> int:
    """1 or -1 if a rational function of one symbol has that sign all through (low, high), and else 0.

    Sturm's theorem counts the zeros and poles inside. If there are none, one value gives the sign.
    """
    if value.has(sympy.nan):
        return 0
    low, high = sympy.sympify(low), sympy.sympify(high)
    [x] = value.free_symbols or [sympy.Dummy()]
    fraction = FracField([x], sympy.QQ)(value)
    top, bottom = (sympy.Poly(part.as_expr(), x) for part in (fraction.numer, fraction.denom))
    ends = [end if end.is_finite else None for end in (low, high)]
    for factor, _ in (*top.factor_list()[1], *bottom.factor_list()[1]):
        if factor.count_roots(*ends) > sum(end is not None and factor.eval(end) == 0 for end in ends):
            return 0
    inside = (low + high) / 2 if None not in ends else sympy.Max(low + 1, sympy.Min(high - 1, 0))
    return int(sympy.sign(top.eval(inside) * bottom.eval(inside)))


def roots_of(p: sympy.Expr) -> list[sympy.Float]:
    """The distinct real roots of a polynomial in one symbol, isolated exactly and given to 60 digits."""
    roots = exact_roots(sympy.Poly(p).all_coeffs(), bits=200)
    return [sympy.Rational(root).evalf(60) for root in roots]
