"""Two equal ellipses in one plane: pol20, and the way from its roots to a transfer.

Written by `algebraic-transfer derive rotation`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def mirror_points(s0x: float, s0y: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """pol20 in t = x0/(1 + y0): zero at the first burn of each critical transfer of case 2a.
    Coefficients of t^20 down."""
    _p0 = s0y*s0y
    _0 = _p0
    _1 = s0x + 1
    _p1 = s0x*s0x
    _2 = _p1
    _3 = 2*s0y
    _4 = _3*(-_0 + _2 - 1)
    _p2 = _p1*_p1
    _10 = _p2
    _p3 = _p0*_p0
    _11 = _p3
    _12 = _0*_2
    _13 = 16*_0 + _10 + _11 + 8*_12 - 14*_2 - 3
    _5 = 12*s0x
    _p4 = _p1*s0x
    _6 = _p4
    _7 = 4*_6
    _8 = _0*s0x
    _9 = 24*_8
    _14 = 15*_0
    _15 = 27*_2
    _16 = 13*_6 - 13*_8 + 11*s0x
    _17 = 104*_2
    _18 = 31*_12
    _19 = 16*_6 - 38*_8 + 96*s0x
    _20 = 35*_0
    _21 = 85*_2
    _22 = 17*_6 - 17*_8 + 83*s0x
    _23 = 4*s0y
    _24 = 38*_2
    _25 = 86*_12
    _26 = -26*_6 + 112*_8 + 66*s0x
    _27 = 259*s0x
    _28 = 63*_8
    _29 = -29*_0 + 91*_2 + 81
    _30 = 261*_0
    _31 = 113*_12
    _32 = -216*_6 + 750*_8 + 144*s0x
    _33 = 91*s0x
    _34 = 101*_8
    _35 = 68*_0 - 175*_2 + 81
    _36 = 8*s0y
    _37 = s0x - 1
    _p5 = _1*_1
    _p6 = _37*_37
    return (
        _0*_p5,
        -_1*_4,
        _13 - _5 - _7 + _9,
        -_3*(-_14 + _15 + _16 - 3),
        73*_0 + 16*_10 + 16*_11 - _17 - _18 - _19 - 24,
        -_23*(-_20 + _21 + _22 + 15),
        24*_0 + 76*_10 + 76*_11 - 4*_24 - 4*_25 - 4*_26 - 84,
        _23*(-_27 - _28 - _29 + 63*_6),
        48*_10 + 48*_11 + 296*_2 - 2*_30 - 2*_31 - 2*_32 - 168,
        _36*(-_33 - _34 - _35 + 101*_6),
        -976*_0 - 282*_10 - 282*_11 + 1696*_12 + 716*_2 - 210,
        -_36*(-_33 - _34 + _35 + 101*_6),
        48*_10 + 48*_11 + 296*_2 - 2*_30 - 2*_31 + 2*_32 - 168,
        -_23*(-_27 - _28 + _29 + 63*_6),
        24*_0 + 76*_10 + 76*_11 - 4*_24 - 4*_25 + 4*_26 - 84,
        _23*(_20 - _21 + _22 - 15),
        73*_0 + 16*_10 + 16*_11 - _17 - _18 + _19 - 24,
        _3*(_14 - _15 + _16 + 3),
        _13 + _5 + _7 - _9,
        _37*_4,
        _0*_p6,
    )


@branchless
def mirror_sizes(s0x: float, s0y: float, x0: float, y0: float) -> tuple[float, float, float, float, float]:
    """Zero at each l1z where the fuel is stationary, for given mirror-image burn points. Coefficients
    of l1z^4 down."""
    _0 = s0x*y0 - s0y*x0 - 1
    _p0 = y0*y0
    _p1 = _0*_0
    return (
        _p0,
        x0*y0*(s0x*x0 + s0y*y0),
        0*s0x,
        -_0*x0*(s0y + x0),
        -_p1,
    )


@branchless
def mirror_arc(s0x: float, s0y: float, x0: float, y0: float, l1z: float) -> tuple[float, float]:
    """s1y, and the square of either burn, at a root of mirror_sizes."""
    _p0 = l1z*l1z
    _0 = _p0
    _1 = s0x*y0
    _2 = -_1 + s0y*x0 + 1
    _p1 = y0*y0
    s1y = s0y + (-_0*_1*x0 + _2*l1z*x0 - _2*x0)/(-_0*_p1 - _2)
    _p2 = -l1z*y0 - s0x + y0
    _p3 = _p2*_p2
    _p4 = l1z*x0 - s0y + s1y - x0
    _p5 = _p4*_p4
    return (
        s1y,
        _p3 + _p5,
    )


@branchless
def mirror_residuals(s0x: float, s0y: float, x0: float, y0: float, l1z: float) -> tuple[float, float, float, float, float, float]:
    """Two functions that are zero at a critical transfer of case 2a, each with its derivatives by the
    first burn's angle and by l1z."""
    _p0 = l1z*l1z
    _0 = _p0
    _2 = s0y*x0
    _3 = s0x*y0
    _4 = 1 - _3
    _5 = _2 + _4
    _8 = _0*_3
    _9 = _5*x0
    _10 = _5*l1z*x0 - _8*x0 - _9
    _p1 = y0*y0
    _1 = _p1
    _6 = -_0*_1 - _5
    _7 = 1/_6
    s1y = _10*_7 + s0y
    _17 = l1z*s1y
    _12 = s0x*x0
    _18 = l1z*x0
    _19 = -s0y
    _20 = _17 + _19
    _13 = 2*y0
    _p2 = _6*_6
    _14 = _10/_p2
    _11 = -y0
    x0_angle = _11
    s1y_angle = x0*(_14*(_0*_13 - s0x) + _7*(-_0*_12 - _12*l1z + s0x*x0)) + x0_angle*(_14*s0y + _7*(-2*_2 - _4 + _5*l1z - _8 + l1z*s0y*x0))
    _15 = 2*l1z
    _21 = _15 + s1y*x0
    _16 = _15*x0
    s1y_l1z = _1*_14*_15 + _7*(-_16*_3 + _9)
    _22 = _12 - _20*y0
    _23 = l1z*y0
    _24 = -_11 - _23 - s0x
    _25 = _18 + _19 + s1y - x0
    _26 = 2*x0
    _27 = -_13*_24 + _25*_26
    _28 = _15 - 2
    _29 = -_28
    _30 = _24*_29
    _31 = _25*_28
    _32 = _30*x0 - _31*y0
    _33 = _28*y0
    _34 = -_21*_33 - _22*_26 + _23*_27 + _32*x0
    _35 = l1z - 1
    _36 = -_35
    _37 = _29*x0
    _p3 = x0*x0
    return (
        _0 + _17*x0 - _2 + _3 - 1,
        _12 + _18*s1y_angle + _20*x0_angle,
        _18*s1y_l1z + _21,
        _21*_32 - _22*_27,
        _34*s1y_angle + x0*(_20*_27 + _21*(-_31 + _36*_37) - _22*(-_13*_36 - _13 + _15*y0 + 2*s0x)) + x0_angle*(_21*(_24*_29 - _33*_35) - _22*(_16 + _26*_35 - _26 - 2*s0y + 2*s1y) - _27*s0x + _32*s1y),
        -_13*_31 + _21*(-_13*_25 - _24*_26 - _33*x0 - _37*y0) - _22*(2*_1 + 2*_p3) + _26*_30 + _27*s1y*y0 + _34*s1y_l1z,
    )


@branchless
def opposite_points() -> tuple[float, float, float, float]:
    """Zero at the first burn of each critical transfer of case 2b. Coefficients of y0^3 down."""
    return (
        float(1),
        float(0),
        float(-1),
        float(0),
    )


@branchless
def opposite_arc(s0x: float, s0y: float, x0: float, y0: float, sense: float) -> tuple[float, float, float]:
    """l1z, s1x and s1y of the cheapest conic through opposite points, given the sign of l1z."""
    _0 = s0x*y0 - 1
    l1z = sense*sqrt(-_0)
    _1 = s0y/l1z
    u = -s0y*(-s0x + y0)/_0
    _p0 = x0*x0
    return (
        l1z,
        -_1*x0*y0 + u*x0,
        _1*_p0 + u*y0,
    )


@branchless
def general_derivatives(s0x: float, s0y: float, cos_middle: float, sin_middle: float, c: float, s: float, sy: float, sense: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float]:
    """l and sx; then the fuel's gradient by (middle, half, sy), and the upper triangle of its
    Hessian."""
    _7 = c*sy
    half_linear = _7/2
    _1 = cos_middle*s0y
    _2 = s0x*sin_middle
    end0y = _1 - _2
    _4 = c*end0y
    _0 = cos_middle*s0x
    end0x = _0 + s0y*sin_middle
    k0 = _4 + end0x*s + 1
    _8 = k0/2
    end1y = _1 + _2
    _6 = c*end1y
    end1x = -_0 + s0y*sin_middle
    k1 = _6 - end1x*s + 1
    _9 = k1/2
    _p0 = half_linear*half_linear
    reach_squared = _8 + _9 + _p0
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    _10 = _8 - _9
    inverse_s = 1/s
    _11 = _10*inverse_s
    inverse_l = 1/l
    sx = _11*inverse_l
    transverse0 = inverse_l*k0
    along0 = -k0 + transverse0
    _12 = c*sx
    _13 = s*sy
    radial0 = _12 - _13
    _3 = c*end0x
    rise0 = _3 - end0y*s
    up0 = radial0 - rise0
    _p1 = along0*along0
    _p2 = up0*up0
    burn0_squared = _p1 + _p2
    burn0 = sqrt(burn0_squared)
    per_burn0 = 1/burn0
    _29 = per_burn0/2
    _27 = 2*along0
    _28 = 2*up0
    cos_middle_middle = -sin_middle
    end0y_middle = -_0 + cos_middle_middle*s0y
    _15 = c*end0y_middle
    _14 = cos_middle_middle*s0x
    end0x_middle = _1 + _14
    k0_middle = _15 + end0x_middle*s
    _p3 = inverse_l*inverse_l
    _21 = _p3
    per_reach = 1/reach
    _20 = per_reach/2
    _18 = k0_middle/2
    _16 = cos_middle_middle*s0y
    end1y_middle = _0 + _16
    _17 = c*end1y_middle
    end1x_middle = _1 - _14
    k1_middle = _17 - end1x_middle*s
    _19 = k1_middle/2
    reach_squared_middle = _18 + _19
    reach_middle = _20*reach_squared_middle
    l_middle = reach_middle*sense
    inverse_l_middle = -_21*l_middle
    transverse0_middle = inverse_l*k0_middle + inverse_l_middle*k0
    along0_middle = -k0_middle + transverse0_middle
    _22 = _18*inverse_s
    _23 = _19*inverse_s
    _24 = _10*inverse_l_middle
    sx_middle = _22*inverse_l - _23*inverse_l + _24*inverse_s
    _25 = c*sx_middle
    radial0_middle = _25
    _26 = c*end0x_middle
    rise0_middle = _26 - end0y_middle*s
    up0_middle = radial0_middle - rise0_middle
    burn0_squared_middle = _27*along0_middle + _28*up0_middle
    burn0_middle = _29*burn0_squared_middle
    transverse1 = inverse_l*k1
    along1 = -k1 + transverse1
    radial1 = _12 + _13
    _5 = c*end1x
    rise1 = _5 + end1y*s
    up1 = radial1 - rise1
    _p4 = along1*along1
    _p5 = up1*up1
    burn1_squared = _p4 + _p5
    burn1 = sqrt(burn1_squared)
    per_burn1 = 1/burn1
    _33 = per_burn1/2
    _31 = 2*along1
    _32 = 2*up1
    transverse1_middle = inverse_l*k1_middle + inverse_l_middle*k1
    along1_middle = -k1_middle + transverse1_middle
    radial1_middle = _25
    _30 = c*end1x_middle
    rise1_middle = _30 + end1y_middle*s
    up1_middle = radial1_middle - rise1_middle
    burn1_squared_middle = _31*along1_middle + _32*up1_middle
    burn1_middle = _33*burn1_squared_middle
    _34 = -s
    c_half = _34
    _35 = c_half*end0y
    k0_half = _3 + _35
    _36 = c_half/2
    half_linear_half = _36*sy
    _37 = k0_half/2
    k1_half = -_5 + c_half*end1y
    _38 = k1_half/2
    _39 = 2*half_linear
    reach_squared_half = _37 + _38 + _39*half_linear_half
    reach_half = _20*reach_squared_half
    l_half = -half_linear_half + reach_half*sense
    inverse_l_half = -_21*l_half
    transverse0_half = inverse_l*k0_half + inverse_l_half*k0
    along0_half = -k0_half + transverse0_half
    _41 = _37*inverse_s
    _42 = _38*inverse_s
    _p6 = inverse_s*inverse_s
    _40 = _p6
    inverse_s_half = -_40*c
    _43 = _10*inverse_s_half
    _44 = _10*inverse_l_half
    sx_half = _41*inverse_l - _42*inverse_l + _43*inverse_l + _44*inverse_s
    _45 = c*sx_half + c_half*sx
    radial0_half = _45 - _7
    rise0_half = -_4 + c_half*end0x
    up0_half = radial0_half - rise0_half
    burn0_squared_half = _27*along0_half + _28*up0_half
    burn0_half = _29*burn0_squared_half
    transverse1_half = inverse_l*k1_half + inverse_l_half*k1
    along1_half = -k1_half + transverse1_half
    radial1_half = _45 + _7
    _46 = c_half*end1x
    rise1_half = _46 + _6
    up1_half = radial1_half - rise1_half
    burn1_squared_half = _31*along1_half + _32*up1_half
    burn1_half = _33*burn1_squared_half
    half_linear_sy = c/2
    reach_squared_sy = _39*half_linear_sy
    reach_sy = _20*reach_squared_sy
    l_sy = -half_linear_sy + reach_sy*sense
    inverse_l_sy = -_21*l_sy
    sx_sy = _11*inverse_l_sy
    _47 = c*sx_sy
    radial0_sy = _34 + _47
    transverse0_sy = inverse_l_sy*k0
    burn0_squared_sy = _27*transverse0_sy + _28*radial0_sy
    burn0_sy = _29*burn0_squared_sy
    radial1_sy = _47 + s
    transverse1_sy = inverse_l_sy*k1
    burn1_squared_sy = _31*transverse1_sy + _32*radial1_sy
    burn1_sy = _33*burn1_squared_sy
    _59 = burn0_squared_middle/2
    cos_middle_middle_middle = -cos_middle
    _48 = cos_middle_middle_middle*s0x
    end0x_middle_middle = _16 + _48
    end0y_middle_middle = -_14 + cos_middle_middle_middle*s0y
    k0_middle_middle = c*end0y_middle_middle + end0x_middle_middle*s
    _53 = 2*inverse_l_middle
    _54 = inverse_l*l_middle
    _52 = reach_squared_middle/2
    _p7 = per_reach*per_reach
    _49 = _p7
    per_reach_middle = -_49*reach_middle
    _50 = k0_middle_middle/2
    end1x_middle_middle = _16 - _48
    end1y_middle_middle = _14 + cos_middle_middle_middle*s0y
    k1_middle_middle = c*end1y_middle_middle - end1x_middle_middle*s
    _51 = k1_middle_middle/2
    reach_squared_middle_middle = _50 + _51
    reach_middle_middle = _20*reach_squared_middle_middle + _52*per_reach_middle
    l_middle_middle = reach_middle_middle*sense
    inverse_l_middle_middle = -_21*l_middle_middle - _53*_54
    transverse0_middle_middle = _53*k0_middle + inverse_l*k0_middle_middle + inverse_l_middle_middle*k0
    along0_middle_middle = -k0_middle_middle + transverse0_middle_middle
    _55 = inverse_l*inverse_s
    _56 = _22 - _23
    sx_middle_middle = _11*inverse_l_middle_middle + _22*inverse_l_middle - _23*inverse_l_middle + _50*_55 - _51*_55 + _56*inverse_l_middle
    _57 = c*sx_middle_middle
    radial0_middle_middle = _57
    rise0_middle_middle = c*end0x_middle_middle - end0y_middle_middle*s
    up0_middle_middle = radial0_middle_middle - rise0_middle_middle
    _p8 = along0_middle*along0_middle
    _p9 = up0_middle*up0_middle
    burn0_squared_middle_middle = _27*along0_middle_middle + _28*up0_middle_middle + 2*_p8 + 2*_p9
    _p10 = per_burn0*per_burn0
    _58 = _p10
    per_burn0_middle = -_58*burn0_middle
    burn0_middle_middle = _29*burn0_squared_middle_middle + _59*per_burn0_middle
    _61 = burn1_squared_middle/2
    transverse1_middle_middle = _53*k1_middle + inverse_l*k1_middle_middle + inverse_l_middle_middle*k1
    along1_middle_middle = -k1_middle_middle + transverse1_middle_middle
    radial1_middle_middle = _57
    rise1_middle_middle = c*end1x_middle_middle + end1y_middle_middle*s
    up1_middle_middle = radial1_middle_middle - rise1_middle_middle
    _p11 = along1_middle*along1_middle
    _p12 = up1_middle*up1_middle
    burn1_squared_middle_middle = _31*along1_middle_middle + _32*up1_middle_middle + 2*_p11 + 2*_p12
    _p13 = per_burn1*per_burn1
    _60 = _p13
    per_burn1_middle = -_60*burn1_middle
    burn1_middle_middle = _33*burn1_squared_middle_middle + _61*per_burn1_middle
    _66 = 2*along0_middle
    _67 = 2*up0_middle
    k0_middle_half = _26 + c_half*end0y_middle
    _64 = 2*inverse_l_half
    per_reach_half = -_49*reach_half
    _62 = k0_middle_half/2
    k1_middle_half = -_30 + c_half*end1y_middle
    _63 = k1_middle_half/2
    reach_squared_middle_half = _62 + _63
    reach_middle_half = _20*reach_squared_middle_half + _52*per_reach_half
    l_middle_half = reach_middle_half*sense
    inverse_l_middle_half = -_21*l_middle_half - _54*_64
    transverse0_middle_half = inverse_l*k0_middle_half + inverse_l_half*k0_middle + inverse_l_middle*k0_half + inverse_l_middle_half*k0
    along0_middle_half = -k0_middle_half + transverse0_middle_half
    sx_middle_half = _11*inverse_l_middle_half + _41*inverse_l_middle - _42*inverse_l_middle + _55*_62 - _55*_63 + _56*inverse_l_half + inverse_s_half*(_18*inverse_l - _19*inverse_l + _24)
    _65 = c*sx_middle_half + c_half*sx_middle
    radial0_middle_half = _65
    rise0_middle_half = -_15 + c_half*end0x_middle
    up0_middle_half = radial0_middle_half - rise0_middle_half
    burn0_squared_middle_half = _27*along0_middle_half + _28*up0_middle_half + _66*along0_half + _67*up0_half
    per_burn0_half = -_58*burn0_half
    burn0_middle_half = _29*burn0_squared_middle_half + _59*per_burn0_half
    _68 = 2*along1_middle
    _69 = 2*up1_middle
    transverse1_middle_half = inverse_l*k1_middle_half + inverse_l_half*k1_middle + inverse_l_middle*k1_half + inverse_l_middle_half*k1
    along1_middle_half = -k1_middle_half + transverse1_middle_half
    radial1_middle_half = _65
    rise1_middle_half = _17 + c_half*end1x_middle
    up1_middle_half = radial1_middle_half - rise1_middle_half
    burn1_squared_middle_half = _31*along1_middle_half + _32*up1_middle_half + _68*along1_half + _69*up1_half
    per_burn1_half = -_60*burn1_half
    burn1_middle_half = _33*burn1_squared_middle_half + _61*per_burn1_half
    _70 = 2*inverse_l_sy
    per_reach_sy = -_49*reach_sy
    reach_middle_sy = _52*per_reach_sy
    l_middle_sy = reach_middle_sy*sense
    inverse_l_middle_sy = -_21*l_middle_sy - _54*_70
    sx_middle_sy = _11*inverse_l_middle_sy + _56*inverse_l_sy
    _71 = c*sx_middle_sy
    radial0_middle_sy = _71
    transverse0_middle_sy = inverse_l_middle_sy*k0 + inverse_l_sy*k0_middle
    burn0_squared_middle_sy = _27*transverse0_middle_sy + _28*radial0_middle_sy + _66*transverse0_sy + _67*radial0_sy
    per_burn0_sy = -_58*burn0_sy
    burn0_middle_sy = _29*burn0_squared_middle_sy + _59*per_burn0_sy
    radial1_middle_sy = _71
    transverse1_middle_sy = inverse_l_middle_sy*k1 + inverse_l_sy*k1_middle
    burn1_squared_middle_sy = _31*transverse1_middle_sy + _32*radial1_middle_sy + _68*transverse1_sy + _69*radial1_sy
    per_burn1_sy = -_60*burn1_sy
    burn1_middle_sy = _33*burn1_squared_middle_sy + _61*per_burn1_sy
    _80 = burn0_squared_half/2
    _72 = -c
    c_half_half = _72
    k0_half_half = c_half*end0x + c_half_half*end0y
    _76 = inverse_l*l_half
    half_linear_half_half = c_half_half*sy/2
    _75 = reach_squared_half/2
    _73 = k0_half_half/2
    k1_half_half = -_46 + c_half_half*end1y
    _74 = k1_half_half/2
    _p14 = half_linear_half*half_linear_half
    reach_squared_half_half = _39*half_linear_half_half + _73 + _74 + 2*_p14
    reach_half_half = _20*reach_squared_half_half + _75*per_reach_half
    l_half_half = -half_linear_half_half + reach_half_half*sense
    inverse_l_half_half = -_21*l_half_half - _64*_76
    transverse0_half_half = _64*k0_half + inverse_l*k0_half_half + inverse_l_half_half*k0
    along0_half_half = -k0_half_half + transverse0_half_half
    _77 = inverse_l*inverse_s_half/2 + inverse_l_half*inverse_s/2
    _78 = _41 - _42 + _43
    inverse_s_half_half = -_40*c_half - 2*c*inverse_s*inverse_s_half
    sx_half_half = _10*inverse_l*inverse_s_half_half + _11*inverse_l_half_half + _55*_73 - _55*_74 + _77*k0_half - _77*k1_half + _78*inverse_l_half + inverse_s_half*(_37*inverse_l - _38*inverse_l + _44)
    _79 = c*sx_half_half + c_half*sx_half + c_half_half*sx
    radial0_half_half = _79 + c_half*(sx_half - sy)
    rise0_half_half = -_35 + c_half_half*end0x
    up0_half_half = radial0_half_half - rise0_half_half
    _p15 = along0_half*along0_half
    _p16 = up0_half*up0_half
    burn0_squared_half_half = _27*along0_half_half + _28*up0_half_half + 2*_p15 + 2*_p16
    burn0_half_half = _29*burn0_squared_half_half + _80*per_burn0_half
    _81 = burn1_squared_half/2
    transverse1_half_half = _64*k1_half + inverse_l*k1_half_half + inverse_l_half_half*k1
    along1_half_half = -k1_half_half + transverse1_half_half
    radial1_half_half = _79 + c_half*(sx_half + sy)
    rise1_half_half = c_half*end1y + c_half_half*end1x
    up1_half_half = radial1_half_half - rise1_half_half
    _p17 = along1_half*along1_half
    _p18 = up1_half*up1_half
    burn1_squared_half_half = _31*along1_half_half + _32*up1_half_half + 2*_p17 + 2*_p18
    burn1_half_half = _33*burn1_squared_half_half + _81*per_burn1_half
    half_linear_half_sy = _36
    reach_squared_half_sy = _39*half_linear_half_sy + 2*half_linear_half*half_linear_sy
    reach_half_sy = _20*reach_squared_half_sy + _75*per_reach_sy
    l_half_sy = -half_linear_half_sy + reach_half_sy*sense
    inverse_l_half_sy = -_21*l_half_sy - _70*_76
    sx_half_sy = _11*inverse_l_half_sy + _78*inverse_l_sy
    _82 = c*sx_half_sy + c_half*sx_sy
    radial0_half_sy = _72 + _82
    transverse0_half_sy = inverse_l_half_sy*k0 + inverse_l_sy*k0_half
    burn0_squared_half_sy = _27*transverse0_half_sy + _28*radial0_half_sy + 2*along0_half*transverse0_sy + 2*radial0_sy*up0_half
    burn0_half_sy = _29*burn0_squared_half_sy + _80*per_burn0_sy
    radial1_half_sy = _82 + c
    transverse1_half_sy = inverse_l_half_sy*k1 + inverse_l_sy*k1_half
    burn1_squared_half_sy = _31*transverse1_half_sy + _32*radial1_half_sy + 2*along1_half*transverse1_sy + 2*radial1_sy*up1_half
    burn1_half_sy = _33*burn1_squared_half_sy + _81*per_burn1_sy
    _p19 = half_linear_sy*half_linear_sy
    reach_squared_sy_sy = 2*_p19
    reach_sy_sy = _20*reach_squared_sy_sy + per_reach_sy*reach_squared_sy/2
    l_sy_sy = reach_sy_sy*sense
    inverse_l_sy_sy = -_21*l_sy_sy - _70*inverse_l*l_sy
    sx_sy_sy = _11*inverse_l_sy_sy
    _83 = c*sx_sy_sy
    radial0_sy_sy = _83
    transverse0_sy_sy = inverse_l_sy_sy*k0
    _p20 = radial0_sy*radial0_sy
    _p21 = transverse0_sy*transverse0_sy
    burn0_squared_sy_sy = _27*transverse0_sy_sy + _28*radial0_sy_sy + 2*_p20 + 2*_p21
    burn0_sy_sy = _29*burn0_squared_sy_sy + burn0_squared_sy*per_burn0_sy/2
    radial1_sy_sy = _83
    transverse1_sy_sy = inverse_l_sy_sy*k1
    _p22 = radial1_sy*radial1_sy
    _p23 = transverse1_sy*transverse1_sy
    burn1_squared_sy_sy = _31*transverse1_sy_sy + _32*radial1_sy_sy + 2*_p22 + 2*_p23
    burn1_sy_sy = _33*burn1_squared_sy_sy + burn1_squared_sy*per_burn1_sy/2
    return (
        l,
        sx,
        burn0_middle + burn1_middle,
        burn0_half + burn1_half,
        burn0_sy + burn1_sy,
        burn0_middle_middle + burn1_middle_middle,
        burn0_middle_half + burn1_middle_half,
        burn0_middle_sy + burn1_middle_sy,
        burn0_half_half + burn1_half_half,
        burn0_half_sy + burn1_half_sy,
        burn0_sy_sy + burn1_sy_sy,
    )
