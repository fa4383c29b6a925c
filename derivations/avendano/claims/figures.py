"""Figures 2 to 4, drawn anew from a sweep. Programs written for release 0.1 import these."""

from typing import TYPE_CHECKING, Any

from algebraic_transfer.core.body import Body
from algebraic_transfer.core.orbit import Orbit
from algebraic_transfer.numeric.scalar import Array
from algebraic_transfer.plotting.figure import new_figure
from algebraic_transfer.solvers.rotation.cheapest import rotate_apsides

from .sweep import Sweep

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def figure2(found: Sweep) -> "Figure":
    """The least fuel, and the best transfer for e = 0.7 and 85°."""
    figure = new_figure(11, 4.8)
    _curves(figure.add_subplot(1, 2, 1), found, found.fuel, "Δ0 + Δ1 of the best transfer, in √(μ/p)")
    example = Orbit.from_elements(1 / (1 - 0.7**2), 0.7, argp_deg=-85 / 2, body=Body(1.0))
    rotate_apsides(example, 85).plot(ax=figure.add_subplot(1, 2, 2))
    return figure


def figure3(found: Sweep) -> "Figure":
    """How far the first burn is from the apoapsis, and what that saves."""
    figure = new_figure(13, 4.2)
    left, middle, right = figure.subplots(1, 3)
    _curves(left, found, found.separation_deg, "First burn's angle from the apoapsis (deg)")
    for axes, baseline, name in ((middle, found.best_conic, "best conic"), (right, found.circular, "circle")):
        _curves(axes, found, 100 * found.fuel / baseline, f"Fuel, in % of the {name} between apoapsides")
    return figure


def figure4(found: Sweep) -> "Figure":
    """What Eq. 30 costs beyond the best transfer."""
    figure = new_figure(6.5, 4.5)
    _curves(
        figure.add_subplot(), found, 100 * (found.right_angle / found.fuel - 1), "Extra fuel of Eq. 30 (%)"
    )
    return figure


def _curves(axes: Any, found: Sweep, values: Array, title: str) -> None:
    from matplotlib import colormaps

    for e, angles, row in zip(found.e[:, 0], found.angle_deg, values, strict=True):
        axes.plot(angles, row, color=colormaps["viridis"](e), label=f"{e:g}")
    axes.set(title=title, xlabel="α (deg)", xlim=(0, 180), xticks=range(0, 181, 30))
    axes.grid(alpha=0.3)
    axes.legend(title="e", fontsize="small", ncols=3, columnspacing=0.8, handlelength=1.2)
