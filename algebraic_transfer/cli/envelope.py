"""The region that one radial or tangential impulse can reach.

algebraic-transfer envelope a=14018,e=0.3 tangential -0.5,1
algebraic-transfer envelope a=14018,e=0.3 radial 0.5,2.5 --true-anomaly 60 --plot reach.png
"""

import argparse

import numpy as np

from ..core import checks
from ..core.formatting import fixed
from ..core.limits import in_metres
from ..core.units import units_of
from ..errors import InputError, warn
from ..report.assumptions import setting
from ..report.tables import table
from ..solvers.envelope.boundary import Envelope, envelope
from .options import add_output, numbers, print_json
from .orbit_spec import add_orbit_options, read_specs

_FINEST_STEP = 1e-3


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("orbit", metavar="ORBIT", help="the initial orbit")
    parser.add_argument("impulse", choices=("radial", "tangential"), help="the impulse's direction")
    parser.add_argument("dv", metavar="DV", help="its size, or a range LO,HI; positive is outward or forward")
    parser.add_argument("--true-anomaly", type=float, metavar="DEG", help="where it is (default: anywhere)")
    parser.add_argument("--step", type=float, default=15, metavar="DEG", help="between rows (default: 15)")
    add_orbit_options(parser)
    add_output(parser)


def run(options: argparse.Namespace) -> int:
    [orbit] = read_specs([options.orbit], options)
    if orbit.periapsis > orbit.body.soi:
        warn(f"the orbit lies beyond the sphere of influence of {orbit.body}: {in_metres(orbit)}")
    low, high = numbers("DV", options.dv, 2) if "," in options.dv else [checks.number("DV", options.dv)] * 2
    if checks.number("--step", options.step) < _FINEST_STEP:
        raise InputError(f"--step = {options.step:g} must be at least {_FINEST_STEP:g}")
    found = envelope(orbit, options.impulse, (low, high), true_anomaly_deg=options.true_anomaly)
    angles = np.arange(0, 360 - _FINEST_STEP / 2, options.step).tolist()
    if options.json:
        print_json(found.to_dict(angles))
    else:
        print(_text(found, angles))
    if options.plot:
        from ..plotting.figure import save

        save(found.plot(), options.plot)
    return 0


def _text(found: Envelope, angles: list[float]) -> str:
    units = units_of(found.orbit.body)
    columns = angles, found.inner(angles), found.trajectory(0, 0, angles), found.outer(angles)
    rows = [["deg", *[units["length"]] * 3]]
    rows += [
        [f"{theta:g}", *(fixed(r, found.orbit.p) for r in radii)]
        for theta, *radii in zip(*columns, strict=True)
    ]
    where = "at every point" if found.true_anomaly_deg is None else "at this point"
    safe = f"No {found.impulse} impulse keeps the orbit elliptic and above the surface {where}."
    if found.safe_dv:
        safe = (
            f"A {found.impulse} impulse from {found.safe_dv[0]:.6g} to {found.safe_dv[1]:.6g} "
            f"{units['speed']} keeps the orbit elliptic and above the surface {where}."
        )
    about = f"About {setting([found.orbit])}."
    return f"{table(['From periapsis', 'inner', 'initial', 'outer'], rows, left=0)}\n\n{safe}\n{about}"
