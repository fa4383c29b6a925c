"""How a ranking or a matrix prices its pairs."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from .body import Body
from .display import FREE_TIMING, drift_model, scope
from .errors import InputError
from .frames import Frame, equatorial_frame
from .limits import radius_limits
from .numeric.scalar import Array
from .orbit import Orbit
from .parking import Parking, Parkings, checked_parkings
from .rows import checked_rows
from .solvers.delta_v import two_burn_costs
from .units import units_of


class Pricing(NamedTuple):
    """By two impulses, or with drift `within` so many seconds. Limits of None are the body's own."""

    within: float | None = None
    min_radius: float | None = None
    max_radius: float | None = None
    leave: Parking | None = None
    capture: Parking | None = None

    @property
    def parkings(self) -> Parkings:
        return self.leave, self.capture

    @property
    def method(self) -> str:
        return "two-impulse" if self.within is None else "drift-assisted"

    @property
    def terms(self) -> dict[str, float]:
        """The numbers among these that are given."""
        return {name: value for name, value in self._asdict().items() if isinstance(value, int | float)}

    def frame_for(self, frame: Frame, epoch: datetime | None, body: Body) -> Frame:
        """The frame in which to price orbits that meet in another."""
        if self.within is None:
            return frame
        from .solvers.drift.costs import require_j2

        require_j2(body)
        return equatorial_frame(frame, epoch, body)

    def scope(self, orbits: Sequence[Orbit]) -> str:
        unit = units_of(orbits[0].body)["time"]
        return scope(orbits, FREE_TIMING if self.within is None else drift_model(self.within, unit))

    def costs(self, initial: Array, final: Array, body: Body, threads: int | None = None) -> Array:
        """For rows in the frame of `frame_for`, and with drift at one epoch. It warns of no dip."""
        low, high = radius_limits(body, self.min_radius, self.max_radius)
        ends = (
            checked_rows("initial", initial, body, low, high),
            checked_rows("final", final, body, low, high),
        )
        if self.within is None:
            return two_burn_costs(ends, body, low, high, checked_parkings(*self.parkings, body), threads)
        if any(self.parkings):
            raise InputError("drift is about one body, and has no parking orbit: leave out leave and capture")
        from .solvers.drift.costs import drift_costs

        return drift_costs(ends, self.within, body, low, high, threads)
