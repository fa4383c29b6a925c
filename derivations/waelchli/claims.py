"""The note's formulas and conclusions, in the order of its sections."""

import numpy as np
import sympy
from sympy import Rational, oo, sqrt

from algebraic_transfer import costs
from algebraic_transfer.body import Body
from algebraic_transfer.symbolic.vectors import squared_length

from ..caruso.trajectories import direction, e, initial_nearness, nu, speed_squared
from ..evidence import Evidence, established, identical, rounds_to, together
from ..ledger import claim
from ..radicals import positive, same, split
from ..sharaf.costs import speed
from .manoeuvre import best_apoapsis, cost, f, raising_burn, s, turning_burn

UNIT = Body(1.0)
TOTAL = 2 * (sqrt(2 / (f**2 + f)) * (f + s) - 1)


@claim("waelchli/vis-viva")
def vis_viva() -> Evidence:
    """The speed at the radius r is √(μ(2/r - 2/(r_p + r_a)))."""
    apsides = 1 / initial_nearness(0) + 1 / initial_nearness(sympy.pi)
    return same(speed_squared(), 2 * initial_nearness(nu) - 2 / apsides)


@claim("waelchli/circular-speed")
def circular_speed() -> Evidence:
    """On a circle it is √(μ/r)."""
    return same(speed(f, f), sqrt(1 / f))


@claim("waelchli/raising-burn")
def raising() -> Evidence:
    """Raising the apoapsis to f·r costs √(2f/(f + 1)) - 1 circular speeds."""
    return together(*(same(raising_burn(), sqrt(x) - 1) for x in (2 - 2 / (f + 1), 2 * f / (f + 1))))


@claim("waelchli/eccentricity")
def eccentricity() -> Evidence:
    """f = (1 + e)/(1 - e), so e = (f - 1)/(f + 1), which tends to 1."""
    ratio = initial_nearness(0) / initial_nearness(sympy.pi)
    [inverse] = sympy.solve(ratio - f, e)
    return together(
        same(ratio, (1 + e) / (1 - e)), same(inverse, (f - 1) / (f + 1)), same(sympy.limit(inverse, f, oo), 1)
    )


@claim("waelchli/turning-burn")
def turning() -> Evidence:
    """Turning by θ at the apoapsis costs 2·√(2/(f² + f))·sin(θ/2)."""
    chord_squared = squared_length(direction(2 * sympy.asin(s)) - direction(0))
    return together(
        identical(sympy.expand_trig(chord_squared), 4 * s**2, reduce=sympy.expand),
        same(turning_burn(), 2 * sqrt(2 / (f**2 + f)) * s, note="The note writes α for θ here."),
        same(turning_burn(), 2 * sqrt(2 / f - 2 / (f + 1)) * s),
    )


@claim("waelchli/total")
def total() -> Evidence:
    """The three burns cost 2·(√(2/(f² + f))·(f + sin(θ/2)) - 1) circular speeds."""
    return same(cost(), TOTAL)


@claim("waelchli/derivative")
def derivative() -> Evidence:
    """The derivative of the cost with respect to f."""
    printed = sqrt(8) * sqrt(1 / (f**2 + f)) * (1 - (2 * f**2 + f + 2 * f * s + s) / (2 * f**2 + 2 * f))
    return same(cost().diff(f), printed)


@claim("waelchli/optimal-apoapsis")
def optimal_apoapsis() -> Evidence:
    """The cost is stationary where f = s / (1 - 2s), with s = sin(θ/2)."""
    return identical(best_apoapsis(), s / (1 - 2 * s))


@claim("waelchli/limit", "corrected")
def limit() -> Evidence:
    """As f grows, the cost tends to √8 circular speeds."""
    return identical(sympy.limit(cost(), f, oo), sqrt(8), note="It is twice the escape burn.")


@claim("waelchli/lower-threshold")
def lower_threshold() -> Evidence:
    """The best f is 1 at sin(θ/2) = 1/3, which is about 39°."""
    [sine] = sympy.solve(best_apoapsis() - 1, s)
    return together(identical(sine, Rational(1, 3)), rounds_to(sympy.deg(2 * sympy.asin(sine)), "39"))


@claim("waelchli/upper-threshold")
def upper_threshold() -> Evidence:
    """The best f is infinite at θ = 60°."""
    [sine] = sympy.solve(1 / best_apoapsis(), s)
    return identical(2 * sympy.asin(sine), sympy.pi / 3)


@claim("waelchli/cap")
@claim("waelchli/regimes")
def regimes() -> Evidence:
    """The cost falls up to f_θ and rises beyond it, so the best f is 1, f_θ or ∞, or a cap below that."""
    line = (1 - 2 * s) * (f - best_apoapsis())
    factor = sympy.factor(sympy.expand(sympy.together(split(cost().diff(f))))) / sympy.cancel(line)
    return established(positive(factor), "The slope has the sign of (1 - 2s)·f - s.", exact=True)


def _saving(angle_deg: np.ndarray | float) -> np.ndarray:
    shared, unshared = (costs.plane_change(1, angle_deg, split=x, body=UNIT) for x in (True, False))
    return np.asarray(1 - shared / unshared)


@claim("waelchli/direct-for-small-angles", "refuted")
def direct_for_small_angles() -> Evidence:
    """For small angles, a single burn is the most efficient manoeuvre."""
    angles = np.array([1.0, 10.0, 30.0])
    savings = _saving(angles)
    shown = ", ".join(f"{100 * x:.3g}% at {angle:g}°" for angle, x in zip(angles, savings, strict=True))
    return established(savings.max() < 1e-12, f"Three burns that share the turn save {shown}.", exact=False)


@claim("waelchli/optimal-manoeuvre", "refuted")
def optimal_manoeuvre() -> Evidence:
    """The optimal transfer makes the whole turn at the apoapsis."""
    angles = np.arange(1, 6100) / 100
    savings = _saving(angles)
    last = angles[savings > 1e-12].max(initial=0)
    detail = (
        f"Sharing the turn among the three burns is cheaper at every 0.01° up to {last:.2f}°, by as much as "
        f"{100 * savings.max():.3f}% at {angles[savings.argmax()]:.2f}°."
    )
    assert (savings[angles <= last] > 1e-12).all()
    return established(last == 0, detail, exact=False)
