"""The records of one file, each under its own ID, and how to find one."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from os import PathLike
from pathlib import Path

from ..body import EARTH, Body
from ..errors import InputError
from ..orbit import Orbit
from .detect import records_in
from .records import Record, RefusalError, Skipped
from .text import decoded, read_bytes
from .tle import catalogue_number
from .values import label

_MATCHES_SHOWN = 10


class UnknownOrbitError(InputError, KeyError):
    __str__ = InputError.__str__  # KeyError would put the message in quotes


@dataclass(frozen=True, repr=False)
class Listing:
    path: Path
    sha256: str
    body: Body
    records: list[Record]
    skipped: list[Skipped]

    @cached_property
    def _by_id(self) -> dict[str, Record]:
        return {record.id: record for record in self.records}

    def find(self, key: str) -> Record:
        """By ID; or else by alias or whole name; or else by whole words of the name."""
        wanted = label(key)
        # Alpha-5 is for satellites. A minor planet's packed number looks the same, and counts otherwise.
        number = catalogue_number(wanted) if self.body == EARTH or wanted.isdigit() else wanted
        if record := self._by_id.get(wanted) or self._by_id.get(number):
            return record
        matches = self._matches(wanted, number) if wanted else []
        if not matches:
            example = f", such as {self.records[0].id}" if self.records else ""
            raise UnknownOrbitError(f"{self.path} has no orbit {key!r}: give an ID{example}, or a name")
        if len(matches) > 1:
            shown = ", ".join(f"{match.id} ({match.name})" for match in matches[:_MATCHES_SHOWN])
            more = f" and {len(matches) - _MATCHES_SHOWN} more" if len(matches) > _MATCHES_SHOWN else ""
            raise InputError(
                f"{key!r} matches {len(matches)} orbits in {self.path}: {shown}{more}. Give one ID"
            )
        if isinstance(matches[0], Skipped):
            raise UnknownOrbitError(f"{self.path}: {matches[0]}")
        return matches[0]

    def _matches(self, wanted: str, number: str) -> list[Record | Skipped]:
        # Skipped records count, or the name of a decayed satellite would lead to a piece of its debris.
        lost = {entry.id or str(entry): entry for entry in self.skipped if entry.id not in self._by_id}
        entries: list[Record | Skipped] = [*self.records, *lost.values()]
        folded = wanted.casefold()
        words = re.compile(rf"(?<!\w){re.escape(folded)}(?!\w)")
        tests: list[Callable[[Record | Skipped], object]] = [
            lambda x: x.id in (wanted, number) or getattr(x, "alias", "") == wanted,
            lambda x: folded in (x.id.casefold(), x.name.casefold(), getattr(x, "alias", "").casefold()),
            lambda x: not wanted.isdigit() and words.search(x.name.casefold()),
        ]
        return next((found for test in tests if (found := list(filter(test, entries)))), [])


def read_listing(path: str | PathLike[str], body: Body | None) -> Listing:
    """`body` is for a table that names none. Any other file has to agree with it."""
    if not isinstance(path, str | PathLike):
        raise InputError(f"path must be the name of a file, not {path!r}")
    path = Path(path)
    try:
        data = read_bytes(path)
        digest, text = hashlib.sha256(data).hexdigest(), decoded(data, path)
        del data
        entries = list(records_in(text, body))
        del text
        _name_all(entries)
        records, skipped = _newest(entries)
        return Listing(path, digest, _one_body(records, skipped, body), records, skipped)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def nothing_usable(skipped: list[Skipped]) -> str:
    if not skipped:
        return "it holds no orbits"
    return (
        str(skipped[0])
        if len(skipped) == 1
        else f"none of its {len(skipped)} records can be used; {skipped[0]}"
    )


def _name_all(entries: list[Record | Skipped]) -> None:
    """A record without an ID goes by its name if that is its own, and otherwise by its place in the file."""
    uses = Counter(entry.id or entry.name for entry in entries)
    prefix = "row" if any(use.isdigit() for use in uses) else ""
    for place, entry in enumerate(entries):
        if isinstance(entry, Record):
            own_name = entry.name if uses[entry.name] == 1 else ""
            id, source = entry.id or own_name or f"{prefix}{place + 1}", entry.source
            if isinstance(source, Orbit):
                source = replace(source, id=id, name=entry.name)
            entries[place] = Record(entry.line, id, entry.name, entry.alias, source)


def _newest(entries: Iterable[Record | Skipped]) -> tuple[list[Record], list[Skipped]]:
    """One record for each ID: the newest, or the first if their epochs do not tell."""
    kept: dict[str, Record] = {}
    skipped, repeats = [], []
    for entry in entries:
        if isinstance(entry, Skipped):
            skipped.append(entry)
        elif (rival := kept.setdefault(entry.id, entry)) is not entry:
            if entry.epoch and (not rival.epoch or entry.epoch > rival.epoch):
                kept[entry.id], entry = entry, rival
            repeats.append(entry)
    for entry in repeats:
        winner = kept[entry.id]
        which = "first" if winner.epoch == entry.epoch else "newer"
        skipped.append(entry.skipped(f"repeated ID: the {which} set, on line {winner.line}, is kept"))
    return list(kept.values()), sorted(skipped)


def _one_body(records: list[Record], skipped: list[Skipped], given: Body | None) -> Body:
    if not records:
        raise RefusalError(nothing_usable(skipped))
    first = records[0]
    for record in records:
        if record.body is not first.body and record.body != first.body:
            raise RefusalError(
                f"it mixes bodies: line {first.line} is about {first.body}, and line {record.line} "
                f"about {record.body}. Give each body a file of its own"
            )
    if given not in (None, first.body):
        raise RefusalError(f"its orbits are about {first.body}, not {given}: leave the body to the file")
    return first.body
