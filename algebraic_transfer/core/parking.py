"""An orbit about a planet, from which a transfer about the Sun starts, or in which it ends."""

import math
from dataclasses import dataclass

from ..errors import InputError
from . import checks
from .body import Body, as_body


@dataclass(frozen=True, init=False)
class Parking:
    """Radii in km about a body that is itself on an end orbit of the transfer. With one radius, a circle.

    The burn is at periapsis, by patched conics, and the parking orbit's plane is whichever that needs. Raises
    InputError unless the orbit lies between the surface and the sphere of influence.

    >>> import algebraic_transfer as at
    >>> round(at.Parking(at.EARTH, 6778).cost(3.0), 3)
    3.584
    """

    body: Body
    periapsis: float
    apoapsis: float

    def __init__(self, body: Body, periapsis: float, apoapsis: float | None = None) -> None:
        body, low = as_body(body), checks.positive("periapsis", periapsis, "km")
        high = low if apoapsis is None else checks.positive("apoapsis", apoapsis, "km")
        if low < body.radius:
            raise InputError(
                f"periapsis = {low:.10g} is inside {body} (radius {body.radius:.10g}): "
                "was an altitude given for a radius?"
            )
        if high < low:
            raise InputError(f"periapsis = {low:.12g} is above apoapsis = {high:.12g}: swap them")
        if high > body.soi:
            raise InputError(
                f"apoapsis = {high:.10g} is beyond the sphere of influence of {body} ({body.soi:.10g})"
            )
        for name, value in (("body", body), ("periapsis", low), ("apoapsis", high)):
            object.__setattr__(self, name, value)

    @property
    def escape_speed(self) -> float:
        """At periapsis, in km/s."""
        return math.sqrt(2 * self.body.mu / self.periapsis)

    @property
    def speed(self) -> float:
        """The parking orbit's own at periapsis, in km/s."""
        return self.escape_speed * math.sqrt(self.apoapsis / (self.periapsis + self.apoapsis))

    def cost(self, excess_speed: float) -> float:
        """The burn between this orbit and a hyperbola with this v∞, both in km/s."""
        return math.hypot(checks.number("excess_speed", excess_speed, "km/s"), self.escape_speed) - self.speed

    def __str__(self) -> str:
        low, high = (f"{radius - self.body.radius:.6g}" for radius in (self.periapsis, self.apoapsis))
        return f"{low if low == high else f'{low} x {high}'} km above {self.body}"


Parkings = tuple[Parking | None, Parking | None]
NO_PARKING: Parkings = None, None


def checked_parkings(leave: object, capture: object, body: Body) -> Parkings:
    """`body` is the one that the transfer is about."""
    if leave is None and capture is None:
        return NO_PARKING

    def checked(name: str, value: object) -> Parking | None:
        if value is not None and not isinstance(value, Parking):
            raise InputError(f"{name} must be a Parking, such as Parking(EARTH, 6778), not {value!r}")
        if value and value.body.mu >= body.mu:
            raise InputError(
                f"{name} is an orbit about {value.body}, which cannot itself orbit {body}: "
                "a parking orbit is about a planet when the transfer is about the Sun"
            )
        return value

    return checked("leave", leave), checked("capture", capture)


def escapes_of(parkings: Parkings, body: Body) -> tuple[float, float]:
    """The escape speeds for mu = 1, as the searches take them."""
    if parkings == NO_PARKING:
        return 0.0, 0.0
    first, last = (parking.escape_speed / math.sqrt(body.mu) if parking else 0.0 for parking in parkings)
    return first, last
