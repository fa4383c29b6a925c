"""The open cells of a cylindrical algebraic decomposition of the plane, in rational arithmetic.

A set that strict inequalities define is open, so it is empty unless it holds one of these cells. That decides
such inequalities with sympy's resultants and root isolation alone, and shares nothing with z3. See McCallum,
"Solving polynomial strict inequalities using cylindrical algebraic decomposition", 1993.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise

import sympy
from sympy import Poly, Rational


def open_cells(
    functions: Sequence[sympy.Expr], x: sympy.Symbol, y: sympy.Symbol
) -> Iterator[tuple[tuple[Rational, Rational], list[int]]]:
    """A point (x, y) of each open cell in which no rational function changes sign, and their signs there.

    >>> from sympy.abc import x, y
    >>> [signs for _, signs in open_cells([1 - x**2 - y**2], x, y)]
    [[-1], [-1], [1], [-1], [-1]]
    """
    parts = [[Poly(p, y, x, domain=sympy.QQ) for p in sympy.fraction(sympy.together(f))] for f in functions]
    factors = _irreducible(p for pair in parts for p in pair)
    curves = [p for p in factors if p.degree(y) > 0]
    # Between the zeros of these, the curves neither meet, turn back nor escape, so they keep their order.
    projection = [Poly(Poly(p.as_expr(), y).LC(), x) for p in factors]
    projection += [p.discriminant() for p in curves if p.degree(y) > 1]
    projection += [p.resultant(q) for p, q in combinations(curves, 2)]
    for abscissa in _between_roots(Poly(p, x) for p in projection):
        for ordinate in _between_roots(p.eval(x, abscissa) for p in curves):
            values = (top(ordinate, abscissa) * bottom(ordinate, abscissa) for top, bottom in parts)
            yield (abscissa, ordinate), [int(sympy.sign(value)) for value in values]


def _irreducible(polynomials: Iterable[Poly]) -> list[Poly]:
    return list(dict.fromkeys(f.monic() for p in polynomials for f, _ in p.factor_list()[1]))


def _between_roots(polynomials: Iterable[Poly]) -> list[Rational]:
    """A rational number in each open interval that the real roots cut from the line."""
    factors, width = _irreducible(polynomials), None
    while factors:
        roots = sorted(interval for interval, _ in sympy.intervals(factors, eps=width, fast=True))
        gaps = [(left[1], right[0]) for left, right in pairwise(roots)]
        if not roots:
            break
        if all(low < high for low, high in gaps):
            return [roots[0][0] - 1, *((low + high) / 2 for low, high in gaps), roots[-1][1] + 1]
        width = width**2 if width else Rational(1, 16)  # two intervals touch, perhaps at a root
    return [sympy.S.Zero]
