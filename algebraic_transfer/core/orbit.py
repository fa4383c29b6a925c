"""An orbit, as elements and as the vectors (l, s).

With h the angular momentum and e the eccentricity vector, l = √mu·h/|h|² and s = l × e. At the point
in the direction r̂, 1/r = l·l + (s × l)·r̂, and the velocity is √mu·(s + l × r̂).
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..numeric.kepler import mean_anomaly_deg, true_anomaly_deg
from ..numeric.scalar import Array, cos_sin_deg
from ..numeric.vectors import Vector, as_vector, combine, cross, dot, norm, perifocal_axes, scaled, unit
from . import checks, on_demand
from .body import EARTH, Body, as_body
from .durations import as_seconds
from .epochs import as_epoch, date_after
from .formatting import finite_or_none
from .frames import Frame, equatorial_frame, frame_of, rotated_elements
from .j2 import converted, rates_deg

# Below this, an eccentricity or a relative inclination computed from vectors is rounding, and has no
# direction.
_ROUNDING = 4e-15


class Provenance(NamedTuple):
    """Where an orbit came from: its designator, SGP4's own position, and whether it is of a real state."""

    designator: str = ""
    sgp4_position: Vector | None = None
    osculating: bool = False  # and otherwise its elements are mean elements


@dataclass(frozen=True, kw_only=True, repr=False)
class Orbit:
    """A Keplerian orbit. Make one with `from_elements`, `from_apsides`, `from_state` or `from_vectors`.

    Those give ellipses. Only `Transfer.orbits` may hold an open conic, with a < 0 or a = inf.
    Lengths are in km. `epoch` (UTC) and `true_anomaly_deg` say when and where a spacecraft is on it.
    The angles are in `frame`. A frame of date, such as TEME, is that of `frame_epoch`, or else of `epoch`.
    `p` follows from `a` and `e`, unless the conic is a parabola.

    >>> from dataclasses import replace
    >>> replace(Orbit.from_elements(7000, 0.5), a=8000).p
    6000.0
    """

    a: float
    e: float
    i_deg: float
    raan_deg: float
    argp_deg: float
    p: float
    body: Body
    name: str = ""
    id: str = ""
    epoch: datetime | None = None
    true_anomaly_deg: float | None = None
    frame: str = ""
    frame_epoch: datetime | None = None
    _provenance: Provenance = field(default=Provenance(), compare=False)

    def __post_init__(self) -> None:
        p = self.a * (1 - self.e) * (1 + self.e)
        if self.e != 1 and not abs(p - self.p) <= _ROUNDING * p:  # `replace` has changed a or e
            object.__setattr__(self, "p", p)

    @classmethod
    def from_elements(
        cls,
        a: float,
        e: float = 0,
        i_deg: float = 0,
        raan_deg: float = 0,
        argp_deg: float = 0,
        *,
        body: Body = EARTH,
        name: str = "",
        epoch: datetime | None = None,
        true_anomaly_deg: float | None = None,
        frame: str = "",
    ) -> "Orbit":
        """From the semi-major axis in km, the eccentricity, and angles in degrees.

        Raises InputError unless a > 0, 0 ≤ e < 1 and 0 ≤ i_deg ≤ 180.

        >>> Orbit.from_elements(7000, 0.01, i_deg=98)
        <Orbit a=7000, e=0.01, i=98°, raan=0°, argp=0° about Earth>
        """
        e = checks.non_negative("e", e)
        if e >= 1:
            raise InputError(f"e = {e:.12g} is not an ellipse: it must be below 1")
        a = checks.positive("a", a, "km")
        i_deg = checks.number("i_deg", i_deg, "deg")
        if not 0 <= i_deg <= 180:
            raise InputError(f"i_deg = {i_deg:.12g} must be between 0 and 180")
        if true_anomaly_deg is not None:
            true_anomaly_deg = _wrapped_deg(checks.number("true_anomaly_deg", true_anomaly_deg, "deg"))
        return cls(
            a=a,
            e=e,
            i_deg=i_deg,
            raan_deg=_wrapped_deg(checks.number("raan_deg", raan_deg, "deg")),
            argp_deg=_wrapped_deg(checks.number("argp_deg", argp_deg, "deg")),
            p=a * (1 - e) * (1 + e),
            body=as_body(body),
            name=name,
            epoch=as_epoch(epoch),
            true_anomaly_deg=true_anomaly_deg,
            frame=frame,
        )

    @classmethod
    def from_apsides(
        cls,
        periapsis: float,
        apoapsis: float,
        i_deg: float = 0,
        raan_deg: float = 0,
        argp_deg: float = 0,
        *,
        body: Body = EARTH,
        name: str = "",
        epoch: datetime | None = None,
        true_anomaly_deg: float | None = None,
        frame: str = "",
    ) -> "Orbit":
        """From the least and greatest radius in km, and otherwise as `from_elements`.

        Raises InputError unless 0 < periapsis ≤ apoapsis.

        >>> Orbit.from_apsides(7000, 21000).elements[:2]
        (14000.0, 0.5)
        """
        low, high = checks.positive("periapsis", periapsis, "km"), checks.positive("apoapsis", apoapsis, "km")
        if low > high:
            raise InputError(f"periapsis = {low:.12g} is above apoapsis = {high:.12g}: swap them")
        a, e = (low + high) / 2, (high - low) / (high + low)
        angles = i_deg, raan_deg, argp_deg
        return cls.from_elements(
            a, e, *angles, body=body, name=name, epoch=epoch, true_anomaly_deg=true_anomaly_deg, frame=frame
        )

    @classmethod
    def from_state(
        cls,
        r: ArrayLike,
        v: ArrayLike,
        *,
        body: Body = EARTH,
        name: str = "",
        epoch: datetime | None = None,
        frame: str = "",
    ) -> "Orbit":
        """From a position in km and a velocity in km/s. The position is kept as `true_anomaly_deg`.

        Its elements are osculating: see `mean`. Raises InputError if the state escapes, or has no angular
        momentum.

        >>> round(Orbit.from_state([7000, 0, 0], [0, 6, 6]).i_deg, 9)
        45.0
        """
        position = checks.vector("r", r, "km")
        conic = conic_through(position, checks.vector("v", v, "km/s"), as_body(body))
        anomaly = conic.true_anomaly_of(position)
        return replace(
            elliptic(conic),
            name=name,
            epoch=as_epoch(epoch),
            true_anomaly_deg=anomaly,
            frame=frame,
            _provenance=Provenance(osculating=True),
        )

    @classmethod
    def from_vectors(cls, l: ArrayLike, s: ArrayLike, *, body: Body = EARTH, name: str = "") -> "Orbit":
        """From the vectors l and s, in km^-½. Raises InputError unless they are orthogonal, with |s| < |l|.

        >>> Orbit.from_vectors([0, 0, 1], [0, 0.5, 0], body=Body(1)).e
        0.5
        """
        l, s = checks.vector("l", l), checks.vector("s", s)
        size = float(l @ l)
        if size == 0:
            raise InputError("l must not be zero")
        if abs(l @ s) > 1e-9 * size:
            raise InputError(f"l and s must be orthogonal, but l·s = {l @ s:.3g}")
        eccentricity = scaled(1 / size, cross(as_vector(s), as_vector(l)))
        conic = _conic(1 / size, unit(as_vector(l)), eccentricity, as_body(body))
        return replace(elliptic(conic), name=name)

    @cached_property
    def _axes(self) -> tuple[Vector, Vector, Vector]:
        periapsis, normal = perifocal_axes(self.i_deg, self.raan_deg, self.argp_deg)
        return periapsis, cross(normal, periapsis), normal

    @property
    def l(self) -> Array:  # noqa: E743
        """√mu·h/|h|², in km^-½: along the angular momentum, with the length 1/√p."""
        return np.array(scaled(1 / math.sqrt(self.p), self._axes[2]))

    @property
    def s(self) -> Array:
        """l × e, in km^-½: towards the true anomaly 90°, with the length e/√p."""
        return np.array(scaled(self.e / math.sqrt(self.p), self._axes[1]))

    @property
    def elements(self) -> tuple[float, float, float, float, float]:
        """(a, e, i_deg, raan_deg, argp_deg): a row for `delta_v`."""
        return self.a, self.e, self.i_deg, self.raan_deg, self.argp_deg

    @property
    def periapsis(self) -> float:
        """The least radius, in km."""
        return self.a * (1 - self.e) if self.e < 1 else self.p / (1 + self.e)

    @property
    def apoapsis(self) -> float:
        """The greatest radius in km, or inf for an open conic."""
        return self.a * (1 + self.e) if self.e < 1 else math.inf

    @property
    def period(self) -> float:
        """In seconds, or inf for an open conic."""
        return math.tau * self.a * math.sqrt(self.a / self.body.mu) if self.e < 1 else math.inf

    def state_at(self, true_anomaly_deg: float) -> tuple[Array, Array]:
        """The position in km and the velocity in km/s. Raises InputError beyond an open conic's asymptote.

        >>> float(Orbit.from_apsides(7000, 21000).state_at(180)[0][0])
        -21000.0
        """
        c, s = cos_sin_deg(checks.number("true_anomaly_deg", true_anomaly_deg, "deg"))
        if 1 + self.e * c <= 0:
            raise InputError(f"an orbit with e = {self.e:.12g} never reaches {true_anomaly_deg}°")
        x, y, _ = self._axes
        radius, speed = self.p / (1 + self.e * c), math.sqrt(self.body.mu / self.p)
        position = combine(radius * c, x, radius * s, y)
        return np.array(position), np.array(combine(-speed * s, x, speed * (self.e + c), y))

    def true_anomaly_of(self, position: ArrayLike) -> float:
        """The angle in degrees from periapsis to a position, in [0, 360).

        >>> Orbit.from_elements(7000).true_anomaly_of([0, 7000, 0])
        90.0
        """
        point = as_vector(checks.vector("position", position, "km"))
        x, y, _ = self._axes
        return _direction_deg(dot(point, x), dot(point, y))

    def after(self, time: float | timedelta, *, drift: bool = False) -> "Orbit":
        """The orbit and the position on it so many seconds later.

        With `drift` it moves at J2's secular rates, with the z axis as the body's pole.

        Raises InputError if that leaves the calendar.

        >>> round(Orbit.from_elements(7078, 0, 98.19).after(timedelta(10), drift=True).raan_deg, 1)
        9.9
        """
        elements, seconds = np.array(elliptic(self).elements), as_seconds("time", time)
        if not seconds:
            return self
        if drift and self._provenance.osculating and self.true_anomaly_deg is not None:
            return self._converted(True, Frame()).after(seconds, drift=True)._converted(False, Frame())
        node, argp, mean = (rates_deg(elements, self.body, drift) * seconds).tolist()
        anomaly = self.true_anomaly_deg
        if anomaly is not None:
            mean += mean_anomaly_deg(anomaly, self.e)
            anomaly = _wrapped_deg(true_anomaly_deg(mean, self.e) or 0.0)
        return replace(
            self,
            raan_deg=_wrapped_deg(self.raan_deg + node),
            argp_deg=_wrapped_deg(self.argp_deg + argp),
            true_anomaly_deg=anomaly,
            epoch=self.epoch and date_after(self.epoch, seconds),
            frame_epoch=frame_of(self).epoch,  # it stays in its axes, even if those are of its old date
            _provenance=self._provenance._replace(sgp4_position=None),
        )

    def mean(self) -> "Orbit":
        """The orbit in mean elements, which are free of the wobble that J2 causes on each revolution.

        The orbit of a state vector, or of an osculating table, is converted to first order in J2. Typed
        elements and SGP4 sets are mean already, and are returned as they are. Raises InputError if the orbit
        has no true anomaly, or is in a frame in which its body's pole is not known.

        >>> orbit = Orbit.from_state([7000, 0, 0], [0, 5.3358, 5.3358])
        >>> round(orbit.a), round(orbit.mean().a)
        (7000, 6995)
        """
        return self._converted(to_mean=True) if self._provenance.osculating else self

    def osculating(self) -> "Orbit":
        """The orbit of the real position and velocity at `true_anomaly_deg`. It is the inverse of `mean`.

        >>> round(Orbit.from_elements(7000, 0, 45, true_anomaly_deg=0).osculating().a)
        7005
        """
        return self if self._provenance.osculating else self._converted(to_mean=False)

    def _converted(self, to_mean: bool, equator: Frame | None = None) -> "Orbit":
        """`equator` is the frame whose z axis is the pole, if it is not to be worked out."""
        provenance = self._provenance._replace(osculating=not to_mean)
        if not self.body.j2:
            return replace(self, _provenance=provenance)
        if self.true_anomaly_deg is None:
            raise InputError(
                "mean and osculating elements differ with the position on the orbit, and this one has none: "
                "give it a true anomaly"
            )
        own = frame_of(self)
        equator = equatorial_frame(own, self.epoch, self.body) if equator is None else equator
        elements = rotated_elements(np.array([elliptic(self).elements]), [own], 0, equator, self.body)
        elements, anomaly = converted(elements, np.array([self.true_anomaly_deg]), self.body, to_mean)
        [values] = rotated_elements(elements, [equator], 0, own, self.body).tolist()
        found = dict(zip(("a", "e", "i_deg", "raan_deg", "argp_deg"), values, strict=True))
        return replace(self, **found, true_anomaly_deg=anomaly.item(), _provenance=provenance)

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON, in km and degrees. None stands for an infinite length.

        >>> Orbit.from_elements(7000, frame="GCRF").to_dict()["frame"]
        'GCRF'
        """
        names = ("a", "e", "i_deg", "raan_deg", "argp_deg", "p", "periapsis", "apoapsis")
        data: dict[str, Any] = {name: finite_or_none(getattr(self, name)) for name in names}
        labels: dict[str, Any] = {"name": self.name, "id": self.id, "frame": self.frame}
        labels["epoch"] = self.epoch.isoformat() if self.epoch else ""
        labels["frame_epoch"] = self.frame_epoch.isoformat() if self.frame_epoch else ""
        labels["osculating"] = self._provenance.osculating
        return data | {key: value for key, value in labels.items() if value}

    def __repr__(self) -> str:
        label = f"{self.name}: " if self.name else ""
        return (
            f"<Orbit {label}a={self.a:.10g}, e={self.e:.8g}, i={self.i_deg:.6g}°, "
            f"raan={self.raan_deg:.6g}°, argp={self.argp_deg:.6g}° about {self.body}>"
        )

    def _repr_html_(self) -> str:
        return on_demand.html(self)


def common_epoch(orbits: Iterable[Orbit]) -> datetime | None:
    """The epoch of those orbits that have one, if it is the same."""
    epochs = {orbit.epoch for orbit in orbits} - {None}
    return epochs.pop() if len(epochs) == 1 else None


def orbit_axes(orbit: Orbit) -> Array:
    """The rows point to periapsis, to the true anomaly 90°, and along the angular momentum."""
    return np.array(orbit._axes)


def plane_angle_deg(one: Orbit, other: Orbit) -> float:
    u, v = one._axes[2], other._axes[2]
    return math.degrees(math.atan2(norm(cross(u, v)), dot(u, v)))


def conic_through(position: Array, velocity: Array, body: Body) -> Orbit:
    """The conic of a state, open or closed."""
    r, v = as_vector(position), as_vector(velocity)
    momentum = cross(r, v)
    if norm(momentum) <= _ROUNDING * norm(r) * norm(v):
        raise InputError(
            f"r = {position.tolist()} and v = {velocity.tolist()} have no angular momentum: "
            "neither may be zero, and they must not be parallel"
        )
    eccentricity = combine(1 / body.mu, cross(v, momentum), -1 / norm(r), r)
    return _conic(dot(momentum, momentum) / body.mu, unit(momentum), eccentricity, body)


def _conic(p: float, normal: Vector, eccentricity: Vector, body: Body) -> Orbit:
    """An equatorial orbit has its node on the x axis, and a circle its periapsis at the node."""
    sin_i = math.hypot(normal[0], normal[1])
    if sin_i < _ROUNDING:
        sin_i, node = 0.0, (1.0, 0.0, 0.0)
    else:
        node = (-normal[1] / sin_i, normal[0] / sin_i, 0.0)
    e_x, e_y = dot(eccentricity, node), dot(eccentricity, cross(normal, node))
    p, e = float(p), math.hypot(e_x, e_y)
    if e < _ROUNDING:
        e, e_x, e_y = 0.0, 1.0, 0.0
    elif abs(e - 1) < _ROUNDING:
        e = 1.0
    return Orbit(
        a=p / ((1 - e) * (1 + e)) if e != 1 else math.inf,
        e=e,
        i_deg=math.degrees(math.atan2(sin_i, normal[2])),
        raan_deg=_direction_deg(node[0], node[1]),
        argp_deg=_direction_deg(e_x, e_y),
        p=p,
        body=body,
    )


def elliptic(orbit: Orbit) -> Orbit:
    if orbit.e >= 1:
        raise InputError(f"e = {orbit.e:.12g} is not an ellipse: the orbit escapes {orbit.body}")
    return orbit


def _wrapped_deg(angle_deg: float) -> float:
    return angle_deg % 360 % 360  # a tiny negative angle rounds up to 360 the first time


def _direction_deg(x: float, y: float) -> float:
    return 0.0 if abs(y) < _ROUNDING * x else _wrapped_deg(math.degrees(math.atan2(y, x)))
