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
    orbit_swing0 = cos_longitude0*s0y + l0 - s0x*sin_longitude0
    k0 = l0*orbit_swing0
    cos_longitude1 = _0 - _1
    sin_longitude1 = _2 + _3
    orbit_swing1 = cos_longitude1*s1y + l1 - s1x*sin_longitude1
    k1 = l1*orbit_swing1
    r0 = cos_longitude0*s0x + s0y*sin_longitude0
    _4 = cos_alpha*cos_beta
    _5 = sin_alpha*sin_beta
    cos_turn0 = _4 - _5
    t0 = cos_turn0*orbit_swing0
    _6 = cos_alpha*sin_beta
    _7 = cos_beta*sin_alpha
    sin_turn0 = _6 + _7
    n0 = orbit_swing0*sin_turn0
    r1 = cos_longitude1*s1x + s1y*sin_longitude1
    cos_turn1 = _4 + _5
    t1 = cos_turn1*orbit_swing1
    sin_turn1 = _6 - _7
    n1 = orbit_swing1*sin_turn1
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
def longitude_chart(cos_tilt: float, sin_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """Derivatives of m, h, c and alpha by (u, v) = (m, h)."""
    cos_m_u = -sin_m
    _0 = cos_m_u*sin_tilt
    c_u = _0*sin_alpha
    _1 = cos_alpha*cos_tilt
    cos_h_v = -sin_h
    c_v = _1*cos_h_v
    cos_m_u_u = -cos_m
    _3 = cos_m_u_u*sin_tilt
    _2 = _0*cos_alpha
    inverse_c = 1/c
    alpha_u = _2*inverse_c
    sin_alpha_u = alpha_u*cos_alpha
    c_u_u = _0*sin_alpha_u + _3*sin_alpha
    _4 = cos_h_v*cos_tilt
    _5 = _4*inverse_c
    alpha_v = -_5*sin_alpha
    sin_alpha_v = alpha_v*cos_alpha
    c_u_v = _0*sin_alpha_v
    cos_alpha_v = -alpha_v*sin_alpha
    cos_h_v_v = -cos_h
    c_v_v = _1*cos_h_v_v + _4*cos_alpha_v
    _7 = _0*inverse_c
    cos_alpha_u = -alpha_u*sin_alpha
    _6 = inverse_c**2
    inverse_c_u = -_6*c_u
    alpha_u_u = _2*inverse_c_u + _3*cos_alpha*inverse_c + _7*cos_alpha_u
    inverse_c_v = -_6*c_v
    alpha_u_v = _2*inverse_c_v + _7*cos_alpha_v
    alpha_v_v = -_4*inverse_c_v*sin_alpha - _5*sin_alpha_v - cos_h_v_v*cos_tilt*inverse_c*sin_alpha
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


@inline_kernel
def node_chart(cos_tilt: float, sin_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """Derivatives of m, h, c and alpha by (u, v) = (c, alpha / sin_tilt)."""
    per_m = -1/(sin_m*sin_tilt)
    m_u = per_m*sin_alpha
    sin_alpha_v = cos_alpha*sin_tilt
    _0 = per_m*sin_alpha_v
    m_v = _0*c
    _1 = per_m**2*sin_tilt
    sin_m_u = cos_m*m_u
    per_m_u = _1*sin_m_u
    m_u_u = per_m_u*sin_alpha
    sin_m_v = cos_m*m_v
    per_m_v = _1*sin_m_v
    m_u_v = _0 + per_m_v*sin_alpha
    cos_alpha_v = -sin_alpha*sin_tilt
    sin_alpha_v_v = cos_alpha_v*sin_tilt
    m_v_v = c*per_m*sin_alpha_v_v + c*per_m_v*sin_alpha_v
    per_h = -1/(cos_tilt*sin_h)
    h_u = cos_alpha*per_h
    _2 = cos_alpha_v*per_h
    h_v = _2*c
    _3 = cos_tilt*per_h**2
    sin_h_u = cos_h*h_u
    per_h_u = _3*sin_h_u
    h_u_u = cos_alpha*per_h_u
    sin_h_v = cos_h*h_v
    per_h_v = _3*sin_h_v
    h_u_v = _2 + cos_alpha*per_h_v
    cos_alpha_v_v = -sin_alpha_v*sin_tilt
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
        sin_tilt,
        float(0),
        float(0),
        float(0),
    )


@inline_kernel
def burn_model(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_tilt: float, sin_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float, sy: float, sense: float, guide_x: float, guide_y: float, p0x: float, p0y: float, p0z: float, p1x: float, p1y: float, p1z: float, dmu: float, dmv: float, dmuu: float, dmuv: float, dmvv: float, dhu: float, dhv: float, dhuu: float, dhuv: float, dhvv: float, dcu: float, dcv: float, dcuu: float, dcuv: float, dcvv: float, dalphau: float, dalphav: float, dalphauu: float, dalphauv: float, dalphavv: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The six parts of the two burn vectors; their derivatives by u, by v and by w; and the upper
    triangle of the Hessian of p0.burn0 + p1.burn1."""
    _1 = cos_h*cos_m
    _2 = sin_h*sin_m
    cos_longitude0 = _1 + _2
    _3 = cos_h*sin_m
    _4 = cos_m*sin_h
    sin_longitude0 = _3 - _4
    r0 = cos_longitude0*s0x + s0y*sin_longitude0
    orbit_swing0 = cos_longitude0*s0y + l0 - s0x*sin_longitude0
    k0 = l0*orbit_swing0
    _10 = k0/2
    cos_longitude1 = _1 - _2
    sin_longitude1 = _3 + _4
    orbit_swing1 = cos_longitude1*s1y + l1 - s1x*sin_longitude1
    k1 = l1*orbit_swing1
    _11 = k1/2
    _12 = _10 - _11
    _0 = 1/s
    per_s = _0
    _13 = _12*per_s
    _9 = c/2
    half_linear = _9*sy
    reach_squared = _10 + _11 + half_linear**2
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    per_l = 1/l
    sx = _13*per_l
    _14 = c*sx
    _15 = s*sy
    radial0 = _14 - _15
    x0 = -r0 + radial0
    swing0 = k0*per_l
    _5 = cos_alpha*cos_beta
    _6 = sin_alpha*sin_beta
    cos_turn0 = _5 - _6
    t0 = cos_turn0*orbit_swing0
    y0 = swing0 - t0
    _7 = cos_alpha*sin_beta
    _8 = cos_beta*sin_alpha
    sin_turn0 = _7 + _8
    n0 = orbit_swing0*sin_turn0
    r1 = cos_longitude1*s1x + s1y*sin_longitude1
    radial1 = _14 + _15
    x1 = -r1 + radial1
    swing1 = k1*per_l
    cos_turn1 = _5 + _6
    t1 = cos_turn1*orbit_swing1
    y1 = swing1 - t1
    sin_turn1 = _7 - _8
    n1 = orbit_swing1*sin_turn1
    longitude0_u = -dhu + dmu
    cos_longitude0_u = -longitude0_u*sin_longitude0
    sin_longitude0_u = cos_longitude0*longitude0_u
    r0_u = cos_longitude0_u*s0x + s0y*sin_longitude0_u
    cos_m_u = -dmu*sin_m
    sin_m_u = cos_m*dmu
    guide_u = cos_m_u*guide_y - guide_x*sin_m_u
    _29 = guide_u*s
    sin_h_u = cos_h*dhu
    _16 = cos_tilt*sin_h_u
    _17 = sin_m_u*sin_tilt
    s_u = _16*cos_beta + _17*sin_beta
    _30 = s_u*sy
    orbit_swing0_u = cos_longitude0_u*s0y - s0x*sin_longitude0_u
    k0_u = l0*orbit_swing0_u
    _19 = k0_u/2
    _25 = _19*per_s
    longitude1_u = dhu + dmu
    cos_longitude1_u = -longitude1_u*sin_longitude1
    sin_longitude1_u = cos_longitude1*longitude1_u
    orbit_swing1_u = cos_longitude1_u*s1y - s1x*sin_longitude1_u
    k1_u = l1*orbit_swing1_u
    _20 = k1_u/2
    _26 = _20*per_s
    _24 = per_s**2
    per_s_u = -_24*s_u
    _27 = _12*per_s_u
    _23 = per_l**2
    _18 = dcu/2
    half_linear_u = _18*sy + _9*guide_u
    per_reach = 1/reach
    _22 = per_reach/2
    _21 = 2*half_linear
    reach_squared_u = _19 + _20 + _21*half_linear_u
    reach_u = _22*reach_squared_u
    l_u = -half_linear_u + reach_u*sense
    per_l_u = -_23*l_u
    _28 = _12*per_l_u
    sx_u = _25*per_l - _26*per_l + _27*per_l + _28*per_s
    _31 = c*sx_u + dcu*sx
    radial0_u = -_29 - _30 + _31
    x0_u = -r0_u + radial0_u
    swing0_u = k0*per_l_u + k0_u*per_l
    _32 = -_16*sin_beta + _17*cos_beta
    inverse_s = _0
    beta_u = _32*inverse_s
    turn0_u = beta_u + dalphau
    cos_turn0_u = -sin_turn0*turn0_u
    t0_u = cos_turn0*orbit_swing0_u + cos_turn0_u*orbit_swing0
    y0_u = swing0_u - t0_u
    sin_turn0_u = cos_turn0*turn0_u
    n0_u = orbit_swing0*sin_turn0_u + orbit_swing0_u*sin_turn0
    r1_u = cos_longitude1_u*s1x + s1y*sin_longitude1_u
    radial1_u = _29 + _30 + _31
    x1_u = -r1_u + radial1_u
    swing1_u = k1*per_l_u + k1_u*per_l
    turn1_u = beta_u - dalphau
    cos_turn1_u = -sin_turn1*turn1_u
    t1_u = cos_turn1*orbit_swing1_u + cos_turn1_u*orbit_swing1
    y1_u = swing1_u - t1_u
    sin_turn1_u = cos_turn1*turn1_u
    n1_u = orbit_swing1*sin_turn1_u + orbit_swing1_u*sin_turn1
    longitude0_v = -dhv + dmv
    cos_longitude0_v = -longitude0_v*sin_longitude0
    sin_longitude0_v = cos_longitude0*longitude0_v
    r0_v = cos_longitude0_v*s0x + s0y*sin_longitude0_v
    cos_m_v = -dmv*sin_m
    sin_m_v = cos_m*dmv
    guide_v = cos_m_v*guide_y - guide_x*sin_m_v
    _42 = guide_v*s
    sin_h_v = cos_h*dhv
    _33 = cos_tilt*sin_h_v
    _34 = sin_m_v*sin_tilt
    s_v = _33*cos_beta + _34*sin_beta
    _43 = s_v*sy
    orbit_swing0_v = cos_longitude0_v*s0y - s0x*sin_longitude0_v
    k0_v = l0*orbit_swing0_v
    _36 = k0_v/2
    _38 = _36*per_s
    longitude1_v = dhv + dmv
    cos_longitude1_v = -longitude1_v*sin_longitude1
    sin_longitude1_v = cos_longitude1*longitude1_v
    orbit_swing1_v = cos_longitude1_v*s1y - s1x*sin_longitude1_v
    k1_v = l1*orbit_swing1_v
    _37 = k1_v/2
    _39 = _37*per_s
    per_s_v = -_24*s_v
    _40 = _12*per_s_v
    _35 = dcv/2
    half_linear_v = _35*sy + _9*guide_v
    reach_squared_v = _21*half_linear_v + _36 + _37
    reach_v = _22*reach_squared_v
    l_v = -half_linear_v + reach_v*sense
    per_l_v = -_23*l_v
    _41 = _12*per_l_v
    sx_v = _38*per_l - _39*per_l + _40*per_l + _41*per_s
    _44 = c*sx_v + dcv*sx
    radial0_v = -_42 - _43 + _44
    x0_v = -r0_v + radial0_v
    swing0_v = k0*per_l_v + k0_v*per_l
    _45 = -_33*sin_beta + _34*cos_beta
    beta_v = _45*inverse_s
    turn0_v = beta_v + dalphav
    cos_turn0_v = -sin_turn0*turn0_v
    t0_v = cos_turn0*orbit_swing0_v + cos_turn0_v*orbit_swing0
    y0_v = swing0_v - t0_v
    sin_turn0_v = cos_turn0*turn0_v
    n0_v = orbit_swing0*sin_turn0_v + orbit_swing0_v*sin_turn0
    r1_v = cos_longitude1_v*s1x + s1y*sin_longitude1_v
    radial1_v = _42 + _43 + _44
    x1_v = -r1_v + radial1_v
    swing1_v = k1*per_l_v + k1_v*per_l
    turn1_v = beta_v - dalphav
    cos_turn1_v = -sin_turn1*turn1_v
    t1_v = cos_turn1*orbit_swing1_v + cos_turn1_v*orbit_swing1
    y1_v = swing1_v - t1_v
    sin_turn1_v = cos_turn1*turn1_v
    n1_v = orbit_swing1*sin_turn1_v + orbit_swing1_v*sin_turn1
    half_linear_w = _9
    reach_squared_w = _21*half_linear_w
    reach_w = _22*reach_squared_w
    l_w = -half_linear_w + reach_w*sense
    per_l_w = -_23*l_w
    sx_w = _13*per_l_w
    _46 = c*sx_w
    radial0_w = _46 - s
    swing0_w = k0*per_l_w
    radial1_w = _46 + s
    swing1_w = k1*per_l_w
    _52 = 2*orbit_swing0_u
    longitude0_u_u = -dhuu + dmuu
    cos_longitude0_u_u = -longitude0_u*sin_longitude0_u - longitude0_u_u*sin_longitude0
    sin_longitude0_u_u = cos_longitude0*longitude0_u_u + cos_longitude0_u*longitude0_u
    orbit_swing0_u_u = cos_longitude0_u_u*s0y - s0x*sin_longitude0_u_u
    _48 = cos_beta*inverse_s*sin_tilt
    _49 = _17*inverse_s
    _50 = cos_tilt*inverse_s*sin_beta
    _51 = _16*inverse_s
    cos_beta_u = -beta_u*sin_beta
    _47 = inverse_s**2
    inverse_s_u = -_47*s_u
    sin_beta_u = beta_u*cos_beta
    cos_h_u = -dhu*sin_h
    sin_h_u_u = cos_h*dhuu + cos_h_u*dhu
    sin_m_u_u = cos_m*dmuu + cos_m_u*dmu
    beta_u_u = _32*inverse_s_u + _48*sin_m_u_u + _49*cos_beta_u - _50*sin_h_u_u - _51*sin_beta_u
    turn0_u_u = beta_u_u + dalphauu
    sin_turn0_u_u = cos_turn0*turn0_u_u + cos_turn0_u*turn0_u
    n0_u_u = _52*sin_turn0_u + orbit_swing0*sin_turn0_u_u + orbit_swing0_u_u*sin_turn0
    _53 = 2*orbit_swing1_u
    longitude1_u_u = dhuu + dmuu
    cos_longitude1_u_u = -longitude1_u*sin_longitude1_u - longitude1_u_u*sin_longitude1
    sin_longitude1_u_u = cos_longitude1*longitude1_u_u + cos_longitude1_u*longitude1_u
    orbit_swing1_u_u = cos_longitude1_u_u*s1y - s1x*sin_longitude1_u_u
    turn1_u_u = beta_u_u - dalphauu
    sin_turn1_u_u = cos_turn1*turn1_u_u + cos_turn1_u*turn1_u
    n1_u_u = _53*sin_turn1_u + orbit_swing1*sin_turn1_u_u + orbit_swing1_u_u*sin_turn1
    r0_u_u = cos_longitude0_u_u*s0x + s0y*sin_longitude0_u_u
    cos_m_u_u = -dmu*sin_m_u - dmuu*sin_m
    guide_u_u = cos_m_u_u*guide_y - guide_x*sin_m_u_u
    _73 = guide_u_u*s
    _54 = cos_beta*cos_tilt
    _55 = sin_beta*sin_tilt
    s_u_u = _16*cos_beta_u + _17*sin_beta_u + _54*sin_h_u_u + _55*sin_m_u_u
    _74 = s_u_u*sy
    _63 = 2*s_u
    _75 = _63*guide_u
    k0_u_u = l0*orbit_swing0_u_u
    _58 = k0_u_u/2
    k1_u_u = l1*orbit_swing1_u_u
    _59 = k1_u_u/2
    _65 = per_l*per_s
    _66 = _12*per_l
    _67 = per_l/2
    _68 = per_s/2
    _69 = _67*per_s_u + _68*per_l_u
    _70 = -_69
    _71 = _25 - _26 + _27
    _72 = _19*per_l - _20*per_l + _28
    _61 = 2*per_l_u
    _62 = l_u*per_l
    _56 = sy/2
    half_linear_u_u = _56*dcuu + _9*guide_u_u + dcu*guide_u
    _60 = reach_squared_u/2
    _57 = per_reach**2
    per_reach_u = -_57*reach_u
    reach_squared_u_u = _21*half_linear_u_u + _58 + _59 + 2*half_linear_u**2
    reach_u_u = _22*reach_squared_u_u + _60*per_reach_u
    l_u_u = -half_linear_u_u + reach_u_u*sense
    per_l_u_u = -_23*l_u_u - _61*_62
    _64 = _63*per_s
    per_s_u_u = -_24*s_u_u - _64*per_s_u
    sx_u_u = _13*per_l_u_u + _58*_65 - _59*_65 + _66*per_s_u_u + _69*k0_u + _70*k1_u + _71*per_l_u + _72*per_s_u
    _76 = c*sx_u_u + 2*dcu*sx_u + dcuu*sx
    radial0_u_u = -_73 - _74 - _75 + _76
    x0_u_u = -r0_u_u + radial0_u_u
    r1_u_u = cos_longitude1_u_u*s1x + s1y*sin_longitude1_u_u
    radial1_u_u = _73 + _74 + _75 + _76
    x1_u_u = -r1_u_u + radial1_u_u
    swing0_u_u = _61*k0_u + k0*per_l_u_u + k0_u_u*per_l
    cos_turn0_u_u = -sin_turn0*turn0_u_u - sin_turn0_u*turn0_u
    t0_u_u = _52*cos_turn0_u + cos_turn0*orbit_swing0_u_u + cos_turn0_u_u*orbit_swing0
    y0_u_u = swing0_u_u - t0_u_u
    swing1_u_u = _61*k1_u + k1*per_l_u_u + k1_u_u*per_l
    cos_turn1_u_u = -sin_turn1*turn1_u_u - sin_turn1_u*turn1_u
    t1_u_u = _53*cos_turn1_u + cos_turn1*orbit_swing1_u_u + cos_turn1_u_u*orbit_swing1
    y1_u_u = swing1_u_u - t1_u_u
    longitude0_u_v = -dhuv + dmuv
    cos_longitude0_u_v = -longitude0_u*sin_longitude0_v - longitude0_u_v*sin_longitude0
    sin_longitude0_u_v = cos_longitude0*longitude0_u_v + cos_longitude0_v*longitude0_u
    orbit_swing0_u_v = cos_longitude0_u_v*s0y - s0x*sin_longitude0_u_v
    cos_beta_v = -beta_v*sin_beta
    inverse_s_v = -_47*s_v
    sin_beta_v = beta_v*cos_beta
    cos_h_v = -dhv*sin_h
    sin_h_u_v = cos_h*dhuv + cos_h_v*dhu
    sin_m_u_v = cos_m*dmuv + cos_m_v*dmu
    beta_u_v = _32*inverse_s_v + _48*sin_m_u_v + _49*cos_beta_v - _50*sin_h_u_v - _51*sin_beta_v
    turn0_u_v = beta_u_v + dalphauv
    sin_turn0_u_v = cos_turn0*turn0_u_v + cos_turn0_v*turn0_u
    n0_u_v = orbit_swing0*sin_turn0_u_v + orbit_swing0_u*sin_turn0_v + orbit_swing0_u_v*sin_turn0 + orbit_swing0_v*sin_turn0_u
    longitude1_u_v = dhuv + dmuv
    cos_longitude1_u_v = -longitude1_u*sin_longitude1_v - longitude1_u_v*sin_longitude1
    sin_longitude1_u_v = cos_longitude1*longitude1_u_v + cos_longitude1_v*longitude1_u
    orbit_swing1_u_v = cos_longitude1_u_v*s1y - s1x*sin_longitude1_u_v
    turn1_u_v = beta_u_v - dalphauv
    sin_turn1_u_v = cos_turn1*turn1_u_v + cos_turn1_v*turn1_u
    n1_u_v = orbit_swing1*sin_turn1_u_v + orbit_swing1_u*sin_turn1_v + orbit_swing1_u_v*sin_turn1 + orbit_swing1_v*sin_turn1_u
    r0_u_v = cos_longitude0_u_v*s0x + s0y*sin_longitude0_u_v
    _81 = guide_u*s_v
    cos_m_u_v = -dmu*sin_m_v - dmuv*sin_m
    guide_u_v = cos_m_u_v*guide_y - guide_x*sin_m_u_v
    _82 = guide_u_v*s
    _83 = guide_v*s_u
    s_u_v = _16*cos_beta_v + _17*sin_beta_v + _54*sin_h_u_v + _55*sin_m_u_v
    _84 = s_u_v*sy
    k0_u_v = l0*orbit_swing0_u_v
    _77 = k0_u_v/2
    k1_u_v = l1*orbit_swing1_u_v
    _78 = k1_u_v/2
    _80 = 2*per_l_v
    half_linear_u_v = _18*guide_v + _35*guide_u + _56*dcuv + _9*guide_u_v
    per_reach_v = -_57*reach_v
    _79 = 2*half_linear_u
    reach_squared_u_v = _21*half_linear_u_v + _77 + _78 + _79*half_linear_v
    reach_u_v = _22*reach_squared_u_v + _60*per_reach_v
    l_u_v = -half_linear_u_v + reach_u_v*sense
    per_l_u_v = -_23*l_u_v - _62*_80
    per_s_u_v = -_24*s_u_v - _64*per_s_v
    sx_u_v = _13*per_l_u_v + _65*_77 - _65*_78 + _66*per_s_u_v + _69*k0_v + _70*k1_v + _71*per_l_v + _72*per_s_v
    _85 = c*sx_u_v + dcu*sx_v + dcuv*sx + dcv*sx_u
    radial0_u_v = -_81 - _82 - _83 - _84 + _85
    x0_u_v = -r0_u_v + radial0_u_v
    r1_u_v = cos_longitude1_u_v*s1x + s1y*sin_longitude1_u_v
    radial1_u_v = _81 + _82 + _83 + _84 + _85
    x1_u_v = -r1_u_v + radial1_u_v
    swing0_u_v = k0*per_l_u_v + k0_u*per_l_v + k0_u_v*per_l + k0_v*per_l_u
    cos_turn0_u_v = -sin_turn0*turn0_u_v - sin_turn0_v*turn0_u
    t0_u_v = cos_turn0*orbit_swing0_u_v + cos_turn0_u*orbit_swing0_v + cos_turn0_u_v*orbit_swing0 + cos_turn0_v*orbit_swing0_u
    y0_u_v = swing0_u_v - t0_u_v
    swing1_u_v = k1*per_l_u_v + k1_u*per_l_v + k1_u_v*per_l + k1_v*per_l_u
    cos_turn1_u_v = -sin_turn1*turn1_u_v - sin_turn1_v*turn1_u
    t1_u_v = cos_turn1*orbit_swing1_u_v + cos_turn1_u*orbit_swing1_v + cos_turn1_u_v*orbit_swing1 + cos_turn1_v*orbit_swing1_u
    y1_u_v = swing1_u_v - t1_u_v
    _86 = 2*per_l_w
    half_linear_u_w = _18
    per_reach_w = -_57*reach_w
    reach_squared_u_w = _21*half_linear_u_w + _79*half_linear_w
    reach_u_w = _22*reach_squared_u_w + _60*per_reach_w
    l_u_w = -half_linear_u_w + reach_u_w*sense
    per_l_u_w = -_23*l_u_w - _62*_86
    sx_u_w = _13*per_l_u_w + _71*per_l_w
    _87 = c*sx_u_w + dcu*sx_w
    radial0_u_w = _87 - s_u
    radial1_u_w = _87 + s_u
    swing0_u_w = k0*per_l_u_w + k0_u*per_l_w
    swing1_u_w = k1*per_l_u_w + k1_u*per_l_w
    _88 = 2*orbit_swing0_v
    longitude0_v_v = -dhvv + dmvv
    cos_longitude0_v_v = -longitude0_v*sin_longitude0_v - longitude0_v_v*sin_longitude0
    sin_longitude0_v_v = cos_longitude0*longitude0_v_v + cos_longitude0_v*longitude0_v
    orbit_swing0_v_v = cos_longitude0_v_v*s0y - s0x*sin_longitude0_v_v
    sin_h_v_v = cos_h*dhvv + cos_h_v*dhv
    sin_m_v_v = cos_m*dmvv + cos_m_v*dmv
    beta_v_v = -_33*inverse_s*sin_beta_v + _34*cos_beta_v*inverse_s + _45*inverse_s_v + _48*sin_m_v_v - _50*sin_h_v_v
    turn0_v_v = beta_v_v + dalphavv
    sin_turn0_v_v = cos_turn0*turn0_v_v + cos_turn0_v*turn0_v
    n0_v_v = _88*sin_turn0_v + orbit_swing0*sin_turn0_v_v + orbit_swing0_v_v*sin_turn0
    _89 = 2*orbit_swing1_v
    longitude1_v_v = dhvv + dmvv
    cos_longitude1_v_v = -longitude1_v*sin_longitude1_v - longitude1_v_v*sin_longitude1
    sin_longitude1_v_v = cos_longitude1*longitude1_v_v + cos_longitude1_v*longitude1_v
    orbit_swing1_v_v = cos_longitude1_v_v*s1y - s1x*sin_longitude1_v_v
    turn1_v_v = beta_v_v - dalphavv
    sin_turn1_v_v = cos_turn1*turn1_v_v + cos_turn1_v*turn1_v
    n1_v_v = _89*sin_turn1_v + orbit_swing1*sin_turn1_v_v + orbit_swing1_v_v*sin_turn1
    r0_v_v = cos_longitude0_v_v*s0x + s0y*sin_longitude0_v_v
    k0_v_v = l0*orbit_swing0_v_v
    _90 = k0_v_v/2
    k1_v_v = l1*orbit_swing1_v_v
    _91 = k1_v_v/2
    _95 = _67*per_s_v + _68*per_l_v
    _96 = _38 - _39 + _40
    _93 = l_v*per_l
    cos_m_v_v = -dmv*sin_m_v - dmvv*sin_m
    guide_v_v = cos_m_v_v*guide_y - guide_x*sin_m_v_v
    half_linear_v_v = _56*dcvv + _9*guide_v_v + dcv*guide_v
    _92 = reach_squared_v/2
    reach_squared_v_v = _21*half_linear_v_v + _90 + _91 + 2*half_linear_v**2
    reach_v_v = _22*reach_squared_v_v + _92*per_reach_v
    l_v_v = -half_linear_v_v + reach_v_v*sense
    per_l_v_v = -_23*l_v_v - _80*_93
    _94 = 2*s_v
    s_v_v = _33*cos_beta_v + _34*sin_beta_v + _54*sin_h_v_v + _55*sin_m_v_v
    per_s_v_v = -_24*s_v_v - _94*per_s*per_s_v
    sx_v_v = _13*per_l_v_v + _65*_90 - _65*_91 + _66*per_s_v_v + _95*k0_v - _95*k1_v + _96*per_l_v + per_s_v*(_36*per_l - _37*per_l + _41)
    _100 = c*sx_v_v + 2*dcv*sx_v + dcvv*sx
    _97 = guide_v_v*s
    _98 = s_v_v*sy
    _99 = _94*guide_v
    radial0_v_v = _100 - _97 - _98 - _99
    x0_v_v = -r0_v_v + radial0_v_v
    r1_v_v = cos_longitude1_v_v*s1x + s1y*sin_longitude1_v_v
    radial1_v_v = _100 + _97 + _98 + _99
    x1_v_v = -r1_v_v + radial1_v_v
    swing0_v_v = _80*k0_v + k0*per_l_v_v + k0_v_v*per_l
    cos_turn0_v_v = -sin_turn0*turn0_v_v - sin_turn0_v*turn0_v
    t0_v_v = _88*cos_turn0_v + cos_turn0*orbit_swing0_v_v + cos_turn0_v_v*orbit_swing0
    y0_v_v = swing0_v_v - t0_v_v
    swing1_v_v = _80*k1_v + k1*per_l_v_v + k1_v_v*per_l
    cos_turn1_v_v = -sin_turn1*turn1_v_v - sin_turn1_v*turn1_v
    t1_v_v = _89*cos_turn1_v + cos_turn1*orbit_swing1_v_v + cos_turn1_v_v*orbit_swing1
    y1_v_v = swing1_v_v - t1_v_v
    half_linear_v_w = _35
    reach_squared_v_w = _21*half_linear_v_w + 2*half_linear_v*half_linear_w
    reach_v_w = _22*reach_squared_v_w + _92*per_reach_w
    l_v_w = -half_linear_v_w + reach_v_w*sense
    per_l_v_w = -_23*l_v_w - _86*_93
    sx_v_w = _13*per_l_v_w + _96*per_l_w
    _101 = c*sx_v_w + dcv*sx_w
    radial0_v_w = _101 - s_v
    radial1_v_w = _101 + s_v
    swing0_v_w = k0*per_l_v_w + k0_v*per_l_w
    swing1_v_w = k1*per_l_v_w + k1_v*per_l_w
    reach_squared_w_w = 2*half_linear_w**2
    reach_w_w = _22*reach_squared_w_w + per_reach_w*reach_squared_w/2
    l_w_w = reach_w_w*sense
    per_l_w_w = -_23*l_w_w - _86*l_w*per_l
    sx_w_w = _13*per_l_w_w
    _102 = c*sx_w_w
    radial0_w_w = _102
    radial1_w_w = _102
    swing0_w_w = k0*per_l_w_w
    swing1_w_w = k1*per_l_w_w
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
        swing0_w,
        float(0),
        radial1_w,
        swing1_w,
        float(0),
        n0_u_u*p0z + n1_u_u*p1z + p0x*x0_u_u + p0y*y0_u_u + p1x*x1_u_u + p1y*y1_u_u,
        n0_u_v*p0z + n1_u_v*p1z + p0x*x0_u_v + p0y*y0_u_v + p1x*x1_u_v + p1y*y1_u_v,
        p0x*radial0_u_w + p0y*swing0_u_w + p1x*radial1_u_w + p1y*swing1_u_w,
        n0_v_v*p0z + n1_v_v*p1z + p0x*x0_v_v + p0y*y0_v_v + p1x*x1_v_v + p1y*y1_v_v,
        p0x*radial0_v_w + p0y*swing0_v_w + p1x*radial1_v_w + p1y*swing1_v_w,
        p0x*radial0_w_w + p0y*swing0_w_w + p1x*radial1_w_w + p1y*swing1_w_w,
    )
