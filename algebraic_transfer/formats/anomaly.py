"""From the mean anomaly, which catalogues give, to the true anomaly."""

import math


def true_anomaly_deg(mean_deg: float, e: float) -> float | None:
    """None if the orbit is not an ellipse."""
    if not 0 <= e < 1:
        return None
    mean = math.radians(math.remainder(mean_deg, 360))
    # Kepler's equation is convex on [0, π], so Newton's method falls straight to the root from above.
    eccentric, step = min(abs(mean) + e, math.pi), 1.0
    while step > 1e-10:
        step = (eccentric - e * math.sin(eccentric) - abs(mean)) / (1 - e * math.cos(eccentric))
        eccentric -= step
    half = math.copysign(eccentric, mean) / 2
    return math.degrees(2 * math.atan2(math.sqrt(1 + e) * math.sin(half), math.sqrt(1 - e) * math.cos(half)))
