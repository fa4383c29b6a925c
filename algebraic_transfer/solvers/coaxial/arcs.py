"""Arcs from an apsis of one orbit, the anchor, to a point of another: their costs, and the cheapest.

mu = 1. The other orbit lies in the xy plane, and the anchor is inclined about the x axis. A departure is
given by its angle from that axis. An arrival is given by its angle `past` the point that is most nearly
opposite, so that the angle keeps its digits where the plane through the two points swings fastest.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...generated.coaxial import apsis_arc, on_heading, through_both_points
from ...numeric.arcs.plane_change import PlaneChangeBurn, best_split
from ...numeric.candidates import cheapest, column, side_by_side
from ...numeric.minimise import around_circle, minimise
from ...numeric.scalar import Values

# The cost can keep falling towards a parabola, or a straight fall. The search stops here.
MOST_ECCENTRIC = 1 - 1e-9
# The sine of a latitude below this is rounding.
_IN_PLANE = 1e-14

# Points in each part of the grid of arrivals. Each part is even in one thing that the cost depends on, and
# the counts differ so that no two parts share a point.
_WHERE_ELLIPTIC, _BY_SHAPE, _BY_INCLINATION, _BY_SCALE, _BY_ANOMALY = 47, 9, 17, 26, 23
# In the plane no latitude sets the finest scale about the apse line, so this angle does.
_FINEST = 1e-6
# The same for the departures from a circle: all round, and opposite even steps of the other orbit.
_ALL_ROUND, _OPPOSITE = 37, 13
# Steps that grow from the first angle to half a radian or less: (that angle, the e-foldings, the count).
_NEAR_NODE, _NEAR_APSIS = (1e-5, 11.5, 18), (1e-4, 8.5, 22)


def _spread(count: int) -> Values:
    """Even steps within (-1, 1). The irrational offset keeps different grids from sharing a point."""
    return (np.arange(count) + math.log(count) % 1) * 2 / count - 1


def _growing(first: float, foldings: float, count: int) -> Values:
    return first * np.sinh(foldings * _spread(count))


class Ends(NamedTuple):
    """The anchor's inclination, and the other orbit's p, e and the angle from the x axis to its periapsis."""

    cos_inclination: float
    sin_inclination: float
    p: float
    e: float
    periapsis: float

    def by_eccentric_anomaly(self, count: int) -> Values:
        """True anomalies that crowd about the other orbit's apoapsis."""
        return 2 * np.arctan(math.sqrt((1 + self.e) / (1 - self.e)) * np.tan(_spread(count) * math.pi / 2))


class Candidate(NamedTuple):
    """An arc, whose cost is inf if it is no ellipse, and that cost's derivative by `past`.

    It sets out along `level` times the horizontal plus `steep` times the upward tangent.
    """

    cost: Values
    derivative: Values
    past: Values
    level: Values
    steep: Values


class Departure(NamedTuple):
    """Apsides of the anchor, as seen from the other orbit, with the anchor's own heading there."""

    inverse_r: Values
    speed: Values
    cos_latitude: Values
    sin_latitude: Values
    opposite_anomaly: Values
    level: Values
    steep: Values

    @classmethod
    def at(cls, ends: Ends, angle: Values, inverse_r: Values, speed: Values) -> "Departure":
        c, s = np.cos(angle), np.sin(angle)
        longitude, flat = np.arctan2(ends.cos_inclination * s, c), np.hypot(ends.cos_inclination * s, c)
        high = np.where(np.abs(ends.sin_inclination * s) < _IN_PLANE, 0.0, ends.sin_inclination * s)
        east, outward = (
            np.sin(longitude) * s + np.cos(longitude) * ends.cos_inclination * c,
            np.sin(longitude) * ends.cos_inclination * c - np.cos(longitude) * s,
        )
        steep = flat * ends.sin_inclination * c - high * outward
        opposite = longitude + math.pi - ends.periapsis
        return cls(*np.broadcast_arrays(inverse_r, speed, flat, high, opposite, -east, steep))

    def rows(self, index: Values) -> "Departure":
        return Departure(*(values[index] for values in self))


class Flight(NamedTuple):
    """An arc's signed eccentricity and its first speed; on arrival, the sine and cosine of the angle swept,
    and the radial and transverse speeds of the arc and of the other orbit."""

    e: Values
    speed: Values
    sine: Values
    cosine: Values
    radial: Values
    transverse: Values
    other_radial: Values
    other_transverse: Values


def _arguments(ends: Ends, start: Departure, past: Values, *heading: Values) -> tuple[Values, ...]:
    """For the derived kernels, whose x axis is at the longitude opposite the departure."""
    l, anomaly = 1 / math.sqrt(ends.p), start.opposite_anomaly
    anchor = start.inverse_r, start.speed, start.level, start.steep, start.cos_latitude, start.sin_latitude
    other = l, l * ends.e * np.sin(anomaly), l * ends.e * np.cos(anomaly)
    return *anchor, *other, np.cos(past), np.sin(past), *heading


def flight(ends: Ends, start: Departure, past: Values, level: Values, steep: Values) -> Flight:
    return Flight(*apsis_arc(*_arguments(ends, start, past, level, steep)))


def _candidate(ends: Ends, start: Departure, past: Values, level: Values, steep: Values) -> Candidate:
    e, cost, derivative = on_heading(*_arguments(ends, start, past, level, steep))
    return Candidate(_if_ellipse(e, cost), derivative, past, level, steep)


def _through(ends: Ends, start: Departure, past: Values, way: Values) -> Candidate:
    """In the plane through the two points, the short way round (1) or the long way (-1)."""
    e, cost, derivative, level, steep = through_both_points(*_arguments(ends, start, past, way))
    return Candidate(_if_ellipse(e, cost), derivative, past, level, steep)


def _if_ellipse(e: Values, cost: Values) -> Values:
    return np.where((np.abs(e) <= MOST_ECCENTRIC) & ~np.isnan(cost), cost, math.inf)


def _lowest(candidate: Callable[[Values, Values], Candidate], grid: Values) -> Values:
    """For each row of the grid, the `past` at which candidate(rows, past) is cheapest."""
    return minimise(
        lambda rows, past: ((x := candidate(rows, past)).cost, x.derivative), around_circle(grid)
    )[1]


def _best(*candidates: Candidate) -> Candidate:
    """Among candidates whose alternatives run along the last axis."""
    full = [np.broadcast_arrays(*candidate) for candidate in candidates]
    return Candidate(*cheapest(*(np.concatenate(parts, axis=-1) for parts in zip(*full, strict=True))))


def best_tangential(ends: Ends, start: Departure) -> Candidate:
    """From each departure, the cheapest arc that stays in the anchor's plane and keeps its direction."""

    def to(rows: Values, past: Values) -> Candidate:
        here = start.rows(rows)
        return _candidate(ends, here, past, here.level, here.steep)

    everyone = column(np.arange(len(start.speed)))
    if ends.sin_inclination:
        return _best(to(everyone, np.array([0, math.pi]) - column(start.opposite_anomaly + ends.periapsis)))
    past = _lowest(to, _arrivals(ends, start))
    return _best(to(everyone, side_by_side(0.0, column(past))))


def best_on_any_plane(ends: Ends, start: Departure) -> Candidate:
    """From each departure, the cheapest arc to anywhere on the other orbit, either way round."""
    count = len(start.speed)
    both, ways = start.rows(np.repeat(np.arange(count), 2)), np.tile([1.0, -1.0], count)
    grid = np.repeat(_arrivals(ends, start), 2, axis=0)
    past = _lowest(lambda rows, past: _through(ends, both.rows(rows), past, ways[rows]), grid)
    each = Departure(*map(column, start))
    found = _through(ends, each, past.reshape(count, 2), ways[:2])
    return _best(_to_opposite(ends, each), found) if (start.sin_latitude == 0).any() else _best(found)


def _to_opposite(ends: Ends, start: Departure) -> Candidate:
    """Where the opposite point is on the other orbit, the plane is free: a root of the Hohmann sextic."""
    arc = flight(ends, start, 0.0, 0.0, 0.0)
    first = PlaneChangeBurn.of(0.0, start.speed, arc.speed)
    second = PlaneChangeBurn.of(arc.other_radial, arc.transverse, arc.other_transverse)
    own = np.arctan2(start.steep, -start.level)  # the anchor's inclination against the other orbit
    inclination = own - np.sign(own) * best_split(first, second, np.abs(own))[1]
    candidate = _candidate(ends, start, 0.0, -np.cos(inclination), np.sin(inclination))
    return candidate._replace(cost=np.where(start.sin_latitude == 0, candidate.cost, math.inf))


def _arrivals(ends: Ends, departures: Departure) -> Values:
    """A grid for each departure that is even in everything the cost depends on."""
    start = Departure(*map(column, departures))

    def arc_below(e: Values) -> tuple[Values, Values]:
        """The middle and half the width of the arrivals that need an eccentricity below this one."""
        size = (1 + e) / ends.p
        x = size * ends.e * np.cos(start.opposite_anomaly) + start.inverse_r * e * start.cos_latitude
        y = -size * ends.e * np.sin(start.opposite_anomaly)
        return np.arctan2(y, x), np.arccos((start.inverse_r - size) / np.hypot(x, y))

    middle, half = arc_below(MOST_ECCENTRIC)
    elliptic = middle + np.where(half > 0, half, math.pi) * _spread(_WHERE_ELLIPTIC)

    own = start.speed**2 / start.inverse_r - 1  # the first burn is least about here
    middle, half = arc_below(side_by_side(own, _spread(_BY_SHAPE)))
    by_shape = side_by_side(middle - half, middle + half)
    by_shape = np.where(np.isfinite(by_shape), by_shape, math.pi * _spread(by_shape.shape[-1]))

    latitude = np.where(start.sin_latitude == 0, _FINEST, np.abs(start.sin_latitude))
    by_inclination = np.arctan(latitude * np.tan(_spread(_BY_INCLINATION) * math.pi / 2))
    by_scale = latitude * np.sinh(np.arcsinh(1 / latitude) * _spread(_BY_SCALE))
    near_line = side_by_side(by_inclination, by_scale)

    by_anomaly = ends.by_eccentric_anomaly(_BY_ANOMALY) - start.opposite_anomaly
    grid = side_by_side(elliptic, by_shape, by_anomaly, near_line, near_line + math.pi)
    return np.sort(grid - math.tau * np.rint(grid / math.tau), axis=-1)


def departures_on_circle(ends: Ends) -> Values:
    """A grid of departures from a circle, which crowds about the nodes and the other orbit's apse line.

    Between planes that nearly agree, the arc opposite an apsis has to leave the plane far. That ridge parts
    two minima.
    """
    near_node = _growing(*_NEAR_NODE)
    opposite = ends.by_eccentric_anomaly(_OPPOSITE) + ends.periapsis + math.pi
    near_apsis = ends.periapsis + _growing(*_NEAR_APSIS)
    near_line = side_by_side(near_node, near_apsis)
    grid = side_by_side(math.pi * _spread(_ALL_ROUND), opposite, near_line, near_line + math.pi)
    return np.sort(grid - math.tau * np.rint(grid / math.tau))
