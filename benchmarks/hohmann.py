"""One Hohmann transfer against boinor's Maneuver.hohmann, and the array costs against a loop."""

import warnings

import numpy as np
from astropy import units
from boinor.bodies import Earth
from boinor.maneuver import Maneuver
from boinor.twobody import Orbit
from timing import best_time

import algebraic_transfer as at
from algebraic_transfer import costs

R0, R1, APOAPSIS = 6678.0, 42164.0, 100_000.0
CALLS, SWEEP = 200, 100_000


def per_call(work):
    return best_time(lambda: [work() for _ in range(CALLS)], repeats=15) / CALLS


def main():
    warnings.filterwarnings("ignore", message=".*contiguous arrays")  # numba's advice to boinor
    # boinor gets its orbit and its quantities ready made. Ours builds and checks both orbits in the call.
    start = Orbit.circular(Earth, R0 * units.km - Earth.R)
    end, top = R1 * units.km, APOAPSIS * units.km
    pairs = {
        "hohmann": (lambda: at.hohmann(R0, R1), lambda: Maneuver.hohmann(start, end)),
        "bielliptic": (lambda: at.bielliptic(R0, R1, APOAPSIS), lambda: Maneuver.bielliptic(start, top, end)),
    }
    for name, (ours, theirs) in pairs.items():
        difference = ours().delta_v / theirs().get_total_cost().to_value("km/s") - 1
        mine, peer = per_call(ours), per_call(theirs)
        print(
            f"{name:10}  {mine * 1e6:6.1f} µs, boinor {peer * 1e6:6.1f} µs: {peer / mine:.1f}× as fast "
            f"(Δv differs by {abs(difference):.0e})"
        )

    peer = per_call(pairs["hohmann"][1])
    radii, angles = np.linspace(7000, 400_000, SWEEP), np.linspace(0, 90, SWEEP)
    sweeps = {
        "costs.hohmann": lambda: costs.hohmann(R0, radii),
        "costs.hohmann, split turn": lambda: costs.hohmann(R0, radii, plane_change_deg=angles),
        "costs.plane_change": lambda: costs.plane_change(R0, angles),
    }
    for name, sweep in sweeps.items():
        each = best_time(sweep, repeats=3) / SWEEP
        print(f"{name:26}  {each * 1e6:6.3f} µs each: {peer / each:,.0f} in the time of one Maneuver.hohmann")


if __name__ == "__main__":
    main()
