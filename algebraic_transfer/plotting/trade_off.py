"""Δv against flight time as the upper limit grows, or against the time allowed."""

import math
from typing import TYPE_CHECKING, Any

from ..core.formatting import time_unit
from ..core.units import units_of
from .figure import drawn, panels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.trade_off import TradeOff


def plot_trade_off(trade: "TradeOff", ax: Any = None) -> "Figure":
    return _against_time_allowed(trade, ax) if trade.budgets else _against_flight_time(trade, ax)


def _against_flight_time(trade: "TradeOff", ax: Any) -> "Figure":
    units = units_of(trade.transfers[0].body)
    day, unit = (86_400, "days") if units["time"] == "s" else (1, units["time"])
    points: dict[tuple[float, float], float] = {}
    for radius, transfer in zip(trade.max_radii, trade.transfers, strict=True):
        rounded = (float(f"{x:.7g}") for x in (transfer.time_of_flight / day, transfer.delta_v))
        points.setdefault((next(rounded), next(rounded)), radius)
    flown = [point for point in points if 0 < point[0] < math.inf]

    [axes] = panels(ax, (7.5, 5))
    if flown:
        axes.semilogx(
            *zip(*flown, strict=True), "o-", label=f"best within this max_radius ({units['length']})"
        )
    for point, radius in points.items():
        if point in flown:
            axes.annotate(
                f"{float(f'{radius:.3g}'):,.6g}",
                point,
                (4, 4),
                textcoords="offset points",
                fontsize="x-small",
            )
        else:
            label = "limit through infinity" if point[0] else "no flight time"
            axes.axhline(point[1], color="C3" if point[0] else "0.5", linestyle="--", label=label)
    axes.set(xlabel=f"time of flight ({unit})", ylabel=f"Δv ({units['speed']})")
    axes.margins(0.1)
    axes.legend()
    return drawn([axes])


def _against_time_allowed(trade: "TradeOff", ax: Any) -> "Figure":
    units = units_of(trade.transfers[0].body)
    unit, length = time_unit(trade.budgets[-1], units["time"])
    [axes] = panels(ax, (7.5, 5))
    costs = [transfer.delta_v for transfer in trade.transfers]
    axes.plot([budget / length for budget in trade.budgets], costs, "o-", label="with drift")
    if now := getattr(trade.transfers[0], "delta_v_now", None):
        axes.axhline(now, color="0.5", linestyle="--", label="two burns now")
    axes.set(xlabel=f"time allowed ({unit})", ylabel=f"Δv ({units['speed']})", xlim=0, ylim=0)
    axes.legend()
    return drawn([axes])
