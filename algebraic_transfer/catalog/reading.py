"""Read a file into a listing: give every record an ID, and set aside those that cannot be used."""

import hashlib
import os
from collections import Counter, defaultdict
from collections.abc import Iterator
from os import PathLike

import numpy as np

from ..core.body import Body
from ..errors import InputError, warn
from ..formats.common.columns import Columns, Indices, in_batches, joined, texts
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
        _name_all(columns, name)
        skipped = [columns.skipped(record, fault) for record, fault in sorted(columns.faults.items())]
        records = np.delete(np.arange(len(columns)), list(columns.faults))
        if not len(records):
            raise InputError(nothing_usable(skipped))
        found = _one_body(columns, records, body)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    for warning in dict.fromkeys(x for kind in dict.fromkeys(columns.traits) for x in kind.warnings):
        warn(f"{name}: {warning}")
    records, repeats = _one_for_each_id(columns, records)
    return Listing(name, digest.hexdigest(), found, columns, records, skipped, repeats)


def nothing_usable(skipped: list[Skipped]) -> str:
    if len(skipped) == 1:
        return str(skipped[0])
    return f"none of its {len(skipped)} records can be used; {skipped[0]}"


def _check_sgp4_sets(columns: Columns) -> None:
    records = list(columns.models)
    for index, cause in failures(list(columns.models.values())).items():
        columns.faults[records[index]] = f"decayed or damaged: SGP4 fails at the set's own epoch ({cause})"


def _name_all(columns: Columns, path: str) -> None:
    """An ID for each record that has none: its name if that is unique, or its alias, or its row's number."""
    nameless = [
        record for record in np.flatnonzero(columns.id == "").tolist() if record not in columns.faults
    ]
    if not nameless:
        return
    ids, names, aliases = columns.id.tolist(), columns.name.tolist(), columns.alias.tolist()
    uses = Counter(id or name for id, name in zip(ids, names, strict=True))
    for record in nameless:
        ids[record] = names[record] if uses[names[record]] == 1 else ""
    # One object may have many dates. An alias that comes twice at one date belongs to two.
    aliased = [record for record in nameless if aliases[record] and not ids[record]]
    dated = Counter(zip((aliases[x] for x in aliased), columns.epoch[aliased].tolist(), strict=True))
    if shared := next((alias for (alias, _), count in dated.items() if count > 1), ""):
        warn(f"{path}: more than one row has the ID {shared}, so the rows are numbered instead")
    has_numbers = any(use.isdigit() for use in uses) or any(aliases[x].isdigit() for x in nameless)
    prefix = "row" if has_numbers else ""
    for record in nameless:
        ids[record] = ids[record] or ("" if shared else aliases[record]) or f"{prefix}{record + 1}"
    columns.id = texts(ids)


def _one_body(columns: Columns, records: Indices, given: Body | None) -> Body:
    shared = columns.traits[records]
    first = shared[0]
    for kind in dict.fromkeys(shared):
        if kind.body != first.body:
            lines = columns.line[records[0]], columns.line[records[shared.tolist().index(kind)]]
            raise InputError(
                f"it mixes bodies: line {lines[0]} is about {first.body}, and line {lines[1]} "
                f"about {kind.body}. Give each body a file of its own"
            )
    if given not in (None, first.body):
        raise InputError(f"its orbits are about {first.body}, not {given}: leave the body to the file")
    body: Body = first.body
    return body


def _one_for_each_id(columns: Columns, records: Indices) -> tuple[Indices, dict[int, list[int]]]:
    """The records, with each ID's newest instead of its first; and all those of each repeated ID."""
    # A set of the IDs themselves would weigh more than all the columns.
    hashes = np.concatenate(
        [np.fromiter(map(hash, columns.id[x].tolist()), np.int64) for x in in_batches(records)]
    )
    ordered = np.sort(hashes)
    doubled = ordered[1:][ordered[1:] == ordered[:-1]]
    if not len(doubled):
        return records, {}
    groups = defaultdict(list)
    for index in np.flatnonzero(np.isin(hashes, doubled)).tolist():
        groups[columns.id[records[index]]].append(index)
    repeats = {}
    for indices in (indices for indices in groups.values() if len(indices) > 1):
        group = records[indices]
        records[indices[0]] = group[columns.epoch[group].view(np.int64).argmax()]  # no epoch is the least
        records[indices[1:]] = -1
        repeats[records.item(indices[0])] = group.tolist()
    return records[records >= 0], repeats
