"""Records in JSON: a list, one object, or an object a line. Each is parsed alone, and knows its line."""

import json
import re
from collections.abc import Iterator

from .records import Skipped
from .rows import Row, is_quantity, key_and_unit
from .text import MAX_RECORD_LENGTH, require_nesting

_BRACKET = re.compile(r'(?:[^][{}"]++|"(?:[^"\\\n]++|\\.)*+"?)*+([][{}]|\Z)')
_OBJECT = re.compile(r'\{\s*"')
_NAME = re.compile(r'"([^"\n]{1,100})"\s*:')


def recognises(head: str) -> bool:
    return bool(re.search(r'(?m)^[ \t]*(?:\[\s*(?:[][{]|\Z)|\{\s*["}])', head))


def rows(text: str) -> Iterator[Row | Skipped]:
    _require_shallow(text)
    decoder = json.JSONDecoder(
        parse_float=str, parse_int=str, parse_constant=str, strict=False, object_pairs_hook=tuple
    )
    position, line, counted = 0, 1, 0
    while found := _OBJECT.search(text, position):
        start, position = found.span()
        line, counted = line + text.count("\n", counted, start), start
        piece = text[start : start + MAX_RECORD_LENGTH]
        try:
            pairs, length = decoder.raw_decode(piece)
        except (json.JSONDecodeError, RecursionError) as error:
            if _names_an_orbit(_NAME.findall(piece[1:].partition("{")[0])):
                yield Skipped(line, "", "", f"damaged JSON: {getattr(error, 'msg', 'nested too deep')}")
            continue
        # Any other object may be a wrapper, with the records inside it.
        if _names_an_orbit([name for name, _ in pairs]):
            yield Row.of(line, ((name, x.strip() if isinstance(x, str) else "", "") for name, x in pairs))
            position = start + length


def _names_an_orbit(names: list[str]) -> bool:
    keys = (key_and_unit(name)[0] for name in names)
    return (
        any(is_quantity(key) or key in ("object_id", "norad_cat_id") for key in keys)
        or "OBJECT_NAME" in names
    )


def _require_shallow(text: str) -> None:
    depth = 0
    for found in _BRACKET.finditer(text):
        depth = depth + 1 if found[1] in ("[", "{") else max(depth - 1, 0)
        require_nesting(depth)
