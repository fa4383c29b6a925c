"""Read a file into a listing: give every record an ID, and set aside those that cannot be used."""

import hashlib
import os
from collections import Counter, defaultdict
from collections.abc import Iterator
from os import PathLike

import numpy as np

from ..core.body import Body
from ..errors import InputError, warn
from ..formats.common.columns import Columns, Rows, in_batches, joined, texts
from ..formats.common.records import Skipped
from ..formats.common.sgp4_sets import failures
from ..formats.common.source import blocks_of
from ..formats.detect import columns_in
from .listing import Listing


def read_listing(path: str | PathLike[str], body: Body | None) -> Listing:
    """`body` is for a table that names none. Any other file has to agree with it."""
    if not isinstance(path, str | PathLike):
        raise InputError(f"path must be the name of a file, not {path!r}")
    name, digest = os.fspath(path), hashlib.sha256()

    def blocks() -> Iterator[bytes]:
        for block in blocks_of(name):
            digest.update(block)
            yield block

    try:
        content = blocks()
        columns = joined(columns_in(next(content, b""), content, name, body))
        _check_sgp4_sets(columns)
        _name_all(columns)
        skipped = [columns.skipped(row, fault) for row, fault in sorted(columns.faults.items())]
        rows = np.delete(np.arange(len(columns)), list(columns.faults))
        if not len(rows):
            raise InputError(nothing_usable(skipped))
        found = _one_body(columns, rows, body)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    for caution in dict.fromkeys(kind.caution for kind in dict.fromkeys(columns.traits) if kind.caution):
        warn(f"{name}: {caution}")
    rows, repeats = _one_for_each_id(columns, rows)
    return Listing(name, digest.hexdigest(), found, columns, rows, skipped, repeats)


def nothing_usable(skipped: list[Skipped]) -> str:
    if len(skipped) == 1:
        return str(skipped[0])
    return f"none of its {len(skipped)} records can be used; {skipped[0]}"


def _check_sgp4_sets(columns: Columns) -> None:
    rows = list(columns.models)
    for place, cause in failures(list(columns.models.values())).items():
        columns.faults[rows[place]] = f"decayed or damaged: SGP4 fails at the set's own epoch ({cause})"


def _name_all(columns: Columns) -> None:
    """A record without an ID goes by its name if that is its own, and otherwise by its place in the file."""
    nameless = [row for row in np.flatnonzero(columns.id == "").tolist() if row not in columns.faults]
    if not nameless:
        return
    ids, names = columns.id.tolist(), columns.name.tolist()
    uses = Counter(id or name for id, name in zip(ids, names, strict=True))
    prefix = "row" if any(use.isdigit() for use in uses) else ""
    for row in nameless:
        ids[row] = (names[row] if uses[names[row]] == 1 else "") or f"{prefix}{row + 1}"
    columns.id = texts(ids)


def _one_body(columns: Columns, rows: Rows, given: Body | None) -> Body:
    shared = columns.traits[rows]
    first = shared[0]
    for kind in dict.fromkeys(shared):
        if kind.body != first.body:
            lines = columns.line[rows[0]], columns.line[rows[shared.tolist().index(kind)]]
            raise InputError(
                f"it mixes bodies: line {lines[0]} is about {first.body}, and line {lines[1]} "
                f"about {kind.body}. Give each body a file of its own"
            )
    if given not in (None, first.body):
        raise InputError(f"its orbits are about {first.body}, not {given}: leave the body to the file")
    body: Body = first.body
    return body


def _one_for_each_id(columns: Columns, rows: Rows) -> tuple[Rows, dict[int, list[int]]]:
    """The rows with each ID's newest in the place of its first, and all the rows of each repeated ID."""
    # A set of the IDs themselves would weigh more than all the columns.
    hashes = np.concatenate(
        [np.fromiter(map(hash, columns.id[x].tolist()), np.int64) for x in in_batches(rows)]
    )
    ordered = np.sort(hashes)
    doubled = ordered[1:][ordered[1:] == ordered[:-1]]
    if not len(doubled):
        return rows, {}
    groups = defaultdict(list)
    for place in np.flatnonzero(np.isin(hashes, doubled)).tolist():
        groups[columns.id[rows[place]]].append(place)
    repeats = {}
    for places in (places for places in groups.values() if len(places) > 1):
        group = rows[places]
        rows[places[0]] = group[columns.epoch[group].view(np.int64).argmax()]  # no epoch is the least
        rows[places[1:]] = -1
        repeats[rows.item(places[0])] = group.tolist()
    return rows[rows >= 0], repeats
