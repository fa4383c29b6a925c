"""The two-burn problem as polynomial constraints. docs/certificates.md defines them.

A constraint is a polynomial in the first burn's unknowns plus one in the second's, which is counted backwards
from the final orbit. Lengths are in units of the initial orbit's a, and mu = 1.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...generated.bounds import burn_effects
from ...jit import inline_kernel
from ..scalar import Array
from ..vectors import cross, perifocal_axes

ANOMALY_TERMS, BURN_TERMS = 5, 9
TERMS = ANOMALY_TERMS * BURN_TERMS

# Each burn's three components come first. Then eight constraints are zero, and the rest are at most zero.
BURN_CONSTRAINTS, INEQUALITIES = 6, 14
ENERGY, BURN0_LOW, BURN1_LOW, BURN0_HIGH, BURN1_HIGH = range(INEQUALITIES, 19)
# A case assumes the signs of these three, which say what apsides the arc passes.
RISE, RADIAL0, RADIAL1 = range(19, 22)
PERIAPSIS, APOAPSIS, CONSTRAINTS = range(22, 25)


class Effects(NamedTuple):
    burn: Array
    momentum: Array
    eccentricity: Array
    energy: Array
    k: Array
    radial: Array
    momentum_squared: Array


def constraints_of(
    initial: Sequence[float], final: Sequence[float], low: float, high: float, cap: float
) -> Array:
    """The coefficients [constraint, burn, term]. Each unknown is in [-1, 1] for a burn up to `cap`."""
    length = initial[0]
    first, last = (_effects(elements, length, cap * math.sqrt(length)) for elements in (initial, final))
    one, constraints = np.eye(TERMS)[0], np.zeros((CONSTRAINTS, 2, TERMS))
    for burn, (end, sign) in enumerate(((first, 1), (last, -1))):
        constraints[3 * burn : 3 * burn + 3, burn] = end.burn
        constants = np.vstack([end.momentum, end.eccentricity, end.energy, end.momentum_squared])
        constraints[BURN_CONSTRAINTS:INEQUALITIES, burn] = sign * constants
        constraints[BURN0_LOW + burn, burn] = low / length * end.k - one
        constraints[BURN0_HIGH + burn, burn] = length / high * one - end.k
        constraints[RISE, burn], constraints[RADIAL0 + burn, burn] = sign * end.k, end.radial
    # r² times the squared radial speed at a limit r is at most zero if the conic does not cross it.
    inner, inverse_outer = low / length, length / high
    constraints[ENERGY, 0] = first.energy
    constraints[PERIAPSIS, 0] = 2 * inner**2 * first.energy + 2 * inner * one - first.momentum_squared
    constraints[APOAPSIS, 0] = (
        2 * first.energy + 2 * inverse_outer * one - inverse_outer**2 * first.momentum_squared
    )
    if high == math.inf:
        # It would repeat the limit on the energy, at the price of splitting the signs.
        constraints[APOAPSIS] = 0.0
    return constraints


def constant_sizes(constraints: Array) -> Array:
    """For each constraint, the size to which the error of its constants is proportional."""
    sizes: Array = np.abs(constraints[:, :, 0]).sum(axis=1)
    momentum, eccentricity = np.split(sizes[BURN_CONSTRAINTS : BURN_CONSTRAINTS + 6], 2)
    momentum[:], eccentricity[:] = momentum.sum(), 1.0  # a vector's components share its error
    return sizes


def _effects(elements: Sequence[float], length: float, cap: float) -> Effects:
    a, e, *angles = elements
    a /= length
    axes = _axes(*angles)
    effects = np.reshape(
        burn_effects(1 / math.sqrt(a * (1 - e) * (1 + e)), e), (-1, ANOMALY_TERMS, BURN_TERMS)
    )
    degrees = np.repeat([0, 1, 2], [1, 3, 5])
    effects = (effects * (cap * a * (1 + e)) ** degrees).reshape(-1, TERMS)
    burn, momentum, eccentricity, scalars = np.split(effects, [3, 6, 9])
    return Effects(burn / cap, axes @ momentum, axes @ eccentricity, *scalars)


def _axes(i_deg: float, raan_deg: float, argp_deg: float) -> Array:
    periapsis, normal = perifocal_axes(i_deg, raan_deg, argp_deg)
    return np.transpose([periapsis, cross(normal, periapsis), normal])


def burn_at(
    elements: Sequence[float], cap: float, w: float, x: float, y: float, z: float
) -> tuple[Array, Array]:
    """The direction of the burn with these unknowns, and its impulse, in the caller's axes and units."""
    _, e, *angles = elements
    anomaly, axes = math.pi + 4 * math.atan(w), _axes(*angles)
    c, s = math.cos(anomaly), math.sin(anomaly)
    return axes @ [c, s, 0], axes @ [x * c - y * s, x * s + y * c, z] * cap * (1 + e * c) / (1 - e)


@inline_kernel
def side_of(index: int, signs: Array) -> float:
    """1 if a constraint is at most zero in this case, -1 if at least zero, and 0 if neither is known."""
    rise, radial0, radial1 = signs[0], signs[1], signs[2]
    if index == PERIAPSIS:
        return 1.0 if (rise > 0 and radial0 < 0) or (rise < 0 and radial1 > 0) else 0.0
    if index == APOAPSIS:
        return 1.0 if (rise > 0 and radial1 < 0) or (rise < 0 and radial0 > 0) else 0.0
    return float(-signs[index - RISE]) if index >= RISE else 1.0
