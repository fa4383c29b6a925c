"""A transfer with drift: the node's gap, the altitude and the inclination against time."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.formatting import time_unit
from ..core.j2 import rates_deg
from ..core.units import units_of
from .figure import drawn, panels
from .space import BURN_COLOUR

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..core.time_constrained import DriftTransfer

_ENDS = [0, -1]  # the end orbits, which may be held for too short a time to show


def plot_drift(transfer: "DriftTransfer", ax: Any = None) -> "Figure":
    units, body, target = units_of(transfer.body), transfer.body, transfer.final
    unit, length = time_unit(transfer.within, units["time"])
    dates = [transfer.wait + burn.time for burn in transfer.burns]
    orbits = transfer.orbits[: len(dates) + 1]
    # Each orbit is a straight piece of each curve, from the burn that starts it to the next.
    times = np.column_stack([[0.0, *dates], [*dates, transfer.within]])
    elements = np.array([orbit.elements for orbit in orbits])
    as_of = np.array([0.0, *dates[:-1], 0.0][: len(orbits)])
    rates, target_rate = rates_deg(elements, body)[0], rates_deg(np.array(target.elements), body)[0]
    gaps = (
        target.raan_deg
        + target_rate * times
        - elements[:, 3, None]
        - rates[:, None] * (times - as_of[:, None])
    )
    for n in reversed(
        range(len(gaps))
    ):  # whole revolutions are taken off, so that the pieces join and end at zero
        gaps[n] -= 360 * np.rint((gaps[n, 1] - (gaps[n + 1, 0] if n + 1 < len(gaps) else 0)) / 360)

    x = times.ravel() / length

    def gap(axes: Any) -> None:
        axes.plot(x, gaps.ravel(), label="with the burns")
        idle = gaps[0, 0] + (target_rate - rates[0]) * times[[0, -1], [0, 1]]
        axes.plot(x[[0, -1]], idle, ":", color="0.5", label="with none")
        title = f"Δv = {transfer.delta_v:.4g} {units['speed']} in {len(dates)} burns"
        axes.set(ylabel="target's node less ours (deg)", title=title)

    def altitude(axes: Any) -> None:
        for name, colour in (("apoapsis", "C1"), ("periapsis", "C0")):
            heights = [getattr(orbit, name) - body.radius for orbit in orbits]
            axes.plot(x, np.repeat(heights, 2), "o-", markevery=_ENDS, color=colour, label=name)
        axes.set(ylabel=f"altitude ({units['length']})")
        axes.legend(fontsize="small")

    def inclination(axes: Any) -> None:
        axes.plot(x, np.repeat(elements[:, 2], 2), "o-", markevery=_ENDS)
        axes.set(ylabel="inclination (deg)")

    shown = panels(ax, (7.5, 7.5), 3, sharex=True)
    figure = drawn(shown, gap, altitude, inclination)
    for axes in shown:
        for n, date in enumerate(dates):
            axes.axvline(
                date / length, color=BURN_COLOUR, linewidth=0.6, zorder=0, label=None if n else "burn"
            )
        axes.ticklabel_format(useOffset=False)
    shown[0].legend(fontsize="small", ncols=3)
    shown[-1].set_xlabel(f"time from the epoch ({unit})")
    return figure
