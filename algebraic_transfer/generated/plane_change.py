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
def capped_sextic(floor: float, near: float, far: float, c: float, s: float) -> tuple[float, float, float, float, float, float, float]:
    """The cost is stationary in the share, for the speeds near at periapsis and far at apoapsis, with
    floor = (near - 1)^2. t is the tangent of half the first burn's turn. Coefficients of t^6 down."""
    _0 = floor + 4*near
    _p0 = c*c
    _1 = _p0
    _p1 = far*far
    _2 = _p1
    _3 = _1*_2
    _4 = _2*c*s
    _p2 = s*s
    _5 = _p2
    _6 = _3*floor
    _p3 = near*near
    _7 = -4*_2*_5*floor + _6 + 4*_p3
    return (
        _0*_3,
        -4*_0*_4,
        16*_2*_5*near - 8*_3*near - _7,
        16*_4*near,
        4*_1*_2*near - _7,
        4*_4*floor,
        _6,
    )
