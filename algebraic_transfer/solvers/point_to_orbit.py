"""The cheapest transfer that starts at a given state."""

import math

import numpy as np
from numpy.typing import ArrayLike

from .. import checks
from ..errors import NoTransferError
from ..interop import as_orbit
from ..limits import REACHED, checked_ends, limits_for, no_arc_within, transfer_within
from ..numeric.chain.from_point import point_to_orbit_search
from ..numeric.compile import run
from ..orbit import Orbit
from ..transfer import Transfer


def point_to_orbit(
    r: ArrayLike,
    v: ArrayLike,
    final: Orbit,
    *,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Transfer:
    """At most two burns: the first at the state (r, v), and the second anywhere on the final orbit.

    The state is about the final orbit's body, on an ellipse. If it is best to coast and burn once, the
    first burn has no size, and still marks the start. Limits are as in `two_impulse`.
    """
    position, final = checks.vector("r", r, "km"), as_orbit("final", final)
    start = Orbit.from_state(position, v, body=final.body, epoch=final.epoch, frame=final.frame)
    initial, final = checked_ends(start, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    radius = math.hypot(*position)
    if not low * (1 - REACHED) <= radius <= high * (1 + REACHED):
        raise NoTransferError(
            f"r is {radius:.10g} from the centre, outside min_radius = {low:.10g} and "
            f"max_radius = {high:.10g}: widen the limits"
        )
    burns = np.empty((2, 3, 3))
    count = run(
        point_to_orbit_search, np.array([initial.elements, final.elements]), position, low, high, burns
    )
    if count < 0:
        raise NoTransferError(no_arc_within(low, high))
    return transfer_within(initial, final, burns[:count], low, high)
