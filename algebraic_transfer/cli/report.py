"""Tables and JSON on stdout."""

import argparse
import json
from collections.abc import Sequence
from typing import Any

from ..display import angle, burn_table, duration, fixed, orbit_table, scope, stages, totals
from ..transfer import Transfer
from ..units import units_of

__all__ = ["angle", "duration", "fixed", "print_json", "show_transfer", "table", "transfer_text"]


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def table(header: Sequence[str], rows: Sequence[Sequence[str]], *, left: int = 1) -> str:
    """Aligned columns. The first `left` of them are text, and the rest numbers."""
    lines = [header, *rows]
    widths = [max(len(line[n]) for line in lines) for n in range(len(header))]
    return "\n".join(
        "  ".join(
            cell.ljust(width) if n < left else cell.rjust(width)
            for n, (cell, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for line in lines
    )


def transfer_text(transfer: Transfer, more_totals: Sequence[str] = ()) -> str:
    units = units_of(transfer.body)
    parts = [
        table(*burn_table(transfer, units)) if transfer.burns else "No burn is needed.",
        table(*orbit_table(stages(transfer), transfer.orbits, units)),
        "\n".join([*totals(transfer, units), *more_totals]),
    ]
    notes = list(transfer.notes)
    if units["length"] != "km":
        notes.append(f"L and T are the units of length and time in which mu = {transfer.body.mu:.12g}.")
    return "\n\n".join([*parts, "\n".join(notes)] if notes else parts)


def show_transfer(transfer: Transfer, options: argparse.Namespace) -> None:
    """Print a transfer, and draw it, as the options of `add_output` ask."""
    if options.json:
        print_json(transfer.to_dict())
    else:
        print(transfer_text(transfer))
        if transfer.initial.epoch or transfer.final.epoch:
            print(f"\n{scope(transfer.orbits)}")
    if options.plot:
        from ..plotting.figure import save

        save(transfer.plot(), options.plot)
