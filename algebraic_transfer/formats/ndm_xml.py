"""CCSDS messages in XML. Each segment is parsed alone, so that a damaged one costs only itself."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from xml.parsers import expat

from .records import RefusalError, Skipped
from .rows import Row
from .text import require_nesting

_SEGMENT = re.compile(r"<(?:\w+:)?segment[\s>]", re.IGNORECASE)


class _SegmentEnded(Exception):
    pass


def recognises(head: str) -> bool:
    return bool(re.search(r"(?im)^[ \t]*<(?:\?xml|!doctype|(?:\w+:)?(?:ndm|omm|opm)\b)", head))


def rows(text: str) -> Iterator[Row | Skipped]:
    text = re.sub(r"(?s)<!--.*?(?:-->|\Z)", lambda comment: "\n" * comment[0].count("\n"), text)
    if re.search(r"(?i)<!doctype html", text):
        raise RefusalError("it is a web page: fetch the data itself")
    if re.search(r"(?i)<!(?:doctype|entity)", text):
        raise RefusalError("it declares a DOCTYPE or entities, which are never expanded: remove them")
    if other := re.search(r"""(?i)id=["']CCSDS_(?!OMM|OPM)(\w{3})_VERS""", text):
        raise RefusalError(f"it is a CCSDS {other[1]}: export an OMM or an OPM")
    starts = [0, *(found.start() for found in _SEGMENT.finditer(text)), len(text)]
    line = 1
    for index, (start, end) in enumerate(pairwise(starts)):
        part = text[start:end]
        try:
            # What comes before the first segment holds no orbit, and is parsed only for its depth.
            row = Row.of(line, _fields(part if index else part[max(part.find("<"), 0) :]))
        except expat.ExpatError as error:
            if index:
                yield Skipped(line, "", "", f"damaged XML: {expat.ErrorString(error.code)}")
        else:
            if index:
                yield row
        line += part.count("\n")


def _fields(segment: str) -> list[tuple[str, str, str]]:
    """The name, value and unit of each element inside the one that opens this text."""
    fields = []
    opened: list[dict[str, str]] = []
    content: list[str] = []

    def on_start(_: str, attributes: dict[str, str]) -> None:
        opened.append({name.lower(): value for name, value in attributes.items()})
        require_nesting(len(opened))
        content.clear()

    def on_end(tag: str) -> None:
        attributes, name = opened.pop(), tag.rpartition(":")[2]
        if "parameter" in attributes:
            name += f"_{attributes['parameter']}"
        fields.append((name, "".join(content).strip(), attributes.get("units", "")))
        content.clear()
        if not opened:
            raise _SegmentEnded

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = on_start, on_end
    parser.CharacterDataHandler = content.append
    with suppress(_SegmentEnded):
        parser.Parse(segment, True)
    return fields
