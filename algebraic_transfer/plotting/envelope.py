"""A reachable region to scale, in the plane of the initial orbit."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.units import units_of
from ..numeric.scalar import Array
from .figure import drawn, legend_below, panels
from .space import BURN_COLOUR, draw_arrow, draw_body, draw_heading, length_unit

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.envelope.boundary import Envelope


def plot_envelope(envelope: "Envelope", ax: Any = None) -> "Figure":
    return drawn(panels(ax, (6.5, 6.2)), lambda axes: draw_envelope(axes, envelope))


def in_plane(radius: Array, theta_deg: Array) -> Array:
    """Polar coordinates as rows x and y."""
    theta = np.radians(theta_deg)
    return np.array([radius * np.cos(theta), radius * np.sin(theta)])


def draw_envelope(axes: Any, envelope: "Envelope") -> None:
    orbit, units = envelope.orbit, units_of(envelope.orbit.body)
    theta, (unit, length) = np.linspace(0, 360, 2881), length_unit(orbit.body)
    inner, outer = (in_plane(side(theta) / length, theta) for side in (envelope.inner, envelope.outer))
    axes.fill(*np.hstack([outer, inner[:, ::-1]]), color="C1", alpha=0.2, linewidth=0, label="reachable")
    axes.plot(*outer, color="C1", label="outer envelope")
    axes.plot(*inner, color="C4", label="inner envelope")
    initial = in_plane(envelope.trajectory(0, 0, theta) / length, theta)
    axes.plot(*initial, "--", color="C0", linewidth=1, label="initial orbit")
    draw_heading(axes, initial, 0.65, "C0", "initial heading")
    draw_body(axes, orbit.body.radius / length)

    low, high = envelope.dv
    size, where = f"{low:g}" if low == high else f"{low:g} to {high:g}", "anywhere"
    if (point := envelope.true_anomaly_deg) is not None:
        burn = in_plane(envelope.trajectory(0, point, point) / length, np.array(point))
        axes.plot(*burn, "o", color=BURN_COLOUR, markersize=4, label="burn", zorder=5)
        along = in_plane(np.array(1.0), np.array(point + 90)) + np.array([0, orbit.e])
        direction = burn if envelope.impulse == "radial" else along
        for value in filter(None, (min(low, 0), max(high, 0))):  # the largest impulse each way
            arrow = 0.12 * np.ptp(outer) * value / max(-low, high) * direction / np.linalg.norm(direction)
            draw_arrow(axes, burn, burn + arrow, BURN_COLOUR, "burn")
        where = f"at {point:g}°"
    axes.set(
        xlabel=f"towards periapsis ({unit})",
        ylabel=f"in the orbit plane ({unit})",
        title=f"{envelope.impulse} impulse of {size} {units['speed']}, {where}",
        aspect="equal",
        adjustable="datalim",
    )
    axes.locator_params(nbins=4)
    legend_below(axes)
