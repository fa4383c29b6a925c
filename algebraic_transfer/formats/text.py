"""From a file as it was saved to plain text, within limits of size."""

import codecs
import gzip
import io
import os
import re
import zlib
from pathlib import Path

from ..errors import InputError, warn
from .records import RefusalError

MAX_BYTES = 2**31
MAX_LINES = 20_000_000
MAX_NESTING = 32
MAX_RECORD_LENGTH = 2**16
MAX_GZIP_RATIO = 500

_CHUNK = 2**24
# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_KINDS = {
    b"PK\x03\x04": "a zip archive or a workbook: unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Excel workbook: save the sheet as CSV",
    b"BZh91AY": "compressed with bzip2: unpack it, or use gzip",
    b"\xfd7zXZ": "compressed with xz: unpack it, or use gzip",
}
# From the stand-in for each byte that is not UTF-8.
_WINDOWS_1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]+)""")


def read_bytes(path: Path) -> bytes:
    """The content of a file, unpacked if it is gzip."""
    try:
        with path.open("rb") as file:
            _require_size(os.fstat(file.fileno()).st_size)
            content = io.BytesIO()
            while chunk := file.read(_CHUNK):  # a pipe does not know its size
                content.write(chunk)
                _require_size(content.tell())
    except OSError as error:
        raise InputError(error.strerror or str(error)) from None
    data = content.getvalue()
    return _unpacked(data) if data.startswith(b"\x1f\x8b") else data


def decoded(data: bytes, path: Path) -> str:
    """Text with \\n for line ends, and without the marks that editors and web pages leave in it."""
    for start, kind in _OTHER_KINDS.items():
        if data.startswith(start):
            raise RefusalError(f"it is {kind}")
    text = _decode(data, path)
    for mark, plain in (("\r\n", "\n"), ("\r", "\n"), ("\ufeff", ""), ("\x1a", ""), ("\xa0", " ")):
        text = text.replace(mark, plain)
    if text.count("\n") > MAX_LINES:
        raise RefusalError(f"it has more than the limit of {MAX_LINES:,} lines: split it")
    return re.sub(r"(?m)^```\w*$", "", text) if "```" in text else text


def require_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise RefusalError(f"it is nested deeper than the limit of {MAX_NESTING} levels")


def _require_size(size: int) -> None:
    if size > MAX_BYTES:
        raise RefusalError(f"it holds more than the limit of {MAX_BYTES:,} bytes: split it")


def _unpacked(data: bytes) -> bytes:
    packed, size = io.BytesIO(data), 0
    try:
        with gzip.open(packed) as stream:  # measured first, so that too much is never held
            while chunk := stream.read(_CHUNK):
                size += len(chunk)
                _require_size(size)
                if size > _CHUNK and size > MAX_GZIP_RATIO * packed.tell():
                    raise RefusalError(
                        f"it unpacks to more than the limit of {MAX_GZIP_RATIO} times its size"
                    )
        with gzip.open(io.BytesIO(data)) as stream:
            return stream.read(size)
    except (OSError, EOFError, zlib.error) as error:
        raise RefusalError(f"its gzip data is damaged or cut short ({error}): fetch it again") from None


def _decode(data: bytes, path: Path) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    for zeros, encoding in ((data[1:16:2], "utf-16-le"), (data[0:16:2], "utf-16-be")):
        if zeros == bytes(8):
            return data.decode(encoding, "replace")
    declared = _DECLARED.match(data)
    # Editors save as UTF-8 and leave the declaration as it was, and UTF-8 is seldom valid by chance.
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    if declared:
        try:
            return data.decode(declared[1].decode())
        except (LookupError, UnicodeError):
            pass
    if data.count(0, 0, 4096) > 8:
        raise RefusalError("it is not a text file")
    warn(f"{path}: line {line} is not UTF-8, so it is read as Windows-1252: save the file as UTF-8")
    return data.decode("utf-8", "surrogateescape").translate(_WINDOWS_1252)
