"""Check a paper of your own: mark each check with `claim`, and run them with `verify`.

The checks may be in a notebook, or in a file that `algebraic-transfer verify my_paper.py` runs.

`claims` defines a claim, and `evidence` what its check returns. `identities` compares two formulas, and
`ranges` decides a statement over a range. `papers` finds the claims of the package's five papers in
`derivations`, and `verification` selects claims and runs them. `verdicts` and `errata` write the results as a
table and as a page.
"""

from .evidence import Evidence, established, rounds_to, together, unchecked
from .identities import identical
from .ranges import for_all
from .verdicts import Verdicts
from .verification import claim, verify

__all__ = [
    "Evidence",
    "Verdicts",
    "claim",
    "established",
    "for_all",
    "identical",
    "rounds_to",
    "together",
    "unchecked",
    "verify",
]
