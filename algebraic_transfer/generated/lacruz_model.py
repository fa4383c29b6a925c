"""Lacruz and Dena's own model: ΔV(a_t, e_t), its derivatives and its level curves.

Written by `algebraic-transfer derive lacruz_model`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import cos, sin, sqrt


@branchless
def speed(a: float, e: float, nu: float) -> float:
    """The speed at a true anomaly, for mu = 1."""
    _p0 = e + cos(nu)
    _p1 = _p0*_p0
    _p2 = sin(nu)
    _p3 = _p2*_p2
    _p4 = e*e
    return sqrt((_p1 + _p3)/(a*(1 - _p4)))


@branchless
def delta_v_1(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> float:
    """The paper's delta-V in configuration 1, for mu = 1."""
    _p0 = e_t*e_t
    _0 = 1/(1 - _p0)
    _1 = sqrt(_0)/sqrt(a_t)
    _p1 = e_f*e_f
    _2 = 1/(1 - _p1)
    _p2 = e_f + cos(nu_f)
    _p3 = _p2*_p2
    _p4 = sin(nu_f)
    _p5 = _p4*_p4
    _3 = _p3 + _p5
    _p6 = e_t + cos(nu_i)
    _p7 = _p6*_p6
    _p8 = sin(nu_i)
    _p9 = _p8*_p8
    _4 = _p7 + _p9
    _p10 = e_i*e_i
    return _1*(e_t + 1) + sqrt(_0*_4/a_t - 2*_1*sqrt(_2)*sqrt(_3)*sqrt(_4)*cos_tf/sqrt(a_f) + _2*_3/a_f) - (e_i + 1)*sqrt(1/(1 - _p10))/sqrt(a_i)


@branchless
def gradient_1(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> tuple[float, float]:
    """The paper's delta-V in configuration 1, for mu = 1: d/da_t and d/de_t."""
    _0 = e_t + 1
    _p0 = e_f*e_f
    _10 = 1/(1 - _p0)
    _11 = sqrt(_10)
    _p1 = e_f + cos(nu_f)
    _p2 = _p1*_p1
    _p3 = sin(nu_f)
    _p4 = _p3*_p3
    _12 = _p2 + _p4
    _13 = sqrt(_12)
    _5 = cos(nu_i)
    _6 = _5 + e_t
    _p5 = _6*_6
    _p6 = sin(nu_i)
    _p7 = _p6*_p6
    _7 = _p5 + _p7
    _14 = sqrt(_7)
    _15 = 1/a_t
    _p8 = e_t*e_t
    _1 = 1 - _p8
    _2 = 1/_1
    _3 = sqrt(_2)
    _16 = _3/sqrt(a_t)
    _9 = 1/sqrt(a_f)
    _17 = _11*_13*_14*_9*cos_tf
    _8 = _2*_7
    _18 = 1/sqrt(_10*_12/a_f + _15*_8 - 2*_16*_17)
    _p9 = sqrt(a_t)
    _p10 = _p9*_p9
    _p11 = _p10*_p9
    _4 = 1/_p11
    _19 = _16*_2*e_t
    _p12 = a_t*a_t
    _p13 = _1*_1
    return (
        -_0*_3*_4/2 + _18*(_11*_13*_14*_3*_4*_9*cos_tf/2 - _8/(2*_p12)),
        _0*_19 + _16 + _18*(-_11*_13*_16*_6*_9*cos_tf/_14 + _15*_2*(2*_5 + 2*e_t)/2 - _17*_19 + _15*_7*e_t/_p13),
    )


@branchless
def delta_v_2(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> float:
    """The paper's delta-V in configuration 2, for mu = 1."""
    _p0 = e_t*e_t
    _0 = 1/(1 - _p0)
    _1 = sqrt(_0)/sqrt(a_t)
    _p1 = e_i*e_i
    _2 = 1/(1 - _p1)
    _p2 = e_i + cos(nu_i)
    _p3 = _p2*_p2
    _p4 = sin(nu_i)
    _p5 = _p4*_p4
    _3 = _p3 + _p5
    _p6 = e_t + cos(nu_f)
    _p7 = _p6*_p6
    _p8 = sin(nu_f)
    _p9 = _p8*_p8
    _4 = _p7 + _p9
    _p10 = e_f*e_f
    return -_1*(e_t + 1) + sqrt(_0*_4/a_t - 2*_1*sqrt(_2)*sqrt(_3)*sqrt(_4)*cos_it/sqrt(a_i) + _2*_3/a_i) + (e_f + 1)*sqrt(1/(1 - _p10))/sqrt(a_f)


@branchless
def gradient_2(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> tuple[float, float]:
    """The paper's delta-V in configuration 2, for mu = 1: d/da_t and d/de_t."""
    _0 = e_t + 1
    _p0 = e_i*e_i
    _10 = 1/(1 - _p0)
    _11 = sqrt(_10)
    _p1 = e_i + cos(nu_i)
    _p2 = _p1*_p1
    _p3 = sin(nu_i)
    _p4 = _p3*_p3
    _12 = _p2 + _p4
    _13 = sqrt(_12)
    _5 = cos(nu_f)
    _6 = _5 + e_t
    _p5 = _6*_6
    _p6 = sin(nu_f)
    _p7 = _p6*_p6
    _7 = _p5 + _p7
    _14 = sqrt(_7)
    _15 = 1/a_t
    _p8 = e_t*e_t
    _1 = 1 - _p8
    _2 = 1/_1
    _3 = sqrt(_2)
    _16 = _3/sqrt(a_t)
    _9 = 1/sqrt(a_i)
    _17 = _11*_13*_14*_9*cos_it
    _8 = _2*_7
    _18 = 1/sqrt(_10*_12/a_i + _15*_8 - 2*_16*_17)
    _p9 = sqrt(a_t)
    _p10 = _p9*_p9
    _p11 = _p10*_p9
    _4 = 1/_p11
    _19 = _16*_2*e_t
    _p12 = a_t*a_t
    _p13 = _1*_1
    return (
        _0*_3*_4/2 + _18*(_11*_13*_14*_3*_4*_9*cos_it/2 - _8/(2*_p12)),
        -_0*_19 - _16 + _18*(-_11*_13*_16*_6*_9*cos_it/_14 + _15*_2*(2*_5 + 2*e_t)/2 - _17*_19 + _15*_7*e_t/_p13),
    )


@branchless
def delta_v_3(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> float:
    """The paper's delta-V in configuration 3, for mu = 1."""
    _p0 = e_f*e_f
    _0 = 1/(1 - _p0)
    _10 = cos(nu_i)
    _p1 = sin(nu_i)
    _p2 = _p1*_p1
    _9 = _p2
    _p3 = _10 + e_i
    _p4 = _p3*_p3
    _11 = _9 + _p4
    _p5 = _10 + e_t
    _p6 = _p5*_p5
    _12 = _9 + _p6
    _p7 = sin(nu_f)
    _p8 = _p7*_p7
    _1 = _p8
    _2 = cos(nu_f)
    _p9 = _2 + e_f
    _p10 = _p9*_p9
    _3 = _1 + _p10
    _p11 = _2 + e_t
    _p12 = _p11*_p11
    _4 = _1 + _p12
    _p13 = e_t*e_t
    _5 = 1/(1 - _p13)
    _6 = _5/a_t
    _7 = 2*sqrt(_5)/sqrt(a_t)
    _p14 = e_i*e_i
    _8 = 1/(1 - _p14)
    return sqrt(-sqrt(_0)*sqrt(_3)*sqrt(_4)*_7*cos_tf/sqrt(a_f) + _0*_3/a_f + _4*_6) + sqrt(-sqrt(_11)*sqrt(_12)*_7*sqrt(_8)*cos_it/sqrt(a_i) + _11*_8/a_i + _12*_6)


@branchless
def gradient_3(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> tuple[float, float]:
    """The paper's delta-V in configuration 3, for mu = 1: d/da_t and d/de_t."""
    _p0 = e_f*e_f
    _9 = 1/(1 - _p0)
    _10 = sqrt(_9)
    _p1 = e_t*e_t
    _4 = 1 - _p1
    _5 = 1/_4
    _11 = sqrt(_5)
    _p2 = sin(nu_f)
    _p3 = _p2*_p2
    _0 = _p3
    _1 = cos(nu_f)
    _p4 = _1 + e_f
    _p5 = _p4*_p4
    _12 = _0 + _p5
    _13 = sqrt(_12)
    _2 = _1 + e_t
    _p6 = _2*_2
    _3 = _0 + _p6
    _14 = sqrt(_3)
    _15 = 1/a_t
    _16 = _15*_5
    _17 = _11/sqrt(a_t)
    _18 = 2*_17
    _7 = 1/sqrt(a_f)
    _19 = _10*_13*_14*_7*cos_tf
    _20 = 1/sqrt(_12*_9/a_f + _16*_3 - _18*_19)
    _p7 = sin(nu_i)
    _p8 = _p7*_p7
    _21 = _p8
    _22 = cos(nu_i)
    _23 = _22 + e_t
    _p9 = _23*_23
    _24 = _21 + _p9
    _25 = 1/sqrt(a_i)
    _p10 = e_i*e_i
    _26 = 1/(1 - _p10)
    _27 = sqrt(_26)
    _p11 = _22 + e_i
    _p12 = _p11*_p11
    _28 = _21 + _p12
    _29 = sqrt(_28)
    _30 = sqrt(_24)
    _31 = _25*_27*_29*cos_it
    _32 = _30*_31
    _33 = 1/sqrt(_16*_24 - _18*_32 + _26*_28/a_i)
    _p13 = a_t*a_t
    _6 = _5/(2*_p13)
    _p14 = sqrt(a_t)
    _p15 = _p14*_p14
    _p16 = _p15*_p14
    _8 = 1/_p16
    _34 = 2*e_t
    _35 = _16/2
    _p17 = _4*_4
    _36 = _15*e_t/_p17
    _37 = _17*_5*e_t
    return (
        _20*(_10*_11*_13*_14*_7*_8*cos_tf/2 - _3*_6) + _33*(_11*_25*_27*_29*_30*_8*cos_it/2 - _24*_6),
        _20*(-_10*_13*_17*_2*_7*cos_tf/_14 - _19*_37 + _3*_36 + _35*(2*_1 + _34)) + _33*(-_17*_23*_31/_30 + _24*_36 - _32*_37 + _35*(2*_22 + _34)),
    )


@branchless
def one_turn_level(level: float, gain: float, rate0: float, speed0: float, cosine0: float) -> tuple[float, float, float]:
    """gain*x plus a turn from the speed rate0*x to speed0 equals level. Coefficients of x^2 down."""
    return (
        (gain - rate0)*(gain + rate0),
        -2*(-cosine0*rate0*speed0 + gain*level),
        (level - speed0)*(level + speed0),
    )


@branchless
def two_turn_level(level: float, rate0: float, speed0: float, cosine0: float, rate1: float, speed1: float, cosine1: float) -> tuple[float, float, float, float, float]:
    """A turn from the speed rate0*x to speed0 plus one from rate1*x to speed1 equals level.
    Coefficients of x^4 down."""
    _0 = rate0 + rate1
    _1 = rate0 - rate1
    _2 = cosine0*rate0
    _3 = _2*speed0
    _4 = cosine1*rate1
    _5 = _4*speed1
    _p0 = speed0*speed0
    _10 = _p0
    _p1 = rate0*rate0
    _7 = _p1
    _11 = _10*_7
    _p2 = rate1*rate1
    _8 = _p2
    _p3 = speed1*speed1
    _9 = _p3
    _12 = _8*_9
    _p4 = level*level
    _6 = _p4
    _13 = level + speed0
    _p5 = _0*_0
    _p6 = _1*_1
    _p7 = cosine0*cosine0
    _p8 = cosine1*cosine1
    _p9 = _p0*speed0
    _p10 = _p3*speed1
    return (
        _p5*_p6,
        -4*_0*_1*(_3 - _5),
        -2*_10*_8 + 4*_11*_p7 + 2*_11 + 4*_12*_p8 + 2*_12 - 8*_3*_5 - 2*_6*_7 - 2*_6*_8 - 2*_7*_9,
        4*_10*_5 - 4*_2*_p9 + 4*_3*_6 + 4*_3*_9 - 4*_4*_p10 + 4*_5*_6,
        (_13 - speed1)*(_13 + speed1)*(level - speed0 - speed1)*(level - speed0 + speed1),
    )
