"""The line that points to --within, where drift would clearly pay."""

import argparse

from ..core.durations import DAY
from ..core.limits import TimedLimits
from ..core.orbit import Orbit
from ..numeric.scalar import Array
from ..solvers.drift.hint import BUDGET, clearly_cheaper
from .options import limits_of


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
