"""The cheapest targets of a catalogue, and where they stand among the rest."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..orbit import Orbit, plane_angle_deg
from ..units import units_of
from .figure import new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_BARS = 25


def plot_ranking(
    origin: Orbit, ranked: Sequence[tuple[Orbit, float]], listed: int, title: str, method: str, scope: str
) -> "Figure":
    """`ranked` holds every target, and the first `listed` of them were asked for."""
    figure = new_figure(12, 6)
    bars, cloud = figure.subplots(1, 2)
    cost_label = f"{method} Δv ({units_of(origin.body)['speed']})"
    costs = np.array([cost for _, cost in ranked])

    shown = [target for target, _ in ranked[: min(listed, _MOST_BARS)]]
    names = [target.name if target.id in target.name else f"{target.id} {target.name}" for target in shown]
    bars.bar_label(bars.barh(range(len(shown)), costs[: len(shown)], color="C1"), fmt="%.4g", padding=3)
    bars.set_yticks(range(len(shown)), [name[:32] for name in names], fontsize="small", parse_math=False)
    bars.invert_yaxis()
    bars.margins(x=0.22, y=0.01)
    bars.set(xlabel=cost_label, title=f"The cheapest {len(shown)}")

    angles = np.array([plane_angle_deg(origin, target) for target, _ in ranked])
    cloud.plot(
        angles[listed:], costs[listed:], ".", color="C0", ms=3, alpha=0.5, rasterized=True, label="the rest"
    )
    cloud.plot(angles[:listed], costs[:listed], ".", color="C1", rasterized=True, label="listed")
    cloud.set(xlabel="angle between the orbit planes (deg)", ylabel=cost_label, title=f"All {len(ranked):,}")
    cloud.legend(loc="lower right")
    figure.suptitle(f"Targets from {title}", parse_math=False)
    figure.supxlabel(scope, fontsize="small")
    return figure
