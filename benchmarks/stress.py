"""Hunt for misses of `delta_v`: against an independent slow search, and against itself turned and reversed.

    python benchmarks/stress.py [--slow 100000] [--symmetry 1000000] [--seed 0] [CATALOGUE ...]

The pairs come evenly from the families of `families.py` and from each catalogue given. A miss is a cost
above the other by more than 1e-8 of it, plus 1e-12 of the orbital speed for rounding. Exits 1 on a miss.
"""

import argparse
import os
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor

import families
import numpy as np
from slow_search import slow_delta_v

import algebraic_transfer as at

POINT = at.Body(families.MU)


def catalogue_family(path):
    rows = at.read_orbits(path).elements

    def family(rng, n):
        return rows[rng.integers(len(rows), size=n)], rows[rng.integers(len(rows), size=n)]

    family.__name__ = os.path.basename(path)
    return family


def allowance(first, last, cost):
    p = np.minimum(*(rows[:, 0] * (1 - rows[:, 1] ** 2) for rows in (first, last)))
    return 1e-8 * cost + 1e-12 * np.sqrt(families.MU / p)


def slow_on_all_cores(first, last):
    parts = np.array_split(np.arange(len(first)), min(len(first), 64))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return np.concatenate(list(pool.map(lambda n: slow_delta_v(first[n], last[n], families.MU), parts)))


def report(first, last, cost, other):
    """Print each miss as a row for the tests, and count them."""
    missed = np.flatnonzero(cost - other > allowance(first, last, other))
    for n in missed:
        row = [first[n].tolist(), last[n].tolist(), float(other[n])]
        print(f"  missed by {cost[n] / other[n] - 1:.1e}: {row}")
    return len(missed)


def against_slow_search(family, rng, count):
    first, last = family(rng, count)
    cost, slow = at.delta_v(first, last, body=POINT), slow_on_all_cores(first, last)
    # The share that the slow search matches shows how sharp a test it is.
    matched = np.mean(np.abs(slow - cost) <= allowance(first, last, cost))
    return report(first, last, cost, slow), f"the slow search matched {matched:.1%}"


def against_itself(family, rng, count):
    first, last = family(rng, count)
    turned = families.rotated(rng, last, first)
    cost, other = at.delta_v(first, last, body=POINT), at.delta_v(*turned, body=POINT)
    return report(first, last, cost, other) + report(*turned, other, cost), "reversed and rotated"


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("catalogues", nargs="*", metavar="CATALOGUE")
    parser.add_argument("--slow", type=int, default=100_000, help="pairs against the slow search")
    parser.add_argument("--symmetry", type=int, default=1_000_000, help="pairs against themselves")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    warnings.simplefilter("ignore", at.TransferWarning)
    sources = [*families.ORDINARY, *families.BORDERS, *map(catalogue_family, options.catalogues)]
    failed = False
    for kind, (check, total) in enumerate(
        ((against_slow_search, options.slow), (against_itself, options.symmetry))
    ):
        each, all_misses = -(-total // len(sources)), 0
        for n, family in enumerate(sources if total else ()):
            misses, remark = check(family, np.random.default_rng([options.seed, kind, n]), each)
            print(f"{family.__name__:28} {misses} misses in {each} ({remark})", flush=True)
            all_misses += misses
        print(f"{check.__name__.replace('_', ' ')}: {all_misses} misses in {each * len(sources)} pairs\n")
        failed |= all_misses > 0
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
