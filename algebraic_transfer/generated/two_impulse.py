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
    """The fixed-point problem at one choice of burn points, as `burn_derivatives` takes it."""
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
def rates_by_longitudes(cos_half_inclination: float, sin_half_inclination: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The derivatives of m, h, c and alpha, each by u, v, uu, uv and vv. Here (u, v) = (m, h)."""
    cos_m_u = -sin_m
    _0 = cos_m_u*sin_half_inclination
    c_u = _0*sin_alpha
    _1 = cos_alpha*cos_half_inclination
    cos_h_v = -sin_h
    c_v = _1*cos_h_v
    cos_m_u_u = -cos_m
    _3 = cos_m_u_u*sin_half_inclination
    _2 = _0*cos_alpha
    per_c = 1/c
    alpha_u = _2*per_c
    sin_alpha_u = alpha_u*cos_alpha
    c_u_u = _0*sin_alpha_u + _3*sin_alpha
    _4 = cos_h_v*cos_half_inclination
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
    alpha_v_v = -_4*per_c_v*sin_alpha - _5*sin_alpha_v - cos_h_v_v*cos_half_inclination*per_c*sin_alpha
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
def rates_at_nodes(cos_half_inclination: float, sin_half_inclination: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The derivatives of m, h, c and alpha, each by u, v, uu, uv and vv. Here (u, v) = (c, alpha /
    sin_half_tilt)."""
    per_m = -1/(sin_half_inclination*sin_m)
    m_u = per_m*sin_alpha
    sin_alpha_v = cos_alpha*sin_half_inclination
    _0 = per_m*sin_alpha_v
    m_v = _0*c
    _p0 = per_m*per_m
    _1 = _p0*sin_half_inclination
    sin_m_u = cos_m*m_u
    per_m_u = _1*sin_m_u
    m_u_u = per_m_u*sin_alpha
    sin_m_v = cos_m*m_v
    per_m_v = _1*sin_m_v
    m_u_v = _0 + per_m_v*sin_alpha
    cos_alpha_v = -sin_alpha*sin_half_inclination
    sin_alpha_v_v = cos_alpha_v*sin_half_inclination
    m_v_v = c*per_m*sin_alpha_v_v + c*per_m_v*sin_alpha_v
    per_h = -1/(cos_half_inclination*sin_h)
    h_u = cos_alpha*per_h
    _2 = cos_alpha_v*per_h
    h_v = _2*c
    _p1 = per_h*per_h
    _3 = cos_half_inclination*_p1
    sin_h_u = cos_h*h_u
    per_h_u = _3*sin_h_u
    h_u_u = cos_alpha*per_h_u
    sin_h_v = cos_h*h_v
    per_h_v = _3*sin_h_v
    h_u_v = _2 + cos_alpha*per_h_v
    cos_alpha_v_v = -sin_alpha_v*sin_half_inclination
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
        sin_half_inclination,
        float(0),
        float(0),
        float(0),
    )


@branchless
def burns_and_derivatives(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_half_inclination: float, sin_half_inclination: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float, sy: float, sense: float, guide_x: float, guide_y: float, p0x: float, p0y: float, p0z: float, p1x: float, p1y: float, p1z: float, m_u: float, m_v: float, m_uu: float, m_uv: float, m_vv: float, h_u: float, h_v: float, h_uu: float, h_uv: float, h_vv: float, c_u: float, c_v: float, c_uu: float, c_uv: float, c_vv: float, alpha_u: float, alpha_v: float, alpha_uu: float, alpha_uv: float, alpha_vv: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The six components of the two burn vectors; their derivatives by u, by v and by w; and the upper
    triangle of the Hessian of p0.burn0 + p1.burn1. A chart's rates come last."""
    _1 = cos_h*cos_m
    _2 = sin_h*sin_m
    cos_longitude0 = _1 + _2
    _3 = cos_h*sin_m
    _4 = cos_m*sin_h
    sin_longitude0 = _3 - _4
    r0 = cos_longitude0*s0x + s0y*sin_longitude0
    orbit_transverse0 = cos_longitude0*s0y + l0 - s0x*sin_longitude0
    k0 = l0*orbit_transverse0
    _10 = k0/2
    cos_longitude1 = _1 - _2
    sin_longitude1 = _3 + _4
    orbit_transverse1 = cos_longitude1*s1y + l1 - s1x*sin_longitude1
    k1 = l1*orbit_transverse1
    _11 = k1/2
    _12 = _10 - _11
    _9 = c/2
    half_linear = _9*sy
    _p0 = half_linear*half_linear
    reach_squared = _10 + _11 + _p0
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    inverse_l = 1/l
    _13 = _12*inverse_l
    _0 = 1/s
    inverse_s = _0
    sx = _13*inverse_s
    _14 = c*sx
    _15 = s*sy
    radial0 = _14 - _15
    x0 = -r0 + radial0
    _5 = cos_alpha*cos_beta
    _6 = sin_alpha*sin_beta
    cos_turn0 = _5 - _6
    t0 = cos_turn0*orbit_transverse0
    transverse0 = inverse_l*k0
    y0 = -t0 + transverse0
    _7 = cos_alpha*sin_beta
    _8 = cos_beta*sin_alpha
    sin_turn0 = _7 + _8
    n0 = orbit_transverse0*sin_turn0
    r1 = cos_longitude1*s1x + s1y*sin_longitude1
    radial1 = _14 + _15
    x1 = -r1 + radial1
    cos_turn1 = _5 + _6
    t1 = cos_turn1*orbit_transverse1
    transverse1 = inverse_l*k1
    y1 = -t1 + transverse1
    sin_turn1 = _7 - _8
    n1 = orbit_transverse1*sin_turn1
    longitude0_u = -h_u + m_u
    cos_longitude0_u = -longitude0_u*sin_longitude0
    sin_longitude0_u = cos_longitude0*longitude0_u
    r0_u = cos_longitude0_u*s0x + s0y*sin_longitude0_u
    cos_m_u = -m_u*sin_m
    sin_m_u = cos_m*m_u
    guide_u = cos_m_u*guide_y - guide_x*sin_m_u
    _27 = guide_u*s
    sin_h_u = cos_h*h_u
    _16 = cos_half_inclination*sin_h_u
    _17 = sin_half_inclination*sin_m_u
    s_u = _16*cos_beta + _17*sin_beta
    _28 = s_u*sy
    orbit_transverse0_u = cos_longitude0_u*s0y - s0x*sin_longitude0_u
    k0_u = l0*orbit_transverse0_u
    _19 = k0_u/2
    longitude1_u = h_u + m_u
    cos_longitude1_u = -longitude1_u*sin_longitude1
    sin_longitude1_u = cos_longitude1*longitude1_u
    orbit_transverse1_u = cos_longitude1_u*s1y - s1x*sin_longitude1_u
    k1_u = l1*orbit_transverse1_u
    _20 = k1_u/2
    _25 = inverse_l*inverse_s
    _26 = _12*inverse_s
    _p1 = inverse_l*inverse_l
    _23 = _p1
    _18 = sy/2
    half_linear_u = _18*c_u + _9*guide_u
    per_reach = 1/reach
    _22 = per_reach/2
    _21 = 2*half_linear
    reach_squared_u = _19 + _20 + _21*half_linear_u
    reach_u = _22*reach_squared_u
    l_u = -half_linear_u + reach_u*sense
    inverse_l_u = -_23*l_u
    _p2 = inverse_s*inverse_s
    _24 = _p2
    inverse_s_u = -_24*s_u
    sx_u = _13*inverse_s_u + _19*_25 - _20*_25 + _26*inverse_l_u
    _29 = c*sx_u + c_u*sx
    radial0_u = -_27 - _28 + _29
    x0_u = -r0_u + radial0_u
    per_s = _0
    beta_u = per_s*(-_16*sin_beta + _17*cos_beta)
    turn0_u = alpha_u + beta_u
    cos_turn0_u = -sin_turn0*turn0_u
    t0_u = cos_turn0*orbit_transverse0_u + cos_turn0_u*orbit_transverse0
    transverse0_u = inverse_l*k0_u + inverse_l_u*k0
    y0_u = -t0_u + transverse0_u
    sin_turn0_u = cos_turn0*turn0_u
    n0_u = orbit_transverse0*sin_turn0_u + orbit_transverse0_u*sin_turn0
    r1_u = cos_longitude1_u*s1x + s1y*sin_longitude1_u
    radial1_u = _27 + _28 + _29
    x1_u = -r1_u + radial1_u
    turn1_u = -alpha_u + beta_u
    cos_turn1_u = -sin_turn1*turn1_u
    t1_u = cos_turn1*orbit_transverse1_u + cos_turn1_u*orbit_transverse1
    transverse1_u = inverse_l*k1_u + inverse_l_u*k1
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
    _34 = guide_v*s
    sin_h_v = cos_h*h_v
    _30 = cos_half_inclination*sin_h_v
    _31 = sin_half_inclination*sin_m_v
    s_v = _30*cos_beta + _31*sin_beta
    _35 = s_v*sy
    orbit_transverse0_v = cos_longitude0_v*s0y - s0x*sin_longitude0_v
    k0_v = l0*orbit_transverse0_v
    _32 = k0_v/2
    longitude1_v = h_v + m_v
    cos_longitude1_v = -longitude1_v*sin_longitude1
    sin_longitude1_v = cos_longitude1*longitude1_v
    orbit_transverse1_v = cos_longitude1_v*s1y - s1x*sin_longitude1_v
    k1_v = l1*orbit_transverse1_v
    _33 = k1_v/2
    half_linear_v = _18*c_v + _9*guide_v
    reach_squared_v = _21*half_linear_v + _32 + _33
    reach_v = _22*reach_squared_v
    l_v = -half_linear_v + reach_v*sense
    inverse_l_v = -_23*l_v
    inverse_s_v = -_24*s_v
    sx_v = _13*inverse_s_v + _25*_32 - _25*_33 + _26*inverse_l_v
    _36 = c*sx_v + c_v*sx
    radial0_v = -_34 - _35 + _36
    x0_v = -r0_v + radial0_v
    beta_v = per_s*(-_30*sin_beta + _31*cos_beta)
    turn0_v = alpha_v + beta_v
    cos_turn0_v = -sin_turn0*turn0_v
    t0_v = cos_turn0*orbit_transverse0_v + cos_turn0_v*orbit_transverse0
    transverse0_v = inverse_l*k0_v + inverse_l_v*k0
    y0_v = -t0_v + transverse0_v
    sin_turn0_v = cos_turn0*turn0_v
    n0_v = orbit_transverse0*sin_turn0_v + orbit_transverse0_v*sin_turn0
    r1_v = cos_longitude1_v*s1x + s1y*sin_longitude1_v
    radial1_v = _34 + _35 + _36
    x1_v = -r1_v + radial1_v
    turn1_v = -alpha_v + beta_v
    cos_turn1_v = -sin_turn1*turn1_v
    t1_v = cos_turn1*orbit_transverse1_v + cos_turn1_v*orbit_transverse1
    transverse1_v = inverse_l*k1_v + inverse_l_v*k1
    y1_v = -t1_v + transverse1_v
    sin_turn1_v = cos_turn1*turn1_v
    n1_v = orbit_transverse1*sin_turn1_v + orbit_transverse1_v*sin_turn1
    half_linear_w = _9
    reach_squared_w = _21*half_linear_w
    reach_w = _22*reach_squared_w
    l_w = -half_linear_w + reach_w*sense
    inverse_l_w = -_23*l_w
    sx_w = _26*inverse_l_w
    _37 = c*sx_w
    radial0_w = _37 - s
    transverse0_w = inverse_l_w*k0
    radial1_w = _37 + s
    transverse1_w = inverse_l_w*k1
    by_t0_d = -p0y
    by_cos_turn0_d = by_t0_d*orbit_transverse0
    by_sin_turn0_d = orbit_transverse0*p0z
    by_turn0_d = -by_cos_turn0_d*sin_turn0 + by_sin_turn0_d*cos_turn0
    _38 = -p1y
    by_t1_d = _38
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
    by_inverse_l_d = _26*by_sx_d + k0*p0y + k1*p1y
    by_l_d = -_23*by_inverse_l_d
    by_reach_d = by_l_d*sense
    by_reach_squared_d = _22*by_reach_d
    by_half_linear_d = -by_l_d + 2*by_reach_squared_d*half_linear
    by_c_d = _18*by_half_linear_d + p0x*sx + p1x*sx
    _48 = p0x + p1x
    _56 = by_half_linear_d/2
    _55 = 2*by_reach_squared_d
    _52 = 2*by_inverse_l_d*inverse_l
    _41 = by_sx_d/2
    _42 = _41*inverse_s
    _49 = _42 + p0y
    _50 = -_38 - _42
    _51 = _12*by_sx_d
    by_sx_d_u = _48*c_u
    by_inverse_l_d_u = _26*by_sx_d_u + _49*k0_u + _50*k1_u + _51*inverse_s_u
    by_l_d_u = -_23*by_inverse_l_d_u - _52*inverse_l_u
    _54 = by_reach_d/2
    by_reach_d_u = by_l_d_u*sense
    _p3 = per_reach*per_reach
    _53 = _p3
    per_reach_u = -_53*reach_u
    by_reach_squared_d_u = _22*by_reach_d_u + _54*per_reach_u
    by_half_linear_d_u = _21*by_reach_squared_d_u + _55*half_linear_u - by_l_d_u
    by_c_d_u = _18*by_half_linear_d_u + _48*sx_u + _56*guide_u
    _40 = by_reach_squared_d/2
    _43 = _42*inverse_l
    by_k0_d = _40 + _43 + inverse_l*p0y
    by_orbit_transverse0_d = by_k0_d*l0 + by_t0_d*cos_turn0 + p0z*sin_turn0
    by_r0_d = -p0x
    by_cos_longitude0_d = by_orbit_transverse0_d*s0y + by_r0_d*s0x
    by_sin_longitude0_d = -by_orbit_transverse0_d*s0x + by_r0_d*s0y
    by_longitude0_d = -by_cos_longitude0_d*sin_longitude0 + by_sin_longitude0_d*cos_longitude0
    by_k1_d = _40 - _43 + inverse_l*p1y
    by_orbit_transverse1_d = by_k1_d*l1 + by_t1_d*cos_turn1 + p1z*sin_turn1
    _39 = -p1x
    by_r1_d = _39
    by_cos_longitude1_d = by_orbit_transverse1_d*s1y + by_r1_d*s1x
    by_sin_longitude1_d = -by_orbit_transverse1_d*s1x + by_r1_d*s1y
    by_longitude1_d = -by_cos_longitude1_d*sin_longitude1 + by_sin_longitude1_d*cos_longitude1
    by_beta_d = by_turn0_d + by_turn1_d
    _45 = by_beta_d*per_s
    _47 = _45*cos_half_inclination
    by_inverse_s_d = _13*by_sx_d
    by_s_d = -_24*by_inverse_s_d - p0x*sy + p1x*sy
    by_sin_h_d = -_47*sin_beta + by_s_d*cos_beta*cos_half_inclination
    by_h_d = -by_longitude0_d + by_longitude1_d + by_sin_h_d*cos_h
    _57 = by_reach_squared_d_u/2
    _58 = _41*inverse_l
    _59 = _58*inverse_s_u
    _60 = _25/2
    _61 = _60*by_sx_d_u
    by_k0_d_u = _49*inverse_l_u + _57 + _59 + _61
    by_orbit_transverse0_d_u = by_k0_d_u*l0 + by_t0_d*cos_turn0_u + p0z*sin_turn0_u
    by_cos_longitude0_d_u = by_orbit_transverse0_d_u*s0y
    by_sin_longitude0_d_u = -by_orbit_transverse0_d_u*s0x
    by_longitude0_d_u = -by_cos_longitude0_d*sin_longitude0_u - by_cos_longitude0_d_u*sin_longitude0 + by_sin_longitude0_d*cos_longitude0_u + by_sin_longitude0_d_u*cos_longitude0
    by_k1_d_u = _50*inverse_l_u + _57 - _59 - _61
    by_orbit_transverse1_d_u = by_k1_d_u*l1 + by_t1_d*cos_turn1_u + p1z*sin_turn1_u
    by_cos_longitude1_d_u = by_orbit_transverse1_d_u*s1y
    by_sin_longitude1_d_u = -by_orbit_transverse1_d_u*s1x
    by_longitude1_d_u = -by_cos_longitude1_d*sin_longitude1_u - by_cos_longitude1_d_u*sin_longitude1 + by_sin_longitude1_d*cos_longitude1_u + by_sin_longitude1_d_u*cos_longitude1
    _66 = cos_half_inclination*sin_beta
    _p4 = per_s*per_s
    _65 = _p4
    per_s_u = -_65*s_u
    _67 = by_beta_d*per_s_u
    by_beta_d_u = by_turn0_d_u + by_turn1_d_u
    _68 = by_beta_d_u*per_s
    _63 = 2*by_inverse_s_d*inverse_s
    _64 = -_39 - p0x
    _62 = by_sx_d*inverse_l
    by_inverse_s_d_u = _13*by_sx_d_u + _19*_62 - _20*_62 + _51*inverse_l_u
    by_s_d_u = -_24*by_inverse_s_d_u - _63*inverse_s_u + _64*guide_u
    cos_beta_u = -beta_u*sin_beta
    sin_beta_u = beta_u*cos_beta
    by_sin_h_d_u = -_47*sin_beta_u - _66*_67 - _66*_68 + by_s_d*cos_beta_u*cos_half_inclination + by_s_d_u*cos_beta*cos_half_inclination
    cos_h_u = -h_u*sin_h
    by_h_d_u = -by_longitude0_d_u + by_longitude1_d_u + by_sin_h_d*cos_h_u + by_sin_h_d_u*cos_h
    by_sy_d = _9*by_half_linear_d - p0x*s + p1x*s
    by_cos_m_d = by_sy_d*guide_y
    _44 = by_s_d*sin_half_inclination
    _46 = cos_beta*sin_half_inclination
    by_sin_m_d = _44*sin_beta + _45*_46 - by_sy_d*guide_x
    by_m_d = -by_cos_m_d*sin_m + by_longitude0_d + by_longitude1_d + by_sin_m_d*cos_m
    by_sy_d_u = _56*c_u + _64*s_u + _9*by_half_linear_d_u
    by_cos_m_d_u = by_sy_d_u*guide_y
    _69 = sin_beta*sin_half_inclination
    _70 = _45*sin_half_inclination
    by_sin_m_d_u = _44*sin_beta_u + _46*_67 + _46*_68 + _69*by_s_d_u + _70*cos_beta_u - by_sy_d_u*guide_x
    by_m_d_u = -by_cos_m_d*sin_m_u - by_cos_m_d_u*sin_m + by_longitude0_d_u + by_longitude1_d_u + by_sin_m_d*cos_m_u + by_sin_m_d_u*cos_m
    by_cos_turn0_d_v = by_t0_d*orbit_transverse0_v
    by_sin_turn0_d_v = orbit_transverse0_v*p0z
    by_turn0_d_v = -by_cos_turn0_d*sin_turn0_v - by_cos_turn0_d_v*sin_turn0 + by_sin_turn0_d*cos_turn0_v + by_sin_turn0_d_v*cos_turn0
    by_cos_turn1_d_v = by_t1_d*orbit_transverse1_v
    by_sin_turn1_d_v = orbit_transverse1_v*p1z
    by_turn1_d_v = -by_cos_turn1_d*sin_turn1_v - by_cos_turn1_d_v*sin_turn1 + by_sin_turn1_d*cos_turn1_v + by_sin_turn1_d_v*cos_turn1
    by_alpha_d_v = by_turn0_d_v - by_turn1_d_v
    by_sx_d_v = _48*c_v
    by_inverse_l_d_v = _26*by_sx_d_v + _49*k0_v + _50*k1_v + _51*inverse_s_v
    by_l_d_v = -_23*by_inverse_l_d_v - _52*inverse_l_v
    by_reach_d_v = by_l_d_v*sense
    per_reach_v = -_53*reach_v
    by_reach_squared_d_v = _22*by_reach_d_v + _54*per_reach_v
    by_half_linear_d_v = _21*by_reach_squared_d_v + _55*half_linear_v - by_l_d_v
    by_c_d_v = _18*by_half_linear_d_v + _48*sx_v + _56*guide_v
    _71 = by_reach_squared_d_v/2
    _72 = _58*inverse_s_v
    _73 = _60*by_sx_d_v
    by_k0_d_v = _49*inverse_l_v + _71 + _72 + _73
    by_orbit_transverse0_d_v = by_k0_d_v*l0 + by_t0_d*cos_turn0_v + p0z*sin_turn0_v
    by_cos_longitude0_d_v = by_orbit_transverse0_d_v*s0y
    by_sin_longitude0_d_v = -by_orbit_transverse0_d_v*s0x
    by_longitude0_d_v = -by_cos_longitude0_d*sin_longitude0_v - by_cos_longitude0_d_v*sin_longitude0 + by_sin_longitude0_d*cos_longitude0_v + by_sin_longitude0_d_v*cos_longitude0
    by_k1_d_v = _50*inverse_l_v + _71 - _72 - _73
    by_orbit_transverse1_d_v = by_k1_d_v*l1 + by_t1_d*cos_turn1_v + p1z*sin_turn1_v
    by_cos_longitude1_d_v = by_orbit_transverse1_d_v*s1y
    by_sin_longitude1_d_v = -by_orbit_transverse1_d_v*s1x
    by_longitude1_d_v = -by_cos_longitude1_d*sin_longitude1_v - by_cos_longitude1_d_v*sin_longitude1 + by_sin_longitude1_d*cos_longitude1_v + by_sin_longitude1_d_v*cos_longitude1
    per_s_v = -_65*s_v
    _74 = by_beta_d*per_s_v
    by_beta_d_v = by_turn0_d_v + by_turn1_d_v
    _75 = by_beta_d_v*per_s
    by_inverse_s_d_v = _13*by_sx_d_v + _32*_62 - _33*_62 + _51*inverse_l_v
    by_s_d_v = -_24*by_inverse_s_d_v - _63*inverse_s_v + _64*guide_v
    cos_beta_v = -beta_v*sin_beta
    sin_beta_v = beta_v*cos_beta
    by_sin_h_d_v = -_47*sin_beta_v - _66*_74 - _66*_75 + by_s_d*cos_beta_v*cos_half_inclination + by_s_d_v*cos_beta*cos_half_inclination
    cos_h_v = -h_v*sin_h
    by_h_d_v = -by_longitude0_d_v + by_longitude1_d_v + by_sin_h_d*cos_h_v + by_sin_h_d_v*cos_h
    by_sy_d_v = _56*c_v + _64*s_v + _9*by_half_linear_d_v
    by_cos_m_d_v = by_sy_d_v*guide_y
    by_sin_m_d_v = _44*sin_beta_v + _46*_74 + _46*_75 + _69*by_s_d_v + _70*cos_beta_v - by_sy_d_v*guide_x
    by_m_d_v = -by_cos_m_d*sin_m_v - by_cos_m_d_v*sin_m + by_longitude0_d_v + by_longitude1_d_v + by_sin_m_d*cos_m_v + by_sin_m_d_v*cos_m
    by_l_d_w = -_52*inverse_l_w
    by_reach_d_w = by_l_d_w*sense
    per_reach_w = -_53*reach_w
    by_reach_squared_d_w = _22*by_reach_d_w + _54*per_reach_w
    by_half_linear_d_w = _21*by_reach_squared_d_w + _55*half_linear_w - by_l_d_w
    by_sy_d_w = _9*by_half_linear_d_w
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
