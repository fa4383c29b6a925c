"""`critical_transfers` on random pairs: how often it is complete, its time, and whether the search agrees.

python benchmarks/critical.py [PAIRS [SEED]]

Half the pairs are coplanar. Each disagreement with `two_impulse` is printed.
"""

import math
import sys
import warnings

import families
import numpy as np
from timing import seconds

import algebraic_transfer as at

POINT = at.Body(families.MU)
CERTIFIED = 50  # of each half, for the ratio


def measure(family, count, seed):
    rows = zip(*family(np.random.default_rng(seed), count), strict=True)
    pairs = [[at.Orbit.from_elements(*row, body=POINT) for row in pair] for pair in rows]
    at.critical_transfers(*pairs[0]), at.certify(*pairs[0])  # they compile
    lists, times, proofs, disagreements = [], [], [], 0
    for n, ends in enumerate(pairs):
        times.append(seconds(lambda ends=ends: lists.append(at.critical_transfers(*ends))))
        if n < CERTIFIED:
            proofs.append(seconds(lambda ends=ends: at.certify(*ends)))
        found, searched = lists[-1], at.two_impulse(*ends)
        least = found[0].delta_v if found else math.inf
        if not math.isclose(least, searched.delta_v, rel_tol=1e-8):
            disagreements += 1
            print(f"  pair {n}: {least:.9f}, but the search has {searched.delta_v:.9f}", *ends, sep="\n    ")
            print("", *searched.notes, *found.notes, sep="\n    ")
    sizes = [len(found) for found in lists]
    print(
        f"{family.__name__}: {sum(found.complete for found in lists)} of {count} complete, "
        f"{disagreements} disagree, {min(sizes)} to {max(sizes)} transfers\n"
        "  {:.3f} s at the median, {:.3f} s at the 99th percentile, ".format(*np.percentile(times, [50, 99]))
        + f"{np.median(times[:CERTIFIED]) / np.median(proofs):.2f} of a certificate",
        flush=True,
    )


def main(count=2000, seed=2026):
    warnings.simplefilter("ignore", at.TransferWarning)
    for family in (families.coplanar, families.general):
        measure(family, count // 2, seed)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
