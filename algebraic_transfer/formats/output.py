"""Write files so that none is ever half-written under its name, and no cell becomes a formula."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ..errors import InputError


def require_writable(path: Path) -> None:
    if not path.parent.is_dir():
        raise InputError(f"cannot write {path}: there is no folder {path.parent}")


def partial_name(path: Path) -> Path:
    return path.with_name(f"{path.name}.{os.getpid()}.partial")


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """A file that takes its name only once it is complete. Until then, what had that name is untouched."""
    require_writable(path)
    if path.is_dir():
        raise InputError(f"cannot write {path}: it is a folder")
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


def text_cell(text: str) -> str:
    """Text as a CSV cell. An apostrophe stops a spreadsheet from running it as a formula."""
    # A spreadsheet that splits at semicolons starts a new cell after each, whatever the quotes.
    safe = re.sub(r"""(^|;)(?=[\s"]*[-=+@＝＋－＠])""", r"\1'", text)
    return '"' + safe.replace('"', '""') + '"' if re.search(r'[",;\n\r]', safe) else safe
