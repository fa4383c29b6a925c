"""Run a computation in a process of its own, which can be stopped anywhere and frees its memory."""

import faulthandler
import math
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from typing import Any, TypeVar

from ..core import checks
from ..errors import TransferError

Result = TypeVar("Result")

DEFAULT_SECONDS = 60.0
_LONGEST_WAIT = 2e6  # seconds; the system's timers overflow not far beyond


class TimeLimitError(TransferError):
    """A symbolic computation was stopped at its time limit."""


def checked_seconds(time_limit: float | None) -> float:
    """The limit in seconds, or inf if there is none."""
    seconds = (
        math.inf if time_limit is None else checks.positive("time_limit", time_limit, "s", allow_inf=True)
    )
    return seconds if seconds <= _LONGEST_WAIT else math.inf


def within(
    seconds: float | None,
    task: str,
    function: Callable[..., Result],
    *arguments: Any,
    remedy: str = "raise it",
) -> Result:
    """function(*arguments), or TimeLimitError. With no limit it runs in this process."""
    if (seconds := checked_seconds(seconds)) == math.inf:
        return function(*arguments)
    try:
        child = subprocess.run(
            [sys.executable, "-P", "-c", f"from {__name__} import serve; serve({seconds})"],
            input=pickle.dumps((function, arguments)),
            capture_output=True,
            timeout=seconds,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        )
    except subprocess.TimeoutExpired:
        raise TimeLimitError(f"{task} was stopped at time_limit = {seconds:g} s: {remedy}") from None
    if child.returncode:
        last_words = child.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise TransferError(f"{task} ended with status {child.returncode}: {last_words or 'out of memory?'}")
    outcome: Result | Exception = pickle.loads(child.stdout)
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def serve(seconds: float) -> None:
    """The other process. It also stops by itself, in case the caller is no longer there to stop it."""
    faulthandler.dump_traceback_later(seconds + 5, exit=True)
    function, arguments = pickle.load(sys.stdin.buffer)
    try:
        outcome = function(*arguments)
    except TransferError as error:
        outcome = error
    pickle.dump(outcome, sys.stdout.buffer)
