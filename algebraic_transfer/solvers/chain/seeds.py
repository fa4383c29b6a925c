"""Seeds that are a known transfer with small burns added, as vectors for mu = 1."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, permutations
from typing import NamedTuple

import numpy as np

from ...core.orbit import Orbit, conic_through
from ...core.transfer import Transfer
from ...numeric.chain import tuning
from ...numeric.scalar import Array
from ...numeric.vectors import as_vector, cross
from ..primer import improving_burns, primer_of

# A burn added where the primer pays is tried small enough to be sure of a gain, and large enough to show it.
_IMPROVING_FRACTIONS = 0.003, 0.05
# One that is added on speculation has this fraction of the cost, so that it can turn before it vanishes.
_SPECULATIVE_FRACTION = 0.05
# It is tried at so many positions on each half of an orbit, with the ends of the part within the limits.
_POSITIONS = 3
# A burn uses at most this fraction of the way to escape speed, so that the seed stays an ellipse.
_TOWARDS_ESCAPE = 0.25
# The parts of a split burn start this far apart, since a descent cannot move one past the other.
_SPLIT_DEG = 10.0
# Burns that are this fraction of their radius apart may be one burn, split in two.
_ONE_POINT = 1e-3


class _Addition(NamedTuple):
    """`orbit` counts along `Transfer.orbits`, and `fraction` is of the transfer's cost."""

    orbit: int
    true_anomaly_deg: float
    direction: Array
    fraction: float


def as_seed(transfer: Transfer) -> Array:
    return _seeds(transfer, len(transfer.burns), [[]])


def with_a_burn_fewer(transfer: Transfer) -> Transfer | None:
    """A rough seed, if two burns are at one point or one is small. A descent cannot quite get there."""
    burns = transfer.burns
    for n, (one, other) in enumerate(pairwise(burns)):
        if math.dist(one.position, other.position) < _ONE_POINT * one.radius:
            merged = replace(one, velocity_after=one.velocity_after + other.impulse)
            return replace(transfer, burns=(*burns[:n], merged, *burns[n + 2 :]))
    smallest = min(burns, key=lambda burn: burn.delta_v)
    if smallest.delta_v < tuning.SMALL_BURN * transfer.delta_v:
        return replace(transfer, burns=tuple(burn for burn in burns if burn is not smallest))
    return None


def primer_seeds(transfer: Transfer, burns: int) -> Array:
    """The transfer, made up to so many burns with small ones wherever its primer says that they pay."""
    additions = []
    if math.isfinite(transfer.time_of_flight):
        primer = primer_of(transfer)
        for peaks in permutations(improving_burns(primer), burns - len(transfer.burns)):
            if peaks[0].orbit <= peaks[-1].orbit:
                spots = [(n, anomaly, primer.vector(n, anomaly) / size) for n, anomaly, size in peaks]
                additions += [
                    [_Addition(*spot, fraction) for spot in spots] for fraction in _IMPROVING_FRACTIONS
                ]
    return _seeds(transfer, burns, additions)


def speculative_seeds(transfer: Transfer, burns: int, low: float, high: float) -> Array:
    """Its `burns` - 1 largest burns, and one along the track or against it, all round each orbit.

    The primer knows nothing of limits, so where they bind it cannot say which of these pay.
    """
    if len(transfer.burns) == burns:
        smallest = min(transfer.burns, key=lambda burn: burn.delta_v)
        transfer = replace(transfer, burns=tuple(burn for burn in transfer.burns if burn is not smallest))
    if len(transfer.burns) < burns - 1 or math.isinf(transfer.time_of_flight):
        return _seeds(transfer, burns, [])
    return _seeds(transfer, burns, ([addition] for addition in _along_track(transfer, low, high)))


def split_seeds(transfer: Transfer) -> Array:
    """The transfer with a part of one burn made a little before the rest of it, or after."""
    additions = []
    for n, burn in enumerate(transfer.burns if all(orbit.e < 1 for orbit in transfer.orbits) else ()):
        for side, way in ((n, -1), (n + 1, 1)):
            anomaly = transfer.orbits[side].true_anomaly_of(burn.position) + way * _SPLIT_DEG
            additions.append([_Addition(side, anomaly, burn.impulse / burn.delta_v, _SPECULATIVE_FRACTION)])
    return _seeds(transfer, len(transfer.burns) + 1, additions)


def _along_track(transfer: Transfer, low: float, high: float) -> Iterator[_Addition]:
    for n, orbit in enumerate(transfer.orbits):
        start, stop = (anomaly_at_deg(orbit, radius) for radius in (low, high))
        half = np.linspace(start, stop, _POSITIONS) if orbit.e < 1 else np.empty(0)
        for anomaly in np.unique(np.concatenate([half, 360 - half]) % 360).tolist():
            _, velocity = orbit.state_at(anomaly)
            for sign in (1, -1):
                yield _Addition(n, anomaly, sign * velocity / math.hypot(*velocity), _SPECULATIVE_FRACTION)


def anomaly_at_deg(orbit: Orbit, radius: float) -> float:
    """The true anomaly at which an orbit rises through a radius, or else that of the nearer apsis."""
    if not orbit.periapsis < radius < orbit.apoapsis:
        return 0.0 if radius <= orbit.periapsis else 180.0
    return math.degrees(math.acos(min(max((orbit.p / radius - 1) / orbit.e, -1), 1)))


def _seeds(transfer: Transfer, burns: int, additions: Iterable[Sequence[_Addition]]) -> Array:
    """The last impulse is left out, since it is whatever is left to do."""
    steps = [_with_burns(transfer, some) for some in additions]
    rows = np.reshape(steps, (-1, burns, 2, 3)) / [[1.0], [math.sqrt(transfer.body.mu)]]
    return np.array(rows.reshape(-1, 2 * burns, 3)[:, :-1], order="C")


def _with_burns(transfer: Transfer, additions: Sequence[_Addition]) -> list[tuple[Array, Array]]:
    """Each burn's position and impulse."""
    steps = [(burn.position, burn.impulse) for burn in transfer.burns]
    last, target = transfer.burns[-1], transfer.final
    for orbit, anomaly, direction, fraction in reversed(additions):
        position, velocity = transfer.orbits[orbit].state_at(anomaly)
        speed = math.hypot(*velocity)
        to_escape = math.sqrt(2 * transfer.body.mu / math.hypot(*position)) - speed
        impulse = direction * min(fraction * transfer.delta_v, fraction * speed, _TOWARDS_ESCAPE * to_escape)
        if orbit == len(transfer.burns):
            # A seed's last burn is whatever is left to do, so the earlier ones must leave it this.
            target = conic_through(position, _velocity_towards(target, position) - impulse, transfer.body)
            steps[orbit - 1] = last.position, _velocity_towards(target, last.position) - last.velocity_before
        steps.insert(orbit, (position, impulse))
    return steps


def _velocity_towards(orbit: Orbit, position: Array) -> Array:
    turning = cross(as_vector(orbit.l), as_vector(position / math.hypot(*position)))
    return math.sqrt(orbit.body.mu) * (orbit.s + turning)
