"""What the benchmarks share."""

import time


def best_time(work, repeats=5):
    """Seconds for the fastest of several runs, after one that warms caches and compiles."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)
