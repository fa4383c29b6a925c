"""A problem in the form in which the solvers take it."""

from collections.abc import Sequence
from typing import NamedTuple

import sympy

from ..algebraic_numbers import Extension
from ..formulation.layout import Layout

Polynomials = Sequence[sympy.Expr]


class Statement(NamedTuple):
    """Minimise `cost` where each of `constraints` is zero, and none of `nonzero` is.

    The inequalities are in three groups. `edges` may be met exactly. `ellipses` may not, since a parabola is
    no transfer. `bounds` choose among the roots of an algebraic number's polynomial. Without a cost, every
    real solution is wanted.
    """

    cost: sympy.Expr | None
    constraints: Polynomials
    unknowns: Sequence[sympy.Symbol]
    parameters: Sequence[sympy.Symbol]
    nonzero: Polynomials = ()
    edges: Polynomials = ()
    ellipses: Polynomials = ()
    bounds: Polynomials = ()
    layout: Layout | None = None

    @property
    def objective(self) -> sympy.Expr:
        return sympy.Integer(0) if self.cost is None else self.cost

    def notes(self) -> dict[str, Polynomials]:
        """Each applies where all of its polynomials are zero."""
        sizes = self.layout.sizes if self.layout else ()
        notes: dict[str, Polynomials] = dict(self.layout.degeneracies()) if self.layout else {}
        return notes | {f"On the edge of {p} >= 0.": [p] for p in self.edges if p not in sizes}

    def rational(self) -> "Statement":
        """With rational coefficients. If they were not, it has one more unknown, which comes last."""
        groups = self.constraints, self.nonzero, self.edges, self.ellipses
        layout = self.layout.polynomials() if self.layout else []
        every = [self.objective, *layout, *(p for group in groups for p in group)]
        field = Extension(every, (*self.unknowns, *self.parameters))
        if not field.symbols:
            return self
        constraints, nonzero, edges, ellipses = map(field.rational, groups)
        return Statement(
            None if self.cost is None else field.rational([self.cost])[0],
            (*filter(None, constraints), *field.equations),
            (*self.unknowns, *field.symbols),
            self.parameters,
            nonzero,
            edges,
            ellipses,
            field.bounds,
            self.layout and self.layout.mapped(lambda p: field.rational([p])[0]),
        )
