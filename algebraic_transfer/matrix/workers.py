"""Solve blocks on this machine's cores or on a Dask cluster, a bounded number at a time."""

import logging
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from importlib.util import find_spec
from typing import Any, NamedTuple

import numpy as np

from ..body import Body
from ..errors import InputError, TransferError, import_extra, warn
from ..numeric.scalar import Array
from ..pricing import Pricing
from ..rows import default_threads
from ..version import __version__
from .job import Block, Job

_PACKAGE = "algebraic_transfer"
_CONNECT_SECONDS = 10
_BLOCKS_A_THREAD = 3
_PAIRS_BETWEEN_STOPS = 4096


class Workers(NamedTuple):
    """`submit` returns a future. `threads` is asked again as the work goes on, since a cluster changes."""

    submit: Callable[..., Any]
    threads: Callable[[], int]


@contextmanager
def local_workers(threads: int | None) -> Iterator[Workers]:
    count = threads or default_threads()
    pool, stop = ThreadPoolExecutor(count), threading.Event()
    started: list[Array] = []

    def submit(task: Callable[..., Array], initial: Array, final: Array, *terms: Any) -> Future[Array]:
        if not started:  # any compiling happens in the calling thread, where Ctrl-C can stop it
            started.append(task(initial[:1], final[-1:], *terms))
        return pool.submit(task, initial, final, *terms, stop=stop)

    try:
        yield Workers(submit, lambda: count)
    finally:
        stop.set()
        pool.shutdown(cancel_futures=True)


@contextmanager
def cluster_workers(address: str) -> Iterator[Workers]:
    """Values come back to this process, so the workers need no share of its disk."""
    distributed = import_extra("distributed", "cluster")
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address!r}: {error}") from None
    # A lost scheduler becomes one error below. Dask's client would log a page of tracebacks as well.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    lost = (
        distributed.CancelledError,
        distributed.client.ClosedClientError,
        distributed.comm.CommClosedError,
    )
    cure = f"does not have algebraic-transfer: install {__version__} there"
    with client:
        try:
            # The scheduler unpickles each task, so it needs the package as the workers do.
            found = {"the scheduler": client.run_on_scheduler(find_spec, _PACKAGE)}
            found |= {f"the worker {name}": spec for name, spec in client.run(find_spec, _PACKAGE).items()}
            if lacking := [name for name, spec in found.items() if spec is None]:
                raise InputError(f"{lacking[0]} of the cluster at {address} {cure}")
            if not client.nthreads():
                warn(f"the scheduler at {address} has no workers yet: waiting for one")
            yield Workers(partial(client.submit, pure=False), lambda: sum(client.nthreads().values()))
        except (distributed.KilledWorker, *lost) as error:
            raise TransferError(f"the cluster at {address} failed: {error}") from None
        except ModuleNotFoundError as error:  # from a worker that joined later
            if _PACKAGE not in str(error):
                raise
            raise InputError(f"a worker of the cluster at {address} {cure}") from None


def solved(job: Job, blocks: Iterable[Block], workers: Workers) -> Iterator[tuple[Block, Array]]:
    """Each block with its values, in the order given."""
    waiting: deque[tuple[Block, Any]] = deque()
    room = 0
    for count, block in enumerate(blocks):
        if not room or count % room == 0:
            room = _BLOCKS_A_THREAD * max(workers.threads(), 2)
        ends = job.elements["initial"][block[0]], job.elements["final"][block[1]]
        waiting.append(
            (block, workers.submit(solve_block, *ends, job.initial.body, __version__, job.pricing))
        )
        while len(waiting) > room:
            oldest, future = waiting.popleft()
            yield oldest, future.result()
    while waiting:
        oldest, future = waiting.popleft()
        yield oldest, future.result()


def solve_block(
    initial: Array,
    final: Array,
    body: Body,
    release: str,
    pricing: Pricing,
    stop: threading.Event | None = None,
) -> Array:
    if release != __version__:
        raise InputError(
            f"a worker has algebraic-transfer {__version__}, not {release}: install the same on all"
        )
    values = np.empty((len(initial), len(final)))
    for start in range(0, values.size, _PAIRS_BETWEEN_STOPS):
        if stop and stop.is_set():
            raise CancelledError
        rows, columns = np.divmod(
            np.arange(start, min(start + _PAIRS_BETWEEN_STOPS, values.size)), len(final)
        )
        values[rows, columns] = pricing.costs(initial[rows], final[columns], body, threads=1)
    return values
