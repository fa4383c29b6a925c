"""`lambert` against lamberthub, the porkchop against boinor's, and `rendezvous` against a slow search.

    python benchmarks/rendezvous.py [--benner TABLE.csv ASTEROIDS]

Benner's table has the columns designation and dv_km_s. ASTEROIDS is any file that `read_orbits` reads.
"""

import argparse
import csv
import re
import warnings

import numpy as np
from lamberthub import izzo2015
from numba import njit
from scipy.optimize import minimize
from timing import best_time, best_times, seconds

import algebraic_transfer as at

UNIT = at.Body(1)
# boinor takes minutes over the whole porkchop, so it is timed on every tenth date of each axis.
SIZE, EVERY = 300, 10


@njit
def both_ways(starts, ends, times, found):
    for n in range(len(times)):
        for way in range(2):
            found[n, way] = izzo2015(1.0, starts[n], ends[n], times[n], 0, way == 0, True, 35, 1e-5, 1e-7)[0]


def lambert():
    rng = np.random.default_rng(0)
    problems, theirs = (*rng.normal(size=(2, 50_000, 3)), rng.uniform(1, 8, 50_000)), np.empty((50_000, 2, 3))
    ours, peer = best_times(lambda: at.lambert(*problems, body=UNIT), lambda: both_ways(*problems, theirs))
    apart = np.abs(at.lambert(*problems, body=UNIT).v0 - theirs.reshape(-1, 3)).max()
    print(
        f"lambert {ours * 10:.2f} µs an arc, izzo2015 {peer * 10:.2f}: {peer / ours:.1f}×, within {apart:.0e}"
    )


def porkchop():
    from astropy import units
    from astropy.time import Time
    from boinor.bodies import Earth, Mars
    from boinor.plotting.porkchop import targetting_vec

    ends = at.planet("earth", "2028-09-01"), at.planet("mars", "2028-09-01")
    window = {"within": "700d", "depart": ("0d", "150d")}
    ours = best_time(lambda: at.rendezvous(*ends, **window).porkchop(SIZE))
    dates = [Time("2028-09-01") + np.linspace(*x, SIZE)[::EVERY] * units.day for x in ((0, 150), (200, 700))]
    targetting_vec(Earth, Mars, dates[0][:1], dates[1][:1])
    theirs = seconds(lambda: targetting_vec(Earth, Mars, dates[0][None], dates[1][:, None])) * EVERY**2
    print(f"{SIZE}² porkchop and search {ours:.3f} s, boinor's {theirs:.0f} s: {theirs / ours:.0f}×")


def states_on(orbit, dates):
    return np.array([(x := orbit.after(date)).state_at(x.true_anomaly_deg) for date in dates])


def slow_rendezvous(spacecraft, target, within, count=500):
    """Every arc between every two dates, and then scipy's simplex from the cheapest cells."""

    def costs(first, last, times):
        arcs = at.lambert(first[:, 0], last[:, 0], times, revolutions=99, body=UNIT)
        sizes = np.linalg.norm([arcs.v0 - first[arcs.problem, 1], arcs.v1 - last[arcs.problem, 1]], axis=2)
        return sizes.sum(axis=0), arcs.problem

    def cost(x):
        x = np.clip(x, 0, within)
        return (
            costs(states_on(spacecraft, x[:1]), states_on(target, x[1:]), x[1] - x[0])[0].min()
            if x[1] > x[0]
            else 9
        )

    dates, (i, j) = np.linspace(0, within, count), np.triu_indices(count, 1)
    found, cells = costs(states_on(spacecraft, dates)[i], states_on(target, dates)[j], dates[j] - dates[i])
    starts = [dates[[i[n], j[n]]] for n in cells[found.argsort()[:12:4]]]
    return min(
        minimize(cost, x, method="Nelder-Mead", options={"xatol": 1e-6, "fatol": 1e-10}).fun for x in starts
    )


def misses(count=60):
    rng, excesses, times = np.random.default_rng(5), [], []
    for n in range(count):
        most = [0.6, 20, 360, 360] if n % 2 else [0.05, 1, 360, 360]
        ends = [
            at.Orbit.from_elements(a, *rng.uniform(0, most), true_anomaly_deg=rng.uniform(0, 360), body=UNIT)
            for a in (1, rng.uniform(0.7, 2))
        ]
        within = rng.uniform(2, 40)
        excesses.append(at.rendezvous(*ends, within).delta_v / slow_rendezvous(*ends, within) - 1)
        times.append(
            [seconds(lambda k=k, x=(*ends, within): at.rendezvous(*x, max_impulses=k)) for k in (2, 3)]
        )
    costlier, cheaper = (np.sum(sign * np.array(excesses) > 1e-6) for sign in (1, -1))
    print(f"of {count} rendezvous, {costlier} cost 1e-6 more than the slow search's, and {cheaper} less")
    print(
        "at the median, two burns take {:.0f} ms and three {:.0f} ms".format(*np.median(times, axis=0) * 1e3)
    )


def against_benner(table, asteroids):
    with open(table, encoding="utf-8") as file:
        theirs = {row["designation"]: float(row["dv_km_s"]) for row in csv.DictReader(file)}
    named = {re.sub(r"^\(\d+\) *", "", x.name): x for x in at.read_orbits(asteroids)}
    shared = [name for name in theirs if name in named]
    peer = np.array([theirs[name] for name in shared])
    rows, earth = np.array([named[name].elements for name in shared]), at.planet("earth").elements
    low = at.Parking(at.EARTH, at.EARTH.radius + 300)
    for label, origin, targets, leave in (
        ("heliocentric", earth, rows, None),
        ("from 300 km", earth, rows, low),
        ("and from a, e and i alone", [at.AU, 0, 0, 0, 0], rows * [1, 1, 1, 0, 0], low),
    ):
        ours = at.delta_v(origin, targets, body=at.SUN, leave=leave)
        common = len(set(ours.argsort()[:100]) & set(peer.argsort()[:100]))
        spread = np.percentile(ours - peer, [5, 50, 95]).round(2)
        print(
            f"{label}: of {len(shared)}, the top 100 share {common}; ours less theirs at 5, 50, 95%: {spread}"
        )


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--benner", nargs=2, metavar="FILE")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    lambert()
    porkchop()
    misses()
    if options.benner:
        against_benner(*options.benner)


if __name__ == "__main__":
    main()
