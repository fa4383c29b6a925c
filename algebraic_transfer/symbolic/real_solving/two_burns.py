"""Recognise the general two-burn problem, whose solutions the stored homotopy gives all at once."""

import math

import numpy as np
import sympy

from ...core.body import Body
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...solvers.critical.transfers import critical_between
from ..formulation.layout import Layout
from ..formulation.vectors import symbols_of
from .statement import Statement
from .verification import Critical, Found


def is_two_burn_problem(problem: Statement) -> bool:
    """Whether it is the least fuel of two burns between two given ellipses, with no other condition."""
    layout = problem.layout
    if layout is None or len(layout.sizes) != 2 or problem.cost != sum(layout.sizes) or problem.parameters:
        return False
    free = _chosen(layout)
    general = (Layout(l, s, r, layout.sizes) for l, s, r in (symbols_of(2, n) for n in (2, 3)))
    return (
        free in map(_chosen, general)
        and set(problem.unknowns) == set(free) - {0}
        and all(p.is_number and p > 0 for p in layout.ellipses()[::2])
        and set(problem.edges) == set(layout.sizes)
        and set(problem.constraints) == {p for p in layout.constraints() if not sympy.expand(p).is_number}
    )


def critical_two_burns(problem: Statement) -> Found:
    """Of a problem for which `is_two_burn_problem` holds."""
    layout = problem.layout
    assert layout is not None
    initial, final = (Orbit.from_vectors([*layout.l[n]], [*layout.s[n]], body=Body(1.0)) for n in (0, 2))
    in_plane = layout.directions[0][2] == 0
    listed, one_burn = critical_between(initial, final, in_plane=in_plane, note_one_burn=False)
    transfers = sorted([*listed, *one_burn], key=lambda transfer: transfer.delta_v)
    solutions = [_solution(problem, layout, transfer) for transfer in transfers]
    return Found(solutions, list(listed.notes), listed.complete)


def _chosen(layout: Layout) -> list[sympy.Expr]:
    """What is free between two given orbits: both burns, and the arc."""
    return [*layout.sizes, *layout.directions[0], *layout.directions[1], *layout.s[1], *layout.l[1]]


def _solution(problem: Statement, layout: Layout, transfer: Transfer) -> Critical:
    """A single burn is the first, and the second changes nothing."""
    first, last, arc = transfer.burns[0], transfer.burns[-1], transfer.orbits[1]
    sizes = first.delta_v, 0.0 if last is first else last.delta_v
    directions = np.array([burn.position / math.hypot(*burn.position) for burn in (first, last)])
    values = dict(zip(_chosen(layout), map(float, [*sizes, *directions.flat, *arc.s, *arc.l]), strict=True))
    notes = ("Burn 1 changes nothing.",) if last is first else transfer.notes
    return Critical(transfer.delta_v, tuple(values[x] for x in problem.unknowns), notes)
