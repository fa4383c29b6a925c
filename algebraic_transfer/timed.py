"""Transfers that keep to a clock."""

from dataclasses import dataclass, field
from typing import Any

from .display import duration
from .motion import date_after
from .transfer import Burn, Transfer
from .units import units_of


@dataclass(frozen=True, eq=False, repr=False)
class TimedTransfer(Transfer):
    """Its burns are at set times, the last of them at most `within` seconds after the orbits' epoch."""

    within: float = field(kw_only=True)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"wait": self.wait, "within": self.within}

    def _describe(self, burn: Burn) -> dict[str, Any]:
        epoch = self.initial.epoch
        date = {"date": date_after(epoch, self.wait + burn.time).isoformat()} if epoch else {}
        return super()._describe(burn) | date

    def _remarks(self) -> list[str]:
        unit = units_of(self.body)["time"]
        return [
            *super()._remarks(),
            f"Wait before it  {duration(self.wait, unit)}",
            f"Time allowed    {duration(self.within, unit)}",
        ]
