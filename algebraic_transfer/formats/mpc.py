"""The Minor Planet Center's orbit format, as in MPCORB.DAT and NEA.txt."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import lru_cache

from ..body import AU, SUN
from ..epochs import in_utc
from ..errors import InputError
from ..numeric.kepler import true_anomaly_deg
from ..orbit import Orbit
from .frames import ECLIPTIC
from .records import Record, Skipped, attempt
from .values import label, number

_SIGNATURE = re.compile(r"(?m)^\S.{18} [I-La-l]\d\d\w\w [ \d]{3}\.\d{5}  [ \d]{3}\.\d{5}  [ \d]{3}\.\d{5} ")
_COLUMNS = {
    "a": slice(92, 103),
    "e": slice(70, 79),
    "the inclination": slice(59, 68),
    "the node": slice(48, 57),
    "the argument of perihelion": slice(37, 46),
    "the mean anomaly": slice(26, 35),
}
_READABLE = slice(166, 194)


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def read(text: str) -> Iterator[Record | Skipped]:
    started = False
    for line, found in enumerate(re.finditer(r"(?m)^.*", text), 1):
        row = found[0].rstrip()
        # MPCORB.DAT opens with a page of prose, in which nothing looks like an angle.
        started = started or bool(re.search(r"\d\.\d{5} +\d+\.\d{5} ", row[:200]))
        if started and row and row[0] != "#":
            yield attempt(line, _identity(row), _orbit, row)


def _orbit(row: str) -> Orbit:
    if len(row) < 103 or row[29] + row[40] + row[51] + row[62] + row[71] + row[95] != "......":
        raise InputError("damaged: the line does not have the fixed columns of the MPC format")
    a, e, i, raan, argp, mean = (number(name, row[columns]) for name, columns in _COLUMNS.items())
    anomaly = true_anomaly_deg(mean, e)
    return Orbit.from_elements(
        a * AU, e, i, raan, argp, body=SUN, epoch=_epoch(row[20:25]), true_anomaly_deg=anomaly, frame=ECLIPTIC
    )


@lru_cache(maxsize=4096)
def _epoch(packed: str) -> datetime | None:
    """K1972 is the start of 2 July 2019, in TT."""
    try:
        century, month, day = (int(packed[n], 36) for n in (0, 3, 4))
        return in_utc(datetime(100 * century + int(packed[1:3]), month, day, tzinfo=UTC), "TT")
    except ValueError:
        raise InputError(f"damaged: {packed!r} is not a packed date") from None


def _identity(row: str) -> tuple[str, str, str]:
    """The number in "(433) Eros", or else the readable designation, or else the packed one."""
    packed, name = label(row[:7]), label(row[_READABLE])
    numbered = re.match(r"\((\d+)\)", name)
    return numbered[1] if numbered else name or packed.lstrip("0"), name, packed
