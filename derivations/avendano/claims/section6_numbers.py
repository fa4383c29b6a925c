"""Section 6.1: what the paper reports of its numerical tests, on its own grid unless said."""

from collections.abc import Callable
from functools import cache

import numpy as np
import sympy
from numpy.typing import NDArray
from sympy import symbols

from algebraic_transfer.ledger.evidence import Evidence, established, step, together, unchecked
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.numeric.roots import real_roots_batch
from algebraic_transfer.numeric.scalar import Array
from algebraic_transfer.solvers.rotation.cases import case1_arcs, symmetric_arcs

from .. import rotated
from .. import rotated_opposite as opposite
from ..rotated import SHAPE, l1z, s1x, s1y, x0, x1, y0, y1
from .section2 import same
from .sweep import PAPER_E, Sweep, proved_gaps, shapes, sweep, symmetry_trial

# Two costs that differ by a smaller share than this differ only by the rounding of floats.
_ROUNDING = 1e-9


@cache
def grid() -> Sweep:
    return sweep()


def extreme(values: Array, where: NDArray[np.bool_], pick: str) -> tuple[float, str]:
    """The least or greatest value on part of the grid, and where it is."""
    place = np.unravel_index(getattr(np.ma.MaskedArray(values, ~where), f"arg{pick}")(), values.shape)
    return float(values[place]), f"e = {grid().e[place]:g} and α = {grid().angle_deg[place]:g}°"


@cache
def _fuel() -> Callable[..., Array]:
    """f1, from s0x, s0y and a PlanarArc's fields."""
    cost = sum(map(sympy.sqrt, rotated.equations().squares))
    fuel: Callable[..., Array] = sympy.lambdify((*SHAPE, x0, y0, x1, y1, l1z, s1x, s1y), cost)
    return fuel


@cache
def _case1() -> Array:
    """The least fuel of case 1 on the grid, or inf where it has no ellipse."""
    ends = np.stack(shapes(grid().e, grid().angle_deg), axis=-1).reshape(-1, 2).tolist()
    least = [min((_fuel()(*shape, *arc) for arc in case1_arcs(*shape)), default=np.inf) for shape in ends]
    return np.array(least).reshape(grid().e.shape)


@cache
def _eq36() -> Array:
    """The least fuel of Eq. 36 with x0 ≠ 0 on the grid, or inf where it gives no ellipse."""
    a, b = shapes(grid().e, grid().angle_deg)
    u0, u1 = (p.as_expr() for p in opposite.linear_in_s1y())
    height_and_s1y = sympy.lambdify((*SHAPE, l1z), [opposite.solved()[y0], -u0 / u1])
    across = sympy.lambdify((*SHAPE, l1z, x0, s1y), opposite.solved()[s1x])
    least = np.full(a.shape, np.inf)
    for factor in opposite.off_axis_factors():
        coefficients = sympy.lambdify(SHAPE, sympy.Poly(factor, l1z).all_coeffs())(a, b)
        roots, _ = real_roots_batch(np.stack(np.broadcast_arrays(*coefficients), axis=-1))
        for l in np.moveaxis(roots, -1, 0):
            with np.errstate(all="ignore"):  # a root that gives no real transfer ends as NaN
                y, sy = height_and_s1y(a, b, l)
                x = np.sqrt(1 - y * y)  # -x gives the mirror image
                sx = across(a, b, l, x, sy)
                fuel = _fuel()(a, b, x, y, -x, -y, l, sx, sy)
            least = np.fmin(least, np.where(np.hypot(sx, sy) < np.abs(l), fuel, np.inf))
    return least


@claim("avendano/symmetry", place="The abstract and section 7")
def symmetry_conjecture() -> Evidence:
    """No search beats the best mirror-image burns, even if it may leave the plane.

    This tests the theorem of avendano/symmetry-theorem from outside, and goes beyond its plane.
    """
    eccentricities = [1e-3, *np.arange(1, 100) / 100, 0.999]
    savings = symmetry_trial(eccentricities, [0.1, *np.linspace(1.8, 180, 100)])
    wins, ties = (savings > _ROUNDING).sum(), (np.abs(savings) < 1e-6).sum()
    detail = f"On {savings.size} pairs of e and α the general search won {wins} times, and tied {ties} times."
    return established(wins == 0, detail, exact=False)


@claim("avendano/symmetry-certified", place="The abstract, on the grid of section 6.1")
def symmetry_on_the_grid() -> Evidence:
    """At each point of the paper's grid, no two burns cost 0.01% less than the best mirror-image ones."""
    tolerance = 1e-4
    gaps = proved_gaps(tolerance)
    detail = f"A certificate proves it at {(gaps <= tolerance).sum()} of the {gaps.size} pairs of e and α."
    caveat = "Unlike the theorem, it covers transfers that leave the plane, but only at those points."
    return established(gaps.max() <= tolerance, detail, exact=False, caveat=caveat)


@claim("avendano/section6.1-rational")
def rational_points() -> Evidence:
    """Two integers give rational s0x and s0y of eccentricity e, with tan(α/2) = (a² - b²)/2ab."""
    a, b, e = symbols("a b e")
    return _rational(
        e,
        (a**2 - b**2) / (2 * a * b),
        printed=[e * (a**2 - b**2) / (a**2 + b**2), e * 2 * a * b / (a**2 + b**2)],
    )


def _rational(e: sympy.Symbol, tangent: sympy.Expr, printed: list[sympy.Expr]) -> Evidence:
    return step(
        together(same(e**2, printed[0] ** 2 + printed[1] ** 2), same(tangent, printed[0] / printed[1]))
    )


@claim("avendano/section6.1-half-turn")
def roots_at_half_turn() -> Evidence:
    """At 180°, Eq. 31 and Eq. 36 have solutions, which cost more than Eq. 30."""
    best = grid().right_angle[:, -1]
    found = ([_fuel()(e, 0.0, *arc) for _, n, arc in symmetric_arcs(e, 0.0) if n == 31] for e in PAPER_E)
    eq31 = np.array([min(costs, default=np.inf) for costs in found])
    exist = np.isfinite(eq31).any() and np.isfinite(_eq36()[:, -1]).all()
    least = (np.minimum(eq31, _eq36()[:, -1]) / best).min()
    without = ", ".join(f"{e:g}" for e in PAPER_E[np.isinf(eq31)])
    caveat = f"Eq. 31 has none for e = {without}." if without else ""
    return established(
        exist and least > 1, f"They cost {least:.2g} times as much or more.", exact=False, caveat=caveat
    )


@claim("avendano/section6.1-case1-orders")
def case1_orders() -> Evidence:
    """At its worst, case 1 costs tens or hundreds of times the best, according to e."""
    ratios = _case1() / grid().fuel
    most, where = extreme(ratios, np.isfinite(ratios), "max")
    caveat = "We read the paper's two orders of magnitude as any ratio below 1000."
    return established(
        10 <= most < 1000, f"The most is {most:.0f} times, at {where}.", exact=False, caveat=caveat
    )


@claim("avendano/section6.1-case2b")
def case2b_is_poor() -> Evidence:
    """Eq. 36 always gives a transfer of case 2b, which costs about what one of case 1 does."""
    ratios = (_eq36() / _case1())[np.isfinite(_case1())]
    detail = (
        f"Wherever case 1 has an ellipse, Eq. 36 costs {ratios.min():.2f} to {ratios.max():.2f} times that."
    )
    caveat = (
        "That is with x0 ≠ 0. With x0 = 0 the burns are those of Eq. 30, which the paper counts in case 2a."
    )
    alike = np.isfinite(_eq36()).all() and ratios.min() > 1 / 2 and ratios.max() < 2
    return established(alike, detail, exact=False, caveat=caveat)


@claim("avendano/section6.1-separation")
def separation() -> Evidence:
    """The first burn is over 50° from the apoapsis if e ≤ 0.5 and α ≤ 40°, and nears it as α nears 180°."""
    least, where = extreme(grid().separation_deg, (grid().e <= 0.5) & (grid().angle_deg <= 40), "min")
    falls = (np.diff(grid().separation_deg) < 0).all() and grid().separation_deg[:, -1].max() < _ROUNDING
    return established(least > 50 and falls, f"The least is {least:.1f}°, at {where}.", exact=False)


@claim("avendano/section6.1-eq30")
def right_angles_are_near() -> Evidence:
    """Eq. 30 is at most 10% worse than the best for e below 0.6, and at most 55% for higher e."""
    excess = 100 * (grid().right_angle / grid().fuel - 1)
    (low, low_at), (high, high_at) = (
        extreme(excess, part, "max") for part in (grid().e <= 0.6, grid().e > 0.6)
    )
    detail = f"The most is {low:.1f}% at {low_at}, and {high:.1f}% at {high_at}."
    return established(low <= 10 and high <= 55, detail, exact=False)


@claim("avendano/section6.1-figures", recorded="unchecked")
def figures() -> Evidence:
    """Figures 2 to 4."""
    return unchecked("The text that we checked has no figures. notebooks/avendano.ipynb draws them anew.")
