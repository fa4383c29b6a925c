"""Follow real paths from feasible points down to the local minima of a polynomial problem.

A path follows a minimum of the cost, plus a penalty on the distance from its start, plus a barrier at each
inequality. Penalty and barrier fade, so that it ends at a solution of the Karush-Kuhn-Tucker conditions.
If its minimum vanishes on the way, a new path starts from there. Nothing shows that every minimum is found.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..scalar import Array
from . import tuning
from .program import Program, linearised
from .tracker import Route, tracked


class Minimisation(NamedTuple):
    """`functions` are the `equations`, then the `inequalities`, then any others, and last the cost.

    The unknowns of `conditions` are x, a multiplier λ for each equation g, and one z for each inequality h.
    Its parameters are a weight w for each x and λ, an offset b for each unknown, and then those of
    `functions`. Its rows are ∂(cost − λ·g − z·h)/∂x + w·x = b, then g + w²·λ = b, and then z·h = b.
    `norms` are the equations of the form Δ² = |v|², which are not smooth at v = 0.
    """

    functions: Program
    conditions: Program
    equations: int
    inequalities: int
    norms: list[int]


class End(NamedTuple):
    """A feasible point. If its path did not converge, it is just the last one that was reached."""

    x: Array
    converged: bool


class Descent:
    """For one value of the parameters. `sizes` are the unknowns' orders of magnitude."""

    def __init__(self, problem: Minimisation, parameters: Array, sizes: Array) -> None:
        self._problem, self._parameters, self._sizes = problem, parameters, sizes
        self._chance = np.random.default_rng(0)
        self.equations = np.arange(problem.equations)
        self.inequalities = problem.equations + np.arange(problem.inequalities)
        self.scales = np.ones(len(problem.functions.outputs))
        slopes = [np.linalg.norm(self._linearised(self._random())[0], axis=1) for _ in range(tuning.PROBES)]
        self.scales = np.where(np.any(slopes, axis=0), np.mean(slopes, axis=0), 1.0)

    def values(self, x: Array) -> Array:
        """Of the functions, each over its entry in `scales`, which is its typical change."""
        return self._linearised(x)[1]

    def ends(self) -> Iterator[End | None]:
        """One for each random start, without end. It is None if the start led to no feasible point."""
        while True:
            x = self._interior(self._random(), tuning.FIRST_MARGIN)
            yield None if x is None else self._descended(x)

    def projected(self, x: Array, rows: NDArray[np.intp]) -> Array | None:
        """A point near x at which these functions are zero, if Newton's method finds one."""
        return self._solved(x, rows, np.zeros(len(self.scales)), self.inequalities[:0])

    def _random(self) -> Array:
        return self._sizes * self._chance.normal(size=len(self._sizes))

    def _linearised(self, x: Array) -> tuple[Array, Array]:
        jacobian, values = linearised(self._problem.functions, x, self._parameters)
        return jacobian.real * self._sizes / self.scales[:, None], values.real / self.scales

    def _interior(self, x: Array, margin: float) -> Array | None:
        """A feasible point near x, off the edge of each inequality, and with each norm rounded off."""
        targets = np.zeros(len(self.scales))
        targets[self.inequalities], targets[self._problem.norms] = margin, margin**2
        return self._solved(x, self.equations, targets, self.inequalities)

    def _solved(
        self, x: Array, equal: NDArray[np.intp], targets: Array, at_least: NDArray[np.intp]
    ) -> Array | None:
        for _ in range(tuning.MOST_PROJECTIONS):
            jacobian, values = self._linearised(x)
            rows = np.concatenate([equal, at_least[values[at_least] < targets[at_least] / 2]])
            if not np.isfinite(jacobian).all():
                break
            step = np.linalg.lstsq(jacobian[rows], (values - targets)[rows], tuning.NO_RANK)[0]
            x = x - self._sizes * step / max(1.0, float(np.linalg.norm(step)))
            if np.abs(values - targets)[rows].max(initial=0) < tuning.FEASIBLE:
                return np.asarray(x)
        return None

    def _descended(self, x: Array) -> End | None:
        margin = tuning.FIRST_MARGIN
        for _ in range(tuning.MOST_RESTARTS):
            reached, left = self._followed(x, margin)
            if left < tuning.CONVERGED:
                break
            margin = max(margin * tuning.MARGIN_SHRINK, tuning.LEAST_MARGIN)
            if (inside := self._interior(reached, margin)) is None:
                break
            x = inside
        feasible = self.projected(reached, self.equations)
        return None if feasible is None else End(feasible, left < tuning.CONVERGED)

    def _followed(self, x: Array, margin: float) -> tuple[Array, float]:
        """Where one path from x stops, and the fraction of it that is left."""
        program, cost = self._problem.conditions, self.scales[-1]
        barrier = cost * margin / (self.values(x) * self.scales)[self.inequalities]
        start = np.concatenate([x, np.zeros(len(self.equations)), barrier])
        softness = np.sqrt(tuning.SOFTNESS / cost) * self.scales[self.equations]
        weights = np.concatenate([tuning.PENALTY * cost / self._sizes**2, softness])
        offsets = linearised(program, start, [*weights, *np.zeros(len(start)), *self._parameters])[1]
        fading = np.concatenate([weights, offsets])
        route = Route(np.append(fading, self._parameters), np.append(0 * fading, self._parameters))
        scales = np.concatenate([self._sizes, cost / self.scales[: len(start) - len(x)]])
        ends = tracked(program._replace(scales=scales), route, start[None].astype(complex))
        return ends.points[0, : len(x)].real, ends.left[0]
