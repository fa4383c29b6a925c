"""Tables of burns and of orbits, for a terminal and for a notebook alike."""

from collections.abc import Mapping, Sequence

from ..core.formatting import angle, fixed
from ..core.orbit import Orbit
from ..core.transfer import Transfer

Table = tuple[list[str], list[list[str]]]  # the header, and rows of which the first holds the units


def burn_table(transfer: Transfer, units: Mapping[str, str]) -> Table:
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


def orbit_table(labels: Sequence[str], orbits: Sequence[Orbit], units: Mapping[str, str]) -> Table:
    length = units["length"]
    rows = [["", length, "", "deg", "deg", "deg", length, length]]
    for label, orbit in zip(labels, orbits, strict=True):
        a, low, high = (fixed(x, abs(x), 8) for x in (orbit.a, orbit.periapsis, orbit.apoapsis))
        angles = map(angle, (orbit.i_deg, orbit.raan_deg, orbit.argp_deg))
        known_as = [orbit.name] if orbit.id in orbit.name else [orbit.id, orbit.name]
        name = " ".join(part for part in known_as if part and part != label)
        rows.append([f"{label} ({name})" if name else label, a, f"{orbit.e:.7f}", *angles, low, high])
    return ["Orbit", "a", "e", "i", "raan", "argp", "periapsis", "apoapsis"], rows


def stages(transfer: Transfer) -> list[str]:
    """A label for each of a transfer's orbits."""
    coasts = len(transfer.orbits) - 2
    return [
        "initial",
        *(["transfer"] if coasts == 1 else [f"transfer {n + 1}" for n in range(coasts)]),
        "final",
    ]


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
