"""The cheapest two burns that turn an ellipse within its plane, from the polynomials of Avendaño et al.

algebraic-transfer rotate hp=500,ha=39800,i=63.4,argp=270 -30
"""

import argparse
from collections.abc import Sequence
from typing import Any

from ..core import checks
from ..core.assembly import assemble, warn_if_outside
from ..core.orbit import Orbit
from ..core.units import units_of
from ..report.critical import critical_table
from ..solvers.rotation.cases import CriticalTransfer, critical_rotations
from ..solvers.rotation.cheapest import Rotation, rotate_apsides
from .orbit_spec import add_orbit_options, read_specs
from .transfer_outputs import add_transfer_outputs, emit_transfer


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("orbit", metavar="ORBIT", help="the orbit to turn")
    parser.add_argument("angle", metavar="ANGLE", help="degrees to add to its argument of periapsis")
    parser.add_argument("--critical", action="store_true", help="list every critical transfer with its case")
    parser.add_argument("--digits", type=int, metavar="N", help="also give the result to N digits")
    add_orbit_options(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    [orbit] = read_specs([options.orbit], options)
    angle_deg = checks.number("ANGLE", options.angle)
    extra: dict[str, Any] = {}
    remarks = []
    if options.critical:
        found = critical_rotations(orbit, angle_deg)
        extra["critical"] = [{"case": x.case, "equation": x.equation, **x.transfer.to_dict()} for x in found]
        remarks += ["", _critical_table(found)]
    if options.digits is None:
        transfer = rotate_apsides(orbit, angle_deg)
    else:
        from .. import precise

        rotation = Rotation.of(orbit, angle_deg)
        result = precise.rotate_apsides(orbit, options.angle, digits=options.digits)
        states = [(burn.position, burn.velocity_before, burn.velocity_after) for burn in result.burns]
        transfer = warn_if_outside(assemble(rotation.initial, rotation.final, states))
        extra["precise"] = result.to_dict()
        remarks += ["", *_precise_lines(extra["precise"], orbit)]
    emit_transfer(transfer, options, extra=extra, remarks=remarks)
    return 0


def _critical_table(found: Sequence[CriticalTransfer]) -> str:
    labels = {"Case": [x.case for x in found], "Eq.": [str(x.equation or "") for x in found]}
    text = critical_table([x.transfer for x in found], labels)
    return text or "There is no critical transfer, since the two orbits are the same."


def _precise_lines(data: dict[str, Any], orbit: Orbit) -> list[str]:
    units = units_of(orbit.body)
    given = f"a = {orbit.a!r}, e = {orbit.e!r} and mu = {orbit.body.mu!r}"
    lines = [
        f"To {data['digits']} digits, with exactly {given}:",
        f"delta-v  {data['delta_v']} {units['speed']}",
    ]
    for number, burn in enumerate(data["burns"], 1):
        for name, unit in (("position", "length"), ("velocity_before", "speed"), ("velocity_after", "speed")):
            lines.append(f"burn {number}, {name.replace('_', ' ')} in {units[unit]}")
            lines += [f"  {axis}  {part}" for axis, part in zip("xyz", burn[name], strict=True)]
    return lines
