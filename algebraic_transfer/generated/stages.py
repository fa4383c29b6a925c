"""The stages of a chain of any length between ends that may vary, with their derivatives.

Written by `algebraic-transfer derive stages`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def end_vectors(size: float, ratio: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, blend: float, is_open: float, excess_speed: float) -> tuple[float, float, float, float, float, float]:
    """An end orbit's vectors l and s."""
    _0 = ratio - 1
    per_sum = 1/(ratio + 1)
    e = _0*per_sum
    per_blend = 1/(_0*blend + 1)
    rp = per_blend*size
    p = rp*(e + 1)
    per_p = 1/p
    end_l = sqrt(per_p)
    _4 = end_l*(1 - is_open)
    _1 = end_l*is_open
    _2 = _1*cos_w
    lfwx = _2
    lfiy = -_4*sin_i + cos_i*lfwx
    _3 = -_1*sin_w
    lfwy = _3
    lfny = cos_n*lfwy - lfiy*sin_n
    lfnx = cos_n*lfiy + lfwy*sin_n
    lfix = _4*cos_i + lfwx*sin_i
    _5 = e*end_l
    sfwx = _3 + _5*cos_w
    sfiy = cos_i*sfwx - excess_speed*sin_i
    sfwy = -_2 - _5*sin_w
    sfny = cos_n*sfwy - sfiy*sin_n
    sfnx = cos_n*sfiy + sfwy*sin_n
    sfix = cos_i*excess_speed + sfwx*sin_i
    return (
        lfny,
        lfnx,
        lfix,
        sfny,
        sfnx,
        sfix,
    )


@branchless
def final_end(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, size: float, ratio: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """9 values (the periapsis, a and the apoapsis), the next state, and then the gradient of each."""
    _0 = ratio - 1
    per_blend = 1/(_0*blend + 1)
    _1 = per_blend*size
    rp = _1
    _2 = ratio + 1
    q1 = _2*rp/2
    _21 = ratio*rp
    q2 = _21
    _6 = is_open*sin_w
    per_sum = 1/_2
    e = _0*per_sum
    _3 = e + 1
    p = _3*rp
    per_p = 1/p
    end_l = sqrt(per_p)
    _7 = -_6*end_l
    lfwy = _7
    _13 = cos_n*lfwy
    _4 = cos_w*is_open
    _5 = _4*end_l
    lfwx = _5
    _11 = cos_i*lfwx
    _8 = 1 - is_open
    _9 = _8*end_l
    lfiy = _11 - _9*sin_i
    lfny = _13 - lfiy*sin_n
    _12 = cos_n*lfiy
    lfnx = _12 + lfwy*sin_n
    _10 = _9*cos_i
    lfix = _10 + lfwx*sin_i
    _16 = e*sin_w
    sfwy = -_16*end_l - _5
    _20 = cos_n*sfwy
    _14 = cos_w*e
    _15 = _14*end_l
    sfwx = _15 + _7
    _18 = cos_i*sfwx
    sfiy = _18 - excess_speed*sin_i
    sfny = _20 - sfiy*sin_n
    _19 = cos_n*sfiy
    sfnx = _19 + sfwy*sin_n
    _17 = cos_i*excess_speed
    sfix = _17 + sfwx*sin_i
    rp_x = _1
    _p0 = per_blend*per_blend
    per_blend_y = -blend*_p0*ratio
    rp_y = per_blend_y*size
    _22 = ratio/2 + 1/2
    q1_x = _22*rp_x
    q1_y = _21/2 + _22*rp_y
    q2_x = ratio*rp_x
    q2_y = _21 + ratio*rp_y
    _25 = _8*sin_i
    per_end_l = 1/end_l
    _24 = per_end_l/2
    _p1 = per_p*per_p
    _23 = _p1
    p_x = _3*rp_x
    per_p_x = -_23*p_x
    end_l_x = _24*per_p_x
    lfwx_x = _4*end_l_x
    lfiy_x = -_25*end_l_x + cos_i*lfwx_x
    lfwy_x = -_6*end_l_x
    lfny_x = cos_n*lfwy_x - lfiy_x*sin_n
    _p2 = per_sum*per_sum
    per_sum_y = -_p2*ratio
    e_y = _0*per_sum_y + per_sum*ratio
    p_y = _3*rp_y + e_y*rp
    per_p_y = -_23*p_y
    end_l_y = _24*per_p_y
    lfwx_y = _4*end_l_y
    lfiy_y = -_25*end_l_y + cos_i*lfwx_y
    lfwy_y = -_6*end_l_y
    lfny_y = cos_n*lfwy_y - lfiy_y*sin_n
    cos_i_i = -sin_i
    lfiy_i = -_10 + cos_i_i*lfwx
    lfny_i = -lfiy_i*sin_n
    cos_n_n = -sin_n
    lfny_n = -_12 + cos_n_n*lfwy
    cos_w_w = -sin_w
    _26 = cos_w_w*end_l*is_open
    lfwx_w = _26
    lfiy_w = cos_i*lfwx_w
    lfwy_w = -_5
    lfny_w = cos_n*lfwy_w - lfiy_w*sin_n
    lfnx_x = cos_n*lfiy_x + lfwy_x*sin_n
    lfnx_y = cos_n*lfiy_y + lfwy_y*sin_n
    lfnx_i = cos_n*lfiy_i
    lfnx_n = _13 + cos_n_n*lfiy
    lfnx_w = cos_n*lfiy_w + lfwy_w*sin_n
    _27 = _8*cos_i
    lfix_x = _27*end_l_x + lfwx_x*sin_i
    lfix_y = _27*end_l_y + lfwx_y*sin_i
    lfix_i = _11 + _9*cos_i_i
    lfix_w = lfwx_w*sin_i
    _28 = _14 - _6
    sfwx_x = _28*end_l_x
    sfiy_x = cos_i*sfwx_x
    _29 = -_16 - _4
    sfwy_x = _29*end_l_x
    sfny_x = cos_n*sfwy_x - sfiy_x*sin_n
    _30 = e_y*end_l
    sfwx_y = _28*end_l_y + _30*cos_w
    sfiy_y = cos_i*sfwx_y
    sfwy_y = _29*end_l_y - _30*sin_w
    sfny_y = cos_n*sfwy_y - sfiy_y*sin_n
    sfiy_i = -_17 + cos_i_i*sfwx
    sfny_i = -sfiy_i*sin_n
    sfny_n = -_19 + cos_n_n*sfwy
    sfwx_w = -_5 + cos_w_w*e*end_l
    sfiy_w = cos_i*sfwx_w
    sfwy_w = -_15 - _26
    sfny_w = cos_n*sfwy_w - sfiy_w*sin_n
    sfnx_x = cos_n*sfiy_x + sfwy_x*sin_n
    sfnx_y = cos_n*sfiy_y + sfwy_y*sin_n
    sfnx_i = cos_n*sfiy_i
    sfnx_n = _20 + cos_n_n*sfiy
    sfnx_w = cos_n*sfiy_w + sfwy_w*sin_n
    sfix_x = sfwx_x*sin_i
    sfix_y = sfwx_y*sin_i
    sfix_i = _18 + cos_i_i*excess_speed
    sfix_w = sfwx_w*sin_i
    return (
        rp,
        q1,
        q2,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfny,
        lfnx,
        lfix,
        sfny,
        sfnx,
        sfix,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        rp_x,
        rp_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q1_x,
        q1_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q2_x,
        q2_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfny_x,
        lfny_y,
        lfny_i,
        lfny_n,
        lfny_w,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfnx_x,
        lfnx_y,
        lfnx_i,
        lfnx_n,
        lfnx_w,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfix_x,
        lfix_y,
        lfix_i,
        float(0),
        lfix_w,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfny_x,
        sfny_y,
        sfny_i,
        sfny_n,
        sfny_w,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfnx_x,
        sfnx_y,
        sfnx_i,
        sfnx_n,
        sfnx_w,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfix_x,
        sfix_y,
        sfix_i,
        float(0),
        sfix_w,
        float(0),
    )


@branchless
def final_end_hessian(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, size: float, ratio: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float, weight0: float, weight1: float, weight2: float, weight3: float, weight4: float, weight5: float, weight6: float, weight7: float, weight8: float, weight9: float, weight10: float, weight11: float, weight12: float, weight13: float, weight14: float, weight15: float, weight16: float, weight17: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The upper triangle of the Hessian of a weighted sum of the outputs of `final_end`."""
    _7 = 1 - is_open
    _23 = _7*cos_i
    _0 = ratio - 1
    per_sum = 1/(ratio + 1)
    e = _0*per_sum
    _2 = e + 1
    per_blend = 1/(_0*blend + 1)
    _1 = per_blend*size
    rp = _1
    p = _2*rp
    per_p = 1/p
    end_l = sqrt(per_p)
    per_end_l = 1/end_l
    _16 = per_end_l/2
    _p0 = per_p*per_p
    _15 = _p0
    rp_x = _1
    p_x = _2*rp_x
    per_p_x = -_15*p_x
    _37 = per_p_x/2
    _p1 = per_end_l*per_end_l
    _34 = _p1
    end_l_x = _16*per_p_x
    per_end_l_x = -_34*end_l_x
    _35 = 2*per_p
    _36 = _35*p_x
    rp_x_x = _1
    p_x_x = _2*rp_x_x
    per_p_x_x = -_15*p_x_x - _36*per_p_x
    end_l_x_x = _16*per_p_x_x + _37*per_end_l_x
    _3 = cos_w*is_open
    lfwx_x_x = _3*end_l_x_x
    lfix_x_x = _23*end_l_x_x + lfwx_x_x*sin_i
    _8 = _7*sin_i
    lfiy_x_x = -_8*end_l_x_x + cos_i*lfwx_x_x
    _5 = is_open*sin_w
    lfwy_x_x = -_5*end_l_x_x
    lfnx_x_x = cos_n*lfiy_x_x + lfwy_x_x*sin_n
    lfny_x_x = cos_n*lfwy_x_x - lfiy_x_x*sin_n
    _38 = ratio/2
    _39 = _38 + 1/2
    q1_x_x = _39*rp_x_x
    q2_x_x = ratio*rp_x_x
    _9 = cos_w*e
    _27 = -_5 + _9
    sfwx_x_x = _27*end_l_x_x
    sfix_x_x = sfwx_x_x*sin_i
    sfiy_x_x = cos_i*sfwx_x_x
    _11 = e*sin_w
    _29 = -_11 - _3
    sfwy_x_x = _29*end_l_x_x
    sfnx_x_x = cos_n*sfiy_x_x + sfwy_x_x*sin_n
    sfny_x_x = cos_n*sfwy_x_x - sfiy_x_x*sin_n
    _20 = per_sum*ratio
    _p2 = per_sum*per_sum
    _19 = _p2*ratio
    per_sum_y = -_19
    e_y = _0*per_sum_y + _20
    _12 = blend*ratio
    _p3 = per_blend*per_blend
    _13 = _12*_p3
    per_blend_y = -_13
    _14 = per_blend_y*size
    rp_y = _14
    p_y = _2*rp_y + e_y*rp
    per_p_y = -_15*p_y
    end_l_y = _16*per_p_y
    per_end_l_y = -_34*end_l_y
    rp_x_y = _14
    p_x_y = _2*rp_x_y + e_y*rp_x
    per_p_x_y = -_15*p_x_y - _36*per_p_y
    end_l_x_y = _16*per_p_x_y + _37*per_end_l_y
    lfwx_x_y = _3*end_l_x_y
    lfix_x_y = _23*end_l_x_y + lfwx_x_y*sin_i
    lfiy_x_y = -_8*end_l_x_y + cos_i*lfwx_x_y
    lfwy_x_y = -_5*end_l_x_y
    lfnx_x_y = cos_n*lfiy_x_y + lfwy_x_y*sin_n
    lfny_x_y = cos_n*lfwy_x_y - lfiy_x_y*sin_n
    q1_x_y = _38*rp_x + _39*rp_x_y
    q2_x_y = ratio*rp_x + ratio*rp_x_y
    _40 = e_y*end_l_x
    sfwx_x_y = _27*end_l_x_y + _40*cos_w
    sfix_x_y = sfwx_x_y*sin_i
    sfiy_x_y = cos_i*sfwx_x_y
    sfwy_x_y = _29*end_l_x_y - _40*sin_w
    sfnx_x_y = cos_n*sfiy_x_y + sfwy_x_y*sin_n
    sfny_x_y = cos_n*sfwy_x_y - sfiy_x_y*sin_n
    _17 = _3*end_l_x
    lfwx_x = _17
    _18 = cos_i*lfwx_x
    cos_i_i = -sin_i
    _41 = _7*cos_i_i
    lfix_x_i = _18 + _41*end_l_x
    lfiy_x_i = -_23*end_l_x + cos_i_i*lfwx_x
    lfnx_x_i = cos_n*lfiy_x_i
    lfny_x_i = -lfiy_x_i*sin_n
    sfwx_x = _27*end_l_x
    _28 = cos_i*sfwx_x
    sfix_x_i = _28
    sfiy_x_i = cos_i_i*sfwx_x
    sfnx_x_i = cos_n*sfiy_x_i
    sfny_x_i = -sfiy_x_i*sin_n
    cos_n_n = -sin_n
    lfiy_x = _18 - _8*end_l_x
    lfwy_x = -_5*end_l_x
    lfnx_x_n = cos_n*lfwy_x + cos_n_n*lfiy_x
    lfny_x_n = -cos_n*lfiy_x + cos_n_n*lfwy_x
    sfiy_x = _28
    sfwy_x = _29*end_l_x
    sfnx_x_n = cos_n*sfwy_x + cos_n_n*sfiy_x
    sfny_x_n = -cos_n*sfiy_x + cos_n_n*sfwy_x
    cos_w_w = -sin_w
    _42 = cos_w_w*end_l_x*is_open
    lfwx_x_w = _42
    lfix_x_w = lfwx_x_w*sin_i
    lfiy_x_w = cos_i*lfwx_x_w
    lfwy_x_w = -_17
    lfnx_x_w = cos_n*lfiy_x_w + lfwy_x_w*sin_n
    lfny_x_w = cos_n*lfwy_x_w - lfiy_x_w*sin_n
    sfwx_x_w = -_17 + cos_w_w*e*end_l_x
    sfix_x_w = sfwx_x_w*sin_i
    sfiy_x_w = cos_i*sfwx_x_w
    sfwy_x_w = -_42 - _9*end_l_x
    sfnx_x_w = cos_n*sfiy_x_w + sfwy_x_w*sin_n
    sfny_x_w = cos_n*sfwy_x_w - sfiy_x_w*sin_n
    _43 = 2*e_y
    per_sum_y_y = -_19 - 2*_20*per_sum_y
    e_y_y = _0*per_sum_y_y + per_sum_y*ratio + ratio*(per_sum + per_sum_y)
    per_blend_y_y = -2*_12*per_blend*per_blend_y - _13
    rp_y_y = per_blend_y_y*size
    p_y_y = _2*rp_y_y + _43*rp_y + e_y_y*rp
    per_p_y_y = -_15*p_y_y - _35*p_y*per_p_y
    end_l_y_y = _16*per_p_y_y + per_end_l_y*per_p_y/2
    lfwx_y_y = _3*end_l_y_y
    lfix_y_y = _23*end_l_y_y + lfwx_y_y*sin_i
    lfiy_y_y = -_8*end_l_y_y + cos_i*lfwx_y_y
    lfwy_y_y = -_5*end_l_y_y
    lfnx_y_y = cos_n*lfiy_y_y + lfwy_y_y*sin_n
    lfny_y_y = cos_n*lfwy_y_y - lfiy_y_y*sin_n
    q1_y_y = _38*rp_y + _39*rp_y_y + ratio*(rp/2 + rp_y/2)
    q2_y_y = ratio*rp_y + ratio*rp_y_y + ratio*(rp + rp_y)
    _44 = e_y_y*end_l
    _45 = _43*end_l_y
    sfwx_y_y = _27*end_l_y_y + _44*cos_w + _45*cos_w
    sfix_y_y = sfwx_y_y*sin_i
    sfiy_y_y = cos_i*sfwx_y_y
    sfwy_y_y = _29*end_l_y_y - _44*sin_w - _45*sin_w
    sfnx_y_y = cos_n*sfiy_y_y + sfwy_y_y*sin_n
    sfny_y_y = cos_n*sfwy_y_y - sfiy_y_y*sin_n
    _21 = _3*end_l_y
    lfwx_y = _21
    _22 = cos_i*lfwx_y
    lfix_y_i = _22 + _41*end_l_y
    lfiy_y_i = -_23*end_l_y + cos_i_i*lfwx_y
    lfnx_y_i = cos_n*lfiy_y_i
    lfny_y_i = -lfiy_y_i*sin_n
    _30 = e_y*end_l
    sfwx_y = _27*end_l_y + _30*cos_w
    _31 = cos_i*sfwx_y
    sfix_y_i = _31
    sfiy_y_i = cos_i_i*sfwx_y
    sfnx_y_i = cos_n*sfiy_y_i
    sfny_y_i = -sfiy_y_i*sin_n
    lfiy_y = _22 - _8*end_l_y
    lfwy_y = -_5*end_l_y
    lfnx_y_n = cos_n*lfwy_y + cos_n_n*lfiy_y
    lfny_y_n = -cos_n*lfiy_y + cos_n_n*lfwy_y
    sfiy_y = _31
    sfwy_y = _29*end_l_y - _30*sin_w
    sfnx_y_n = cos_n*sfwy_y + cos_n_n*sfiy_y
    sfny_y_n = -cos_n*sfiy_y + cos_n_n*sfwy_y
    _46 = cos_w_w*end_l_y*is_open
    lfwx_y_w = _46
    lfix_y_w = lfwx_y_w*sin_i
    lfiy_y_w = cos_i*lfwx_y_w
    lfwy_y_w = -_21
    lfnx_y_w = cos_n*lfiy_y_w + lfwy_y_w*sin_n
    lfny_y_w = cos_n*lfwy_y_w - lfiy_y_w*sin_n
    _47 = _30 + e*end_l_y
    sfwx_y_w = -_21 + _47*cos_w_w
    sfix_y_w = sfwx_y_w*sin_i
    sfiy_y_w = cos_i*sfwx_y_w
    sfwy_y_w = -_46 - _47*cos_w
    sfnx_y_w = cos_n*sfiy_y_w + sfwy_y_w*sin_n
    sfny_y_w = cos_n*sfwy_y_w - sfiy_y_w*sin_n
    cos_i_i_i = -cos_i
    _4 = _3*end_l
    lfwx = _4
    lfix_i_i = _7*cos_i_i_i*end_l + cos_i_i*lfwx
    lfiy_i_i = -_41*end_l + cos_i_i_i*lfwx
    lfnx_i_i = cos_n*lfiy_i_i
    lfny_i_i = -lfiy_i_i*sin_n
    _10 = _9*end_l
    _6 = -_5*end_l
    sfwx = _10 + _6
    sfix_i_i = cos_i_i*sfwx + cos_i_i_i*excess_speed
    sfiy_i_i = -cos_i_i*excess_speed + cos_i_i_i*sfwx
    sfnx_i_i = cos_n*sfiy_i_i
    sfny_i_i = -sfiy_i_i*sin_n
    lfiy_i = -_23*end_l + cos_i_i*lfwx
    lfnx_i_n = cos_n_n*lfiy_i
    lfny_i_n = -cos_n*lfiy_i
    sfiy_i = -cos_i*excess_speed + cos_i_i*sfwx
    sfnx_i_n = cos_n_n*sfiy_i
    sfny_i_n = -cos_n*sfiy_i
    _24 = cos_w_w*end_l
    _25 = _24*is_open
    lfwx_w = _25
    _26 = cos_i*lfwx_w
    lfix_i_w = _26
    lfiy_i_w = cos_i_i*lfwx_w
    lfnx_i_w = cos_n*lfiy_i_w
    lfny_i_w = -lfiy_i_w*sin_n
    _32 = _24*e
    sfwx_w = _32 - _4
    _33 = cos_i*sfwx_w
    sfix_i_w = _33
    sfiy_i_w = cos_i_i*sfwx_w
    sfnx_i_w = cos_n*sfiy_i_w
    sfny_i_w = -sfiy_i_w*sin_n
    cos_n_n_n = -cos_n
    lfiy = -_8*end_l + cos_i*lfwx
    lfwy = _6
    lfnx_n_n = cos_n_n*lfwy + cos_n_n_n*lfiy
    lfny_n_n = -cos_n_n*lfiy + cos_n_n_n*lfwy
    sfiy = cos_i*sfwx - excess_speed*sin_i
    sfwy = -_11*end_l - _4
    sfnx_n_n = cos_n_n*sfwy + cos_n_n_n*sfiy
    sfny_n_n = -cos_n_n*sfiy + cos_n_n_n*sfwy
    lfiy_w = _26
    lfwy_w = -_4
    lfnx_n_w = cos_n*lfwy_w + cos_n_n*lfiy_w
    lfny_n_w = -cos_n*lfiy_w + cos_n_n*lfwy_w
    sfiy_w = _33
    sfwy_w = -_10 - _25
    sfnx_n_w = cos_n*sfwy_w + cos_n_n*sfiy_w
    sfny_n_w = -cos_n*sfiy_w + cos_n_n*sfwy_w
    cos_w_w_w = -cos_w
    _48 = cos_w_w_w*end_l*is_open
    lfwx_w_w = _48
    lfix_w_w = lfwx_w_w*sin_i
    lfiy_w_w = cos_i*lfwx_w_w
    lfwy_w_w = -_25
    lfnx_w_w = cos_n*lfiy_w_w + lfwy_w_w*sin_n
    lfny_w_w = cos_n*lfwy_w_w - lfiy_w_w*sin_n
    sfwx_w_w = -_25 + cos_w_w_w*e*end_l
    sfix_w_w = sfwx_w_w*sin_i
    sfiy_w_w = cos_i*sfwx_w_w
    sfwy_w_w = -_32 - _48
    sfnx_w_w = cos_n*sfiy_w_w + sfwy_w_w*sin_n
    sfny_w_w = cos_n*sfwy_w_w - sfiy_w_w*sin_n
    return (
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfix_x_x*weight14 + lfnx_x_x*weight13 + lfny_x_x*weight12 + q1_x_x*weight1 + q2_x_x*weight2 + rp_x_x*weight0 + sfix_x_x*weight17 + sfnx_x_x*weight16 + sfny_x_x*weight15,
        lfix_x_y*weight14 + lfnx_x_y*weight13 + lfny_x_y*weight12 + q1_x_y*weight1 + q2_x_y*weight2 + rp_x_y*weight0 + sfix_x_y*weight17 + sfnx_x_y*weight16 + sfny_x_y*weight15,
        lfix_x_i*weight14 + lfnx_x_i*weight13 + lfny_x_i*weight12 + sfix_x_i*weight17 + sfnx_x_i*weight16 + sfny_x_i*weight15,
        lfnx_x_n*weight13 + lfny_x_n*weight12 + sfnx_x_n*weight16 + sfny_x_n*weight15,
        lfix_x_w*weight14 + lfnx_x_w*weight13 + lfny_x_w*weight12 + sfix_x_w*weight17 + sfnx_x_w*weight16 + sfny_x_w*weight15,
        float(0),
        lfix_y_y*weight14 + lfnx_y_y*weight13 + lfny_y_y*weight12 + q1_y_y*weight1 + q2_y_y*weight2 + rp_y_y*weight0 + sfix_y_y*weight17 + sfnx_y_y*weight16 + sfny_y_y*weight15,
        lfix_y_i*weight14 + lfnx_y_i*weight13 + lfny_y_i*weight12 + sfix_y_i*weight17 + sfnx_y_i*weight16 + sfny_y_i*weight15,
        lfnx_y_n*weight13 + lfny_y_n*weight12 + sfnx_y_n*weight16 + sfny_y_n*weight15,
        lfix_y_w*weight14 + lfnx_y_w*weight13 + lfny_y_w*weight12 + sfix_y_w*weight17 + sfnx_y_w*weight16 + sfny_y_w*weight15,
        float(0),
        lfix_i_i*weight14 + lfnx_i_i*weight13 + lfny_i_i*weight12 + sfix_i_i*weight17 + sfnx_i_i*weight16 + sfny_i_i*weight15,
        lfnx_i_n*weight13 + lfny_i_n*weight12 + sfnx_i_n*weight16 + sfny_i_n*weight15,
        lfix_i_w*weight14 + lfnx_i_w*weight13 + lfny_i_w*weight12 + sfix_i_w*weight17 + sfnx_i_w*weight16 + sfny_i_w*weight15,
        float(0),
        lfnx_n_n*weight13 + lfny_n_n*weight12 + sfnx_n_n*weight16 + sfny_n_n*weight15,
        lfnx_n_w*weight13 + lfny_n_w*weight12 + sfnx_n_w*weight16 + sfny_n_w*weight15,
        float(0),
        lfix_w_w*weight14 + lfnx_w_w*weight13 + lfny_w_w*weight12 + sfix_w_w*weight17 + sfnx_w_w*weight16 + sfny_w_w*weight15,
        float(0),
        float(0),
    )


@branchless
def initial_end(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, size: float, ratio: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """9 values (the periapsis, a and the apoapsis), the next state, and then the gradient of each."""
    _0 = ratio - 1
    per_blend = 1/(_0*blend + 1)
    _1 = per_blend*size
    rp = _1
    _2 = ratio + 1
    q1 = _2*rp/2
    _22 = ratio*rp
    q2 = _22
    per_sum = 1/_2
    e = _0*per_sum
    _3 = e + 1
    p = _3*rp
    per_p = 1/p
    end_l = sqrt(per_p)
    _16 = e*end_l
    stx = _16*sin_t
    _17 = _16*cos_t
    sty = _17
    _4 = cos_n*lfx
    lfnx = _4 + lfy*sin_n
    _8 = cos_w*lfnx
    _5 = cos_n*lfy
    lfny = _5 - lfx*sin_n
    _6 = cos_i*lfny
    lfix = _6 + lfz*sin_i
    lfwx = _8 + lfix*sin_w
    _18 = cos_t*lfwx
    _9 = cos_w*lfix
    lfwy = _9 - lfnx*sin_w
    lftx = _18 + lfwy*sin_t
    _19 = cos_t*lfwy
    lfty = _19 - lfwx*sin_t
    _7 = cos_i*lfz
    lfiy = _7 - lfny*sin_i
    _10 = cos_n*sfx
    sfnx = _10 + sfy*sin_n
    _14 = cos_w*sfnx
    _11 = cos_n*sfy
    sfny = _11 - sfx*sin_n
    _12 = cos_i*sfny
    sfix = _12 + sfz*sin_i
    sfwx = _14 + sfix*sin_w
    _20 = cos_t*sfwx
    _15 = cos_w*sfix
    sfwy = _15 - sfnx*sin_w
    sftx = _20 + sfwy*sin_t
    _21 = cos_t*sfwy
    sfty = _21 - sfwx*sin_t
    _13 = cos_i*sfz
    sfiy = _13 - sfny*sin_i
    rp_x = _1
    _p0 = per_blend*per_blend
    per_blend_y = -blend*_p0*ratio
    rp_y = per_blend_y*size
    _23 = ratio/2 + 1/2
    q1_x = _23*rp_x
    q1_y = _22/2 + _23*rp_y
    q2_x = ratio*rp_x
    q2_y = _22 + ratio*rp_y
    per_end_l = 1/end_l
    _25 = per_end_l/2
    _p1 = per_p*per_p
    _24 = _p1
    p_x = _3*rp_x
    per_p_x = -_24*p_x
    end_l_x = _25*per_p_x
    _p2 = per_sum*per_sum
    per_sum_y = -_p2*ratio
    e_y = _0*per_sum_y + per_sum*ratio
    p_y = _3*rp_y + e_y*rp
    per_p_y = -_24*p_y
    end_l_y = _25*per_p_y
    _26 = e*sin_t
    stx_x = _26*end_l_x
    _27 = e_y*end_l
    stx_y = _26*end_l_y + _27*sin_t
    stx_t = _17
    _28 = cos_t*e
    sty_x = _28*end_l_x
    sty_y = _27*cos_t + _28*end_l_y
    cos_t_t = -sin_t
    sty_t = _16*cos_t_t
    _30 = cos_n*cos_w
    _29 = -sin_n
    lfny_lfx = _29
    lfix_lfx = cos_i*lfny_lfx
    lfwx_lfx = _30 + lfix_lfx*sin_w
    _31 = cos_n*sin_w
    lfwy_lfx = -_31 + cos_w*lfix_lfx
    lftx_lfx = cos_t*lfwx_lfx + lfwy_lfx*sin_t
    _33 = cos_w*sin_n
    _32 = cos_i*cos_n
    lfix_lfy = _32
    lfwx_lfy = _33 + lfix_lfy*sin_w
    _34 = -sin_n*sin_w
    lfwy_lfy = _34 + cos_w*lfix_lfy
    lftx_lfy = cos_t*lfwx_lfy + lfwy_lfy*sin_t
    _35 = sin_i*sin_w
    lfwx_lfz = _35
    _36 = cos_w*sin_i
    lfwy_lfz = _36
    lftx_lfz = cos_t*lfwx_lfz + lfwy_lfz*sin_t
    cos_i_i = -sin_i
    lfix_i = _7 + cos_i_i*lfny
    lfwx_i = lfix_i*sin_w
    lfwy_i = cos_w*lfix_i
    lftx_i = cos_t*lfwx_i + lfwy_i*sin_t
    cos_n_n = _29
    lfny_n = -_4 + cos_n_n*lfy
    lfix_n = cos_i*lfny_n
    lfnx_n = _5 + cos_n_n*lfx
    lfwx_n = cos_w*lfnx_n + lfix_n*sin_w
    lfwy_n = cos_w*lfix_n - lfnx_n*sin_w
    lftx_n = cos_t*lfwx_n + lfwy_n*sin_t
    cos_w_w = -sin_w
    lfwx_w = _9 + cos_w_w*lfnx
    lfwy_w = -_8 + cos_w_w*lfix
    lftx_w = cos_t*lfwx_w + lfwy_w*sin_t
    lftx_t = _19 + cos_t_t*lfwx
    lfty_lfx = cos_t*lfwy_lfx - lfwx_lfx*sin_t
    lfty_lfy = cos_t*lfwy_lfy - lfwx_lfy*sin_t
    lfty_lfz = cos_t*lfwy_lfz - lfwx_lfz*sin_t
    lfty_i = cos_t*lfwy_i - lfwx_i*sin_t
    lfty_n = cos_t*lfwy_n - lfwx_n*sin_t
    lfty_w = cos_t*lfwy_w - lfwx_w*sin_t
    lfty_t = -_18 + cos_t_t*lfwy
    lfiy_lfx = -lfny_lfx*sin_i
    _37 = -cos_n*sin_i
    lfiy_lfy = _37
    lfiy_i = -_6 + cos_i_i*lfz
    lfiy_n = -lfny_n*sin_i
    sfny_sfx = _29
    sfix_sfx = cos_i*sfny_sfx
    sfwx_sfx = _30 + sfix_sfx*sin_w
    sfwy_sfx = -_31 + cos_w*sfix_sfx
    sftx_sfx = cos_t*sfwx_sfx + sfwy_sfx*sin_t
    sfix_sfy = _32
    sfwx_sfy = _33 + sfix_sfy*sin_w
    sfwy_sfy = _34 + cos_w*sfix_sfy
    sftx_sfy = cos_t*sfwx_sfy + sfwy_sfy*sin_t
    sfwx_sfz = _35
    sfwy_sfz = _36
    sftx_sfz = cos_t*sfwx_sfz + sfwy_sfz*sin_t
    sfix_i = _13 + cos_i_i*sfny
    sfwx_i = sfix_i*sin_w
    sfwy_i = cos_w*sfix_i
    sftx_i = cos_t*sfwx_i + sfwy_i*sin_t
    sfny_n = -_10 + cos_n_n*sfy
    sfix_n = cos_i*sfny_n
    sfnx_n = _11 + cos_n_n*sfx
    sfwx_n = cos_w*sfnx_n + sfix_n*sin_w
    sfwy_n = cos_w*sfix_n - sfnx_n*sin_w
    sftx_n = cos_t*sfwx_n + sfwy_n*sin_t
    sfwx_w = _15 + cos_w_w*sfnx
    sfwy_w = -_14 + cos_w_w*sfix
    sftx_w = cos_t*sfwx_w + sfwy_w*sin_t
    sftx_t = _21 + cos_t_t*sfwx
    sfty_sfx = cos_t*sfwy_sfx - sfwx_sfx*sin_t
    sfty_sfy = cos_t*sfwy_sfy - sfwx_sfy*sin_t
    sfty_sfz = cos_t*sfwy_sfz - sfwx_sfz*sin_t
    sfty_i = cos_t*sfwy_i - sfwx_i*sin_t
    sfty_n = cos_t*sfwy_n - sfwx_n*sin_t
    sfty_w = cos_t*sfwy_w - sfwx_w*sin_t
    sfty_t = -_20 + cos_t_t*sfwy
    sfiy_sfx = -sfny_sfx*sin_i
    sfiy_sfy = _37
    sfiy_i = -_12 + cos_i_i*sfz
    sfiy_n = -sfny_n*sin_i
    return (
        rp,
        q1,
        q2,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        end_l,
        stx,
        sty,
        lftx,
        lfty,
        lfiy,
        sftx,
        sfty,
        sfiy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        rp_x,
        rp_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q1_x,
        q1_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q2_x,
        q2_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        end_l_x,
        end_l_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        stx_x,
        stx_y,
        float(0),
        float(0),
        float(0),
        stx_t,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sty_x,
        sty_y,
        float(0),
        float(0),
        float(0),
        sty_t,
        float(0),
        float(0),
        float(0),
        lftx_lfx,
        lftx_lfy,
        lftx_lfz,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lftx_i,
        lftx_n,
        lftx_w,
        lftx_t,
        float(0),
        float(0),
        float(0),
        lfty_lfx,
        lfty_lfy,
        lfty_lfz,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfty_i,
        lfty_n,
        lfty_w,
        lfty_t,
        float(0),
        float(0),
        float(0),
        lfiy_lfx,
        lfiy_lfy,
        cos_i,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfiy_i,
        lfiy_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sftx_sfx,
        sftx_sfy,
        sftx_sfz,
        float(0),
        float(0),
        sftx_i,
        sftx_n,
        sftx_w,
        sftx_t,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfty_sfx,
        sfty_sfy,
        sfty_sfz,
        float(0),
        float(0),
        sfty_i,
        sfty_n,
        sfty_w,
        sfty_t,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfiy_sfx,
        sfiy_sfy,
        cos_i,
        float(0),
        float(0),
        sfiy_i,
        sfiy_n,
        float(0),
        float(0),
    )


@branchless
def initial_end_hessian(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, size: float, ratio: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float, weight0: float, weight1: float, weight2: float, weight3: float, weight4: float, weight5: float, weight6: float, weight7: float, weight8: float, weight9: float, weight10: float, weight11: float, weight12: float, weight13: float, weight14: float, weight15: float, weight16: float, weight17: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The upper triangle of the Hessian of a weighted sum of the outputs of `initial_end`."""
    _18 = -sin_n
    lfny_lfx = _18
    _19 = cos_i*lfny_lfx
    lfiy_lfx_i = -_19
    cos_i_i = -sin_i
    lfix_lfx_i = cos_i_i*lfny_lfx
    lfwx_lfx_i = lfix_lfx_i*sin_w
    lfwy_lfx_i = cos_w*lfix_lfx_i
    lftx_lfx_i = cos_t*lfwx_lfx_i + lfwy_lfx_i*sin_t
    lfty_lfx_i = cos_t*lfwy_lfx_i - lfwx_lfx_i*sin_t
    _44 = -cos_n
    lfny_lfx_n = _44
    lfiy_lfx_n = -lfny_lfx_n*sin_i
    cos_n_n = _18
    _45 = cos_n_n*cos_w
    lfix_lfx_n = cos_i*lfny_lfx_n
    lfwx_lfx_n = _45 + lfix_lfx_n*sin_w
    _46 = cos_n_n*sin_w
    lfwy_lfx_n = -_46 + cos_w*lfix_lfx_n
    lftx_lfx_n = cos_t*lfwx_lfx_n + lfwy_lfx_n*sin_t
    lfty_lfx_n = cos_t*lfwy_lfx_n - lfwx_lfx_n*sin_t
    cos_w_w = -sin_w
    _47 = cos_n*cos_w_w
    lfix_lfx = _19
    lfwx_lfx_w = _47 + cos_w*lfix_lfx
    _20 = cos_n*cos_w
    lfwy_lfx_w = -_20 + cos_w_w*lfix_lfx
    lftx_lfx_w = cos_t*lfwx_lfx_w + lfwy_lfx_w*sin_t
    lfty_lfx_w = cos_t*lfwy_lfx_w - lfwx_lfx_w*sin_t
    cos_t_t = -sin_t
    lfwx_lfx = _20 + lfix_lfx*sin_w
    _21 = cos_n*sin_w
    lfwy_lfx = -_21 + cos_w*lfix_lfx
    lftx_lfx_t = cos_t*lfwy_lfx + cos_t_t*lfwx_lfx
    lfty_lfx_t = -cos_t*lfwx_lfx + cos_t_t*lfwy_lfx
    _22 = cos_i*cos_n
    _48 = -_22
    lfiy_lfy_i = _48
    _49 = cos_i_i*cos_n
    lfix_lfy_i = _49
    lfwx_lfy_i = lfix_lfy_i*sin_w
    lfwy_lfy_i = cos_w*lfix_lfy_i
    lftx_lfy_i = cos_t*lfwx_lfy_i + lfwy_lfy_i*sin_t
    lfty_lfy_i = cos_t*lfwy_lfy_i - lfwx_lfy_i*sin_t
    _50 = -cos_n_n*sin_i
    lfiy_lfy_n = _50
    _51 = cos_i*cos_n_n
    lfix_lfy_n = _51
    lfwx_lfy_n = _20 + lfix_lfy_n*sin_w
    lfwy_lfy_n = -_21 + cos_w*lfix_lfy_n
    lftx_lfy_n = cos_t*lfwx_lfy_n + lfwy_lfy_n*sin_t
    lfty_lfy_n = cos_t*lfwy_lfy_n - lfwx_lfy_n*sin_t
    lfix_lfy = _22
    _24 = cos_w*lfix_lfy
    _52 = cos_w_w*sin_n
    lfwx_lfy_w = _24 + _52
    _23 = cos_w*sin_n
    lfwy_lfy_w = -_23 + cos_w_w*lfix_lfy
    lftx_lfy_w = cos_t*lfwx_lfy_w + lfwy_lfy_w*sin_t
    lfty_lfy_w = cos_t*lfwy_lfy_w - lfwx_lfy_w*sin_t
    lfwx_lfy = _23 + lfix_lfy*sin_w
    _25 = -sin_n*sin_w
    lfwy_lfy = _24 + _25
    lftx_lfy_t = cos_t*lfwy_lfy + cos_t_t*lfwx_lfy
    lfty_lfy_t = -cos_t*lfwx_lfy + cos_t_t*lfwy_lfy
    _53 = cos_i*sin_w
    lfwx_lfz_i = _53
    _54 = cos_i*cos_w
    lfwy_lfz_i = _54
    lftx_lfz_i = cos_t*lfwx_lfz_i + lfwy_lfz_i*sin_t
    lfty_lfz_i = cos_t*lfwy_lfz_i - lfwx_lfz_i*sin_t
    _27 = cos_w*sin_i
    lfwx_lfz_w = _27
    _55 = cos_w_w*sin_i
    lfwy_lfz_w = _55
    lftx_lfz_w = cos_t*lfwx_lfz_w + lfwy_lfz_w*sin_t
    lfty_lfz_w = cos_t*lfwy_lfz_w - lfwx_lfz_w*sin_t
    _26 = sin_i*sin_w
    lfwx_lfz = _26
    lfwy_lfz = _27
    lftx_lfz_t = cos_t*lfwy_lfz + cos_t_t*lfwx_lfz
    lfty_lfz_t = -cos_t*lfwx_lfz + cos_t_t*lfwy_lfz
    sfny_sfx = _18
    _35 = cos_i*sfny_sfx
    sfiy_sfx_i = -_35
    sfix_sfx_i = cos_i_i*sfny_sfx
    sfwx_sfx_i = sfix_sfx_i*sin_w
    sfwy_sfx_i = cos_w*sfix_sfx_i
    sftx_sfx_i = cos_t*sfwx_sfx_i + sfwy_sfx_i*sin_t
    sfty_sfx_i = cos_t*sfwy_sfx_i - sfwx_sfx_i*sin_t
    sfny_sfx_n = _44
    sfiy_sfx_n = -sfny_sfx_n*sin_i
    sfix_sfx_n = cos_i*sfny_sfx_n
    sfwx_sfx_n = _45 + sfix_sfx_n*sin_w
    sfwy_sfx_n = -_46 + cos_w*sfix_sfx_n
    sftx_sfx_n = cos_t*sfwx_sfx_n + sfwy_sfx_n*sin_t
    sfty_sfx_n = cos_t*sfwy_sfx_n - sfwx_sfx_n*sin_t
    sfix_sfx = _35
    sfwx_sfx_w = _47 + cos_w*sfix_sfx
    sfwy_sfx_w = -_20 + cos_w_w*sfix_sfx
    sftx_sfx_w = cos_t*sfwx_sfx_w + sfwy_sfx_w*sin_t
    sfty_sfx_w = cos_t*sfwy_sfx_w - sfwx_sfx_w*sin_t
    sfwx_sfx = _20 + sfix_sfx*sin_w
    sfwy_sfx = -_21 + cos_w*sfix_sfx
    sftx_sfx_t = cos_t*sfwy_sfx + cos_t_t*sfwx_sfx
    sfty_sfx_t = -cos_t*sfwx_sfx + cos_t_t*sfwy_sfx
    sfiy_sfy_i = _48
    sfix_sfy_i = _49
    sfwx_sfy_i = sfix_sfy_i*sin_w
    sfwy_sfy_i = cos_w*sfix_sfy_i
    sftx_sfy_i = cos_t*sfwx_sfy_i + sfwy_sfy_i*sin_t
    sfty_sfy_i = cos_t*sfwy_sfy_i - sfwx_sfy_i*sin_t
    sfiy_sfy_n = _50
    sfix_sfy_n = _51
    sfwx_sfy_n = _20 + sfix_sfy_n*sin_w
    sfwy_sfy_n = -_21 + cos_w*sfix_sfy_n
    sftx_sfy_n = cos_t*sfwx_sfy_n + sfwy_sfy_n*sin_t
    sfty_sfy_n = cos_t*sfwy_sfy_n - sfwx_sfy_n*sin_t
    sfix_sfy = _22
    _36 = cos_w*sfix_sfy
    sfwx_sfy_w = _36 + _52
    sfwy_sfy_w = -_23 + cos_w_w*sfix_sfy
    sftx_sfy_w = cos_t*sfwx_sfy_w + sfwy_sfy_w*sin_t
    sfty_sfy_w = cos_t*sfwy_sfy_w - sfwx_sfy_w*sin_t
    sfwx_sfy = _23 + sfix_sfy*sin_w
    sfwy_sfy = _25 + _36
    sftx_sfy_t = cos_t*sfwy_sfy + cos_t_t*sfwx_sfy
    sfty_sfy_t = -cos_t*sfwx_sfy + cos_t_t*sfwy_sfy
    sfwx_sfz_i = _53
    sfwy_sfz_i = _54
    sftx_sfz_i = cos_t*sfwx_sfz_i + sfwy_sfz_i*sin_t
    sfty_sfz_i = cos_t*sfwy_sfz_i - sfwx_sfz_i*sin_t
    sfwx_sfz_w = _27
    sfwy_sfz_w = _55
    sftx_sfz_w = cos_t*sfwx_sfz_w + sfwy_sfz_w*sin_t
    sfty_sfz_w = cos_t*sfwy_sfz_w - sfwx_sfz_w*sin_t
    sfwx_sfz = _26
    sfwy_sfz = _27
    sftx_sfz_t = cos_t*sfwy_sfz + cos_t_t*sfwx_sfz
    sfty_sfz_t = -cos_t*sfwx_sfz + cos_t_t*sfwy_sfz
    _0 = ratio - 1
    per_sum = 1/(ratio + 1)
    e = _0*per_sum
    _2 = e + 1
    per_blend = 1/(_0*blend + 1)
    _1 = per_blend*size
    rp = _1
    p = _2*rp
    per_p = 1/p
    end_l = sqrt(per_p)
    per_end_l = 1/end_l
    _15 = per_end_l/2
    _p0 = per_p*per_p
    _14 = _p0
    rp_x = _1
    p_x = _2*rp_x
    per_p_x = -_14*p_x
    _59 = per_p_x/2
    _p1 = per_end_l*per_end_l
    _56 = _p1
    end_l_x = _15*per_p_x
    per_end_l_x = -_56*end_l_x
    _57 = 2*per_p
    _58 = _57*p_x
    rp_x_x = _1
    p_x_x = _2*rp_x_x
    per_p_x_x = -_14*p_x_x - _58*per_p_x
    end_l_x_x = _15*per_p_x_x + _59*per_end_l_x
    _60 = ratio/2
    _61 = _60 + 1/2
    q1_x_x = _61*rp_x_x
    q2_x_x = ratio*rp_x_x
    _62 = e*end_l_x_x
    stx_x_x = _62*sin_t
    sty_x_x = _62*cos_t
    _17 = per_sum*ratio
    _p2 = per_sum*per_sum
    _16 = _p2*ratio
    per_sum_y = -_16
    e_y = _0*per_sum_y + _17
    _11 = blend*ratio
    _p3 = per_blend*per_blend
    _12 = _11*_p3
    per_blend_y = -_12
    _13 = per_blend_y*size
    rp_y = _13
    p_y = _2*rp_y + e_y*rp
    per_p_y = -_14*p_y
    end_l_y = _15*per_p_y
    per_end_l_y = -_56*end_l_y
    rp_x_y = _13
    p_x_y = _2*rp_x_y + e_y*rp_x
    per_p_x_y = -_14*p_x_y - _58*per_p_y
    end_l_x_y = _15*per_p_x_y + _59*per_end_l_y
    q1_x_y = _60*rp_x + _61*rp_x_y
    q2_x_y = ratio*rp_x + ratio*rp_x_y
    _63 = e*end_l_x_y
    _64 = e_y*end_l_x
    stx_x_y = _63*sin_t + _64*sin_t
    sty_x_y = _63*cos_t + _64*cos_t
    _65 = e*end_l_x
    stx_x_t = _65*cos_t
    sty_x_t = _65*cos_t_t
    _66 = 2*e_y
    per_sum_y_y = -_16 - 2*_17*per_sum_y
    e_y_y = _0*per_sum_y_y + per_sum_y*ratio + ratio*(per_sum + per_sum_y)
    per_blend_y_y = -2*_11*per_blend*per_blend_y - _12
    rp_y_y = per_blend_y_y*size
    p_y_y = _2*rp_y_y + _66*rp_y + e_y_y*rp
    per_p_y_y = -_14*p_y_y - _57*p_y*per_p_y
    end_l_y_y = _15*per_p_y_y + per_end_l_y*per_p_y/2
    q1_y_y = _60*rp_y + _61*rp_y_y + ratio*(rp/2 + rp_y/2)
    q2_y_y = ratio*rp_y + ratio*rp_y_y + ratio*(rp + rp_y)
    _67 = e*end_l_y_y
    _68 = e_y_y*end_l
    _69 = _66*end_l_y
    stx_y_y = _67*sin_t + _68*sin_t + _69*sin_t
    sty_y_y = _67*cos_t + _68*cos_t + _69*cos_t
    _70 = e*end_l_y + e_y*end_l
    stx_y_t = _70*cos_t
    sty_y_t = _70*cos_t_t
    _4 = cos_n*lfy
    lfny = _4 - lfx*sin_n
    _28 = cos_i_i*lfny
    cos_i_i_i = -cos_i
    lfiy_i_i = -_28 + cos_i_i_i*lfz
    lfix_i_i = cos_i_i*lfz + cos_i_i_i*lfny
    lfwx_i_i = lfix_i_i*sin_w
    lfwy_i_i = cos_w*lfix_i_i
    lftx_i_i = cos_t*lfwx_i_i + lfwy_i_i*sin_t
    lfty_i_i = cos_t*lfwy_i_i - lfwx_i_i*sin_t
    _8 = cos_n*sfy
    sfny = _8 - sfx*sin_n
    _37 = cos_i_i*sfny
    sfiy_i_i = -_37 + cos_i_i_i*sfz
    sfix_i_i = cos_i_i*sfz + cos_i_i_i*sfny
    sfwx_i_i = sfix_i_i*sin_w
    sfwy_i_i = cos_w*sfix_i_i
    sftx_i_i = cos_t*sfwx_i_i + sfwy_i_i*sin_t
    sfty_i_i = cos_t*sfwy_i_i - sfwx_i_i*sin_t
    _3 = cos_n*lfx
    lfny_n = -_3 + cos_n_n*lfy
    _30 = cos_i*lfny_n
    lfiy_i_n = -_30
    lfix_i_n = cos_i_i*lfny_n
    lfwx_i_n = lfix_i_n*sin_w
    lfwy_i_n = cos_w*lfix_i_n
    lftx_i_n = cos_t*lfwx_i_n + lfwy_i_n*sin_t
    lfty_i_n = cos_t*lfwy_i_n - lfwx_i_n*sin_t
    _7 = cos_n*sfx
    sfny_n = -_7 + cos_n_n*sfy
    _39 = cos_i*sfny_n
    sfiy_i_n = -_39
    sfix_i_n = cos_i_i*sfny_n
    sfwx_i_n = sfix_i_n*sin_w
    sfwy_i_n = cos_w*sfix_i_n
    sftx_i_n = cos_t*sfwx_i_n + sfwy_i_n*sin_t
    sfty_i_n = cos_t*sfwy_i_n - sfwx_i_n*sin_t
    lfix_i = _28 + cos_i*lfz
    _29 = cos_w*lfix_i
    lfwx_i_w = _29
    lfwy_i_w = cos_w_w*lfix_i
    lftx_i_w = cos_t*lfwx_i_w + lfwy_i_w*sin_t
    lfty_i_w = cos_t*lfwy_i_w - lfwx_i_w*sin_t
    sfix_i = _37 + cos_i*sfz
    _38 = cos_w*sfix_i
    sfwx_i_w = _38
    sfwy_i_w = cos_w_w*sfix_i
    sftx_i_w = cos_t*sfwx_i_w + sfwy_i_w*sin_t
    sfty_i_w = cos_t*sfwy_i_w - sfwx_i_w*sin_t
    lfwx_i = lfix_i*sin_w
    lfwy_i = _29
    lftx_i_t = cos_t*lfwy_i + cos_t_t*lfwx_i
    lfty_i_t = -cos_t*lfwx_i + cos_t_t*lfwy_i
    sfwx_i = sfix_i*sin_w
    sfwy_i = _38
    sftx_i_t = cos_t*sfwy_i + cos_t_t*sfwx_i
    sfty_i_t = -cos_t*sfwx_i + cos_t_t*sfwy_i
    _31 = cos_n_n*lfx
    cos_n_n_n = _44
    lfny_n_n = -_31 + cos_n_n_n*lfy
    lfiy_n_n = -lfny_n_n*sin_i
    lfix_n_n = cos_i*lfny_n_n
    lfnx_n_n = cos_n_n*lfy + cos_n_n_n*lfx
    lfwx_n_n = cos_w*lfnx_n_n + lfix_n_n*sin_w
    lfwy_n_n = cos_w*lfix_n_n - lfnx_n_n*sin_w
    lftx_n_n = cos_t*lfwx_n_n + lfwy_n_n*sin_t
    lfty_n_n = cos_t*lfwy_n_n - lfwx_n_n*sin_t
    _40 = cos_n_n*sfx
    sfny_n_n = -_40 + cos_n_n_n*sfy
    sfiy_n_n = -sfny_n_n*sin_i
    sfix_n_n = cos_i*sfny_n_n
    sfnx_n_n = cos_n_n*sfy + cos_n_n_n*sfx
    sfwx_n_n = cos_w*sfnx_n_n + sfix_n_n*sin_w
    sfwy_n_n = cos_w*sfix_n_n - sfnx_n_n*sin_w
    sftx_n_n = cos_t*sfwx_n_n + sfwy_n_n*sin_t
    sfty_n_n = cos_t*sfwy_n_n - sfwx_n_n*sin_t
    lfix_n = _30
    _33 = cos_w*lfix_n
    lfnx_n = _31 + _4
    lfwx_n_w = _33 + cos_w_w*lfnx_n
    _32 = cos_w*lfnx_n
    lfwy_n_w = -_32 + cos_w_w*lfix_n
    lftx_n_w = cos_t*lfwx_n_w + lfwy_n_w*sin_t
    lfty_n_w = cos_t*lfwy_n_w - lfwx_n_w*sin_t
    sfix_n = _39
    _42 = cos_w*sfix_n
    sfnx_n = _40 + _8
    sfwx_n_w = _42 + cos_w_w*sfnx_n
    _41 = cos_w*sfnx_n
    sfwy_n_w = -_41 + cos_w_w*sfix_n
    sftx_n_w = cos_t*sfwx_n_w + sfwy_n_w*sin_t
    sfty_n_w = cos_t*sfwy_n_w - sfwx_n_w*sin_t
    lfwx_n = _32 + lfix_n*sin_w
    lfwy_n = _33 - lfnx_n*sin_w
    lftx_n_t = cos_t*lfwy_n + cos_t_t*lfwx_n
    lfty_n_t = -cos_t*lfwx_n + cos_t_t*lfwy_n
    sfwx_n = _41 + sfix_n*sin_w
    sfwy_n = _42 - sfnx_n*sin_w
    sftx_n_t = cos_t*sfwy_n + cos_t_t*sfwx_n
    sfty_n_t = -cos_t*sfwx_n + cos_t_t*sfwy_n
    cos_w_w_w = -cos_w
    lfix = cos_i*lfny + lfz*sin_i
    lfnx = _3 + lfy*sin_n
    lfwx_w_w = cos_w_w*lfix + cos_w_w_w*lfnx
    _34 = cos_w_w*lfnx
    lfwy_w_w = -_34 + cos_w_w_w*lfix
    lftx_w_w = cos_t*lfwx_w_w + lfwy_w_w*sin_t
    lfty_w_w = cos_t*lfwy_w_w - lfwx_w_w*sin_t
    sfix = cos_i*sfny + sfz*sin_i
    sfnx = _7 + sfy*sin_n
    sfwx_w_w = cos_w_w*sfix + cos_w_w_w*sfnx
    _43 = cos_w_w*sfnx
    sfwy_w_w = -_43 + cos_w_w_w*sfix
    sftx_w_w = cos_t*sfwx_w_w + sfwy_w_w*sin_t
    sfty_w_w = cos_t*sfwy_w_w - sfwx_w_w*sin_t
    _6 = cos_w*lfix
    lfwx_w = _34 + _6
    _5 = cos_w*lfnx
    lfwy_w = -_5 + cos_w_w*lfix
    lftx_w_t = cos_t*lfwy_w + cos_t_t*lfwx_w
    lfty_w_t = -cos_t*lfwx_w + cos_t_t*lfwy_w
    _10 = cos_w*sfix
    sfwx_w = _10 + _43
    _9 = cos_w*sfnx
    sfwy_w = -_9 + cos_w_w*sfix
    sftx_w_t = cos_t*sfwy_w + cos_t_t*sfwx_w
    sfty_w_t = -cos_t*sfwx_w + cos_t_t*sfwy_w
    cos_t_t_t = -cos_t
    lfwx = _5 + lfix*sin_w
    lfwy = _6 - lfnx*sin_w
    lftx_t_t = cos_t_t*lfwy + cos_t_t_t*lfwx
    lfty_t_t = -cos_t_t*lfwx + cos_t_t_t*lfwy
    sfwx = _9 + sfix*sin_w
    sfwy = _10 - sfnx*sin_w
    sftx_t_t = cos_t_t*sfwy + cos_t_t_t*sfwx
    sfty_t_t = -cos_t_t*sfwx + cos_t_t_t*sfwy
    _71 = e*end_l
    stx_t_t = _71*cos_t_t
    sty_t_t = _71*cos_t_t_t
    return (
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfiy_lfx_i*weight14 + lftx_lfx_i*weight12 + lfty_lfx_i*weight13,
        lfiy_lfx_n*weight14 + lftx_lfx_n*weight12 + lfty_lfx_n*weight13,
        lftx_lfx_w*weight12 + lfty_lfx_w*weight13,
        lftx_lfx_t*weight12 + lfty_lfx_t*weight13,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfiy_lfy_i*weight14 + lftx_lfy_i*weight12 + lfty_lfy_i*weight13,
        lfiy_lfy_n*weight14 + lftx_lfy_n*weight12 + lfty_lfy_n*weight13,
        lftx_lfy_w*weight12 + lfty_lfy_w*weight13,
        lftx_lfy_t*weight12 + lfty_lfy_t*weight13,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_i_i*weight14 + lftx_lfz_i*weight12 + lfty_lfz_i*weight13,
        float(0),
        lftx_lfz_w*weight12 + lfty_lfz_w*weight13,
        lftx_lfz_t*weight12 + lfty_lfz_t*weight13,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfiy_sfx_i*weight17 + sftx_sfx_i*weight15 + sfty_sfx_i*weight16,
        sfiy_sfx_n*weight17 + sftx_sfx_n*weight15 + sfty_sfx_n*weight16,
        sftx_sfx_w*weight15 + sfty_sfx_w*weight16,
        sftx_sfx_t*weight15 + sfty_sfx_t*weight16,
        float(0),
        float(0),
        float(0),
        float(0),
        sfiy_sfy_i*weight17 + sftx_sfy_i*weight15 + sfty_sfy_i*weight16,
        sfiy_sfy_n*weight17 + sftx_sfy_n*weight15 + sfty_sfy_n*weight16,
        sftx_sfy_w*weight15 + sfty_sfy_w*weight16,
        sftx_sfy_t*weight15 + sfty_sfy_t*weight16,
        float(0),
        float(0),
        float(0),
        cos_i_i*weight17 + sftx_sfz_i*weight15 + sfty_sfz_i*weight16,
        float(0),
        sftx_sfz_w*weight15 + sfty_sfz_w*weight16,
        sftx_sfz_t*weight15 + sfty_sfz_t*weight16,
        end_l_x_x*weight9 + q1_x_x*weight1 + q2_x_x*weight2 + rp_x_x*weight0 + stx_x_x*weight10 + sty_x_x*weight11,
        end_l_x_y*weight9 + q1_x_y*weight1 + q2_x_y*weight2 + rp_x_y*weight0 + stx_x_y*weight10 + sty_x_y*weight11,
        float(0),
        float(0),
        float(0),
        stx_x_t*weight10 + sty_x_t*weight11,
        end_l_y_y*weight9 + q1_y_y*weight1 + q2_y_y*weight2 + rp_y_y*weight0 + stx_y_y*weight10 + sty_y_y*weight11,
        float(0),
        float(0),
        float(0),
        stx_y_t*weight10 + sty_y_t*weight11,
        lfiy_i_i*weight14 + lftx_i_i*weight12 + lfty_i_i*weight13 + sfiy_i_i*weight17 + sftx_i_i*weight15 + sfty_i_i*weight16,
        lfiy_i_n*weight14 + lftx_i_n*weight12 + lfty_i_n*weight13 + sfiy_i_n*weight17 + sftx_i_n*weight15 + sfty_i_n*weight16,
        lftx_i_w*weight12 + lfty_i_w*weight13 + sftx_i_w*weight15 + sfty_i_w*weight16,
        lftx_i_t*weight12 + lfty_i_t*weight13 + sftx_i_t*weight15 + sfty_i_t*weight16,
        lfiy_n_n*weight14 + lftx_n_n*weight12 + lfty_n_n*weight13 + sfiy_n_n*weight17 + sftx_n_n*weight15 + sfty_n_n*weight16,
        lftx_n_w*weight12 + lfty_n_w*weight13 + sftx_n_w*weight15 + sfty_n_w*weight16,
        lftx_n_t*weight12 + lfty_n_t*weight13 + sftx_n_t*weight15 + sfty_n_t*weight16,
        lftx_w_w*weight12 + lfty_w_w*weight13 + sftx_w_w*weight15 + sfty_w_w*weight16,
        lftx_w_t*weight12 + lfty_w_t*weight13 + sftx_w_t*weight15 + sfty_w_t*weight16,
        lftx_t_t*weight12 + lfty_t_t*weight13 + sftx_t_t*weight15 + sfty_t_t*weight16 + stx_t_t*weight10 + sty_t_t*weight11,
    )


@branchless
def arc(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, x: float, y: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """9 values (the burn; 1/r there, at periapsis and at apoapsis; sx and sy; 1/r midway), the next
    state, and then the gradient of each."""
    _p0 = l*l
    k0 = _p0 + l*sy
    per_x = 1/x
    _2 = k0*per_x
    _0 = l + sy
    wix = _0*cos_i
    q1 = _2 - wix
    wiy = -_0*sin_i
    q2 = -wiy
    _1 = -x
    lean0 = _1 + _2
    radial0 = sx + y
    _p1 = lean0*lean0
    _p2 = radial0*radial0
    size0_squared = _p1 + _p2 + 1.0e-40
    size0 = sqrt(size0_squared)
    q4 = x*(size0 + x)
    q5 = x*(-_1 - size0)
    _13 = cos_w*lean0
    _14 = sin_w*x
    _p3 = x*x
    q8 = _13*x - _14*radial0 + _p3
    _3 = cos_n*radial0
    snx = _3 + lean0*sin_n
    _4 = cos_n*lean0
    sny = _4 - radial0*sin_n
    _9 = cos_n*lfx
    _5 = cos_i*lfy
    lfix = _5 + lfz*sin_i
    lfnx = _9 + lfix*sin_n
    _10 = cos_n*lfix
    lfny = _10 - lfx*sin_n
    _6 = cos_i*lfz
    lfiy = _6 - lfy*sin_i
    _11 = cos_n*sfx
    _7 = cos_i*sfy
    sfix = _7 + sfz*sin_i
    sfnx = _11 + sfix*sin_n
    _12 = cos_n*sfix
    sfny = _12 - sfx*sin_n
    _8 = cos_i*sfz
    sfiy = _8 - sfy*sin_i
    k0_l = 2*l + sy
    q1_l = -cos_i + k0_l*per_x
    q1_sy = -cos_i + l*per_x
    _p4 = per_x*per_x
    per_x_x = -_p4
    _15 = k0*per_x_x
    q1_x = _15
    _16 = -sin_i
    cos_i_i = _16
    wix_i = _0*cos_i_i
    q1_i = -wix_i
    wiy_l = _16
    q2_l = -wiy_l
    wiy_sy = _16
    q2_sy = -wiy_sy
    wiy_i = -_0*cos_i
    q2_i = -wiy_i
    per_size0 = 1/size0
    _18 = per_size0/2
    _17 = 2*lean0
    lean0_l = k0_l*per_x
    size0_squared_l = _17*lean0_l
    size0_l = _18*size0_squared_l
    _19 = size0_l*x
    q4_l = _19
    _20 = 2*radial0
    size0_squared_sx = _20
    size0_sx = _18*size0_squared_sx
    _21 = size0_sx*x
    q4_sx = _21
    lean0_sy = l*per_x
    size0_squared_sy = _17*lean0_sy
    size0_sy = _18*size0_squared_sy
    _22 = size0_sy*x
    q4_sy = _22
    _23 = 2*x
    lean0_x = _15 - 1
    size0_squared_x = _17*lean0_x
    size0_x = _18*size0_squared_x
    _24 = size0 + size0_x*x
    q4_x = _23 + _24
    size0_squared_y = _20
    size0_y = _18*size0_squared_y
    _25 = size0_y*x
    q4_y = _25
    q5_l = -_19
    q5_sx = -_21
    q5_sy = -_22
    q5_x = -_24 + 2*x
    q5_y = -_25
    _26 = cos_w*x
    q8_l = _26*lean0_l
    _27 = -_14
    q8_sx = _27
    q8_sy = _26*lean0_sy
    q8_x = _13 + _23 + _26*lean0_x - radial0*sin_w
    q8_y = _27
    cos_w_n = -sin_w/2
    sin_w_n = cos_w/2
    q8_n = cos_w_n*lean0*x - radial0*sin_w_n*x
    snx_l = lean0_l*sin_n
    snx_sy = lean0_sy*sin_n
    snx_x = lean0_x*sin_n
    _28 = -sin_n
    cos_n_n = _28
    snx_n = _4 + cos_n_n*radial0
    sny_l = cos_n*lean0_l
    sny_sx = _28
    sny_sy = cos_n*lean0_sy
    sny_x = cos_n*lean0_x
    sny_y = _28
    sny_n = -_3 + cos_n_n*lean0
    _29 = cos_i*sin_n
    lfnx_lfy = _29
    _30 = sin_i*sin_n
    lfnx_lfz = _30
    lfix_i = _6 + cos_i_i*lfy
    lfnx_i = lfix_i*sin_n
    lfnx_n = _10 + cos_n_n*lfx
    lfny_lfx = _28
    _31 = cos_i*cos_n
    lfny_lfy = _31
    _32 = cos_n*sin_i
    lfny_lfz = _32
    lfny_i = cos_n*lfix_i
    lfny_n = -_9 + cos_n_n*lfix
    lfiy_lfy = _16
    lfiy_i = -_5 + cos_i_i*lfz
    sfnx_sfy = _29
    sfnx_sfz = _30
    sfix_i = _8 + cos_i_i*sfy
    sfnx_i = sfix_i*sin_n
    sfnx_n = _12 + cos_n_n*sfx
    sfny_sfx = _28
    sfny_sfy = _31
    sfny_sfz = _32
    sfny_i = cos_n*sfix_i
    sfny_n = -_11 + cos_n_n*sfix
    sfiy_sfy = _16
    sfiy_i = -_7 + cos_i_i*sfz
    return (
        y,
        q1,
        q2,
        k0,
        q4,
        q5,
        radial0,
        lean0,
        q8,
        x,
        snx,
        sny,
        lfnx,
        lfny,
        lfiy,
        sfnx,
        sfny,
        sfiy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        q1_l,
        float(0),
        q1_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q1_x,
        float(0),
        q1_i,
        float(0),
        float(0),
        float(0),
        q2_l,
        float(0),
        q2_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q2_i,
        float(0),
        float(0),
        float(0),
        k0_l,
        float(0),
        l,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q4_l,
        q4_sx,
        q4_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q4_x,
        q4_y,
        float(0),
        float(0),
        float(0),
        float(0),
        q5_l,
        q5_sx,
        q5_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q5_x,
        q5_y,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        lean0_l,
        float(0),
        lean0_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lean0_x,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q8_l,
        q8_sx,
        q8_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q8_x,
        q8_y,
        float(0),
        q8_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        snx_l,
        cos_n,
        snx_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        snx_x,
        cos_n,
        float(0),
        snx_n,
        float(0),
        float(0),
        sny_l,
        sny_sx,
        sny_sy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sny_x,
        sny_y,
        float(0),
        sny_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_n,
        lfnx_lfy,
        lfnx_lfz,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfnx_i,
        lfnx_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfny_lfx,
        lfny_lfy,
        lfny_lfz,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfny_i,
        lfny_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfiy_lfy,
        cos_i,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfiy_i,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_n,
        sfnx_sfy,
        sfnx_sfz,
        float(0),
        float(0),
        sfnx_i,
        sfnx_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfny_sfx,
        sfny_sfy,
        sfny_sfz,
        float(0),
        float(0),
        sfny_i,
        sfny_n,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfiy_sfy,
        cos_i,
        float(0),
        float(0),
        sfiy_i,
        float(0),
        float(0),
        float(0),
    )


@branchless
def arc_hessian(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, x: float, y: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float, weight0: float, weight1: float, weight2: float, weight3: float, weight4: float, weight5: float, weight6: float, weight7: float, weight8: float, weight9: float, weight10: float, weight11: float, weight12: float, weight13: float, weight14: float, weight15: float, weight16: float, weight17: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The upper triangle of the Hessian of a weighted sum of the outputs of `arc`."""
    per_x = 1/x
    _5 = 2*per_x
    lean0_l_l = _5
    q1_l_l = _5
    _p0 = l*l
    k0 = _p0 + l*sy
    lean0 = k0*per_x - x
    radial0 = sx + y
    _p1 = lean0*lean0
    _p2 = radial0*radial0
    size0_squared = _p1 + _p2 + 1.0e-40
    size0 = sqrt(size0_squared)
    per_size0 = 1/size0
    _1 = per_size0/2
    _0 = 2*lean0
    k0_l = 2*l + sy
    lean0_l = k0_l*per_x
    size0_squared_l = _0*lean0_l
    _7 = size0_squared_l/2
    _p3 = per_size0*per_size0
    _6 = _p3
    size0_l = _1*size0_squared_l
    per_size0_l = -_6*size0_l
    _p4 = lean0_l*lean0_l
    size0_squared_l_l = _0*lean0_l_l + 2*_p4
    size0_l_l = _1*size0_squared_l_l + _7*per_size0_l
    _8 = size0_l_l*x
    q4_l_l = _8
    q5_l_l = -_8
    _9 = cos_w*x
    q8_l_l = _9*lean0_l_l
    snx_l_l = lean0_l_l*sin_n
    sny_l_l = cos_n*lean0_l_l
    _2 = 2*radial0
    size0_squared_sx = _2
    size0_sx = _1*size0_squared_sx
    per_size0_sx = -_6*size0_sx
    size0_l_sx = _7*per_size0_sx
    _10 = size0_l_sx*x
    q4_l_sx = _10
    q5_l_sx = -_10
    lean0_sy = l*per_x
    size0_squared_sy = _0*lean0_sy
    size0_sy = _1*size0_squared_sy
    per_size0_sy = -_6*size0_sy
    _11 = 2*lean0_l
    size0_squared_l_sy = _11*lean0_sy + _5*lean0
    size0_l_sy = _1*size0_squared_l_sy + _7*per_size0_sy
    _12 = size0_l_sy*x
    q4_l_sy = _12
    q5_l_sy = -_12
    q8_l_sy = _9*per_x
    snx_l_sy = per_x*sin_n
    sny_l_sy = cos_n*per_x
    _p5 = per_x*per_x
    per_x_x = -_p5
    _13 = k0_l*per_x_x
    lean0_l_x = _13
    q1_l_x = _13
    lean0_x = k0*per_x_x - 1
    size0_squared_x = _0*lean0_x
    size0_x = _1*size0_squared_x
    per_size0_x = -_6*size0_x
    size0_squared_l_x = _0*lean0_l_x + _11*lean0_x
    size0_l_x = _1*size0_squared_l_x + _7*per_size0_x
    _14 = size0_l + size0_l_x*x
    q4_l_x = _14
    q5_l_x = -_14
    q8_l_x = _9*lean0_l_x + cos_w*lean0_l
    snx_l_x = lean0_l_x*sin_n
    sny_l_x = cos_n*lean0_l_x
    size0_squared_y = _2
    size0_y = _1*size0_squared_y
    per_size0_y = -_6*size0_y
    size0_l_y = _7*per_size0_y
    _15 = size0_l_y*x
    q4_l_y = _15
    q5_l_y = -_15
    cos_i_i = -sin_i
    _16 = -cos_i_i
    q1_l_i = _16
    _17 = -cos_i
    wiy_l_i = _17
    q2_l_i = -wiy_l_i
    cos_w_n = -sin_w/2
    _18 = cos_w_n*x
    q8_l_n = _18*lean0_l
    snx_l_n = cos_n*lean0_l
    cos_n_n = -sin_n
    sny_l_n = cos_n_n*lean0_l
    _19 = size0_squared_sx/2
    size0_sx_sx = _19*per_size0_sx + per_size0
    _20 = size0_sx_sx*x
    q4_sx_sx = _20
    q5_sx_sx = -_20
    size0_sx_sy = _19*per_size0_sy
    _21 = size0_sx_sy*x
    q4_sx_sy = _21
    q5_sx_sy = -_21
    size0_sx_x = _19*per_size0_x
    _22 = size0_sx + size0_sx_x*x
    q4_sx_x = _22
    q5_sx_x = -_22
    _23 = -sin_w
    q8_sx_x = _23
    size0_sx_y = _19*per_size0_y + per_size0
    _24 = size0_sx_y*x
    q4_sx_y = _24
    q5_sx_y = -_24
    _46 = cos_n_n*weight10
    sin_w_n = cos_w/2
    _25 = -sin_w_n*x
    q8_sx_n = _25
    _26 = -cos_n
    sny_sx_n = _26
    _27 = size0_squared_sy/2
    _p6 = lean0_sy*lean0_sy
    size0_squared_sy_sy = 2*_p6
    size0_sy_sy = _1*size0_squared_sy_sy + _27*per_size0_sy
    _28 = size0_sy_sy*x
    q4_sy_sy = _28
    q5_sy_sy = -_28
    _29 = l*per_x_x
    lean0_sy_x = _29
    q1_sy_x = _29
    _30 = 2*lean0_x
    size0_squared_sy_x = _0*lean0_sy_x + _30*lean0_sy
    size0_sy_x = _1*size0_squared_sy_x + _27*per_size0_x
    _31 = size0_sy + size0_sy_x*x
    q4_sy_x = _31
    q5_sy_x = -_31
    q8_sy_x = _9*lean0_sy_x + cos_w*lean0_sy
    snx_sy_x = lean0_sy_x*sin_n
    sny_sy_x = cos_n*lean0_sy_x
    size0_sy_y = _27*per_size0_y
    _32 = size0_sy_y*x
    q4_sy_y = _32
    q5_sy_y = -_32
    q1_sy_i = _16
    wiy_sy_i = _17
    q2_sy_i = -wiy_sy_i
    q8_sy_n = _18*lean0_sy
    snx_sy_n = cos_n*lean0_sy
    sny_sy_n = cos_n_n*lean0_sy
    lfny_lfx_n = _26
    lfiy_lfy_i = _17
    _33 = cos_i_i*sin_n
    lfnx_lfy_i = _33
    _34 = cos_i_i*cos_n
    lfny_lfy_i = _34
    _35 = cos_i*cos_n
    lfnx_lfy_n = _35
    _36 = cos_i*cos_n_n
    lfny_lfy_n = _36
    _37 = cos_i*sin_n
    lfnx_lfz_i = _37
    lfny_lfz_i = _35
    _38 = cos_n*sin_i
    lfnx_lfz_n = _38
    _39 = cos_n_n*sin_i
    lfny_lfz_n = _39
    sfny_sfx_n = _26
    sfiy_sfy_i = _17
    sfnx_sfy_i = _33
    sfny_sfy_i = _34
    sfnx_sfy_n = _35
    sfny_sfy_n = _36
    sfnx_sfz_i = _37
    sfny_sfz_i = _35
    sfnx_sfz_n = _38
    sfny_sfz_n = _39
    per_x_x_x = -_5*per_x_x
    _40 = k0*per_x_x_x
    lean0_x_x = _40
    q1_x_x = _40
    _41 = size0_squared_x/2
    _p7 = lean0_x*lean0_x
    size0_squared_x_x = _0*lean0_x_x + 2*_p7
    size0_x_x = _1*size0_squared_x_x + _41*per_size0_x
    _42 = 2*size0_x + size0_x_x*x
    q4_x_x = _42 + 2
    q5_x_x = 2 - _42
    q8_x_x = _30*cos_w + _9*lean0_x_x + 2
    snx_x_x = lean0_x_x*sin_n
    sny_x_x = cos_n*lean0_x_x
    size0_x_y = _41*per_size0_y
    _43 = size0_x_y*x + size0_y
    q4_x_y = _43
    q5_x_y = -_43
    q8_x_y = _23
    q8_x_n = cos_w_n*(lean0 + lean0_x*x) - radial0*sin_w_n
    snx_x_n = cos_n*lean0_x
    sny_x_n = cos_n_n*lean0_x
    size0_y_y = per_size0 + per_size0_y*size0_squared_y/2
    _44 = size0_y_y*x
    q4_y_y = _44
    q5_y_y = -_44
    q8_y_n = _25
    sny_y_n = _26
    _3 = cos_i_i*lfy
    cos_i_i_i = _17
    lfiy_i_i = -_3 + cos_i_i_i*lfz
    lfix_i_i = cos_i_i*lfz + cos_i_i_i*lfy
    lfnx_i_i = lfix_i_i*sin_n
    lfny_i_i = cos_n*lfix_i_i
    _45 = l + sy
    wix_i_i = _45*cos_i_i_i
    q1_i_i = -wix_i_i
    wiy_i_i = -_45*cos_i_i
    q2_i_i = -wiy_i_i
    _4 = cos_i_i*sfy
    sfiy_i_i = -_4 + cos_i_i_i*sfz
    sfix_i_i = cos_i_i*sfz + cos_i_i_i*sfy
    sfnx_i_i = sfix_i_i*sin_n
    sfny_i_i = cos_n*sfix_i_i
    lfix_i = _3 + cos_i*lfz
    lfnx_i_n = cos_n*lfix_i
    lfny_i_n = cos_n_n*lfix_i
    sfix_i = _4 + cos_i*sfz
    sfnx_i_n = cos_n*sfix_i
    sfny_i_n = cos_n_n*sfix_i
    cos_n_n_n = _26
    lfix = cos_i*lfy + lfz*sin_i
    lfnx_n_n = cos_n_n*lfix + cos_n_n_n*lfx
    lfny_n_n = -cos_n_n*lfx + cos_n_n_n*lfix
    cos_w_n_n = -sin_w_n/2
    sin_w_n_n = cos_w_n/2
    q8_n_n = cos_w_n_n*lean0*x - radial0*sin_w_n_n*x
    sfix = cos_i*sfy + sfz*sin_i
    sfnx_n_n = cos_n_n*sfix + cos_n_n_n*sfx
    sfny_n_n = -cos_n_n*sfx + cos_n_n_n*sfix
    snx_n_n = cos_n_n*lean0 + cos_n_n_n*radial0
    sny_n_n = -cos_n_n*radial0 + cos_n_n_n*lean0
    return (
        lean0_l_l*weight7 + q1_l_l*weight1 + q4_l_l*weight4 + q5_l_l*weight5 + q8_l_l*weight8 + snx_l_l*weight10 + sny_l_l*weight11 + 2*weight3,
        q4_l_sx*weight4 + q5_l_sx*weight5,
        per_x*weight1 + per_x*weight7 + q4_l_sy*weight4 + q5_l_sy*weight5 + q8_l_sy*weight8 + snx_l_sy*weight10 + sny_l_sy*weight11 + weight3,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lean0_l_x*weight7 + q1_l_x*weight1 + q4_l_x*weight4 + q5_l_x*weight5 + q8_l_x*weight8 + snx_l_x*weight10 + sny_l_x*weight11,
        q4_l_y*weight4 + q5_l_y*weight5,
        q1_l_i*weight1 + q2_l_i*weight2,
        q8_l_n*weight8 + snx_l_n*weight10 + sny_l_n*weight11,
        float(0),
        float(0),
        q4_sx_sx*weight4 + q5_sx_sx*weight5,
        q4_sx_sy*weight4 + q5_sx_sy*weight5,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q4_sx_x*weight4 + q5_sx_x*weight5 + q8_sx_x*weight8,
        q4_sx_y*weight4 + q5_sx_y*weight5,
        float(0),
        _46 + q8_sx_n*weight8 + sny_sx_n*weight11,
        float(0),
        float(0),
        q4_sy_sy*weight4 + q5_sy_sy*weight5,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lean0_sy_x*weight7 + q1_sy_x*weight1 + q4_sy_x*weight4 + q5_sy_x*weight5 + q8_sy_x*weight8 + snx_sy_x*weight10 + sny_sy_x*weight11,
        q4_sy_y*weight4 + q5_sy_y*weight5,
        q1_sy_i*weight1 + q2_sy_i*weight2,
        q8_sy_n*weight8 + snx_sy_n*weight10 + sny_sy_n*weight11,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_n_n*weight12 + lfny_lfx_n*weight13,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        lfiy_lfy_i*weight14 + lfnx_lfy_i*weight12 + lfny_lfy_i*weight13,
        lfnx_lfy_n*weight12 + lfny_lfy_n*weight13,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_i_i*weight14 + lfnx_lfz_i*weight12 + lfny_lfz_i*weight13,
        lfnx_lfz_n*weight12 + lfny_lfz_n*weight13,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_n_n*weight15 + sfny_sfx_n*weight16,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        sfiy_sfy_i*weight17 + sfnx_sfy_i*weight15 + sfny_sfy_i*weight16,
        sfnx_sfy_n*weight15 + sfny_sfy_n*weight16,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        cos_i_i*weight17 + sfnx_sfz_i*weight15 + sfny_sfz_i*weight16,
        sfnx_sfz_n*weight15 + sfny_sfz_n*weight16,
        float(0),
        float(0),
        lean0_x_x*weight7 + q1_x_x*weight1 + q4_x_x*weight4 + q5_x_x*weight5 + q8_x_x*weight8 + snx_x_x*weight10 + sny_x_x*weight11,
        q4_x_y*weight4 + q5_x_y*weight5 + q8_x_y*weight8,
        float(0),
        q8_x_n*weight8 + snx_x_n*weight10 + sny_x_n*weight11,
        float(0),
        float(0),
        q4_y_y*weight4 + q5_y_y*weight5,
        float(0),
        _46 + q8_y_n*weight8 + sny_y_n*weight11,
        float(0),
        float(0),
        lfiy_i_i*weight14 + lfnx_i_i*weight12 + lfny_i_i*weight13 + q1_i_i*weight1 + q2_i_i*weight2 + sfiy_i_i*weight17 + sfnx_i_i*weight15 + sfny_i_i*weight16,
        lfnx_i_n*weight12 + lfny_i_n*weight13 + sfnx_i_n*weight15 + sfny_i_n*weight16,
        float(0),
        float(0),
        lfnx_n_n*weight12 + lfny_n_n*weight13 + q8_n_n*weight8 + sfnx_n_n*weight15 + sfny_n_n*weight16 + snx_n_n*weight10 + sny_n_n*weight11,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
    )


@branchless
def last_burn(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, x: float, y: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """9 values (the burn; 1/r there; the two equations; the final orbit's 1/periapsis and its radial
    speed), the next state, and then the gradient of each."""
    q0 = sfx - sx
    _1 = -lfz
    q1 = -_1 - l + sfy - sy
    _2 = -sfz
    q2 = -_2 - lfy
    _p0 = l*l
    k = _p0 + l*sy
    _p1 = lfx*lfx
    _p2 = lfy*lfy
    _p3 = lfz*lfz
    l_squared = _p1 + _p2 + _p3
    q5 = k - l_squared + lfy*sfz - lfz*sfy
    _p4 = sfx*sfx
    _p5 = sfy*sfy
    _p6 = sfz*sfz
    _0 = _p4 + _p5 + _p6
    ls_squared = _0*l_squared + 1.0e-40
    ls = sqrt(ls_squared)
    q6 = l_squared + ls
    k_l = 2*l + sy
    l_squared_lfx = 2*lfx
    q5_lfx = -l_squared_lfx
    l_squared_lfy = 2*lfy
    q5_lfy = -_2 - l_squared_lfy
    l_squared_lfz = 2*lfz
    q5_lfz = -l_squared_lfz - sfy
    q5_sfy = _1
    per_ls = 1/ls
    _3 = per_ls/2
    ls_squared_lfx = _0*l_squared_lfx
    ls_lfx = _3*ls_squared_lfx
    q6_lfx = l_squared_lfx + ls_lfx
    ls_squared_lfy = _0*l_squared_lfy
    ls_lfy = _3*ls_squared_lfy
    q6_lfy = l_squared_lfy + ls_lfy
    ls_squared_lfz = _0*l_squared_lfz
    ls_lfz = _3*ls_squared_lfz
    q6_lfz = l_squared_lfz + ls_lfz
    _4 = 2*l_squared
    ls_squared_sfx = _4*sfx
    ls_sfx = _3*ls_squared_sfx
    ls_squared_sfy = _4*sfy
    ls_sfy = _3*ls_squared_sfy
    ls_squared_sfz = _4*sfz
    ls_sfz = _3*ls_squared_sfz
    return (
        q0,
        q1,
        q2,
        k,
        lfx,
        q5,
        q6,
        sfx,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(-1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(-1),
        float(0),
        float(-1),
        float(0),
        float(0),
        float(1),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(-1),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        k_l,
        float(0),
        l,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        k_l,
        float(0),
        l,
        q5_lfx,
        q5_lfy,
        q5_lfz,
        float(0),
        q5_sfy,
        lfy,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q6_lfx,
        q6_lfy,
        q6_lfz,
        ls_sfx,
        ls_sfy,
        ls_sfz,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
    )


@branchless
def last_burn_hessian(l: float, sx: float, sy: float, lfx: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, x: float, y: float, cos_i: float, sin_i: float, cos_n: float, sin_n: float, cos_w: float, sin_w: float, cos_t: float, sin_t: float, blend: float, is_open: float, excess_speed: float, weight0: float, weight1: float, weight2: float, weight3: float, weight4: float, weight5: float, weight6: float, weight7: float, weight8: float, weight9: float, weight10: float, weight11: float, weight12: float, weight13: float, weight14: float, weight15: float, weight16: float, weight17: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The upper triangle of the Hessian of a weighted sum of the outputs of `last_burn`."""
    _16 = 2*weight5
    _17 = -_16
    _p0 = sfx*sfx
    _0 = _p0
    _p1 = sfy*sfy
    _1 = _p1
    _p2 = sfz*sfz
    _2 = _p2
    _3 = _0 + _1 + _2
    _p3 = lfx*lfx
    _p4 = lfy*lfy
    _p5 = lfz*lfz
    l_squared = _p3 + _p4 + _p5
    ls_squared = _3*l_squared + 1.0e-40
    ls = sqrt(ls_squared)
    per_ls = 1/ls
    _4 = per_ls/2
    l_squared_lfx = 2*lfx
    ls_squared_lfx = _3*l_squared_lfx
    _8 = ls_squared_lfx/2
    _6 = 2*_0 + 2*_1 + 2*_2
    ls_squared_lfx_lfx = _6
    _p6 = per_ls*per_ls
    _7 = _p6
    ls_lfx = _4*ls_squared_lfx
    per_ls_lfx = -_7*ls_lfx
    ls_lfx_lfx = _4*ls_squared_lfx_lfx + _8*per_ls_lfx
    q6_lfx_lfx = ls_lfx_lfx + 2
    l_squared_lfy = 2*lfy
    ls_squared_lfy = _3*l_squared_lfy
    ls_lfy = _4*ls_squared_lfy
    per_ls_lfy = -_7*ls_lfy
    ls_lfx_lfy = _8*per_ls_lfy
    l_squared_lfz = 2*lfz
    ls_squared_lfz = _3*l_squared_lfz
    ls_lfz = _4*ls_squared_lfz
    per_ls_lfz = -_7*ls_lfz
    ls_lfx_lfz = _8*per_ls_lfz
    _9 = 2*l_squared_lfx
    ls_squared_lfx_sfx = _9*sfx
    _5 = 2*l_squared
    ls_squared_sfx = _5*sfx
    ls_sfx = _4*ls_squared_sfx
    per_ls_sfx = -_7*ls_sfx
    ls_lfx_sfx = _4*ls_squared_lfx_sfx + _8*per_ls_sfx
    ls_squared_lfx_sfy = _9*sfy
    ls_squared_sfy = _5*sfy
    ls_sfy = _4*ls_squared_sfy
    per_ls_sfy = -_7*ls_sfy
    ls_lfx_sfy = _4*ls_squared_lfx_sfy + _8*per_ls_sfy
    ls_squared_lfx_sfz = _9*sfz
    ls_squared_sfz = _5*sfz
    ls_sfz = _4*ls_squared_sfz
    per_ls_sfz = -_7*ls_sfz
    ls_lfx_sfz = _4*ls_squared_lfx_sfz + _8*per_ls_sfz
    _10 = ls_squared_lfy/2
    ls_squared_lfy_lfy = _6
    ls_lfy_lfy = _10*per_ls_lfy + _4*ls_squared_lfy_lfy
    q6_lfy_lfy = ls_lfy_lfy + 2
    ls_lfy_lfz = _10*per_ls_lfz
    _11 = 2*l_squared_lfy
    ls_squared_lfy_sfx = _11*sfx
    ls_lfy_sfx = _10*per_ls_sfx + _4*ls_squared_lfy_sfx
    ls_squared_lfy_sfy = _11*sfy
    ls_lfy_sfy = _10*per_ls_sfy + _4*ls_squared_lfy_sfy
    ls_squared_lfy_sfz = _11*sfz
    ls_lfy_sfz = _10*per_ls_sfz + _4*ls_squared_lfy_sfz
    _12 = ls_squared_lfz/2
    ls_squared_lfz_lfz = _6
    ls_lfz_lfz = _12*per_ls_lfz + _4*ls_squared_lfz_lfz
    q6_lfz_lfz = ls_lfz_lfz + 2
    _13 = 2*l_squared_lfz
    ls_squared_lfz_sfx = _13*sfx
    ls_lfz_sfx = _12*per_ls_sfx + _4*ls_squared_lfz_sfx
    ls_squared_lfz_sfy = _13*sfy
    ls_lfz_sfy = _12*per_ls_sfy + _4*ls_squared_lfz_sfy
    ls_squared_lfz_sfz = _13*sfz
    ls_lfz_sfz = _12*per_ls_sfz + _4*ls_squared_lfz_sfz
    _14 = ls_squared_sfx/2
    ls_squared_sfx_sfx = _5
    ls_sfx_sfx = _14*per_ls_sfx + _4*ls_squared_sfx_sfx
    ls_sfx_sfy = _14*per_ls_sfy
    ls_sfx_sfz = _14*per_ls_sfz
    _15 = ls_squared_sfy/2
    ls_squared_sfy_sfy = _5
    ls_sfy_sfy = _15*per_ls_sfy + _4*ls_squared_sfy_sfy
    ls_sfy_sfz = _15*per_ls_sfz
    ls_squared_sfz_sfz = _5
    ls_sfz_sfz = _4*ls_squared_sfz_sfz + ls_squared_sfz*per_ls_sfz/2
    return (
        _16 + 2*weight3,
        float(0),
        weight3 + weight5,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        _17 + q6_lfx_lfx*weight6,
        ls_lfx_lfy*weight6,
        ls_lfx_lfz*weight6,
        ls_lfx_sfx*weight6,
        ls_lfx_sfy*weight6,
        ls_lfx_sfz*weight6,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        _17 + q6_lfy_lfy*weight6,
        ls_lfy_lfz*weight6,
        ls_lfy_sfx*weight6,
        ls_lfy_sfy*weight6,
        ls_lfy_sfz*weight6 + weight5,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        _17 + q6_lfz_lfz*weight6,
        ls_lfz_sfx*weight6,
        ls_lfz_sfy*weight6 - weight5,
        ls_lfz_sfz*weight6,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        ls_sfx_sfx*weight6,
        ls_sfx_sfy*weight6,
        ls_sfx_sfz*weight6,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        ls_sfy_sfy*weight6,
        ls_sfy_sfz*weight6,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        ls_sfz_sfz*weight6,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
    )
