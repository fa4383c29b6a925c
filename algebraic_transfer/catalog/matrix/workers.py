"""Solve tasks on this machine's cores or on a Dask cluster, a bounded number at a time."""

import logging
import math
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from importlib.util import find_spec
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from ...core import checks
from ...errors import InputError, TransferError, import_extra, warn
from ...jit.threads import ThreadPool
from ...numeric.scalar import Array
from ...version import __version__
from ..cost_models import CostModel
from .job import Job

_PACKAGE = "algebraic_transfer"
_CONNECT_SECONDS = 10
_TASKS_A_THREAD = 3
_PAIRS_BETWEEN_STOPS = 1024  # Ctrl-C waits for so many

Label = TypeVar("Label")


class Task(NamedTuple, Generic[Label]):
    label: Label
    ends: tuple[Array, Array]
    solve: Callable[..., Array]


class Settings(NamedTuple):
    """What a worker needs besides the orbits."""

    model: CostModel
    back: bool  # whether the way back is wanted too
    release: str


class Workers(NamedTuple):
    """`result` waits for what `submit` returned. `threads` is asked again and again, as a cluster changes."""

    submit: Callable[..., Any]
    result: Callable[[Any], Array]
    threads: Callable[[], int]


def workers_for(threads: int | None, scheduler: str | None) -> AbstractContextManager[Workers]:
    """Check the choice now. The threads start, or the cluster is reached, on entering the result."""
    if scheduler is None:
        return _local_workers(None if threads is None else checks.count("threads", threads))
    if threads is not None:
        raise InputError("threads and scheduler are alternatives: give one")
    if not isinstance(scheduler, str) or not scheduler.strip():
        raise InputError(f"scheduler must be an address, as in tcp://HOST:8786, not {scheduler!r}")
    return _cluster_workers(scheduler)


def progress_bar(job: Job, shown: bool, done: int = 0) -> Any:
    from tqdm import tqdm

    pause = 0.2 if sys.stderr.isatty() else 10  # a log needs few lines
    total = math.prod(job.shape)
    return tqdm(
        total=total, initial=done, unit=" pairs", unit_scale=True, mininterval=pause, disable=not shown
    )


@contextmanager
def _local_workers(threads: int | None) -> Iterator[Workers]:
    with ThreadPool(threads) as pool:
        yield Workers(pool.submit, pool.result, lambda: pool.threads)


@contextmanager
def _cluster_workers(address: str) -> Iterator[Workers]:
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
    remedy = f"does not have algebraic-transfer: install {__version__} there"
    with client:
        try:
            # The scheduler unpickles each task, so it needs the package as the workers do.
            found = {"the scheduler": client.run_on_scheduler(find_spec, _PACKAGE)}
            found |= {f"the worker {name}": spec for name, spec in client.run(find_spec, _PACKAGE).items()}
            if lacking := [name for name, spec in found.items() if spec is None]:
                raise InputError(f"{lacking[0]} of the cluster at {address} {remedy}")
            if not client.nthreads():
                warn(f"the scheduler at {address} has no workers yet: waiting for one")
            submit = partial(client.submit, pure=False)
            yield Workers(submit, distributed.Future.result, lambda: sum(client.nthreads().values()))
        except (distributed.KilledWorker, *lost) as error:
            raise TransferError(f"the cluster at {address} failed: {error}") from None
        except ModuleNotFoundError as error:  # from a worker that joined later
            if _PACKAGE not in str(error):
                raise
            raise InputError(f"a worker of the cluster at {address} {remedy}") from None


def solved(job: Job, tasks: Iterable[Task[Label]], workers: Workers) -> Iterator[tuple[Label, Array]]:
    """Each task's label with its costs, in the order given. In a square job, those of the way back follow."""
    waiting: deque[tuple[Label, Any]] = deque()
    settings, room = Settings(job.model, job.is_square, __version__), 0
    for count, (label, ends, solve) in enumerate(tasks):
        if not room or count % room == 0:
            room = _TASKS_A_THREAD * max(workers.threads(), 2)
        waiting.append((label, workers.submit(solve, *ends, settings)))
        while len(waiting) > room:
            oldest, future = waiting.popleft()
            yield oldest, workers.result(future)
    while waiting:
        oldest, future = waiting.popleft()
        yield oldest, workers.result(future)


def solve_block(initial: Array, final: Array, settings: Settings) -> Array:
    """From each initial orbit to each final one."""
    ends = np.repeat(initial, len(final), axis=0), np.tile(final, (len(initial), 1))
    return solve_pairs(*ends, settings).reshape(-1, len(initial), len(final))


def solve_pairs(initial: Array, final: Array, settings: Settings) -> Array:
    """From each initial orbit to the final one in the same row."""
    if settings.release != __version__:
        raise InputError(
            f"a worker has algebraic-transfer {__version__}, not {settings.release}: install the same on all"
        )
    settings.model.expect(len(initial))
    costs = np.empty((1 + settings.back, len(initial)))
    for start in range(0, len(initial), _PAIRS_BETWEEN_STOPS):
        some = slice(start, start + _PAIRS_BETWEEN_STOPS)
        costs[:, some] = settings.model.both_ways(initial[some], final[some], settings.back)
    return costs
