"""Avendano et al., section 5: the Hohmann transfer and the out-of-plane critical points.

Written by `algebraic-transfer derive avendano_circles`. Do not edit.
"""

from algebraic_transfer.jit import branchless
from algebraic_transfer.numeric.scalar import sqrt


@branchless
def hohmann_speed(k: float, j: float) -> float:
    """The speed at an apsis of inverse radius k, opposite one of inverse radius j, for mu = 1."""
    return sqrt(2)*k/sqrt(j + k)
