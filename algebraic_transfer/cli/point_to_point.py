"""The cheapest two burns between two states: one at the first position and one at the second."""

import argparse

from ..solvers.point_to_point import point_to_point
from .options import add_body, body_of, numbers
from .transfer_outputs import add_transfer_outputs, emit_transfer

_VECTORS = {
    "r0": "the first position, in km",
    "v0": "the velocity before the first burn, in km/s",
    "r1": "the second position",
    "v1": "the velocity after the second burn",
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "example:\n  algebraic-transfer point-to-point 7000,0,0 0,7.5,0 -9000,8000,0 -3.5,-4,1"
    for name, meaning in _VECTORS.items():
        parser.add_argument(name, metavar=name.upper(), help=f"x,y,z: {meaning}")
    parser.add_argument(
        "--cost",
        choices=("fuel", "squares"),
        default="fuel",
        help="minimise the sum of the burns (default) or of their squares",
    )
    add_body(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    r0, v0, r1, v1 = (numbers(name, getattr(options, name), 3) for name in _VECTORS)
    transfer = point_to_point(r0, v0, r1, v1, cost=options.cost, body=body_of(options))
    emit_transfer(transfer, options, picture=transfer.plot)
    return 0
