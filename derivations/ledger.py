"""The ledger: one check for each numbered equation, table and stated result of each paper.

A paper's checks live in modules named `claims…` in its folder. Each computes its verdict; the verdict
recorded beside it only says what we found before, so that a change is noticed.
"""

import inspect
import re
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from algebraic_transfer.errors import InputError

from .evidence import Evidence, Verdict
from .registry import modules_below

PAPERS = ("avendano", "sharaf", "waelchli", "caruso", "lacruz")

Check = Callable[[], Evidence]


@dataclass(frozen=True)
class Claim:
    id: str
    check: Check
    recorded: Verdict

    @property
    def paper(self) -> str:
        return self.id.partition("/")[0]

    @property
    def statement(self) -> str:
        """The first paragraph of the check's docstring."""
        return " ".join((inspect.getdoc(self.check) or "").partition("\n\n")[0].split())


_claims: dict[str, Claim] = {}


def claim(id: str, recorded: Verdict = "holds") -> Callable[[Check], Check]:
    """Register a check under an id such as "avendano/eq31"."""

    def register(check: Check) -> Check:
        if id in _claims:
            raise ValueError(f"two checks have the id {id}")
        _claims[id] = Claim(id, check, recorded)
        return check

    return register


def claims(selection: str | None = None) -> list[Claim]:
    """The claims of all papers, of one paper, or the one with an id."""
    if selection is None:
        return [found for paper in PAPERS for found in claims(paper)]
    paper = selection.partition("/")[0]
    if paper not in PAPERS:
        raise InputError(f"unknown paper {paper!r}: choose from {', '.join(PAPERS)}")
    for module in modules_below(f"{__package__}.{paper}", with_claims=True):
        import_module(module)
    found = [item for item in _claims.values() if selection in (item.paper, item.id)]
    if not found:
        raise InputError(f"unknown claim {selection!r}: `verify {paper}` lists that paper's claims")
    return sorted(found, key=_reading_order)


def citation(paper: str) -> str:
    """The first paragraph of the docstring of the paper's folder."""
    text = inspect.getdoc(import_module(f"{__package__}.{paper}")) or ""
    return " ".join(text.partition("\n\n")[0].split())


def _reading_order(item: Claim) -> tuple[bool, str]:
    """Equations first, and eq2 before eq10."""
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(4), item.id)
    return not re.search(r"/eq\d", item.id), padded
