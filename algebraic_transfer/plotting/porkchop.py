"""A rendezvous among the other dates: the porkchop, and the least Δv against the arrival date."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..display import time_unit
from ..numeric.scalar import Array
from ..units import units_of
from .figure import new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.rendezvous.result import Rendezvous

# Dearer dates are left blank, so that the colours go to those worth choosing among.
_DEAREST = 2.5


def plot_porkchop(found: "Rendezvous") -> "Figure":
    departures, arrivals, costs = found.porkchop()
    units, epoch = units_of(found.body), found.initial.epoch
    unit, length = time_unit(found.within / 2, units["time"])
    dated, label = epoch and units["time"] == "s", f"Δv ({units['speed']})"

    def on_axis(seconds: Array) -> Any:
        if epoch and dated:
            return np.datetime64(epoch.replace(tzinfo=None)) + (seconds * 1e3).astype("timedelta64[ms]")
        return seconds / length

    figure = new_figure(12, 5.5)
    chop, trade = figure.subplots(1, 2)
    chosen = on_axis(np.array([found.wait, found.wait + found.time_of_flight]))
    least = max(min(float(costs.min()), _DEAREST * found.delta_v), 1e-12)
    if departures[0] < departures[-1]:
        shown = np.ma.masked_greater(costs.T, _DEAREST * least)
        mesh = chop.pcolormesh(
            on_axis(departures), on_axis(arrivals), shown, cmap="viridis_r", vmin=least, rasterized=True
        )
        figure.colorbar(mesh, label=f"two-burn {label}")
    trade.plot(on_axis(arrivals), np.ma.masked_invalid(costs.min(axis=0)), label="two burns, best departure")
    trade.axhline(found.floor, color="0.5", linestyle="--", label="free timing")
    for axes, x, y in ((chop, chosen[:1], chosen[1:]), (trade, chosen[1:], [found.delta_v])):
        axes.plot(
            x,
            y,
            "*",
            color="C3",
            markersize=13,
            markeredgecolor="k",
            clip_on=False,
            label=f"chosen: {len(found.burns)} burn(s)",
        )
        axes.tick_params("x", labelrotation=30 if dated else 0)
    when = "(UTC)" if dated else f"({unit} from the epoch)"
    chop.set(xlabel=f"departure {when}", ylabel=f"arrival {when}")
    trade.set(xlabel=f"arrival {when}", ylabel=label, ylim=(0, _DEAREST * least))
    trade.legend(loc="lower right")
    names = " to ".join(
        orbit.name or orbit.id or end for orbit, end in ((found.initial, "craft"), (found.final, "target"))
    )
    figure.suptitle(f"{names}: Δv = {found.delta_v:.5g} {units['speed']}", parse_math=False)
    return figure
