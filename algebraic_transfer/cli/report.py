"""Tables and JSON on stdout."""

import json
from collections.abc import Sequence
from typing import Any

from ..display import angle, burn_table, duration, fixed, orbit_table, stages, totals
from ..transfer import Transfer
from ..units import units_of

__all__ = ["angle", "duration", "fixed", "print_json", "table", "transfer_text"]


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
