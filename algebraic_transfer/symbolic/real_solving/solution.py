"""A critical point of a problem, with the transfer that it stands for, and the list of them all."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from ...core.transfer import Transfer
from ...errors import InputError
from ..time_limit import DEFAULT_SECONDS
from .exact import ExactSolution, Origin, exact_solution

Method = Literal["elimination", "homotopy"]


@dataclass(frozen=True, eq=False)
class Solution:
    """A real critical point that meets the inequalities. `Problem.solve` makes them.

    `cost` is the problem's own, so fuel is a speed over √mu. `values` holds each unknown by name. `notes` say
    if the point is degenerate: one of a family, on the edge of an inequality, or with a burn of nothing.

    >>> from sympy.abc import x, y
    >>> from algebraic_transfer.symbolic import Problem
    >>> Problem(3 * x + 4 * y, [x**2 + y**2 - 1], [x, y]).solve()[0]
    Solution(cost=-5.0, values={'x': -0.6, 'y': -0.8}, notes=())
    """

    cost: float
    values: Mapping[str, float]
    notes: tuple[str, ...] = ()
    _fly: Callable[[], Transfer] | None = field(default=None, repr=False)
    _origin: Origin | None = field(default=None, repr=False)

    @cached_property
    def transfer(self) -> Transfer | None:
        """The transfer about the body that `solve` was given, or None if `transfer_problem` did not make it.

        Raises InputError if an end orbit is not an ellipse.
        """
        return self._fly() if self._fly else None

    def exact(self, *, time_limit: float | None = DEFAULT_SECONDS) -> ExactSolution:
        """The cost and the values as algebraic numbers, each with its minimal polynomial.

        Raises InputError if elimination did not find this solution, and TimeLimitError after `time_limit`
        seconds.

        >>> from sympy.abc import x, y
        >>> from algebraic_transfer.symbolic import Problem
        >>> found = Problem(x + y, [x**2 + y**2 - 1], [x, y]).solve()[0].exact()
        >>> found.cost, found.minimal_polynomials["cost"].as_expr()
        (-sqrt(2), cost**2 - 2)
        """
        if self._origin is None:
            raise InputError(
                "this solution comes from a homotopy, which works in floats: "
                'for exact numbers, solve with method="elimination"'
            )
        return exact_solution(self._origin, time_limit)


class Solutions(list[Solution]):
    """A list of solutions, cheapest first, that says how it was found.

    `method` is "elimination" or "homotopy". `complete` is True if no critical point can be missing. `notes`
    say why it is not, and if the least cost is a limit that no transfer attains.
    """

    def __init__(
        self, found: Iterable[Solution], method: Method, complete: bool, notes: Iterable[str]
    ) -> None:
        super().__init__(found)
        self.method, self.complete, self.notes = method, complete, tuple(notes)

    def __repr__(self) -> str:
        verdict = "is complete" if self.complete else "may not be complete"
        return f"{super().__repr__()}\nFound by {self.method}. The list {verdict}."
