"""A transfer flown backwards costs the same, within any limits."""

import math
from dataclasses import replace

import numpy as np

from ...core.asymptote import Asymptote
from ...core.orbit import Orbit
from ...core.orbit_set import Element, OrbitSet
from ...core.transfer import Transfer
from ...numeric.scalar import Array


def reversed_orbit(orbit: Orbit) -> Orbit:
    """The same conic, flown the other way round."""
    raan_deg, argp_deg = (orbit.raan_deg + 180) % 360, (180 - orbit.argp_deg) % 360 % 360
    return replace(
        orbit, i_deg=180 - orbit.i_deg, raan_deg=raan_deg, argp_deg=argp_deg, true_anomaly_deg=None
    )


def reversed_set(orbits: OrbitSet) -> OrbitSet:
    def turned(element: Element, sign: int) -> Element:
        if isinstance(element, tuple):
            least, most = sorted(180 + sign * angle for angle in element)
            return least, most
        return None if element is None else 180 + sign * element

    i_deg, argp_deg = turned(orbits.i_deg, -1), turned(orbits.argp_deg, -1)
    return replace(orbits, i_deg=i_deg, raan_deg=turned(orbits.raan_deg, 1), argp_deg=argp_deg)


def reversed_asymptote(asymptote: Asymptote) -> Asymptote:
    ra_deg, dec_deg = asymptote.ra_deg, asymptote.dec_deg
    return replace(
        asymptote,
        ra_deg=None if ra_deg is None else ra_deg + 180,
        dec_deg=None if dec_deg is None else -dec_deg,
    )


def reversed_burns(transfer: Transfer) -> Array:
    """Each burn's position, velocity before and velocity after, for mu = 1."""
    states = [
        (burn.position, -burn.velocity_after, -burn.velocity_before) for burn in reversed(transfer.burns)
    ]
    speed = math.sqrt(transfer.body.mu)
    return np.array(np.divide(states, [[1.0], [speed], [speed]]))
