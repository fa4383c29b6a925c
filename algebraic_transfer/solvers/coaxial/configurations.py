"""Transfers that share an apse line with an end orbit: Lacruz and Dena's, as they can be flown.

The orbit whose apse line is shared is the anchor. An ellipse that leads from the anchor to the other orbit
also leads back, along its other arc and with the same burns, so one search serves both directions.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from ...core.assembly import assemble, warn_if_outside
from ...core.ends import checked_ends
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...errors import InputError, NoTransferError
from ...numeric.minimise import around_circle, minimise, with_differences
from ...numeric.scalar import Array, Values
from .arcs import Candidate, Departure, Ends, best_on_any_plane, best_tangential, departures_on_circle, flight

# An eccentricity, a relative inclination, a distance or a burn this small, relative to the orbits, is
# rounding.
_NOTHING = 1e-12
# An arc this eccentric was stopped by MOST_ECCENTRIC, allowing for the rounding of its state.
_AT_THE_EDGE = 1 - 1e-8
# A cost is of the order of 1, and is not sought more closely than this.
_COST_ROUNDING = 1e-15

State = tuple[Array, Array, Array]


def coaxial(initial: Orbit, final: Orbit, *, configuration: int) -> Transfer:
    """The cheapest two-impulse transfer that has one burn at an apsis of both its own and an end orbit.

    1. Leave an apsis of the initial orbit tangentially, and arrive at a mutual node.
    2. Leave a mutual node, and arrive tangentially at an apsis of the final orbit.
    3. Leave an apsis of the initial orbit on any plane through its apse line, and arrive anywhere.
    4. Leave anywhere, and arrive at an apsis of the final orbit on any plane through its apse line.

    Every point of a circle is an apsis, and every point of coplanar orbits a node. Speeds are in km/s.
    Raises NoTransferError if no ellipse fits the configuration, and InputError for one that is not 1 to 4.

    >>> ends = Orbit.from_elements(6678, i_deg=28.5), Orbit.from_elements(42164)
    >>> [round(coaxial(*ends, configuration=n).delta_v, 4) for n in (1, 2, 3, 4)]
    [4.256, 6.4561, 4.2314, 4.2314]
    """
    initial, final = checked_ends(initial, final)
    number = checked_configuration(configuration)
    forward, tangential = number % 2 == 1, number <= 2
    anchor, other = (initial, final) if forward else (final, initial)
    with np.errstate(all="ignore"):
        options = [*_single_burns(anchor, other), *_two_burns(anchor, other, tangential)]
    if not options:
        names = ("initial", "final") if forward else ("final", "initial")
        target = "a mutual node on" if tangential else "any point of"
        raise NoTransferError(
            f"configuration {number} has no solution: no ellipse with an apsis at either apsis of the "
            f"{names[0]} orbit reaches {target} the {names[1]} orbit. Try another, or two_impulse"
        )
    costs = [sum(math.dist(before, after) for _, before, after in states) for states in options]
    states = options[next(n for n, cost in enumerate(costs) if cost <= min(costs) * (1 + _NOTHING))]
    states = [(r, old, new) for r, old, new in states if math.dist(old, new) > _NOTHING * math.hypot(*old)]
    if not forward:
        states = [(r, new, old) for r, old, new in reversed(states)]
    transfer = assemble(initial, final, states)
    if len(states) == 2 and transfer.orbits[1].e > _AT_THE_EDGE:
        note = "The cost keeps falling as e nears 1, so no ellipse is the cheapest. This one is nearly there."
        transfer = assemble(initial, final, states, notes=[note])
    return warn_if_outside(transfer)


def checked_configuration(value: Any) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or not 1 <= value <= 4:
        raise InputError(f"configuration must be 1, 2, 3 or 4, not {value!r}")
    return int(value)


def _normal(orbit: Orbit) -> Array:
    return orbit.l * math.sqrt(orbit.p)


def _single_burns(anchor: Orbit, other: Orbit) -> list[list[State]]:
    """Where an apsis lies on the other orbit, the arc has no length."""
    found = []
    for anomaly in (0, 180):
        position, velocity = anchor.state_at(anomaly)
        nearest, joined = other.state_at(other.true_anomaly_of(position))
        if math.dist(position, nearest) <= _NOTHING * math.hypot(*position):
            found.append([(position, velocity, joined)])
    return found


class _Frame(NamedTuple):
    """The axes of `arcs`, as rows, and the orbits in them. The anchor's p is the unit of length."""

    axes: Array
    ends: Ends

    @classmethod
    def of(cls, anchor: Orbit, other: Orbit) -> "_Frame":
        z, inclined = _normal(other), _normal(anchor)
        periapsis = other.state_at(0)[0] / other.periapsis
        node, cos_inclination = np.cross(z, inclined), float(z @ inclined)
        node -= (node @ z) * z
        sin_inclination = math.hypot(*node)
        if sin_inclination <= _NOTHING:
            x, sin_inclination = periapsis, 0.0
        else:
            x = node / sin_inclination
        y = np.cross(z, x)
        angle = math.atan2(periapsis @ y, periapsis @ x)
        return cls(
            np.array([x, y, z]), Ends(cos_inclination, sin_inclination, other.p / anchor.p, other.e, angle)
        )

    def in_anchor_plane(self, angle: float) -> Array:
        c, s = math.cos(angle), math.sin(angle)
        return np.array(np.dot([c, self.ends.cos_inclination * s, self.ends.sin_inclination * s], self.axes))

    def angle_of(self, position: Array) -> float:
        return math.atan2(position @ self.in_anchor_plane(math.pi / 2), position @ self.axes[0])


def _two_burns(anchor: Orbit, other: Orbit, tangential: bool) -> list[list[State]]:
    frame = _Frame.of(anchor, other)
    best_from = best_tangential if tangential else best_on_any_plane
    if anchor.e <= _NOTHING:

        def cost(_: Values, angles: Values) -> Values:
            start = Departure.at(frame.ends, angles.ravel(), 1.0, 1.0)
            return best_from(frame.ends, start).cost.reshape(angles.shape)

        grid = around_circle(departures_on_circle(frame.ends)[None])
        _, [found] = minimise(with_differences(cost), grid, _COST_ROUNDING)
        angles, inverse_r = np.array([0.0, math.pi, found]), np.ones(3)
    else:
        angles = frame.angle_of(anchor.state_at(0)[0]) + np.array([0, math.pi])
        inverse_r = 1 + anchor.e * np.array([1, -1])
    starts = Departure.at(
        frame.ends, angles, inverse_r, inverse_r
    )  # with p = 1, the speed at an apsis is 1/r
    candidates = best_from(frame.ends, starts)
    return [
        _states(anchor, other, frame, angle, starts.rows(n), Candidate(*(values[n] for values in candidates)))
        for n, angle in enumerate(angles)
        if candidates.cost[n] < math.inf
    ]


def _states(
    anchor: Orbit, other: Orbit, frame: _Frame, angle: float, start: Departure, candidate: Candidate
) -> list[State]:
    unit = math.sqrt(anchor.body.mu / anchor.p)
    arc = flight(frame.ends, start, candidate.past, candidate.level, candidate.steep)
    outward = frame.in_anchor_plane(angle)
    longitude = start.opposite_anomaly + frame.ends.periapsis
    across = np.array([math.cos(longitude), math.sin(longitude), 0]) @ frame.axes
    upward = start.sin_latitude * across + start.cos_latitude * frame.axes[2]
    heading = candidate.level * np.cross(frame.axes[2], across) + candidate.steep * upward

    position, before = anchor.state_at(anchor.true_anomaly_of(outward))
    arrival, after = other.state_at(math.degrees(start.opposite_anomaly + candidate.past))
    radial, transverse = arc.cosine * outward + arc.sine * heading, arc.cosine * heading - arc.sine * outward
    return [
        (position, before, unit * arc.speed * heading),
        (arrival, unit * (arc.radial * radial + arc.transverse * transverse), after),
    ]
