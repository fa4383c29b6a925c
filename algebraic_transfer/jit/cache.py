"""Compiled code on disk, in a folder for each state of a kernel's source.

It is read from any cache folder, even a read-only one, and written to the first that can be written.
"""

import hashlib
import os
import sys
import tempfile
from contextlib import suppress
from functools import cache
from glob import glob
from pathlib import Path
from types import ModuleType

from .decorators import Kernel, call_tree, globals_used

_PACKAGE = __name__.partition(".")[0]
_CHECKSUM_BYTES = hashlib.sha256().digest_size


def load(function: Kernel, variant: str) -> bytes | None:
    """What `save` stored. A file that a crash or a full disk has damaged counts as missing."""
    for root in _roots():
        with suppress(OSError):
            stored = _file(root, function, variant).read_bytes()
            if hashlib.sha256(stored[_CHECKSUM_BYTES:]).digest() == stored[:_CHECKSUM_BYTES]:
                return stored[_CHECKSUM_BYTES:]
    return None


def save(function: Kernel, variant: str, code: bytes) -> None:
    """`variant` names the argument types, the compiler and the processor. Raises OSError if it fails."""
    path = _file(writable_root() or _roots()[0], function, variant)
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")  # so that no other process reads half of it
    try:
        draft.write_bytes(hashlib.sha256(code).digest() + code)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def is_cached(function: Kernel) -> bool:
    """Whether any variant is stored. It is quick, since it needs no numba."""
    return any(glob(f"{_fingerprint(function)}/{function.__name__}-*.bin", root_dir=x) for x in _roots())


def writable_root() -> Path | None:
    """It is never inside the installation, which may be read-only."""
    return next(filter(_is_writable, _roots()), None)


def _file(root: Path, function: Kernel, variant: str) -> Path:
    digest = hashlib.sha256(variant.encode()).hexdigest()[:16]
    return root / _fingerprint(function) / f"{function.__name__}-{digest}.bin"


def _roots() -> list[Path]:
    from platformdirs import user_cache_path

    usual, chosen = user_cache_path("algebraic-transfer", appauthor=False), os.environ.get("NUMBA_CACHE_DIR")
    if not chosen:
        return [usual]
    return [Path(chosen)] if _is_writable(Path(chosen)) else [Path(chosen), usual]


def _is_writable(root: Path) -> bool:
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        return False
    return True


@cache
def _fingerprint(function: Kernel) -> str:
    """A digest of every source file and constant that a kernel uses."""
    tree = call_tree(function)
    used = [value for callee in tree for value in globals_used(callee)]
    files = {*map(str, Path(__file__).parent.glob("*.py")), *(callee.__code__.co_filename for callee in tree)}
    for value in used:
        name = value.__name__ if isinstance(value, ModuleType) else getattr(value, "__module__", None) or ""
        if name.startswith(_PACKAGE):
            files.add(str(sys.modules[name].__file__))
    digest = hashlib.sha256(repr([x for x in used if isinstance(x, int | float | tuple)]).encode())
    for file in sorted(files):
        digest.update(Path(file).read_bytes())
    return digest.hexdigest()[:16]
