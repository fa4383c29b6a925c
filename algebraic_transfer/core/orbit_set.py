"""All the ellipses whose elements lie in given ranges, as an end of a transfer."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from typing import Any

from ..errors import InputError
from ..numeric.vectors import as_vector, cross, dot, perifocal_axes
from . import checks
from .body import EARTH, Body, as_body
from .orbit import Orbit, orbit_axes
from .shapes import ANY_RATIO, Range, Shapes, ratio_of

Element = float | Range | None

LENGTHS, ANGLES = ("periapsis", "a", "apoapsis"), ("i_deg", "raan_deg", "argp_deg")
SHAPE = *LENGTHS, "e"
# An orbit that misses a set by this fraction of a length, or this much in e or in radians, is in it.
_ROUNDING = 1e-11
# The last digits of e move the periapsis by this fraction of a, which counts where e is all but 1.
_E_ROUNDING = 1e-15


@dataclass(frozen=True, kw_only=True, repr=False)
class OrbitSet:
    """Ellipses, of which `two_impulse` and `optimal_transfer` choose the cheapest to reach or to leave.

    Each element is a number, a range (least, most), or None for any value. The angles are in the frame of
    the transfer's other end. `orbit in orbit_set` says whether an orbit is a member.

    Parameters
    ----------
    a, periapsis, apoapsis : float, (float, float) or None
        The semi-major axis, and the least and the greatest radius, in km.
    e : float, (float, float) or None
        The eccentricity, below 1.
    i_deg, raan_deg, argp_deg : float, (float, float) or None
        In degrees. A range of nodes or of arguments of periapsis may pass through 0, as (-10, 10) does.
    body : Body
        The body that the orbits are about.

    Raises
    ------
    InputError
        If a value cannot be that element's, if a range is empty, or if no ellipse has all the elements.

    Examples
    --------
    >>> import algebraic_transfer as at
    >>> start = at.Orbit.from_elements(6878, 0, 97.4, raan_deg=120)
    >>> transfer = at.two_impulse(start, at.OrbitSet(a=7078, e=0, i_deg=98.19))
    >>> round(transfer.delta_v, 3), round(transfer.final.raan_deg)
    (0.15, 120)
    """

    a: Element = None
    e: Element = None
    periapsis: Element = None
    apoapsis: Element = None
    i_deg: Element = None
    raan_deg: Element = None
    argp_deg: Element = None
    body: Body = EARTH

    def __post_init__(self) -> None:
        as_body(self.body)
        for name in (*SHAPE, *ANGLES):
            object.__setattr__(self, name, _checked(name, getattr(self, name)))
        given = [name for name in SHAPE if getattr(self, name) is not None]
        if not self._shapes_of(given).corners():
            subsets = (names for count in range(1, 5) for names in combinations(given, count))
            cause = next(names for names in subsets if not self._shapes_of(list(names)).corners())
            raise InputError(f"the set is empty: no ellipse has {' and '.join(map(self._text, cause))}")

    def __contains__(self, orbit: object) -> bool:
        if not isinstance(orbit, Orbit) or orbit.body != self.body or orbit.e >= 1:
            return False
        for name in SHAPE:
            value = getattr(orbit, name)
            rounding = _ROUNDING if name == "e" else _ROUNDING * value + _E_ROUNDING * orbit.a
            if abs(clamped(self, name, value) - value) > rounding:
                return False
        # A circle has no periapsis, and an equatorial orbit no node, so the angles are compared as vectors.
        periapsis, _, normal = orbit_axes(orbit)
        for angles in _orientations(self, orbit):
            towards, pole = perifocal_axes(*angles)
            if math.dist(pole, normal) + orbit.e * math.dist(towards, periapsis) < _ROUNDING:
                return True
        return False

    @cached_property
    def _shapes(self) -> Shapes:
        """With each range as narrow as the others make it."""
        given = self._shapes_of([name for name in SHAPE if getattr(self, name) is not None])
        return given.intersection(Shapes()) or given

    def _shapes_of(self, names: list[str]) -> Shapes:
        ranges = {name: bounds(self, name) for name in names}
        if e := ranges.pop("e", None):
            ranges["ratio"] = ratio_of(e[0]), min(ratio_of(e[1]), ANY_RATIO[1])
        return Shapes(**ranges)

    def _text(self, name: str) -> str:
        least, most = bounds(self, name)
        return f"{name} = {least:.10g}" if least == most else f"{name} from {least:.10g} to {most:.10g}"

    def __repr__(self) -> str:
        given = [self._text(name) for name in (*SHAPE, *ANGLES) if getattr(self, name) is not None]
        return f"<OrbitSet {', '.join(given) or 'of every ellipse'} about {self.body}>"


def _checked(name: str, value: Any) -> Element:
    if value is None:
        return None
    is_range = isinstance(value, tuple | list) or getattr(value, "ndim", 0) > 0
    if is_range and len(value) != 2:
        raise InputError(f"{name} must be a number, a range (least, most) or None, not {value!r}")
    check = checks.positive if name in LENGTHS else checks.non_negative if name == "e" else checks.number
    unit = "km" if name in LENGTHS else "deg" if name in ANGLES else ""
    least, most = (check(name, x, unit) for x in (value if is_range else (value, value)))
    if least > most:
        through_zero = f", or write {least - 360:.12g} to pass through 0" if name in ANGLES[1:] else ""
        raise InputError(f"{name} from {least:.12g} to {most:.12g} is empty: swap them{through_zero}")
    if name == "e" and most >= 1:
        raise InputError(f"e = {most:.12g} is not an ellipse: it must be below 1")
    if name == "i_deg" and not 0 <= least <= most <= 180:
        raise InputError(f"i_deg = {least if least < 0 else most:.12g} must be between 0 and 180")
    return least if least == most else (least, most)


def bounds(orbits: OrbitSet | Orbit, name: str) -> Range:
    """An element's least and greatest value. They are infinite if nothing limits it."""
    value = getattr(orbits, name)
    if value is None or (name in ANGLES and isinstance(value, tuple) and value[1] - value[0] >= 360):
        return {"i_deg": (0.0, 180.0), "e": (0.0, 1.0)}.get(name, (-math.inf, math.inf))
    return value if isinstance(value, tuple) else (value, value)


def clamped(orbits: OrbitSet | Orbit, name: str, value: float) -> float:
    """The nearest value that an element may have."""
    least, most = bounds(orbits, name)
    if name in ANGLES[1:] and most < math.inf:
        value -= 360 * round((value - (least + most) / 2) / 360)
    return min(max(value, least), most)


def nearest_angles(orbits: OrbitSet | Orbit, orbit: Orbit) -> tuple[float, float, float]:
    """The i, raan and argp of a member whose plane, and then whose periapsis, is near that of an orbit."""
    return _with_node(orbits, orbit, clamped(orbits, "raan_deg", orbit.raan_deg))


def _with_node(orbits: OrbitSet | Orbit, orbit: Orbit, raan_deg: float) -> tuple[float, float, float]:
    periapsis, _, normal = map(as_vector, orbit_axes(orbit))
    node, _ = perifocal_axes(0.0, raan_deg, 0.0)
    i_deg = math.degrees(math.atan2(max(0.0, cross(normal, node)[2]), normal[2]))
    i_deg = clamped(orbits, "i_deg", i_deg)
    ahead, _ = perifocal_axes(i_deg, raan_deg, 90.0)
    argp_deg = math.degrees(math.atan2(dot(periapsis, ahead), dot(periapsis, node)))
    return i_deg, raan_deg, clamped(orbits, "argp_deg", argp_deg)


def _orientations(orbits: OrbitSet, orbit: Orbit) -> list[tuple[float, float, float]]:
    """Angles of the set, among which are the orbit's own if it is a member.

    On the equator only the sum of the node and the argp counts, so either may be at an end of its range.
    """
    sense = math.copysign(1, 90 - orbit.i_deg)
    edges = [x for x in bounds(orbits, "argp_deg") if math.isfinite(x)]
    nodes = [orbit.raan_deg, *(orbit.raan_deg + sense * (orbit.argp_deg - x) for x in edges)]
    return [_with_node(orbits, orbit, clamped(orbits, "raan_deg", node)) for node in nodes]


def common_member(one: OrbitSet | Orbit, other: OrbitSet | Orbit, low: float, high: float) -> Orbit | None:
    """An orbit that is in both. Of many it is the roundest and lowest, between the two radii if it can be."""
    if isinstance(one, Orbit):
        return one if isinstance(other, OrbitSet) and one in other else None
    if isinstance(other, Orbit):
        return other if other in one else None
    if not (shapes := one._shapes.intersection(other._shapes)):
        return None
    shapes = shapes.preferring(low, high)
    # Where two ranges overlap, an end of one of them is in both.
    edges = [
        [x for end in (one, other) for x in bounds(end, name) if math.isfinite(x)] or [0.0] for name in ANGLES
    ]
    periapsis, _, apoapsis, _ = min(shapes.corners(), key=lambda corner: (round(corner[3], 9), corner[0]))
    for angles in product(*map(dict.fromkeys, edges)):
        orbit = Orbit.from_apsides(periapsis, max(apoapsis, periapsis), *angles, body=one.body)
        if orbit in one and orbit in other:
            return orbit
    return None
