"""From bytes as they were saved to plain text, in pieces of whole lines."""

import codecs
import io
import re
from collections import deque
from collections.abc import Iterator
from itertools import chain, compress

from ...errors import warn
from .records import RefusalError
from .source import MAX_BYTES
from .values import COLOUR_CODE

MAX_LINES = 20_000_000
MAX_NESTING = 32
MAX_RECORD_LENGTH = 2**16

# A file of longer lines than this meets the limit of size before the limit of lines.
_SHORT_LINE = MAX_BYTES // MAX_LINES

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The stand-in for each byte that is not UTF-8, and what that byte is in Windows-1252.
_STAND_IN = re.compile("[\udc80-\udcff]")
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]+)""")
# Text that is not UTF-16 or UTF-32 has no zero bytes, but for a few where it is damaged.
_MOST_ZEROS, _ZEROS_AMONG = 8, 4096


class Text:
    """A text that can be gone through once. `head` is its beginning, from which its format is told."""

    def __init__(self, first_block: bytes, more_blocks: Iterator[bytes], path: str) -> None:
        pieces, opening, head = _pieces(first_block, more_blocks, path), [], ""
        for piece in pieces:
            opening.append(piece)
            indent = 0 if head else len(piece) - len(piece.lstrip())
            head += piece[piece.rfind("\n", 0, indent) + 1 :]
            if len(head) > MAX_RECORD_LENGTH:
                break
        self.head = head[:MAX_RECORD_LENGTH]
        self.pieces = chain(["".join(opening)], pieces)

    def whole(self) -> str:
        return "".join(self.pieces)

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line that is not blank, with its number."""
        first = 1
        for lines in map(lines_of, self.pieces):
            yield from compress(enumerate(lines, first), map(str.strip, lines))
            first += len(lines)


def lines_of(piece: str) -> list[str]:
    return piece.removesuffix("\n").split("\n") if piece else []


def require_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise RefusalError(f"it is nested deeper than the limit of {MAX_NESTING} levels")


def _pieces(first: bytes, more: Iterator[bytes], path: str) -> Iterator[str]:
    """Text with \\n for line ends, and without the marks that editors, terminals and web pages leave."""
    warned = False
    for lines, piece in _counted_ahead(_whole_lines(first, more)):
        if not piece.isascii() and (stray := _STAND_IN.search(piece)):
            if (declared := _as_declared(piece, first)) is not None:
                piece = declared
            elif first.count(0, 0, _ZEROS_AMONG) > _MOST_ZEROS:
                raise RefusalError("it is not a text file")
            else:
                if not warned:
                    line = lines + piece.count("\n", 0, stray.start()) + 1
                    remedy = "save the file as UTF-8"
                    warn(f"{path}: line {line} is not UTF-8, so it is read as Windows-1252: {remedy}")
                piece, warned = piece.translate(_WINDOWS_1252), True
        piece = piece.replace("\ufeff", "").replace("\x1a", "").replace("\xa0", " ")
        piece = COLOUR_CODE.sub("", piece) if "\x1b" in piece else piece
        yield re.sub(r"(?m)^```\w*$", "", piece) if "`" in piece else piece


def _counted_ahead(pieces: Iterator[str]) -> Iterator[tuple[int, str]]:
    """Each piece, with the number of lines before it.

    Reading lines takes far longer than counting them. So short lines are held back until their end is seen,
    and a file past a limit is refused before they are read. They weigh less than the records that they make.
    """
    held: deque[tuple[int, str]] = deque()
    lines, length = 0, 0
    for piece in pieces:
        held.append((lines, piece))
        lines, length = lines + piece.count("\n"), length + len(piece)
        if lines > MAX_LINES:
            raise RefusalError(f"it has more than the limit of {MAX_LINES:,} lines: split it")
        if length > _SHORT_LINE * (lines - held[0][0]):
            length = 0
            while held:
                yield held.popleft()
    while held:
        yield held.popleft()


def _whole_lines(first: bytes, more: Iterator[bytes]) -> Iterator[str]:
    encoding = _encoding(first)
    errors = "surrogateescape" if encoding == "utf-8" else "replace"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), translate=True)
    unfinished: list[str] = []
    for block in chain([first], more):
        lines, end, rest = decoder.decode(block).rpartition("\n")
        if end:
            yield "".join([*unfinished, lines, end])
            unfinished.clear()
        unfinished.append(rest)
    yield "".join(unfinished) + decoder.decode(b"", final=True)


def _encoding(first: bytes) -> str:
    for mark, encoding in _MARKS:
        if first.startswith(mark):
            return encoding
    for zeros, encoding in ((first[1:16:2], "utf-16-le"), (first[0:16:2], "utf-16-be")):
        if zeros == bytes(8):
            return encoding
    # Editors save as UTF-8 and leave an XML declaration as it was, and UTF-8 is seldom valid by chance.
    return "utf-8"


def _as_declared(piece: str, first: bytes) -> str | None:
    """A piece that is not UTF-8, in the encoding that its XML declaration names."""
    declared = _DECLARED.match(first)
    try:
        return piece.encode("utf-8", "surrogateescape").decode(declared[1].decode()) if declared else None
    except (LookupError, UnicodeError):
        return None
