"""J2's short-period terms: how the real state of a spacecraft differs from that of its mean elements.

To first order in J2 the difference is the gradient of a generating function W, whose rate along a Kepler
orbit is the periodic part of J2's potential (Brouwer, 1959). As a function of the position and the velocity,
W is smooth for circles and at the equator, where the elements are not. Here mu = 1, and j stands for J2·R².
"""

import sympy
from sympy import Matrix, cos, sin, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula

from .registry import derivation

POSITION, VELOCITY = Matrix(symbols("x y z")), Matrix(symbols("vx vy vz"))
# At the spacecraft: e times the cosine and sine of the true anomaly, and the polar components of the radial
# and the transverse unit vectors. `centre` is the true anomaly less the mean one.
j, h, e_cos, e_sin, radial_z, transverse_z, centre = symbols("j h e_cos e_sin radial_z transverse_z centre")


def potential(inverse_radius: sympy.Expr, sin_latitude: sympy.Expr) -> sympy.Expr:
    """J2's potential energy."""
    return j * inverse_radius**3 * (3 * sin_latitude**2 - 1) / 2


def generating_function() -> sympy.Expr:
    """The integral over time of the potential less its mean. The variable is the angle `ahead`."""
    ahead = symbols("ahead", real=True)
    k = (1 + e_cos * cos(ahead) - e_sin * sin(ahead)) / h**2
    integrand = sympy.expand(potential(k, radial_z * cos(ahead) + transverse_z * sin(ahead)) / (k**2 * h))

    def mean(value: sympy.Expr) -> sympy.Expr:
        return sympy.integrate(sympy.expand(value), (ahead, 0, 2 * sympy.pi)) / (2 * sympy.pi)

    # Of each harmonic's integral, only that of the sine is left at the spacecraft itself.
    degree = sympy.Poly(integrand, cos(ahead), sin(ahead)).total_degree()
    periodic = sum(-2 * mean(integrand * sympy.expand_trig(sin(n * ahead))) / n for n in range(1, degree + 1))
    return sympy.factor(mean(integrand) * centre + periodic)


def _shift() -> Formula:
    steps = Steps(*POSITION, *VELOCITY)
    radius, rate = steps.root("radius", POSITION.dot(POSITION)), steps.let("rate", POSITION.dot(VELOCITY))
    k = steps.reciprocal("k", radius)
    momentum = Matrix([steps.let(f"h{n}", x) for n, x in enumerate(POSITION.cross(VELOCITY))])
    size = steps.root("h", momentum.dot(momentum))
    values = {
        h: size,
        e_cos: steps.let("e_cos", size**2 * k - 1),
        e_sin: steps.let("e_sin", size * rate * k),
        radial_z: steps.let("radial_z", POSITION[2] * k),
        transverse_z: steps.let("transverse_z", momentum.cross(POSITION)[2] * k / size),
    }
    c, s = values[e_cos], values[e_sin]
    eta = steps.root("eta", 1 - c**2 - s**2)
    # The true anomaly less the eccentric one, and by Kepler's equation that less the mean one.
    values[centre] = steps.let("centre", 2 * sympy.atan2(s, 1 + c + eta) + eta * s / (1 + c))
    gradient = steps.gradient(steps.let("generator", generating_function().xreplace(values)))
    return steps.formula(
        "short_period_shift",
        (*POSITION, *VELOCITY, j),
        [*gradient[3:], *(-x for x in gradient[:3])],
        "The real position and velocity, less those of the mean elements.",
    )


def _acceleration() -> Formula:
    steps = Steps(*POSITION)
    k = steps.reciprocal("k", steps.root("radius", POSITION.dot(POSITION)))
    gradient = steps.gradient(steps.let("energy", potential(k, POSITION[2] * k) - k))
    return steps.formula(
        "acceleration", (*POSITION, j), [-x for x in gradient], "Gravity, with J2's full force."
    )


@derivation("short_period")
def derive() -> list[Formula]:
    """J2's short-period terms, between mean and osculating elements, and its full force."""
    return [_shift(), _acceleration()]
