"""A transfer to scale, with its direction of motion and its burns as arrows."""

import math
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.orbit import Orbit, plane_angle_deg
from ..core.transfer import Transfer
from ..core.units import units_of
from ..numeric.scalar import Array
from .figure import drawn, legend_below, panels
from .space import BURN_COLOUR, draw_arrow, draw_body, draw_heading, length_unit
from .view import IN_SPACE, View, view_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# An open orbit is cut off at so many times the radius of all the rest.
_REACH = 3
# The largest burn's arrow, as a fraction of the picture; and the shortest arrow, as a fraction of that one.
_LONGEST_ARROW, _SHORTEST_ARROW = 0.16, 0.5
# A point this fraction of the body's radius behind its centre is beside it.
_ROUNDING = 1e-9


def plot_transfer(transfer: Transfer, ax: Any = None) -> "Figure":
    return drawn(panels(ax, (6.5, 6.2)), lambda axes: draw_transfer(axes, transfer))


def draw_transfer(axes: Any, transfer: Transfer, view: View | None = None, reach: float = math.inf) -> None:
    """Three-dimensional axes get a picture in space. What lies beyond the radius `reach` is left out."""
    view = IN_SPACE if axes.name == "3d" else view or view_of([transfer])
    unit, length = length_unit(transfer.body)
    onto, ends = view.axes / length, (transfer.initial, transfer.final)
    open_reach = min(reach, _REACH * max([x.radius for x in transfer.burns] + [size_of(x) for x in ends]))
    paths = []

    def draw_path(
        points: Array, name: str, label: str | None, colour: str, width: float, fraction: float
    ) -> None:
        """It is drawn behind the body, and again in front where it passes there."""
        paths.append(onto @ points)
        axes.plot(*paths[-1], color=colour, linewidth=width, label=label, gid=name, zorder=1)
        draw_heading(axes, paths[-1], fraction, colour, f"{name} heading")
        if len(onto) == 2:
            in_front = np.cross(*view.axes) @ points >= -_ROUNDING * transfer.body.radius
            axes.plot(*np.where(in_front, paths[-1], np.nan), color=colour, linewidth=width)

    for orbit, name, colour, fraction in zip(
        ends, ("initial", "final"), ("C0", "C2"), (0.3, 0.8), strict=True
    ):
        label, start, sweep = _flown_part(transfer, name == "final")
        points = points_on(orbit, start, sweep, open_reach if orbit.e >= 1 else math.inf)
        draw_path(points, name, label, colour, 1, fraction)
        if view.oblique and orbit.e < 1:
            axes.fill(*paths[-1], color=colour, alpha=0.08, linewidth=0)
    for number, points in enumerate(_coasts(transfer, reach, open_reach)):
        draw_path(points, "coast", None if number else "transfer", "C1", 2, 0.55)
    points = np.hstack(paths)
    _draw_burns(axes, transfer, onto, (np.nanmax(points, axis=1) - np.nanmin(points, axis=1)).max(), reach)
    draw_body(axes, transfer.body.radius / length)

    axes.set(**{f"{axis}label": f"{name} ({unit})" for axis, name in zip("xyz", view.names, strict=False)})
    axes.margins(0.07)
    axes.set_aspect("equal", adjustable="datalim")
    axes.locator_params(nbins=4)
    axes.set_title(f"Δv = {transfer.delta_v:.6g} {units_of(transfer.body)['speed']}")
    if len(onto) == 2 and (view.oblique or view.inclined):
        way = "obliquely" if view.oblique else "from above"
        seen = f"planes {plane_angle_deg(*ends):.3g}° apart, seen {way}"
        axes.text(0.02, 0.02, seen, transform=axes.transAxes, fontsize="small", color="0.35")
    legend_below(axes, 2 if len(transfer.burns) > 1 else 4)


def _flown_part(transfer: Transfer, is_final: bool) -> tuple[str, float, float]:
    """An end orbit's label, and the start and the sweep of what is drawn of it, in degrees."""
    orbit, burns = (
        (transfer.final, transfer.burns[-1:]) if is_final else (transfer.initial, transfer.burns[:1])
    )
    if orbit.e < 1 or not burns or not (asymptote := burns[0].asymptote):
        return f"{'final' if is_final else 'initial'} orbit", -180, 360
    anomaly = math.remainder(orbit.true_anomaly_of(burns[0].position), 360)
    speed = f"v∞ = {asymptote.excess_speed:.4g} {units_of(transfer.body)['speed']}"
    return (
        (f"escape, {speed}", anomaly, 180 - anomaly)
        if is_final
        else (f"approach, {speed}", -180, 180 + anomaly)
    )


def _draw_burns(axes: Any, transfer: Transfer, onto: Array, extent: float, reach: float) -> None:
    """Each is numbered at the tip of its own arrow, so that two at one position are told apart."""
    units, largest = units_of(transfer.body), max((burn.delta_v for burn in transfer.burns), default=0.0)
    tips: list[Array] = []
    for number, burn in enumerate(transfer.burns, 1):
        label, spot = f"burn {number}: {burn.delta_v:.4g} {units['speed']}", onto @ burn.position
        if burn.radius > reach:
            unit, length = length_unit(transfer.body)
            label, spot = f"{label}, at {burn.radius / length:,.6g} {unit}", spot * math.nan
        axes.plot(*spot[:, None], "o", color=BURN_COLOUR, markersize=4, label=label, zorder=5, gid="burn")
        if burn.radius <= reach and burn.impulse.any():
            direction = onto @ burn.impulse / np.linalg.norm(burn.impulse) / np.linalg.norm(onto[0])
            size = _LONGEST_ARROW * extent * max(burn.delta_v / (largest or 1), _SHORTEST_ARROW)
            draw_arrow(axes, spot, spot + size * direction, BURN_COLOUR, f"burn {number}")
            outward = 0.03 * extent * direction / (np.linalg.norm(direction) or 1)
            tip = spot + size * direction + outward
            while outward.any() and any(np.linalg.norm(tip - other) < 0.03 * extent for other in tips):
                tip = tip + outward
            tips.append(tip)
            axes.text(*tip, str(number), color=BURN_COLOUR, ha="center", va="center", fontweight="bold")


def size_of(orbit: Orbit) -> float:
    return orbit.apoapsis if orbit.e < 1 else orbit.periapsis


def points_on(orbit: Orbit, start_deg: float, sweep_deg: float, reach: float) -> Array:
    """Positions (3, n) along an orbit. Those beyond the radius `reach` are NaN."""
    anomalies = np.radians(start_deg + sweep_deg * np.linspace(0, 1, 1441))
    inverse_r = 1 + orbit.e * np.cos(anomalies)
    inverse_r[inverse_r <= orbit.p / reach] = np.nan
    x = orbit.state_at(0)[0] / orbit.periapsis
    y = np.cross(orbit.l, x) * math.sqrt(orbit.p)
    return np.array((np.outer(x, np.cos(anomalies)) + np.outer(y, np.sin(anomalies))) * orbit.p / inverse_r)


def _coasts(transfer: Transfer, reach: float, open_reach: float) -> list[Array]:
    orbits = iter(transfer.orbits[1:])
    coasts = []
    for burn, following in pairwise(transfer.burns):
        orbit, cut = next(orbits), open_reach if math.isinf(following.time) else reach
        start = orbit.true_anomaly_of(burn.position)
        if math.isinf(following.time):
            coasts.append(points_on(orbit, start, (180 - start) % 360, cut))
            orbit, start = next(orbits), 180.0
        sweep = round(orbit.true_anomaly_of(following.position) - start, 9) % 360
        coasts.append(points_on(orbit, start, sweep, cut))
    return coasts
