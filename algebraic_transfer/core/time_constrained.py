"""Transfers whose burns are at set times: those that use drift, and rendezvous."""

import math
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError
from ..numeric.scalar import Array
from . import checks
from .epochs import date_after
from .orbit import Orbit, conic_through
from .transfer import Burn, Transfer

if TYPE_CHECKING:
    from ..numeric.rendezvous.problem import Problem
    from ..solvers.primer import Primer


# An orbit that is held for so many revolutions is there to drift, and not just to reach the next burn.
_DRIFT_REVOLUTIONS = 2.0


@dataclass(frozen=True, eq=False, repr=False)
class TimeConstrainedTransfer(Transfer):
    """Its burns are at set times, the last of them at most `within` seconds after the orbits' epoch."""

    within: float = field(kw_only=True)

    @property
    def departure(self) -> datetime | None:
        """The date of the first burn in UTC, if the orbits have an epoch."""
        return self._date_of(0.0)

    @property
    def arrival(self) -> datetime | None:
        """The date at the end of the flight in UTC, if the orbits have an epoch."""
        return self._date_of(self.time_of_flight)

    def _date_of(self, time: float) -> datetime | None:
        return self.initial.epoch and date_after(self.initial.epoch, self.wait + time)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"wait": self.wait, "within": self.within}

    def _describe(self, burn: Burn) -> dict[str, Any]:
        date = self._date_of(burn.time)
        return super()._describe(burn) | ({"date": date.isoformat()} if date else {})

    def primer(self) -> "Primer":
        raise InputError("the primer test is for two-body transfers with free timing, and this one has dates")


@dataclass(frozen=True, eq=False, repr=False)
class DriftTransfer(TimeConstrainedTransfer):
    """A transfer that uses J2's drift. `drift_transfer` makes one.

    `initial` and `final` are as of their epoch, and each orbit between as of the burn that starts it.
    `delta_v_now` is the cost in km/s of an immediate two-burn transfer, if there is one. `plot()` draws the
    difference of the nodes, the altitude and the inclination against time.
    """

    delta_v_now: float | None = field(kw_only=True)

    @property
    def drift_orbit(self) -> Orbit | None:
        """The orbit between burns that is held longest, if that is for more than two revolutions."""
        times = [following.time - burn.time for burn, following in pairwise(self.burns)]
        time, orbit = max(zip(times, self.orbits[1:], strict=False), key=lambda x: x[0], default=(0.0, None))
        return orbit if orbit and time > _DRIFT_REVOLUTIONS * orbit.period else None

    def to_dict(self) -> dict[str, Any]:
        data, orbit = super().to_dict(), self.drift_orbit
        data["body"]["j2"] = self.body.j2
        return data | {"delta_v_now": self.delta_v_now, "drift_orbit": orbit and orbit.to_dict()}

    def _orbit_before(self, burn: Burn) -> Orbit:
        return conic_through(burn.position, burn.velocity_before, self.body)


@dataclass(frozen=True, eq=False, repr=False)
class Rendezvous(TimeConstrainedTransfer):
    """A transfer that meets a target, and not just its orbit. `rendezvous` makes one.

    `floor` is the cost in km/s with free timing, which is a lower bound on `delta_v`. An intercept does not
    make its last burn, the `flyby`. `plot()` draws the porkchop, and the least Δv against the arrival date.
    """

    floor: float = field(kw_only=True)
    flyby: Burn | None = field(kw_only=True)
    _problem: "Problem" = field(kw_only=True)

    @property
    def time_of_flight(self) -> float:
        """The seconds from the first burn to the meeting."""
        return self.flyby.time if self.flyby else super().time_of_flight

    @cached_property
    def orbits(self) -> tuple[Orbit, ...]:
        return Transfer(self.initial, self.final, (*self.burns, *filter(None, [self.flyby]))).orbits

    def porkchop(self, size: int = 300) -> tuple[Array, Array, Array]:
        """Departures and arrivals in seconds from the epoch, and the two-burn cost [departure, arrival].

        That is inf where the window allows no flight. An arc that breaks a limit has a steep penalty.
        """
        from ..numeric.rendezvous.porkchop import porkchop

        window, count = self._problem.window, checks.count("size", size)
        departures = np.linspace(window.earliest, window.latest, count)
        arrivals = np.linspace(window.soonest, window.deadline, count)
        costs = porkchop(self._problem, departures, arrivals)
        speed = math.sqrt(self.body.mu / self.initial.a)
        return departures * self.initial.a / speed, arrivals * self.initial.a / speed, costs * speed

    def to_dict(self) -> dict[str, Any]:
        flyby = self.flyby and replace(self.flyby, parking=None).delta_v
        arrival = self.arrival and self.arrival.isoformat()
        return super().to_dict() | {"floor": self.floor, "arrival": arrival, "flyby_speed": flyby}
