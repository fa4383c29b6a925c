"""Transfers from an equatorial circle whose burns are all at apsides on the x axis."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ...core import checks
from ...core.assembly import assemble
from ...core.body import Body
from ...core.ends import checked_orbit
from ...core.orbit import Orbit
from ...core.transfer import Burn, Transfer
from ...errors import InputError
from ...generated.avendano_circles import hohmann_speed
from ...numeric.arcs.plane_change import LONGEST
from ...numeric.scalar import cos_sin_deg
from ...numeric.vectors import Vector

State = tuple[Vector, Vector, Vector]

# An apoapsis that was held at LONGEST comes back from its inverse a little above it.
_LONGEST_AFTER_ROUNDING = LONGEST * 1.001


def checked_plane_change(name: str, value: Any) -> float:
    angle = checks.number(name, value, "deg")
    if not 0 <= angle <= 180:
        raise InputError(
            f"{name} = {angle:.12g} must be between 0 and 180: give the angle between the planes"
        )
    return angle


def require_ellipses(radii: Sequence[float]) -> None:
    for one, other in pairwise(radii):
        if max(one / other, other / one) > _LONGEST_AFTER_ROUNDING and math.inf not in (one, other):
            raise InputError(
                f"floats cannot tell an ellipse from {one:.6g} to {other:.6g} from a parabola: "
                f"keep the ratio below {LONGEST:g}, or use an apoapsis of inf for the limit"
            )


def along_apsides(
    radii: Sequence[float], inclinations_deg: Sequence[float], body: Body, notes: Iterable[str] = ()
) -> Transfer:
    """Burn at each radius but the last, on alternate sides, so that the next one becomes the opposite apsis.

    `inclinations_deg` is the inclination after each burn. Burns at either end that change nothing are left
    out.
    """
    require_ellipses(radii)
    arrival, opposite = radii[-2:]
    periapsis_behind = arrival != opposite and (len(radii) % 2 == 1) == (arrival < opposite)
    initial = checked_orbit("initial", Orbit.from_elements(radii[0], body=body))
    low, high = sorted(radii[-2:])
    final = Orbit.from_apsides(low, high, inclinations_deg[-1], 0, 180 * periapsis_behind, body=body)
    checked_orbit("final", final)

    states, times = _burns(radii, inclinations_deg, body.mu)
    if math.inf in radii:
        return assemble(initial, final, states, notes=notes, through_infinity=True)
    # Each coast is half a period, so Kepler's equation in `assemble` would only cost time and digits.
    rows = np.array(states, dtype=float)
    rows.flags.writeable = False
    burns = tuple(Burn(rows[n, 0], rows[n, 1], rows[n, 2], time) for n, time in enumerate(times))
    return Transfer(initial, final, burns, tuple(notes))


def _burns(
    radii: Sequence[float], inclinations_deg: Sequence[float], mu: float
) -> tuple[list[State], list[float]]:
    states: list[State] = []
    times: list[float] = []
    root_mu, side, behind, (c, s) = math.sqrt(mu), 1.0, radii[0], (1.0, 0.0)
    for (radius, ahead), inclination_deg in zip(pairwise(radii), inclinations_deg, strict=True):
        new_c, new_s = cos_sin_deg(inclination_deg) if inclination_deg else (1.0, 0.0)
        old = side * root_mu * float(hohmann_speed(1 / radius, 1 / behind))
        new = side * root_mu * float(hohmann_speed(1 / radius, 1 / ahead))
        before, after = (0.0, old * c, old * s + 0), (0.0, new * new_c, new * new_s + 0)  # + 0 clears a -0
        if radius < math.inf and (states or before != after):
            a = (behind + radius) / 2
            times.append(times[-1] + math.pi * a * math.sqrt(a / mu) if times else 0.0)
            states.append(((side * radius, 0.0, 0.0), before, after))
        side, behind, c, s = -side, radius, new_c, new_s
    while states and states[-1][1] == states[-1][2]:
        del states[-1], times[-1]
    return states, times
