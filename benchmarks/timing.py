"""What the benchmarks share."""

import time


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_time(work, repeats=5):
    """Seconds for the fastest of several runs, after one that warms caches and compiles."""
    work()
    return min(seconds(work) for _ in range(repeats))


def best_times(*works, repeats=7):
    """`best_time` for peers, which take turns so that a slow spell of the machine hits them all."""
    for work in works:
        work()
    return [
        min(times) for times in zip(*([seconds(work) for work in works] for _ in range(repeats)), strict=True)
    ]
