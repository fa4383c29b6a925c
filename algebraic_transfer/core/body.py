"""The attracting body."""

import math
from dataclasses import dataclass, field

from ..errors import InputError, suggestion
from . import checks


@dataclass(frozen=True)
class Body:
    """A point mass. `radius` and `soi` (sphere of influence) are a transfer's default limits.

    `mu` is in km³/s² and lengths are in km, or all are in any consistent units. `j2` goes with `radius`, and
    only the solvers with drift use it. `atmosphere` is the altitude below which drag would soon bring an
    orbit down: by default, no plan holds an orbit for a revolution or more with its periapsis lower.

    Raises InputError unless mu > 0 and 0 ≤ radius < soi.

    >>> print(Body(62.63, radius=470, name="Ceres"))
    Ceres
    """

    mu: float
    radius: float = 0.0
    soi: float = math.inf
    name: str = ""
    j2: float = field(default=0.0, compare=False)  # to two-body motion, a body is the same without it
    atmosphere: float = field(default=0.0, compare=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "mu", checks.positive("mu", self.mu, "km3/s2"))
        object.__setattr__(self, "radius", checks.non_negative("radius", self.radius, "km"))
        object.__setattr__(self, "soi", checks.positive("soi", self.soi, "km", allow_inf=True))
        object.__setattr__(self, "j2", checks.number("j2", self.j2))
        object.__setattr__(self, "atmosphere", checks.non_negative("atmosphere", self.atmosphere, "km"))
        if self.j2 and not self.radius:
            raise InputError("j2 goes with a radius: give the one that it is for")
        if self.soi <= self.radius:
            raise InputError(f"soi = {self.soi:.12g} must be greater than radius = {self.radius:.12g}")

    def __str__(self) -> str:
        return self.name or f"the body with mu = {self.mu:.12g}"


AU = 149_597_870.7

SUN = Body(132_712_440_018.0, 695_700.0, name="Sun", j2=2.2e-7)


# Sources differ this much in a planet's mu, since some count its moons.
SAME_PLANET = 3e-4


def _satellite_of(
    primary: Body, distance: float, mu: float, radius: float, name: str, j2: float, atmosphere: float = 0.0
) -> Body:
    """A body with Laplace's sphere of influence, to the nearest km."""
    return Body(mu, radius, round(distance * (mu / primary.mu) ** 0.4), name, j2, atmosphere)


# The atmospheres are round figures for planning. A real lifetime depends on the spacecraft and on the Sun.
MERCURY = _satellite_of(SUN, 0.387099 * AU, 22_031.868551, 2_440.53, "Mercury", 5.03e-5)
VENUS = _satellite_of(SUN, 0.723336 * AU, 324_858.592, 6_051.8, "Venus", 4.458e-6, 200)
EARTH = _satellite_of(SUN, AU, 398_600.4418, 6_378.137, "Earth", 1.08262668e-3, 200)
MOON = _satellite_of(EARTH, 384_400.0, 4_902.800118, 1_737.4, "Moon", 2.033e-4)
MARS = _satellite_of(SUN, 1.523710 * AU, 42_828.37, 3_396.19, "Mars", 1.9566e-3, 150)
JUPITER = _satellite_of(SUN, 5.202887 * AU, 126_686_534.0, 71_492.0, "Jupiter", 1.46965e-2, 1000)
SATURN = _satellite_of(SUN, 9.536676 * AU, 37_931_187.0, 60_268.0, "Saturn", 1.6324e-2, 2000)
URANUS = _satellite_of(SUN, 19.189165 * AU, 5_793_939.0, 25_559.0, "Uranus", 3.511e-3, 2000)
NEPTUNE = _satellite_of(SUN, 30.069923 * AU, 6_836_529.0, 24_764.0, "Neptune", 3.536e-3, 1000)

BODIES = {
    body.name.lower(): body
    for body in (SUN, MERCURY, VENUS, EARTH, MOON, MARS, JUPITER, SATURN, URANUS, NEPTUNE)
}


def body_named(name: str) -> Body:
    try:
        return BODIES[name.strip().lower()]
    except KeyError:
        raise InputError(
            f"unknown body {name!r}{suggestion(name, BODIES)}: choose from {', '.join(BODIES)}"
        ) from None


def as_body(value: object) -> Body:
    if not isinstance(value, Body):
        raise InputError(f"body must be a Body, such as EARTH or Body(mu=...), not {value!r}")
    return value
