"""What every reader yields: for each record of a file, its orbit or the reason why it has none."""

from collections.abc import Callable
from datetime import datetime
from typing import NamedTuple

from ..body import EARTH, Body
from ..errors import InputError
from ..orbit import Orbit
from .sgp4_set import Sgp4Set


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


class Record(NamedTuple):
    """`alias` is a second identifier, such as an international designator."""

    line: int
    id: str
    name: str
    alias: str
    source: Orbit | Sgp4Set

    @property
    def epoch(self) -> datetime | None:
        return self.source.epoch

    @property
    def body(self) -> Body:
        return self.source.body if isinstance(self.source, Orbit) else EARTH

    def skipped(self, reason: str) -> Skipped:
        return Skipped(self.line, self.id, self.name, reason)


def attempt(
    line: int, identity: tuple[str, str, str], read: Callable[..., Orbit | Sgp4Set], *arguments: object
) -> Record | Skipped:
    """Read one record, whose identity is its ID, name and alias."""
    try:
        return Record(line, *identity, read(*arguments))
    except RefusalError as error:
        raise RefusalError(f"line {line}: {error}") from None
    except InputError as error:
        return Skipped(line, identity[0], identity[1], str(error))
