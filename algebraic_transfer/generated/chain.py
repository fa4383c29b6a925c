"""Chains of two and three burns, with their derivatives.

Written by `algebraic-transfer derive chain`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def chain_of_2(l0: float, s0x: float, s0y: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, cos_a: float, sin_a: float, l1: float, d1: float, cos_f1: float, sin_f1: float, cos_t1: float, sin_t1: float, weight0: float, weight1: float, weight2: float, weight3: float, weight4: float, weight5: float, weight6: float, weight7: float, weight8: float, weight9: float, weight10: float, weight11: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """12 values: each burn vector; the two equations; the inverse radius of each burn; and that of each
    arc's periapsis and apoapsis. Then the gradient of each value, the upper triangle of the Hessian of
    their weighted sum, and each arc's (sx, sy) at its start."""
    _1 = cos_a*s0y
    say = _1 - s0x*sin_a
    _p0 = l0*l0
    k0 = _p0 + l0*say
    per_l1 = 1/l1
    _6 = k0*per_l1
    _5 = l0 + say
    wf1x = _5*cos_f1
    q1 = _6 - wf1x
    wf1y = -_5*sin_f1
    q2 = -wf1y
    _3 = cos_a*sfx
    sfax = _3 + sfy*sin_a
    _15 = cos_t1*sfax
    _4 = cos_a*sfy
    sfay = _4 - sfx*sin_a
    _11 = cos_f1*sfay
    sff1x = _11 + sfz*sin_f1
    sft1x = _15 + sff1x*sin_t1
    _0 = cos_a*s0x
    sax = _0 + s0y*sin_a
    radial0 = d1 + sax
    _7 = cos_t1*radial0
    lean0 = _6 - l1
    st1x = _7 + lean0*sin_t1
    q3 = sft1x - st1x
    _10 = cos_f1*lfz
    _2 = cos_a*lfy
    lfay = _2
    lff1y = _10 - lfay*sin_f1
    _16 = cos_t1*sff1x
    sft1y = _16 - sfax*sin_t1
    _8 = cos_t1*lean0
    st1y = _8 - radial0*sin_t1
    q4 = -l1 + lff1y + sft1y - st1y
    _9 = cos_f1*lfay
    lff1x = _9 + lfz*sin_f1
    _14 = cos_t1*lff1x
    lfax = lfy*sin_a
    lft1y = _14 - lfax*sin_t1
    _12 = cos_f1*sfz
    sff1y = _12 - sfay*sin_f1
    q5 = -lft1y + sff1y
    _13 = cos_t1*lfax
    lft1x = _13 + lff1x*sin_t1
    _p1 = l1*l1
    k = _p1 + l1*st1y
    _p2 = lfy*lfy
    _p3 = lfz*lfz
    q7 = k - lff1y*sft1y + lft1y*sff1y - _p2 - _p3
    _p4 = lean0*lean0
    _p5 = radial0*radial0
    size0_squared = _p4 + _p5 + 1.0e-40
    size0 = sqrt(size0_squared)
    q10 = l1*(l1 + size0)
    q11 = l1*(l1 - size0)
    cos_a_a = -sin_a
    say_a = -_0 + cos_a_a*s0y
    k0_a = l0*say_a
    _18 = k0_a*per_l1
    _17 = cos_f1*say_a
    wf1x_a = _17
    q1_a = _18 - wf1x_a
    _p6 = per_l1*per_l1
    per_l1_l1 = -_p6
    _19 = k0*per_l1_l1
    q1_l1 = _19
    cos_f1_f1 = -sin_f1
    wf1x_f1 = _5*cos_f1_f1
    q1_f1 = -wf1x_f1
    wf1y_a = -say_a*sin_f1
    q2_a = -wf1y_a
    _20 = -_5
    wf1y_f1 = _20*cos_f1
    q2_f1 = -wf1y_f1
    _21 = cos_a_a*sfx
    sfax_a = _21 + _4
    _23 = cos_t1*sfax_a
    sfay_a = -_3 + cos_a_a*sfy
    _22 = cos_f1*sfay_a
    sff1x_a = _22
    sft1x_a = _23 + sff1x_a*sin_t1
    _24 = cos_a_a*s0x
    sax_a = _1 + _24
    _25 = cos_t1*sax_a
    lean0_a = _18
    st1x_a = _25 + lean0_a*sin_t1
    q3_a = sft1x_a - st1x_a
    lean0_l1 = _19 - 1
    st1x_l1 = lean0_l1*sin_t1
    q3_l1 = -st1x_l1
    _26 = -cos_t1
    q3_d1 = _26
    _27 = cos_f1_f1*sfay
    sff1x_f1 = _12 + _27
    sft1x_f1 = sff1x_f1*sin_t1
    _28 = -sin_t1
    cos_t1_t1 = _28
    _29 = cos_t1_t1*sfax
    sft1x_t1 = _16 + _29
    _30 = cos_t1_t1*radial0
    st1x_t1 = _30 + _8
    q3_t1 = sft1x_t1 - st1x_t1
    _31 = cos_a_a*lfy
    lfay_a = _31
    lff1y_a = -lfay_a*sin_f1
    _32 = cos_t1*sff1x_a
    sft1y_a = _32 - sfax_a*sin_t1
    _33 = cos_t1*lean0_a
    st1y_a = _33 - sax_a*sin_t1
    q4_a = lff1y_a + sft1y_a - st1y_a
    _34 = cos_t1*lean0_l1
    st1y_l1 = _34
    q4_l1 = -st1y_l1 - 1
    st1y_d1 = _28
    q4_d1 = -st1y_d1
    lff1y_f1 = -_9 + cos_f1_f1*lfz
    _35 = cos_t1*sff1x_f1
    sft1y_f1 = _35
    q4_f1 = lff1y_f1 + sft1y_f1
    sft1y_t1 = -_15 + cos_t1_t1*sff1x
    st1y_t1 = -_7 + cos_t1_t1*lean0
    q4_t1 = sft1y_t1 - st1y_t1
    _36 = cos_f1*lfay_a
    lff1x_a = _36
    _37 = cos_t1*lff1x_a
    lfax_a = _2
    lft1y_a = _37 - lfax_a*sin_t1
    sff1y_a = -sfay_a*sin_f1
    q5_a = -lft1y_a + sff1y_a
    _38 = cos_f1_f1*lfay
    lff1x_f1 = _10 + _38
    _39 = cos_t1*lff1x_f1
    lft1y_f1 = _39
    sff1y_f1 = -_11 + cos_f1_f1*sfz
    q5_f1 = -lft1y_f1 + sff1y_f1
    lft1y_t1 = -_13 + cos_t1_t1*lff1x
    q5_t1 = -lft1y_t1
    _40 = cos_t1*lfax_a
    lft1x_a = _40 + lff1x_a*sin_t1
    lft1x_f1 = lff1x_f1*sin_t1
    _41 = cos_t1_t1*lfax
    lft1x_t1 = _14 + _41
    k_a = l1*st1y_a
    q7_a = k_a - lff1y*sft1y_a - lff1y_a*sft1y + lft1y*sff1y_a + lft1y_a*sff1y
    _42 = 2*l1
    k_l1 = _42 + l1*st1y_l1 + st1y
    k_d1 = l1*st1y_d1
    q7_f1 = -lff1y*sft1y_f1 - lff1y_f1*sft1y + lft1y*sff1y_f1 + lft1y_f1*sff1y
    k_t1 = l1*st1y_t1
    q7_t1 = k_t1 - lff1y*sft1y_t1 + lft1y_t1*sff1y
    per_size0 = 1/size0
    _45 = per_size0/2
    _43 = 2*lean0
    _44 = 2*radial0
    size0_squared_a = _43*lean0_a + _44*sax_a
    size0_a = _45*size0_squared_a
    _46 = l1*size0_a
    q10_a = _46
    size0_squared_l1 = _43*lean0_l1
    size0_l1 = _45*size0_squared_l1
    _47 = l1*size0_l1 + size0
    q10_l1 = _42 + _47
    size0_squared_d1 = _44
    size0_d1 = _45*size0_squared_d1
    _48 = l1*size0_d1
    q10_d1 = _48
    q11_a = -_46
    q11_l1 = -_47 + 2*l1
    q11_d1 = -_48
    cos_a_a_a = -cos_a
    say_a_a = -_24 + cos_a_a_a*s0y
    k0_a_a = l0*say_a_a
    _49 = k0_a_a*per_l1
    lean0_a_a = _49
    sax_a_a = cos_a_a*s0y + cos_a_a_a*s0x
    st1y_a_a = cos_t1*lean0_a_a - sax_a_a*sin_t1
    k_a_a = l1*st1y_a_a
    lfax_a_a = _31
    lfay_a_a = cos_a_a_a*lfy
    lff1x_a_a = cos_f1*lfay_a_a
    lft1x_a_a = cos_t1*lfax_a_a + lff1x_a_a*sin_t1
    _51 = size0_squared_a/2
    _p7 = per_size0*per_size0
    _50 = _p7
    per_size0_a = -_50*size0_a
    _p8 = lean0_a*lean0_a
    _p9 = sax_a*sax_a
    size0_squared_a_a = _43*lean0_a_a + _44*sax_a_a + 2*_p8 + 2*_p9
    size0_a_a = _45*size0_squared_a_a + _51*per_size0_a
    _52 = l1*size0_a_a
    q10_a_a = _52
    q11_a_a = -_52
    wf1x_a_a = cos_f1*say_a_a
    q1_a_a = _49 - wf1x_a_a
    wf1y_a_a = -say_a_a*sin_f1
    q2_a_a = -wf1y_a_a
    sfax_a_a = cos_a_a*sfy + cos_a_a_a*sfx
    sfay_a_a = -_21 + cos_a_a_a*sfy
    sff1x_a_a = cos_f1*sfay_a_a
    sft1x_a_a = cos_t1*sfax_a_a + sff1x_a_a*sin_t1
    st1x_a_a = cos_t1*sax_a_a + lean0_a_a*sin_t1
    q3_a_a = sft1x_a_a - st1x_a_a
    lff1y_a_a = -lfay_a_a*sin_f1
    sft1y_a_a = cos_t1*sff1x_a_a - sfax_a_a*sin_t1
    q4_a_a = lff1y_a_a + sft1y_a_a - st1y_a_a
    lft1y_a_a = cos_t1*lff1x_a_a - lfax_a_a*sin_t1
    sff1y_a_a = -sfay_a_a*sin_f1
    q5_a_a = -lft1y_a_a + sff1y_a_a
    q7_a_a = k_a_a - lff1y*sft1y_a_a - 2*lff1y_a*sft1y_a - lff1y_a_a*sft1y + lft1y*sff1y_a_a + 2*lft1y_a*sff1y_a + lft1y_a_a*sff1y
    _53 = k0_a*per_l1_l1
    lean0_a_l1 = _53
    st1y_a_l1 = cos_t1*lean0_a_l1
    k_a_l1 = l1*st1y_a_l1 + st1y_a
    per_size0_l1 = -_50*size0_l1
    size0_squared_a_l1 = _43*lean0_a_l1 + 2*lean0_a*lean0_l1
    size0_a_l1 = _45*size0_squared_a_l1 + _51*per_size0_l1
    _54 = l1*size0_a_l1 + size0_a
    q10_a_l1 = _54
    q11_a_l1 = -_54
    q1_a_l1 = _53
    st1x_a_l1 = lean0_a_l1*sin_t1
    q3_a_l1 = -st1x_a_l1
    q4_a_l1 = -st1y_a_l1
    per_size0_d1 = -_50*size0_d1
    size0_squared_a_d1 = 2*sax_a
    size0_a_d1 = _45*size0_squared_a_d1 + _51*per_size0_d1
    _55 = l1*size0_a_d1
    q10_a_d1 = _55
    q11_a_d1 = -_55
    lff1x_a_f1 = cos_f1_f1*lfay_a
    lft1x_a_f1 = lff1x_a_f1*sin_t1
    wf1x_a_f1 = cos_f1_f1*say_a
    q1_a_f1 = -wf1x_a_f1
    wf1y_a_f1 = -_17
    q2_a_f1 = -wf1y_a_f1
    lff1y_a_f1 = -_36
    sff1x_a_f1 = cos_f1_f1*sfay_a
    sft1y_a_f1 = cos_t1*sff1x_a_f1
    q4_a_f1 = lff1y_a_f1 + sft1y_a_f1
    lft1y_a_f1 = cos_t1*lff1x_a_f1
    sff1y_a_f1 = -_22
    q5_a_f1 = -lft1y_a_f1 + sff1y_a_f1
    q7_a_f1 = -lff1y*sft1y_a_f1 - lff1y_a*sft1y_f1 - lff1y_a_f1*sft1y - lff1y_f1*sft1y_a + lft1y*sff1y_a_f1 + lft1y_a*sff1y_f1 + lft1y_a_f1*sff1y + lft1y_f1*sff1y_a
    sft1x_a_f1 = sff1x_a_f1*sin_t1
    st1y_a_t1 = -_25 + cos_t1_t1*lean0_a
    k_a_t1 = l1*st1y_a_t1
    lft1x_a_t1 = _37 + cos_t1_t1*lfax_a
    sft1x_a_t1 = _32 + cos_t1_t1*sfax_a
    st1x_a_t1 = _33 + cos_t1_t1*sax_a
    q3_a_t1 = sft1x_a_t1 - st1x_a_t1
    sft1y_a_t1 = -_23 + cos_t1_t1*sff1x_a
    q4_a_t1 = sft1y_a_t1 - st1y_a_t1
    lft1y_a_t1 = -_40 + cos_t1_t1*lff1x_a
    q5_a_t1 = -lft1y_a_t1
    q7_a_t1 = k_a_t1 - lff1y*sft1y_a_t1 - lff1y_a*sft1y_t1 + lft1y_a_t1*sff1y + lft1y_t1*sff1y_a
    _61 = weight7 + weight9
    per_l1_l1_l1 = -2*per_l1*per_l1_l1
    _56 = k0*per_l1_l1_l1
    lean0_l1_l1 = _56
    st1y_l1_l1 = cos_t1*lean0_l1_l1
    k_l1_l1 = l1*st1y_l1_l1 + 2*st1y_l1 + 2
    _57 = size0_squared_l1/2
    _p10 = lean0_l1*lean0_l1
    size0_squared_l1_l1 = _43*lean0_l1_l1 + 2*_p10
    size0_l1_l1 = _45*size0_squared_l1_l1 + _57*per_size0_l1
    _58 = l1*size0_l1_l1 + 2*size0_l1
    q10_l1_l1 = _58 + 2
    q11_l1_l1 = 2 - _58
    q1_l1_l1 = _56
    st1x_l1_l1 = lean0_l1_l1*sin_t1
    q3_l1_l1 = -st1x_l1_l1
    q4_l1_l1 = -st1y_l1_l1
    size0_l1_d1 = _57*per_size0_d1
    _59 = l1*size0_l1_d1 + size0_d1
    q10_l1_d1 = _59
    q11_l1_d1 = -_59
    st1y_l1_t1 = cos_t1_t1*lean0_l1
    k_l1_t1 = l1*st1y_l1_t1 + st1y_t1
    st1x_l1_t1 = _34
    q3_l1_t1 = -st1x_l1_t1
    q4_l1_t1 = -st1y_l1_t1
    size0_d1_d1 = per_size0 + per_size0_d1*size0_squared_d1/2
    _60 = l1*size0_d1_d1
    q10_d1_d1 = _60
    q11_d1_d1 = -_60
    st1y_d1_t1 = _26
    k_d1_t1 = l1*st1y_d1_t1
    q3_d1_t1 = -cos_t1_t1
    q4_d1_t1 = -st1y_d1_t1
    cos_f1_f1_f1 = -cos_f1
    lff1x_f1_f1 = cos_f1_f1*lfz + cos_f1_f1_f1*lfay
    lft1x_f1_f1 = lff1x_f1_f1*sin_t1
    wf1x_f1_f1 = _5*cos_f1_f1_f1
    q1_f1_f1 = -wf1x_f1_f1
    wf1y_f1_f1 = _20*cos_f1_f1
    q2_f1_f1 = -wf1y_f1_f1
    lff1y_f1_f1 = -_38 + cos_f1_f1_f1*lfz
    sff1x_f1_f1 = cos_f1_f1*sfz + cos_f1_f1_f1*sfay
    sft1y_f1_f1 = cos_t1*sff1x_f1_f1
    q4_f1_f1 = lff1y_f1_f1 + sft1y_f1_f1
    lft1y_f1_f1 = cos_t1*lff1x_f1_f1
    sff1y_f1_f1 = -_27 + cos_f1_f1_f1*sfz
    q5_f1_f1 = -lft1y_f1_f1 + sff1y_f1_f1
    q7_f1_f1 = -lff1y*sft1y_f1_f1 - 2*lff1y_f1*sft1y_f1 - lff1y_f1_f1*sft1y + lft1y*sff1y_f1_f1 + 2*lft1y_f1*sff1y_f1 + lft1y_f1_f1*sff1y
    sft1x_f1_f1 = sff1x_f1_f1*sin_t1
    lft1x_f1_t1 = _39
    lft1y_f1_t1 = cos_t1_t1*lff1x_f1
    q5_f1_t1 = -lft1y_f1_t1
    sft1y_f1_t1 = cos_t1_t1*sff1x_f1
    q7_f1_t1 = -lff1y*sft1y_f1_t1 - lff1y_f1*sft1y_t1 + lft1y_f1_t1*sff1y + lft1y_t1*sff1y_f1
    sft1x_f1_t1 = _35
    cos_t1_t1_t1 = _26
    st1y_t1_t1 = -_30 + cos_t1_t1_t1*lean0
    k_t1_t1 = l1*st1y_t1_t1
    lft1x_t1_t1 = cos_t1_t1*lff1x + cos_t1_t1_t1*lfax
    sft1x_t1_t1 = cos_t1_t1*sff1x + cos_t1_t1_t1*sfax
    st1x_t1_t1 = cos_t1_t1*lean0 + cos_t1_t1_t1*radial0
    q3_t1_t1 = sft1x_t1_t1 - st1x_t1_t1
    sft1y_t1_t1 = -_29 + cos_t1_t1_t1*sff1x
    q4_t1_t1 = sft1y_t1_t1 - st1y_t1_t1
    lft1y_t1_t1 = -_41 + cos_t1_t1_t1*lff1x
    q5_t1_t1 = -lft1y_t1_t1
    q7_t1_t1 = k_t1_t1 - lff1y*sft1y_t1_t1 + lft1y_t1_t1*sff1y
    return (
        d1,
        q1,
        q2,
        q3,
        q4,
        q5,
        lft1x,
        q7,
        k0,
        k,
        q10,
        q11,
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        q1_a,
        q1_l1,
        float(0),
        q1_f1,
        float(0),
        q2_a,
        float(0),
        float(0),
        q2_f1,
        float(0),
        q3_a,
        q3_l1,
        q3_d1,
        sft1x_f1,
        q3_t1,
        q4_a,
        q4_l1,
        q4_d1,
        q4_f1,
        q4_t1,
        q5_a,
        float(0),
        float(0),
        q5_f1,
        q5_t1,
        lft1x_a,
        float(0),
        float(0),
        lft1x_f1,
        lft1x_t1,
        q7_a,
        k_l1,
        k_d1,
        q7_f1,
        q7_t1,
        k0_a,
        float(0),
        float(0),
        float(0),
        float(0),
        k_a,
        k_l1,
        k_d1,
        float(0),
        k_t1,
        q10_a,
        q10_l1,
        q10_d1,
        float(0),
        float(0),
        q11_a,
        q11_l1,
        q11_d1,
        float(0),
        float(0),
        k0_a_a*weight8 + k_a_a*weight9 + lft1x_a_a*weight6 + q10_a_a*weight10 + q11_a_a*weight11 + q1_a_a*weight1 + q2_a_a*weight2 + q3_a_a*weight3 + q4_a_a*weight4 + q5_a_a*weight5 + q7_a_a*weight7,
        k_a_l1*weight7 + k_a_l1*weight9 + q10_a_l1*weight10 + q11_a_l1*weight11 + q1_a_l1*weight1 + q3_a_l1*weight3 + q4_a_l1*weight4,
        q10_a_d1*weight10 + q11_a_d1*weight11,
        lft1x_a_f1*weight6 + q1_a_f1*weight1 + q2_a_f1*weight2 + q4_a_f1*weight4 + q5_a_f1*weight5 + q7_a_f1*weight7 + sft1x_a_f1*weight3,
        k_a_t1*weight9 + lft1x_a_t1*weight6 + q3_a_t1*weight3 + q4_a_t1*weight4 + q5_a_t1*weight5 + q7_a_t1*weight7,
        _61*k_l1_l1 + q10_l1_l1*weight10 + q11_l1_l1*weight11 + q1_l1_l1*weight1 + q3_l1_l1*weight3 + q4_l1_l1*weight4,
        _61*st1y_d1 + q10_l1_d1*weight10 + q11_l1_d1*weight11,
        float(0),
        _61*k_l1_t1 + q3_l1_t1*weight3 + q4_l1_t1*weight4,
        q10_d1_d1*weight10 + q11_d1_d1*weight11,
        float(0),
        _61*k_d1_t1 + q3_d1_t1*weight3 + q4_d1_t1*weight4,
        lft1x_f1_f1*weight6 + q1_f1_f1*weight1 + q2_f1_f1*weight2 + q4_f1_f1*weight4 + q5_f1_f1*weight5 + q7_f1_f1*weight7 + sft1x_f1_f1*weight3,
        lft1x_f1_t1*weight6 + q5_f1_t1*weight5 + q7_f1_t1*weight7 + sft1x_f1_t1*weight3 + sft1y_f1_t1*weight4,
        k_t1_t1*weight9 + lft1x_t1_t1*weight6 + q3_t1_t1*weight3 + q4_t1_t1*weight4 + q5_t1_t1*weight5 + q7_t1_t1*weight7,
        radial0,
        lean0,
    )


@branchless
def chain_of_3(l0: float, s0x: float, s0y: float, lfy: float, lfz: float, sfx: float, sfy: float, sfz: float, cos_a: float, sin_a: float, l1: float, d1: float, cos_f1: float, sin_f1: float, cos_t1: float, sin_t1: float, l2: float, d2: float, cos_f2: float, sin_f2: float, cos_t2: float, sin_t2: float, weight0: float, weight1: float, weight2: float, weight3: float, weight4: float, weight5: float, weight6: float, weight7: float, weight8: float, weight9: float, weight10: float, weight11: float, weight12: float, weight13: float, weight14: float, weight15: float, weight16: float, weight17: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """18 values: each burn vector; the two equations; the inverse radius of each burn; and that of each
    arc's periapsis and apoapsis. Then the gradient of each value, the upper triangle of the Hessian of
    their weighted sum, and each arc's (sx, sy) at its start."""
    _1 = cos_a*s0y
    say = _1 - s0x*sin_a
    _p0 = l0*l0
    k0 = _p0 + l0*say
    per_l1 = 1/l1
    _6 = k0*per_l1
    _5 = l0 + say
    wf1x = _5*cos_f1
    q1 = _6 - wf1x
    wf1y = -_5*sin_f1
    q2 = -wf1y
    lean0 = _6 - l1
    _8 = cos_t1*lean0
    _0 = cos_a*s0x
    sax = _0 + s0y*sin_a
    radial0 = d1 + sax
    st1y = _8 - radial0*sin_t1
    _p1 = l1*l1
    k1 = _p1 + l1*st1y
    per_l2 = 1/l2
    _18 = k1*per_l2
    _17 = l1 + st1y
    wf2x = _17*cos_f2
    q4 = _18 - wf2x
    wf2y = -_17*sin_f2
    q5 = -wf2y
    _3 = cos_a*sfx
    sfax = _3 + sfy*sin_a
    _15 = cos_t1*sfax
    _4 = cos_a*sfy
    sfay = _4 - sfx*sin_a
    _11 = cos_f1*sfay
    sff1x = _11 + sfz*sin_f1
    sft1x = _15 + sff1x*sin_t1
    _27 = cos_t2*sft1x
    _16 = cos_t1*sff1x
    sft1y = _16 - sfax*sin_t1
    _23 = cos_f2*sft1y
    _12 = cos_f1*sfz
    sff1y = _12 - sfay*sin_f1
    sff2x = _23 + sff1y*sin_f2
    sft2x = _27 + sff2x*sin_t2
    _7 = cos_t1*radial0
    st1x = _7 + lean0*sin_t1
    radial1 = d2 + st1x
    _19 = cos_t2*radial1
    lean1 = _18 - l2
    st2x = _19 + lean1*sin_t2
    q6 = sft2x - st2x
    _10 = cos_f1*lfz
    _2 = cos_a*lfy
    lfay = _2
    lff1y = _10 - lfay*sin_f1
    _22 = cos_f2*lff1y
    _9 = cos_f1*lfay
    lff1x = _9 + lfz*sin_f1
    _14 = cos_t1*lff1x
    lfax = lfy*sin_a
    lft1y = _14 - lfax*sin_t1
    lff2y = _22 - lft1y*sin_f2
    _28 = cos_t2*sff2x
    sft2y = _28 - sft1x*sin_t2
    _20 = cos_t2*lean1
    st2y = _20 - radial1*sin_t2
    q7 = -l2 + lff2y + sft2y - st2y
    _21 = cos_f2*lft1y
    lff2x = _21 + lff1y*sin_f2
    _26 = cos_t2*lff2x
    _13 = cos_t1*lfax
    lft1x = _13 + lff1x*sin_t1
    lft2y = _26 - lft1x*sin_t2
    _24 = cos_f2*sff1y
    sff2y = _24 - sft1y*sin_f2
    q8 = -lft2y + sff2y
    _25 = cos_t2*lft1x
    lft2x = _25 + lff2x*sin_t2
    _p2 = l2*l2
    k = _p2 + l2*st2y
    _p3 = lfy*lfy
    _p4 = lfz*lfz
    q10 = k - lff2y*sft2y + lft2y*sff2y - _p3 - _p4
    _p5 = lean0*lean0
    _p6 = radial0*radial0
    size0_squared = _p5 + _p6 + 1.0e-40
    size0 = sqrt(size0_squared)
    q14 = l1*(l1 + size0)
    q15 = l1*(l1 - size0)
    _p7 = lean1*lean1
    _p8 = radial1*radial1
    size1_squared = _p7 + _p8 + 1.0e-40
    size1 = sqrt(size1_squared)
    q16 = l2*(l2 + size1)
    q17 = l2*(l2 - size1)
    cos_a_a = -sin_a
    say_a = -_0 + cos_a_a*s0y
    k0_a = l0*say_a
    _30 = k0_a*per_l1
    _29 = cos_f1*say_a
    wf1x_a = _29
    q1_a = _30 - wf1x_a
    _p9 = per_l1*per_l1
    per_l1_l1 = -_p9
    _31 = k0*per_l1_l1
    q1_l1 = _31
    cos_f1_f1 = -sin_f1
    wf1x_f1 = _5*cos_f1_f1
    q1_f1 = -wf1x_f1
    wf1y_a = -say_a*sin_f1
    q2_a = -wf1y_a
    _32 = -_5
    wf1y_f1 = _32*cos_f1
    q2_f1 = -wf1y_f1
    lean0_a = _30
    _34 = cos_t1*lean0_a
    _33 = cos_a_a*s0x
    sax_a = _1 + _33
    st1y_a = _34 - sax_a*sin_t1
    k1_a = l1*st1y_a
    _36 = k1_a*per_l2
    _35 = cos_f2*st1y_a
    wf2x_a = _35
    q4_a = _36 - wf2x_a
    _38 = 2*l1
    lean0_l1 = _31 - 1
    _37 = cos_t1*lean0_l1
    st1y_l1 = _37
    k1_l1 = _38 + l1*st1y_l1 + st1y
    _39 = k1_l1*per_l2
    wf2x_l1 = cos_f2*st1y_l1 + cos_f2
    q4_l1 = _39 - wf2x_l1
    _40 = -sin_t1
    st1y_d1 = _40
    k1_d1 = l1*st1y_d1
    _42 = k1_d1*per_l2
    _41 = cos_f2*st1y_d1
    wf2x_d1 = _41
    q4_d1 = _42 - wf2x_d1
    cos_t1_t1 = _40
    st1y_t1 = -_7 + cos_t1_t1*lean0
    k1_t1 = l1*st1y_t1
    _44 = k1_t1*per_l2
    _43 = cos_f2*st1y_t1
    wf2x_t1 = _43
    q4_t1 = _44 - wf2x_t1
    _p10 = per_l2*per_l2
    per_l2_l2 = -_p10
    _45 = k1*per_l2_l2
    q4_l2 = _45
    cos_f2_f2 = -sin_f2
    wf2x_f2 = _17*cos_f2_f2
    q4_f2 = -wf2x_f2
    wf2y_a = -sin_f2*st1y_a
    q5_a = -wf2y_a
    wf2y_l1 = -sin_f2*st1y_l1 - sin_f2
    q5_l1 = -wf2y_l1
    wf2y_d1 = -sin_f2*st1y_d1
    q5_d1 = -wf2y_d1
    wf2y_t1 = -sin_f2*st1y_t1
    q5_t1 = -wf2y_t1
    _46 = -_17
    wf2y_f2 = _46*cos_f2
    q5_f2 = -wf2y_f2
    _47 = cos_a_a*sfx
    sfax_a = _4 + _47
    _51 = cos_t1*sfax_a
    sfay_a = -_3 + cos_a_a*sfy
    _48 = cos_f1*sfay_a
    sff1x_a = _48
    sft1x_a = _51 + sff1x_a*sin_t1
    _52 = cos_t2*sft1x_a
    _49 = cos_t1*sff1x_a
    sft1y_a = _49 - sfax_a*sin_t1
    _50 = cos_f2*sft1y_a
    sff1y_a = -sfay_a*sin_f1
    sff2x_a = _50 + sff1y_a*sin_f2
    sft2x_a = _52 + sff2x_a*sin_t2
    _53 = cos_t1*sax_a
    st1x_a = _53 + lean0_a*sin_t1
    _54 = cos_t2*st1x_a
    lean1_a = _36
    st2x_a = _54 + lean1_a*sin_t2
    q6_a = sft2x_a - st2x_a
    st1x_l1 = lean0_l1*sin_t1
    _55 = cos_t2*st1x_l1
    lean1_l1 = _39
    st2x_l1 = _55 + lean1_l1*sin_t2
    q6_l1 = -st2x_l1
    _56 = cos_t1*cos_t2
    lean1_d1 = _42
    st2x_d1 = _56 + lean1_d1*sin_t2
    q6_d1 = -st2x_d1
    _57 = cos_f1_f1*sfay
    sff1x_f1 = _12 + _57
    sft1x_f1 = sff1x_f1*sin_t1
    _60 = cos_t2*sft1x_f1
    _58 = cos_t1*sff1x_f1
    sft1y_f1 = _58
    _59 = cos_f2*sft1y_f1
    sff1y_f1 = -_11 + cos_f1_f1*sfz
    sff2x_f1 = _59 + sff1y_f1*sin_f2
    sft2x_f1 = _60 + sff2x_f1*sin_t2
    _62 = cos_t1_t1*sfax
    sft1x_t1 = _16 + _62
    _63 = cos_t2*sft1x_t1
    sft1y_t1 = -_15 + cos_t1_t1*sff1x
    _61 = cos_f2*sft1y_t1
    sff2x_t1 = _61
    sft2x_t1 = _63 + sff2x_t1*sin_t2
    _64 = cos_t1_t1*radial0
    st1x_t1 = _64 + _8
    _65 = cos_t2*st1x_t1
    lean1_t1 = _44
    st2x_t1 = _65 + lean1_t1*sin_t2
    q6_t1 = sft2x_t1 - st2x_t1
    lean1_l2 = _45 - 1
    st2x_l2 = lean1_l2*sin_t2
    q6_l2 = -st2x_l2
    _66 = -cos_t2
    q6_d2 = _66
    _67 = cos_f2_f2*sft1y
    sff2x_f2 = _24 + _67
    sft2x_f2 = sff2x_f2*sin_t2
    _68 = -sin_t2
    cos_t2_t2 = _68
    _69 = cos_t2_t2*sft1x
    sft2x_t2 = _28 + _69
    _70 = cos_t2_t2*radial1
    st2x_t2 = _20 + _70
    q6_t2 = sft2x_t2 - st2x_t2
    _71 = cos_a_a*lfy
    lfay_a = _71
    lff1y_a = -lfay_a*sin_f1
    _74 = cos_f2*lff1y_a
    _72 = cos_f1*lfay_a
    lff1x_a = _72
    _73 = cos_t1*lff1x_a
    lfax_a = _2
    lft1y_a = _73 - lfax_a*sin_t1
    lff2y_a = _74 - lft1y_a*sin_f2
    _75 = cos_t2*sff2x_a
    sft2y_a = _75 - sft1x_a*sin_t2
    _76 = cos_t2*lean1_a
    st2y_a = _76 - sin_t2*st1x_a
    q7_a = lff2y_a + sft2y_a - st2y_a
    _77 = cos_t2*lean1_l1
    st2y_l1 = _77 - sin_t2*st1x_l1
    q7_l1 = -st2y_l1
    st2y_d1 = -cos_t1*sin_t2 + cos_t2*lean1_d1
    q7_d1 = -st2y_d1
    lff1y_f1 = -_9 + cos_f1_f1*lfz
    _80 = cos_f2*lff1y_f1
    _78 = cos_f1_f1*lfay
    lff1x_f1 = _10 + _78
    _79 = cos_t1*lff1x_f1
    lft1y_f1 = _79
    lff2y_f1 = _80 - lft1y_f1*sin_f2
    _81 = cos_t2*sff2x_f1
    sft2y_f1 = _81 - sft1x_f1*sin_t2
    q7_f1 = lff2y_f1 + sft2y_f1
    lft1y_t1 = -_13 + cos_t1_t1*lff1x
    lff2y_t1 = -lft1y_t1*sin_f2
    _82 = cos_t2*sff2x_t1
    sft2y_t1 = _82 - sft1x_t1*sin_t2
    _83 = cos_t2*lean1_t1
    st2y_t1 = _83 - sin_t2*st1x_t1
    q7_t1 = lff2y_t1 + sft2y_t1 - st2y_t1
    _84 = cos_t2*lean1_l2
    st2y_l2 = _84
    q7_l2 = -st2y_l2 - 1
    st2y_d2 = _68
    q7_d2 = -st2y_d2
    lff2y_f2 = -_21 + cos_f2_f2*lff1y
    _85 = cos_t2*sff2x_f2
    sft2y_f2 = _85
    q7_f2 = lff2y_f2 + sft2y_f2
    sft2y_t2 = -_27 + cos_t2_t2*sff2x
    st2y_t2 = -_19 + cos_t2_t2*lean1
    q7_t2 = sft2y_t2 - st2y_t2
    _86 = cos_f2*lft1y_a
    lff2x_a = _86 + lff1y_a*sin_f2
    _88 = cos_t2*lff2x_a
    _87 = cos_t1*lfax_a
    lft1x_a = _87 + lff1x_a*sin_t1
    lft2y_a = _88 - lft1x_a*sin_t2
    _89 = cos_f2*sff1y_a
    sff2y_a = _89 - sft1y_a*sin_f2
    q8_a = -lft2y_a + sff2y_a
    _90 = cos_f2*lft1y_f1
    lff2x_f1 = _90 + lff1y_f1*sin_f2
    _91 = cos_t2*lff2x_f1
    lft1x_f1 = lff1x_f1*sin_t1
    lft2y_f1 = _91 - lft1x_f1*sin_t2
    _92 = cos_f2*sff1y_f1
    sff2y_f1 = _92 - sft1y_f1*sin_f2
    q8_f1 = -lft2y_f1 + sff2y_f1
    _93 = cos_f2*lft1y_t1
    lff2x_t1 = _93
    _95 = cos_t2*lff2x_t1
    _94 = cos_t1_t1*lfax
    lft1x_t1 = _14 + _94
    lft2y_t1 = _95 - lft1x_t1*sin_t2
    sff2y_t1 = -sft1y_t1*sin_f2
    q8_t1 = -lft2y_t1 + sff2y_t1
    _96 = cos_f2_f2*lft1y
    lff2x_f2 = _22 + _96
    _97 = cos_t2*lff2x_f2
    lft2y_f2 = _97
    sff2y_f2 = -_23 + cos_f2_f2*sff1y
    q8_f2 = -lft2y_f2 + sff2y_f2
    lft2y_t2 = -_25 + cos_t2_t2*lff2x
    q8_t2 = -lft2y_t2
    _98 = cos_t2*lft1x_a
    lft2x_a = _98 + lff2x_a*sin_t2
    _99 = cos_t2*lft1x_f1
    lft2x_f1 = _99 + lff2x_f1*sin_t2
    _100 = cos_t2*lft1x_t1
    lft2x_t1 = _100 + lff2x_t1*sin_t2
    lft2x_f2 = lff2x_f2*sin_t2
    _101 = cos_t2_t2*lft1x
    lft2x_t2 = _101 + _26
    k_a = l2*st2y_a
    q10_a = k_a - lff2y*sft2y_a - lff2y_a*sft2y + lft2y*sff2y_a + lft2y_a*sff2y
    k_l1 = l2*st2y_l1
    k_d1 = l2*st2y_d1
    q10_f1 = -lff2y*sft2y_f1 - lff2y_f1*sft2y + lft2y*sff2y_f1 + lft2y_f1*sff2y
    k_t1 = l2*st2y_t1
    q10_t1 = k_t1 - lff2y*sft2y_t1 - lff2y_t1*sft2y + lft2y*sff2y_t1 + lft2y_t1*sff2y
    _102 = 2*l2
    k_l2 = _102 + l2*st2y_l2 + st2y
    k_d2 = l2*st2y_d2
    q10_f2 = -lff2y*sft2y_f2 - lff2y_f2*sft2y + lft2y*sff2y_f2 + lft2y_f2*sff2y
    k_t2 = l2*st2y_t2
    q10_t2 = k_t2 - lff2y*sft2y_t2 + lft2y_t2*sff2y
    per_size0 = 1/size0
    _105 = per_size0/2
    _103 = 2*lean0
    _104 = 2*radial0
    size0_squared_a = _103*lean0_a + _104*sax_a
    size0_a = _105*size0_squared_a
    _106 = l1*size0_a
    q14_a = _106
    size0_squared_l1 = _103*lean0_l1
    size0_l1 = _105*size0_squared_l1
    _107 = l1*size0_l1 + size0
    q14_l1 = _107 + _38
    size0_squared_d1 = _104
    size0_d1 = _105*size0_squared_d1
    _108 = l1*size0_d1
    q14_d1 = _108
    q15_a = -_106
    q15_l1 = -_107 + 2*l1
    q15_d1 = -_108
    per_size1 = 1/size1
    _111 = per_size1/2
    _109 = 2*lean1
    _110 = 2*radial1
    size1_squared_a = _109*lean1_a + _110*st1x_a
    size1_a = _111*size1_squared_a
    _112 = l2*size1_a
    q16_a = _112
    size1_squared_l1 = _109*lean1_l1 + _110*st1x_l1
    size1_l1 = _111*size1_squared_l1
    _113 = l2*size1_l1
    q16_l1 = _113
    size1_squared_d1 = _109*lean1_d1 + _110*cos_t1
    size1_d1 = _111*size1_squared_d1
    _114 = l2*size1_d1
    q16_d1 = _114
    size1_squared_t1 = _109*lean1_t1 + _110*st1x_t1
    size1_t1 = _111*size1_squared_t1
    _115 = l2*size1_t1
    q16_t1 = _115
    size1_squared_l2 = _109*lean1_l2
    size1_l2 = _111*size1_squared_l2
    _116 = l2*size1_l2 + size1
    q16_l2 = _102 + _116
    size1_squared_d2 = _110
    size1_d2 = _111*size1_squared_d2
    _117 = l2*size1_d2
    q16_d2 = _117
    q17_a = -_112
    q17_l1 = -_113
    q17_d1 = -_114
    q17_t1 = -_115
    q17_l2 = -_116 + 2*l2
    q17_d2 = -_117
    cos_a_a_a = -cos_a
    say_a_a = -_33 + cos_a_a_a*s0y
    k0_a_a = l0*say_a_a
    _118 = k0_a_a*per_l1
    lean0_a_a = _118
    sax_a_a = cos_a_a*s0y + cos_a_a_a*s0x
    st1y_a_a = cos_t1*lean0_a_a - sax_a_a*sin_t1
    k1_a_a = l1*st1y_a_a
    _119 = k1_a_a*per_l2
    lean1_a_a = _119
    st1x_a_a = cos_t1*sax_a_a + lean0_a_a*sin_t1
    st2y_a_a = cos_t2*lean1_a_a - sin_t2*st1x_a_a
    k_a_a = l2*st2y_a_a
    lfay_a_a = cos_a_a_a*lfy
    lff1y_a_a = -lfay_a_a*sin_f1
    lfax_a_a = _71
    lff1x_a_a = cos_f1*lfay_a_a
    lft1y_a_a = cos_t1*lff1x_a_a - lfax_a_a*sin_t1
    lff2x_a_a = cos_f2*lft1y_a_a + lff1y_a_a*sin_f2
    lft1x_a_a = cos_t1*lfax_a_a + lff1x_a_a*sin_t1
    lft2x_a_a = cos_t2*lft1x_a_a + lff2x_a_a*sin_t2
    lff2y_a_a = cos_f2*lff1y_a_a - lft1y_a_a*sin_f2
    lft2y_a_a = cos_t2*lff2x_a_a - lft1x_a_a*sin_t2
    sfay_a_a = -_47 + cos_a_a_a*sfy
    sff1y_a_a = -sfay_a_a*sin_f1
    sfax_a_a = cos_a_a*sfy + cos_a_a_a*sfx
    sff1x_a_a = cos_f1*sfay_a_a
    sft1y_a_a = cos_t1*sff1x_a_a - sfax_a_a*sin_t1
    sff2y_a_a = cos_f2*sff1y_a_a - sft1y_a_a*sin_f2
    sff2x_a_a = cos_f2*sft1y_a_a + sff1y_a_a*sin_f2
    sft1x_a_a = cos_t1*sfax_a_a + sff1x_a_a*sin_t1
    sft2y_a_a = cos_t2*sff2x_a_a - sft1x_a_a*sin_t2
    q10_a_a = k_a_a - lff2y*sft2y_a_a - 2*lff2y_a*sft2y_a - lff2y_a_a*sft2y + lft2y*sff2y_a_a + 2*lft2y_a*sff2y_a + lft2y_a_a*sff2y
    _121 = size0_squared_a/2
    _p11 = per_size0*per_size0
    _120 = _p11
    per_size0_a = -_120*size0_a
    _p12 = lean0_a*lean0_a
    _p13 = sax_a*sax_a
    size0_squared_a_a = _103*lean0_a_a + _104*sax_a_a + 2*_p12 + 2*_p13
    size0_a_a = _105*size0_squared_a_a + _121*per_size0_a
    _122 = l1*size0_a_a
    q14_a_a = _122
    q15_a_a = -_122
    _124 = size1_squared_a/2
    _p14 = per_size1*per_size1
    _123 = _p14
    per_size1_a = -_123*size1_a
    _p15 = lean1_a*lean1_a
    _p16 = st1x_a*st1x_a
    size1_squared_a_a = _109*lean1_a_a + _110*st1x_a_a + 2*_p15 + 2*_p16
    size1_a_a = _111*size1_squared_a_a + _124*per_size1_a
    _125 = l2*size1_a_a
    q16_a_a = _125
    q17_a_a = -_125
    wf1x_a_a = cos_f1*say_a_a
    q1_a_a = _118 - wf1x_a_a
    wf1y_a_a = -say_a_a*sin_f1
    q2_a_a = -wf1y_a_a
    wf2x_a_a = cos_f2*st1y_a_a
    q4_a_a = _119 - wf2x_a_a
    wf2y_a_a = -sin_f2*st1y_a_a
    q5_a_a = -wf2y_a_a
    sft2x_a_a = cos_t2*sft1x_a_a + sff2x_a_a*sin_t2
    st2x_a_a = cos_t2*st1x_a_a + lean1_a_a*sin_t2
    q6_a_a = sft2x_a_a - st2x_a_a
    q7_a_a = lff2y_a_a + sft2y_a_a - st2y_a_a
    q8_a_a = -lft2y_a_a + sff2y_a_a
    _126 = k0_a*per_l1_l1
    lean0_a_l1 = _126
    st1y_a_l1 = cos_t1*lean0_a_l1
    k1_a_l1 = l1*st1y_a_l1 + st1y_a
    _127 = k1_a_l1*per_l2
    lean1_a_l1 = _127
    st1x_a_l1 = lean0_a_l1*sin_t1
    st2y_a_l1 = cos_t2*lean1_a_l1 - sin_t2*st1x_a_l1
    k_a_l1 = l2*st2y_a_l1
    per_size0_l1 = -_120*size0_l1
    size0_squared_a_l1 = _103*lean0_a_l1 + 2*lean0_a*lean0_l1
    size0_a_l1 = _105*size0_squared_a_l1 + _121*per_size0_l1
    _128 = l1*size0_a_l1 + size0_a
    q14_a_l1 = _128
    q15_a_l1 = -_128
    per_size1_l1 = -_123*size1_l1
    _129 = 2*lean1_a
    _130 = 2*st1x_a
    size1_squared_a_l1 = _109*lean1_a_l1 + _110*st1x_a_l1 + _129*lean1_l1 + _130*st1x_l1
    size1_a_l1 = _111*size1_squared_a_l1 + _124*per_size1_l1
    _131 = l2*size1_a_l1
    q16_a_l1 = _131
    q17_a_l1 = -_131
    q1_a_l1 = _126
    wf2x_a_l1 = cos_f2*st1y_a_l1
    q4_a_l1 = _127 - wf2x_a_l1
    wf2y_a_l1 = -sin_f2*st1y_a_l1
    q5_a_l1 = -wf2y_a_l1
    st2x_a_l1 = cos_t2*st1x_a_l1 + lean1_a_l1*sin_t2
    q6_a_l1 = -st2x_a_l1
    q7_a_l1 = -st2y_a_l1
    per_size0_d1 = -_120*size0_d1
    size0_squared_a_d1 = 2*sax_a
    size0_a_d1 = _105*size0_squared_a_d1 + _121*per_size0_d1
    _132 = l1*size0_a_d1
    q14_a_d1 = _132
    q15_a_d1 = -_132
    per_size1_d1 = -_123*size1_d1
    size1_squared_a_d1 = _129*lean1_d1 + _130*cos_t1
    size1_a_d1 = _111*size1_squared_a_d1 + _124*per_size1_d1
    _133 = l2*size1_a_d1
    q16_a_d1 = _133
    q17_a_d1 = -_133
    lff1y_a_f1 = -_72
    lff1x_a_f1 = cos_f1_f1*lfay_a
    lft1y_a_f1 = cos_t1*lff1x_a_f1
    lff2x_a_f1 = cos_f2*lft1y_a_f1 + lff1y_a_f1*sin_f2
    lft1x_a_f1 = lff1x_a_f1*sin_t1
    lft2x_a_f1 = cos_t2*lft1x_a_f1 + lff2x_a_f1*sin_t2
    lff2y_a_f1 = cos_f2*lff1y_a_f1 - lft1y_a_f1*sin_f2
    lft2y_a_f1 = cos_t2*lff2x_a_f1 - lft1x_a_f1*sin_t2
    sff1y_a_f1 = -_48
    sff1x_a_f1 = cos_f1_f1*sfay_a
    sft1y_a_f1 = cos_t1*sff1x_a_f1
    sff2y_a_f1 = cos_f2*sff1y_a_f1 - sft1y_a_f1*sin_f2
    sff2x_a_f1 = cos_f2*sft1y_a_f1 + sff1y_a_f1*sin_f2
    sft1x_a_f1 = sff1x_a_f1*sin_t1
    sft2y_a_f1 = cos_t2*sff2x_a_f1 - sft1x_a_f1*sin_t2
    q10_a_f1 = -lff2y*sft2y_a_f1 - lff2y_a*sft2y_f1 - lff2y_a_f1*sft2y - lff2y_f1*sft2y_a + lft2y*sff2y_a_f1 + lft2y_a*sff2y_f1 + lft2y_a_f1*sff2y + lft2y_f1*sff2y_a
    wf1x_a_f1 = cos_f1_f1*say_a
    q1_a_f1 = -wf1x_a_f1
    wf1y_a_f1 = -_29
    q2_a_f1 = -wf1y_a_f1
    q7_a_f1 = lff2y_a_f1 + sft2y_a_f1
    q8_a_f1 = -lft2y_a_f1 + sff2y_a_f1
    sft2x_a_f1 = cos_t2*sft1x_a_f1 + sff2x_a_f1*sin_t2
    st1y_a_t1 = -_53 + cos_t1_t1*lean0_a
    k1_a_t1 = l1*st1y_a_t1
    _134 = k1_a_t1*per_l2
    lean1_a_t1 = _134
    st1x_a_t1 = _34 + cos_t1_t1*sax_a
    st2y_a_t1 = cos_t2*lean1_a_t1 - sin_t2*st1x_a_t1
    k_a_t1 = l2*st2y_a_t1
    lft1y_a_t1 = -_87 + cos_t1_t1*lff1x_a
    lff2x_a_t1 = cos_f2*lft1y_a_t1
    lft1x_a_t1 = _73 + cos_t1_t1*lfax_a
    lft2x_a_t1 = cos_t2*lft1x_a_t1 + lff2x_a_t1*sin_t2
    lff2y_a_t1 = -lft1y_a_t1*sin_f2
    lft2y_a_t1 = cos_t2*lff2x_a_t1 - lft1x_a_t1*sin_t2
    sft1y_a_t1 = -_51 + cos_t1_t1*sff1x_a
    sff2y_a_t1 = -sft1y_a_t1*sin_f2
    sff2x_a_t1 = cos_f2*sft1y_a_t1
    sft1x_a_t1 = _49 + cos_t1_t1*sfax_a
    sft2y_a_t1 = cos_t2*sff2x_a_t1 - sft1x_a_t1*sin_t2
    q10_a_t1 = k_a_t1 - lff2y*sft2y_a_t1 - lff2y_a*sft2y_t1 - lff2y_a_t1*sft2y - lff2y_t1*sft2y_a + lft2y*sff2y_a_t1 + lft2y_a*sff2y_t1 + lft2y_a_t1*sff2y + lft2y_t1*sff2y_a
    per_size1_t1 = -_123*size1_t1
    size1_squared_a_t1 = _109*lean1_a_t1 + _110*st1x_a_t1 + _129*lean1_t1 + _130*st1x_t1
    size1_a_t1 = _111*size1_squared_a_t1 + _124*per_size1_t1
    _135 = l2*size1_a_t1
    q16_a_t1 = _135
    q17_a_t1 = -_135
    wf2x_a_t1 = cos_f2*st1y_a_t1
    q4_a_t1 = _134 - wf2x_a_t1
    wf2y_a_t1 = -sin_f2*st1y_a_t1
    q5_a_t1 = -wf2y_a_t1
    sft2x_a_t1 = cos_t2*sft1x_a_t1 + sff2x_a_t1*sin_t2
    st2x_a_t1 = cos_t2*st1x_a_t1 + lean1_a_t1*sin_t2
    q6_a_t1 = sft2x_a_t1 - st2x_a_t1
    q7_a_t1 = lff2y_a_t1 + sft2y_a_t1 - st2y_a_t1
    q8_a_t1 = -lft2y_a_t1 + sff2y_a_t1
    _136 = k1_a*per_l2_l2
    lean1_a_l2 = _136
    st2y_a_l2 = cos_t2*lean1_a_l2
    k_a_l2 = l2*st2y_a_l2 + st2y_a
    per_size1_l2 = -_123*size1_l2
    size1_squared_a_l2 = _109*lean1_a_l2 + _129*lean1_l2
    size1_a_l2 = _111*size1_squared_a_l2 + _124*per_size1_l2
    _137 = l2*size1_a_l2 + size1_a
    q16_a_l2 = _137
    q17_a_l2 = -_137
    q4_a_l2 = _136
    st2x_a_l2 = lean1_a_l2*sin_t2
    q6_a_l2 = -st2x_a_l2
    q7_a_l2 = -st2y_a_l2
    per_size1_d2 = -_123*size1_d2
    size1_squared_a_d2 = _130
    size1_a_d2 = _111*size1_squared_a_d2 + _124*per_size1_d2
    _138 = l2*size1_a_d2
    q16_a_d2 = _138
    q17_a_d2 = -_138
    lff2x_a_f2 = _74 + cos_f2_f2*lft1y_a
    lft2x_a_f2 = lff2x_a_f2*sin_t2
    lff2y_a_f2 = -_86 + cos_f2_f2*lff1y_a
    lft2y_a_f2 = cos_t2*lff2x_a_f2
    sff2y_a_f2 = -_50 + cos_f2_f2*sff1y_a
    sff2x_a_f2 = _89 + cos_f2_f2*sft1y_a
    sft2y_a_f2 = cos_t2*sff2x_a_f2
    q10_a_f2 = -lff2y*sft2y_a_f2 - lff2y_a*sft2y_f2 - lff2y_a_f2*sft2y - lff2y_f2*sft2y_a + lft2y*sff2y_a_f2 + lft2y_a*sff2y_f2 + lft2y_a_f2*sff2y + lft2y_f2*sff2y_a
    wf2x_a_f2 = cos_f2_f2*st1y_a
    q4_a_f2 = -wf2x_a_f2
    wf2y_a_f2 = -_35
    q5_a_f2 = -wf2y_a_f2
    q7_a_f2 = lff2y_a_f2 + sft2y_a_f2
    q8_a_f2 = -lft2y_a_f2 + sff2y_a_f2
    sft2x_a_f2 = sff2x_a_f2*sin_t2
    st2y_a_t2 = -_54 + cos_t2_t2*lean1_a
    k_a_t2 = l2*st2y_a_t2
    lft2x_a_t2 = _88 + cos_t2_t2*lft1x_a
    lft2y_a_t2 = -_98 + cos_t2_t2*lff2x_a
    sft2y_a_t2 = -_52 + cos_t2_t2*sff2x_a
    q10_a_t2 = k_a_t2 - lff2y*sft2y_a_t2 - lff2y_a*sft2y_t2 + lft2y_a_t2*sff2y + lft2y_t2*sff2y_a
    sft2x_a_t2 = _75 + cos_t2_t2*sft1x_a
    st2x_a_t2 = _76 + cos_t2_t2*st1x_a
    q6_a_t2 = sft2x_a_t2 - st2x_a_t2
    q7_a_t2 = sft2y_a_t2 - st2y_a_t2
    q8_a_t2 = -lft2y_a_t2
    _178 = weight10 + weight13
    per_l1_l1_l1 = -2*per_l1*per_l1_l1
    _139 = k0*per_l1_l1_l1
    lean0_l1_l1 = _139
    st1y_l1_l1 = cos_t1*lean0_l1_l1
    k1_l1_l1 = l1*st1y_l1_l1 + 2*st1y_l1 + 2
    _140 = k1_l1_l1*per_l2
    lean1_l1_l1 = _140
    st1x_l1_l1 = lean0_l1_l1*sin_t1
    st2y_l1_l1 = cos_t2*lean1_l1_l1 - sin_t2*st1x_l1_l1
    k_l1_l1 = l2*st2y_l1_l1
    _141 = size0_squared_l1/2
    _p17 = lean0_l1*lean0_l1
    size0_squared_l1_l1 = _103*lean0_l1_l1 + 2*_p17
    size0_l1_l1 = _105*size0_squared_l1_l1 + _141*per_size0_l1
    _142 = l1*size0_l1_l1 + 2*size0_l1
    q14_l1_l1 = _142 + 2
    q15_l1_l1 = 2 - _142
    _143 = size1_squared_l1/2
    _p18 = lean1_l1*lean1_l1
    _p19 = st1x_l1*st1x_l1
    size1_squared_l1_l1 = _109*lean1_l1_l1 + _110*st1x_l1_l1 + 2*_p18 + 2*_p19
    size1_l1_l1 = _111*size1_squared_l1_l1 + _143*per_size1_l1
    _144 = l2*size1_l1_l1
    q16_l1_l1 = _144
    q17_l1_l1 = -_144
    q1_l1_l1 = _139
    wf2x_l1_l1 = cos_f2*st1y_l1_l1
    q4_l1_l1 = _140 - wf2x_l1_l1
    wf2y_l1_l1 = -sin_f2*st1y_l1_l1
    q5_l1_l1 = -wf2y_l1_l1
    st2x_l1_l1 = cos_t2*st1x_l1_l1 + lean1_l1_l1*sin_t2
    q6_l1_l1 = -st2x_l1_l1
    q7_l1_l1 = -st2y_l1_l1
    _145 = per_l2*st1y_d1
    lean1_l1_d1 = _145
    st2y_l1_d1 = cos_t2*lean1_l1_d1
    k_l1_d1 = l2*st2y_l1_d1
    size0_l1_d1 = _141*per_size0_d1
    _146 = l1*size0_l1_d1 + size0_d1
    q14_l1_d1 = _146
    q15_l1_d1 = -_146
    _147 = 2*st1x_l1
    _148 = 2*lean1_l1
    size1_squared_l1_d1 = _109*lean1_l1_d1 + _147*cos_t1 + _148*lean1_d1
    size1_l1_d1 = _111*size1_squared_l1_d1 + _143*per_size1_d1
    _149 = l2*size1_l1_d1
    q16_l1_d1 = _149
    q17_l1_d1 = -_149
    q4_l1_d1 = _145
    st2x_l1_d1 = lean1_l1_d1*sin_t2
    q6_l1_d1 = -st2x_l1_d1
    q7_l1_d1 = -st2y_l1_d1
    st1y_l1_t1 = cos_t1_t1*lean0_l1
    k1_l1_t1 = l1*st1y_l1_t1 + st1y_t1
    _150 = k1_l1_t1*per_l2
    lean1_l1_t1 = _150
    st1x_l1_t1 = _37
    st2y_l1_t1 = cos_t2*lean1_l1_t1 - sin_t2*st1x_l1_t1
    k_l1_t1 = l2*st2y_l1_t1
    size1_squared_l1_t1 = _109*lean1_l1_t1 + _110*st1x_l1_t1 + _147*st1x_t1 + _148*lean1_t1
    size1_l1_t1 = _111*size1_squared_l1_t1 + _143*per_size1_t1
    _151 = l2*size1_l1_t1
    q16_l1_t1 = _151
    q17_l1_t1 = -_151
    wf2x_l1_t1 = cos_f2*st1y_l1_t1
    q4_l1_t1 = _150 - wf2x_l1_t1
    wf2y_l1_t1 = -sin_f2*st1y_l1_t1
    q5_l1_t1 = -wf2y_l1_t1
    st2x_l1_t1 = cos_t2*st1x_l1_t1 + lean1_l1_t1*sin_t2
    q6_l1_t1 = -st2x_l1_t1
    q7_l1_t1 = -st2y_l1_t1
    _152 = k1_l1*per_l2_l2
    lean1_l1_l2 = _152
    st2y_l1_l2 = cos_t2*lean1_l1_l2
    k_l1_l2 = l2*st2y_l1_l2 + st2y_l1
    size1_squared_l1_l2 = _109*lean1_l1_l2 + _148*lean1_l2
    size1_l1_l2 = _111*size1_squared_l1_l2 + _143*per_size1_l2
    _153 = l2*size1_l1_l2 + size1_l1
    q16_l1_l2 = _153
    q17_l1_l2 = -_153
    q4_l1_l2 = _152
    st2x_l1_l2 = lean1_l1_l2*sin_t2
    q6_l1_l2 = -st2x_l1_l2
    q7_l1_l2 = -st2y_l1_l2
    size1_squared_l1_d2 = _147
    size1_l1_d2 = _111*size1_squared_l1_d2 + _143*per_size1_d2
    _154 = l2*size1_l1_d2
    q16_l1_d2 = _154
    q17_l1_d2 = -_154
    _155 = st1y_l1 + 1
    wf2x_l1_f2 = _155*cos_f2_f2
    q4_l1_f2 = -wf2x_l1_f2
    wf2y_l1_f2 = -_155*cos_f2
    q5_l1_f2 = -wf2y_l1_f2
    st2y_l1_t2 = -_55 + cos_t2_t2*lean1_l1
    k_l1_t2 = l2*st2y_l1_t2
    st2x_l1_t2 = _77 + cos_t2_t2*st1x_l1
    q6_l1_t2 = -st2x_l1_t2
    q7_l1_t2 = -st2y_l1_t2
    size0_d1_d1 = per_size0 + per_size0_d1*size0_squared_d1/2
    _156 = l1*size0_d1_d1
    q14_d1_d1 = _156
    q15_d1_d1 = -_156
    _157 = size1_squared_d1/2
    _p20 = cos_t1*cos_t1
    _p21 = lean1_d1*lean1_d1
    size1_squared_d1_d1 = 2*_p20 + 2*_p21
    size1_d1_d1 = _111*size1_squared_d1_d1 + _157*per_size1_d1
    _158 = l2*size1_d1_d1
    q16_d1_d1 = _158
    q17_d1_d1 = -_158
    _159 = -cos_t1
    st1y_d1_t1 = _159
    k1_d1_t1 = l1*st1y_d1_t1
    _160 = k1_d1_t1*per_l2
    lean1_d1_t1 = _160
    st2y_d1_t1 = -cos_t1_t1*sin_t2 + cos_t2*lean1_d1_t1
    k_d1_t1 = l2*st2y_d1_t1
    _161 = 2*cos_t1
    _162 = 2*lean1_d1
    size1_squared_d1_t1 = _109*lean1_d1_t1 + _110*cos_t1_t1 + _161*st1x_t1 + _162*lean1_t1
    size1_d1_t1 = _111*size1_squared_d1_t1 + _157*per_size1_t1
    _163 = l2*size1_d1_t1
    q16_d1_t1 = _163
    q17_d1_t1 = -_163
    wf2x_d1_t1 = cos_f2*st1y_d1_t1
    q4_d1_t1 = _160 - wf2x_d1_t1
    wf2y_d1_t1 = -sin_f2*st1y_d1_t1
    q5_d1_t1 = -wf2y_d1_t1
    st2x_d1_t1 = cos_t1_t1*cos_t2 + lean1_d1_t1*sin_t2
    q6_d1_t1 = -st2x_d1_t1
    q7_d1_t1 = -st2y_d1_t1
    _164 = k1_d1*per_l2_l2
    lean1_d1_l2 = _164
    st2y_d1_l2 = cos_t2*lean1_d1_l2
    k_d1_l2 = l2*st2y_d1_l2 + st2y_d1
    size1_squared_d1_l2 = _109*lean1_d1_l2 + _162*lean1_l2
    size1_d1_l2 = _111*size1_squared_d1_l2 + _157*per_size1_l2
    _165 = l2*size1_d1_l2 + size1_d1
    q16_d1_l2 = _165
    q17_d1_l2 = -_165
    q4_d1_l2 = _164
    st2x_d1_l2 = lean1_d1_l2*sin_t2
    q6_d1_l2 = -st2x_d1_l2
    q7_d1_l2 = -st2y_d1_l2
    size1_squared_d1_d2 = _161
    size1_d1_d2 = _111*size1_squared_d1_d2 + _157*per_size1_d2
    _166 = l2*size1_d1_d2
    q16_d1_d2 = _166
    q17_d1_d2 = -_166
    wf2x_d1_f2 = cos_f2_f2*st1y_d1
    q4_d1_f2 = -wf2x_d1_f2
    wf2y_d1_f2 = -_41
    q5_d1_f2 = -wf2y_d1_f2
    st2y_d1_t2 = -_56 + cos_t2_t2*lean1_d1
    k_d1_t2 = l2*st2y_d1_t2
    st2x_d1_t2 = cos_t1*cos_t2_t2 + cos_t2*lean1_d1
    q6_d1_t2 = -st2x_d1_t2
    q7_d1_t2 = -st2y_d1_t2
    cos_f1_f1_f1 = -cos_f1
    lff1y_f1_f1 = -_78 + cos_f1_f1_f1*lfz
    lff1x_f1_f1 = cos_f1_f1*lfz + cos_f1_f1_f1*lfay
    lft1y_f1_f1 = cos_t1*lff1x_f1_f1
    lff2x_f1_f1 = cos_f2*lft1y_f1_f1 + lff1y_f1_f1*sin_f2
    lft1x_f1_f1 = lff1x_f1_f1*sin_t1
    lft2x_f1_f1 = cos_t2*lft1x_f1_f1 + lff2x_f1_f1*sin_t2
    lff2y_f1_f1 = cos_f2*lff1y_f1_f1 - lft1y_f1_f1*sin_f2
    lft2y_f1_f1 = cos_t2*lff2x_f1_f1 - lft1x_f1_f1*sin_t2
    sff1y_f1_f1 = -_57 + cos_f1_f1_f1*sfz
    sff1x_f1_f1 = cos_f1_f1*sfz + cos_f1_f1_f1*sfay
    sft1y_f1_f1 = cos_t1*sff1x_f1_f1
    sff2y_f1_f1 = cos_f2*sff1y_f1_f1 - sft1y_f1_f1*sin_f2
    sff2x_f1_f1 = cos_f2*sft1y_f1_f1 + sff1y_f1_f1*sin_f2
    sft1x_f1_f1 = sff1x_f1_f1*sin_t1
    sft2y_f1_f1 = cos_t2*sff2x_f1_f1 - sft1x_f1_f1*sin_t2
    q10_f1_f1 = -lff2y*sft2y_f1_f1 - 2*lff2y_f1*sft2y_f1 - lff2y_f1_f1*sft2y + lft2y*sff2y_f1_f1 + 2*lft2y_f1*sff2y_f1 + lft2y_f1_f1*sff2y
    wf1x_f1_f1 = _5*cos_f1_f1_f1
    q1_f1_f1 = -wf1x_f1_f1
    wf1y_f1_f1 = _32*cos_f1_f1
    q2_f1_f1 = -wf1y_f1_f1
    q7_f1_f1 = lff2y_f1_f1 + sft2y_f1_f1
    q8_f1_f1 = -lft2y_f1_f1 + sff2y_f1_f1
    sft2x_f1_f1 = cos_t2*sft1x_f1_f1 + sff2x_f1_f1*sin_t2
    lft1y_f1_t1 = cos_t1_t1*lff1x_f1
    lff2x_f1_t1 = cos_f2*lft1y_f1_t1
    lft1x_f1_t1 = _79
    lft2x_f1_t1 = cos_t2*lft1x_f1_t1 + lff2x_f1_t1*sin_t2
    lff2y_f1_t1 = -lft1y_f1_t1*sin_f2
    lft2y_f1_t1 = cos_t2*lff2x_f1_t1 - lft1x_f1_t1*sin_t2
    sft1y_f1_t1 = cos_t1_t1*sff1x_f1
    sff2y_f1_t1 = -sft1y_f1_t1*sin_f2
    sff2x_f1_t1 = cos_f2*sft1y_f1_t1
    sft1x_f1_t1 = _58
    sft2y_f1_t1 = cos_t2*sff2x_f1_t1 - sft1x_f1_t1*sin_t2
    q10_f1_t1 = -lff2y*sft2y_f1_t1 - lff2y_f1*sft2y_t1 - lff2y_f1_t1*sft2y - lff2y_t1*sft2y_f1 + lft2y*sff2y_f1_t1 + lft2y_f1*sff2y_t1 + lft2y_f1_t1*sff2y + lft2y_t1*sff2y_f1
    q7_f1_t1 = lff2y_f1_t1 + sft2y_f1_t1
    q8_f1_t1 = -lft2y_f1_t1 + sff2y_f1_t1
    sft2x_f1_t1 = cos_t2*sft1x_f1_t1 + sff2x_f1_t1*sin_t2
    lff2x_f1_f2 = _80 + cos_f2_f2*lft1y_f1
    lft2x_f1_f2 = lff2x_f1_f2*sin_t2
    lff2y_f1_f2 = -_90 + cos_f2_f2*lff1y_f1
    lft2y_f1_f2 = cos_t2*lff2x_f1_f2
    sff2y_f1_f2 = -_59 + cos_f2_f2*sff1y_f1
    sff2x_f1_f2 = _92 + cos_f2_f2*sft1y_f1
    sft2y_f1_f2 = cos_t2*sff2x_f1_f2
    q10_f1_f2 = -lff2y*sft2y_f1_f2 - lff2y_f1*sft2y_f2 - lff2y_f1_f2*sft2y - lff2y_f2*sft2y_f1 + lft2y*sff2y_f1_f2 + lft2y_f1*sff2y_f2 + lft2y_f1_f2*sff2y + lft2y_f2*sff2y_f1
    q7_f1_f2 = lff2y_f1_f2 + sft2y_f1_f2
    q8_f1_f2 = -lft2y_f1_f2 + sff2y_f1_f2
    sft2x_f1_f2 = sff2x_f1_f2*sin_t2
    lft2x_f1_t2 = _91 + cos_t2_t2*lft1x_f1
    lft2y_f1_t2 = -_99 + cos_t2_t2*lff2x_f1
    sft2y_f1_t2 = -_60 + cos_t2_t2*sff2x_f1
    q10_f1_t2 = -lff2y*sft2y_f1_t2 - lff2y_f1*sft2y_t2 + lft2y_f1_t2*sff2y + lft2y_t2*sff2y_f1
    q8_f1_t2 = -lft2y_f1_t2
    sft2x_f1_t2 = _81 + cos_t2_t2*sft1x_f1
    cos_t1_t1_t1 = _159
    st1y_t1_t1 = -_64 + cos_t1_t1_t1*lean0
    k1_t1_t1 = l1*st1y_t1_t1
    _167 = k1_t1_t1*per_l2
    lean1_t1_t1 = _167
    st1x_t1_t1 = cos_t1_t1*lean0 + cos_t1_t1_t1*radial0
    st2y_t1_t1 = cos_t2*lean1_t1_t1 - sin_t2*st1x_t1_t1
    k_t1_t1 = l2*st2y_t1_t1
    lft1y_t1_t1 = -_94 + cos_t1_t1_t1*lff1x
    lff2x_t1_t1 = cos_f2*lft1y_t1_t1
    lft1x_t1_t1 = cos_t1_t1*lff1x + cos_t1_t1_t1*lfax
    lft2x_t1_t1 = cos_t2*lft1x_t1_t1 + lff2x_t1_t1*sin_t2
    lff2y_t1_t1 = -lft1y_t1_t1*sin_f2
    lft2y_t1_t1 = cos_t2*lff2x_t1_t1 - lft1x_t1_t1*sin_t2
    sft1y_t1_t1 = -_62 + cos_t1_t1_t1*sff1x
    sff2y_t1_t1 = -sft1y_t1_t1*sin_f2
    sff2x_t1_t1 = cos_f2*sft1y_t1_t1
    sft1x_t1_t1 = cos_t1_t1*sff1x + cos_t1_t1_t1*sfax
    sft2y_t1_t1 = cos_t2*sff2x_t1_t1 - sft1x_t1_t1*sin_t2
    q10_t1_t1 = k_t1_t1 - lff2y*sft2y_t1_t1 - 2*lff2y_t1*sft2y_t1 - lff2y_t1_t1*sft2y + lft2y*sff2y_t1_t1 + 2*lft2y_t1*sff2y_t1 + lft2y_t1_t1*sff2y
    _168 = size1_squared_t1/2
    _p22 = lean1_t1*lean1_t1
    _p23 = st1x_t1*st1x_t1
    size1_squared_t1_t1 = _109*lean1_t1_t1 + _110*st1x_t1_t1 + 2*_p22 + 2*_p23
    size1_t1_t1 = _111*size1_squared_t1_t1 + _168*per_size1_t1
    _169 = l2*size1_t1_t1
    q16_t1_t1 = _169
    q17_t1_t1 = -_169
    wf2x_t1_t1 = cos_f2*st1y_t1_t1
    q4_t1_t1 = _167 - wf2x_t1_t1
    wf2y_t1_t1 = -sin_f2*st1y_t1_t1
    q5_t1_t1 = -wf2y_t1_t1
    sft2x_t1_t1 = cos_t2*sft1x_t1_t1 + sff2x_t1_t1*sin_t2
    st2x_t1_t1 = cos_t2*st1x_t1_t1 + lean1_t1_t1*sin_t2
    q6_t1_t1 = sft2x_t1_t1 - st2x_t1_t1
    q7_t1_t1 = lff2y_t1_t1 + sft2y_t1_t1 - st2y_t1_t1
    q8_t1_t1 = -lft2y_t1_t1 + sff2y_t1_t1
    _170 = k1_t1*per_l2_l2
    lean1_t1_l2 = _170
    st2y_t1_l2 = cos_t2*lean1_t1_l2
    k_t1_l2 = l2*st2y_t1_l2 + st2y_t1
    size1_squared_t1_l2 = _109*lean1_t1_l2 + 2*lean1_l2*lean1_t1
    size1_t1_l2 = _111*size1_squared_t1_l2 + _168*per_size1_l2
    _171 = l2*size1_t1_l2 + size1_t1
    q16_t1_l2 = _171
    q17_t1_l2 = -_171
    q4_t1_l2 = _170
    st2x_t1_l2 = lean1_t1_l2*sin_t2
    q6_t1_l2 = -st2x_t1_l2
    q7_t1_l2 = -st2y_t1_l2
    size1_squared_t1_d2 = 2*st1x_t1
    size1_t1_d2 = _111*size1_squared_t1_d2 + _168*per_size1_d2
    _172 = l2*size1_t1_d2
    q16_t1_d2 = _172
    q17_t1_d2 = -_172
    lff2x_t1_f2 = cos_f2_f2*lft1y_t1
    lft2x_t1_f2 = lff2x_t1_f2*sin_t2
    lff2y_t1_f2 = -_93
    lft2y_t1_f2 = cos_t2*lff2x_t1_f2
    sff2y_t1_f2 = -_61
    sff2x_t1_f2 = cos_f2_f2*sft1y_t1
    sft2y_t1_f2 = cos_t2*sff2x_t1_f2
    q10_t1_f2 = -lff2y*sft2y_t1_f2 - lff2y_f2*sft2y_t1 - lff2y_t1*sft2y_f2 - lff2y_t1_f2*sft2y + lft2y*sff2y_t1_f2 + lft2y_f2*sff2y_t1 + lft2y_t1*sff2y_f2 + lft2y_t1_f2*sff2y
    wf2x_t1_f2 = cos_f2_f2*st1y_t1
    q4_t1_f2 = -wf2x_t1_f2
    wf2y_t1_f2 = -_43
    q5_t1_f2 = -wf2y_t1_f2
    q7_t1_f2 = lff2y_t1_f2 + sft2y_t1_f2
    q8_t1_f2 = -lft2y_t1_f2 + sff2y_t1_f2
    sft2x_t1_f2 = sff2x_t1_f2*sin_t2
    st2y_t1_t2 = -_65 + cos_t2_t2*lean1_t1
    k_t1_t2 = l2*st2y_t1_t2
    lft2x_t1_t2 = _95 + cos_t2_t2*lft1x_t1
    lft2y_t1_t2 = -_100 + cos_t2_t2*lff2x_t1
    sft2y_t1_t2 = -_63 + cos_t2_t2*sff2x_t1
    q10_t1_t2 = k_t1_t2 - lff2y*sft2y_t1_t2 - lff2y_t1*sft2y_t2 + lft2y_t1_t2*sff2y + lft2y_t2*sff2y_t1
    sft2x_t1_t2 = _82 + cos_t2_t2*sft1x_t1
    st2x_t1_t2 = _83 + cos_t2_t2*st1x_t1
    q6_t1_t2 = sft2x_t1_t2 - st2x_t1_t2
    q7_t1_t2 = sft2y_t1_t2 - st2y_t1_t2
    q8_t1_t2 = -lft2y_t1_t2
    per_l2_l2_l2 = -2*per_l2*per_l2_l2
    _173 = k1*per_l2_l2_l2
    lean1_l2_l2 = _173
    st2y_l2_l2 = cos_t2*lean1_l2_l2
    k_l2_l2 = l2*st2y_l2_l2 + 2*st2y_l2 + 2
    _174 = size1_squared_l2/2
    _p24 = lean1_l2*lean1_l2
    size1_squared_l2_l2 = _109*lean1_l2_l2 + 2*_p24
    size1_l2_l2 = _111*size1_squared_l2_l2 + _174*per_size1_l2
    _175 = l2*size1_l2_l2 + 2*size1_l2
    q16_l2_l2 = _175 + 2
    q17_l2_l2 = 2 - _175
    q4_l2_l2 = _173
    st2x_l2_l2 = lean1_l2_l2*sin_t2
    q6_l2_l2 = -st2x_l2_l2
    q7_l2_l2 = -st2y_l2_l2
    size1_l2_d2 = _174*per_size1_d2
    _176 = l2*size1_l2_d2 + size1_d2
    q16_l2_d2 = _176
    q17_l2_d2 = -_176
    st2y_l2_t2 = cos_t2_t2*lean1_l2
    k_l2_t2 = l2*st2y_l2_t2 + st2y_t2
    st2x_l2_t2 = _84
    q6_l2_t2 = -st2x_l2_t2
    q7_l2_t2 = -st2y_l2_t2
    size1_d2_d2 = per_size1 + per_size1_d2*size1_squared_d2/2
    _177 = l2*size1_d2_d2
    q16_d2_d2 = _177
    q17_d2_d2 = -_177
    st2y_d2_t2 = _66
    k_d2_t2 = l2*st2y_d2_t2
    q6_d2_t2 = -cos_t2_t2
    q7_d2_t2 = -st2y_d2_t2
    cos_f2_f2_f2 = -cos_f2
    lff2x_f2_f2 = cos_f2_f2*lff1y + cos_f2_f2_f2*lft1y
    lft2x_f2_f2 = lff2x_f2_f2*sin_t2
    lff2y_f2_f2 = -_96 + cos_f2_f2_f2*lff1y
    lft2y_f2_f2 = cos_t2*lff2x_f2_f2
    sff2y_f2_f2 = -_67 + cos_f2_f2_f2*sff1y
    sff2x_f2_f2 = cos_f2_f2*sff1y + cos_f2_f2_f2*sft1y
    sft2y_f2_f2 = cos_t2*sff2x_f2_f2
    q10_f2_f2 = -lff2y*sft2y_f2_f2 - 2*lff2y_f2*sft2y_f2 - lff2y_f2_f2*sft2y + lft2y*sff2y_f2_f2 + 2*lft2y_f2*sff2y_f2 + lft2y_f2_f2*sff2y
    wf2x_f2_f2 = _17*cos_f2_f2_f2
    q4_f2_f2 = -wf2x_f2_f2
    wf2y_f2_f2 = _46*cos_f2_f2
    q5_f2_f2 = -wf2y_f2_f2
    q7_f2_f2 = lff2y_f2_f2 + sft2y_f2_f2
    q8_f2_f2 = -lft2y_f2_f2 + sff2y_f2_f2
    sft2x_f2_f2 = sff2x_f2_f2*sin_t2
    lft2x_f2_t2 = _97
    lft2y_f2_t2 = cos_t2_t2*lff2x_f2
    sft2y_f2_t2 = cos_t2_t2*sff2x_f2
    q10_f2_t2 = -lff2y*sft2y_f2_t2 - lff2y_f2*sft2y_t2 + lft2y_f2_t2*sff2y + lft2y_t2*sff2y_f2
    q8_f2_t2 = -lft2y_f2_t2
    sft2x_f2_t2 = _85
    cos_t2_t2_t2 = _66
    st2y_t2_t2 = -_70 + cos_t2_t2_t2*lean1
    k_t2_t2 = l2*st2y_t2_t2
    lft2x_t2_t2 = cos_t2_t2*lff2x + cos_t2_t2_t2*lft1x
    lft2y_t2_t2 = -_101 + cos_t2_t2_t2*lff2x
    sft2y_t2_t2 = -_69 + cos_t2_t2_t2*sff2x
    q10_t2_t2 = k_t2_t2 - lff2y*sft2y_t2_t2 + lft2y_t2_t2*sff2y
    sft2x_t2_t2 = cos_t2_t2*sff2x + cos_t2_t2_t2*sft1x
    st2x_t2_t2 = cos_t2_t2*lean1 + cos_t2_t2_t2*radial1
    q6_t2_t2 = sft2x_t2_t2 - st2x_t2_t2
    q7_t2_t2 = sft2y_t2_t2 - st2y_t2_t2
    q8_t2_t2 = -lft2y_t2_t2
    return (
        d1,
        q1,
        q2,
        d2,
        q4,
        q5,
        q6,
        q7,
        q8,
        lft2x,
        q10,
        k0,
        k1,
        k,
        q14,
        q15,
        q16,
        q17,
        float(0),
        float(0),
        float(1),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q1_a,
        q1_l1,
        float(0),
        q1_f1,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q2_a,
        float(0),
        float(0),
        q2_f1,
        float(0),
        float(0),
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
        q4_a,
        q4_l1,
        q4_d1,
        float(0),
        q4_t1,
        q4_l2,
        float(0),
        q4_f2,
        float(0),
        q5_a,
        q5_l1,
        q5_d1,
        float(0),
        q5_t1,
        float(0),
        float(0),
        q5_f2,
        float(0),
        q6_a,
        q6_l1,
        q6_d1,
        sft2x_f1,
        q6_t1,
        q6_l2,
        q6_d2,
        sft2x_f2,
        q6_t2,
        q7_a,
        q7_l1,
        q7_d1,
        q7_f1,
        q7_t1,
        q7_l2,
        q7_d2,
        q7_f2,
        q7_t2,
        q8_a,
        float(0),
        float(0),
        q8_f1,
        q8_t1,
        float(0),
        float(0),
        q8_f2,
        q8_t2,
        lft2x_a,
        float(0),
        float(0),
        lft2x_f1,
        lft2x_t1,
        float(0),
        float(0),
        lft2x_f2,
        lft2x_t2,
        q10_a,
        k_l1,
        k_d1,
        q10_f1,
        q10_t1,
        k_l2,
        k_d2,
        q10_f2,
        q10_t2,
        k0_a,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        k1_a,
        k1_l1,
        k1_d1,
        float(0),
        k1_t1,
        float(0),
        float(0),
        float(0),
        float(0),
        k_a,
        k_l1,
        k_d1,
        float(0),
        k_t1,
        k_l2,
        k_d2,
        float(0),
        k_t2,
        q14_a,
        q14_l1,
        q14_d1,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q15_a,
        q15_l1,
        q15_d1,
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        float(0),
        q16_a,
        q16_l1,
        q16_d1,
        float(0),
        q16_t1,
        q16_l2,
        q16_d2,
        float(0),
        float(0),
        q17_a,
        q17_l1,
        q17_d1,
        float(0),
        q17_t1,
        q17_l2,
        q17_d2,
        float(0),
        float(0),
        k0_a_a*weight11 + k1_a_a*weight12 + k_a_a*weight13 + lft2x_a_a*weight9 + q10_a_a*weight10 + q14_a_a*weight14 + q15_a_a*weight15 + q16_a_a*weight16 + q17_a_a*weight17 + q1_a_a*weight1 + q2_a_a*weight2 + q4_a_a*weight4 + q5_a_a*weight5 + q6_a_a*weight6 + q7_a_a*weight7 + q8_a_a*weight8,
        k1_a_l1*weight12 + k_a_l1*weight10 + k_a_l1*weight13 + q14_a_l1*weight14 + q15_a_l1*weight15 + q16_a_l1*weight16 + q17_a_l1*weight17 + q1_a_l1*weight1 + q4_a_l1*weight4 + q5_a_l1*weight5 + q6_a_l1*weight6 + q7_a_l1*weight7,
        q14_a_d1*weight14 + q15_a_d1*weight15 + q16_a_d1*weight16 + q17_a_d1*weight17,
        lft2x_a_f1*weight9 + q10_a_f1*weight10 + q1_a_f1*weight1 + q2_a_f1*weight2 + q7_a_f1*weight7 + q8_a_f1*weight8 + sft2x_a_f1*weight6,
        k1_a_t1*weight12 + k_a_t1*weight13 + lft2x_a_t1*weight9 + q10_a_t1*weight10 + q16_a_t1*weight16 + q17_a_t1*weight17 + q4_a_t1*weight4 + q5_a_t1*weight5 + q6_a_t1*weight6 + q7_a_t1*weight7 + q8_a_t1*weight8,
        k_a_l2*weight10 + k_a_l2*weight13 + q16_a_l2*weight16 + q17_a_l2*weight17 + q4_a_l2*weight4 + q6_a_l2*weight6 + q7_a_l2*weight7,
        q16_a_d2*weight16 + q17_a_d2*weight17,
        lft2x_a_f2*weight9 + q10_a_f2*weight10 + q4_a_f2*weight4 + q5_a_f2*weight5 + q7_a_f2*weight7 + q8_a_f2*weight8 + sft2x_a_f2*weight6,
        k_a_t2*weight13 + lft2x_a_t2*weight9 + q10_a_t2*weight10 + q6_a_t2*weight6 + q7_a_t2*weight7 + q8_a_t2*weight8,
        _178*k_l1_l1 + k1_l1_l1*weight12 + q14_l1_l1*weight14 + q15_l1_l1*weight15 + q16_l1_l1*weight16 + q17_l1_l1*weight17 + q1_l1_l1*weight1 + q4_l1_l1*weight4 + q5_l1_l1*weight5 + q6_l1_l1*weight6 + q7_l1_l1*weight7,
        _178*k_l1_d1 + q14_l1_d1*weight14 + q15_l1_d1*weight15 + q16_l1_d1*weight16 + q17_l1_d1*weight17 + q4_l1_d1*weight4 + q6_l1_d1*weight6 + q7_l1_d1*weight7 + st1y_d1*weight12,
        float(0),
        _178*k_l1_t1 + k1_l1_t1*weight12 + q16_l1_t1*weight16 + q17_l1_t1*weight17 + q4_l1_t1*weight4 + q5_l1_t1*weight5 + q6_l1_t1*weight6 + q7_l1_t1*weight7,
        _178*k_l1_l2 + q16_l1_l2*weight16 + q17_l1_l2*weight17 + q4_l1_l2*weight4 + q6_l1_l2*weight6 + q7_l1_l2*weight7,
        q16_l1_d2*weight16 + q17_l1_d2*weight17,
        q4_l1_f2*weight4 + q5_l1_f2*weight5,
        _178*k_l1_t2 + q6_l1_t2*weight6 + q7_l1_t2*weight7,
        q14_d1_d1*weight14 + q15_d1_d1*weight15 + q16_d1_d1*weight16 + q17_d1_d1*weight17,
        float(0),
        _178*k_d1_t1 + k1_d1_t1*weight12 + q16_d1_t1*weight16 + q17_d1_t1*weight17 + q4_d1_t1*weight4 + q5_d1_t1*weight5 + q6_d1_t1*weight6 + q7_d1_t1*weight7,
        _178*k_d1_l2 + q16_d1_l2*weight16 + q17_d1_l2*weight17 + q4_d1_l2*weight4 + q6_d1_l2*weight6 + q7_d1_l2*weight7,
        q16_d1_d2*weight16 + q17_d1_d2*weight17,
        q4_d1_f2*weight4 + q5_d1_f2*weight5,
        _178*k_d1_t2 + q6_d1_t2*weight6 + q7_d1_t2*weight7,
        lft2x_f1_f1*weight9 + q10_f1_f1*weight10 + q1_f1_f1*weight1 + q2_f1_f1*weight2 + q7_f1_f1*weight7 + q8_f1_f1*weight8 + sft2x_f1_f1*weight6,
        lft2x_f1_t1*weight9 + q10_f1_t1*weight10 + q7_f1_t1*weight7 + q8_f1_t1*weight8 + sft2x_f1_t1*weight6,
        float(0),
        float(0),
        lft2x_f1_f2*weight9 + q10_f1_f2*weight10 + q7_f1_f2*weight7 + q8_f1_f2*weight8 + sft2x_f1_f2*weight6,
        lft2x_f1_t2*weight9 + q10_f1_t2*weight10 + q8_f1_t2*weight8 + sft2x_f1_t2*weight6 + sft2y_f1_t2*weight7,
        k1_t1_t1*weight12 + k_t1_t1*weight13 + lft2x_t1_t1*weight9 + q10_t1_t1*weight10 + q16_t1_t1*weight16 + q17_t1_t1*weight17 + q4_t1_t1*weight4 + q5_t1_t1*weight5 + q6_t1_t1*weight6 + q7_t1_t1*weight7 + q8_t1_t1*weight8,
        k_t1_l2*weight10 + k_t1_l2*weight13 + q16_t1_l2*weight16 + q17_t1_l2*weight17 + q4_t1_l2*weight4 + q6_t1_l2*weight6 + q7_t1_l2*weight7,
        q16_t1_d2*weight16 + q17_t1_d2*weight17,
        lft2x_t1_f2*weight9 + q10_t1_f2*weight10 + q4_t1_f2*weight4 + q5_t1_f2*weight5 + q7_t1_f2*weight7 + q8_t1_f2*weight8 + sft2x_t1_f2*weight6,
        k_t1_t2*weight13 + lft2x_t1_t2*weight9 + q10_t1_t2*weight10 + q6_t1_t2*weight6 + q7_t1_t2*weight7 + q8_t1_t2*weight8,
        _178*k_l2_l2 + q16_l2_l2*weight16 + q17_l2_l2*weight17 + q4_l2_l2*weight4 + q6_l2_l2*weight6 + q7_l2_l2*weight7,
        _178*st2y_d2 + q16_l2_d2*weight16 + q17_l2_d2*weight17,
        float(0),
        _178*k_l2_t2 + q6_l2_t2*weight6 + q7_l2_t2*weight7,
        q16_d2_d2*weight16 + q17_d2_d2*weight17,
        float(0),
        _178*k_d2_t2 + q6_d2_t2*weight6 + q7_d2_t2*weight7,
        lft2x_f2_f2*weight9 + q10_f2_f2*weight10 + q4_f2_f2*weight4 + q5_f2_f2*weight5 + q7_f2_f2*weight7 + q8_f2_f2*weight8 + sft2x_f2_f2*weight6,
        lft2x_f2_t2*weight9 + q10_f2_t2*weight10 + q8_f2_t2*weight8 + sft2x_f2_t2*weight6 + sft2y_f2_t2*weight7,
        k_t2_t2*weight13 + lft2x_t2_t2*weight9 + q10_t2_t2*weight10 + q6_t2_t2*weight6 + q7_t2_t2*weight7 + q8_t2_t2*weight8,
        radial0,
        lean0,
        radial1,
        lean1,
    )
