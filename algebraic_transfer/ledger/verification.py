"""A user's own claims, and the selection of claims to run: from a notebook, a file or the five papers."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from ..errors import InputError, warn
from .claims import Check, Claim, first_paragraph, one_line, registrar
from .evidence import Verdict
from .papers import PAPERS, claims
from .verdicts import Verdicts

# The first holds the claims made in this process. A file has one of its own while it runs.
_ledgers: list[dict[str, Claim]] = [{}]


def claim(id: str, recorded: Verdict = "holds", *, place: str = "") -> Callable[[Check], Check]:
    """Mark a function as the check of a claim. It takes no argument and returns evidence.

    The first paragraph of its docstring is the statement. `recorded` is the verdict that you expect, and
    `place` says where the paper makes the claim. Running a notebook's cell again replaces its claims.
    Raises InputError for an unknown verdict, and if a file uses an id twice.

    >>> from algebraic_transfer.ledger import rounds_to
    >>> @claim("escape/eq1", recorded="corrected")
    ... def escape_burn():
    ...     '''Escape from a circle costs 0.424 circular speeds.'''
    ...     return rounds_to(2**0.5 - 1, "0.424")
    >>> escape_burn().verdict
    'corrected'
    """

    def keep(item: Claim) -> None:
        if earlier := _ledgers[-1].get(id):
            if len(_ledgers) > 1:
                raise InputError(f"two checks have the id {id}")
            old, new = (getattr(x.check, "__name__", "a check") for x in (earlier, item))
            if old != new:
                warn(f"{new} replaces {old} as the check of {id}")
        _ledgers[-1][id] = item

    return registrar(id, recorded, place, keep)


def verify(*selections: str | os.PathLike[str]) -> Verdicts:
    """Run checks, and return the evidence by id. The result prints as a table, in a notebook too.

    With no selection it runs every claim that you have made. A selection is an id, the part of ids before
    their "/", or a file ending in .py; the package's five papers can be selected too. A check that raises
    is `unchecked`, with the error as its reason. `.ok` says whether all gave their recorded verdicts.
    Raises InputError if a selection has no claim, or if a file cannot be run.

    >>> from algebraic_transfer.ledger import identical
    >>> @claim("circle/speed")
    ... def speed():
    ...     '''At 4 radii, the circular speed is a half.'''
    ...     return identical("sqrt(1/4)", printed="1/2")
    >>> verify("circle")
    circle/speed  holds      exact      At 4 radii, the circular speed is a half.
        derived: 1/2
    <BLANKLINE>
    1 checked: 1 holds
    """
    if not selections and not _ledgers[-1]:
        raise InputError('no claim has been made: mark a check with @claim("mine/eq1"), or name a paper')
    results = [] if selections else [item.run() for item in list(_ledgers[-1].values())]
    for selection in selections:
        with selected(selection) as chosen:
            results += [item.run() for item in chosen.claims]
    return Verdicts(results)


class Selection(NamedTuple):
    claims: list[Claim]
    citation: str | None = None  # of a file: the first paragraph of its docstring, or else its name


@contextmanager
def selected(selection: str | os.PathLike[str] | None) -> Iterator[Selection]:
    """The claims of a file, or one's own, or else the package's. None stands for all five papers."""
    if selection is None:
        yield Selection(claims())
    elif not isinstance(selection, str | os.PathLike):
        raise InputError(f"select claims by an id, a paper or a file, not by {selection!r}")
    elif not isinstance(selection, str) or selection.lower().endswith(".py"):
        with _file(Path(selection)) as found:
            yield found
    elif own := [item for item in _ledgers[-1].values() if selection in (item.id, item.paper)]:
        yield Selection(own)
    elif (paper := selection.partition("/")[0]) in PAPERS:
        yield Selection(claims(selection))
    elif ids := [item.id for item in _ledgers[-1].values() if item.paper == paper]:
        raise InputError(f"unknown claim {selection!r}: choose from {', '.join(ids)}")
    else:
        papers = dict.fromkeys([*(item.paper for item in _ledgers[-1].values()), *PAPERS])
        raise InputError(
            f"unknown paper {selection!r}: choose from {', '.join(papers)}, or a file ending in .py"
        )


@contextmanager
def _file(path: Path) -> Iterator[Selection]:
    """Run a file. Like a script, it and its checks can import the modules beside it."""
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    module, folder = ModuleType("_claims_file"), str(path.resolve().parent)
    module.__file__ = str(path.resolve())
    own: dict[str, Claim] = {}
    _ledgers.append(own)
    sys.path.insert(0, folder)
    imported_before = set(sys.modules)
    sys.modules[module.__name__] = module  # dataclasses look their module up
    try:
        try:
            exec(compile(source, module.__file__, "exec"), vars(module))
        except (Exception, SystemExit) as error:
            raise InputError(f"cannot run {path}: {one_line(error, module.__file__, named=False)}") from None
        if not own:
            raise InputError(f'{path} makes no claim: mark each check with @claim("mine/eq1")')
        yield Selection(list(own.values()), first_paragraph(module) if module.__doc__ else path.name)
    finally:
        _ledgers.pop()
        sys.path.remove(folder)
        # Forgotten, so that they make their claims again the next time.
        for name in {module.__name__, *(item.check.__module__ for item in own.values())} - imported_before:
            sys.modules.pop(name, None)
