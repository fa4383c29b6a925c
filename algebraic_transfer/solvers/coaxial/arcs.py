"""Arcs from an apsis of one orbit, the anchor, to a point of another: their costs, and the cheapest.

mu = 1. The other orbit lies in the xy plane, and the anchor is tilted about the x axis. A departure is given
by its angle from that axis. An arrival is given by its angle `past` the point that is most nearly opposite,
so that the angle keeps its digits where the plane through the two points swings fastest.
"""

import math
from typing import NamedTuple

import numpy as np

from ...generated.coaxial import apsis_arc
from ...numeric.arcs.turns import Turning, best_split
from ...numeric.candidates import cheapest, column, side_by_side
from ...numeric.scalar import Values
from .zoom import minimise

# The cost can keep falling towards a parabola, or a straight fall. The search stops here.
MOST_ECCENTRIC = 1 - 1e-9
_IN_PLANE = 1e-14


def _spread(count: int) -> Values:
    """Even steps within (-1, 1). The irrational offset keeps different grids from sharing a point."""
    return (np.arange(count) + math.log(count) % 1) * 2 / count - 1


class Ends(NamedTuple):
    """The anchor's tilt, and the other orbit's p, e and the angle from the x axis to its periapsis."""

    cos_tilt: float
    sin_tilt: float
    p: float
    e: float
    periapsis: float

    def by_eccentric_anomaly(self, count: int) -> Values:
        """True anomalies that crowd about the other orbit's apoapsis."""
        return 2 * np.arctan(math.sqrt((1 + self.e) / (1 - self.e)) * np.tan(_spread(count) * math.pi / 2))


class Route(NamedTuple):
    """An arc. It sets out along `level` times the horizontal plus `steep` times the upward tangent."""

    cost: Values
    past: Values
    level: Values
    steep: Values


class Departure(NamedTuple):
    """Apsides of the anchor, as seen from the other orbit, with the anchor's own heading there."""

    nearness: Values
    speed: Values
    cos_latitude: Values
    sin_latitude: Values
    opposite_anomaly: Values
    level: Values
    steep: Values

    @classmethod
    def at(cls, ends: Ends, angle: Values, nearness: Values, speed: Values) -> "Departure":
        c, s = np.cos(angle), np.sin(angle)
        longitude, flat = np.arctan2(ends.cos_tilt * s, c), np.hypot(ends.cos_tilt * s, c)
        high = np.where(np.abs(ends.sin_tilt * s) < _IN_PLANE, 0.0, ends.sin_tilt * s)
        east, outward = (
            np.sin(longitude) * s + np.cos(longitude) * ends.cos_tilt * c,
            np.sin(longitude) * ends.cos_tilt * c - np.cos(longitude) * s,
        )
        steep = flat * ends.sin_tilt * c - high * outward
        opposite = longitude + math.pi - ends.periapsis
        return cls(*np.broadcast_arrays(nearness, speed, flat, high, opposite, -east, steep))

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


def flight(ends: Ends, start: Departure, past: Values, level: Values, steep: Values) -> Flight:
    c, s, anomaly = np.cos(past), np.sin(past), start.opposite_anomaly + past
    nearness = (1 + ends.e * np.cos(anomaly)) / ends.p
    sine = level * s + steep * start.sin_latitude * c
    versine = ((c + start.cos_latitude) ** 2 + s * s + start.sin_latitude**2) / 2
    e, speed, radial, transverse = apsis_arc(start.nearness, nearness, versine, sine)
    root = math.sqrt(ends.p)
    return Flight(
        e, speed, sine, 1 - versine, radial, transverse, ends.e / root * np.sin(anomaly), root * nearness
    )


def _route(ends: Ends, start: Departure, past: Values, level: Values, steep: Values) -> Route:
    """The cost is inf where there is no ellipse."""
    arc = flight(ends, start, past, level, steep)
    first = (arc.speed * level - start.speed * start.level) ** 2
    first = first + (arc.speed * steep - start.speed * start.steep) ** 2
    along = -level * start.cos_latitude * arc.transverse - arc.other_transverse
    upward = (arc.cosine * steep * start.cos_latitude - arc.sine * start.sin_latitude) * arc.transverse
    cost = np.sqrt(first) + np.sqrt((arc.radial - arc.other_radial) ** 2 + along**2 + upward**2)
    return Route(np.where(np.abs(arc.e) <= MOST_ECCENTRIC, cost, math.inf), past, level, steep)


def _through(ends: Ends, start: Departure, past: Values, way: Values) -> Route:
    """In the plane through the two points, the short way round (1) or the long way (-1)."""
    level, steep = np.sin(past), start.sin_latitude * np.cos(past)
    scale = way / np.sqrt(level * level + steep * steep)
    return _route(ends, start, past, level * scale, steep * scale)


def _best(*routes: Route) -> Route:
    """Among routes whose alternatives run along the last axis."""
    full = [np.broadcast_arrays(*route) for route in routes]
    return Route(*cheapest(*(np.concatenate(parts, axis=-1) for parts in zip(*full, strict=True))))


def best_tangential(ends: Ends, start: Departure) -> Route:
    """From each departure, the cheapest arc that stays in the anchor's plane and keeps its direction."""

    def to(rows: Values, past: Values) -> Route:
        here = start.rows(rows)
        return _route(ends, here, past, here.level, here.steep)

    everyone = column(np.arange(len(start.speed)))
    if ends.sin_tilt:
        return _best(to(everyone, np.array([0, math.pi]) - column(start.opposite_anomaly + ends.periapsis)))
    _, past = minimise(lambda rows, past: to(rows, past).cost, _arrivals(ends, start))
    return _best(to(everyone, side_by_side(0.0, column(past))))


def best_on_any_plane(ends: Ends, start: Departure) -> Route:
    """From each departure, the cheapest arc to anywhere on the other orbit, either way round."""
    count = len(start.speed)
    both, ways = start.rows(np.repeat(np.arange(count), 2)), np.tile([1.0, -1.0], count)
    grid = np.repeat(_arrivals(ends, start), 2, axis=0)
    _, past = minimise(lambda rows, past: _through(ends, both.rows(rows), past, ways[rows]).cost, grid)
    each = Departure(*map(column, start))
    found = _through(ends, each, past.reshape(count, 2), ways[:2])
    return _best(_to_opposite(ends, each), found) if (start.sin_latitude == 0).any() else _best(found)


def _to_opposite(ends: Ends, start: Departure) -> Route:
    """Where the opposite point is on the other orbit, the plane is free: a root of the Hohmann sextic."""
    arc = flight(ends, start, 0.0, 0.0, 0.0)
    first = Turning((arc.speed - start.speed) ** 2, arc.speed * start.speed)
    floor = (arc.transverse - arc.other_transverse) ** 2 + arc.other_radial**2
    second = Turning(floor, arc.transverse * arc.other_transverse)
    own = np.arctan2(start.steep, -start.level)  # the anchor's tilt against the other orbit
    tilt = own - np.sign(own) * best_split(first, second, np.abs(own))[1]
    route = _route(ends, start, 0.0, -np.cos(tilt), np.sin(tilt))
    return route._replace(cost=np.where(start.sin_latitude == 0, route.cost, math.inf))


def _arrivals(ends: Ends, departures: Departure) -> Values:
    """A grid for each departure that is even in everything the cost depends on."""
    start = Departure(*map(column, departures))

    def arc_below(e: Values) -> tuple[Values, Values]:
        """The middle and half the width of the arrivals that need an eccentricity below this one."""
        size = (1 + e) / ends.p
        x = size * ends.e * np.cos(start.opposite_anomaly) + start.nearness * e * start.cos_latitude
        y = -size * ends.e * np.sin(start.opposite_anomaly)
        return np.arctan2(y, x), np.arccos((start.nearness - size) / np.hypot(x, y))

    middle, half = arc_below(MOST_ECCENTRIC)
    elliptic = middle + np.where(half > 0, half, math.pi) * _spread(47)

    own = start.speed**2 / start.nearness - 1  # the first burn is least about here
    middle, half = arc_below(side_by_side(own, _spread(9)))
    by_shape = side_by_side(middle - half, middle + half)
    by_shape = np.where(np.isfinite(by_shape), by_shape, math.pi * _spread(20))

    latitude = np.where(start.sin_latitude == 0, 1e-6, np.abs(start.sin_latitude))
    by_tilt = np.arctan(latitude * np.tan(_spread(17) * math.pi / 2))
    by_scale = latitude * np.sinh(np.arcsinh(1 / latitude) * _spread(26))
    near_line = side_by_side(by_tilt, by_scale)

    by_anomaly = ends.by_eccentric_anomaly(23) - start.opposite_anomaly
    grid = side_by_side(elliptic, by_shape, by_anomaly, near_line, near_line + math.pi)
    return np.sort(grid - math.tau * np.rint(grid / math.tau), axis=-1)


def departures_on_circle(ends: Ends) -> Values:
    """A grid of departures from a circle, which crowds about the nodes and the other orbit's apse line.

    Between planes that nearly agree, the arc opposite an apsis has to tilt far. That ridge parts two minima.
    """
    near_node = 1e-5 * np.sinh(11.5 * _spread(18))
    opposite = ends.by_eccentric_anomaly(13) + ends.periapsis + math.pi
    near_apsis = ends.periapsis + 1e-4 * np.sinh(8.5 * _spread(22))
    near_line = side_by_side(near_node, near_apsis)
    grid = side_by_side(math.pi * _spread(37), opposite, near_line, near_line + math.pi)
    return np.sort(grid - math.tau * np.rint(grid / math.tau))
