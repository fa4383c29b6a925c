"""The cost of every choice of a transfer's two burn points."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.orbit import plane_angle_deg
from ..core.transfer import Transfer
from ..core.units import units_of
from ..errors import InputError
from ..numeric.scalar import Array
from ..report.assumptions import assumptions
from ..solvers.two_impulse import delta_v_map
from .figure import drawn, legend_below, panels
from .space import BURN_COLOUR
from .transfer import draw_transfer

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ANOMALIES_DEG = np.linspace(0, 360, 181)
_EXCESSES = (0.02, 0.2)
# Between planes this near, the ridges at 0° and 180° are thinner than a few cells, and would show as dots.
_THIN_RIDGES_DEG = 10


def plot_burn_map(transfer: Transfer, *, ax: Any = None) -> "Figure":
    """The least Δv of two burns at each pair of points on the end orbits, and where the transfer's own are.

    Raises InputError unless both end orbits are ellipses.

    >>> import algebraic_transfer as at
    >>> figure = plot_burn_map(at.hohmann(7000, 14000, plane_change_deg=20))
    """
    return drawn(panels(ax, (7, 6.2)), lambda axes: _draw_map(axes, transfer))


def plot_with_map(transfer: Transfer, *, ax: Any = None) -> "Figure":
    """Two panels, as the `transfer` command draws them: `transfer.plot()`, and `plot_burn_map`."""
    figure = drawn(
        panels(ax, (12, 6.2), 1, 2),
        lambda axes: draw_transfer(axes, transfer),
        lambda axes: _draw_map(axes, transfer),
    )
    if ax is None:
        figure.supxlabel(assumptions(transfer.orbits), fontsize="small")
    return figure


def _draw_map(axes: Any, transfer: Transfer) -> None:
    initial, final = transfer.initial, transfer.final
    if max(initial.e, final.e) >= 1:
        raise InputError("a map of burn points needs two ellipses: draw this transfer with its plot()")
    costs = delta_v_map(initial, final, _ANOMALIES_DEG, _ANOMALIES_DEG)
    # Equal orbits cost nothing anywhere, which a logarithm cannot show.
    shown = np.maximum(costs.T, 1e-9 * np.sqrt(transfer.body.mu / initial.p))
    least, most = shown.min(), max(np.percentile(shown[np.isfinite(shown)], 90), 1.1 * shown.min())
    grid = (_ANOMALIES_DEG, _ANOMALIES_DEG, np.minimum(shown, 2 * most))
    image = axes.pcolormesh(*grid, norm="log", vmin=least, vmax=most, rasterized=True)
    label = f"least two-burn Δv ({units_of(transfer.body)['speed']})"
    bar = axes.figure.colorbar(
        image, ax=axes, label=label, extend="max", ticks=_ticks(least, most), format="%g"
    )
    bar.minorticks_off()
    for excess, style in zip(_EXCESSES, ("solid", "dashed"), strict=True):
        if (1 + excess) * least < most:
            axes.contour(*grid, [(1 + excess) * least], colors="0.75", linewidths=0.7, linestyles=style)
            axes.plot([], [], color="0.6", linestyle=style, label=f"{excess:.0%} above the map's least")
    if min(inclination := plane_angle_deg(initial, final), 180 - inclination) < _THIN_RIDGES_DEG:
        _draw_ridges(axes, transfer)
    if transfer.burns:
        where = (
            initial.true_anomaly_of(transfer.burns[0].position),
            final.true_anomaly_of(transfer.burns[-1].position),
        )
        name = "this transfer" if len(transfer.burns) < 3 else "its first and last burns"
        axes.plot(
            *where, "*", color=BURN_COLOUR, markeredgecolor="w", markersize=15, clip_on=False, label=name
        )
    legend_below(axes, 2)
    axes.set(xlim=(0, 360), ylim=(0, 360), xticks=range(0, 361, 90), yticks=range(0, 361, 90))
    axes.set(xlabel="true anomaly of departure (deg)", ylabel="true anomaly of arrival (deg)")
    axes.set_title("Every pair of burn points, without radius limits")


def _draw_ridges(axes: Any, transfer: Transfer) -> None:
    """No arc joins two points on one ray. One between opposite points, off the nodes, stands on edge."""
    positions = [transfer.initial.state_at(anomaly)[0] for anomaly in _ANOMALIES_DEG]
    inclined = 1e-9 < plane_angle_deg(transfer.initial, transfer.final) < 180 - 1e-9
    for side, colour, label in ((1, "k", "burns 0° apart"), (-1, "C1", "burns 180° apart"))[: 1 + inclined]:
        arrivals = np.unwrap([transfer.final.true_anomaly_of(side * x) for x in positions], period=360)
        for revolution in (-360, 0, 360):
            axes.plot(
                _ANOMALIES_DEG,
                arrivals + revolution,
                color=colour,
                linewidth=2.5,
                label=None if revolution else label,
            )


def _ticks(least: float, most: float) -> Array:
    """At least three round numbers within the range."""
    from matplotlib.ticker import LogLocator, MaxNLocator

    for locator in (LogLocator(), LogLocator(subs=(1, 2, 5)), MaxNLocator(6, min_n_ticks=4)):
        ticks = np.array([x for x in locator.tick_values(least, most) if least <= x <= most])
        if len(ticks) > 3:
            break
    return ticks
