"""Where to turn the plane, for one problem or arrays of them. Angles are in radians, and mu = 1."""

from typing import NamedTuple

import numpy as np

from ...generated.avendano_circles import hohmann_speed
from ...generated.hohmann_split import apsis_terms, plane_change_burn, plane_change_terms, split_sextic
from ...generated.plane_change import capped_sextic, inverse_apoapsis, shared_decic, shared_inverse_apoapsis
from ..candidates import cheapest, column, roots_of, side_by_side
from ..scalar import Values

# Floats cannot tell an ellipse whose apsides differ by more than this factor from a parabola.
LONGEST = 1e12


class PlaneChangeBurn(NamedTuple):
    """A burn that may also turn the plane: its square with no turn, and its transverse speeds' product."""

    square: Values
    product: Values

    @classmethod
    def of(cls, climb: Values, before: Values, after: Values) -> "PlaneChangeBurn":
        """From the change in the radial speed, and the transverse speeds before and after."""
        return cls(*plane_change_terms(climb, before, after))

    @classmethod
    def at_apsis(cls, here: Values, before: Values, after: Values) -> "PlaneChangeBurn":
        """From the inverse radii of the burn, and of the opposite apsis before and after it."""
        return cls(*apsis_terms(hohmann_speed(here, before), hohmann_speed(here, after)))

    def cost(self, turn: Values) -> Values:
        return plane_change_burn(self.square, self.product, np.sin(turn / 2))


def best_split(first: PlaneChangeBurn, second: PlaneChangeBurn, angle: Values) -> list[Values]:
    """The least cost of two burns at opposite points that turn by `angle` in all, and the first's share."""
    c, s, whole = np.cos(angle / 2), np.sin(angle / 2), column(angle)
    # A tiny share keeps its digits only as the unknown, so each burn's share is the unknown once.
    early, late = (
        np.minimum(2 * np.arctan(roots_of(split_sextic(*one, *other, c, s), 0.0, 1.0)), whole)
        for one, other in ((first, second), (second, first))
    )
    shares = side_by_side(whole, 0.0, early, whole - late)
    costs = PlaneChangeBurn(*map(column, first)).cost(shares) + PlaneChangeBurn(*map(column, second)).cost(
        whole - shares
    )
    return cheapest(costs, shares)


def best_plane_change(angle: Values, cap: Values, split: bool) -> list[Values]:
    """For a circle of radius 1: the cost, the inverse apoapsis, and the turn in each of the outer burns.

    The inverse apoapsis stays at or above `cap`. It is 1 for a single burn, and 0 for the bi-parabolic limit.
    """
    cap = np.where(cap > 0, np.clip(cap, 1 / LONGEST, 1), 0.0)
    c, s, half = np.cos(angle / 2), np.sin(angle / 2), column(angle / 2)
    with np.errstate(divide="ignore", over="ignore"):
        unshared: Values = inverse_apoapsis(s)
    unshared = np.clip(np.where(unshared < 1 / LONGEST, 0.0, unshared), cap, 1)
    inverses, shares = side_by_side(1.0, column(unshared)), np.zeros(2)
    if split:
        middle: Values = roots_of(shared_decic(c, s), 0.0, 1.0)
        free: Values = shared_inverse_apoapsis(middle)
        free = np.where(free >= column(np.maximum(cap, 1 / LONGEST)), free, np.nan)
        near, far = hohmann_speed(1.0, cap), hohmann_speed(cap, 1.0)
        outer = roots_of(capped_sextic(*apsis_terms(1.0, near), far, c, s), 0.0, 1.0)
        inverses = side_by_side(inverses, free, np.broadcast_to(column(cap), outer.shape))
        shares = np.clip(side_by_side(shares, half - np.arctan(middle), 2 * np.arctan(outer)), 0, half)
    outer_burn, middle_burn = (
        PlaneChangeBurn.at_apsis(1.0, 1.0, inverses),
        PlaneChangeBurn.at_apsis(inverses, 1.0, 1.0),
    )
    costs = 2 * outer_burn.cost(shares) + middle_burn.cost(2 * (half - shares))
    return cheapest(costs, inverses, np.broadcast_to(shares, costs.shape))
