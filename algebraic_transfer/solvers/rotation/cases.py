"""Every candidate of Avendaño et al., section 6, with its case."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from ...core.orbit import Orbit
from ...core.transfer import Transfer
from ...generated.rotation import mirror_arc, mirror_points, mirror_sizes, opposite_arc, opposite_points
from ...jit import interpreted, run
from ...numeric.roots import real_roots
from ...numeric.rotation.asymmetric import asymmetric_arcs
from ...numeric.rotation.mirror import point_of, polished
from .cheapest import PlanarArc, Rotation

# A polished root is good to about this, so one that is nearer to an axis is on it.
_ON_AXIS = 1e-9
# Newton's method converges quadratically, so a step this short leaves only rounding.
_CONVERGED = 1e-9
# The rounding of the cost's derivatives. Over a, which their curvature scales with, it is a step's noise.
_DERIVATIVE_ROUNDING = 1e-14
# Well above the error of a polished root, and well below the distance between two.
_SAME = 1e-6


@dataclass(frozen=True)
class CriticalTransfer:
    """`case` is "1", "2a" or "2b". `equation` is the paper's number for the solution; case 1 has none.

    >>> best = critical_rotations(Orbit.from_elements(26600, 0.7), 180)[0]
    >>> best.case, best.equation
    ('2a', 30)
    """

    case: str
    equation: int | None
    transfer: Transfer


def critical_rotations(orbit: Orbit, angle_deg: float) -> list[CriticalTransfer]:
    """The elliptic transfers that the paper weighs for `rotate_apsides`, cheapest first.

    Each is critical within its own case. All come from the roots of polynomials, with no search.
    Units and errors are those of `rotate_apsides`. A circle, or a whole turn, gives an empty list.

    >>> found = critical_rotations(Orbit.from_elements(26600, 0.7), 85)
    >>> [(item.equation, round(item.transfer.delta_v, 4)) for item in found[:2]]
    [(31, 1.9281), (30, 2.1565)]
    """
    rotation = Rotation.of(orbit, angle_deg)
    a, b = rotation.shape()
    if a == 0:
        return []
    arcs = [*symmetric_arcs(a, b), *(("1", None, arc) for arc in case1_arcs(a, b))]
    found = [CriticalTransfer(case, equation, rotation.transfer(arc)) for case, equation, arc in arcs]
    return sorted(found, key=lambda item: item.transfer.delta_v)


def case1_arcs(a: float, b: float) -> list[PlanarArc]:
    """The ellipses of case 1, between the ends with p = 1 and s = (±a, b)."""
    return [arc for row in asymmetric_arcs(a, b) if _is_ellipse(arc := PlanarArc(*row))]


def symmetric_arcs(a: float, b: float) -> list[tuple[str, int | None, PlanarArc]]:
    """(case, equation, arc) for case 2, between the ends with p = 1 and s = (±a, b)."""
    arcs = [*_mirror_images(a, b), *_on_the_axes(a, b)]
    return [(case, number, arc) for case, number, arc in arcs if _is_ellipse(arc)]


def _is_ellipse(arc: PlanarArc) -> bool:
    return math.hypot(arc.sx, arc.sy) < abs(arc.l)


def _mirror_images(a: float, b: float) -> Iterator[tuple[str, int, PlanarArc]]:
    coefficients = mirror_points(a, b)
    found: list[tuple[float, float, float]] = []
    for side in (1, -1):
        for t in real_roots(coefficients[::side], -1, 1).tolist():
            x, y = point_of(t)
            for l in real_roots(mirror_sizes(a, b, x, side * y)).tolist():
                with interpreted():
                    new_x, new_y, size, step = run(polished, a, b, x, side * y, l)
                root = new_x, new_y, math.atan(size)  # l can be huge, and is then less exact
                is_new = all(math.dist(root, other) > _SAME for other in found)
                if step < _CONVERGED + _DERIVATIVE_ROUNDING / a and is_new:
                    found.append(root)
    for x, y, arctangent in found:
        l = math.tan(arctangent)
        # y = 0 is Eq. 29, and x = 0 at half a turn is Eq. 30 and 36.
        if abs(y) > _ON_AXIS and (b > 0 or abs(x) > _ON_AXIS):
            yield "2a", 31, PlanarArc(x, y, x, -y, l, 0.0, mirror_arc(a, b, x, y, l)[0])


def _on_the_axes(a: float, b: float) -> Iterator[tuple[str, int, PlanarArc]]:
    for y, sense in product(real_roots(opposite_points()).tolist(), (1.0, -1.0)):
        width = math.sqrt(1 - y * y)
        for x in sorted({width, -width}):
            arc = PlanarArc(x, y, -x, -y, *map(float, opposite_arc(a, b, x, y, sense)))
            if x == 0:  # both mirror images and opposite: the paper counts the direct ones in case 2a
                yield ("2a", 30, arc) if sense > 0 else ("2b", 36, arc)
            elif sense < 0:
                yield "2b", 33, arc
            else:
                yield "2b", 32, arc
                yield "2a", 29, arc._replace(x1=x, sx=0.0)
