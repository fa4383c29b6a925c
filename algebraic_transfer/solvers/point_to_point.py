"""The cheapest two burns between two given states (Avendaño et al., section 4)."""

import math
from dataclasses import replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..core import checks
from ..core.assembly import assemble, warn_if_outside
from ..core.body import EARTH, Body, as_body
from ..core.limits import ON_LIMIT
from ..core.orbit import Orbit, conic_through
from ..core.transfer import Transfer
from ..errors import InputError, NoTransferError
from ..jit import run
from ..numeric.arcs.fixed_points import IN_LINE, point_to_point_search
from ..numeric.arcs.plane_change import PlaneChangeBurn, best_split
from ..numeric.scalar import Array


def point_to_point(
    r0: ArrayLike,
    v0: ArrayLike,
    r1: ArrayLike,
    v1: ArrayLike,
    *,
    cost: Literal["fuel", "squares"] = "fuel",
    body: Body = EARTH,
) -> Transfer:
    """Burn at (r0, v0), coast either way round for as long as it takes, and burn into (r1, v1).

    `cost` is the sum of the burns ("fuel") or of their squares ("squares"). The arc, like the two states,
    may be hyperbolic. If arcs get ever cheaper as they reach farther out, the result is their limit.
    States are in km and km/s.

    Raises InputError for a state inside the body or with no angular momentum, and NoTransferError if one
    point is straight above the other.

    >>> import algebraic_transfer as at
    >>> transfer = at.point_to_point([7000, 0, 0], [0, 7.5, 0], [0, 9000, 0], [-6.6, 0, 0.5])
    >>> round(transfer.delta_v, 4)
    2.0991
    """
    if cost not in ("fuel", "squares"):
        raise InputError(f'cost must be "fuel" or "squares", not {cost!r}')
    body = as_body(body)
    (r0, v0, initial), (r1, v1, final) = checked_state("0", r0, v0, body), checked_state("1", r1, v1, body)
    length = math.hypot(*r0)
    speed = math.sqrt(body.mu / length)
    states = np.array([[r0 / length, v0 / speed], [r1 / length, v1 / speed]])
    arc, limit = cheapest_velocities(states, cost == "squares")
    if not np.cross(r0, arc[0]).any():
        raise NoTransferError(
            'the least squares would stop the spacecraft dead between the burns: use cost="fuel"'
        )
    burns = [(r0, v0, arc[0] * speed), (r1, arc[1] * speed, v1)]
    return warn_if_outside(assemble(initial, final, burns, through_infinity=limit))


def checked_state(suffix: str, r: ArrayLike, v: ArrayLike, body: Body) -> tuple[Array, Array, Orbit]:
    position, velocity = checks.vector(f"r{suffix}", r, "km"), checks.vector(f"v{suffix}", v, "km/s")
    conic = conic_through(position, velocity, body)
    if math.hypot(*position) < body.radius * (1 - ON_LIMIT):
        raise InputError(
            f"r{suffix} is {math.hypot(*position):.10g} from the centre, inside {body} "
            f"(radius {body.radius:.10g}): positions are measured from the centre"
        )
    return position, velocity, replace(conic, true_anomaly_deg=conic.true_anomaly_of(position))


def cheapest_velocities(states: Array, squares: bool) -> tuple[Array, bool]:
    """The arc's two end velocities for mu = 1, and whether it is the limit through infinity."""
    (r0, w0), (r1, w1) = states
    u0, u1 = r0 / math.hypot(*r0), r1 / math.hypot(*r1)
    if min(math.dist(u0, u1), math.dist(u0, -u1)) > 2 * IN_LINE:
        arc = np.empty((2, 3))
        return arc, run(point_to_point_search, states, squares, arc)
    if r0 @ r1 < 0:
        return _opposite(r0, w0, r1, w1, squares)
    if math.dist(r0, r1) > 4 * IN_LINE * math.hypot(*r0):
        raise NoTransferError(
            f"r1 is straight above or below r0, at {math.hypot(*r1) / math.hypot(*r0):.10g} times its "
            "radius, and no orbit passes through both: move one of them"
        )
    # At one point, any split along the straight line costs the same fuel; the first burn takes it all.
    between = (w0 + w1) / 2 if squares else w1
    return np.array([between, between]), False


def _opposite(r0: Array, w0: Array, r1: Array, w1: Array, squares: bool) -> tuple[Array, bool]:
    """Opposite points fix the transverse speeds, and leave the plane and one radial speed free."""
    k0, k1 = 1 / math.hypot(*r0), 1 / math.hypot(*r1)
    axis, l = r0 * k0, math.sqrt((k0 + k1) / 2)
    along0, along1 = w0 @ axis, w1 @ axis
    # Seen from the start, the far end's transverse velocity points the other way.
    across0, across1 = w0 - along0 * axis, along1 * axis - w1
    size0, size1 = math.hypot(*across0), math.hypot(*across1)
    x = across0 / size0
    y = np.cross(axis, x)
    whole = math.atan2(across1 @ y, across1 @ x)
    first = PlaneChangeBurn((k0 / l - size0) ** 2, k0 / l * size0)
    second = PlaneChangeBurn((k1 / l - size1) ** 2, k1 / l * size1)
    if squares:
        pull = k0 * across0 + k1 * across1
        turn, along = math.atan2(pull @ y, pull @ x), (along0 + along1) / 2
    else:
        total, turn = map(float, best_split(first, second, abs(whole)))
        # The radial change is shared in proportion to the rest of each burn.
        along = along0 + (along1 - along0) * (float(first.cost(turn)) / total if total > 0 else 1.0)
    # Any faster outwards, and the arc would never come back.
    escape = math.sqrt(k0 * k1) / l
    if along >= escape and not squares:
        first = first._replace(square=first.square + (escape - along0) ** 2)
        second = second._replace(square=second.square + (escape - along1) ** 2)
        turn = float(best_split(first, second, abs(whole))[1])
    forward = math.cos(turn) * x + math.sin(math.copysign(turn, whole)) * y
    radial = min(float(along), escape) * axis
    return np.array([radial + k0 / l * forward, radial - k1 / l * forward]), bool(along >= escape)
