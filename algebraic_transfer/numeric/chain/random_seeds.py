"""Seeds for any number of burns between any ends, from a fixed sequence of random numbers.

A trial picks a member of each end. All but two of its burns are along the velocity, and are made on the way
out from the initial orbit or on the way in to the final one. The cheapest arc between two points joins those
halves. A seed is the best of a run of trials, each of which draws some of the best one's numbers anew.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...generated.tangential import speed_squared_for_apsis
from ...jit import branchless, inline_kernel, kernel
from ..arcs.chord import RadiusLimits
from ..arcs.fixed_points import chord_between, plane_through
from ..scalar import Array, atan2, copysign, cos, exp, log, sin, sqrt, squared
from ..two_burn.geometry import Ellipse, state_at
from ..two_burn.sampling import anomaly_within
from ..vectors import Vector, combine, cross, dot, norm, scaled, store, unit
from . import tuning
from .ends import (
    ARGP,
    ELEMENTS,
    INCLINATION,
    RATIO,
    SIZE,
    End,
    frame_of_member,
    put_shape,
    varies,
    vectors_of_member,
)
from .unknowns import copy_into
from .waypoints import rough_arc

Conic = tuple[Vector, Vector]  # l and s

# A trial's numbers, from 0 to 1: the elements of both ends, three choices, and then three for each burn.
_SPLIT, _NODES, _SENSE, _BURNS = range(2 * ELEMENTS, 2 * ELEMENTS + 4)
_PER_BURN = 3
# Park and Miller's generator, whose products fit in 64 bits.
_MULTIPLIER, _MODULUS = 48271, 2**31 - 1
# A circle's points count from its node on a plane that no one would choose.
_ANY_POLE = 0.48, 0.6, 0.64


class Sampler(NamedTuple):
    initial: End
    final: End
    limits: RadiusLimits
    ladder: Array  # logarithms of the radii that are drawn, at even steps of probability
    state: NDArray[np.int64]
    numbers: Array
    best_numbers: Array
    chances: Array  # that each number is drawn anew


@kernel
def new_sampler(initial: End, final: End, limits: RadiusLimits, burns: int, draws: int) -> Sampler:
    """Radii gather at the limits, and at the lowest and the highest apsis of the ends.

    The sequence depends on the number of `draws`, so that a second, longer search repeats nothing.
    """
    inner, outer = math.inf, -math.inf
    for end in (initial, final):
        periapsis = end.typical[SIZE] - log(1 + end.blend * (exp(end.typical[RATIO]) - 1))
        if not end.is_open:
            inner, outer = min(inner, periapsis), max(outer, periapsis + end.typical[RATIO])
    low, high = max(-log(limits.k_max), inner + log(tuning.DEEPEST)), -log(limits.k_min)
    inner, outer = min(max(inner, low), high), min(max(outer, low), high)
    near = outer + tuning.NEAR_EXPONENT * (high - outer)
    ladder = np.array([low, low, inner, inner, (inner + outer) / 2, outer, outer, near, high, high, high])
    count = _BURNS + _PER_BURN * burns
    return Sampler(
        initial,
        final,
        limits,
        ladder,
        np.full(1, burns * draws + 1),
        np.zeros(count),
        np.zeros(count),
        np.zeros(count),
    )


@kernel
def draw_seed(sampler: Sampler, trials: int, elements: Array, seed: Array) -> float:
    """Write the ends' elements, and the seed as vectors. Returns its cost."""
    numbers, best, least = sampler.numbers, sampler.best_numbers, math.inf
    for n in range(len(numbers)):
        sampler.chances[n] = tuning.REDRAWN if _random(sampler.state) > tuning.HELD else 0.0
    for _ in range(trials):
        for n in range(len(numbers)):
            number, chance = _random(sampler.state), sampler.chances[n] if least < math.inf else 1.0
            numbers[n] = number / chance if number < chance else best[n]
        cost = _trial(sampler, numbers, elements, seed)
        if cost < least:
            least = cost
            copy_into(best, numbers)
    return _trial(sampler, best, elements, seed) if least < math.inf else least


@inline_kernel
def _random(state: NDArray[np.int64]) -> float:
    state[0] = state[0] * _MULTIPLIER % _MODULUS
    return float(state[0] / _MODULUS)


@inline_kernel
def _radius(sampler: Sampler, number: float) -> float:
    position = number * (len(sampler.ladder) - 1)
    rung = int(position)
    return exp(sampler.ladder[rung] + (position - rung) * (sampler.ladder[rung + 1] - sampler.ladder[rung]))


@kernel
def _trial(sampler: Sampler, numbers: Array, elements: Array, seed: Array) -> float:
    burns = (len(seed) + 1) // 2
    before = _member(sampler, sampler.initial, numbers[:ELEMENTS], elements[0])
    after = _member(sampler, sampler.final, numbers[ELEMENTS:], elements[1])
    joint, cost, arrival = int(numbers[_SPLIT] * (burns - 1)), 0.0, (0.0, 0.0, 0.0)
    own = numbers[_BURNS:]
    if sampler.final.is_open:
        arrival = _on_a_hyperbola(sampler, after, own[_PER_BURN * (burns - 1) :], elements[1])
        if numbers[_NODES] > 0.5:
            arrival = _turned_into_plane(arrival, before[0], elements[1])
        after = vectors_of_member(sampler.final, elements[1])

    for burn in range(joint):
        outward = _point(sampler, before, own[_PER_BURN * burn :])
        before, impulse = _along_velocity(before, outward, _radius(sampler, own[_PER_BURN * burn + 2]))
        store(outward, seed[2 * burn])
        store(impulse, seed[2 * burn + 1])
        cost += norm(impulse)
    for burn in range(burns - 1, joint, -1):
        if burn < burns - 1 or not sampler.final.is_open:
            arrival = _point(sampler, after, own[_PER_BURN * burn :])
        if burn > joint + 1:
            after, impulse = _along_velocity(after, arrival, _radius(sampler, own[_PER_BURN * burn + 2]))
            _put_burn(seed, burn, arrival, scaled(-1.0, impulse))
            cost += norm(impulse)

    departure = _point(sampler, before, own[_PER_BURN * joint :])
    normal, node = plane_through(departure, arrival), cross(unit(before[0]), unit(after[0]))
    if numbers[_NODES] < tuning.SPECIAL and norm(node) > tuning.NO_NODES:  # where the arc's plane is free
        departure, share = (
            scaled(copysign(1.0, dot(node, departure)), unit(node)),
            numbers[_NODES] / tuning.SPECIAL,
        )
        arrival, normal = (
            scaled(-1.0, departure),
            unit(combine(share, unit(before[0]), 1 - share, unit(after[0]))),
        )
    return cost + _join(sampler, before, after, departure, arrival, normal, numbers[_SENSE], joint, seed)


@inline_kernel
def _put_burn(seed: Array, burn: int, outward: Vector, impulse: Vector) -> None:
    store(outward, seed[2 * burn])
    if 2 * burn + 1 < len(seed):
        store(impulse, seed[2 * burn + 1])


@kernel
def _member(sampler: Sampler, end: End, numbers: Array, elements: Array) -> Conic:
    copy_into(elements, end.typical)
    for n in range(INCLINATION, ELEMENTS):
        if varies(end, n) and numbers[n] > tuning.SPECIAL:
            start = end.least[n] if end.least[n] > -math.inf else 0.0
            span = min(end.most[n] - start, math.tau)
            elements[n] = start + span * (numbers[n] - tuning.SPECIAL) / (1 - tuning.SPECIAL)
    if (varies(end, SIZE) or varies(end, RATIO)) and not end.is_open:
        one, other = _radius(sampler, numbers[SIZE]), _radius(sampler, numbers[RATIO])
        put_shape(end, min(one, other), max(one, other), elements)
    return vectors_of_member(end, elements)


@kernel
def _on_a_hyperbola(sampler: Sampler, like: Conic, numbers: Array, elements: Array) -> Vector:
    """Write the size of one in the same plane, from a radius and a flight-path angle. Returns that point."""
    k, angle = 1 / _radius(sampler, numbers[0]), math.pi * (numbers[1] - 0.5)
    excess, k_max = squared(sampler.final.excess_speed), sampler.limits.k_max
    l = k / (sqrt(excess + 2 * k) * cos(angle))
    if angle < 0 and k_max < math.inf:  # the periapsis is still ahead
        l = min(l, k_max / sqrt(excess + 2 * k_max))
    radial, lean = copysign(sqrt(max(excess + 2 * k - squared(k / l), 0.0)), angle), k / l - l
    elements[SIZE] = -2 * log(l)
    _, s = vectors_of_member(sampler.final, elements)
    return unit(combine(radial, s, lean, cross(s, unit(like[0]))))


@kernel
def _turned_into_plane(point: Vector, pole: Vector, elements: Array) -> Vector:
    """Turn a hyperbola about its asymptote, until a point of it is as near to a plane as it can be."""
    axis = frame_of_member(elements).normal
    along = scaled(dot(point, axis), axis)
    out, across = combine(1.0, point, -1.0, along), cross(axis, point)
    x, y, height = dot(out, pole), dot(across, pole), dot(along, pole)
    turn = atan2(y, x) - copysign(atan2(sqrt(max(x * x + y * y - height * height, 0.0)), -height), y)
    elements[ARGP] += turn
    return combine(1.0, along, 1.0, combine(cos(turn), out, sin(turn), across))


@kernel
def _point(sampler: Sampler, conic: Conic, numbers: Array) -> Vector:
    """On an ellipse, within the limits. The more eccentric it is, the more often that is an apsis."""
    l, s = conic
    normal, e, way = unit(l), norm(s) / norm(l), 2 * numbers[0] - 1
    periapsis = unit(cross(s if e > tuning.NO_NODES else _ANY_POLE, normal))
    apsis = 1.0 if abs(way) < tuning.SPECIAL else 0.0
    fraction = apsis if numbers[1] < sqrt(e) / 2 else abs(way)
    anomaly = anomaly_within(Ellipse(norm(l), 0.0, norm(s)), sampler.limits, fraction)
    return combine(anomaly.cos, periapsis, copysign(anomaly.sin, way), cross(normal, periapsis))


@branchless
def _along_velocity(conic: Conic, outward: Vector, apsis: float) -> tuple[Conic, Vector]:
    """The orbit that has this apsis, and the burn to it. NaN if there is none."""
    k, velocity = state_at(*conic, outward)
    square = dot(velocity, velocity)
    factor = sqrt(
        speed_squared_for_apsis(k, 1 - squared(dot(velocity, outward)) / square, 1 / apsis) / square
    )
    l = scaled(1 / factor, conic[0])
    return (l, combine(factor, velocity, -1.0, cross(l, outward))), scaled(factor - 1, velocity)


@kernel
def _join(
    sampler: Sampler,
    before: Conic,
    after: Conic,
    departure: Vector,
    arrival: Vector,
    normal: Vector,
    number: float,
    burn: int,
    seed: Array,
) -> float:
    """Write the two burns of the cheapest arc within the limits, and return their cost."""
    (k0, velocity0), (k1, velocity1) = state_at(*before, departure), state_at(*after, arrival)
    limits = sampler.limits
    if min(k0, k1) < limits.k_min * (1 - tuning.BINDING) or max(k0, k1) > limits.k_max * (1 + tuning.BINDING):
        return math.inf
    chord = chord_between(departure, k0, velocity0, arrival, k1, velocity1, normal)
    sense = copysign(1.0, (chord.transverse0 + chord.transverse1) * (number - tuning.RETROGRADE))
    sy = dot(combine(0.5, before[1], 0.5, after[1]), unit(combine(1.0, arrival, -1.0, departure)))
    leaving, arriving = rough_arc(chord, sy, sense, limits, departure, arrival, normal)
    first, last = combine(1.0, leaving, -1.0, velocity0), combine(1.0, velocity1, -1.0, arriving)
    _put_burn(seed, burn, departure, first)
    _put_burn(seed, burn + 1, arrival, last)
    return norm(first) + norm(last)
