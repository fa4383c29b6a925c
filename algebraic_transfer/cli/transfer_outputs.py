"""All that can be asked of a finished transfer: a table or JSON, propellant, an OPM file and a picture."""

import argparse
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar

from ..core.formatting import fixed
from ..core.orbit import common_epoch
from ..core.transfer import Transfer, propellant_by_burn
from ..errors import InputError
from ..report.assumptions import assumptions_of
from ..report.transfer import transfer_text
from .options import add_output, print_json

if TYPE_CHECKING:
    from matplotlib.figure import Figure

AnyTransfer = TypeVar("AnyTransfer", bound=Transfer)


def add_propellant(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--isp", type=float, metavar="S", help="specific impulse in s, for the propellant")
    parser.add_argument(
        "--mass", type=float, metavar="KG", help="the spacecraft's mass before the first burn"
    )


def wants_propellant(options: argparse.Namespace) -> bool:
    if (options.isp is None) != (options.mass is None):
        raise InputError("--isp and --mass go together: give both, or neither")
    return options.isp is not None


def add_transfer_outputs(parser: argparse.ArgumentParser) -> None:
    add_output(parser)
    add_propellant(parser)
    parser.add_argument("--opm", metavar="FILE", help="save the burns as a CCSDS OPM (XML if FILE is .xml)")


def with_notes(transfer: AnyTransfer, notes: Sequence[str]) -> AnyTransfer:
    """For what a command did to the orbits before the solver saw them."""
    return replace(transfer, notes=(*notes, *transfer.notes))


def emit_transfer(
    transfer: Transfer,
    options: argparse.Namespace,
    *,
    extra: dict[str, Any] | None = None,
    remarks: Sequence[str] = (),
    picture: Callable[[], "Figure"] | None = None,
) -> None:
    """Print the table and the remarks, or the JSON with `extra` merged in, and write the files."""
    epoch = common_epoch(transfer.orbits)
    data: dict[str, Any] = transfer.to_dict() | {
        "epoch": epoch and epoch.isoformat(),
        "scope": assumptions_of(transfer),
    }
    totals = []
    if wants_propellant(options):
        burnt = propellant_by_burn(transfer, options.mass, options.isp)
        total = sum(burnt)
        data["propellant"] = {"total": total, "burns": burnt, "mass": options.mass, "isp": options.isp}
        data["units"]["mass"] = "kg"
        fractions = f" ({' + '.join(fixed(x, total, 5) for x in burnt)})" if len(burnt) > 1 else ""
        totals.append(
            f"Propellant      {fixed(total, total, 5)} kg{fractions} "
            f"of {options.mass:g} kg, at Isp {options.isp:g} s"
        )
    if options.opm:
        transfer.write_opm(options.opm, mass=options.mass, isp=options.isp)
    if options.json:
        print_json(data | (extra or {}))
    else:
        print("\n".join([transfer_text(transfer, totals), "", assumptions_of(transfer), *remarks]))
    if options.plot:
        from ..plotting.burn_map import plot_with_map
        from ..plotting.figure import save

        save(picture() if picture else plot_with_map(transfer), options.plot)
