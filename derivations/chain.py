"""A chain of n burns from one orbit towards another, with its derivatives, for constrained searches.

The unknowns are the first burn's longitude and then, for each arc: its l; the radial component of the burn
that starts it; the turn of the plane at that burn; and the angle that it sweeps. Vectors are written in
the moving frame (r̂, transverse, normal), so no geometry is singular. The price is two equations: the chain
has to end in the final orbit's plane, and at its radius.

Chains of two and three burns between given orbits are written out whole, which is fastest. `stages` has the
same steps one at a time, for any number of burns and any ends.
"""

from collections.abc import Sequence
from typing import NamedTuple

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, velocity

from .registry import derivation

OUTWARD, UP = Matrix([1, 0, 0]), Matrix([0, 0, 1])
COASTING, ROLLING = (0, 1), (1, 2)
GIVEN = l0, s0x, s0y, lfy, lfz, sfx, sfy, sfz = symbols("l0 s0x s0y lfy lfz sfx sfy sfz")


class State(NamedTuple):
    """The present orbit and the final one, in the moving frame."""

    l: sympy.Expr
    s: Matrix
    final_l: Matrix
    final_s: Matrix


class Arc(NamedTuple):
    """A burn and the coast after it. Radii are inverse radii, and `start` is (sx, sy) just after the burn."""

    end: State
    impulse: Matrix
    radius: sympy.Expr
    apsides: list[sympy.Expr]
    start: list[sympy.Expr]


def trigonometry(angle: sympy.Symbol) -> tuple[sympy.Symbol, ...]:
    return tuple(symbols(f"cos_{angle} sin_{angle}"))


def carried(steps: Steps, name: str, vector: Matrix, angle: sympy.Symbol, axes: tuple[int, int]) -> Matrix:
    """A vector's components after the frame has turned from one of its axes towards another."""
    cosine, sine = trigonometry(angle)
    steps.turn(cosine, sine, lambda by: sympy.Integer(by == angle))
    first, second = axes
    parts = vector.copy()
    parts[first] = steps.let(f"{name}{angle}x", cosine * vector[first] + sine * vector[second])
    parts[second] = steps.let(f"{name}{angle}y", cosine * vector[second] - sine * vector[first])
    return parts


def coasted(steps: Steps, state: State, angle: sympy.Symbol) -> State:
    vectors = zip(("s", "lf", "sf"), state[1:], strict=True)
    return State(state.l, *(carried(steps, name, vector, angle, COASTING) for name, vector in vectors))


def arc_from(steps: Steps, state: State, n: int, unknowns: Sequence[sympy.Symbol]) -> Arc:
    l, push, turn, sweep = unknowns
    before = velocity(state.l * UP, state.s, OUTWARD)
    radius = steps.let(f"k{n}", inverse_radius(state.l * UP, state.s, OUTWARD))
    # The new orbit passes through the same point, so its transverse speed is k/l.
    after = Matrix([before[0] + push, radius * steps.reciprocal(f"per_{l}", l), 0])
    impulse = after - carried(steps, "w", before, turn, ROLLING)
    s = Matrix([steps.let(f"radial{n}", after[0]), steps.let(f"lean{n}", after[1] - l), 0])
    size = steps.root(f"size{n}", s.dot(s) + sympy.Float("1e-40"))
    arriving, final_l, final_s = carried(steps, "s", s, sweep, COASTING), state.final_l, state.final_s
    for angle, axes in ((turn, ROLLING), (sweep, COASTING)):
        final_l = carried(steps, "lf", final_l, angle, axes)
        final_s = carried(steps, "sf", final_s, angle, axes)
    return Arc(State(l, arriving, final_l, final_s), impulse, radius, [l * (l + size), l * (l - size)], s[:2])


def arrival(
    steps: Steps, state: State, final_l_squared: sympy.Expr
) -> tuple[Matrix, list[sympy.Expr], sympy.Expr]:
    """The last burn, the two equations, and the inverse radius."""
    l, s, final_l, final_s = state
    radius = steps.let("k", inverse_radius(l * UP, s, OUTWARD))
    impulse = velocity(final_l, final_s, OUTWARD) - velocity(l * UP, s, OUTWARD)
    # Within the final plane this is the final orbit's inverse radius.
    shortfall = radius - final_l_squared - final_s.cross(final_l).dot(OUTWARD)
    return impulse, [final_l[0], shortfall], radius


def chain(burns: int) -> Formula:
    start = symbols("a")
    arcs = [symbols(f"l{n} d{n} f{n} t{n}") for n in range(1, burns)]
    steps = Steps(start, *(symbol for arc in arcs for symbol in arc))

    given = State(l0, Matrix([s0x, s0y, 0]), Matrix([0, lfy, lfz]), Matrix([sfx, sfy, sfz]))
    state = coasted(steps, given, start)
    impulses, radii, apsides, starts = [], [], [], []
    for n, unknowns in enumerate(arcs):
        state, impulse, radius, own_apsides, own_start = arc_from(steps, state, n, unknowns)
        impulses += impulse
        radii.append(radius)
        apsides += own_apsides
        starts += own_start

    impulse, equations, radius = arrival(steps, state, lfy**2 + lfz**2)
    values = [*impulses, *impulse, *equations, *radii, radius, *apsides]
    values = [steps.let(f"q{n}", x) for n, x in enumerate(values)]
    weights = symbols(f"weight:{len(values)}")
    derivatives = [derivative for value in values for derivative in steps.gradient(value)]
    bends = steps.hessian(sum(weight * value for weight, value in zip(weights, values, strict=True)))

    arguments = [*GIVEN, *trigonometry(start)]
    for new_l, push, turn, sweep in arcs:
        arguments += [new_l, push, *trigonometry(turn), *trigonometry(sweep)]
    description = (
        f"{len(values)} values: each burn vector; the two equations; the inverse radius of each burn; and "
        "that of each arc's periapsis and apoapsis. Then the gradient of each value, the upper triangle of "
        "the Hessian of their weighted sum, and each arc's (sx, sy) at its start."
    )
    outputs = [*values, *derivatives, *bends, *starts]
    return steps.formula(f"chain_of_{burns}", [*arguments, *weights], outputs, description)


@derivation("chain")
def derive() -> list[Formula]:
    """Chains of two and three burns, with their derivatives."""
    return [chain(2), chain(3)]
