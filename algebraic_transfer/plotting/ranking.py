"""The cheapest targets of a catalogue, and where they stand among the rest."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core import checks
from ..core.alignment import in_one_frame
from ..core.orbit import Orbit, plane_angle_deg
from ..core.units import units_of
from .figure import drawn, panels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_BARS = 25


def plot_ranking(
    origin: Orbit, ranked: Sequence[tuple[Orbit, float]], *, top: int = 20, ax: Any = None
) -> "Figure":
    """Two panels for what `catalog.rank(origin)` returns: the `top` as bars, and all against plane change."""
    top = top and checks.count("top", top)
    label, costs = f"Δv ({units_of(origin.body)['speed']})", np.array([cost for _, cost in ranked])

    def bars(axes: Any) -> None:
        shown = [target for target, _ in ranked[: min(top, _MOST_BARS)]]
        names = [
            target.name if target.id in target.name else f"{target.id} {target.name}" for target in shown
        ]
        axes.bar_label(axes.barh(range(len(shown)), costs[: len(shown)], color="C1"), fmt="%.4g", padding=3)
        axes.set_yticks(range(len(shown)), [name[:32] for name in names], fontsize="small", parse_math=False)
        axes.invert_yaxis()
        axes.margins(x=0.22, y=0.01)
        axes.set(xlabel=label, title=f"The cheapest {len(shown)}")

    def cloud(axes: Any) -> None:
        angles = np.array([plane_angle_deg(*in_one_frame(origin, target)) for target, _ in ranked])
        axes.plot(
            angles[top:], costs[top:], ".", color="C0", ms=3, alpha=0.5, rasterized=True, label="the rest"
        )
        axes.plot(angles[:top], costs[:top], ".", color="C1", rasterized=True, label="listed")
        axes.set(
            xlabel="angle between the orbit planes (deg)", ylabel=label, title=f"{len(ranked):,} targets"
        )
        axes.legend(loc="lower right")

    return drawn(panels(ax, (12, 6), 1, 2), bars, cloud)
