"""A chain of n burns from one orbit towards another, with its derivatives, for constrained searches.

The unknowns are the first burn's longitude and then, for each arc: its l; the radial component of the burn
that starts it; the turn of the plane at that burn; and the angle that it sweeps. Vectors are written in
the moving frame (r̂, transverse, normal), so no geometry is singular. The price is two equations: the chain
has to end in the final orbit's plane, and at its radius.
"""

import sympy
from sympy import Matrix, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, velocity

from .registry import derivation

OUTWARD, UP = Matrix([1, 0, 0]), Matrix([0, 0, 1])
GIVEN = l0, s0x, s0y, lfy, lfz, sfx, sfy, sfz = symbols("l0 s0x s0y lfy lfz sfx sfy sfz")


def _carried(steps: Steps, name: str, vector: Matrix, angle: sympy.Symbol, axes: tuple[int, int]) -> Matrix:
    """A vector's components after the frame has turned from one of its axes towards another."""
    cosine, sine = symbols(f"cos_{angle} sin_{angle}")
    steps.turn(cosine, sine, lambda by: sympy.Integer(by == angle))
    first, second = axes
    parts = vector.copy()
    parts[first] = steps.let(f"{name}{angle}x", cosine * vector[first] + sine * vector[second])
    parts[second] = steps.let(f"{name}{angle}y", cosine * vector[second] - sine * vector[first])
    return parts


def chain(burns: int) -> Formula:
    start = symbols("a")
    arcs = [symbols(f"l{n} d{n} f{n} t{n}") for n in range(1, burns)]
    unknowns = [start, *(symbol for arc in arcs for symbol in arc)]
    steps = Steps(*unknowns)
    coasting, rolling = (0, 1), (1, 2)

    l, s = l0, _carried(steps, "s", Matrix([s0x, s0y, 0]), start, coasting)
    final_l = _carried(steps, "lf", Matrix([0, lfy, lfz]), start, coasting)
    final_s = _carried(steps, "sf", Matrix([sfx, sfy, sfz]), start, coasting)
    impulses, radii, apsides, starts = [], [], [], []
    for n, (new_l, push, turn, sweep) in enumerate(arcs):
        before = velocity(l * UP, s, OUTWARD)
        radii.append(steps.let(f"k{n}", inverse_radius(l * UP, s, OUTWARD)))
        # The new orbit passes through the same point, so its transverse speed is k/l.
        after = Matrix([before[0] + push, radii[n] * steps.reciprocal(f"per_{new_l}", new_l), 0])
        impulses += after - _carried(steps, "w", before, turn, rolling)
        l = new_l
        s = Matrix([steps.let(f"radial{n}", after[0]), steps.let(f"lean{n}", after[1] - l), 0])
        starts += s[:2]
        size = steps.root(f"size{n}", s.dot(s) + sympy.Float("1e-40"))
        apsides += [l * (l + size), l * (l - size)]
        s = _carried(steps, "s", s, sweep, coasting)
        for angle, axes in ((turn, rolling), (sweep, coasting)):
            final_l = _carried(steps, "lf", final_l, angle, axes)
            final_s = _carried(steps, "sf", final_s, angle, axes)

    radii.append(steps.let("k", inverse_radius(l * UP, s, OUTWARD)))
    impulses += velocity(final_l, final_s, OUTWARD) - velocity(l * UP, s, OUTWARD)
    # Within the final plane this is the final orbit's inverse radius.
    shortfall = radii[-1] - lfy**2 - lfz**2 - final_s.cross(final_l).dot(OUTWARD)
    values = [
        steps.let(f"q{n}", x) for n, x in enumerate((*impulses, final_l[0], shortfall, *radii, *apsides))
    ]
    weights = symbols(f"weight:{len(values)}")
    derivatives = [derivative for value in values for derivative in steps.gradient(value)]
    bends = steps.hessian(sum(weight * value for weight, value in zip(weights, values, strict=True)))

    def trigonometry(angle: sympy.Symbol) -> tuple[sympy.Symbol, ...]:
        return tuple(symbols(f"cos_{angle} sin_{angle}"))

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
