"""The critical points of the general two-burn problem, as a square system for the path tracker.

Each end orbit is given in its own plane, whose first axis is the line of nodes, by its l and its s. mu is 1.
Every angle θ appears as its phase exp(iθ), so that no unit circle is needed among the equations.

Each burn has three unknowns: its angle from the node, its radial component, and the angle by which it turns
the plane. The arc's l then fixes the burn, since 1/r is l times the transverse speed on any orbit. The burns
have to lie on one arc: they agree on its s, and on its plane. Unlike the velocities at the two points, these
unknowns stay finite at a transfer angle of 180°, where many optima lie.

The cost Δ0 + Δ1 has the differential (dΔ0² + ρ·dΔ1²)/2Δ0, with ρ = Δ0/Δ1. So ρ is an unknown in place of
both square roots. The equations are Δ0² = ρ²·Δ1², and the Lagrange conditions for Δ0² + ρ·Δ1².
"""

from functools import cache

import sympy
from sympy import I, Matrix, symbols

from algebraic_transfer.symbolic.codegen.derivatives import Steps
from algebraic_transfer.symbolic.codegen.program import PATH, Family
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, velocity

from .registry import derivation

ENDS = symbols("l0z s0x s0y"), symbols("l2z s2x s2y")
INCLINATION = symbols("inclination")
RATIO, ARC_L, TRANSFER_ANGLE = symbols("rho l1 psi")
POSITIONS, RADIAL_BURNS, PLANE_CHANGES = symbols("theta:2"), symbols("radial:2"), symbols("alpha:2")

# Any complex values without a special relation will do. With these, no solution is very large.
_START = 0.62 + 0.07j, 0.61 + 0.44j, -0.65 - 0.39j, 1.1 - 0.7j, 0.13 + 0.21j, 0.31 + 0.51j, -0.11 + 1.17j
# A radial burn or a multiplier may pass through zero, so below this size its error counts in absolute terms.
_SMALL = 0.01
_OUTWARD, _UP = Matrix([1, 0, 0]), Matrix([0, 0, 1])


def _cos_sin(steps: Steps, phase: sympy.Symbol) -> tuple[sympy.Expr, sympy.Expr]:
    back = steps.reciprocal(f"per_{phase}", phase)
    return steps.let(f"cos_{phase}", (phase + back) / 2), steps.let(f"sin_{phase}", I * (back - phase) / 2)


def _named(steps: Steps, name: str, values: Matrix) -> Matrix:
    return Matrix(*values.shape, [steps.let(f"{name}_{n}", x) for n, x in enumerate(values)])


def _burn(steps: Steps, n: int, in_space: bool) -> tuple[sympy.Expr, Matrix]:
    """Its squared size, and the arc's s there: radial and transverse."""
    (size, sx, sy), (cos, sin) = ENDS[n], _cos_sin(steps, POSITIONS[n])
    s = _named(steps, f"end{n}", Matrix([sx * cos + sy * sin, sy * cos - sx * sin, 0]))
    on_end = _named(steps, f"w{n}", velocity(size * _UP, s, _OUTWARD))
    transverse = sympy.factor(inverse_radius(size * _UP, s, _OUTWARD)) * steps.reciprocal("per_l1", ARC_L)
    on_arc = _named(steps, f"arc{n}", Matrix([on_end[0] + RADIAL_BURNS[n], transverse, 0]))
    square = RADIAL_BURNS[n] ** 2 + steps.let(f"change{n}", on_arc[1] - on_end[1]) ** 2
    if in_space:  # by the law of cosines
        square += 2 * on_arc[1] * on_end[1] * (1 - _cos_sin(steps, PLANE_CHANGES[n])[0])
    arc_s = on_arc - velocity(ARC_L * _UP, sympy.zeros(3, 1), _OUTWARD)
    return steps.let(f"square{n}", square), _named(steps, f"s{n}", arc_s)


def _one_plane(steps: Steps) -> list[sympy.Expr]:
    """The arc's axes at the second burn are the same by way of either orbit.

    A rotation is a 2 by 2 complex matrix up to a factor, which makes this three equations and not nine.
    """

    def product(name: str, *phases: sympy.Symbol | int) -> Matrix:
        """Of rotations about the third axis and the first, in turn."""
        total = sympy.eye(2)
        for n, x in enumerate(phases):
            rotation = Matrix([[x + 1, x - 1], [x - 1, x + 1]]) / 2 if n % 2 else sympy.diag(x, 1)
            total = _named(steps, f"{name}{n}", total * _named(steps, f"{name}_by{n}", rotation))
        return total

    by_initial = product("first", POSITIONS[0], PLANE_CHANGES[0], TRANSFER_ANGLE)
    by_final = product("last", 1, INCLINATION, POSITIONS[1], PLANE_CHANGES[1])
    between = by_initial * by_final.adjugate()
    return [between[0, 1], between[1, 0], between[0, 0] - between[1, 1]]


@cache
def family(dimensions: int) -> Family:
    """The equations are the Lagrange conditions, then that of ρ, and then the constraints."""
    in_space = dimensions == 3
    phases = [*POSITIONS, *((*PLANE_CHANGES, TRANSFER_ANGLE) if in_space else ())]
    free = [*POSITIONS, *RADIAL_BURNS, ARC_L, *phases[2:]]
    multipliers = symbols(f"lambda:{len(free) - 3}")
    steps = Steps(RATIO, *free, *multipliers, PATH)
    squares, (first, last) = zip(*(_burn(steps, n, in_space) for n in (0, 1)), strict=True)

    # s is one vector, so as a complex number it turns back by the transfer angle, and its conjugate forwards.
    behind, ahead = (1, TRANSFER_ANGLE) if in_space else POSITIONS
    one_s = [
        (first[0] + I * first[1]) * behind - (last[0] + I * last[1]) * ahead,
        (first[0] - I * first[1]) * ahead - (last[0] - I * last[1]) * behind,
    ]
    constraints = _named(steps, "constraint", Matrix([*one_s, *(_one_plane(steps) if in_space else [])]))
    weighted = list(zip((1, RATIO, *multipliers), (*squares, *constraints), strict=True))
    # The derivative by an angle is i·phase times that by its phase.
    stationary = [
        (I * x if x in phases else 1) * steps.let(f"by_{x}", sum(w * steps.rate(f, x) for w, f in weighted))
        for x in free
    ]
    return Family(
        "in_space" if in_space else "in_a_plane",
        f"The critical two-burn transfers {'in space' if in_space else 'in a plane'}.",
        steps,
        [*stationary, squares[0] - RATIO**2 * squares[1], *constraints],
        {x: _SMALL if x in (*RADIAL_BURNS, *multipliers) else 0.0 for x in (RATIO, *free, *multipliers)},
        dict(zip([*ENDS[0], *ENDS[1], *[INCLINATION] * in_space], _START, strict=False)),
        # In space the arc's normal may point either way, which changes the unknowns after these.
        identifying=1 + len(POSITIONS) + len(RADIAL_BURNS),
    )


@derivation("critical_transfers")
def derive() -> list[Family]:
    """The general two-burn problem: its Lagrange conditions, and all their solutions for one orbit pair."""
    return [family(2), family(3)]
