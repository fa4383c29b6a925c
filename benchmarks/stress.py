"""Hunt for misses: against a slow search, against proofs, and against the same problem in another form.

    python benchmarks/stress.py [--slow 100000] [--symmetry 1000000] [--seed 0] [CATALOGUE ...]
    python benchmarks/stress.py --certified 20000 [CATALOGUE ...]
    python benchmarks/stress.py --two-burns 10000 --three-burns 10000

The pairs come evenly from the families of `families.py` and from each catalogue given. A miss is a cost
above the other by more than 1e-8 of it, or 1e-6 within limits, plus 1e-12 of the orbital speed for rounding.
With no count given, the first line's are used. Exits 1 on a miss.
"""

import argparse
import os
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import families
import numpy as np
from slow_search import slow_delta_v

import algebraic_transfer as at
from algebraic_transfer.solvers.batch import default_threads
from algebraic_transfer.solvers.optimal_transfer.search import three_burns_between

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
    with ThreadPoolExecutor(default_threads()) as pool:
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


def against_proof(family, rng, count):
    """A miss is a pair for which the proof meets a cheaper transfer."""
    first, last = family(rng, count)

    def prove(n):
        proof = at.certify(*(at.Orbit.from_elements(*rows[n], body=POINT) for rows in (first, last)))
        return proof.transfer.delta_v, proof.gap

    with ThreadPoolExecutor(default_threads()) as pool:
        proved, gaps = np.transpose(list(pool.map(prove, range(count))))
    remark = f"{np.sum(gaps <= 1e-4)} proved to 1e-4, and {np.sum(gaps <= 1e-2)} to 1e-2"
    return report(first, last, at.delta_v(first, last, body=POINT), proved), remark


def in_four_forms(family, rng, count, burns):
    """Three in four pairs have limits that cut into the orbits, and the rest limits that leave them whole."""
    first, last = family(rng, count)
    tight, loose = families.tight_limits(rng, first, last), families.loose_limits(rng, first, last)
    misses = suspects = 0
    for *ends, low, high in zip(first, last, *np.where(np.arange(count) % 4, tight, loose), strict=True):
        # `optimal_transfer` also searches backwards. One way alone is a quicker test, and a sharper one.
        for both_ways in (False, True):
            costs = [cost_within(*form, low, high, burns, both_ways) for form in families.four_forms(*ends)]
            if max(costs) <= min(costs) * (1 + 1e-6) + allowance(ends[0][None], ends[1][None], 0)[0]:
                break
            suspects += not both_ways
        else:
            row = [ends[0].tolist(), ends[1].tolist(), float(low), float(high), min(costs)]
            print(f"  missed by {max(costs) / min(costs) - 1:.1e}: {row}")
            misses += 1
    return misses, f"{burns} burns within limits" + (
        f"; {suspects} if searched one way" if burns == 3 else ""
    )


def cost_within(first, last, low, high, burns, both_ways):
    ends = (at.Orbit.from_elements(*row, body=POINT) for row in (first, last))
    try:
        if burns == 2:
            return at.two_impulse(*ends, min_radius=low, max_radius=high).delta_v
        return three_burns_between(*ends, float(low), float(high), both_ways).delta_v
    except at.NoTransferError:
        return np.inf


EVERY_FAMILY = families.ORDINARY + families.BORDERS
# Each check's flag, its pairs, and what it holds them against.
CHECKS = {
    "slow": (against_slow_search, EVERY_FAMILY, "a slow search"),
    "symmetry": (against_itself, EVERY_FAMILY, "themselves, reversed and rotated"),
    "certified": (against_proof, EVERY_FAMILY, "a proof"),
    "two-burns": (partial(in_four_forms, burns=2), families.ORDINARY, "their four forms, with two burns"),
    "three-burns": (partial(in_four_forms, burns=3), families.ORDINARY, "their four forms, with three burns"),
}
USUAL = {"slow": 100_000, "symmetry": 1_000_000}


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("catalogues", nargs="*", metavar="CATALOGUE")
    for flag, (_, _, against) in CHECKS.items():
        parser.add_argument(f"--{flag}", dest=flag, type=int, metavar="N", help=f"pairs against {against}")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    warnings.simplefilter("ignore", at.TransferWarning)
    totals = {flag: total for flag, total in vars(options).items() if flag in CHECKS and total} or USUAL
    catalogues, failed = [catalogue_family(path) for path in options.catalogues], False
    for kind, (flag, (check, own, against)) in enumerate(CHECKS.items()):
        if flag not in totals:
            continue
        sources = [*own, *catalogues]
        each, all_misses = -(-totals[flag] // len(sources)), 0
        for n, family in enumerate(sources):
            misses, remark = check(family, np.random.default_rng([options.seed, kind, n]), each)
            print(f"{family.__name__:28} {misses} misses in {each} ({remark})", flush=True)
            all_misses += misses
        print(f"against {against}: {all_misses} misses in {each * len(sources)} pairs\n")
        failed |= all_misses > 0
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
