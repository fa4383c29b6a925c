"""Dates as files and people write them, turned into UTC."""

import re
from bisect import bisect_right
from datetime import UTC, date, datetime, timedelta
from typing import Any

from .errors import InputError

J2000 = datetime(2000, 1, 1, 12, tzinfo=UTC)
J2000_JULIAN_DATE = 2_451_545.0

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_CLOCK = (
    r"(?:(?:T|,? +)(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:[.,]\d*)?))?)?"
    r" ?(?:Z|UTC|(?P<sign>[+-])(?P<zone_hour>\d\d):?(?P<zone_minute>\d\d)?)?"
)
_DATES = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?|[a-z]{3})[-/.](?P<day>\d\d?)",
    r"(?P<year>\d{4})-(?P<ordinal>\d{3})",
    r"(?P<day>\d\d?)\.(?P<month>\d\d?)\.(?P<year>\d{4})",
    r"(?P<day>\d\d?)[- ](?P<month>[a-z]{3})[a-z]*[- ](?P<year>\d{4})",
    r"(?P<month>[a-z]{3})[a-z]* (?P<day>\d\d?),? (?P<year>\d{4})",
)

# The months that began with a leap second. TAI - UTC was 10 s before the first.
_LEAPS = (
    *(197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307),
    *(198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901),
    *(201207, 201507, 201701),
)
_AHEAD_OF_TAI = {"TAI": 0.0, "TT": 32.184, "TDT": 32.184, "TDB": 32.184, "GPS": -19.0}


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
        readable = value if value.scale in ("utc", "ut1", "tai", "tt", "tdb") else value.tt
        return in_utc(readable.to_datetime(leap_second_strict="silent").replace(tzinfo=UTC), readable.scale)
    raise InputError(f"epoch must be a datetime, or a text such as 2025-01-31T12:00:00, not {value!r}")


def parse_epoch(text: str) -> datetime:
    """A date and time, taken as UTC unless it has an offset."""
    for layout in _DATES:
        if found := re.fullmatch(layout + _CLOCK, text.strip(), re.IGNORECASE):
            try:
                return _moment(found.groupdict("0"))
            except (ValueError, OverflowError):
                raise InputError(f"the epoch {text!r} is not a real date and time") from None
    doubt = "may have its day or its month first" if re.match(r"\d\d?/\d\d?/", text) else "is not a date"
    raise InputError(f"the epoch {text[:40]!r} {doubt}: write it as 2025-01-31 or 2025-01-31T12:00:00")


def _moment(parts: dict[str, str]) -> datetime:
    if "ordinal" in parts:
        day = datetime(int(parts["year"]), 1, 1, tzinfo=UTC) + timedelta(int(parts["ordinal"]) - 1)
        if day.year != int(parts["year"]):
            raise ValueError
    else:
        month = int(parts["month"]) if parts["month"].isdigit() else _MONTHS.index(parts["month"].lower()) + 1
        day = datetime(int(parts["year"]), month, int(parts["day"]), tzinfo=UTC)
    seconds = float(parts["second"].replace(",", "."))
    if seconds >= 61:
        raise ValueError
    zone = timedelta(hours=int(parts["zone_hour"]), minutes=int(parts["zone_minute"]))
    clock = day.replace(hour=int(parts["hour"]), minute=int(parts["minute"])) + timedelta(seconds=seconds)
    return clock + zone if parts["sign"] == "-" else clock - zone


def from_julian_date(day: float) -> datetime:
    if not 1_721_427 < day < 5_373_483:
        raise InputError(f"the epoch {day:.12g} is not a Julian date: write it as 2025-01-31T12:00:00")
    return J2000 + timedelta(day - J2000_JULIAN_DATE)


def in_utc(reading: datetime, time_system: str) -> datetime | None:
    """A clock's reading in UTC. None for a clock, such as mission time, that is not tied to it."""
    system = time_system.upper()
    if system in ("", "UTC", "UT1", "UT", "GMT"):
        return reading
    if system not in _AHEAD_OF_TAI or reading.year < 2:
        return None
    utc = reading
    for _ in range(2):  # the second round counts the leap seconds up to the date in UTC
        leaps = bisect_right(_LEAPS, 100 * utc.year + utc.month)
        utc = reading - timedelta(seconds=_AHEAD_OF_TAI[system] + 10 + leaps)
    return utc
