"""Lacruz and Dena, as it can be flown: the arc from an apsis to a point.

Written by `algebraic-transfer derive coaxial`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel
from algebraic_transfer.numeric.scalar import sqrt


@inline_kernel
def apsis_arc(k1: float, k2: float, versine: float, sine: float) -> tuple[float, float, float, float]:
    """The conic with an apsis at the inverse radius k1 that reaches k2 after an angle of this versine
    and sine: its signed eccentricity, its speed at the apsis, and its radial and transverse speeds on
    arrival."""
    _0 = (k1 - k2)/versine
    l = sqrt(-_0 + k1)
    e = _0/l**2
    _1 = 1/l
    return (
        e,
        _1*k1,
        e*l*sine,
        _1*k2,
    )
