"""The cheapest transfer of at most so many burns between any two ends, found one more burn at a time."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.assembly import radius_range, transfer_within
from ...core.asymptote import Asymptote
from ...core.ends import AnyEnd
from ...core.limits import FARTHEST, ON_LIMIT, no_arc_within, reach_beyond
from ...core.orbit import Orbit
from ...core.orbit_set import OrbitSet, common_member
from ...core.transfer import Transfer
from ...errors import NoTransferError
from ...jit import run_many
from ...numeric.chain import tuning
from ...numeric.chain.any_ends import chain_search
from ...numeric.scalar import Array
from .description import described
from .far_out import Solver, by_way_of
from .members import end_of, hyperbola_of, is_intricate, member_of, radii_of
from .reversal import reversed_asymptote, reversed_burns, reversed_orbit, reversed_set
from .seeds import as_seed, primer_seeds, speculative_seeds, split_seeds, with_a_burn_fewer

# An intricate problem gets so many times the random seeds.
_INTRICATE_EFFORT = 4
# So many times as well, beyond three burns, if no transfer has just one fewer, so that none serves as a seed.
_UNGUIDED_EFFORT = 3
# Where a limit is missing, more seeds keep within this factor of the ends' radii, since far ones are lost.
_MODERATE = 30.0
# An arc within this fraction of the upper limit all the way round may be a circle along it.
_NEARLY_CIRCULAR = 1e-3
# As multiples of the cost of three burns: four by way of the limit settle the question below the first of
# these. Above the second, no other four were seen to pay.
_CLEARLY_CHEAPER, _PROMISING = 0.99, 1.25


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
        return described(_Search(initial, final, low, high, solvers, effort).run(burns), initial, final)
    assert not isinstance(final, Asymptote)
    start = reversed_orbit(final) if isinstance(final, Orbit) else reversed_set(final)
    escape = _Search(start, reversed_asymptote(initial), low, high, solvers, effort).run(burns)
    last = final if isinstance(final, Orbit) else reversed_orbit(escape.initial)
    capture = transfer_within(reversed_orbit(escape.final), last, reversed_burns(escape), low, high)
    return described(replace(capture, notes=escape.notes), initial, final)


def likely_four_burns(known: Transfer, low: float, high: float, two_burns: Solver) -> Transfer:
    """The best that a few descents make of the cheapest three burns, between the same orbits."""
    return _Search(known.initial, known.final, low, high, [two_burns], 1).try_a_fourth_burn(known)


class _Search:
    """The best transfer so far, and the elements of its ends, which descents try to beat."""

    def __init__(
        self,
        initial: Orbit | OrbitSet,
        final: AnyEnd,
        low: float,
        high: float,
        solvers: Sequence[Solver],
        effort: int,
    ) -> None:
        self._initial, self._final, self._low, self._high = initial, final, low, high
        self._solvers = solvers
        self._effort = effort * (_INTRICATE_EFFORT if is_intricate(initial, final, low, high) else 1)
        radii = radii_of(initial, final, low, high)
        self._length, self._speed = radii[0], math.sqrt(initial.body.mu / radii[0])
        self._reach = reach_beyond(*radii, low, high) if high < math.inf else FARTHEST * radii[1]
        self._moderate = low or radii[0] / _MODERATE, high if high < math.inf else radii[1] * _MODERATE
        self._ends = (
            end_of(initial, final, radii, low, self._reach),
            end_of(final, initial, radii, low, self._reach),
        )
        self._elements = np.array([end.typical for end in self._ends])
        self._best: Transfer | None = None

    def run(self, most: int) -> Transfer:
        initial, final = self._initial, self._final
        if not isinstance(final, Asymptote) and (
            member := common_member(initial, final, self._low or self._length, self._reach)
        ):
            return Transfer(member, member, ())
        given = isinstance(initial, Orbit) and isinstance(final, Orbit)
        if given:
            self._solve_between_members(3)
        for burns in range(4 if given else 2, most + 1):
            self._search(burns)
        if (best := self._best) is None:
            raise NoTransferError(no_arc_within(self._low, self._high))
        return (
            best
            if self._has_both_limits()
            else replace(best, notes=(*best.notes, *self._missing_limit_notes(best)))
        )

    def try_a_fourth_burn(self, known: Transfer) -> Transfer:
        self._best, far = known, self._far_out()
        if far and far.delta_v < known.delta_v * _CLEARLY_CHEAPER:
            return far
        if len(known.burns) == 3 and (far is None or far.delta_v < _PROMISING * known.delta_v):
            self._follow_primer(known)
            if far:
                self._descend_from(far)
        return self._best

    def _has_both_limits(self) -> bool:
        return self._moderate == (self._low, self._high)

    def _missing_limit_notes(self, best: Transfer) -> Iterator[str]:
        """With no limit, no flight may reach the least cost, and the search just stops on the way."""
        chosen = [x for x, end in ((best.initial, self._initial), (best.final, self._final)) if x is not end]
        lowest, highest = radius_range(best)
        lowest = min([lowest, *(orbit.periapsis for orbit in chosen)])
        highest = max([highest, *(orbit.apoapsis for orbit in chosen if orbit.e < 1)])
        if self._low == 0 and lowest <= self._moderate[0] * (1 + ON_LIMIT):
            yield f"It comes down to {lowest:.6g}, and lower may be cheaper still: give min_radius."
        if self._high == math.inf and self._moderate[1] * (1 - ON_LIMIT) <= highest < math.inf:
            yield f"It goes out to {highest:.6g}, and farther may be cheaper still: give max_radius."

    def _search(self, burns: int) -> None:
        fewer = self._best
        if fewer and not fewer.burns:
            return
        self._add_a_burn(burns)
        if burns == 4 and (far := self._far_out()):
            self._descend_from(far)
        is_escape, no_seeds = isinstance(self._final, Asymptote), np.empty((0, 2 * burns - 1, 3))
        draws = tuning.ESCAPE_DRAWS if is_escape and burns == 2 else tuning.DRAWS[min(burns, 4) - 2]
        if burns > 3 and not (fewer and len(fewer.burns) == burns - 1):
            draws *= _UNGUIDED_EFFORT
        draws *= self._effort
        if not self._has_both_limits():
            self._descend(no_seeds, draws, within=self._moderate)
            self._restart()
        self._descend(no_seeds, draws)
        if burns < 4:
            self._solve_between_members(burns)
        self._drop_needless_burns()
        if self._best is not fewer:
            if burns > 3:
                self._descend(no_seeds, self._effort * tuning.MORE_DRAWS)
            self._add_a_burn(burns)
            self._follow_the_limit()
            self._restart()
            self._drop_needless_burns()

    def _follow_the_limit(self) -> None:
        """An apoapsis has a kink at e = 0, where a descent stalls. So it holds such an arc circular."""
        if not (known := self._best) or math.isinf(known.time_of_flight):
            return
        for n, orbit in enumerate(known.orbits[2:-2], 1):
            if (
                self._best is known
                and orbit.periapsis > self._reach * (1 - _NEARLY_CIRCULAR)
                and orbit.e < _NEARLY_CIRCULAR
            ):
                self._descend(as_seed(known), to_convergence=True, circle=n)

    def _restart(self) -> None:
        for _ in range(tuning.RESTARTS):
            if known := self._best:
                self._descend_from(known)
            if known is self._best:
                break

    def _members(self) -> tuple[Orbit, Orbit] | None:
        if isinstance(self._final, Asymptote):
            return None
        return self._member(self._initial, 0), self._member(self._final, 1)

    def _member(self, end: Orbit | OrbitSet, n: int) -> Orbit:
        return member_of(end, self._ends[n].blend, self._elements[n], self._length)

    def _add_a_burn(self, burns: int) -> None:
        """To the best transfer, if it has one fewer than this."""
        if not (known := self._best) or len(known.burns) != burns - 1:
            return
        if burns > 3:
            self._follow_primer(known)
            if self._has_the_ends_of(known):
                self._descend(split_seeds(known), to_convergence=True)
        if self._has_the_ends_of(known):
            self._descend(speculative_seeds(known, burns, self._low, self._high))

    def _has_the_ends_of(self, known: Transfer) -> bool:
        """Once other members are best, a transfer between the old ones is no seed."""
        return self._best is not None and (self._best.initial, self._best.final) == (
            known.initial,
            known.final,
        )

    def _follow_primer(self, known: Transfer) -> None:
        if all(orbit.e < 1 for orbit in known.orbits):
            self._descend(primer_seeds(known, len(known.burns) + 1), to_convergence=True)

    def _far_out(self) -> Transfer | None:
        members = self._members()
        return by_way_of(*members, self._low, self._reach, self._solvers[0]) if members else None

    def _solve_between_members(self, burns: int) -> None:
        """The solver for given orbits may find another valley, in which other members are best."""
        if members := self._members():
            with suppress(NoTransferError):
                found = self._solvers[burns - 2](*members, self._low, self._high)
                if found.delta_v / self._speed < self._to_beat(len(found.burns)):
                    self._best = found
                    if members != (self._initial, self._final):
                        self._descend_from(found)

    def _drop_needless_burns(self) -> None:
        while (known := self._best) and len(known.burns) > 1:
            if fewer := with_a_burn_fewer(known):
                self._descend_from(fewer)
            if self._best is known:
                break

    def _to_beat(self, burns: int) -> float:
        """Fewer burns win a tie."""
        if self._best is None:
            return math.inf
        cost = self._best.delta_v / self._speed
        margin = tuning.WORTHWHILE * cost + tuning.SPEED_NOISE
        return cost + margin if burns < len(self._best.burns) else cost - margin

    def _descend_from(self, transfer: Transfer) -> None:
        if transfer.burns and math.isfinite(transfer.time_of_flight):
            self._descend(as_seed(transfer), to_convergence=True)

    def _descend(
        self,
        seeds: Array,
        draws: int = 0,
        to_convergence: bool = False,
        within: tuple[float, float] | None = None,
        circle: int = 0,
    ) -> None:
        """The seeds join the best transfer's ends. They are in the caller's units, with mu = 1.

        `within` takes the place of the limits, and `circle` is an arc to be held circular.
        """
        length, burns = self._length, np.empty(((seeds.shape[1] + 1) // 2, 3, 3))
        seeds[:, 1::2] *= math.sqrt(length)
        to_beat, limits = self._to_beat(len(burns)), [x / length for x in within or (self._low, self._reach)]
        arguments = *self._ends, *limits, seeds, draws, circle, to_convergence, to_beat, self._elements, burns
        if run_many((len(seeds) + draws) * len(burns) ** 2, chain_search, *arguments) < to_beat:
            sizes = np.linalg.norm(burns[:, 2] - burns[:, 1], axis=1)
            burns *= np.array([[length], [length**-0.5], [length**-0.5]])
            first, final = self._member(self._initial, 0), self._final
            last = hyperbola_of(final, burns[-1]) if isinstance(final, Asymptote) else self._member(final, 1)
            made = burns[sizes > tuning.VANISHED * sizes.sum() + tuning.SPEED_NOISE]
            self._best = transfer_within(first, last, made, self._low, self._high)
