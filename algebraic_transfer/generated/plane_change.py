"""Wälchli: the best apoapsis for a plane change, and the turn shared among three burns.

Written by `algebraic-transfer derive plane_change`. Do not edit.
"""

from algebraic_transfer.jit import branchless


@branchless
def inverse_apoapsis(s: float) -> float:
    """1/f at which the cost is stationary, with the whole turn at the apoapsis. s = sin(turn / 2)."""
    return -2 + 1/s


@branchless
def shared_decic(c: float, s: float) -> tuple[float, float, float, float, float, float, float, float, float, float, float]:
    """The cost is stationary in both the apoapsis and the share. t is the tangent of half the middle
    burn's turn, and c and s are the cosine and sine of half the whole turn. Coefficients of t^10
    down."""
    _p0 = c*c
    _0 = _p0
    _1 = c*s
    _2 = -8*_1
    _3 = 2*c
    _4 = 5*s
    _5 = 64*_1
    _p1 = s*s
    _6 = _p1
    return (
        _0,
        _2,
        -(_3 - _4)*(_3 + _4),
        _5,
        62*_0 - 36*_6,
        -112*_1,
        -52*_0 + 46*_6,
        _5,
        9*_0 - 20*_6,
        _2,
        _6,
    )


@branchless
def shared_inverse_apoapsis(t: float) -> float:
    """1/f at a root of shared_decic."""
    _p0 = t*t
    _0 = _p0
    return -(3*_0 - 1)/(_0 + 1)


@branchless
def capped_sextic(square: float, near: float, far: float, c: float, s: float) -> tuple[float, float, float, float, float, float, float]:
    """The cost is stationary in the share, for the speeds near at periapsis and far at apoapsis, with
    square = (near - 1)^2. t is the tangent of half the first burn's turn. Coefficients of t^6 down."""
    _0 = 4*near
    _1 = _0 + square
    _p0 = far*far
    _2 = _p0
    _p1 = c*c
    _3 = _2*_p1
    _4 = _2*c*s
    _p2 = near*near
    _5 = 4*_p2
    _6 = _3*square
    _p3 = s*s
    _7 = _p3
    _8 = 4*square
    return (
        _1*_3,
        -4*_1*_4,
        16*_2*_7*near + 4*_2*_7*square - 8*_3*near - _5 - _6,
        16*_4*near,
        _0*_3 + _2*_7*_8 - _5 - _6,
        _4*_8,
        _6,
    )
