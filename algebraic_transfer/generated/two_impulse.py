"""The cost of two burns between two orbits, with its gradient and Hessian.

Written by `algebraic-transfer derive two_impulse`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def orbit_state(l: float, sx: float, sy: float, x: float, y: float) -> tuple[float, float]:
    """Inverse radius and radial speed in the direction (x, y) of an orbit's plane."""
    return (
        l*(l - sx*y + sy*x),
        sx*x + sy*y,
    )


@branchless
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


@branchless
def rates_by_longitudes(cos_half_tilt: float, sin_half_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The derivatives of m, h, c and alpha, each by u, v, uu, uv and vv. Here (u, v) = (m, h)."""
    cos_m_u = -sin_m
    _0 = cos_m_u*sin_half_tilt
    c_u = _0*sin_alpha
    _1 = cos_alpha*cos_half_tilt
    cos_h_v = -sin_h
    c_v = _1*cos_h_v
    cos_m_u_u = -cos_m
    _3 = cos_m_u_u*sin_half_tilt
    _2 = _0*cos_alpha
    per_c = 1/c
    alpha_u = _2*per_c
    sin_alpha_u = alpha_u*cos_alpha
    c_u_u = _0*sin_alpha_u + _3*sin_alpha
    _4 = cos_h_v*cos_half_tilt
    _5 = _4*per_c
    alpha_v = -_5*sin_alpha
    sin_alpha_v = alpha_v*cos_alpha
    c_u_v = _0*sin_alpha_v
    cos_alpha_v = -alpha_v*sin_alpha
    cos_h_v_v = -cos_h
    c_v_v = _1*cos_h_v_v + _4*cos_alpha_v
    _7 = _0*per_c
    cos_alpha_u = -alpha_u*sin_alpha
    _p0 = per_c*per_c
    _6 = _p0
    per_c_u = -_6*c_u
    alpha_u_u = _2*per_c_u + _3*cos_alpha*per_c + _7*cos_alpha_u
    per_c_v = -_6*c_v
    alpha_u_v = _2*per_c_v + _7*cos_alpha_v
    alpha_v_v = -_4*per_c_v*sin_alpha - _5*sin_alpha_v - cos_h_v_v*cos_half_tilt*per_c*sin_alpha
    return (
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        c_u,
        c_v,
        c_u_u,
        c_u_v,
        c_v_v,
        alpha_u,
        alpha_v,
        alpha_u_u,
        alpha_u_v,
        alpha_v_v,
    )


@branchless
def rates_at_nodes(cos_half_tilt: float, sin_half_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The derivatives of m, h, c and alpha, each by u, v, uu, uv and vv. Here (u, v) = (c, alpha /
    sin_half_tilt)."""
    per_m = -1/(sin_half_tilt*sin_m)
    m_u = per_m*sin_alpha
    sin_alpha_v = cos_alpha*sin_half_tilt
    _0 = per_m*sin_alpha_v
    m_v = _0*c
    _p0 = per_m*per_m
    _1 = _p0*sin_half_tilt
    sin_m_u = cos_m*m_u
    per_m_u = _1*sin_m_u
    m_u_u = per_m_u*sin_alpha
    sin_m_v = cos_m*m_v
    per_m_v = _1*sin_m_v
    m_u_v = _0 + per_m_v*sin_alpha
    cos_alpha_v = -sin_alpha*sin_half_tilt
    sin_alpha_v_v = cos_alpha_v*sin_half_tilt
    m_v_v = c*per_m*sin_alpha_v_v + c*per_m_v*sin_alpha_v
    per_h = -1/(cos_half_tilt*sin_h)
    h_u = cos_alpha*per_h
    _2 = cos_alpha_v*per_h
    h_v = _2*c
    _p1 = per_h*per_h
    _3 = cos_half_tilt*_p1
    sin_h_u = cos_h*h_u
    per_h_u = _3*sin_h_u
    h_u_u = cos_alpha*per_h_u
    sin_h_v = cos_h*h_v
    per_h_v = _3*sin_h_v
    h_u_v = _2 + cos_alpha*per_h_v
    cos_alpha_v_v = -sin_alpha_v*sin_half_tilt
    h_v_v = c*cos_alpha_v*per_h_v + c*cos_alpha_v_v*per_h
    return (
        m_u,
        m_v,
        m_u_u,
        m_u_v,
        m_v_v,
        h_u,
        h_v,
        h_u_u,
        h_u_v,
        h_v_v,
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sin_half_tilt,
        float(0),
        float(0),
        float(0),
    )


@branchless
def burns_and_slopes(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_half_tilt: float, sin_half_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float, sy: float, sense: float, guide_x: float, guide_y: float, p0x: float, p0y: float, p0z: float, p1x: float, p1y: float, p1z: float, m_u: float, m_v: float, m_uu: float, m_uv: float, m_vv: float, h_u: float, h_v: float, h_uu: float, h_uv: float, h_vv: float, c_u: float, c_v: float, c_uu: float, c_uv: float, c_vv: float, alpha_u: float, alpha_v: float, alpha_uu: float, alpha_uv: float, alpha_vv: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The six parts of the two burn vectors; their derivatives by u, by v and by w; and the upper
    triangle of the Hessian of p0.burn0 + p1.burn1. A chart's rates come last."""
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
    _8 = c/2
    half_linear = _8*sy
    _p0 = half_linear*half_linear
    reach_squared = _10 + _9 + _p0
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    per_l = 1/l
    _12 = _11*per_l
    per_s = 1/s
    sx = _12*per_s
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
    longitude0_u = -h_u + m_u
    cos_longitude0_u = -longitude0_u*sin_longitude0
    sin_longitude0_u = cos_longitude0*longitude0_u
    r0_u = cos_longitude0_u*s0x + s0y*sin_longitude0_u
    cos_m_u = -m_u*sin_m
    sin_m_u = cos_m*m_u
    guide_u = cos_m_u*guide_y - guide_x*sin_m_u
    _26 = guide_u*s
    sin_h_u = cos_h*h_u
    _15 = cos_half_tilt*sin_h_u
    _16 = sin_half_tilt*sin_m_u
    s_u = _15*cos_beta + _16*sin_beta
    _27 = s_u*sy
    orbit_transverse0_u = cos_longitude0_u*s0y - s0x*sin_longitude0_u
    k0_u = l0*orbit_transverse0_u
    _18 = k0_u/2
    longitude1_u = h_u + m_u
    cos_longitude1_u = -longitude1_u*sin_longitude1
    sin_longitude1_u = cos_longitude1*longitude1_u
    orbit_transverse1_u = cos_longitude1_u*s1y - s1x*sin_longitude1_u
    k1_u = l1*orbit_transverse1_u
    _19 = k1_u/2
    _24 = per_l*per_s
    _25 = _11*per_s
    _p1 = per_l*per_l
    _22 = _p1
    _17 = sy/2
    half_linear_u = _17*c_u + _8*guide_u
    per_reach = 1/reach
    _21 = per_reach/2
    _20 = 2*half_linear
    reach_squared_u = _18 + _19 + _20*half_linear_u
    reach_u = _21*reach_squared_u
    l_u = -half_linear_u + reach_u*sense
    per_l_u = -_22*l_u
    _p2 = per_s*per_s
    _23 = _p2
    per_s_u = -_23*s_u
    sx_u = _12*per_s_u + _18*_24 - _19*_24 + _25*per_l_u
    _28 = c*sx_u + c_u*sx
    radial0_u = -_26 - _27 + _28
    x0_u = -r0_u + radial0_u
    beta_u = per_s*(-_15*sin_beta + _16*cos_beta)
    turn0_u = alpha_u + beta_u
    cos_turn0_u = -sin_turn0*turn0_u
    t0_u = cos_turn0*orbit_transverse0_u + cos_turn0_u*orbit_transverse0
    transverse0_u = k0*per_l_u + k0_u*per_l
    y0_u = -t0_u + transverse0_u
    sin_turn0_u = cos_turn0*turn0_u
    n0_u = orbit_transverse0*sin_turn0_u + orbit_transverse0_u*sin_turn0
    r1_u = cos_longitude1_u*s1x + s1y*sin_longitude1_u
    radial1_u = _26 + _27 + _28
    x1_u = -r1_u + radial1_u
    turn1_u = -alpha_u + beta_u
    cos_turn1_u = -sin_turn1*turn1_u
    t1_u = cos_turn1*orbit_transverse1_u + cos_turn1_u*orbit_transverse1
    transverse1_u = k1*per_l_u + k1_u*per_l
    y1_u = -t1_u + transverse1_u
    sin_turn1_u = cos_turn1*turn1_u
    n1_u = orbit_transverse1*sin_turn1_u + orbit_transverse1_u*sin_turn1
    longitude0_v = -h_v + m_v
    cos_longitude0_v = -longitude0_v*sin_longitude0
    sin_longitude0_v = cos_longitude0*longitude0_v
    r0_v = cos_longitude0_v*s0x + s0y*sin_longitude0_v
    cos_m_v = -m_v*sin_m
    sin_m_v = cos_m*m_v
    guide_v = cos_m_v*guide_y - guide_x*sin_m_v
    _33 = guide_v*s
    sin_h_v = cos_h*h_v
    _29 = cos_half_tilt*sin_h_v
    _30 = sin_half_tilt*sin_m_v
    s_v = _29*cos_beta + _30*sin_beta
    _34 = s_v*sy
    orbit_transverse0_v = cos_longitude0_v*s0y - s0x*sin_longitude0_v
    k0_v = l0*orbit_transverse0_v
    _31 = k0_v/2
    longitude1_v = h_v + m_v
    cos_longitude1_v = -longitude1_v*sin_longitude1
    sin_longitude1_v = cos_longitude1*longitude1_v
    orbit_transverse1_v = cos_longitude1_v*s1y - s1x*sin_longitude1_v
    k1_v = l1*orbit_transverse1_v
    _32 = k1_v/2
    half_linear_v = _17*c_v + _8*guide_v
    reach_squared_v = _20*half_linear_v + _31 + _32
    reach_v = _21*reach_squared_v
    l_v = -half_linear_v + reach_v*sense
    per_l_v = -_22*l_v
    per_s_v = -_23*s_v
    sx_v = _12*per_s_v + _24*_31 - _24*_32 + _25*per_l_v
    _35 = c*sx_v + c_v*sx
    radial0_v = -_33 - _34 + _35
    x0_v = -r0_v + radial0_v
    beta_v = per_s*(-_29*sin_beta + _30*cos_beta)
    turn0_v = alpha_v + beta_v
    cos_turn0_v = -sin_turn0*turn0_v
    t0_v = cos_turn0*orbit_transverse0_v + cos_turn0_v*orbit_transverse0
    transverse0_v = k0*per_l_v + k0_v*per_l
    y0_v = -t0_v + transverse0_v
    sin_turn0_v = cos_turn0*turn0_v
    n0_v = orbit_transverse0*sin_turn0_v + orbit_transverse0_v*sin_turn0
    r1_v = cos_longitude1_v*s1x + s1y*sin_longitude1_v
    radial1_v = _33 + _34 + _35
    x1_v = -r1_v + radial1_v
    turn1_v = -alpha_v + beta_v
    cos_turn1_v = -sin_turn1*turn1_v
    t1_v = cos_turn1*orbit_transverse1_v + cos_turn1_v*orbit_transverse1
    transverse1_v = k1*per_l_v + k1_v*per_l
    y1_v = -t1_v + transverse1_v
    sin_turn1_v = cos_turn1*turn1_v
    n1_v = orbit_transverse1*sin_turn1_v + orbit_transverse1_v*sin_turn1
    half_linear_w = _8
    reach_squared_w = _20*half_linear_w
    reach_w = _21*reach_squared_w
    l_w = -half_linear_w + reach_w*sense
    per_l_w = -_22*l_w
    sx_w = _25*per_l_w
    _36 = c*sx_w
    radial0_w = _36 - s
    transverse0_w = k0*per_l_w
    radial1_w = _36 + s
    transverse1_w = k1*per_l_w
    by_t0_d = -p0y
    by_cos_turn0_d = by_t0_d*orbit_transverse0
    by_sin_turn0_d = orbit_transverse0*p0z
    by_turn0_d = -by_cos_turn0_d*sin_turn0 + by_sin_turn0_d*cos_turn0
    _37 = -p1y
    by_t1_d = _37
    by_cos_turn1_d = by_t1_d*orbit_transverse1
    by_sin_turn1_d = orbit_transverse1*p1z
    by_turn1_d = -by_cos_turn1_d*sin_turn1 + by_sin_turn1_d*cos_turn1
    by_alpha_d = by_turn0_d - by_turn1_d
    by_cos_turn0_d_u = by_t0_d*orbit_transverse0_u
    by_sin_turn0_d_u = orbit_transverse0_u*p0z
    by_turn0_d_u = -by_cos_turn0_d*sin_turn0_u - by_cos_turn0_d_u*sin_turn0 + by_sin_turn0_d*cos_turn0_u + by_sin_turn0_d_u*cos_turn0
    by_cos_turn1_d_u = by_t1_d*orbit_transverse1_u
    by_sin_turn1_d_u = orbit_transverse1_u*p1z
    by_turn1_d_u = -by_cos_turn1_d*sin_turn1_u - by_cos_turn1_d_u*sin_turn1 + by_sin_turn1_d*cos_turn1_u + by_sin_turn1_d_u*cos_turn1
    by_alpha_d_u = by_turn0_d_u - by_turn1_d_u
    by_sx_d = c*p0x + c*p1x
    by_per_l_d = _25*by_sx_d + k0*p0y + k1*p1y
    by_l_d = -_22*by_per_l_d
    by_reach_d = by_l_d*sense
    by_reach_squared_d = _21*by_reach_d
    by_half_linear_d = -by_l_d + 2*by_reach_squared_d*half_linear
    by_c_d = _17*by_half_linear_d + p0x*sx + p1x*sx
    _47 = p0x + p1x
    _55 = by_half_linear_d/2
    _54 = 2*by_reach_squared_d
    _51 = 2*by_per_l_d*per_l
    _40 = by_sx_d/2
    _41 = _40*per_s
    _48 = _41 + p0y
    _49 = -_37 - _41
    _50 = _11*by_sx_d
    by_sx_d_u = _47*c_u
    by_per_l_d_u = _25*by_sx_d_u + _48*k0_u + _49*k1_u + _50*per_s_u
    by_l_d_u = -_22*by_per_l_d_u - _51*per_l_u
    _53 = by_reach_d/2
    by_reach_d_u = by_l_d_u*sense
    _p3 = per_reach*per_reach
    _52 = _p3
    per_reach_u = -_52*reach_u
    by_reach_squared_d_u = _21*by_reach_d_u + _53*per_reach_u
    by_half_linear_d_u = _20*by_reach_squared_d_u + _54*half_linear_u - by_l_d_u
    by_c_d_u = _17*by_half_linear_d_u + _47*sx_u + _55*guide_u
    _39 = by_reach_squared_d/2
    _42 = _41*per_l
    by_k0_d = _39 + _42 + p0y*per_l
    by_orbit_transverse0_d = by_k0_d*l0 + by_t0_d*cos_turn0 + p0z*sin_turn0
    by_r0_d = -p0x
    by_cos_longitude0_d = by_orbit_transverse0_d*s0y + by_r0_d*s0x
    by_sin_longitude0_d = -by_orbit_transverse0_d*s0x + by_r0_d*s0y
    by_longitude0_d = -by_cos_longitude0_d*sin_longitude0 + by_sin_longitude0_d*cos_longitude0
    by_k1_d = _39 - _42 + p1y*per_l
    by_orbit_transverse1_d = by_k1_d*l1 + by_t1_d*cos_turn1 + p1z*sin_turn1
    _38 = -p1x
    by_r1_d = _38
    by_cos_longitude1_d = by_orbit_transverse1_d*s1y + by_r1_d*s1x
    by_sin_longitude1_d = -by_orbit_transverse1_d*s1x + by_r1_d*s1y
    by_longitude1_d = -by_cos_longitude1_d*sin_longitude1 + by_sin_longitude1_d*cos_longitude1
    by_beta_d = by_turn0_d + by_turn1_d
    _44 = by_beta_d*per_s
    _46 = _44*cos_half_tilt
    by_per_s_d = _12*by_sx_d
    by_s_d = -_23*by_per_s_d - p0x*sy + p1x*sy
    by_sin_h_d = -_46*sin_beta + by_s_d*cos_beta*cos_half_tilt
    by_h_d = -by_longitude0_d + by_longitude1_d + by_sin_h_d*cos_h
    _56 = by_reach_squared_d_u/2
    _57 = _40*per_l
    _58 = _57*per_s_u
    _59 = _24/2
    _60 = _59*by_sx_d_u
    by_k0_d_u = _48*per_l_u + _56 + _58 + _60
    by_orbit_transverse0_d_u = by_k0_d_u*l0 + by_t0_d*cos_turn0_u + p0z*sin_turn0_u
    by_cos_longitude0_d_u = by_orbit_transverse0_d_u*s0y
    by_sin_longitude0_d_u = -by_orbit_transverse0_d_u*s0x
    by_longitude0_d_u = -by_cos_longitude0_d*sin_longitude0_u - by_cos_longitude0_d_u*sin_longitude0 + by_sin_longitude0_d*cos_longitude0_u + by_sin_longitude0_d_u*cos_longitude0
    by_k1_d_u = _49*per_l_u + _56 - _58 - _60
    by_orbit_transverse1_d_u = by_k1_d_u*l1 + by_t1_d*cos_turn1_u + p1z*sin_turn1_u
    by_cos_longitude1_d_u = by_orbit_transverse1_d_u*s1y
    by_sin_longitude1_d_u = -by_orbit_transverse1_d_u*s1x
    by_longitude1_d_u = -by_cos_longitude1_d*sin_longitude1_u - by_cos_longitude1_d_u*sin_longitude1 + by_sin_longitude1_d*cos_longitude1_u + by_sin_longitude1_d_u*cos_longitude1
    _64 = cos_half_tilt*sin_beta
    _65 = by_beta_d*per_s_u
    by_beta_d_u = by_turn0_d_u + by_turn1_d_u
    _66 = by_beta_d_u*per_s
    _62 = 2*by_per_s_d*per_s
    _63 = -_38 - p0x
    _61 = by_sx_d*per_l
    by_per_s_d_u = _12*by_sx_d_u + _18*_61 - _19*_61 + _50*per_l_u
    by_s_d_u = -_23*by_per_s_d_u - _62*per_s_u + _63*guide_u
    cos_beta_u = -beta_u*sin_beta
    sin_beta_u = beta_u*cos_beta
    by_sin_h_d_u = -_46*sin_beta_u - _64*_65 - _64*_66 + by_s_d*cos_beta_u*cos_half_tilt + by_s_d_u*cos_beta*cos_half_tilt
    cos_h_u = -h_u*sin_h
    by_h_d_u = -by_longitude0_d_u + by_longitude1_d_u + by_sin_h_d*cos_h_u + by_sin_h_d_u*cos_h
    by_sy_d = _8*by_half_linear_d - p0x*s + p1x*s
    by_cos_m_d = by_sy_d*guide_y
    _43 = by_s_d*sin_half_tilt
    _45 = cos_beta*sin_half_tilt
    by_sin_m_d = _43*sin_beta + _44*_45 - by_sy_d*guide_x
    by_m_d = -by_cos_m_d*sin_m + by_longitude0_d + by_longitude1_d + by_sin_m_d*cos_m
    by_sy_d_u = _55*c_u + _63*s_u + _8*by_half_linear_d_u
    by_cos_m_d_u = by_sy_d_u*guide_y
    _67 = sin_beta*sin_half_tilt
    _68 = _44*sin_half_tilt
    by_sin_m_d_u = _43*sin_beta_u + _45*_65 + _45*_66 + _67*by_s_d_u + _68*cos_beta_u - by_sy_d_u*guide_x
    by_m_d_u = -by_cos_m_d*sin_m_u - by_cos_m_d_u*sin_m + by_longitude0_d_u + by_longitude1_d_u + by_sin_m_d*cos_m_u + by_sin_m_d_u*cos_m
    by_cos_turn0_d_v = by_t0_d*orbit_transverse0_v
    by_sin_turn0_d_v = orbit_transverse0_v*p0z
    by_turn0_d_v = -by_cos_turn0_d*sin_turn0_v - by_cos_turn0_d_v*sin_turn0 + by_sin_turn0_d*cos_turn0_v + by_sin_turn0_d_v*cos_turn0
    by_cos_turn1_d_v = by_t1_d*orbit_transverse1_v
    by_sin_turn1_d_v = orbit_transverse1_v*p1z
    by_turn1_d_v = -by_cos_turn1_d*sin_turn1_v - by_cos_turn1_d_v*sin_turn1 + by_sin_turn1_d*cos_turn1_v + by_sin_turn1_d_v*cos_turn1
    by_alpha_d_v = by_turn0_d_v - by_turn1_d_v
    by_sx_d_v = _47*c_v
    by_per_l_d_v = _25*by_sx_d_v + _48*k0_v + _49*k1_v + _50*per_s_v
    by_l_d_v = -_22*by_per_l_d_v - _51*per_l_v
    by_reach_d_v = by_l_d_v*sense
    per_reach_v = -_52*reach_v
    by_reach_squared_d_v = _21*by_reach_d_v + _53*per_reach_v
    by_half_linear_d_v = _20*by_reach_squared_d_v + _54*half_linear_v - by_l_d_v
    by_c_d_v = _17*by_half_linear_d_v + _47*sx_v + _55*guide_v
    _69 = by_reach_squared_d_v/2
    _70 = _57*per_s_v
    _71 = _59*by_sx_d_v
    by_k0_d_v = _48*per_l_v + _69 + _70 + _71
    by_orbit_transverse0_d_v = by_k0_d_v*l0 + by_t0_d*cos_turn0_v + p0z*sin_turn0_v
    by_cos_longitude0_d_v = by_orbit_transverse0_d_v*s0y
    by_sin_longitude0_d_v = -by_orbit_transverse0_d_v*s0x
    by_longitude0_d_v = -by_cos_longitude0_d*sin_longitude0_v - by_cos_longitude0_d_v*sin_longitude0 + by_sin_longitude0_d*cos_longitude0_v + by_sin_longitude0_d_v*cos_longitude0
    by_k1_d_v = _49*per_l_v + _69 - _70 - _71
    by_orbit_transverse1_d_v = by_k1_d_v*l1 + by_t1_d*cos_turn1_v + p1z*sin_turn1_v
    by_cos_longitude1_d_v = by_orbit_transverse1_d_v*s1y
    by_sin_longitude1_d_v = -by_orbit_transverse1_d_v*s1x
    by_longitude1_d_v = -by_cos_longitude1_d*sin_longitude1_v - by_cos_longitude1_d_v*sin_longitude1 + by_sin_longitude1_d*cos_longitude1_v + by_sin_longitude1_d_v*cos_longitude1
    _72 = by_beta_d*per_s_v
    by_beta_d_v = by_turn0_d_v + by_turn1_d_v
    _73 = by_beta_d_v*per_s
    by_per_s_d_v = _12*by_sx_d_v + _31*_61 - _32*_61 + _50*per_l_v
    by_s_d_v = -_23*by_per_s_d_v - _62*per_s_v + _63*guide_v
    cos_beta_v = -beta_v*sin_beta
    sin_beta_v = beta_v*cos_beta
    by_sin_h_d_v = -_46*sin_beta_v - _64*_72 - _64*_73 + by_s_d*cos_beta_v*cos_half_tilt + by_s_d_v*cos_beta*cos_half_tilt
    cos_h_v = -h_v*sin_h
    by_h_d_v = -by_longitude0_d_v + by_longitude1_d_v + by_sin_h_d*cos_h_v + by_sin_h_d_v*cos_h
    by_sy_d_v = _55*c_v + _63*s_v + _8*by_half_linear_d_v
    by_cos_m_d_v = by_sy_d_v*guide_y
    by_sin_m_d_v = _43*sin_beta_v + _45*_72 + _45*_73 + _67*by_s_d_v + _68*cos_beta_v - by_sy_d_v*guide_x
    by_m_d_v = -by_cos_m_d*sin_m_v - by_cos_m_d_v*sin_m + by_longitude0_d_v + by_longitude1_d_v + by_sin_m_d*cos_m_v + by_sin_m_d_v*cos_m
    by_l_d_w = -_51*per_l_w
    by_reach_d_w = by_l_d_w*sense
    per_reach_w = -_52*reach_w
    by_reach_squared_d_w = _21*by_reach_d_w + _53*per_reach_w
    by_half_linear_d_w = _20*by_reach_squared_d_w + _54*half_linear_w - by_l_d_w
    by_sy_d_w = _8*by_half_linear_d_w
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
        alpha_u*by_alpha_d_u + alpha_uu*by_alpha_d + by_c_d*c_uu + by_c_d_u*c_u + by_h_d*h_uu + by_h_d_u*h_u + by_m_d*m_uu + by_m_d_u*m_u,
        alpha_uv*by_alpha_d + alpha_v*by_alpha_d_u + by_c_d*c_uv + by_c_d_u*c_v + by_h_d*h_uv + by_h_d_u*h_v + by_m_d*m_uv + by_m_d_u*m_v,
        by_sy_d_u,
        alpha_v*by_alpha_d_v + alpha_vv*by_alpha_d + by_c_d*c_vv + by_c_d_v*c_v + by_h_d*h_vv + by_h_d_v*h_v + by_m_d*m_vv + by_m_d_v*m_v,
        by_sy_d_v,
        by_sy_d_w,
    )
