"""A solution's values as algebraic numbers, from the chain of equations that elimination left.

A value's own equation holds the unknowns that were found before it. Resultants with their equations remove
them, last first. After each, the factor that is zero at the solution is kept, and the last such factor is the
value's minimal polynomial.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from importlib.util import find_spec
from itertools import islice
from typing import NamedTuple

import sympy
from sympy.polys.rings import PolyElement, PolyRing

from ..elimination.engines import engine_named
from ..time_limit import within
from .branches import leading
from .intervals import Imprecise, Interval, with_enough_digits
from .points import Step, Terms, exact_coefficients, points, terms_of, value_at


@dataclass(frozen=True)
class ExactSolution:
    """A solution's `cost` and `values` as sympy numbers: rationals, square roots, or `CRootOf`s.

    `minimal_polynomials` has a `sympy.Poly` with whole coefficients for "cost" and for each value's name.
    """

    cost: sympy.Expr
    values: Mapping[str, sympy.Expr]
    minimal_polynomials: Mapping[str, sympy.Poly]


class Origin(NamedTuple):
    """The solution is point number `place` of these steps. `names` are the variables to report, by number.

    The last step is the cost's. `numbers` are those that decided how many digits the work needed.
    """

    steps: Sequence[Step]
    place: int
    names: Mapping[int, str]
    numbers: Sequence[Fraction | int]


def exact_solution(origin: Origin, time_limit: float | None) -> ExactSolution:
    remedy = "shorter fractions among the given values make it faster, and so does the algebra extra"
    found = within(time_limit, "finding the minimal polynomials", _roots, origin, remedy=remedy)
    polynomials = {name: sympy.Poly(p, sympy.Symbol(name)) for name, (p, _) in found.items()}
    *values, cost = (sympy.rootof(polynomials[name], place) for name, (_, place) in found.items())
    return ExactSolution(cost, dict(zip(found, values, strict=False)), polynomials)


def _roots(origin: Origin) -> dict[str, tuple[list[int], int]]:
    """Each name's minimal polynomial, and the place of its value among the real roots."""
    tower = _Tower(origin)
    return with_enough_digits(lambda: dict(tower.roots()), origin.numbers)


class _Tower:
    def __init__(self, origin: Origin) -> None:
        self._origin, self._engine = origin, engine_named("flint" if find_spec("flint") else "sympy")
        self._ring = PolyRing(sympy.symbols(f"x:{max(origin.names) + 2}"), sympy.ZZ)
        # These are kept for when the work starts again with more digits.
        self._resultant, self._factors = cache(self._engine.resultant), cache(self._engine.factors)

    def roots(self) -> Iterator[tuple[str, tuple[list[int], int]]]:
        self._point = next(islice(points(self._origin.steps, {}), self._origin.place, None))
        pivots: dict[PolyElement, PolyElement] = {}
        minimal: dict[PolyElement, PolyElement] = {}
        for step in self._origin.steps:
            x = self._ring.gens[step.unknown]
            own = [self._trimmed(self._read(p), x) for p in step.equations]
            pivot = min((p for p in own if p.degree(x) > 0), key=lambda p: (p.degree(x), len(p)))
            found = self._through(pivots, pivot, x) or self._through_conjugates(minimal, pivot, x)
            minimal[x] = next(f for f in self._engine.irreducible_factors(found) if self._is_zero(f))
            pivots[x] = minimal[x] if minimal[x].degree(x) <= pivot.degree(x) else pivot
        for n, name in self._origin.names.items():
            p = terms_of(minimal[self._ring.gens[n]])
            roots = [point[n] for point in points([Step(n, [p], [], False)], {})]
            places = [place for place, root in enumerate(roots) if not root - self._point[n]]
            if len(places) != 1:
                raise Imprecise
            yield name, ([int(c) for c in exact_coefficients(p)], places[0])

    def _through(
        self, pivots: Mapping[PolyElement, PolyElement], p: PolyElement, x: PolyElement
    ) -> PolyElement | None:
        """A polynomial in x alone. None if another root of some pivot makes p zero whatever x is."""
        for y, pivot in reversed([*pivots.items()]):
            if p.degree(y):
                resultant = self._resultant(p, pivot, y)
                factors = (self._trimmed(f, x) for f in self._factors(resultant)) if resultant else ()
                if not (p := next((f for f in factors if f.degree(x) > 0 and self._is_zero(f)), None)):
                    return None
        return p

    def _through_conjugates(
        self, minimal: Mapping[PolyElement, PolyElement], p: PolyElement, x: PolyElement
    ) -> PolyElement:
        """The product of p + ε over all conjugates. Its lowest term in ε leaves out those that are zero."""
        epsilon = self._ring.gens[-1]
        p += epsilon
        for y, polynomial in minimal.items():
            if p.degree(y):
                p = self._resultant(p, polynomial, y)
        return p.coeff_wrt(epsilon, p.tail_degree(epsilon))

    def _trimmed(self, p: PolyElement, x: PolyElement) -> PolyElement:
        """Without its highest powers of x, as far as their coefficients are zero at the solution."""
        while p and self._is_zero(head := leading(p, x)):
            p -= head * x ** p.degree(x)
        return p

    def _is_zero(self, p: PolyElement) -> bool:
        largest = Interval.of(max(abs(int(c)) for c in p.values()))
        return not value_at(terms_of(p), self._point) / largest

    def _read(self, p: Terms) -> PolyElement:
        rationals = self._ring.clone(domain=sympy.QQ)
        terms = {
            tuple(dict(factors).get(n, 0) for n in range(rationals.ngens)): sympy.QQ(
                c.numerator, c.denominator
            )
            for c, factors in p
        }
        return rationals.from_dict(terms).clear_denoms()[1].set_ring(self._ring)
