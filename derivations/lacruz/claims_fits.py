"""Section III: the fits of Eq. 15, and their coefficients and ranges in Tables 2 and 4."""

import math
import warnings
from decimal import Decimal
from functools import cache

import numpy as np
import sympy
from sympy import Rational

from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.lacruz_model import PAPER_FITS, PAPER_ORBITS, Fit, Model, fit
from algebraic_transfer.lacruz_model.level_fit import equation15
from algebraic_transfer.ledger.evidence import Evidence, established, rounds_to, together, unchecked
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.symbolic.arguments import exact

from .elements import exact_pair, label

ORBITERS = ("1964", "2643", "2646")
# Table 2's standard errors and confidence intervals of c0 to c7, as printed.
_ERRORS = (3.6e-2, 1.49e-6, 3.2e-3, 1.6e-3, 2.1e-3, 2.6, 8.6e-6, 2.7e-2)
_LOWS = ("22.45", "6.4e-6", "-67719.6", "67716.8", "-3.5e-2", "-8.33", "-2.2e-6", "-1.5e-2")
_HIGHS = (26.12, 1.2e-5, -67719.5, 67719.5, -2.7e-2, 1.98, 1.1e-5, 9.4e-2)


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


def _within_its_range(name: str, piece: int) -> Evidence:
    """Whether a piece of Eq. 15 can have both ends within the quoted e_t, with each last digit in doubt."""
    x = PAPER_FITS[name]
    c, logarithms = sympy.symbols("c:8"), sympy.symbols("logarithm:2")
    ends = [exact("a_t", a) for a in ((x.a_first, x.knot), (x.knot, x.a_last))[piece]]
    box = [
        [
            exact("c", value) + side * Rational(10) ** Decimal(repr(value)).as_tuple().exponent
            for side in (-1, 1)
        ]
        for value in x.coefficients
    ]
    ranges = dict(zip(c, box, strict=True))
    # log(c4 + a_t) is not algebraic, so it may be anything between its values at the ends of c4's range.
    ranges |= {y: [sympy.log(c4 + a) for c4 in box[4]] for y, a in zip(logarithms, ends, strict=True)}
    values = [
        (c[0] + c[1] * a + c[2] * sympy.log(a) + c[3] * y, c[5] + c[6] * a + c[7] * sympy.log(a))[piece]
        for a, y in zip(ends, logarithms, strict=True)
    ]
    leaves = sympy.Or(*((e < exact("e_t", x.e_first)) | (e > exact("e_t", x.e_last)) for e in values))
    where = [bound for y, (low, high) in ranges.items() if leaves.has(y) for bound in (y >= low, y <= high)]
    if (found := proved(leaves, where, "")).verdict == "unchecked":
        return found
    inside = np.nextafter(np.array(ends, dtype=float), [np.inf, 0])
    first, last = equation15(np.array(x.coefficients), x.knot, inside)
    detail = (
        f"{label(name)}: the {('first', 'second')[piece]} piece runs from {first:.1f} to {last:.1f}, and "
        f"e_t is quoted as at most {x.e_last}."
    )
    return established(found.verdict == "refuted", detail, exact=True)


_ALLOWS_ROUNDING = "Each coefficient was allowed a whole unit in its last digit."


@claim("lacruz/table2", "refuted")
def table2() -> Evidence:
    """With c0 to c4, the first piece of Eq. 15 keeps to the quoted range of e_t."""
    return together(_within_its_range("sigma1", 0), caveat=_ALLOWS_ROUNDING)


@claim("lacruz/table2-c7", "corrected")
def table2_c7() -> Evidence:
    """c7 = 3.96e-2, with which the second piece ends at e_t = 0.84."""
    published = PAPER_FITS["sigma1"]
    *_, c5, c6, c7 = published.coefficients
    needed = (published.e_last - c5 - c6 * published.a_last) / math.log(published.a_last)
    note = "The printed c5 and c6 need ten times the printed c7, so its exponent is probably -1."
    caveat = (
        "Its standard error and its interval agree with the printed c7, so they would share the misprint."
    )
    return rounds_to(round(needed, 2), str(c7), note=note, caveat=caveat)


@claim("lacruz/table2-intervals", "corrected")
def table2_intervals() -> Evidence:
    """Each interval of Table 2 holds its estimate."""
    parts = []
    for n, (value, low, high) in enumerate(
        zip(PAPER_FITS["sigma1"].coefficients, _LOWS, _HIGHS, strict=True)
    ):
        if not float(low) <= value <= high:
            note = f"c{n} is outside its interval. Mirroring the upper end about it gives the lower one."
            parts.append(rounds_to(float(f"{2 * value - high:.1e}"), low, note=note))
    return together(*parts) if parts else Evidence("holds", False)


@claim("lacruz/table2-errors", "unchecked")
def table2_errors() -> Evidence:
    """Table 2 gives each coefficient's standard error and confidence interval."""
    estimates = PAPER_FITS["sigma1"].coefficients
    spans = {n: (_HIGHS[n] - estimates[n]) / _ERRORS[n] for n in range(8) if n != 2}  # c2 has too few digits
    return unchecked(
        "We lack the fitted points and the level of confidence. An interval should reach about as many "
        "standard errors above its estimate in every row, but these reach "
        f"{', '.join(f'{span:.1f} for c{n}' for n, span in spans.items())}."
    )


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
    valid = [label(name) for name in ORBITERS if all(pieces[name, n].verdict == "holds" for n in (0, 1))]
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


@claim("lacruz/table4-joins", "refuted")
def table4_joins() -> Evidence:
    """The ranges of a_t and e_t in Table 4 are possible values for the transfer orbit."""
    e, parts = sympy.Symbol("e_t"), []
    for name in ORBITERS:
        x, (_, final) = PAPER_FITS[name], exact_pair(name)
        apoapsis, most = exact("a_t", x.a_first) * (1 + e), exact("e_t", x.e_last)
        if (short := proved(apoapsis < final.periapsis, [e >= 0, e <= most], "")).verdict == "unchecked":
            return short
        detail = (
            f"{label(name)}: with a_t = {x.a_first:g} km, every quoted e_t gives an apoapsis of at most "
            f"{math.ceil(apoapsis.subs(e, most))} km, and the final periapsis is at {int(final.periapsis)} "
            "km."
        )
        parts.append(established(short.verdict == "refuted", detail, exact=True))
    caveat = "They may be the ranges of a level curve of the paper's formulas, which ask for no common point."
    return together(*parts, caveat=caveat)
