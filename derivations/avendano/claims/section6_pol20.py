"""Section 6, case 2a with x0 ≠ 0: the resultant of degree 48, and the transfers at the roots of pol20."""

from dataclasses import replace

import sympy
from sympy import Matrix, Rational, sqrt, symbols
from sympy.polys.rings import PolyElement

from algebraic_transfer.ledger.evidence import Evidence, established, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from .. import rotated, rotation
from ..algebra import root_of, roots_of
from ..rotated import FIELD, RING, equations, l1z, mirrored, s0x, s0y, s1y, x0, y0
from .section2 import same

EXAMPLE = {s0x: Rational(3, 10), s0y: Rational(2, 5)}  # e = 1/2, turned by 73.74°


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
        form=sympy.Mul(*(factor**n for factor, n in rotated.p178_factors())),
    )  # fmt: skip


@claim("avendano/case2a-complex-roots")
def complex_roots() -> Evidence:
    """The quadratic's roots are (s0x ± s0y·√(e² - 1))/e², which are not real."""
    quadratic = rotated.p178_factors()[-2][0]
    roots = ((s0x + side * s0y * sqrt(s0x**2 + s0y**2 - 1)) / (s0x**2 + s0y**2) for side in (1, -1))
    found = identical(Matrix([0, 0]), printed=Matrix([quadratic.subs(y0, root) for root in roots]))
    return together(found, form=Matrix(sympy.solve(quadratic, y0)))


@claim("avendano/case2a-pol20")
def irreducible() -> Evidence:
    """pol20 is irreducible and has 20 different roots, which with Eq. 30 makes 22 solutions."""
    special = sympy.Poly(rotated.pol20().subs(EXAMPLE), y0)
    detail = "It keeps its degree, and is irreducible over the rationals, at s0x = 3/10 and s0y = 2/5."
    return established(
        special.degree() == 20 and special.is_irreducible, detail, exact=True, form=rotated.pol20()
    )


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
    return established(theirs * both.LC == both * theirs.LC, detail, exact=True, form=ours.as_expr())


def _nonzero_at_every_root(p: PolyElement) -> bool:
    """Whether p, on the circle, shares no root with pol20. True at one shape, it is so for almost all."""
    even, odd = (sympy.Poly(at_example(q, {}), y0) for q in rotated.linear_in_x0(p))
    norm = even**2 - odd**2 * (1 - y0**2)
    return bool(sympy.gcd(norm, sympy.Poly(rotated.pol20().xreplace(EXAMPLE), y0)).degree() == 0)


@claim("avendano/case2a-q1", place="Case 2a, after step 5")
def q1_is_not_zero() -> Evidence:
    """q1, by which step 3 divides, is not the zero polynomial."""
    _, q1 = rotated.linear_in_x0(rotated.p78())
    detail = "At s0x = 3/10 and s0y = 2/5 it shares no root with pol20, and so none for almost every shape."
    vanishes = q1.subs(RING(s0y), 0) == 0
    caveat = (
        "At exactly 180°, where s0y = 0, it vanishes for every y0 and cannot give x0." if vanishes else ""
    )
    return established(_nonzero_at_every_root(q1), detail, exact=True, caveat=caveat, form=q1.as_expr())


@claim("avendano/case2a-r1", place="Case 2a, after step 5")
def r1_is_not_zero() -> Evidence:
    """r1, by which step 5 divides, is not the zero polynomial."""
    _, r1 = rotated.linear_in_l1z()
    detail = "At s0x = 3/10 and s0y = 2/5 it shares no root with pol20, and so none for almost every shape."
    return established(_nonzero_at_every_root(r1), detail, exact=True, form=r1.as_expr())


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
        caveat="Steps 3 and 5, just above it, have both the right way up.",
        form=derived,
    )
