"""The list that `critical_transfers` returns, and its members."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, overload

from ...core import on_demand
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...report.critical import critical_table

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Kind = Literal["minimum", "saddle", "maximum"]


@dataclass(frozen=True, eq=False, repr=False)
class CriticalPoint(Transfer):
    """A transfer whose cost does not change, to first order, if a burn is moved or the arc is varied.

    `kind` is "minimum", "saddle" or "maximum", among nearby transfers of two burns.
    """

    kind: Kind = field(kw_only=True)

    def to_dict(self) -> dict[str, Any]:
        return {"kind": self.kind} | super().to_dict()


@dataclass(frozen=True, eq=False, repr=False)
class CriticalTransfers(Sequence[CriticalPoint]):
    """The critical transfers between two orbits, cheapest first. It prints as a table.

    `complete` is True if every solution of the polynomial system was found, so that none can be missing.
    Otherwise `notes` say why not. They also say if the cheapest transfer is no critical point.
    """

    initial: Orbit
    final: Orbit
    transfers: tuple[CriticalPoint, ...]
    complete: bool
    notes: tuple[str, ...]

    def __len__(self) -> int:
        return len(self.transfers)

    @overload
    def __getitem__(self, index: int) -> CriticalPoint: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[CriticalPoint]: ...
    def __getitem__(self, index: int | slice) -> CriticalPoint | Sequence[CriticalPoint]:
        return self.transfers[index]

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON."""
        transfers = [transfer.to_dict() for transfer in self]
        return {"complete": self.complete, "notes": list(self.notes), "transfers": transfers}

    def plot(self, *, ax: Any = None) -> "Figure":
        """The map of the cost of every pair of burn points, with each transfer marked by its rank."""
        return on_demand.plot(self, ax)

    def __repr__(self) -> str:
        table = critical_table(self, {"Kind": [transfer.kind for transfer in self]})
        closing = [
            f"{', '.join(str(n) for n, x in enumerate(self, 1) if note in x.notes)}: {note}"
            for note in dict.fromkeys(note for transfer in self for note in transfer.notes)
        ]
        closing += ["The list is complete."] if self.complete else []
        return "\n".join([table or "No critical transfer was found.", *closing, *self.notes])
