"""The solvers with drift: their speed, the estimate's error, and where plans land under J2's full force.

    python benchmarks/drift.py [CATALOGUE ...] [--gtoc9 DEBRIS.csv LEGS.csv]

GTOC9's debris has the columns id, epoch_mjd2000, a_m, e, i_rad, raan_rad and argp_rad. The legs of a tour
have from_id, to_id, depart_mjd2000, arrive_mjd2000 and dv_m_s.
"""

import argparse
import warnings

import families
import numpy as np
from j2_flight import miss
from stress import catalogue_family
from timing import best_times

import algebraic_transfer as at

DAY = 86_400
MIN_RADIUS = 6578.0  # 200 km up


def orbits_of(first, last):
    return [[at.Orbit.from_elements(*row) for row in ends] for ends in zip(first, last, strict=True)]


def speed_and_error(family, days, count=400):
    first, last = family(np.random.default_rng(7), count)
    pairs, found = orbits_of(first, last), {}
    plain, estimate, flown = best_times(
        lambda: at.delta_v(first, last, threads=1),
        lambda: found.update(estimate=at.drift_delta_v(first, last, days * DAY, threads=1)),
        lambda: found.update(flown=[at.drift_transfer(*ends, days * DAY).delta_v for ends in pairs]),
        repeats=2,
    )
    errors = np.abs(found["estimate"] - found["flown"]) / np.maximum(found["flown"], 1e-9)
    print(
        f"{family.__name__[:24]:24} {days:3} d  drift_delta_v {estimate / count * 1e6:4.0f} µs = "
        f"{estimate / plain:4.1f} pairs, drift_transfer {flown / plain:3.0f} pairs; the estimate is within "
        f"{np.median(errors):.2%} at the median, and over 3% off in {np.sum(errors > 0.03)} of {count}"
    )


def shen_casalino(first, last, time):
    """Their closed form (arXiv:2004.02225): two impulses, shared by least squares, and a term for e."""
    rows = np.array([first, last])
    a, e, (i, raan, argp) = rows[:, 0], rows[:, 1], np.radians(rows[:, 2:].T)
    node_rate, argp_rate = rates(a, e, i)
    speed, sine = np.sqrt(at.EARTH.mu / a.mean()), np.sin(i.mean())
    gap = (np.diff(raan + node_rate * time)[0] + np.pi) % (2 * np.pi) - np.pi
    whole = speed * np.array([gap * sine, np.diff(a)[0] / (2 * a.mean()), np.diff(i)[0]])
    effect = np.eye(3)  # of the first impulse, by the time of the second
    effect[0, 1:] = -node_rate.mean() * time * sine * np.array([7, np.tan(i.mean())])
    one = np.linalg.solve(np.eye(3) + effect.T @ effect, effect.T @ whole)
    shape = speed * abs(np.diff(e * np.exp(1j * (argp + argp_rate * time)))[0]) / 4
    return sum(np.hypot(np.linalg.norm(impulse), shape) for impulse in (one, whole - effect @ one))


def rates(a, e, i):
    c = 0.75 * at.EARTH.j2 * (at.EARTH.radius / (a * (1 - e * e))) ** 2 * np.sqrt(at.EARTH.mu / a**3)
    return -2 * c * np.cos(i), c * (5 * np.cos(i) ** 2 - 1)


def against_a_tour(debris_file, legs_file):
    debris, legs = (np.genfromtxt(file, delimiter=",", names=True) for file in (debris_file, legs_file))

    def elements(id, date):
        [row] = debris[debris["id"] == id]
        a, e, i = row["a_m"] / 1000, row["e"], row["i_rad"]
        turned = np.array(rates(a, e, i)) * (date - row["epoch_mjd2000"]) * DAY
        return [a, e, *np.degrees([i, *(turned + np.array([row["raan_rad"], row["argp_rad"]]))])]

    costs = []
    for leg in legs:
        rows = [elements(leg[end], leg["depart_mjd2000"]) for end in ("from_id", "to_id")]
        time = (leg["arrive_mjd2000"] - leg["depart_mjd2000"]) * DAY
        [ends] = orbits_of(rows[:1], rows[1:])
        flown = at.drift_transfer(*ends, time, min_radius=6600).delta_v
        estimate = at.drift_delta_v(*rows, time, min_radius=6600)
        costs.append([flown, estimate, shen_casalino(*rows, time), at.two_impulse(*ends).delta_v])
    errors = np.abs(np.array(costs) / (legs["dv_m_s"][:, None] / 1000) - 1)
    for name, own in zip(
        ("drift_transfer", "drift_delta_v", "Shen and Casalino", "two_impulse"), errors.T, strict=True
    ):
        print(f"{name:18} mean error {own.mean():.1%}, median {np.median(own):.1%}, on {len(own)} legs")


def landings(days, count=12):
    pairs = orbits_of(*families.cloud(np.random.default_rng(8), count, spread=days / 5))
    transfers = [at.drift_transfer(*ends, days * DAY, min_radius=MIN_RADIUS) for ends in pairs]
    misses = np.array([miss(transfer) for transfer in transfers])
    print(f"{count} plans of {days} d, of {np.median([x.delta_v for x in transfers]):.3f} km/s, land off by")
    for name, (a, e, plane, correction) in (
        ("median", np.median(misses, axis=0)),
        ("worst", misses.max(axis=0)),
    ):
        print(
            f"  {name:6}  a {a:.3f} km, e {e:.1e}, plane {plane:.4f} deg; {correction * 1e3:.1f} m/s to fix"
        )


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("catalogues", nargs="*", metavar="CATALOGUE")
    parser.add_argument("--gtoc9", nargs=2, metavar="FILE")
    options = parser.parse_args()
    warnings.simplefilter("ignore", at.TransferWarning)
    for family in (
        families.cloud,
        families.low_orbits,
        families.general,
        *map(catalogue_family, options.catalogues),
    ):
        for days in (30, 90, 365) if family is families.cloud else (90,):
            speed_and_error(family, days)
    if options.gtoc9:
        against_a_tour(*options.gtoc9)
    for days in (5, 30, 90):
        landings(days)


if __name__ == "__main__":
    main()
