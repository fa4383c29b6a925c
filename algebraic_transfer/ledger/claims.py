"""A claim: one statement of a paper, the check that decides it, and the result of running that check."""

import inspect
import re
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, get_args

from ..errors import InputError, TransferError
from .evidence import Evidence, Verdict, unchecked

Check = Callable[[], Evidence]

# Ids that name their own place, such as eq31 and section6.1-best.
_NUMBERED = re.compile(r"(eq|fig|table|section|case|result|theorem)(\d[\d.]*[a-z]?)(-|$)")


@dataclass(frozen=True)
class Claim:
    id: str
    check: Check
    recorded: Verdict
    place: str = ""

    @property
    def paper(self) -> str:
        return self.id.partition("/")[0]

    @property
    def statement(self) -> str:
        """The first paragraph of the check's docstring."""
        return first_paragraph(self.check)

    def run(self) -> "Result":
        """A check that raises, or returns no evidence, is broken and leaves the claim unchecked."""
        try:
            found: object = self.check()
        except (Exception, SystemExit) as error:
            code = getattr(inspect.unwrap(self.check), "__code__", None)
            reason = f"The check failed: {one_line(error, code.co_filename if code else '')}"
            return Result(self, unchecked(reason), broken=True)
        if isinstance(found, Evidence):
            return Result(self, found)
        reason = (
            f"The check returned {type(found).__name__}: return identical(...), established(...) or the like."
        )
        return Result(self, unchecked(reason), broken=True)


class Result(NamedTuple):
    claim: Claim
    evidence: Evidence
    broken: bool = False

    @property
    def surprise(self) -> str:
        """How it departs from the record, or nothing if it does not."""
        if self.broken:
            return f"{self.claim.id}: {self.evidence.detail}"
        if self.evidence.verdict != self.claim.recorded:
            return f"{self.claim.id} is recorded as {self.claim.recorded}, but is now {self.evidence.verdict}"
        return ""


def registrar(
    id: str, recorded: Verdict, place: str, keep: Callable[[Claim], None]
) -> Callable[[Check], Check]:
    """The decorator that makes a claim of a check, and hands it to `keep`."""
    if not isinstance(id, str) or not id.strip():
        raise InputError('a claim needs an id, as in @claim("mine/eq1")')
    if recorded not in get_args(Verdict):
        raise InputError(f"{id} is recorded as {recorded!r}: choose from {', '.join(get_args(Verdict))}")
    if not place and (numbered := _NUMBERED.match(id.rpartition("/")[2])):
        place = {"eq": "Eq.", "fig": "Fig."}.get(numbered[1], numbered[1].capitalize()) + f" {numbered[2]}"

    def register(check: Check) -> Check:
        keep(Claim(id, check, recorded, str(place)))
        return check

    return register


def first_paragraph(documented: object) -> str:
    return " ".join((inspect.getdoc(documented) or "").partition("\n\n")[0].split())


def one_line(error: BaseException, filename: str, *, named: bool = True) -> str:
    """An error in place of its traceback, with the last line of this file that it came through."""
    lines = [
        frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == filename
    ]
    message = str(error)
    if isinstance(error, SyntaxError) and error.filename == filename:
        lines, message = [error.lineno], error.msg
    if not isinstance(error, TransferError):
        message = f"{type(error).__name__}: {message}".removesuffix(": ")
    is_cell = Path(filename).stem.isdigit()  # a notebook names its cells by meaningless numbers
    name = f"{Path(filename).name}, " if named and not is_cell else ""
    return " ".join((f"{name}line {lines[-1]}: {message}" if lines and lines[-1] else message).split())
