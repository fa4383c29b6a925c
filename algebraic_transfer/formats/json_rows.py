"""Records in JSON: a list, one object, or an object a line, flat or nested, and inside any wrapper.

Each object is parsed alone, so that a damaged one costs only itself, and knows its line. An object is parsed
as a tuple of (name, value) pairs, and a number as its text.
"""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..core.headings import OSCULATING, heading, kind_in
from ..core.vocabulary import ANGLE, LENGTH, SPEED, WORDS, is_quantity
from . import sbdb
from .common.records import RefusalError, Skipped
from .common.rows import Field, Layout, Row, layout_of, quantities_in
from .common.text import Text, require_nesting
from .common.values import label

Pairs = tuple[tuple[str, Any], ...]

_BRACKET = re.compile(r'(?:[^][{}"]++|"(?:[^"\\\n]++|\\.)*+"?)*+([][{}]|\Z)')
_OBJECT = re.compile(r"""\{\s*["']""")
_NEXT_RECORD = re.compile(r"[^:\s]\s*\{|\Z")  # an object that is not a member's value
_MEMBER = re.compile(r"""["']([^"'\n]{1,100})["']\s*:\s*(?:"([^"\n]*)"|([-+.\w]+))?""")
_KEY_BEFORE = re.compile(r'"([^"\n]{1,100})"\s*:\s*\Z')
_DECODER = json.JSONDecoder(
    parse_float=str, parse_int=str, parse_constant=str, strict=False, object_pairs_hook=tuple
)
# Most records fit this many characters. An error in a piece is quick to locate, and one in a whole file slow.
_PIECE = 4096
_LONGEST_TOKEN = 200
_FEWEST_QUANTITIES = 3  # in an orbit, or in a part of one such as a position

_IDENTITY = ("id", "name", "full_name", "pdes", "norad_cat_id", "object_id")
_SHARED = ("body", "frame", "frame_epoch", "time_system", "epoch", "osculating")
_PARTS = re.compile(r"(?i)meta(data)?|object|header|info|data|.*(elements?|orbit|state|kepler).*")
_NO_ORBIT = re.compile(r"(?i)units|rates?|.*(sigma|uncertaint|error|covariance).*")  # though in its words
_DIMENSIONS = {"length": LENGTH, "distance": LENGTH, "speed": SPEED, "velocity": SPEED, "angle": ANGLE}


class _Wrapper(NamedTuple):
    """An object with records inside it, up to `end`, and what it says of them all."""

    end: int
    fields: list[Field]
    units: dict[str, str]


def recognises(head: str) -> bool:
    return bool(re.search(r"""(?m)^[ \t]*(?:\[\s*(?:[][{]|\Z)|\{\s*["'}])""", head))


def rows(source: Text) -> Iterator[Row | Skipped]:
    text = source.whole()
    is_open, has_orbits, has_damage = _brackets_left_open(text), False, False
    for row in _scanned(text):
        has_damage |= isinstance(row, Skipped)
        has_orbits |= isinstance(row, Row) and row.layout.is_whole
        yield row
    if not has_orbits:
        try:
            json.loads(text, strict=False)
        except json.JSONDecodeError as error:
            if error.msg != "Extra data":  # as after the first line, if each has an object
                raise RefusalError(f"it is damaged JSON: {error}") from None
    if is_open and not has_damage:
        yield Skipped(text.rstrip().count("\n") + 1, "", "", "damaged JSON: the file is cut short")


def _scanned(text: str) -> Iterator[Row | Skipped]:
    wrappers = [_Wrapper(len(text) + 1, [], {})]
    position, line, counted = 0, 1, 0
    while True:
        found = _OBJECT.search(text, position)
        start = found.start() if found else len(text)
        yield from _remains(text, position, start, line + text.count("\n", counted, position))
        if not found:
            return
        line, counted, position = line + text.count("\n", counted, start), start, found.end() - 1
        while wrappers[-1].end <= start:
            wrappers.pop()
        try:
            pairs, end = _decoded(text, start)
        except json.JSONDecodeError as error:
            end = (_NEXT_RECORD.search(text, position) or found).start()
            if _is_record(text[start : end + 1]):
                yield _damaged(line, text[start:end], error.msg)
                position = end
            else:
                opening = _opening(text[start:end])
                wrappers.append(_within(wrappers[-1], _end_of(text, start), opening, _SHARED))
            continue
        members = {name.lower(): value for name, value in pairs}
        if sbdb.is_query(members):
            yield from sbdb.query_rows(line, members)
        elif sbdb.is_lookup(members):
            yield sbdb.lookup_row(line, members)
        elif count := _records_inside(pairs):
            wrappers.append(_within(wrappers[-1], end, pairs, _SHARED + _IDENTITY * (count == 1)))
            continue
        else:
            key = _KEY_BEFORE.search(text, max(start - _LONGEST_TOKEN, 0), start)
            yield from _row(line, pairs, key[1] if key else None, wrappers[-1])
        position = end


def _decoded(text: str, start: int) -> tuple[Pairs, int]:
    size = _PIECE
    while True:
        try:
            pairs, length = _DECODER.raw_decode(text[start : start + size])
            return pairs, start + length
        except json.JSONDecodeError as error:
            is_cut = error.pos > size - _LONGEST_TOKEN or error.msg.startswith("Unterminated")
            if not is_cut or start + size >= len(text):
                raise
            size *= 16


def _row(line: int, pairs: Pairs, key: str | None, wrapper: _Wrapper) -> Iterator[Row | Skipped]:
    """The record that an object is, if any. `key` is its name within another object."""
    fields = _fields(_with_kind(key or "", pairs), wrapper.units)
    layout = layout_of(tuple(name for name, _, _ in fields))
    # An entry of a list that has a name is a record, even with no orbit. A member needs more to show for it.
    is_entry = not key and (quantities_in(layout) or layout.columns.keys() & _IDENTITY)
    if not (is_entry or (key and not _NO_ORBIT.fullmatch(key) and len(quantities_in(layout)) > 1)):
        return
    fields += [field for field in wrapper.fields if heading(field[0]).key not in layout.columns]
    if key and not _PARTS.fullmatch(key) and not layout.columns.keys() & _IDENTITY:
        fields.append(("name", key, ""))
    yield Row.of(line, fields)


def _fields(pairs: Pairs, units: dict[str, str]) -> list[Field]:
    """An object's own values, and then those that the objects nested in it add."""
    units = units | _units(pairs)
    fields, nested = [], list[Pairs]()
    for name, value in pairs:
        if not isinstance(value, tuple):
            fields.append((name, value.strip() if isinstance(value, str) else _flag(name, value), ""))
        elif _holds_a_value(name) and not _orbits_in(value):  # {"value": 7000, "unit": "km"}, or a body
            parts = {part.lower(): text for part, text in value if isinstance(text, str)}
            unit = parts.get("unit", parts.get("units", ""))
            fields.append((name, parts.get("value", parts.get("name", "")), unit))
        elif not _NO_ORBIT.fullmatch(name) and (_PARTS.fullmatch(name) or _orbits_in(value)):
            is_first = not _is_orbit(pairs) and not any(map(_orbits_in, nested))
            nested.append(_with_kind(name, value) if is_first else value)
    if units:
        fields = [(name, value, unit or _unit_for(name, units)) for name, value, unit in fields]
    for part in nested:
        known = {x.key for name, _, _ in fields if (x := heading(name)).key and not x.is_inferred}
        fields += [field for field in _fields(part, units) if heading(field[0]).key not in known]
    return fields


def _flag(name: str, value: Any) -> str:
    return str(value) if isinstance(value, bool) and heading(name).key == "osculating" else ""


def _holds_a_value(name: str) -> bool:
    """An object under such a name as "satellite" is a part of a record, and no value."""
    return heading(name).key not in ("", "label", "identifier")


def _with_kind(name: str, pairs: Pairs) -> Pairs:
    """Elements under a name such as "osculating_elements" are that, unless they say otherwise."""
    return (*pairs, ("osculating", True)) if kind_in(name) == OSCULATING else pairs


def _units(pairs: Pairs) -> dict[str, str]:
    """From "units": {"a": "au"} or {"length": "m"}, the unit of each key."""
    units: dict[str, str] = {}
    for name, value in pairs:
        for word, unit in value if name.lower() == "units" and isinstance(value, tuple) else ():
            dimension = _DIMENSIONS.get(word.lower().removesuffix("s"))
            keys = [key for key in WORDS if dimension and WORDS[key].units is dimension]
            units |= dict.fromkeys(keys or [heading(word).key], unit) if isinstance(unit, str) else {}
    return units


def _unit_for(name: str, units: dict[str, str]) -> str:
    key, own_unit, _, _ = heading(name)
    return "" if own_unit else units.get(key, "")


def _within(outer: _Wrapper, end: int, pairs: Pairs, keys: tuple[str, ...]) -> _Wrapper:
    own = tuple(pair for pair in pairs if not _orbits_in(pair[1]))
    fields = [field for field in _fields(own, {}) if heading(field[0]).key in keys and field[1]]
    return _Wrapper(min(end, outer.end), fields + outer.fields, outer.units | _units(pairs))


def _orbits_in(value: Any) -> int:
    if isinstance(value, list):
        return sum(map(_orbits_in, value))
    if not isinstance(value, tuple):
        return 0
    if _is_orbit(value):
        return 1
    return sum(_orbits_in(member) for name, member in value if not _NO_ORBIT.fullmatch(name))


def _is_orbit(pairs: Pairs) -> bool:
    return len(quantities_in(_layout(pairs))) >= _FEWEST_QUANTITIES


def _layout(pairs: Pairs) -> Layout:
    return layout_of(tuple(name for name, _ in pairs))


def _records_inside(pairs: Pairs) -> int:
    """How many records an object wraps: 0 if it is a record itself, with or without nested parts."""
    if _is_orbit(pairs):
        return 0
    holders = [(name, value) for name, value in pairs if not _NO_ORBIT.fullmatch(name) and _orbits_in(value)]
    count = sum(_orbits_in(value) for _, value in holders)
    if all(isinstance(value, tuple) and not _records_inside(value) for _, value in holders):
        is_named = any(heading(name).key in _IDENTITY for name, _ in pairs)
        are_parts = count > 1 and all(_is_orbit(x) and not _layout(x).is_whole for _, x in holders)
        if are_parts or (count == 1 and (is_named or _PARTS.fullmatch(holders[0][0]))):
            return 0
    return count


def _opening(damaged: str) -> Pairs:
    """The members of a damaged wrapper that come before its list of records."""
    try:
        return _decoded(f"{damaged}null}}", 0)[0]
    except json.JSONDecodeError:
        return ()


def _loose_pairs(damaged: str) -> Pairs:
    return tuple((name, text or word) for name, text, word in _MEMBER.findall(damaged))


def _is_record(damaged: str) -> bool:
    """Whether the start of a damaged object, up to the next in a list, is one record and not a wrapper."""
    keys = [heading(name).key for name, _ in _loose_pairs(damaged)]
    if damaged.endswith("[") or keys.count("i") > 1 or keys.count("x_dot") > 1:
        return keys.count("i") == 1 and '"units"' not in damaged
    return any(is_quantity(key) or key in _IDENTITY for key in keys)


def _remains(text: str, start: int, end: int, line: int) -> Iterable[Skipped]:
    """What lies between two objects, if it is a record that has lost its opening."""
    if end - start > len(", \n") and ":" in (gap := text[start:end]) and _is_orbit(_loose_pairs(gap)):
        return [_damaged(line + gap.count("\n", 0, gap.find(":")), gap, "the record has no opening brace")]
    return []


def _damaged(line: int, text: str, cause: str) -> Skipped:
    found = {heading(name).key: label(value) for name, value in reversed(_loose_pairs(text))}
    id = found.get("norad_cat_id") or found.get("id", "")
    return Skipped(line, id, found.get("name", ""), f"damaged JSON: {cause}")


def _end_of(text: str, start: int) -> int:
    """Where a damaged object's brackets close, if they do."""
    depth = 0
    for found in _BRACKET.finditer(text, start):
        depth += 1 if found[1] in ("[", "{") else -1
        if not depth:
            return found.end()
    return len(text)


def _brackets_left_open(text: str) -> int:
    """Also refuses a text that is nested too deep."""
    depth = 0
    for found in _BRACKET.finditer(text):
        depth = depth + 1 if found[1] in ("[", "{") else max(depth - 1, 0)
        require_nesting(depth)
    return depth
