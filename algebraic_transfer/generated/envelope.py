"""Caruso et al.: trajectories after one impulse, the sextic of their boundary, and safe impulses.

Written by `algebraic-transfer derive envelope`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel
from algebraic_transfer.numeric.scalar import atan2, cos, sin, sqrt


@inline_kernel
def speed_at(e: float, nu: float) -> float:
    """The speed at the true anomaly nu, in units of sqrt(mu/p)."""
    return sqrt(4*e*cos(nu/2)**2 + (e - 1)**2)


@inline_kernel
def radial_change(w: float, nu: float, theta: float) -> float:
    """What a radial impulse w at nu adds to p/r."""
    return w*sin(nu - theta)


@inline_kernel
def tangential_change(w: float, v: float, nu: float, theta: float) -> float:
    """What a tangential impulse w at nu, where the speed is v, adds to p/r."""
    return -2*w*(2*v + w)*sin(nu/2 - theta/2)**2/(v + w)**2


@inline_kernel
def touching_angle(w: float, v: float, e: float, nu: float) -> float:
    """The theta at which the trajectory from a tangential impulse touches the envelope."""
    return nu + 2*atan2((v + w)*(2*v + w), 2*e*sin(nu))


@inline_kernel
def boundary_sextic(slowest: float, after: float, cc: float, ss: float) -> tuple[float, float, float, float, float, float, float]:
    """The radius towards theta is stationary in the point of a tangential impulse w. The speed there is
    1 - e + 2ex, slowest = 1 - e, after = slowest + w, and cc and ss are cos^2 and sin^2 of theta/2.
    Coefficients of x^6 down."""
    _0 = cc + ss
    _1 = slowest - 1
    _10 = slowest**2
    _2 = 8*cc
    _3 = 4*ss
    _4 = _3*slowest
    _5 = _2*slowest
    _6 = after*ss
    _7 = 8*slowest
    _8 = after**2
    _9 = 11*_8
    _11 = 12*after
    _12 = _11*cc
    _13 = _11*ss
    _14 = 4*cc
    _15 = slowest**3
    _16 = _15*cc
    _17 = _15*ss
    _18 = after**3
    _19 = 3*_18
    _20 = _10*_3
    _21 = -_20
    _22 = 5*_10
    _23 = after*cc
    _24 = 13*slowest
    _25 = _8*cc
    _26 = _8*ss
    _27 = 16*cc
    _28 = after**4
    _29 = _28*cc
    _30 = _28*ss
    _31 = _15*_3
    _32 = _2*_8
    _33 = 9*_10
    _34 = 14*slowest
    _35 = _18*cc
    _36 = _18*ss
    _37 = 16*_16 - _31*after
    _38 = 12*_36
    _39 = _2*after
    _40 = 2*_10
    return (
        -16*_0*_1**5,
        48*_0*_1**4*after,
        4*_1**3*(3*_10*cc + 3*_10*ss - _2 - _4 - _5*after - _6*_7 - _9*cc - _9*ss + 8*cc*slowest + 4*ss),
        4*_1**2*(-_10*_14 - _12*slowest + _12 + _13*slowest - _13 + _14*slowest + _16 + _17 + _19*cc + _19*ss + _21 - _22*_23 - _22*_6 + _24*_25 + _24*_26 + _4),
        _1*(56*_10*after*cc + 16*_10*after*ss + 4*_15*after*cc - _21 - 56*_23*slowest - _25*_33 - _26*_33 - 44*_26*slowest - _27 - _29 - _30 - _31 - _32 - _34*_35 - _34*_36 - _37 - 16*_6*slowest + 8*_8*cc*slowest + 44*_8*ss + 32*cc*slowest),
        8*_10*_26 - _10*_32 + _10*_39 - 32*_10*cc - _15*_39 + _16*_8 + _17*_8 + _20*after - _26*_7 + _27*slowest + _29*slowest + _30*slowest + _35*_40 + _36*_40 + _37 + _38*slowest - _38 + _5*_8,
        -_26*(after + slowest)**2,
    )


@inline_kernel
def anomaly_of_root(x: float, e: float) -> float:
    """The true anomaly in [0, pi] for a root x."""
    _0 = e*x + 1
    return 2*atan2(sqrt(-_0*(x - 1)), sqrt(x*(_0 - e)))


@inline_kernel
def radial_escape(nearness: float, climb: float) -> tuple[float, float]:
    """(middle, spread): the radial impulses middle +- sqrt(spread) are the escape ones. At the impulse,
    nearness is p/r, climb the radial speed and v the speed."""
    return (
        -climb,
        -nearness*(nearness - 2),
    )


@inline_kernel
def radial_grazing(nearness: float, climb: float, low: float) -> tuple[float, float]:
    """(middle, spread): the radial impulses middle +- sqrt(spread) are the grazing ones. At the
    impulse, nearness is p/r, climb the radial speed and v the speed."""
    _0 = low*nearness
    return (
        -climb,
        -(_0 - 1)*(_0 - 2*low + 1)/low**2,
    )


@inline_kernel
def tangential_escape(nearness: float, v: float) -> tuple[float, float]:
    """(middle, spread): the tangential impulses middle +- sqrt(spread) are the escape ones. At the
    impulse, nearness is p/r, climb the radial speed and v the speed."""
    return (
        -v,
        2*nearness,
    )


@inline_kernel
def tangential_grazing(nearness: float, v: float, low: float) -> tuple[float, float]:
    """(middle, spread): the tangential impulses middle +- sqrt(spread) are the grazing ones. At the
    impulse, nearness is p/r, climb the radial speed and v the speed."""
    _0 = low*v
    return (
        -v,
        2*low*v**2*(low*nearness - 1)/((_0 - 1)*(_0 + 1)),
    )
