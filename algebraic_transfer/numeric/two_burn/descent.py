"""From a seed down to a local minimum, by Newton's method in a trust region: step 3 of the search.

A descent is a record that `advance` takes one step further, in each lane at once. A step that makes things
worse is given a few corrections across the valley before it is taken back: the valleys are thin and curved.
"""

import math
from typing import NamedTuple

from ...jit import LANES, branchless, for_each, kernel
from ..records import new_table, read, width, write
from ..scalar import TINY, Array, sqrt
from ..vectors import Vector, dot, scaled
from . import tuning
from .charts import Chart, burns_of, is_near_nodes, model_at, moved
from .geometry import Pair, Trial, eccentricity_of, faster_speed
from .minima import Location, forget, location_of, propose, recognise
from .newton import BurnModel, Step, newton_step, next_primer


class Iterate(NamedTuple):
    trial: Trial
    fraction: float  # of the cost, in the first burn
    primer0: Vector
    primer1: Vector


class Descent(NamedTuple):
    """It is `finished` at a minimum, or where it becomes clear that it cannot beat a cost.

    If `one_sided`, it keeps to its side of the ridge at 180° until it is the cheapest.
    """

    pair: Pair
    seed_cost: float
    to_beat: float
    one_sided: bool
    here: Iterate  # whose cost is the one that is expected
    lowest: Iterate  # whose primers are its burns' directions
    radius: float  # of the trust region
    length: float  # of the last step from a lowest point
    steps: float
    corrections: float
    ridge_stops: float
    taken_back: bool
    finished: bool


_SIZE = LANES * width(Descent)


@kernel
def new_descents() -> Array:
    return new_table(_SIZE)


@branchless
def descent_in(descents: Array, lane: int) -> Descent:
    return read(Descent, descents, lane, LANES)


@branchless
def give_pair(descents: Array, minima: Array, lane: int, pair: Pair) -> None:
    write(descent_in(descents, lane)._replace(pair=pair), descents, lane, LANES)
    forget(minima, lane, pair.sin_half_inclination)


@branchless
def begin(descents: Array, lane: int, seed: Trial, to_beat: float, one_sided: bool) -> None:
    """What is left of the last descent's points is never read."""
    pair, _, _, _, here, lowest = descent_in(descents, lane)[:6]
    here, lowest = here._replace(trial=seed), lowest._replace(trial=lowest.trial._replace(cost=math.inf))
    descent = Descent(pair, seed.cost, to_beat, one_sided, here, lowest, 0, 0, 0, 0, 0, False, False)
    write(descent, descents, lane, LANES)


@kernel
def advance(descents: Array, minima: Array, lanes: int) -> None:
    """One step in each lane. Then `minima` says whether it ended at, or is heading for, one of its own."""
    for_each(lanes, _advance, descents, minima)
    recognise(minima, lanes)


@branchless
def _advance(lane: int, descents: Array, minima: Array) -> None:
    descent = _stepped(_prepared(descent_in(descents, lane)))
    write(descent, descents, lane, LANES)
    propose(minima, lane, *_heading(descent))


@branchless
def _prepared(descent: Descent) -> Descent:
    if descent.steps > 0:
        return descent
    # Each burn over the whole cost gives Newton's step for a large burn, and a cautious one for a small.
    seed, inverse_cost = descent.here.trial, 1 / (descent.seed_cost + TINY)
    primer0, primer1 = (scaled(inverse_cost, burn) for burn in burns_of(descent.pair, seed))
    # A seed that is nearly as cheap as the best is near a minimum already, and must not step over it.
    radius = tuning.LEAST_FIRST_RADIUS + sqrt(abs(descent.seed_cost / descent.to_beat - 1))
    radius = min(tuning.FIRST_RADIUS, radius, abs(seed.points.cos_h) / 2 if descent.one_sided else math.inf)
    return descent._replace(here=Iterate(seed, 0.5, primer0, primer1), radius=radius)


@branchless
def _stepped(descent: Descent) -> Descent:
    pair, (trial, fraction, primer0, primer1) = descent.pair, descent.here
    chart = Chart(trial.sense, 1 - fraction, _takes_node_chart(descent))
    first, last, curvature = model_at(pair, chart, trial.points, trial.sy, primer0, primer1)
    cost = first.size + last.size
    found = Iterate(trial._replace(cost=cost), first.size / cost, first.direction, last.direction)
    improved = (cost < descent.lowest.trial.cost) | descent.taken_back
    descent = _noted(descent, found, improved)

    radius = min(descent.radius, tuning.SHORT_ARC_RADIUS * abs(trial.points.s))
    flat = tuning.FLAT * cost + tuning.SPEED_NOISE * faster_speed(pair)
    step = newton_step(first, last, curvature, radius, radius * improved, flat)
    descent = _judged(descent._replace(radius=radius), first, last, step, improved)

    descent, step = _short_of_ridge(descent, chart, step)
    points, sy = moved(pair, chart, trial.points, trial.sy, step)
    landing = Trial(_expected_cost(descent, step, improved), points, sy, trial.sense)
    return _moved_to(
        descent, Iterate(landing, found.fraction, next_primer(first, step), next_primer(last, step))
    )


@branchless
def _is_held_back(descent: Descent) -> bool:
    return descent.one_sided and descent.lowest.trial.cost > descent.to_beat


@branchless
def _takes_node_chart(descent: Descent) -> bool:
    cost = min(descent.lowest.trial.cost, descent.seed_cost)
    return not _is_held_back(descent) and is_near_nodes(descent.pair, descent.here.trial.points, cost)


@branchless
def _noted(descent: Descent, found: Iterate, improved: bool) -> Descent:
    """A step that paid at once earns a wider trust region."""
    if not improved:
        return descent
    if descent.corrections == 0 and not descent.taken_back:
        descent = descent._replace(radius=min(max(descent.radius, 2 * descent.length), tuning.LARGEST_RADIUS))
    return descent._replace(lowest=found, corrections=0.0)


@branchless
def _judged(descent: Descent, first: BurnModel, last: BurnModel, step: Step, improved: bool) -> Descent:
    """Whether to stop, to take the step, or to go back to the lowest point."""
    if improved:
        finished = _is_finished(descent, first, last, step)
        return descent._replace(length=max(abs(step.du), abs(step.dv)), taken_back=False, finished=finished)
    if descent.corrections < tuning.MOST_CORRECTIONS:
        return descent._replace(corrections=descent.corrections + 1, finished=descent.steps == 0)
    return descent._replace(radius=min(descent.radius, descent.length) / tuning.SHRINK, taken_back=True)


@branchless
def _is_finished(descent: Descent, first: BurnModel, last: BurnModel, step: Step) -> bool:
    """Whether the descent has converged, or has no prospect of beating its cost."""
    cost = first.size + last.size
    negligible = tuning.CONVERGED * cost + tuning.COST_NOISE * faster_speed(descent.pair)
    if not step.gain > negligible or descent.radius < tuning.SMALLEST_RADIUS:
        return True
    # Until the primers lie along the burns, the model understates what is left to gain.
    if not _misalignment(first) + _misalignment(last) < tuning.ALIGNED:
        return False
    if step.interior:
        return cost - descent.to_beat > tuning.INTERIOR_GAINS * step.gain
    return descent.steps > 1 and cost - descent.to_beat > tuning.BOUNDARY_GAINS * step.gain


@branchless
def _misalignment(burn: BurnModel) -> float:
    """1 - p·d, where d is a unit vector. From a parking orbit d is shorter, and p need only be as long."""
    return abs(dot(burn.direction, burn.direction) - dot(burn.primer, burn.direction))


@branchless
def _short_of_ridge(descent: Descent, chart: Chart, step: Step) -> tuple[Descent, Step]:
    points = descent.here.trial.points
    cut = tuning.RIDGE_APPROACH * points.cos_h / (step.dv * points.sin_h)
    if descent.taken_back or chart.at_nodes or not (_is_held_back(descent) and 0 < cut < 1):
        return descent, step
    shorter = Step(cut * step.du, cut * step.dv, cut * step.dw, step.gain, False)
    return descent._replace(ridge_stops=descent.ridge_stops + 1), shorter


@branchless
def _expected_cost(descent: Descent, step: Step, improved: bool) -> float:
    return descent.lowest.trial.cost - (step.gain / 2 if step.interior and improved else 0.0)


@branchless
def _moved_to(descent: Descent, landing: Iterate) -> Descent:
    if descent.taken_back:
        primer0, primer1 = (scaled(tuning.PRIMER_SHRINK, primer) for primer in descent.lowest[2:])
        landing = Iterate(descent.lowest.trial, descent.here.fraction, primer0, primer1)
    exhausted = (descent.steps + 1 >= tuning.MOST_STEPS) | (descent.ridge_stops > tuning.MOST_RIDGE_STOPS)
    return descent._replace(here=landing, steps=descent.steps + 1, finished=descent.finished | exhausted)


@branchless
def _heading(descent: Descent) -> tuple[Location, float]:
    """Where it has ended or is going, and within what distance a known minimum is the same; 0 for none."""
    point = descent.lowest if descent.finished else descent.here
    return location_of(point.trial, point.fraction), _same_within(descent)


@branchless
def _same_within(descent: Descent) -> float:
    if descent.finished:
        return tuning.SAME_MINIMUM
    if descent.taken_back or descent.lowest.trial.cost < descent.to_beat:
        return 0.0
    e = max(eccentricity_of(descent.pair.initial), eccentricity_of(descent.pair.final))
    basin = tuning.BASIN * sqrt(abs(1 - e * e))
    return min(basin, abs(descent.here.trial.points.cos_h)) if descent.one_sided else basin
