"""The commonest way for four burns to beat three: out to the upper limit, two burns there, and back.

The primer does not see it, since it lies far from the best three burns.
"""

import math
from collections.abc import Callable

import numpy as np

from ...core.assembly import transfer_within
from ...core.orbit import Orbit, conic_through
from ...core.transfer import Transfer
from ...errors import NoTransferError
from ...generated.tangential import apsis_change

Solver = Callable[[Orbit, Orbit, float, float], Transfer]


def by_way_of(initial: Orbit, final: Orbit, low: float, high: float, two_burns: Solver) -> Transfer | None:
    """Raise both apoapses to `high`, and join those orbits. None if the limits cut into an end orbit."""
    if not all(low <= orbit.periapsis and orbit.apoapsis < high for orbit in (initial, final)):
        return None
    speed, states = math.sqrt(initial.body.mu), []
    for orbit in (initial, final):
        position, velocity = orbit.state_at(0)
        change = speed * apsis_change(orbit.periapsis, orbit.apoapsis, high)
        states.append((position, velocity, velocity * (1 + change / math.hypot(*velocity))))
    first, last = (conic_through(position, raised, initial.body) for position, _, raised in states)
    try:
        between = [
            (x.position, x.velocity_before, x.velocity_after) for x in two_burns(first, last, low, high).burns
        ]
    except NoTransferError:
        return None
    position, velocity, raised = states[1]
    burns = np.array([states[0], *between, (position, raised, velocity)]) / np.array([[1], [speed], [speed]])
    return transfer_within(initial, final, burns, low, high)
