"""The cheapest way to change the plane of a circular orbit with up to three burns (Wälchli, and beyond)."""

import math

from ...core.body import EARTH, Body, as_body
from ...core.ends import checked_orbit, checked_radius
from ...core.limits import radius_limits, require_reachable
from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...numeric.arcs.plane_change import best_plane_change
from .apsides import along_apsides, checked_plane_change


def plane_change(
    r: float,
    angle_deg: float,
    *,
    split: bool = True,
    max_radius: float | None = None,
    body: Body = EARTH,
) -> Transfer:
    """Incline the equatorial circle of radius `r` about the x axis, by way of a higher apoapsis if that pays.

    All three burns share the turn. With `split=False` the middle one does it all, as in Wälchli's note.
    The apoapsis stays within `max_radius`, by default the body's sphere of influence. If that is infinite, a
    turn of more than about 60° is the bi-parabolic limit. Radii are in km, and speeds in km/s.
    Raises InputError for a circle inside the body or an angle outside 0 to 180, and NoTransferError for a
    circle above `max_radius`.

    >>> [round(plane_change(7000, 45, split=split).delta_v, 4) for split in (True, False)]
    [5.3025, 5.6555]
    """
    circle = checked_orbit("initial", Orbit.from_elements(checked_radius("r", r), body=as_body(body)))
    r, angle_deg = circle.a, checked_plane_change("angle_deg", angle_deg)
    _, highest = radius_limits(body, 0, max_radius)
    require_reachable("initial", circle, 0, highest)

    _, inverse, share = map(float, best_plane_change(math.radians(angle_deg), r / highest, split))
    if inverse == 1:
        return along_apsides([r, r], [angle_deg], body)
    apoapsis, share_deg, notes = r / inverse if inverse else math.inf, math.degrees(share), []
    if share:
        turns = (share_deg, angle_deg - 2 * share_deg, share_deg)
        notes.append("The burns turn the plane by {:.6g}°, {:.6g}° and {:.6g}°.".format(*turns))
    if 0 < inverse == r / highest:
        limit = "max_radius" if max_radius is not None else f"the sphere of influence of {body}"
        apoapsis = highest
        notes.append(f"The apoapsis is held at {limit}; a higher one would be cheaper.")
    return along_apsides([r, apoapsis, r, r], [share_deg, angle_deg - share_deg, angle_deg], body, notes)
