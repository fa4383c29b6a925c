"""`optimal_transfer` against scipy's differential evolution on a compiled three-burn cost."""

import families
import numpy as np
from slow_search import evolved_three_burns
from timing import best_time, seconds

import algebraic_transfer as at

POINT = at.Body(families.MU)


def main():
    rng, problems = np.random.default_rng(0), []
    for rows in zip(*families.sample(families.ORDINARY, 5), strict=True):
        first, last = (at.Orbit.from_elements(*row, body=POINT) for row in rows)
        low = min(6500, first.periapsis, last.periapsis)
        problems.append((first, last, low, max(first.apoapsis, last.apoapsis) * rng.uniform(2, 30)))

    def solve(first, last, low, high):
        return at.optimal_transfer(first, last, min_radius=low, max_radius=high).delta_v

    def evolve(first, last, low, high):
        return evolved_three_burns(first.elements, last.elements, POINT.mu, low, high)

    ours, found = best_time(lambda: [solve(*x) for x in problems]) / len(problems), []
    evolve(*problems[0])
    theirs = seconds(lambda: found.extend(evolve(*x) for x in problems)) / len(problems)
    costs = np.array([[solve(*x) for x in problems], found])
    print(f"{len(problems)} pairs. A miss is against the better of the two costs.")
    for name, time, row in (
        ("optimal_transfer", ours, costs[0]),
        ("differential_evolution", theirs, costs[1]),
    ):
        missed = [np.mean(row > costs.min(axis=0) * (1 + excess)) for excess in (1e-6, 1e-2)]
        print(f"{name:24}{time * 1e3:7.1f} ms   misses over 1e-6: {missed[0]:.0%}, over 1%: {missed[1]:.0%}")
    print(f"{theirs / ours:.0f}× faster")


if __name__ == "__main__":
    main()
