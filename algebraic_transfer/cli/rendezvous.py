"""The least delta-v that meets a target, and not just its orbit, within a time."""

import argparse

from ..core.alignment import at_one_epoch
from ..core.durations import as_seconds
from ..core.epochs import seconds_between
from ..errors import InputError
from ..solvers.rendezvous.search import rendezvous
from .dates import add_dates, dates_of
from .options import add_limits, limits_of
from .orbit_spec import add_orbit_options, read_specs
from .parking import add_parking, parkings_of
from .transfer_outputs import add_transfer_outputs, emit_transfer, with_notes


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("initial", metavar="FROM", help="the spacecraft's orbit, with its position on it")
    parser.add_argument("final", metavar="TO", help="the target's")
    parser.add_argument("--within", metavar="TIME", help="arrive in this time from the epoch, as in 3y")
    add_dates(parser, "leave between these dates; the first is the epoch, unless --epoch is given")
    parser.add_argument(
        "--impulses", type=int, default=2, metavar="N", help="the most burns, up to 6 (default: 2)"
    )
    parser.add_argument("--intercept", action="store_true", help="pass the target, with no last burn")
    add_parking(parser)
    add_limits(parser)
    add_orbit_options(parser)
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    depart, flight = dates_of(options)
    if options.within is None and not (depart and flight):
        raise InputError("give the time allowed: --within, or both --depart and --flight")
    initial, final = read_specs([options.initial, options.final], options, carried=True)
    initial, final, notes = at_one_epoch(initial, final, drifting=False, epoch=options.epoch)
    if options.within is not None:
        within = as_seconds("--within", options.within, bare=options.mu is not None)
    elif depart and flight:
        within = seconds_between(options.epoch, depart[1]) + flight[1]
    leave, capture = parkings_of(options, initial, final)
    found = rendezvous(
        initial,
        final,
        within,
        depart=depart,
        flight=flight,
        max_impulses=options.impulses,
        intercept=options.intercept,
        leave=leave,
        capture=capture,
        **limits_of(options, initial.body),
    )
    found = with_notes(found, notes)
    emit_transfer(found, options, picture=found.plot)
    return 0
