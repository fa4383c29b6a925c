"""The orbit in a row: an SGP4 set, a state, or elements, about the body and in the frame that it implies."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ...core.body import AU, BODIES, EARTH, SUN, Body
from ...core.frames import ECLIPTIC, OF_DATE
from ...core.orbit import conic_through, elliptic
from ...core.vocabulary import SIZE_KEYS, size_and_shape, split_unit
from ...errors import InputError, warn
from .bodies_and_frames import Axes, centre_named, frame_named
from .dates import date_in, days_between, warning_of_time_system
from .records import Identity, Reading, Record, RefusalError, Skipped, traits
from .rows import Layout, Row
from .sgp4_sets import element_set, is_sgp4
from .values import catalogue_number, number

# "433 Eros (A898 PA)" is 433, but "(2010 TK7)" and "2010 TK7" have no number yet.
_DESIGNATION = re.compile(r"\(([^()]+)\)$|(\d+) (?![A-Z]{2}\d*$|[PT]-\w$)")
# A mean motion given to four digits agrees with a this well. About any body but the Sun it is far off.
_SAME_MOTION = 0.02
_ANGLES = ("i", "raan", "argp")
_BEYOND_A_REVOLUTION = 7  # in radians
_FEWEST_LIKE_RADIANS = 3  # one orbit's worth
_DEGREES_A_DAY = 86_400 * math.degrees(1)  # in a radian a second


class Setting(NamedTuple):
    """`unit` is that of a length which has none. A small body follows the conventions of JPL and the MPC."""

    body: Body
    frame: str
    unit: str
    is_small_body: bool

    @property
    def time_system(self) -> str:
        return "TDB" if self.is_small_body else "UTC"


def records_of(rows: Iterable[Row | Skipped], body: Body | None) -> Iterator[Record]:
    """`body` is for a row that names none."""
    small_angles: defaultdict[Layout, float] = defaultdict(float)
    for row in rows:
        if isinstance(row, Skipped):
            yield Record(row.line, Identity(row.id, row.name), fault=row.reason)
            continue
        try:
            reading = element_set(row) if is_sgp4(row) else _reading(row, body)
        except RefusalError as error:
            raise RefusalError(f"line {row.line}: {error}") from None
        except InputError as error:
            yield Record(row.line, _identity(row), fault=str(error))
        else:
            if small_angles[row.layout] >= 0:
                small_angles[row.layout] += _like_radians(row, reading)
            yield Record(row.line, _identity(row), reading)
    if max(small_angles.values(), default=0) >= _FEWEST_LIKE_RADIANS:
        warn("every angle in the table is below 7, and is read in degrees: say i_deg or i_rad in the header")


def _like_radians(row: Row, reading: Reading) -> float:
    """How many of a row's angles have no unit and are not whole, or -inf if one is too large for radians."""
    if row.message or reading.model or not row.values.keys() >= set(_ANGLES):
        return -math.inf
    bare = [x for key, x in zip(_ANGLES, reading.elements[2:], strict=True) if not _unit_of(row, key)]
    return (
        -math.inf
        if any(abs(x) >= _BEYOND_A_REVOLUTION for x in bare)
        else sum(not x.is_integer() for x in bare)
    )


def _identity(row: Row) -> Identity:
    full_name, own = row.text("full_name"), row.text("id")
    name = full_name or row.text("name")
    if row.layout.evidence:
        count = row.text("number").strip("()")
        if count and not full_name:  # as the MPC writes it
            name = f"({count}) {name or row.text('pdes')}"
        found = _DESIGNATION.match(full_name)
        designation = count or row.text("pdes") or (found[1] or found[2] if found else full_name)
        alias = row.text("spkid") or (row.text("pdes") if count else "")
        own_first = "" if row.layout.has_jpl_angles else own  # JPL's own id is a0000433
        return Identity(own_first or designation or alias or own, name or row.text("pdes"), alias)
    if own.endswith("0"):
        own = re.sub(r"^(\d+)[.,]0$", r"\1", own)  # a spreadsheet's 12.0
    designator = "" if row.text("object_id").upper() == "UNKNOWN" else row.text("object_id")
    satellite = catalogue_number(row.text("norad_cat_id")) if "norad_cat_id" in row.values else ""
    return Identity(satellite or own or designator, name or row.text("pdes"), designator)


def _reading(row: Row, given: Body | None) -> Reading:
    keys = row.layout.columns
    is_state = "x_dot" in keys and (row.message or "i" not in keys)
    if not (is_state or row.layout.is_whole):
        raise InputError(row.layout.lack)
    if (row.message or is_state) and "frame" not in row.values:
        raise InputError("it has no REF_FRAME, so it may be Earth-fixed: name its frame")
    if row.message and "body" not in row.values:
        raise InputError("it has no CENTER_NAME: name the body")
    setting = _setting(row, given)
    is_mean = not is_state and "nu" not in row.values
    if is_state:
        elements, anomaly = _from_state(row, setting)
    else:
        elements = (*_size(row, setting), row.number("i"), row.number("raan"), row.number("argp"))
        key = "ma" if is_mean else "nu"
        anomaly = row.number(key) if key in row.values else None
    if elements[1] >= 1:  # that is the fault to name, whatever the epoch of an ancient comet
        return Reading(traits(), None, elements)
    epoch = date_in(row, "epoch", setting.time_system)
    warning = _warning(row, setting, epoch)
    if anomaly is None and setting.is_small_body:
        epoch, anomaly = _since_perihelion(row, _mean_motion(elements[0], setting.body), epoch)
    frame_epoch = date_in(row, "frame_epoch", setting.time_system) if setting.frame in OF_DATE else None
    shared = traits(setting.body, setting.frame, frame_epoch, is_mean, None, warning, is_state)
    return Reading(shared, epoch, elements, anomaly)


def _setting(row: Row, given: Body | None) -> Setting:
    layout = row.layout
    axes = frame_named(row.text("frame")) if "frame" in row.values else Axes("")
    unit = _unit_of(row, next((key for key in (*SIZE_KEYS, "x") if key in row.values), ""))
    body = _named_body(row, axes.origin, given) or _implied_body(layout, unit, given)
    is_small_body = (body == SUN and bool(layout.evidence)) or layout.is_from_astroquery
    in_au = unit == "au" if unit else is_small_body or (body == SUN and layout.has_jpl_angles)
    frame = axes.frame or (ECLIPTIC if is_small_body else "")
    return Setting(body, frame, "au" if in_au else "km", is_small_body)


def _unit_of(row: Row, key: str) -> str:
    return row.layout.units.get(key) or split_unit(key, row.values.get(key, ""), "")[1]


def _named_body(row: Row, origin: str, given: Body | None) -> Body | None:
    name = row.text("body") or origin
    if not name:
        if "body" in row.layout.columns and given is None:
            raise InputError("body has no value")
        return None
    has_mu = "gm" in row.values and name.lower() not in BODIES
    return centre_named(name, number("gm", row.values["gm"], row.mark) if has_mu else None)


def _implied_body(layout: Layout, unit: str, given: Body | None) -> Body:
    """Words that only hint at a catalogue of small bodies give way to a body or a unit that is given."""
    is_jpl = layout.has_jpl_angles and layout.evidence in ("ids", "names")
    if given and not (is_jpl and layout.evidence == "ids"):
        return given
    if is_jpl or unit == "au" or (layout.evidence and not unit):
        return SUN
    if layout.has_jpl_angles and not unit:
        raise RefusalError(
            "om and w are JPL's names, but nothing says whether the lengths are in au or in km: "
            "name the column a_au or a_km, or give the body"
        )
    return EARTH


def _warning(row: Row, setting: Setting, epoch: datetime | None) -> str:
    if epoch is None and "epoch" in row.values:
        return warning_of_time_system(row, setting.time_system)
    if row.layout.is_from_astroquery and "frame" not in row.values:
        return "astroquery's table names no frame, so it is read in its default, the ecliptic of J2000"
    if "mean_motion" in row.values and row.values.keys().isdisjoint((*SIZE_KEYS, "mean_element_theory")):
        return "mean_motion is read as that of a two-body orbit: for SGP4 sets, add a column bstar"
    return ""


def _from_state(row: Row, setting: Setting) -> tuple[tuple[float, ...], float | None]:
    speed_unit = "au/d" if row.layout.is_from_astroquery else ""
    if setting.unit == "au" and not (speed_unit or _unit_of(row, "x_dot")):
        raise InputError("the position is in au, and the velocity has no unit: say vx_km_s or vx_au_d")
    r = np.array([row.number(key, setting.unit) for key in ("x", "y", "z")])
    v = np.array([row.number(key, speed_unit) for key in ("x_dot", "y_dot", "z_dot")])
    orbit = elliptic(conic_through(r, v, setting.body))
    return orbit.elements, orbit.true_anomaly_of(r)


def _size(row: Row, setting: Setting) -> tuple[float, float]:
    def value(key: str) -> float:
        return row.number(key, setting.unit if key in SIZE_KEYS else "")

    # A catalogue solves for q and e, and rounds the aphelion.
    given = row.values.keys() - {"ra"} if setting.is_small_body and "rp" in row.values else row.values
    a, e = size_and_shape(given, value, setting.body)
    # Only a few comets go so far out in au, and in km this is where the Earth's satellites are.
    if setting.is_small_body and "a" in given and a > EARTH.radius * AU and not _unit_of(row, "a"):
        is_catalogue = row.layout.evidence == "ids" and row.layout.spellings & {"om", "peri", "omega"}
        if not (is_catalogue or "/" in row.text("full_name")):
            raise InputError(f"a = {a / AU:.10g} may be in au or in km: name the column a_au or a_km")
    if row.layout.is_from_astroquery and "n" in row.values and e < 1:
        motion = row.number("n", "deg/d") * 360
        if not math.isclose(motion, _mean_motion(a, setting.body), rel_tol=_SAME_MOTION):
            raise InputError(f"its mean motion is not that of an orbit about {setting.body}: give the body")
    return a, e


def _since_perihelion(
    row: Row, motion: float, epoch: datetime | None
) -> tuple[datetime | None, float | None]:
    """The epoch and the mean anomaly of a comet. One with no epoch of its own is at its perihelion."""
    try:
        passage = date_in(row, "tp", "TDB")
    except InputError:  # the orbit stands without it, and a passage may be older than the calendar
        passage = None
    if passage is None:
        return epoch, None
    return epoch or passage, motion * days_between(passage, epoch or passage)


def _mean_motion(a: float, body: Body) -> float:
    """In degrees a day."""
    return _DEGREES_A_DAY * math.sqrt(body.mu / a) / a if a > 0 else 0.0
