"""The cost of two burns between two orbits, with its gradient and Hessian.

Written by `algebraic-transfer derive two_impulse`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel
from algebraic_transfer.numeric.scalar import sqrt


@inline_kernel
def orbit_state(l: float, sx: float, sy: float, x: float, y: float) -> tuple[float, float]:
    """Inverse radius and radial speed in the direction (x, y) of an orbit's plane."""
    return (
        l*(l - sx*y + sy*x),
        sx*x + sy*y,
    )


@inline_kernel
def chord_ends(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float) -> tuple[float, float, float, float, float, float, float, float, float, float]:
    """The fixed-point problem at one choice of burn points, as `burn_slopes` takes it."""
    _0 = cos_h*cos_m
    _1 = sin_h*sin_m
    cos_longitude0 = _0 + _1
    _2 = cos_h*sin_m
    _3 = cos_m*sin_h
    sin_longitude0 = _2 - _3
    orbit_transverse0 = cos_longitude0*s0y + l0 - s0x*sin_longitude0
    k0 = l0*orbit_transverse0
    cos_longitude1 = _0 - _1
    sin_longitude1 = _2 + _3
    orbit_transverse1 = cos_longitude1*s1y + l1 - s1x*sin_longitude1
    k1 = l1*orbit_transverse1
    r0 = cos_longitude0*s0x + s0y*sin_longitude0
    _4 = cos_alpha*cos_beta
    _5 = sin_alpha*sin_beta
    cos_turn0 = _4 - _5
    t0 = cos_turn0*orbit_transverse0
    _6 = cos_alpha*sin_beta
    _7 = cos_beta*sin_alpha
    sin_turn0 = _6 + _7
    n0 = orbit_transverse0*sin_turn0
    r1 = cos_longitude1*s1x + s1y*sin_longitude1
    cos_turn1 = _4 + _5
    t1 = cos_turn1*orbit_transverse1
    sin_turn1 = _6 - _7
    n1 = orbit_transverse1*sin_turn1
    return (
        k0,
        k1,
        c,
        s,
        r0,
        t0,
        n0,
        r1,
        t1,
        n1,
    )


@inline_kernel
def burns_by_longitudes(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_half_tilt: float, sin_half_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float, sy: float, sense: float, guide_x: float, guide_y: float, p0x: float, p0y: float, p0z: float, p1x: float, p1y: float, p1z: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The six parts of the two burn vectors; their derivatives by u, by v and by w; and the upper
    triangle of the Hessian of p0.burn0 + p1.burn1. Here (u, v) = (m, h)."""
    _0 = cos_h*cos_m
    _1 = sin_h*sin_m
    cos_longitude0 = _0 + _1
    _11 = cos_longitude0*s0x
    _2 = cos_h*sin_m
    _3 = cos_m*sin_h
    sin_longitude0 = _2 - _3
    _12 = s0y*sin_longitude0
    r0 = _11 + _12
    _4 = cos_longitude0*s0y
    _5 = s0x*sin_longitude0
    _6 = -_5
    orbit_transverse0 = _4 + _6 + l0
    k0 = l0*orbit_transverse0
    _16 = k0/2
    cos_longitude1 = _0 - _1
    _13 = cos_longitude1*s1y
    sin_longitude1 = _2 + _3
    orbit_transverse1 = _13 + l1 - s1x*sin_longitude1
    k1 = l1*orbit_transverse1
    _17 = k1/2
    _18 = _16 - _17
    per_s = 1/s
    _19 = _18*per_s
    _15 = c/2
    half_linear = _15*sy
    reach_squared = _16 + _17 + half_linear**2
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    per_l = 1/l
    sx = _19*per_l
    _20 = c*sx
    _21 = s*sy
    radial0 = _20 - _21
    x0 = -r0 + radial0
    _7 = cos_alpha*cos_beta
    _8 = sin_alpha*sin_beta
    cos_turn0 = _7 - _8
    t0 = cos_turn0*orbit_transverse0
    transverse0 = k0*per_l
    y0 = -t0 + transverse0
    _10 = cos_beta*sin_alpha
    _9 = cos_alpha*sin_beta
    sin_turn0 = _10 + _9
    n0 = orbit_transverse0*sin_turn0
    _14 = cos_longitude1*s1x
    r1 = _14 + s1y*sin_longitude1
    radial1 = _20 + _21
    x1 = -r1 + radial1
    cos_turn1 = _7 + _8
    t1 = cos_turn1*orbit_transverse1
    transverse1 = k1*per_l
    y1 = -t1 + transverse1
    sin_turn1 = -_10 + _9
    n1 = orbit_transverse1*sin_turn1
    _22 = -sin_longitude0
    cos_longitude0_u = _22
    _23 = cos_longitude0_u*s0x
    r0_u = _23 + _4
    cos_m_u = -sin_m
    guide_u = -cos_m*guide_x + cos_m_u*guide_y
    _38 = guide_u*s
    _25 = cos_m*sin_half_tilt
    s_u = _25*sin_beta
    _39 = s_u*sy
    _24 = cos_m_u*sin_half_tilt
    c_u = _24*sin_alpha
    orbit_transverse0_u = -_11 + cos_longitude0_u*s0y
    k0_u = l0*orbit_transverse0_u
    _28 = k0_u/2
    _34 = _28*per_s
    _26 = -sin_longitude1
    cos_longitude1_u = _26
    orbit_transverse1_u = -_14 + cos_longitude1_u*s1y
    k1_u = l1*orbit_transverse1_u
    _29 = k1_u/2
    _35 = _29*per_s
    _33 = per_s**2
    per_s_u = -_33*s_u
    _36 = _18*per_s_u
    _32 = per_l**2
    _27 = c_u/2
    half_linear_u = _15*guide_u + _27*sy
    per_reach = 1/reach
    _31 = per_reach/2
    _30 = 2*half_linear
    reach_squared_u = _28 + _29 + _30*half_linear_u
    reach_u = _31*reach_squared_u
    l_u = -half_linear_u + reach_u*sense
    per_l_u = -_32*l_u
    _37 = _18*per_l_u
    sx_u = _34*per_l - _35*per_l + _36*per_l + _37*per_s
    _40 = c*sx_u + c_u*sx
    radial0_u = -_38 - _39 + _40
    x0_u = -r0_u + radial0_u
    _41 = _24*cos_alpha
    per_c = 1/c
    alpha_u = _41*per_c
    _42 = _25*cos_beta
    beta_u = _42*per_s
    turn0_u = alpha_u + beta_u
    cos_turn0_u = -sin_turn0*turn0_u
    t0_u = cos_turn0*orbit_transverse0_u + cos_turn0_u*orbit_transverse0
    transverse0_u = k0*per_l_u + k0_u*per_l
    y0_u = -t0_u + transverse0_u
    sin_turn0_u = cos_turn0*turn0_u
    n0_u = orbit_transverse0*sin_turn0_u + orbit_transverse0_u*sin_turn0
    _43 = cos_longitude1_u*s1x
    r1_u = _13 + _43
    radial1_u = _38 + _39 + _40
    x1_u = -r1_u + radial1_u
    turn1_u = -alpha_u + beta_u
    cos_turn1_u = -sin_turn1*turn1_u
    t1_u = cos_turn1*orbit_transverse1_u + cos_turn1_u*orbit_transverse1
    transverse1_u = k1*per_l_u + k1_u*per_l
    y1_u = -t1_u + transverse1_u
    sin_turn1_u = cos_turn1*turn1_u
    n1_u = orbit_transverse1*sin_turn1_u + orbit_transverse1_u*sin_turn1
    _44 = -cos_longitude0
    sin_longitude0_v = _44
    r0_v = _5 + s0y*sin_longitude0_v
    _46 = cos_beta*cos_half_tilt
    s_v = _46*cos_h
    _55 = s_v*sy
    _45 = cos_alpha*cos_half_tilt
    cos_h_v = -sin_h
    c_v = _45*cos_h_v
    _47 = s0x*sin_longitude0_v
    orbit_transverse0_v = -_47 + s0y*sin_longitude0
    k0_v = l0*orbit_transverse0_v
    _49 = k0_v/2
    _51 = _49*per_s
    cos_longitude1_v = _26
    orbit_transverse1_v = -_14 + cos_longitude1_v*s1y
    k1_v = l1*orbit_transverse1_v
    _50 = k1_v/2
    _52 = _50*per_s
    per_s_v = -_33*s_v
    _53 = _18*per_s_v
    _48 = c_v/2
    half_linear_v = _48*sy
    reach_squared_v = _30*half_linear_v + _49 + _50
    reach_v = _31*reach_squared_v
    l_v = -half_linear_v + reach_v*sense
    per_l_v = -_32*l_v
    _54 = _18*per_l_v
    sx_v = _51*per_l - _52*per_l + _53*per_l + _54*per_s
    _56 = c*sx_v + c_v*sx
    radial0_v = -_55 + _56
    x0_v = -r0_v + radial0_v
    _57 = cos_h_v*cos_half_tilt
    _58 = _57*per_c
    alpha_v = -_58*sin_alpha
    _59 = cos_h*cos_half_tilt
    _60 = _59*per_s
    beta_v = -_60*sin_beta
    turn0_v = alpha_v + beta_v
    cos_turn0_v = -sin_turn0*turn0_v
    t0_v = cos_turn0*orbit_transverse0_v + cos_turn0_v*orbit_transverse0
    transverse0_v = k0*per_l_v + k0_v*per_l
    y0_v = -t0_v + transverse0_v
    sin_turn0_v = cos_turn0*turn0_v
    n0_v = orbit_transverse0*sin_turn0_v + orbit_transverse0_v*sin_turn0
    _61 = cos_longitude1_v*s1x
    r1_v = _13 + _61
    radial1_v = _55 + _56
    x1_v = -r1_v + radial1_v
    turn1_v = -alpha_v + beta_v
    cos_turn1_v = -sin_turn1*turn1_v
    t1_v = cos_turn1*orbit_transverse1_v + cos_turn1_v*orbit_transverse1
    transverse1_v = k1*per_l_v + k1_v*per_l
    y1_v = -t1_v + transverse1_v
    sin_turn1_v = cos_turn1*turn1_v
    n1_v = orbit_transverse1*sin_turn1_v + orbit_transverse1_v*sin_turn1
    half_linear_w = _15
    reach_squared_w = _30*half_linear_w
    reach_w = _31*reach_squared_w
    l_w = -half_linear_w + reach_w*sense
    per_l_w = -_32*l_w
    sx_w = _19*per_l_w
    _62 = c*sx_w
    radial0_w = _62 - s
    transverse0_w = k0*per_l_w
    radial1_w = _62 + s
    transverse1_w = k1*per_l_w
    _67 = 2*orbit_transverse0_u
    cos_longitude0_u_u = _44
    orbit_transverse0_u_u = -_23 + cos_longitude0_u_u*s0y
    cos_m_u_u = -cos_m
    _64 = cos_m_u_u*sin_half_tilt
    _65 = _24*per_c
    cos_alpha_u = -alpha_u*sin_alpha
    _63 = per_c**2
    per_c_u = -_63*c_u
    alpha_u_u = _41*per_c_u + _64*cos_alpha*per_c + _65*cos_alpha_u
    _66 = _25*per_s
    cos_beta_u = -beta_u*sin_beta
    beta_u_u = _24*cos_beta*per_s + _42*per_s_u + _66*cos_beta_u
    turn0_u_u = alpha_u_u + beta_u_u
    sin_turn0_u_u = cos_turn0*turn0_u_u + cos_turn0_u*turn0_u
    n0_u_u = _67*sin_turn0_u + orbit_transverse0*sin_turn0_u_u + orbit_transverse0_u_u*sin_turn0
    _69 = 2*orbit_transverse1_u
    _68 = -cos_longitude1
    cos_longitude1_u_u = _68
    orbit_transverse1_u_u = -_43 + cos_longitude1_u_u*s1y
    turn1_u_u = -alpha_u_u + beta_u_u
    sin_turn1_u_u = cos_turn1*turn1_u_u + cos_turn1_u*turn1_u
    n1_u_u = _69*sin_turn1_u + orbit_transverse1*sin_turn1_u_u + orbit_transverse1_u_u*sin_turn1
    r0_u_u = cos_longitude0_u*s0y + cos_longitude0_u_u*s0x
    guide_u_u = -cos_m_u*guide_x + cos_m_u_u*guide_y
    _87 = guide_u_u*s
    sin_beta_u = beta_u*cos_beta
    s_u_u = _24*sin_beta + _25*sin_beta_u
    _88 = s_u_u*sy
    _77 = 2*s_u
    _89 = _77*guide_u
    sin_alpha_u = alpha_u*cos_alpha
    c_u_u = _24*sin_alpha_u + _64*sin_alpha
    k0_u_u = l0*orbit_transverse0_u_u
    _72 = k0_u_u/2
    k1_u_u = l1*orbit_transverse1_u_u
    _73 = k1_u_u/2
    _79 = per_l*per_s
    _80 = _18*per_l
    _81 = per_l/2
    _82 = per_s/2
    _83 = _81*per_s_u + _82*per_l_u
    _84 = -_83
    _85 = _34 - _35 + _36
    _86 = _28*per_l - _29*per_l + _37
    _75 = 2*per_l_u
    _76 = l_u*per_l
    _70 = sy/2
    half_linear_u_u = _15*guide_u_u + _70*c_u_u + c_u*guide_u
    _74 = reach_squared_u/2
    _71 = per_reach**2
    per_reach_u = -_71*reach_u
    reach_squared_u_u = _30*half_linear_u_u + _72 + _73 + 2*half_linear_u**2
    reach_u_u = _31*reach_squared_u_u + _74*per_reach_u
    l_u_u = -half_linear_u_u + reach_u_u*sense
    per_l_u_u = -_32*l_u_u - _75*_76
    _78 = _77*per_s
    per_s_u_u = -_33*s_u_u - _78*per_s_u
    sx_u_u = _19*per_l_u_u + _72*_79 - _73*_79 + _80*per_s_u_u + _83*k0_u + _84*k1_u + _85*per_l_u + _86*per_s_u
    _90 = c*sx_u_u + 2*c_u*sx_u + c_u_u*sx
    radial0_u_u = -_87 - _88 - _89 + _90
    x0_u_u = -r0_u_u + radial0_u_u
    r1_u_u = cos_longitude1_u*s1y + cos_longitude1_u_u*s1x
    radial1_u_u = _87 + _88 + _89 + _90
    x1_u_u = -r1_u_u + radial1_u_u
    cos_turn0_u_u = -sin_turn0*turn0_u_u - sin_turn0_u*turn0_u
    t0_u_u = _67*cos_turn0_u + cos_turn0*orbit_transverse0_u_u + cos_turn0_u_u*orbit_transverse0
    transverse0_u_u = _75*k0_u + k0*per_l_u_u + k0_u_u*per_l
    y0_u_u = -t0_u_u + transverse0_u_u
    cos_turn1_u_u = -sin_turn1*turn1_u_u - sin_turn1_u*turn1_u
    t1_u_u = _69*cos_turn1_u + cos_turn1*orbit_transverse1_u_u + cos_turn1_u_u*orbit_transverse1
    transverse1_u_u = _75*k1_u + k1*per_l_u_u + k1_u_u*per_l
    y1_u_u = -t1_u_u + transverse1_u_u
    cos_longitude0_u_v = -sin_longitude0_v
    orbit_transverse0_u_v = _6 + cos_longitude0_u_v*s0y
    cos_alpha_v = -alpha_v*sin_alpha
    per_c_v = -_63*c_v
    alpha_u_v = _41*per_c_v + _65*cos_alpha_v
    cos_beta_v = -beta_v*sin_beta
    beta_u_v = _42*per_s_v + _66*cos_beta_v
    turn0_u_v = alpha_u_v + beta_u_v
    sin_turn0_u_v = cos_turn0*turn0_u_v + cos_turn0_v*turn0_u
    n0_u_v = orbit_transverse0*sin_turn0_u_v + orbit_transverse0_u*sin_turn0_v + orbit_transverse0_u_v*sin_turn0 + orbit_transverse0_v*sin_turn0_u
    cos_longitude1_u_v = _68
    orbit_transverse1_u_v = -_61 + cos_longitude1_u_v*s1y
    turn1_u_v = -alpha_u_v + beta_u_v
    sin_turn1_u_v = cos_turn1*turn1_u_v + cos_turn1_v*turn1_u
    n1_u_v = orbit_transverse1*sin_turn1_u_v + orbit_transverse1_u*sin_turn1_v + orbit_transverse1_u_v*sin_turn1 + orbit_transverse1_v*sin_turn1_u
    r0_u_v = _12 + cos_longitude0_u_v*s0x
    _95 = guide_u*s_v
    sin_beta_v = beta_v*cos_beta
    s_u_v = _25*sin_beta_v
    _96 = s_u_v*sy
    sin_alpha_v = alpha_v*cos_alpha
    c_u_v = _24*sin_alpha_v
    k0_u_v = l0*orbit_transverse0_u_v
    _91 = k0_u_v/2
    k1_u_v = l1*orbit_transverse1_u_v
    _92 = k1_u_v/2
    _94 = 2*per_l_v
    half_linear_u_v = _48*guide_u + _70*c_u_v
    per_reach_v = -_71*reach_v
    _93 = 2*half_linear_u
    reach_squared_u_v = _30*half_linear_u_v + _91 + _92 + _93*half_linear_v
    reach_u_v = _31*reach_squared_u_v + _74*per_reach_v
    l_u_v = -half_linear_u_v + reach_u_v*sense
    per_l_u_v = -_32*l_u_v - _76*_94
    per_s_u_v = -_33*s_u_v - _78*per_s_v
    sx_u_v = _19*per_l_u_v + _79*_91 - _79*_92 + _80*per_s_u_v + _83*k0_v + _84*k1_v + _85*per_l_v + _86*per_s_v
    _97 = c*sx_u_v + c_u*sx_v + c_u_v*sx + c_v*sx_u
    radial0_u_v = -_95 - _96 + _97
    x0_u_v = -r0_u_v + radial0_u_v
    _98 = cos_longitude1_v*s1y
    r1_u_v = _98 + cos_longitude1_u_v*s1x
    radial1_u_v = _95 + _96 + _97
    x1_u_v = -r1_u_v + radial1_u_v
    cos_turn0_u_v = -sin_turn0*turn0_u_v - sin_turn0_v*turn0_u
    t0_u_v = cos_turn0*orbit_transverse0_u_v + cos_turn0_u*orbit_transverse0_v + cos_turn0_u_v*orbit_transverse0 + cos_turn0_v*orbit_transverse0_u
    transverse0_u_v = k0*per_l_u_v + k0_u*per_l_v + k0_u_v*per_l + k0_v*per_l_u
    y0_u_v = -t0_u_v + transverse0_u_v
    cos_turn1_u_v = -sin_turn1*turn1_u_v - sin_turn1_v*turn1_u
    t1_u_v = cos_turn1*orbit_transverse1_u_v + cos_turn1_u*orbit_transverse1_v + cos_turn1_u_v*orbit_transverse1 + cos_turn1_v*orbit_transverse1_u
    transverse1_u_v = k1*per_l_u_v + k1_u*per_l_v + k1_u_v*per_l + k1_v*per_l_u
    y1_u_v = -t1_u_v + transverse1_u_v
    _99 = 2*per_l_w
    half_linear_u_w = _27
    per_reach_w = -_71*reach_w
    reach_squared_u_w = _30*half_linear_u_w + _93*half_linear_w
    reach_u_w = _31*reach_squared_u_w + _74*per_reach_w
    l_u_w = -half_linear_u_w + reach_u_w*sense
    per_l_u_w = -_32*l_u_w - _76*_99
    sx_u_w = _19*per_l_u_w + _85*per_l_w
    _100 = c*sx_u_w + c_u*sx_w
    radial0_u_w = _100 - s_u
    radial1_u_w = _100 + s_u
    transverse0_u_w = k0*per_l_u_w + k0_u*per_l_w
    transverse1_u_w = k1*per_l_u_w + k1_u*per_l_w
    _101 = 2*orbit_transverse0_v
    sin_longitude0_v_v = _22
    orbit_transverse0_v_v = -s0x*sin_longitude0_v_v + s0y*sin_longitude0_v
    cos_h_v_v = -cos_h
    alpha_v_v = -_57*per_c_v*sin_alpha - _58*sin_alpha_v - cos_h_v_v*cos_half_tilt*per_c*sin_alpha
    beta_v_v = -_57*per_s*sin_beta - _59*per_s_v*sin_beta - _60*sin_beta_v
    turn0_v_v = alpha_v_v + beta_v_v
    sin_turn0_v_v = cos_turn0*turn0_v_v + cos_turn0_v*turn0_v
    n0_v_v = _101*sin_turn0_v + orbit_transverse0*sin_turn0_v_v + orbit_transverse0_v_v*sin_turn0
    _102 = 2*orbit_transverse1_v
    cos_longitude1_v_v = _68
    orbit_transverse1_v_v = -_61 + cos_longitude1_v_v*s1y
    turn1_v_v = -alpha_v_v + beta_v_v
    sin_turn1_v_v = cos_turn1*turn1_v_v + cos_turn1_v*turn1_v
    n1_v_v = _102*sin_turn1_v + orbit_transverse1*sin_turn1_v_v + orbit_transverse1_v_v*sin_turn1
    r0_v_v = _47 + s0y*sin_longitude0_v_v
    s_v_v = _46*cos_h_v + _59*cos_beta_v
    _109 = s_v_v*sy
    c_v_v = _45*cos_h_v_v + _57*cos_alpha_v
    k0_v_v = l0*orbit_transverse0_v_v
    _103 = k0_v_v/2
    k1_v_v = l1*orbit_transverse1_v_v
    _104 = k1_v_v/2
    _107 = _81*per_s_v + _82*per_l_v
    _108 = _51 - _52 + _53
    _106 = l_v*per_l
    half_linear_v_v = _70*c_v_v
    _105 = reach_squared_v/2
    reach_squared_v_v = _103 + _104 + _30*half_linear_v_v + 2*half_linear_v**2
    reach_v_v = _105*per_reach_v + _31*reach_squared_v_v
    l_v_v = -half_linear_v_v + reach_v_v*sense
    per_l_v_v = -_106*_94 - _32*l_v_v
    per_s_v_v = -_33*s_v_v - 2*per_s*per_s_v*s_v
    sx_v_v = _103*_79 - _104*_79 + _107*k0_v - _107*k1_v + _108*per_l_v + _19*per_l_v_v + _80*per_s_v_v + per_s_v*(_49*per_l - _50*per_l + _54)
    _110 = c*sx_v_v + 2*c_v*sx_v + c_v_v*sx
    radial0_v_v = -_109 + _110
    x0_v_v = -r0_v_v + radial0_v_v
    r1_v_v = _98 + cos_longitude1_v_v*s1x
    radial1_v_v = _109 + _110
    x1_v_v = -r1_v_v + radial1_v_v
    cos_turn0_v_v = -sin_turn0*turn0_v_v - sin_turn0_v*turn0_v
    t0_v_v = _101*cos_turn0_v + cos_turn0*orbit_transverse0_v_v + cos_turn0_v_v*orbit_transverse0
    transverse0_v_v = _94*k0_v + k0*per_l_v_v + k0_v_v*per_l
    y0_v_v = -t0_v_v + transverse0_v_v
    cos_turn1_v_v = -sin_turn1*turn1_v_v - sin_turn1_v*turn1_v
    t1_v_v = _102*cos_turn1_v + cos_turn1*orbit_transverse1_v_v + cos_turn1_v_v*orbit_transverse1
    transverse1_v_v = _94*k1_v + k1*per_l_v_v + k1_v_v*per_l
    y1_v_v = -t1_v_v + transverse1_v_v
    half_linear_v_w = _48
    reach_squared_v_w = _30*half_linear_v_w + 2*half_linear_v*half_linear_w
    reach_v_w = _105*per_reach_w + _31*reach_squared_v_w
    l_v_w = -half_linear_v_w + reach_v_w*sense
    per_l_v_w = -_106*_99 - _32*l_v_w
    sx_v_w = _108*per_l_w + _19*per_l_v_w
    _111 = c*sx_v_w + c_v*sx_w
    radial0_v_w = _111 - s_v
    radial1_v_w = _111 + s_v
    transverse0_v_w = k0*per_l_v_w + k0_v*per_l_w
    transverse1_v_w = k1*per_l_v_w + k1_v*per_l_w
    reach_squared_w_w = 2*half_linear_w**2
    reach_w_w = _31*reach_squared_w_w + per_reach_w*reach_squared_w/2
    l_w_w = reach_w_w*sense
    per_l_w_w = -_32*l_w_w - _99*l_w*per_l
    sx_w_w = _19*per_l_w_w
    _112 = c*sx_w_w
    radial0_w_w = _112
    radial1_w_w = _112
    transverse0_w_w = k0*per_l_w_w
    transverse1_w_w = k1*per_l_w_w
    return (
        x0,
        y0,
        n0,
        x1,
        y1,
        n1,
        x0_u,
        y0_u,
        n0_u,
        x1_u,
        y1_u,
        n1_u,
        x0_v,
        y0_v,
        n0_v,
        x1_v,
        y1_v,
        n1_v,
        radial0_w,
        transverse0_w,
        float(0),
        radial1_w,
        transverse1_w,
        float(0),
        n0_u_u*p0z + n1_u_u*p1z + p0x*x0_u_u + p0y*y0_u_u + p1x*x1_u_u + p1y*y1_u_u,
        n0_u_v*p0z + n1_u_v*p1z + p0x*x0_u_v + p0y*y0_u_v + p1x*x1_u_v + p1y*y1_u_v,
        p0x*radial0_u_w + p0y*transverse0_u_w + p1x*radial1_u_w + p1y*transverse1_u_w,
        n0_v_v*p0z + n1_v_v*p1z + p0x*x0_v_v + p0y*y0_v_v + p1x*x1_v_v + p1y*y1_v_v,
        p0x*radial0_v_w + p0y*transverse0_v_w + p1x*radial1_v_w + p1y*transverse1_v_w,
        p0x*radial0_w_w + p0y*transverse0_w_w + p1x*radial1_w_w + p1y*transverse1_w_w,
    )


@inline_kernel
def burns_at_nodes(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_half_tilt: float, sin_half_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float, sy: float, sense: float, guide_x: float, guide_y: float, p0x: float, p0y: float, p0z: float, p1x: float, p1y: float, p1z: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The six parts of the two burn vectors; their derivatives by u, by v and by w; and the upper
    triangle of the Hessian of p0.burn0 + p1.burn1. Here (u, v) = (c, alpha / sin_half_tilt)."""
    _0 = cos_h*cos_m
    _1 = sin_h*sin_m
    cos_longitude0 = _0 + _1
    _2 = cos_h*sin_m
    _3 = cos_m*sin_h
    sin_longitude0 = _2 - _3
    r0 = cos_longitude0*s0x + s0y*sin_longitude0
    cos_longitude1 = _0 - _1
    sin_longitude1 = _2 + _3
    orbit_transverse1 = cos_longitude1*s1y + l1 - s1x*sin_longitude1
    k1 = l1*orbit_transverse1
    _10 = k1/2
    orbit_transverse0 = cos_longitude0*s0y + l0 - s0x*sin_longitude0
    k0 = l0*orbit_transverse0
    _9 = k0/2
    _11 = -_10 + _9
    per_s = 1/s
    _12 = _11*per_s
    _8 = sy/2
    half_linear = _8*c
    reach_squared = _10 + _9 + half_linear**2
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    per_l = 1/l
    sx = _12*per_l
    _13 = c*sx
    _14 = s*sy
    radial0 = _13 - _14
    x0 = -r0 + radial0
    _4 = cos_alpha*cos_beta
    _5 = sin_alpha*sin_beta
    cos_turn0 = _4 - _5
    t0 = cos_turn0*orbit_transverse0
    transverse0 = k0*per_l
    y0 = -t0 + transverse0
    _6 = cos_alpha*sin_beta
    _7 = cos_beta*sin_alpha
    sin_turn0 = _6 + _7
    n0 = orbit_transverse0*sin_turn0
    r1 = cos_longitude1*s1x + s1y*sin_longitude1
    radial1 = _13 + _14
    x1 = -r1 + radial1
    cos_turn1 = _4 + _5
    t1 = cos_turn1*orbit_transverse1
    transverse1 = k1*per_l
    y1 = -t1 + transverse1
    sin_turn1 = _6 - _7
    n1 = orbit_transverse1*sin_turn1
    per_h = -1/(cos_half_tilt*sin_h)
    h_u = cos_alpha*per_h
    per_m = -1/(sin_half_tilt*sin_m)
    m_u = per_m*sin_alpha
    longitude0_u = -h_u + m_u
    cos_longitude0_u = -longitude0_u*sin_longitude0
    sin_longitude0_u = cos_longitude0*longitude0_u
    r0_u = cos_longitude0_u*s0x + s0y*sin_longitude0_u
    cos_m_u = -m_u*sin_m
    sin_m_u = cos_m*m_u
    guide_u = cos_m_u*guide_y - guide_x*sin_m_u
    _28 = guide_u*s
    sin_h_u = cos_h*h_u
    _15 = cos_half_tilt*sin_h_u
    _16 = sin_half_tilt*sin_m_u
    s_u = _15*cos_beta + _16*sin_beta
    _29 = s_u*sy
    orbit_transverse0_u = cos_longitude0_u*s0y - s0x*sin_longitude0_u
    k0_u = l0*orbit_transverse0_u
    _18 = k0_u/2
    _24 = _18*per_s
    longitude1_u = h_u + m_u
    cos_longitude1_u = -longitude1_u*sin_longitude1
    sin_longitude1_u = cos_longitude1*longitude1_u
    orbit_transverse1_u = cos_longitude1_u*s1y - s1x*sin_longitude1_u
    k1_u = l1*orbit_transverse1_u
    _19 = k1_u/2
    _25 = _19*per_s
    _23 = per_s**2
    per_s_u = -_23*s_u
    _26 = _11*per_s_u
    _22 = per_l**2
    _17 = c/2
    half_linear_u = _17*guide_u + _8
    per_reach = 1/reach
    _21 = per_reach/2
    _20 = 2*half_linear
    reach_squared_u = _18 + _19 + _20*half_linear_u
    reach_u = _21*reach_squared_u
    l_u = -half_linear_u + reach_u*sense
    per_l_u = -_22*l_u
    _27 = _11*per_l_u
    sx_u = _24*per_l - _25*per_l + _26*per_l + _27*per_s
    _30 = c*sx_u + sx
    radial0_u = -_28 - _29 + _30
    x0_u = -r0_u + radial0_u
    _31 = -_15*sin_beta + _16*cos_beta
    beta_u = _31*per_s
    cos_turn0_u = -beta_u*sin_turn0
    t0_u = cos_turn0*orbit_transverse0_u + cos_turn0_u*orbit_transverse0
    transverse0_u = k0*per_l_u + k0_u*per_l
    y0_u = -t0_u + transverse0_u
    sin_turn0_u = beta_u*cos_turn0
    n0_u = orbit_transverse0*sin_turn0_u + orbit_transverse0_u*sin_turn0
    r1_u = cos_longitude1_u*s1x + s1y*sin_longitude1_u
    radial1_u = _28 + _29 + _30
    x1_u = -r1_u + radial1_u
    cos_turn1_u = -beta_u*sin_turn1
    t1_u = cos_turn1*orbit_transverse1_u + cos_turn1_u*orbit_transverse1
    transverse1_u = k1*per_l_u + k1_u*per_l
    y1_u = -t1_u + transverse1_u
    sin_turn1_u = beta_u*cos_turn1
    n1_u = orbit_transverse1*sin_turn1_u + orbit_transverse1_u*sin_turn1
    cos_alpha_v = -sin_alpha*sin_half_tilt
    _32 = cos_alpha_v*per_h
    h_v = _32*c
    sin_alpha_v = cos_alpha*sin_half_tilt
    _33 = per_m*sin_alpha_v
    m_v = _33*c
    longitude0_v = -h_v + m_v
    cos_longitude0_v = -longitude0_v*sin_longitude0
    sin_longitude0_v = cos_longitude0*longitude0_v
    r0_v = cos_longitude0_v*s0x + s0y*sin_longitude0_v
    cos_m_v = -m_v*sin_m
    sin_m_v = cos_m*m_v
    guide_v = cos_m_v*guide_y - guide_x*sin_m_v
    sin_h_v = cos_h*h_v
    _34 = cos_half_tilt*sin_h_v
    _35 = sin_half_tilt*sin_m_v
    s_v = _34*cos_beta + _35*sin_beta
    _42 = guide_v*s + s_v*sy
    orbit_transverse0_v = cos_longitude0_v*s0y - s0x*sin_longitude0_v
    k0_v = l0*orbit_transverse0_v
    _36 = k0_v/2
    _38 = _36*per_s
    longitude1_v = h_v + m_v
    cos_longitude1_v = -longitude1_v*sin_longitude1
    sin_longitude1_v = cos_longitude1*longitude1_v
    orbit_transverse1_v = cos_longitude1_v*s1y - s1x*sin_longitude1_v
    k1_v = l1*orbit_transverse1_v
    _37 = k1_v/2
    _39 = _37*per_s
    per_s_v = -_23*s_v
    _40 = _11*per_s_v
    half_linear_v = _17*guide_v
    reach_squared_v = _20*half_linear_v + _36 + _37
    reach_v = _21*reach_squared_v
    l_v = -half_linear_v + reach_v*sense
    per_l_v = -_22*l_v
    _41 = _11*per_l_v
    sx_v = _38*per_l - _39*per_l + _40*per_l + _41*per_s
    radial0_v = -_42 + c*sx_v
    x0_v = -r0_v + radial0_v
    _43 = -_34*sin_beta + _35*cos_beta
    beta_v = _43*per_s
    turn0_v = beta_v + sin_half_tilt
    cos_turn0_v = -sin_turn0*turn0_v
    t0_v = cos_turn0*orbit_transverse0_v + cos_turn0_v*orbit_transverse0
    transverse0_v = k0*per_l_v + k0_v*per_l
    y0_v = -t0_v + transverse0_v
    sin_turn0_v = cos_turn0*turn0_v
    n0_v = orbit_transverse0*sin_turn0_v + orbit_transverse0_v*sin_turn0
    r1_v = cos_longitude1_v*s1x + s1y*sin_longitude1_v
    radial1_v = _42 + c*sx_v
    x1_v = -r1_v + radial1_v
    turn1_v = beta_v - sin_half_tilt
    cos_turn1_v = -sin_turn1*turn1_v
    t1_v = cos_turn1*orbit_transverse1_v + cos_turn1_v*orbit_transverse1
    transverse1_v = k1*per_l_v + k1_v*per_l
    y1_v = -t1_v + transverse1_v
    sin_turn1_v = cos_turn1*turn1_v
    n1_v = orbit_transverse1*sin_turn1_v + orbit_transverse1_v*sin_turn1
    half_linear_w = _17
    reach_squared_w = _20*half_linear_w
    reach_w = _21*reach_squared_w
    l_w = -half_linear_w + reach_w*sense
    per_l_w = -_22*l_w
    sx_w = _12*per_l_w
    _44 = c*sx_w
    radial0_w = _44 - s
    transverse0_w = k0*per_l_w
    radial1_w = _44 + s
    transverse1_w = k1*per_l_w
    _51 = 2*orbit_transverse0_u
    _45 = per_h**2
    per_h_u = _15*_45
    h_u_u = cos_alpha*per_h_u
    _46 = per_m**2
    per_m_u = _16*_46
    m_u_u = per_m_u*sin_alpha
    longitude0_u_u = -h_u_u + m_u_u
    cos_longitude0_u_u = -longitude0_u*sin_longitude0_u - longitude0_u_u*sin_longitude0
    sin_longitude0_u_u = cos_longitude0*longitude0_u_u + cos_longitude0_u*longitude0_u
    orbit_transverse0_u_u = cos_longitude0_u_u*s0y - s0x*sin_longitude0_u_u
    _47 = cos_beta*per_s*sin_half_tilt
    _48 = _16*per_s
    _49 = cos_half_tilt*per_s*sin_beta
    _50 = _15*per_s
    cos_beta_u = -beta_u*sin_beta
    sin_beta_u = beta_u*cos_beta
    cos_h_u = -h_u*sin_h
    sin_h_u_u = cos_h*h_u_u + cos_h_u*h_u
    sin_m_u_u = cos_m*m_u_u + cos_m_u*m_u
    beta_u_u = _31*per_s_u + _47*sin_m_u_u + _48*cos_beta_u - _49*sin_h_u_u - _50*sin_beta_u
    sin_turn0_u_u = beta_u*cos_turn0_u + beta_u_u*cos_turn0
    n0_u_u = _51*sin_turn0_u + orbit_transverse0*sin_turn0_u_u + orbit_transverse0_u_u*sin_turn0
    _52 = 2*orbit_transverse1_u
    longitude1_u_u = h_u_u + m_u_u
    cos_longitude1_u_u = -longitude1_u*sin_longitude1_u - longitude1_u_u*sin_longitude1
    sin_longitude1_u_u = cos_longitude1*longitude1_u_u + cos_longitude1_u*longitude1_u
    orbit_transverse1_u_u = cos_longitude1_u_u*s1y - s1x*sin_longitude1_u_u
    sin_turn1_u_u = beta_u*cos_turn1_u + beta_u_u*cos_turn1
    n1_u_u = _52*sin_turn1_u + orbit_transverse1*sin_turn1_u_u + orbit_transverse1_u_u*sin_turn1
    r0_u_u = cos_longitude0_u_u*s0x + s0y*sin_longitude0_u_u
    _61 = 2*s_u
    cos_m_u_u = -m_u*sin_m_u - m_u_u*sin_m
    guide_u_u = cos_m_u_u*guide_y - guide_x*sin_m_u_u
    _53 = cos_beta*cos_half_tilt
    _54 = sin_beta*sin_half_tilt
    s_u_u = _15*cos_beta_u + _16*sin_beta_u + _53*sin_h_u_u + _54*sin_m_u_u
    _71 = _61*guide_u + guide_u_u*s + s_u_u*sy
    k0_u_u = l0*orbit_transverse0_u_u
    _56 = k0_u_u/2
    k1_u_u = l1*orbit_transverse1_u_u
    _57 = k1_u_u/2
    _63 = per_l*per_s
    _64 = _11*per_l
    _65 = per_l/2
    _66 = per_s/2
    _67 = _65*per_s_u + _66*per_l_u
    _68 = -_67
    _69 = _24 - _25 + _26
    _70 = _18*per_l - _19*per_l + _27
    _59 = 2*per_l_u
    _60 = l_u*per_l
    half_linear_u_u = _17*guide_u_u + guide_u
    _58 = reach_squared_u/2
    _55 = per_reach**2
    per_reach_u = -_55*reach_u
    reach_squared_u_u = _20*half_linear_u_u + _56 + _57 + 2*half_linear_u**2
    reach_u_u = _21*reach_squared_u_u + _58*per_reach_u
    l_u_u = -half_linear_u_u + reach_u_u*sense
    per_l_u_u = -_22*l_u_u - _59*_60
    _62 = _61*per_s
    per_s_u_u = -_23*s_u_u - _62*per_s_u
    sx_u_u = _12*per_l_u_u + _56*_63 - _57*_63 + _64*per_s_u_u + _67*k0_u + _68*k1_u + _69*per_l_u + _70*per_s_u
    radial0_u_u = -_71 + c*sx_u_u + 2*sx_u
    x0_u_u = -r0_u_u + radial0_u_u
    r1_u_u = cos_longitude1_u_u*s1x + s1y*sin_longitude1_u_u
    radial1_u_u = _71 + c*sx_u_u + 2*sx_u
    x1_u_u = -r1_u_u + radial1_u_u
    cos_turn0_u_u = -beta_u*sin_turn0_u - beta_u_u*sin_turn0
    t0_u_u = _51*cos_turn0_u + cos_turn0*orbit_transverse0_u_u + cos_turn0_u_u*orbit_transverse0
    transverse0_u_u = _59*k0_u + k0*per_l_u_u + k0_u_u*per_l
    y0_u_u = -t0_u_u + transverse0_u_u
    cos_turn1_u_u = -beta_u*sin_turn1_u - beta_u_u*sin_turn1
    t1_u_u = _52*cos_turn1_u + cos_turn1*orbit_transverse1_u_u + cos_turn1_u_u*orbit_transverse1
    transverse1_u_u = _59*k1_u + k1*per_l_u_u + k1_u_u*per_l
    y1_u_u = -t1_u_u + transverse1_u_u
    per_h_v = _34*_45
    h_u_v = _32 + cos_alpha*per_h_v
    per_m_v = _35*_46
    m_u_v = _33 + per_m_v*sin_alpha
    longitude0_u_v = -h_u_v + m_u_v
    cos_longitude0_u_v = -longitude0_u*sin_longitude0_v - longitude0_u_v*sin_longitude0
    sin_longitude0_u_v = cos_longitude0*longitude0_u_v + cos_longitude0_v*longitude0_u
    orbit_transverse0_u_v = cos_longitude0_u_v*s0y - s0x*sin_longitude0_u_v
    cos_beta_v = -beta_v*sin_beta
    sin_beta_v = beta_v*cos_beta
    cos_h_v = -h_v*sin_h
    sin_h_u_v = cos_h*h_u_v + cos_h_v*h_u
    sin_m_u_v = cos_m*m_u_v + cos_m_v*m_u
    beta_u_v = _31*per_s_v + _47*sin_m_u_v + _48*cos_beta_v - _49*sin_h_u_v - _50*sin_beta_v
    sin_turn0_u_v = beta_u*cos_turn0_v + beta_u_v*cos_turn0
    n0_u_v = orbit_transverse0*sin_turn0_u_v + orbit_transverse0_u*sin_turn0_v + orbit_transverse0_u_v*sin_turn0 + orbit_transverse0_v*sin_turn0_u
    longitude1_u_v = h_u_v + m_u_v
    cos_longitude1_u_v = -longitude1_u*sin_longitude1_v - longitude1_u_v*sin_longitude1
    sin_longitude1_u_v = cos_longitude1*longitude1_u_v + cos_longitude1_v*longitude1_u
    orbit_transverse1_u_v = cos_longitude1_u_v*s1y - s1x*sin_longitude1_u_v
    sin_turn1_u_v = beta_u*cos_turn1_v + beta_u_v*cos_turn1
    n1_u_v = orbit_transverse1*sin_turn1_u_v + orbit_transverse1_u*sin_turn1_v + orbit_transverse1_u_v*sin_turn1 + orbit_transverse1_v*sin_turn1_u
    r0_u_v = cos_longitude0_u_v*s0x + s0y*sin_longitude0_u_v
    cos_m_u_v = -m_u*sin_m_v - m_u_v*sin_m
    guide_u_v = cos_m_u_v*guide_y - guide_x*sin_m_u_v
    s_u_v = _15*cos_beta_v + _16*sin_beta_v + _53*sin_h_u_v + _54*sin_m_u_v
    _76 = guide_u*s_v + guide_u_v*s + guide_v*s_u + s_u_v*sy
    k0_u_v = l0*orbit_transverse0_u_v
    _72 = k0_u_v/2
    k1_u_v = l1*orbit_transverse1_u_v
    _73 = k1_u_v/2
    _75 = 2*per_l_v
    half_linear_u_v = _17*guide_u_v + guide_v/2
    per_reach_v = -_55*reach_v
    _74 = 2*half_linear_u
    reach_squared_u_v = _20*half_linear_u_v + _72 + _73 + _74*half_linear_v
    reach_u_v = _21*reach_squared_u_v + _58*per_reach_v
    l_u_v = -half_linear_u_v + reach_u_v*sense
    per_l_u_v = -_22*l_u_v - _60*_75
    per_s_u_v = -_23*s_u_v - _62*per_s_v
    sx_u_v = _12*per_l_u_v + _63*_72 - _63*_73 + _64*per_s_u_v + _67*k0_v + _68*k1_v + _69*per_l_v + _70*per_s_v
    radial0_u_v = -_76 + c*sx_u_v + sx_v
    x0_u_v = -r0_u_v + radial0_u_v
    r1_u_v = cos_longitude1_u_v*s1x + s1y*sin_longitude1_u_v
    radial1_u_v = _76 + c*sx_u_v + sx_v
    x1_u_v = -r1_u_v + radial1_u_v
    cos_turn0_u_v = -beta_u*sin_turn0_v - beta_u_v*sin_turn0
    t0_u_v = cos_turn0*orbit_transverse0_u_v + cos_turn0_u*orbit_transverse0_v + cos_turn0_u_v*orbit_transverse0 + cos_turn0_v*orbit_transverse0_u
    transverse0_u_v = k0*per_l_u_v + k0_u*per_l_v + k0_u_v*per_l + k0_v*per_l_u
    y0_u_v = -t0_u_v + transverse0_u_v
    cos_turn1_u_v = -beta_u*sin_turn1_v - beta_u_v*sin_turn1
    t1_u_v = cos_turn1*orbit_transverse1_u_v + cos_turn1_u*orbit_transverse1_v + cos_turn1_u_v*orbit_transverse1 + cos_turn1_v*orbit_transverse1_u
    transverse1_u_v = k1*per_l_u_v + k1_u*per_l_v + k1_u_v*per_l + k1_v*per_l_u
    y1_u_v = -t1_u_v + transverse1_u_v
    _77 = 2*per_l_w
    per_reach_w = -_55*reach_w
    reach_squared_u_w = _74*half_linear_w + half_linear
    reach_u_w = _21*reach_squared_u_w + _58*per_reach_w
    l_u_w = reach_u_w*sense - 1/2
    per_l_u_w = -_22*l_u_w - _60*_77
    sx_u_w = _12*per_l_u_w + _69*per_l_w
    _78 = c*sx_u_w + sx_w
    radial0_u_w = _78 - s_u
    radial1_u_w = _78 + s_u
    transverse0_u_w = k0*per_l_u_w + k0_u*per_l_w
    transverse1_u_w = k1*per_l_u_w + k1_u*per_l_w
    _79 = 2*orbit_transverse0_v
    cos_alpha_v_v = -sin_alpha_v*sin_half_tilt
    h_v_v = c*cos_alpha_v*per_h_v + c*cos_alpha_v_v*per_h
    sin_alpha_v_v = cos_alpha_v*sin_half_tilt
    m_v_v = c*per_m*sin_alpha_v_v + c*per_m_v*sin_alpha_v
    longitude0_v_v = -h_v_v + m_v_v
    cos_longitude0_v_v = -longitude0_v*sin_longitude0_v - longitude0_v_v*sin_longitude0
    sin_longitude0_v_v = cos_longitude0*longitude0_v_v + cos_longitude0_v*longitude0_v
    orbit_transverse0_v_v = cos_longitude0_v_v*s0y - s0x*sin_longitude0_v_v
    sin_h_v_v = cos_h*h_v_v + cos_h_v*h_v
    sin_m_v_v = cos_m*m_v_v + cos_m_v*m_v
    beta_v_v = -_34*per_s*sin_beta_v + _35*cos_beta_v*per_s + _43*per_s_v + _47*sin_m_v_v - _49*sin_h_v_v
    sin_turn0_v_v = beta_v_v*cos_turn0 + cos_turn0_v*turn0_v
    n0_v_v = _79*sin_turn0_v + orbit_transverse0*sin_turn0_v_v + orbit_transverse0_v_v*sin_turn0
    _80 = 2*orbit_transverse1_v
    longitude1_v_v = h_v_v + m_v_v
    cos_longitude1_v_v = -longitude1_v*sin_longitude1_v - longitude1_v_v*sin_longitude1
    sin_longitude1_v_v = cos_longitude1*longitude1_v_v + cos_longitude1_v*longitude1_v
    orbit_transverse1_v_v = cos_longitude1_v_v*s1y - s1x*sin_longitude1_v_v
    sin_turn1_v_v = beta_v_v*cos_turn1 + cos_turn1_v*turn1_v
    n1_v_v = _80*sin_turn1_v + orbit_transverse1*sin_turn1_v_v + orbit_transverse1_v_v*sin_turn1
    r0_v_v = cos_longitude0_v_v*s0x + s0y*sin_longitude0_v_v
    _85 = 2*s_v
    cos_m_v_v = -m_v*sin_m_v - m_v_v*sin_m
    guide_v_v = cos_m_v_v*guide_y - guide_x*sin_m_v_v
    s_v_v = _34*cos_beta_v + _35*sin_beta_v + _53*sin_h_v_v + _54*sin_m_v_v
    _88 = _85*guide_v + guide_v_v*s + s_v_v*sy
    k0_v_v = l0*orbit_transverse0_v_v
    _81 = k0_v_v/2
    k1_v_v = l1*orbit_transverse1_v_v
    _82 = k1_v_v/2
    _86 = _65*per_s_v + _66*per_l_v
    _87 = _38 - _39 + _40
    _84 = l_v*per_l
    half_linear_v_v = _17*guide_v_v
    _83 = reach_squared_v/2
    reach_squared_v_v = _20*half_linear_v_v + _81 + _82 + 2*half_linear_v**2
    reach_v_v = _21*reach_squared_v_v + _83*per_reach_v
    l_v_v = -half_linear_v_v + reach_v_v*sense
    per_l_v_v = -_22*l_v_v - _75*_84
    per_s_v_v = -_23*s_v_v - _85*per_s*per_s_v
    sx_v_v = _12*per_l_v_v + _63*_81 - _63*_82 + _64*per_s_v_v + _86*k0_v - _86*k1_v + _87*per_l_v + per_s_v*(_36*per_l - _37*per_l + _41)
    radial0_v_v = -_88 + c*sx_v_v
    x0_v_v = -r0_v_v + radial0_v_v
    r1_v_v = cos_longitude1_v_v*s1x + s1y*sin_longitude1_v_v
    radial1_v_v = _88 + c*sx_v_v
    x1_v_v = -r1_v_v + radial1_v_v
    cos_turn0_v_v = -beta_v_v*sin_turn0 - sin_turn0_v*turn0_v
    t0_v_v = _79*cos_turn0_v + cos_turn0*orbit_transverse0_v_v + cos_turn0_v_v*orbit_transverse0
    transverse0_v_v = _75*k0_v + k0*per_l_v_v + k0_v_v*per_l
    y0_v_v = -t0_v_v + transverse0_v_v
    cos_turn1_v_v = -beta_v_v*sin_turn1 - sin_turn1_v*turn1_v
    t1_v_v = _80*cos_turn1_v + cos_turn1*orbit_transverse1_v_v + cos_turn1_v_v*orbit_transverse1
    transverse1_v_v = _75*k1_v + k1*per_l_v_v + k1_v_v*per_l
    y1_v_v = -t1_v_v + transverse1_v_v
    reach_squared_v_w = 2*half_linear_v*half_linear_w
    reach_v_w = _21*reach_squared_v_w + _83*per_reach_w
    l_v_w = reach_v_w*sense
    per_l_v_w = -_22*l_v_w - _77*_84
    sx_v_w = _12*per_l_v_w + _87*per_l_w
    _89 = c*sx_v_w
    radial0_v_w = _89 - s_v
    radial1_v_w = _89 + s_v
    transverse0_v_w = k0*per_l_v_w + k0_v*per_l_w
    transverse1_v_w = k1*per_l_v_w + k1_v*per_l_w
    reach_squared_w_w = 2*half_linear_w**2
    reach_w_w = _21*reach_squared_w_w + per_reach_w*reach_squared_w/2
    l_w_w = reach_w_w*sense
    per_l_w_w = -_22*l_w_w - _77*l_w*per_l
    sx_w_w = _12*per_l_w_w
    _90 = c*sx_w_w
    radial0_w_w = _90
    radial1_w_w = _90
    transverse0_w_w = k0*per_l_w_w
    transverse1_w_w = k1*per_l_w_w
    return (
        x0,
        y0,
        n0,
        x1,
        y1,
        n1,
        x0_u,
        y0_u,
        n0_u,
        x1_u,
        y1_u,
        n1_u,
        x0_v,
        y0_v,
        n0_v,
        x1_v,
        y1_v,
        n1_v,
        radial0_w,
        transverse0_w,
        float(0),
        radial1_w,
        transverse1_w,
        float(0),
        n0_u_u*p0z + n1_u_u*p1z + p0x*x0_u_u + p0y*y0_u_u + p1x*x1_u_u + p1y*y1_u_u,
        n0_u_v*p0z + n1_u_v*p1z + p0x*x0_u_v + p0y*y0_u_v + p1x*x1_u_v + p1y*y1_u_v,
        p0x*radial0_u_w + p0y*transverse0_u_w + p1x*radial1_u_w + p1y*transverse1_u_w,
        n0_v_v*p0z + n1_v_v*p1z + p0x*x0_v_v + p0y*y0_v_v + p1x*x1_v_v + p1y*y1_v_v,
        p0x*radial0_v_w + p0y*transverse0_v_w + p1x*radial1_v_w + p1y*transverse1_v_w,
        p0x*radial0_w_w + p0y*transverse0_w_w + p1x*radial1_w_w + p1y*transverse1_w_w,
    )
