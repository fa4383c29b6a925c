"""SGP4 element sets in the keywords of a CCSDS Orbit Mean-Elements Message."""

import math
from datetime import UTC, datetime, timedelta

from sgp4.api import WGS72, Satrec

from ..epochs import in_utc, parse_epoch
from ..errors import InputError
from .frames import inertial_frame
from .rows import ANGLE, RATE, Row
from .sgp4_set import Sgp4Set
from .tle import require_sgp4
from .values import number

_SGP4_DAY_ZERO = datetime(1949, 12, 31, tzinfo=UTC)


def is_sgp4(row: Row) -> bool:
    """CelesTrak's CSV and JSON name no theory, since all their sets are for SGP4."""
    theory = row.text("mean_element_theory").upper()
    return (
        "SGP" in theory
        or "SDP" in theory
        or (not theory and "mean_motion" in row.values and not _is_table(row))
    )


def _is_table(row: Row) -> bool:
    return "a" in row.values and "bstar" not in row.values


def element_set(row: Row) -> Sgp4Set:
    # sgp4.omm.initialize would do this, but it fails on what the standard allows: a day of the year,
    # whole seconds, a catalogue number past 339999, or an optional keyword left out.
    if "XP" in row.text("mean_element_theory").upper():
        raise InputError("the set is for SGP4-XP, which is another theory than SGP4: fetch an SGP4 set")
    require_sgp4(row.text("ephemeris_type"))
    body, frame = row.text("body") or "EARTH", inertial_frame(row.text("frame") or "TEME")
    if (body.upper(), frame) != ("EARTH", "TEME"):
        raise InputError(f"an SGP4 set must be about EARTH and in TEME, not about {body} and in {frame}")
    epoch = in_utc(parse_epoch(row.text("epoch")), row.text("time_system"))
    if epoch is None:
        raise InputError(f"the time system {row.text('time_system')} is not tied to UTC")
    e, rate = row.number("e"), row.number("mean_motion", RATE)
    i, raan, argp, mean = (row.number(key, ANGLE) for key in ("i", "raan", "argp", "mean_anomaly"))
    for name, value, sound in (
        ("e", e, 0 <= e < 1),
        ("i", i, 0 <= i <= 180),
        ("mean_motion", rate, rate > 0),
    ):
        if not sound:
            raise InputError(f"{name} = {value:.12g} is out of range for an ellipse")
    drag = number("bstar", row.values.get("bstar", ""), row.mark)
    days = (epoch - _SGP4_DAY_ZERO) / timedelta(days=1)
    angles = map(math.radians, (argp, i, mean))
    model = Satrec()
    # SGP4 makes no use of the object's number, or of the derivatives of the mean motion.
    model.sgp4init(
        WGS72, "i", 0, days, drag, 0.0, 0.0, e, *angles, rate * math.tau / 1440, math.radians(raan)
    )
    return Sgp4Set(model, epoch, parse_epoch(row.text("decay_date")) if row.has("decay_date") else None)
