"""The two-impulse cost of many pairs of orbits, on all cores and in little memory."""

import math

from numpy.typing import ArrayLike

from ..core.body import EARTH, Body, as_body
from ..core.limits import no_arc_within, radius_limits
from ..core.parking import Parking, Parkings, checked_parkings, escapes_of
from ..numeric.chain.batch import expect_pairs, two_burns_of
from ..numeric.scalar import Array
from .batch import Ends, all_found, over_pairs, prepared_ends


def delta_v(
    initial: ArrayLike,
    final: ArrayLike,
    *,
    body: Body = EARTH,
    min_radius: float | None = None,
    max_radius: float | None = None,
    threads: int | None = None,
    leave: Parking | None = None,
    capture: Parking | None = None,
) -> Array:
    """`two_impulse(...).delta_v` for arrays of orbits, which broadcast against each other.

    Each orbit is a row (a in km, e, i_deg, raan_deg, argp_deg), and each result is in km/s. An Orbit, a list
    of them or a Catalog may stand for rows, and those are rotated into one frame. Bare rows have no frame.
    A DataFrame, an astropy table or a structured array is read by the names of its columns.
    `threads` defaults to NUMBA_NUM_THREADS if that is set, and otherwise to every core. The result does not
    depend on it. Raises InputError or NoTransferError, with the first row at fault.

    >>> delta_v([7000, 0, 0, 0, 0], [[14000, 0, 0, 0, 0], [42164, 0, 0, 0, 0]]).round(4).tolist()
    [2.1465, 3.7707]
    """
    body = as_body(body)
    low, high = radius_limits(body, min_radius, max_radius)
    parkings, ends = checked_parkings(leave, capture, body), prepared_ends(initial, final, body, low, high)
    return all_found(two_burn_costs(ends, body, low, high, parkings, threads), no_arc_within(low, high))


def two_burn_costs(
    ends: Ends, body: Body, low: float, high: float, parkings: Parkings, threads: int | None
) -> Array:
    """`delta_v` for elements and limits that have been checked. It is inf where there is no transfer."""
    escapes, parked = escapes_of(parkings, body), sum(parking.speed for parking in parkings if parking)

    def solve(initial: Array, final: Array) -> Array:
        return two_burns_of(initial, final, low, high, escapes).costs * math.sqrt(body.mu) - parked

    return over_pairs(ends, solve, expect_pairs, threads)
