"""The best share of a plane change between two burns at opposite points.

Written by `algebraic-transfer derive hohmann_split`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel
from algebraic_transfer.numeric.scalar import sqrt


@inline_kernel
def turning_terms(climb: float, before: float, after: float) -> tuple[float, float]:
    """(floor, product) of a burn that adds climb to the radial speed, and takes the transverse one from
    before to after."""
    return (
        climb**2 + (after - before)**2,
        after*before,
    )


@inline_kernel
def apsis_terms(before: float, after: float) -> tuple[float, float]:
    """The same at an apsis of both orbits."""
    return (
        (after - before)**2,
        after*before,
    )


@inline_kernel
def turning_burn(floor: float, product: float, half_sine: float) -> float:
    """A burn that turns the plane: floor is its square with no turn, product that of the transverse
    speeds before and after, and half_sine the sine of half the turn."""
    return sqrt(floor + 4*half_sine**2*product)


@inline_kernel
def split_sextic(floor0: float, product0: float, floor1: float, product1: float, c: float, s: float) -> tuple[float, float, float, float, float, float, float]:
    """The sum of two turning burns is stationary. t is the tangent of half the first one's turn, and c
    and s are the cosine and sine of half the whole turn. Coefficients of t^6 down."""
    _0 = s**2
    _1 = c**2
    _2 = _0*_1
    _3 = product1**2
    _4 = 4*product0
    _5 = _3*(_4 + floor0)
    _6 = c*s
    _7 = 2*_6*(c - s)*(c + s)
    _9 = product0**2
    _10 = 4*_9
    _11 = c**4
    _12 = _3*_4
    _13 = s**4
    _14 = _3*floor0
    _15 = _14*_2
    _16 = _11*_14 + _13*_14 - 3*_15 - _9*floor1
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
