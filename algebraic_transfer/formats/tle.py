"""Two-line and three-line element sets."""

import re
from collections.abc import Iterator
from datetime import timedelta

from sgp4.alpha5 import from_alpha5
from sgp4.api import Satrec
from sgp4.io import compute_checksum

from ..epochs import J2000, J2000_JULIAN_DATE
from ..errors import InputError
from .records import Record, Skipped, attempt
from .sgp4_set import Sgp4Set
from .values import label

# sgp4's compiled parser trusts its input, and reads a shifted column as some other number.
_NUMBER = r"(?:[A-HJ-NP-Z]\d{4}|(?=[ \d]{4}\d[A-Z ]) {0,4}\d{1,5})"
_POWER = r"(?:[ +-][ \d]{4}\d[ +-]\d| {8})"
_ANGLE = r"(?:\d{3}| \d\d|  \d|   )\.\d{4}"
_EPOCH = r"\d\d[ \d]{2}\d\.\d{8}"
_FIRST = rf"1 {_NUMBER}[A-Z ] [ -~]{{8}} {_EPOCH} [ +0-]\.\d{{8}} {_POWER} {_POWER} [ \d] [ \d]{{4}}"
_SECOND = rf"2 {_NUMBER} {_ANGLE} {_ANGLE} [ \d]{{6}}\d {_ANGLE} {_ANGLE} [ \d]\d\.\d{{8}}[ \d]{{5}}"
_LAYOUTS = {1: re.compile(_FIRST, re.ASCII), 2: re.compile(_SECOND, re.ASCII)}
_START = re.compile(r"([12]) +([A-Za-z]?\d{1,5})(?:[A-Za-z]? +\S|[A-Za-z]?$)", re.ASCII)
# With each line as 1, 2 or n (a name, or other text): a set, what is left of one, or a stray line.
_SET = re.compile("n?(?:12|1|2)|n")
_SIGNATURE = re.compile(r"(?m)^[ \t]*1 +[A-Za-z]?\d{1,5}[A-Za-z ] .{0,9} ?\d\d[ \d]{2}\d\.\d{4}")

Line = tuple[int, str]


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def catalogue_number(text: str) -> str:
    """A number without its padding, or an Alpha-5 number in digits. Anything else stays as it is."""
    if re.fullmatch(r"[A-HJ-NP-Z]\d{4}", text, re.IGNORECASE | re.ASCII):
        return str(from_alpha5(text.upper()))
    whole = re.fullmatch(r"0*(\d+)(?:[.,]0+)?", text, re.ASCII)
    return whole[1] if whole else text


def read(text: str) -> Iterator[Record | Skipped]:
    numbered = enumerate(map(str.strip, text.split("\n")), 1)
    lines = [(number, line) for number, line in numbered if line and not line.startswith("#")]
    kinds = "".join(start[1] if (start := _START.match(line)) else "n" for _, line in lines)
    title_lines = max(len(kinds) - len(kinds.lstrip("n")) - 1, 0)
    for found in _SET.finditer(kinds, title_lines):
        group = lines[found.start() : found.end()]
        if found[0] == "n":
            yield Skipped(group[0][0], "", "", f"{label(group[0][1][:40])!r} is not part of an element set")
        elif found[0].startswith("n"):
            yield _record(group[0], group[1:])
        else:
            yield _record(None, group)


def _record(heading: Line | None, lines: list[Line]) -> Record | Skipped:
    (start, first), (end, second) = lines[0], lines[-1]
    if heading and start - heading[0] > max(end - start, 1):
        heading = None  # set off by a blank line, so a title
    name = label(heading[1]).removeprefix("0 ") if heading else ""
    number = catalogue_number(first[2:].split()[0][:5].rstrip("UCSucs"))
    line = heading[0] if heading else start
    if len(lines) == 1:
        return Skipped(line, number, name, f"damaged: the set has no line {3 - int(first[0])}")
    return attempt(
        line, (number, name, _designator(first[9:17].strip())), _element_set, first.upper(), second.upper()
    )


def _designator(short: str) -> str:
    """98067A in full: 1998-067A."""
    return f"{'19' if short >= '57' else '20'}{short[:2]}-{short[2:]}" if short else ""


def _element_set(first: str, second: str) -> Sgp4Set:
    for index, line in ((1, first), (2, second)):
        if not _LAYOUTS[index].fullmatch(line[:68]) or line[69:70].strip():
            raise InputError(f"damaged: line {index} of the set does not have a TLE's 69 fixed columns")
        if line[68:69].strip() and line[68] != (due := str(compute_checksum(line))):
            raise InputError(
                f"damaged: line {index} of the set has the checksum {line[68]!r}, but sums to {due}"
            )
    if catalogue_number(first[2:7].strip()) != catalogue_number(second[2:7].strip()):
        raise InputError(
            f"damaged: line 1 is of object {first[2:7].strip()}, and line 2 of {second[2:7].strip()}"
        )
    require_sgp4(first[62])
    model = Satrec.twoline2rv(first[:69], f"2 {first[2:7]}{second[7:69]}")
    if not 0 <= model.epochdays < 368 or float(second[8:16]) > 180:
        raise InputError(f"damaged: the day {first[20:32]} or the inclination {second[8:16]} is out of range")
    days = timedelta(model.jdsatepoch - J2000_JULIAN_DATE) + timedelta(model.jdsatepochF)
    return Sgp4Set(model, J2000 + days)


def require_sgp4(ephemeris_type: str) -> None:
    if catalogue_number(ephemeris_type) in ("4", "6"):
        raise InputError(
            f"ephemeris type {ephemeris_type} is for another theory than SGP4: fetch a set of type 0"
        )
