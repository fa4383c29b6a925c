"""The cheapest transfer of at most so many burns, and the search for three between two orbits."""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from ...core import checks
from ...core.assembly import assemble, transfer_within
from ...core.ends import AnyEnd, checked_ends, checked_open_ends, is_open_ended
from ...core.limits import FARTHEST, limits_for, no_arc_within, safe_reach
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...errors import InputError, NoTransferError
from ...jit import run
from ...numeric.chain import tuning
from ...numeric.chain.flight import burns_of
from ...numeric.chain.given_seeds import refine_seeds
from ...numeric.chain.three_burns import three_burn_search
from ...numeric.chain.unknowns import MOST_UNKNOWNS
from ..chain import MOST_BURNS
from ..chain.reversal import reversed_burns, reversed_orbit
from ..chain.search import cheapest_chain
from ..chain.seeds import anomaly_at_deg, primer_seeds, speculative_seeds
from ..two_impulse import two_burns_between


def optimal_transfer(
    initial: AnyEnd,
    final: AnyEnd,
    *,
    max_impulses: int = 3,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Transfer:
    """The transfer of least Δv with at most so many burns. It never costs more than one with fewer.

    It comes from a deterministic search. Between two ellipses with no upper limit, the result may be the
    bi-parabolic limit, which takes for ever.

    Parameters
    ----------
    initial, final : Orbit, OrbitSet or Asymptote
        Of a set, the search chooses the cheapest member. An asymptote asks for a capture or an escape.
    max_impulses : int
        From 2 to 6. A burn that saves nothing is not made.
    min_radius, max_radius : float, optional
        In km, as in `two_impulse`.

    Returns
    -------
    Transfer
        With Δv in km/s. Its `notes` say when a limit binds.

    Raises
    ------
    InputError
        As in `two_impulse`, and if `max_impulses` is not from 2 to 6.
    NoTransferError
        If no transfer keeps within the limits.

    Examples
    --------
    >>> import algebraic_transfer as at
    >>> low, high = at.Orbit.from_elements(7000), at.Orbit.from_elements(140_000)
    >>> transfer = at.optimal_transfer(low, high, max_radius=300_000)
    >>> len(transfer.burns), round(transfer.delta_v, 4), round(at.two_impulse(low, high).delta_v, 4)
    (3, 3.9597, 4.0351)
    """
    if not 2 <= checks.count("max_impulses", max_impulses) <= MOST_BURNS:
        raise InputError(f"max_impulses must be from 2 to {MOST_BURNS}, not {max_impulses}")
    solvers = two_burns_between, three_burns_between
    if is_open_ended(initial, final):
        return cheapest_chain(
            *checked_open_ends(initial, final, min_radius, max_radius), max_impulses, solvers
        )
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    if max_impulses > 3:
        return cheapest_chain(initial, final, low, high, max_impulses, solvers)
    return solvers[max_impulses - 2](initial, final, low, high)


def three_burns_between(
    initial: Orbit, final: Orbit, low: float, high: float, both_ways: bool = True
) -> Transfer:
    """`optimal_transfer` for orbits and limits that have been checked.

    Without `both_ways` it never flies the problem backwards, so that doing so can be a test of it.
    """
    two = None
    with suppress(NoTransferError):  # a third burn may still get there
        two = two_burns_between(initial, final, low, high)
    if two and not two.burns:
        return two
    search = _Search(initial, final, low, high, two)
    if high == math.inf:
        search.offer(_bi_parabolic(initial, final, low))
    if two:
        search.descend(refine_seeds, primer_seeds(two, 3), True)
    # Limits that cut into the orbits part the cost into many valleys, in which a seed's own cost says little.
    confined = low > min(initial.periapsis, final.periapsis) or high < max(initial.apoapsis, final.apoapsis)
    search.descend(three_burn_search, confined)
    # A third burn that pays with no limit to draw it on may pay in several positions, by nearly as much.
    if confined or (search.best and len(search.best.burns) == 3 and not search.best.notes):
        for known in filter(None, dict.fromkeys([two if confined else None, search.best])):
            search.descend(refine_seeds, speculative_seeds(known, 3, low, high), False)
    if confined and both_ways:  # a chain is laid out from its first burn, so backwards it finds other valleys
        with suppress(NoTransferError):
            back = three_burns_between(
                reversed_orbit(final), reversed_orbit(initial), low, high, both_ways=False
            )
            if math.isfinite(back.time_of_flight):
                search.offer(transfer_within(initial, final, reversed_burns(back), low, high))
    if search.best is None:
        raise NoTransferError(no_arc_within(low, high))
    return search.best


class _Search:
    """The best transfer so far, which kernels try to beat."""

    def __init__(self, initial: Orbit, final: Orbit, low: float, high: float, best: Transfer | None) -> None:
        self.best = best
        self._orbits, self._limits, self._chain = (initial, final), (low, high), np.zeros(MOST_UNKNOWNS)

    def offer(self, transfer: Transfer) -> None:
        if self.best is None or transfer.delta_v < self.best.delta_v * (1 - tuning.WORTHWHILE):
            self.best = transfer

    def descend(self, kernel: Callable[..., float], *seeds: object) -> None:
        (initial, final), (low, high) = self._orbits, self._limits
        ends = np.array([initial.elements]), np.array([final.elements])
        rounding = tuning.SPEED_NOISE / math.sqrt(min(initial.periapsis, final.periapsis))
        cost = self.best.delta_v / math.sqrt(initial.body.mu) if self.best else math.inf
        to_beat = cost * (1 - tuning.WORTHWHILE) - rounding
        farthest = FARTHEST * max(initial.apoapsis, final.apoapsis)
        reach = safe_reach(initial, final, low, high) if high < math.inf else farthest
        if run(kernel, *ends, low, reach, *seeds, to_beat, self._chain) < to_beat:
            burns = burns_of(*ends, 3, self._chain)
            sizes = np.linalg.norm(burns[:, 2] - burns[:, 1], axis=1)
            made = burns[sizes > tuning.VANISHED * sizes.sum() + rounding]
            self.best = transfer_within(initial, final, made, low, high)


def _bi_parabolic(initial: Orbit, final: Orbit, low: float) -> Transfer:
    """Escape from as low as the limit allows, turn for nothing at infinity, and come back likewise."""
    states = []
    for orbit, way in ((initial, 1), (final, -1)):
        position, velocity = orbit.state_at(way * anomaly_at_deg(orbit, low))
        escape = velocity * math.sqrt(2 * orbit.body.mu / math.hypot(*position)) / math.hypot(*velocity)
        states.append((position, velocity, escape) if way > 0 else (position, escape, velocity))
    return assemble(initial, final, states, through_infinity=True)
