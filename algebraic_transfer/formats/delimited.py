"""Tables of text: CSV in its dialects, and columns set apart by tabs, bars or spaces as in GMAT."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice

from .common.records import RefusalError, Skipped
from .common.rows import Row
from .common.table import Cells, Header, Line, is_blank, rows_under, stray_rows
from .common.text import MAX_RECORD_LENGTH, Text
from .csv_cells import unguarded

# Two spaces or more come before one, since a heading such as "a (km)" and a date may hold a single space.
_GAP = "  "
_DELIMITERS = (",", ";", "\t", "|", _GAP, " ")
_LINES_IN_A_ROW = 10


def recognises(head: str) -> bool:
    return any(map(_header_in, head.split("\n")))


def rows(text: Text) -> Iterator[Row | Skipped]:
    lines, nearest = text.lines(), None
    searched = sum(bool(line.strip()) for line in text.head.split("\n"))
    above: list[tuple[int, str]] = []
    for number, line in lines:
        header = _header_in(line)
        if header and header.layout.is_whole:
            yield from stray_rows(((n, _cells(title, header)) for n, title in above), header)
            yield from rows_under(_with_headers(lines, header))
            return
        if header and header.known > (nearest.known if nearest else 0):
            nearest = header
        above.append((number, line))
        if len(above) > searched and nearest:
            break
    if nearest:
        raise RefusalError(nearest.layout.lack)


def _header_in(line: str) -> Header | None:
    """The line as a header, by the delimiter that gives the most columns of ours."""
    line = line.lstrip("#%")
    headers = [Header(cells, mark) for mark in _DELIMITERS if len(cells := _split(line, mark) or []) > 2]
    named = [header for header in headers if header.names_columns]
    return max(named, key=lambda header: header.known, default=None)


def _with_headers(lines: Iterator[tuple[int, str]], header: Header) -> Iterator[tuple[Header, Line]]:
    """Each row with the header that it stands under. Blank rows, rules and comments are left out."""
    ahead: deque[tuple[int, str]] = deque()
    while entry := ahead.popleft() if ahead else next(lines, None):
        number, line = entry
        cells = _cells(line, header)
        if cells is None:
            ahead.extend(islice(lines, _LINES_IN_A_ROW - 1 - len(ahead)))
            cells = _with_line_breaks(line, ahead, header)
        is_comment = line.startswith("#") and len(cells or ()) != len(header.cells)
        if header.is_above(cells) and not is_comment:
            yield header, (number, cells)
        elif cells == header.cells or is_blank(cells):
            continue
        elif (other := _header_in(line)) and _is_header(other, is_comment):
            header = other
        elif cells and not is_comment and header.is_replaced_by(cells):
            header = Header(cells, header.delimiter)
        elif not is_comment:
            yield header, (number, cells)


def _is_header(header: Header, is_comment: bool) -> bool:
    """A title or a comment may name some of the columns in passing."""
    if is_comment or header.delimiter == " ":
        unknown = len(header.cells) - len(header.layout.columns)
        return header.layout.is_whole and (unknown <= 2 or not is_comment)
    return True


def _with_line_breaks(line: str, ahead: deque[tuple[int, str]], header: Header) -> Cells | None:
    """A quoted cell may hold line breaks, but a stray quotation mark must not swallow the rows below."""
    for count, (_, following) in enumerate(ahead, 1):
        line += f" {following}"
        if (cells := _cells(line, header)) and len(cells) == len(header.cells):
            for _ in range(count):
                ahead.popleft()
            return cells
    return None


def _cells(line: str, header: Header) -> Cells | None:
    cells = _split(line, header.delimiter)
    if header.delimiter in (_GAP, " ") and len(cells or ()) != len(header.cells):
        other = _split(line, " " if header.delimiter == _GAP else _GAP)
        cells = other if len(other or ()) == len(header.cells) else cells
    return list(map(unguarded, cells)) if cells and "'" in line else cells


def _split(line: str, delimiter: str) -> Cells | None:
    if len(line) > MAX_RECORD_LENGTH:
        return None
    if delimiter == _GAP:
        return [cell.strip('"') for cell in re.split(r"\s{2,}|\t", line.strip())]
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
    return list(map(str.strip, cells))
