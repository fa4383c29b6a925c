"""Lacruz and Dena's four coaxial configurations, beside the two-impulse optimum.

1  leave an apsis of FROM tangentially, and arrive at a mutual node
2  leave a mutual node, and arrive tangentially at an apsis of TO
3  leave an apsis of FROM on any plane through its apse line, and arrive anywhere
4  leave anywhere, and arrive at an apsis of TO on any plane through its apse line
"""

import argparse
import math

from ..core.transfer import Transfer
from ..errors import NoTransferError
from ..solvers.coaxial.configurations import coaxial
from ..solvers.two_impulse import two_impulse
from .comparison import cheapest_flight, emit_comparison, solved
from .orbit_spec import add_orbit_options, read_specs
from .transfer_outputs import add_transfer_outputs


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("initial", metavar="FROM", help="the initial orbit")
    parser.add_argument("final", metavar="TO", help="the final orbit")
    parser.add_argument(
        "--configuration", type=int, choices=(1, 2, 3, 4), help="only this one (default: all)"
    )
    add_orbit_options(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    initial, final = read_specs([options.initial, options.final], options)
    modes: dict[str, Transfer | str] = {}
    for number in [options.configuration] if options.configuration else range(1, 5):
        try:
            modes[f"configuration {number}"] = coaxial(initial, final, configuration=number)
        except NoTransferError as error:
            modes[f"configuration {number}"] = str(error)
    if not solved(modes):
        raise NoTransferError("; ".join(map(str, modes.values())))
    best = cheapest_flight(modes)
    # The configurations keep to no limits, so neither does the optimum that they are measured against.
    modes["two-impulse optimum"] = two_impulse(initial, final, min_radius=0, max_radius=math.inf)
    emit_comparison(modes, best, options)
    return 0
