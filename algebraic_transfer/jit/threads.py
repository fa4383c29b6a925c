"""Run compiled kernels on several threads, in such a way that Ctrl-C stops them at any moment.

Python delivers Ctrl-C to the main thread alone. So a worker thread runs nothing but compiled code, in short
calls. Whatever may take long, which is compiling and a kernel run as Python, it asks the pool's owner to do.
"""

import os
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from contextvars import ContextVar, copy_context
from queue import SimpleQueue
from typing import Any, Self, TypeVar

Result = TypeVar("Result")
_Request = tuple[Future[Any], Callable[..., Any], tuple[Any, ...]]

# In a worker thread, the pool that it belongs to.
current_pool: ContextVar["ThreadPool | None"] = ContextVar("current_pool", default=None)


def default_threads() -> int:
    chosen = os.environ.get("NUMBA_NUM_THREADS", "")
    if chosen.isdecimal() and int(chosen) > 0:
        return int(chosen)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class ThreadPool:
    """Its owner is the thread that calls `submit` and `result`. Leaving its `with` block cancels all work."""

    def __init__(self, threads: int | None = None) -> None:
        self.threads = threads or default_threads()
        self._executor = ThreadPoolExecutor(self.threads)
        self._requests: SimpleQueue[_Request | None] = SimpleQueue()
        self._closed: Future[None] = Future()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set_result(None)
        self._executor.shutdown(cancel_futures=True)

    def submit(self, function: Callable[..., Result], *arguments: Any) -> Future[Result]:
        context = copy_context()
        context.run(current_pool.set, self)
        future = self._executor.submit(context.run, function, *arguments)
        future.add_done_callback(lambda _: self._requests.put(None))  # which wakes `result`
        return future

    def result(self, future: Future[Result]) -> Result:
        """Wait for a task, and meanwhile do what the workers ask."""
        while not (future.done() and self._requests.empty()):
            if request := self._requests.get():
                reply, function, arguments = request
                reply.set_result(function(*arguments))
        return future.result()

    def ask_owner(self, function: Callable[..., Result], *arguments: Any) -> Result:
        """From a worker: have the owner make a call. An error in it is raised in the owner."""
        reply: Future[Any] = Future()
        context = copy_context()  # so that the call is made as this task would make it
        context.run(current_pool.set, None)
        self._requests.put((reply, context.run, (function, *arguments)))
        wait([reply, self._closed], return_when=FIRST_COMPLETED)
        self.check_cancelled()
        result: Result = reply.result()
        return result

    def check_cancelled(self) -> None:
        if self._closed.done():
            raise CancelledError
