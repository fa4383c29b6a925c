"""Tables of text: CSV in its dialects, and columns set apart by tabs, bars or spaces."""

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..errors import warn
from .records import Skipped
from .rows import UNITS, Row, is_quantity, key_and_unit, require_orientation
from .text import MAX_RECORD_LENGTH
from .values import decimal_mark

_HEADER_WITHIN_LINES = 200
_ROWS_SAMPLED = 1000
_LINES_IN_A_ROW = 10
_TOTALS = frozenset(("total", "totals", "grand total", "subtotal", "sum", "average"))


class Header(NamedTuple):
    known: int
    line: int
    delimiter: str
    cells: list[str]


def find_header(head: str) -> Header | None:
    """The line near the top that names the most columns of ours, if it names a few."""
    headers = []
    for number, line in enumerate(head.split("\n")[:_HEADER_WITHIN_LINES], 1):
        for delimiter in ",;\t| ":
            cells = _cells(line.lstrip("#"), delimiter) or []
            keys = {key_and_unit(cell)[0] for cell in cells} - {""}
            if len(keys) >= 3 and any(map(is_quantity, keys)):
                headers.append(Header(len(keys), number, delimiter, cells))
    return max(headers, key=lambda header: header.known, default=None)


def rows(text: str, header: Header) -> Iterator[Row | Skipped]:
    keys, units_given = zip(*map(key_and_unit, header.cells), strict=True)
    require_orientation(keys)
    columns = {key: keys.index(key) for key in keys if key}
    repeated = frozenset(key for key in columns if keys.count(key) > 1)
    units = {key: units_given[column] for key, column in columns.items()}
    width = max(n for n, cell in enumerate(header.cells, 1) if cell)
    numeric = {key: column for key, column in columns.items() if is_quantity(key)}

    table = _split(text.split("\n"), header)
    sample = list(islice(table, _ROWS_SAMPLED))
    if sample and (below := _units_in(sample[0][1], numeric)):
        units |= {key: unit for key, unit in below.items() if unit.strip("-")}
        del sample[0]
    whole = [cells for _, cells in sample if cells and len(cells) >= width]
    mark = decimal_mark(cells[column] for cells in whole for column in numeric.values())
    angles = [column for key, column in numeric.items() if key in ("i", "raan", "argp") and not units[key]]
    _warn_of_radians([[cells[column] for column in angles] for cells in whole])

    for line, cells in chain(sample, table):
        if cells is None:
            yield Skipped(line, "", "", "damaged: a quotation mark is out of place, or the line is too long")
        elif len(cells) < width or any(cells[len(header.cells) :]):
            yield Skipped(line, "", "", f"damaged: the row has {len(cells)} cells, and the header {width}")
        elif not _TOTALS.isdisjoint(map(str.lower, cells[:2])):
            yield Skipped(line, "", "", "a row of totals is not an orbit")
        else:
            yield Row(line, {key: cells[column] for key, column in columns.items()}, units, repeated, mark)


def _split(lines: list[str], header: Header) -> Iterator[tuple[int, list[str] | None]]:
    """The rows below the header, without blank rows, rules, comments and repeats of the header."""
    start = header.line
    while start < len(lines):
        end, cells = start + 1, _cells(lines[start], header.delimiter)
        # A quoted cell may hold line breaks, but a stray quotation mark must not swallow the rows below.
        if cells is None:
            for last in range(start + 2, start + _LINES_IN_A_ROW + 1):
                joined = _cells(" ".join(lines[start:last]), header.delimiter)
                if joined and len(joined) == len(header.cells):
                    end, cells = last, joined
                    break
        is_comment = lines[start].startswith("#") and len(cells or ()) != len(header.cells)
        if not is_comment and (cells is None or (cells != header.cells and "".join(cells).strip("-:="))):
            yield start + 1, cells
        start = end


def _cells(line: str, delimiter: str) -> list[str] | None:
    if len(line) > MAX_RECORD_LENGTH:
        return None
    if delimiter == " ":
        line = line.replace("\t", " ").strip()
    if '"' not in line:
        cells = line.split(delimiter.strip(" ") or None)
    else:
        line = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', line) if '" ' in line else line
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True))
        except csv.Error:
            return None
    return [cell.strip() for cell in cells]


def _units_in(cells: list[str] | None, numeric: dict[str, int]) -> dict[str, str]:
    """The units, if this is a row of units."""
    if cells is None or len(cells) <= max(numeric.values()):
        return {}
    units = {key: cells[column].lower().strip("()[] ") for key, column in numeric.items()}
    has_number = any(re.fullmatch(r"[-+]?[\d.,]{2,}", unit) for unit in units.values())
    return units if not has_number and any(unit in UNITS for unit in units.values()) else {}


def _warn_of_radians(angles: list[list[str]]) -> None:
    cells = [cell for row in angles for cell in row if cell != "0"]
    if len(cells) >= 6 and all(re.fullmatch(r"-?[0-6][.,]\d+", cell) for cell in cells):
        warn("every angle in the table is below 7, and is read in degrees: say i_deg or i_rad in the header")
