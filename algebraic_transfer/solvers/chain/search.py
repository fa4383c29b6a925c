"""The cheapest transfer of at most so many burns between any two ends, found one more burn at a time."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.assembly import transfer_within
from ...core.asymptote import Asymptote
from ...core.ends import AnyEnd
from ...core.limits import FARTHEST, no_arc_within, reach_beyond
from ...core.orbit import Orbit
from ...core.orbit_set import OrbitSet, common_member
from ...core.shapes import Shapes
from ...core.transfer import Transfer
from ...errors import NoTransferError
from ...jit import run_many
from ...numeric.chain import tuning
from ...numeric.chain.any_ends import chain_search
from ...numeric.scalar import Array
from .description import described
from .members import end_of, hyperbola_of, member_of, radii_of
from .reversal import reversed_asymptote, reversed_burns, reversed_orbit, reversed_set
from .seeds import as_seed, primer_seeds, speculative_seeds

Solver = Callable[[Orbit, Orbit, float, float], Transfer]


def cheapest_chain(
    initial: AnyEnd,
    final: AnyEnd,
    low: float,
    high: float,
    burns: int,
    solvers: Sequence[Solver],
    effort: int = 1,
) -> Transfer:
    """For ends and limits that have been checked.

    `solvers` are those for two burns, and then for three, between given orbits. `effort` multiplies the
    number of random seeds, so that a longer search can be a test of the usual one.
    """
    if not isinstance(initial, Asymptote):
        return described(_cheapest(initial, final, burns, low, high, solvers, effort), initial, final)
    assert not isinstance(final, Asymptote)
    start = reversed_orbit(final) if isinstance(final, Orbit) else reversed_set(final)
    escape = _cheapest(start, reversed_asymptote(initial), burns, low, high, solvers, effort)
    last = final if isinstance(final, Orbit) else reversed_orbit(escape.initial)
    capture = transfer_within(reversed_orbit(escape.final), last, reversed_burns(escape), low, high)
    return described(replace(capture, notes=escape.notes), initial, final)


def _cheapest(
    initial: Orbit | OrbitSet,
    final: AnyEnd,
    burns: int,
    low: float,
    high: float,
    solvers: Sequence[Solver],
    effort: int,
) -> Transfer:
    search = _Search(initial, final, low, high)
    if not isinstance(final, Asymptote) and (member := common_member(initial, final, search.shapes)):
        return Transfer(member, member, ())
    given = isinstance(initial, Orbit) and isinstance(final, Orbit)
    for count in range(1 + len(solvers) if given else 2, burns + 1):
        if not given or count > 1 + len(solvers):
            search.add_burn(count, effort)
        if count - 2 < len(solvers) and not isinstance(final, Asymptote):
            search.solve_members(solvers[count - 2])
        search.drop_small_burns()
    if search.best is None:
        raise NoTransferError(no_arc_within(low, high))
    return search.noted(search.best)


class _Search:
    """The best transfer so far, and the elements of its ends, which descents try to beat."""

    def __init__(self, initial: Orbit | OrbitSet, final: AnyEnd, low: float, high: float) -> None:
        self.best: Transfer | None = None
        self._initial, self._final, self._limits = initial, final, (low, high)
        radii = radii_of(initial, final, low, high)
        self._length, self._speed = radii[0], math.sqrt(initial.body.mu / radii[0])
        self._reach = reach_beyond(*radii, low, high) if high < math.inf else FARTHEST * radii[1]
        self._ends = (
            end_of(initial, final, radii, low, self._reach),
            end_of(final, initial, radii, low, self._reach),
        )
        self._elements = np.array([end.typical for end in self._ends])
        self.shapes = Shapes()

    def add_burn(self, burns: int, effort: int) -> None:
        """Try so many burns: the best transfer with one more, and then random seeds."""
        if self.best and len(self.best.burns) == burns - 1:
            if burns > 3 and all(orbit.e < 1 for orbit in self.best.orbits) and not self.best.notes:
                known = self.best
                self._descend(primer_seeds(known, burns), to_convergence=True)
            self._descend(speculative_seeds(self.best, burns, *self._limits))
        self._descend(np.empty((0, 2 * burns - 1, 3)), effort * tuning.DRAWS[min(burns, 4) - 2])

    def solve_members(self, solver: Solver) -> None:
        """The solver between given orbits may find another valley, in which other members are best."""
        assert not isinstance(self._final, Asymptote)
        first, last = (
            member_of(end, own.blend, elements, self._length)
            for end, own, elements in zip(
                (self._initial, self._final), self._ends, self._elements, strict=True
            )
        )
        with suppress(NoTransferError):
            found = solver(first, last, *self._limits)
            if found.delta_v / self._speed < self._to_beat(len(found.burns)):
                self.best = found
                if (
                    found.burns
                    and math.isfinite(found.time_of_flight)
                    and (first, last) != (self._initial, self._final)
                ):
                    self._descend(as_seed(found.burns, self._initial.body), to_convergence=True)

    def drop_small_burns(self) -> None:
        """A burn that is not needed dwindles only slowly in a descent."""
        while (known := self.best) and len(known.burns) > 1 and math.isfinite(known.time_of_flight):
            smallest = min(known.burns, key=lambda burn: burn.delta_v)
            if smallest.delta_v < tuning.SMALL_BURN * known.delta_v:
                rest = [burn for burn in known.burns if burn is not smallest]
                self._descend(as_seed(rest, known.body), to_convergence=True)
            if self.best is known:
                break

    def noted(self, transfer: Transfer) -> Transfer:
        return transfer

    def _to_beat(self, burns: int) -> float:
        """Fewer burns win a tie."""
        if self.best is None:
            return math.inf
        cost = self.best.delta_v / self._speed
        margin = tuning.WORTHWHILE * cost + tuning.SPEED_NOISE
        return cost + margin if burns < len(self.best.burns) else cost - margin

    def _descend(self, seeds: Array, draws: int = 0, to_convergence: bool = False) -> None:
        """The seeds are in the caller's units, with mu = 1."""
        seeds[:, 1::2] *= math.sqrt(self._length)
        burns = np.empty(((seeds.shape[1] + 1) // 2, 3, 3))
        to_beat, limits = (
            self._to_beat(len(burns)),
            (self._limits[0] / self._length, self._reach / self._length),
        )
        arguments = *self._ends, *limits, seeds, draws, to_convergence, to_beat, self._elements, burns
        if run_many(len(seeds) + draws, chain_search, *arguments) < to_beat:
            sizes = np.linalg.norm(burns[:, 2] - burns[:, 1], axis=1)
            burns *= np.array([[self._length], [self._length**-0.5], [self._length**-0.5]])
            first = member_of(self._initial, self._ends[0].blend, self._elements[0], self._length)
            if isinstance(self._final, Asymptote):
                last = hyperbola_of(self._final, burns[-1])
            else:
                last = member_of(self._final, self._ends[1].blend, self._elements[1], self._length)
            made = burns[sizes > tuning.VANISHED * sizes.sum() + tuning.SPEED_NOISE]
            self.best = transfer_within(first, last, made, *self._limits)
