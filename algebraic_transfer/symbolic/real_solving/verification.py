"""Put candidates back into a problem, keep those that are its critical points, and rank them."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import sympy
from sympy.polys.rings import PolyRing

from .critical import Chain
from .intervals import Interval, echelon, with_enough_digits
from .points import Point, Terms, points, terms_of, value_at

if TYPE_CHECKING:
    from ..formulation.problem import Problem

_FAMILY = "One of a family of critical points that all cost the same."
_SINGULAR = "The constraints' gradients are dependent here."


class Critical(NamedTuple):
    """A critical point. `isolated` is True only if that was tested and is sure."""

    cost: float
    values: tuple[float, ...]
    notes: tuple[str, ...]
    elliptic: bool
    isolated: bool


class Found(NamedTuple):
    """The solutions, cheapest first, and what the caller must be told."""

    solutions: list[Critical]
    warnings: list[str]


def closed_inequalities(problem: "Problem") -> list[sympy.Expr]:
    """Those that a solution may meet exactly. The ellipses' are not among them: a parabola is no transfer."""
    ellipses = {sympy.expand(p) for p in problem.layout.ellipses()} if problem.layout else set()
    return [p for p in problem.inequalities if p.has(*problem.unknowns) and sympy.expand(p) not in ellipses]


class Verifier:
    """A problem's functions, numbered through the constraints, the closed inequalities and then the cost."""

    def __init__(self, problem: "Problem") -> None:
        ring, layout = PolyRing((*problem.unknowns, *problem.parameters), sympy.QQ), problem.layout
        self._unknowns, self._constraints = ring.gens[: len(problem.unknowns)], len(problem.constraints)
        edges = closed_inequalities(problem)
        self._polynomials = [ring(p) for p in (*problem.constraints, *edges, problem.cost)]
        self._functions = [terms_of(p) for p in self._polynomials]
        self._gradients = [[terms_of(p.diff(x)) for x in self._unknowns] for p in self._polynomials]
        ellipses = (p for p in problem.inequalities if p.has(*problem.unknowns) and p not in edges)
        self._ellipses = [terms_of(ring(p)) for p in ellipses]
        # Each note applies where all of its polynomials are zero.
        notes = [*layout.degeneracies()] if layout else []
        notes += [(f"On the edge of {p} >= 0.", [p]) for p in edges if not (layout and p in layout.sizes)]
        self._notes = {note: [terms_of(ring(p)) for p in group] for note, group in notes}

    def verified(self, chains: Sequence[Chain], parameters: Mapping[int, Fraction]) -> Found:
        """Raises Undetermined if the chains do not hold for these parameters."""
        families = any(chain.in_family for chain in chains)
        found = [one for chain in chains for one in self._critical_points(chain, parameters, families)]
        found.sort(key=lambda one: (one.cost, _FAMILY not in one.notes, one.values))
        kept: dict[tuple[float, ...], Critical] = {}
        represented = set()  # the costs of the families that have a member among those kept
        for one in found:
            if one.elliptic and (one.isolated or one.cost not in represented):
                kept.setdefault(one.values, one)
                if _FAMILY in one.notes:
                    represented.add(one.cost)
        solutions = list(kept.values())
        return Found(solutions, list(_warnings(found, solutions)))

    def _critical_points(
        self, chain: Chain, parameters: Mapping[int, Fraction], families: bool
    ) -> list[Critical]:
        steps = [step.at(parameters) for step in chain.steps]

        def work() -> list[Critical]:
            known = {n: Interval.of(value) for n, value in parameters.items()}
            tested = (
                self._tested({**known, **point}, chain.in_family, families) for point in points(steps, {})
            )
            return [one for one in tested if one]

        return with_enough_digits(work, [*parameters.values(), *(c for p in self._functions for c, _ in p)])

    def _tested(self, point: Point, in_family: bool, test_isolation: bool) -> Critical | None:
        """None unless it is feasible, and the gradients of the cost and of what binds are dependent."""
        binding = []
        for n, p in enumerate(self._functions[:-1]):
            sign = value_at(p, point).sign()
            if sign < 0 or (sign > 0 and n < self._constraints):
                return None
            if sign == 0:
                binding.append(n)
        gradients = [[value_at(p, point) for p in self._gradients[n]] for n in (*binding, -1)]
        independent = [any(row) for row in echelon(gradients)]
        if all(independent):
            return None
        singular = not all(independent[:-1])
        isolated = test_isolation and not singular and self._is_isolated(point, binding, gradients)
        notes = [note for note, group in self._notes.items() if not any(value_at(p, point) for p in group)]
        if singular and not notes:
            notes.append(_SINGULAR)
        return Critical(
            float(value_at(self._functions[-1], point)),
            tuple(float(point[n]) for n in range(len(self._unknowns))),
            (_FAMILY, *notes) if in_family and not isolated else tuple(notes),
            all(value_at(p, point).sign() > 0 for p in self._ellipses),
            isolated,
        )

    @cached_property
    def _hessians(self) -> list[list[list[Terms]]]:
        unknowns = self._unknowns
        return [
            [[terms_of(p.diff(x).diff(y)) for x in unknowns] for y in unknowns] for p in self._polynomials
        ]

    def _is_isolated(self, point: Point, binding: list[int], gradients: list[list[Interval]]) -> bool:
        """Whether the bordered Hessian of the Lagrangian is regular, as it never is along a family."""
        size, count = len(self._unknowns), len(gradients)
        # Reduced beside an identity matrix, the cost's gradient leaves the multipliers there.
        beside = (
            [*row, *(Interval.of(int(k == n)) for k in range(count))] for n, row in enumerate(gradients)
        )
        weighted = list(
            zip(echelon(beside)[-1][size:], (self._hessians[n] for n in (*binding, -1)), strict=True)
        )
        rows = [[*row, *(Interval() for _ in binding)] for row in gradients[:-1]]
        for i in range(size):
            bends = (
                sum((w * value_at(h[i][j], point) for w, h in weighted if h[i][j]), Interval())
                for j in range(size)
            )
            rows.append([*bends, *(row[i] for row in gradients[:-1])])
        return all(any(row) for row in echelon(rows))


def _warnings(found: Sequence[Critical], solutions: Sequence[Critical]) -> Iterator[str]:
    if not found:
        yield "the problem has no real critical point that meets its inequalities, and so no least cost"
    elif not solutions or found[0].cost < solutions[0].cost:
        yield (
            f"the cheapest critical point, at a cost of {found[0].cost:.9g}, is on an open orbit and is left "
            "out: the cost on ellipses may keep falling towards a parabola"
        )
    costs = {one.cost for one in solutions}
    for cost in sorted({one.cost for one in found if _FAMILY in one.notes} - costs):
        yield f"a family of critical points of cost {cost:.9g} is left out: those tried are not ellipses"
