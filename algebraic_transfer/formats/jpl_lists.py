"""JPL's lists ELEMENTS.NUMBR, ELEMENTS.UNNUM and ELEMENTS.COMET, whose columns a rule of dashes marks."""

import re
from collections.abc import Iterator

from .common.records import Skipped
from .common.rows import Row, layout_of
from .common.text import Text

_HEADER = re.compile(r"(?im)^ *(num +name|designation) +(epoch +[aq] +e +i +w +node +(?:m|tp))\b.*")
_RULE = re.compile(r"[- ]*-{5}[- ]*")
_HEADINGS = {"epoch": "epoch_mjd", "a": "a_au", "q": "q_au", "m": "ma"}


def recognises(head: str) -> bool:
    found = _HEADER.search(head)
    return bool(found and _RULE.match(head[found.end() :].lstrip()))


def rows(text: Text) -> Iterator[Row | Skipped]:
    layout, names, count, start, end = layout_of(()), 0, 0, 0, 0
    for number, line in text.lines():
        if header := _HEADER.match(line):
            words = [_HEADINGS.get(word, word) for word in header[2].lower().split()]
            layout, count, start = layout_of(("designation_and_name", *words)), len(words), 0
            names = len(header[1].split()) if "a_au" in words else 1  # a comet's number is part of its name
        elif count and _RULE.fullmatch(line):
            rules = list(re.finditer("-+", line))[names : names + count]
            start, end = (rules[0].start(), rules[-1].end()) if rules else (0, 0)
        elif start and line.strip():
            # A name may hold spaces, and a wide number may move those after it along.
            cells = line[start:].split()[:count]
            if len(line) < end or line[start - 1] != " " or len(cells) < count:
                yield Skipped(number, "", "", "damaged: the line does not have the columns of the header")
            else:
                yield Row.under(layout, number, [line[:start].strip(), *cells])
