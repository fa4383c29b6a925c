"""The dates in a row, by the count of days and the time system that their headings name."""

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from ...core.epochs import DAY_COUNTS, J2000, from_julian_date, in_utc, parse_epoch
from .rows import Row
from .values import number

# Words of a heading that say how a date is written, which the date itself shows.
_STYLE = re.compile(r"cal|str|iso|8601|gregorian|date|time|text|days?|j?ed|[ymdhstfz:./-]{5,}|[dy]+")
_DAYS = re.compile(r"-?(?:\d+|\d([., ])\d{3}\1\d{3})[.,]?\d*(?:[eE]\+?\d+)?")
_COMPACT_DATE = re.compile(r"\d{8}(?:\.\d+)?")  # 19860205.9, which is too large to be a Julian date


class Reckoning(NamedTuple):
    """`origin` is the Julian date from which a number of days counts."""

    origin: float
    time_system: str


@lru_cache(maxsize=256)
def reckoning(unit: str, time_system: str) -> Reckoning:
    """From the unit of a heading such as `epoch_mjd (TDB)`, or else the time system of the row."""
    words = re.findall(r"[^\s,/]+", re.sub(r" ?([+-]) ?(?=\d\d?\b)", r"\1", unit))
    origin = next((DAY_COUNTS[word] for word in words if word in DAY_COUNTS), 0.0)
    clock = " ".join(word for word in words if word not in DAY_COUNTS and not _STYLE.fullmatch(word))
    return Reckoning(origin, (clock or time_system).upper())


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


def warning_of_time_system(row: Row, default_system: str) -> str:
    """For a row whose epoch is given, but came out as None."""
    system = reckoning_of(row, "epoch", default_system).time_system
    if in_utc(J2000, system):
        return "an epoch lies at the very end of the calendar, and is left out"
    return f"the time system {system[:20]} is not tied to UTC, so its epochs are left out: give them in UTC"


def days_between(start: datetime, end: datetime) -> float:
    return (end - start) / timedelta(days=1)


@lru_cache(maxsize=4096)
def _date(text: str, how: Reckoning, mark: str) -> datetime | None:
    if not _DAYS.fullmatch(text) or _COMPACT_DATE.fullmatch(text):
        return parse_epoch(text, how.time_system)
    return in_utc(from_julian_date(how.origin, number("epoch", text, mark)), how.time_system)
