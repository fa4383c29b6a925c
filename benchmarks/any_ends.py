"""Sets, asymptotes and four burns: their time, and how often the search misses.

    python benchmarks/any_ends.py [--count 1000] [--seed 0] [--effort 10] [--tight] [KIND ...]

Each problem is solved in four forms, which cost the same: as it is, in a mirror, and both flown backwards.
With --effort it is also solved with so many times the random seeds. With --tight the radius limits cut into
the orbits. Times are processor time.
"""

import argparse
import time
import warnings
from functools import partial

import families
import numpy as np

import algebraic_transfer as at
from algebraic_transfer.core.ends import checked_open_ends
from algebraic_transfer.jit import interpreted
from algebraic_transfer.solvers.chain.search import cheapest_chain
from algebraic_transfer.solvers.optimal_transfer.hints import WORTH_A_HINT, cost_with_another_burn
from algebraic_transfer.solvers.optimal_transfer.search import three_burns_between
from algebraic_transfer.solvers.two_impulse import two_burns_between

POINT = at.Body(families.MU)
# The elements that a set keeps of an orbit. In capitals, it keeps a range about the orbit's value.
PATTERNS = [
    "a e i_deg",
    "a e i_deg raan_deg",
    "a e i_deg argp_deg",
    "periapsis apoapsis",
    "periapsis",
    "a",
    "e i_deg",
    "periapsis i_deg",
    "PERIAPSIS APOAPSIS I_DEG",
    "A E I_DEG RAAN_DEG ARGP_DEG",
]


def orbit(row):
    return at.Orbit.from_elements(*row, body=POINT)


def set_about(row, pattern):
    member, elements = orbit(row), {}
    for word in pattern.split():
        value = getattr(member, name := word.lower())
        spread = {"i_deg": 1, "raan_deg": 10, "argp_deg": 10, "e": 0.01}.get(name, 0.02 * value)
        least, most = {"i_deg": (0, 180), "e": (0, 0.999)}.get(name, (-np.inf, np.inf))
        ranged = max(value - spread, least), min(value + spread, most)
        elements[name] = ranged if word.isupper() else value
    return at.OrbitSet(**elements, body=POINT)


def with_set(rng, first, last):
    pattern, forms = rng.choice(PATTERNS), families.four_forms(first, last)
    there = [(orbit(initial), set_about(final, pattern)) for initial, final in forms[:2]]
    return there + [(set_about(initial, pattern), orbit(final)) for initial, final in forms[2:]]


def with_asymptote(rng, first, last):
    """The mirror is the equator. One in four has a free right ascension, and one in eight no direction."""
    speed = rng.uniform(0.1, 1) * np.sqrt(families.MU / (first[0] * (1 - first[1])))
    ra, dec, freedom = rng.uniform(0, 360), np.degrees(np.arcsin(rng.uniform(-1, 1))), rng.uniform()

    def asymptote(ra_deg, dec_deg):
        angles = ra_deg if freedom > 3 / 8 else None, dec_deg if freedom > 1 / 8 else None
        return at.Asymptote(speed, *angles, body=POINT)

    own, mirrored, back, both = families.four_forms(first, first)
    return [
        (orbit(own[0]), asymptote(ra, dec)),
        (orbit(mirrored[0]), asymptote(ra, -dec)),
        (asymptote(ra + 180, -dec), orbit(back[1])),
        (asymptote(ra + 180, dec), orbit(both[1])),
    ]


def with_orbits(rng, first, last):
    return [(orbit(initial), orbit(final)) for initial, final in families.four_forms(first, last)]


# Each kind's forms and burns.
KINDS = {
    "set": (with_set, 2),
    "asymptote": (with_asymptote, 2),
    "set-3": (with_set, 3),
    "asymptote-3": (with_asymptote, 3),
    "four-burns": (with_orbits, 4),
}


def problems(kind, count, seed, tight=False):
    """Evenly from the ordinary families."""
    rng = np.random.default_rng([seed, list(KINDS).index(kind)])
    first, last = families.sample(families.ORDINARY, -(-count // len(families.ORDINARY)), seed)
    limits = (families.tight_limits if tight else families.loose_limits)(rng, first, last)
    for *rows, low, high in zip(first, last, *limits, strict=True):
        yield KINDS[kind][0](rng, *rows), {"min_radius": float(low), "max_radius": float(high)}


def timed(work):
    start = time.process_time()
    result = work()
    return result, time.process_time() - start


def longer_search(ends, limits, burns, effort):
    checked = checked_open_ends(*ends, *limits.values())
    return cheapest_chain(*checked, burns, (two_burns_between, three_burns_between), effort).delta_v


def differ(costs, by=1e-6):
    return max(costs) > min(costs) * (1 + by) + 1e-11


def is_hinted(three, limits):
    """Whether `transfer --impulses 3` would point to a fourth burn."""
    cost = cost_with_another_burn(three, (three.initial, three.final), 3, *limits.values())
    return cost < three.delta_v * (1 - WORTH_A_HINT)


def measure(kind, options):
    burns, ratios, seconds, forms_costs, longer, savings = KINDS[kind][1], [], [], [], [], []
    batch = families.sample(families.ORDINARY, 200)
    for n, (forms, limits) in enumerate(problems(kind, options.count, options.seed, options.tight)):
        solve = partial(at.optimal_transfer, max_impulses=burns, **limits)
        transfer, own = timed(partial(solve, *forms[0]))
        # The peer is timed among the problems, so that a slow spell of the machine hits both.
        if burns == 4:
            three, peer = timed(partial(solve, *forms[0], max_impulses=3))
            if (saving := 1 - transfer.delta_v / three.delta_v) > WORTH_A_HINT:
                savings.append((saving, is_hinted(three, limits)))
        elif n % 20 < 1 or n == 1:  # the first call loads the compiled code
            peer = timed(partial(at.delta_v, *batch, body=POINT, threads=1))[1] / len(batch[0])
        ratios.append(own / peer)
        seconds.append(own)
        forms_costs.append(costs := [transfer.delta_v, *(solve(*form).delta_v for form in forms[1:])])
        if options.effort:
            costs = [*costs, longer_search(forms[0], limits, burns, options.effort)]
            longer.append([costs[0], min(costs)])
        if differ(costs):
            print(f"  {n}: {np.round(costs, 8).tolist()} {forms[0]} {limits}")
    peer = "three burns" if burns == 4 else "a batched pair"
    print(
        f"{kind}: {np.median(seconds) * 1e3:.1f} ms at the median, {np.median(ratios):.4g}× {peer}, and "
        f"{np.percentile(ratios, 90):.4g}× at the 90th percentile"
    )
    for name, rows in (("their other forms", forms_costs), ("the best found", longer)):
        if rows:
            counts = [sum(differ(costs, by) for costs in rows) for by in (1e-6, 1e-3)]
            print(f"{kind}: {counts[0]} of {len(rows)} differ from {name} by 1e-6, and {counts[1]} by 0.1%")
    if savings:
        unhinted = [saving for saving, hinted in savings if not hinted]
        print(
            f"{kind}: {len(savings)} beat three burns, by up to {max(savings)[0]:.1%}; the hint misses "
            f"{len(unhinted)} of them, which save up to {max(unhinted, default=0):.1%}"
        )


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("kinds", nargs="*", metavar="KIND", help=", ".join(KINDS))
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--effort", type=int, default=0)
    parser.add_argument("--tight", action="store_true")
    options = parser.parse_args()
    warnings.simplefilter("ignore", at.TransferWarning)
    with interpreted(False):
        for kind in options.kinds or KINDS:
            measure(kind, options)


if __name__ == "__main__":
    main()
