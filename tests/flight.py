"""Fly a transfer with a numerical integrator that shares nothing with the package."""

from itertools import pairwise

import numpy as np
from scipy.integrate import solve_ivp
from scipy.spatial.transform import Rotation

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
