"""SGP4 element sets, from TLEs or in the keywords of an OMM, and their mean elements at any epoch."""

import math
from collections import deque
from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from sgp4.api import WGS72, Satrec
from sgp4.earth_gravity import wgs72

from ...core.body import EARTH
from ...errors import InputError
from ...numeric.scalar import Array
from .bodies_and_frames import frame_named
from .dates import date_in, days_between, epoch_in
from .records import Reading, traits
from .rows import Row
from .values import catalogue_number, number

_DAY_ZERO = datetime(1949, 12, 31, tzinfo=UTC)
_MINUTES_A_DAY = 1440
_CAUSES = {1: "its eccentricity is out of range", 2: "its mean motion is not positive"}


class MeanElements(NamedTuple):
    """Rows (a, e, i_deg, raan_deg, argp_deg), SGP4's own positions, and the cause for each set that fails."""

    elements: Array
    mean_anomaly_deg: Array
    position: Array
    failures: dict[int, str]


def is_sgp4(row: Row) -> bool:
    """CelesTrak's CSV and JSON name no theory, since all their sets are for SGP4."""
    if theory := row.text("mean_element_theory").upper():
        return "SGP" in theory or "SDP" in theory
    keys = row.layout.columns
    return "mean_motion" in keys and ("bstar" in keys or ("norad_cat_id" in keys and "a" not in keys))


def require_sgp4(ephemeris_type: str) -> None:
    if catalogue_number(ephemeris_type) in ("4", "6"):
        raise InputError(
            f"ephemeris type {ephemeris_type} is for another theory than SGP4: fetch a set of type 0"
        )


def element_set(row: Row) -> Reading:
    # sgp4.omm.initialize would do this, but it fails on what the standard allows: a day of the year,
    # whole seconds, a catalogue number past 339999, or an optional keyword left out.
    if "XP" in row.text("mean_element_theory").upper():
        raise InputError("the set is for SGP4-XP, which is another theory than SGP4: fetch an SGP4 set")
    require_sgp4(row.text("ephemeris_type"))
    body, frame = row.text("body") or "EARTH", frame_named(row.text("frame") or "TEME").frame
    if (body.upper(), frame) != ("EARTH", "TEME"):
        raise InputError(f"an SGP4 set must be about EARTH and in TEME, not about {body} and in {frame}")
    epoch, _ = epoch_in(row)
    if epoch is None:
        raise InputError("an SGP4 set needs an epoch, in UTC or in a time system that is tied to it")
    e, rate, i, raan, argp, mean = map(row.number, ("e", "mean_motion", "i", "raan", "argp", "ma"))
    for name, value, valid in (
        ("e", e, 0 <= e < 1),
        ("i", i, 0 <= i <= 180),
        ("mean_motion", rate, rate > 0),
    ):
        if not valid:
            raise InputError(f"{name} = {value:.12g} is out of range for an ellipse")
    days, angles = days_between(_DAY_ZERO, epoch), map(math.radians, (argp, i, mean))
    drag = number("bstar", row.values.get("bstar", ""), row.mark)  # its one unit has many spellings
    model, rate = Satrec(), rate * math.tau / _MINUTES_A_DAY
    # SGP4 makes no use of the object's number, or of the derivatives of the mean motion.
    model.sgp4init(WGS72, "i", 0, days, drag, 0.0, 0.0, e, *angles, rate, math.radians(raan))
    return Reading(traits(EARTH, "TEME", decay=date_in(row, "decay_date")), epoch, model=model)


def failures(models: Sequence[Any]) -> dict[int, str]:
    """The cause for each set that failed when it was last propagated, or else at its own epoch."""
    return _failures(*_attributes(models, "error", "am", "em"))


def mean_elements(models: Sequence[Any], minutes: Array) -> MeanElements:
    """Each set, so many minutes after its own epoch."""
    # Long after a decay, SGP4's drag polynomial lifts the orbit again. So the way there is checked too.
    failed: dict[int, str] = {}
    stages = [minutes]
    while np.abs(stages[-1]).max() > _MINUTES_A_DAY:
        stages.append(stages[-1] / 2)
    for times in reversed(stages[1:]):
        far = np.flatnonzero(2 * np.abs(times) > _MINUTES_A_DAY)
        chosen = [models[n] for n in far.tolist()]
        deque(map(Satrec.sgp4_tsince, chosen, times[far].tolist()), maxlen=0)
        failed = {far.item(n): cause for n, cause in failures(chosen).items()} | failed
    states = map(Satrec.sgp4_tsince, models, minutes.tolist())
    position = np.fromiter(chain.from_iterable(r for _, r, _ in states), float).reshape(-1, 3)

    error, radii, e, inclination, *angles = _attributes(models, "error", "am", "em", "im", "Om", "om", "mm")
    with np.errstate(invalid="ignore"):
        i, raan, argp, mean = np.degrees([inclination - math.tau * np.rint(inclination / math.tau), *angles])
        tipped = i < 0  # the Sun and the Moon have tipped the plane through the equator
        raan, argp = (raan + 180 * tipped) % 360 % 360, (argp - 180 * tipped) % 360 % 360
    elements = np.column_stack([radii * wgs72.radiusearthkm, e, np.abs(i), raan, argp])
    return MeanElements(elements, mean, position, _failures(error, radii, e) | failed)


def _attributes(models: Sequence[Any], *names: str) -> Array:
    values = chain.from_iterable(map(attrgetter(*names), models))
    return np.fromiter(values, float).reshape(-1, len(names)).T


def _failures(error: Array, radii: Array, e: Array) -> dict[int, str]:
    failed = np.flatnonzero((error != 0) | ~(radii * (1 - e) * wgs72.radiusearthkm >= EARTH.radius))
    return {n: _CAUSES.get(int(error[n]), "its perigee is below the surface") for n in failed.tolist()}
