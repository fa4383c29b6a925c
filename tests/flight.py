"""Fly a transfer with a numerical integrator that shares nothing with the package."""

from itertools import pairwise

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq
from scipy.spatial.transform import Rotation

from algebraic_transfer import Transfer

norm = np.linalg.norm


def invariants(r, v, mu):
    h = np.cross(r, v)
    return h, np.cross(v, h) / mu - r / norm(r)


def assert_on_orbit(r, v, orbit, tolerance=1e-9):
    axes = Rotation.from_euler("ZXZ", [orbit.raan_deg, orbit.i_deg, orbit.argp_deg], degrees=True).as_matrix()
    h, e = invariants(r, v, orbit.body.mu)
    assert norm(h / np.sqrt(orbit.body.mu * orbit.p) - axes[:, 2]) < tolerance
    assert norm(e - orbit.e * axes[:, 0]) < tolerance


def fly(transfer, tolerance=1e-7):
    """Check that the burns lead from the initial orbit to the final one. Returns the radii passed."""
    mu, first, last = transfer.body.mu, transfer.burns[0], transfer.burns[-1]
    assert_on_orbit(first.position, first.velocity_before, transfer.initial)
    assert_on_orbit(last.position, last.velocity_after, transfer.final)
    radii = [burn.radius for burn in transfer.burns]
    for burn, following in pairwise(transfer.burns):
        length = burn.radius
        speed = np.sqrt(mu / length)
        end = np.concatenate([burn.position / length, burn.velocity_after / speed])
        if following.time > burn.time:
            path = solve_ivp(
                lambda _, y: np.concatenate([y[3:], -y[:3] / norm(y[:3]) ** 3]),
                (0, (following.time - burn.time) * speed / length),
                end,
                method="DOP853",
                rtol=1e-13,
                atol=1e-14,
                events=lambda _, y: y[:3] @ y[3:],
            )
            end = path.y[:, -1]
            radii += [norm(apsis[:3]) * length for apsis in path.y_events[0]]
        assert norm(end[:3] * length - following.position) < tolerance * following.radius
        assert norm(end[3:] * speed - following.velocity_before) < tolerance * np.sqrt(mu / following.radius)
    return np.array(radii)


def coasted(r, v, time, body, j2=0.0):
    """A state after a time on an ellipse, whose node, argp and mean anomaly move at J2's secular rates."""
    h, e = invariants(r, v, body.mu)
    up, p, a = h / norm(h), h @ h / body.mu, 1 / (2 / norm(r) - v @ v / body.mu)
    n = np.sqrt(body.mu / a**3)
    c = 0.75 * j2 * (body.radius / p) ** 2 * n
    mean = (n + c * np.sqrt(1 - e @ e) * (3 * up[2] ** 2 - 1)) * time % (2 * np.pi)
    e_cos, e_sin = 1 - norm(r) / a, r @ v / np.sqrt(body.mu * a)
    x = brentq(
        lambda x: x - e_cos * np.sin(x) + e_sin * (1 - np.cos(x)) - mean, mean - 3, mean + 3, xtol=1e-15
    )
    there = (1 - a / norm(r) * (1 - np.cos(x))) * r + (mean - x + np.sin(x)) / n * v
    turn = Rotation.from_rotvec([0, 0, -2 * c * up[2] * time]) * Rotation.from_rotvec(
        up * c * (5 * up[2] ** 2 - 1) * time
    )
    return turn.apply(there), turn.apply(np.cross(h, e + there / norm(there)) / p)


def fly_with_drift(transfer, tolerance=1e-7):
    """Check that the burns keep their dates in the mean-element model. Returns the radii passed."""
    body, burns, start = transfer.body, transfer.burns, transfer.initial.true_anomaly_deg
    assert 0 <= transfer.wait <= transfer.wait + transfer.time_of_flight <= transfer.within * (1 + 1e-12)

    def assert_same_orbit(state, orbit, time):
        h, e = invariants(*coasted(*orbit.state_at(0), time, body, body.j2), body.mu)
        own = invariants(*state, body.mu)
        assert max(norm(own[0] - h) / norm(h), norm(own[1] - e)) < tolerance

    assert_same_orbit((burns[0].position, burns[0].velocity_before), transfer.initial, transfer.wait)
    if start is not None:
        there, _ = coasted(*transfer.initial.state_at(start), transfer.wait, body, body.j2)
        assert norm(there - burns[0].position) < tolerance * norm(there)
    assert_same_orbit(
        (burns[-1].position, burns[-1].velocity_after), transfer.final, transfer.wait + burns[-1].time
    )
    radii = [burn.radius for burn in burns]
    for (burn, following), orbit in zip(pairwise(burns), transfer.orbits[1:], strict=False):
        time = following.time - burn.time
        assert time >= 0
        r, v = coasted(burn.position, burn.velocity_after, time, body, body.j2)
        assert norm(r - following.position) < tolerance * norm(r)
        assert norm(v - following.velocity_before) < tolerance * norm(v)
        dates = np.linspace(0, min(time, orbit.period), 24)
        radii += [norm(coasted(burn.position, burn.velocity_after, t, body, body.j2)[0]) for t in dates]
    return np.array(radii)


def fly_to_target(found, tolerance=1e-6):
    """Integrate the spacecraft through its burns, and the target beside it. Returns the radii passed."""
    burns = (*found.burns, *filter(None, [found.flyby]))
    assert 0 <= found.wait <= found.wait + found.time_of_flight <= found.within * (1 + 1e-12)
    for orbit, burn, velocity in (
        (found.initial, burns[0], burns[0].velocity_before),
        (found.final, burns[-1], burns[-1].velocity_after),
    ):
        r, v = coasted(*orbit.state_at(orbit.true_anomaly_deg), found.wait + burn.time, found.body)
        assert norm(r - burn.position) < 1e-9 * norm(r)
        assert norm(v - velocity) < 1e-9 * norm(v)
    return fly(Transfer(found.initial, found.final, burns), tolerance)
