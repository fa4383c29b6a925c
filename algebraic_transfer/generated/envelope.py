"""Caruso et al.: trajectories after one impulse, the sextic of their boundary, and safe impulses.

Written by `algebraic-transfer derive envelope`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import atan2, cos, sin, sqrt


@branchless
def speed_at(e: float, nu: float) -> float:
    """The speed at the true anomaly nu, in units of sqrt(mu/p)."""
    _p0 = cos(nu/2)
    _p1 = _p0*_p0
    _p2 = e - 1
    _p3 = _p2*_p2
    return sqrt(4*e*_p1 + _p3)


@branchless
def radial_change(w: float, nu: float, theta: float) -> float:
    """What a radial impulse w at nu adds to p/r."""
    return w*sin(nu - theta)


@branchless
def tangential_change(w: float, v: float, nu: float, theta: float) -> float:
    """What a tangential impulse w at nu, where the speed is v, adds to p/r."""
    _p0 = sin(nu/2 - theta/2)
    _p1 = _p0*_p0
    _p2 = v + w
    _p3 = _p2*_p2
    return -2*w*(2*v + w)*_p1/_p3


@branchless
def touching_angle(w: float, v: float, e: float, nu: float) -> float:
    """The theta at which the trajectory from a tangential impulse touches the envelope."""
    return nu + 2*atan2((v + w)*(2*v + w), 2*e*sin(nu))


@branchless
def boundary_sextic(slowest: float, after: float, cc: float, ss: float) -> tuple[float, float, float, float, float, float, float]:
    """The radius towards theta is stationary in the point of a tangential impulse w. The speed there is
    1 - e + 2ex, slowest = 1 - e, after = slowest + w, and cc and ss are cos^2 and sin^2 of theta/2.
    Coefficients of x^6 down."""
    _0 = cc + ss
    _1 = slowest - 1
    _2 = 8*cc
    _3 = 4*ss
    _4 = _3*slowest
    _5 = _2*slowest
    _6 = after*ss
    _p0 = after*after
    _7 = _p0
    _8 = 11*_7
    _p1 = slowest*slowest
    _9 = _p1
    _10 = 12*after
    _11 = _10*cc
    _12 = _10*ss
    _13 = 4*cc
    _p2 = _p1*slowest
    _14 = _p2
    _15 = _14*cc
    _16 = _14*ss
    _p3 = _p0*after
    _17 = _p3
    _18 = 3*_17
    _19 = _3*_9
    _20 = -_19
    _21 = 5*_9
    _22 = after*cc
    _23 = 13*slowest
    _24 = _7*cc
    _25 = _7*ss
    _26 = 16*cc
    _p4 = _p0*_p0
    _27 = _p4
    _28 = _27*cc
    _29 = _27*ss
    _30 = _5*_7
    _31 = 9*_9
    _32 = 14*slowest
    _33 = _17*cc
    _34 = _17*ss
    _35 = -4*_14*after*ss + 16*_15
    _36 = 2*_9
    _p5 = _1*_1
    _p6 = _p5*_p5
    _p7 = _p6*_1
    _p8 = _p5*_1
    _p9 = after + slowest
    _p10 = _p9*_p9
    return (
        16*_0*_p7,
        -48*_0*_p6*after,
        -4*_p8*(-_2 - _4 - _5*after - 8*_6*slowest - _8*cc - _8*ss + 3*_9*cc + 3*_9*ss + 8*cc*slowest + 4*ss),
        -4*_p5*(-_11*slowest + _11 + _12*slowest - _12 - _13*_9 + _13*slowest + _15 + _16 + _18*cc + _18*ss + _20 - _21*_22 - _21*_6 + _23*_24 + _23*_25 + _4),
        -_1*(-_14*_3 + 4*_14*after*cc - _2*_7 - _20 - 56*_22*slowest - _24*_31 - _25*_31 - 44*_25*slowest - _26 - _28 - _29 + _30 - _32*_33 - _32*_34 - _35 - 16*_6*slowest + 44*_7*ss + 56*_9*after*cc + 16*_9*after*ss + 32*cc*slowest),
        8*_14*after*cc - _15*_7 - _16*_7 + 12*_17*ss - _19*after - _2*_9*after - 8*_25*_9 - _26*slowest - _28*slowest - _29*slowest - _30 - _33*_36 - _34*_36 - 12*_34*slowest - _35 + 8*_7*_9*cc + 8*_7*slowest*ss + 32*_9*cc,
        _25*_p10,
    )


@branchless
def anomaly_of_root(x: float, e: float) -> float:
    """The true anomaly in [0, pi] for a root x."""
    _0 = e*x + 1
    return 2*atan2(sqrt(-_0*(x - 1)), sqrt(x*(_0 - e)))


@branchless
def radial_extremes() -> tuple[float, float]:
    """In right angles from theta, where a radial impulse gives the least and greatest radius there."""
    return (
        float(-1),
        float(1),
    )


@branchless
def radial_worst() -> tuple[float, float]:
    """In right angles, where a radial impulse leaves the least and the most eccentric orbit."""
    return (
        float(-1),
        float(1),
    )


@branchless
def tangential_worst() -> tuple[float, float]:
    """In right angles, the extremes of speed."""
    return (
        float(0),
        float(2),
    )


@branchless
def radial_escape(inverse_r: float, climb: float) -> tuple[float, float]:
    """(middle, spread): the radial impulses middle +- sqrt(spread) are the escape ones. At the impulse,
    inverse_r is p/r, climb the radial speed and v the speed."""
    return (
        -climb,
        -inverse_r*(inverse_r - 2),
    )


@branchless
def radial_grazing(inverse_r: float, climb: float, low: float) -> tuple[float, float]:
    """(middle, spread): the radial impulses middle +- sqrt(spread) are the grazing ones. At the
    impulse, inverse_r is p/r, climb the radial speed and v the speed."""
    _0 = inverse_r*low
    _p0 = low*low
    return (
        -climb,
        -(_0 - 1)*(_0 - 2*low + 1)/_p0,
    )


@branchless
def tangential_escape(inverse_r: float, v: float) -> tuple[float, float]:
    """(middle, spread): the tangential impulses middle +- sqrt(spread) are the escape ones. At the
    impulse, inverse_r is p/r, climb the radial speed and v the speed."""
    return (
        -v,
        2*inverse_r,
    )


@branchless
def tangential_grazing(inverse_r: float, v: float, low: float) -> tuple[float, float]:
    """(middle, spread): the tangential impulses middle +- sqrt(spread) are the grazing ones. At the
    impulse, inverse_r is p/r, climb the radial speed and v the speed."""
    _0 = low*v
    _p0 = v*v
    return (
        -v,
        2*low*_p0*(inverse_r*low - 1)/((_0 - 1)*(_0 + 1)),
    )
