"""The orbit in a row: an SGP4 set, a state, or elements, about the body and in the frame that it implies."""

import math
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import islice
from typing import NamedTuple

import numpy as np

from ...core.body import AU, BODIES, EARTH, SUN, Body
from ...core.frames import ECLIPTIC, OF_DATE
from ...core.orbit import conic_through, elliptic
from ...core.vocabulary import SIZE_KEYS, size_and_shape, split_unit, truth
from ...errors import InputError, warn
from .bodies_and_frames import Axes, centre_named, frame_named
from .dates import date_in, days_between, epoch_in, reckoning_of
from .identities import identity_of
from .ignored import warnings_of_ignored
from .records import Identity, Reading, Record, RefusalError, Skipped, traits
from .rows import Layout, Row
from .sgp4_sets import element_set, is_sgp4
from .values import number

# A mean motion given to four digits agrees with a this well. About any body but the Sun it is far off.
_SAME_MOTION = 0.02
_ANGLES = ("i", "raan", "argp")
_BEYOND_A_REVOLUTION = 7  # in radians
_FEWEST_LIKE_RADIANS = 3  # one orbit's worth
_UNREAD_PASSAGE = (
    "a time of periapsis cannot be read, and is left out: write it as 2025-01-31T12:00:00 "
    "or as a Julian date, or name its count of days, as in tp_mjd"
)
_MOST_WARNINGS = 5  # of ignored columns, of which a file may have thousands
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


def records_of(rows: Iterable[Row | Skipped], path: str, body: Body | None) -> Iterator[Record]:
    """`body` is for a row that names none."""
    small_angles: dict[Layout, float] = {}
    warnings: dict[str, None] = {}
    for row in rows:
        if isinstance(row, Skipped):
            yield Record(row.line, Identity(row.id, row.name), fault=row.reason)
            continue
        if row.layout not in small_angles:
            has_units = all(map(row.layout.units.get, _ANGLES))
            small_angles[row.layout] = -math.inf if has_units else 0
            warnings |= dict.fromkeys(warnings_of_ignored(row))
        try:
            reading = element_set(row) if is_sgp4(row) else _reading(row, body)
        except RefusalError as error:
            raise RefusalError(f"line {row.line}: {error}") from None
        except InputError as error:
            yield Record(row.line, identity_of(row), fault=str(error))
        else:
            if small_angles[row.layout] >= 0:
                small_angles[row.layout] += _like_radians(row, reading)
            yield Record(row.line, identity_of(row), reading)
    for warning in islice(warnings, _MOST_WARNINGS):
        warn(f"{path}: {warning}")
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
    epoch, warning = epoch_in(row, setting.time_system)
    # An anomaly with no date does not say where the object is. The time of periapsis does.
    if (
        (anomaly is None or epoch is None)
        and not is_state
        and ("tp" in row.values or "tp_month" in row.values)
    ):
        if passage := _periapsis_passage(row, setting):
            epoch, is_mean = epoch or passage, True
            anomaly = _mean_motion(elements[0], setting.body) * days_between(passage, epoch)
        elif row.layout.evidence != "ids":  # a catalogue has comets that are older than the calendar
            warning = warning or _UNREAD_PASSAGE
    frame_epoch = date_in(row, "frame_epoch", setting.time_system) if setting.frame in OF_DATE else None
    warnings, osculating = _warnings(row, warning), _is_osculating(row, is_state or setting.is_small_body)
    shared = traits(setting.body, setting.frame, frame_epoch, is_mean, None, warnings, osculating)
    return Reading(shared, epoch, elements, anomaly)


def _setting(row: Row, given: Body | None) -> Setting:
    layout = row.layout
    axes = frame_named(row.text("frame")) if "frame" in row.values else Axes("")
    # A row that has lost its size still has the unit of its heading, and so costs only itself.
    lengths = (key for keys in (row.values, layout.columns) for key in (*SIZE_KEYS, "x") if key in keys)
    unit = _unit_of(row, next(lengths, ""))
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


def _is_osculating(row: Row, by_default: bool) -> bool:
    """What the row says comes first, and then what its headings say."""
    if "osculating" in row.values:
        return truth("osculating", row.text("osculating"))
    if "mean_element_theory" in row.values:
        return False
    return row.layout.is_osculating or (by_default and not row.layout.kinds)


def _warnings(row: Row, of_dates: str) -> tuple[str, ...]:
    found = [of_dates] if of_dates else []
    if row.layout.is_from_astroquery and "frame" not in row.values:
        found.append("astroquery's table names no frame, so it is read in its default, the ecliptic of J2000")
    if "mean_motion" in row.values and row.values.keys().isdisjoint((*SIZE_KEYS, "mean_element_theory")):
        found.append("mean_motion is read as that of a two-body orbit: for SGP4 sets, add a column bstar")
    if len(row.layout.kinds) > 1 and "osculating" not in row.values:
        found.append("its headings mix mean and osculating elements, and all are read as mean: give one kind")
    return tuple(found)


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


def _periapsis_passage(row: Row, setting: Setting) -> datetime | None:
    """It is in the time system of the epoch, unless its heading names one. The orbit stands without it."""
    key = "epoch" if "epoch" in row.values else "date"
    system = "TDB" if setting.is_small_body else reckoning_of(row, key, "UTC").time_system
    try:
        return date_in(row, "tp", system)
    except InputError:
        return None


def _mean_motion(a: float, body: Body) -> float:
    """In degrees a day."""
    return _DEGREES_A_DAY * math.sqrt(body.mu / a) / a if a > 0 else 0.0
