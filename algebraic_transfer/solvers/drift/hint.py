"""Whether waiting for drift would clearly pay."""

import math
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from ...core.durations import DAY
from ...core.frames import Frame, equatorial_frame
from ...core.j2 import rates_deg
from ...core.limits import TimedLimits
from ...core.orbit import Orbit
from ...errors import InputError
from ...numeric.scalar import Array, Values

BUDGET = 90 * DAY
# Drift pays clearly if it leaves at most this fraction of the cost.
_CLEARLY = 2 / 3


def likely_to_gain(origin: Orbit, targets: Array, costs: Values, frame: Frame) -> NDArray[np.intp]:
    """The targets whose cost is largely a gap that drift can close, with those most like the origin first."""
    body, start = origin.body, np.array(origin.elements)
    with suppress(InputError):
        if frame.name == equatorial_frame(frame, None, body).name:
            sines = np.sin(np.radians(origin.i_deg)) * np.sin(np.radians(targets[:, 2]))
            gap_deg = np.abs((targets[:, 3] - origin.raan_deg + 180) % 360 - 180)
            drift_deg = BUDGET * np.maximum(
                *(np.abs(rates_deg(elements, body)[0]) for elements in (start, targets))
            )
            closable = np.sqrt(sines * body.mu / origin.a) * np.radians(np.minimum(gap_deg, drift_deg))
            distance = np.hypot(
                np.log(targets[:, 0] / origin.a) / 2, np.radians(targets[:, 2] - origin.i_deg)
            )
            likely = np.flatnonzero(closable > (1 - _CLEARLY) * costs)
            return likely[np.argsort((distance + np.radians(gap_deg) / 100)[likely], kind="stable")]
    return np.empty(0, np.intp)


def clearly_cheaper(origin: Orbit, target: Array, cost: float, limits: TimedLimits) -> float | None:
    """The cost within BUDGET, if that is clearly below the one given."""
    from ...numeric.drift.batch import drift_search
    from .costs import settings_of

    with suppress(InputError):
        settings = settings_of(BUDGET, origin.body, limits)
        found = drift_search(np.array([origin.elements]), np.array([target]), settings)
        if (drifting := float(found.costs[0]) * math.sqrt(origin.body.mu)) < _CLEARLY * cost:
            return drifting
    return None
