"""CCSDS OMM, OPM and OEM in XML. Each segment is parsed alone, so that a damaged one costs only itself."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from xml.parsers import expat

from .common.records import RefusalError, Skipped
from .common.rows import Field, Row
from .common.text import Text, require_nesting

_SEGMENT = re.compile(r"<(?:\w+:)?segment[\s>]", re.IGNORECASE)


class _SegmentEnded(Exception):
    pass


def recognises(head: str) -> bool:
    return bool(re.search(r"(?im)^[ \t]*<(?:\?xml|!doctype|(?:\w+:)?(?:ndm|omm|opm|oem)\b)", head))


def rows(source: Text) -> Iterator[Row | Skipped]:
    text = re.sub(r"(?s)<!--.*?(?:-->|\Z)", lambda comment: "\n" * comment[0].count("\n"), source.whole())
    if re.search(r"(?i)<!(?:doctype|entity)", text):
        raise RefusalError("it declares a DOCTYPE or entities, which are never expanded: remove them")
    if other := re.search(r"""(?i)id=["']CCSDS_(?!OMM|OPM|OEM)(\w{3})_VERS""", text):
        raise RefusalError(f"it is a CCSDS {other[1]}: export an OMM, OPM or OEM")
    starts = [0, *(found.start() for found in _SEGMENT.finditer(text)), len(text)]
    line = 1
    for index, (start, end) in enumerate(pairwise(starts)):
        part = text[start:end]
        try:
            # What comes before the first segment holds no orbit, and is parsed only for its depth.
            fields = _fields(part if index else part[max(part.find("<"), 0) :])
        except expat.ExpatError as error:
            if index:
                yield Skipped(line, "", "", f"damaged XML: {expat.ErrorString(error.code)}")
        else:
            if index:
                yield from _rows_of(line, fields)
        line += part.count("\n")
    if len(starts) == 2:
        raise RefusalError("it is XML, but has no segment of a CCSDS OMM, OPM or OEM")


def _rows_of(line: int, fields: list[Field]) -> Iterator[Row]:
    """One row for a segment, or one for each state of an OEM's."""
    names = [name.lower() for name, _, _ in fields]
    ends = [index for index, name in enumerate(names) if name == "statevector"]
    if "metadata" not in names or not ends or (len(ends) == 1 and "start_time" not in names):
        yield Row.of(line, fields, message=True)
        return
    metadata = fields[: names.index("metadata")]
    for start, end in pairwise([len(metadata), *ends]):
        yield Row.of(line, [*fields[start + 1 : end], *metadata], message=True)


def _fields(segment: str) -> list[Field]:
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
