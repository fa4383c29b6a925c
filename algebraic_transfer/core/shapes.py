"""The sizes and shapes of ellipse that meet bounds on the periapsis, a, the apoapsis and their ratio.

Each bound is a straight line in the plane of the periapsis and the apoapsis, so the shapes form a polygon.
"""

from itertools import combinations
from typing import NamedTuple

Range = tuple[float, float]

# Values that differ by this fraction are one value, rounded in two ways.
_SAME = 1e-12
# These stand for no bound, and keep the polygon finite. The ratio is that of 1 - e = 2e-10.
ANY_LENGTH, ANY_RATIO = (1e-100, 1e100), (1.0, 1e10)


class Shapes(NamedTuple):
    periapsis: Range = ANY_LENGTH
    a: Range = ANY_LENGTH
    apoapsis: Range = ANY_LENGTH
    ratio: Range = ANY_RATIO  # of the apoapsis to the periapsis

    def corners(self) -> list[tuple[float, float, float, float]]:
        """Each has a value for every field. There are none if the bounds contradict each other."""
        weights = (1.0, 0.0), (0.5, 0.5), (0.0, 1.0)
        lines = [(*pair, bound) for pair, bounds in zip(weights, self, strict=False) for bound in bounds]
        lines += [(ratio, -1.0, 0.0) for ratio in self.ratio]
        corners = []
        for (p0, q0, r0), (p1, q1, r1) in combinations(dict.fromkeys(lines), 2):
            if (determinant := p0 * q1 - p1 * q0) and (low := (r0 * q1 - r1 * q0) / determinant) > 0:
                high = (p0 * r1 - p1 * r0) / determinant
                corner = low, (low + high) / 2, high, high / low
                if all(
                    x * (1 - _SAME) <= y <= z * (1 + _SAME) for y, (x, z) in zip(corner, self, strict=True)
                ):
                    corners.append(corner)
        return corners

    def intersection(self, other: "Shapes") -> "Shapes | None":
        """With each range as narrow as the others make it. None if no shape is in both."""
        both = Shapes(*((max(x[0], y[0]), min(x[1], y[1])) for x, y in zip(self, other, strict=True)))
        if not (corners := both.corners()):
            return None
        ranges = ((min(values), max(values)) for values in zip(*corners, strict=True))
        return Shapes(*((low, low if high <= low * (1 + _SAME) else high) for low, high in ranges))

    def preferring(self, low: float, high: float) -> "Shapes":
        """Those that stay above one radius, if any do, and of those the ones that stay below another."""
        shapes = self
        for limit in (Shapes(periapsis=(low, ANY_LENGTH[1])), Shapes(apoapsis=(ANY_LENGTH[0], high))):
            shapes = shapes.intersection(limit) or shapes
        return shapes


def ratio_of(e: float) -> float:
    return (1 + e) / (1 - e)
