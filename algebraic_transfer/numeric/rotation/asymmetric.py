"""Case 1 of Avendaño et al., section 6: critical transfers whose burns are not mirror images.

No polynomial is known for them. This is Newton's method from a grid of starts, so it may miss some.
"""

import numpy as np
from numpy.typing import ArrayLike

from ...generated.rotation import general_derivatives
from ..scalar import Array, Values

# Enough for a start to cross the circle at the longest step, and then converge.
_STEPS = 40
# In radians, about the spacing of the starts, so that each explores its own neighbourhood.
_LONGEST_STEP = 0.4
# Newton's method converges quadratically, so a step this short leaves only rounding.
_CONVERGED = 1e-9
# The rounding of the cost's derivatives. Over a, which their curvature scales with, it is the noise of a
# step.
_GRADIENT_ROUNDING = 1e-14
# Well above the error of a converged point, and well below the distance between two.
_SAME = 1e-6
# Nearer than this to y0 + y1 = 0, a point is a slowly converging one of case 2.
_SYMMETRIC = 100 * _SAME
# The spread of the starts' sy for an arc flown backwards, which is not near the end orbits.
_BACKWARD_REACH = 0.5
# An ellipse has |sy| < |l|, and l is near 1, so a start that gets this far has run away.
_RUNAWAY = 4
# Starts solved at a time: their temporary arrays then fit in a core's cache.
_BLOCK = 4096


def settled_step(a: Values) -> Values:
    """The length below which a step of Newton's method counts as converged."""
    return _CONVERGED + _GRADIENT_ROUNDING / a


def asymmetric_critical_points(shapes: ArrayLike, grid: int = 8) -> list[Array]:
    """For each (a, b), rows (x0, y0, x1, y1, l, sx, sy) of ellipses between ends with p = 1, s = (±a, b)."""
    ends = np.asarray(shapes, dtype=float)
    # A mirror image of a critical point is one too, so half of the middle angles are enough.
    angles = (np.arange(grid) + 0.5) * np.pi / grid
    starts = np.meshgrid(np.arange(len(ends)), angles, angles, (-1.0, 0.0, 1.0), (1.0, -1.0), indexing="ij")
    owner, middle, half, offset, sense = (x.ravel() for x in starts)
    a, b = ends[owner].T
    # Between near orbits, a transfer that flies their way round differs from them by about a.
    reach = np.where(sense > 0, a, _BACKWARD_REACH)
    points = np.stack([middle, half, sense * b * np.cos(middle) + offset * reach, sense, a, b, reach, owner])
    with np.errstate(all="ignore"):
        blocks = np.array_split(points, 1 + len(owner) // _BLOCK, axis=1)
        points = np.concatenate([_converged(block) for block in blocks], axis=1)
        return [_distinct_arcs(points[:, points[-1] == n]) for n in range(len(ends))]


def _converged(points: Array) -> Array:
    done = []
    for _ in range(_STEPS):
        _, _, gradient, hessian = _derivatives(points)
        step, a, reach = _solve(hessian, gradient), points[4], points[6]
        size = np.abs([step[0], step[1], step[2] / reach]).max(axis=0)
        points[:3] -= step * np.minimum(1, _LONGEST_STEP / size)
        # Steps also shrink towards the kink where a burn vanishes, but the gradient does not.
        converged = (size < settled_step(a)) & (np.abs(gradient[2]) < _SAME)
        done.append(points[:, converged])
        points = points[:, ~converged & (size < np.inf) & (np.abs(points[2]) < _RUNAWAY)]
    return np.concatenate(done, axis=1)


def _derivatives(points: Array) -> tuple[Array, Array, Array, Array]:
    middle, half, sy, sense, a, b, _, _ = points
    values = np.array(
        general_derivatives(a, b, np.cos(middle), np.sin(middle), np.cos(half), np.sin(half), sy, sense)
    )
    return values[0], values[1], values[2:5], values[5:]


def _solve(upper: Array, right: Array) -> Array:
    """Cramer's rule for symmetric 3 by 3 systems. Unlike numpy's solver, it survives a singular one."""
    xx, xy, xz, yy, yz, zz = upper
    first = yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy
    second = first[1], xx * zz - xz * xz, xy * xz - xx * yz
    third = first[2], second[2], xx * yy - xy * xy
    solution: Array = (np.array([first, second, third]) * right).sum(axis=1)
    solution /= xx * first[0] + xy * first[1] + xz * first[2]
    return solution


def _distinct_arcs(points: Array) -> Array:
    middle, half, sy = points[:3]
    l, sx, _, _ = _derivatives(points)
    start, end = np.exp(1j * (middle - half)), np.exp(1j * (middle + half))
    s = (sx + 1j * sy) * np.exp(1j * middle)
    wanted = (
        (np.abs(s) < np.abs(l)) & (np.abs(start.imag + end.imag) > _SYMMETRIC) & (np.abs(start - end) > _SAME)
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
