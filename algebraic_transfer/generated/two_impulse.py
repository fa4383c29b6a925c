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
def fuel(l0: float, s0x: float, s0y: float, l1: float, s1x: float, s1y: float, cos_tilt: float, sin_tilt: float, cos_m: float, sin_m: float, cos_h: float, sin_h: float, c: float, cos_alpha: float, sin_alpha: float, s: float, cos_beta: float, sin_beta: float, sy: float, sense: float, guide_x: float, guide_y: float, dmu: float, dmv: float, dmuu: float, dmuv: float, dmvv: float, dhu: float, dhv: float, dhuu: float, dhuv: float, dhvv: float, dcu: float, dcv: float, dcuu: float, dcuv: float, dcvv: float, dalphau: float, dalphav: float, dalphauu: float, dalphauv: float, dalphavv: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float]:
    """Both burns, then the gradient and the Hessian's upper triangle of their sum by (u, v, w)."""
    _1 = cos_h*cos_m
    _2 = sin_h*sin_m
    cos_longitude0 = _1 + _2
    _3 = cos_h*sin_m
    _4 = cos_m*sin_h
    sin_longitude0 = _3 - _4
    orbit_swing0 = cos_longitude0*s0y + l0 - s0x*sin_longitude0
    _7 = cos_alpha*sin_beta
    _8 = cos_beta*sin_alpha
    sin_turn0 = _7 + _8
    n0 = orbit_swing0*sin_turn0
    r0 = cos_longitude0*s0x + s0y*sin_longitude0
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
    burn0_squared = n0**2 + x0**2 + y0**2
    burn0 = sqrt(burn0_squared)
    sin_turn1 = _7 - _8
    n1 = orbit_swing1*sin_turn1
    r1 = cos_longitude1*s1x + s1y*sin_longitude1
    radial1 = _14 + _15
    x1 = -r1 + radial1
    swing1 = k1*per_l
    cos_turn1 = _5 + _6
    t1 = cos_turn1*orbit_swing1
    y1 = swing1 - t1
    burn1_squared = n1**2 + x1**2 + y1**2
    burn1 = sqrt(burn1_squared)
    per_burn0 = 1/burn0
    _36 = per_burn0/2
    _33 = 2*n0
    _34 = 2*x0
    _35 = 2*y0
    longitude0_u = -dhu + dmu
    cos_longitude0_u = -longitude0_u*sin_longitude0
    sin_longitude0_u = cos_longitude0*longitude0_u
    orbit_swing0_u = cos_longitude0_u*s0y - s0x*sin_longitude0_u
    sin_m_u = cos_m*dmu
    _16 = sin_m_u*sin_tilt
    sin_h_u = cos_h*dhu
    _17 = cos_tilt*sin_h_u
    _18 = _16*cos_beta - _17*sin_beta
    inverse_s = _0
    beta_u = _18*inverse_s
    turn0_u = beta_u + dalphau
    sin_turn0_u = cos_turn0*turn0_u
    n0_u = orbit_swing0*sin_turn0_u + orbit_swing0_u*sin_turn0
    r0_u = cos_longitude0_u*s0x + s0y*sin_longitude0_u
    cos_m_u = -dmu*sin_m
    guide_u = cos_m_u*guide_y - guide_x*sin_m_u
    _30 = guide_u*s
    s_u = _16*sin_beta + _17*cos_beta
    _31 = s_u*sy
    k0_u = l0*orbit_swing0_u
    _20 = k0_u/2
    _26 = _20*per_s
    longitude1_u = dhu + dmu
    cos_longitude1_u = -longitude1_u*sin_longitude1
    sin_longitude1_u = cos_longitude1*longitude1_u
    orbit_swing1_u = cos_longitude1_u*s1y - s1x*sin_longitude1_u
    k1_u = l1*orbit_swing1_u
    _21 = k1_u/2
    _27 = _21*per_s
    _25 = per_s**2
    per_s_u = -_25*s_u
    _28 = _12*per_s_u
    _24 = per_l**2
    _19 = dcu/2
    half_linear_u = _19*sy + _9*guide_u
    per_reach = 1/reach
    _23 = per_reach/2
    _22 = 2*half_linear
    reach_squared_u = _20 + _21 + _22*half_linear_u
    reach_u = _23*reach_squared_u
    l_u = -half_linear_u + reach_u*sense
    per_l_u = -_24*l_u
    _29 = _12*per_l_u
    sx_u = _26*per_l - _27*per_l + _28*per_l + _29*per_s
    _32 = c*sx_u + dcu*sx
    radial0_u = -_30 - _31 + _32
    x0_u = -r0_u + radial0_u
    swing0_u = k0*per_l_u + k0_u*per_l
    cos_turn0_u = -sin_turn0*turn0_u
    t0_u = cos_turn0*orbit_swing0_u + cos_turn0_u*orbit_swing0
    y0_u = swing0_u - t0_u
    burn0_squared_u = _33*n0_u + _34*x0_u + _35*y0_u
    burn0_u = _36*burn0_squared_u
    per_burn1 = 1/burn1
    _40 = per_burn1/2
    _37 = 2*n1
    _38 = 2*x1
    _39 = 2*y1
    turn1_u = beta_u - dalphau
    sin_turn1_u = cos_turn1*turn1_u
    n1_u = orbit_swing1*sin_turn1_u + orbit_swing1_u*sin_turn1
    r1_u = cos_longitude1_u*s1x + s1y*sin_longitude1_u
    radial1_u = _30 + _31 + _32
    x1_u = -r1_u + radial1_u
    swing1_u = k1*per_l_u + k1_u*per_l
    cos_turn1_u = -sin_turn1*turn1_u
    t1_u = cos_turn1*orbit_swing1_u + cos_turn1_u*orbit_swing1
    y1_u = swing1_u - t1_u
    burn1_squared_u = _37*n1_u + _38*x1_u + _39*y1_u
    burn1_u = _40*burn1_squared_u
    longitude0_v = -dhv + dmv
    cos_longitude0_v = -longitude0_v*sin_longitude0
    sin_longitude0_v = cos_longitude0*longitude0_v
    orbit_swing0_v = cos_longitude0_v*s0y - s0x*sin_longitude0_v
    sin_m_v = cos_m*dmv
    _41 = sin_m_v*sin_tilt
    sin_h_v = cos_h*dhv
    _42 = cos_tilt*sin_h_v
    _43 = _41*cos_beta - _42*sin_beta
    beta_v = _43*inverse_s
    turn0_v = beta_v + dalphav
    sin_turn0_v = cos_turn0*turn0_v
    n0_v = orbit_swing0*sin_turn0_v + orbit_swing0_v*sin_turn0
    r0_v = cos_longitude0_v*s0x + s0y*sin_longitude0_v
    cos_m_v = -dmv*sin_m
    guide_v = cos_m_v*guide_y - guide_x*sin_m_v
    _51 = guide_v*s
    s_v = _41*sin_beta + _42*cos_beta
    _52 = s_v*sy
    k0_v = l0*orbit_swing0_v
    _45 = k0_v/2
    _47 = _45*per_s
    longitude1_v = dhv + dmv
    cos_longitude1_v = -longitude1_v*sin_longitude1
    sin_longitude1_v = cos_longitude1*longitude1_v
    orbit_swing1_v = cos_longitude1_v*s1y - s1x*sin_longitude1_v
    k1_v = l1*orbit_swing1_v
    _46 = k1_v/2
    _48 = _46*per_s
    per_s_v = -_25*s_v
    _49 = _12*per_s_v
    _44 = dcv/2
    half_linear_v = _44*sy + _9*guide_v
    reach_squared_v = _22*half_linear_v + _45 + _46
    reach_v = _23*reach_squared_v
    l_v = -half_linear_v + reach_v*sense
    per_l_v = -_24*l_v
    _50 = _12*per_l_v
    sx_v = _47*per_l - _48*per_l + _49*per_l + _50*per_s
    _53 = c*sx_v + dcv*sx
    radial0_v = -_51 - _52 + _53
    x0_v = -r0_v + radial0_v
    swing0_v = k0*per_l_v + k0_v*per_l
    cos_turn0_v = -sin_turn0*turn0_v
    t0_v = cos_turn0*orbit_swing0_v + cos_turn0_v*orbit_swing0
    y0_v = swing0_v - t0_v
    burn0_squared_v = _33*n0_v + _34*x0_v + _35*y0_v
    burn0_v = _36*burn0_squared_v
    turn1_v = beta_v - dalphav
    sin_turn1_v = cos_turn1*turn1_v
    n1_v = orbit_swing1*sin_turn1_v + orbit_swing1_v*sin_turn1
    r1_v = cos_longitude1_v*s1x + s1y*sin_longitude1_v
    radial1_v = _51 + _52 + _53
    x1_v = -r1_v + radial1_v
    swing1_v = k1*per_l_v + k1_v*per_l
    cos_turn1_v = -sin_turn1*turn1_v
    t1_v = cos_turn1*orbit_swing1_v + cos_turn1_v*orbit_swing1
    y1_v = swing1_v - t1_v
    burn1_squared_v = _37*n1_v + _38*x1_v + _39*y1_v
    burn1_v = _40*burn1_squared_v
    half_linear_w = _9
    reach_squared_w = _22*half_linear_w
    reach_w = _23*reach_squared_w
    l_w = -half_linear_w + reach_w*sense
    per_l_w = -_24*l_w
    sx_w = _13*per_l_w
    _54 = c*sx_w
    radial0_w = _54 - s
    swing0_w = k0*per_l_w
    burn0_squared_w = _34*radial0_w + _35*swing0_w
    burn0_w = _36*burn0_squared_w
    radial1_w = _54 + s
    swing1_w = k1*per_l_w
    burn1_squared_w = _38*radial1_w + _39*swing1_w
    burn1_w = _40*burn1_squared_w
    _85 = burn0_squared_u/2
    _60 = 2*orbit_swing0_u
    longitude0_u_u = -dhuu + dmuu
    cos_longitude0_u_u = -longitude0_u*sin_longitude0_u - longitude0_u_u*sin_longitude0
    sin_longitude0_u_u = cos_longitude0*longitude0_u_u + cos_longitude0_u*longitude0_u
    orbit_swing0_u_u = cos_longitude0_u_u*s0y - s0x*sin_longitude0_u_u
    _56 = cos_beta*inverse_s*sin_tilt
    _57 = _16*inverse_s
    _58 = cos_tilt*inverse_s*sin_beta
    _59 = _17*inverse_s
    cos_beta_u = -beta_u*sin_beta
    _55 = inverse_s**2
    inverse_s_u = -_55*s_u
    sin_beta_u = beta_u*cos_beta
    cos_h_u = -dhu*sin_h
    sin_h_u_u = cos_h*dhuu + cos_h_u*dhu
    sin_m_u_u = cos_m*dmuu + cos_m_u*dmu
    beta_u_u = _18*inverse_s_u + _56*sin_m_u_u + _57*cos_beta_u - _58*sin_h_u_u - _59*sin_beta_u
    turn0_u_u = beta_u_u + dalphauu
    sin_turn0_u_u = cos_turn0*turn0_u_u + cos_turn0_u*turn0_u
    n0_u_u = _60*sin_turn0_u + orbit_swing0*sin_turn0_u_u + orbit_swing0_u_u*sin_turn0
    r0_u_u = cos_longitude0_u_u*s0x + s0y*sin_longitude0_u_u
    cos_m_u_u = -dmu*sin_m_u - dmuu*sin_m
    guide_u_u = cos_m_u_u*guide_y - guide_x*sin_m_u_u
    _80 = guide_u_u*s
    _61 = cos_beta*cos_tilt
    _62 = sin_beta*sin_tilt
    s_u_u = _16*sin_beta_u + _17*cos_beta_u + _61*sin_h_u_u + _62*sin_m_u_u
    _81 = s_u_u*sy
    _70 = 2*s_u
    _82 = _70*guide_u
    k0_u_u = l0*orbit_swing0_u_u
    _65 = k0_u_u/2
    longitude1_u_u = dhuu + dmuu
    cos_longitude1_u_u = -longitude1_u*sin_longitude1_u - longitude1_u_u*sin_longitude1
    sin_longitude1_u_u = cos_longitude1*longitude1_u_u + cos_longitude1_u*longitude1_u
    orbit_swing1_u_u = cos_longitude1_u_u*s1y - s1x*sin_longitude1_u_u
    k1_u_u = l1*orbit_swing1_u_u
    _66 = k1_u_u/2
    _72 = per_l*per_s
    _73 = _12*per_l
    _74 = per_l/2
    _75 = per_s/2
    _76 = _74*per_s_u + _75*per_l_u
    _77 = -_76
    _78 = _26 - _27 + _28
    _79 = _20*per_l - _21*per_l + _29
    _68 = 2*per_l_u
    _69 = l_u*per_l
    _63 = sy/2
    half_linear_u_u = _63*dcuu + _9*guide_u_u + dcu*guide_u
    _67 = reach_squared_u/2
    _64 = per_reach**2
    per_reach_u = -_64*reach_u
    reach_squared_u_u = _22*half_linear_u_u + _65 + _66 + 2*half_linear_u**2
    reach_u_u = _23*reach_squared_u_u + _67*per_reach_u
    l_u_u = -half_linear_u_u + reach_u_u*sense
    per_l_u_u = -_24*l_u_u - _68*_69
    _71 = _70*per_s
    per_s_u_u = -_25*s_u_u - _71*per_s_u
    sx_u_u = _13*per_l_u_u + _65*_72 - _66*_72 + _73*per_s_u_u + _76*k0_u + _77*k1_u + _78*per_l_u + _79*per_s_u
    _83 = c*sx_u_u + 2*dcu*sx_u + dcuu*sx
    radial0_u_u = -_80 - _81 - _82 + _83
    x0_u_u = -r0_u_u + radial0_u_u
    swing0_u_u = _68*k0_u + k0*per_l_u_u + k0_u_u*per_l
    cos_turn0_u_u = -sin_turn0*turn0_u_u - sin_turn0_u*turn0_u
    t0_u_u = _60*cos_turn0_u + cos_turn0*orbit_swing0_u_u + cos_turn0_u_u*orbit_swing0
    y0_u_u = swing0_u_u - t0_u_u
    burn0_squared_u_u = _33*n0_u_u + _34*x0_u_u + _35*y0_u_u + 2*n0_u**2 + 2*x0_u**2 + 2*y0_u**2
    _84 = per_burn0**2
    per_burn0_u = -_84*burn0_u
    burn0_u_u = _36*burn0_squared_u_u + _85*per_burn0_u
    _88 = burn1_squared_u/2
    _86 = 2*orbit_swing1_u
    turn1_u_u = beta_u_u - dalphauu
    sin_turn1_u_u = cos_turn1*turn1_u_u + cos_turn1_u*turn1_u
    n1_u_u = _86*sin_turn1_u + orbit_swing1*sin_turn1_u_u + orbit_swing1_u_u*sin_turn1
    r1_u_u = cos_longitude1_u_u*s1x + s1y*sin_longitude1_u_u
    radial1_u_u = _80 + _81 + _82 + _83
    x1_u_u = -r1_u_u + radial1_u_u
    swing1_u_u = _68*k1_u + k1*per_l_u_u + k1_u_u*per_l
    cos_turn1_u_u = -sin_turn1*turn1_u_u - sin_turn1_u*turn1_u
    t1_u_u = _86*cos_turn1_u + cos_turn1*orbit_swing1_u_u + cos_turn1_u_u*orbit_swing1
    y1_u_u = swing1_u_u - t1_u_u
    burn1_squared_u_u = _37*n1_u_u + _38*x1_u_u + _39*y1_u_u + 2*n1_u**2 + 2*x1_u**2 + 2*y1_u**2
    _87 = per_burn1**2
    per_burn1_u = -_87*burn1_u
    burn1_u_u = _40*burn1_squared_u_u + _88*per_burn1_u
    _98 = 2*x0_u
    _99 = 2*y0_u
    longitude0_u_v = -dhuv + dmuv
    cos_longitude0_u_v = -longitude0_u*sin_longitude0_v - longitude0_u_v*sin_longitude0
    sin_longitude0_u_v = cos_longitude0*longitude0_u_v + cos_longitude0_v*longitude0_u
    orbit_swing0_u_v = cos_longitude0_u_v*s0y - s0x*sin_longitude0_u_v
    cos_beta_v = -beta_v*sin_beta
    inverse_s_v = -_55*s_v
    sin_beta_v = beta_v*cos_beta
    cos_h_v = -dhv*sin_h
    sin_h_u_v = cos_h*dhuv + cos_h_v*dhu
    sin_m_u_v = cos_m*dmuv + cos_m_v*dmu
    beta_u_v = _18*inverse_s_v + _56*sin_m_u_v + _57*cos_beta_v - _58*sin_h_u_v - _59*sin_beta_v
    turn0_u_v = beta_u_v + dalphauv
    sin_turn0_u_v = cos_turn0*turn0_u_v + cos_turn0_v*turn0_u
    n0_u_v = orbit_swing0*sin_turn0_u_v + orbit_swing0_u*sin_turn0_v + orbit_swing0_u_v*sin_turn0 + orbit_swing0_v*sin_turn0_u
    r0_u_v = cos_longitude0_u_v*s0x + s0y*sin_longitude0_u_v
    _93 = guide_u*s_v
    cos_m_u_v = -dmu*sin_m_v - dmuv*sin_m
    guide_u_v = cos_m_u_v*guide_y - guide_x*sin_m_u_v
    _94 = guide_u_v*s
    _95 = guide_v*s_u
    s_u_v = _16*sin_beta_v + _17*cos_beta_v + _61*sin_h_u_v + _62*sin_m_u_v
    _96 = s_u_v*sy
    k0_u_v = l0*orbit_swing0_u_v
    _89 = k0_u_v/2
    longitude1_u_v = dhuv + dmuv
    cos_longitude1_u_v = -longitude1_u*sin_longitude1_v - longitude1_u_v*sin_longitude1
    sin_longitude1_u_v = cos_longitude1*longitude1_u_v + cos_longitude1_v*longitude1_u
    orbit_swing1_u_v = cos_longitude1_u_v*s1y - s1x*sin_longitude1_u_v
    k1_u_v = l1*orbit_swing1_u_v
    _90 = k1_u_v/2
    _92 = 2*per_l_v
    half_linear_u_v = _19*guide_v + _44*guide_u + _63*dcuv + _9*guide_u_v
    per_reach_v = -_64*reach_v
    _91 = 2*half_linear_u
    reach_squared_u_v = _22*half_linear_u_v + _89 + _90 + _91*half_linear_v
    reach_u_v = _23*reach_squared_u_v + _67*per_reach_v
    l_u_v = -half_linear_u_v + reach_u_v*sense
    per_l_u_v = -_24*l_u_v - _69*_92
    per_s_u_v = -_25*s_u_v - _71*per_s_v
    sx_u_v = _13*per_l_u_v + _72*_89 - _72*_90 + _73*per_s_u_v + _76*k0_v + _77*k1_v + _78*per_l_v + _79*per_s_v
    _97 = c*sx_u_v + dcu*sx_v + dcuv*sx + dcv*sx_u
    radial0_u_v = -_93 - _94 - _95 - _96 + _97
    x0_u_v = -r0_u_v + radial0_u_v
    swing0_u_v = k0*per_l_u_v + k0_u*per_l_v + k0_u_v*per_l + k0_v*per_l_u
    cos_turn0_u_v = -sin_turn0*turn0_u_v - sin_turn0_v*turn0_u
    t0_u_v = cos_turn0*orbit_swing0_u_v + cos_turn0_u*orbit_swing0_v + cos_turn0_u_v*orbit_swing0 + cos_turn0_v*orbit_swing0_u
    y0_u_v = swing0_u_v - t0_u_v
    burn0_squared_u_v = _33*n0_u_v + _34*x0_u_v + _35*y0_u_v + _98*x0_v + _99*y0_v + 2*n0_u*n0_v
    per_burn0_v = -_84*burn0_v
    burn0_u_v = _36*burn0_squared_u_v + _85*per_burn0_v
    _100 = 2*x1_u
    _101 = 2*y1_u
    turn1_u_v = beta_u_v - dalphauv
    sin_turn1_u_v = cos_turn1*turn1_u_v + cos_turn1_v*turn1_u
    n1_u_v = orbit_swing1*sin_turn1_u_v + orbit_swing1_u*sin_turn1_v + orbit_swing1_u_v*sin_turn1 + orbit_swing1_v*sin_turn1_u
    r1_u_v = cos_longitude1_u_v*s1x + s1y*sin_longitude1_u_v
    radial1_u_v = _93 + _94 + _95 + _96 + _97
    x1_u_v = -r1_u_v + radial1_u_v
    swing1_u_v = k1*per_l_u_v + k1_u*per_l_v + k1_u_v*per_l + k1_v*per_l_u
    cos_turn1_u_v = -sin_turn1*turn1_u_v - sin_turn1_v*turn1_u
    t1_u_v = cos_turn1*orbit_swing1_u_v + cos_turn1_u*orbit_swing1_v + cos_turn1_u_v*orbit_swing1 + cos_turn1_v*orbit_swing1_u
    y1_u_v = swing1_u_v - t1_u_v
    burn1_squared_u_v = _100*x1_v + _101*y1_v + _37*n1_u_v + _38*x1_u_v + _39*y1_u_v + 2*n1_u*n1_v
    per_burn1_v = -_87*burn1_v
    burn1_u_v = _40*burn1_squared_u_v + _88*per_burn1_v
    _102 = 2*per_l_w
    half_linear_u_w = _19
    per_reach_w = -_64*reach_w
    reach_squared_u_w = _22*half_linear_u_w + _91*half_linear_w
    reach_u_w = _23*reach_squared_u_w + _67*per_reach_w
    l_u_w = -half_linear_u_w + reach_u_w*sense
    per_l_u_w = -_102*_69 - _24*l_u_w
    sx_u_w = _13*per_l_u_w + _78*per_l_w
    _103 = c*sx_u_w + dcu*sx_w
    radial0_u_w = _103 - s_u
    swing0_u_w = k0*per_l_u_w + k0_u*per_l_w
    burn0_squared_u_w = _34*radial0_u_w + _35*swing0_u_w + _98*radial0_w + _99*swing0_w
    per_burn0_w = -_84*burn0_w
    burn0_u_w = _36*burn0_squared_u_w + _85*per_burn0_w
    radial1_u_w = _103 + s_u
    swing1_u_w = k1*per_l_u_w + k1_u*per_l_w
    burn1_squared_u_w = _100*radial1_w + _101*swing1_w + _38*radial1_u_w + _39*swing1_u_w
    per_burn1_w = -_87*burn1_w
    burn1_u_w = _40*burn1_squared_u_w + _88*per_burn1_w
    _116 = burn0_squared_v/2
    _104 = 2*orbit_swing0_v
    longitude0_v_v = -dhvv + dmvv
    cos_longitude0_v_v = -longitude0_v*sin_longitude0_v - longitude0_v_v*sin_longitude0
    sin_longitude0_v_v = cos_longitude0*longitude0_v_v + cos_longitude0_v*longitude0_v
    orbit_swing0_v_v = cos_longitude0_v_v*s0y - s0x*sin_longitude0_v_v
    sin_h_v_v = cos_h*dhvv + cos_h_v*dhv
    sin_m_v_v = cos_m*dmvv + cos_m_v*dmv
    beta_v_v = _41*cos_beta_v*inverse_s - _42*inverse_s*sin_beta_v + _43*inverse_s_v + _56*sin_m_v_v - _58*sin_h_v_v
    turn0_v_v = beta_v_v + dalphavv
    sin_turn0_v_v = cos_turn0*turn0_v_v + cos_turn0_v*turn0_v
    n0_v_v = _104*sin_turn0_v + orbit_swing0*sin_turn0_v_v + orbit_swing0_v_v*sin_turn0
    r0_v_v = cos_longitude0_v_v*s0x + s0y*sin_longitude0_v_v
    cos_m_v_v = -dmv*sin_m_v - dmvv*sin_m
    guide_v_v = cos_m_v_v*guide_y - guide_x*sin_m_v_v
    _112 = guide_v_v*s
    s_v_v = _41*sin_beta_v + _42*cos_beta_v + _61*sin_h_v_v + _62*sin_m_v_v
    _113 = s_v_v*sy
    _109 = 2*s_v
    _114 = _109*guide_v
    k0_v_v = l0*orbit_swing0_v_v
    _105 = k0_v_v/2
    longitude1_v_v = dhvv + dmvv
    cos_longitude1_v_v = -longitude1_v*sin_longitude1_v - longitude1_v_v*sin_longitude1
    sin_longitude1_v_v = cos_longitude1*longitude1_v_v + cos_longitude1_v*longitude1_v
    orbit_swing1_v_v = cos_longitude1_v_v*s1y - s1x*sin_longitude1_v_v
    k1_v_v = l1*orbit_swing1_v_v
    _106 = k1_v_v/2
    _110 = _74*per_s_v + _75*per_l_v
    _111 = _47 - _48 + _49
    _108 = l_v*per_l
    half_linear_v_v = _63*dcvv + _9*guide_v_v + dcv*guide_v
    _107 = reach_squared_v/2
    reach_squared_v_v = _105 + _106 + _22*half_linear_v_v + 2*half_linear_v**2
    reach_v_v = _107*per_reach_v + _23*reach_squared_v_v
    l_v_v = -half_linear_v_v + reach_v_v*sense
    per_l_v_v = -_108*_92 - _24*l_v_v
    per_s_v_v = -_109*per_s*per_s_v - _25*s_v_v
    sx_v_v = _105*_72 - _106*_72 + _110*k0_v - _110*k1_v + _111*per_l_v + _13*per_l_v_v + _73*per_s_v_v + per_s_v*(_45*per_l - _46*per_l + _50)
    _115 = c*sx_v_v + 2*dcv*sx_v + dcvv*sx
    radial0_v_v = -_112 - _113 - _114 + _115
    x0_v_v = -r0_v_v + radial0_v_v
    swing0_v_v = _92*k0_v + k0*per_l_v_v + k0_v_v*per_l
    cos_turn0_v_v = -sin_turn0*turn0_v_v - sin_turn0_v*turn0_v
    t0_v_v = _104*cos_turn0_v + cos_turn0*orbit_swing0_v_v + cos_turn0_v_v*orbit_swing0
    y0_v_v = swing0_v_v - t0_v_v
    burn0_squared_v_v = _33*n0_v_v + _34*x0_v_v + _35*y0_v_v + 2*n0_v**2 + 2*x0_v**2 + 2*y0_v**2
    burn0_v_v = _116*per_burn0_v + _36*burn0_squared_v_v
    _118 = burn1_squared_v/2
    _117 = 2*orbit_swing1_v
    turn1_v_v = beta_v_v - dalphavv
    sin_turn1_v_v = cos_turn1*turn1_v_v + cos_turn1_v*turn1_v
    n1_v_v = _117*sin_turn1_v + orbit_swing1*sin_turn1_v_v + orbit_swing1_v_v*sin_turn1
    r1_v_v = cos_longitude1_v_v*s1x + s1y*sin_longitude1_v_v
    radial1_v_v = _112 + _113 + _114 + _115
    x1_v_v = -r1_v_v + radial1_v_v
    swing1_v_v = _92*k1_v + k1*per_l_v_v + k1_v_v*per_l
    cos_turn1_v_v = -sin_turn1*turn1_v_v - sin_turn1_v*turn1_v
    t1_v_v = _117*cos_turn1_v + cos_turn1*orbit_swing1_v_v + cos_turn1_v_v*orbit_swing1
    y1_v_v = swing1_v_v - t1_v_v
    burn1_squared_v_v = _37*n1_v_v + _38*x1_v_v + _39*y1_v_v + 2*n1_v**2 + 2*x1_v**2 + 2*y1_v**2
    burn1_v_v = _118*per_burn1_v + _40*burn1_squared_v_v
    half_linear_v_w = _44
    reach_squared_v_w = _22*half_linear_v_w + 2*half_linear_v*half_linear_w
    reach_v_w = _107*per_reach_w + _23*reach_squared_v_w
    l_v_w = -half_linear_v_w + reach_v_w*sense
    per_l_v_w = -_102*_108 - _24*l_v_w
    sx_v_w = _111*per_l_w + _13*per_l_v_w
    _119 = c*sx_v_w + dcv*sx_w
    radial0_v_w = _119 - s_v
    swing0_v_w = k0*per_l_v_w + k0_v*per_l_w
    burn0_squared_v_w = _34*radial0_v_w + _35*swing0_v_w + 2*radial0_w*x0_v + 2*swing0_w*y0_v
    burn0_v_w = _116*per_burn0_w + _36*burn0_squared_v_w
    radial1_v_w = _119 + s_v
    swing1_v_w = k1*per_l_v_w + k1_v*per_l_w
    burn1_squared_v_w = _38*radial1_v_w + _39*swing1_v_w + 2*radial1_w*x1_v + 2*swing1_w*y1_v
    burn1_v_w = _118*per_burn1_w + _40*burn1_squared_v_w
    reach_squared_w_w = 2*half_linear_w**2
    reach_w_w = _23*reach_squared_w_w + per_reach_w*reach_squared_w/2
    l_w_w = reach_w_w*sense
    per_l_w_w = -_102*l_w*per_l - _24*l_w_w
    sx_w_w = _13*per_l_w_w
    _120 = c*sx_w_w
    radial0_w_w = _120
    swing0_w_w = k0*per_l_w_w
    burn0_squared_w_w = _34*radial0_w_w + _35*swing0_w_w + 2*radial0_w**2 + 2*swing0_w**2
    burn0_w_w = _36*burn0_squared_w_w + burn0_squared_w*per_burn0_w/2
    radial1_w_w = _120
    swing1_w_w = k1*per_l_w_w
    burn1_squared_w_w = _38*radial1_w_w + _39*swing1_w_w + 2*radial1_w**2 + 2*swing1_w**2
    burn1_w_w = _40*burn1_squared_w_w + burn1_squared_w*per_burn1_w/2
    return (
        burn0,
        burn1,
        burn0_u + burn1_u,
        burn0_v + burn1_v,
        burn0_w + burn1_w,
        burn0_u_u + burn1_u_u,
        burn0_u_v + burn1_u_v,
        burn0_u_w + burn1_u_w,
        burn0_v_v + burn1_v_v,
        burn0_v_w + burn1_v_w,
        burn0_w_w + burn1_w_w,
    )
