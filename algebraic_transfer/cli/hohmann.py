"""Compare the ways from a circular orbit to another circle, or to an ellipse, and show the cheapest.

algebraic-transfer hohmann 7000 105000 --apoapsis 210000
algebraic-transfer hohmann 6678 geo --plane-change 28.5
algebraic-transfer hohmann 7000 14000 --other-apsis 70000
"""

import argparse
import math

from .. import costs
from ..core import checks
from ..core.body import Body
from ..core.formatting import finite_or_none, fixed
from ..core.transfer import Transfer
from ..core.units import units_of
from ..errors import InputError
from ..solvers.circular.apsides import along_apsides
from ..solvers.circular.hohmann import bielliptic, hohmann
from .comparison import cheapest_flight, emit_comparison
from .options import add_body, body_of
from .orbit_spec import typed_radius
from .transfer_outputs import add_transfer_outputs


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "r0", metavar="R0", help="the initial circle's radius, or geo, or its altitude as h=300"
    )
    parser.add_argument("r1", metavar="R1", help="the final circle's radius, or geo")
    parser.add_argument(
        "--apoapsis",
        type=float,
        metavar="R",
        help="of the bi-elliptic mode (default: the sphere of influence)",
    )
    parser.add_argument(
        "--plane-change", type=float, default=0, metavar="DEG", help="the final orbit's inclination"
    )
    parser.add_argument("--other-apsis", type=float, metavar="R", help="end on the ellipse from R1 to R")
    add_body(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    body, angle = body_of(options), options.plane_change
    r0, r1 = typed_radius("R0", options.r0, body), typed_radius("R1", options.r1, body)
    between_coplanar_circles = angle == 0 and options.other_apsis is None
    if options.apoapsis is not None and not between_coplanar_circles:
        raise InputError("--apoapsis is for coplanar circles: for others, use transfer --impulses 3")
    if options.other_apsis is None:
        modes = _to_circle(r0, r1, angle, options.apoapsis, body)
    else:
        low, high = sorted([r1, checks.positive("--other-apsis", options.other_apsis)])
        modes = {
            name: hohmann(r0, arrival, plane_change_deg=angle, other_apsis=opposite, body=body)
            for name, arrival, opposite in (("by apoapsis", high, low), ("by periapsis", low, high))
        }

    cheapest = cheapest_flight(modes)
    least_time = min(mode.time_of_flight for mode in modes.values())
    fastest = next(x for x in (cheapest, *modes) if modes[x].time_of_flight <= least_time * (1 + 1e-12))
    remarks = [f"Cheapest that can be flown: {cheapest}. Fastest: {fastest}."]
    extra: dict[str, object] = {"fastest": fastest}
    if between_coplanar_circles:
        even = float(costs.break_even_apoapsis(r0, r1))
        extra["break_even_apoapsis"] = finite_or_none(even)
        remarks.append(_break_even_text(even, max(r0, r1), body))
    emit_comparison(modes, cheapest, options, remarks=remarks, extra=extra)
    return 0


def _to_circle(r0: float, r1: float, angle: float, apoapsis: float | None, body: Body) -> dict[str, Transfer]:
    modes = {"Hohmann": hohmann(r0, r1, plane_change_deg=angle, body=body)}
    if angle:
        modes["turn in burn 1"] = along_apsides([r0, r1, r1], [angle, angle], body)
        modes["turn in burn 2"] = along_apsides([r0, r1, r1], [0, angle], body)
    elif apoapsis is not None:
        modes["bi-elliptic"] = bielliptic(r0, r1, apoapsis, body=body)
    elif max(r0, r1) < body.soi < math.inf:
        modes["bi-elliptic"] = bielliptic(r0, r1, body.soi, body=body)
    modes["bi-parabolic limit"] = along_apsides([r0, math.inf, r1, r1], [0, angle, angle], body)
    return modes


def _break_even_text(apoapsis: float, outer: float, body: Body) -> str:
    if math.isinf(apoapsis):
        return "No bi-elliptic transfer is cheaper than Hohmann's between these radii."
    if apoapsis == outer:
        return "Every bi-elliptic transfer is cheaper than Hohmann's between these radii."
    where = f"{fixed(apoapsis, apoapsis)} {units_of(body)['length']}"
    return f"A bi-elliptic transfer is cheaper than Hohmann's if its apoapsis is above {where}."
