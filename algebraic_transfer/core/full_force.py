"""Turn a plan with drift, which is in mean elements, into burns that fly under J2's full force.

The mean model is of first order in J2. Over weeks, what it leaves out moves the spacecraft along its orbit by
degrees, so that a burn made on its planned date would be in the wrong place. Here the plan is flown in a
numerical integrator. Each burn is made when the spacecraft reaches its point, and Gauss-Newton steps correct
the burns until the last of them reaches the target's orbit. Inside this module mu = 1.
"""

import math
from dataclasses import replace

import numpy as np

from ..numeric.drift.cowell import propagated
from ..numeric.kepler import mean_anomaly_deg
from ..numeric.scalar import Array
from .orbit import Orbit, conic_through
from .time_constrained import DriftTransfer
from .transfer import Burn

# Each gains about two digits, from a miss of some m/s.
_MOST_STEPS = 6
# The mean elements themselves are uncertain by about this fraction of the orbital speed, which is J2².
_CLOSE_ENOUGH = 2e-6
# A correction is not made if it is larger than the miss that it removes, divided by this.
_DAMPING = 0.02
# Derivatives are found from changes of this fraction of the orbital speed.
_DIFFERENCE = 1e-7
# Newton's method finds the time at which a burn's point is passed.
_TIMING_STEPS = 4


def in_full_force(plan: DriftTransfer) -> tuple[DriftTransfer, float]:
    """The plan with an osculating start and real burns, and the Δv by which those still miss, in km/s."""
    start = plan.initial.osculating()
    if not plan.burns:
        return replace(plan, initial=start), 0.0
    flight, unit = _Flight(plan, start), math.sqrt(plan.body.mu)
    speed, corrections = 1 / math.sqrt(plan.final.p), np.zeros(4 * len(plan.burns))
    miss = flight.fly(corrections, keep=True)
    for _ in range(_MOST_STEPS):
        if np.linalg.norm(miss) < _CLOSE_ENOUGH * speed:
            break
        changes = np.eye(len(corrections)) * _DIFFERENCE * speed
        jacobian = np.transpose([flight.fly(corrections + x) - miss for x in changes]) / (_DIFFERENCE * speed)
        normal = jacobian @ jacobian.T + _DAMPING**2 * np.eye(len(miss))
        trial = corrections - jacobian.T @ np.linalg.solve(normal, miss)
        if not np.linalg.norm(flight.fly(trial)) < np.linalg.norm(miss):
            break
        corrections, miss = trial, flight.fly(trial, keep=True)
    times = flight.times / unit
    burns = tuple(
        Burn(r, before * unit, after * unit, time - times[0])
        for (r, before, after), time in zip(flight.states, times, strict=True)
    )
    return replace(plan, initial=start, burns=burns, _wait=times[0]), float(np.linalg.norm(miss)) * unit


class _Flight:
    """`times` and `states` are those of the burns on the last flight that was kept."""

    def __init__(self, plan: DriftTransfer, start: Orbit) -> None:
        self._plan, self._unit = plan, math.sqrt(plan.body.mu)
        self._j = plan.body.j2 * plan.body.radius**2
        self.times = np.array([plan.wait + burn.time for burn in plan.burns]) * self._unit
        self.states = np.empty((len(plan.burns), 3, 3))
        self._start = self._state_of(start)
        # Only the target's orbit counts, so if its position is not known, any will do.
        target = replace(plan.final, true_anomaly_deg=plan.final.true_anomaly_deg or 0.0).osculating()
        self._arrival = self.times[-1]
        self._target = propagated(self._state_of(target), self._arrival, self._j)

    def fly(self, corrections: Array, keep: bool = False) -> Array:
        """The miss, as speeds. Each burn has four corrections: to its components, and to its point.

        They are weighted by the burn's size, so that a small burn does not change by more than itself.
        """
        state, time, times, states = self._start, 0.0, self.times.copy(), self.states.copy()
        total = self._plan.delta_v
        for n, (burn, own) in enumerate(zip(self._plan.burns, corrections.reshape(-1, 4), strict=True)):
            weight = math.sqrt(burn.delta_v / total)
            delay = weight * own[3] * self._unit / burn.delta_v  # in radians
            state, time = self._at_point(state, time, times[n], burn.position, delay)
            impulse = (np.array(burn.components) / self._unit + weight * own[:3]) @ _local_axes(state)
            times[n], states[n] = time, (*state, state[1] + impulse)
            state = states[n, ::2]
        if keep:
            self.times, self.states = times, states
        return self._constants(state) - self._constants(
            propagated(self._target, time - self._arrival, self._j)
        )

    def _at_point(
        self, state: Array, time: float, date: float, point: Array, delay: float
    ) -> tuple[Array, float]:
        """The state and the time at an angle `delay` past a point, on the pass that is nearest to a date."""
        earliest, step = time, max(date - time, 0.0)
        for _ in range(_TIMING_STEPS):
            state, time = propagated(state, step, self._j), time + step
            x, y, _ = _local_axes(state) @ point
            conic = conic_through(state[0], state[1] * self._unit, self._plan.body)
            anomaly = conic.true_anomaly_of(state[0])
            then = anomaly + math.degrees(math.atan2(y, x) + delay)
            ahead = math.remainder(mean_anomaly_deg(then, conic.e) - mean_anomaly_deg(anomaly, conic.e), 360)
            step = max(math.radians(ahead) * conic.a**1.5, earliest - time)
        return propagated(state, step, self._j), time + step

    def _state_of(self, orbit: Orbit) -> Array:
        return np.array(orbit.state_at(orbit.true_anomaly_deg or 0.0)) / [[1.0], [self._unit]]

    def _constants(self, state: Array) -> Array:
        """The mean orbit's l and s/2. A burn changes each by about its own size."""
        mean = Orbit.from_state(state[0], state[1] * self._unit, body=self._plan.body).mean()
        return np.concatenate([mean.l, mean.s / 2])


def _local_axes(state: Array) -> Array:
    """The radial, transverse and normal directions, as rows."""
    radial, normal = (x / np.linalg.norm(x) for x in (state[0], np.cross(*state)))
    return np.array([radial, np.cross(normal, radial), normal])
