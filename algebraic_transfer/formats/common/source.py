"""The bytes of a file or of standard input, unpacked, a block at a time and within limits of size."""

import io
import os
import sys
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from itertools import chain

from ...errors import InputError
from .records import RefusalError

STANDARD_INPUT = "-"

MAX_BYTES = 2**31
MAX_PACKING_RATIO = 500

# Small enough that a block's records, as Python objects, weigh little beside a large catalogue.
_BLOCK = 2**20
# A small file may pack as well as it likes.
_RATIO_COUNTS_FROM = 2**24
_GZIP, _ZIP, _OLD_EXCEL = b"\x1f\x8b", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_TAR, _TAR_MARK_AT = b"ustar", 257
_IN_A_WORKBOOK = {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}


def blocks_of(path: str) -> Iterator[bytes]:
    """The content, out of gzip and out of an archive of one file. A workbook comes as one block."""
    first, blocks = _peeked(_stored(path))
    if first.startswith(_GZIP):
        first, blocks = _peeked(_gunzipped(blocks))
    if first.startswith(_TAR, _TAR_MARK_AT):
        return _in_blocks(_from_tar(b"".join(blocks)))
    if is_workbook(first):
        data = b"".join(blocks)
        data = _from_zip(data) if data.startswith(_ZIP) else data
        return iter([data]) if is_workbook(data) else _in_blocks(data)
    return blocks


def is_workbook(first_block: bytes) -> bool:
    return first_block.startswith((_ZIP, _OLD_EXCEL))


def _peeked(blocks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    first = next(blocks, b"")
    return first, chain([first], blocks)


def _in_blocks(data: bytes) -> Iterator[bytes]:
    return (data[start : start + _BLOCK] for start in range(0, len(data), _BLOCK))


def _stored(path: str) -> Iterator[bytes]:
    try:
        with nullcontext(sys.stdin.buffer) if path == STANDARD_INPUT else open(path, "rb") as file:
            size = 0
            _require_size(0 if path == STANDARD_INPUT else os.fstat(file.fileno()).st_size)
            while block := file.read(_BLOCK):  # a pipe does not know its size
                size += len(block)
                _require_size(size)
                yield block
    except OSError as error:
        raise InputError(error.strerror or str(error)) from None


def _gunzipped(blocks: Iterable[bytes]) -> Iterator[bytes]:
    import gzip

    packed, size = io.BytesIO(b"".join(blocks)), 0
    try:
        with gzip.open(packed) as stream:
            while block := stream.read(_BLOCK):
                size += len(block)
                _require_size(size, packed.tell())
                yield block
    except (OSError, EOFError, zlib.error) as error:
        raise RefusalError(f"its gzip data is damaged or cut short ({error}): fetch it again") from None


def _from_tar(data: bytes) -> bytes:
    import tarfile

    try:
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
            member = archive.getmember(_only_file("tar", [x.name for x in archive if x.isfile()]))
            _require_size(member.size, len(data))
            return (archive.extractfile(member) or io.BytesIO()).read()
    except tarfile.TarError as error:
        raise RefusalError(f"it is a tar archive that is damaged or cut short ({error})") from None


def _from_zip(data: bytes) -> bytes:
    """The one file in an archive, or the archive itself if it is a workbook."""
    import zipfile

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _require_size(sum(member.file_size for member in archive.infolist()), len(data))
            names = [name for name in archive.namelist() if not name.endswith("/")]
            return data if _IN_A_WORKBOOK.intersection(names) else archive.read(_only_file("zip", names))
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise RefusalError(f"it is a zip archive or a workbook that cannot be unpacked ({error})") from None


def _only_file(kind: str, names: Sequence[str]) -> str:
    files = [name for name in names if not name.rpartition("/")[2].startswith(".")]  # macOS adds hidden ones
    if len(files) != 1:
        raise RefusalError(f"it is a {kind} archive of {len(files)} files: unpack it, and give one of them")
    return files[0]


def _require_size(size: int, packed_size: int = 0) -> None:
    if size > MAX_BYTES:
        raise RefusalError(f"it holds more than the limit of {MAX_BYTES:,} bytes: split it")
    if packed_size and size > max(_RATIO_COUNTS_FROM, MAX_PACKING_RATIO * packed_size):
        raise RefusalError(f"it unpacks to more than the limit of {MAX_PACKING_RATIO} times its size")
