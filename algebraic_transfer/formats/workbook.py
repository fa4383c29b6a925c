"""Excel and OpenDocument workbooks. Each visible sheet is a table, and a row's number is its line."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from .common.records import RefusalError, Skipped
from .common.rows import Row
from .common.table import Cells, Header, Line, is_blank, rows_under, stray_rows
from .csv_cells import unguarded

# A sheet is held as a full rectangle, at 32 bytes a cell, and the library aborts if that cannot be had.
_MOST_CELLS = 10**8
_EXTENT = re.compile(rb'<(?:\w+:)?dimension ref="(?:\w+:)?([A-Z]+)(\d+)"')
_EXTENT_WITHIN = 4096  # bytes


def rows(data: bytes) -> Iterator[Row | Skipped]:
    lack = "no sheet of the workbook has a header such as name, a_km, e, i_deg, raan_deg, argp_deg"
    found = False
    for sheet in _sheets(data):
        lines = enumerate(sheet, 1)
        above: list[Line] = []
        for number, cells in lines:
            header = Header(cells)
            if header.layout.is_whole:
                yield from stray_rows(above, header)
                yield from rows_under(_with_headers(lines, header))
                found = True
            elif header.names_columns:
                lack = header.layout.lack
            above.append((number, cells))
    if not found:
        raise RefusalError(lack)


def _with_headers(lines: Iterable[tuple[int, Cells]], header: Header) -> Iterator[tuple[Header, Line]]:
    for number, cells in lines:
        if header.is_above(cells):
            yield header, (number, cells)
        elif cells == header.cells or is_blank(cells):
            continue
        elif Header(cells).names_columns or header.is_replaced_by(cells):
            header = Header(cells)
        else:
            yield header, (number, cells)


def _sheets(data: bytes) -> Iterator[Iterator[Cells]]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        _require_extent(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in book.sheets_metadata:
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible:
                values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                yield (list(map(_as_text, row)) for row in values)
    except (CalamineError, zipfile.BadZipFile, zlib.error) as error:
        raise RefusalError(f"it is a workbook that cannot be opened ({error}): save a sheet as CSV") from None


def _require_extent(data: bytes) -> None:
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/")):
            with archive.open(name) as sheet:
                found = _EXTENT.search(sheet.read(_EXTENT_WITHIN))
            letters, height = (found[1].decode(), int(found[2])) if found else ("", 0)
            width = sum((ord(x) - ord("@")) * 26**n for n, x in enumerate(reversed(letters)))
            if width * height > _MOST_CELLS:
                raise RefusalError(
                    f"a sheet reaches to {letters}{height}, past the limit of {_MOST_CELLS:,} cells: "
                    "clear the cells beyond the table"
                )


def _as_text(value: Any) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return value.isoformat() if isinstance(value, date) else unguarded(str(value).strip())
