"""The usable records of one file: how to find one, and their elements in one frame."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..core.body import EARTH, Body
from ..core.epochs import as_datetime
from ..core.frames import OF_DATE, Frame, common_frame, frame_at, rotated_elements
from ..core.orbit import Orbit
from ..errors import InputError
from ..formats.common.columns import Columns, Indices, Texts, in_batches
from ..formats.common.records import Skipped, Traits
from ..formats.common.values import catalogue_number, label
from ..numeric.scalar import Array
from ..solvers.mean_elements import Snapshots

_MATCHES_SHOWN = 10
# An index of more IDs than this would outweigh their columns, which are then searched directly.
_MOST_INDEXED = 200_000


class UnknownOrbitError(InputError, KeyError):
    __str__ = InputError.__str__  # KeyError would put the message in quotes


@dataclass(frozen=True, eq=False, repr=False)
class Listing:
    """`records` are the records of `columns` that are in use, one for each ID.

    Until an epoch has chosen among them, `repeats` has all the records of a repeated ID, under the one in
    use.
    """

    path: str
    sha256: str
    body: Body
    columns: Columns
    records: Indices
    skipped: list[Skipped]
    repeats: dict[int, list[int]]

    def __len__(self) -> int:
        return len(self.records)

    def __iter__(self) -> Iterator[Orbit]:
        return (
            self.columns.orbit(record) for records in in_batches(self.records) for record in records.tolist()
        )

    def orbit(self, index: int) -> Orbit:
        return self.columns.orbit(self.records.item(index))

    @property
    def epochs(self) -> NDArray[np.datetime64]:
        return self.columns.epoch[self.records]

    @property
    def snapshots(self) -> Snapshots:
        osculating = np.array([kind.osculating for kind in self.columns.traits[self.records]])
        anomalies = np.full(len(self), np.nan)
        anomalies[osculating] = [self.orbit(n).true_anomaly_deg for n in np.flatnonzero(osculating).tolist()]
        return Snapshots(self.epochs, osculating, anomalies)

    @cached_property
    def span(self) -> list[Orbit]:
        """The orbits of the earliest and the latest epoch, or else the first orbit."""
        epochs = self.epochs
        dated = np.flatnonzero(~np.isnat(epochs))
        indices = [dated[epochs[dated].argmin()], dated[epochs[dated].argmax()]] if len(dated) else [0]
        return [self.orbit(index) for index in indices]

    @cached_property
    def frame(self) -> Frame:
        """The frame in which the orbits meet."""
        return common_frame(self._frames[0], self.body)

    @property
    def frame_names(self) -> list[str]:
        return list(dict.fromkeys(frame.name for frame in self._frames[0] if frame.name))

    def span_in(self, frame: Frame) -> list[Orbit]:
        """`span`, labelled with a frame: orbits that stand for the listing in a sentence on its scope."""
        return [replace(orbit, frame=frame.name, frame_epoch=frame.epoch) for orbit in self.span]

    def elements_in(self, frame: Frame) -> Array:
        is_whole = len(self) == len(self.columns) and (self.records[:-1] < self.records[1:]).all()
        own = self.columns.elements.view() if is_whole else self.columns.elements[self.records]
        try:
            return rotated_elements(own, *self._frames, frame, self.body)
        except InputError as error:
            raise InputError(f"{self.path}: {error}") from None

    def only(self, record: int) -> "Listing":
        repeats = {record: self.repeats[record]} if record in self.repeats else {}
        return replace(self, records=np.array([record]), skipped=[], repeats=repeats)

    def find(self, key: str) -> int:
        """A record by its ID; or else by its alias or whole name; or else by whole words of its name."""
        wanted = label(key)
        # Alpha-5 is for satellites. A minor planet's packed number looks the same, and counts otherwise.
        number = catalogue_number(wanted) if self.body == EARTH or wanted.lstrip("+").isdigit() else wanted
        for id in (wanted, number):
            if (record := self._record_of(id)) is not None:
                return record
        records, lost = self._matches(wanted, number) if wanted else ([], [])
        count = len(records) + len(lost)
        if not count:
            example = f", such as {self.columns.id[self.records[0]]}" if len(self) else ""
            raise UnknownOrbitError(f"{self.path} has no orbit {key!r}: give an ID{example}, or a name")
        if count > 1:
            matches = [*(self.columns.skipped(record, "") for record in records[:_MATCHES_SHOWN]), *lost]
            shown = ", ".join(f"{match.id} ({match.name})" for match in matches[:_MATCHES_SHOWN])
            more = f" and {count - _MATCHES_SHOWN} more" if count > _MATCHES_SHOWN else ""
            raise InputError(f"{key!r} matches {count} orbits in {self.path}: {shown}{more}. Give one ID")
        if lost:
            raise UnknownOrbitError(f"{self.path}: {lost[0]}")
        return records[0]

    @cached_property
    def _index(self) -> dict[str, int]:
        return dict(zip(self.columns.id[self.records].tolist(), self.records.tolist(), strict=True))

    def _record_of(self, id: str) -> int | None:
        if len(self) <= _MOST_INDEXED:
            return self._index.get(id)
        records = self.records[(self.columns.id == id)[self.records]]
        return records.item(0) if len(records) else None

    def _matches(self, wanted: str, number: str) -> tuple[list[int], list[Skipped]]:
        """The records and the skipped records that fit a key best."""
        folded, columns = wanted.casefold(), self.columns
        words = re.compile(rf"(?<!\w){re.escape(folded)}(?!\w)")

        def fit(id: str, name: str, alias: str) -> int:
            if id in (wanted, number) or alias == wanted:
                return 3
            if folded in (id.casefold(), name.casefold(), alias.casefold()):
                return 2
            return int(not wanted.isdigit() and bool(words.search(name.casefold())))

        near = {
            record for x in (columns.id, columns.name, columns.alias) for record in self._holding(x, folded)
        }
        records = {
            record: fit(columns.id[record], columns.name[record], columns.alias[record])
            for record in sorted(near)
        }
        # Skipped records count, or the name of a decayed satellite would lead to a piece of its debris.
        gone = {
            x.id or str(x): x for x in self.skipped if fit(x.id, x.name, "") and self._record_of(x.id) is None
        }
        lost = {entry: fit(entry.id, entry.name, "") for entry in gone.values()}
        best = max([1, *records.values(), *lost.values()])
        return [record for record in records if records[record] == best], [
            entry for entry in lost if lost[entry] == best
        ]

    def _holding(self, column: Texts, folded: str) -> Iterator[int]:
        for records in in_batches(self.records):
            texts = column[records].tolist()
            if folded in "\n".join(texts).casefold():
                yield from (records.item(n) for n, text in enumerate(texts) if folded in text.casefold())

    @cached_property
    def _frames(self) -> tuple[list[Frame], Indices | int]:
        """The distinct frames, and which of them each orbit is in."""
        shared, epochs = self.columns.traits[self.records], self.columns.epoch[self.records]
        kinds = dict.fromkeys(shared)

        def frame_of(kind: Traits, epoch: datetime | None) -> Frame:
            return frame_at(kind.frame, kind.frame_epoch or epoch)

        has_one_epoch = (epochs.view(np.int64) == epochs.view(np.int64)[0]).all()
        if has_one_epoch or not any(kind.frame in OF_DATE for kind in kinds):
            frames = {frame_of(kind, as_datetime(epochs[0])) for kind in kinds}
            if len(frames) == 1:
                return list(frames), 0
        indices: dict[Frame, int] = {}
        own = map(frame_of, shared, map(as_datetime, epochs))
        which = np.array([indices.setdefault(frame, len(indices)) for frame in own])
        return list(indices), which
