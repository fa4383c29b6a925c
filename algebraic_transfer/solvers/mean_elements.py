"""Bring arrays of orbits to what the model with drift needs: mean elements, all of one epoch."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.body import Body
from ..core.durations import DAY
from ..core.epochs import Instants, as_datetime, instants
from ..core.j2 import converted, drifted_elements
from ..core.orbit import Orbit
from ..errors import warn
from ..numeric.scalar import Array

NOT_CONVERTED = (
    "is osculating but has no anomaly, so it cannot be converted and is taken for mean elements: "
    "in low orbit that may be off by 10 m/s, and by more over weeks"
)


class Snapshots(NamedTuple):
    """For each orbit, or for all: its epoch, whether its elements are osculating, and its true anomaly.

    That anomaly is needed only for an osculating orbit, and is NaN if it is not known.
    """

    epochs: Instants
    osculating: NDArray[np.bool_]
    true_anomaly_deg: Array

    @classmethod
    def of(cls, orbit: Orbit | None) -> "Snapshots":
        """None stands for bare elements."""
        epoch, anomaly = (orbit.epoch, orbit.true_anomaly_deg) if orbit else (None, None)
        osculating = bool(orbit and orbit._provenance.osculating)
        return cls(instants([epoch]).reshape(()), np.array(osculating), np.array(anomaly, dtype=float))


def latest(snapshots: Iterable[Snapshots]) -> datetime | None:
    newest = (as_datetime(np.fmax.reduce(own.epochs, axis=None)) for own in snapshots)
    return max(filter(None, newest), default=None)


def mean_at_one_epoch(ends: list[Array], snapshots: list[Snapshots], body: Body) -> list[Array]:
    """Both ends' elements, which are on the body's equator, as mean elements of the latest epoch."""
    ends = [_as_mean(*end, body) for end in zip(("initial", "final"), ends, snapshots, strict=True)]
    if not (epoch := latest(snapshots)):
        return ends
    ages = [np.nan_to_num((instants([epoch])[0] - own.epochs) / np.timedelta64(1, "s")) for own in snapshots]
    if oldest := max(age.max() for age in ages):
        warn(
            f"orbits up to {oldest / DAY:.6g} days older than the newest are carried on to its epoch, "
            f"{epoch:%Y-%m-%d %H:%M} UTC, at J2's secular rates"
        )
    return [drifted_elements(x, age, body) if age.any() else x for x, age in zip(ends, ages, strict=True)]


def _as_mean(name: str, elements: Array, snapshots: Snapshots, body: Body) -> Array:
    if not snapshots.osculating.any():
        return elements
    osculating, anomalies = (np.broadcast_to(x, elements.shape[:-1]) for x in snapshots[1:])
    known, mean = osculating & ~np.isnan(anomalies), elements.copy()
    if unknown := np.count_nonzero(osculating & ~known):
        warn(f"each of {unknown} {name} orbit(s) {NOT_CONVERTED}")
    if known.any():
        mean[known] = converted(elements[known], anomalies[known], body, to_mean=True)[0]
        warn(f"{np.count_nonzero(known)} osculating {name} orbit(s) are converted to mean elements")
    return mean
