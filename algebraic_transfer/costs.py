"""The costs of transfers between circles, over numpy arrays, for sweeps.

`hohmann`, `bielliptic` and `plane_change` take the arguments of the solvers of the same names, broadcast
them, and return Δv alone. Scalars give a float. Radii are in km and Δv in km/s, or in the units of the
body's mu.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .core import checks
from .core.array_checks import broadcast, lengths, require
from .core.body import EARTH, Body, as_body
from .generated import circular
from .numeric.arcs.plane_change import LONGEST, PlaneChangeBurn, best_plane_change, best_split
from .numeric.candidates import column, roots_of, side_by_side
from .numeric.scalar import Values
from .solvers.circular.hohmann import hohmann_burns

__all__ = ["bielliptic", "break_even_apoapsis", "break_even_ratio", "hohmann", "plane_change"]

# Elements solved at a time: their temporary arrays then fit in a core's cache.
_BLOCK = 8192


def hohmann(
    r0: ArrayLike,
    r1: ArrayLike,
    *,
    plane_change_deg: ArrayLike = 0,
    other_apsis: ArrayLike | None = None,
    body: Body = EARTH,
) -> Values:
    """Δv in km/s from the circle of radius r0 to r1 km, with the best split of any plane change.

    With `other_apsis`, the final orbit is the ellipse that has its apsides there and at r1. Raises
    InputError for a radius inside the body, an angle outside 0 to 180, or shapes that do not broadcast.

    >>> hohmann(6678, [26560, 42164]).round(4).tolist()
    [3.4593, 3.8926]
    """

    def cost(r0: Values, r1: Values, opposite: Values, angle: Values) -> Values:
        first, second = hohmann_burns(r0 / r1, r0 / opposite)
        total = best_split(first, second, angle)[0] if angle.any() else first.cost(0.0) + second.cost(0.0)
        return total * np.sqrt(body.mu / r0)

    r0, r1 = _radii("r0", r0, as_body(body)), _radii("r1", r1, body)
    opposite = r1 if other_apsis is None else _radii("other_apsis", other_apsis, body)
    angle = _plane_changes("plane_change_deg", plane_change_deg)
    r0, r1, opposite, angle = broadcast(r0=r0, r1=r1, other_apsis=opposite, plane_change_deg=angle)
    for name, one, other in (("r1", r1, r0), ("other_apsis", opposite, r1)):
        within = (one / LONGEST <= other) & (other / LONGEST <= one)
        require(
            name, one, within, f"makes a ratio of radii above {LONGEST:g}, which floats take for a parabola"
        )
    return _in_blocks(cost, r0, r1, opposite, angle)


def bielliptic(r0: ArrayLike, r1: ArrayLike, apoapsis: ArrayLike, *, body: Body = EARTH) -> Values:
    """Δv in km/s between circles of radii r0 and r1 km, by way of `apoapsis`. inf is the bi-parabolic limit.

    Raises InputError for a radius inside the body, or an apoapsis below the larger radius.

    >>> bielliptic(7000, 98000, [200_000, np.inf]).round(4).tolist()
    [4.0413, 3.9611]
    """

    def cost(r0: Values, r1: Values, apoapsis: Values) -> Values:
        top, end = r0 / apoapsis, r0 / r1
        burns = (*hohmann_burns(top, end), PlaneChangeBurn.at_apsis(end, top, end))
        return sum(burn.cost(0.0) for burn in burns) * np.sqrt(body.mu / r0)

    r0, r1 = _radii("r0", r0, as_body(body)), _radii("r1", r1, body)
    r0, r1, apoapsis = broadcast(r0=r0, r1=r1, apoapsis=checks.array("apoapsis", apoapsis, "km"))
    require("apoapsis", apoapsis, apoapsis >= np.maximum(r0, r1), "must be at least the larger radius")
    return _in_blocks(cost, r0, r1, apoapsis)


def plane_change(
    r: ArrayLike,
    angle_deg: ArrayLike,
    *,
    split: bool = True,
    max_radius: ArrayLike | None = None,
    body: Body = EARTH,
) -> Values:
    """Δv in km/s of the cheapest way to change the plane of a circle of radius r km, with up to three burns.

    Unless `split`, only the burn at the apoapsis turns. That is held at `max_radius`, by default the sphere
    of influence. Raises InputError for a radius inside the body or above that, or an angle outside 0 to 180.

    >>> plane_change(7000, [10, 45]).round(4).tolist()
    [1.3106, 5.3025]
    """

    def cost(r: Values, angle: Values, highest: Values) -> Values:
        return best_plane_change(angle, r / highest, split)[0] * np.sqrt(body.mu / r)

    r, angle = _radii("r", r, as_body(body)), _plane_changes("angle_deg", angle_deg)
    highest = checks.array("max_radius", body.soi if max_radius is None else max_radius, "km")
    r, angle, highest = broadcast(r=r, angle_deg=angle, max_radius=highest)
    require("max_radius", highest, highest >= r, "must be at least r: raise max_radius")
    return _in_blocks(cost, r, angle, highest)


def break_even_apoapsis(r0: ArrayLike, r1: ArrayLike) -> Values:
    """The apoapsis above which a bi-elliptic transfer is cheaper than Hohmann's.

    It is inf if the radii differ by a factor below 11.9388, and the larger radius above 15.5817. It has the
    unit of the radii. Raises InputError unless they are positive and finite.

    >>> break_even_apoapsis(1, [11, 14, 16]).round(4).tolist()
    [inf, 26.1046, 16.0]
    """

    def apoapsis(r0: Values, r1: Values) -> Values:
        inner, outer = np.minimum(r0, r1), np.maximum(r0, r1)
        roots = roots_of(circular.break_even_apoapsis(circular.ratio_parameter(inner / outer)), 0.0)
        y = np.fmax.reduce(roots, axis=-1, initial=1.0)
        with np.errstate(divide="ignore"):
            return np.maximum(inner / ((y - 1) * (y + 1)), outer)

    return _in_blocks(apoapsis, *broadcast(r0=lengths("r0", r0), r1=lengths("r1", r1)))


def break_even_ratio(apoapsis_ratio: ArrayLike) -> Values:
    """Sharaf and Saad's R0(R*): the ratio of radii above which bi-elliptic is cheaper than Hohmann.

    Both ratios are to the smaller radius. Up to R* = 15.5817 Hohmann wins throughout, and R0 is R* itself.
    Raises InputError for a ratio below 1.

    >>> break_even_ratio([20, 60]).round(4).tolist()
    [14.6945, 12.7972]
    """

    def ratio(top: Values) -> Values:
        y = np.sqrt(1 + 1 / top)
        n: Values = roots_of(circular.break_even_ratio(y), 0.0, circular.ratio_parameter(1.0))
        return np.fmin.reduce(side_by_side(1 / circular.inverse_ratio(n), column(top)), axis=-1)

    top = checks.array("apoapsis_ratio", apoapsis_ratio)
    require("apoapsis_ratio", top, top >= 1, "must be at least 1")
    return _in_blocks(ratio, top)


def _radii(name: str, value: Any, body: Body) -> Values:
    radii = lengths(name, value)
    inside = f"is inside {body} (radius {body.radius:.10g}): was an altitude given for a radius?"
    require(name, radii, radii >= body.radius, inside)
    return radii


def _plane_changes(name: str, value: Any) -> Values:
    angles = checks.array(name, value, "deg")
    require(name, angles, (angles >= 0) & (angles <= 180), "must be between 0 and 180")
    return np.radians(angles)


def _in_blocks(function: Callable[..., Values], *arrays: Values) -> Values:
    """Apply a function to a few thousand elements at a time, so that memory stays small and in cache."""
    flags: Any = ["external_loop", "buffered", "zerosize_ok"]
    with np.nditer([*arrays, None], flags, buffersize=_BLOCK) as blocks:
        for *block, result in blocks:
            result[...] = function(*block)
        return blocks.operands[-1][()]
