"""The size of the primer vector along each orbit of a transfer."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..report.tables import stages
from .figure import drawn, legend_below, panels
from .space import BURN_COLOUR

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.primer import Primer


def plot_primer(primer: "Primer", ax: Any = None) -> "Figure":
    """A panel for each orbit. With fewer axes, the last of them takes the orbits that are left."""
    orbits, burns, names = primer.transfer.orbits, primer.transfer.burns, stages(primer.transfer)
    anomalies, further = np.linspace(0, 360, 721), primer.further_burn
    shown = panels(ax, (3 * len(orbits) + 1, 4), 1, len(orbits), sharey=True)
    colours = ["C0", *["C1", "C4", "C5", "C6"][: len(orbits) - 2], "C2"]
    for n, orbit in enumerate(orbits):
        axes, is_last = shown[min(n, len(shown) - 1)], n < len(shown) - 1 or n == len(orbits) - 1
        sizes = np.linalg.norm(primer.vector(n, anomalies), axis=-1)
        axes.plot(anomalies, sizes, color=colours[n % len(colours)], label=f"{names[n]} orbit", gid="primer")
        at_burns = [orbit.true_anomaly_of(burn.position) for burn in burns[max(n - 1, 0) : n + 1]]
        sizes = np.linalg.norm(primer.vector(n, at_burns), axis=-1)
        axes.plot(
            at_burns,
            sizes,
            "o",
            color=BURN_COLOUR,
            clip_on=False,
            label="burn" if is_last else None,
            gid="burn",
        )
        if further and further.orbit == n:
            axes.plot(*further[1:], "k*", markersize=12, clip_on=False, label="a further burn pays")
    for axes in shown:
        axes.axhline(1, color="0.6", linestyle="--", zorder=1)
        axes.set(xlabel="true anomaly (deg)", xlim=(0, 360), xticks=range(0, 361, 90))
        legend_below(axes, 2)
    shown[0].set_ylabel("size of the primer vector")
    return drawn(shown)
