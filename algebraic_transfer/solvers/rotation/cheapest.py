"""Turn an ellipse within its plane, from the polynomials of Avendaño et al., section 6."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...core import checks
from ...core.assembly import assemble, warn_if_outside
from ...core.ends import checked_orbit
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...errors import InputError
from ...jit import run_many
from ...numeric.rotation.mirror import cheapest_mirrors
from ...numeric.scalar import Array, cos_sin_deg
from ...numeric.vectors import combine

# Nearer to 1, the roots of the degree-20 polynomial crowd together, and floats lose some.
_GREATEST_E = 0.9999


class PlanarArc(NamedTuple):
    """A transfer in the paper's unknowns: the directions of the burns, and the orbit between them."""

    x0: float
    y0: float
    x1: float
    y1: float
    l: float
    sx: float
    sy: float


class Rotation(NamedTuple):
    """The paper's frame: p = 1, and x halfway between the periapses, so that the ends have s = (±a, b).

    y is mirrored for a negative turn (`side` is -1), which keeps a positive.
    """

    initial: Orbit
    final: Orbit
    cos_half: float
    sin_half: float
    side: float

    @classmethod
    def of(cls, orbit: Orbit, angle_deg: float) -> "Rotation":
        initial = checked_orbit("initial", orbit)
        turn = math.remainder(checks.number("angle_deg", angle_deg, "deg"), 360)
        argp_deg = (initial.argp_deg + turn) % 360 % 360
        final = replace(initial, argp_deg=argp_deg, name="", id="", true_anomaly_deg=None)
        cos_half, sin_half = cos_sin_deg(abs(turn) / 2)
        return cls(initial, final, abs(float(cos_half)), float(sin_half), -1.0 if -180 < turn < 0 else 1.0)

    def shape(self) -> tuple[float, float]:
        """(a, b), if floats can solve for them."""
        if self.initial.e > _GREATEST_E and self.sin_half:
            raise InputError(
                f"e = {self.initial.e!r} is above {_GREATEST_E}, where floats lose the roots: "
                "use precise.rotate_apsides, or rotate --digits"
            )
        return self.initial.e * self.sin_half, self.initial.e * self.cos_half

    def transfer(self, arc: PlanarArc) -> Transfer:
        """The arc in space and in the body's units. A mirror image is flown the same way round."""
        (a, b), p, side = self.shape(), self.initial.p, self.side
        speed = math.sqrt(self.initial.body.mu / p)
        periapsis, ahead, _ = self.initial._axes
        x_axis = combine(self.cos_half, periapsis, side * self.sin_half, ahead)
        y_axis = combine(-side * self.sin_half, periapsis, self.cos_half, ahead)
        planar: list[list[tuple[float, float]]] = []
        for x, y, end in ((arc.x0, arc.y0, a), (arc.x1, arc.y1, -a)):
            radius = p / (1 + x * b - y * end)
            on_end = speed * side * (end - y), speed * (b + x)
            on_arc = speed * side * (arc.sx - arc.l * y), speed * (arc.sy + arc.l * x)
            planar.append(
                [(radius * x, radius * side * y), *((on_arc, on_end) if planar else (on_end, on_arc))]
            )
        return assemble(self.initial, self.final, np.array(planar) @ np.array([x_axis, y_axis]))


def cheapest_rotations(a: ArrayLike, b: ArrayLike) -> Array:
    """(x0, y0, l, sy, fuel) along a last axis, for ends with p = 1 and s = (±a, b) of one shape."""
    shapes, found = np.empty((*np.shape(a), 2)), np.empty((*np.shape(a), 5))
    shapes[..., 0], shapes[..., 1] = a, b
    run_many(np.size(a), cheapest_mirrors, shapes.reshape(-1, 2), found.reshape(-1, 5))
    return found


def rotate_apsides(orbit: Orbit, angle_deg: float) -> Transfer:
    """The cheapest two burns that add an angle, of either sign, to an orbit's argument of periapsis.

    It is the cheapest of all transfers whose burns mirror each other. No other two burns in the orbit's plane
    cost as little, which `algebraic-transfer verify avendano/symmetry-theorem` proves.
    The angle is in degrees, and the Transfer in the body's units, km and km/s by default. Raises InputError
    for e above 0.9999 or an orbit inside the body, and warns if the arc leaves the body's limits.

    >>> round(rotate_apsides(Orbit.from_elements(26600, 0.7), 85).delta_v, 4)
    1.9281
    """
    rotation = Rotation.of(orbit, angle_deg)
    a, b = rotation.shape()
    if a == 0:
        return assemble(rotation.initial, rotation.final, [])
    x, y, l, sy, _ = cheapest_rotations(a, b).tolist()
    return warn_if_outside(rotation.transfer(PlanarArc(x, y, x, -y, l, 0.0, sy)))
