"""Tell a file's format from its content."""

from collections.abc import Iterable, Iterator

from ..body import Body
from . import delimited, json_rows, kvn, mpc, ndm_xml, tle
from .elements import record_of
from .records import Record, RefusalError, Skipped
from .rows import Row
from .text import MAX_RECORD_LENGTH


def records_in(text: str, body: Body | None) -> Iterator[Record | Skipped]:
    """Every record of a text. `body` is for a table that names none."""
    head = text.lstrip()[:MAX_RECORD_LENGTH]
    if not head:
        raise RefusalError("it is empty")
    if ndm_xml.recognises(head):
        return _records(ndm_xml.rows(text), body, message=True)
    if json_rows.recognises(head):
        return _records(json_rows.rows(text), body, message=False)
    if kvn.recognises(head):
        return _records(kvn.rows(text), body, message=True)
    if mpc.recognises(head):
        return mpc.read(text)
    if tle.recognises(head):
        return tle.read(text)
    if header := delimited.find_header(text[:MAX_RECORD_LENGTH]):
        return _records(delimited.rows(text, header), body, message=False)
    opening = head.partition("\n")[0][:40]
    raise RefusalError(
        f"it begins {opening!r}, and is not TLE, OMM, OPM, MPC or a table "
        "with a header such as name,a_km,e,i_deg,raan_deg,argp_deg"
    )


def _records(
    rows: Iterable[Row | Skipped], body: Body | None, *, message: bool
) -> Iterator[Record | Skipped]:
    return (row if isinstance(row, Skipped) else record_of(row, body, message=message) for row in rows)
