"""The costly steps of an elimination, by sympy or by a faster engine: factors, resultants, whole systems."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any, Literal, get_args

import sympy
from sympy.external.gmpy import GROUND_TYPES
from sympy.polys.rings import PolyElement, PolyRing

from ...errors import InputError, import_extra
from . import determinants, msolve

EngineName = Literal["sympy", "flint", "msolve"]

# Above this degree in one variable, pure Python takes longer to factor than to isolate the roots.
_FACTOR_UP_TO_DEGREE = 40
# Laplace's rule doubles its work with each degree, and interpolation overtakes it here.
_INTERPOLATE_FROM_DEGREE = 5


def engine_named(name: str, deadline: float = math.inf) -> "Engine":
    """`deadline` is the time, as `time.time` gives it, at which a program that the engine runs is stopped."""
    if not isinstance(name, str) or name not in get_args(EngineName):
        raise InputError(f'engine must be "sympy", "flint" or "msolve", not {name!r}')
    return Engine() if name == "sympy" else Flint() if name == "flint" else Msolve(deadline)


def variables_of(p: PolyElement) -> list[PolyElement]:
    return [x for x, degree in zip(p.ring.gens, p.degrees(), strict=True) if degree > 0]


def whole_multiple(expression: sympy.Expr, ring: PolyRing) -> PolyElement:
    """A positive multiple of a polynomial with rational coefficients, in a ring over the integers."""
    return ring.clone(domain=sympy.QQ)(expression).clear_denoms()[1].set_ring(ring)


def _primitive(p: PolyElement) -> PolyElement:
    return p.primitive()[1] if p.LC > 0 else -p.primitive()[1]


def _at_primes(p: PolyElement, free: PolyElement | None = None) -> list[int]:
    """The coefficients in `free`, highest first, with a prime for each other variable."""
    place = -1 if free is None else p.ring.index(free)
    primes = [1 if n == place else sympy.sieve[n + 20] for n in range(p.ring.ngens)]
    values = [0] * (1 if free is None else p.degree(free) + 1)
    for powers, coefficient in p.items():
        values[0 if free is None else powers[place]] += int(coefficient) * math.prod(map(pow, primes, powers))
    return values[::-1]


class Engine:
    """sympy alone. Polynomials are over the integers."""

    def factors(self, p: PolyElement, likely: Iterable[PolyElement] = ()) -> list[PolyElement]:
        """The distinct factors, simplest first. Trying likely ones first only saves time.

        They are irreducible, except that without python-flint a long polynomial in one variable only loses
        its repeated factors.
        """
        return sorted(set(map(_primitive, self._factors(p, likely))), key=lambda f: (len(f), f.terms()))

    def irreducible_factors(self, p: PolyElement) -> list[PolyElement]:
        found = []
        for factor in self.factors(p):
            x, *others = variables_of(factor)
            if others or factor.degree(x) <= _FACTOR_UP_TO_DEGREE:
                found.append(factor)
            else:
                found += [
                    determinants.from_dense(f, x) for f, _ in determinants.dense(factor).factor_list()[1]
                ]
        return found

    def _factors(self, p: PolyElement, likely: Iterable[PolyElement]) -> list[PolyElement]:
        # sympy's own method makes random choices that can cost minutes, so it is the last resort.
        variables = sorted(variables_of(p), key=p.degree)
        if not variables:
            return []
        if len(variables) == 1:
            return self._univariate_factors(p, variables[0], likely)
        for x in variables:
            content = self._content(p, x)
            if not content.is_ground:
                return [*self._factors(content, likely), *self._factors(p.exquo(content), likely)]
        # Now every factor holds every variable, so a polynomial that splits still does so at a point.
        image = _at_primes(p, variables[0])
        if image[0] and sympy.Poly(image, sympy.Dummy()).is_irreducible:
            return [p]
        if found := self._trial_division(p, likely):
            return found
        small = p.ring.clone(symbols=tuple(x.as_expr() for x in variables))
        return [f.set_ring(p.ring) for f, _ in p.set_ring(small).factor_list()[1]]

    def _univariate_factors(
        self, p: PolyElement, x: PolyElement, likely: Iterable[PolyElement]
    ) -> list[PolyElement]:
        poly = determinants.dense(p)
        quick = GROUND_TYPES == "flint" or poly.degree() <= _FACTOR_UP_TO_DEGREE
        if not quick and (found := self._trial_division(p, likely)):
            return found
        parts = (poly.factor_list() if quick else poly.sqf_list())[1]
        return [determinants.from_dense(f, x) for f, _ in parts]

    def _trial_division(self, p: PolyElement, likely: Iterable[PolyElement]) -> list[PolyElement]:
        [value] = _at_primes(p)
        for factor in likely:
            if value % (_at_primes(factor)[0] or 1) == 0:
                rest, count = determinants.divide_out(p, factor)
                if count:
                    return [factor, *self._factors(rest, likely)]
        return []

    @staticmethod
    def _content(p: PolyElement, x: PolyElement) -> PolyElement:
        """The part of p that is free of x."""
        parts = sorted(filter(None, (p.coeff_wrt(x, n) for n in range(p.degree(x) + 1))), key=len)
        return reduce(lambda common, part: common if common.is_ground else common.gcd(part), parts)

    def resultant(self, f: PolyElement, g: PolyElement, x: PolyElement) -> PolyElement:
        """Zero wherever f and g have a common root in x. The sign is arbitrary."""
        low, high = sorted((f, g), key=lambda p: p.degree(x))
        others = {*variables_of(f), *variables_of(g)} - {x}
        if len(others) == 1 and low.degree(x) > 1 and high.degree(x) >= _INTERPOLATE_FROM_DEGREE:
            return determinants.interpolated_resultant(f, g, x, others.pop())
        return self._resultant(low, high, x)

    def _resultant(self, low: PolyElement, high: PolyElement, x: PolyElement) -> PolyElement:
        return substituted(high, x, low) if low.degree(x) == 1 else determinants.resultant(low, high, x)

    def remainder(self, p: PolyElement, pivot: PolyElement, x: PolyElement) -> PolyElement:
        """What is left of p, times factors of the pivot's leading coefficient, modulo the pivot."""
        return p.prem(pivot, x) if p.degree(x) >= pivot.degree(x) else p

    def parametrise(
        self,
        equations: Sequence[PolyElement],
        nonzero: Sequence[PolyElement],
        unknowns: Sequence[PolyElement],
    ) -> msolve.Parametrisation | None:
        """All the solutions at once, if this engine can do that and they are finitely many."""
        return None


def substituted(p: PolyElement, x: PolyElement, line: PolyElement) -> PolyElement:
    """p at the root of line = a·x + b, times a to the degree of p."""
    a, b = line.coeff_wrt(x, 1), line.coeff_wrt(x, 0)
    value, scale = p.ring.zero, p.ring.one
    for power in range(max(p.degree(x), 0), -1, -1):
        value, scale = p.coeff_wrt(x, power) * scale - value * b, scale * a
    return value


class Flint(Engine):
    """Factors and resultants by python-flint."""

    def __init__(self) -> None:
        self._flint = import_extra("flint", "algebra")

    def _read(self, p: PolyElement) -> Any:
        # Over the rationals, because python-flint 0.9 overflows in sorting factors over the integers.
        context = self._flint.fmpq_mpoly_ctx.get(("x", p.ring.ngens), "lex")
        return context.from_dict({powers: int(c) for powers, c in p.items()})

    @staticmethod
    def _written(p: Any, like: PolyElement) -> PolyElement:
        return like.ring.from_dict({tuple(map(int, powers)): int(c) for powers, c in p.terms()})

    def _factors(self, p: PolyElement, likely: Iterable[PolyElement]) -> list[PolyElement]:
        return [self._written(f, p) for f, _ in self._read(p).factor()[1]]

    def _resultant(self, low: PolyElement, high: PolyElement, x: PolyElement) -> PolyElement:
        return self._written(self._read(low).resultant(self._read(high), x.ring.index(x)), x)

    def remainder(self, p: PolyElement, pivot: PolyElement, x: PolyElement) -> PolyElement:
        place, degree = p.ring.index(x), pivot.degree(x)
        rest, divisor, head, unknown = map(self._read, (p, pivot, pivot.coeff_wrt(x, degree), x))
        while (power := rest.degrees()[place]) >= degree:
            top = rest // unknown**power
            common = top.gcd(head)
            rest = rest * (head / common) - (top / common) * unknown ** (power - degree) * divisor
        return self._written(rest, p)


class Msolve(Flint):
    """As Flint, but a system without parameters goes to the msolve program whole."""

    def __init__(self, deadline: float) -> None:
        super().__init__()
        self._program, self._deadline = msolve.program(), deadline

    def parametrise(
        self,
        equations: Sequence[PolyElement],
        nonzero: Sequence[PolyElement],
        unknowns: Sequence[PolyElement],
    ) -> msolve.Parametrisation | None:
        return msolve.parametrise(self._program, equations, nonzero, unknowns, self._deadline)
