"""Section 6: the system between rotated ellipses, and the closed forms of its case 2a."""

from functools import cache

import sympy
from sympy import Abs, Matrix, Rational, sqrt, symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved

from .. import rotated
from ..algebra import root_of, sign_between
from ..rotated import Delta0, Delta1, equations, l1z, mirrored, s0x, s0y, s1x, s1y, x0, x1, y0, y1
from .section2 import same

w = symbols("w", positive=True)


@claim("avendano/section6-system")
def system() -> Evidence:
    """The six equations between two rotated ellipses, which with the multipliers make 15 in 15 unknowns."""
    *geometry, squares = equations()
    lagrange = rotated.problem().lagrange()
    shared = (s0y - s1y) ** 2 + (1 - l1z) ** 2
    return together(
        same(
            Matrix([*geometry, *squares]),
            printed=Matrix([
                x0**2 + y0**2 - 1,
                x1**2 + y1**2 - 1,
                l1z**2 + l1z * (x0 * s1y - y0 * s1x) - 1 - x0 * s0y + y0 * s0x,
                l1z**2 + l1z * (x1 * s1y - y1 * s1x) - 1 - x1 * s0y - y1 * s0x,
                (s0x - s1x) ** 2 + shared + 2 * (1 - l1z) * (x0 * (s0y - s1y) - y0 * (s0x - s1x)),
                (s0x + s1x) ** 2 + shared + 2 * (1 - l1z) * (x1 * (s0y - s1y) + y1 * (s0x + s1x)),
            ]),
        ),
        step(same(Matrix([len(lagrange.equations), len(lagrange.unknowns)]), printed=Matrix([15, 15]))),
    )  # fmt: skip


@claim("avendano/section6-infinitely-many")
def infinitely_many() -> Evidence:
    """Those 15 equations have infinitely many solutions."""
    # One radial burn at a crossing of the ellipses can be cut in two anywhere: s1x stays free.
    family = {x0: 1, y0: 0, x1: 1, y1: 0, l1z: 1, s1y: s0y, Delta0: s0x - s1x, Delta1: s0x + s1x}
    lagrange = rotated.problem().lagrange()
    multipliers = [x for x in lagrange.unknowns if x not in rotated.problem().unknowns]
    left = [sympy.expand(p.subs(family)) for p in lagrange.equations]
    found = sympy.solve(left, multipliers, dict=True)
    valid = bool(found) and not any(sympy.cancel(p.subs(found[0])) for p in left)
    detail = "Both burns at (1, 0), with l1z = 1 and s1y = s0y, solve them for every s1x between ±s0x."
    return established(valid, detail, exact=True)


@claim("avendano/section6-angle")
def angle() -> Evidence:
    """The ellipses are turned by α = 2·arctan(s0x/s0y)."""
    first, last = (Matrix([side * s0x, s0y, 0]).cross(Matrix([0, 0, 1])) for side in (1, -1))
    half_tangent = first.cross(last)[2] / (first.dot(first) + first.dot(last))
    return same(half_tangent, printed=s0x / s0y)


@claim("avendano/case2a-reduction")
def reduction() -> Evidence:
    """With mirror-image burns y0·s1x = 0. If s1x = 0 the burns are equal, and eq3 gives s1y."""
    first, second = map(mirrored, equations().squares)
    difference = (equations().eq3 - equations().eq4).subs({x1: x0, y1: -y0})
    return together(
        same(difference / (-2 * l1z), printed=y0 * s1x),
        same(first, second),
        same(
            first,
            printed=s0x**2
            + (s0y - s1y) ** 2
            + (1 - l1z) ** 2
            + 2 * (1 - l1z) * (x0 * (s0y - s1y) - y0 * s0x),
        ),
        same(rotated.mirror_s1y(), printed=(1 + x0 * s0y - y0 * s0x - l1z**2) / (l1z * x0)),
    )


def with_fuel(found: Evidence) -> Evidence:
    """The evidence for a solution whose last entry is the squared fuel, with the fuel itself in its form."""
    *unknowns, square = sympy.Matrix(found.form)
    return together(found, form=Matrix([*unknowns, sqrt(sympy.factor(square))]))


@claim("avendano/eq29")
def both_on_the_axis() -> Evidence:
    """With both burns at a crossing of the ellipses, s1 = (0, s0y), l1z = 1 and f1 = 2|s0x|."""

    def solution(side: int) -> Evidence:
        point = {x0: side, x1: side, y0: 0, y1: 0}
        along = root_of(equations().eq3.subs(point), s1y)
        first, second = (square.subs(point).subs(s1y, along) for square in equations().squares)
        squared_out = first.diff(s1x) ** 2 * second - second.diff(s1x) ** 2 * first
        [across] = sympy.solve(sympy.factor(squared_out), s1x)
        [size] = sympy.solve(sympy.factor(first.diff(l1z)), l1z)
        found = Matrix([s1x, along, l1z, 4 * first]).subs({s1x: across, l1z: size})
        return with_fuel(same(found, printed=Matrix([0, s0y, 1, (2 * s0x) ** 2])))

    return together(solution(1), solution(-1))


@cache
def right_angle(side: int) -> tuple[sympy.Expr, sympy.Expr, sympy.Expr]:
    """s1y, s0x and the fuel with x0 = 0 and y0 = side, in terms of l1z = w."""
    point = {x0: 0, y0: side, l1z: w}
    shape = root_of(mirrored(equations().eq3).subs(point), s0x)
    square = mirrored(equations().squares[0]).subs(point)
    along = root_of(square.diff(s1y), s1y)
    return along, shape, 2 * sqrt(sympy.factor(square.subs({s1y: along, s0x: shape})))


@claim("avendano/eq30", recorded="corrected")
def right_angles() -> Evidence:
    """With x0 = 0, s1y = s0y, l1z = √(1 ∓ s0x) and f1 = 2|1 ∓ s0x ∓ √(1 ∓ s0x)|."""

    def solution(side: int) -> Evidence:
        along, shape, fuel = right_angle(side)
        [size] = sympy.solve(shape - s0x, w**2)
        return together(
            same(Matrix([along, size]), printed=Matrix([s0y, 1 - side * s0x])),
            identical(
                fuel.subs(w, sqrt(size)),
                printed=2 * Abs(1 - side * s0x - side * sqrt(1 - side * s0x)),
                at={s0x: Rational(1, 2)},
                reduce=lambda difference: (
                    difference.subs(s0x, shape).replace(Abs, lambda x: Abs(sympy.factor(x))).simplify()
                ),
                note="The sign before the root is minus in both solutions.",
            ),
        )

    costs = [right_angle(side)[2].subs(w, sqrt(1 - side * s0x)) for side in (1, -1)]
    caveat = "Only the cost of the lower sign is affected. For s0x > 0 the upper sign is the cheaper."
    return together(solution(1), solution(-1), caveat=caveat, form=Matrix(costs))


def beats_the_crossing(side: int) -> bool:
    """Whether Eq. 30 costs less than 2|s0x| whenever 0 < |s0x| < 1, where w² < 2."""
    _, shape, fuel = right_angle(side)
    margin = (2 * shape) ** 2 - (fuel**2).replace(Abs, lambda x: x)
    return all(sign_between(margin, *ends) == 1 for ends in ((0, 1), (1, Rational(3, 2))))


@claim("avendano/case2a-bound", "refuted", place="Case 2a, after Eq. 30")
def bound() -> Evidence:
    """|s0x| > 2|1 ∓ s0x ∓ √(1 ∓ s0x)| for every s0x between -1 and 1."""
    # The upper signs, which the misprint of Eq. 30 does not touch.
    printed = Abs(s0x) > 2 * Abs(1 - s0x - sqrt(1 - s0x))
    cheaper = right_angle(1)[2].subs(w, sqrt(1 - s0x))
    reading = proved(cheaper < s0x, [s0x > 0, s0x < 1], "")
    sound = reading.verdict == "holds" and beats_the_crossing(1) and beats_the_crossing(-1)
    caveat = (
        "That is with the upper signs. For s0x ≠ 0 it is true of the cheaper solution of Eq. 30, whose sign "
        "is that of s0x. The conclusion stands too: both solutions cost less than Eq. 29's 2|s0x|."
    )
    return together(proved(printed, [sympy.Eq(s0x, -Rational(1, 2))], ""), caveat=caveat if sound else "")


@claim("avendano/case2a-elliptic", place="Eq. 30")
def right_angle_joins() -> Evidence:
    """Both solutions of Eq. 30 are orbits that join the two ellipses."""
    misses = []
    for side in (1, -1):
        along, shape, _ = right_angle(side)
        solution = {x0: 0, y0: side, s1y: along, l1z: w, s0x: shape}
        misses += [mirrored(p).subs(solution) for p in (equations().eq3, equations().eq4)]
    along, shape, _ = right_angle(1)
    [size] = sympy.solve(shape - s0x, w**2)
    e_squared = (along**2 / size).subs({s0x: Rational(27, 50), s0y: Rational(18, 25)})
    caveat = (
        "The orbit is an ellipse only if s0y² < 1 ∓ s0x. At s0x = 0.54 and s0y = 0.72, where e = 0.9, the "
        f"upper sign has e² = {e_squared}."
    )
    return established(
        not any(map(sympy.expand, misses)), "They solve eq3 and eq4.", exact=True, caveat=caveat
    )
