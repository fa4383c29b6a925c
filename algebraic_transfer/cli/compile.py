"""Compile every solver now, for an image or a cluster, so that no later run waits for it.

The code is kept in NUMBA_CACHE_DIR if that is set, and otherwise in the user's cache folder. It serves this
version of the package, on this kind of processor. Results are the same with it and without.
"""

import argparse
import time
from collections.abc import Callable

import algebraic_transfer as at

from ..core.full_force import in_full_force
from ..errors import TransferError
from ..jit import interpreted
from ..jit.cache import writable_root


def configure(parser: argparse.ArgumentParser) -> None:
    pass


def samples() -> dict[str, Callable[[], object]]:
    """Small problems that between them reach every kernel."""
    low, high = (
        at.Orbit.from_elements(7000, 0.01, 51, true_anomaly_deg=0),
        at.Orbit.from_elements(20000, 0.5, 30, 40, 50),
    )
    earth, mars = (at.planet(name, "2028-09-01") for name in ("earth", "mars"))
    (r0, v0), (r1, v1) = low.state_at(0), high.state_at(90)
    return {
        "two burns": lambda: at.two_impulse(low, high),
        "two burns within limits": lambda: at.two_impulse(low, high, max_radius=12000),
        "three burns": lambda: at.optimal_transfer(low, high).primer(),
        "sets and asymptotes": lambda: at.two_impulse(low, at.Asymptote(3.0)),
        "fixed points": lambda: (at.point_to_point(r0, v0, r1, v1), at.point_to_orbit(r0, v0, high)),
        "rotation": lambda: at.rotate_apsides(high, 60),
        "critical transfers": lambda: at.critical_transfers(low, high),
        "certificates": lambda: at.certify(low, high, tolerance=0.01),
        "drift": lambda: in_full_force(at.drift_transfer(low, at.Orbit.from_elements(7100, 0, 51, 10), 3e5)),
        "Lambert arcs": lambda: at.lambert(r0, r1, 5000),
        "rendezvous": lambda: at.rendezvous(earth, mars, 3e7, max_impulses=3),
    }


def run(options: argparse.Namespace) -> int:
    if (root := writable_root()) is None:
        raise TransferError("no cache folder is writable: set NUMBA_CACHE_DIR to one that is")
    for name, solve in samples().items():
        start = time.perf_counter()
        with interpreted(False):
            solve()
        print(f"{name:24}{time.perf_counter() - start:5.1f} s", flush=True)
    print(f"The compiled code is in {root}.")
    return 0
