"""Which way round the arc goes. A bound from the angular momentum usually rules out one of the two."""

from ...jit import branchless
from ..scalar import sqrt, squared
from . import tuning
from .geometry import Pair, eccentricity_of


@branchless
def lower_bound(pair: Pair, sense: float) -> float:
    """No arc of this sense costs less.

    A burn changes the angular momentum h by at most its size times the radius. Such an arc has its h on
    one side of the plane midway between the orbits', so the path of h from orbit to orbit has to touch it.
    """
    if sense > 0 and pair.final.l > 0:
        return 0.0
    h0, h1 = 1 / pair.initial.l, 1 / abs(pair.final.l)
    k0, k1 = (
        (1 - eccentricity_of(pair.initial)) / squared(h0),
        (1 - eccentricity_of(pair.final)) / squared(h1),
    )
    least = min(k0, k1)
    bound = least * sqrt(squared(h0 + h1) - 4 * h0 * h1 * squared(pair.sin_half_inclination))
    if sense < 0:
        bound += (k0 - least) * h0 * pair.cos_half_inclination
    if sense * pair.final.l < 0:
        bound += (k1 - least) * h1 * pair.cos_half_inclination
    return bound


@branchless
def senses(pair: Pair) -> tuple[float, float]:
    """Both ways round, the more promising first."""
    forward = lower_bound(pair, 1.0) <= lower_bound(pair, -1.0) * (1 + tuning.NEW_MINIMUM)
    return (1.0, -1.0) if forward else (-1.0, 1.0)
