"""J2's secular rates, and coasts and burns in mean elements.

Written by `algebraic-transfer derive drift`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import atan2, sqrt


@branchless
def drift_rates(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, j: float) -> tuple[float, float, float]:
    """Those of the node, the argp and the mean anomaly."""
    _p0 = l*l
    _p1 = sx*sx
    _p2 = sy*sy
    inverse_root_a_squared = _p0 - _p1 - _p2
    inverse_root_a = sqrt(inverse_root_a_squared)
    _p3 = inverse_root_a*inverse_root_a
    _p4 = _p3*inverse_root_a
    _0 = _p4
    _p5 = _p0*_p0
    _1 = _0*j*_p5
    _p6 = q1*q1
    _p7 = q2*q2
    cos_i = -2*_p6 - 2*_p7 + 1
    node_rate = -3*_1*cos_i/2
    _p8 = cos_i*cos_i
    _2 = _p8
    argp_rate = 3*_1*(5*_2 - 1)/4
    _p9 = _p0*l
    _3 = inverse_root_a*j*_p9
    mean_rate = _0*(9*_2*_3 - 3*_3 + 4)/4
    return (
        node_rate,
        argp_rate,
        mean_rate,
    )


@branchless
def after_coast(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, j: float, time: float, cos_turn: float, sin_turn: float) -> tuple[float, float, float, float]:
    """s after a coast that turns it by argp_rate times its time, and the gain of node and mean
    latitude."""
    _p0 = l*l
    _p1 = sx*sx
    _p2 = sy*sy
    inverse_root_a_squared = _p0 - _p1 - _p2
    inverse_root_a = sqrt(inverse_root_a_squared)
    _p3 = inverse_root_a*inverse_root_a
    _p4 = _p3*inverse_root_a
    _0 = _p4
    _p5 = _p0*_p0
    _1 = _0*j*_p5
    _p6 = q1*q1
    _p7 = q2*q2
    cos_i = -2*_p6 - 2*_p7 + 1
    node_rate = -3*_1*cos_i/2
    _p8 = cos_i*cos_i
    _2 = _p8
    argp_rate = 3*_1*(5*_2 - 1)/4
    _p9 = _p0*l
    _3 = inverse_root_a*j*_p9
    mean_rate = _0*(9*_2*_3 - 3*_3 + 4)/4
    return (
        cos_turn*sx - sin_turn*sy,
        cos_turn*sy + sin_turn*sx,
        node_rate*time,
        time*(argp_rate + mean_rate),
    )


@branchless
def after_coast_adjoint(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, j: float, time: float, cos_turn: float, sin_turn: float, w0: float, w1: float, w2: float, w3: float) -> tuple[float, float, float, float, float, float, float, float]:
    """The gradient by the orbit and the time of the weighted results of `after_coast`."""
    _p0 = l*l
    _0 = _p0
    _p1 = sx*sx
    _p2 = sy*sy
    inverse_root_a_squared = _0 - _p1 - _p2
    inverse_root_a = sqrt(inverse_root_a_squared)
    _p3 = inverse_root_a*inverse_root_a
    _14 = _p3
    _p4 = _p0*_p0
    _3 = j*_p4
    _15 = _14*_3
    per_inverse_root_a = 1/inverse_root_a
    _13 = per_inverse_root_a/2
    inverse_root_a_squared_l = 2*l
    inverse_root_a_l = _13*inverse_root_a_squared_l
    _16 = _15*inverse_root_a_l
    _p5 = q1*q1
    _p6 = q2*q2
    cos_i = -2*_p5 - 2*_p6 + 1
    _p7 = cos_i*cos_i
    _5 = _p7
    _6 = 5*_5 - 1
    _17 = 9*_6/4
    _p8 = _p3*inverse_root_a
    _1 = _p8
    _7 = _1*_6
    _p9 = _p0*l
    _8 = j*_p9
    _9 = 3*_8
    argp_rate_l = _16*_17 + _7*_9
    _18 = argp_rate_l*time
    cos_turn_l = -_18*sin_turn
    sin_turn_l = _18*cos_turn
    result0_l = cos_turn_l*sx - sin_turn_l*sy
    result1_l = cos_turn_l*sy + sin_turn_l*sx
    _2 = _1*cos_i
    _25 = 9*cos_i/2
    node_rate_l = -_16*_25 - 6*_2*_8
    result2_l = node_rate_l*time
    _12 = _1/4
    _28 = _0*inverse_root_a*j
    _10 = 9*_5*_8
    _11 = _10*inverse_root_a - _9*inverse_root_a + 4
    _29 = 3*_11*_14/4 + _12*(_10 - _9)
    mean_rate_l = _12*(27*_28*_5 - 9*_28) + _29*inverse_root_a_l
    result3_l = _18 + mean_rate_l*time
    _19 = _15*_17
    inverse_root_a_squared_sx = -2*sx
    inverse_root_a_sx = _13*inverse_root_a_squared_sx
    argp_rate_sx = _19*inverse_root_a_sx
    _20 = argp_rate_sx*time
    cos_turn_sx = -_20*sin_turn
    sin_turn_sx = _20*cos_turn
    result0_sx = cos_turn + cos_turn_sx*sx - sin_turn_sx*sy
    result1_sx = cos_turn_sx*sy + sin_turn + sin_turn_sx*sx
    _26 = _15*_25
    node_rate_sx = -_26*inverse_root_a_sx
    result2_sx = node_rate_sx*time
    mean_rate_sx = _29*inverse_root_a_sx
    result3_sx = _20 + mean_rate_sx*time
    inverse_root_a_squared_sy = -2*sy
    inverse_root_a_sy = _13*inverse_root_a_squared_sy
    argp_rate_sy = _19*inverse_root_a_sy
    _21 = argp_rate_sy*time
    cos_turn_sy = -_21*sin_turn
    sin_turn_sy = _21*cos_turn
    result0_sy = cos_turn_sy*sx - sin_turn - sin_turn_sy*sy
    result1_sy = cos_turn + cos_turn_sy*sy + sin_turn_sy*sx
    node_rate_sy = -_26*inverse_root_a_sy
    result2_sy = node_rate_sy*time
    mean_rate_sy = _29*inverse_root_a_sy
    result3_sy = _21 + mean_rate_sy*time
    _22 = 15*_2*_3/2
    cos_i_q1 = -4*q1
    argp_rate_q1 = _22*cos_i_q1
    _23 = argp_rate_q1*time
    cos_turn_q1 = -_23*sin_turn
    sin_turn_q1 = _23*cos_turn
    result0_q1 = cos_turn_q1*sx - sin_turn_q1*sy
    result1_q1 = cos_turn_q1*sy + sin_turn_q1*sx
    _4 = 3*_3/2
    _27 = _1*_4
    node_rate_q1 = -_27*cos_i_q1
    result2_q1 = node_rate_q1*time
    _p10 = _p3*_p3
    _30 = _25*_8*_p10
    mean_rate_q1 = _30*cos_i_q1
    result3_q1 = _23 + mean_rate_q1*time
    cos_i_q2 = -4*q2
    argp_rate_q2 = _22*cos_i_q2
    _24 = argp_rate_q2*time
    cos_turn_q2 = -_24*sin_turn
    sin_turn_q2 = _24*cos_turn
    result0_q2 = cos_turn_q2*sx - sin_turn_q2*sy
    result1_q2 = cos_turn_q2*sy + sin_turn_q2*sx
    node_rate_q2 = -_27*cos_i_q2
    result2_q2 = node_rate_q2*time
    mean_rate_q2 = _30*cos_i_q2
    result3_q2 = _24 + mean_rate_q2*time
    node_rate = -_2*_4
    argp_rate = 3*_3*_7/4
    cos_turn_time = -argp_rate*sin_turn
    sin_turn_time = argp_rate*cos_turn
    result0_time = cos_turn_time*sx - sin_turn_time*sy
    result1_time = cos_turn_time*sy + sin_turn_time*sx
    mean_rate = _11*_12
    result3_time = argp_rate + mean_rate
    return (
        result0_l*w0 + result1_l*w1 + result2_l*w2 + result3_l*w3,
        result0_sx*w0 + result1_sx*w1 + result2_sx*w2 + result3_sx*w3,
        result0_sy*w0 + result1_sy*w1 + result2_sy*w2 + result3_sy*w3,
        float(0),
        result0_q1*w0 + result1_q1*w1 + result2_q1*w2 + result3_q1*w3,
        result0_q2*w0 + result1_q2*w1 + result2_q2*w2 + result3_q2*w3,
        float(0),
        node_rate*w2 + result0_time*w0 + result1_time*w1 + result3_time*w3,
    )


@branchless
def transverse_speed(l: float, sx: float, sy: float, cos_u: float, sin_u: float) -> float:
    """That at the angle u."""
    transverse = cos_u*sy + l - sin_u*sx
    return transverse


@branchless
def after_burn(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, cos_u: float, sin_u: float, x: float, y: float, z: float, cos_half: float, sin_half: float) -> tuple[float, float, float, float, float, float, float]:
    """The orbit after a burn at the angle u with these RTN components, given half of the plane's
    turn."""
    transverse = cos_u*sy + l - sin_u*sx
    along = transverse + y
    _p0 = along*along
    _p1 = z*z
    speed_squared = _p0 + _p1
    speed = sqrt(speed_squared)
    _0 = l*transverse/speed
    _1 = -_0 + l + speed - transverse
    _2 = cos_u*sin_half
    _3 = sin_half*sin_u
    return (
        _0,
        -_1*sin_u + cos_u*x + sx,
        _1*cos_u + sin_u*x + sy,
        -_2*q1 - _3*q2 + cos_half*q0,
        _2*q0 - _3*q3 + cos_half*q1,
        _2*q3 + _3*q0 + cos_half*q2,
        -_2*q2 + _3*q1 + cos_half*q3,
    )


@branchless
def after_burn_adjoint(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, cos_u: float, sin_u: float, x: float, y: float, z: float, cos_half: float, sin_half: float, w0: float, w1: float, w2: float, w3: float, w4: float, w5: float, w6: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float]:
    """The gradient by the orbit, u and the burn of the weighted results of `after_burn`."""
    transverse = cos_u*sy + l - sin_u*sx
    along = transverse + y
    _p0 = along*along
    _p1 = z*z
    speed_squared = _p0 + _p1
    speed = sqrt(speed_squared)
    _0 = 1/speed
    _3 = _0*l
    _4 = _0*transverse
    _p2 = speed*speed
    _5 = 1/_p2
    _6 = _5*l*transverse
    per_speed = _0
    _2 = per_speed/2
    _1 = 2*along
    speed_squared_l = _1
    speed_l = _2*speed_squared_l
    result0_l = _3 + _4 - _6*speed_l
    _9 = -_3 - 1
    _10 = _9*sin_u
    _11 = _6 + 1
    _12 = _11*sin_u
    _8 = 1 - _4
    result1_l = -_10 - _12*speed_l - _8*sin_u
    _14 = _9*cos_u
    _15 = _11*cos_u
    result2_l = _14 + _15*speed_l + _8*cos_u
    _19 = cos_u*q1
    _20 = -_19 - q2*sin_u
    _16 = _5*z
    _17 = -_16
    turn_l = _17
    _18 = turn_l/2
    cos_half_l = -_18*sin_half
    sin_half_l = _18*cos_half
    result3_l = _20*sin_half_l + cos_half_l*q0
    _31 = cos_u*q0 - q3*sin_u
    result4_l = _31*sin_half_l + cos_half_l*q1
    _32 = cos_u*q3 + q0*sin_u
    result5_l = _32*sin_half_l + cos_half_l*q2
    _33 = -cos_u*q2 + q1*sin_u
    result6_l = _33*sin_half_l + cos_half_l*q3
    _7 = -sin_u
    transverse_sx = _7
    speed_squared_sx = _1*transverse_sx
    speed_sx = _2*speed_squared_sx
    result0_sx = _3*transverse_sx - _6*speed_sx
    result1_sx = -_10*transverse_sx - _12*speed_sx + 1
    result2_sx = _14*transverse_sx + _15*speed_sx
    turn_sx = -_16*transverse_sx
    _21 = turn_sx/2
    cos_half_sx = -_21*sin_half
    sin_half_sx = _21*cos_half
    result3_sx = _20*sin_half_sx + cos_half_sx*q0
    result4_sx = _31*sin_half_sx + cos_half_sx*q1
    result5_sx = _32*sin_half_sx + cos_half_sx*q2
    result6_sx = _33*sin_half_sx + cos_half_sx*q3
    speed_squared_sy = _1*cos_u
    speed_sy = _2*speed_squared_sy
    result0_sy = _3*cos_u - _6*speed_sy
    result1_sy = -_10*cos_u - _12*speed_sy
    _p3 = cos_u*cos_u
    result2_sy = _15*speed_sy + _9*_p3 + 1
    turn_sy = -_16*cos_u
    _22 = turn_sy/2
    cos_half_sy = -_22*sin_half
    sin_half_sy = _22*cos_half
    result3_sy = _20*sin_half_sy + cos_half_sy*q0
    result4_sy = _31*sin_half_sy + cos_half_sy*q1
    result5_sy = _32*sin_half_sy + cos_half_sy*q2
    result6_sy = _33*sin_half_sy + cos_half_sy*q3
    _23 = cos_u*sin_half
    result4_q0 = _23
    _25 = sin_half*sin_u
    result5_q0 = _25
    _24 = -_23
    result3_q1 = _24
    result6_q1 = _25
    _26 = -_25
    result3_q2 = _26
    result6_q2 = _24
    result4_q3 = _26
    result5_q3 = _23
    cos_u_u = _7
    transverse_u = -cos_u*sx + cos_u_u*sy
    speed_squared_u = _1*transverse_u
    speed_u = _2*speed_squared_u
    result0_u = _3*transverse_u - _6*speed_u
    _13 = -_0*l*transverse + l + speed - transverse
    result1_u = -_10*transverse_u - _12*speed_u - _13*cos_u + cos_u_u*x
    result2_u = _13*cos_u_u + _14*transverse_u + _15*speed_u + cos_u*x
    _28 = cos_u_u*sin_half
    turn_u = -_16*transverse_u
    _27 = turn_u/2
    cos_half_u = -_27*sin_half
    sin_half_u = _27*cos_half
    result3_u = _20*sin_half_u - _23*q2 - _28*q1 + cos_half_u*q0
    result4_u = -_23*q3 + _28*q0 + _31*sin_half_u + cos_half_u*q1
    result5_u = _23*q0 + _28*q3 + _32*sin_half_u + cos_half_u*q2
    result6_u = _19*sin_half - _28*q2 + _33*sin_half_u + cos_half_u*q3
    speed_squared_y = _1
    speed_y = _2*speed_squared_y
    result0_y = -_6*speed_y
    result1_y = -_12*speed_y
    result2_y = _15*speed_y
    turn_y = _17
    _29 = turn_y/2
    cos_half_y = -_29*sin_half
    sin_half_y = _29*cos_half
    result3_y = _20*sin_half_y + cos_half_y*q0
    result4_y = _31*sin_half_y + cos_half_y*q1
    result5_y = _32*sin_half_y + cos_half_y*q2
    result6_y = _33*sin_half_y + cos_half_y*q3
    speed_squared_z = 2*z
    speed_z = _2*speed_squared_z
    result0_z = -_6*speed_z
    result1_z = -_12*speed_z
    result2_z = _15*speed_z
    turn_z = _5*along
    _30 = turn_z/2
    cos_half_z = -_30*sin_half
    sin_half_z = _30*cos_half
    result3_z = _20*sin_half_z + cos_half_z*q0
    result4_z = _31*sin_half_z + cos_half_z*q1
    result5_z = _32*sin_half_z + cos_half_z*q2
    result6_z = _33*sin_half_z + cos_half_z*q3
    return (
        result0_l*w0 + result1_l*w1 + result2_l*w2 + result3_l*w3 + result4_l*w4 + result5_l*w5 + result6_l*w6,
        result0_sx*w0 + result1_sx*w1 + result2_sx*w2 + result3_sx*w3 + result4_sx*w4 + result5_sx*w5 + result6_sx*w6,
        result0_sy*w0 + result1_sy*w1 + result2_sy*w2 + result3_sy*w3 + result4_sy*w4 + result5_sy*w5 + result6_sy*w6,
        cos_half*w3 + result4_q0*w4 + result5_q0*w5,
        cos_half*w4 + result3_q1*w3 + result6_q1*w6,
        cos_half*w5 + result3_q2*w3 + result6_q2*w6,
        cos_half*w6 + result4_q3*w4 + result5_q3*w5,
        result0_u*w0 + result1_u*w1 + result2_u*w2 + result3_u*w3 + result4_u*w4 + result5_u*w5 + result6_u*w6,
        cos_u*w1 + sin_u*w2,
        result0_y*w0 + result1_y*w1 + result2_y*w2 + result3_y*w3 + result4_y*w4 + result5_y*w5 + result6_y*w6,
        result0_z*w0 + result1_z*w1 + result2_z*w2 + result3_z*w3 + result4_z*w4 + result5_z*w5 + result6_z*w6,
    )


@branchless
def burn_effect(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, cos_u: float, sin_u: float, w0: float, w1: float, w2: float, w3: float, w4: float, w5: float, w6: float) -> tuple[float, float, float]:
    """What each part of a small burn at the angle u adds to the weighted orbit."""
    transverse = cos_u*sy + l - sin_u*sx
    _0 = 1/transverse
    _1 = _0*l
    _2 = _1 + 1
    _3 = _0/2
    _4 = _3*cos_u
    _5 = _3*sin_u
    return (
        cos_u*w1 + sin_u*w2,
        -_1*w0 + _2*cos_u*w2 - _2*sin_u*w1,
        w3*(-_4*q1 - _5*q2) + w4*(_4*q0 - _5*q3) + w5*(_4*q3 + _5*q0) + w6*(_0*q1*sin_u/2 - _4*q2),
    )


@branchless
def misses(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, lf: float, sfx: float, sfy: float, f0: float, f1: float, f2: float, f3: float) -> tuple[float, float, float, float, float]:
    """By how much an orbit misses a target: in h, in e twice, and in tan(I/2) of their planes twice."""
    _2 = 1/lf
    inverse_l = 1/l
    relative0 = f0*q0 - f1*q1 - f2*q2 - f3*q3
    _p0 = relative0*relative0
    _0 = _p0
    relative3 = f0*q3 + f1*q2 - f2*q1 + f3*q0
    _p1 = relative3*relative3
    _1 = _p1
    per_spin = 1/(_0 + _1)
    cos_spin = per_spin*(_0 - _1)
    sin_spin = 2*per_spin*relative0*relative3
    relative1 = f0*q1 + f1*q0 + f2*q3 - f3*q2
    relative2 = f0*q2 - f1*q3 + f2*q0 + f3*q1
    return (
        -_2 + inverse_l,
        -_2*sfx + inverse_l*(cos_spin*sx - sin_spin*sy),
        -_2*sfy + inverse_l*(cos_spin*sy + sin_spin*sx),
        per_spin*(relative0*relative1 - relative2*relative3),
        per_spin*(relative0*relative2 + relative1*relative3),
    )


@branchless
def misses_adjoint(l: float, sx: float, sy: float, q0: float, q1: float, q2: float, q3: float, lf: float, sfx: float, sfy: float, f0: float, f1: float, f2: float, f3: float, w0: float, w1: float, w2: float, w3: float, w4: float) -> tuple[float, float, float, float, float, float, float]:
    """The gradient by the orbit of the weighted results of `misses`."""
    inverse_l = 1/l
    _p0 = inverse_l*inverse_l
    inverse_l_l = -_p0
    relative0 = f0*q0 - f1*q1 - f2*q2 - f3*q3
    _p1 = relative0*relative0
    _0 = _p1
    relative3 = f0*q3 + f1*q2 - f2*q1 + f3*q0
    _p2 = relative3*relative3
    _1 = _p2
    _2 = _0 - _1
    per_spin = 1/(_0 + _1)
    cos_spin = _2*per_spin
    _3 = 2*relative0
    _4 = per_spin*relative3
    sin_spin = _3*_4
    result1_l = inverse_l_l*(cos_spin*sx - sin_spin*sy)
    result2_l = inverse_l_l*(cos_spin*sy + sin_spin*sx)
    _5 = cos_spin*inverse_l
    result1_sx = _5
    _6 = inverse_l*sin_spin
    result2_sx = _6
    result1_sy = -_6
    result2_sy = _5
    _16 = inverse_l*sx
    _17 = inverse_l*sy
    _9 = 2*relative3
    _10 = _9*f3
    _8 = _3*f0
    _11 = _8*per_spin
    _p3 = per_spin*per_spin
    _7 = _p3
    per_spin_q0 = -_7*(_10 + _8)
    cos_spin_q0 = -_10*per_spin + _11 + _2*per_spin_q0
    _12 = _9*f0
    _13 = _12*per_spin
    _14 = _3*per_spin
    _15 = _3*relative3
    sin_spin_q0 = _13 + _14*f3 + _15*per_spin_q0
    result1_q0 = _16*cos_spin_q0 - _17*sin_spin_q0
    result2_q0 = _16*sin_spin_q0 + _17*cos_spin_q0
    _27 = f0*per_spin
    relative1 = f0*q1 + f1*q0 + f2*q3 - f3*q2
    _28 = _27*relative1
    _29 = per_spin*relative0
    _30 = _4*f2
    relative2 = f0*q2 - f1*q3 + f2*q0 + f3*q1
    _31 = per_spin*relative2
    _32 = relative0*relative1 - relative2*relative3
    result3_q0 = _28 + _29*f1 - _30 - _31*f3 + _32*per_spin_q0
    _34 = per_spin*relative1
    _36 = _29*f2
    _37 = _27*relative2
    _38 = relative0*relative2 + relative1*relative3
    result4_q0 = _34*f3 + _36 + _37 + _38*per_spin_q0 + _4*f1
    _18 = -f1
    relative0_q1 = _18
    _20 = _3*relative0_q1
    _19 = -f2
    relative3_q1 = _19
    _21 = _9*relative3_q1
    per_spin_q1 = -_7*(_20 + _21)
    cos_spin_q1 = _2*per_spin_q1 + _20*per_spin - _21*per_spin
    _22 = _9*per_spin
    sin_spin_q1 = _14*relative3_q1 + _15*per_spin_q1 + _22*relative0_q1
    result1_q1 = _16*cos_spin_q1 - _17*sin_spin_q1
    result2_q1 = _16*sin_spin_q1 + _17*cos_spin_q1
    _33 = _27*relative0
    result3_q1 = -_31*relative3_q1 + _32*per_spin_q1 + _33 + _34*relative0_q1 - _4*f3
    _35 = _27*relative3
    result4_q1 = _29*f3 + _31*relative0_q1 + _34*relative3_q1 + _35 + _38*per_spin_q1
    _23 = _9*f1
    relative0_q2 = _19
    _24 = _3*relative0_q2
    per_spin_q2 = -_7*(_23 + _24)
    cos_spin_q2 = _2*per_spin_q2 - _23*per_spin + _24*per_spin
    sin_spin_q2 = _14*f1 + _15*per_spin_q2 + _22*relative0_q2
    result1_q2 = _16*cos_spin_q2 - _17*sin_spin_q2
    result2_q2 = _16*sin_spin_q2 + _17*cos_spin_q2
    _25 = -f3
    relative1_q2 = _25
    result3_q2 = _29*relative1_q2 - _31*f1 + _32*per_spin_q2 + _34*relative0_q2 - _35
    result4_q2 = _31*relative0_q2 + _33 + _34*f1 + _38*per_spin_q2 + _4*relative1_q2
    relative0_q3 = _25
    _26 = _3*relative0_q3
    per_spin_q3 = -_7*(_12 + _26)
    cos_spin_q3 = -_13 + _2*per_spin_q3 + _26*per_spin
    sin_spin_q3 = _11 + _15*per_spin_q3 + _22*relative0_q3
    result1_q3 = _16*cos_spin_q3 - _17*sin_spin_q3
    result2_q3 = _16*sin_spin_q3 + _17*cos_spin_q3
    relative2_q3 = _18
    result3_q3 = _32*per_spin_q3 + _34*relative0_q3 + _36 - _37 - _4*relative2_q3
    result4_q3 = _28 + _29*relative2_q3 + _30 + _31*relative0_q3 + _38*per_spin_q3
    return (
        inverse_l_l*w0 + result1_l*w1 + result2_l*w2,
        result1_sx*w1 + result2_sx*w2,
        result1_sy*w1 + result2_sy*w2,
        result1_q0*w1 + result2_q0*w2 + result3_q0*w3 + result4_q0*w4,
        result1_q1*w1 + result2_q1*w2 + result3_q1*w3 + result4_q1*w4,
        result1_q2*w1 + result2_q2*w2 + result3_q2*w3 + result4_q2*w4,
        result1_q3*w1 + result2_q3*w2 + result3_q3*w3 + result4_q3*w4,
    )


@branchless
def mean_less_true(l: float, sx: float, sy: float, cos_u: float, sin_u: float) -> tuple[float, float, float, float, float]:
    """The mean anomaly less the true one at the angle u, and its gradient by (l, sx, sy, u)."""
    _p0 = l*l
    _2 = _p0
    _p1 = sx*sx
    _p2 = sy*sy
    inverse_root_a_squared = _2 - _p1 - _p2
    inverse_root_a = sqrt(inverse_root_a_squared)
    _1 = cos_u*sy
    transverse = _1 + l - sin_u*sx
    _3 = inverse_root_a + transverse
    _4 = 1/l
    _5 = 1/transverse
    _6 = _4*_5
    _0 = cos_u*sx
    radial = _0 + sin_u*sy
    _7 = _6*radial
    value = -_7*inverse_root_a - 2*atan2(radial, _3)
    _p3 = _3*_3
    _p4 = radial*radial
    _9 = 2/(_p3 + _p4)
    _10 = _9*radial
    _11 = _10 - _7
    _12 = inverse_root_a*radial
    _p5 = transverse*transverse
    _13 = _10 + _12*_4/_p5
    per_inverse_root_a = 1/inverse_root_a
    _8 = per_inverse_root_a/2
    inverse_root_a_squared_l = 2*l
    inverse_root_a_l = _8*inverse_root_a_squared_l
    value_l = _11*inverse_root_a_l + _12*_5/_2 + _13
    _15 = -_3*_9 - _6*inverse_root_a
    inverse_root_a_squared_sx = -2*sx
    inverse_root_a_sx = _8*inverse_root_a_squared_sx
    _14 = -sin_u
    transverse_sx = _14
    value_sx = _11*inverse_root_a_sx + _13*transverse_sx + _15*cos_u
    inverse_root_a_squared_sy = -2*sy
    inverse_root_a_sy = _8*inverse_root_a_squared_sy
    value_sy = _11*inverse_root_a_sy + _13*cos_u + _15*sin_u
    cos_u_u = _14
    radial_u = _1 + cos_u_u*sx
    transverse_u = -_0 + cos_u_u*sy
    value_u = _13*transverse_u + _15*radial_u
    return (
        value,
        value_l,
        value_sx,
        value_sy,
        value_u,
    )


@branchless
def inverse_radius_at(l: float, sx: float, sy: float, cos_u: float, sin_u: float) -> tuple[float, float, float, float, float]:
    """The inverse radius at the angle u, and its gradient by (l, sx, sy, u)."""
    _0 = cos_u*sy
    _1 = sin_u*sx
    _p0 = l*l
    value = _0*l - _1*l + _p0
    value_l = _0 - _1 + 2*l
    value_sx = -l*sin_u
    _2 = cos_u*l
    value_sy = _2
    cos_u_u = -sin_u
    value_u = -_2*sx + cos_u_u*l*sy
    return (
        value,
        value_l,
        value_sx,
        value_sy,
        value_u,
    )
