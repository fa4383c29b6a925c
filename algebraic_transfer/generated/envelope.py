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
    _11 = 3*_10
    _2 = 8*cc
    _3 = 4*ss
    _4 = _2*slowest
    _5 = _3*slowest
    _6 = after*ss
    _7 = 8*slowest
    _8 = after**2
    _9 = 11*_8
    _12 = 12*after
    _13 = _12*cc
    _14 = _12*ss
    _15 = 4*cc
    _16 = slowest**3
    _17 = _16*cc
    _18 = _16*ss
    _19 = after**3
    _20 = 3*_19
    _21 = _10*_3
    _22 = -_21
    _23 = 5*_10
    _24 = after*cc
    _25 = 13*slowest
    _26 = _8*cc
    _27 = _8*ss
    _28 = 16*cc
    _29 = after**4
    _30 = _29*cc
    _31 = _29*ss
    _32 = 44*_27
    _33 = 32*cc
    _34 = _16*_3
    _35 = _2*_8
    _36 = 56*_24
    _37 = 16*_6
    _38 = _4*_8
    _39 = 9*_10
    _40 = 14*slowest
    _41 = _19*cc
    _42 = _19*ss
    _43 = 16*_17 - _34*after
    _44 = 12*_42
    _45 = _2*after
    _46 = 2*_10
    return (
        -16*_0*_1**5,
        48*_0*_1**4*after,
        -4*_1**3*(-_11*cc - _11*ss + _2 - _3 + _4*after - _4 + _5 + _6*_7 + _9*cc + _9*ss),
        4*_1**2*(-_10*_15 - _13*slowest + _13 + _14*slowest - _14 + _15*slowest + _17 + _18 + _20*cc + _20*ss + _22 - _23*_24 - _23*_6 + _25*_26 + _25*_27 + _5),
        -_1*(-_10*_36 - _10*_37 - 4*_17*after + _22 + _26*_39 + _27*_39 + _28 + _30 + _31 + _32*slowest - _32 - _33*slowest + _34 + _35 + _36*slowest + _37*slowest - _38 + _40*_41 + _40*_42 + _43),
        8*_10*_27 - _10*_33 - _10*_35 + _10*_45 - _16*_45 + _17*_8 + _18*_8 + _21*after - _27*_7 + _28*slowest + _30*slowest + _31*slowest + _38 + _41*_46 + _42*_46 + _43 + _44*slowest - _44,
        -_27*(after + slowest)**2,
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
