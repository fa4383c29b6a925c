"""Sections III and IV: the published costs, the fits of Eq. 15, and Tables 1 to 4."""

import math
import warnings
from dataclasses import replace
from functools import cache

import numpy as np

from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.lacruz_model import PAPER_FITS, PAPER_ORBITS, Fit, Model, fit
from algebraic_transfer.lacruz_model.level_fit import equation15
from algebraic_transfer.numeric.compile import interpreted
from algebraic_transfer.solvers.coaxial.configurations import coaxial
from algebraic_transfer.solvers.two_impulse import two_impulse
from algebraic_transfer.transfer import Transfer

from ..evidence import Evidence, established, together, unchecked
from ..ledger import claim

SETS = ("sigma1", "sigma2", "sigma3", "sigma4")
ORBITERS = ("1964", "2643", "2646")


def _label(name: str) -> str:
    return f"NORAD {name}" if name in ORBITERS else f"σ{name[-1]}"


@cache
def _flown(name: str, configuration: int) -> Transfer:
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return coaxial(*PAPER_ORBITS[name], configuration=configuration)


def _optimum(name: str) -> float:
    with warnings.catch_warnings(action="ignore", category=TransferWarning), interpreted():
        return two_impulse(*PAPER_ORBITS[name], min_radius=0).delta_v


@cache
def _refit() -> Fit:
    """Eq. 15 on the level curve of Fig. 11."""
    published = PAPER_FITS["sigma1"]
    a, e = Model(*PAPER_ORBITS["sigma1"], 1).level_curve(published.delta_v, np.linspace(0, 0.9, 181))
    inside = (published.a_first <= a) & (a <= published.a_last)
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return fit(a[inside], e[inside], published.knot)


def _fits_within(tolerance: float) -> Evidence:
    worst = np.abs(_refit().residuals).max()
    detail = f"Fitted by least squares to the level curve of Eq. 4, its largest residual is {worst:.1e}."
    return established(worst <= tolerance, detail, exact=False)


@claim("lacruz/eq15")
def eq15() -> Evidence:
    """Two pieces of logarithms describe the level curve ΔV = 1 km/s, to the two decimals quoted for e_t."""
    return _fits_within(0.005)


@claim("lacruz/fig11-residuals", "refuted")
def fig11_residuals() -> Evidence:
    """The residuals of that fit stay within ±5e-4."""
    return _fits_within(5e-4)


@claim("lacruz/fig11-range", "refuted")
def fig11_range() -> Evidence:
    """That level curve runs from (6910 km, 0.0001) to (50000 km, 0.84)."""
    first, last = Model(*PAPER_ORBITS["sigma1"], 1).delta_v([6910, 50000], [0.0001, 0.84])
    detail = f"Eq. 4 gives {first:.2f} and {last:.2f} km/s at those points."
    return established(abs(first - 1) < 0.05 and abs(last - 1) < 0.05, detail, exact=False)


@claim("lacruz/level-is-minimum", "refuted")
def level_is_minimum() -> Evidence:
    """ΔV = 1 km/s is the model's optimum for the first set of Table 1."""
    least = Model(*PAPER_ORBITS["sigma1"], 1).delta_v(np.linspace(6910, 50000, 101), [[0.0001], [0.84]]).min()
    detail = f"It is one level among others. Within the quoted ranges, Eq. 4 falls to {least:.2f} km/s."
    return established(least >= 0.95, detail, exact=False)


@claim("lacruz/table1")
def table1() -> Evidence:
    """Table 1 lists pairs of ellipses with a_i < a_f that share neither a plane nor an apse line."""
    sound = True
    for name in SETS:
        initial, final = PAPER_ORBITS[name]
        lines = np.cross(initial.state_at(0)[0] / initial.periapsis, final.state_at(0)[0] / final.periapsis)
        sound &= (
            initial.a < final.a and Model(initial, final, 1).turns_deg[1] > 1 and math.hypot(*lines) > 0.01
        )
    detail = f"The first has a periapsis of {PAPER_ORBITS['sigma1'][0].periapsis:.0f} km, inside the Earth."
    return established(sound, detail, exact=False)


def _attainable(published: dict[str, float]) -> Evidence:
    parts = []
    for name, cost in published.items():
        initial, final = PAPER_ORBITS[name]
        # A burn changes the angular momentum by at most its size times its radius.
        change = math.sqrt(initial.body.mu) * math.dist(initial.l * initial.p, final.l * final.p)
        bound, optimum = change / max(initial.apoapsis, final.apoapsis), _optimum(name)
        detail = f"{_label(name)}: {cost} km/s is printed, and the two-impulse search finds {optimum:.3f}"
        detail += f"; |Δh| over the largest radius proves at least {bound:.3f}." if bound > cost else "."
        parts.append(established(cost >= optimum, detail, exact=False))
    return together(*parts)


@claim("lacruz/fig8-costs", "refuted")
def fig8_costs() -> Evidence:
    """The four sets of Table 1 can be flown for less than 1.0, 1.2, 1.8 and 1.5 km/s."""
    return _attainable(dict(zip(SETS, (1.0, 1.2, 1.8, 1.5), strict=True)))


@claim("lacruz/table4-costs", "refuted")
def table4_costs() -> Evidence:
    """The three orbiters can be transferred for 1.5, 1.2 and 3.36 km/s."""
    return _attainable({name: PAPER_FITS[name].delta_v for name in ORBITERS})


def _stays_elliptic(name: str) -> Evidence:
    published = PAPER_FITS[name]
    pieces = (published.a_first, published.knot), (published.knot + 1e-6, published.a_last)
    curves = [equation15(np.array(published.coefficients), published.knot, np.linspace(*x)) for x in pieces]
    ranges = " and ".join(f"from {e[0]:.2f} to {e[-1]:.2f}" for e in curves)
    sound = all(e.min() >= 0 and e.max() < 1 for e in curves)
    return established(sound, f"{_label(name)}: as printed, the pieces run {ranges}.", exact=False)


@claim("lacruz/table2", "refuted")
def table2() -> Evidence:
    """The coefficients of Table 2 give an eccentricity along the level curve."""
    found = _stays_elliptic("sigma1")
    rounding = 0.1 * math.log(PAPER_FITS["sigma1"].knot)
    return replace(
        found, detail=f"{found.detail} The rounding of c2 and c3 can move the first by {rounding:.1f}."
    )


@claim("lacruz/table2-c7", "corrected")
def table2_c7() -> Evidence:
    """c7 = 3.96e-2, with which the curve ends at e_t = 0.84."""
    published = PAPER_FITS["sigma1"]
    *_, c5, c6, c7 = published.coefficients
    needed = (published.e_last - c5 - c6 * published.a_last) / math.log(published.a_last)
    if math.isclose(needed, c7, rel_tol=0.01):
        return Evidence("holds", False)
    detail = f"The printed c5 and c6 need {needed / c7:.1f} times the printed c7."
    return Evidence("corrected", False, detail, f"{c7}", f"{needed:.2f}")


@claim("lacruz/table2-intervals", "refuted")
def table2_intervals() -> Evidence:
    """Each interval of Table 2 holds its estimate, and is a few standard errors wide."""
    errors = (3.6e-2, 1.49e-6, 3.2e-3, 1.6e-3, 2.1e-3, 2.6, 8.6e-6, 2.7e-2)
    lows = (22.45, 6.4e-6, -67719.6, 67716.8, -3.5e-2, -8.33, -2.2e-6, -1.5e-2)
    highs = (26.12, 1.2e-5, -67719.5, 67719.5, -2.7e-2, 1.98, 1.1e-5, 9.4e-2)
    faults = []
    for n, (value, error, low, high) in enumerate(
        zip(PAPER_FITS["sigma1"].coefficients, errors, lows, highs, strict=True)
    ):
        if not low <= value <= high:
            faults.append(f"c{n} is outside its interval.")
        elif (width := (high - low) / error) > 50:  # rounding the ends to 0.1 explains up to this
            faults.append(f"The interval of c{n} is {width:.0f} standard errors wide.")
    return established(not faults, " ".join(faults) or "Each does.", exact=False)


@claim("lacruz/table3", "unchecked")
def table3() -> Evidence:
    """Table 3 gives the elements of three catalogued orbiters."""
    return unchecked(
        "The paper gives no epochs, so the element sets cannot be found. We use them as printed."
    )


@claim("lacruz/table4", "refuted")
def table4() -> Evidence:
    """The coefficients of Table 4 give an eccentricity along each level curve."""
    return together(*map(_stays_elliptic, ORBITERS))


@claim("lacruz/table4-ranges", "refuted")
def table4_ranges() -> Evidence:
    """Each level curve of Table 4 runs from (a_ti, e_ti) to (a_tf, e_tf)."""
    parts = []
    for name in ORBITERS:
        x = PAPER_FITS[name]
        costs = [
            Model(*PAPER_ORBITS[name], n).delta_v([x.a_first, x.a_last], [x.e_first, x.e_last])
            for n in (1, 2, 3)
        ]
        shown = ", ".join(f"{first:.2f} and {last:.2f}" for first, last in costs)
        detail = f"{_label(name)}, level {x.delta_v} km/s: configurations 1 to 3 give {shown} at the ends."
        parts.append(
            established(any(np.abs(ends - x.delta_v).max() < 0.05 for ends in costs), detail, exact=False)
        )
    return together(*parts)


@claim("lacruz/third-equals-fourth", "refuted")
def third_equals_fourth() -> Evidence:
    """Configurations 3 and 4 have the same cost."""
    third, fourth = (_flown("1964", n).delta_v for n in (3, 4))
    detail = f"As transfers that can be flown, they cost {third:.3f} and {fourth:.3f} km/s for NORAD 1964."
    return established(math.isclose(third, fourth), detail, exact=False)


@claim("lacruz/second-is-best", "refuted")
def second_is_best() -> Evidence:
    """Configuration 2 is the most efficient."""
    winners = [min(range(1, 5), key=lambda n: _flown(name, n).delta_v) for name in PAPER_ORBITS]
    detail = f"As transfers that can be flown, the cheapest for the seven pairs are configurations {winners}."
    return established(set(winners) == {2}, detail, exact=False)


@claim("lacruz/periapsis-is-cheaper", "refuted")
def periapsis_is_cheaper() -> Evidence:
    """In configurations 1 and 2, the tangential burn is cheapest at the end orbit's periapsis."""
    at_apoapsis = []
    for name, ends in PAPER_ORBITS.items():
        for number, orbit in zip((1, 2), ends, strict=True):
            if _flown(name, number).burns[number - 1].radius > orbit.a:
                at_apoapsis.append(f"{_label(name)} ({number})")
    detail = f"The cheapest transfer has it at apoapsis for {', '.join(at_apoapsis) or 'none'}."
    return established(not at_apoapsis, detail, exact=False)
