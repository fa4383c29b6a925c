"""The conjecture of section 6 as a theorem. docs/symmetry.md has the proof, with one lemma to a step."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from algebraic_transfer.ledger.claims import Check
from algebraic_transfer.ledger.evidence import Evidence, unchecked
from algebraic_transfer.ledger.papers import claim

from . import symmetry_critical as critical
from . import symmetry_minimum as minimum

LEMMAS: Sequence[Check] = (
    *(minimum.upper_bounds, minimum.degenerate, minimum.radial_limit, minimum.regular),
    *(critical.stationary, critical.cotangents, critical.opposite_burns, critical.factorisation),
    *(critical.mirror_family, critical.explicit_family, critical.asymmetric_is_expensive),
)


@claim("avendano/symmetry-theorem", place="The abstract and section 7")
def symmetry_theorem() -> Evidence:
    """For every 0 < e < 1 and every angle, a cheapest coplanar two-burn transfer exists, and each such
    transfer has mirror-image burns and an elliptic arc.
    """
    found = dict(enumerate((lemma() for lemma in LEMMAS), 1))
    if failed := [n for n, x in found.items() if (x.verdict, x.kind) != ("holds", "exact")]:
        # A lemma that fails takes the proof away, but it is no counterexample to the theorem.
        return unchecked(" ".join(f"Step {n} of the proof fails. {found[n].detail}" for n in failed))
    detail = (
        f"The paper conjectures it. All {len(found)} lemmas of our proof hold in exact arithmetic, and "
        "docs/symmetry.md gives the argument that joins them."
    )
    return Evidence("holds", True, detail)


_proof = cache(symmetry_theorem)


def by_the_theorem(consequence: str) -> Evidence:
    """The theorem as a step of another claim."""
    found = _proof()
    return replace(found, detail=consequence) if found.verdict == "holds" else found
