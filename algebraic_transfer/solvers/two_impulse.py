"""The cheapest transfer of at most two burns between two orbits."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..core.assembly import parked, transfer_within
from ..core.ends import AnyEnd, checked_ends, checked_open_ends, is_open_ended
from ..core.limits import limits_for, no_arc_within, safe_reach
from ..core.orbit import Orbit
from ..core.parking import NO_PARKING, Parking, Parkings, checked_parkings, escapes_of
from ..core.transfer import Transfer
from ..errors import InputError, NoTransferError
from ..numeric.arcs.burn_map import burn_map_costs
from ..numeric.chain.batch import NO_TRANSFER, Escapes, two_burns_of
from ..numeric.chain.flight import burns_of
from ..numeric.scalar import Array


def two_impulse(
    initial: AnyEnd,
    final: AnyEnd,
    *,
    min_radius: float | None = None,
    max_radius: float | None = None,
    leave: Parking | None = None,
    capture: Parking | None = None,
) -> Transfer:
    """The transfer of least Δv with at most two burns, wherever and whenever they are best made.

    It comes from a deterministic search. Between two orbits, `certify` proves it.

    Parameters
    ----------
    initial, final : Orbit, OrbitSet or Asymptote
        Of a set, the search chooses the cheapest member. An asymptote asks for a capture or an escape.
    min_radius, max_radius : float, optional
        The burns and the arc between them keep within these, in km from the body's centre. By default they
        are its radius and its sphere of influence.
    leave, capture : Parking, optional
        That end is then a planet, and its burn is from or into this orbit about it.

    Returns
    -------
    Transfer
        With Δv in km/s. Its `initial` and `final` are the orbits that it joins.

    Raises
    ------
    InputError
        If an orbit is no ellipse or lies inside the body, or if the ends are about different bodies.
    NoTransferError
        If no transfer keeps within the limits.

    Examples
    --------
    >>> import algebraic_transfer as at
    >>> at.two_impulse(at.Orbit.from_elements(6678, 0, 28.5), at.Orbit.from_elements(42164))
    <Transfer 4.231355 km/s in 2 burn(s) over 18990.05 s>
    """
    if is_open_ended(initial, final):
        from .chain.search import cheapest_chain

        if leave is not None or capture is not None:
            raise InputError(
                "leave and capture are for two planets' orbits, and not for a set or an asymptote"
            )
        return cheapest_chain(
            *checked_open_ends(initial, final, min_radius, max_radius), 2, [two_burns_between]
        )
    initial, final = checked_ends(initial, final)
    low, high = limits_for(initial, final, min_radius, max_radius)
    return two_burns_between(initial, final, low, high, checked_parkings(leave, capture, initial.body))


def two_burns_between(
    initial: Orbit, final: Orbit, low: float, high: float, parkings: Parkings = NO_PARKING
) -> Transfer:
    """`two_impulse` for what has been checked."""
    transfer = two_burns_escaping(initial, final, low, high, escapes_of(parkings, initial.body))
    return (
        replace(transfer, burns=parked(transfer.burns, parkings, initial, final))
        if any(parkings)
        else transfer
    )


def two_burns_escaping(initial: Orbit, final: Orbit, low: float, high: float, escapes: Escapes) -> Transfer:
    """The burns that are best for these escape speeds, for mu = 1. They have no parking orbit attached."""
    ends = np.array([initial.elements]), np.array([final.elements])
    found = two_burns_of(*ends, low, safe_reach(initial, final, low, high), escapes)
    count, chain = int(found.counts[0]), found.chains[0]
    if count == NO_TRANSFER:
        raise NoTransferError(no_arc_within(low, high))
    return transfer_within(initial, final, burns_of(*ends, count, chain), low, high)


def delta_v_map(initial: Orbit, final: Orbit, departure_deg: ArrayLike, arrival_deg: ArrayLike) -> Array:
    """The least Δv between each pair of true anomalies, with no limits; inf where no ellipse joins them."""
    speed = math.sqrt(initial.body.mu / initial.p)
    departures, arrivals = (
        np.array([orbit.state_at(angle) for angle in np.ravel(angles)]) / [[initial.p], [speed]]
        for orbit, angles in ((initial, departure_deg), (final, arrival_deg))
    )
    return burn_map_costs(departures, arrivals) * speed
