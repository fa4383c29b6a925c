"""The conics through two points: the quartic of least squares and the octic of least fuel.

Written by `algebraic-transfer derive point_to_point`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def quartic(a0: float, b0: float, g0: float, a1: float, b1: float, g1: float, d: float) -> tuple[float, float, float, float, float]:
    """Zero where the sum of squared burns is stationary. Coefficients of z^4 down."""
    return (
        0*a0 + 4,
        a0 + a1,
        0*a0,
        -g0 - g1,
        -4*d,
    )


@branchless
def octic(a0: float, b0: float, g0: float, a1: float, b1: float, g1: float, d: float) -> tuple[float, float, float, float, float, float, float, float, float]:
    """Zero where the sum of the burns is stationary. Coefficients of z^8 down."""
    _p0 = a0*a0
    _0 = _p0
    _1 = 4*b0
    _2 = 4*b1
    _p1 = a1*a1
    _3 = _p1
    _4 = 8*g0
    _5 = 8*g1
    _6 = _2*a0
    _10 = a1*g1
    _11 = 2*_10
    _7 = 2*a0
    _8 = _7*g0
    _9 = _5*a0
    _12 = 8*d
    _13 = _1*g1
    _p2 = g0*g0
    _14 = _p2
    _p3 = g1*g1
    _15 = _p3
    _p4 = d*d
    _16 = _p4
    return (
        _0 - _1 + _2 - _3,
        _0*a1 - _1*a1 - _3*a0 - _4 + _5 + _6,
        _0*b1 + _11 - _3*b0 - _4*a1 - _8 + _9,
        _0*g1 + _10*_7 + _12*a0 - _12*a1 + _13 - _2*g0 - _3*g0 - _8*a1,
        _0*d + _11*b0 + _12*b0 - _12*b1 + _14 - _15 - _3*d - _8*b1,
        _14*a1 - _15*a0 - _5*d - _6*d - _8*g1 + 4*a1*b0*d + 2*a1*g0*g1 + 8*d*g0,
        _14*b1 - _15*b0 - _8*d - _9*d + 8*a1*d*g0 + 2*a1*d*g1,
        -_13*d + _14*g1 - _15*g0 - 8*_16*a0 + 8*_16*a1 + 4*b1*d*g0,
        -d*(_1*d - _14 + _15 - _2*d),
    )


@branchless
def burn_invariants(k0: float, k1: float, c: float, s: float, r0: float, t0: float, n0: float, r1: float, t1: float, n1: float) -> tuple[float, float, float, float, float, float, float]:
    """(a0, b0, g0, a1, b1, g1, d), where burn j squared is z^2 + aj z + bj + gj/z + d/z^2."""
    _p0 = c*c
    _0 = 1/_p0
    _p1 = n0*n0
    _1 = _p1
    _p2 = r0*r0
    _2 = _p2
    _p3 = t0*t0
    _3 = _p3
    _p4 = s*s
    _4 = _p4
    _5 = 2*_4
    _6 = 2*c*s
    _7 = 2*r1
    _p5 = t1*t1
    _10 = _p5
    _p6 = n1*n1
    _8 = _p6
    _p7 = r1*r1
    _9 = _p7
    _11 = k0*k1
    _p8 = k0*k0
    _p9 = k1*k1
    _p10 = _p0*_p0
    return (
        -2*r0,
        -_0*(_1*_4 - _1 + _2*_4 - _2 + _3*_4 - _3 + _5*k0 - k0 + k1),
        _0*(2*_4*k0*r0 - _6*k0*t0 - k0*r0 + k1*r0),
        _7,
        -_0*(_10*_4 - _10 + _4*_8 + _4*_9 + _5*k1 - _8 - _9 + k0 - k1),
        -_0*(_4*_7*k1 + _6*k1*t1 + k0*r1 - k1*r1),
        (4*_11*_4 - 2*_11 + _p8 + _p9)/(4*_p10),
    )


@branchless
def arc_size(k0: float, k1: float, c: float, sy: float, sense: float) -> float:
    """l, given sy and its own sign."""
    half_linear = c*sy/2
    _p0 = half_linear*half_linear
    reach_squared = _p0 + k0/2 + k1/2
    reach = sqrt(reach_squared)
    l = -half_linear + reach*sense
    return l


@branchless
def arc_sx(k0: float, k1: float, s: float, l: float) -> float:
    """sx, the part of the vector s across the chord."""
    return (k0 - k1)/(2*l*s)


@branchless
def arc_speeds(k0: float, k1: float, c: float, s: float, l: float, sy: float) -> tuple[float, float, float, float]:
    """The arc's radial and transverse speed at its start, and then at its end."""
    inverse_l = 1/l
    inverse_s = 1/s
    sx = inverse_l*inverse_s*(k0/2 - k1/2)
    _0 = c*sx
    _1 = s*sy
    radial0 = _0 - _1
    transverse0 = inverse_l*k0
    radial1 = _0 + _1
    transverse1 = inverse_l*k1
    return (
        radial0,
        transverse0,
        radial1,
        transverse1,
    )


@branchless
def burn_derivatives(k0: float, k1: float, c: float, s: float, r0: float, t0: float, n0: float, r1: float, t1: float, n1: float, l: float, sy: float, inverse_l: float, inverse_s: float) -> tuple[float, float, float, float, float, float]:
    """For each burn vector b in turn, b.b, b.b' and b'.b', by t where dl = l c dt."""
    _0 = inverse_s*(k0/2 - k1/2)
    sx = _0*inverse_l
    _1 = c*sx
    _2 = s*sy
    radial0 = _1 - _2
    x0 = -r0 + radial0
    transverse0 = inverse_l*k0
    y0 = -t0 + transverse0
    l_t = c*l
    _p0 = inverse_l*inverse_l
    inverse_l_t = -_p0*l_t
    sx_t = _0*inverse_l_t
    _3 = c*sx_t
    sy_t = -c*sy - 2*l
    _4 = s*sy_t
    radial0_t = _3 - _4
    transverse0_t = inverse_l_t*k0
    radial1 = _1 + _2
    x1 = -r1 + radial1
    transverse1 = inverse_l*k1
    y1 = -t1 + transverse1
    radial1_t = _3 + _4
    transverse1_t = inverse_l_t*k1
    _p1 = n0*n0
    _p2 = x0*x0
    _p3 = y0*y0
    _p4 = radial0_t*radial0_t
    _p5 = transverse0_t*transverse0_t
    _p6 = n1*n1
    _p7 = x1*x1
    _p8 = y1*y1
    _p9 = radial1_t*radial1_t
    _p10 = transverse1_t*transverse1_t
    return (
        _p1 + _p2 + _p3,
        radial0_t*x0 + transverse0_t*y0,
        _p4 + _p5,
        _p6 + _p7 + _p8,
        radial1_t*x1 + transverse1_t*y1,
        _p9 + _p10,
    )
