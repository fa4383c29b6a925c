"""Reading a catalogue: TLEs against sgp4's own parsing of them, and the memory that the full MPC file takes.

    python benchmarks/reading.py [TLE FILE]

The default TLEs are made up, with the number, the kinds of orbit and the ages of a full catalogue. Times
are of the CPU. The MPC file is made up too, and is read in a process of its own. Its peak memory includes
Python and numpy, and needs Linux or macOS.
"""

import math
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import numpy as np
from sgp4.api import WGS72, Satrec
from sgp4.exporter import export_tle

import algebraic_transfer as at

SETS, MINOR_PLANETS = 17_000, 1_500_000
# Revolutions a day, eccentricity and share: low, geostationary, transfer and navigation orbits.
KINDS = (14.2, 0.005, 0.8), (1.0027, 0.001, 0.08), (2.3, 0.7, 0.08), (2.0, 0.01, 0.04)


def write_sets(path):
    random, lines = np.random.default_rng(0), []
    for number, kind in enumerate(random.choice(len(KINDS), SETS, p=[fraction for *_, fraction in KINDS]), 1):
        rate, e, _ = KINDS[kind]
        argp, mean, raan = random.uniform(0, math.tau, 3)
        day, i = 29_000 - random.lognormal(-0.3, 1), random.uniform(0, 1.8)
        model = Satrec()
        model.sgp4init(WGS72, "i", number, day, 1e-4, 0, 0, e, argp, i, mean, rate * math.tau / 1440, raan)
        model.intldesg = f"29{number % 1000:03}A"
        lines += [f"0 PIECE {number}", *export_tle(model)]
    path.write_text("\n".join(lines))


def write_minor_planets(path):
    random = np.random.default_rng(0)
    with path.open("w") as file:
        for number in range(1, MINOR_PLANETS + 1):
            mean, argp, raan, i, e, a = (random.random(6) * [360, 360, 360, 30, 0.4, 3]).tolist()
            angles = f"{mean:9.5f}  {argp:9.5f}  {raan:9.5f}  {i:9.5f}"
            start = f"{number:07} 15.1   0.15 K3134 {angles}  {e:9.7f}  0.21406009 {a + 1:11.7f}"
            file.write(f"{start:166}{f'({number}) 2031 AB{number % 1000}':28}20310101\n")


def cpu_seconds(work, *arguments):
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def parse_with_sgp4(path):
    lines = [line for line in path.read_text().splitlines() if line.startswith(("1 ", "2 "))]
    return list(map(Satrec.twoline2rv, lines[::2], lines[1::2]))


def read(path):
    return at.read_orbits(path).elements


def child(path):
    import resource

    seconds = cpu_seconds(read, path)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(f"{MINOR_PLANETS:,} MPC lines: {seconds:.1f} s, and {peak / 1e6:.0f} MB at the peak")


def main(given):
    warnings.simplefilter("ignore", at.TransferWarning)
    with tempfile.TemporaryDirectory() as folder:
        # The child comes first, since on Linux it inherits this process's peak.
        write_minor_planets(Path(folder, "MPCORB.DAT"))
        subprocess.run([sys.executable, __file__, "--child", Path(folder, "MPCORB.DAT")], check=True)
        path = Path(given or Path(folder, "sets.tle"))
        if not given:
            write_sets(path)
        peer, ours = np.min(
            [[cpu_seconds(work, path) for work in (parse_with_sgp4, read)] for _ in range(9)], 0
        )
        count = len(parse_with_sgp4(path))
    print(f"{count:,} TLEs: {ours:.3f} s to read and bring to one epoch = {ours / peer:.1f}× sgp4's parsing")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--child"]:
        child(sys.argv[2])
    else:
        main(sys.argv[1] if len(sys.argv) > 1 else None)
