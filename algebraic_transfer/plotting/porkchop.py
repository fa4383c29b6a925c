"""A rendezvous among the other dates: the porkchop, and the least Δv against the arrival date."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.formatting import time_unit
from ..core.units import units_of
from ..numeric.scalar import Array
from .figure import drawn, panels
from .space import BURN_COLOUR

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..core.time_constrained import Rendezvous

# More expensive dates are left blank, so that the colours go to those worth choosing among.
_COSTLIEST = 2.5


def plot_porkchop(found: "Rendezvous", ax: Any = None) -> "Figure":
    departures, arrivals, costs = found.porkchop()
    units, epoch = units_of(found.body), found.initial.epoch
    unit, length = time_unit(found.within / 2, units["time"])
    dated, label = epoch and units["time"] == "s", f"Δv ({units['speed']})"

    def on_axis(seconds: Array) -> Any:
        if epoch and dated:
            return np.datetime64(epoch.replace(tzinfo=None)) + (seconds * 1e3).astype("timedelta64[ms]")
        return seconds / length

    chosen = on_axis(np.array([found.wait, found.wait + found.time_of_flight]))
    least = max(min(float(costs.min()), _COSTLIEST * found.delta_v), 1e-12)
    when = "(UTC)" if dated else f"({unit} from the epoch)"
    names = (x.name or x.id or end for x, end in ((found.initial, "spacecraft"), (found.final, "target")))

    def mark(axes: Any, x: Any, y: Any) -> None:
        name = f"chosen: {len(found.burns)} burn{'s' * (len(found.burns) > 1)}"
        axes.plot(x, y, "*", color=BURN_COLOUR, markersize=13, markeredgecolor="k", clip_on=False, label=name)
        axes.tick_params("x", labelrotation=30 if dated else 0)

    def chop(axes: Any) -> None:
        if departures[0] < departures[-1]:
            grid = on_axis(departures), on_axis(arrivals), np.ma.masked_greater(costs.T, _COSTLIEST * least)
            mesh = axes.pcolormesh(*grid, cmap="viridis_r", vmin=least, rasterized=True)
            axes.figure.colorbar(mesh, ax=axes, label=f"two-burn {label}; more expensive dates are blank")
        mark(axes, chosen[:1], chosen[1:])
        axes.set(xlabel=f"departure {when}", ylabel=f"arrival {when}")
        axes.set_title(f"{' to '.join(names)}: Δv = {found.delta_v:.5g} {units['speed']}", parse_math=False)
        axes.legend(loc="lower right")

    def trade(axes: Any) -> None:
        axes.plot(
            on_axis(arrivals), np.ma.masked_invalid(costs.min(axis=0)), label="two burns, best departure"
        )
        axes.axhline(found.floor, color="0.5", linestyle="--", label="free timing")
        mark(axes, chosen[1:], [found.delta_v])
        axes.set(
            xlabel=f"arrival {when}", ylabel=label, ylim=(0, _COSTLIEST * least), title="What the date costs"
        )
        axes.legend(loc="lower right")

    return drawn(panels(ax, (12, 5.5), 1, 2), chop, trade)
