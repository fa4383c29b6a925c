"""The cheapest transfer of at most three burns between two orbits."""

import math
from itertools import permutations

import numpy as np

from .. import checks
from ..errors import InputError, NoTransferError
from ..limits import checked_ends, limits_for, no_arc_within, transfer_within
from ..numeric.chain.three_burns import three_impulse_search
from ..numeric.compile import run
from ..numeric.scalar import Array
from ..orbit import Orbit, conic_through
from ..transfer import Transfer, assemble
from .primer import Peak, Primer, paying_burns, primer_of
from .two_impulse import two_burns_between

# A third burn has to save this share of the cost, or it is rounding.
_WORTHWHILE = 1e-9
# With no limit the search stops this many times farther out than the orbits; the parabolas go on from there.
_FARTHEST = 1e5


def optimal_transfer(
    initial: Orbit,
    final: Orbit,
    *,
    max_impulses: int = 3,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Transfer:
    """The transfer of least Δv with at most two or three burns. It is never dearer than `two_impulse`.

    Limits are as in `two_impulse`, and the transfer's `notes` say when one binds. With no upper limit the
    result may be the bi-parabolic limit, which takes for ever. It comes from a deterministic search.
    """
    if checks.count("max_impulses", max_impulses) not in (2, 3):
        raise InputError(f"max_impulses must be 2 or 3, not {max_impulses}")
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    return (two_burns_between if max_impulses == 2 else three_burns_between)(initial, final, low, high)


def three_burns_between(initial: Orbit, final: Orbit, low: float, high: float) -> Transfer:
    """`optimal_transfer` for orbits and limits that have been checked."""
    best, routes = None, np.empty((0, 5, 3))
    try:
        best = two_burns_between(initial, final, low, high)
    except NoTransferError:
        pass  # a third burn may still get there
    else:
        if not best.burns:
            return best
        routes = _primer_routes(best)
    if high == math.inf:
        limit = _bi_parabolic(initial, final, low)
        best = limit if best is None or limit.delta_v < best.delta_v * (1 - _WORTHWHILE) else best

    burns, ends = np.empty((3, 3, 3)), np.array([initial.elements, final.elements])
    rounding = 1e-14 / math.sqrt(min(initial.periapsis, final.periapsis))
    to_beat = best.delta_v / math.sqrt(initial.body.mu) * (1 - _WORTHWHILE) - rounding if best else math.inf
    reach = high if high < math.inf else _FARTHEST * max(initial.apoapsis, final.apoapsis)
    if run(three_impulse_search, ends, low, reach, routes, to_beat, burns) < math.inf:
        sizes = np.linalg.norm(burns[:, 2] - burns[:, 1], axis=1)
        return transfer_within(initial, final, burns[sizes > 1e-12 * sizes.sum() + rounding], low, high)
    if best is None:
        raise NoTransferError(no_arc_within(low, high))
    return best


def _primer_routes(transfer: Transfer) -> Array:
    """The transfer, made up to three burns with small ones wherever its primer says that they pay."""
    routes = []
    if math.isfinite(transfer.time_of_flight):
        primer = primer_of(transfer)
        for peaks in permutations(paying_burns(primer), 3 - len(transfer.burns)):
            if peaks[0].orbit <= peaks[-1].orbit:
                routes += [_with_burns(primer, peaks, share) for share in (0.003, 0.05)]
    rows = np.reshape(routes, (-1, 3, 2, 3)) / [[1.0], [math.sqrt(transfer.body.mu)]]
    return np.array(rows.reshape(-1, 6, 3)[:, :5], order="C")


def _with_burns(primer: Primer, peaks: tuple[Peak, ...], share: float) -> list[tuple[Array, Array]]:
    """Each burn's position and impulse, with a burn along the primer at each peak."""
    transfer = primer.transfer
    steps = [(burn.position, burn.impulse) for burn in transfer.burns]
    last, target = transfer.burns[-1], transfer.final
    for peak in reversed(peaks):
        position, velocity = transfer.orbits[peak.orbit].state_at(peak.true_anomaly_deg)
        speed = math.hypot(*velocity)
        to_escape = math.sqrt(2 * transfer.body.mu / math.hypot(*position)) - speed
        size = min(share * transfer.delta_v, share * speed, to_escape / 4)
        impulse = primer.vector(peak.orbit, peak.true_anomaly_deg) * size / peak.size
        if peak.orbit == len(transfer.burns):
            # A route's last burn is whatever is left to do, so the earlier ones must leave it this.
            target = conic_through(position, _velocity_towards(target, position) - impulse, transfer.body)
            steps[peak.orbit - 1] = (
                last.position,
                _velocity_towards(target, last.position) - last.velocity_before,
            )
        steps.insert(peak.orbit, (position, impulse))
    return steps


def _velocity_towards(orbit: Orbit, position: Array) -> Array:
    return math.sqrt(orbit.body.mu) * (orbit.s + np.cross(orbit.l, position / math.hypot(*position)))


def _bi_parabolic(initial: Orbit, final: Orbit, low: float) -> Transfer:
    """Escape from as low as the limit allows, turn for nothing at infinity, and come back likewise."""
    states = []
    for orbit, way in ((initial, 1), (final, -1)):
        cosine = (orbit.p / low - 1) / orbit.e if orbit.periapsis < low and orbit.e > 0 else 1.0
        position, velocity = orbit.state_at(way * math.degrees(math.acos(min(max(cosine, -1), 1))))
        escape = velocity * math.sqrt(2 * orbit.body.mu / math.hypot(*position)) / math.hypot(*velocity)
        states.append((position, velocity, escape) if way > 0 else (position, escape, velocity))
    return assemble(initial, final, states, through_infinity=True)
