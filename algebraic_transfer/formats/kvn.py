"""CCSDS messages as KEYWORD = value lines: OMM, OPM, and OEM with its states. A file may hold many."""

import re
from collections.abc import Iterator

from ..core.headings import heading
from .common.records import RefusalError, Skipped
from .common.rows import Field, Row
from .common.text import Text

_SIGNATURE = re.compile(r"(?im)^[ \t]*(?:CCSDS_\w+_VERS|MEAN_MOTION|X_DOT)[ \t]*=")
_STATE = ("EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT")
_ACCELERATIONS = 3
_VERSION = "version"  # the first keyword is kept, since it tells an OPM's elements from an OMM's
_NO_STATE = ("COMMENT", "META_STOP")
_TEXT_KEYS = ("name", "object_id")  # these may end in brackets that are no unit


def recognises(head: str) -> bool:
    return bool(_SIGNATURE.search(head))


def rows(text: Text) -> Iterator[Row | Skipped]:
    start, kind, in_covariance = 0, "", False
    fields: dict[str, Field] = {}
    for line, content in text.lines():
        keyword, equals, value = (part.strip() for part in content.partition("="))
        word = keyword.upper()
        key = heading(keyword).key if equals and not heading(keyword).doubt else ""
        opening = re.fullmatch(r"CCSDS_(\w+)_VERS", word)
        if opening and opening[1] not in ("OMM", "OPM", "OEM"):
            raise RefusalError(f"line {line}: it is a CCSDS {opening[1][:10]}: export an OMM, OPM or OEM")
        # A keyword that comes again belongs to the next message, whose first line has been lost.
        if kind != "OEM" and (opening or key in fields) and fields.keys() - {_VERSION}:
            yield Row.of(start, fields.values(), message=True)
            fields, start = {}, 0
        if opening:
            fields, start, kind, in_covariance = {_VERSION: (keyword, value, "")}, line, opening[1], False
        elif kind == "OEM" and word in ("META_START", "COVARIANCE_START", "COVARIANCE_STOP"):
            fields, in_covariance = {} if word == "META_START" else fields, word == "COVARIANCE_START"
        elif key and not in_covariance:
            has_unit = value.endswith("]") and "[" in value and key not in _TEXT_KEYS
            value, _, unit = value[:-1].rpartition("[") if has_unit else (value, "", "")
            fields[key], start = (keyword, value.strip(), unit), start or line
        elif kind == "OEM" and word and not (equals or in_covariance or word.startswith(_NO_STATE)):
            yield _state(line, content.split(), fields)
    if start and kind != "OEM":
        yield Row.of(start, fields.values(), message=True)


def _state(line: int, words: list[str], metadata: dict[str, Field]) -> Row | Skipped:
    if len(words) not in (len(_STATE), len(_STATE) + _ACCELERATIONS):
        return Skipped(line, "", "", "damaged: a line of an OEM is a date and six numbers, or nine")
    state = [(keyword, word, "") for keyword, word in zip(_STATE, words, strict=False)]
    return Row.of(line, [*state, *metadata.values()], message=True)
