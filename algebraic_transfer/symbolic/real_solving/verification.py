"""Put candidates back into a problem, keep those that are its critical points, and rank them."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

import sympy
from sympy.polys.rings import PolyRing

from .critical import Chain
from .exact import Origin
from .intervals import Interval, echelon, with_enough_digits
from .points import Point, Step, Terms, points, terms_of, value_at
from .statement import Statement

_FAMILY = "One of a family of critical points that all cost the same."
_OF_SOLUTIONS = "One of a family of solutions."
_SINGULAR = "The constraints' gradients are dependent here."


class Critical(NamedTuple):
    """A critical point. `isolated` is True only if that was tested and is sure."""

    cost: float
    values: tuple[float, ...]
    notes: tuple[str, ...]
    elliptic: bool = True
    isolated: bool = False
    origin: Origin | None = None


class Found(NamedTuple):
    """The solutions, cheapest first, and what the caller must be told."""

    solutions: list[Critical]
    warnings: list[str]
    complete: bool = True


class Verifier:
    """A problem's functions, numbered through the constraints, the edges and then the cost."""

    def __init__(self, problem: Statement) -> None:
        self._names, self._is_system = dict(enumerate(map(str, problem.unknowns))), problem.cost is None
        notes, problem = problem.notes(), problem.rational()
        self._ring = ring = PolyRing((*problem.unknowns, *problem.parameters), sympy.QQ)
        self._unknowns, self._constraints = ring.gens[: len(problem.unknowns)], len(problem.constraints)
        self._polynomials = [ring(p) for p in (*problem.constraints, *problem.edges, problem.objective)]
        self._functions = [terms_of(p) for p in self._polynomials]
        self._gradients = [[terms_of(p.diff(x)) for x in self._unknowns] for p in self._polynomials]
        self._ellipses, self._bounds, self._nonzero, *groups = (
            [terms_of(ring(p)) for p in group]
            for group in (problem.ellipses, problem.bounds, problem.nonzero, *problem.notes().values())
        )
        self._notes = dict(zip(notes, groups, strict=True))

    def numbered(self, parameters: Mapping[sympy.Symbol, Fraction]) -> dict[int, Fraction]:
        return {self._ring.symbols.index(x): value for x, value in parameters.items()}

    def verified(self, chains: Sequence[Chain], parameters: Mapping[int, Fraction]) -> Found:
        """Raises Undetermined if the chains do not hold for these parameters."""
        families = any(chain.in_family for chain in chains)
        found = [one for chain in chains for one in self._critical_points(chain, parameters, families)]
        found.sort(key=lambda one: (one.cost, _FAMILY not in one.notes, one.values))
        kept: dict[tuple[float, ...], Critical] = {}
        represented = set()  # the costs of the families that have a member among those kept
        for one in found:
            if one.elliptic and (one.isolated or self._is_system or one.cost not in represented):
                kept.setdefault(one.values, one)
                if _FAMILY in one.notes:
                    represented.add(one.cost)
        solutions = list(kept.values())
        return Found(solutions, [] if self._is_system else list(_warnings(found, solutions)))

    def _critical_points(
        self, chain: Chain, parameters: Mapping[int, Fraction], families: bool
    ) -> list[Critical]:
        steps = [step.at(parameters) for step in chain.steps]
        numbers = [*parameters.values(), *(c for p in self._functions for c, _ in p)]
        cost = max(self._ring.ngens, *(step.unknown + 1 for step in steps))  # the number of a new variable
        of_cost = Step(cost, [[*self._functions[-1], (-1, ((cost, 1),))]], [], False).at(parameters)
        origin = Origin([*steps, of_cost], 0, self._names | {cost: "cost"}, numbers)

        def work() -> Iterator[Critical]:
            known = {n: Interval.of(value) for n, value in parameters.items()}
            for place, point in enumerate(points(steps, {})):
                if one := self._tested({**known, **point}, chain.in_family, families):
                    yield one._replace(origin=origin._replace(place=place))

        return with_enough_digits(lambda: list(work()), numbers)

    def _tested(self, point: Point, in_family: bool, test_isolation: bool) -> Critical | None:
        """None unless it is feasible, and the gradients of the cost and of what binds are dependent."""
        if any(value_at(p, point).sign() < 0 for p in self._bounds):
            return None
        if not all(value_at(p, point) for p in self._nonzero):
            return None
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
        if singular and not notes and not self._is_system:
            notes.append(_SINGULAR)
        return Critical(
            float(value_at(self._functions[-1], point)),
            tuple(float(point[n]) for n in range(len(self._unknowns))),
            (_OF_SOLUTIONS if self._is_system else _FAMILY, *notes)
            if in_family and not isolated
            else tuple(notes),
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
