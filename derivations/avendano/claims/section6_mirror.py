"""Section 6: the system between rotated ellipses, and its case 2a."""

from dataclasses import replace
from functools import cache

import sympy
from sympy import Abs, Matrix, Rational, sqrt, symbols
from sympy.polys.rings import PolyElement

from ...evidence import Evidence, established, identical, together
from ...ledger import claim
from .. import rotated, rotation
from ..algebra import root_of, roots_of, sign_between
from ..rotated import FIELD, RING, equations, l1z, mirrored, s0x, s0y, s1x, s1y, x0, x1, y0, y1
from .section2 import same

EXAMPLE = {s0x: Rational(3, 10), s0y: Rational(2, 5)}  # e = 1/2, turned by 73.74°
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
        same(Matrix([len(lagrange.equations), len(lagrange.unknowns)]), printed=Matrix([15, 15])),
    )  # fmt: skip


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
        return same(found, printed=Matrix([0, s0y, 1, (2 * s0x) ** 2]))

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

    return together(solution(1), solution(-1))


def beats(multiple: int, side: int) -> bool:
    """Whether Eq. 30 costs less than multiple·|s0x| whenever 0 < |s0x| < 1, where w² < 2."""
    _, shape, fuel = right_angle(side)
    margin = (multiple * shape) ** 2 - (fuel**2).replace(Abs, lambda x: x)
    return all(sign_between(margin, *ends) == 1 for ends in ((0, 1), (1, Rational(3, 2))))


@claim("avendano/case2a-bound", recorded="corrected")
def bound() -> Evidence:
    """Eq. 30 always costs less than |s0x|, so it beats Eq. 29."""
    if all(beats(1, side) for side in (1, -1)):
        return Evidence("holds", True)
    _, _, fuel = right_angle(-1)
    detail = f"At s0x = 1/2 the lower sign costs {float(fuel.subs(w, sqrt(Rational(3, 2)))):.6f}."
    if all(beats(2, side) for side in (1, -1)):
        proof = "Sturm's theorem proves the weaker bound, which is Eq. 29's cost, so the conclusion stands."
        return Evidence("corrected", True, f"{detail} {proof}", "f1 < Abs(s0x)", "f1 < 2*Abs(s0x)")
    return Evidence("refuted", True, detail)


@claim("avendano/case2a-elliptic", recorded="refuted")
def right_angle_is_elliptic() -> Evidence:
    """Eq. 30 gives two solutions, which like every orbit in the paper are ellipses."""
    along, shape, _ = right_angle(1)
    [size] = sympy.solve(shape - s0x, w**2)
    e_squared = (along**2 / size).subs({s0x: Rational(27, 50), s0y: Rational(18, 25)})
    detail = (
        f"At s0x = 0.54 and s0y = 0.72, where e = 0.9, the upper sign gives an orbit with e² = {e_squared}."
    )
    return established(e_squared < 1, detail, exact=True)


@claim("avendano/case2a-stationarity")
def stationarity() -> Evidence:
    """The factors l1z³·x0² and l1z²·x0³ clear the denominators of eq7 and eq8."""
    l, x, y, *_ = FIELD.gens
    c = FIELD(mirrored(equations().squares[0]).subs(s1y, rotated.mirror_s1y()))
    printed = l**3 * x**2 * c.diff(l), l**2 * x**3 * (x * c.diff(y) - y * c.diff(x))
    return same(Matrix([p.as_expr() for p in rotated.stationarity()]), Matrix([p.as_expr() for p in printed]))


@claim("avendano/case2a-resultant")
def degree_48() -> Evidence:
    """p_{1,7,8} has degree 48: y0⁸(y0 - 1)⁶(y0 + 1)⁶, a quadratic to the fourth power, and pol20."""
    *small, (pol20, count) = rotated.p178_factors()
    degree = sum(sympy.degree(factor, y0) * n for factor, n in rotated.p178_factors())
    return together(
        same(Matrix([degree, sympy.degree(pol20, y0), count]), printed=Matrix([48, 20, 1])),
        same(
            Matrix(small),
            printed=Matrix([
                (y0, 8),
                (y0 - 1, 6),
                (y0 + 1, 6),
                (y0**2 * s0x**2 - 2 * y0 * s0x + y0**2 * s0y**2 + 1 - s0y**2, 4),
            ]),
        ),
    )  # fmt: skip


@claim("avendano/case2a-complex-roots")
def complex_roots() -> Evidence:
    """The quadratic's roots are (s0x ± s0y·√(e² - 1))/e², which are not real."""
    quadratic = rotated.p178_factors()[-2][0]
    roots = ((s0x + side * s0y * sqrt(s0x**2 + s0y**2 - 1)) / (s0x**2 + s0y**2) for side in (1, -1))
    return identical(Matrix([0, 0]), printed=Matrix([quadratic.subs(y0, root) for root in roots]))


@claim("avendano/case2a-pol20")
def irreducible() -> Evidence:
    """pol20 is irreducible and has 20 different roots, which with Eq. 30 makes 22 solutions."""
    special = sympy.Poly(rotated.pol20().subs(EXAMPLE), y0)
    detail = "It keeps its degree, and is irreducible over the rationals, at s0x = 3/10 and s0y = 2/5."
    return established(special.degree() == 20 and special.is_irreducible, detail, exact=True)


@claim("avendano/case2a-solver")
def solver_polynomial() -> Evidence:
    """The polynomial that `rotate_apsides` solves is pol20, with y0 = (1 - t²)/(1 + t²)."""
    t = rotation.t
    ring = sympy.ring((t, s0x, s0y), sympy.ZZ)[0]
    half = ring(t)
    ours = ring(rotation.mirror_points().as_expr())
    pol20 = RING(rotated.pol20())
    heights = (ring(pol20.coeff_wrt(RING(y0), n).as_expr()) for n in range(21))
    theirs: PolyElement = sum(
        c * (1 - half**2) ** n * (1 + half**2) ** (20 - n) for n, c in enumerate(heights)
    )
    both = ours * ours.compose(half, -half)  # y0 does not tell t from -t
    detail = "pol20 is a constant times its product with its own mirror image."
    return established(theirs * both.LC == both * theirs.LC, detail, exact=True)


@claim("avendano/case2a-q1", recorded="refuted")
def never_zero() -> Evidence:
    """The theory of resultants guarantees that q1 is not zero."""
    _, q1 = rotated.linear_in_x0(rotated.p78())
    detail = "At half a turn, where s0y = 0, q1 is zero for every y0, so it cannot give x0."
    return established(q1.subs(RING(s0y), 0) != 0, detail, exact=True)


def at_example(p: PolyElement, point: dict[sympy.Symbol, sympy.Expr]) -> sympy.Expr:
    return p.as_expr().xreplace(EXAMPLE | point)


@claim("avendano/eq31", recorded="corrected")
def back_substitution() -> Evidence:
    """At a root of pol20, x0 = -q1/q0 and l1z = -r1/r0."""
    names = q0, q1, r0, r1 = symbols("q0 q1 r0 r1")
    derived = Matrix([root_of(q1 * x0 + q0, x0), root_of(r1 * l1z + r0, l1z)])
    point = {y0: max(y for y in roots_of(rotated.pol20().xreplace(EXAMPLE)) if y < 1)}
    values = [at_example(q, point) for q in rotated.linear_in_x0(rotated.p78())]
    point[x0] = -values[0] / values[1]
    values += [at_example(r, point) for r in rotated.linear_in_l1z()]
    at = dict(zip(names, values, strict=True))
    point[l1z] = derived[1].subs(at)
    solves = all(abs(at_example(p, point)) < 1e-30 for p in (RING(equations().eq1), *rotated.stationarity()))

    printed = Matrix([-q1 / q0, -r1 / r0])
    verdict = together(
        *(identical(*pair, at=at, reduce=sympy.cancel) for pair in zip(derived, printed, strict=True))
    )
    right, wrong = (", ".join(f"{float(x):.6f}" for x in pair.subs(at)) for pair in (derived, printed))
    detail = (
        f"Both ratios are upside down. At s0x = 3/10 and s0y = 2/5, the root y0 = {float(point[y0]):.6f} "
        f"needs (x0, l1z) = ({right}), and the printed form gives ({wrong})."
    )
    return together(
        replace(verdict, detail=detail) if verdict.verdict == "corrected" else verdict,
        established(solves, "The derived point was put into eq1, eq7 and eq8 at 60 digits.", exact=False),
    )
