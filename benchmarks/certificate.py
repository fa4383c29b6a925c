"""`certify`, with its search and its check, against one run of Lambert under differential evolution.

python benchmarks/certificate.py [PAIRS.json]

The pairs are ten of each ordinary family of `families.py`, or a list of objects with `initial` and `final`.
"""

import tempfile
import warnings
from pathlib import Path

import numpy as np
from slow_search import conics
from timing import seconds
from two_impulse import POINT, evolved, memory, pairs_to_time

import algebraic_transfer as at

SUFFIXES = ".json", ".json.gz"


def file_size(proof, suffix):
    with tempfile.TemporaryDirectory() as folder:
        proof.save(path := Path(folder, f"proof{suffix}"))
        return path.stat().st_size


def main():
    warnings.simplefilter("ignore", at.TransferWarning)
    first, last = pairs_to_time(10)
    rows, times, gaps, sizes, proofs = conics(first, last), [], [], [], []
    for n in [0, *range(len(rows))]:  # the first run compiles
        ends = [at.Orbit.from_elements(*row[n], body=POINT) for row in (first, last)]
        ours = seconds(lambda ends=ends: proofs.append(at.certify(*ends)))
        times.append((ours, seconds(lambda n=n: evolved(rows[n]))))
        proof = proofs.pop()  # kept, they would count in the peak of memory
        gaps.append(proof.gap)
        if n % 5 == 1:
            sizes.append([file_size(proof, suffix) / 1e6 for suffix in SUFFIXES])
    ours, theirs = np.transpose(times[1:])
    print(f"{sum(gap <= 1e-4 for gap in gaps[1:])} of {len(ours)} pairs proved to 1e-4")
    print(
        "certify  {:.2f} s at the median, {:.2f} s at the 90th percentile".format(
            *np.percentile(ours, [50, 90])
        )
    )
    print(f"differential_evolution  {np.median(theirs):.3f} s at the median")
    print(f"  a certificate costs {np.median(ours) / np.median(theirs):.1f} runs")
    for suffix, own in zip(SUFFIXES, np.transpose(sizes), strict=True):
        print(f"{suffix:9} {np.median(own):.2f} MB at the median, {own.max():.2f} MB at most")
    at.certify(*(at.Orbit.from_elements(a, body=POINT) for a in (7000, 7001)), tolerance=1e-9)
    print(f"peak memory, with a proof that uses its whole budget  {memory('VmHWM') / 1024:.0f} MB")


if __name__ == "__main__":
    main()
