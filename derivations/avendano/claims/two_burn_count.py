"""How many critical points the general two-burn problem has. The paper sets the problem, and leaves it."""

from algebraic_transfer.generated.critical_transfers import IN_A_PLANE, IN_SPACE
from algebraic_transfer.ledger.evidence import Evidence, established, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.numeric.homotopy.continuation import StartSystem
from algebraic_transfer.numeric.homotopy.krawczyk import proved_count
from algebraic_transfer.numeric.homotopy.tuning import FRUITLESS_LOOPS

from ...critical_transfers import family

# `derive` uses the seed 0, so these are other starts and other loops.
_SEED = 1


def _counted(where: str, stored: StartSystem, afresh: StartSystem, stated: int) -> Evidence:
    proved, in_all = proved_count(afresh), len(stored.distinct(stored.solutions, afresh.solutions))
    detail = f"{where}, {proved} are proved to exist, and two searches find {in_all} between them."
    return established(proved == in_all == len(stored.solutions) == stated, detail, exact=False)


@claim("avendano/two-burn-count", place="Section 3, whose system for two burns the paper does not solve")
def two_burn_count() -> Evidence:
    """Between two orbits in general position, the fuel of two burns has 106 complex critical points in a
    plane and 368 in space, counting both signs of the ratio of the burns.
    """
    return together(
        _counted("In a plane", IN_A_PLANE, family(2).solved(_SEED), 106),
        _counted("In space", IN_SPACE, family(3).solved(_SEED), 368),
        caveat=(
            "The count is ours, not the paper's. Krawczyk's test in ball arithmetic proves that there are at "
            "least so many. That there are no more is not proved: each search by monodromy ends when "
            f"{FRUITLESS_LOOPS} loops in a row find nothing new."
        ),
    )
