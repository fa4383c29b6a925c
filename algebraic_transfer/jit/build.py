"""Have numba compile a kernel's call tree.

Left to itself, numba optimises each function with all that it calls and makes machine code of it, at every
level of the tree. Here a callee is only translated, and the top is optimised once, which halves the wait.

That takes parts of numba that are not public. If they change, `schedule` runs the kernels as Python.
"""

import gc
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any

import numba
from numba import types
from numba.core import compiler, event, serialize
from numba.core.codegen import JITCodeLibrary
from numba.core.registry import cpu_target
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin

from ..errors import warn_once
from . import cache as disk
from .decorators import ELEMENTARY, KERNELS, LANES, Kernel, call_tree, for_each, lanes
from .emit import emit_call, emit_for_each, traced

_ANNOUNCE_AFTER_SECONDS = 1.0
# What makes an array. A kernel that makes one in any other way fails to compile.
_ALLOCATING = frozenset({"array", "copy", "empty", "full", "zeros"})

_declared: set[Kernel] = set()


def dispatcher_for(function: Kernel, arguments: tuple[Any, ...]) -> Any:
    """The kernel, compiled for such arguments or read from the cache. It releases the GIL."""
    if numba.config.DISABLE_JIT:
        raise RuntimeError("NUMBA_DISABLE_JIT is set")
    _declare(for_each, lambda _: types.none, emit_for_each)
    _declare(lanes, lambda _: types.int64, lambda context, *_: context.get_constant(types.int64, LANES))
    for callee in (*call_tree(function), *ELEMENTARY):
        if callee in KERNELS and not KERNELS[callee].traced:
            _declare(callee, partial(_result_type, callee), partial(_call, callee))
        else:
            _declare(callee, partial(_traced_type, callee), partial(emit_call, callee))
    dispatcher = numba.njit(function, nogil=True, error_model="numpy", no_cfunc_wrapper=True)
    dispatcher._cache = _Cache(function)
    with _keeping_interrupts(), _announcing(function.__name__), _without_collection():
        dispatcher.compile(tuple(numba.typeof(x) for x in arguments))
    return dispatcher


class _Cache:
    """It replaces numba's own, which cannot read a read-only folder, and watches only one source file."""

    def __init__(self, function: Kernel) -> None:
        self._function = function

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        code = disk.load(self._function, self._variant(signature))
        return code and compiler.CompileResult._rebuild(context, *pickle.loads(code))

    def save_overload(self, signature: Any, result: Any) -> None:
        try:
            disk.save(self._function, self._variant(signature), serialize.dumps(result._reduce()))
        except OSError as error:
            warn_once(
                "cache",
                f"compiled code cannot be saved ({error}), so every run has to compile it again: "
                "set NUMBA_CACHE_DIR to a folder that can be written",
            )

    @staticmethod
    def _variant(signature: Any) -> str:
        processor = cpu_target.target_context.codegen().magic_tuple()
        return f"{signature} {processor} {numba.__version__} {sys.implementation.cache_tag}"


def _declare(function: Kernel, result_type: Callable[[Any], Any], lower: Callable[..., Any]) -> None:
    """Tell numba the type of a call, and how to write its instructions."""
    if function in _declared:
        return

    class Template(AbstractTemplate):  # type: ignore[misc]
        key = function

        def generic(self, given: tuple[Any, ...], _: object) -> Any:
            given = tuple(map(types.unliteral, given))
            return result_type(given)(*given)

    infer_global(function, types.Function(Template))
    lower_builtin(function, types.VarArg(types.Any))(lambda *state: lower(*state))
    _declared.add(function)


def _traced_type(function: Kernel, given: tuple[Any, ...]) -> Any:
    return traced(function, given).result_type


def _result_type(function: Kernel, given: tuple[Any, ...]) -> Any:
    return _translated(function, given).signature.return_type


def _call(function: Kernel, context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    callee = _translated(function, signature.args)
    context.add_linking_libs([callee.library])
    return context.call_internal(builder, callee.fndesc, signature, arguments)


class _Translation(JITCodeLibrary):  # type: ignore[misc]
    """A library that is only ever linked into others."""

    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


@cache
def _translated(function: Kernel, given: tuple[Any, ...]) -> Any:
    marks, flags = KERNELS[function], compiler.Flags()
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
    flags.error_model, flags.forceinline = "numpy", marks.inline
    # No other fastmath, not even fused multiply-adds: Python has to give the same bits.
    flags.fastmath = {"reassoc"} if marks.any_order else False
    # Only a kernel that makes arrays needs their references counted, which is slow to compile and to run.
    flags.nrt = any(not _ALLOCATING.isdisjoint(callee.__code__.co_names) for callee in call_tree(function))
    typing, target = cpu_target.typing_context, cpu_target.target_context
    library = _Translation(target.codegen(), function.__qualname__)
    return compiler.compile_extra(typing, target, function, given, None, flags, {}, library=library)


@contextmanager
def _keeping_interrupts() -> Iterator[None]:
    """Ctrl-C is lost if it lands in one of LLVM's callbacks, or in a clean-up. This raises it again."""
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    interrupted = False

    def on_interrupt(*_: object) -> None:
        nonlocal interrupted
        interrupted = True
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if interrupted:
            raise KeyboardInterrupt from None


@contextmanager
def _without_collection() -> Iterator[None]:
    """numba makes millions of objects, and looking for cycles among them takes a fifth of its time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def _announcing(name: str) -> Iterator[None]:
    """Say on stderr why we are waiting, if numba really compiles and takes long over it."""
    root = disk.writable_root()
    kept = f"once; it is kept in {root}" if root else "no cache folder is writable"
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
