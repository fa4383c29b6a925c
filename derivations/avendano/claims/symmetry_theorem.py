"""The conjecture of section 6 as a theorem, and what else its proof says of case 1."""

from dataclasses import replace

import sympy
from sympy import Eq, Ne

from algebraic_transfer.ledger.evidence import Evidence, step, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved

from ..asymmetric import cot_squared, e_squared, eliminated, family, t, z
from ..rotated import x0, x1, y0, y1
from ..stationarity import CIRCLES, arc_velocity, conditions, ur0, ur1, ut0, ut1
from . import symmetry_critical as critical
from . import symmetry_minimum as minimum

LEMMAS = [
    *(minimum.upper_bounds, minimum.degenerate, minimum.radial_limit, minimum.regular),
    *(critical.stationary, critical.cotangents, critical.opposite_burns, critical.factorisation),
    *(critical.mirror_family, critical.explicit_family, critical.asymmetric_is_expensive),
]


@claim("avendano/symmetry-theorem", place="The abstract and section 7")
def symmetry_theorem() -> Evidence:
    """For every 0 < e < 1 and every angle, a cheapest coplanar two-burn transfer exists, and each one has
    mirror-image burns and an elliptic arc.
    """
    found = [step(lemma()) for lemma in LEMMAS]
    if failed := [number for number, x in enumerate(found, 1) if x.kind != "exact" or x.verdict != "holds"]:
        # A lemma that fails takes the proof away, but it is no counterexample to the theorem.
        reasons = " ".join(f"Step {number} fails. {found[number - 1].detail}" for number in failed)
        return Evidence("unchecked", False, reasons)
    detail = (
        f"The paper conjectures it. All {len(found)} lemmas of our proof hold in exact arithmetic, and "
        "docs/symmetry.md gives the argument that joins them."
    )
    return replace(together(*found), detail=detail)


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
        proved(
            Ne(extraneous * polynomial.subs(t, 0) * (top - e_squared * bottom).subs(z, 0), 0),
            [t < -2, e_squared > 0, e_squared < 1, cot_squared >= 0],
            f"Otherwise t is a root of a polynomial of degree {sympy.degree(polynomial, t)}, and z of one of "
            f"degree {sympy.degree(top, z)}. Neither is ever the zero polynomial.",
        ),
        replace(critical.by_z3(-2 - t), detail=""),
        form=polynomial,
    )
