"""The note's formulas and conclusions, in the order of its sections."""

import numpy as np
import sympy
from sympy import Rational, oo, sqrt

from algebraic_transfer import costs
from algebraic_transfer.core.body import Body
from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.symbolic.formulation.vectors import squared_length

from ..caruso.trajectories import direction, e, initial_inverse_r, nu, speed_squared
from ..radicals import positive, same, split
from ..sharaf.costs import speed
from .manoeuvre import best_apoapsis, cost, f, plane_change_burn, raising_burn, s

UNIT = Body(1.0)
TOTAL = 2 * (sqrt(2 / (f**2 + f)) * (f + s) - 1)


@claim("waelchli/vis-viva", place="Section 2")
def vis_viva() -> Evidence:
    """The speed at the radius r is √(μ(2/r - 2/(r_p + r_a)))."""
    apsides = 1 / initial_inverse_r(0) + 1 / initial_inverse_r(sympy.pi)
    return same(speed_squared(), 2 * initial_inverse_r(nu) - 2 / apsides)


@claim("waelchli/circular-speed", place="Section 2")
def circular_speed() -> Evidence:
    """On a circle it is √(μ/r)."""
    return same(speed(f, f), sqrt(1 / f))


@claim("waelchli/raising-burn", place="Section 2")
def raising() -> Evidence:
    """Raising the apoapsis to f·r costs √(2f/(f + 1)) - 1 circular speeds."""
    return together(*(same(raising_burn(), sqrt(x) - 1) for x in (2 - 2 / (f + 1), 2 * f / (f + 1))))


@claim("waelchli/eccentricity", place="Section 4")
def eccentricity() -> Evidence:
    """f = (1 + e)/(1 - e), so e = (f - 1)/(f + 1), which tends to 1."""
    ratio = initial_inverse_r(0) / initial_inverse_r(sympy.pi)
    [inverse] = sympy.solve(ratio - f, e)
    return together(
        same(ratio, (1 + e) / (1 - e)),
        same(inverse, (f - 1) / (f + 1)),
        step(same(sympy.limit(inverse, f, oo), 1)),
    )


@claim("waelchli/turning-burn", place="Section 2")
def turning() -> Evidence:
    """Turning by θ at the apoapsis costs 2·√(2/(f² + f))·sin(θ/2)."""
    chord_squared = squared_length(direction(2 * sympy.asin(s)) - direction(0))
    return together(
        step(identical(sympy.expand_trig(chord_squared), 4 * s**2, reduce=sympy.expand)),
        same(plane_change_burn(), 2 * sqrt(2 / (f**2 + f)) * s),
        same(plane_change_burn(), 2 * sqrt(2 / f - 2 / (f + 1)) * s),
        caveat="The note writes α for θ here.",
    )


@claim("waelchli/total", place="Section 2")
def total() -> Evidence:
    """The three burns cost 2·(√(2/(f² + f))·(f + sin(θ/2)) - 1) circular speeds."""
    return same(cost(), TOTAL)


@claim("waelchli/derivative", place="Section 3")
def derivative() -> Evidence:
    """The derivative of the cost with respect to f."""
    printed = sqrt(8) * sqrt(1 / (f**2 + f)) * (1 - (2 * f**2 + f + 2 * f * s + s) / (2 * f**2 + 2 * f))
    return same(cost().diff(f), printed)


@claim("waelchli/optimal-apoapsis", place="Section 3")
def optimal_apoapsis() -> Evidence:
    """The cost is stationary where f = s / (1 - 2s), with s = sin(θ/2)."""
    return identical(best_apoapsis(), s / (1 - 2 * s))


@claim("waelchli/limit", "corrected", place="Section 3")
def limit() -> Evidence:
    """As f grows, the cost tends to √8 circular speeds."""
    return identical(
        sympy.limit(cost(), f, oo),
        sqrt(8),
        note="It is twice the escape burn.",
        caveat="The note's own total gives the right limit, and its conclusions stand.",
    )


@claim("waelchli/lower-threshold", place="Section 3")
def lower_threshold() -> Evidence:
    """The best f is 1 at sin(θ/2) = 1/3, which is about 39°."""
    [sine] = sympy.solve(best_apoapsis() - 1, s)
    angle = 2 * sympy.asin(sine)
    return together(identical(sine, Rational(1, 3)), rounds_to(sympy.deg(angle), "39"), form=angle)


@claim("waelchli/upper-threshold", place="Section 3")
def upper_threshold() -> Evidence:
    """The best f is infinite at θ = 60°."""
    [sine] = sympy.solve(1 / best_apoapsis(), s)
    return identical(2 * sympy.asin(sine), sympy.pi / 3)


@claim("waelchli/cap", place="Section 4")
@claim("waelchli/regimes", place="Section 4")
def regimes() -> Evidence:
    """The cost falls up to f_θ and rises beyond it, so the best f is 1, f_θ or ∞, or a cap below that."""
    line = (1 - 2 * s) * (f - best_apoapsis())
    factor = sympy.factor(sympy.expand(sympy.together(split(cost().diff(f))))) / sympy.cancel(line)
    return established(positive(factor), "The slope has the sign of (1 - 2s)·f - s.", exact=True)


def _saving(angle_deg: np.ndarray | float) -> np.ndarray:
    shared, unshared = (costs.plane_change(1, angle_deg, split=x, body=UNIT) for x in (True, False))
    return np.asarray(1 - shared / unshared)


@claim("waelchli/direct-for-small-angles", place="Section 1")
def direct_for_small_angles() -> Evidence:
    """For small angles, no higher apoapsis beats a single burn."""
    small = sympy.Symbol("small", positive=True)
    # Every s below 1/3, where the cost rises from f = 1 on.
    below_one = positive(1 - best_apoapsis().subs(s, 1 / (3 + small)))
    savings = ", ".join(f"{100 * _saving(angle):.2g}% at {angle}°" for angle in (10, 30))
    return together(
        regimes(),
        established(below_one, "Below 38.9°, the cost rises with f from 1 on.", exact=True),
        caveat=f"The note turns only at the apoapsis. Three burns that share the turn save {savings}.",
    )


@claim("waelchli/optimal-manoeuvre", place="Sections 2 and 4")
def optimal_manoeuvre() -> Evidence:
    """Of the manoeuvres that turn only at the apoapsis, the one with the note's f is the cheapest."""
    angles = np.arange(1, 720) / 4
    savings = _saving(angles)
    caveat = (
        "That restriction is the note's own. Without it, sharing the turn among the three burns is cheaper "
        f"up to {angles[savings > 1e-12].max(initial=0):.0f}°, by as much as {100 * savings.max():.1f}% near "
        f"{angles[savings.argmax()]:.1f}°."
    )
    third, half = Rational(1, 3), Rational(1, 2)
    printed = (
        (cost().subs(f, 1), [s <= third]),
        (cost().subs(f, s / (1 - 2 * s)), [s >= third, s < half]),
        (sympy.limit(cost(), f, oo), [s >= half, s <= 1]),
    )
    meaning = "In each of the three ranges of θ, no f ≥ 1 costs less."
    return together(
        *(proved(cost() >= best, [f >= 1, *where], meaning) for best, where in printed), caveat=caveat
    )
