"""Transfers of two or three burns as chains: see `derivations.chain` for the unknowns."""

from ...generated.chain import chain_of_2, chain_of_3
from ...generated.point_to_point import arc_speeds
from ..arcs.chord import size_of
from ..compile import inline_kernel, kernel
from ..scalar import Array, atan2, cos, sin
from ..two_burn.geometry import Pair, Trial, chord_of, first_turn, longitudes
from ..vectors import Vector, as_vector, combine, cross, dot, norm, scaled, unit

MOST_UNKNOWNS = 9
MOST_OUTPUTS = 229


@inline_kernel
def unknowns_of(burns: int) -> int:
    return 4 * burns - 3


@inline_kernel
def values_of(burns: int) -> int:
    return 6 * burns


@inline_kernel
def last_axes(pair: Pair) -> tuple[Vector, Vector]:
    """The final plane's y axis and its normal. Its x axis is the node, as is the first plane's."""
    cosine, sine = 1 - 2 * pair.sin_tilt**2, 2 * pair.sin_tilt * pair.cos_tilt
    return (0.0, cosine, sine), (0.0, -sine, cosine)


@inline_kernel
def vectors_of(pair: Pair, last: bool) -> tuple[Vector, Vector]:
    """An end orbit's (l, s), in the pair's axes."""
    side, normal = last_axes(pair) if last else ((0.0, 1.0, 0.0), (0.0, 0.0, 1.0))
    l, sx, sy = pair.last if last else pair.first
    return scaled(l, normal), combine(sx, (1.0, 0.0, 0.0), sy, side)


@inline_kernel
def _arc(x: Array, n: int) -> tuple[float, float, float, float, float, float]:
    return x[n], x[n + 1], cos(x[n + 2]), sin(x[n + 2]), cos(x[n + 3]), sin(x[n + 3])


@inline_kernel
def _six(x: Array, n: int) -> tuple[float, float, float, float, float, float]:
    return x[n], x[n + 1], x[n + 2], x[n + 3], x[n + 4], x[n + 5]


@kernel
def evaluate(pair: Pair, burns: int, x: Array, weights: Array, out: Array) -> None:
    l, s = vectors_of(pair, True)
    start = (*pair.first, l[1], l[2], *s, cos(x[0]), sin(x[0]), *_arc(x, 1))
    if burns == 2:
        short = chain_of_2(*start, *_six(weights, 0), *_six(weights, 6))
        for n in range(len(short)):
            out[n] = short[n]
    else:
        long = chain_of_3(*start, *_arc(x, 5), *_six(weights, 0), *_six(weights, 6), *_six(weights, 12))
        for n in range(len(long)):
            out[n] = long[n]


@inline_kernel
def state_at(l: Vector, s: Vector, outward: Vector) -> tuple[float, Vector]:
    return dot(l, l) + dot(cross(s, l), outward), combine(1.0, s, 1.0, cross(l, outward))


@kernel
def chain_through(pair: Pair, count: int, route: Array, x: Array) -> None:
    """The chain of a route: the rows are a direction, the impulse there, the next direction, and so on."""
    x[0] = atan2(route[0, 1], route[0, 0])
    outward = (cos(x[0]), sin(x[0]), 0.0)
    l, s = vectors_of(pair, False)
    for arc in range(count - 1):
        impulse, towards, n = as_vector(route[2 * arc + 1]), as_vector(route[2 * arc + 2]), 1 + 4 * arc
        k, before = state_at(l, s, outward)
        after = combine(1.0, before, 1.0, impulse)
        momentum = cross(outward, after)
        normal = unit(momentum)
        forward = cross(normal, outward)
        x[n], x[n + 1] = abs(k) / norm(momentum), dot(impulse, outward)
        x[n + 2] = atan2(dot(cross(l, normal), outward), dot(l, normal))
        x[n + 3] = atan2(dot(towards, forward), dot(towards, outward))
        l, s = scaled(x[n], normal), combine(1.0, after, -x[n], forward)
        outward = combine(cos(x[n + 3]), outward, sin(x[n + 3]), forward)


@kernel
def fly_chain(pair: Pair, count: int, x: Array, burns: Array) -> None:
    """Each burn's position, velocity before and velocity after, in the pair's axes and units."""
    l, s = vectors_of(pair, False)
    outward = (cos(x[0]), sin(x[0]), 0.0)
    for n in range(count):
        k, before = state_at(l, s, outward)
        here = outward
        if n == count - 1:
            k, after = state_at(*vectors_of(pair, True), outward)
            # A steep arc's own k has lost digits, and its angular momentum must not.
            before = combine(dot(before, outward), outward, k / dot(l, l), cross(l, outward))
        else:
            size, push, cos_turn, sin_turn, cos_sweep, sin_sweep = _arc(x, 1 + 4 * n)
            forward = combine(cos_turn, cross(unit(l), outward), sin_turn, unit(l))
            after = combine(dot(before, outward) + push, outward, k / size, forward)
            l, s = scaled(size, cross(outward, forward)), combine(1.0, after, -size, forward)
            outward = combine(cos_sweep, outward, sin_sweep, forward)
        for axis in range(3):
            burns[n, 0, axis], burns[n, 1, axis], burns[n, 2, axis] = (
                here[axis] / k,
                before[axis],
                after[axis],
            )


@kernel
def chain_of(pair: Pair, trial: Trial, x: Array) -> None:
    place, chord = trial.place, chord_of(pair, trial.place)
    l = size_of(chord, trial.sy, trial.sense)
    start = longitudes(place)[0]
    turn = first_turn(trial)
    x[0], x[1] = atan2(start[1], start[0]), abs(l)
    x[2] = arc_speeds(chord[0], chord[1], place.c, place.s, l, trial.sy)[0] - chord[4]
    x[3] = atan2(turn[1], turn[0])
    x[4] = 2 * trial.sense * atan2(place.s, place.c)


@inline_kernel
def copy_into(target: Array, source: Array) -> None:
    """numba takes seconds to compile `target[:] = source`."""
    for n in range(len(target)):
        target[n] = source[n]
