"""The toolkit: formulate a transfer as polynomials, eliminate, cache the result and find its roots.

The package's own polynomials are made with it. It imports sympy, which solving never does.

A user works with a `problem` to minimise, or a `system` of equations. Those stand on `formulation`, and go
through `elimination` to a `polynomial`, which `cache` stores. `real_solving` finds the roots, and `codegen`
writes a kernel. `decision` decides statements over ranges for the ledger. `arguments` checks input,
`algebraic_numbers` makes its coefficients rational, `time_limit` stops a step that takes too long, and
`closed_form` returns what a claim derives.
"""

from .cache import load, save
from .closed_form import closed_form
from .formulation.layout import Layout
from .polynomial import Polynomial
from .problem import Problem, transfer_problem
from .real_solving.exact import ExactSolution
from .real_solving.root_finder import RootFinder
from .real_solving.solution import Solution, Solutions
from .system import System
from .time_limit import TimeLimitError

__all__ = [
    "ExactSolution",
    "Layout",
    "Polynomial",
    "Problem",
    "RootFinder",
    "Solution",
    "Solutions",
    "System",
    "TimeLimitError",
    "closed_form",
    "load",
    "save",
    "transfer_problem",
]
