"""A reachable region to scale, in the plane of the initial orbit."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..numeric.scalar import Array
from ..units import units_of
from .figure import new_figure
from .transfer import draw_body

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.envelope.boundary import Envelope


def plot_envelope(envelope: "Envelope") -> "Figure":
    figure = new_figure()
    draw_envelope(figure.add_subplot(), envelope)
    return figure


def in_plane(radius: Array, theta_deg: Array) -> Array:
    """Polar coordinates as rows x and y."""
    theta = np.radians(theta_deg)
    return np.array([radius * np.cos(theta), radius * np.sin(theta)])


def draw_envelope(axes: Any, envelope: "Envelope") -> None:
    orbit, units = envelope.orbit, units_of(envelope.orbit.body)
    theta = np.linspace(0, 360, 2881)
    inner, outer = (in_plane(side(theta), theta) for side in (envelope.inner, envelope.outer))
    axes.fill(*np.hstack([outer, inner[:, ::-1]]), color="C1", alpha=0.2, linewidth=0, label="reachable")
    axes.plot(*outer, color="C1", label="outer envelope")
    axes.plot(*inner, color="C4", label="inner envelope")
    initial = in_plane(envelope.trajectory(0, 0, theta), theta)
    axes.plot(*initial, "--", color="C0", linewidth=1, label="initial orbit")
    draw_body(axes, orbit.body.radius)

    low, high = envelope.dv
    size, where = f"{low:g}" if low == high else f"{low:g} to {high:g}", "anywhere"
    if (point := envelope.true_anomaly_deg) is not None:
        burn = in_plane(envelope.trajectory(0, point, point), np.array(point))
        axes.plot(*burn, "o", color="C3", markeredgecolor="k", label="burn", zorder=5)
        where = f"at {point:g}°"
    axes.set(
        xlabel=f"towards periapsis ({units['length']})",
        ylabel=f"in the orbit plane ({units['length']})",
        title=f"{envelope.impulse} impulse of {size} {units['speed']}, {where}",
        aspect="equal",
        adjustable="datalim",
    )
    axes.locator_params(nbins=6)
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.11), ncols=3, fontsize="small", frameon=False)
