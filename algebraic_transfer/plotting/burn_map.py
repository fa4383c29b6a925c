"""The cost of every choice of a transfer's two burn points."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.orbit import plane_angle_deg
from ..core.transfer import Transfer
from ..core.units import units_of
from ..errors import InputError
from ..numeric.scalar import Array
from ..report.assumptions import assumptions
from ..solvers.critical.results import CriticalPoint, CriticalTransfers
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
_MARKERS = {"minimum": "v", "saddle": "o", "maximum": "^"}
# The map's cost at a point is this near the least, and marks this near to each other share a label.
_ON_MAP, _ONE_LABEL_DEG = 1.01, 15


def plot_burn_map(transfer: Transfer, *, ax: Any = None) -> "Figure":
    """The least Δv of two burns at each pair of points on the end orbits, and where the transfer's own are.

    Raises InputError unless both end orbits are ellipses.

    >>> import algebraic_transfer as at
    >>> figure = plot_burn_map(at.hohmann(7000, 14000, plane_change_deg=20))
    """
    return drawn(panels(ax, (7, 6.2)), lambda axes: _draw_map(axes, transfer))


def plot_critical(found: CriticalTransfers, ax: Any = None) -> "Figure":
    """The same map, with each critical transfer marked by its kind and numbered by its rank."""
    ends = Transfer(found.initial, found.final, ())
    return drawn(panels(ax, (7, 6.2)), lambda axes: _draw_map(axes, ends, found))


def plot_with_map(transfer: Transfer, *, ax: Any = None, critical: Sequence[CriticalPoint] = ()) -> "Figure":
    """Two panels, as the `transfer` command draws them: `transfer.plot()`, and `plot_burn_map`.

    The map also shows the `critical` transfers, as `critical_transfers` gives them.
    """
    figure = drawn(
        panels(ax, (12, 6.2), 1, 2),
        lambda axes: draw_transfer(axes, transfer),
        lambda axes: _draw_map(axes, transfer, critical),
    )
    if ax is None:
        figure.supxlabel(assumptions(transfer.orbits), fontsize="small")
    return figure


def _draw_map(axes: Any, transfer: Transfer, critical: Sequence[CriticalPoint] = ()) -> None:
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
        where = _anomalies_deg(transfer)
        name = "this transfer" if len(transfer.burns) < 3 else "its first and last burns"
        axes.plot(
            *where, "*", color=BURN_COLOUR, markeredgecolor="w", markersize=15, clip_on=False, label=name
        )
    _mark(axes, critical)
    legend_below(axes, 2)
    axes.set(xlim=(0, 360), ylim=(0, 360), xticks=range(0, 361, 90), yticks=range(0, 361, 90))
    axes.set(xlabel="true anomaly of departure (deg)", ylabel="true anomaly of arrival (deg)")
    axes.set_title("Every pair of burn points, without radius limits")


def _anomalies_deg(transfer: Transfer) -> tuple[float, float]:
    first, last = transfer.burns[0].position, transfer.burns[-1].position
    return transfer.initial.true_anomaly_of(first), transfer.final.true_anomaly_of(last)


def _mark(axes: Any, critical: Sequence[CriticalPoint]) -> None:
    """The map has the cheapest arc between each two points. A transfer along another one is drawn hollow."""
    labelled, ranks = set[str](), dict[tuple[int, ...], list[str]]()
    for rank, transfer in enumerate(critical, 1):
        where = _anomalies_deg(transfer)
        on_map = transfer.delta_v < _ON_MAP * delta_v_map(transfer.initial, transfer.final, *where).item()
        label = transfer.kind if on_map else f"{transfer.kind}, on a costlier arc"
        style = (
            {"color": "w", "markeredgecolor": "k"} if on_map else {"color": "C3", "markerfacecolor": "none"}
        )
        name = None if label in labelled else label
        axes.plot(*where, _MARKERS[transfer.kind], clip_on=False, label=name, **style)
        labelled.add(label)
        near = (x for x in ranks if math.dist(x, where) < _ONE_LABEL_DEG)
        ranks.setdefault(next(near, tuple(map(round, where))), []).append(str(rank))
    for (x, y), numbers in ranks.items():
        right, up = (1 if anomaly < 300 else -1 for anomaly in (x, y))  # towards the inside
        axes.annotate(
            ", ".join(numbers),
            (x, y),
            (7 * right, 7 * up),
            textcoords="offset points",
            ha="left" if right > 0 else "right",
            va="bottom" if up > 0 else "top",
            fontsize="small",
            bbox={"boxstyle": "round,pad=0.12", "color": "w", "alpha": 0.8, "linewidth": 0},
        )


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
