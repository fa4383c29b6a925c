"""The line that points to --within, where drift would clearly pay."""

import argparse
from collections.abc import Callable

import numpy as np

from ..durations import DAY
from ..frames import Frame
from ..limits import radius_limits
from ..numeric.scalar import Array
from ..orbit import Orbit
from ..solvers.drift.hint import BUDGET, saving_by_drift


def drift_hint(
    origin: Orbit,
    targets: Array,
    costs: Array,
    frame: Frame,
    name_of: Callable[[int], str],
    options: argparse.Namespace,
) -> list[str]:
    limits = radius_limits(origin.body, options.min_radius, options.max_radius)
    found = saving_by_drift(np.array(origin.elements), targets, costs, frame, origin.body, *limits)
    if not found:
        return []
    (place, cost), days = found, f"{BUDGET / DAY:g}"
    return [
        f"In {days} days, nodal drift would bring {name_of(place)} from {costs[place]:.3g} to about "
        f"{cost:.2g} km/s: try --within {days}d."
    ]
