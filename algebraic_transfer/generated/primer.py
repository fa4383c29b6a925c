"""Lawden's primer vector for time-free transfers, and where its size is greatest.

Written by `algebraic-transfer derive primer`. Do not edit.
"""

from algebraic_transfer.jit import branchless


@branchless
def primer_modes(e: float, x: float, y: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float, float]:
    """The five primer vectors in the direction (x, y), and then their derivatives by true anomaly."""
    _0 = e*x
    _1 = _0 + 1
    _2 = 1/_1
    _3 = _2*y
    _4 = -_2*x
    _p0 = x*x
    _5 = _p0
    _6 = _0 + 2
    _7 = -_3*x
    _p1 = y*y
    _10 = _p1
    _p2 = _1*_1
    _8 = 1/_p2
    _9 = _5*e
    _11 = _8*(_10*e + _9 + x)
    _12 = _8*y
    _p3 = _p0*x
    _13 = -_8*(-_10 + _5 + e*_p3)
    return (
        _3,
        _4,
        float(0),
        -_2*(_5 - _6),
        _7,
        float(0),
        _7,
        _2*(_1 + _5),
        float(0),
        float(0),
        float(0),
        _3,
        float(0),
        float(0),
        _4,
        _11,
        _12,
        float(0),
        _12*(_9 + e + 2*x),
        _13,
        float(0),
        _13,
        -_12*_6*x,
        float(0),
        float(0),
        float(0),
        _11,
        float(0),
        float(0),
        _12,
    )


@branchless
def primer_turning_points(gap: float, c0: float, c1: float, c2: float, c3: float, c4: float) -> tuple[float, float, float, float, float, float, float, float, float]:
    """Zero where the primer's size is stationary. t = tan(true anomaly / 2) and gap = 1 - e.
    Coefficients of t^8 down."""
    _0 = c0*c1
    _1 = c1*c2
    _2 = _1*gap
    _3 = 2*_2
    _4 = c3*c4
    _5 = _0*gap
    _6 = _4 + _5
    _p0 = c0*c0
    _7 = _p0
    _10 = _7*gap
    _p1 = c1*c1
    _11 = _p1
    _12 = _11*gap
    _p2 = c3*c3
    _13 = _p2
    _14 = _13*gap
    _15 = c0*c2
    _16 = 2*_15
    _p3 = c4*c4
    _17 = _p3
    _p4 = gap*gap
    _18 = _p4
    _p5 = c2*c2
    _8 = _p5
    _19 = _18*_8
    _20 = -2*_11*_18
    _21 = _17 + _19 + _20
    _9 = _8*gap
    _22 = -3*_0
    _23 = 4*_1*_18
    _24 = _0*_18 + _4*gap
    _25 = 2*_11
    _26 = 3*_19
    _27 = -3*_10 - 3*_14 + 6*_15 + 3*_7 + 3*_8
    _28 = 9*_0
    return (
        -gap*(_0 + _1 + _3 + _6),
        -2*_10 - 2*_12 - 2*_14 + 2*_16 + 2*_21 + 2*_7 + 2*_8 + 2*_9,
        6*_1 - 2*_2 - 2*_22 + 2*_23 - 2*_24 + 6*_4 - 8*_5,
        -14*_12 + 4*_13 + 2*_17 + 2*_18*_25 + 2*_25 - 2*_26 + 2*_27 + 6*_9,
        18*_1 - 12*_18*c1*c2 + 24*_2 + 2*_28 + 10*_4 - 18*c0*c1*gap,
        8*_11 + 2*_12 + 8*_13 - 2*_17 + 2*_20 + 2*_26 + 2*_27 - 18*_8*gap,
        34*_1 - 30*_2 + 2*_23 + 2*_24 + 2*_28 + 2*_4 - 16*_5,
        -2*_10 + 20*_11 - 18*_12 + 4*_13 - 2*_14 + 2*_16 - 2*_21 + 2*_7 + 10*_8*gap - 14*_8,
        (gap - 2)*(5*_1 + _22 - _3 + _6),
    )
