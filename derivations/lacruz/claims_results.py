"""Sections III and IV: the published costs, and which configuration is the best."""

import math
import warnings

import numpy as np
import sympy
from sympy import Rational

from algebraic_transfer.core.body import EARTH
from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.lacruz_model import PAPER_FITS, PAPER_ORBITS, Model
from algebraic_transfer.ledger.evidence import Evidence, established, together
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.solvers.two_impulse import two_impulse
from algebraic_transfer.symbolic.arguments import exact
from algebraic_transfer.symbolic.decision.enclosure import sign

from .claims_burns import flown
from .claims_fits import ORBITERS
from .claims_geometry import out_of_reach
from .elements import exact_pair, label
from .model import ENDS, a_t, cos_tf, delta_v, e_t

SETS = ("sigma1", "sigma2", "sigma3", "sigma4")


def _optimum(name: str) -> float:
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return two_impulse(*PAPER_ORBITS[name], min_radius=0).delta_v


def _eq4(a: int, e: Rational) -> list[sympy.Expr]:
    """Exactly, in km/s, for the first set of Table 1: with the true dihedral angle, and the printed."""
    initial, final = exact_pair("sigma1")
    ends = [initial.a, initial.e, initial.nu, final.a, final.e, final.nu]
    cost = delta_v(1).subs({a_t: a, e_t: e} | dict(zip(ENDS, ends, strict=False)))
    true = initial.frame[:, 2].dot(final.frame[:, 2])
    printed = 2 * sympy.cos(initial.i) * sympy.cos(final.i) - true  # its second term has the other sign
    return [sympy.sqrt(exact("mu", EARTH.mu)) * cost.subs(cos_tf, cosine) for cosine in (true, printed)]


_EITHER_ANGLE = "That is so with the dihedral angle as printed, and as corrected."


@claim("lacruz/fig11-range", "refuted", place="Section III.B")
def fig11_range() -> Evidence:
    """At the level of 1 km/s, e_t falls between 0.0001 and 0.84, and a_t between 6910 and 50000 km."""
    e, below, least = Rational(1, 10), 4000, 6910
    crosses = all(
        sign(one - 1) > 0 > sign(other - 1) for one, other in zip(_eq4(below, e), _eq4(least, e), strict=True)
    )
    curve = Model(*PAPER_ORBITS["sigma1"], 1).level_curve(1.0, np.arange(1, 900) / 1000)
    detail = (
        f"For e_t = {float(e)}, Eq. 4 passes 1 km/s between a_t = {below} and {least} km, at "
        f"{np.interp(float(e), *curve[::-1]):.0f} km. {_EITHER_ANGLE}"
    )
    first, last = np.interp([least, 50000], *curve)
    caveat = (
        "The ranges are read off a map that we lack. If it is cut at those values of a_t, the curve on it "
        f"does keep within them, but runs from e_t = {first:.3f} to {last:.3f} and comes nowhere near "
        "0.0001."
    )
    return established(not crosses, detail, exact=True, caveat=caveat)


@claim("lacruz/level-is-minimum", "refuted", place="Sections III.B and IV")
def level_is_minimum() -> Evidence:
    """For the first set of Table 1, the optimal ΔV is 1.0 km/s: the least within the quoted ranges."""
    a, e = 20000, Rational(16, 25)
    costs = _eq4(a, e)
    on_map = Model(*PAPER_ORBITS["sigma1"], 1).delta_v(np.linspace(6910, 50000, 101), [[0.0001], [0.84]])
    detail = (
        f"At a_t = {a} km and e_t = {float(e)}, Eq. 4 gives {float(costs[0]):.2f} km/s, or "
        f"{float(costs[1]):.2f} with the dihedral angle as printed. Within the ranges it falls to "
        f"{on_map.min():.1f} km/s."
    )
    caveat = (
        "The level does bound a region of lower values, as any level would. Section "
        "III.A says only that the optimum is below 1.0 km/s."
    )
    # 0.9 is below anything that could be printed as 1.0.
    return established(any(sign(x - Rational(9, 10)) > 0 for x in costs), detail, exact=True, caveat=caveat)


def _lower_bound(name: str) -> sympy.Expr:
    """No two impulses cost less. A burn changes the angular momentum by at most its size times its radius.

    The first burn must also bring the energy up to that of a straight fall from the final periapsis. Being
    lower down, it buys less angular momentum than the second would.
    """
    initial, final = exact_pair(name)
    mu, far = exact("mu", EARTH.mu), max(initial.apoapsis, final.apoapsis)
    first, last = (sympy.sqrt(mu * x.periapsis * (1 + x.e)) for x in (initial, final))
    cosine = initial.frame[:, 2].dot(final.frame[:, 2])
    change = sympy.sqrt(first**2 + last**2 - 2 * first * last * cosine)
    fastest = first / initial.periapsis
    needed = sympy.sqrt(fastest**2 + max(mu / initial.a - 2 * mu / final.periapsis, 0)) - fastest
    return (change + needed * (far - initial.apoapsis)) / far


def _attainable(published: dict[str, float]) -> Evidence:
    parts = []
    for name, cost in published.items():
        bound, optimum = _lower_bound(name), _optimum(name)
        impossible = sign(bound - exact("cost", cost)) > 0
        detail = f"{label(name)}: {cost} km/s is printed, and the two-impulse search finds {optimum:.2f}"
        detail += (
            f"; energy and angular momentum prove more than {math.floor(10 * float(bound)) / 10}."
            if impossible
            else "."
        )
        parts.append(established(not impossible and cost >= optimum, detail, exact=impossible))
    caveat = (
        "The paper's formulas do take such values, but for an (a_t, e_t) that does not join the two orbits."
    )
    return together(*parts, caveat=caveat)


@claim("lacruz/fig8-costs", "refuted", place="Section III.A")
def fig8_costs() -> Evidence:
    """The best transfers for the four sets of Table 1 cost less than 1.0, 1.2, 1.8 and 1.5 km/s."""
    return _attainable(dict(zip(SETS, (1.0, 1.2, 1.8, 1.5), strict=True)))


@claim("lacruz/table4-costs", "refuted")
def table4_costs() -> Evidence:
    """The best transfers for the three orbiters cost 1.5, 1.2 and 3.36 km/s."""
    return _attainable({name: PAPER_FITS[name].delta_v for name in ORBITERS})


@claim("lacruz/second-is-best", "refuted", place="Section IV")
def second_is_best() -> Evidence:
    """For the catalogued orbiters, configuration 2 is the most efficient under the paper's restrictions."""
    winners, flyable = [], []
    for name, (initial, final) in PAPER_ORBITS.items():
        a, e = np.meshgrid(np.linspace(initial.a, final.a, 50), np.linspace(0, 0.9, 50))
        winners.append(min((1, 2, 3), key=lambda n: Model(initial, final, n).delta_v(a, e).min()))
        flyable.append(min((1, 2, 3, 4), key=lambda n: flown(name, n).delta_v))
    apart = [name for name in ORBITERS if out_of_reach(name)]
    detail = (
        "Its restriction is that the transfer shares the final periapsis. No such orbit meets the initial "
        f"one for {', '.join(map(label, apart)) or 'none of them'}, so it has no transfer to offer."
    )
    caveat = (
        "If the orbits need not join, its formula does take the least value of the three for "
        f"{winners.count(2)} of the paper's {len(winners)} pairs, with a_t from a_i to a_f and e_t up to "
        f"0.9. Of our flyable versions, configuration 2 is the cheapest for {flyable.count(2)}."
    )
    return established(not apart, detail, exact=True, caveat=caveat)
