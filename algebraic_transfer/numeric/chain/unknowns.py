"""A chain's unknowns, and the values that `derivations.chain` computes from them.

The unknowns are the first burn's longitude and then, for each arc: its l; the radial component of the burn
that starts it; the turn of the plane at that burn; and the angle that it sweeps. Any elements of the end
orbits that may vary come last.
"""

from typing import NamedTuple

from ...generated.chain import chain_of_2, chain_of_3
from ...jit import branchless, inline_kernel, kernel
from ..arcs.chord import l_of, speeds_of
from ..scalar import Array, atan2, cos, sin
from ..two_burn.angles import in_radians
from ..two_burn.geometry import Pair, Trial, chord_of, first_plane_change, longitudes, state_at, vectors_of
from ..vectors import Vector, as_vector, combine, cross, dot, norm, scaled, unit

# Where the first arc's unknowns are. Each later arc's are PER_ARC on.
LONGITUDE, L, RADIAL, PLANE_CHANGE, SWEEP = range(5)
PER_ARC = 4
# A chain has to end in the final orbit's plane, and at its radius.
IN_PLANE, AT_RADIUS = range(2)
EQUATIONS = 2
# A seed may be given as vectors: a direction, the impulse there, the next direction, and so on. Three burns
# take so many.
SEED_VECTORS = 5


class Layout(NamedTuple):
    """How many of each thing a chain has, and where each group starts among the outputs of `evaluate`."""

    burns: int
    unknowns: int
    values: int  # the burn vectors come first
    equations_at: int
    radii_at: int
    apsides_at: int
    conditions_at: int  # on the end orbits; each is met if it is not positive
    gradients_at: int
    hessian_at: int
    arc_starts_at: int
    outputs: int


@inline_kernel
def layout_of(burns: int) -> Layout:
    return layout_with(burns, 0, 0)


@inline_kernel
def layout_with(burns: int, free_elements: int, conditions: int) -> Layout:
    arcs = burns - 1
    unknowns, equations_at = 1 + PER_ARC * arcs + free_elements, 3 * burns
    radii_at = equations_at + EQUATIONS
    conditions_at = radii_at + burns + 2 * arcs
    values = conditions_at + conditions
    hessian_at = values * (1 + unknowns)
    starts_at = hessian_at + unknowns * (unknowns + 1) // 2
    offsets = equations_at, radii_at, radii_at + burns, conditions_at, values, hessian_at, starts_at
    return Layout(burns, unknowns, values, *offsets, starts_at + 2 * arcs)


# Of the chains that `evaluate` takes.
MOST_UNKNOWNS = layout_of(3).unknowns


@inline_kernel
def first_l(layout: Layout, chain: Array) -> float:
    """A single burn has no arc, so the unit of speed stands in."""
    return float(chain[L]) if layout.burns > 1 else 1.0


@inline_kernel
def last_l(layout: Layout, chain: Array) -> float:
    return float(chain[L + PER_ARC * (layout.burns - 2)]) if layout.burns > 1 else 1.0


@inline_kernel
def scale_of(layout: Layout, chain: Array, n: int) -> float:
    """The natural size of an unknown: its arc's l for a speed, and 1 for an angle or a logarithm."""
    arc, kind = divmod(n, PER_ARC)
    return float(chain[L + PER_ARC * arc]) if kind in (L, RADIAL) and arc < layout.burns - 1 else 1.0


@branchless
def arc_of(chain: Array, arc: int) -> tuple[float, float, float, float, float, float]:
    """l, the radial burn, and the cosine and sine of the turn and of the sweep."""
    n = PER_ARC * arc
    turn, sweep = chain[PLANE_CHANGE + n], chain[SWEEP + n]
    return chain[L + n], chain[RADIAL + n], cos(turn), sin(turn), cos(sweep), sin(sweep)


@branchless
def _six(x: Array, n: int) -> tuple[float, float, float, float, float, float]:
    return x[n], x[n + 1], x[n + 2], x[n + 3], x[n + 4], x[n + 5]


@kernel
def evaluate(pair: Pair, layout: Layout, chain: Array, weights: Array, outputs: Array) -> None:
    """The values, their gradients, and the Hessian of their sum with these weights."""
    (_, ly, lz), s = vectors_of(pair, True)
    start = (*pair.initial[:], ly, lz, *s, cos(chain[LONGITUDE]), sin(chain[LONGITUDE]), *arc_of(chain, 0))
    if layout.burns == 2:
        short = chain_of_2(*start, *_six(weights, 0), *_six(weights, 6))
        for n in range(len(short)):
            outputs[n] = short[n]
    else:
        long = chain_of_3(*start, *arc_of(chain, 1), *_six(weights, 0), *_six(weights, 6), *_six(weights, 12))
        for n in range(len(long)):
            outputs[n] = long[n]


@kernel
def chain_from_vectors(pair: Pair, seed: Array, chain: Array) -> None:
    x, y, _ = as_vector(seed[0])
    chain[LONGITUDE] = atan2(y, x)
    outward = (cos(chain[LONGITUDE]), sin(chain[LONGITUDE]), 0.0)
    arcs_from_vectors(*vectors_of(pair, False), outward, seed, chain)


@kernel
def arcs_from_vectors(l: Vector, s: Vector, outward: Vector, seed: Array, chain: Array) -> None:
    """All but the longitude, for a first burn in the direction `outward` on the orbit (l, s)."""
    for arc in range(len(seed) // 2):
        impulse, towards, n = as_vector(seed[2 * arc + 1]), as_vector(seed[2 * arc + 2]), PER_ARC * arc
        k, before = state_at(l, s, outward)
        after = combine(1.0, before, 1.0, impulse)
        momentum = cross(outward, after)
        normal, size = unit(momentum), abs(k) / norm(momentum)
        forward = cross(normal, outward)
        sweep = atan2(dot(towards, forward), dot(towards, outward))
        chain[L + n], chain[RADIAL + n], chain[SWEEP + n] = size, dot(impulse, outward), sweep
        chain[PLANE_CHANGE + n] = atan2(dot(cross(l, normal), outward), dot(l, normal))
        l, s = scaled(size, normal), combine(1.0, after, -size, forward)
        outward = combine(cos(sweep), outward, sin(sweep), forward)


@branchless
def chain_from_trial(pair: Pair, trial: Trial, chain: Array) -> None:
    chord, (departure, _) = chord_of(pair, trial.points), longitudes(trial.points)
    l = l_of(chord, trial.sy, trial.sense)
    radial, _, _, _ = speeds_of(chord, l, trial.sy)
    chain[LONGITUDE], chain[L], chain[RADIAL] = in_radians(departure), abs(l), radial - chord.radial0
    chain[PLANE_CHANGE], chain[SWEEP] = (
        in_radians(first_plane_change(trial)),
        2 * trial.sense * atan2(chord.s, chord.c),
    )


@inline_kernel
def copy_into(target: Array, source: Array) -> None:
    """numba takes seconds to compile `target[:] = source`."""
    for n in range(len(target)):
        target[n] = source[n]
