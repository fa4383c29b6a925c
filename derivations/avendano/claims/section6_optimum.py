"""What sections 6 and 7 report from numerical tests, proved here by way of the symmetry theorem."""

import sympy
from sympy import Eq, Matrix, Ne, Rational

from algebraic_transfer.ledger.evidence import Evidence, step, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved

from ..asymmetric import cot_squared, e_squared, eliminated, family, on_mirror_family, t, z
from ..rotated import s0y, x0, x1, y0, y1
from ..stationarity import CIRCLES, arc_velocity, burns, conditions, end_vectors, l, ur0, ur1, ut0, ut1
from .section6_mirror import right_angle
from .symmetry_critical import by_cells, on_asymmetric
from .symmetry_minimum import equal
from .symmetry_theorem import by_the_theorem


@claim("avendano/case1-finite", place="Section 6, case 1")
def case1_is_finite() -> Evidence:
    """Case 1 has finitely many critical transfers. The paper has numerical evidence; this is a proof.

    Each belongs to the family of the symmetry theorem, whose t is then a root of a polynomial.
    """
    radial = [Eq(x, 0) for x in (*conditions().subs({ut0: 0, ut1: 0}), *CIRCLES, ur0**2 - 1, ur1**2 - 1)]
    extraneous, polynomial = eliminated()
    top, bottom = sympy.fraction(family().e_squared)
    return together(
        proved(
            Eq(x0 * y1, x1 * y0),
            [*radial, *(arc_velocity(n)[1] > 0 for n in (0, 1))],
            "If l1z = 1, the burns are in line with the centre, which is case 2.",
        ),
        proved(t < -2, on_asymmetric(), ""),
        proved(
            Ne(extraneous * polynomial.subs(t, 0) * (top - e_squared * bottom).subs(z, 0), 0),
            [t < -2, e_squared > 0, e_squared < 1, cot_squared >= 0],
            f"Otherwise t is a root of a polynomial of degree {sympy.degree(polynomial, t)}, and z of one of "
            f"degree {sympy.degree(top, z)}. Neither is ever the zero polynomial.",
        ),
        form=polynomial,
    )


@claim("avendano/section6.1-case1")
def case1_is_poor() -> Evidence:
    """Case 1 has no solution at 180°, so not always one, and those that it has are always very poor."""
    transverse_cost = family().l * (family().l - 1) * family().k_sum
    return together(
        proved(family().cot_squared > 0, on_asymmetric(), "No member of its family has α = 180°."),
        by_cells(transverse_cost - 2, meaning="Each costs at least 2, which is four times the best or more."),
    )


def _mirror_ends() -> list[sympy.Basic]:
    """The range of t and l1z for symmetric critical transfers whose burns are not opposite."""
    shape = on_mirror_family(sum(burn.end.dot(burn.end) for burn in burns()) / 2)
    return [on_mirror_family(z) > 0, _mirror_k() > 0, shape < 1, Ne(l * (l - 1), 0)]


def _mirror_k() -> sympy.Expr:
    return on_mirror_family(sum(burn.k for burn in burns()) / 2)


@claim("avendano/section6.1-best")
def which_is_best() -> Evidence:
    """Eq. 30 is the best transfer at 180°, and Eq. 31 at every other angle."""
    s0, s2 = end_vectors()
    half_turn = Eq(on_mirror_family((s0 + s2).dot(s0 + s2)), 0)
    transverse_cost = 2 * abs(l * (l - 1)) * _mirror_k()
    return together(
        by_the_theorem(
            "The best is critical and symmetric, and has a circular arc if its burns are opposite."
        ),
        step(equal(Matrix([right_angle(side)[0] for side in (1, -1)]), printed=Matrix([s0y, s0y]))),
        proved(
            transverse_cost > Rational(1, 2),
            [*_mirror_ends(), half_turn],
            "Eq. 30's arc is a circle only at 180°, where every other such transfer costs over 1/2.",
        ),
    )


def never_at_apoapsis() -> Evidence:
    """Short of 180°, the best transfer does not leave from the apoapsis. Opposite burns would need 180°."""
    # The radial and transverse components of the end orbits' s, which are alike at both burns but for a sign.
    radial_squared = on_mirror_family(sum(burn.end[0] ** 2 for burn in burns()))
    transverse = on_mirror_family(sum(burn.end[1] for burn in burns()))
    return together(
        by_the_theorem(""),
        proved(
            (radial_squared > 0) | (transverse >= 0),
            _mirror_ends(),
            "That it leaves from the apoapsis only at 180° is proved for every e.",
        ),
    )
