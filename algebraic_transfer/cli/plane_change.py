"""Change the plane of a circular orbit with one burn or three, and compare the ways to do it.

algebraic-transfer plane-change 7000 45
algebraic-transfer plane-change geo 70 --max-radius 400000 --no-split
"""

import argparse

from ..solvers.circular.plane_change import plane_change
from .comparison import emit_comparison
from .options import add_body, add_limit, body_of, limit_of
from .orbit_spec import typed_radius
from .transfer_outputs import add_transfer_outputs


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("r", metavar="R", help="the circle's radius, or geo, or its altitude as h=300")
    parser.add_argument("angle", type=float, metavar="DEG", help="the angle between the planes, 0 to 180")
    parser.add_argument("--no-split", action="store_true", help="turn only at the apoapsis, as Wälchli does")
    add_limit(parser, "max", "the highest apoapsis, as a radius (default: the sphere of influence)")
    add_body(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    body = body_of(options)
    r = typed_radius("R", options.r, body)
    limit = limit_of(options, "max", body)
    modes = {
        name: plane_change(r, options.angle, split=split, max_radius=highest, body=body)
        for name, split, highest in (
            ("shared turn", True, limit),
            ("turn at apoapsis", False, limit),
            ("single burn", False, r),
        )
    }
    emit_comparison(modes, "turn at apoapsis" if options.no_split else "shared turn", options)
    return 0
