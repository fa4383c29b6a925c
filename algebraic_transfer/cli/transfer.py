"""The transfer of least delta-v between orbits, sets of orbits and asymptotes, or with --within by drift."""

import argparse
import math
from dataclasses import replace
from typing import Any

import algebraic_transfer as at

from ..core.ends import AnyEnd
from ..core.epochs import as_epoch
from ..core.formatting import brief_duration, duration, fixed
from ..core.orbit import Orbit
from ..core.transfer import Transfer
from ..core.units import units_of
from ..errors import InputError
from ..report.tables import table
from ..solvers.chain import MOST_BURNS
from .certify_option import add_certify, settle_certify
from .end_spec import END_HELP, read_ends
from .hints import transfer_hints
from .options import add_limits, add_within, limits_of, within_of
from .orbit_spec import ORBIT_HELP, add_orbit_options
from .parking import add_parking, parkings_of
from .transfer_outputs import add_transfer_outputs, emit_transfer, with_notes


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("initial", metavar="FROM", help="the initial orbit")
    final = parser.add_argument("final", metavar="TO", help="the final orbit")
    parser.add_argument(
        "--impulses", type=int, choices=range(2, MOST_BURNS + 1), help="the most burns to use (default: 2)"
    )
    parser.add_argument(
        "--trade-off",
        action="store_true",
        help="show delta-v against time: for three burns as the upper limit grows, or up to --within",
    )
    parser.add_argument(
        "--critical", action="store_true", help="also list every critical transfer of two burns, by algebra"
    )
    add_certify(parser, final)
    parser.add_argument(
        "--tolerance",
        type=float,
        metavar="FRACTION",
        help="of the cost that --certify may leave unproved (1e-4)",
    )
    add_within(parser)
    add_parking(parser)
    add_limits(parser)
    add_orbit_options(parser)
    parser.epilog = ORBIT_HELP + END_HELP
    add_transfer_outputs(parser)


def run(options: argparse.Namespace) -> int:
    settle_certify(options)
    within, parked = within_of(options), options.leave is not None or options.capture is not None
    _check_modes(options, bool(within), parked)
    initial, final = read_ends([options.initial, options.final], options, carried=bool(within))
    limits, notes = limits_of(options, initial.body), list[str]()
    if not (isinstance(initial, Orbit) and isinstance(final, Orbit)):
        _refuse_modes_for_orbits(options)
        _emit_cheapest(initial, final, limits, options)
        return 0
    if within and (epoch := as_epoch(options.epoch)):
        from ..solvers.drift.transfer import drifting_ends

        initial, final, notes = drifting_ends(initial, final, epoch)
    if options.trade_off:
        trade = at.trade_off(initial, final, within=within, **limits)
        extra, remarks = {"trade_off": trade.to_dict()}, ["", _trade_table(trade)]
        emit_transfer(
            with_notes(trade.transfers[-1], notes), options, extra=extra, remarks=remarks, picture=trade.plot
        )
    elif within:
        drifting = with_notes(at.drift_transfer(initial, final, within, **limits), notes)
        emit_transfer(drifting, options, picture=drifting.plot)
    elif parked:
        leave, capture = parkings_of(options, initial, final)
        transfer = at.two_impulse(initial, final, leave=leave, capture=capture, **limits)
        emit_transfer(transfer, options, picture=transfer.plot)
    elif options.critical:
        _emit_critical(initial, final, limits, options)
    elif options.certify is not None:
        _emit_certified(initial, final, limits, options)
    else:
        _emit_cheapest(initial, final, limits, options)
    return 0


def _refuse_modes_for_orbits(options: argparse.Namespace) -> None:
    for flag in ("--within", "--trade-off", "--critical", "--certify", "--leave", "--capture"):
        if getattr(options, flag[2:].replace("-", "_")) not in (None, False):
            raise InputError(
                f"{flag} needs two single orbits: transfer takes a set or an asymptote without it, and "
                "names the orbits that it chose"
            )


def _check_modes(options: argparse.Namespace, drifting: bool, parked: bool) -> None:
    impulses = options.impulses or 2
    certifying, three = options.certify is not None, options.trade_off or impulses > 2
    more = f"--impulses {max(impulses, 3)}"
    if options.tolerance is not None and not certifying:
        raise InputError("--tolerance goes with --certify")
    if options.critical and (certifying or three or drifting or parked):
        raise InputError(
            f"--critical lists two burns with free timing, and goes with none of {more}, --trade-off, "
            "--certify, --within, --leave and --capture"
        )
    if certifying and three:
        raise InputError(f"--certify proves the best two burns: leave out {more} and --trade-off")
    if drifting and (options.impulses or certifying):
        raise InputError(
            "--within chooses up to six burns, and has no proof: leave out --impulses and --certify"
        )
    if parked and certifying:
        raise InputError(
            "--certify has no proof for a burn from or into a parking orbit: leave out --certify, or "
            "--leave and --capture"
        )
    if parked and (drifting or three):
        raise InputError(
            "--leave and --capture are for two burns with free timing: for dates, use rendezvous"
        )
    if options.trade_off and options.impulses not in (None, 3):
        raise InputError(f"--trade-off uses three burns: leave out --impulses {impulses}")


def _emit_cheapest(
    initial: AnyEnd, final: AnyEnd, limits: dict[str, Any], options: argparse.Namespace
) -> None:
    if (impulses := options.impulses or 2) == 2:
        transfer = at.two_impulse(initial, final, **limits)
    else:
        transfer = at.optimal_transfer(initial, final, max_impulses=impulses, **limits)
    if not (isinstance(initial, Orbit) or isinstance(final, Orbit)):  # so neither end has brought the epoch
        first, last = (replace(x, epoch=as_epoch(options.epoch)) for x in (transfer.initial, transfer.final))
        transfer = replace(transfer, initial=first, final=last)
    _emit_with_hints(transfer, (initial, final), options, {}, [])


def _emit_critical(initial: Orbit, final: Orbit, limits: dict[str, Any], options: argparse.Namespace) -> None:
    """The search's transfer, which keeps to the limits, and then the list, which knows none."""
    found, best = at.critical_transfers(initial, final), at.two_impulse(initial, final, **limits)

    def picture() -> Any:
        from ..plotting.burn_map import plot_with_map

        return plot_with_map(best, critical=found)

    remarks = ["", "Every critical transfer of two burns, without radius limits:", repr(found)]
    emit_transfer(best, options, extra={"critical": found.to_dict()}, remarks=remarks, picture=picture)


def _emit_certified(
    initial: Orbit, final: Orbit, limits: dict[str, Any], options: argparse.Namespace
) -> None:
    from ..report.certificate import statement

    tolerance = {} if options.tolerance is None else {"tolerance": options.tolerance}
    certificate = at.certify(initial, final, **tolerance, **limits)
    if options.certify:
        certificate.save(options.certify)
    _emit_with_hints(
        certificate.transfer,
        (initial, final),
        options,
        {"certificate": certificate.to_dict()},
        [statement(certificate)],
    )


def _emit_with_hints(
    transfer: Transfer,
    ends: tuple[AnyEnd, AnyEnd],
    options: argparse.Namespace,
    extra: dict[str, Any],
    remarks: list[str],
) -> None:
    elliptic = all(orbit.e < 1 for orbit in transfer.orbits)
    primer = transfer.primer() if elliptic and math.isfinite(transfer.time_of_flight) else None
    if not options.json:
        remarks += transfer_hints(transfer, ends, primer, options)
    picture = transfer.plot if any(isinstance(end, at.Asymptote) for end in ends) else None
    extra = extra | {"primer": primer and primer.to_dict()}
    emit_transfer(transfer, options, extra=extra, remarks=remarks, picture=picture)


def _trade_table(trade: "at.TradeOff") -> str:
    units = units_of(trade.transfers[0].body)
    if trade.budgets:
        title, unit, limits = "time allowed", "", [brief_duration(x, units["time"]) for x in trade.budgets]
    else:
        title, unit, limits = "max radius", units["length"], [fixed(x, x) for x in trade.max_radii]
    rows = [[unit, "", units["speed"], ""]]
    for limit, transfer in zip(limits, trade.transfers, strict=True):
        cost = fixed(transfer.delta_v, transfer.delta_v)
        rows.append([limit, str(len(transfer.burns)), cost, duration(transfer.time_of_flight, units["time"])])
    return table([title, "burns", "delta-v", "time of flight"], rows, left=0)
