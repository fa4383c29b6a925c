"""Cut the real solutions of a polynomial system into charts, each of which is solved one unknown at a time.

The system is split on its factors, and on whether a leading coefficient is zero. No case is left out, so the
charts cover every real solution. They may hold other points too, which substitution then rejects.
"""

import math
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations

from sympy.polys.rings import PolyElement

from ..elimination.determinants import dense
from ..elimination.engines import Engine, variables_of
from .branches import Branch, Level, Polynomials, leading
from .points import Step, is_finite, terms_of

# A polynomial of higher degree ends a chain, where its roots are isolated in any case.
_SHORT = 40


class Atlas:
    """Makes charts. `spare` variables become new unknowns, and those in `positive` are known to be so.

    A factor in the `parameters` alone is taken not to be zero, and is noted in `assumed`.
    """

    def __init__(self, engine: Engine, parameters: Polynomials, spare: Polynomials) -> None:
        self.engine, self._parameters, self._spare = engine, parameters, spare
        self._resultant = cache(engine.resultant)
        self._factored: dict[PolyElement, list[PolyElement]] = {}
        self._irreducible: dict[PolyElement, None] = {}
        self.positive: Polynomials = ()
        self.assumed: dict[PolyElement, None] = {}

    def charts(self, whole: Branch) -> Iterator[Branch]:
        for branch in self._split(whole):
            if not branch.equations:
                yield branch
            elif (finite := self._by_substitution(branch)) is not None:
                yield from finite
            elif parts := self._by_half_angle(branch):
                for part in parts:
                    yield from self.charts(part)
            else:
                yield from self._by_pivot(branch)

    def steps(self, levels: Iterable[Level]) -> list[Step]:
        """As plain data, for substitution."""
        return [
            Step(x.ring.index(x), [*map(terms_of, equations)], [*map(terms_of, nonzero)], x in self.positive)
            for x, equations, nonzero in levels
        ]

    def factors(self, p: PolyElement) -> list[PolyElement]:
        """The factors that hold an unknown and may be zero at a real point."""
        if p not in self._factored:
            found = [p] if p in self._irreducible else self.engine.factors(p, self._irreducible)
            self._irreducible |= dict.fromkeys(found)
            self._factored[p] = [f for f in found if not _has_no_real_root(f)]
        constant = [f for f in self._factored[p] if all(x in self._parameters for x in variables_of(f))]
        self.assumed |= dict.fromkeys(constant)
        return [f for f in self._factored[p] if f not in constant and not self._is_positive(f)]

    def _is_positive(self, p: PolyElement) -> bool:
        """Whether no term can be negative, and one cannot be zero."""
        signed = [n for n, x in enumerate(p.ring.gens) if x not in self.positive]
        never_negative = all(c > 0 and all(powers[n] % 2 == 0 for n in signed) for powers, c in p.items())
        return never_negative and any(not any(powers[n] for n in signed) for powers in p)

    def _split(self, branch: Branch) -> Iterator[Branch]:
        """Branches whose equations are irreducible."""
        if not all(branch.nonzero):
            return
        nonzero = tuple(dict.fromkeys(f for p in branch.nonzero for f in self.factors(p)))
        factored = []
        for p in sorted(filter(None, branch.equations), key=len):
            factored.append([f for f in self.factors(p) if f not in nonzero])
            if not factored[-1]:
                return
        simple = sorted(dict.fromkeys(fs[0] for fs in factored if len(fs) == 1), key=len)
        compound = [fs for fs in factored if not any(f in simple for f in fs)]
        products = [math.prod(fs) for fs in compound]
        self._factored |= zip(products, compound, strict=True)
        branch = branch._replace(equations=(*simple, *products), nonzero=nonzero)
        safe = [
            (len(leading(p, x)), len(p), n, k)
            for n, p in enumerate(simple)
            for k, x in enumerate(branch.unknowns)
            if p.degree(x) == 1 and self._is_nonzero(leading(p, x), branch)
        ]
        if safe:
            *_, n, k = min(safe)
            yield from self._split(self._solved(branch, simple[n], branch.unknowns[k]))
        elif compound:
            for n, factor in enumerate(compound[0]):
                yield from self._split(branch.where(factor).unless(*compound[0][:n]))
        else:
            yield branch

    def _is_nonzero(self, p: PolyElement, branch: Branch) -> bool:
        return all(f in branch.nonzero for f in self.factors(p))

    def _solved(self, branch: Branch, line: PolyElement, x: PolyElement) -> Branch:
        equations, nonzero = (
            [self._resultant(line, p, x) if p.degree(x) else p for p in group]
            for group in ([p for p in branch.equations if p != line], branch.nonzero)
        )
        return branch.above(Level(x, (line,)), equations, nonzero)

    def _by_pivot(self, branch: Branch) -> Iterator[Branch]:
        """Eliminate the unknown that has the lowest degree in some equation."""

        def resolution(choice: tuple[PolyElement, PolyElement]) -> tuple[int, ...]:
            p, x = choice
            return p.degree(x), sum(q.degree(x) > 0 for q in branch.equations), len(leading(p, x)), len(p)

        pivot, x = min(
            ((p, x) for p in branch.equations for x in branch.unknowns if p.degree(x)), key=resolution
        )
        head, rest = leading(pivot, x), [p for p in branch.equations if p != pivot]
        hard = pivot.degree(x) > 2 and len(branch.equations) >= len(branch.unknowns)
        if hard and (finite := self._by_engine(branch)):
            yield finite
        elif not self._is_nonzero(head, branch):
            yield from self.charts(branch.unless(head))
            lower = pivot - head * x ** pivot.degree(x)
            yield from self.charts(branch._replace(equations=(head, lower, *rest)))
        elif not any(p.degree(x) for p in rest):
            yield from self.charts(self._projected(branch, pivot, x))
        elif not hard:
            yield from self._by_remainders(branch, pivot, x)
        else:
            # Resultants are quick, but let each equation take its own root of the pivot. That may leave a
            # family that solves nothing, so a family is done again by remainders.
            for chart in self.charts(self._projected(branch, pivot, x)):
                if not chart.unknowns:
                    yield chart
                    continue
                found = (p for level in chart.levels[len(branch.levels) + 1 :] for p in level.equations)
                known = [
                    p for p in found if not any(p.degree(t) for t in self._spare if t not in branch.unknowns)
                ]
                yield from self._by_remainders(branch.where(*known), pivot, x)

    def _by_remainders(self, branch: Branch, pivot: PolyElement, x: PolyElement) -> Iterator[Branch]:
        """A step of Euclid's algorithm, which changes no solution."""
        rest = (self.engine.remainder(p, pivot, x) for p in branch.equations)
        return self.charts(branch._replace(equations=(pivot, *rest)))

    def _projected(self, branch: Branch, pivot: PolyElement, x: PolyElement) -> Branch:
        """x eliminated by resultants, which is exact if no other equation holds it."""
        level = branch.level(x, [x])
        rest = [self._resultant(pivot, p, x) if p.degree(x) else p for p in branch.equations if p != pivot]
        nonzero = [p for p in branch.nonzero if not p.degree(x)]
        if x in (*self.positive, *branch.nonzero) and pivot.degree(x) == 2 and not pivot.coeff_wrt(x, 1):
            nonzero.append(pivot.coeff_wrt(x, 0))  # the square of x
        return branch.above(level, rest, nonzero)

    def _by_substitution(self, branch: Branch) -> list[Branch] | None:
        """Finite charts, if one unknown has finitely many values and the others follow from it in turn."""
        firsts = self._first_levels(branch)
        if not firsts:
            return None if firsts is None else []
        later, left = [], [x for x in branch.unknowns if x != firsts[0].unknown]
        while left:
            later.append(max((branch.level(x, left) for x in left), key=lambda level: len(level.equations)))
            left.remove(later[-1].unknown)
        # An irreducible polynomial in two unknowns cannot vanish all along a line of their plane.
        sure = all(
            any(n == 0 or self._is_nonzero(leading(p, x), branch) for p in equations)
            for n, (x, equations, _) in enumerate(later)
        )
        chains = [(first, *later) for first in firsts]
        if sure or (not self._parameters and all(is_finite(self.steps(chain)) for chain in chains)):
            return [branch.finished(reversed(chain)) for chain in chains]
        return None

    def _first_levels(self, branch: Branch) -> list[Level] | None:
        """An unknown's own equations, or each factor of the resultant of two curves, which cross finitely."""
        for x in branch.unknowns:
            if (level := branch.level(x, branch.unknowns)).equations:
                return [level]
        held = {p: [x for x in branch.unknowns if p.degree(x)] for p in branch.equations}
        crossings = [
            (f, g, x, y)
            for f, g in combinations(branch.equations, 2)
            if len(held[f]) == 2 and held[f] == held[g]
            for x, y in permutations(held[f])
        ]
        if not crossings:
            return None

        def resolution(crossing: Polynomials) -> tuple[int, int]:
            f, g, x, y = crossing
            return f.degree(x) * g.degree(y) + g.degree(x) * f.degree(y), f.degree(x) + g.degree(x)

        f, g, x, y = min(crossings, key=resolution)
        level = branch.level(y, branch.unknowns)
        factors = self.factors(self._resultant(f, g, x))
        return [level._replace(equations=(p,)) for p in factors if p not in level.nonzero]

    def _fresh(self, branch: Branch) -> PolyElement:
        taken = [*branch.unknowns, *(level.unknown for level in branch.levels)]
        return next(t for t in self._spare if t not in taken)

    def _by_half_angle(self, branch: Branch) -> list[Branch]:
        """A conic with a rational point (a, 0) is traced by the slope t of a line through that point.

        For the unit circle and (-1, 0), t is the tangent of the half angle. The line x = a is a case apart.
        """
        for conic in branch.equations:
            pair = variables_of(conic)
            if len(pair) != 2 or max(map(sum, conic)) != 2 or any(x not in branch.unknowns for x in pair):
                continue
            for x, y in (pair, pair[::-1]):
                if (a := _rational_root(conic.coeff_wrt(y, 0), x)) is not None and conic.degree(y) == 2:
                    t, run = self._fresh(branch), a.denominator * x - a.numerator
                    traced = branch._replace(unknowns=(*branch.unknowns, t)).unless(run)
                    return [self._solved(traced, a.denominator * y - t * run, y), branch.where(run)]
        return []

    def _by_engine(self, branch: Branch) -> Branch | None:
        """A finite chart in a new unknown, of which each of the others is a rational function."""
        if self._parameters:
            return None
        found = self.engine.parametrise(branch.equations, branch.nonzero, branch.unknowns)
        if found is None:
            return None
        t = self._fresh(branch)

        def in_t(coefficients: list[int]) -> PolyElement:
            return sum((c * t**n for n, c in enumerate(coefficients)), t.ring.zero)

        ratios = zip(branch.unknowns, found.numerators, found.denominators, strict=False)
        levels = [Level(x, (in_t(bottom) * x + in_t(top),)) for x, top, bottom in ratios]
        return branch.finished([*levels, Level(t, (in_t(found.eliminant),))])


def _has_no_real_root(p: PolyElement) -> bool:
    """Decided for a short polynomial in one variable. For any other it is False."""
    short = len(variables_of(p)) == 1 and max(p.degrees()) <= _SHORT
    return short and not dense(p).intervals(sqf=True, fast=True)


def _rational_root(quadratic: PolyElement, x: PolyElement) -> Fraction | None:
    c, b, a = (int(quadratic.coeff_wrt(x, n).LC) for n in range(3))
    root = math.isqrt(max(b * b - 4 * a * c, 0))
    return Fraction(-b - root, 2 * a) if a and root**2 == b * b - 4 * a * c else None
