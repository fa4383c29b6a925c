"""The transfers of one burn, at the points where two orbits meet."""

import math

import numpy as np

from ...core.assembly import assemble
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...numeric.scalar import Array

# Two radii that differ by this fraction are one, but for the rounding of the elements.
_SAME_RADIUS = 1e-12


def single_burns(initial: Orbit, final: Orbit, node: Array, coplanar: bool) -> list[Transfer]:
    """Cheapest first. `node` is a unit vector in both planes."""
    directions = [node, -node]
    if coplanar:  # the difference of the two values of 1/r is a constant plus a cosine
        normal = initial.l / np.linalg.norm(initial.l)
        constant = final.l @ final.l - initial.l @ initial.l
        varying = np.cross(initial.s, initial.l) - np.cross(final.s, final.l)
        if size := np.linalg.norm(varying):
            cos, along = np.clip(constant / size, -1, 1), varying / size
            sin = math.sqrt(1 - cos * cos)
            directions = [cos * along + x * np.cross(normal, along) for x in {sin, -sin}]
    found = []
    for direction in directions:
        (here, before), (there, after) = (x.state_at(x.true_anomaly_of(direction)) for x in (initial, final))
        if math.dist(here, there) <= _SAME_RADIUS * math.hypot(*here):
            found.append(assemble(initial, final, [(here, before, after)]))
    return sorted(found, key=lambda transfer: transfer.delta_v)
