"""The orbit in a row: an OMM, an OPM's state, a line of JPL's small-body table, or a user's own elements."""

import math
import re
from datetime import datetime

from ..body import BODIES, EARTH, SUN, Body, body_named
from ..epochs import from_julian_date, in_utc, parse_epoch
from ..errors import InputError
from ..numeric.kepler import true_anomaly_deg
from ..orbit import Orbit
from . import omm
from .frames import ECLIPTIC, inertial_frame
from .records import Record, RefusalError, Skipped, attempt
from .rows import ANGLE, LENGTH, RATE, SPEED, Row
from .sgp4_set import Sgp4Set
from .tle import catalogue_number
from .values import number

_JPL_KEYS = frozenset(("full_name", "pdes", "spkid", "jpl"))
_SIZE_KEYS = ("a", "rp", "hp", "q", "x")


def record_of(row: Row, body: Body | None, *, message: bool) -> Record | Skipped:
    """`body` is for a row that names none. A CCSDS `message` has to name its own, and its frame."""
    return attempt(row.line, identity_of(row), _source, row, body, message)


def identity_of(row: Row) -> tuple[str, str, str]:
    """The ID, the name and an alias."""
    name = row.text("full_name") or row.text("name")
    if _is_jpl(row):
        # "433 Eros (A898 PA)" is 433, but "(2010 TK7)" and "2010 TK7" have no number yet.
        found = re.match(r"\((.+)\)$|(\d+) (?![A-Z]{2}\d*$|[PT]-\w$)", row.text("full_name"))
        designation = row.text("pdes") or (found[1] or found[2] if found else row.text("full_name"))
        return designation or row.text("spkid") or row.text("id"), name, row.text("spkid")
    own = re.sub(r"^(\d+)[.,]0$", r"\1", row.text("id"))  # a spreadsheet's 12.0
    designator = "" if row.text("object_id").upper() == "UNKNOWN" else row.text("object_id")
    return catalogue_number(row.text("norad_cat_id")) or own or designator, name, designator


def _is_jpl(row: Row) -> bool:
    return "om" in row.values and not _JPL_KEYS.isdisjoint(row.values)


def _source(row: Row, given: Body | None, message: bool) -> Orbit | Sgp4Set:
    if omm.is_sgp4(row):
        return omm.element_set(row)
    is_state = "x_dot" in row.values and (message or "i" not in row.values)
    if (message or is_state) and not row.has("frame"):
        raise InputError("it has no REF_FRAME, so it may be Earth-fixed: name its frame")
    if message and not row.has("body"):
        raise InputError("it has no CENTER_NAME: name the body")
    frame = inertial_frame(row.text("frame")) if row.has("frame") else ECLIPTIC if _is_jpl(row) else ""
    body, unit = _body_and_unit(row, given)
    if is_state:
        r = [row.number(key, LENGTH) for key in ("x", "y", "z")]
        v = [row.number(key, SPEED) for key in ("x_dot", "y_dot", "z_dot")]
        return Orbit.from_state(r, v, body=body, epoch=_epoch(row), frame=frame)
    a, e = _size_and_shape(row, body, unit)
    keys = ("i", "raan" if "raan" in row.values else "om", "argp" if "argp" in row.values else "w")
    i, raan, argp = (row.number(key, ANGLE) for key in keys)
    anomaly = None
    if row.has("true_anomaly"):
        anomaly = row.number("true_anomaly", ANGLE)
    elif row.has("mean_anomaly"):
        anomaly = true_anomaly_deg(row.number("mean_anomaly", ANGLE), e)
    return Orbit.from_elements(
        a, e, i, raan, argp, body=body, epoch=_epoch(row), true_anomaly_deg=anomaly, frame=frame
    )


def _body_and_unit(row: Row, given: Body | None) -> tuple[Body, str]:
    """The body, and the unit of a length that has none."""
    name = row.text("body")
    if name and name.lower() not in BODIES and row.has("gm"):
        return Body(number("gm", row.values["gm"], row.mark), name=name.title()), "km"
    if "body" in row.values and not name and given is None:
        raise InputError("body has no value")
    named = body_named(name[:40]) if name else None
    if _is_jpl(row):
        body = named or SUN
        return body, "au" if body == SUN else "km"
    unit = next((row.units.get(key, "") for key in _SIZE_KEYS if key in row.values), "")
    if "om" in row.values and not unit:
        if (named or given) is None:
            raise RefusalError(
                "om and w are JPL's names, but nothing says whether the lengths are in au or in km: "
                "name the column a_au or a_km, or give the body"
            )
        unit = "au" if (named or given) == SUN else "km"
    return named or given or (SUN if unit == "au" else EARTH), "au" if unit == "au" else "km"


def _size_and_shape(row: Row, body: Body, unit: str) -> tuple[float, float]:
    def length(key: str) -> float:
        return row.number(key, LENGTH, unit)

    if row.has("a"):
        return length("a"), row.number("e")
    for low, high, surface in (("rp", "ra", 0.0), ("hp", "ha", body.radius)):
        if row.has(low, high):
            if low == "hp" and not surface:
                raise RefusalError(f"the table gives altitudes, but {body} has no radius: use rp and ra")
            return Orbit.from_apsides(surface + length(low), surface + length(high)).elements[:2]
    # Elsewhere than at JPL, q may be the Q of an apoapsis in another letter case.
    for key in ("rp", "q") if _is_jpl(row) else ("rp",):
        if row.has(key, "e"):
            e = row.number("e")
            return length(key) / (1 - e) if e < 1 else math.inf, e
    if row.has("mean_motion", "mean_element_theory"):
        rate = row.number("mean_motion", RATE) * math.tau / 86_400
        if rate > 0:
            return math.cbrt(body.mu / rate / rate), row.number("e")
    raise InputError("it has no size: give a and e, or rp and ra (radii), or hp and ha (altitudes)")


def _epoch(row: Row) -> datetime | None:
    system = row.text("time_system") or ("TDB" if _is_jpl(row) else "UTC")
    for key in ("epoch", "epoch_mjd"):
        if text := row.text(key):
            if not re.fullmatch(r"\d+[.,]?\d*(?:[eE]\+?\d+)?", text):
                return in_utc(parse_epoch(text), system)
            modified = key == "epoch_mjd" or row.units.get(key) == "mjd"
            return in_utc(from_julian_date(number(key, text, row.mark) + 2_400_000.5 * modified), system)
    return None
