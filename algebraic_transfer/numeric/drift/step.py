"""One Gauss-Newton step, in variables that make the cost's curvature the identity.

Across a burn b that curvature is 1/|b|. Along it there is none, and taking 1/|b| there too would give
reweighted least squares, which is safe and slow. `step_scale` is how far the step departs from that.
"""

from ...jit import branchless, kernel
from ..quadratic import forget_normals, project
from ..scalar import TINY, Array, sqrt, squared
from ..vectors import Vector, combine, dot, norm, scaled
from . import tuning
from .constraints import MISSES, ConstraintCounts, Workspace
from .flight import NODE, orbit_at
from .plan import ALIGNMENT, ANGLE, COAST, NORMAL, PER_BURN, RADIAL, TRANSVERSE, count_of, size_of
from .problem import Problem, inverse_a

# Among a burn's scales, where those across it and along it are.
_ACROSS, _ALONG = RADIAL, TRANSVERSE


@branchless
def _direction(plan: Array, burn: int) -> Vector:
    parts = plan[burn, RADIAL], plan[burn, TRANSVERSE], plan[burn, NORMAL]
    return scaled(1 / (norm(parts) + TINY), parts)


@branchless
def _stretched(vector: Vector, direction: Vector, across: float, along: float) -> Vector:
    return combine(across, vector, (along - across) * dot(vector, direction), direction)


@kernel
def rescale(
    problem: Problem,
    plan: Array,
    counts: ConstraintCounts,
    exact: bool,
    step_scale: float,
    least: float,
    work: Workspace,
) -> None:
    """Change the constraints to the new variables. Each burn counts as having at least the size `least`."""
    count, scales, normals = count_of(plan), work.scales, work.program.normals
    burn_scale, angle_scale, total = min(step_scale, 1.0), min(step_scale, sqrt(step_scale)), 0.0
    for burn in range(count):
        n, weight, direction = PER_BURN * burn, max(size_of(plan, burn), least), _direction(plan, burn)
        along = min(max(1 / step_scale, tuning.ALONG_CURVATURE * abs(1 - plan[burn, ALIGNMENT])), 1.0)
        across = sqrt(burn_scale * weight)
        scales[n + _ACROSS], scales[n + _ALONG] = across, across / sqrt(along)
        scales[n + ANGLE], total = sqrt(angle_scale / (tuning.ANGLE_CURVATURE * weight)), total + weight
        for constraint in range(counts.total):
            parts = (
                normals[constraint, n + RADIAL],
                normals[constraint, n + TRANSVERSE],
                normals[constraint, n + NORMAL],
            )
            parts = _stretched(parts, direction, across, scales[n + _ALONG])
            (
                normals[constraint, n + RADIAL],
                normals[constraint, n + TRANSVERSE],
                normals[constraint, n + NORMAL],
            ) = parts
            normals[constraint, n + ANGLE] *= scales[n + ANGLE]

    # A coast moves in proportion to its length, so one of no length stays so unless a constraint opens it.
    per_time = 1 / problem.within + tuning.DATE_CURVATURE * squared(problem.fastest_drift) * problem.within
    for coast in range(count + 1):
        n, time = PER_BURN * coast + COAST, plan[coast, COAST]
        for constraint in range(counts.equations + 1, counts.total):
            if normals[constraint, n] == -1:
                time = max(time, work.program.excess[constraint])
        scales[n] = sqrt(angle_scale * time / (total * per_time))
        if exact:  # here the angles decide, and inequalities keep the coasts from being negative
            scales[n] = max(scales[n], problem.period / sqrt(total))
        for constraint in range(counts.total):
            normals[constraint, n] *= scales[n]
    forget_normals(work.program, counts.total)


@kernel
def find_step(plan: Array, counts: ConstraintCounts, downhill: bool, work: Workspace) -> tuple[float, float]:
    """The least step that meets the constraints, or else one that also goes `downhill`.

    Returns the change of cost along it to first order, and its squared length.
    """
    program, count = work.program, count_of(plan)
    gradient, step, size = program.gradient, program.step, PER_BURN * count + 1
    for n in range(size):
        gradient[n] = 0.0
    for burn in range(count if downhill else 0):
        n = PER_BURN * burn
        derivative = scaled(work.scales[n + _ALONG], _direction(plan, burn))
        gradient[n + RADIAL], gradient[n + TRANSVERSE], gradient[n + NORMAL] = derivative
    for constraint in range(0 if downhill else counts.total):
        work.multipliers[constraint] = TINY * (program.excess[constraint] > -program.slack[constraint])
    project(program, size, counts.total, counts.equations, work.multipliers)
    change = square = 0.0
    for burn in range(count):
        change += dot(_direction(plan, burn), _burn_step(plan, burn, work))
    for n in range(size):
        square += squared(step[n])
    return change, square


@branchless
def _burn_step(plan: Array, burn: int, work: Workspace) -> Vector:
    n, step = PER_BURN * burn, work.program.step
    parts = step[n + RADIAL], step[n + TRANSVERSE], step[n + NORMAL]
    return _stretched(parts, _direction(plan, burn), work.scales[n + _ACROSS], work.scales[n + _ALONG])


@kernel
def take_step(plan: Array, counts: ConstraintCounts, downhill: bool, work: Workspace) -> float:
    """Move the plan, as far as its linear model is good for. Returns the Δv of the part that is left."""
    count, step, scales = count_of(plan), work.program.step, work.scales
    node_change, leverage, overshoot, whole = work.program.excess[counts.equations], 0.0, 1.0, 0.0
    for n in range(PER_BURN * count + 1):
        node_change += work.program.normals[counts.equations, n] * step[n]
    for constraint in range(MISSES):
        leverage += squared(work.derivatives[2 * count, NODE, constraint])
    overshoot = max(overshoot, 2 * abs(node_change) * sqrt(leverage) / tuning.LARGEST_ANGLE_STEP)
    for burn in range(count):
        n, size = PER_BURN * burn + ANGLE, norm(_burn_step(plan, burn, work))
        before, after = orbit_at(work.track, 2 * burn + 1), orbit_at(work.track, 2 * burn + 2)
        energy = 2 * size * max(before.l, after.l) / min(inverse_a(before), inverse_a(after))
        overshoot = max(overshoot, energy / tuning.LARGEST_ENERGY_STEP)
        overshoot, whole = max(overshoot, abs(step[n] * scales[n]) / tuning.LARGEST_ANGLE_STEP), whole + size

    fraction = 1 / overshoot
    for burn in range(count):
        n, direction, change = PER_BURN * burn, _direction(plan, burn), _burn_step(plan, burn, work)
        if downhill:
            plan[burn, ALIGNMENT] = 1 + dot(direction, change) / squared(scales[n + _ALONG])
        plan[burn, ANGLE] += fraction * step[n + ANGLE] * scales[n + ANGLE]
        for part in range(3):
            plan[burn, RADIAL + part] += fraction * change[part]
    for coast in range(count + 1):
        n = PER_BURN * coast + COAST
        plan[coast, COAST] = max(plan[coast, COAST] + fraction * step[n] * scales[n], 0.0)
    plan[count, ANGLE] += fraction * node_change
    return (1 - fraction) * whole
