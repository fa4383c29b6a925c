"""Find the derivations, and write or check what they generate.

A derivation is a function marked `@derivation("name")` that returns polynomials and formulas. Its
polynomials are cached in `generated/name.json`, and `generated/name.py` gets their kernels. Or it returns
families of equations, which that module then holds for the path tracker. Modules named `claims…` are left
out of the search, because they use the solvers and so need those kernels to exist.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

import algebraic_transfer
from algebraic_transfer.errors import InputError
from algebraic_transfer.ledger.papers import modules_below
from algebraic_transfer.symbolic import cache
from algebraic_transfer.symbolic.codegen.formula import Formula
from algebraic_transfer.symbolic.codegen.program import Family, families_source
from algebraic_transfer.symbolic.codegen.source import module_source
from algebraic_transfer.symbolic.polynomial import Polynomial

GENERATED = Path(algebraic_transfer.__file__).parent / "generated"
PACKAGE_SOURCE = (
    '"""Exact polynomials and their kernels. Written by `algebraic-transfer derive`; never edit by hand."""\n'
)

Derive = Callable[[], Sequence[Polynomial | Formula | Family]]


@dataclass(frozen=True)
class Derivation:
    name: str
    derive: Derive
    cache_only: Collection[str]

    @property
    def summary(self) -> str:
        return (self.derive.__doc__ or "").strip().partition("\n")[0]

    def files(self) -> dict[str, str]:
        """Derive everything afresh, and return the text of each generated file by its name."""
        derived = self.derive()
        header = f"{self.summary}\n\nWritten by `algebraic-transfer derive {self.name}`. Do not edit.\n"
        if families := [item for item in derived if isinstance(item, Family)]:
            return {f"{self.name}.py": families_source(header, families)}
        items, files = [item for item in derived if not isinstance(item, Family)], {}
        stored: dict[str, Polynomial] = {}
        if polynomials := [item for item in items if isinstance(item, Polynomial)]:
            text = files[f"{self.name}.json"] = cache.dumps(polynomials)
            stored = cache.loads(text)  # kernels come from the cache, so the two cannot differ
        if kernels := [stored.get(item.name, item) for item in items if item.name not in self.cache_only]:
            files[f"{self.name}.py"] = module_source(header, kernels)
        return files


_derivations: dict[str, Derivation] = {}


def derivation(name: str, *, cache_only: Collection[str] = ()) -> Callable[[Derive], Derive]:
    """Register a derivation. The polynomials named in `cache_only` are stored but get no kernel."""

    def register(derive: Derive) -> Derive:
        _derivations[name] = Derivation(name, derive, cache_only)
        return derive

    return register


def derivations(name: str | None = None) -> list[Derivation]:
    """All of them in order of name, or just the one named."""
    for module in modules_below(__package__, with_claims=False):
        if name in _derivations:
            break
        import_module(module)
    if name is None:
        return [_derivations[key] for key in sorted(_derivations)]
    if name not in _derivations:
        raise InputError(f"unknown derivation {name!r}: choose from {', '.join(sorted(_derivations))}")
    return [_derivations[name]]


def cached(name: str) -> dict[str, Polynomial]:
    """The polynomials that a derivation has stored."""
    path = GENERATED / f"{name}.json"
    if not path.is_file():
        raise InputError(f"{name!r} has no cached polynomials: run algebraic-transfer derive")
    return cache.loads(path.read_bytes(), path.name)
