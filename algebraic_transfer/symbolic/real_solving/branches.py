"""A part of a system's solutions, on its way to being solved one unknown at a time."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sympy.polys.rings import PolyElement

Polynomials = tuple[PolyElement, ...]


class Level(NamedTuple):
    """`unknown` is a common root of `equations`, at which none of `nonzero` is zero."""

    unknown: PolyElement
    equations: Polynomials
    nonzero: Polynomials = ()

    @property
    def is_linear(self) -> bool:
        return len(self.equations) == 1 and self.equations[0].degree(self.unknown) == 1 and not self.nonzero


class Branch(NamedTuple):
    """`unknowns` make each of `equations` zero and none of `nonzero`. `levels`, last first, give the others.

    A chart is a branch with no equations left. If it has unknowns, they are free, and it is a family.
    """

    unknowns: Polynomials
    equations: Polynomials
    nonzero: Polynomials
    levels: tuple[Level, ...] = ()

    def where(self, *equations: PolyElement) -> "Branch":
        return self._replace(equations=(*equations, *self.equations))

    def unless(self, *nonzero: PolyElement) -> "Branch":
        return self._replace(nonzero=(*self.nonzero, *nonzero))

    def level(self, x: PolyElement, unsolved: Sequence[PolyElement]) -> Level:
        """Of the polynomials in which x is the only one of these unknowns."""
        equations, nonzero = (
            tuple(p for p in group if [y for y in unsolved if p.degree(y)] == [x])
            for group in (self.equations, self.nonzero)
        )
        return Level(x, equations, nonzero)

    def above(
        self, level: Level, equations: Sequence[PolyElement], nonzero: Sequence[PolyElement]
    ) -> "Branch":
        """What is left to solve when the level's unknown is gone."""
        unknowns = tuple(x for x in self.unknowns if x != level.unknown)
        return Branch(unknowns, tuple(equations), tuple(nonzero), (*self.levels, level))

    def finished(self, levels: Iterable[Level]) -> "Branch":
        return Branch((), (), (), (*self.levels, *levels))


def leading(p: PolyElement, x: PolyElement) -> PolyElement:
    return p.coeff_wrt(x, p.degree(x))
