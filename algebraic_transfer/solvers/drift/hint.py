"""Whether waiting for drift would clearly pay."""

import math
from contextlib import suppress

import numpy as np

from ...body import Body
from ...durations import DAY
from ...errors import InputError
from ...frames import Frame, equatorial_frame
from ...motion import rates_deg
from ...numeric.scalar import Array

BUDGET = 90 * DAY
# Drift pays clearly if it leaves at most this share of the cost.
_CLEARLY = 2 / 3


def saving_by_drift(
    origin: Array, targets: Array, costs: Array, frame: Frame, body: Body, low: float, high: float
) -> tuple[int, float] | None:
    """A target that is clearly cheaper within BUDGET, and that cost. The likeliest alone is tried.

    That is the one most like the origin, among those whose cost is largely a gap that drift can close.
    """
    with suppress(InputError):
        if frame.name == equatorial_frame(frame, None, body).name:
            sines = np.sin(np.radians(origin[2])) * np.sin(np.radians(targets[:, 2]))
            gap_deg = np.abs((targets[:, 3] - origin[3] + 180) % 360 - 180)
            drift_deg = BUDGET * np.maximum(*(np.abs(rates_deg(rows, body)[0]) for rows in (origin, targets)))
            closable = np.sqrt(sines * body.mu / origin[0]) * np.radians(np.minimum(gap_deg, drift_deg))
            unlike = np.hypot(np.log(targets[:, 0] / origin[0]) / 2, np.radians(targets[:, 2] - origin[2]))
            if len(likely := np.flatnonzero(closable > (1 - _CLEARLY) * costs)):
                place = int(likely[(unlike + np.radians(gap_deg) / 100)[likely].argmin()])
                cost = _estimate(origin, targets[place], body, low, high)
                return (place, cost) if cost < _CLEARLY * costs[place] else None
    return None


def _estimate(origin: Array, target: Array, body: Body, low: float, high: float) -> float:
    from ...numeric.drift.batch import drift_search
    from .costs import terms_of

    found = drift_search(np.array([origin]), np.array([target]), terms_of(BUDGET, body, low, high))
    return float(found.costs[0]) * math.sqrt(body.mu)
