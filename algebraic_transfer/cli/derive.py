"""Derive the polynomials afresh with sympy, and write them and their kernels to `generated/`."""

import argparse
import sys
import time
from pathlib import Path

from ..derivations.registry import GENERATED, PACKAGE_SOURCE, Derivation, derivations
from ..errors import InputError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="one derivation (default: all)")
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="write nothing; exit 1 if a file differs")
    mode.add_argument("--latex", action="store_true", help="print the results of NAME as LaTeX")
    mode.add_argument("--list", action="store_true", help="list the derivations")
    parser.add_argument("--folder", type=Path, default=GENERATED, help="write or check this folder instead")


def run(options: argparse.Namespace) -> int:
    chosen = derivations(options.name)
    if options.list:
        width = max(len(item.name) for item in chosen)
        print("\n".join(f"{item.name:{width}}  {item.summary}" for item in chosen))
        return 0
    if options.latex:
        if options.name is None:
            raise InputError(f"--latex needs a NAME: choose from {', '.join(item.name for item in chosen)}")
        for item in chosen[0].derive():
            print(f"% {item.name}: {' '.join(item.description.split())}\n\\[\n{item.latex()}\n\\]")
        return 0

    wanted = _derive(chosen)
    owned = (path for path in options.folder.glob("*.*") if path.suffix in (".py", ".json"))
    strays = sorted(path.name for path in owned if path.name not in wanted and options.name is None)
    stale = [name for name, text in wanted.items() if _content(options.folder / name) != text]
    if options.check:
        for name in stale:
            print(f"{name} is missing, stale or edited: run algebraic-transfer derive")
    else:
        options.folder.mkdir(parents=True, exist_ok=True)
        for name in stale:
            (options.folder / name).write_bytes(wanted[name])
    for name in strays:
        print(f"{name} comes from no derivation: delete it")
    print(
        f"{len(wanted) - len(stale)} files up to date, {len(stale)} {'not' if options.check else 'written'}"
    )
    return 1 if options.check and (stale or strays) else 0


def _derive(chosen: list[Derivation]) -> dict[str, bytes]:
    files = {"__init__.py": PACKAGE_SOURCE}
    for number, item in enumerate(chosen, 1):
        print(f"[{number}/{len(chosen)}] {item.name} ...", end=" ", file=sys.stderr, flush=True)
        start = time.perf_counter()
        files |= item.files()
        print(f"{time.perf_counter() - start:.1f} s", file=sys.stderr)
    return {name: text.encode() for name, text in files.items()}


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None
