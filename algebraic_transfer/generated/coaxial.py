"""Lacruz and Dena, as it can be flown: the arc from an apsis to a point, with its cost and derivative.

Written by `algebraic-transfer derive coaxial`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def apsis_arc(k1: float, speed: float, own_level: float, own_steep: float, cos_latitude: float, sin_latitude: float, lz: float, sx: float, sy: float, c: float, s: float, level: float, steep: float) -> tuple[float, float, float, float, float, float, float, float]:
    """The conic from an apsis to the point (c, s, 0) of another orbit: its signed eccentricity and
    first speed; on arrival, the sine and cosine of the angle swept, and the radial and transverse
    speeds of the arc and of the other orbit."""
    _p0 = lz*lz
    k2 = c*lz*sy + _p0 - lz*s*sx
    _p1 = s*s
    _p2 = sin_latitude*sin_latitude
    _p3 = c + cos_latitude
    _p4 = _p3*_p3
    versine = _p1/2 + _p2/2 + _p4/2
    _0 = (k1 - k2)/versine
    l_squared = -_0 + k1
    l = sqrt(l_squared)
    _p5 = l*l
    e = _0/_p5
    _1 = 1/l
    leaving = _1*k1
    sine = c*sin_latitude*steep + level*s
    radial = e*l*sine
    transverse = _1*k2
    other_radial = c*sx + s*sy
    other_transverse = k2/lz
    return (
        e,
        leaving,
        sine,
        1 - versine,
        radial,
        transverse,
        other_radial,
        other_transverse,
    )


@branchless
def on_heading(k1: float, speed: float, own_level: float, own_steep: float, cos_latitude: float, sin_latitude: float, lz: float, sx: float, sy: float, c: float, s: float, level: float, steep: float) -> tuple[float, float, float]:
    """(e, cost, derivative) of that arc. That is by the angle of arrival, with the heading held."""
    _1 = c + cos_latitude
    _p0 = _1*_1
    _p1 = s*s
    _p2 = sin_latitude*sin_latitude
    versine = _p0/2 + _p1/2 + _p2/2
    _3 = 1/versine
    _0 = c*sy
    _p3 = lz*lz
    k2 = _0*lz + _p3 - lz*s*sx
    _4 = k1 - k2
    _5 = _3*_4
    l_squared = -_5 + k1
    l = sqrt(l_squared)
    _p4 = l*l
    _7 = 1/_p4
    e = _5*_7
    _6 = 1/l
    leaving = _6*k1
    _11 = leaving*level - own_level*speed
    _12 = leaving*steep - own_steep*speed
    _p5 = _11*_11
    _p6 = _12*_12
    first_squared = _p5 + _p6
    first = sqrt(first_squared)
    _13 = cos_latitude*level
    transverse = _6*k2
    _14 = _13*transverse
    _10 = 1/lz
    other_transverse = _10*k2
    _15 = -_14 - other_transverse
    _p7 = transverse*transverse
    _16 = _p7
    _17 = cos_latitude*steep
    _2 = sin_latitude*steep
    sine = _2*c + level*s
    _18 = _17*(1 - versine) - sin_latitude*sine
    _p8 = _18*_18
    _19 = _p8
    _9 = c*sx
    other_radial = _9 + s*sy
    _8 = e*l
    radial = _8*sine
    _p9 = _15*_15
    _p10 = -other_radial + radial
    _p11 = _p10*_p10
    second_squared = _p9 + _16*_19 + _p11
    second = sqrt(second_squared)
    c_past = -s
    k2_past = -_9*lz + c_past*lz*sy
    _20 = _3*k2_past
    versine_past = _1*c_past + c*s
    _p12 = versine*versine
    _21 = _4*versine_past/_p12
    l_squared_past = _20 + _21
    per_l = _6
    l_past = l_squared_past*per_l/2
    _22 = _7*l_past
    leaving_past = -_22*k1
    first_squared_past = leaving_past*(2*_11*level + 2*_12*steep)
    per_first = 1/first
    first_past = first_squared_past*per_first/2
    per_second = 1/second
    _23 = 2*other_radial - 2*radial
    _24 = 2*_16*_18
    other_radial_past = _0 + c_past*sx
    other_transverse_past = _10*k2_past
    _p13 = _p4*l
    e_past = -_20*_7 - _21*_7 - 2*_5*l_past/_p13
    sine_past = _2*c_past + c*level
    radial_past = _8*sine_past + e*l_past*sine + e_past*l*sine
    transverse_past = -_22*k2 + _6*k2_past
    second_squared_past = -_17*_24*versine_past + _23*other_radial_past - _23*radial_past - _24*sin_latitude*sine_past + other_transverse_past*(2*_14 + 2*other_transverse) + transverse_past*(-2*_13*_15 + 2*_19*transverse)
    second_past = per_second*second_squared_past/2
    return (
        e,
        first + second,
        first_past + second_past,
    )


@branchless
def through_both_points(k1: float, speed: float, own_level: float, own_steep: float, cos_latitude: float, sin_latitude: float, lz: float, sx: float, sy: float, c: float, s: float, way: float) -> tuple[float, float, float, float, float]:
    """(e, cost, derivative, level, steep) of the arc in the plane through both points, the short way
    round if way is 1 and the long way if it is -1."""
    _p0 = s*s
    _0 = _p0
    _p1 = sin_latitude*sin_latitude
    _1 = _p1
    _5 = c + cos_latitude
    _p2 = _5*_5
    versine = _0/2 + _1/2 + _p2/2
    _6 = 1/versine
    _4 = c*sy
    _p3 = lz*lz
    k2 = _4*lz + _p3 - lz*s*sx
    _7 = k1 - k2
    _8 = _6*_7
    l_squared = -_8 + k1
    l = sqrt(l_squared)
    _p4 = l*l
    _10 = 1/_p4
    e = _10*_8
    _9 = 1/l
    leaving = _9*k1
    _p5 = c*c
    reach_squared = _0 + _1*_p5
    reach = sqrt(reach_squared)
    per_reach = 1/reach
    _2 = per_reach*way
    level = _2*s
    _14 = leaving*level - own_level*speed
    _3 = c*sin_latitude
    steep = _2*_3
    _15 = leaving*steep - own_steep*speed
    _p6 = _14*_14
    _p7 = _15*_15
    first_squared = _p6 + _p7
    first = sqrt(first_squared)
    _16 = cos_latitude*level
    transverse = _9*k2
    _17 = _16*transverse
    _13 = 1/lz
    other_transverse = _13*k2
    _18 = -_17 - other_transverse
    _p8 = transverse*transverse
    _19 = _p8
    _20 = 1 - versine
    _21 = cos_latitude*steep
    sine = _3*steep + level*s
    _22 = _20*_21 - sin_latitude*sine
    _p9 = _22*_22
    _23 = _p9
    _12 = c*sx
    other_radial = _12 + s*sy
    _11 = e*l
    radial = _11*sine
    _p10 = _18*_18
    _p11 = -other_radial + radial
    _p12 = _p11*_p11
    second_squared = _p10 + _19*_23 + _p12
    second = sqrt(second_squared)
    _30 = 2*_14
    _31 = 2*_15
    c_past = -s
    k2_past = -_12*lz + c_past*lz*sy
    _25 = _6*k2_past
    _24 = c*s
    versine_past = _24 + _5*c_past
    _p13 = versine*versine
    _26 = _7*versine_past/_p13
    l_squared_past = _25 + _26
    per_l = _9
    l_past = l_squared_past*per_l/2
    _27 = _10*l_past
    leaving_past = -_27*k1
    reach_squared_past = 2*_1*c*c_past + 2*_24
    reach_past = per_reach*reach_squared_past/2
    _p14 = per_reach*per_reach
    per_reach_past = -_p14*reach_past
    _28 = per_reach_past*way
    level_past = _2*c + _28*s
    _29 = c_past*sin_latitude
    steep_past = _2*_29 + _28*_3
    first_squared_past = _30*leaving*level_past + _31*leaving*steep_past + leaving_past*(_30*level + _31*steep)
    per_first = 1/first
    first_past = first_squared_past*per_first/2
    per_second = 1/second
    _32 = 2*other_radial - 2*radial
    _33 = 2*_19*_22
    other_radial_past = _4 + c_past*sx
    other_transverse_past = _13*k2_past
    _p15 = _p4*l
    e_past = -_10*_25 - _10*_26 - 2*_8*l_past/_p15
    sine_past = _29*steep + _3*steep_past + c*level + level_past*s
    radial_past = _11*sine_past + e*l_past*sine + e_past*l*sine
    transverse_past = -_27*k2 + _9*k2_past
    second_squared_past = -2*_18*cos_latitude*level_past*transverse + _20*_33*cos_latitude*steep_past - _21*_33*versine_past + _32*other_radial_past - _32*radial_past - _33*sin_latitude*sine_past + other_transverse_past*(2*_17 + 2*other_transverse) + transverse_past*(-2*_16*_18 + 2*_23*transverse)
    second_past = per_second*second_squared_past/2
    return (
        e,
        first + second,
        first_past + second_past,
        level,
        steep,
    )
