"""The package's errors and its warning."""

import sys
import warnings
from collections.abc import Iterable
from importlib import import_module
from types import ModuleType

_warned: set[str] = set()


class TransferError(Exception):
    """The base of every error that the package raises."""


class InputError(TransferError, ValueError):
    """A value, file or option that cannot be used."""


class NoTransferError(TransferError, ValueError):
    """The input is valid, but no transfer meets it."""


class MissingExtraError(TransferError, ImportError):
    """A feature needs an optional library."""


class TransferWarning(UserWarning):
    """A result is right as two-body mathematics, but may not be what was wanted."""


def warn(message: str) -> None:
    """Issue a TransferWarning that points at the first caller outside the package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("algebraic_transfer."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, TransferWarning, stacklevel=level)


def warn_once(cause: str, message: str) -> None:
    """`warn`, unless this process has warned of the same cause already."""
    if cause not in _warned:
        _warned.add(cause)
        warn(message)


def suggestion(word: object, choices: Iterable[str]) -> str:
    """For the message about an unknown word: " (did you mean …?)", or nothing if no choice is like it."""
    from difflib import get_close_matches

    by_folded = {choice.casefold(): choice for choice in choices}
    close = get_close_matches(str(word).strip().casefold()[:100], by_folded, n=1)
    return f" (did you mean {by_folded[close[0]]}?)" if close else ""


def import_extra(module: str, extra: str) -> ModuleType:
    """Import an optional library, or say which extra brings it."""
    try:
        return import_module(module)
    except ImportError as error:
        library = module.partition(".")[0].replace("flint", "python-flint")
        remedy = f'run pip install {library}, or in a clone of this project pip install ".[{extra}]"'
        raise MissingExtraError(f"this needs {library}: {remedy}") from error
