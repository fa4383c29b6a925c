"""Sections 6.1 and 7: what the paper reports of its numerical tests, on its own grid unless said."""

from functools import cache

import numpy as np
import sympy
from numpy.typing import NDArray
from sympy import Rational, symbols

from algebraic_transfer.numeric.rotation.asymmetric import asymmetric_critical_points
from algebraic_transfer.numeric.scalar import Array

from ...evidence import Evidence, established, together, unchecked
from ...ledger import claim
from .. import rotated
from ..algebra import roots_of
from ..rotated import s0x, s0y
from .section2 import same
from .sweep import PAPER_E, Sweep, shapes, sweep, symmetry_trial

_ROUNDING = 1e-9


@cache
def _grid() -> Sweep:
    return sweep()


def _extreme(values: Array, where: NDArray[np.bool_], pick: str) -> tuple[float, str]:
    """The least or greatest value on part of the grid, and where it is."""
    place = np.unravel_index(getattr(np.ma.MaskedArray(values, ~where), f"arg{pick}")(), values.shape)
    return float(values[place]), f"e = {_grid().e[place]:g} and α = {_grid().angle_deg[place]:g}°"


@cache
def _case1() -> Array:
    """The least fuel of case 1 on the grid, or inf where the search finds no ellipse."""
    variables = (rotated.x0, rotated.y0, rotated.x1, rotated.y1, rotated.l1z, rotated.s1x, rotated.s1y)
    fuel = sympy.lambdify((*rotated.SHAPE, *variables), sum(map(sympy.sqrt, rotated.equations().squares)))
    ends = np.stack(shapes(_grid().e, _grid().angle_deg), axis=-1).reshape(-1, 2)
    found = zip(ends, asymmetric_critical_points(ends, grid=6), strict=True)
    return np.reshape([fuel(*shape, *arcs.T).min(initial=np.inf) for shape, arcs in found], _grid().e.shape)


@claim("avendano/symmetry")
def symmetry_conjecture() -> Evidence:
    """The best transfer has mirror-image burns. This is a conjecture, here tried and not proved."""
    eccentricities = [1e-3, *np.arange(1, 100) / 100, 0.999]
    savings = symmetry_trial(eccentricities, [0.1, *np.linspace(1.8, 180, 100)])
    wins, ties = (savings > _ROUNDING).sum(), (np.abs(savings) < 1e-6).sum()
    detail = f"On {savings.size} pairs of e and α the general search won {wins} times, and tied {ties} times."
    return established(wins == 0, detail, exact=False)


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
    return together(same(e**2, printed[0] ** 2 + printed[1] ** 2), same(tangent, printed[0] / printed[1]))


@claim("avendano/section6.1-best")
def which_is_best() -> Evidence:
    """Eq. 30 is the best transfer at 180°, and Eq. 31 at every other angle."""
    grid = _grid()
    excess, half_turn = grid.right_angle / grid.fuel - 1, grid.angle_deg == 180
    least, where = _extreme(excess, ~half_turn, "min")
    agree = np.abs(excess[half_turn]).max() < _ROUNDING < least
    return established(
        agree, f"Short of 180°, Eq. 30's least excess is {least:.1e}, at {where}.", exact=False
    )


@claim("avendano/section6.1-half-turn", recorded="refuted")
def roots_at_half_turn() -> Evidence:
    """At 180°, Eq. 31 has solutions for e = 0.1 to 0.9, though they are worse than Eq. 30."""
    at_half_turn = rotated.pol20().subs(s0y, 0)
    without = [
        f"{e:g}"
        for e in PAPER_E
        if not any(0 < abs(y) < 1 for y in roots_of(at_half_turn.subs(s0x, Rational(str(e)))))
    ]
    detail = f"pol20 has no root between -1 and 1 for e = {', '.join(without)}."
    return established(not without, detail, exact=True)


@claim("avendano/section6.1-case1")
def case1_is_poor() -> Evidence:
    """Case 1 has no solution at 180°, nor always elsewhere, and is always very poor."""
    widest = _grid().angle_deg[np.isfinite(_case1())].max()
    least = (_case1() / _grid().fuel).min()
    detail = f"A search finds ellipses up to α = {widest:g}°, which cost {least:.2g} times the best or more."
    return established(widest < 180 and least > 2, detail, exact=False)


@claim("avendano/section6.1-case1-orders", recorded="refuted")
def case1_orders() -> Evidence:
    """Case 1 is worse by up to one or two orders of magnitude."""
    most, where = _extreme(_case1() / _grid().fuel, np.isfinite(_case1()), "max")
    detail = f"It can be worse still: {most:.0f} times the best, at {where}."
    return established(round(np.log10(most)) <= 2, detail, exact=False)


@claim("avendano/section6.1-case2b", recorded="refuted")
def case2b_is_poor() -> Evidence:
    """The solutions of case 2b are as bad as those of case 1."""
    gap = (_case1() / _grid().right_angle).min()
    detail = (
        "The burns of Eq. 30 are opposite, so it is also the best of case 2b, and at 180° the best of all. "
        f"Wherever the search finds case 1, that costs {gap:.2g} times as much or more."
    )
    return established(gap < 2, detail, exact=False)


@claim("avendano/section6.1-separation")
def separation() -> Evidence:
    """The first burn is over 50° from the apoapsis if e ≤ 0.5 and α ≤ 40°, and nears it as α nears 180°."""
    grid = _grid()
    least, where = _extreme(grid.separation_deg, (grid.e <= 0.5) & (grid.angle_deg <= 40), "min")
    falls = (np.diff(grid.separation_deg) < 0).all() and grid.separation_deg[:, -1].max() < _ROUNDING
    return established(least > 50 and falls, f"The least is {least:.1f}°, at {where}.", exact=False)


@claim("avendano/section6.1-eq30")
def right_angles_are_near() -> Evidence:
    """Eq. 30 is at most 10% worse than the best for e below 0.6, and at most 55% for higher e."""
    grid = _grid()
    excess = 100 * (grid.right_angle / grid.fuel - 1)
    (low, low_at), (high, high_at) = (_extreme(excess, part, "max") for part in (grid.e <= 0.6, grid.e > 0.6))
    detail = f"The most is {low:.1f}% at {low_at}, and {high:.1f}% at {high_at}."
    return established(low <= 10 and high <= 55, detail, exact=False)


@claim("avendano/section6.1-figures", recorded="unchecked")
def figures() -> Evidence:
    """Figures 2 to 4."""
    return unchecked("The text that we checked has no figures. notebooks/avendano.ipynb draws them anew.")


@claim("avendano/section7-not-at-apoapsis")
def not_at_apoapsis() -> Evidence:
    """Only at 180° does the best transfer join the apoapsides, from which it can be as far as 80°."""
    grid = _grid()
    short = grid.angle_deg < 180
    (least, _), (most, where) = (_extreme(grid.separation_deg, short, pick) for pick in ("min", "max"))
    detail = f"Short of 180° the separation is from {least:.1f}° to {most:.1f}°, which is at {where}."
    return established(least > 0.1 and most >= 80, detail, exact=False)


def _saving(baseline: Array, up_to_deg: float, printed: float) -> Evidence:
    grid = _grid()
    least, where = _extreme(100 * (1 - grid.fuel / baseline), grid.angle_deg <= up_to_deg, "min")
    return established(
        least > printed, f"Up to {up_to_deg}°, the least saving is {least:.1f}%, at {where}.", exact=False
    )


@claim("avendano/section7-saves-a-quarter", recorded="refuted")
def saves_a_quarter() -> Evidence:
    """Up to α = 80°, the best transfer saves over 25% on the best one between the apoapsides."""
    return _saving(_grid().best_conic, 80, printed=25)


@claim("avendano/section7-saves-half", recorded="refuted")
def saves_half() -> Evidence:
    """Up to α = 10°, the best transfer needs under half the fuel of the best between the apoapsides."""
    return _saving(_grid().best_conic, 10, printed=50)


@claim("avendano/section7-saves-on-a-circle")
def saves_on_a_circle() -> Evidence:
    """Section 7's two savings, read as against a circular arc between the apoapsides."""
    return together(_saving(_grid().circular, 80, printed=25), _saving(_grid().circular, 10, printed=50))
