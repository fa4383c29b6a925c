"""From a seed down to a local minimum of the two burns' cost."""

import math

from ...generated.point_to_point import arc_speeds
from ...generated.two_impulse import burns_at_nodes, burns_by_longitudes
from ..arcs.chord import size_of
from ..compile import inline_kernel, kernel
from ..scalar import Array, copysign, sqrt
from ..vectors import Vector, dot, norm, scaled
from .geometry import (
    Direction,
    Pair,
    Place,
    Trial,
    chord_of,
    eccentricity_of,
    guide_sy,
    place_near_nodes,
    place_of,
    turned,
)
from .newton import Cone, Step, Triangle, cone_of, newton_step, next_dual
from .trials import has_near

Duals = tuple[Vector, Vector]

_MOST_STEPS = 200
_CONVERGED = 1e-12  # of the cost


@kernel
def descend(pair: Pair, seed: Trial, to_beat: float, minima: Array, fenced: bool) -> Trial:
    """The local minimum below a seed, or where it was on giving up hope of beating a cost.

    The cost is inf if the way leads to one of the known `minima`. A `fenced` descent keeps to its side
    of the ridge at 180°. A step that makes things worse is given a few corrections across the valley
    before it is taken back, because the valleys are thin and curved.
    """
    speed = max(pair.first[0], abs(pair.last[0]))
    reach = 0.03 * min(1.0, sqrt(3 * (1 - max(eccentricity_of(pair.first), eccentricity_of(pair.last)))))
    place, sy, sense, share = seed.place, seed.sy, seed.sense, 0.5
    base = Trial(math.inf, place, sy, sense)
    duals = directions = _first_duals(pair, seed)
    radius = min(0.25, abs(place.cos_h) / 2) if fenced else 0.25
    length, promised, corrections, fences, returned = 0.0, 0.0, 0, 0, False

    if not fenced and has_near(minima, pair, seed, norm(duals[0]), reach):
        return base

    for turn in range(_MOST_STEPS):
        at_nodes = not (fenced and base.cost > to_beat) and _near_nodes(
            pair, place, min(base.cost, seed.cost)
        )
        first, last, curvature = _model(pair, place, sy, sense, share, at_nodes, duals)
        cost = first.size + last.size
        improved = cost < base.cost or returned
        if improved:
            if base.cost - cost > 0.3 * promised and corrections == 0 and not returned:
                radius = min(max(radius, 2 * length), 0.5)
            base, directions, corrections = (
                Trial(cost, place, sy, sense),
                (first.direction, last.direction),
                0,
            )
        elif turn == 0:
            break
        radius = min(radius, 0.7 * abs(place.s))  # the burns must not step onto each other
        flat = 1e-11 * cost + 1e-14 * speed
        step = newton_step(first, last, curvature, radius, radius if improved else 0.0, flat)
        if improved:
            if _finished(first, last, step, radius, speed, to_beat, turn):
                break
            length, promised = max(abs(step.du), abs(step.dv)), step.gain
        elif corrections < 3 and cost - 3 * step.gain < base.cost:
            corrections += 1
        else:
            radius, returned = min(radius, length) / 3, True
            place, sy, duals = base.place, base.sy, (scaled(0.8, directions[0]), scaled(0.8, directions[1]))
            continue
        returned = False

        approach = step.dv * place.sin_h / place.cos_h  # 1 would reach the ridge
        if fenced and not at_nodes and base.cost > to_beat and approach > 0.7:
            cut, fences = 0.7 / approach, fences + 1
            step = Step(cut * step.du, cut * step.dv, cut * step.dw, step.gain, False)
            if fences > 4:
                break
        duals = next_dual(first, step), next_dual(last, step)
        place, sy = _moved(pair, place, sy, sense, share, at_nodes, step)
        share = last.size / cost
        # A step to the model's own minimum is trusted from farther off.
        landing = Trial(
            base.cost - step.gain / 2 if step.interior and improved else base.cost, place, sy, sense
        )
        near = min(reach, abs(place.cos_h)) if fenced else 3 * reach if step.interior else reach
        if base.cost >= to_beat and has_near(minima, pair, landing, 1 - share, near):
            return Trial(math.inf, place, sy, sense)
    return base


@inline_kernel
def _first_duals(pair: Pair, seed: Trial) -> Duals:
    """Each burn over the whole cost: Newton's step for a large burn, and a cautious one for a small."""
    chord = chord_of(pair, seed.place)
    speeds = arc_speeds(*chord[:4], size_of(chord, seed.sy, seed.sense), seed.sy)
    first = (speeds[0] - chord[4], speeds[1] - chord[5], chord[6])
    last = (speeds[2] - chord[7], speeds[3] - chord[8], chord[9])
    return scaled(1 / (seed.cost + 1e-300), first), scaled(1 / (seed.cost + 1e-300), last)


@inline_kernel
def _near_nodes(pair: Pair, place: Place, cost: float) -> bool:
    """Whether the burns are near opposite nodes, and the tilt matters enough to use the chart made for it."""
    offset = max(abs(place.cos_m), abs(place.cos_h))
    return offset < 0.3 and offset * cost < 10 * pair.sin_tilt * min(pair.first[0], abs(pair.last[0]))


@inline_kernel
def _model(
    pair: Pair, place: Place, sy: float, sense: float, share: float, at_nodes: bool, duals: Duals
) -> tuple[Cone, Cone, Triangle]:
    first, last = share * sense, (1 - share) * copysign(1.0, pair.last[0] * sense)
    guide = (first * pair.first[1] + last * pair.last[1], first * pair.first[2] + last * pair.last[2])
    given = (
        *pair.first,
        *pair.last,
        pair.cos_tilt,
        pair.sin_tilt,
        *place[:],
        sy,
        sense,
        *guide,
        *duals[0],
        *duals[1],
    )
    x = burns_at_nodes(*given) if at_nodes else burns_by_longitudes(*given)
    return (
        cone_of(x[0:3], x[6:9], x[12:15], x[18:21], duals[0]),
        cone_of(x[3:6], x[9:12], x[15:18], x[21:24], duals[1]),
        x[24:],
    )


@inline_kernel
def _finished(
    first: Cone, last: Cone, step: Step, radius: float, speed: float, to_beat: float, turn: int
) -> bool:
    cost, small = first.size + last.size, min(first.size, last.size)
    # Until the duals lie along the burns, the model understates what is left to gain.
    doubt = 2 - dot(first.dual, first.direction) - dot(last.dual, last.direction)
    if (
        not step.gain > (_CONVERGED * cost + 1e-16 * speed) * (1.0 if doubt < 0.01 else 1e-3)
        or radius < 1e-13
    ):
        return True
    if turn > 0 and small < 0.01 * cost and cost - 2 * small > to_beat * (1 - 1e-10):
        return True
    # A close rival is followed to its end, since a nearly flat valley can fall for a long way.
    deficit = cost - 0.005 * small - to_beat
    if step.interior and step.gain < 0.01 * cost:
        return doubt < 0.1 and deficit > 10 * step.gain
    return turn > 1 and doubt < 0.1 and deficit > 30 * step.gain * min(0.5 / radius, 30.0)


@inline_kernel
def _turn(direction: Direction, angle: float) -> Direction:
    """Turn by this angle to second order, without trigonometry."""
    inverse = 1 / (4 + angle * angle)
    return turned(direction, ((4 - angle * angle) * inverse, 4 * angle * inverse))


@inline_kernel
def _moved(
    pair: Pair, place: Place, sy: float, sense: float, share: float, at_nodes: bool, step: Step
) -> tuple[Place, float]:
    offset = sy + step.dw - guide_sy(pair, place, sense, share)
    alpha, beta = (place.cos_alpha, place.sin_alpha), (place.cos_beta, place.sin_beta)
    if at_nodes:
        after = place_near_nodes(pair, place.c + step.du, _turn(alpha, step.dv * pair.sin_tilt), place)
    else:
        m, h = _turn((place.cos_m, place.sin_m), step.du), _turn((place.cos_h, place.sin_h), step.dv)
        after = place_of(pair, m, h, alpha, beta)
    return after, offset + guide_sy(pair, after, sense, share)
