"""The arcs between two points by Lancaster and Blanchard's variable, and their flight time.

Written by `algebraic-transfer derive lambert`. Do not edit.
"""

from algebraic_transfer.numeric.compile import inline_kernel


@inline_kernel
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


@inline_kernel
def elliptic_time(x: float, y: float, shape: float, root: float, angle: float) -> float:
    """The flight time over gamma^3 and over 2, for an ellipse."""
    return -(-angle - root*shape*y + root*x)/root**3


@inline_kernel
def hyperbolic_time(x: float, y: float, shape: float, root: float, angle: float) -> float:
    """The same with sinh."""
    return (-angle - root*shape*y + root*x)/root**3


@inline_kernel
def time_slopes(x: float, y: float, shape: float, time: float) -> tuple[float, float, float]:
    """That time's first three derivatives by x."""
    _1 = 3*time
    _2 = 2*shape**3/y
    _0 = x**2
    per_square = 1/(1 - _0)
    first = per_square*(_1*x + _2*x - 2)
    _3 = shape**5/y**3
    second = per_square*(-2*_0*_3 + _1 + _2 + 5*first*x)
    third = per_square*(-6*_3*x + 8*first + 7*second*x + 6*shape**7*x**3/y**5)
    return (
        first,
        second,
        third,
    )
