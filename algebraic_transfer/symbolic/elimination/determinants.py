"""Minors and resultants of sparse polynomials, without a division.

sympy's own divide at every step, which is what takes the time when there are several variables.
"""

from collections.abc import Sequence
from itertools import pairwise

from sympy import ZZ
from sympy.polys.polyclasses import DMP
from sympy.polys.rings import PolyElement

Row = Sequence[PolyElement]


def maximal_minors(rows: Sequence[Row]) -> dict[tuple[int, ...], PolyElement]:
    """The minors that use every row and are not zero, by their columns. Laplace's rule, each minor once."""
    minors: dict[tuple[int, ...], PolyElement] = {(): 1}
    for row in rows:
        larger: dict[tuple[int, ...], PolyElement] = {}
        for columns, minor in minors.items():
            for column, entry in enumerate(row):
                if entry and column not in columns:
                    key = tuple(sorted((*columns, column)))
                    sign = (-1) ** sum(other > column for other in columns)
                    larger[key] = larger.get(key, 0) + sign * entry * minor
        minors = {columns: minor for columns, minor in larger.items() if minor}
    return dict(sorted(minors.items()))


def gradient_minors(functions: Sequence[PolyElement], unknowns: Sequence[PolyElement]) -> list[PolyElement]:
    """The minors whose vanishing makes the gradients of the functions dependent."""
    rows = [[p.diff(x) for x in unknowns] for p in functions]
    rows.sort(key=lambda row: sum(map(bool, row)))  # sparse rows first keep the partial minors few
    return list(maximal_minors(rows).values())


def resultant(f: PolyElement, g: PolyElement, unknown: PolyElement) -> PolyElement:
    """Zero wherever f and g have a common root in the unknown. The sign is arbitrary."""
    return next(iter(maximal_minors(_bezout_matrix(f, g, unknown)).values()), f.ring.zero)


def linear_remainder(f: PolyElement, g: PolyElement, unknown: PolyElement) -> tuple[PolyElement, PolyElement]:
    """(r0, r1), where r1·unknown + r0 is the remainder of degree one in Euclid's algorithm."""
    rows = _bezout_matrix(f, g, unknown)[:-1]
    minors, higher = maximal_minors(rows), tuple(range(2, len(rows) + 1))
    return minors.get((0, *higher), f.ring.zero), minors.get((1, *higher), f.ring.zero)


def _bezout_matrix(f: PolyElement, g: PolyElement, unknown: PolyElement) -> list[Row]:
    """Each row is a combination of f and g of lower degree than either's greater, lowest power first."""
    g, f = sorted((f, g), key=lambda p: p.degree(unknown))
    high, low = f.degree(unknown), g.degree(unknown)
    combinations = [g * unknown**power for power in range(high - low)]
    g *= unknown ** (high - low)
    f_head = g_head = f.ring.zero
    for power in range(high, high - low, -1):
        f_head = f_head * unknown + f.coeff_wrt(unknown, power)
        g_head = g_head * unknown + g.coeff_wrt(unknown, power)
        combinations.append(f_head * g - g_head * f)
    return [[p.coeff_wrt(unknown, power) for power in range(high)] for p in combinations]


def divide_out(p: PolyElement, factor: PolyElement) -> tuple[PolyElement, int]:
    """What is left of p, and how many times the factor divided it."""
    count = 0
    while p and not factor.is_ground:
        quotient, remainder = p.div(factor)
        if remainder:
            break
        p, count = quotient, count + 1
    return p, count


def interpolated_resultant(f: PolyElement, g: PolyElement, x: PolyElement, y: PolyElement) -> PolyElement:
    """The resultant in x of integer polynomials in x and y, from its values at consecutive integers y."""
    degree = f.degree(x) * g.degree(y) + g.degree(x) * f.degree(y)
    rows = [[dense(p.coeff_wrt(x, n)) for n in range(p.degree(x), -1, -1)] for p in (f, g)]
    start, values = -degree // 2, list[int]()
    while len(values) <= degree:
        one, other = ([c.eval(start + len(values)) for c in row] for row in rows)
        if one[0] and other[0]:
            values.append(DMP(one, ZZ).resultant(DMP(other, ZZ)))
        else:  # a degree would drop here
            start, values = start + len(values) + 1, []
    for order in range(1, degree + 1):  # Newton's divided differences, which stay whole
        values[order:] = [(after - before) // order for before, after in pairwise(values[order - 1 :])]
    result = DMP([], ZZ)
    for order in range(degree, -1, -1):
        result = (result * DMP([ZZ.one, ZZ(-start - order)], ZZ)).add_ground(values[order])
    return from_dense(result, y)


def dense(p: PolyElement) -> DMP:
    """A polynomial in one variable, in the form for which sympy calls on python-flint if it can."""
    return DMP.from_dict({(sum(powers),): c for powers, c in p.items()}, 0, ZZ)


def from_dense(p: DMP, x: PolyElement) -> PolyElement:
    return x.ring.from_dict({tuple(n * power for n in x.LM): c for (power,), c in p.to_dict().items()})
