"""The symmetry theorem, steps 1 to 4 of docs/symmetry.md: a minimum exists, and it has Lagrange multipliers.

Here `printed` is the formula as that page states it. The end orbits have s = (±a, b), with a > 0 and b ≥ 0.
"""

import sympy
from sympy import Matrix, Rational, symbols

from algebraic_transfer.ledger.evidence import Evidence, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, velocity

from ..algebra import modulo
from ..rotated import SIZES, equations, l1z, mirrored, problem, s1x, s1y, x0, x1, y0, y1
from ..rotated import s0x as a
from ..rotated import s0y as b
from ..stationarity import ARC, CIRCLES, DIRECTIONS, UP
from .section6_mirror import right_angle, w

ELLIPSES = [a > 0, b >= 0, a**2 + b**2 < 1]
ENDS = Matrix([a, b, 0]), Matrix([-a, b, 0])
FORWARD = [UP.cross(outward) for outward in DIRECTIONS]
K = [inverse_radius(UP, s, outward) for s, outward in zip(ENDS, DIRECTIONS, strict=True)]
ON_ARC = [velocity(l1z * UP, ARC, outward) for outward in DIRECTIONS]
BURNS = ON_ARC[0] - velocity(UP, ENDS[0], DIRECTIONS[0]), velocity(UP, ENDS[1], DIRECTIONS[1]) - ON_ARC[1]


def place(number: int) -> str:
    return f"Our proof of the conjecture of section 6, step {number}"


def equal(derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    """As rational functions, where both directions are unit vectors."""
    return identical(derived, printed, reduce=lambda difference: modulo(difference, CIRCLES, x0, x1))


def _eq30() -> Evidence:
    along, shape, fuel = right_angle(1)
    solution = {x0: 0, y0: 1, l1z: w, s1y: along, a: shape}
    return together(
        step(equal(mirrored(equations().eq3).subs(solution), 0)),
        equal(Matrix([shape, fuel**2]), printed=Matrix([1 - w**2, (2 * w * (1 - w)) ** 2])),
        proved((fuel <= Rational(1, 2)) & (fuel < 2 * shape), [w < 1], "Eq. 30 meets the first two bounds."),
    )


def _transverse_burns() -> Evidence:
    """A burn that multiplies the angular momentum by h, and its mirror image."""
    h, e_squared = symbols("h"), a**2 + b**2
    point = {x0: (a**2 - b**2) / e_squared, y0: 2 * a * b / e_squared}
    after = velocity(UP, ENDS[0], DIRECTIONS[0]) + (h - 1) * K[0] * FORWARD[0]
    s = (after - FORWARD[0] / h).subs(point)
    witness = {**point, l1z: 1 / h, s1x: s[0], s1y: s[1]}
    constraints = Matrix([equations().eq1, equations().eq3]).subs(witness)
    return together(
        step(equal(constraints, Matrix([0, 0]))),
        equal(equations().squares[0].subs(witness), printed=((h - 1) * (1 - b)) ** 2),
        equal(
            Matrix([s[0].subs(h, 1), s[0].subs(h, 2)]),
            printed=Matrix([a, -a * (1 - e_squared + (2 * b - 1) * (1 - b)) / e_squared]),
        ),
        proved(
            s[0].subs(h, 2) < 0,
            [*ELLIPSES, b >= Rational(1, 2)],
            "It meets the third for s0y < 1/2, and two transverse burns do so otherwise.",
        ),
    )


@claim("avendano/symmetry-upper-bounds", place=place(1))
def upper_bounds() -> Evidence:
    """Some transfer costs at most 1/2 and less than 2·s0x, and some costs less than 2·(1 - s0y)."""
    _, _, eq3, eq4, (first, last) = equations()
    image = equal(mirrored(Matrix([eq4, last])), mirrored(Matrix([eq3, first])))
    return step(together(image, _eq30(), _transverse_burns()))


@claim("avendano/symmetry-degenerate", place=place(2))
def degenerate() -> Evidence:
    """A transfer costs at least 2·s0x if l1z = 1, if a burn is zero, or if both are in one direction."""
    _, _, eq3, eq4, squares = equations()
    # l1z times the transverse components, less the multiples of eq3 and eq4 that vanish on a transfer.
    transverse = Matrix([l1z * BURNS[0].dot(FORWARD[0]) - eq3, l1z * BURNS[1].dot(FORWARD[1]) + eq4])
    return step(
        together(
            equal(Matrix([squared_length(burn) for burn in BURNS]), Matrix(squares)),
            equal(transverse, printed=(1 - l1z) * Matrix([K[0], -K[1]])),
            equal(BURNS[0] + BURNS[1], printed=ENDS[1] - ENDS[0] + (l1z - 1) * (FORWARD[0] - FORWARD[1])),
            proved(
                (K[0] > 0) & (K[1] > 0),
                [*ELLIPSES, *(sympy.Eq(circle, 0) for circle in CIRCLES)],
                "In each case the two burns add up to a vector of that length.",
            ),
        )
    )


@claim("avendano/symmetry-radial-limit", place=place(3))
def radial_limit() -> Evidence:
    """As the arc's angular momentum tends to zero, the cost tends to no less than 2·(1 - s0y)."""
    in_one_direction = (K[0] + K[1]).subs({x1: x0, y1: y0})
    return step(
        together(
            equal(ON_ARC[0] - ON_ARC[1], printed=l1z * (FORWARD[0] - FORWARD[1])),
            equal(in_one_direction, printed=2 * (1 + b * x0)),
            proved(
                in_one_direction >= 2 * (1 - b),
                [*ELLIPSES, sympy.Eq(CIRCLES[0], 0)],
                "The burns' directions merge, and their transverse components alone then cost that much.",
            ),
        )
    )


@claim("avendano/symmetry-regular", place=place(4))
def regular() -> Evidence:
    """The six constraints have independent gradients, if no burn is zero and the two directions differ."""
    eq1, eq2, eq3, eq4, _ = equations()
    arc, meets = [s1x, s1y, l1z], Matrix([eq3, eq4])
    # The Jacobian is block triangular: by the sizes, then by the arc, then by the directions.
    by_sizes = Matrix(problem().constraints).jacobian(SIZES)
    circles = Matrix([eq1, eq2]).jacobian([*arc, x0, y0, x1, y1])
    opposite = meets.subs({x1: -x0, y1: -y0}).jacobian(arc)
    return step(
        together(
            equal(by_sizes, printed=sympy.zeros(4, 2).col_join(2 * sympy.diag(*SIZES))),
            equal(circles, printed=2 * Matrix([[0, 0, 0, x0, y0, 0, 0], [0, 0, 0, 0, 0, x1, y1]])),
            equal(meets.jacobian(arc[:2]).det(), printed=l1z**2 * (x0 * y1 - x1 * y0)),
            equal(opposite[0, :] + opposite[1, :], printed=Matrix([0, 0, 4 * l1z])),
            equal(squared_length(opposite[0, :2]), printed=l1z**2),
        )
    )
