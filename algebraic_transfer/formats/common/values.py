"""Numbers and names as people and spreadsheets write them."""

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

from sgp4.alpha5 import from_alpha5

from ...errors import InputError

_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")  # a decimal mark, or one between thousands
_DECIMAL = re.compile(r"[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}(?P<gap>[., '’])\d{3}(?:(?P=gap)\d{3})*)(?:(?!(?P=gap))[.,](\d+))?")
COLOUR_CODE = re.compile(r"\x1b\[[\d;]*[A-Za-z]")
_HIDDEN = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def decimal_mark(cells: Iterable[str]) -> str:
    """The mark that most of these use, among the numbers that leave no doubt."""
    marks = [
        found[1] for cell in cells if (found := _DECIMAL.fullmatch(cell)) and not _EITHER.fullmatch(cell)
    ]
    return "," if marks.count(",") > marks.count(".") else "."


def number(name: str, text: str, mark: str = ".") -> float:
    """A finite number, in a file whose decimal mark is `mark`."""
    try:
        value = float(text) if mark == "." and "_" not in text else _spelled(name, text, mark)
    except InputError:
        raise
    except ValueError:
        value = _spelled(name, text, mark)
    if not math.isfinite(value):
        raise InputError(f"{name} must be a finite number, not {text.strip()[:40]!r}")
    return value


def _spelled(name: str, text: str, mark: str) -> float:
    plain = unicodedata.normalize("NFKC", text).strip().replace("−", "-")
    if not plain:
        raise InputError(f"{name} has no value")
    if _EITHER.fullmatch(plain):
        if mark not in plain:
            raise InputError(
                f"{name} = {plain} has a decimal mark unlike the rest, or one between thousands: "
                f"write {re.sub('[.,]', mark, plain)} or {re.sub('[.,]', '', plain)}"
            )
    elif grouped := _GROUPED.fullmatch(plain):
        plain = f"{grouped[1].replace(grouped['gap'], '')}.{grouped[3] or 0}"
    try:
        return math.nan if "_" in plain else float(plain.replace(",", "."))
    except ValueError:
        return math.nan


def label(text: str) -> str:
    """A name on one line, with nothing in it that a terminal would act on."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _HIDDEN.sub(" ", COLOUR_CODE.sub("", text)))
    return " ".join(text.split())


def labels(texts: Sequence[str]) -> list[str]:
    """`label` for many names at once."""
    plain = list(map(str.strip, texts))
    whole = "|".join(plain)
    return plain if whole.isascii() and whole.isprintable() and "  " not in whole else list(map(label, plain))


def catalogue_number(text: str) -> str:
    """A number without its sign and padding, or an Alpha-5 number in digits. Anything else stays as it is."""
    if text.isdecimal():
        return text.lstrip("0") or "0"
    if re.fullmatch(r"[A-HJ-NP-Z]\d{4}", text, re.IGNORECASE | re.ASCII):
        return str(from_alpha5(text.upper()))
    whole = re.fullmatch(r"\+?0*(\d+)(?:[.,]0+)?", text, re.ASCII)
    return whole[1] if whole else text
