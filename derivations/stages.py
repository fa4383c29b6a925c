"""A chain of any length between ends that may vary, as stages whose derivatives compose by the chain rule.

The stages are: choose the final orbit; choose the initial orbit and the first burn's true anomaly; an arc,
as often as needed; and the last burn. Each takes the nine numbers of a `chain.State` and six unknowns of its
own, the last four of them angles. It gives up to nine values, and the next state.

An end orbit has the unknowns x = ln(size), y = ln(apoapsis/periapsis), and three Euler angles. Its size is
periapsis + blend·(apoapsis - periapsis), so holding x holds the periapsis, a or the apoapsis. A hyperbola has
y = 0 and the size p. Its third Euler axis is its asymptote, where an ellipse's is its angular momentum.
"""

from collections.abc import Callable

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, vector

from .chain import COASTING, ROLLING, UP, State, arc_from, arrival, carried, coasted, trigonometry
from .registry import derivation

VALUES = 9
GIVEN = State(symbols("l"), Matrix([*symbols("sx sy"), 0]), vector("lf"), vector("sf"))
OWN = x, y, inclination, node, argp, anomaly = symbols("x y i n w t")
# An end's stage is given exp(x) and exp(y). `is_open` is 1 for a hyperbola, and 0 for an ellipse.
size, ratio = symbols("size ratio")
CONSTANTS = blend, is_open, excess_speed = symbols("blend is_open excess_speed")

Stage = tuple[list[sympy.Expr], State]


def _flat(state: State) -> list[sympy.Expr]:
    return [state.l, *state.s[:2], *state.final_l, *state.final_s]


def _shape(steps: Steps) -> tuple[sympy.Expr, sympy.Expr, list[sympy.Expr]]:
    """An end's l and e, and the lengths that a set may bound: its periapsis, a and apoapsis."""
    steps.vary_with(size, {x: size})
    steps.vary_with(ratio, {y: ratio})
    periapsis = steps.let("rp", size * steps.reciprocal("per_blend", 1 + blend * (ratio - 1)))
    e = steps.let("e", (ratio - 1) * steps.reciprocal("per_sum", ratio + 1))
    l = steps.root("end_l", steps.reciprocal("per_p", steps.let("p", periapsis * (1 + e))))
    return l, e, [periapsis, periapsis * (1 + ratio) / 2, periapsis * ratio]


def final_end(steps: Steps) -> Stage:
    l, e, lengths = _shape(steps)
    # At infinity along ẑ a hyperbola's velocity s + l × ẑ is excess_speed·ẑ.
    final_l, final_s = l * Matrix([0, is_open, 1 - is_open]), Matrix([-is_open * l, l * e, excess_speed])

    def in_reference_axes(name: str, own: Matrix) -> Matrix:
        for angle, axes in ((argp, COASTING), (inclination, ROLLING), (node, COASTING)):
            own = carried(steps, name, own, angle, (axes[1], axes[0]))
        return own

    return lengths, State(
        0, sympy.zeros(3, 1), in_reference_axes("lf", final_l), in_reference_axes("sf", final_s)
    )


def initial_end(steps: Steps) -> Stage:
    l, e, lengths = _shape(steps)

    def in_own_axes(name: str, given: Matrix) -> Matrix:
        for angle, axes in ((node, COASTING), (inclination, ROLLING), (argp, COASTING)):
            given = carried(steps, name, given, angle, axes)
        return given

    state = State(
        l, Matrix([0, l * e, 0]), in_own_axes("lf", GIVEN.final_l), in_own_axes("sf", GIVEN.final_s)
    )
    return lengths, coasted(steps, state, anomaly)


def arc(steps: Steps) -> Stage:
    """Its unknowns are those of `chain`, and its fifth angle is half of the sweep."""
    end, impulse, radius, apsides, (sx, sy) = arc_from(steps, GIVEN, 0, OWN[:4])
    cosine, sine = trigonometry(OWN[4])
    steps.turn(cosine, sine, lambda by: sympy.Rational(int(by == OWN[3]), 2))
    midway = inverse_radius(end.l * UP, Matrix([sx, sy, 0]), Matrix([cosine, sine, 0]))
    return [*impulse, radius, *apsides, sx, sy, midway], end


def last_burn(steps: Steps) -> Stage:
    _, _, final_l, final_s = GIVEN
    l_squared = steps.let("l_squared", final_l.dot(final_l))
    impulse, equations, radius = arrival(steps, GIVEN, l_squared)
    periapsis = l_squared + steps.root("ls", l_squared * final_s.dot(final_s) + sympy.Float("1e-40"))
    nothing = sympy.zeros(3, 1)
    return [*impulse, radius, *equations, periapsis, final_s[0]], State(0, nothing, nothing, nothing)


def _formulas(
    stage: Callable[[Steps], Stage], first_two: tuple[sympy.Symbol, ...], values: str
) -> list[Formula]:
    steps, name = Steps(*_flat(GIVEN), *OWN), stage.__name__
    own, state = stage(steps)
    outputs = [steps.let(f"q{n}", q) for n, q in enumerate([*own, *[0] * (VALUES - len(own)), *_flat(state)])]
    weights = symbols(f"weight:{len(outputs)}")
    angles = [part for angle in OWN[2:] for part in trigonometry(angle)]
    arguments = [*_flat(GIVEN), *first_two, *angles, *CONSTANTS]
    jacobian = [rate for output in outputs for rate in steps.gradient(output)]
    hessian = steps.hessian(sum(weight * output for weight, output in zip(weights, outputs, strict=True)))
    return [
        steps.formula(
            name,
            arguments,
            [*outputs, *jacobian],
            f"{VALUES} values ({values}), the next state, and then the gradient of each.",
        ),
        steps.formula(
            f"{name}_hessian",
            [*arguments, *weights],
            hessian,
            f"The upper triangle of the Hessian of a weighted sum of the outputs of `{name}`.",
        ),
    ]


def _end_vectors() -> Formula:
    steps = Steps(*OWN)
    _, state = final_end(steps)
    angles = [part for angle in OWN[2:5] for part in trigonometry(angle)]
    arguments = [size, ratio, *angles, *CONSTANTS]
    return steps.formula("end_vectors", arguments, _flat(state)[3:], "An end orbit's vectors l and s.")


@derivation("stages")
def derive() -> list[Formula]:
    """The stages of a chain of any length between ends that may vary, with their derivatives."""
    lengths = "the periapsis, a and the apoapsis"
    return [
        _end_vectors(),
        *_formulas(final_end, (size, ratio), lengths),
        *_formulas(initial_end, (size, ratio), lengths),
        *_formulas(arc, (x, y), "the burn; 1/r there, at periapsis and at apoapsis; sx and sy; 1/r midway"),
        *_formulas(
            last_burn,
            (x, y),
            "the burn; 1/r there; the two equations; the final orbit's 1/periapsis and its radial speed",
        ),
    ]
