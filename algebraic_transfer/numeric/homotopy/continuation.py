"""Carry a full set of solutions from one value of the parameters to another.

For parameters in general position the number of solutions is always the same, and no special value has more
isolated ones. So a list is complete if it has as many distinct regular solutions as the start has.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import tuning
from .program import ComplexArray, Program
from .tracker import Route, tracked


class StartSystem(NamedTuple):
    """A system, with a row for each of its solutions at one value of its parameters.

    Two solutions are one if they agree in their first `identifying` unknowns.
    """

    program: Program
    parameters: ComplexArray
    solutions: ComplexArray
    identifying: int

    def same(self, points: ComplexArray) -> NDArray[np.bool_]:
        """For each two of these points, whether they are one solution."""
        values = points[:, : self.identifying]
        near = tuning.SAME_SOLUTION * np.hypot(np.abs(values), self.program.scales[: self.identifying])
        same = np.abs(values[:, None, 0] - values[:, 0]) < near[:, 0]
        first, second = np.nonzero(same)  # few are alike in the first unknown
        same[first, second] = (np.abs(values[first] - values[second]) < near[second]).all(axis=1)
        return np.asarray(same)

    def distinct(self, *groups: ComplexArray) -> ComplexArray:
        """These points, without those that repeat an earlier one."""
        points = np.vstack(groups)
        return np.asarray(points[~np.tril(self.same(points), -1).any(axis=1)])


def regular_solutions(
    start: StartSystem, target: ComplexArray, routes: int = len(tuning.BENDS)
) -> ComplexArray:
    """Those at the target that a path reaches. Further routes are tried while some are missing."""
    found = start.solutions[:0]
    for bend in tuning.BENDS[:routes]:
        route, before = Route(start.parameters, target, bend), len(found)
        ends = tracked(start.program, route, start.solutions)
        found = start.distinct(found, ends.points[ends.regular])
        if len(found) < len(start.solutions):
            # Where two paths end together, one has jumped to the other.
            again = ~ends.regular | (start.same(ends.points).sum(axis=1) > 1)
            ends = tracked(start.program, route, start.solutions[again], precise=True)
            found = start.distinct(found, ends.points[ends.regular])
        missing = 1 - len(found) / len(start.solutions)
        if not 0 < missing < tuning.MOST_LOST or len(found) == before:
            break
    return found
