"""The arcs between two points by Lancaster and Blanchard's variable, and their flight time.

Written by `algebraic-transfer derive lambert`. Do not edit.
"""

from algebraic_transfer.jit import branchless


@branchless
def timed_arc(x: float, y: float, shape: float, rho: float, sigma: float, gamma: float) -> tuple[float, float, float]:
    """Each end's radial speed times its radius, and the angular momentum."""
    _0 = rho - 1
    _1 = shape*y
    _2 = rho + 1
    return (
        gamma*(-_0*_1 - _2*x),
        gamma*(-_0*x - _1*_2),
        gamma*sigma*(shape*x + y),
    )


@branchless
def elliptic_time(x: float, y: float, shape: float, root: float, angle: float) -> float:
    """The flight time over gamma^3 and over 2, for an ellipse."""
    _p0 = root*root
    _p1 = _p0*root
    return -(-angle - root*shape*y + root*x)/_p1


@branchless
def hyperbolic_time(x: float, y: float, shape: float, root: float, angle: float) -> float:
    """The same with sinh."""
    _p0 = root*root
    _p1 = _p0*root
    return (-angle - root*shape*y + root*x)/_p1


@branchless
def time_derivatives(x: float, y: float, shape: float, time: float) -> tuple[float, float, float]:
    """That time's first three derivatives by x."""
    _1 = 3*time
    _p0 = shape*shape
    _p1 = _p0*shape
    _2 = 2*_p1/y
    _p2 = x*x
    _0 = _p2
    per_square = 1/(1 - _0)
    first = per_square*(_1*x + _2*x - 2)
    _p3 = _p0*_p0
    _p4 = _p3*shape
    _p5 = y*y
    _p6 = _p5*y
    _3 = _p4/_p6
    second = per_square*(-2*_0*_3 + _1 + _2 + 5*first*x)
    _p7 = _p1*_p1
    _p8 = _p7*shape
    _p9 = _p2*x
    _p10 = _p5*_p5
    _p11 = _p10*y
    third = per_square*(-6*_3*x + 8*first + 7*second*x + 6*_p8*_p9/_p11)
    return (
        first,
        second,
        third,
    )
