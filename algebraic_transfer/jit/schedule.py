"""Run a kernel as Python until that has cost about as much as getting its compiled code would.

So one answer never waits for the compiler, and no program takes much over twice as long as it could have.
"""

import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

import numpy as np

from ..errors import TransferError, warn_once
from .cache import is_cached
from .decorators import KERNELS, Kernel
from .threads import current_pool

Result = TypeVar("Result")

# Roughly, the seconds that it takes to read a kernel from the cache, and to start numba first.
_TO_LOAD, _TO_START = 0.02, 0.4

_dispatchers: dict[Kernel, Any] = {}
_spent: defaultdict[Kernel, float] = defaultdict(float)
_interpreting: ContextVar[bool | None] = ContextVar("interpreting", default=None)
_failures: list[Exception] = []  # after one, numba is not tried again
_lock = threading.Lock()


@contextmanager
def interpreted(active: bool = True) -> Iterator[None]:
    """Run kernels as Python within this block, whatever that costs. With False, compile them at once.

    Then a failure to compile is a TransferError, and not just a warning.
    """
    token = _interpreting.set(active)
    try:
        yield
    finally:
        _interpreting.reset(token)


def run(function: Callable[..., Result], *arguments: Any) -> Result:
    """Call a kernel for one problem."""
    return run_many(1, function, *arguments)


def run_many(problems: float, function: Callable[..., Result], *arguments: Any) -> Result:
    """Call a kernel whose arguments hold so many problems."""
    compiled: Callable[..., Result] | None = None if _interpreting.get() else _dispatchers.get(function)
    if pool := current_pool.get():
        pool.check_cancelled()
        compiled = compiled or pool.ask_owner(_compiled, problems, function, arguments)
        return compiled(*arguments) if compiled else pool.ask_owner(_as_python, function, arguments)
    compiled = compiled or _compiled(problems, function, arguments)
    return compiled(*arguments) if compiled else _as_python(function, arguments)


def compiling(function: Kernel, problems: float) -> bool:
    """Whether a kernel is to run compiled, with so many problems to come. If so, it does from then on."""
    if (chosen := _interpreting.get()) is not None:
        return not chosen
    if _failures:
        return function in _dispatchers
    if function in _dispatchers:
        return True
    marks = KERNELS[function]
    seconds = _spent[function] + problems * marks.python_seconds
    if seconds < marks.compile_seconds and (
        seconds < (_TO_LOAD if _dispatchers else _TO_START) or not is_cached(function)
    ):
        return False
    _spent[function] = marks.compile_seconds
    return True


def _as_python(function: Callable[..., Result], arguments: tuple[Any, ...]) -> Result:
    start = time.perf_counter()
    with np.errstate(all="ignore"):
        result = function(*map(_unraising, arguments))
    _spent[function] += time.perf_counter() - start
    return result


def _unraising(value: Any) -> Any:
    """With numpy's floats for Python's, a division by zero gives inf, as it does when compiled."""
    if isinstance(value, tuple):
        return getattr(value, "_make", tuple)(map(_unraising, value))
    return np.float64(value) if type(value) is float else value


def _compiled(problems: float, function: Kernel, arguments: tuple[Any, ...]) -> Any:
    """The compiled kernel. None if compiling will not pay, or if numba cannot do it."""
    if not compiling(function, problems):
        return None
    with _lock:
        try:
            from .build import dispatcher_for

            if function not in _dispatchers:
                _dispatchers[function] = dispatcher_for(function, arguments)
        except Exception as error:  # a change in numba's internals may raise anything
            first_line = str(error).strip().partition("\n")[0]
            cause = f"numba cannot compile the solvers ({type(error).__name__}: {first_line})"
            if _interpreting.get() is False:
                raise TransferError(cause) from error
            _failures.append(error)
            warn_once("numba", f"{cause}, so they run as Python: the same results, thousands of times slower")
        return _dispatchers.get(function)
