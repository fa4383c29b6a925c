"""One transfer in full, and below it the other ways to make it."""

import argparse
import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ..core.formatting import duration, fixed
from ..core.transfer import Transfer
from ..core.units import units_of
from ..report.tables import table
from .transfer_outputs import emit_transfer

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# A mode's transfer, or the reason that it has none.
Modes = Mapping[str, Transfer | str]

_SAME_COST = 1e-12


def solved(modes: Modes) -> dict[str, Transfer]:
    return {name: mode for name, mode in modes.items() if isinstance(mode, Transfer)}


def cheapest_flight(modes: Modes) -> str:
    """The first of the cheapest modes that take a finite time."""
    costs = {name: x.delta_v for name, x in solved(modes).items() if x.time_of_flight < math.inf}
    return next(name for name, cost in costs.items() if cost <= min(costs.values()) * (1 + _SAME_COST))


def emit_comparison(
    modes: Modes,
    shown: str,
    options: argparse.Namespace,
    *,
    remarks: Sequence[str] = (),
    extra: Mapping[str, Any] | None = None,
) -> None:
    transfers = solved(modes)
    chosen, units = transfers[shown], units_of(transfers[shown].body)
    rows = [["", units["speed"], units["speed"], ""]]
    for name, mode in modes.items():
        if isinstance(mode, Transfer):
            costs = (
                fixed(x, chosen.delta_v or mode.delta_v)
                for x in (mode.delta_v, mode.delta_v - chosen.delta_v)
            )
            label = f"{name} (shown above)" if name == shown else name
            rows.append([label, *costs, duration(mode.time_of_flight, units["time"])])
        else:
            rows.append([name, "none", "", ""])
    reasons = [f"{mode[0].upper()}{mode[1:]}." for mode in modes.values() if isinstance(mode, str)]
    listed = [
        {"mode": name} | (mode.to_dict() if isinstance(mode, Transfer) else {"delta_v": None, "reason": mode})
        for name, mode in modes.items()
    ]

    def picture() -> "Figure":
        from ..plotting.comparison import plot_comparison

        return plot_comparison(transfers)

    emit_transfer(
        chosen,
        options,
        extra={"mode": shown, "modes": listed, **(extra or {})},
        remarks=[
            "",
            table(["Mode", "delta-v", "difference", "time of flight"], rows),
            "",
            *reasons,
            *remarks,
        ],
        picture=picture,
    )
