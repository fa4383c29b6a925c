"""The trajectories after one impulse, for p = 1 and mu = 1. Angles are in radians, and inverse_r is 1/r."""

import math
from typing import NamedTuple

import numpy as np

from ...generated.envelope import (
    anomaly_of_root,
    boundary_sextic,
    radial_change,
    radial_escape,
    radial_extremes,
    radial_grazing,
    radial_worst,
    speed_at,
    tangential_change,
    tangential_escape,
    tangential_grazing,
    tangential_worst,
)
from ...numeric.candidates import column, roots_of, side_by_side
from ...numeric.scalar import Values

_RIGHT_ANGLE = math.pi / 2


class Reach(NamedTuple):
    """Impulses from `low` to `high` on an orbit of eccentricity `e`, at the anomaly `point` or anywhere."""

    e: float
    radial: bool
    low: float
    high: float
    point: float | None

    def inverse_r(self, w: Values, nu: Values, theta: Values) -> Values:
        """Towards `theta`, after the impulse `w` at `nu`. From rest, it falls to the centre."""
        if self.radial:
            return 1 + self.e * np.cos(theta) + radial_change(w, nu, theta)
        v = speed_at(self.e, nu)
        with np.errstate(divide="ignore", invalid="ignore"):
            change = tangential_change(w, v, nu, theta)
        return 1 + self.e * np.cos(theta) + np.where(nu == theta, 0.0, change)

    def inverse_r_range(self, theta: Values) -> tuple[Values, Values]:
        """The least and the greatest. Between stops, 1/r is monotonic in the impulse's size."""
        sizes = {self.low, self.high}
        found = side_by_side(
            *(self.inverse_r(w, self._extreme_points(w, theta), column(theta)) for w in sizes)
        )
        least, most = np.fmin.reduce(found, axis=-1), np.fmax.reduce(found, axis=-1)
        return least, most + (math.inf if self.stops() else 0.0)

    def _extreme_points(self, w: float, theta: Values) -> Values:
        """Points of the impulse, among which are those that take the spacecraft lowest and highest."""
        if self.point is not None:
            return self.point
        if self.radial:
            return column(theta) + _RIGHT_ANGLE * np.array(radial_extremes())
        sextic = boundary_sextic(1 - self.e, 1 - self.e + w, np.cos(theta / 2) ** 2, np.sin(theta / 2) ** 2)
        # Along the apse line the roots are double, and rounding can lift a pair off the axis. The
        # derivative has a root there in any case.
        derivative = [power * value for power, value in zip(range(6, 0, -1), sextic, strict=False)]
        roots: Values = side_by_side(0.0, 1.0, roots_of(sextic, 0.0, 1.0), roots_of(derivative, 0.0, 1.0))
        anomalies = anomaly_of_root(roots, self.e)
        return side_by_side(column(theta), anomalies, -anomalies)

    def worst_points(self) -> Values:
        """The points at which an impulse most easily escapes or hits the body."""
        if self.point is not None:
            return np.array([self.point])
        return _RIGHT_ANGLE * np.array(radial_worst() if self.radial else tangential_worst())

    def stops(self) -> bool:
        """Whether an impulse in the range cancels the speed somewhere."""
        speeds: Values = speed_at(self.e, self.worst_points())
        return not self.radial and bool(self.low + speeds.min() <= 0 <= self.high + speeds.max())

    def reverses(self) -> bool:
        return bool(self.low + np.min(speed_at(self.e, self.worst_points())) < 0)

    def _local(self, nu: Values) -> tuple[Values, Values]:
        """The inverse radius at the impulse, and the speed along it."""
        return 1 + self.e * np.cos(nu), self.e * np.sin(nu) if self.radial else speed_at(self.e, nu)

    def elliptic_range(self, nu: Values) -> tuple[float, float]:
        """The open range of impulses that escape at none of these points."""
        middle, spread = (radial_escape if self.radial else tangential_escape)(*self._local(nu))
        width = np.sqrt(spread)
        return float(np.max(middle - width, initial=-np.inf)), float(np.min(middle + width, initial=np.inf))

    def safe_range(self, surface: float) -> tuple[float, float] | None:
        """The part of the elliptic range that keeps the direction of motion and clears this radius."""
        points = self.worst_points()
        (low, high), (inverse_r, rate) = self.elliptic_range(points), self._local(points)
        if (surface * inverse_r > 1).any():
            return None
        if surface > 0 or not self.radial:
            with np.errstate(divide="ignore", invalid="ignore"):
                middle, spread = (radial_grazing if self.radial else tangential_grazing)(
                    inverse_r, rate, surface
                )
            if not np.all(spread >= 0):
                return None
            width = np.sqrt(spread)
            if self.radial:
                low, high = max(low, np.max(middle - width)), min(high, np.min(middle + width))
            else:
                low = max(low, np.max(middle + width))
        return (float(low), float(high)) if low < high else None

    def radius_range(self) -> tuple[float, float]:
        """The lowest periapsis and the highest apoapsis, from impulses at the worst points."""
        points, sizes = self.worst_points(), column([self.low, self.high])
        # 1/r is a + b·cos(theta) + c·sin(theta), and is known at the point of the impulse.
        here, ahead, opposite = (self.inverse_r(sizes, points, points + n * _RIGHT_ANGLE) for n in range(3))
        with np.errstate(invalid="ignore", divide="ignore"):
            mean = (here + opposite) / 2
            amplitude = np.hypot(here - mean, ahead - mean)
            highest = np.fmax.reduce(np.append(1 / np.abs(mean - amplitude), 1 / here))
        return 0.0 if self.stops() else float(1 / np.max(mean + amplitude)), float(highest)
