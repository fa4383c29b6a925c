"""The cost of two burns between two orbits, with its gradient and Hessian.

The orbits' planes meet along the x axis at the angle I. The burns are at the longitudes m - h and m + h
from it. By Delambre's analogies the arc between them, of half-angle (c, s), satisfies

    c·exp(i·alpha) = cos(h)·cos(I/2) + i·cos(m)·sin(I/2)
    s·exp(i·beta)  = sin(h)·cos(I/2) + i·sin(m)·sin(I/2)

and is inclined by beta + alpha from the first orbit and by beta - alpha from the second.

Two charts cover the choices of burn points. The first is (m, h). It fails where the burns are at opposite
nodes, since c = 0 leaves alpha free, so the second is (c, alpha). A chart says how m, h, c and alpha
change with its own two coordinates (u, v).
"""

from collections.abc import Callable

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Differential, Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, velocity

from . import point_to_point as chord
from .point_to_point import c, s
from .registry import derivation

u, v, w = symbols("u v w")
INCLINATION = cos_half_inclination, sin_half_inclination = symbols(
    "cos_half_inclination sin_half_inclination"
)
POINTS = symbols("cos_m sin_m cos_h sin_h c cos_alpha sin_alpha s cos_beta sin_beta")
cos_m, sin_m, cos_h, sin_h, _, cos_alpha, sin_alpha, _, cos_beta, sin_beta = POINTS
ORBITS = symbols("l0 s0x s0y"), symbols("l1 s1x s1y")
ANGLES = {"m": (cos_m, sin_m), "h": (cos_h, sin_h), "alpha": (cos_alpha, sin_alpha)}
CHARTED = symbols("m h c alpha")
P = Matrix([cos_h * cos_half_inclination, cos_m * sin_half_inclination])
Q = Matrix([sin_h * cos_half_inclination, sin_m * sin_half_inclination])


def state_on(orbit: tuple[sympy.Expr, ...], x: sympy.Expr, y: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    """Inverse radius and radial speed in the direction (x, y) of an orbit's own plane."""
    l, s_vector, direction = Matrix([0, 0, orbit[0]]), Matrix([*orbit[1:], 0]), Matrix([x, y, 0])
    radial = sympy.expand(velocity(l, s_vector, direction).dot(direction))
    return sympy.factor_terms(inverse_radius(l, s_vector, direction)), radial


def _polar_rates(
    steps: Steps, point: Matrix, radius: sympy.Symbol, direction: tuple[sympy.Symbol, sympy.Symbol], name: str
) -> None:
    """Tie a signed radius and an angle to a point's coordinates."""
    along, across = Matrix(direction), Matrix([-direction[1], direction[0]])
    inverse, angle = steps.reciprocal(f"per_{radius}", radius), sympy.Symbol(name)

    def motion(by: sympy.Symbol) -> Matrix:
        return point.applyfunc(lambda part: steps.rate(part, by))

    steps.vary(radius, lambda by: along.dot(motion(by)))
    steps.vary(angle, lambda by: across.dot(motion(by)) * inverse)
    steps.turn(*direction, lambda by: steps.rate(angle, by))


def _turn_with(steps: Steps, name: str) -> None:
    steps.turn(*ANGLES[name], lambda by: steps.rate(sympy.Symbol(name), by))


def longitude_chart(steps: Steps) -> None:
    """(u, v) = (m, h)"""
    for name, coordinate in (("m", u), ("h", v)):
        steps.vary_with(sympy.Symbol(name), {coordinate: 1})
        _turn_with(steps, name)
    _polar_rates(steps, P, c, ANGLES["alpha"], "alpha")


def node_chart(steps: Steps) -> None:
    """(u, v) = (c, alpha / sin_half_tilt)"""
    steps.vary_with(c, {u: 1})
    steps.vary_with(sympy.Symbol("alpha"), {v: sin_half_inclination})
    for name in ANGLES:
        _turn_with(steps, name)
    for name, part, polar in zip("hm", P, (c * cos_alpha, c * sin_alpha), strict=True):
        cosine, sine = ANGLES[name]
        inverse = steps.reciprocal(f"per_{name}", -sine * part.diff(cosine))
        steps.vary(sympy.Symbol(name), _scaled_rate(steps, polar, inverse))


def _scaled_rate(steps: Steps, value: sympy.Expr, factor: sympy.Expr) -> Differential:
    return lambda by: steps.rate(value, by) * factor


def _angle_sum(
    steps: Steps, name: str, first: str, sign: int, second: str
) -> tuple[sympy.Symbol, sympy.Symbol]:
    """The cosine and sine of first ± second."""
    (a, b), (x, y) = (symbols(f"cos_{part} sin_{part}") for part in (first, second))
    cosine, sine = (
        steps.let(f"cos_{name}", a * x - sign * b * y),
        steps.let(f"sin_{name}", b * x + sign * a * y),
    )
    angle = steps.let(name, sympy.Symbol(first) + sign * sympy.Symbol(second))
    steps.turn(cosine, sine, lambda by: steps.rate(angle, by))
    return cosine, sine


def _ends(steps: Steps) -> list[tuple[sympy.Expr, ...]]:
    """Each orbit's inverse radius at its burn, and its velocity in the arc's own directions there."""
    ends = []
    for n, (orbit, sign) in enumerate(zip(ORBITS, (-1, 1), strict=True)):
        k, radial = state_on(orbit, *_angle_sum(steps, f"longitude{n}", "m", sign, "h"))
        transverse = steps.let(f"orbit_transverse{n}", sympy.cancel(k / orbit[0]))
        cosine, sine = _angle_sum(steps, f"turn{n}", "beta", -sign, "alpha")
        parts = {"k": orbit[0] * transverse, "r": radial, "t": transverse * cosine, "n": transverse * sine}
        ends.append(tuple(steps.let(f"{name}{n}", value) for name, value in parts.items()))
    return ends


def chord_ends() -> Formula:
    steps = Steps()
    first, second = _ends(steps)
    outputs = [first[0], second[0], c, s, *first[1:], *second[1:]]
    description = "The fixed-point problem at one choice of burn points, as `burn_derivatives` takes it."
    return steps.formula("chord_ends", (*ORBITS[0], *ORBITS[1], *POINTS), outputs, description)


def chart_rates(name: str, chart: Callable[[Steps], None]) -> Formula:
    steps = Steps(u, v)
    chart(steps)
    outputs = [rate for symbol in CHARTED for rate in (*steps.gradient(symbol), *steps.hessian(symbol))]
    description = f"The derivatives of m, h, c and alpha, each by u, v, uu, uv and vv. Here {chart.__doc__}."
    return steps.formula(name, (*INCLINATION, *POINTS), outputs, description)


def _any_chart(steps: Steps) -> list[sympy.Symbol]:
    """Let m, h, c and alpha vary at rates that are given, and return their symbols."""
    given = []
    for symbol in CHARTED:
        by_u, by_v, uu, uv, vv = rates = symbols([f"{symbol}_{by}" for by in ("u", "v", "uu", "uv", "vv")])
        steps.vary_with(symbol, {u: by_u, v: by_v})
        steps.vary_with(by_u, {u: uu, v: uv})
        steps.vary_with(by_v, {u: uv, v: vv})
        given += rates
    for name in ANGLES:
        _turn_with(steps, name)
    return given


def burn_model() -> Formula:
    """The third coordinate w is sy, counted from that of a guide orbit (guide_x, guide_y).

    Between close orbits the cheap arcs lie in a thin curved valley, which that makes straight.
    """
    steps = Steps(u, v, w)
    rates = _any_chart(steps)
    _polar_rates(steps, Q, s, (cos_beta, sin_beta), "beta")
    sense, guide_x, guide_y = symbols("sense guide_x guide_y")
    guide = steps.let("guide", guide_y * cos_m - guide_x * sin_m)
    steps.vary(chord.sy, lambda by: steps.rate(guide + w, by))

    ends = _ends(steps)
    values = {chord.k0: ends[0][0], chord.k1: ends[1][0]}
    values[chord.l] = chord.arc_size(steps, values, sense)
    parts = []
    for n, (speeds, (_, *end)) in enumerate(zip(chord.end_speeds(steps, values), ends, strict=True)):
        parts += [steps.let(f"x{n}", speeds[0] - end[0]), steps.let(f"y{n}", speeds[1] - end[1]), end[2]]

    weights = symbols("p0x p0y p0z p1x p1y p1z")
    weighted = sum(weight * part for weight, part in zip(weights, parts, strict=True))
    derivatives = [steps.rate(part, by) for by in (u, v, w) for part in parts]
    outputs = [*parts, *derivatives, *steps.hessian_backwards(weighted)]
    arguments = (
        *ORBITS[0],
        *ORBITS[1],
        *INCLINATION,
        *POINTS,
        chord.sy,
        sense,
        guide_x,
        guide_y,
        *weights,
        *rates,
    )
    description = (
        "The six components of the two burn vectors; their derivatives by u, by v and by w; "
        "and the upper triangle of the Hessian of p0.burn0 + p1.burn1. A chart's rates come last."
    )
    return steps.formula("burns_and_derivatives", arguments, outputs, description)


def _orbit_state() -> Formula:
    orbit, (x, y) = symbols("l sx sy"), symbols("x y")
    description = "Inverse radius and radial speed in the direction (x, y) of an orbit's plane."
    return Formula("orbit_state", (*orbit, x, y), state_on(orbit, x, y), description)


@derivation("two_impulse")
def derive() -> list[Formula]:
    """The cost of two burns between two orbits, with its gradient and Hessian."""
    return [
        _orbit_state(),
        chord_ends(),
        chart_rates("rates_by_longitudes", longitude_chart),
        chart_rates("rates_at_nodes", node_chart),
        burn_model(),
    ]
