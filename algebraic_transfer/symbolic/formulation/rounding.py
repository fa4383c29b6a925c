"""Make rounded values exact: move them, by no more than their rounding, onto the relations that they meet."""

import math
from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction

import sympy

Values = Mapping[sympy.Symbol, sympy.Expr]

# Values may miss a relation by this fraction of their size, so that a cosine and a sine in floats will do.
_TOLERANCE = 1e-12
# A vector that was computed in floats has about this relative error.
_ROUNDING = 1e-15


def nearly_zero(p: sympy.Expr, values: Values) -> bool:
    """Whether changing these numbers by no more than their rounding would make p zero."""
    own = {x: values.get(x, x) for x in p.free_symbols}
    if not all(value.is_number for value in own.values()):
        return False
    slope = math.hypot(*(p.diff(x).xreplace(own) for x in own))
    return abs(float(sympy.N(p.xreplace(own), 30))) <= _TOLERANCE * slope * math.hypot(*own.values())


def simplest(vector: Iterable[float], size: float) -> list[sympy.Rational]:
    """Short fractions that differ from the components by no more than the rounding of this size."""
    found = []
    for value in vector:
        candidates = (Fraction(value).limit_denominator(10**digits) for digits in range(400))
        found.append(sympy.Rational(next(x for x in candidates if abs(x - value) <= _ROUNDING * size)))
    return found


def onto(
    equations: Iterable[sympy.Expr], values: Values, rounded: Collection[sympy.Symbol]
) -> dict[sympy.Symbol, sympy.Expr]:
    """The values, with some of those that are `rounded` moved so that equations which nearly hold do hold.

    A unit vector goes to a rational point of the sphere. Any other equation is solved for a symbol in which
    it is linear. One that cannot be mended in either way is left as it is.
    """
    values, movable = dict(values), set(rounded)
    waiting = [p for p in equations if nearly_zero(p, values)]
    while waiting:
        p = min(waiting, key=lambda p: (not _is_sphere(p), len(p.free_symbols & movable)))
        waiting.remove(p)
        own = sorted(p.free_symbols & movable, key=str)
        linear = [x for x in own if sympy.degree(p, x) == 1 and p.diff(x).xreplace(values) != 0]
        if miss := p.xreplace(values):
            if _is_sphere(p) and len(own) == len(p.free_symbols):
                values |= zip(own, _on_sphere([float(values[x]) for x in own]), strict=True)
            elif linear:
                x = max(linear, key=lambda x: abs(p.diff(x).xreplace(values)))
                values[x] -= miss / p.diff(x).xreplace(values)
        movable -= p.free_symbols
    return values


def _is_sphere(p: sympy.Expr) -> bool:
    return bool(p == sum(x**2 for x in p.free_symbols) - 1)


def _on_sphere(vector: list[float]) -> list[sympy.Rational]:
    """By stereographic projection from the pole that is farthest away."""
    axis = max(range(len(vector)), key=lambda n: abs(vector[n]))
    others = simplest((x / (1 + abs(vector[axis])) for n, x in enumerate(vector) if n != axis), 1)
    square = sum((t**2 for t in others), sympy.Integer(0))
    point = [2 * t / (1 + square) for t in others]
    point.insert(axis, int(math.copysign(1, vector[axis])) * (1 - square) / (1 + square))
    return point
