"""The size of the primer vector along each orbit of a transfer."""

from typing import TYPE_CHECKING

import numpy as np

from .figure import new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.primer import Primer


def plot_primer(primer: "Primer") -> "Figure":
    orbits, burns = primer.transfer.orbits, primer.transfer.burns
    names = ["initial", *(f"transfer {n}" for n in range(1, len(orbits) - 1)), "final"]
    anomalies = np.linspace(0, 360, 721)
    figure = new_figure(3 * len(orbits) + 1, 4)
    panels = figure.subplots(1, len(orbits), sharey=True)
    further = primer.further_burn
    for n, (axes, orbit) in enumerate(zip(panels, orbits, strict=True)):
        axes.axhline(1, color="0.6", linestyle="--")
        axes.plot(anomalies, np.linalg.norm(primer.vector(n, anomalies), axis=-1))
        at_burns = [orbit.true_anomaly_of(burn.position) for burn in burns[max(n - 1, 0) : n + 1]]
        sizes = np.linalg.norm(primer.vector(n, at_burns), axis=-1)
        axes.plot(at_burns, sizes, "o", color="C3", clip_on=False, label=None if n else "burn")
        if further and further.orbit == n:
            axes.plot(
                *further[1:], "*", color="C1", markersize=14, clip_on=False, label="a further burn pays"
            )
        axes.set(
            title=f"{names[n]} orbit", xlabel="true anomaly (deg)", xlim=(0, 360), xticks=range(0, 361, 90)
        )
    panels[0].set_ylabel("size of the primer vector")
    figure.legend(loc="outside lower center", ncols=2, frameon=False)
    return figure
