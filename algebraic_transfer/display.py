"""Numbers and tables as people read them, for a terminal and for a notebook alike."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .orbit import Orbit
    from .transfer import Transfer

Table = tuple[list[str], list[list[str]]]  # the header, and rows of which the first holds the units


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
    name, length = time_unit(time, unit)
    return text if length == 1 else f"{text} ({time / length:.2f} {name})"


def brief_duration(time: float, unit: str) -> str:
    name, length = time_unit(time, unit)
    return f"{time / length:.5g} {name}"


def time_unit(time: float, unit: str) -> tuple[str, int]:
    """The unit in which to give a time, and its length."""
    longer = ("years", 31_557_600), ("days", 86_400), ("h", 3_600), ("min", 60)
    return next((x for x in longer if unit == "s" and time >= 2 * x[1]), (unit, 1))


def setting(orbits: Sequence["Orbit"]) -> str:
    """The body and the frame of orbits that share them, as in "Earth, in TEME"."""
    frame = next((f", in {orbit.frame}" for orbit in orbits if orbit.frame), "")
    date = next((orbit.frame_epoch for orbit in orbits if orbit.frame_epoch), None)
    if date and {orbit.epoch for orbit in orbits} - {None} != {date}:
        frame += f" of {date:%Y-%m-%d %H:%M:%S} UTC"
    return f"{orbits[0].body}{frame}"


FREE_TIMING = "Two-body, with free timing{when}: no phasing, and no use of nodal drift."


def drift_model(within: float, unit: str) -> str:
    budget = brief_duration(within, unit)
    return f"Mean elements under J2, within {budget}{{when}}: no drag, and no phasing with the target."


def scope(orbits: Sequence["Orbit"], model: str = FREE_TIMING) -> str:
    """What a figure for these orbits is, and is not."""
    epochs = {orbit.epoch for orbit in orbits if orbit.epoch}
    when = ""
    if len(epochs) == 1:
        when = f", at the epoch {min(epochs):%Y-%m-%d %H:%M:%S} UTC"
    elif epochs:
        span = f"{min(epochs):%Y-%m-%d %H:%M} to {max(epochs):%Y-%m-%d %H:%M} UTC"
        when = f", each orbit at its own epoch ({span})"
    return f"About {setting(orbits)}. {model.format(when=when)}"


def burn_table(transfer: "Transfer", units: Mapping[str, str]) -> Table:
    header = ["Burn", "time", "true anomaly", "radius", "delta-v", "radial", "along-track", "normal"]
    rows = [["", units["time"], "deg", units["length"], *[units["speed"]] * 4]]
    for number, burn in enumerate(transfer.to_dict()["burns"], 1):
        sizes = [fixed(burn[key], transfer.delta_v) for key in ("delta_v", "radial", "along_track", "normal")]
        when = fixed(burn["time"], transfer.time_of_flight)
        where = [angle(burn["true_anomaly_deg"]), fixed(burn["radius"], burn["radius"], 8)]
        rows.append([str(number), when, *where, *sizes])
        if "date" in burn:
            rows[-1].insert(1, burn["date"][:19].replace("T", " "))
    if len(rows[-1]) > len(header):
        header.insert(1, "date")
        rows[0].insert(1, "UTC")
    return header, rows


def orbit_table(labels: Sequence[str], orbits: Sequence["Orbit"], units: Mapping[str, str]) -> Table:
    length = units["length"]
    rows = [["", length, "", "deg", "deg", "deg", length, length]]
    for label, orbit in zip(labels, orbits, strict=True):
        a, low, high = (fixed(x, abs(x), 8) for x in (orbit.a, orbit.periapsis, orbit.apoapsis))
        angles = map(angle, (orbit.i_deg, orbit.raan_deg, orbit.argp_deg))
        known_as = [orbit.name] if orbit.id in orbit.name else [orbit.id, orbit.name]
        name = " ".join(part for part in known_as if part and part != label)
        rows.append([f"{label} ({name})" if name else label, a, f"{orbit.e:.7f}", *angles, low, high])
    return ["Orbit", "a", "e", "i", "raan", "argp", "periapsis", "apoapsis"], rows


def stages(transfer: "Transfer") -> list[str]:
    """A label for each of a transfer's orbits."""
    coasts = len(transfer.orbits) - 2
    return [
        "initial",
        *(["transfer"] if coasts == 1 else [f"transfer {n + 1}" for n in range(coasts)]),
        "final",
    ]


def totals(transfer: "Transfer", units: Mapping[str, str]) -> list[str]:
    return [
        f"Total delta-v   {fixed(transfer.delta_v, transfer.delta_v)} {units['speed']}",
        f"Time of flight  {duration(transfer.time_of_flight, units['time'])}",
        *transfer._remarks(),
    ]


def html_orbits(
    labels: Sequence[str], orbits: Sequence["Orbit"], units: Mapping[str, str], *remarks: str
) -> str:
    return _html([orbit_table(labels, orbits, units)], remarks)


def html_transfer(transfer: "Transfer", units: Mapping[str, str]) -> str:
    tables = [burn_table(transfer, units)] if transfer.burns else []
    tables.append(orbit_table(stages(transfer), transfer.orbits, units))
    return _html(tables, [*totals(transfer, units), *transfer.notes, transfer._scope()])


def _html(tables: Iterable[Table], remarks: Iterable[str]) -> str:
    from html import escape

    def row(cells: list[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    parts = [
        f"<table><thead>{row(header, 'th')}{row(units, 'th')}</thead>"
        f"<tbody>{''.join(row(cells, 'td') for cells in rows)}</tbody></table>"
        for header, (units, *rows) in tables
    ]
    return f"<div>{''.join(parts)}<p>{'<br>'.join(map(escape, remarks))}</p></div>"


def finite_or_none(value: float) -> float | None:
    """JSON has no infinity."""
    return float(value) if math.isfinite(value) else None
