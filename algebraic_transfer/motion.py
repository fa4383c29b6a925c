"""Carry orbits to another date: by Kepler's equation, and if asked, by J2's secular rates."""

import math
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from .body import Body
from .errors import InputError
from .frames import frame_of
from .generated.drift import drift_rates
from .numeric.kepler import mean_anomaly_deg, true_anomaly_deg
from .numeric.scalar import Array, Values
from .orbit import Orbit, Provenance


def rates_deg(rows: Array, body: Body, drifting: bool = True) -> Array:
    """For rows of elements, the degrees a second of the node, the argp and the mean anomaly."""
    a, e = rows[..., 0], rows[..., 1]
    half_i: Values = np.radians(rows[..., 2]) / 2
    l: Values = 1 / np.sqrt(a * (1 - e) * (1 + e))
    rates = drift_rates(
        l, l * e, 0.0, np.cos(half_i), np.sin(half_i), 0.0, 0.0, drifting * body.j2 * body.radius**2
    )
    result: Array = np.degrees(rates) * math.sqrt(body.mu)
    return result


def rows_after(rows: Array, seconds: Values, body: Body) -> Array:
    """Rows of elements after drifting for these times."""
    moved = rows.copy()
    moved[..., 3:] += np.moveaxis(rates_deg(rows, body)[:2] * seconds, 0, -1)
    moved[..., 3:] %= 360
    return moved


def orbit_after(orbit: Orbit, seconds: float, drifting: bool) -> Orbit:
    """It stays in the axes that it was in, even if those are of its date."""
    if not seconds:
        return orbit
    node, argp, mean = (rates_deg(np.array(orbit.elements), orbit.body, drifting) * seconds).tolist()
    anomaly = orbit.true_anomaly_deg
    if anomaly is not None:
        anomaly = (true_anomaly_deg(mean_anomaly_deg(anomaly, orbit.e) + mean, orbit.e) or 0.0) % 360 % 360
    return replace(
        orbit,
        raan_deg=(orbit.raan_deg + node) % 360 % 360,
        argp_deg=(orbit.argp_deg + argp) % 360 % 360,
        true_anomaly_deg=anomaly,
        epoch=orbit.epoch and date_after(orbit.epoch, seconds),
        frame_epoch=frame_of(orbit).epoch,
        _provenance=Provenance(orbit._provenance.designator),
    )


def orbit_on(orbit: Orbit, epoch: datetime, drifting: bool) -> Orbit:
    """An orbit with no epoch is taken to be of this one."""
    moved = orbit_after(orbit, (epoch - (orbit.epoch or epoch)).total_seconds(), drifting)
    return replace(moved, epoch=epoch)


def date_after(epoch: datetime, seconds: float) -> datetime:
    try:
        return epoch + timedelta(seconds=seconds)
    except OverflowError:
        raise InputError(f"{seconds:.6g} s after {epoch:%Y-%m-%d} is outside the years 1 to 9999") from None


def at_one_epoch(first: Orbit, last: Orbit, drifting: bool) -> tuple[Orbit, Orbit, list[str]]:
    """Both orbits at the later of their epochs, and a note if one had to be moved."""
    epochs = [orbit.epoch for orbit in (first, last) if orbit.epoch]
    if not epochs:
        return first, last, []
    epoch, notes = max(epochs), []
    if min(epochs) < epoch:
        which, days = "initial" if first.epoch != epoch else "final", (epoch - min(epochs)) / timedelta(1)
        model = "at J2's secular rates" if drifting else "by two-body motion"
        notes.append(f"The {which} orbit is carried {days:.6g} days on to the other's epoch, {model}.")
    return orbit_on(first, epoch, drifting), orbit_on(last, epoch, drifting), notes
