"""Which of a problem's symbols are its orbits and burns, so that a solution can be flown."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import sympy

from ...core.assembly import assemble
from ...core.body import Body
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from .vectors import inverse_radius, squared_impulse, squared_length, velocity

Vectors = tuple[sympy.Matrix, ...]
EndOrbits = tuple[Orbit | None, Orbit | None]

# A burn this small, relative to the speed, comes from rounding the orbits to floats.
_ROUNDING = 1e-13


class Layout(NamedTuple):
    """Each orbit's l and s, each burn's direction, and its size if the cost is fuel."""

    l: Vectors
    s: Vectors
    directions: Vectors
    sizes: tuple[sympy.Expr, ...]

    def fix(self, change: Mapping[sympy.Symbol, sympy.Expr]) -> "Layout":
        return self.mapped(lambda p: sympy.sympify(p.xreplace(change)))

    def mapped(self, function: Callable[[sympy.Expr], sympy.Expr]) -> "Layout":
        l, s, directions = (tuple(vector.applyfunc(function) for vector in group) for group in self[:3])
        return Layout(l, s, directions, tuple(map(function, self.sizes)))

    def polynomials(self) -> list[sympy.Expr]:
        """Every component and size."""
        return [*(p for group in self[:3] for vector in group for p in vector), *self.sizes]

    def constraints(self) -> list[sympy.Expr]:
        """What is zero for any transfer. The numbers are those of Avendaño et al., section 3."""
        l, s, r, sizes = self
        found = [l[i].dot(s[i]) for i in range(len(l))]  # Eq. 10
        for i in range(len(r)):
            found += [l[i].dot(r[i]), l[i + 1].dot(r[i]), squared_length(r[i]) - 1]  # Eq. 13 to 15
            found += [inverse_radius(l[i + 1], s[i + 1], r[i]) - inverse_radius(l[i], s[i], r[i])]  # Eq. 16
        return found + [size**2 - square for size, square in zip(sizes, self.squares(), strict=False)]

    def squares(self) -> list[sympy.Expr]:
        """Of each burn's size."""
        l, s, r, _ = self
        return [squared_impulse(l[i + 1] - l[i], s[i + 1] - s[i], r[i]) for i in range(len(r))]

    def impulses(self) -> list[sympy.Matrix]:
        """Each burn's change of velocity."""
        l, s, r, _ = self
        return [velocity(l[i + 1] - l[i], s[i + 1] - s[i], r[i]) for i in range(len(r))]

    def ellipses(self) -> list[sympy.Expr]:
        """For each orbit, what is positive if it is an ellipse: Eq. 11 and 12."""
        return [squared_length(l) - squared_length(s) for l, s in zip(self.l, self.s, strict=True)]

    def inverse_radii(self) -> list[sympy.Expr]:
        """Of each burn, on the orbits before and after it. On an ellipse they are never zero."""
        return [
            inverse_radius(self.l[orbit], self.s[orbit], direction)
            for burn, direction in enumerate(self.directions)
            for orbit in (burn, burn + 1)
        ]

    def changes(self, burn: int) -> list[sympy.Expr]:
        """What a burn adds to l and s. All are zero if, and only if, there is no burn."""
        return [*(self.l[burn + 1] - self.l[burn]), *(self.s[burn + 1] - self.s[burn])]

    def without_burns(self, zeros: Sequence[sympy.Expr]) -> list[sympy.Expr]:
        """What is zero because a burn's size is. The constraints say it only by a sum of squares."""
        return [p for burn, size in enumerate(self.sizes) if size in (0, *zeros) for p in self.changes(burn)]

    def degeneracies(self) -> Iterator[tuple[str, list[sympy.Expr]]]:
        """A note for each way to need fewer burns, with the polynomials that are all zero there."""
        for burn, direction in enumerate(self.directions):
            yield f"Burn {burn} changes nothing.", self.changes(burn)
            if burn:
                yield (
                    f"Burns {burn - 1} and {burn} are at one point.",
                    [*(direction - self.directions[burn - 1])],
                )

    def transfer(
        self, values: Mapping[str, float], body: Body, notes: Sequence[str], ends: EndOrbits = (None, None)
    ) -> Transfer:
        """The transfer at these values of the symbols, without the burns that change nothing.

        `ends` are the end orbits, where they are known.
        """
        symbols = set().union(*(p.free_symbols for p in self.polynomials()))
        l, s, directions, _ = self.fix({x: sympy.Float(values[str(x)]) for x in symbols})
        states = []
        for burn, direction in enumerate(directions):
            position = direction / inverse_radius(l[burn], s[burn], direction)
            old, new = (math.sqrt(body.mu) * velocity(l[n], s[n], direction) for n in (burn, burn + 1))
            r, before, after = (np.array(part, dtype=float).ravel() for part in (position, old, new))
            if math.dist(before, after) > _ROUNDING * math.hypot(*before):
                states.append((r, before, after))
        initial, final = (ends[n] or Orbit.from_vectors([*l[n]], [*s[n]], body=body) for n in (0, -1))
        return assemble(initial, final, states, notes=notes)
