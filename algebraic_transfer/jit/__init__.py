"""Run a kernel, which is a plain Python function, as Python or as compiled code. Only this imports numba.

Each function of a kernel's call tree has one of the `decorators`, and `run` calls its top. `schedule` decides
whether compiling will repay the wait. `build` hands a kernel to numba, and `cache` keeps the result on disk.
A `branchless` kernel goes round numba's slow front end: a `trace` records its arithmetic, and `emit` writes
that as instructions, in SIMD lanes under `for_each`. `threads` runs compiled kernels on several cores.

A kernel gives the same bits both ways, so numba is needed for speed alone. For that, a kernel takes its
functions from `numeric.scalar`, and has no whole power: Python rounds x**2 as `pow` does, and the compiler
as x*x. Importing a kernel imports no numba.
"""

from .decorators import (
    LANES,
    branchless,
    entry_kernel,
    for_each,
    inline_kernel,
    kernel,
    lanes,
    summing_kernel,
)
from .schedule import compiling, interpreted, run, run_many

__all__ = [
    "LANES",
    "branchless",
    "compiling",
    "entry_kernel",
    "for_each",
    "inline_kernel",
    "interpreted",
    "kernel",
    "lanes",
    "run",
    "run_many",
    "summing_kernel",
]
