"""Hohmann and bi-elliptic transfers from a circle (Sharaf and Saad)."""

import math

from ...core import checks
from ...core.assembly import warn_if_outside
from ...core.body import EARTH, Body, as_body
from ...core.ends import checked_radius
from ...core.transfer import Transfer
from ...errors import InputError
from ...numeric.arcs.plane_change import PlaneChangeBurn, best_split
from .apsides import along_apsides, checked_plane_change, require_ellipses


def hohmann(
    r0: float,
    r1: float,
    *,
    plane_change_deg: float = 0,
    other_apsis: float | None = None,
    body: Body = EARTH,
) -> Transfer:
    """Half an ellipse from the equatorial circle of radius `r0` to the circle of radius `r1`, up or down.

    The final orbit is inclined about the x axis by `plane_change_deg`, which the two burns share in the
    cheapest way. With `other_apsis` it is an ellipse, entered at its apsis `r1`. Radii are in km, and speeds
    in km/s. Raises InputError for an orbit inside the body, or an angle outside 0 to 180.

    >>> round(hohmann(6678, 42164, plane_change_deg=28.5).delta_v, 4)
    4.2314
    """
    r0, r1 = checked_radius("r0", r0), checked_radius("r1", r1)
    opposite = r1 if other_apsis is None else checks.positive("other_apsis", other_apsis, "km")
    angle_deg = checked_plane_change("plane_change_deg", plane_change_deg)
    share_deg, notes = 0.0, []
    if angle_deg:
        require_ellipses([r0, r1, opposite])
        angle = math.radians(angle_deg)
        _, share = best_split(*hohmann_burns(r0 / r1, r0 / opposite), angle)
        share_deg = angle_deg if share == angle else math.degrees(share)
        if 0 < share_deg < angle_deg:
            notes.append(f"The burns turn the plane by {share_deg:.6g}° and {angle_deg - share_deg:.6g}°.")
    transfer = along_apsides([r0, r1, opposite], [share_deg, angle_deg], as_body(body), notes)
    return _checked(transfer, r0, r1)


def hohmann_burns(arrival: float, opposite: float) -> tuple[PlaneChangeBurn, PlaneChangeBurn]:
    """The two burns from a circle of radius 1, for the inverse radii of the final orbit's apsides."""
    return PlaneChangeBurn.at_apsis(1.0, 1.0, arrival), PlaneChangeBurn.at_apsis(arrival, 1.0, opposite)


def bielliptic(r0: float, r1: float, apoapsis: float, *, body: Body = EARTH) -> Transfer:
    """Two half ellipses that meet at `apoapsis`, between equatorial circles of radii `r0` and `r1`.

    An `apoapsis` of inf gives the bi-parabolic limit. Radii are in km, and speeds in km/s. Raises InputError
    for an orbit inside the body, or an apoapsis below the larger radius.

    >>> round(bielliptic(7000, 105000, 210000).delta_v, 4)
    4.0285
    """
    r0, r1 = checked_radius("r0", r0), checked_radius("r1", r1)
    apoapsis = checks.positive("apoapsis", apoapsis, "km", allow_inf=True)
    if apoapsis < max(r0, r1):
        raise InputError(f"apoapsis = {apoapsis:.12g} must be at least the larger radius, {max(r0, r1):.12g}")
    return _checked(along_apsides([r0, apoapsis, r1, r1], [0, 0, 0], as_body(body)), r0, apoapsis, r1)


def _checked(transfer: Transfer, *radii: float) -> Transfer:
    """The arcs stay between the radii of the burns, so they seldom need a closer look."""
    within = transfer.body.radius <= min(radii) and max(radii) <= transfer.body.soi
    return transfer if within else warn_if_outside(transfer)
