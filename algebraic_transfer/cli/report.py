"""Tables and JSON on stdout."""

import argparse
import json
import math
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from ..transfer import Transfer, units_of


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


def fixed(value: float | None, like: float, digits: int = 7) -> str:
    """A number with the decimals that show `like` to this many digits. None is infinite, as in JSON."""
    if value is None or math.isinf(value):
        return "inf"
    decimals = digits - 1 - math.floor(math.log10(like)) if 0 < like < math.inf else 0
    return f"{value:z.{min(max(decimals, 0), 15)}f}"


def angle(degrees: float) -> str:
    return f"{round(degrees, 4) % 360:z.4f}"


def duration(time: float, unit: str) -> str:
    if math.isinf(time):
        return "infinite"
    text = f"{fixed(time, time)} {unit}"
    for name, length in (("years", 31_557_600), ("days", 86_400), ("h", 3_600), ("min", 60)):
        if unit == "s" and time >= 2 * length:
            return f"{text} ({time / length:.2f} {name})"
    return text


def scope(epoch: datetime | None) -> str:
    """What every figure is, and is not."""
    when = f", between the orbits at {epoch:%Y-%m-%d %H:%M:%S} UTC" if epoch else ""
    return f"Two-body, with free timing{when}: no phasing, and no use of nodal drift."


def transfer_text(transfer: Transfer, more_totals: Sequence[str] = ()) -> str:
    units = units_of(transfer.body)
    length, speed, time = units["length"], units["speed"], units["time"]
    totals = [
        f"Total delta-v   {fixed(transfer.delta_v, transfer.delta_v)} {speed}",
        f"Time of flight  {duration(transfer.time_of_flight, time)}",
        *more_totals,
    ]
    parts = [
        _burn_table(transfer, length, speed, time) if transfer.burns else "No burn is needed.",
        _orbit_table(transfer, length),
        "\n".join(totals),
    ]
    notes = list(transfer.notes)
    if length != "km":
        notes.append(f"L and T are the units of length and time in which mu = {transfer.body.mu:.12g}.")
    return "\n\n".join([*parts, "\n".join(notes)] if notes else parts)


def _burn_table(transfer: Transfer, length: str, speed: str, time: str) -> str:
    header = ["Burn", "time", "true anomaly", "radius", "delta-v", "radial", "along-track", "normal"]
    rows = [["", time, "deg", length, speed, speed, speed, speed]]
    for number, burn in enumerate(transfer.to_dict()["burns"], 1):
        sizes = [fixed(burn[key], transfer.delta_v) for key in ("delta_v", "radial", "along_track", "normal")]
        when = fixed(burn["time"], transfer.time_of_flight)
        where = [angle(burn["true_anomaly_deg"]), fixed(burn["radius"], burn["radius"], 8)]
        rows.append([str(number), when, *where, *sizes])
    return table(header, rows)


def _orbit_table(transfer: Transfer, length: str) -> str:
    coasts = len(transfer.orbits) - 2
    labels = ["initial", *(["transfer"] if coasts == 1 else [f"transfer {n + 1}" for n in range(coasts)])]
    rows = [["", length, "", "deg", "deg", "deg", length, length]]
    for label, orbit in zip([*labels, "final"], transfer.orbits, strict=True):
        a, low, high = (fixed(x, abs(x), 8) for x in (orbit.a, orbit.periapsis, orbit.apoapsis))
        angles = map(angle, (orbit.i_deg, orbit.raan_deg, orbit.argp_deg))
        name = f"{label} ({orbit.name})" if orbit.name else label
        rows.append([name, a, f"{orbit.e:.7f}", *angles, low, high])
    return table(["Orbit", "a", "e", "i", "raan", "argp", "periapsis", "apoapsis"], rows)


def show_transfer(transfer: Transfer, options: argparse.Namespace) -> None:
    """Print a transfer, and draw it, as the options of `add_output` ask."""
    if options.json:
        print_json(transfer.to_dict())
    else:
        print(transfer_text(transfer))
    if options.plot:
        from ..plotting.figure import save

        save(transfer.plot(), options.plot)
