"""What more time saves in fuel: by flying farther out, or by waiting for drift."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import timedelta
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core import on_demand
from ..core.durations import as_time_allowed
from ..core.ends import checked_ends
from ..core.formatting import finite_or_none
from ..core.limits import ON_LIMIT, TimedLimits, limits_for
from ..core.orbit import Orbit
from ..core.transfer import Transfer
from ..errors import NoTransferError
from .optimal_transfer.search import three_burns_between

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ROWS = 12  # enough for a smooth curve, and few enough to read as a table
# With no limit, the last finite row is this many times the higher apoapsis, where little is left to save.
_WITHOUT_LIMIT = 100
# The cost falls fastest at first. These are round numbers of days for a budget of a month or of several.
_FRACTIONS_OF_THE_BUDGET = 1 / 90, 1 / 30, 1 / 15, 1 / 9, 1 / 6, 2 / 9, 1 / 3, 4 / 9, 5 / 9, 2 / 3, 5 / 6, 1


@dataclass(frozen=True, eq=False)
class TradeOff:
    """The cheapest transfer of at most three burns within each of a growing row of `max_radii`, in km.

    Or, if it has `budgets`, the cheapest with drift within each of those times, in seconds. `trade_off` makes
    one, and has an example.
    """

    max_radii: tuple[float, ...]
    transfers: tuple[Transfer, ...]
    budgets: tuple[float, ...] = ()

    def plot(self, *, ax: Any = None) -> "Figure":
        """Δv against flight time, or against the time allowed. Needs the `plot` extra."""
        return on_demand.plot(self, ax)

    def to_dict(self) -> dict[str, Any]:
        """Columns for JSON. None stands for an infinite radius or time."""
        return {
            "max_radius": [finite_or_none(radius) for radius in self.max_radii],
            "delta_v": [transfer.delta_v for transfer in self.transfers],
            "time_of_flight": [finite_or_none(transfer.time_of_flight) for transfer in self.transfers],
            "burns": [len(transfer.burns) for transfer in self.transfers],
        } | ({"within": list(self.budgets)} if self.budgets else {})


def trade_off(
    initial: Orbit,
    final: Orbit,
    *,
    min_radius: float | None = None,
    max_radius: float | None = None,
    within: float | timedelta | None = None,
) -> TradeOff:
    """`optimal_transfer` as the upper limit grows from the higher periapsis to `max_radius`, in km.

    With `within`, it is `drift_transfer` as the time allowed grows to so many seconds. Limits that are too
    narrow for any transfer, and times that are too short, get no row. Errors are as in `two_impulse`.

    >>> import algebraic_transfer as at
    >>> trade = at.trade_off(at.Orbit.from_elements(7000), at.Orbit.from_elements(14_000, 0, 80))
    >>> [round(transfer.delta_v, 2) for transfer in (trade.transfers[0], trade.transfers[-1])]
    [7.31, 5.37]
    """
    if within is not None:
        return _by_budget(initial, final, as_time_allowed("within", within), min_radius, max_radius)
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    last = high if high < math.inf else _WITHOUT_LIMIT * max(initial.apoapsis, final.apoapsis)
    radii = np.geomspace(max(initial.periapsis, final.periapsis, low), last, _ROWS).tolist()
    rows = {}
    for radius in dict.fromkeys(radius for radius in radii if radius < high * (1 - ON_LIMIT)):
        with suppress(NoTransferError):  # the limits are too narrow, which is part of the answer
            rows[radius] = three_burns_between(initial, final, low, radius)
    rows[high] = three_burns_between(initial, final, low, high)
    return TradeOff(tuple(rows), tuple(rows.values()))


def _by_budget(
    initial: Orbit, final: Orbit, within: float, min_radius: float | None, max_radius: float | None
) -> TradeOff:
    from ..core.time_constrained import DriftTransfer
    from .drift.transfer import drift_between, drifting_ends

    initial, final, notes = drifting_ends(initial, final)
    limits = TimedLimits.of(initial.body, min_radius, max_radius).reachable_from(initial, final)
    rows: dict[float, DriftTransfer] = {}
    for budget in (within * fraction for fraction in _FRACTIONS_OF_THE_BUDGET):
        # What fits in less time fits in more, even if the search should miss it.
        found = [replace(transfer, within=budget) for transfer in rows.values()]
        try:
            found.insert(0, drift_between(initial, final, budget, limits, notes))
        except NoTransferError:
            if budget == within and not found:
                raise
        if found:
            rows[budget] = min(found, key=lambda transfer: transfer.delta_v)
    return TradeOff((limits.high,) * len(rows), tuple(rows.values()), tuple(rows))
