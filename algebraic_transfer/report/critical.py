"""A table of critical transfers of two burns."""

from collections.abc import Mapping, Sequence

from ..core.assembly import radius_range
from ..core.formatting import angle, fixed
from ..core.orbit import plane_angle_deg
from ..core.transfer import Transfer
from ..core.units import units_of
from .tables import table


def critical_table(transfers: Sequence[Transfer], labels: Mapping[str, Sequence[str]]) -> str:
    """`labels` are the first columns, by heading. The table is empty if there is no transfer."""
    if not transfers:
        return ""
    units, least = units_of(transfers[0].body), transfers[0].delta_v
    rows = [
        ["", *[""] * len(labels), units["speed"], "deg", "deg", "deg", units["length"], "", units["length"]]
    ]
    for n, transfer in enumerate(transfers):
        (start, arc, end), (first, second) = transfer.orbits, transfer.burns
        angles = start.true_anomaly_of(first.position), end.true_anomaly_of(second.position)
        rows.append(
            [
                str(n + 1),
                *(column[n] for column in labels.values()),
                fixed(transfer.delta_v, least),
                *map(angle, (*angles, plane_angle_deg(start, arc))),
                fixed(arc.a, start.a, 8),
                f"{arc.e:.7f}",
                fixed(radius_range(transfer).lowest, start.a, 8),
            ]
        )
    header = ["", *labels, "delta-v", "leaves at", "joins at", "first turn", "a", "e", "lowest"]
    key = (
        "It leaves and joins at these true anomalies, and its first burn turns the plane by that angle. "
        "The rest is of its arc."
    )
    return f"{table(header, rows, left=1 + len(labels))}\n{key}"
