"""An SGP4 element set, from a TLE or an OMM, and its mean elements at any epoch."""

import math
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from ..body import EARTH
from ..errors import InputError
from ..numeric.kepler import true_anomaly_deg
from ..orbit import Orbit

_MINUTES_A_DAY = 1440


@dataclass(frozen=True)
class Sgp4Set:
    """`model` is the sgp4 package's Satrec. `decay` is the date of re-entry, if the file gives one."""

    model: Any
    epoch: datetime
    decay: datetime | None = None

    def __post_init__(self) -> None:
        if not self._reaches(0.0):
            raise InputError(f"decayed or damaged: SGP4 fails at the set's own epoch ({self._failure()})")

    def orbit_at(self, epoch: datetime) -> Orbit:
        if self.decay and self.decay <= epoch:
            raise InputError(f"decayed on {self.decay:%Y-%m-%d}")
        # Long after a decay, SGP4's drag polynomial lifts the orbit again. So the way there is checked too.
        times = [(epoch - self.epoch) / timedelta(minutes=1)]
        while abs(times[-1]) > _MINUTES_A_DAY:
            times.append(times[-1] / 2)
        if not all(map(self._reaches, reversed(times))):
            fate = "decayed before" if epoch > self.epoch else "SGP4 cannot take it back to"
            raise InputError(
                f"{fate} {epoch:%Y-%m-%d %H:%M} ({self._failure()}); the set is of {self.epoch:%Y-%m-%d}"
            )
        model = self.model
        i, raan, argp = (
            math.degrees(angle) for angle in (math.remainder(model.im, math.tau), model.Om, model.om)
        )
        if i < 0:  # the Sun and the Moon have tipped the plane through the equator
            i, raan, argp = -i, raan + 180, argp - 180
        anomaly = true_anomaly_deg(math.degrees(model.mm), model.em)
        a = model.am * model.radiusearthkm
        return Orbit.from_elements(
            a, model.em, i, raan, argp, epoch=epoch, true_anomaly_deg=anomaly, frame="TEME"
        )

    def _reaches(self, minutes: float) -> bool:
        model = self.model
        error = model.sgp4_tsince(minutes)[0]
        return bool(not error and model.am * (1 - model.em) * model.radiusearthkm >= EARTH.radius)

    def _failure(self) -> str:
        causes = {1: "its eccentricity is out of range", 2: "its mean motion is not positive"}
        return causes.get(self.model.error, "its perigee is below the surface")
