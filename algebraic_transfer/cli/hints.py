"""The lines that say what else to type, where another burn, a free angle or drift would pay."""

import argparse
from collections.abc import Iterator

import numpy as np

from ..core.durations import DAY
from ..core.ends import AnyEnd, is_open_ended
from ..core.formatting import angle
from ..core.limits import TimedLimits, radius_limits
from ..core.orbit import Orbit
from ..core.transfer import Transfer
from ..core.units import units_of
from ..numeric.scalar import Array
from ..solvers.chain import MOST_BURNS
from ..solvers.drift.hint import BUDGET, clearly_cheaper, likely_to_gain
from ..solvers.optimal_transfer.hints import WORTH_A_HINT, cost_with_another_burn, cost_with_free_angles
from ..solvers.primer import Primer, burn_within
from .end_spec import omitted_angles
from .options import limits_of

# An omitted angle may have been meant as 0, so freeing it has to save this fraction of the cost.
_ANGLES_SAVE = 0.1
_ORDINALS = {3: "third", 4: "fourth", 5: "fifth", 6: "sixth"}


def transfer_hints(
    transfer: Transfer, ends: tuple[AnyEnd, AnyEnd], primer: Primer | None, options: argparse.Namespace
) -> Iterator[str]:
    """For the cheapest transfer with free timing between these ends."""
    if not transfer.burns:
        return
    limits, burns = radius_limits(transfer.body, **limits_of(options, transfer.body)), options.impulses or 2
    yield from _angle_hint(transfer, ends, burns, limits, (options.initial, options.final))
    if burns < MOST_BURNS:
        yield from _burn_hint(transfer, ends, burns, limits, primer)
    origin, target = transfer.initial, np.array(transfer.final.elements)
    if not is_open_ended(*ends) and len(
        likely_to_gain(origin, target[None], transfer.delta_v, transfer._frame)
    ):
        yield from drift_hint(origin, target, transfer.delta_v, "this", options)


def _angle_hint(
    transfer: Transfer,
    ends: tuple[AnyEnd, AnyEnd],
    burns: int,
    limits: tuple[float, float],
    specs: tuple[str, str],
) -> list[str]:
    for n, name in ((1, "TO"), (0, "FROM")):
        is_circle = getattr(ends[n], "e", None) == 0
        keys = [key for key in omitted_angles(specs[n]) if key != "argp" or not is_circle]
        if not keys:
            continue
        cost = cost_with_free_angles(transfer, ends, n, [f"{key}_deg" for key in keys], burns, *limits)
        # Where TO is FROM but for an angle, the turn from 0 to that angle is the very question.
        if cost < (1 - _ANGLES_SAVE) * transfer.delta_v and (cost > 0 or name == "TO"):
            listed = " and ".join(filter(None, [", ".join(keys[:-1]), keys[-1]]))
            words = ",".join([specs[n], *(f"{key}=any" for key in keys)])
            return [
                f"{name} leaves out {listed}, which then {'is' if len(keys) == 1 else 'are'} 0. If any value "
                f"will do, the cost falls {_fall(transfer, cost)}: try {words}"
            ]
    return []


def _burn_hint(
    transfer: Transfer,
    ends: tuple[AnyEnd, AnyEnd],
    burns: int,
    limits: tuple[float, float],
    primer: Primer | None,
) -> list[str]:
    another, remedy = f"A {_ORDINALS[burns + 1]} burn", f"try --impulses {burns + 1}."
    if (cost := cost_with_another_burn(transfer, ends, burns, *limits)) < (
        1 - WORTH_A_HINT
    ) * transfer.delta_v:
        return [f"{another} would bring the cost {_fall(transfer, cost)}: {remedy}"]
    if burns == 2 and primer and (peak := burn_within(primer, *limits)):
        name = {0: "initial", len(transfer.orbits) - 1: "final"}.get(peak.orbit, "transfer")
        where = f"at {angle(peak.true_anomaly_deg)} deg on the {name} orbit"
        return [f"{another} would help (primer {peak.size:.7g} {where}): {remedy}"]
    return []


def _fall(transfer: Transfer, cost: float) -> str:
    speed = units_of(transfer.body)["speed"]
    return f"from {transfer.delta_v:.4g} to {cost:.4g} {speed}{' or less' if cost else ''}"


def drift_hint(
    origin: Orbit, target: Array, cost: float, name: str, options: argparse.Namespace
) -> list[str]:
    limits, days = TimedLimits.of(origin.body, **limits_of(options, origin.body)), f"{BUDGET / DAY:g}"
    if (drifting := clearly_cheaper(origin, target, cost, limits)) is None:
        return []
    return [
        f"In {days} days, nodal drift would bring {name} from {cost:.3g} to about {drifting:.2g} km/s: "
        f"try --within {days}d."
    ]
