"""J2's secular rates, and what a coast and a burn do to mean elements, with their derivatives.

An orbit is l, its vector s in axes of its own plane, the quaternion q of those axes, and the angle `node`
through which drift has turned the axes about the pole. A coast turns s and adds to `node`, and a burn turns
the axes about its own radius. Nothing is singular for circles or at the equator. Here mu = 1, and j stands
for J2·R².

An `…_adjoint` formula takes a weight for each result, and gives the gradient of their weighted sum.
"""

from collections.abc import Sequence
from functools import cache

import sympy
from sympy import Matrix, Quaternion, cos, sin, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, velocity

from .registry import derivation
from .short_period import potential

ORBIT = l, sx, sy, q0, q1, q2, q3 = symbols("l sx sy q0 q1 q2 q3")
ANGLE = cos_u, sin_u = symbols("cos_u sin_u")
BURN = x, y, z = symbols("x y z")
j, u, time, cos_i, inverse_root_a = symbols("j u time cos_i inverse_root_a")
UP, OUTWARD = Matrix([0, 0, 1]), Matrix([cos_u, sin_u, 0])
FORWARD, S = UP.cross(OUTWARD), Matrix([sx, sy, 0])
AXES = Quaternion(q0, q1, q2, q3, norm=1)


@cache
def secular_rates() -> list[sympy.Expr]:
    """Those of the node, the periapsis and the mean anomaly, by Hamilton's equations in Delaunay's actions.

    J2's potential is averaged over the mean anomaly, whose rate by the true one is r²/(G·L³).
    """
    L, G, H, e = symbols("L G H e", positive=True)
    anomaly, argp = symbols("anomaly argp")
    k = (1 + e * cos(anomaly)) / G**2
    energy = potential(k, sympy.sqrt(1 - H**2 / G**2) * sin(argp + anomaly))
    integrand = sympy.expand(sympy.expand_trig(sympy.cancel(energy / (k**2 * G * L**3))))
    mean = sympy.simplify(sympy.integrate(integrand, (anomaly, 0, 2 * sympy.pi)) / (2 * sympy.pi))
    if mean.has(e, argp):
        raise ArithmeticError(f"the mean potential {mean} is not one of the actions alone")
    hamiltonian = mean - 1 / (2 * L**2)
    actions = {H: cos_i / l, G: 1 / l, L: 1 / inverse_root_a}
    return [sympy.factor(hamiltonian.diff(action).subs(actions)) for action in (H, G, L)]


def _rates(steps: Steps) -> list[sympy.Expr]:
    values = {
        cos_i: steps.let("cos_i", AXES.to_rotation_matrix(homogeneous=False)[2, 2]),
        inverse_root_a: steps.root("inverse_root_a", l**2 - S.dot(S)),
    }
    names = "node_rate", "argp_rate", "mean_rate"
    return [steps.let(name, rate.xreplace(values)) for name, rate in zip(names, secular_rates(), strict=True)]


def _adjoint(
    steps: Steps, name: str, arguments: Sequence[sympy.Symbol], results: Sequence[sympy.Expr], by: str
) -> Formula:
    weights = symbols(f"w:{len(results)}")
    derivatives = Matrix([steps.gradient(steps.let(f"result{n}", value)) for n, value in enumerate(results)])
    description = f"The gradient by {by} of the weighted results of `{name}`."
    return steps.formula(
        f"{name}_adjoint", (*arguments, *weights), list(derivatives.T * Matrix(weights)), description
    )


def coast() -> list[Formula]:
    steps = Steps(*ORBIT, time)
    node_rate, argp_rate, mean_rate = rates = _rates(steps)
    turn = cos_turn, sin_turn = symbols("cos_turn sin_turn")
    steps.turn(cos_turn, sin_turn, lambda by: steps.rate(argp_rate * time, by))
    results = [
        sx * cos_turn - sy * sin_turn,
        sx * sin_turn + sy * cos_turn,
        node_rate * time,
        (argp_rate + mean_rate) * time,
    ]
    arguments = (*ORBIT, j, time, *turn)
    about = (
        "s after a coast that turns it by argp_rate times its time, and the gain of node and mean latitude."
    )
    return [
        steps.formula("drift_rates", (*ORBIT, j), rates, "Those of the node, the argp and the mean anomaly."),
        steps.formula("after_coast", arguments, results, about),
        _adjoint(steps, "after_coast", arguments, results, "the orbit and the time"),
    ]


def _after_burn(
    transverse: sympy.Expr, speed: sympy.Expr, cos_half: sympy.Expr, sin_half: sympy.Expr
) -> list[sympy.Expr]:
    """The transverse speed goes from `transverse` to `speed`, and the plane turns by twice the half angle."""
    new_l = l * transverse / speed  # the inverse radius is l times the transverse speed
    new_s = S + x * OUTWARD + (speed - new_l - transverse + l) * FORWARD
    axes = AXES * Quaternion(cos_half, *(sin_half * OUTWARD))
    return [new_l, *new_s[:2], *axes.args]


TRANSVERSE = sympy.expand(velocity(l * UP, S, OUTWARD).dot(FORWARD)).subs(cos_u**2, 1 - sin_u**2).expand()


def _steps_at_angle(*variables: sympy.Symbol) -> Steps:
    steps = Steps(*variables)
    steps.turn(cos_u, sin_u, lambda by: sympy.Integer(by == u))
    return steps


def burn() -> list[Formula]:
    steps, half = _steps_at_angle(*ORBIT, u, *BURN), symbols("cos_half sin_half")
    transverse = steps.let("transverse", TRANSVERSE)
    along = steps.let("along", transverse + y)
    speed = steps.root("speed", along**2 + z**2)
    turn = symbols("turn")
    steps.vary(turn, lambda by: (along * steps.rate(z, by) - z * steps.rate(along, by)) / speed**2)
    steps.turn(half[0], half[1], lambda by: steps.rate(turn, by) / 2)
    results, arguments = _after_burn(transverse, speed, *half), (*ORBIT, *ANGLE, *BURN, *half)
    about = "The orbit after a burn at the angle u with these RTN components, given half of the plane's turn."
    return [
        steps.formula("transverse_speed", (l, sx, sy, *ANGLE), [transverse], "That at the angle u."),
        steps.formula("after_burn", arguments, results, about),
        _adjoint(steps, "after_burn", arguments, results, "the orbit, u and the burn"),
    ]


def gauss() -> Formula:
    """Gauss's variational equations are the derivatives of `after_burn` at no burn."""
    steps, transverse, weights = Steps(), symbols("transverse", positive=True), symbols("w:7")
    steps.let("transverse", TRANSVERSE)
    half, speed = sympy.atan(z / (transverse + y)) / 2, sympy.sqrt((transverse + y) ** 2 + z**2)
    total = Matrix(_after_burn(transverse, speed, cos(half), sin(half))).dot(Matrix(weights))
    derivatives = [total.diff(part).subs(dict.fromkeys(BURN, 0)) for part in BURN]
    outputs = [
        sympy.collect(derivative, ANGLE).subs(transverse, symbols("transverse")) for derivative in derivatives
    ]
    about = "What each part of a small burn at the angle u adds to the weighted orbit."
    return steps.formula("burn_effect", (*ORBIT, *ANGLE, *weights), outputs, about)


def arrival() -> list[Formula]:
    """The target is (lf, sfx, sfy), and the quaternion f leads from its axes to the spacecraft's before q."""
    target, offset = symbols("lf sfx sfy"), symbols("f:4")
    steps = Steps(*ORBIT)
    relative = Quaternion(*offset) * AXES
    a, b, c, d = (steps.let(f"relative{n}", part) for n, part in enumerate(relative.args))
    per_spin, inverse_l = steps.reciprocal("per_spin", a**2 + d**2), steps.reciprocal("inverse_l", l)
    cos_spin, sin_spin = (
        steps.let("cos_spin", (a**2 - d**2) * per_spin),
        steps.let("sin_spin", 2 * a * d * per_spin),
    )
    misses = [
        inverse_l - 1 / target[0],
        (sx * cos_spin - sy * sin_spin) * inverse_l - target[1] / target[0],
        (sx * sin_spin + sy * cos_spin) * inverse_l - target[2] / target[0],
        (a * b - c * d) * per_spin,
        (a * c + b * d) * per_spin,
    ]
    arguments = (*ORBIT, *target, *offset)
    about = "By how much an orbit misses a target: in h, in e twice, and in tan(I/2) of their planes twice."
    return [
        steps.formula("misses", arguments, misses, about),
        _adjoint(steps, "misses", arguments, misses, "the orbit"),
    ]


def _with_gradient(steps: Steps, name: str, value: sympy.Expr, what: str) -> Formula:
    value = steps.let("value", value)
    description = f"{what} at the angle u, and its gradient by (l, sx, sy, u)."
    return steps.formula(name, (l, sx, sy, *ANGLE), [value, *steps.gradient(value)], description)


def at_an_angle() -> list[Formula]:
    steps = _steps_at_angle(l, sx, sy, u)
    # Each of these three is l times e·sin(anomaly), 1 + e·cos(anomaly) and √(1 - e²).
    radial, transverse = steps.let("radial", S.dot(OUTWARD)), steps.let("transverse", TRANSVERSE)
    root = steps.root("inverse_root_a", l**2 - S.dot(S))
    eccentric_less_true = -2 * sympy.atan2(radial, transverse + root)
    lead = eccentric_less_true - root * radial / (l * transverse)  # by Kepler's equation
    radius = inverse_radius(l * UP, S, OUTWARD)
    return [
        _with_gradient(steps, "mean_less_true", lead, "The mean anomaly less the true one"),
        _with_gradient(_steps_at_angle(l, sx, sy, u), "inverse_radius_at", radius, "The inverse radius"),
    ]


@derivation("drift")
def derive() -> list[Formula]:
    """J2's secular rates, and coasts and burns in mean elements."""
    return [*coast(), *burn(), gauss(), *arrival(), *at_an_angle()]
