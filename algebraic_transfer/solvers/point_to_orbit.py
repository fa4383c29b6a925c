"""The cheapest transfer that starts at a given state."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..core import checks
from ..core.assembly import transfer_within
from ..core.ends import checked_ends
from ..core.interop import as_orbit
from ..core.limits import REACHED, limits_for, no_arc_within
from ..core.orbit import Orbit
from ..core.transfer import Transfer
from ..errors import NoTransferError
from ..jit import run
from ..numeric.chain.batch import NO_TRANSFER
from ..numeric.chain.flight import burns_of
from ..numeric.chain.from_point import point_to_orbit_search
from ..numeric.chain.unknowns import MOST_UNKNOWNS


def point_to_orbit(
    r: ArrayLike,
    v: ArrayLike,
    final: Orbit,
    *,
    min_radius: float | None = None,
    max_radius: float | None = None,
) -> Transfer:
    """At most two burns: the first at the state (r, v), and the second anywhere on the final orbit.

    The state is in km and km/s, about the final orbit's body and in its frame. If it is best to coast and
    burn once, the first burn has no size, and still marks the start. Limits are as in `two_impulse`.

    Raises InputError if the state is not on an ellipse, and NoTransferError if it or every transfer from it
    is outside the limits.

    >>> import algebraic_transfer as at
    >>> transfer = at.point_to_orbit([7000, 0, 0], [0, 7.5, 1], at.Orbit.from_elements(42164))
    >>> round(transfer.delta_v, 4), transfer.burns[0].position.round(6).tolist()[0]
    (3.778, 7000.0)
    """
    position, final = checks.vector("r", r, "km"), as_orbit("final", final)
    start = Orbit.from_state(position, v, body=final.body, epoch=final.epoch, frame=final.frame)
    initial, final = checked_ends(replace(start, frame_epoch=final.frame_epoch), final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    radius = math.hypot(*position)
    if not low * (1 - REACHED) <= radius <= high * (1 + REACHED):
        raise NoTransferError(
            f"r is {radius:.10g} from the centre, outside min_radius = {low:.10g} and "
            f"max_radius = {high:.10g}: widen the limits"
        )
    ends, chain = (np.array([initial.elements]), np.array([final.elements])), np.zeros(MOST_UNKNOWNS)
    count = run(point_to_orbit_search, *ends, position, low, high, chain)
    if count == NO_TRANSFER:
        raise NoTransferError(no_arc_within(low, high))
    return transfer_within(initial, final, burns_of(*ends, count, chain), low, high)
