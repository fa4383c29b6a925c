"""Write a file so that it is never half-written under its own name."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError


def require_writable(path: Path) -> None:
    """A file can be made under this name, or a folder if the name ends in .zarr."""
    if not path.parent.is_dir():
        raise InputError(f"cannot write {path}: there is no folder {path.parent}")
    if path.is_dir() and path.suffix.lower() != ".zarr":
        raise InputError(f"cannot write {path}: it is a folder")
    if path.is_file() or not path.exists():
        trial = partial_name(path.resolve())
        try:
            trial.touch()
            trial.unlink()
        except OSError as error:
            raise InputError(f"cannot write {path}: {error.strerror}") from None


def partial_name(path: Path) -> Path:
    return path.with_name(f"{path.name}.{os.getpid()}.partial")


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file that takes its name only once it is complete. Until then, what had that name is untouched."""
    require_writable(path)
    if path.exists() and not path.is_file():  # a pipe or a terminal cannot be replaced
        with path.open("wb") as file:
            yield file
        return
    path = path.resolve()
    partial = partial_name(path)
    try:
        with partial.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
