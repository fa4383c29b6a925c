"""Case 1 of Avendaño et al., section 6: critical transfers whose burns are not mirror images.

No polynomial is known for them. This is Newton's method from a grid of starts, so it may miss some.
"""

import numpy as np

from ..generated.rotation import general_slopes
from .scalar import Array

_STEPS = 40
_LONGEST_STEP = 0.4
_CONVERGED = 1e-9
_SAME = 1e-6


def asymmetric_critical_points(a: float, b: float, grid: int = 8) -> Array:
    """Rows (x0, y0, x1, y1, l, sx, sy) of elliptic transfers between the ends with p = 1 and s = (±a, b)."""
    # A mirror image of a critical point is one too, so half of the middle angles are enough.
    angles = (np.arange(grid) + 0.5) * np.pi / grid
    middle, half, offset, sense = (
        x.ravel() for x in np.meshgrid(angles, angles, (-1.0, 0.0, 1.0), (1.0, -1.0))
    )
    # Between near orbits, a transfer that flies their way round differs from them by about a.
    reach = np.where(sense > 0, a, 0.5)
    points = np.stack([middle, half, sense * b * np.cos(middle) + offset * reach, sense, reach])
    done = []
    with np.errstate(all="ignore"):
        for _ in range(_STEPS):
            _, _, gradient, hessian = _slopes(a, b, points)
            step = _solve(hessian, gradient)
            size = np.abs([step[0], step[1], step[2] / points[4]]).max(axis=0)
            points[:3] -= step * np.minimum(1, _LONGEST_STEP / size)
            # Steps also shrink towards the kink where a burn vanishes, but the gradient does not.
            converged = (size < _CONVERGED + 1e-14 / a) & (np.abs(gradient[2]) < _SAME)
            done.append(points[:, converged])
            points = points[:, ~converged & (size < np.inf) & (np.abs(points[2]) < 4)]
        return _distinct_arcs(a, b, np.concatenate(done, axis=1))


def _slopes(a: float, b: float, points: Array) -> tuple[Array, Array, Array, Array]:
    middle, half, sy, sense, _ = points
    values = np.array(
        general_slopes(a, b, np.cos(middle), np.sin(middle), np.cos(half), np.sin(half), sy, sense)
    )
    return values[0], values[1], values[2:5], values[5:]


def _solve(upper: Array, right: Array) -> Array:
    """Cramer's rule for symmetric 3 by 3 systems. Unlike numpy's solver, it survives a singular one."""
    xx, xy, xz, yy, yz, zz = upper
    first = yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy
    second = first[1], xx * zz - xz * xz, xy * xz - xx * yz
    third = first[2], second[2], xx * yy - xy * xy
    solution: Array = (np.array([first, second, third]) * right).sum(axis=1)
    return solution / (xx * first[0] + xy * first[1] + xz * first[2])


def _distinct_arcs(a: float, b: float, points: Array) -> Array:
    middle, half, sy, _, _ = points
    l, sx, _, _ = _slopes(a, b, points)
    start, end = np.exp(1j * (middle - half)), np.exp(1j * (middle + half))
    s = (sx + 1j * sy) * np.exp(1j * middle)
    wanted = (
        (np.abs(s) < np.abs(l))
        & (np.abs(start.imag + end.imag) > 100 * _SAME)
        & (np.abs(start - end) > _SAME)
    )
    arcs = np.stack([start.real, start.imag, end.real, end.imag, l, s.real, s.imag], axis=1)[wanted]
    images = arcs[:, [2, 3, 0, 1, 4, 5, 6]] * [1, -1, 1, -1, 1, -1, 1]
    return distinct_rows(np.concatenate([arcs, images]))


def distinct_rows(rows: Array) -> Array:
    """The rows that are not within rounding of an earlier one."""
    kept = []
    while len(rows):
        kept.append(rows[0])
        rows = rows[np.abs(rows - rows[0]).max(axis=1) > _SAME]
    return np.reshape(kept, (len(kept), rows.shape[1]))
