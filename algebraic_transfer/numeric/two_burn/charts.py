"""The cost near a trial, in the coordinates (u, v, w) of a Newton step.

(u, v) is (m, h), except near opposite nodes, where that chart fails and (c, alpha) takes over. w is sy,
counted from that of a guide orbit, which makes the valley between close orbits straight.
"""

from typing import NamedTuple

from ...generated.two_impulse import burns_and_derivatives, rates_at_nodes, rates_by_longitudes
from ...jit import branchless
from ..arcs.chord import l_of, speeds_of
from ..scalar import copysign
from ..vectors import Vector
from . import tuning
from .angles import Angle, advanced
from .geometry import (
    BurnPoints,
    Pair,
    Trial,
    chord_of,
    distance_from_nodes,
    guide_sy,
    points_at,
    points_near_nodes,
    slower_speed,
)
from .newton import BurnModel, Hessian, Step, burn_model


class Chart(NamedTuple):
    sense: float
    weight: float  # of the initial orbit in the guide
    at_nodes: bool


@branchless
def is_near_nodes(pair: Pair, points: BurnPoints, cost: float) -> bool:
    """Whether the burns are near opposite nodes, and the plane change is large enough for their chart."""
    distance = distance_from_nodes(points)
    plane_change_cost = pair.sin_half_inclination * slower_speed(pair)
    return (
        distance < tuning.NODE_CHART_REACH
        and distance * cost < tuning.NODE_CHART_INCLINATION * plane_change_cost
    )


@branchless
def burns_of(pair: Pair, trial: Trial) -> tuple[Vector, Vector]:
    """In the components that `model_at` gives them."""
    chord = chord_of(pair, trial.points)
    radial0, transverse0, radial1, transverse1 = speeds_of(
        chord, l_of(chord, trial.sy, trial.sense), trial.sy
    )
    first = radial0 - chord.radial0, transverse0 - chord.transverse0, chord.normal0
    return first, (radial1 - chord.radial1, transverse1 - chord.transverse1, chord.normal1)


@branchless
def _rates(chart: Chart, geometry: tuple[float, ...]) -> tuple[float, ...]:
    return rates_at_nodes(*geometry) if chart.at_nodes else rates_by_longitudes(*geometry)


@branchless
def model_at(
    pair: Pair, chart: Chart, points: BurnPoints, sy: float, primer0: Vector, primer1: Vector
) -> tuple[BurnModel, BurnModel, Hessian]:
    """Both burns, and their second derivatives along their primers."""
    initial, final = pair.initial, pair.final
    weight0, weight1 = chart.weight * chart.sense, (1 - chart.weight) * copysign(1.0, final.l * chart.sense)
    guide = weight0 * initial.sx + weight1 * final.sx, weight0 * initial.sy + weight1 * final.sy
    geometry = pair.cos_half_inclination, pair.sin_half_inclination, *points
    rates = _rates(chart, geometry)
    values = burns_and_derivatives(
        *initial, *final, *geometry, sy, chart.sense, *guide, *primer0, *primer1, *rates
    )
    burns, by_u, by_v, by_w, curvature = values[:6], values[6:12], values[12:18], values[18:24], values[24:]
    return (
        burn_model(burns[:3], by_u[:3], by_v[:3], by_w[:3], primer0, pair.escape0),
        burn_model(burns[3:], by_u[3:], by_v[3:], by_w[3:], primer1, pair.escape1),
        Hessian(*curvature),
    )


@branchless
def moved(pair: Pair, chart: Chart, points: BurnPoints, sy: float, step: Step) -> tuple[BurnPoints, float]:
    offset = sy + step.dw - guide_sy(pair, points, chart.sense, chart.weight)
    alpha, beta = Angle(points.cos_alpha, points.sin_alpha), Angle(points.cos_beta, points.sin_beta)
    if chart.at_nodes:
        alpha = advanced(alpha, step.dv * pair.sin_half_inclination)
        after = points_near_nodes(pair, points.c + step.du, alpha, points)
    else:
        m, h = Angle(points.cos_m, points.sin_m), Angle(points.cos_h, points.sin_h)
        after = points_at(pair, advanced(m, step.du), advanced(h, step.dv), alpha, beta)
    return after, offset + guide_sy(pair, after, chart.sense, chart.weight)
