"""Tables in memory, read by the names of their columns: DataFrames, astropy tables and structured arrays.

They are told by their attributes, so that none of their libraries is imported.
"""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, warn
from ..numeric.kepler import true_anomaly_deg
from ..numeric.scalar import Array
from . import checks
from .body import Body, body_named
from .epochs import as_epoch, parse_epoch, reckoning
from .frames import is_inertial, usual_name
from .headings import OSCULATING, Heading, headings
from .lookalikes import likeness
from .orbit import Orbit, Provenance
from .vocabulary import ANGLE, LENGTH, SIZE_KEYS, WORDS, fixes_size, scale, size_and_shape, truth

_ORDER = ("a", "e", "i", "raan", "argp")
# The names that pandas, numpy, astropy and polars give to columns that have none.
_NUMBERED = re.compile(r"(?i)(?:f|col|column|field)?[_ ]?\d+")


class _Column(NamedTuple):
    heading: Heading
    values: Any


def by_column_names(name: str, value: Any, body: Body, drifting: bool) -> Any:
    """A table as rows (a, e, i_deg, raan_deg, argp_deg). What is no table comes back as it is.

    Rows cannot hold a frame, nor the epoch and the kind of elements that matter when `drifting`. A table with
    such columns gives Orbits instead.
    """
    if isinstance(value, list | tuple) and value and _names_of(value[0]):
        return [by_column_names(f"row {n} of {name}", part, body, drifting) for n, part in enumerate(value)]
    names = _names_of(value)
    if not names:
        return value
    try:
        columns = _columns(name, names, value)
        _require_body(columns, body)
        rows = _rows(columns, body)
        if drifting and "date" in columns and "epoch" not in columns:
            text = columns["date"].heading.spelling
            warn(
                f"the column {text!r} of {name} is ignored: if it is the date of the elements, name it epoch"
            )
        bears_on_drift = columns.keys() & {"epoch", "osculating"} or _are_osculating(columns)
        if "frame" in columns or (drifting and bears_on_drift):
            return _orbits(rows, columns, body)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return rows


def _names_of(value: Any) -> list[Any]:
    """Of a table's columns, or of the values in one of its rows. Empty for anything else."""
    if isinstance(value, Mapping):
        return list(value)
    if names := getattr(getattr(value, "dtype", None), "names", None):
        return list(names)
    for attribute in ("column_names", "columns", "index"):  # of pyarrow, a DataFrame and a Series
        labels: Any = getattr(value, attribute, None)
        if hasattr(labels, "__iter__"):
            return [] if all(isinstance(x, int | np.integer) for x in labels) else list(labels)
    return []


def _columns(name: str, names: list[Any], table: Any) -> dict[str, _Column]:
    texts = [" ".join(map(str, x)) if isinstance(x, tuple) else str(x) for x in names]
    found = headings(texts)
    keys = [x.key for x in found]
    if len(keys) == len(_ORDER) and all(key in ("", due) for key, due in zip(keys, _ORDER, strict=True)):
        found = _by_position(name, texts, found)
    columns: dict[str, _Column] = {}
    for label, heading in zip(names, found, strict=True):
        if heading.key in columns and heading.key in (*_ORDER, *SIZE_KEYS):
            raise InputError(f"{heading.key} is given more than once: keep one")
        if heading.key:
            columns.setdefault(heading.key, _Column(heading, table[label]))
    missing = [key for key in _ORDER[2:] if key not in columns]
    if not fixes_size(columns.keys() - {"mean_motion"}):  # that may be SGP4's, which read_orbits can tell
        missing = [key for key in _ORDER[:2] if key not in columns] + missing
    if missing:
        raise InputError(
            f"there is no column for {' or '.join(missing)} among {', '.join(texts)[:200]}: "
            "name them a_km, e, i_deg, raan_deg and argp_deg, or read the table's file with read_orbits"
        )
    return columns


def _by_position(name: str, texts: list[str], found: list[Heading]) -> list[Heading]:
    """Five columns, of which those that are known stand where they would in a bare row."""
    unknown = {text: key for text, key, x in zip(texts, _ORDER, found, strict=True) if not x.key}
    named = {text: key for text, key in unknown.items() if not _NUMBERED.fullmatch(text)}
    if any(likeness(text) is not None for text in named):  # as is the longitude of perihelion
        return found
    if named:
        read = ", ".join(f"{text[:40]!r} as {key}" for text, key in named.items())
        warn(f"{name} has columns whose names are not known, so they are read by position: {read}")
    return [x._replace(key=key) for x, key in zip(found, _ORDER, strict=True)]


def _require_body(columns: dict[str, _Column], body: Body) -> None:
    for text in set(_cells(columns["body"])) - {None} if "body" in columns else ():
        if str(text).lower() != body.name.lower() and (own := body_named(str(text))) != body:
            raise InputError(f"it is about {own}, but body is {body}: pass that body too")


def _rows(columns: dict[str, _Column], body: Body) -> Array:
    keys = [key for key in (*SIZE_KEYS, *_ORDER[1:]) if key in columns]
    arrays = [_numbers(key, columns[key]) for key in keys]
    try:
        values = dict(zip(keys, np.broadcast_arrays(*arrays), strict=True))
    except ValueError:
        raise InputError("its columns differ in length") from None
    if "a" not in values or "e" not in values:
        sizes = {key: values[key] for key in values.keys() - {"a"}}

        def size(index: tuple[int, ...]) -> tuple[float, float]:
            return size_and_shape(sizes, lambda key: float(sizes[key][index]), body)

        shape = values["i"].shape
        values["a"], values["e"] = np.moveaxis(np.reshape(_for_each(size, shape), (*shape, 2)), -1, 0)
    return np.stack([values[key] for key in _ORDER], axis=-1)


def _numbers(key: str, column: _Column) -> Array:
    """In km or degrees, by the unit of an astropy column or else by that in its name. A gap is NaN."""
    values, factor = column.values, scale(key, column.heading.unit)
    gaps = np.ma.getmaskarray(values) if np.ma.isMaskedArray(values) else False
    if (own := getattr(values, "unit", None)) is not None and hasattr(own, "to"):
        unit = "km" if WORDS[key].units is LENGTH else "deg" if WORDS[key].units is ANGLE else ""
        try:
            stated, factor = factor, own.to(unit)
        except (TypeError, ValueError):
            raise InputError(f"{key} cannot be in {own}") from None
        if column.heading.unit and not math.isclose(stated, factor):
            raise InputError(f"{key} is in {own}, but its name says {column.heading.unit}")
        values = values.value
    return np.where(gaps, math.nan, checks.array(key, values) * factor)


def _orbits(rows: Array, columns: dict[str, _Column], body: Body) -> Any:
    """An Orbit for each row, in lists of the same shape."""
    shape = rows.shape[:-1]
    said = ("frame", "frame_epoch", "epoch", "time_system", "osculating")
    cells = {
        key: np.broadcast_to(
            np.array(_cells(columns[key]), object).reshape(np.shape(columns[key].values)), shape
        )
        for key in said
        if key in columns
    }
    anomalies = {
        key: np.broadcast_to(_numbers(key, columns[key]), shape) for key in ("nu", "ma") if key in columns
    }
    is_osculating = _are_osculating(columns)

    def orbit(index: tuple[int, ...]) -> Orbit:
        row = {key: values[index] for key, values in cells.items() if values[index] is not None}
        system, frame = str(row.get("time_system", "UTC")), usual_name(str(row.get("frame", "")))
        if frame and not is_inertial(frame):
            raise InputError(
                f"the frame {frame[:60]!r} is not known to be inertial: use EME2000, GCRF or TEME"
            )
        dates = {key: _date(row[key], columns[key], system) for key in ("epoch", "frame_epoch") if key in row}
        plain = Orbit.from_elements(*rows[index], body=body, frame=frame)
        nu, ma = (float(anomalies[key][index]) if key in anomalies else math.nan for key in ("nu", "ma"))
        anomaly = nu if math.isfinite(nu) else true_anomaly_deg(ma, plain.e) if math.isfinite(ma) else None
        osculating = truth("osculating", str(row.get("osculating", is_osculating)))
        return replace(
            plain,
            epoch=dates.get("epoch"),
            frame_epoch=dates.get("frame_epoch"),
            true_anomaly_deg=None if anomaly is None else anomaly % 360 % 360,
            _provenance=Provenance(osculating=osculating),
        )

    return np.array(_for_each(orbit, shape), object).reshape(shape).tolist() if rows.size else rows


def _are_osculating(columns: dict[str, _Column]) -> bool:
    return {column.heading.kind for column in columns.values()} - {""} == {OSCULATING}


def _cells(column: _Column) -> list[Any]:
    """A column's values in one list, with None for each gap."""
    values = column.values
    if hasattr(values, "scale"):  # an astropy Time
        return list(values.reshape(-1))
    array = np.ma.ravel(values) if np.ma.isMaskedArray(values) else np.ravel(np.asarray(values))
    if array.dtype.kind == "M":
        array = array.astype("datetime64[us]")
    cells = (array.astype(str) if array.dtype.kind == "S" else array).tolist()
    return [None if str(cell).strip() in ("", "None", "nan", "NaT", "<NA>") else cell for cell in cells]


def _date(cell: Any, column: _Column, system: str) -> datetime | None:
    how = reckoning(column.heading.unit, system)
    if isinstance(cell, Real):
        date = how.date_at(float(cell))
    elif isinstance(cell, str) or (isinstance(cell, datetime) and not cell.tzinfo):
        date = parse_epoch(str(cell), how.time_system)
    else:
        date = as_epoch(cell)
    if date is None:
        raise InputError(f"the time system {how.time_system[:20]} is not tied to UTC: give the epoch in UTC")
    return date


def _for_each(make: Callable[[tuple[int, ...]], Any], shape: tuple[int, ...]) -> list[Any]:
    results = []
    for index in np.ndindex(shape):
        try:
            results.append(make(index))
        except InputError as error:
            raise InputError(f"row {index[0] if len(index) == 1 else index or 0}: {error}") from None
    return results
