"""Two-line and three-line element sets."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from sgp4.api import Satrec
from sgp4.io import compute_checksum

from ..core.body import EARTH
from ..core.epochs import Instants
from ..errors import InputError
from .common.columns import Columns, Indices, texts
from .common.records import Reading, traits
from .common.sgp4_sets import require_sgp4
from .common.text import Text
from .common.values import catalogue_number, label, labels

# sgp4's compiled parser trusts its input, and reads a shifted column as some other number.
_NUMBER = r"(?:\d{5}|[A-HJ-NP-Z]\d{4}|(?=[ \d]{4}\d[A-Z ]) {1,4}\d{1,4})"
_POWER = r" (?:[ +-][ \d]{4}\d[ +-]\d| {8})"
_ANGLE = r"(?:\d{3}| \d\d|  \d|   )\.\d{4}"
_EPOCH = r"\d\d[ \d]{2}\d\.\d{8}"
_FIRST = rf"1 {_NUMBER}[A-Z ] [ -~]{{8}} {_EPOCH} [ +0-]\.\d{{8}}{_POWER}{_POWER} [ \d] [ \d]{{4}}"
_SECOND = rf"2 {_NUMBER} {_ANGLE} {_ANGLE} [ \d]{{6}}\d {_ANGLE} {_ANGLE} [ \d]\d\.\d{{8}}[ \d]{{5}}"
_LAYOUTS = {1: re.compile(_FIRST, re.ASCII), 2: re.compile(_SECOND, re.ASCII)}
_START = re.compile(r"([12]) +([A-Za-z]?\d{1,5})(?:[A-Za-z]? +\S|[A-Za-z]?$)", re.ASCII)
_SIGNATURE = re.compile(r"(?m)^[ \t]*1 +[A-Za-z]?\d{1,5}[A-Za-z ] .{0,9} ?\d\d[ \d]{2}\d\.\d{4}")
# A power of ten below -9 takes the column of its number's sign.
_LONG_POWER = re.compile(r"([ -])(\d{5})-(\d\d)")
_POWERS = (slice(43, 52), slice(52, 61))

_WIDTH = 69
_CATALOGUE_NUMBER, _DESIGNATOR, _INCLINATION = slice(2, 7), slice(9, 17), slice(8, 16)
_YEAR, _DAY, _TYPE = slice(18, 20), slice(20, 32), 62
_FIRST_YEAR = 57  # of the 1900s: any earlier one is of the 2000s
_LAST_DAY = 368
_MICROSECONDS_IN_THE_LAST_DIGIT = 864  # of the day

# A line's shape has every digit as 0 and every capital as A. A file has few shapes, so matching those is
# quick. A line of a valid shape and a right sum is "clean". Any other set goes through `_checked`.
_SHAPES = bytes.maketrans(b"123456789BCDEFGHJKLMNPQRSTUVWXYZ", b"0" * 9 + b"A" * 23)
_DIGITS = np.zeros(256, np.uint8)
_DIGITS[ord("0") : ord("9") + 1] = range(10)
_SUMMANDS = _DIGITS + (np.arange(256) == ord("-"))

Characters = NDArray[np.uint8]  # a row for each line


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def columns(text: Text) -> Iterator[Columns]:
    every = list(map(str.strip, text.whole().split("\n")))
    numbers = np.array([n for n, line in enumerate(every, 1) if line and line[0] != "#"], np.int32)
    lines = [line for line in every if line and line[0] != "#"]
    characters = _characters(lines)
    kinds, clean = _kinds(lines, characters)

    # A record starts at a line 1, at a line 2 that has none, or at stray text below the first set.
    before, after = np.append(0, kinds[:-1]), np.append(kinds[1:], -1)
    is_stray = (kinds == 0) & (after <= 0) & (np.cumsum(kinds) > 0)
    firsts = np.flatnonzero((kinds == 1) | ((kinds == 2) & (before != 1)) | is_stray)
    seconds = firsts + ((kinds == 1) & (after == 2))[firsts]
    # A name that a blank line sets off from its set is a title.
    is_near = numbers[firsts] - numbers[firsts - 1] <= np.maximum(numbers[seconds] - numbers[firsts], 1)
    has_name = (firsts > 0) & (before[firsts] == 0) & (kinds[firsts] > 0) & is_near
    names = labels([lines[n] if n >= 0 else "" for n in np.where(has_name, firsts - 1, -1).tolist()])

    one, two = characters[firsts], characters[seconds]
    is_clean = clean[firsts] & clean[seconds] & (seconds > firsts) & _is_plain(one, two)
    pairs = [(lines[m], lines[n]) for m, n in zip(firsts.tolist(), seconds.tolist(), strict=True)]
    ids = [first[_CATALOGUE_NUMBER].lstrip("0 ") or "0" for first, _ in pairs]
    faults = {}
    for row in np.flatnonzero(~is_clean).tolist():
        kind = int(kinds[firsts[row]])
        ids[row] = catalogue_number(pairs[row][0][2:].split()[0][:5].rstrip("UCSucs")) if kind else ""
        try:
            pairs[row] = _checked(kind, *pairs[row], is_whole=seconds[row] > firsts[row])
        except InputError as error:
            faults[row] = str(error)
    yield Columns(
        line=numbers[firsts - has_name],
        id=texts(ids),
        name=texts([name.removeprefix("0 ") for name in names]),
        alias=texts([_designator(first[_DESIGNATOR].strip()) for first, _ in pairs]),
        elements=np.tile(Reading(traits()).elements, (len(pairs), 1)),
        anomaly=np.zeros(len(pairs)),
        epoch=_epochs(one),
        traits=np.full(len(pairs), traits(EARTH, "TEME")),
        faults=faults,
        models={row: Satrec.twoline2rv(*pair) for row, pair in enumerate(pairs) if row not in faults},
    )


def _characters(lines: list[str]) -> Characters:
    """Each line's bytes, and one more than a TLE has. Zeros fill a short line."""
    plain = lines if "".join(lines).isascii() else [line.encode("ascii", "replace") for line in lines]
    return np.array(plain, f"S{_WIDTH + 1}").view(np.uint8).reshape(len(lines), -1)


def _kinds(lines: list[str], characters: Characters) -> tuple[Indices, NDArray[np.bool_]]:
    """For each line, 1 or 2 if it is that line of a set and otherwise 0; and whether it is flawless."""
    kinds = np.where(characters[:, 1] == ord(" "), _DIGITS[characters[:, 0]], 0).astype(np.intp)
    kinds[kinds > 2] = 0
    clean = np.zeros(len(lines), bool)
    for kind, layout in _LAYOUTS.items():
        rows = np.flatnonzero(kinds == kind)
        chosen = characters[rows]
        shapes = np.frombuffer(chosen.tobytes().translate(_SHAPES), f"S{_WIDTH + 1}").tolist()
        fits = {
            x: bool(layout.fullmatch(f"{kind}{x[1:-1].decode()}")) and x.endswith(b"0") for x in set(shapes)
        }
        sums = _SUMMANDS[chosen[:, : _WIDTH - 1]].sum(axis=1, dtype=np.uint16)
        clean[rows] = np.array([fits[x] for x in shapes], bool) & (
            sums % 10 == _DIGITS[chosen[:, _WIDTH - 1]]
        )
    for row in np.flatnonzero((kinds > 0) & ~clean).tolist():
        kinds[row] *= bool(_START.match(lines[row]))
    return kinds, clean


def _is_plain(one: Characters, two: Characters) -> NDArray[np.bool_]:
    """Whether two flawless lines are of one object, with a plain number and nothing out of range."""
    plain: NDArray[np.bool_] = (one[:, _CATALOGUE_NUMBER] == two[:, _CATALOGUE_NUMBER]).all(axis=1)
    plain &= (one[:, _CATALOGUE_NUMBER.start] <= ord("9")) & (_DIGITS[one[:, _TYPE]] == 0)
    plain &= _digits(one[:, _DAY]) < _LAST_DAY * 10**8
    plain &= _digits(two[:, _INCLINATION]) <= 180 * 10**4
    return plain


def _digits(field: Characters) -> Any:
    """A field's digits as a whole number. Its decimal point, if it has one, follows the third."""
    digits = _DIGITS[np.delete(field, 3, axis=1) if field.shape[1] > 3 else field].astype(np.int64)
    return digits @ 10 ** np.arange(digits.shape[1], dtype=np.int64)[::-1]


def _epochs(one: Characters) -> Instants:
    year = _digits(one[:, _YEAR])
    since_1970 = year + np.where(year < _FIRST_YEAR, 30, -70)
    new_year = since_1970.astype("datetime64[Y]")
    since = (_digits(one[:, _DAY]) - 10**8) * _MICROSECONDS_IN_THE_LAST_DIGIT
    epochs: Instants = new_year + since.astype("timedelta64[us]")
    return epochs


def _designator(short: str) -> str:
    """98067A in full: 1998-067A."""
    return f"{'19' if short >= '57' else '20'}{short[:2]}-{short[2:]}" if short else ""


def _checked(kind: int, first: str, second: str, *, is_whole: bool) -> tuple[str, str]:
    """The two lines as sgp4 can parse them. `kind` is that of the first."""
    if not kind:
        raise InputError(f"{label(first[:40])!r} is not part of an element set")
    if not is_whole:
        raise InputError(f"damaged: the set has no line {3 - kind}")
    written = first.upper(), second.upper()
    first, second = _with_short_powers(written[0]), written[1]
    for index, line, original in zip((1, 2), (first, second), written, strict=True):
        if not _LAYOUTS[index].fullmatch(line[: _WIDTH - 1]) or line[_WIDTH : _WIDTH + 1].strip():
            raise InputError(f"damaged: line {index} of the set does not have a TLE's 69 fixed columns")
        checksum = line[_WIDTH - 1 : _WIDTH].strip()
        if checksum and checksum != (due := str(compute_checksum(original))):
            raise InputError(
                f"damaged: line {index} of the set has the checksum {checksum!r}, but sums to {due}"
            )
    one, two = first[_CATALOGUE_NUMBER].strip(), second[_CATALOGUE_NUMBER].strip()
    if catalogue_number(one) != catalogue_number(two):
        raise InputError(f"damaged: line 1 is of object {one}, and line 2 of {two}")
    require_sgp4(first[_TYPE])
    day, inclination = first[_DAY], second[_INCLINATION]
    if float(day.replace(" ", "0")) >= _LAST_DAY or float(inclination) > 180:
        raise InputError(f"damaged: the day {day} or the inclination {inclination} is out of range")
    return first[:_WIDTH], f"2 {first[_CATALOGUE_NUMBER]}{second[_CATALOGUE_NUMBER.stop : _WIDTH]}"


def _with_short_powers(first: str) -> str:
    """87000-10, which sgp4 would read as 0.87, as 08700-9. What is rounded away is below 1e-14."""
    for field in _POWERS:
        if found := _LONG_POWER.fullmatch(first[field]):
            digits = round(int(found[2]) * 10.0 ** (9 - int(found[3])))
            if digits < 10**5:
                first = f"{first[: field.start]} {found[1]}{digits:05}-9{first[field.stop :]}"
    return first
