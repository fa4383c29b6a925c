"""Lines of cells, from a text or a sheet, as rows under their headers. Each header starts a table anew."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, groupby, islice

from ...core.vocabulary import UNITS
from .gmat import from_gmat
from .records import Skipped
from .rows import Layout, Row, layout_of, looks_numeric, quantities_in
from .values import decimal_mark

Cells = list[str]
Line = tuple[int, Cells | None]  # the cells are None if the line cannot be split

_FEWEST_KEYS = 3  # a line of prose may well hold two, such as "a" and "in"
_EVERYDAY = ("date", "identifier", "label")
_ROWS_SAMPLED = 1000
_UNSPLIT = "damaged: a quotation mark is out of place, or the line is too long"
_TOTALS = frozenset(("total", "totals", "grand total", "subtotal", "sum", "average"))


@dataclass(frozen=True, eq=False)
class Header:
    """`delimiter` is what set the cells apart, if they come from a text."""

    cells: Cells
    delimiter: str = ""

    @cached_property
    def _plain(self) -> tuple[tuple[str, ...], Cells]:
        """The headings, with those of the values that the header holds for every row, and those values."""
        texts, constants = from_gmat(self.cells)
        return (*texts, *(name for name, _ in constants)), [value for _, value in constants]

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self._plain[0])

    @cached_property
    def quantities(self) -> dict[str, int]:
        return quantities_in(self.layout)

    @cached_property
    def known(self) -> int:
        """How many columns are ours. A word such as "date" may be half of a heading, and does not count."""
        texts, columns = self.layout.texts, self.layout.columns
        return sum(key not in _EVERYDAY or " " in texts[index] for key, index in columns.items())

    @property
    def names_columns(self) -> bool:
        return self.known >= _FEWEST_KEYS and bool(self.quantities)

    def is_above(self, cells: Cells | None) -> bool:
        """Whether this is plainly a row of the table, and so need not be tried as a header."""
        index = self._telling_index
        return cells is not None and 0 <= index < len(cells) and looks_numeric(cells[index])

    @cached_property
    def _telling_index(self) -> int:
        return self.quantities.get("i", self.quantities.get("x", -1))

    def is_replaced_by(self, cells: Cells | None) -> bool:
        """Whether this is a header in words that are not known: another word for each number."""
        if cells is None or len(cells) <= max(self.quantities.values(), default=len(cells)):
            return False
        words = {cells[index] for index in self.quantities.values() if cells[index][:1].isalpha()}
        return len(words) == len(self.quantities) >= _FEWEST_KEYS and not self._units_in(cells)

    def rows(self, lines: Iterator[Line]) -> Iterator[Row | Skipped]:
        texts, constants = self._plain
        layout, count = self.layout, len(self.cells)
        width = max(n for n, cell in enumerate(self.cells, 1) if cell)
        sample = list(islice(lines, _ROWS_SAMPLED))
        whole = [cells for _, cells in sample if cells and len(cells) >= width]
        mark = decimal_mark(cells[index] for cells in whole for index in self.quantities.values())
        for line, cells in chain(sample, lines):
            if not self.is_above(cells) and (units := self._units_in(cells)):
                layout = layout_of(texts, units)
            elif cells is None:
                yield Skipped(line, "", "", _UNSPLIT)
            elif len(cells) < width or any(cells[count:]):
                reason = f"damaged: the row has {len(cells)} cells, and the header {width}"
                yield Skipped(line, "", "", reason)
            elif not _TOTALS.isdisjoint(map(str.lower, cells[:2])):
                yield Skipped(line, "", "", "a row of totals is not an orbit")
            else:
                filled = (cells + [""] * count)[:count] + constants if constants else cells
                yield Row.under(layout, line, filled, mark)

    def _units_in(self, cells: Cells | None) -> tuple[str, ...]:
        """The unit of each column, if this is a row of units."""
        indices = self.quantities.values()
        if cells is None or len(cells) <= max(indices, default=len(cells)):
            return ()
        units = [cell.lower().strip("()[] ") for cell in cells]
        has_number = any(re.fullmatch(r"[-+]?[\d.,]{2,}", units[index]) for index in indices)
        if has_number or not any(units[index] in UNITS for index in indices):
            return ()
        return tuple(unit if unit.strip("-") else "" for unit in units)


def rows_under(lines: Iterable[tuple[Header, Line]]) -> Iterator[Row | Skipped]:
    for header, group in groupby(lines, key=lambda pair: pair[0]):
        yield from header.rows(line for _, line in group)


def is_blank(cells: Cells | None) -> bool:
    """Whether a line is empty, or a rule."""
    return cells is not None and not "".join(cells).strip("-:=")


def stray_rows(lines: Iterable[Line], header: Header) -> Iterator[Skipped]:
    """Of the lines above the first header, those that are rows and not a title, as sorting leaves them."""
    for line, cells in lines:
        if cells and len(cells) == len(header.cells) and sum(map(looks_numeric, cells)) >= _FEWEST_KEYS:
            yield Skipped(line, "", "", "the row stands above the header")
