"""What a transfer would cost with one more burn, or with some angles free.

Each figure is the cost of a real transfer, or inf if none was found. Where `solvers.chain` has run already,
it runs again. It is too slow as Python to run for a hint alone, so otherwise a few likely transfers stand in.
"""

import math
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.asymptote import Asymptote
from ...core.ends import AnyEnd, is_open_ended
from ...core.orbit import Orbit, orbit_axes
from ...core.orbit_set import ANGLES, OrbitSet, nearest_angles
from ...core.transfer import Transfer
from ...errors import NoTransferError, TransferWarning
from ..two_impulse import two_burns_between

# Another burn is worth a hint if it saves this fraction of the cost.
WORTH_A_HINT = 0.001
# Pairs of orbits whose cosines agree to so many decimals lie alike to each other.
_ALIKE = 6


def cost_with_another_burn(
    transfer: Transfer, ends: Sequence[AnyEnd], burns: int, low: float, high: float
) -> float:
    """`transfer` is the cheapest of at most so many burns between the ends."""
    if burns > 3 or any(isinstance(end, Asymptote) for end in ends):
        return _searched(ends, burns + 1, low, high)
    if burns == 2:  # the primer tells of a third burn
        return math.inf
    from ..chain.search import likely_four_burns

    return likely_four_burns(transfer, low, high, two_burns_between).delta_v


def cost_with_free_angles(
    transfer: Transfer,
    ends: Sequence[AnyEnd],
    n: int,
    names: Sequence[str],
    burns: int,
    low: float,
    high: float,
) -> float:
    """The angles are those of `ends[n]`, which is an orbit or a set."""
    end, orbits = ends[n], [transfer.initial, transfer.final]
    assert not isinstance(end, Asymptote)
    if isinstance(end, Orbit):
        end = OrbitSet(a=end.a, e=end.e, **{name: getattr(end, name) for name in ANGLES}, body=end.body)
    freed = replace(end, **dict.fromkeys(names))  # type: ignore[arg-type]
    if is_open_ended(*ends):
        return _searched([ends[0], freed] if n else [freed, ends[1]], burns, low, high)
    own, other = orbits[n], orbits[1 - n]
    cost, tried = math.inf, {_relative_orientation(own, other)}
    for orbits[n] in _likely_members(freed, own, other):
        if (orientation := _relative_orientation(orbits[n], other)) not in tried:
            tried.add(orientation)
            with suppress(NoTransferError):
                cost = min(cost, two_burns_between(orbits[0], orbits[1], low, high).delta_v)
    return cost


def _searched(ends: Sequence[AnyEnd], burns: int, low: float, high: float) -> float:
    from .search import optimal_transfer

    with warnings.catch_warnings():  # they were given for the transfer itself
        warnings.simplefilter("ignore", TransferWarning)
        try:
            return optimal_transfer(
                ends[0], ends[1], max_impulses=burns, min_radius=low, max_radius=high
            ).delta_v
        except NoTransferError:
            return math.inf


def _likely_members(freed: OrbitSet, own: Orbit, other: Orbit) -> Iterator[Orbit]:
    """The one that lies most like the other orbit, and then those with an apsis at a node of the two."""
    nearest = Orbit.from_elements(own.a, own.e, *nearest_angles(freed, other), body=own.body)
    yield nearest
    node = np.cross(orbit_axes(nearest)[2], orbit_axes(other)[2])
    if freed.argp_deg is None and round(math.hypot(*node), _ALIKE):
        for side in (node, -node):
            yield replace(nearest, argp_deg=(nearest.argp_deg + nearest.true_anomaly_of(side)) % 360)


def _relative_orientation(one: Orbit, other: Orbit) -> tuple[float, ...]:
    """The products of their poles and eccentricity vectors, which turning both orbits does not change."""
    first, second = (orbit_axes(orbit)[::2] * [[orbit.e], [1]] for orbit in (one, other))
    return tuple(np.round(first @ second.T, _ALIKE).ravel().tolist())
