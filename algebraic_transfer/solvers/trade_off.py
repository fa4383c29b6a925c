"""What flying farther out saves in fuel, and what it costs in time."""

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ..display import finite_or_none
from ..errors import NoTransferError
from ..limits import ON_LIMIT, checked_ends, limits_for
from ..orbit import Orbit
from ..transfer import Transfer
from .optimal_transfer.search import three_burns_between

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ROWS = 12  # enough for a smooth curve, and few enough to read as a table
# With no limit, the last finite row is this many times the higher apoapsis, where little is left to save.
_WITHOUT_LIMIT = 100


@dataclass(frozen=True, eq=False)
class TradeOff:
    """The cheapest transfer of at most three burns within each of a growing row of `max_radii`, in km.

    `trade_off` makes one, and has an example.
    """

    max_radii: tuple[float, ...]
    transfers: tuple[Transfer, ...]

    def plot(self) -> "Figure":
        """Δv against flight time. Needs the `plot` extra."""
        from ..plotting.trade_off import plot_trade_off

        return plot_trade_off(self)

    def to_dict(self) -> dict[str, Any]:
        """Columns for JSON. None stands for an infinite radius or time."""
        return {
            "max_radius": [finite_or_none(radius) for radius in self.max_radii],
            "delta_v": [transfer.delta_v for transfer in self.transfers],
            "time_of_flight": [finite_or_none(transfer.time_of_flight) for transfer in self.transfers],
            "burns": [len(transfer.burns) for transfer in self.transfers],
        }


def trade_off(
    initial: Orbit, final: Orbit, *, min_radius: float | None = None, max_radius: float | None = None
) -> TradeOff:
    """`optimal_transfer` as the upper limit grows from the higher periapsis to `max_radius`, in km.

    Limits that are too narrow for any transfer get no row. Errors are as in `two_impulse`.

    >>> import algebraic_transfer as at
    >>> trade = at.trade_off(at.Orbit.from_elements(7000), at.Orbit.from_elements(14_000, 0, 80))
    >>> [round(transfer.delta_v, 2) for transfer in (trade.transfers[0], trade.transfers[-1])]
    [7.31, 5.37]
    """
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    last = high if high < math.inf else _WITHOUT_LIMIT * max(initial.apoapsis, final.apoapsis)
    radii = np.geomspace(max(initial.periapsis, final.periapsis, low), last, _ROWS).tolist()
    rows = {}
    for radius in dict.fromkeys(radius for radius in radii if radius < high * (1 - ON_LIMIT)):
        with suppress(NoTransferError):  # too narrow a band, which is part of the answer
            rows[radius] = three_burns_between(initial, final, low, radius)
    rows[high] = three_burns_between(initial, final, low, high)
    return TradeOff(tuple(rows), tuple(rows.values()))
