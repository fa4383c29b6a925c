"""The shared root-finder against numpy.roots, on the polynomials that the solvers really meet."""

import numpy as np
from timing import best_times

from algebraic_transfer.generated.point_to_point import burn_invariants, octic, quartic
from algebraic_transfer.generated.rotation import mirror_points
from algebraic_transfer.numeric.roots import real_roots_batch

COUNT = 4000


def compare(name, coefficients):
    rows = np.column_stack(coefficients)
    ours, theirs = best_times(
        lambda: real_roots_batch(rows), lambda: [np.roots(row) for row in rows], repeats=3
    )
    ours, theirs = ours / COUNT * 1e6, theirs / COUNT * 1e6
    print(f"{name:10} {ours:6.2f} µs   numpy.roots {theirs:6.1f} µs   {theirs / ours:5.1f}× faster")


def main():
    rng = np.random.default_rng(0)
    half_angle, e = rng.uniform(0, np.pi / 2, COUNT), rng.uniform(0, 0.999, COUNT)
    c, s = np.cos(half_angle), np.sin(half_angle)
    invariants = burn_invariants(*rng.uniform(0.2, 2, (2, COUNT)), c, s, *rng.normal(0, 0.6, (6, COUNT)))
    compare("quartic", quartic(*invariants))
    compare("octic", octic(*invariants))
    compare("degree 20", mirror_points(e * s, e * c))


if __name__ == "__main__":
    main()
