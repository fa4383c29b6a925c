"""Lacruz and Dena's own model: ΔV(a_t, e_t), its derivatives and its level curves.

Written by `algebraic-transfer derive lacruz_model`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel
from algebraic_transfer.numeric.scalar import cos, sin, sqrt


@inline_kernel
def speed(a: float, e: float, nu: float) -> float:
    """The speed at a true anomaly, for mu = 1."""
    return sqrt(((e + cos(nu))**2 + sin(nu)**2)/(a*(1 - e**2)))


@inline_kernel
def delta_v_1(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> float:
    """The paper's delta-V in configuration 1, for mu = 1."""
    _0 = 1/(1 - e_t**2)
    _1 = sqrt(_0)/sqrt(a_t)
    _2 = 1/(1 - e_f**2)
    _3 = (e_f + cos(nu_f))**2 + sin(nu_f)**2
    _4 = (e_t + cos(nu_i))**2 + sin(nu_i)**2
    return _1*(e_t + 1) + sqrt(_0*_4/a_t - 2*_1*sqrt(_2)*sqrt(_3)*sqrt(_4)*cos_tf/sqrt(a_f) + _2*_3/a_f) - (e_i + 1)*sqrt(1/(1 - e_i**2))/sqrt(a_i)


@inline_kernel
def gradient_1(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> tuple[float, float]:
    """The paper's delta-V in configuration 1, for mu = 1: d/da_t and d/de_t."""
    _0 = e_t + 1
    _10 = 1/(1 - e_f**2)
    _11 = sqrt(_10)
    _12 = (e_f + cos(nu_f))**2 + sin(nu_f)**2
    _13 = sqrt(_12)
    _5 = cos(nu_i)
    _6 = _5 + e_t
    _7 = _6**2 + sin(nu_i)**2
    _14 = sqrt(_7)
    _15 = 1/a_t
    _1 = 1 - e_t**2
    _2 = 1/_1
    _3 = sqrt(_2)
    _16 = _3/sqrt(a_t)
    _9 = 1/sqrt(a_f)
    _17 = _11*_13*_14*_9*cos_tf
    _8 = _2*_7
    _18 = 1/sqrt(_10*_12/a_f + _15*_8 - 2*_16*_17)
    _4 = 1/sqrt(a_t)**3
    _19 = _16*_2*e_t
    return (
        -_0*_3*_4/2 + _18*(_11*_13*_14*_3*_4*_9*cos_tf/2 - _8/(2*a_t**2)),
        _0*_19 + _16 + _18*(-_11*_13*_16*_6*_9*cos_tf/_14 + _15*_2*(2*_5 + 2*e_t)/2 - _17*_19 + _15*_7*e_t/_1**2),
    )


@inline_kernel
def delta_v_2(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> float:
    """The paper's delta-V in configuration 2, for mu = 1."""
    _0 = 1/(1 - e_t**2)
    _1 = sqrt(_0)/sqrt(a_t)
    _2 = 1/(1 - e_i**2)
    _3 = (e_i + cos(nu_i))**2 + sin(nu_i)**2
    _4 = (e_t + cos(nu_f))**2 + sin(nu_f)**2
    return -_1*(e_t + 1) + sqrt(_0*_4/a_t - 2*_1*sqrt(_2)*sqrt(_3)*sqrt(_4)*cos_it/sqrt(a_i) + _2*_3/a_i) + (e_f + 1)*sqrt(1/(1 - e_f**2))/sqrt(a_f)


@inline_kernel
def gradient_2(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> tuple[float, float]:
    """The paper's delta-V in configuration 2, for mu = 1: d/da_t and d/de_t."""
    _0 = e_t + 1
    _10 = 1/(1 - e_i**2)
    _11 = sqrt(_10)
    _12 = (e_i + cos(nu_i))**2 + sin(nu_i)**2
    _13 = sqrt(_12)
    _5 = cos(nu_f)
    _6 = _5 + e_t
    _7 = _6**2 + sin(nu_f)**2
    _14 = sqrt(_7)
    _15 = 1/a_t
    _1 = 1 - e_t**2
    _2 = 1/_1
    _3 = sqrt(_2)
    _16 = _3/sqrt(a_t)
    _9 = 1/sqrt(a_i)
    _17 = _11*_13*_14*_9*cos_it
    _8 = _2*_7
    _18 = 1/sqrt(_10*_12/a_i + _15*_8 - 2*_16*_17)
    _4 = 1/sqrt(a_t)**3
    _19 = _16*_2*e_t
    return (
        _0*_3*_4/2 + _18*(_11*_13*_14*_3*_4*_9*cos_it/2 - _8/(2*a_t**2)),
        -_0*_19 - _16 + _18*(-_11*_13*_16*_6*_9*cos_it/_14 + _15*_2*(2*_5 + 2*e_t)/2 - _17*_19 + _15*_7*e_t/_1**2),
    )


@inline_kernel
def delta_v_3(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> float:
    """The paper's delta-V in configuration 3, for mu = 1."""
    _0 = 1/(1 - e_f**2)
    _10 = cos(nu_i)
    _9 = sin(nu_i)**2
    _11 = _9 + (_10 + e_i)**2
    _12 = _9 + (_10 + e_t)**2
    _1 = sin(nu_f)**2
    _2 = cos(nu_f)
    _3 = _1 + (_2 + e_f)**2
    _4 = _1 + (_2 + e_t)**2
    _5 = 1/(1 - e_t**2)
    _6 = _5/a_t
    _7 = 2*sqrt(_5)/sqrt(a_t)
    _8 = 1/(1 - e_i**2)
    return sqrt(-sqrt(_0)*sqrt(_3)*sqrt(_4)*_7*cos_tf/sqrt(a_f) + _0*_3/a_f + _4*_6) + sqrt(-sqrt(_11)*sqrt(_12)*_7*sqrt(_8)*cos_it/sqrt(a_i) + _11*_8/a_i + _12*_6)


@inline_kernel
def gradient_3(a_t: float, e_t: float, a_i: float, e_i: float, nu_i: float, a_f: float, e_f: float, nu_f: float, cos_it: float, cos_tf: float) -> tuple[float, float]:
    """The paper's delta-V in configuration 3, for mu = 1: d/da_t and d/de_t."""
    _9 = 1/(1 - e_f**2)
    _10 = sqrt(_9)
    _4 = 1 - e_t**2
    _5 = 1/_4
    _11 = sqrt(_5)
    _0 = sin(nu_f)**2
    _1 = cos(nu_f)
    _12 = _0 + (_1 + e_f)**2
    _13 = sqrt(_12)
    _2 = _1 + e_t
    _3 = _0 + _2**2
    _14 = sqrt(_3)
    _15 = 1/a_t
    _16 = _15*_5
    _17 = _11/sqrt(a_t)
    _18 = 2*_17
    _7 = 1/sqrt(a_f)
    _19 = _10*_13*_14*_7*cos_tf
    _20 = 1/sqrt(_12*_9/a_f + _16*_3 - _18*_19)
    _21 = sin(nu_i)**2
    _22 = cos(nu_i)
    _23 = _22 + e_t
    _24 = _21 + _23**2
    _25 = 1/sqrt(a_i)
    _26 = 1/(1 - e_i**2)
    _27 = sqrt(_26)
    _28 = _21 + (_22 + e_i)**2
    _29 = sqrt(_28)
    _30 = sqrt(_24)
    _31 = _25*_27*_29*cos_it
    _32 = _30*_31
    _33 = 1/sqrt(_16*_24 - _18*_32 + _26*_28/a_i)
    _6 = _5/(2*a_t**2)
    _8 = 1/sqrt(a_t)**3
    _34 = 2*e_t
    _35 = _16/2
    _36 = _15*e_t/_4**2
    _37 = _17*_5*e_t
    return (
        _20*(_10*_11*_13*_14*_7*_8*cos_tf/2 - _3*_6) + _33*(_11*_25*_27*_29*_30*_8*cos_it/2 - _24*_6),
        _20*(-_10*_13*_17*_2*_7*cos_tf/_14 - _19*_37 + _3*_36 + _35*(2*_1 + _34)) + _33*(-_17*_23*_31/_30 + _24*_36 - _32*_37 + _35*(2*_22 + _34)),
    )


@inline_kernel
def one_turn_level(level: float, gain: float, rate0: float, speed0: float, cosine0: float) -> tuple[float, float, float]:
    """gain*x plus a turn from the speed rate0*x to speed0 equals level. Coefficients of x^2 down."""
    return (
        (gain - rate0)*(gain + rate0),
        -2*(-cosine0*rate0*speed0 + gain*level),
        (level - speed0)*(level + speed0),
    )


@inline_kernel
def two_turn_level(level: float, rate0: float, speed0: float, cosine0: float, rate1: float, speed1: float, cosine1: float) -> tuple[float, float, float, float, float]:
    """A turn from the speed rate0*x to speed0 plus one from rate1*x to speed1 equals level.
    Coefficients of x^4 down."""
    _0 = rate0 + rate1
    _1 = rate0 - rate1
    _2 = cosine0*rate0
    _3 = _2*speed0
    _4 = cosine1*rate1
    _5 = _4*speed1
    _10 = speed0**2
    _7 = rate0**2
    _11 = _10*_7
    _8 = rate1**2
    _9 = speed1**2
    _12 = _8*_9
    _6 = level**2
    _13 = level + speed0
    return (
        _0**2*_1**2,
        -4*_0*_1*(_3 - _5),
        -2*_10*_8 + 4*_11*cosine0**2 + 2*_11 + 4*_12*cosine1**2 + 2*_12 - 8*_3*_5 - 2*_6*_7 - 2*_6*_8 - 2*_7*_9,
        4*_10*_5 - 4*_2*speed0**3 + 4*_3*_6 + 4*_3*_9 - 4*_4*speed1**3 + 4*_5*_6,
        (_13 - speed1)*(_13 + speed1)*(level - speed0 - speed1)*(level - speed0 + speed1),
    )
