"""A transfer and its burns."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, Any

from ..numeric.kepler import Arc
from ..numeric.scalar import Array
from ..numeric.vectors import as_vector, cross, dot, scaled, unit
from . import checks, on_demand
from .asymptote import Asymptote, asymptote_data
from .body import Body
from .formatting import finite_or_none
from .frames import Frame, frame_of
from .orbit import Orbit, conic_through
from .parking import Parking
from .units import require_km, units_of

if TYPE_CHECKING:
    from os import PathLike

    from matplotlib.figure import Figure

    from ..solvers.primer import Primer

_STANDARD_GRAVITY = 9.80665e-3  # km/s²


@dataclass(frozen=True, eq=False)
class Burn:
    """An instantaneous change of velocity, at `time` seconds since the transfer's first burn.

    Vectors are in km and km/s, in the frame of the transfer. If it leaves a `parking` orbit, or ends in one,
    they are those outside that body's sphere of influence, and only `delta_v` is what the engine spends.
    Such a burn has an `asymptote`, and so has the last burn of an escape and the first of a capture.

    >>> from algebraic_transfer import hohmann
    >>> round(hohmann(7000, 14000).burns[0].delta_v, 4)
    1.1674
    """

    position: Array
    velocity_before: Array
    velocity_after: Array
    time: float
    parking: Parking | None = None
    asymptote: Asymptote | None = None

    @property
    def impulse(self) -> Array:
        """The change of velocity, in km/s."""
        return self.velocity_after - self.velocity_before

    @property
    def delta_v(self) -> float:
        """What the engine spends, in km/s: the size of the impulse, unless there is a parking orbit."""
        size = math.dist(self.velocity_after, self.velocity_before)
        return self.parking.cost(size) if self.parking else size

    @property
    def radius(self) -> float:
        """The distance from the body's centre, in km."""
        return math.hypot(*self.position)

    @property
    def components(self) -> tuple[float, float, float]:
        """The impulse's radial, along-track and normal components (RTN), on the orbit before the burn."""
        radial = unit(as_vector(self.position))
        normal = unit(cross(radial, as_vector(self.velocity_before)))
        impulse = as_vector(self.impulse)
        return (
            float(dot(impulse, radial)),
            float(dot(impulse, cross(normal, radial))),
            float(dot(impulse, normal)),
        )


@dataclass(frozen=True, eq=False, repr=False)
class Transfer:
    """The burns that lead from one orbit to another. `notes` say what else a user should know.

    A limit that no finite flight reaches coasts out and back on two parabolas. Its turn at infinity is
    free and is not among the burns, and the burns after it have `time == inf`.
    All of it is in the frame of `initial`, so `final` may be the given orbit rotated into that frame.

    >>> from algebraic_transfer import hohmann
    >>> hohmann(7000, 14000)
    <Transfer 2.146528 km/s in 2 burn(s) over 5353.834 s>
    """

    initial: Orbit
    final: Orbit
    burns: tuple[Burn, ...]
    notes: tuple[str, ...] = ()
    _wait: float | None = field(default=None, kw_only=True)

    @property
    def body(self) -> Body:
        """The body that both orbits are about."""
        return self.initial.body

    @property
    def delta_v(self) -> float:
        """The sum of the burns' sizes, in km/s."""
        return math.fsum(burn.delta_v for burn in self.burns)

    @property
    def time_of_flight(self) -> float:
        """The seconds from the first burn to the last."""
        return self.burns[-1].time if self.burns else 0.0

    @property
    def wait(self) -> float:
        """The seconds from the orbits' epoch to the first burn.

        With free timing that is the coast from the initial orbit's `true_anomaly_deg`, or 0 if it has none.
        """
        if self._wait is not None:
            return self._wait
        if not self.burns or self.initial.true_anomaly_deg is None:
            return 0.0
        state = self.initial.state_at(self.initial.true_anomaly_deg)
        return coast(*state, self.burns[0].position, self.body).duration() / math.sqrt(self.body.mu)

    @cached_property
    def orbits(self) -> tuple[Orbit, ...]:
        """The initial orbit, each orbit coasted on, and the final orbit."""
        coasts = []
        for burn, following in pairwise(self.burns):
            coasts.append(conic_through(burn.position, burn.velocity_after, self.body))
            if math.isinf(following.time) and math.isfinite(burn.time):
                coasts.append(conic_through(following.position, following.velocity_before, self.body))
        if (frame := self._frame).name:
            coasts = [replace(orbit, frame=frame.name, frame_epoch=frame.epoch) for orbit in coasts]
        return (self.initial, *coasts, self.final)

    def propellant(self, *, mass: float, isp: float) -> float:
        """The kg burnt by a spacecraft of `mass` kg before the first burn, at a specific impulse of `isp` s.

        Raises InputError unless both are positive and the body is in km and s.

        >>> from algebraic_transfer import hohmann
        >>> round(hohmann(7000, 14000).propellant(mass=1000, isp=300), 1)
        517.9
        """
        return propellant_for(self.delta_v, mass, isp, self.body)

    def write_opm(
        self, path: "str | PathLike[str]", *, mass: float | None = None, isp: float | None = None
    ) -> None:
        """Save the departure state and the burns as a CCSDS OPM: in XML if the name ends in .xml, else KVN.

        `mass` in kg and `isp` in s give each burn its propellant. Raises InputError if the initial orbit
        has no epoch or no true anomaly, or if the file cannot be written.

        >>> from tempfile import TemporaryDirectory
        >>> from algebraic_transfer import Orbit, two_impulse
        >>> start = Orbit.from_elements(7000, epoch="2031-03-04", true_anomaly_deg=0, frame="GCRF")
        >>> with TemporaryDirectory() as folder:
        ...     two_impulse(start, Orbit.from_elements(9000)).write_opm(f"{folder}/a.opm", mass=900, isp=320)
        """
        on_demand.write_opm(self, path, mass, isp)

    def primer(self) -> "Primer":
        """Lawden's primer vector: whether the transfer is locally optimal, and if not, where a burn pays.

        >>> from algebraic_transfer import hohmann
        >>> hohmann(7000, 14000).primer().optimal
        True
        """
        return on_demand.primer(self)

    def plot(self, *, ax: Any = None) -> "Figure":
        """The orbits to scale, with the body and the burns, in a new figure or on the axes `ax`.

        Raises MissingExtraError without the `plot` extra.

        >>> from algebraic_transfer import hohmann
        >>> figure = hohmann(7000, 14000).plot()
        """
        return on_demand.plot(self, ax)

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON, in the `units` that it names. None stands for an infinite time or length.

        >>> from algebraic_transfer import hohmann
        >>> len(hohmann(7000, 14000).to_dict()["burns"])
        2
        """
        return {
            "delta_v": self.delta_v,
            "time_of_flight": finite_or_none(self.time_of_flight),
            "burns": [self._describe(burn) for burn in self.burns],
            "orbits": [orbit.to_dict() for orbit in self.orbits],
            "body": {"name": self.body.name, "mu": self.body.mu},
            "frame": self.initial.frame or self.final.frame or None,
            "units": units_of(self.body),
            "notes": list(self.notes),
        }

    @property
    def _frame(self) -> Frame:
        """An orbit with no frame is in that of the other."""
        return frame_of(self.initial if self.initial.frame else self.final)

    def _orbit_before(self, burn: Burn) -> Orbit:
        return self.orbits[self.burns.index(burn) + math.isinf(burn.time)]

    def _describe(self, burn: Burn) -> dict[str, Any]:
        before = self._orbit_before(burn)
        return {
            "time": finite_or_none(burn.time),
            "true_anomaly_deg": before.true_anomaly_of(burn.position),
            "radius": burn.radius,
            "delta_v": burn.delta_v,
            **dict(zip(("radial", "along_track", "normal"), burn.components, strict=True)),
            "position": burn.position.tolist(),
            "velocity_before": burn.velocity_before.tolist(),
            "velocity_after": burn.velocity_after.tolist(),
        } | _hyperbola(burn)

    def __repr__(self) -> str:
        units = units_of(self.body)
        return (
            f"<Transfer {self.delta_v:.7g} {units['speed']} in {len(self.burns)} burn(s) "
            f"over {self.time_of_flight:.7g} {units['time']}>"
        )

    def _repr_html_(self) -> str:
        return on_demand.html(self)


def _hyperbola(burn: Burn) -> dict[str, Any]:
    data: dict[str, Any] = {}
    if parking := burn.parking:
        data["parking"] = {
            "body": parking.body.name,
            "periapsis": parking.periapsis,
            "apoapsis": parking.apoapsis,
        }
    return data | (asymptote_data(burn.asymptote) if burn.asymptote else {})


def propellant_for(delta_v: float, mass: float, isp: float, body: Body) -> float:
    """The rocket equation, for a spacecraft of `mass` kg before it burns."""
    mass, exhaust = checks.positive("mass", mass, "kg"), checks.positive("isp", isp, "s") * _STANDARD_GRAVITY
    require_km(body, "propellant")
    return -mass * math.expm1(-delta_v / exhaust)


def propellant_by_burn(transfer: Transfer, mass: float, isp: float) -> list[float]:
    spent = accumulate((burn.delta_v for burn in transfer.burns), initial=0.0)
    burnt = [propellant_for(delta_v, mass, isp, transfer.body) for delta_v in spent]
    return [after - before for before, after in pairwise(burnt)]


def coast(position: Array, velocity: Array, destination: Array, body: Body) -> Arc:
    """The arc from a state to a point. Its duration is for mu = 1, so divide that by √mu."""
    w = scaled(1 / math.sqrt(body.mu), as_vector(velocity))
    return Arc.between(as_vector(position), w, as_vector(destination))
