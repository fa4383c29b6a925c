"""The toolkit: formulate a transfer as polynomials, eliminate, cache the result and find its roots.

The package's own polynomials are made with it. It imports sympy, which solving never does.

The work goes from `formulation` through `elimination` to a `polynomial`, which `cache` stores. `real_solving`
finds its roots, and `codegen` writes it as a kernel. `decision` decides statements over ranges for the
ledger. `arguments` checks input, `time_limit` stops a step that takes too long, and `closed_form` returns
what a claim derives.
"""

from .cache import load, save
from .closed_form import closed_form
from .elimination.system import System
from .formulation.layout import Layout
from .formulation.problem import Problem, transfer_problem
from .polynomial import Polynomial
from .real_solving.root_finder import RootFinder
from .real_solving.solution import Solution
from .time_limit import TimeLimitError

__all__ = [
    "Layout",
    "Polynomial",
    "Problem",
    "RootFinder",
    "Solution",
    "System",
    "TimeLimitError",
    "closed_form",
    "load",
    "save",
    "transfer_problem",
]
