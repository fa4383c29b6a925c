"""Kernels are plain Python functions that numba compiles on demand.

Mark every function of a kernel's call tree with `@kernel`, and call its top with `run(function, ...)`.
Importing a kernel imports no numba. Inside `with interpreted():` nothing is compiled, which answers
one problem sooner than numba can load.

A kernel has to mean the same both ways. So it takes its mathematics from `scalar`, whose functions
return inf and NaN where `math` would raise.
"""

import hashlib
import os
import pickle
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any, TypeVar

import numpy as np

Function = TypeVar("Function", bound=Callable[..., Any])
Result = TypeVar("Result")

_ANNOUNCE_AFTER_SECONDS = 1.0
# No fastmath, not even fused multiply-adds: where those fall depends on the order of compilation, so two
# processes would differ in the last bit. The root-finder also tracks its own rounding errors.
_OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": False}
# What makes an array. A kernel that makes one in any other way fails to compile.
_ALLOCATING = frozenset({"argsort", "array", "copy", "empty", "full", "zeros"})

_kernels: dict[Callable[..., Any], dict[str, Any]] = {}
_known_to_numba: set[Callable[..., Any]] = set()
_dispatchers: dict[Callable[..., Any], Any] = {}
_interpreting = ContextVar("interpreting", default=False)
_lock = threading.Lock()


def kernel(function: Function) -> Function:
    """Let compiled code call this function. Python still sees it unchanged."""
    _kernels[function] = _OPTIONS
    return function


def inline_kernel(function: Function) -> Function:
    """A kernel that is always merged into its caller, so that a loop around it can be vectorised."""
    _kernels[function] = _OPTIONS | {"forceinline": True}
    return function


def summing_kernel(function: Function) -> Function:
    """A kernel whose sums may be taken in any order, and so in vector lanes. Its last bits may vary."""
    _kernels[function] = _OPTIONS | {"fastmath": {"reassoc"}}
    return function


@contextmanager
def interpreted(active: bool = True) -> Iterator[None]:
    """Run kernels as Python within this block."""
    token = _interpreting.set(active)
    try:
        yield
    finally:
        _interpreting.reset(token)


def run(function: Callable[..., Result], *arguments: Any) -> Result:
    """Call a kernel. Compiled kernels release the GIL, so threads run them in parallel."""
    if _interpreting.get():
        with np.errstate(all="ignore"):
            return function(*(np.float64(x) if type(x) is float else x for x in arguments))
    try:
        result: Result = (_dispatchers.get(function) or _load(function, arguments))(*arguments)
    except (EOFError, pickle.UnpicklingError):  # a full disk or a crash has cut numba's cache short
        _discard(function)
        result = _load(function, arguments)(*arguments)
    return result


def _discard(function: Callable[..., Any]) -> None:
    """Forget a kernel's compiled code, here and on disk."""
    with _lock:
        _dispatchers.pop(function, None)
        folder = _cache_folder(_fingerprint(_call_tree(function)))
        for file in folder.rglob(f"*.{function.__name__}-*.nb[ic]") if folder else ():
            file.unlink(missing_ok=True)


def _load(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    import numba
    from numba.extending import register_jitable

    with _lock:
        if function in _dispatchers:
            return _dispatchers[function]
        tree = _call_tree(function)
        for callee in tree:
            if callee not in _known_to_numba:
                register_jitable(no_cfunc_wrapper=True, _nrt=_allocates(callee), **_kernels[callee])(callee)
                _known_to_numba.add(callee)
        folder = _cache_folder(_fingerprint(tree))
        users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder or "")
        try:
            dispatcher = numba.njit(function, cache=bool(folder), nogil=True, **_kernels[function])
        finally:
            numba.config.CACHE_DIR = users_folder
        with _announcing(function.__name__, folder):
            dispatcher.compile(tuple(numba.typeof(x) for x in arguments))
        _dispatchers[function] = dispatcher
        return dispatcher


@contextmanager
def _announcing(name: str, folder: Path | None) -> Iterator[None]:
    """Say on stderr why we are waiting, if numba really compiles and takes long over it."""
    from numba.core import event

    kept = f"once; it is kept in {folder.parent}" if folder else "no cache folder is writable"
    message = f"algebraic-transfer: compiling {name.strip('_')} ({kept})"
    timer = threading.Timer(_ANNOUNCE_AFTER_SECONDS, print, [message], {"file": sys.stderr})
    timer.daemon = True

    class Listener(event.Listener):  # type: ignore[misc]
        def on_start(self, _: object) -> None:
            if timer.ident is None:
                timer.start()

        def on_end(self, _: object) -> None:
            pass

    try:
        with event.install_listener("numba:compile", Listener()):
            yield
    finally:
        timer.cancel()


def _globals_used(function: Callable[..., Any]) -> list[Any]:
    scope = function.__globals__
    return [scope[name] for name in function.__code__.co_names if name in scope]


def _call_tree(function: Callable[..., Any]) -> list[Callable[..., Any]]:
    tree = [function]
    for caller in tree:
        for value in _globals_used(caller):
            if isinstance(value, FunctionType) and value in _kernels and value not in tree:
                tree.append(value)
    return tree


def _allocates(function: Callable[..., Any]) -> bool:
    """Only then does a kernel need numba to count references, which is slow to compile and to run."""
    return any(not _ALLOCATING.isdisjoint(callee.__code__.co_names) for callee in _call_tree(function))


def _fingerprint(tree: list[Callable[..., Any]]) -> str:
    """numba notices edits to the top function's file alone. This covers all that it calls."""
    digest = hashlib.sha256()
    files = {__file__} | {function.__code__.co_filename for function in tree}
    for function in tree:
        modules = (x for x in _globals_used(function) if isinstance(x, ModuleType))
        files |= {str(module.__file__) for module in modules if module.__name__.endswith(".tuning")}
    for file in sorted(files):
        digest.update(Path(file).read_bytes())
    for function in tree:
        constants = [x for x in _globals_used(function) if isinstance(x, int | float | tuple)]
        digest.update(repr(constants).encode())
    return digest.hexdigest()[:16]


def _cache_folder(fingerprint: str) -> Path | None:
    """The first of these that can be written. None is inside the installation, which may be read-only."""
    from platformdirs import user_cache_path

    chosen = os.environ.get("NUMBA_CACHE_DIR")
    homes = [Path(chosen)] if chosen else []
    homes.append(user_cache_path("algebraic-transfer", appauthor=False))
    for home in homes:
        try:
            (home / fingerprint).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=home / fingerprint).close()
        except OSError:
            continue
        return home / fingerprint
    return None
