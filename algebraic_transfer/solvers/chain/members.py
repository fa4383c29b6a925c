"""From the ends of a transfer to the bounds that `numeric.chain.any_ends` takes, and back to orbits."""

import math
from dataclasses import replace

import numpy as np

from ...core.asymptote import Asymptote
from ...core.ends import AnyEnd
from ...core.limits import FARTHEST
from ...core.orbit import Orbit, conic_through
from ...core.orbit_set import ANGLES, LENGTHS, OrbitSet, bounds, clamped, nearest_angles
from ...core.shapes import Shapes, ratio_of
from ...errors import InputError
from ...numeric.chain.ends import ARGP, ELEMENTS, INCLINATION, NODE, RATIO, SIZE, End, put_shape
from ...numeric.scalar import Array

_FREE = -math.inf, math.inf


def radii_of(initial: AnyEnd, final: AnyEnd, low: float, high: float) -> tuple[float, float]:
    """The least and the greatest length that the problem names. They give the search its scale."""
    ellipses = [end for end in (initial, final) if not isinstance(end, Asymptote)]
    named = [x for end in ellipses for name in LENGTHS for x in bounds(end, name) if math.isfinite(x)]
    if not (named := named or [x for x in (low, high) if 0 < x < math.inf]):
        raise InputError("nothing gives the transfer a size: give an end a length, or give max_radius")
    return min(named), max(named)


def is_intricate(initial: AnyEnd, final: AnyEnd, low: float, high: float) -> bool:
    """Whether the cost has many valleys, so that the search needs more seeds than usual.

    It has if both ends vary, if a limit cuts into an end, or if an argp is tied to a node that may move.
    """
    if not any(isinstance(end, Orbit) for end in (initial, final)):
        return True
    for end in (initial, final):
        if isinstance(end, Orbit) and (end.periapsis < low or end.apoapsis > high):
            return True
        if isinstance(end, OrbitSet):
            shapes = end._shapes.preferring(low, high)
            tied = end.argp_deg is not None and end.i_deg is None and shapes.ratio[1] > 1
            if tied or shapes.periapsis[1] < low or shapes.apoapsis[0] > high:
                return True
    return False


def end_of(end: AnyEnd, other: AnyEnd, radii: tuple[float, float], low: float, high: float) -> End:
    """In the unit of length `radii[0]`. Its typical member is near the other end, if that is one orbit."""
    length = radii[0]
    if isinstance(end, Asymptote):
        return _open_end(end, length)
    if isinstance(end, Orbit):
        fixed = end.periapsis, end.a, end.apoapsis, ratio_of(end.e)
        shapes, angles = Shapes(*((x, x) for x in fixed)), end.elements[2:]
    else:
        shapes = end._shapes.preferring(max(low, length / FARTHEST), high)
        near = (
            other if isinstance(other, Orbit) else _any_member(end if isinstance(other, Asymptote) else other)
        )
        angles = nearest_angles(end, near)
    # The size is a length that is fixed, if one is.
    size = next((n for n in range(3) if shapes[n][0] == shapes[n][1]), 0)
    ranges = np.array([np.log(np.divide(shapes[size], length)), np.log(shapes.ratio)])
    ranges = np.vstack(
        [ranges, np.radians([bounds(end, name) for name in ANGLES]), np.divide(shapes[:3], length)]
    )
    typical = np.array([0.0, 0.0, *np.radians(angles)])
    # An angle that changes no member would only slow the search.
    if shapes.ratio[1] == 1:
        ranges[ARGP] = typical[ARGP]
    if bounds(end, "i_deg") in ((0, 0), (180, 180)) and (shapes.ratio[1] == 1 or ranges[ARGP, 1] == math.inf):
        ranges[NODE] = typical[NODE]
    result = End(ranges[:, 0].copy(), ranges[:, 1].copy(), typical, size / 2, 0.0, 0.0)
    inner, outer = (other.periapsis, other.apoapsis) if isinstance(other, Orbit) else radii
    put_shape(result, inner / length, outer / length, typical)
    return result


def _any_member(orbits: OrbitSet) -> Orbit:
    """Only its angles count."""
    i_deg, raan_deg, argp_deg = (clamped(orbits, name, 0.0) for name in ANGLES)
    return Orbit.from_elements(1, 0, i_deg, raan_deg, argp_deg)


def _open_end(asymptote: Asymptote, length: float) -> End:
    """The third Euler axis is at the colatitude INCLINATION, and at the longitude NODE - 90°."""
    ra_deg, dec_deg = asymptote.ra_deg, asymptote.dec_deg
    ranges, typical = (
        np.array([_FREE, (0.0, 0.0), (0.0, math.pi), *[_FREE] * 2, *[(1.0, 1.0)] * 3]),
        np.zeros(ELEMENTS),
    )
    typical[INCLINATION] = math.radians(90 - (dec_deg or 0.0))
    typical[NODE] = math.radians(90 + (ra_deg or 0.0))
    if dec_deg is not None:
        ranges[INCLINATION] = typical[INCLINATION]
    if ra_deg is not None:
        ranges[NODE] = typical[NODE]
    speed = asymptote.excess_speed * math.sqrt(length / asymptote.body.mu)
    return End(ranges[:, 0].copy(), ranges[:, 1].copy(), typical, 0.0, 1.0, speed)


def member_of(end: Orbit | OrbitSet, blend: float, elements: Array, length: float) -> Orbit:
    """The orbit that has these elements, with what rounding took out of the set put back."""
    if isinstance(end, Orbit):
        return end
    ratio = math.exp(elements[RATIO])
    periapsis = length * math.exp(elements[SIZE]) / (1 + blend * (ratio - 1))
    a, e = clamped(end, "a", periapsis * (1 + ratio) / 2), clamped(end, "e", (ratio - 1) / (ratio + 1))
    i_deg, raan_deg, argp_deg = (
        clamped(end, name, math.degrees(x)) for name, x in zip(ANGLES, elements[INCLINATION:], strict=True)
    )
    return Orbit.from_elements(a, e, i_deg, raan_deg, argp_deg, body=end.body)


def hyperbola_of(asymptote: Asymptote, burn: Array) -> Orbit:
    """The conic after a burn, which is for mu = 1."""
    orbit = conic_through(burn[0], burn[2] * math.sqrt(asymptote.body.mu), asymptote.body)
    return orbit if orbit.e > 1 and asymptote.excess_speed else replace(orbit, a=math.inf, e=1.0)
