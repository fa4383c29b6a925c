"""The first step of every solver: check the two end orbits, and bring them into one frame."""

from typing import Any

from ..errors import InputError, NoTransferError, warn
from . import checks
from .alignment import in_one_frame
from .asymptote import Asymptote, asymptote_in
from .body import SUN, Body
from .frames import frame_of
from .interop import as_orbit, refuse_open_end
from .limits import ON_LIMIT, REACHED, radius_limits, require_reachable
from .orbit import Orbit
from .orbit_set import OrbitSet

AnyEnd = Orbit | OrbitSet | Asymptote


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


def checked_radius(name: str, value: Any) -> float:
    """An end that is a circle, given by its radius."""
    refuse_open_end(name, value)
    return checks.positive(name, value, "km")


def checked_ends(initial: Any, final: Any) -> tuple[Orbit, Orbit]:
    """Two end orbits about one body. The final one is rotated into the frame of the initial one."""
    first, last = checked_orbit("initial", initial), checked_orbit("final", final)
    _require_one_body(first.body, last.body)
    return in_one_frame(first, last)


def _require_one_body(one: Body, other: Body) -> None:
    if one != other:
        names = f"{one} and {other}" if str(one) != str(other) else f"{one!r} and {other!r}"
        raise InputError(f"the orbits are about different bodies, {names}: give both the same body")


def is_open_ended(initial: Any, final: Any) -> bool:
    """Whether an end is a set or an asymptote, so that the solver has an orbit to choose."""
    return isinstance(initial, OrbitSet | Asymptote) or isinstance(final, OrbitSet | Asymptote)


def checked_open_ends(
    initial: Any, final: Any, min_radius: float | None, max_radius: float | None
) -> tuple[AnyEnd, AnyEnd, float, float]:
    """Two ends of any kind about one body, in one frame, and the limits as numbers."""
    if isinstance(initial, Asymptote) and isinstance(final, Asymptote):
        raise InputError("both ends are asymptotes, which is a flyby: one end has to be an orbit or a set")
    first, last = (
        end if isinstance(end, OrbitSet | Asymptote) else checked_orbit(name, end)
        for name, end in (("initial", initial), ("final", final))
    )
    _require_one_body(first.body, last.body)
    low, high = radius_limits(first.body, min_radius, max_radius)

    def checked(name: str, end: AnyEnd, other: AnyEnd) -> AnyEnd:
        if isinstance(end, Asymptote):
            return asymptote_in(end, frame_of(other)) if isinstance(other, Orbit) else end
        if isinstance(end, Orbit):
            require_reachable(name, end, low, high)
        else:
            _require_a_reachable_member(name, end, low, high)
        return end

    return checked("initial", first, last), checked("final", last, first), low, high


def _require_a_reachable_member(name: str, orbits: OrbitSet, low: float, high: float) -> None:
    """The checks of one orbit, on the member that rises highest and on the one that falls lowest."""
    corners = orbits._shapes.corners()
    periapsis, apoapsis = (max(corner[n] for corner in corners) for n in (0, 2))
    surface, lowest = orbits.body.radius, min(corner[0] for corner in corners)
    if apoapsis < surface:
        raise InputError(
            f"the {name} set reaches only {apoapsis:.10g}, inside {orbits.body} (radius {surface:.10g}): "
            "was an altitude given for a radius?"
        )
    if periapsis < surface * (1 - ON_LIMIT):
        warn(f"every orbit of the {name} set dips below the surface of {orbits.body} (radius {surface:.10g})")
    if apoapsis < low * (1 - REACHED) or lowest > high * (1 + REACHED):
        raise NoTransferError(
            f"no orbit of the {name} set comes between min_radius = {low:.10g} and max_radius = {high:.10g}: "
            "widen the limits"
        )
