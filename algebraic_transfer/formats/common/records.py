"""What a reader makes of each record of a file: its orbit, or the reason why it has none."""

from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple

from ...core.body import EARTH, Body
from ...errors import InputError


class RefusalError(InputError):
    """The whole file cannot be used. Any other InputError costs only its own record."""


class Skipped(NamedTuple):
    """A record that cannot be used, and the line on which it starts."""

    line: int
    id: str
    name: str
    reason: str

    def __str__(self) -> str:
        label = self.id or self.name
        return f"line {self.line}{f' ({label})' if label else ''}: {self.reason}"


@dataclass(frozen=True, eq=False)
class Traits:
    """What many records have in common. Make them with `traits`, so that those records share one.

    `decay` is the date of re-entry, if the file gives one. `warnings` are for the whole file. The elements
    are `osculating` if they are those of a real state, and otherwise mean elements.
    """

    body: Body = EARTH
    frame: str = ""
    frame_epoch: datetime | None = None
    anomaly_is_mean: bool = True
    decay: datetime | None = None
    warnings: tuple[str, ...] = ()
    osculating: bool = False


traits = lru_cache(maxsize=4096)(Traits)


class Identity(NamedTuple):
    """`alias` is a second identifier, such as an international designator."""

    id: str = ""
    name: str = ""
    alias: str = ""


class Reading(NamedTuple):
    """A record's orbit, in km and degrees. An SGP4 set has a `model` instead, until it is given an epoch."""

    traits: Traits
    epoch: datetime | None = None
    elements: tuple[float, ...] = (1.0, 0.0, 0.0, 0.0, 0.0)
    anomaly: float | None = None
    model: Any = None


class Record(NamedTuple):
    line: int
    identity: Identity
    reading: Reading = Reading(traits())
    fault: str = ""
