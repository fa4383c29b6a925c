"""What tells the compiler how to treat a function. Python sees each one unchanged."""

from collections.abc import Callable
from types import FunctionType
from typing import Any, NamedTuple, TypeVar

Kernel = Callable[..., Any]
Function = TypeVar("Function", bound=Kernel)

# The floats that one instruction works on with AVX-512. A narrower processor takes them in turns.
LANES = 8


class Marks(NamedTuple):
    inline: bool = False
    any_order: bool = False
    traced: bool = False
    python_seconds: float = 0.0
    compile_seconds: float = 0.0


KERNELS: dict[Kernel, Marks] = {}
# Functions that are one instruction, or one call of the C library, by their names in LLVM or in C.
ELEMENTARY: dict[Kernel, str] = {}


def _marked(function: Function, marks: Marks) -> Function:
    KERNELS[function] = marks
    return function


def kernel(function: Function) -> Function:
    """Let compiled code call this function."""
    return _marked(function, Marks())


def entry_kernel(*, python_seconds: float, compile_seconds: float) -> Callable[[Function], Function]:
    """The top of a call tree. It takes about so long over one problem as Python, and so long to compile."""
    return lambda function: _marked(function, Marks(False, False, False, python_seconds, compile_seconds))


def inline_kernel(function: Function) -> Function:
    """A kernel that is always merged into its caller."""
    return _marked(function, Marks(inline=True))


def summing_kernel(function: Function) -> Function:
    """A kernel whose sums may be taken in any order, and so in vector lanes. Its last bits may vary."""
    return _marked(function, Marks(any_order=True))


def branchless(function: Function) -> Function:
    """A kernel that is compiled, with all that it calls, into one straight run of arithmetic.

    It may use any Python that does not depend on its numbers. It may also choose: both sides of an `if` are
    worked out, and one is kept. So it has no loop whose length it computes, it reads its arrays before it
    writes to them, and it does neither after an `if` of its own.
    """
    return _marked(function, Marks(traced=True))


def for_each(count: int, body: Kernel, *arguments: Any) -> None:
    """Call the branchless `body(n, *arguments)` for each n below `count`.

    Compiled, that is done for up to LANES values of n at once, or twice as many in single precision. So n
    only ever indexes an array's last axis, after an offset, and the array has room to round `count` up.
    """
    for n in range(count):
        body(n, *arguments)


def lanes() -> int:
    """How many problems it pays to work on side by side: LANES when compiled."""
    return 1


def globals_used(function: Kernel) -> list[Any]:
    scope, codes = function.__globals__, [function.__code__]
    for code in codes:
        codes += [inner for inner in code.co_consts if isinstance(inner, type(code))]
    return [scope[name] for code in codes for name in code.co_names if name in scope]


def call_tree(function: Kernel) -> list[Kernel]:
    tree = [function]
    for caller in tree:
        for value in globals_used(caller):
            if isinstance(value, FunctionType) and value in KERNELS and value not in tree:
                tree.append(value)
    return tree
