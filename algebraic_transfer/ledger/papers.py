"""The claims of the package's five papers.

A paper's checks live in modules named `claims…` in its folder of `derivations`. Each computes its verdict.
The verdict recorded beside it only says what was found before, so that a change is noticed.
"""

import pkgutil
import re
from collections.abc import Callable, Iterator
from importlib import import_module

from ..errors import InputError
from .claims import Check, Claim, first_paragraph, registrar
from .evidence import Verdict

_DERIVATIONS = "algebraic_transfer.derivations"
PAPERS = ("avendano", "sharaf", "waelchli", "caruso", "lacruz")
_claims: dict[str, Claim] = {}


def claim(id: str, recorded: Verdict = "holds", *, place: str = "") -> Callable[[Check], Check]:
    """Register a check of one of the five papers, under an id such as "avendano/eq31"."""

    def keep(item: Claim) -> None:
        if _claims.setdefault(id, item) is not item:
            raise InputError(f"two checks have the id {id}")

    return registrar(id, recorded, place, keep)


def claims(selection: str | None = None) -> list[Claim]:
    """The claims of all papers, of one paper, or the one with an id."""
    if selection is None:
        return [found for paper in PAPERS for found in claims(paper)]
    paper = selection.partition("/")[0]
    if paper not in PAPERS:
        raise InputError(f"unknown paper {paper!r}: choose from {', '.join(PAPERS)}")
    for module in modules_below(f"{_DERIVATIONS}.{paper}", with_claims=True):
        import_module(module)
    found = [item for item in _claims.values() if selection in (item.paper, item.id)]
    if not found:
        raise InputError(f"unknown claim {selection!r}: `verify {paper}` lists that paper's claims")
    return sorted(found, key=_reading_order)


def citation(paper: str) -> str:
    """The first paragraph of the docstring of the paper's folder."""
    return first_paragraph(import_module(f"{_DERIVATIONS}.{paper}"))


def _reading_order(item: Claim) -> tuple[bool, str]:
    """Equations first, and eq2 before eq10."""
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(4), item.id)
    return not re.search(r"/eq\d", item.id), padded


def modules_below(package: str, *, with_claims: bool) -> Iterator[str]:
    for module in pkgutil.iter_modules(import_module(package).__path__):
        if with_claims or not module.name.startswith("claims"):
            yield f"{package}.{module.name}"
            if module.ispkg:
                yield from modules_below(f"{package}.{module.name}", with_claims=with_claims)
