"""The region that one radial or tangential impulse can reach (Caruso et al.)."""

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ...core import checks, on_demand
from ...core.array_checks import broadcast, finite, require
from ...core.ends import checked_orbit
from ...core.limits import ON_LIMIT, RadiusRange
from ...core.orbit import Orbit
from ...core.units import units_of
from ...errors import InputError, warn
from ...generated.envelope import speed_at, touching_angle
from ...numeric.scalar import Values
from .reach import Reach

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True)
class Envelope:
    """The part of the orbit's plane that the trajectories after the impulse cover. Make one with `envelope`.

    Angles are measured from the initial orbit's periapsis, in the direction of motion. They may be arrays.
    Radii are in km, and impulses in km/s. Each method raises InputError for a value that is not finite.

    >>> envelope(Orbit.from_elements(8000), "radial", 0.5).dv
    (0.5, 0.5)
    """

    orbit: Orbit
    impulse: Literal["radial", "tangential"]
    dv: tuple[float, float]
    true_anomaly_deg: float | None

    def inner(self, theta_deg: ArrayLike) -> Values:
        """The least radius reached in this direction. It is 0 if the impulse can stop the spacecraft.

        >>> region = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
        >>> region.inner([0, 90]).round().tolist()
        [8000.0, 8000.0]
        """
        return (self.orbit.p / self._reach.inverse_r_range(_radians("theta_deg", theta_deg))[1])[()]

    def outer(self, theta_deg: ArrayLike) -> Values:
        """The greatest radius reached in this direction.

        >>> region = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
        >>> region.outer(180).round(1).item()
        10750.4
        """
        return (self.orbit.p / self._reach.inverse_r_range(_radians("theta_deg", theta_deg))[0])[()]

    def contains(self, radius: ArrayLike, theta_deg: ArrayLike) -> Values:
        """Whether some trajectory passes through the point with these polar coordinates.

        >>> region = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
        >>> region.contains([9000, 11000], 45).tolist()
        [True, False]
        """
        radii, theta = finite("radius", radius, "km"), _radians("theta_deg", theta_deg)
        require("radius", radii, radii >= 0, "cannot be negative")
        broadcast(radius=radii, theta_deg=theta)
        least, most = self._reach.inverse_r_range(theta)
        p = self.orbit.p
        inside = (radii >= p / most * (1 - ON_LIMIT)) & (radii <= p / least * (1 + ON_LIMIT))
        return inside if inside.ndim else bool(inside)

    def trajectory(self, dv: float, true_anomaly_deg: ArrayLike, theta_deg: ArrayLike) -> Values:
        """The radius towards `theta_deg` after the impulse `dv` at `true_anomaly_deg` (Eq. 1 and 5).

        Raises InputError if the impulse escapes.

        >>> region = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
        >>> region.trajectory(0.5, 0, 180).round(1).item()
        10750.4
        """
        nu, theta = _radians("true_anomaly_deg", true_anomaly_deg), _radians("theta_deg", theta_deg)
        broadcast(true_anomaly_deg=nu, theta_deg=theta)
        return (self.orbit.p / self._reach.inverse_r(self._scaled(dv, nu), nu, theta))[()]

    def curve(self, dv: float, true_anomaly_deg: ArrayLike) -> tuple[Values, Values]:
        """The paper's curve (Eq. 17 and 18) for a tangential impulse: (radius, theta_deg) for each point.

        Where it folds, part of it lies inside the region. `inner` and `outer` give the true boundary.
        Raises InputError for a radial impulse, or one that escapes.

        >>> region = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
        >>> [x.round(1).item() for x in region.curve(0.5, 30)]
        [10750.4, 210.0]
        """
        if self.impulse != "tangential":
            raise InputError(
                "the curve is that of a tangential impulse: for a radial one use inner and outer"
            )
        nu: Values = _radians("true_anomaly_deg", true_anomaly_deg)
        w, e = self._scaled(dv, nu), self.orbit.e
        theta = touching_angle(w, speed_at(e, nu), e, nu)
        return (self.orbit.p / self._reach.inverse_r(w, nu, theta))[()], np.degrees(theta) % 360

    @property
    def safe_dv(self) -> tuple[float, float] | None:
        """The open range of impulses that keep the orbit elliptic, above the surface and in its direction.

        For a free point it holds at every point. None if there is no such impulse.

        >>> [round(dv, 3) for dv in envelope(Orbit.from_elements(8000), "tangential", (0, 0.5)).safe_dv]
        [-0.41, 2.924]
        """
        found = self._reach.safe_range(self.orbit.body.radius / self.orbit.p)
        return found and (found[0] * self._speed, found[1] * self._speed)

    def plot(self, *, ax: Any = None) -> "Figure":
        """The region to scale, with the body and the initial orbit. Needs the `plot` extra."""
        return on_demand.plot(self, ax)

    def to_dict(self, theta_deg: ArrayLike = range(360)) -> dict[str, Any]:
        """Plain data for JSON, with the boundary in these directions.

        >>> region = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
        >>> region.to_dict([0, 180])["inner"]
        [8000.0, 8000.0]
        """
        angles, body, safe = finite("theta_deg", theta_deg, "deg").ravel(), self.orbit.body, self.safe_dv
        return {
            "impulse": self.impulse,
            "dv": list(self.dv),
            "true_anomaly_deg": self.true_anomaly_deg,
            "safe_dv": safe and list(safe),
            "theta_deg": angles.tolist(),
            "inner": self.inner(angles).tolist(),
            "outer": self.outer(angles).tolist(),
            "orbit": self.orbit.to_dict(),
            "body": {"name": body.name, "mu": body.mu},
            "units": units_of(body),
        }

    @property
    def _speed(self) -> float:
        return math.sqrt(self.orbit.body.mu / self.orbit.p)

    @property
    def _reach(self) -> Reach:
        point = None if self.true_anomaly_deg is None else math.radians(self.true_anomaly_deg)
        low, high = (dv / self._speed for dv in self.dv)
        return Reach(self.orbit.e, self.impulse == "radial", low, high, point)

    def _scaled(self, dv: float, anomaly: Values) -> float:
        """One impulse in units of √(mu/p), which must leave the orbit elliptic at these points."""
        w = checks.number("dv", dv, "km/s") / self._speed
        low, high = self._reach.elliptic_range(anomaly)
        if not low < w < high:
            limits = f"{low * self._speed:.6g} and {high * self._speed:.6g}"
            raise InputError(
                f"dv = {w * self._speed:.12g} escapes {self.orbit.body}: keep it between {limits}"
            )
        return w


def envelope(
    orbit: Orbit,
    impulse: Literal["radial", "tangential"],
    dv: float | tuple[float, float],
    *,
    true_anomaly_deg: float | None = None,
) -> Envelope:
    """What one impulse can reach. `dv` is its size or a range (lo, hi), positive outward or forward.

    The impulse is applied at `true_anomaly_deg`, or anywhere on the orbit if that is None. It is in km/s.
    Raises InputError if it can escape, and warns if it can hit the body.

    >>> found = envelope(Orbit.from_elements(8000), "tangential", (0, 0.5))
    >>> [round(float(side(90)), 1) for side in (found.inner, found.outer)]
    [8000.0, 10750.4]
    """
    orbit = checked_orbit("initial", orbit)
    if not isinstance(impulse, str) or impulse not in ("radial", "tangential"):
        raise InputError(f'impulse must be "radial" or "tangential", not {impulse!r}')
    if true_anomaly_deg is not None:
        true_anomaly_deg = checks.number("true_anomaly_deg", true_anomaly_deg, "deg") % 360
    found = Envelope(orbit, impulse, _size_range(dv), true_anomaly_deg)
    _check_safety(found)
    return found


def _size_range(dv: Any) -> tuple[float, float]:
    sizes = list(dv) if isinstance(dv, tuple | list) or np.ndim(dv) == 1 else [dv, dv]
    if len(sizes) != 2:
        raise InputError(f"dv must be a number or a pair (lo, hi), not {dv!r}")
    low, high = (checks.number("dv", size, "km/s") for size in sizes)
    if low > high:
        raise InputError(f"dv = ({low:.12g}, {high:.12g}) must be (lo, hi): swap them")
    return low, high


def _check_safety(found: Envelope) -> None:
    reach, body, safe = found._reach, found.orbit.body, found.safe_dv
    unit = units_of(body)["speed"]
    where = "at every point" if reach.point is None else "at this point"
    remedy = f"no {found.impulse} impulse is safe {where}"
    if safe:
        remedy = f"the range that is safe {where} is ({safe[0]:.6g}, {safe[1]:.6g}) {unit}"
    low, high = reach.elliptic_range(reach.worst_points())
    if not low < reach.low <= reach.high < high:
        culprit = found.dv[reach.high >= high]
        if not safe:
            remedy += (
                f", and the orbit stays elliptic in ({low * found._speed:.6g}, {high * found._speed:.6g})"
            )
        raise InputError(f"a {found.impulse} impulse of {culprit:.12g} {unit} can escape {body}: {remedy}")
    lowest, highest = (found.orbit.p * radius for radius in reach.radius_range())
    below, above = RadiusRange(lowest, highest).breaks(body.radius, body.soi)
    if below or lowest == 0:
        warn(f"the impulse can hit {body}, with a periapsis of {lowest:.6g}: {remedy}")
    elif not reach.radial and reach.reverses():
        warn(f"the impulse reverses the motion, and the orbit may hit {body}: {remedy}")
    if above:
        warn(f"the region rises to {highest:.6g}, beyond the sphere of influence of {body} ({body.soi:.10g})")


def _radians(name: str, value: Any) -> Values:
    return np.radians(finite(name, value, "deg") % 360)
