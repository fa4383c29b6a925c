"""The cheapest chain of any number of burns between any two ends."""

import math

import numpy as np

from ...jit import entry_kernel
from ..arcs.chord import RadiusLimits
from ..scalar import Array, atan2, cos, sin
from ..two_burn.geometry import in_axes
from ..vectors import as_vector, combine, cross, dot, norm
from . import tuning
from .ends import End, frame_of_member, vectors_of_member
from .flight import fly
from .random_seeds import draw_seed, new_sampler
from .sqp import Problem, refine
from .stages import evaluate_stages, exchange_elements, new_stages
from .unknowns import LONGITUDE, arcs_from_vectors


@entry_kernel(python_seconds=0.035, compile_seconds=12)
def chain_search(
    initial: End,
    final: End,
    low: float,
    high: float,
    seeds: Array,
    draws: int,
    circle: int,
    to_convergence: bool,
    to_beat: float,
    elements: Array,
    burns: Array,
) -> float:
    """Descend from the seeds, and from so many random ones. A descent counts as burns² problems.

    The seeds are vectors, between the members that have these `elements`. If a chain costs less than
    `to_beat`, this writes its elements and its `burns`, and returns its cost. `circle` is as in `new_stages`.
    """
    limits = RadiusLimits(1 / high, 1 / low)
    stages, layout = new_stages(initial, final, len(burns), limits, circle)
    sampler, members = new_sampler(initial, final, limits, len(burns), draws), elements.copy()
    chain, best, drawn = np.zeros(layout.unknowns), np.zeros(layout.unknowns), np.empty(seeds.shape[1:])
    cost, trials = to_beat, tuning.ESCAPE_TRIALS if final.is_open and len(burns) == 2 else tuning.TRIALS
    for n in range(len(seeds) + draws):
        seed = seeds[n] if n < len(seeds) else drawn
        if n >= len(seeds) and draw_seed(sampler, trials[n % len(trials)], members, seed) == math.inf:
            continue
        (l, s), (final_l, _) = vectors_of_member(initial, members[0]), vectors_of_member(final, members[1])
        periapsis, normal, _length = frame_of_member(members[0])
        side, towards = cross(normal, periapsis), as_vector(seed[0])
        anomaly = chain[LONGITUDE] = atan2(dot(towards, side), dot(towards, periapsis))
        arcs_from_vectors(l, s, combine(cos(anomaly), periapsis, sin(anomaly), side), seed, chain)
        exchange_elements(stages, members, chain, True)
        problem = Problem(limits, layout, (0.0, 0.0), max(norm(l), norm(final_l)), False, not final.is_open)
        cost = refine(problem, evaluate_stages, stages, chain, best, cost, to_convergence)
    if cost < to_beat:
        exchange_elements(stages, elements, best, False)
        frame = frame_of_member(elements[0])
        start, end = vectors_of_member(initial, elements[0]), vectors_of_member(final, elements[1])
        fly(
            (in_axes(frame, start[0]), in_axes(frame, start[1])),
            (in_axes(frame, end[0]), in_axes(frame, end[1])),
            frame,
            best,
            burns,
        )
    return cost
