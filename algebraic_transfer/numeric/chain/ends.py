"""An end of a chain: one orbit, a set of ellipses, or the hyperbolas that share an asymptote.

`derivations.stages` defines its five elements. Angles are in radians, and mu = 1.
"""

import math
from typing import NamedTuple

from ...generated.stages import end_vectors
from ...jit import branchless, inline_kernel, kernel
from ..scalar import Array, cos, exp, log, sin
from ..two_burn.geometry import Frame
from ..vectors import Vector, perifocal_axes

# The first two are logarithms, of the size and of apoapsis/periapsis. Three lengths follow from them.
SIZE, RATIO, INCLINATION, NODE, ARGP, PERIAPSIS, SEMI_MAJOR_AXIS, APOAPSIS = range(8)
ELEMENTS = 5


class End(NamedTuple):
    """An element is fixed if its bounds are equal, and free if they are infinite."""

    least: Array  # of the elements and the lengths
    most: Array
    typical: Array  # the elements of a member that is near the other end
    blend: float
    is_open: float
    excess_speed: float


@inline_kernel
def varies(end: End, element: int) -> bool:
    return bool(end.least[element] < end.most[element])


@inline_kernel
def _clamped(end: End, element: int, value: float) -> float:
    return float(min(max(value, end.least[element]), end.most[element]))


@kernel
def put_shape(end: End, periapsis: float, apoapsis: float, elements: Array) -> None:
    """Write the size and the ratio of a member whose apsides are near these."""
    periapsis, apoapsis = _clamped(end, PERIAPSIS, periapsis), _clamped(end, APOAPSIS, apoapsis)
    elements[RATIO] = _clamped(end, RATIO, log(apoapsis / periapsis))
    ratio = exp(elements[RATIO])
    for length, factor in ((APOAPSIS, ratio), (SEMI_MAJOR_AXIS, (1 + ratio) / 2), (PERIAPSIS, 1.0)):
        periapsis = _clamped(end, length, periapsis * factor) / factor
    elements[SIZE] = _clamped(end, SIZE, log(periapsis * (1 + end.blend * (ratio - 1))))


@branchless
def vectors_of_member(end: End, elements: Array) -> tuple[Vector, Vector]:
    """Its l and s."""
    i, node, argp = elements[INCLINATION], elements[NODE], elements[ARGP]
    angles = cos(i), sin(i), cos(node), sin(node), cos(argp), sin(argp)
    both = end_vectors(exp(elements[SIZE]), exp(elements[RATIO]), *angles, *end[3:])
    return both[:3], both[3:]


@inline_kernel
def frame_of_member(elements: Array) -> Frame:
    """The axes of an initial orbit, in which a chain's longitude is its true anomaly."""
    degrees = 180 / math.pi
    periapsis, normal = perifocal_axes(
        elements[INCLINATION] * degrees, elements[NODE] * degrees, elements[ARGP] * degrees
    )
    return Frame(periapsis, normal, 1.0)
