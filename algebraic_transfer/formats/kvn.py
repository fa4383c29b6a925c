"""CCSDS messages as KEYWORD = value lines. A file may hold many."""

import re
from collections.abc import Iterator

from .records import RefusalError
from .rows import Row, key_and_unit

_SIGNATURE = re.compile(r"(?im)^[ \t]*(?:CCSDS_\w+_VERS|MEAN_MOTION|X_DOT)[ \t]*=")


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def rows(text: str) -> Iterator[Row]:
    start = 0
    fields: dict[str, tuple[str, str, str]] = {}
    for line, content in enumerate(text.split("\n"), 1):
        keyword, equals, value = (part.strip() for part in content.partition("="))
        if not equals:
            continue
        key, opening = key_and_unit(keyword)[0], re.fullmatch(r"CCSDS_(\w+)_VERS", keyword.upper())
        if opening and opening[1] not in ("OMM", "OPM"):
            raise RefusalError(f"line {line}: it is a CCSDS {opening[1][:10]}: export an OMM or an OPM")
        # A keyword that comes again belongs to the next message, whose first line has been lost.
        if fields and (opening or key in fields):
            yield Row.of(start, fields.values())
            fields, start = {}, 0
        if opening or (key and not start):
            start = line
        if key:
            has_unit = value.endswith("]") and "[" in value and key != "name"
            value, _, unit = value[:-1].rpartition("[") if has_unit else (value, "", "")
            fields[key] = (keyword, value.strip(), unit)
    if start:
        yield Row.of(start, fields.values())
