"""A critical point of a problem, with the transfer that it stands for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ...core.transfer import Transfer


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

    @cached_property
    def transfer(self) -> Transfer | None:
        """The transfer about the body that `solve` was given, or None if `transfer_problem` did not make it.

        Raises InputError if an end orbit is not an ellipse.
        """
        return self._fly() if self._fly else None
