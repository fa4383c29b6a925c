"""The dates in a row, by the count of days and the time system that their headings name."""

import re
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache

from ...core.epochs import DAY_OR_MONTH_FIRST, J2000, Reckoning, in_utc, parse_epoch, reckoning
from ...errors import InputError
from .rows import Cell, Row
from .values import number

_DAYS = re.compile(r"-?(?:\d+|\d([., ])\d{3}\1\d{3})[.,]?\d*(?:[eE]\+?\d+)?")
_COMPACT_DATE = re.compile(r"\d{8}(?:\.\d+)?")  # 19860205.9, which is too large to be a Julian date
_TIME_OF_DAY = re.compile(r"\d\d?:\d\d")
_SAME_DATE = timedelta(seconds=1)  # two columns for one instant may round it differently


def reckoning_of(row: Row, key: str, default_system: str) -> Reckoning:
    return reckoning(row.layout.units.get(key, ""), row.text("time_system") or default_system)


def date_in(row: Row, key: str, default_system: str = "UTC") -> datetime | None:
    """In UTC. None if the row has no such date, or if its time system is not tied to UTC."""
    text = row.text(key)
    if not text and f"{key}_month" in row.values:
        year, month, day = (
            number(f"{key}_{part}", row.text(f"{key}_{part}"), row.mark) for part in ("year", "month", "day")
        )
        text = f"{year:04.0f}-{month:02.0f}-{day:.8f}"
    return _date(text, reckoning_of(row, key, default_system), row.mark) if text else None


def epoch_in(row: Row, default_system: str = "UTC") -> tuple[datetime | None, str]:
    """The epoch in UTC. If the row seems to have one that cannot be used, there is a warning instead."""
    if "date" in row.layout.columns and (cells := row.cells_of("date")) and "epoch_month" not in row.values:
        return _with_other_dates(row, cells, row.text("time_system") or default_system)
    epoch = date_in(row, "epoch", default_system)
    if epoch or "epoch" not in row.values:
        return epoch, ""
    return None, _why_left_out(reckoning_of(row, "epoch", default_system))


def _with_other_dates(row: Row, cells: list[Cell], system: str) -> tuple[datetime | None, str]:
    """For a row with columns such as `date` and `time`. They give what a column `epoch` does not."""
    times = [(text, unit) for text, unit in cells if _TIME_OF_DAY.match(text)]
    own = row.cells_of("epoch")[:1]
    timed = [_with_time(cell, times) for cell in own or (x for x in cells if x not in times)]
    dates = [(text, reckoning(unit, system)) for text, unit in timed]
    if not own:
        return _agreed(row, dates)
    [(text, how)] = dates
    epoch = _date(text, how, row.mark)
    return epoch, "" if epoch else _why_left_out(how)


def _with_time(date: Cell, times: list[Cell]) -> Cell:
    """A date and its unit, with the time of day if that has a column of its own."""
    day, unit = date
    day = day.removesuffix("T00:00:00") if times else day  # as a workbook holds a date
    is_timed = ":" in day or (_DAYS.fullmatch(day) and not _COMPACT_DATE.fullmatch(day))
    return date if is_timed or len(times) != 1 else (f"{day} {times[0][0]}", f"{unit} {times[0][1]}")


def _agreed(row: Row, dates: list[tuple[str, Reckoning]]) -> tuple[datetime | None, str]:
    """The one date that these give. Such a column may hold anything, so a fault in it costs no record."""
    found, warning = list[datetime](), ""
    for text, how in dates:
        # A bare number may well be of seconds.
        if how.origin is not None or not _DAYS.fullmatch(text) or _COMPACT_DATE.fullmatch(text):
            with suppress(InputError):
                if epoch := _date(text, how, row.mark):
                    found.append(epoch)
                else:
                    warning = _why_left_out(how)
    if found and max(found) - min(found) < _SAME_DATE:
        return found[0], ""
    names = " and ".join(repr(row.layout.texts[index][:40]) for index, _ in row.layout.indices_of("date"))
    if found:
        return None, f"the columns {names} give different dates, and are ignored: name one of them epoch"
    is_ambiguous = any(DAY_OR_MONTH_FIRST.match(text) for text, _ in dates)
    doubt = ", whose day or month may come first" if is_ambiguous else ""
    return None, warning or (
        f"no date can be read from {names}{doubt}, so the epoch is left out: "
        "write it as 2025-01-31T12:00:00, or name its count of days, as in epoch_jd or epoch_mjd"
    )


def _why_left_out(how: Reckoning) -> str:
    system = how.time_system
    if in_utc(J2000, system):
        return "an epoch lies at the very end of the calendar, and is left out"
    return f"the time system {system[:20]} is not tied to UTC, so its epochs are left out: give them in UTC"


def days_between(start: datetime, end: datetime) -> float:
    return (end - start) / timedelta(days=1)


@lru_cache(maxsize=4096)
def _date(text: str, how: Reckoning, mark: str) -> datetime | None:
    if not _DAYS.fullmatch(text) or _COMPACT_DATE.fullmatch(text):
        return parse_epoch(text, how.time_system)
    return how.date_at(number("epoch", text, mark))
