"""Burns along the velocity, which move an apsis or escape.

Written by `algebraic-transfer derive tangential`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def speed_squared_for_apsis(k: float, cos_squared: float, k_apsis: float) -> float:
    """At 1/r = k, with this squared cosine of the flight-path angle, the squared speed that puts an
    apsis at 1/r = k_apsis."""
    _p0 = k*k
    _0 = _p0
    _p1 = k_apsis*k_apsis
    return 2*_0*(k - k_apsis)/(_0 - cos_squared*_p1)


@branchless
def apsis_change(radius: float, old: float, new: float) -> float:
    """The burn at an apsis that moves the other one from `old` to `new`. It is negative if it
    brakes."""
    _0 = sqrt(2)/sqrt(radius)
    return _0*sqrt(new)/sqrt(new + radius) - _0*sqrt(old)/sqrt(old + radius)


@branchless
def tangential_escape(radius: float, old: float, excess_speed: float) -> float:
    """The burn at an apsis, opposite the apsis `old`, that escapes with this excess speed."""
    _p0 = excess_speed*excess_speed
    return -sqrt(2)*sqrt(old)/(sqrt(radius)*sqrt(old + radius)) + sqrt(_p0 + 2/radius)
