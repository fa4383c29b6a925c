"""JPL Horizons: tables of elements or vectors, as text or CSV, bare or inside the JSON of its API."""

import json
import re
from collections.abc import Iterator

from .common.records import RefusalError, Skipped
from .common.rows import Field, Row
from .common.text import Text

_SIGNATURE = re.compile(r"(?i)\$\$SOE|Target body name *:|JPL/HORIZONS {3}")
_TABLE = re.compile(r"(?ims)^[ \t]*\$\$SOE[^\n]*\n(.*?)(?:^[ \t]*\$\$EOE|\Z)")
_PROPERTY = re.compile(r"(?m)^[ \t]*([A-Za-z][A-Za-z -]+?) *: *([^{\n]*)")
_RECORD = re.compile(r"(?m)^[ \t]*(\d+\.\d+) *=(.*)")
_LABELLED = re.compile(r"(\w+) *= *(\S+)")
# Horizons gives every length, speed and angle an exponent, so one without has been cut short.
_WHOLE_NUMBER = re.compile(r"(?i)[+-]?\d\.\d+E[+-]\d\d+")
_LENGTHS, _SPEEDS = ("A", "QR", "X", "Y", "Z"), ("VX", "VY", "VZ")
_USED = (*_LENGTHS, *_SPEEDS, "EC", "IN", "OM", "W", "MA", "TA")
# Only an observer table has these lines in its header, or draws out the heading of its dates.
_OBSERVER = re.compile(r"(?im)^[ \t]*(?:(?:Target pole/equ|Table format|RA format) *:|Date__)")


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def rows(source: Text) -> Iterator[Row | Skipped]:
    text, end = source.whole(), 0
    if source.head.lstrip().startswith("{"):
        try:
            text = str(json.loads(text).get("result"))
        except (json.JSONDecodeError, RecursionError) as error:
            raise RefusalError(f"it is damaged JSON from JPL Horizons: {error}") from None
    for table in _TABLE.finditer(text):
        header, end = text[end : table.start()], table.end()
        yield from _rows_of(header, table[1], text.count("\n", 0, table.start(1)) + 1)
    if not end:
        raise RefusalError(
            "it is from JPL Horizons, but has no table after $$SOE: ask for elements or vectors"
        )


def _rows_of(header: str, table: str, first_line: int) -> Iterator[Row | Skipped]:
    if _OBSERVER.search(header):
        raise RefusalError(
            "it is a JPL Horizons table for an observer, with directions on the sky and no orbit: "
            "ask for elements or vectors"
        )
    # The names of the columns stand between the last two rules.
    columns = [block for block in re.split(r"\*{10,}", header) if block.strip()][-1:] or [""]
    is_csv = "," in columns[0]
    names = [name.strip() for name in columns[0].upper().split("," if is_csv else None)]
    shared, units = _description(header)
    if "RG" in names and "X" not in names:
        raise RefusalError("it is a JPL Horizons table of ranges alone: ask for elements or state vectors")
    time_system = next((name[2:] for name in names if name.startswith("JD")), "")
    for offset, day, values in _csv_records(table, names) if is_csv else _text_records(table, names):
        used = {name: value for name, value in values.items() if name in _USED}
        if not (day and used and all(map(_WHOLE_NUMBER.fullmatch, used.values()))):
            yield Skipped(first_line + offset, "", "", "damaged: the record lacks a value, or is cut short")
        else:
            fields = [(name, value, units.get(name, "")) for name, value in used.items()]
            yield Row.of(first_line + offset, [*shared, ("epoch", day, time_system or "TDB"), *fields])


def _description(header: str) -> tuple[list[Field], dict[str, str]]:
    """The target, body and frame, and the unit of each column."""
    said = {name.lower(): value.strip() for name, value in _PROPERTY.findall(header)}
    for name in ("target body name", "center body name", "output units"):
        if name not in said:
            raise RefusalError(f"it is from JPL Horizons, but its header has no {name!r}: save all of it")
    if said.get("center-site name", "body center").lower() != "body center":
        raise RefusalError(f"it is seen from the site {said['center-site name']}: ask for the body's center")
    if not said.get("output type", "geometric").lower().startswith("geometric"):
        raise RefusalError(f"its states are {said['output type'].split()[0]}: ask for geometric ones")
    length, _, time = said["output units"].lower().partition(",")[0].strip().partition("-")
    units = dict.fromkeys(_LENGTHS, length) | dict.fromkeys(_SPEEDS, f"{length}/{time}")
    body = said["center body name"].rpartition("(")[0].strip() or said["center body name"]
    return [
        ("designation_and_name", said["target body name"], ""),
        ("body", body, ""),
        ("frame", _frame(said), ""),
        ("osculating", "true", ""),
    ], units


def _frame(said: dict[str, str]) -> str:
    """Older tables give the frame as ICRF/J2000.0 whatever their plane, which has a line of its own."""
    frame, plane = said.get("reference frame", ""), said.get("coordinate systm", "")
    words = f"{frame} {plane}".lower()
    if "1950" in words or "fk4" in words or "of date" in words or not re.search("icrf|j2000", words):
        raise RefusalError(
            f"its frame, {plane or frame or 'which it does not name'}, cannot be rotated: "
            "ask Horizons for the ICRF, with the ecliptic or the x-y axes as the reference plane"
        )
    return "ECLIPJ2000" if "ecliptic" in words else "ICRF"


def _csv_records(table: str, names: list[str]) -> Iterator[tuple[int, str, dict[str, str]]]:
    """Each record's line within the table, its Julian date and its values."""
    width = max(n for n, name in enumerate(names, 1) if name)
    for offset, line in enumerate(table.split("\n")):
        if line.strip():
            cells = [cell.strip() for cell in line.strip().rstrip(",").split(",")]
            values = dict(zip(names, cells, strict=False)) if len(cells) == width else {}
            yield offset, next((x for name, x in values.items() if name.startswith("JD")), ""), values


def _text_records(table: str, names: list[str]) -> Iterator[tuple[int, str, dict[str, str]]]:
    before, *parts = _RECORD.split(table)
    offset = before.count("\n")
    for day, body in zip(parts[::3], parts[2::3], strict=True):
        pairs = _LABELLED.findall(body.upper())
        if not pairs and len(body.split()) == len(names) - 1:  # the labels have been turned off
            pairs = list(zip(names[1:], body.split(), strict=True))
        values = dict(pairs)
        is_whole = len(values) == len(pairs) and all(name in values for name in names if name in _USED)
        yield offset, day, values if is_whole else {}
        offset += body.count("\n")
