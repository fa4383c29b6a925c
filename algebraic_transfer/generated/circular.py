"""Sharaf and Saad: the three critical ratios and the break-even curve.

Written by `algebraic-transfer derive circular`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def break_even_apoapsis(n: float) -> tuple[float, float, float]:
    """Bi-elliptic costs the same as Hohmann, with y^2 = 1 + 1/alpha and n from ratio_parameter.
    Coefficients of y^2 down."""
    _p0 = n*n
    _0 = _p0
    _1 = 2*_0
    _2 = _1 + 1
    _3 = _1 - 1
    _p1 = _p0*_p0
    _p2 = _p0*n
    _p3 = _3*_3
    return (
        _2*(-12*_0 + 4*_p1 + 8*_p2 + 4*n + 1),
        -8*_3*n*(_2 - 2*n),
        -2*_2*_p3,
    )


@branchless
def break_even_ratio(y: float) -> tuple[float, float, float, float, float, float, float]:
    """Bi-elliptic costs the same as Hohmann, with y^2 = 1 + 1/alpha and n from ratio_parameter.
    Coefficients of n^6 down."""
    _p0 = y*y
    _0 = _p0
    _1 = _0 - 2
    _2 = 8*y
    return (
        8*_1,
        16*y*(y - 2),
        -20*_0 + 4*_2 + 8,
        16*_0,
        -10*_0 - 2*_2 + 4,
        4*y*(y + 2),
        _1,
    )


@branchless
def ratio_parameter(j: float) -> float:
    """n, from j = 1/beta."""
    return sqrt(2)*sqrt(j)/(2*(sqrt(j + 1) + 1))


@branchless
def inverse_ratio(n: float) -> float:
    """1/beta, from n."""
    _p0 = n*n
    _0 = _p0
    _p1 = 1 - 2*_0
    _p2 = _p1*_p1
    return 8*_0/_p2
