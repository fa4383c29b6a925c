"""One primal-dual Newton step for the sum of two burns' sizes, in three unknowns (u, v, w).

Newton's method overshoots the tip of the cone |b|, and a small burn b is always near that tip. So each burn
keeps a dual vector p in the unit ball, which at the solution is its direction d: the primer vector. The step
linearises Σ J'·p = 0 and |b|·p = b together, where J is b's Jacobian. That gives each burn the Hessian

    J'·(I - (p·d' + d·p')/2)·J / |b|  +  p·(b's second derivatives)

With p = 0 the step is reweighted least squares, which never overshoots; with p = d it is Newton's.
The step is that of Chan, Golub and Mulet, "A nonlinear primal-dual method for total variation-based image
restoration" (1999), whose cost is a sum of norms too.
"""

from typing import NamedTuple

from ...jit import branchless
from ..scalar import TINY, TINY_ROOT, sqrt
from ..vectors import Vector, combine, dot, scaled
from . import tuning
from .geometry import NUDGE


class Hessian(NamedTuple):
    uu: float
    uv: float
    uw: float
    vv: float
    vw: float
    ww: float


class BurnModel(NamedTuple):
    """A burn near a point: its size and direction, its derivatives by (u, v, w), and its primer."""

    size: float
    direction: Vector
    by_u: Vector
    by_v: Vector
    by_w: Vector
    primer: Vector


class Step(NamedTuple):
    du: float
    dv: float
    dw: float
    gain: float  # the fall in cost that the model promises
    interior: bool  # whether the model has its minimum there


@branchless
def burn_model(
    burn: Vector, by_u: Vector, by_v: Vector, by_w: Vector, primer: Vector, escape: float
) -> BurnModel:
    size = sqrt(dot(burn, burn) + escape * escape + NUDGE)
    return BurnModel(size, scaled(1 / size, burn), by_u, by_v, by_w, primer)


@branchless
def _derivatives(burn: BurnModel, along: Vector) -> Vector:
    return dot(burn.by_u, along), dot(burn.by_v, along), dot(burn.by_w, along)


@branchless
def _with_bending(total: Hessian, burn: BurnModel, gradient: Vector) -> Hessian:
    """Add the first term of a burn's Hessian. Its `gradient` is J'·d."""
    (gu, gv, gw), (qu, qv, qw) = gradient, scaled(0.5, _derivatives(burn, burn.primer))
    inverse = 1 / burn.size
    return Hessian(
        total.uu + (dot(burn.by_u, burn.by_u) - 2 * gu * qu) * inverse,
        total.uv + (dot(burn.by_u, burn.by_v) - gu * qv - gv * qu) * inverse,
        total.uw + (dot(burn.by_u, burn.by_w) - gu * qw - gw * qu) * inverse,
        total.vv + (dot(burn.by_v, burn.by_v) - 2 * gv * qv) * inverse,
        total.vw + (dot(burn.by_v, burn.by_w) - gv * qw - gw * qv) * inverse,
        total.ww + (dot(burn.by_w, burn.by_w) - 2 * gw * qw) * inverse,
    )


@branchless
def newton_step(
    first: BurnModel, last: BurnModel, curvature: Hessian, radius: float, soft_radius: float, flat: float
) -> Step:
    """Eliminate w, and step along the stiff and the soft principal direction, each within its radius.

    `curvature` is the second term of both burns' Hessians. Any below `flat` counts as none.
    """
    gradient0, gradient1 = _derivatives(first, first.direction), _derivatives(last, last.direction)
    gu, gv, gw = combine(1.0, gradient0, 1.0, gradient1)
    hessian = _with_bending(_with_bending(curvature, first, gradient0), last, gradient1)
    per_w = 1 / (max(abs(hessian.ww), abs(gw) / (first.size + last.size)) + TINY)
    wu, wv = hessian.uw * per_w, hessian.vw * per_w
    uu, uv, vv = hessian.uu - hessian.uw * wu, hessian.uv - hessian.uw * wv, hessian.vv - hessian.vw * wv
    gu, gv = gu - gw * wu, gv - gw * wv

    mean, half = (uu + vv) / 2, (uu - vv) / 2
    spread = sqrt(half * half + uv * uv)
    x, y = (spread + half + TINY_ROOT, uv) if half >= 0 else (uv, spread - half)
    inverse = 1 / sqrt(x * x + y * y)
    x, y = x * inverse, y * inverse
    stiff, soft = mean + spread, mean - spread
    g_stiff, g_soft = gu * x + gv * y, gv * x - gu * y
    d_stiff = -g_stiff * radius / max(stiff * radius, abs(g_stiff), flat * radius)
    d_soft = -g_soft * soft_radius / max(soft * soft_radius, abs(g_soft), flat * radius)

    du, dv = d_stiff * x - d_soft * y, d_stiff * y + d_soft * x
    gain = gw * gw * per_w / 2 - d_stiff * (g_stiff + stiff * d_stiff / 2)
    gain -= d_soft * (g_soft + soft * d_soft / 2)
    interior = hessian.ww > 0 and max(abs(d_stiff), abs(d_soft)) < tuning.INTERIOR * radius
    return Step(du, dv, -(gw * per_w + wu * du + wv * dv), gain, interior)


@branchless
def next_primer(burn: BurnModel, step: Step) -> Vector:
    """p = d + (δb - (d·δb)·p) / |b|, drawn back into the unit ball."""
    change = combine(1.0, combine(step.du, burn.by_u, step.dv, burn.by_v), step.dw, burn.by_w)
    change = scaled(1 / burn.size, change)
    moved = combine(1.0, burn.direction, 1.0, change)
    primer = combine(1.0, moved, -dot(burn.direction, change), burn.primer)
    return scaled(1 / sqrt(max(dot(primer, primer), 1.0)), primer)
