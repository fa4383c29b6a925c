"""The best share of a plane change between two burns at opposite points.

Written by `algebraic-transfer derive hohmann_split`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def plane_change_terms(climb: float, before: float, after: float) -> tuple[float, float]:
    """(square, product) of a burn that adds climb to the radial speed, and takes the transverse one
    from before to after."""
    _p0 = climb*climb
    _p1 = after - before
    _p2 = _p1*_p1
    return (
        _p0 + _p2,
        after*before,
    )


@branchless
def apsis_terms(before: float, after: float) -> tuple[float, float]:
    """The same at an apsis of both orbits."""
    _p0 = after - before
    _p1 = _p0*_p0
    return (
        _p1,
        after*before,
    )


@branchless
def plane_change_burn(square: float, product: float, half_sine: float) -> float:
    """A burn that turns the plane: the first is for no turn, product that of the transverse speeds
    before and after, and half_sine the sine of half the turn."""
    _p0 = half_sine*half_sine
    return sqrt(4*_p0*product + square)


@branchless
def split_sextic(square0: float, product0: float, square1: float, product1: float, c: float, s: float) -> tuple[float, float, float, float, float, float, float]:
    """The sum of two turning burns is stationary. t is the tangent of half the first one's turn, and c
    and s are the cosine and sine of half the whole turn. Coefficients of t^6 down."""
    _p0 = s*s
    _0 = _p0
    _p1 = c*c
    _1 = _p1
    _2 = _0*_1
    _p2 = product1*product1
    _3 = _p2
    _4 = 4*product0
    _5 = _3*(_4 + square0)
    _6 = c*s
    _7 = 2*_6*(c - s)*(c + s)
    _p3 = product0*product0
    _9 = _p3
    _10 = 4*_9
    _p4 = _p1*_p1
    _11 = _p4
    _12 = _3*_4
    _p5 = _p0*_p0
    _13 = _p5
    _14 = _3*square0
    _15 = _14*_2
    _16 = _11*_14 + _13*_14 - 3*_15 - _9*square1
    _8 = _1*product1
    _17 = _0*product1
    return (
        _2*_5,
        _5*_7,
        -_10*_8 + _11*_12 + _12*_13 + _16 - 16*_2*_3*product0,
        8*_6*product0*product1*(_17 - _8 + product0),
        -_10*_17 + _12*_2 + _16,
        -_14*_7,
        _15,
    )
