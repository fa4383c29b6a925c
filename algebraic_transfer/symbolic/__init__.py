"""The toolkit: formulate a transfer as polynomials, eliminate, cache the result and find its roots.

The package's own polynomials are made with it. It imports sympy, which solving never does.
"""

from .cache import load, save
from .closed_form import closed_form
from .polynomial import Polynomial
from .problem import Problem, transfer_problem
from .root_finder import RootFinder
from .solution import Solution
from .system import System
from .time_limit import TimeLimitError

__all__ = [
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
