"""The real points of a chain of equations, found one unknown at a time in interval arithmetic."""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

import sympy
from sympy.polys.rings import PolyElement

from .intervals import Imprecise, Interval, digits, with_enough_digits
from .isolation import exact_roots

# A polynomial as plain data. Each term is its coefficient, and the (variable, power) of each of its factors.
Terms = list[tuple[Fraction | int, tuple[tuple[int, int], ...]]]
Point = Mapping[int, Interval]
# In one variable, highest power first.
Coefficients = list[Interval]


class Step(NamedTuple):
    """Variable number `unknown` is a common root of `equations`, at which none of `nonzero` is zero."""

    unknown: int
    equations: list[Terms]
    nonzero: list[Terms]
    positive: bool

    def at(self, parameters: Mapping[int, Fraction]) -> "Step":
        equations, nonzero = (
            [specialised(p, parameters) for p in ps] for ps in (self.equations, self.nonzero)
        )
        return self._replace(equations=equations, nonzero=nonzero)


class Undetermined(ArithmeticError):
    """Every equation of a step vanishes, whatever its unknown is."""


def terms_of(p: PolyElement) -> Terms:
    return [
        (
            int(c.numerator) if c.denominator == 1 else Fraction(int(c.numerator), int(c.denominator)),
            tuple((variable, power) for variable, power in enumerate(powers) if power),
        )
        for powers, c in p.items()
    ]


def specialised(p: Terms, values: Mapping[int, Fraction]) -> Terms:
    """A positive multiple of p, with these variables replaced exactly. It is empty if it is zero."""
    for variable, value in values.items():
        powers = [dict(factors).get(variable, 0) for _, factors in p]
        if degree := max(powers, default=0):
            scales = {n: value.numerator**n * value.denominator ** (degree - n) for n in set(powers)}
            sums: dict[tuple[tuple[int, int], ...], Fraction | int] = {}
            for (coefficient, factors), power in zip(p, powers, strict=True):
                rest = tuple(factor for factor in factors if factor[0] != variable)
                sums[rest] = sums.get(rest, 0) + coefficient * scales[power]
            p = [(coefficient, rest) for rest, coefficient in sums.items() if coefficient]
    return p


def exact_coefficients(p: Terms) -> list[Fraction | int]:
    """Of a polynomial in one variable, highest power first."""
    by_power = {sum(power for _, power in factors): coefficient for coefficient, factors in p}
    return [by_power.get(power, 0) for power in range(max(by_power, default=0), -1, -1)]


def value_at(p: Terms, point: Point) -> Interval:
    return _coefficients(p, point, None)[0]


def points(steps: Sequence[Step], point: Point) -> Iterator[Point]:
    """Every real way to extend a point by these steps."""
    if not steps:
        yield point
        return
    unknown, equations, nonzero, positive = steps[0]
    for root in _common_roots(equations, point, unknown) if point else _first_roots(equations):
        extended = {**point, unknown: root}
        if (not positive or root.sign() > 0) and all(value_at(p, extended) for p in nonzero):
            yield from points(steps[1:], extended)


def is_finite(steps: Sequence[Step]) -> bool:
    """Whether steps without parameters have finitely many real points."""
    try:
        with_enough_digits(lambda: list(points(steps, {})))
    except Undetermined:
        return False
    return True


def _coefficients(p: Terms, point: Point, unknown: int | None) -> Coefficients:
    sums: dict[int, Interval] = {}
    powers: dict[tuple[int, int], Interval] = {}
    for coefficient, factors in p:
        term, degree = Interval.of(coefficient), 0
        for variable, power in factors:
            if variable == unknown:
                degree = power
                continue
            if (variable, power) not in powers:
                powers[variable, power] = point[variable] ** power
            term *= powers[variable, power]
        sums[degree] = sums[degree] + term if degree in sums else term
    return [sums[n] if n in sums else Interval() for n in range(max(sums, default=0), -1, -1)]


def _first_roots(equations: Sequence[Terms]) -> list[Interval]:
    """Where nothing is known yet, the coefficients are exact."""
    x = sympy.Dummy()
    common = reduce(sympy.Poly.gcd, (sympy.Poly(exact_coefficients(p), x, domain="QQ") for p in equations))
    if common.is_zero:
        raise Undetermined
    roots = map(Interval.of, _roots_to_all_digits(common.all_coeffs()))
    return [Interval(root.middle, root.radius) for root in roots]  # a second rounding covers their error


def _roots_to_all_digits(coefficients: Sequence[Fraction]) -> list[Fraction]:
    return exact_roots(coefficients, math.ceil(digits() * math.log2(10)))


def _common_roots(equations: Sequence[Terms], point: Point, unknown: int) -> list[Interval]:
    """Euclid's algorithm leaves each common root once, so all that remain are simple."""
    common: Coefficients = []
    for p in equations:
        if len(common) != 1:
            common = _gcd(common, _trimmed(_coefficients(p, point, unknown)))
    if not common:
        raise Undetermined
    if len(common) > 2:
        common = _divided(common, _gcd(common, _derivative(common)))[0]
    if len(common) <= 2:
        return [-constant / common[0] for constant in common[1:]]
    if len(common) == 3:
        centre = -common[1] / (common[0] + common[0])
        spread = centre * centre - common[2] / common[0]
        if not spread:
            raise Imprecise
        return [centre - spread.sqrt(), centre + spread.sqrt()] if spread.sign() > 0 else []
    nearby = _roots_to_all_digits([Fraction(c.middle) for c in common])
    return [_enclosed(common, Interval.of(root)) for root in nearby]


def _enclosed(p: Coefficients, near: Interval) -> Interval:
    """A simple root, by a step of the interval Newton method that lands inside its own box."""
    value, slope = _horner(p, near), _derivative(p)
    step = value / _horner(slope, near)
    box = Interval(near.middle, 4 * (abs(step.middle) + step.radius + near.radius))
    root = near - value / _horner(slope, box)
    if abs(root.middle - box.middle) + root.radius > box.radius:
        raise Imprecise
    return root


def _trimmed(p: Coefficients) -> Coefficients:
    return p[next((n for n, c in enumerate(p) if c), len(p)) :]


def _divided(p: Coefficients, by: Coefficients) -> tuple[Coefficients, Coefficients]:
    quotient, rest = [], list(p)
    while len(rest) >= len(by):
        quotient.append(rest.pop(0) / by[0])
        for n, c in enumerate(by[1:]):
            rest[n] -= quotient[-1] * c
    return quotient, _trimmed(rest)


def _gcd(p: Coefficients, q: Coefficients) -> Coefficients:
    while q:
        p, q = q, _divided(p, q)[1]
    return p


def _derivative(p: Coefficients) -> Coefficients:
    return [c * Interval.of(power) for c, power in zip(p, range(len(p) - 1, 0, -1), strict=False)]


def _horner(p: Coefficients, x: Interval) -> Interval:
    return reduce(lambda value, c: value * x + c, p)
