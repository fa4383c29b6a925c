"""The cheapest transfer of at most three burns between two orbits."""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from ...core import checks
from ...core.assembly import assemble, transfer_within
from ...core.ends import checked_ends
from ...core.limits import limits_for, no_arc_within, safe_reach
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...errors import InputError, NoTransferError
from ...jit import run
from ...numeric.chain.flight import burns_of
from ...numeric.chain.given_seeds import refine_seeds
from ...numeric.chain.three_burns import three_burn_search
from ...numeric.chain.unknowns import MOST_UNKNOWNS
from ..two_impulse import two_burns_between
from .seeds import anomaly_at_deg, primer_seeds, speculative_seeds

# A third burn has to save this fraction of the cost, or it is rounding.
_WORTHWHILE = 1e-9
# With no limit the search stops this many times farther out than the orbits; the parabolas go on from there.
_FARTHEST = 1e5
# Costs differ by this fraction of the fastest circular speed through rounding alone.
_SPEED_NOISE = 1e-14
# A burn below this fraction of the cost is one that the search has made vanish.
_VANISHED = 1e-12


def optimal_transfer(
    initial: Orbit,
    final: Orbit,
    *,
    max_impulses: int = 3,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Transfer:
    """The transfer of least Δv with at most two or three burns. It never costs more than `two_impulse`.

    Units, limits and errors are as in `two_impulse`, and the transfer's `notes` say when a limit binds. With
    no upper limit the result may be the bi-parabolic limit, which takes for ever. It comes from a
    deterministic search. Raises InputError unless `max_impulses` is 2 or 3.

    >>> import algebraic_transfer as at
    >>> low, high = at.Orbit.from_elements(7000), at.Orbit.from_elements(140_000)
    >>> transfer = at.optimal_transfer(low, high, max_radius=300_000)
    >>> len(transfer.burns), round(transfer.delta_v, 4), round(at.two_impulse(low, high).delta_v, 4)
    (3, 3.9597, 4.0351)
    """
    if checks.count("max_impulses", max_impulses) not in (2, 3):
        raise InputError(f"max_impulses must be 2 or 3, not {max_impulses}")
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    return (two_burns_between if max_impulses == 2 else three_burns_between)(initial, final, low, high)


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
        search.descend(refine_seeds, primer_seeds(two), True)
    # Limits that cut into the orbits part the cost into many valleys, in which a seed's own cost says little.
    confined = low > min(initial.periapsis, final.periapsis) or high < max(initial.apoapsis, final.apoapsis)
    search.descend(three_burn_search, confined)
    # A third burn that pays with no limit to draw it on may pay in several positions, by nearly as much.
    if confined or (search.best and len(search.best.burns) == 3 and not search.best.notes):
        for known in filter(None, dict.fromkeys([two if confined else None, search.best])):
            search.descend(refine_seeds, speculative_seeds(known, low, high), False)
    if confined and both_ways:  # a chain is laid out from its first burn, so backwards it finds other valleys
        with suppress(NoTransferError):
            back = three_burns_between(_reversed(final), _reversed(initial), low, high, both_ways=False)
            if math.isfinite(back.time_of_flight):
                states = [(x.position, -x.velocity_after, -x.velocity_before) for x in reversed(back.burns)]
                speed = math.sqrt(initial.body.mu)
                search.offer(
                    transfer_within(initial, final, np.array(states) / [[1], [speed], [speed]], low, high)
                )
    if search.best is None:
        raise NoTransferError(no_arc_within(low, high))
    return search.best


class _Search:
    """The best transfer so far, which kernels try to beat."""

    def __init__(self, initial: Orbit, final: Orbit, low: float, high: float, best: Transfer | None) -> None:
        self.best = best
        self._orbits, self._limits, self._chain = (initial, final), (low, high), np.zeros(MOST_UNKNOWNS)

    def offer(self, transfer: Transfer) -> None:
        if self.best is None or transfer.delta_v < self.best.delta_v * (1 - _WORTHWHILE):
            self.best = transfer

    def descend(self, kernel: Callable[..., float], *seeds: object) -> None:
        (initial, final), (low, high) = self._orbits, self._limits
        ends = np.array([initial.elements]), np.array([final.elements])
        rounding = _SPEED_NOISE / math.sqrt(min(initial.periapsis, final.periapsis))
        cost = self.best.delta_v / math.sqrt(initial.body.mu) if self.best else math.inf
        to_beat = cost * (1 - _WORTHWHILE) - rounding
        farthest = _FARTHEST * max(initial.apoapsis, final.apoapsis)
        reach = safe_reach(initial, final, low, high) if high < math.inf else farthest
        if run(kernel, *ends, low, reach, *seeds, to_beat, self._chain) < to_beat:
            burns = burns_of(*ends, 3, self._chain)
            sizes = np.linalg.norm(burns[:, 2] - burns[:, 1], axis=1)
            made = burns[sizes > _VANISHED * sizes.sum() + rounding]
            self.best = transfer_within(initial, final, made, low, high)


def _reversed(orbit: Orbit) -> Orbit:
    """The same ellipse, flown the other way round."""
    angles = 180 - orbit.i_deg, orbit.raan_deg + 180, 180 - orbit.argp_deg
    return Orbit.from_elements(orbit.a, orbit.e, *angles, body=orbit.body)


def _bi_parabolic(initial: Orbit, final: Orbit, low: float) -> Transfer:
    """Escape from as low as the limit allows, turn for nothing at infinity, and come back likewise."""
    states = []
    for orbit, way in ((initial, 1), (final, -1)):
        position, velocity = orbit.state_at(way * anomaly_at_deg(orbit, low))
        escape = velocity * math.sqrt(2 * orbit.body.mu / math.hypot(*position)) / math.hypot(*velocity)
        states.append((position, velocity, escape) if way > 0 else (position, escape, velocity))
    return assemble(initial, final, states, through_infinity=True)
