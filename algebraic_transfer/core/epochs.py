"""Dates as files and people write them, turned into UTC. ERFA knows the calendar and the time scales."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError

J2000 = datetime(2000, 1, 1, 12, tzinfo=UTC)

# The Julian date from which each count of days runs. GMAT has a modified Julian date of its own.
DAY_COUNTS = {"jd": 0.0, "mjd": 2_400_000.5, "mjd2000": 2_451_544.5, "modjulian": 2_430_000.0}

# ERFA's steps from each time scale to TAI. TDB stays within 2 ms of TT, and is read as TT.
_STEPS_TO_TAI = {
    **dict.fromkeys(("TAI", "GPS", "A1"), ()),
    **dict.fromkeys(("TT", "TDT", "TDB", "ET", "CT"), ("tttai",)),
    "TCG": ("tcgtt", "tttai"),
    "TCB": ("tcbtdb", "tttai"),
}
_SECONDS_AHEAD_OF_TAI = {"GPS": -19.0, "A1": 0.0343817}
# Names such as CST, IST and BST stand for several zones, and are left out.
_HOURS_AHEAD_OF_UTC = {
    "UTC": 0, "UT1": 0, "UT": 0, "GMT": 0, "Z": 0, "WET": 0, "WEST": 1, "CET": 1, "CEST": 2, "EET": 2,
    "EEST": 3, "MSK": 3, "JST": 9, "KST": 9, "EDT": -4, "EST": -5, "MDT": -6, "MST": -7, "PDT": -7, "PST": -8,
}  # fmt: skip
TIME_SYSTEMS = (*_STEPS_TO_TAI, *_HOURS_AHEAD_OF_UTC)

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_OFFSET = r"(?P<sign>[+-])(?P<zone_hour>\d\d?):?(?P<zone_minute>\d\d)?"
_TIME_OF_DAY = (
    r"(?:(?P<fraction>\.\d+)|(?:T|,? +)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d*)?))?"
    r"(?: ?(?P<half>[AP])M)?)?"
    rf" ?(?:(?:UTC|GMT)?{_OFFSET}|\(?(?P<system>{'|'.join(TIME_SYSTEMS)})\)?)?"
)
_DATES = (
    r"(?:A\.D\. )?(?P<year>\d{4})[-/.](?P<month>\d\d?|[a-z]{3})[-/.](?P<day>\d\d?)",
    r"(?P<year>\d{4})-(?P<ordinal>\d{3})",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
    r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
    r"(?P<day>\d\d?)[- ](?P<month>[a-z]{3})[a-z]*[- ](?P<year>\d{4})",
    r"(?P<month>[a-z]{3})[a-z]* (?P<day>\d\d?),? (?P<year>\d{4})",
)
DAY_OR_MONTH_FIRST = re.compile(r"\d\d?/\d\d?/")
# Words of a heading that say how a date is written, which the date itself shows.
_STYLE = re.compile(r"cal|str|iso|8601|gregorian|date|time|text|days?|j?ed|[ymdhstfz:./-]{5,}|[dy]+")
# STK's names for dates: a G after a time system stands for the Gregorian calendar.
STK_DATES = {
    **{f"{system}g": system for system in ("utc", "tai", "tdt", "tdb", "gps")},
    "jdate": "jd",
    "modjdate": "mjd",
}
_YEAR_1, _YEAR_9999 = 1_721_427, 5_373_483  # the Julian dates that a datetime can hold


Instants = NDArray[np.datetime64]  # in UTC, to the microsecond; NaT where there is no epoch
_UNIX_EPOCH, _MICROSECOND = datetime(1970, 1, 1, tzinfo=UTC), timedelta(microseconds=1)
_NOT_A_TIME = np.iinfo(np.int64).min


class Reckoning(NamedTuple):
    """How a column gives its dates. `origin` is the Julian date from which it counts days, if it says."""

    origin: float | None
    time_system: str

    def date_at(self, days: float) -> datetime | None:
        return in_utc(from_julian_date(self.origin or 0.0, days), self.time_system)


@lru_cache(maxsize=256)
def reckoning(unit: str, time_system: str) -> Reckoning:
    """From the unit of a heading such as `epoch_mjd (TDB)`, or else the time system of the row."""
    words = re.findall(r"[^\s,/]+", re.sub(r" ?([+-]) ?(?=\d\d?\b)", r"\1", unit))
    words = list(dict.fromkeys(STK_DATES.get(word, word) for word in words))
    origin = next((DAY_COUNTS[word] for word in words if word in DAY_COUNTS), None)
    named = " ".join(word for word in words if word not in DAY_COUNTS and not _STYLE.fullmatch(word))
    return Reckoning(origin, (named or time_system).upper())


def as_epoch(value: Any) -> datetime | None:
    """A datetime, a date, a text or an astropy Time, in UTC. A time with no zone is taken as UTC."""
    if value is None or (type(value) is datetime and value.tzinfo is UTC):
        return value
    if isinstance(value, datetime):
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day, tzinfo=UTC)
    if isinstance(value, str):
        return parse_epoch(value)
    if getattr(value, "isscalar", False) and hasattr(value, "scale"):
        # Time.utc is left alone, since it may go to the network for a table of leap seconds.
        return in_utc(value.to_datetime(leap_second_strict="silent").replace(tzinfo=UTC), value.scale)
    raise InputError(f"epoch must be a datetime, or a text such as 2025-01-31T12:00:00, not {value!r}")


def parse_epoch(text: str, time_system: str = "UTC") -> datetime | None:
    """A date and time in UTC, as `in_utc` gives it. An offset or a time system in the text comes first."""
    for layout in _layouts():
        if found := layout.fullmatch(text.strip()):
            try:
                reading = _reading(found.groupdict("0"))
                if found["sign"]:
                    return reading - _offset(found)
            except (ValueError, OverflowError):
                raise InputError(f"the epoch {text!r} is not a real date and time") from None
            return in_utc(reading, found["system"] or time_system)
    doubt = "may have its day or its month first" if DAY_OR_MONTH_FIRST.match(text) else "is not a date"
    raise InputError(f"the epoch {text[:40]!r} {doubt}: write it as 2025-01-31 or 2025-01-31T12:00:00")


def is_date(text: str) -> bool:
    """Whether a text is written as a calendar date. Digits alone, or a year and a number, may be anything."""
    is_plain = not re.fullmatch(r"\d{8}(?:\.\d+)?|\d{4}-\d{3}", text)
    return is_plain and any(layout.fullmatch(text) for layout in _layouts())


def in_utc(reading: datetime, time_system: str) -> datetime | None:
    """The UTC of a date in a time system. None if the system, such as mission time, is not tied to UTC."""
    system = time_system.upper() or "UTC"
    if not 1 < reading.year < 9999:  # any shift might leave the calendar
        return reading if system == "UTC" else None
    if system in _HOURS_AHEAD_OF_UTC:
        return reading - timedelta(hours=_HOURS_AHEAD_OF_UTC[system])
    if system in _STEPS_TO_TAI:
        return _from_time_scale(reading, system)
    zone = re.fullmatch(rf"(?:UTC|GMT)?{_OFFSET}", system)
    return reading - _offset(zone) if zone else None


def julian_date(reading: datetime) -> tuple[float, float]:
    """A date in any time system as a Julian date in two parts, in days of 86,400 seconds."""
    from erfa import ufunc

    seconds = reading.second + reading.microsecond / 1e6
    day, fraction, _ = ufunc.dtf2d("", *reading.timetuple()[:5], seconds)
    return day, fraction


def from_julian_date(origin: float, days: float, scale: str = "") -> datetime:
    """The reading at a Julian date in two parts. In the scale "UTC", a day may have a leap second."""
    from erfa import ufunc

    if not _YEAR_1 < origin + days < _YEAR_9999:
        raise InputError(
            f"the epoch {days:.12g} is not a Julian date of the years 1 to 9999: write it as "
            "2025-01-31T12:00:00, or name its count of days, as in epoch_mjd or epoch_mjd2000"
        )
    year, month, day, time_of_day, _ = ufunc.d2dtf(scale, 6, origin, days)
    hour, minute, second, microsecond = time_of_day.item()
    return datetime(year, month, day, hour, minute, 0, microsecond, UTC) + timedelta(seconds=second)


@lru_cache(maxsize=4096)
def _from_time_scale(reading: datetime, scale: str) -> datetime:
    # The bare ufuncs return a status where their wrappers would warn of every year past the leap seconds.
    from erfa import ufunc

    day, fraction = julian_date(reading - timedelta(seconds=_SECONDS_AHEAD_OF_TAI.get(scale, 0)))
    for step in (*_STEPS_TO_TAI[scale], "taiutc"):
        day, fraction, _ = getattr(ufunc, step)(day, fraction)
    return from_julian_date(day, fraction, "UTC")


@lru_cache(maxsize=1)
def _layouts() -> list[re.Pattern[str]]:
    return [re.compile(layout + _TIME_OF_DAY, re.IGNORECASE) for layout in _DATES]


def _reading(parts: dict[str, str]) -> datetime:
    year, hour, seconds = int(parts["year"]), int(parts["hour"]), float(parts["second"].replace(",", "."))
    if "ordinal" in parts:
        day = datetime(year, 1, 1, tzinfo=UTC) + timedelta(int(parts["ordinal"]) - 1)
    else:
        month = int(parts["month"]) if parts["month"].isdigit() else _MONTHS.index(parts["month"].lower()) + 1
        day = datetime(year, month, int(parts["day"]), tzinfo=UTC)
    if parts["half"] != "0":
        hour = hour % 12 + 12 * (parts["half"].upper() == "P")
    if day.year != year or seconds >= 61:
        raise ValueError
    return day.replace(hour=hour, minute=int(parts["minute"])) + timedelta(float(parts["fraction"]), seconds)


def _offset(zone: re.Match[str]) -> timedelta:
    ahead = timedelta(hours=int(zone["zone_hour"]), minutes=int(zone["zone_minute"] or 0))
    return -ahead if zone["sign"] == "-" else ahead


def instants(epochs: Iterable[datetime | None]) -> Instants:
    counts = [(epoch - _UNIX_EPOCH) // _MICROSECOND if epoch else _NOT_A_TIME for epoch in epochs]
    return np.array(counts, dtype=np.int64).view("datetime64[us]")


def as_datetime(instant: np.datetime64) -> datetime | None:
    naive = instant.item()
    return naive.replace(tzinfo=UTC) if isinstance(naive, datetime) else None


def date_after(epoch: datetime, seconds: float) -> datetime:
    """The date in UTC after so many seconds have passed, leap seconds among them.

    A datetime cannot hold 23:59:60, so a moment within a leap second is given as the second after it.
    """
    try:
        plain = epoch + timedelta(seconds=seconds)
        guess = plain - _leap_seconds(epoch, plain)
        return plain - _leap_seconds(epoch, guess)
    except OverflowError:
        raise InputError(f"{seconds:.6g} s after {epoch:%Y-%m-%d} is outside the years 1 to 9999") from None


def seconds_between(start: datetime, end: datetime) -> float:
    """The inverse of `date_after`."""
    return (end - start + _leap_seconds(start, end)).total_seconds()


def _leap_seconds(start: datetime, end: datetime) -> timedelta:
    """Those between two dates. ERFA's table has none after its own release."""
    from erfa import ufunc

    first, last = (ufunc.dat(moment.year, moment.month, moment.day, 0.0)[0] for moment in (start, end))
    return timedelta(seconds=last - first)
