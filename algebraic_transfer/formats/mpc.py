"""The Minor Planet Center's fixed columns: minor planets, as in MPCORB.DAT and NEA.txt, and CometEls.txt."""

import math
import re
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from functools import lru_cache

import numpy as np

from ..core.body import AU, SUN
from ..core.epochs import in_utc, instants
from ..core.frames import ECLIPTIC
from ..numeric.scalar import Array
from .common.columns import Columns, texts
from .common.records import Skipped, traits
from .common.rows import Row, layout_of
from .common.text import Text, lines_of
from .common.values import label, labels

_SIGNATURE = re.compile(r"(?m)^\S.{18} [I-La-l]\d\d\w\w [ \d]{3}\.\d{5}  [ \d]{3}\.\d{5}  [ \d]{3}\.\d{5} ")
# MPCORB.DAT opens with a page of prose, in which nothing looks like two angles.
_FIRST_RECORD = re.compile(r"(?m)^.{0,200}\d\.\d{5} +\d+\.\d{5} ")
# The packed name and epoch; M, argp, raan, i and e; a, whose point moves along from 1000 au; the name.
_ANGLE = r"(.{3}\..{5})  "
_LINE = re.compile(
    rf"(?m)^(?:(.{{7}}).{{13}}(.{{5}}) {_ANGLE * 4}(.\..{{7}}).{{12}}"
    r"(?=.{12})(?= {0,3}(\d+\.\d{3,})(?:\D|$)).{0,75}(.{0,28}))?(.*)$"
)
_PACKED, _READABLE = slice(7), slice(166, 194)
_DAMAGED = "damaged: the line does not have the fixed columns of the MPC format"

_COMET = re.compile(
    r"(?m)^[ \d]{4}[A-Za-z].{8}([ \d-]{4}\d) ([ \d]\d) ([ \d]\d\.\d{4}) ([ \d]\d\.\d{6})  (\d\.\d{6})"
    + r"  ([ \d]{3}\.\d{4})" * 3
    + r"  (\d{8}| {8}).{13}(.{1,56})"
)
_COMET_HEADINGS = ("tp_year", "tp_month", "tp_day", "q_au", "e", "argp", "raan", "i", "epoch")


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def columns(text: Text) -> Iterator[Columns]:
    line, started = 1, False
    for piece in text.pieces:
        if not started and (first := _FIRST_RECORD.search(piece)):
            line, piece, started = line + piece.count("\n", 0, first.start()), piece[first.start() :], True
        lines = lines_of(piece)
        kept = [n for n, content in enumerate(lines) if started and content.strip() and content[0] != "#"]
        if kept:
            yield _columns([lines[n] for n in kept], np.array(kept, np.int32) + line)
        line += len(lines)


def _columns(lines: list[str], numbers: np.typing.NDArray[np.int32]) -> Columns:
    packed, dates, *cells, readable, _ = zip(*_LINE.findall("\n".join(lines)), strict=True)
    mean, argp, raan, i, e, a = values = np.array([_floats(column) for column in cells])
    distinct = {date: index for index, date in enumerate(dict.fromkeys(dates))}
    epochs = instants(map(_epoch, distinct))[[distinct[date] for date in dates]]
    aliases, names = labels(packed), labels(readable)
    faults = {}
    for row in np.flatnonzero(np.isnat(epochs) | ~np.isfinite(values).all(axis=0)).tolist():
        has_numbers = np.isfinite(values[:, row]).all()
        faults[row] = f"damaged: {dates[row]!r} is not a packed date" if has_numbers else _DAMAGED
        aliases[row], names[row] = label(lines[row][_PACKED]), label(lines[row][_READABLE])
    return Columns(
        line=numbers,
        id=texts(list(map(_id, names, aliases))),
        name=texts(names),
        alias=texts(aliases),
        elements=np.column_stack([a * AU, e, i, raan, argp]),
        anomaly=mean.copy(),
        epoch=epochs,
        traits=np.full(len(lines), traits(SUN, ECLIPTIC, osculating=True)),
        faults=faults,
    )


def _floats(cells: Sequence[str]) -> Array:
    """NaN stands for a cell that is no number."""
    try:
        return np.fromiter(map(float, cells), float, len(cells))
    except ValueError:
        return np.array(
            [float(cell) if re.fullmatch(r" *-?\d*\.\d+ *", cell) else math.nan for cell in cells]
        )


@lru_cache(maxsize=4096)
def _epoch(packed: str) -> datetime | None:
    """K1972 is the start of 2 July 2019, in TT."""
    try:
        century, month, day = (int(packed[n], 36) for n in (0, 3, 4))
        return in_utc(datetime(100 * century + int(packed[1:3]), month, day, tzinfo=UTC), "TT")
    except (ValueError, IndexError):
        return None


def _id(name: str, packed: str) -> str:
    """The number in "(433) Eros", or else the readable designation, or else the packed one."""
    if name.startswith("(") and (number := name[1:].partition(")")[0]).isdecimal():
        return number
    return name or packed.lstrip("0")


def recognises_comets(head: str) -> bool:
    return bool(_COMET.search(head))


def comet_rows(text: Text) -> Iterator[Row | Skipped]:
    layout, started = layout_of((*_COMET_HEADINGS, "designation_and_name")), False
    for number, line in text.lines():
        started = started or bool(re.search(r"\d\.\d{4} +\d+\.\d{4} ", line[:200]))
        if found := _COMET.match(line):
            yield Row.under(layout, number, [cell.strip() for cell in found.groups()])
        elif started and line.strip() and line[0] != "#":
            yield Skipped(number, "", "", _DAMAGED)
