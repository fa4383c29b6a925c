"""What a chain has to meet, and by how much it fails to.

The constraints come in order: the two equations; then, from above and from below in turn, the inverse radius
of each burn; then that of each arc's periapsis and apoapsis, where the arc passes them; then any
conditions on the end orbits.
"""

import math

from ...jit import branchless, inline_kernel, kernel
from ..arcs.chord import RadiusLimits
from ..scalar import Array, atan2, squared
from . import tuning
from .unknowns import AT_RADIUS, EQUATIONS, IN_PLANE, PER_ARC, SWEEP, L, Layout, first_l, last_l


@branchless
def constraint_count(layout: Layout) -> int:
    return layout.values - layout.equations_at + layout.burns  # a burn's radius has two


@inline_kernel
def bounded_value(layout: Layout, constraint: int) -> tuple[int, float]:
    """Which value a constraint bounds, and 1 or -1 for a bound from above or from below."""
    if constraint < EQUATIONS:
        return layout.equations_at + constraint, 1.0
    n, side = constraint - EQUATIONS, -1.0 if constraint % 2 else 1.0
    value = layout.radii_at + n // 2 if n < 2 * layout.burns else layout.apsides_at + n - 2 * layout.burns
    return value, side if value < layout.conditions_at else 1.0


@kernel
def measure_constraints(
    layout: Layout,
    limits: RadiusLimits,
    elliptic: bool,
    chain: Array,
    outputs: Array,
    excess: Array,
    slack: Array,
) -> float:
    """Fill in by how much each constraint is broken, and may be. The sum is 0 if the chain can be flown."""
    rounding, violation = (
        tuning.RADIUS_NOISE * squared(max(first_l(layout, chain), last_l(layout, chain))),
        0.0,
    )
    for constraint in range(constraint_count(layout)):
        value, side = bounded_value(layout, constraint)
        bound = scale = limits.k_max if side > 0 else limits.k_min
        if constraint == IN_PLANE:
            bound, scale = 0.0, last_l(layout, chain)
        elif constraint == AT_RADIUS:
            bound, scale = 0.0, abs(outputs[layout.apsides_at - 1])
        elif value >= layout.conditions_at:
            bound, scale = 0.0, 1.0 if outputs[value] > -math.inf else math.inf
        elif value >= layout.apsides_at:
            arc = (value - layout.apsides_at) // 2
            sx, sy = outputs[layout.arc_starts_at + 2 * arc], outputs[layout.arc_starts_at + 2 * arc + 1]
            if atan2(-side * sx, side * sy) % math.tau > chain[SWEEP + PER_ARC * arc] % math.tau:
                bound, scale = side * math.inf, math.inf
                if side < 0 and elliptic:
                    bound = scale = tuning.ELLIPTIC * squared(chain[L + PER_ARC * arc])
        excess[constraint] = side * (outputs[value] - bound)
        slack[constraint] = tuning.FEASIBLE * scale + rounding
        broken = abs(excess[constraint]) if constraint < EQUATIONS else excess[constraint]
        if not broken <= slack[constraint]:
            violation += broken
    return violation
