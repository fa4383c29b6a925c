"""Warnings of the columns that are ignored, though they look like something that their table lacks."""

from collections.abc import Iterator

from ...core.epochs import is_date
from ...core.lookalikes import ANOMALY, DATE, ELEMENT, ID, likeness
from ...core.vocabulary import fixes_size
from .rows import Row

_IDS = ("id", "norad_cat_id", "object_id", "identifier", "number", "pdes", "spkid", "full_name")
_REMEDIES = {
    DATE: "if it is the date of the elements, name it epoch",
    ID: "if it identifies the orbits, name it id",
    ANOMALY: "give the true anomaly as nu, or the mean anomaly as ma",
    ELEMENT: "name it a, e, rp or ra (radii), or hp or ha (altitudes)",
}


def warnings_of_ignored(row: Row) -> Iterator[str]:
    """For the first row of a table. A catalogue that lacks nothing may have any other columns."""
    keys = row.layout.columns.keys()
    if row.message or not row.layout.is_whole:
        return
    lacks = {
        DATE: keys.isdisjoint(("epoch", "epoch_month", "date", "tp", "tp_month")),
        ID: keys.isdisjoint(_IDS),
        ANOMALY: keys.isdisjoint(("nu", "ma", "tp", "tp_month", "x_dot")),
        ELEMENT: not (fixes_size(keys) or "x_dot" in keys),
    }
    for index, text in row.layout.ignored.items() if any(lacks.values()) else ():
        kind = likeness(text)
        if kind is None and is_date(row.cells[index]):
            kind = DATE
        if kind and lacks[kind]:
            yield f"the column {text[:40]!r} looks like {kind}, but is ignored: {_REMEDIES[kind]}"
