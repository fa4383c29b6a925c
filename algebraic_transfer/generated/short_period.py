"""J2's short-period terms, between mean and osculating elements, and its full force.

Written by `algebraic-transfer derive short_period`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import atan2, sqrt


@branchless
def short_period_shift(x: float, y: float, z: float, vx: float, vy: float, vz: float, j: float) -> tuple[float, float, float, float, float, float]:
    """The real position and velocity, less those of the mean elements."""
    h0 = -vy*z + vz*y
    h1 = vx*z - vz*x
    h2 = -vx*y + vy*x
    _p0 = h0*h0
    _p1 = h1*h1
    _p2 = h2*h2
    h_squared = _p0 + _p1 + _p2
    h = sqrt(h_squared)
    _p3 = h*h
    _p4 = _p3*h
    _35 = j/_p4
    _p5 = y*y
    _0 = _p5
    _p6 = x*x
    _p7 = z*z
    radius_squared = _0 + _p6 + _p7
    radius = sqrt(radius_squared)
    _1 = 1/radius
    k = _1
    _6 = k*z
    radial_z = _6
    _3 = 1/h
    _7 = h0*y
    _8 = _7 - h1*x
    _9 = _3*_8
    transverse_z = _9*k
    _36 = _35*radial_z*transverse_z
    _p8 = radial_z*radial_z
    _37 = _p8
    _38 = 3*_37
    _p9 = transverse_z*transverse_z
    _39 = _p9
    _40 = 3*_39
    _41 = _35/4
    _42 = _41*(_38 + _40 - 2)
    _43 = 4*_39
    _44 = _41*(2*_37 + _43 - 2)
    _4 = _p3
    e_cos = _4*k - 1
    _11 = e_cos + 1
    _12 = 1/_11
    _5 = h*k
    _2 = vx*x
    rate = _2 + vy*y + vz*z
    e_sin = _5*rate
    _p10 = e_sin*e_sin
    _10 = _p10
    _p11 = e_cos*e_cos
    eta_squared = -_10 - _p11 + 1
    eta = sqrt(eta_squared)
    _13 = _12*eta
    _14 = _11 + eta
    centre = _13*e_sin + 2*atan2(e_sin, _14)
    _46 = 6*centre
    _47 = 4*e_cos
    _50 = _41*(_46*transverse_z - _47*radial_z + 8*e_sin*transverse_z - 3*radial_z)
    _25 = 2*e_sin
    _45 = 3*transverse_z
    _48 = _47*transverse_z
    _p12 = _p3*_p3
    _51 = 3*j*(_25*_37 - _25 + _38*centre + _40*centre + _43*e_sin - _45*radial_z - _48*radial_z - 2*centre)/(4*_p12)
    _p13 = _14*_14
    _27 = 1/(_10 + _p13)
    _28 = _25*_27
    _29 = _12*e_sin - _28
    _p14 = _11*_11
    _30 = -_28 - e_sin*eta/_p14
    _31 = _13 + 2*_14*_27
    _21 = 2*_5
    per_h = _3
    _17 = per_h/2
    _16 = 2*h2
    _53 = 2*z
    h2_vx = -y
    h_squared_vx = _16*h2_vx + _53*h1
    h_vx = _17*h_squared_vx
    e_cos_vx = _21*h_vx
    _23 = k*rate
    e_sin_vx = _23*h_vx + _5*x
    per_eta = 1/eta
    _26 = per_eta/2
    _24 = 2*e_cos
    eta_squared_vx = -_24*e_cos_vx - _25*e_sin_vx
    eta_vx = _26*eta_squared_vx
    centre_vx = _29*eta_vx + _30*e_cos_vx + _31*e_sin_vx
    _34 = _8*k/_4
    transverse_z_vx = -_3*_6*x - _34*h_vx
    generator_vx = -_36*e_cos_vx + _42*centre_vx + _44*e_sin_vx + _50*transverse_z_vx - _51*h_vx
    _18 = 2*x
    _52 = 2*h0
    h0_vy = -z
    h_squared_vy = _18*h2 + _52*h0_vy
    h_vy = _17*h_squared_vy
    e_cos_vy = _21*h_vy
    e_sin_vy = _23*h_vy + _5*y
    eta_squared_vy = -_24*e_cos_vy - _25*e_sin_vy
    eta_vy = _26*eta_squared_vy
    centre_vy = _29*eta_vy + _30*e_cos_vy + _31*e_sin_vy
    _32 = _3*k
    _54 = _32*y
    transverse_z_vy = -_34*h_vy + _54*h0_vy
    generator_vy = -_36*e_cos_vy + _42*centre_vy + _44*e_sin_vy + _50*transverse_z_vy - _51*h_vy
    _15 = 2*h1
    h1_vz = -x
    h_squared_vz = _15*h1_vz + 2*_7
    h_vz = _17*h_squared_vz
    e_cos_vz = _21*h_vz
    e_sin_vz = _23*h_vz + _6*h
    eta_squared_vz = -_24*e_cos_vz - _25*e_sin_vz
    eta_vz = _26*eta_squared_vz
    centre_vz = _29*eta_vz + _30*e_cos_vz + _31*e_sin_vz
    _33 = _32*x
    transverse_z_vz = _0*_3*k - _33*h1_vz - _34*h_vz
    generator_vz = -_36*e_cos_vz + _42*centre_vz + _44*e_sin_vz + _50*transverse_z_vz - _51*h_vz
    _49 = _41*(-_45 + _46*radial_z - _48 + 4*e_sin*radial_z)
    h1_x = -vz
    h_squared_x = _15*h1_x + _16*vy
    h_x = _17*h_squared_x
    _p15 = k*k
    _20 = _p15
    per_radius = _1
    _19 = per_radius/2
    radius_squared_x = _18
    radius_x = _19*radius_squared_x
    k_x = -_20*radius_x
    e_cos_x = _21*h_x + _4*k_x
    _22 = h*rate
    e_sin_x = _22*k_x + _23*h_x + _5*vx
    eta_squared_x = -_24*e_cos_x - _25*e_sin_x
    eta_x = _26*eta_squared_x
    centre_x = _29*eta_x + _30*e_cos_x + _31*e_sin_x
    radial_z_x = k_x*z
    transverse_z_x = _3*_8*k_x - _32*h1 - _33*h1_x - _34*h_x
    generator_x = -_36*e_cos_x + _42*centre_x + _44*e_sin_x + _49*radial_z_x + _50*transverse_z_x - _51*h_x
    h2_y = -vx
    h_squared_y = _16*h2_y + _52*vz
    h_y = _17*h_squared_y
    radius_squared_y = 2*y
    radius_y = _19*radius_squared_y
    k_y = -_20*radius_y
    e_cos_y = _21*h_y + _4*k_y
    e_sin_y = _22*k_y + _23*h_y + _5*vy
    eta_squared_y = -_24*e_cos_y - _25*e_sin_y
    eta_y = _26*eta_squared_y
    centre_y = _29*eta_y + _30*e_cos_y + _31*e_sin_y
    radial_z_y = k_y*z
    transverse_z_y = _32*h0 + _32*vz*y - _34*h_y + _9*k_y
    generator_y = -_36*e_cos_y + _42*centre_y + _44*e_sin_y + _49*radial_z_y + _50*transverse_z_y - _51*h_y
    h0_z = -vy
    h_squared_z = _15*vx + _52*h0_z
    h_z = _17*h_squared_z
    radius_squared_z = _53
    radius_z = _19*radius_squared_z
    k_z = -_20*radius_z
    e_cos_z = _21*h_z + _4*k_z
    e_sin_z = _22*k_z + _23*h_z + _5*vz
    eta_squared_z = -_24*e_cos_z - _25*e_sin_z
    eta_z = _26*eta_squared_z
    centre_z = _29*eta_z + _30*e_cos_z + _31*e_sin_z
    radial_z_z = k + k_z*z
    transverse_z_z = -_2*_32 - _34*h_z + _54*h0_z + _9*k_z
    generator_z = -_36*e_cos_z + _42*centre_z + _44*e_sin_z + _49*radial_z_z + _50*transverse_z_z - _51*h_z
    return (
        generator_vx,
        generator_vy,
        generator_vz,
        -generator_x,
        -generator_y,
        -generator_z,
    )


@branchless
def acceleration(x: float, y: float, z: float, j: float) -> tuple[float, float, float]:
    """Gravity, with J2's full force."""
    _p0 = z*z
    _0 = _p0
    _p1 = x*x
    _p2 = y*y
    radius_squared = _0 + _p1 + _p2
    radius = sqrt(radius_squared)
    _1 = 1/radius
    k = _1
    _p3 = k*k
    _3 = _p3
    _4 = 3*_0
    _p4 = _p3*_p3
    _5 = 3*_3*j*(_3*_4 - 1)/2 + _4*j*_p4 - 1
    per_radius = _1
    _2 = per_radius/2
    radius_squared_x = 2*x
    radius_x = _2*radius_squared_x
    k_x = -_3*radius_x
    energy_x = _5*k_x
    radius_squared_y = 2*y
    radius_y = _2*radius_squared_y
    k_y = -_3*radius_y
    energy_y = _5*k_y
    radius_squared_z = 2*z
    radius_z = _2*radius_squared_z
    k_z = -_3*radius_z
    _p5 = _p4*k
    energy_z = _5*k_z + 3*j*_p5*z
    return (
        -energy_x,
        -energy_y,
        -energy_z,
    )
