"""From a seed down to a local minimum, by Newton's method in a trust region: step 3 of the search."""

import math

from ..arcs.chord import l_of, speeds_of
from ..compile import inline_kernel, kernel
from ..scalar import TINY, Array, sqrt
from ..vectors import Vector, dot, norm, scaled
from . import tuning
from .charts import Chart, is_near_nodes, model_at, moved
from .geometry import Pair, Trial, chord_of, faster_speed
from .newton import BurnModel, Step, newton_step, next_primer
from .trials import is_known


@kernel
def descend(pair: Pair, seed: Trial, to_beat: float, minima: Array, one_sided: bool) -> Trial:
    """The local minimum below a seed, or where it was when it became clear that it cannot beat a cost.

    The cost is inf if the way leads to one of the known `minima`. A `one_sided` descent keeps to its side
    of the ridge at 180° until it is the cheapest. A step that makes things worse is given a few corrections
    across the valley before it is taken back, because the valleys are thin and curved.
    """
    speed = faster_speed(pair)
    points, sy, sense, weight = seed.points, seed.sy, seed.sense, 0.5
    lowest = Trial(math.inf, points, sy, sense)
    primer0, primer1 = direction0, direction1 = _first_primers(pair, seed)
    # A seed that is nearly as cheap as the best is near a minimum already, and must not step over it.
    radius = min(tuning.FIRST_RADIUS, tuning.LEAST_FIRST_RADIUS + sqrt(abs(seed.cost / to_beat - 1)))
    if one_sided:
        radius = min(radius, abs(points.cos_h) / 2)
    length, corrections, ridge_stops, returned = 0.0, 0, 0, False

    if not one_sided and is_known(minima, pair, seed, norm(primer0), tuning.BASIN):
        return lowest

    for turn in range(tuning.MOST_STEPS):
        held_back = one_sided and lowest.cost > to_beat
        chart = Chart(
            sense, weight, not held_back and is_near_nodes(pair, points, min(lowest.cost, seed.cost))
        )
        first, last, curvature = model_at(pair, chart, points, sy, primer0, primer1)
        cost = first.size + last.size
        improved = cost < lowest.cost or returned
        if improved:
            if corrections == 0 and not returned:
                radius = min(max(radius, 2 * length), tuning.LARGEST_RADIUS)
            lowest, corrections = Trial(cost, points, sy, sense), 0
            direction0, direction1 = first.direction, last.direction
        elif turn == 0:
            break

        radius = min(radius, tuning.SHORT_ARC_RADIUS * abs(points.s))
        flat = tuning.FLAT * cost + tuning.SPEED_NOISE * speed
        step = newton_step(first, last, curvature, radius, radius if improved else 0.0, flat)
        if improved:
            if _is_finished(first, last, step, radius, speed, to_beat, turn):
                break
            length = max(abs(step.du), abs(step.dv))
        elif corrections < tuning.MOST_CORRECTIONS:
            corrections += 1
        else:
            radius, returned = min(radius, length) / tuning.SHRINK, True
            points, sy = lowest.points, lowest.sy
            primer0, primer1 = scaled(tuning.CAUTION, direction0), scaled(tuning.CAUTION, direction1)
            continue
        returned = False

        approach = step.dv * points.sin_h / points.cos_h  # 1 would reach the ridge
        if one_sided and not chart.at_nodes and lowest.cost > to_beat and approach > tuning.RIDGE_APPROACH:
            cut, ridge_stops = tuning.RIDGE_APPROACH / approach, ridge_stops + 1
            step = Step(cut * step.du, cut * step.dv, cut * step.dw, step.gain, False)
            if ridge_stops > tuning.MOST_RIDGE_STOPS:
                break
        primer0, primer1 = next_primer(first, step), next_primer(last, step)
        points, sy = moved(pair, chart, points, sy, step)
        weight = last.size / cost

        expected = lowest.cost - step.gain / 2 if step.interior and improved else lowest.cost
        distance = min(tuning.BASIN, abs(points.cos_h)) if one_sided else tuning.BASIN
        landing = Trial(expected, points, sy, sense)
        if lowest.cost >= to_beat and is_known(minima, pair, landing, 1 - weight, distance):
            return Trial(math.inf, points, sy, sense)
    return lowest


@inline_kernel
def _first_primers(pair: Pair, seed: Trial) -> tuple[Vector, Vector]:
    """Each burn over the whole cost: Newton's step for a large burn, and a cautious one for a small."""
    chord = chord_of(pair, seed.points)
    radial0, transverse0, radial1, transverse1 = speeds_of(chord, l_of(chord, seed.sy, seed.sense), seed.sy)
    first = radial0 - chord.radial0, transverse0 - chord.transverse0, chord.normal0
    last = radial1 - chord.radial1, transverse1 - chord.transverse1, chord.normal1
    return scaled(1 / (seed.cost + TINY), first), scaled(1 / (seed.cost + TINY), last)


@inline_kernel
def _is_finished(
    first: BurnModel, last: BurnModel, step: Step, radius: float, speed: float, to_beat: float, turn: int
) -> bool:
    """Whether the descent has converged, or has no prospect of beating a cost."""
    cost = first.size + last.size
    if not step.gain > tuning.CONVERGED * cost + tuning.COST_NOISE * speed or radius < tuning.SMALLEST_RADIUS:
        return True
    # Until the primers lie along the burns, the model understates what is left to gain.
    if not _misalignment(first) + _misalignment(last) < tuning.ALIGNED:
        return False
    if step.interior:
        return cost - to_beat > tuning.INTERIOR_GAINS * step.gain
    return turn > 1 and cost - to_beat > tuning.BOUNDARY_GAINS * step.gain


@inline_kernel
def _misalignment(burn: BurnModel) -> float:
    """1 - p·d, where d is a unit vector. From a parking orbit d is shorter, and p need only be as long."""
    return abs(dot(burn.direction, burn.direction) - dot(burn.primer, burn.direction))
