"""Finitely many points, among which is every critical point of a cost or a member of its family.

The constraints are cut into smooth charts. A critical point is critical within its own chart, so there the
cost's derivatives join the equations, and the result is cut up in turn. If a whole chart is critical, the
distance to a fixed point takes the cost's place, since that is least somewhere on every piece of the family.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import sympy
from sympy.polys.rings import PolyElement, PolyRing

from ..arguments import fresh_symbols
from ..elimination.determinants import gradient_minors, maximal_minors
from ..elimination.engines import Engine, substituted, whole_multiple
from .branches import Branch, Level, Polynomials, leading
from .charts import Atlas
from .points import Step, Terms, terms_of


class Case(NamedTuple):
    """One choice of the inequalities that are met exactly. Those are among the `constraints`.

    `implied` is zero at each real point of the constraints, and is given only where they are all singular.
    """

    constraints: Sequence[sympy.Expr]
    implied: Sequence[sympy.Expr]
    nonzero: Sequence[sympy.Expr]
    positive: Sequence[sympy.Symbol]


class Chain(NamedTuple):
    """Steps that give finitely many points. `in_family` says that they stand for a continuum."""

    steps: list[Step]
    in_family: bool


class Plan(NamedTuple):
    """Chains for every value of the parameters at which none of `assumed` is zero."""

    chains: list[Chain]
    assumed: list[Terms]


class _Ratio(NamedTuple):
    top: PolyElement
    bottom: PolyElement


def plan(
    cost: sympy.Expr,
    cases: Sequence[Case],
    unknowns: Sequence[sympy.Symbol],
    parameters: Sequence[sympy.Symbol],
    engine: Engine,
) -> Plan:
    """Variables are numbered through the unknowns, the parameters, and then those that were added."""
    given = (*unknowns, *parameters)
    ring = PolyRing((*given, *fresh_symbols("t", len(unknowns) + 1, given)), sympy.ZZ)

    def read(group: Sequence[sympy.Expr]) -> Polynomials:
        return tuple(whole_multiple(p, ring) for p in group)

    atlas, chains = Atlas(engine, read(parameters), ring.gens[len(given) :]), list[Chain]()
    for case in cases:
        constraints, implied, nonzero, atlas.positive = map(read, case)
        search = _Search(atlas, read(unknowns), () if implied else (*constraints, *read([cost])))
        whole = Branch(read(unknowns), (*constraints, *implied), nonzero)
        chains += search.chains(whole, _Ratio(whole_multiple(cost, ring), ring.one), 0)
    return Plan(chains, [*map(terms_of, atlas.assumed)])


class _Search:
    """For the points at which the gradients of `functions` are dependent."""

    def __init__(self, atlas: Atlas, unknowns: Polynomials, functions: Polynomials) -> None:
        self._atlas, self._unknowns, self._functions = atlas, unknowns, functions

    def chains(self, branch: Branch, cost: _Ratio, distances: int) -> Iterator[Chain]:
        """`distances` counts the times that a distance has replaced the cost."""
        for chart in self._atlas.charts(branch):
            if chart.unknowns:
                yield from self._in_family(chart, cost, distances)
            else:
                yield Chain(self._atlas.steps(reversed(chart.levels)), distances > 0)

    def _in_family(self, chart: Branch, cost: _Ratio, distances: int) -> Iterator[Chain]:
        count = next((n for n, level in enumerate(chart.levels) if not level.is_linear), len(chart.levels))
        solved, curved = chart.levels[:count], chart.levels[count:]
        family = Branch(
            (*(level.unknown for level in curved), *chart.unknowns),
            tuple(level.equations[0] for level in curved),
            (*chart.nonzero, *(p for x, (pivot,), nonzero in curved for p in (leading(pivot, x), *nonzero))),
            solved,
        )
        if not all(self._remainder(p, curved) for p in family.nonzero):
            return
        cost = _through(cost, solved)
        for x, (pivot,), _ in reversed(curved):  # where a pivot has a double root, the chart is not smooth
            yield from self.chains(family.where(pivot.diff(x)), cost, distances)
            family = family.unless(pivot.diff(x))
            if not self._remainder(pivot.diff(x), curved):
                return
        conditions = self._slopes(cost, curved, chart.unknowns)
        if not conditions and not distances:
            conditions = self._across(solved, curved)
        while not conditions:
            distances += 1
            cost = _distance(family.unknowns, distances)
            conditions = self._slopes(cost, curved, chart.unknowns)
        yield from self.chains(family.where(*conditions), cost, distances)

    def _slopes(self, cost: _Ratio, curved: Sequence[Level], free: Polynomials) -> list[PolyElement]:
        """The numerators of the cost's derivatives by the free unknowns, except those always zero."""
        # A remainder modulo a quadratic is the simpler form. Modulo a higher degree it swells.
        radicals, slopes = [level for level in curved if level.equations[0].degree(level.unknown) <= 2], []
        for along in free:
            columns = [*(level.unknown for level in curved), along]
            rows = [[level.equations[0].diff(x) for x in columns] for level in curved]
            rows.append([cost.top.diff(x) * cost.bottom - cost.top * cost.bottom.diff(x) for x in columns])
            slopes += [self._remainder(minor, radicals) for minor in maximal_minors(rows).values()]
        return [p for p in slopes if self._remainder(p, curved)]

    def _across(self, solved: Sequence[Level], curved: Sequence[Level]) -> list[PolyElement]:
        """A cost that is constant along a chart may vary across it. Then a minor of Eq. 20 says so."""
        for minor in self._minors:
            if remainder := self._remainder(minor, (*solved, *curved)):
                return [remainder]
        return []

    @cached_property
    def _minors(self) -> list[PolyElement]:
        return sorted(gradient_minors(self._functions, self._unknowns), key=len) if self._functions else []

    def _remainder(self, p: PolyElement, levels: Sequence[Level]) -> PolyElement:
        for x, (pivot,), _ in levels:
            p = self._atlas.engine.remainder(p, pivot, x)
        return p


def _through(cost: _Ratio, levels: Sequence[Level]) -> _Ratio:
    """The cost without the unknowns of these linear levels."""
    top, bottom = cost
    for x, (line,), _ in levels:
        if top.degree(x) > 0 or bottom.degree(x) > 0:
            excess, head = max(top.degree(x), 0) - bottom.degree(x), leading(line, x)
            top = substituted(top, x, line) * head ** max(-excess, 0)
            bottom = substituted(bottom, x, line) * head ** max(excess, 0)
            _, top, bottom = top.cofactors(bottom)
    return _Ratio(top, bottom)


def _distance(unknowns: Polynomials, choice: int) -> _Ratio:
    """The square of a distance to a point that no symmetry of a problem is likely to share."""
    offsets = (sympy.sieve[n + choice + 3] * x - (n + 3) for n, x in enumerate(unknowns))
    return _Ratio(sum(offset**2 for offset in offsets), unknowns[0].ring.one)
