"""The transfer of least delta-v between two orbits, with free timing."""

import argparse

from ..solvers.two_impulse import two_impulse
from .orbit_spec import add_orbit_options, read_specs
from .transfer_outputs import add_transfer_outputs, emit_transfer


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("initial", metavar="FROM", help="the initial orbit")
    parser.add_argument("final", metavar="TO", help="the final orbit")
    parser.add_argument(
        "--min-radius", type=float, metavar="R", help="stay above this (default: the surface)"
    )
    parser.add_argument(
        "--max-radius", type=float, metavar="R", help="stay below this (default: the sphere of influence)"
    )
    add_orbit_options(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    initial, final = read_specs([options.initial, options.final], options)
    transfer = two_impulse(initial, final, min_radius=options.min_radius, max_radius=options.max_radius)
    emit_transfer(transfer, options)
    return 0
