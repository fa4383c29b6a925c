"""Sections III and IV: the published costs, the fits of Eq. 15, and Tables 1 to 4."""

import math
import warnings
from decimal import Decimal
from functools import cache

import numpy as np

from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.lacruz_model import PAPER_FITS, PAPER_ORBITS, Fit, Model, fit
from algebraic_transfer.lacruz_model.level_fit import equation15
from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, together, unchecked
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.solvers.two_impulse import two_impulse

from .claims_burns import flown

SETS = ("sigma1", "sigma2", "sigma3", "sigma4")
ORBITERS = ("1964", "2643", "2646")


def _label(name: str) -> str:
    return f"NORAD {name}" if name in ORBITERS else f"σ{name[-1]}"


def _optimum(name: str) -> float:
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return two_impulse(*PAPER_ORBITS[name], min_radius=0).delta_v


@cache
def _refit() -> Fit:
    """Eq. 15 on the level curve of Fig. 11."""
    published = PAPER_FITS["sigma1"]
    a, e = Model(*PAPER_ORBITS["sigma1"], 1).level_curve(published.delta_v, np.linspace(0, 0.9, 181))
    inside = (published.a_first <= a) & (a <= published.a_last)
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return fit(a[inside], e[inside], published.knot)


def _largest_residual() -> float:
    return float(np.abs(_refit().residuals).max())


@claim("lacruz/eq15")
def eq15() -> Evidence:
    """Two pieces of logarithms describe the level curve ΔV = 1 km/s, to the two decimals quoted for e_t."""
    detail = (
        "Fitted by least squares to the level curve of Eq. 4, its largest residual is "
        f"{_largest_residual():.0e}."
    )
    return established(_largest_residual() <= 0.005, detail, exact=False)


@claim("lacruz/fig11-residuals", "unchecked")
def fig11_residuals() -> Evidence:
    """The residuals of the paper's fit settle within ±5e-4."""
    return unchecked(
        "We lack the points that the authors fitted. Our fit to the level curve of Eq. 4 leaves up to "
        f"{_largest_residual():.0e}, but that may be another curve."
    )


@claim("lacruz/fig11-range", place="Section III.B")
def fig11_range() -> Evidence:
    """On the map, the level of 1 km/s spans a_t from 6910 to 50000 km, with e_t between 0.0001 and 0.84."""
    a, e = Model(*PAPER_ORBITS["sigma1"], 1).level_curve(1.0, np.arange(1, 900) / 1000)
    first, last = np.interp([6910, 50000], a, e)
    caveat = (
        f"These are bounds read off a map. The level curve of Eq. 4 runs there from e_t = {first:.2f} to "
        f"{last:.2f}."
    )
    spans = a.min() < 6910 and a.max() > 50000 and first >= 0.0001 and last < 0.85
    return established(spans, "It does, to the last digit of 0.84.", exact=False, caveat=caveat)


@claim("lacruz/level-is-minimum", place="Section III.B")
def level_bounds_the_cheapest() -> Evidence:
    """For the first set of Table 1, the level of 1 km/s bounds the cheapest region of the map."""
    costs = Model(*PAPER_ORBITS["sigma1"], 1).delta_v(np.linspace(6910, 50000, 101), [[0.0001], [0.84]])
    caveat = (
        "The paper also calls this level the optimum, but it is no minimum: within the quoted ranges Eq. 4 "
        f"falls to {costs.min():.1f} km/s."
    )
    return established(
        costs.min() < 1 < costs.max(), "Eq. 4 takes values on both sides.", exact=False, caveat=caveat
    )


@claim("lacruz/table1")
def table1() -> Evidence:
    """Table 1 lists pairs of ellipses with a_i < a_f that share neither a plane nor an apse line."""
    valid = True
    for name in SETS:
        initial, final = PAPER_ORBITS[name]
        lines = np.cross(initial.state_at(0)[0] / initial.periapsis, final.state_at(0)[0] / final.periapsis)
        valid &= (
            initial.a < final.a and Model(initial, final, 1).turns_deg[1] > 1 and math.hypot(*lines) > 0.01
        )
    detail = f"The first has a periapsis of {PAPER_ORBITS['sigma1'][0].periapsis:.0f} km, inside the Earth."
    return established(valid, detail, exact=False)


def _lower_bound(name: str) -> float:
    """No two impulses cost less. A burn changes the angular momentum by at most its size times its radius.

    The first burn must also bring the energy up to that of a straight fall from the final periapsis. Being
    lower down, it buys less angular momentum than the second would.
    """
    initial, final = PAPER_ORBITS[name]
    mu, far = initial.body.mu, max(initial.apoapsis, final.apoapsis)
    change = math.sqrt(mu) * math.dist(initial.l * initial.p, final.l * final.p)
    fastest = math.sqrt(mu * (2 / initial.periapsis - 1 / initial.a))
    needed = math.sqrt(fastest**2 + max(mu / initial.a - 2 * mu / final.periapsis, 0)) - fastest
    return (change + needed * (far - initial.apoapsis)) / far


def _attainable(published: dict[str, float]) -> Evidence:
    parts = []
    for name, cost in published.items():
        bound, optimum = _lower_bound(name), _optimum(name)
        detail = f"{_label(name)}: {cost} km/s is printed, and the two-impulse search finds {optimum:.2f}"
        detail += (
            f"; energy and angular momentum prove more than {math.floor(10 * bound) / 10}."
            if bound > cost
            else "."
        )
        parts.append(established(cost >= optimum, detail, exact=False))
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


def _within_its_range(name: str, piece: int) -> Evidence:
    """Whether a piece of Eq. 15 can keep to the quoted e_t, with each coefficient's last digit in doubt."""
    x = PAPER_FITS[name]
    ends = np.array([(x.a_first, x.knot), (np.nextafter(x.knot, np.inf), x.a_last)][piece])

    def ends_and_rise(coefficients: np.ndarray) -> np.ndarray:
        first, last = equation15(coefficients, x.knot, ends)
        return np.array([first, last, last - first])

    printed = np.array(x.coefficients)
    last_digits = np.diag([10.0 ** int(Decimal(repr(c)).as_tuple().exponent) for c in x.coefficients])
    values = ends_and_rise(printed)
    slack = sum(np.abs(ends_and_rise(printed + change) - values) for change in last_digits)
    low, high = np.array([x.e_first, x.e_first, x.e_first - x.e_last]), x.e_last
    detail = (
        f"{_label(name)}: the {('first', 'second')[piece]} piece runs from {values[0]:.1f} to "
        f"{values[1]:.1f}, and e_t is quoted as at most {x.e_last}."
    )
    return established(((values + slack >= low) & (values - slack <= high)).all(), detail, exact=False)


_ALLOWS_ROUNDING = "Each coefficient was allowed a whole unit in its last digit."


@claim("lacruz/table2", "refuted")
def table2() -> Evidence:
    """With c0 to c4, the first piece of Eq. 15 keeps to the quoted range of e_t."""
    return together(
        _within_its_range("sigma1", 0), caveat=f"{_ALLOWS_ROUNDING} No such change undoes the fall."
    )


@claim("lacruz/table2-c7", "corrected")
def table2_c7() -> Evidence:
    """c7 = 3.96e-2, with which the second piece ends at e_t = 0.84."""
    published = PAPER_FITS["sigma1"]
    *_, c5, c6, c7 = published.coefficients
    needed = (published.e_last - c5 - c6 * published.a_last) / math.log(published.a_last)
    note = "The printed c5 and c6 need ten times the printed c7, so its exponent is probably -1."
    return rounds_to(round(needed, 2), str(c7), note=note)


@claim("lacruz/table2-intervals", "corrected")
def table2_intervals() -> Evidence:
    """Each interval of Table 2 holds its estimate."""
    lows = ("22.45", "6.4e-6", "-67719.6", "67716.8", "-3.5e-2", "-8.33", "-2.2e-6", "-1.5e-2")
    highs = (26.12, 1.2e-5, -67719.5, 67719.5, -2.7e-2, 1.98, 1.1e-5, 9.4e-2)
    parts = []
    for n, (value, low, high) in enumerate(zip(PAPER_FITS["sigma1"].coefficients, lows, highs, strict=True)):
        if not float(low) <= value <= high:
            note = f"c{n} is outside its interval. Mirroring the upper end about it gives the lower one."
            parts.append(rounds_to(float(f"{2 * value - high:.1e}"), low, note=note))
    return together(*parts) if parts else Evidence("holds", False)


@claim("lacruz/table3", "unchecked")
def table3() -> Evidence:
    """Table 3 gives the elements of three catalogued orbiters."""
    return unchecked(
        "The paper gives no epochs, so the element sets cannot be found. We use them as printed."
    )


@claim("lacruz/table4", "refuted")
def table4() -> Evidence:
    """With the coefficients of Table 4, Eq. 15 keeps to each orbiter's quoted range of e_t."""
    pieces = {(name, piece): _within_its_range(name, piece) for name in ORBITERS for piece in (0, 1)}
    valid = [_label(name) for name in ORBITERS if all(pieces[name, n].verdict == "holds" for n in (0, 1))]
    return together(*pieces.values(), caveat=f"{_ALLOWS_ROUNDING} It holds for {', '.join(valid) or 'none'}.")


@claim("lacruz/table4-ranges", "unchecked")
def table4_ranges() -> Evidence:
    """The ranges of a_t and e_t in Table 4 are those of each orbiter's level curve."""
    misses = []
    for name in ORBITERS:
        x = PAPER_FITS[name]
        models = (Model(*PAPER_ORBITS[name], n) for n in (1, 2, 3))
        ends = (model.delta_v([x.a_first, x.a_last], [x.e_first, x.e_last]) for model in models)
        misses.append(f"{min(np.abs(costs - x.delta_v).max() for costs in ends):.1f}")
    return unchecked(
        "The table names no configuration, and the level depends on angles whose printed formulas we "
        "correct. At the ends of the ranges, our nearest configuration misses the level by "
        f"{', '.join(misses)} km/s."
    )


@claim("lacruz/second-is-best", place="Section IV")
def second_is_best() -> Evidence:
    """Of the paper's three cost functions, that of configuration 2 is the most efficient."""
    winners, flyable = [], []
    for name, (initial, final) in PAPER_ORBITS.items():
        a, e = np.meshgrid(np.linspace(initial.a, final.a, 50), np.linspace(0, 0.9, 50))
        winners.append(min((1, 2, 3), key=lambda n: Model(initial, final, n).delta_v(a, e).min()))
        flyable.append(min((1, 2, 3, 4), key=lambda n: flown(name, n).delta_v))
    detail = (
        f"For a_t from a_i to a_f and e_t up to 0.9, the least value is that of configurations {winners}."
    )
    caveat = (
        "We read that as taking the least value on the map, where the orbits need not join. Of our flyable "
        f"versions, configuration 2 is the cheapest for {flyable.count(2)} of the {len(flyable)} pairs."
    )
    return established(set(winners) == {2}, detail, exact=False, caveat=caveat)
