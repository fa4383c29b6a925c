"""The cheapest transfer that burns at a given state, and again anywhere on an orbit."""

import argparse

from ..solvers.point_to_orbit import point_to_orbit
from .options import add_limits, limits_of, numbers
from .orbit_spec import add_orbit_options, read_specs
from .transfer_outputs import add_transfer_outputs, emit_transfer


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("r", metavar="R", help="x,y,z: the position, in km")
    parser.add_argument("v", metavar="V", help="x,y,z: the velocity before the first burn, in km/s")
    parser.add_argument("final", metavar="TO", help="the final orbit")
    add_limits(parser)
    add_orbit_options(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    r, v = numbers("R", options.r, 3), numbers("V", options.v, 3)
    [final] = read_specs([options.final], options)
    transfer = point_to_orbit(r, v, final, **limits_of(options, final.body))
    emit_transfer(transfer, options, picture=transfer.plot)
    return 0
