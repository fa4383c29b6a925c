"""One primal-dual Newton step for the sum of two vectors' lengths, in three unknowns.

Newton's method overshoots the tip of a cone, and a small burn is always near that tip. So each burn keeps
a dual vector p in the unit ball, which is its direction at the solution (the primer vector). With p = 0 the
step is reweighted least squares, which never overshoots; with p along the burn it is Newton's.
"""

from typing import NamedTuple

from ..compile import inline_kernel
from ..scalar import copysign, sqrt
from ..vectors import Vector, combine, dot, scaled

Triangle = tuple[float, float, float, float, float, float]


class Cone(NamedTuple):
    """A burn near a point: its size and direction, its derivatives by (u, v, w), and its dual vector."""

    size: float
    direction: Vector
    by_u: Vector
    by_v: Vector
    by_w: Vector
    dual: Vector


class Step(NamedTuple):
    du: float
    dv: float
    dw: float
    gain: float  # the fall in cost that the model promises
    interior: bool  # whether the model has its minimum there


@inline_kernel
def cone_of(burn: Vector, by_u: Vector, by_v: Vector, by_w: Vector, dual: Vector) -> Cone:
    size = sqrt(dot(burn, burn) + 1e-40)
    return Cone(size, scaled(1 / size, burn), by_u, by_v, by_w, dual)


@inline_kernel
def _slopes(cone: Cone, along: Vector) -> Vector:
    return dot(cone.by_u, along), dot(cone.by_v, along), dot(cone.by_w, along)


@inline_kernel
def _add_bending(cone: Cone, g: Vector, total: Triangle) -> Triangle:
    """Add J'(I - (p·d' + d·p')/2)·J / size, where d is the burn's direction and g = J'·d."""
    q, inverse = scaled(0.5, _slopes(cone, cone.dual)), 1 / cone.size
    return (
        total[0] + (dot(cone.by_u, cone.by_u) - 2 * g[0] * q[0]) * inverse,
        total[1] + (dot(cone.by_u, cone.by_v) - g[0] * q[1] - g[1] * q[0]) * inverse,
        total[2] + (dot(cone.by_u, cone.by_w) - g[0] * q[2] - g[2] * q[0]) * inverse,
        total[3] + (dot(cone.by_v, cone.by_v) - 2 * g[1] * q[1]) * inverse,
        total[4] + (dot(cone.by_v, cone.by_w) - g[1] * q[2] - g[2] * q[1]) * inverse,
        total[5] + (dot(cone.by_w, cone.by_w) - 2 * g[2] * q[2]) * inverse,
    )


@inline_kernel
def newton_step(
    first: Cone, last: Cone, curvature: Triangle, radius: float, soft_radius: float, floor: float
) -> Step:
    """Eliminate w, and step along the two principal directions that are left, each within its radius.

    Curvature below `floor` counts as flat.
    """
    g0, g1 = _slopes(first, first.direction), _slopes(last, last.direction)
    gu, gv, gw = combine(1.0, g0, 1.0, g1)
    huu, huv, huw, hvv, hvw, hww = _add_bending(last, g1, _add_bending(first, g0, curvature))
    per_w = 1 / (max(abs(hww), abs(gw) / (first.size + last.size)) + 1e-300)
    wu, wv = huw * per_w, hvw * per_w
    a, b, d = huu - huw * wu, huv - huw * wv, hvv - hvw * wv
    gu, gv = gu - gw * wu, gv - gw * wv

    mean, half = (a + d) / 2, (a - d) / 2
    spread = sqrt(half * half + b * b)
    x, y = (spread + half + 1e-100, b) if half >= 0 else (b, spread - half)
    inverse = 1 / sqrt(x * x + y * y)
    x, y = x * inverse, y * inverse
    stiff, soft = mean + spread, mean - spread
    g_stiff, g_soft = gu * x + gv * y, gv * x - gu * y
    along = -g_stiff * radius / max(stiff * radius, abs(g_stiff), floor * radius)
    across = -g_soft * soft_radius / max(soft * soft_radius, abs(g_soft), floor * radius)
    if soft < -1e3 * floor - 1e-13 * stiff:  # leave a saddle, even from its very top
        across = -copysign(soft_radius, g_soft)

    du, dv = along * x - across * y, along * y + across * x
    gain = gw * gw * per_w / 2 - along * (g_stiff + stiff * along / 2) - across * (g_soft + soft * across / 2)
    interior = hww > 0 and max(abs(along), abs(across)) < 0.99 * radius
    return Step(du, dv, -(gw * per_w + wu * du + wv * dv), gain, interior)


@inline_kernel
def next_dual(cone: Cone, step: Step) -> Vector:
    change = combine(1.0, combine(step.du, cone.by_u, step.dv, cone.by_v), step.dw, cone.by_w)
    change = scaled(1 / cone.size, change)
    dual = combine(1.0, combine(1.0, cone.direction, 1.0, change), -dot(cone.direction, change), cone.dual)
    return scaled(1 / sqrt(max(dot(dual, dual), 1.0)), dual)
