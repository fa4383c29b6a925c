"""Sharaf and Saad: the three critical ratios and the break-even curve.

Written by `algebraic-transfer derive circular`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel
from algebraic_transfer.numeric.scalar import sqrt


@inline_kernel
def break_even_apoapsis(n: float) -> tuple[float, float, float]:
    """Bi-elliptic costs the same as Hohmann, with y^2 = 1 + 1/alpha and n from ratio_parameter.
    Coefficients of y^2 down."""
    _0 = n**2
    _1 = 2*_0
    _2 = _1 + 1
    _3 = _1 - 1
    return (
        _2*(-12*_0 + 4*n**4 + 8*n**3 + 4*n + 1),
        -8*_3*n*(_2 - 2*n),
        -2*_2*_3**2,
    )


@inline_kernel
def break_even_ratio(y: float) -> tuple[float, float, float, float, float, float, float]:
    """Bi-elliptic costs the same as Hohmann, with y^2 = 1 + 1/alpha and n from ratio_parameter.
    Coefficients of n^6 down."""
    _0 = y**2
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


@inline_kernel
def ratio_parameter(j: float) -> float:
    """n, from j = 1/beta."""
    return sqrt(2)*sqrt(j)/(2*(sqrt(j + 1) + 1))


@inline_kernel
def inverse_ratio(n: float) -> float:
    """1/beta, from n."""
    _0 = n**2
    return 8*_0/(1 - 2*_0)**2
