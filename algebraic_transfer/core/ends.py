"""The first step of every solver: check the two end orbits, and bring them into one frame."""

from typing import Any

from ..errors import InputError, warn
from .alignment import in_one_frame
from .body import SUN
from .interop import as_orbit
from .limits import ON_LIMIT
from .orbit import Orbit


def checked_orbit(name: str, value: Any) -> Orbit:
    """An end orbit. One inside the body is an error, and one that dips into it a warning."""
    orbit = as_orbit(name, value)
    surface = orbit.body.radius
    if orbit.apoapsis < surface:
        hint = (
            "is it in au, or about a planet?" if orbit.body == SUN else "was an altitude given for a radius?"
        )
        raise InputError(
            f"the {name} orbit reaches only {orbit.apoapsis:.10g}, inside {orbit.body} "
            f"(radius {surface:.10g}): {hint}"
        )
    if orbit.periapsis < surface * (1 - ON_LIMIT):
        warn(
            f"the {name} orbit dips below the surface of {orbit.body}: "
            f"periapsis {orbit.periapsis:.10g}, radius {surface:.10g}"
        )
    return orbit


def checked_ends(initial: Any, final: Any) -> tuple[Orbit, Orbit]:
    """Two end orbits about one body. The final one is rotated into the frame of the initial one."""
    first, last = checked_orbit("initial", initial), checked_orbit("final", final)
    if first.body != last.body:
        one, other = (first.body, last.body)
        names = f"{one} and {other}" if str(one) != str(other) else f"{one!r} and {other!r}"
        raise InputError(f"the orbits are about different bodies, {names}: give both the same body")
    return in_one_frame(first, last)
