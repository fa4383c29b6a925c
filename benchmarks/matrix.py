"""What a matrix run costs beyond its solving, and whether it stays level at ten times the pairs.

    python benchmarks/matrix.py [ORBITS]

Each run is the real command, in a process of its own, on a made-up debris cloud in a TLE file. Its
reading and writing are timed in a second run, in which the solver hands back random values at once. That
run also pays for every import, so it is an upper bound. Peak memory needs Linux or macOS.
"""

import json
import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from sgp4.api import WGS72, Satrec
from sgp4.exporter import export_tle


def write_cloud(path, count):
    random, lines = np.random.default_rng(0), []
    for number in range(1, count + 1):
        argp, mean, raan = random.uniform(0, math.tau, 3)
        e, i = random.uniform(5e-4, 0.015), math.radians(random.normal(74, 0.1))
        rate = random.uniform(14, 14.6) * math.tau / 1440
        model = Satrec()
        model.sgp4init(WGS72, "i", number, 29_000 + random.random(), 1e-4, 0, 0, e, argp, i, mean, rate, raan)
        lines += [f"PIECE {number}", *export_tle(model)]
    path.write_text("\n".join(lines))


def child(mode, source, output):
    """Run the command here, and print its seconds and this process's peak memory."""
    import resource

    import algebraic_transfer as at
    from algebraic_transfer.cli.main import main

    if mode == "files":
        from algebraic_transfer.catalog.cost_models import TwoImpulseCost

        TwoImpulseCost.both_ways = lambda _, rows, *__: np.random.default_rng().uniform(0, 15, (2, len(rows)))
        TwoImpulseCost.expect = lambda *_: False
    else:
        at.delta_v(
            [7000, 0, 0, 0, 0], [[8000, 0, 0, 0, 0]] * 1000
        )  # loading numba is no part of a pair's time
    start = time.perf_counter()
    if main(["matrix", source, "-o", output, "--quiet"]):
        sys.exit(1)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(json.dumps([time.perf_counter() - start, peak]))


def measure(mode, source, suffix):
    command = [sys.executable, __file__, mode, source, source.with_name(f"{mode}-{source.stem}{suffix}")]
    return json.loads(subprocess.check_output(command).splitlines()[-1])


def main(orbits):
    print("format      pairs  seconds  µs a pair  read and write  peak MB")
    with tempfile.TemporaryDirectory() as folder:
        counts = (orbits, round(orbits * math.sqrt(10)))
        for count in counts:
            write_cloud(Path(folder, f"{count}.tle"), count)
        for suffix in (".csv", ".npz", ".zarr"):
            results = []
            for count in counts:
                source, pairs = Path(folder, f"{count}.tle"), count**2
                seconds, peak = measure("whole", source, suffix)
                fraction = measure("files", source, suffix)[0] / seconds
                pace = 1e6 * seconds / pairs
                print(f"{suffix:6} {pairs:10,} {seconds:8.1f} {pace:10.1f} {fraction:15.1%} {peak:8.0f}")
                results.append((pace, peak))
            slowing, growth = np.divide(*results[::-1])
            print(f"       at ten times the pairs: time a pair × {slowing:.2f}, peak memory × {growth:.2f}")


if __name__ == "__main__":
    if len(sys.argv) == 4:
        child(*sys.argv[1:])
    else:
        main(int(sys.argv[1]) if len(sys.argv) > 1 else 400)
