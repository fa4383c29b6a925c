"""Section II: the costs as functions of a_t and e_t, and their derivatives."""

from dataclasses import replace

import sympy
from sympy import Rational, cos, sin, sqrt

from algebraic_transfer.lacruz_model import PAPER_ORBITS, Model
from algebraic_transfer.ledger.evidence import Evidence, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from ..radicals import same
from .claims_burns import flown
from .model import a_f, a_i, a_t, cos_it, cos_tf, delta_v, e_f, e_i, e_t, nu_f, nu_i, speed_squared

# The paper's abbreviations stay symbols, so that its formulas read as printed.
alpha_t, alpha_i, alpha_f = sympy.symbols("alpha_t alpha_i alpha_f", positive=True)
delta_i, delta_f, delta_it, delta_tf = sympy.symbols("delta_i delta_f delta_it delta_tf", positive=True)


def _alpha(a: sympy.Expr, e: sympy.Expr) -> sympy.Expr:
    return (1 + e) / (a * (1 - e))


def _delta(a: sympy.Expr, e: sympy.Expr, nu: sympy.Expr) -> sympy.Expr:
    return ((e + cos(nu)) ** 2 + sin(nu) ** 2) / (a * (1 - e**2))


PLACES = {
    alpha_t: (a_t, e_t, 0),
    alpha_i: (a_i, e_i, 0),
    alpha_f: (a_f, e_f, 0),
    delta_i: (a_i, e_i, nu_i),
    delta_f: (a_f, e_f, nu_f),
    delta_it: (a_t, e_t, nu_i),
    delta_tf: (a_t, e_t, nu_f),
}
SAMPLE = {a_i: 1, a_t: 2, a_f: 4, nu_i: 1, nu_f: 2, cos_it: Rational(9, 10), cos_tf: Rational(4, 5)}
SAMPLE |= {e_i: Rational(1, 10), e_t: Rational(1, 2), e_f: Rational(1, 5)}

xi2, zeta2 = sqrt(delta_f * delta_it) * cos_tf, sqrt(delta_i * delta_tf) * cos_it
xi1, zeta1 = sqrt(delta_f + delta_it - 2 * xi2), sqrt(delta_i + delta_tf - 2 * zeta2)
psi1, rho1 = sqrt(delta_i * delta_it) * cos_it, sqrt(delta_f * delta_tf) * cos_tf
psi2, rho2 = sqrt(delta_i + delta_it - 2 * psi1), sqrt(delta_f + delta_tf - 2 * rho1)
bend_i, bend_f = (2 * e_t + (1 + e_t**2) * cos(nu) for nu in (nu_i, nu_f))


def _abbreviated(configuration: int) -> sympy.Expr:
    """The derived cost in the paper's abbreviations."""
    return delta_v(configuration, lambda *place: next(x for x in PLACES if PLACES[x] == place))


def _derivative(configuration: int, variable: sympy.Symbol) -> sympy.Expr:
    """By the chain rule: each abbreviation's derivative is a multiple of itself, or free of roots."""
    total = sympy.S.Zero
    for name, place in PLACES.items():
        rate = speed_squared(*place).diff(variable)
        if variable == a_t:
            rate = name * sympy.cancel(rate / speed_squared(*place))
        elif place[2] != 0:
            rate = sympy.factor(sympy.expand(rate).subs(sin(place[2]) ** 2, 1 - cos(place[2]) ** 2))
        total += _abbreviated(configuration).diff(name) * sympy.factor(rate)
    return total


def _compare(derived: sympy.Expr, printed: sympy.Expr, note: str = "") -> Evidence:
    """Exactly, in the abbreviations. Two forms differ only if they do with those written out, too."""
    in_full = {name: speed_squared(*place).subs(SAMPLE) for name, place in PLACES.items()}
    used = derived.free_symbols | printed.free_symbols
    found = same(derived, printed, at={x: y for x, y in (SAMPLE | in_full).items() if x in used})
    if found.verdict != "corrected":
        return found
    right, wrong = (float(x.subs(in_full).subs(SAMPLE)) for x in (derived, printed))
    needed = used.union(*(speed_squared(*place).free_symbols for x, place in PLACES.items() if x in used))
    where = ", ".join(f"{name} = {value}" for name, value in SAMPLE.items() if name in needed)
    numbers = f"At μ = 1, {where}, the printed form gives {wrong:.6f} and the derived one {right:.6f}."
    return replace(found, detail=f"{note} {numbers}".strip())


@claim("lacruz/speeds", place="After Eq. 4")
def speeds() -> Evidence:
    """α and δ are the squares of the speeds over μ, at periapsis and at a true anomaly."""
    return together(
        same(speed_squared(a_t, e_t, 0), _alpha(a_t, e_t)),
        same(speed_squared(a_t, e_t, nu_i), _delta(a_t, e_t, nu_i)),
    )


@claim("lacruz/eq4")
def eq4() -> Evidence:
    """The cost of configuration 1, as a function of a_t and e_t, follows from Eq. 3."""
    cost = Model(*PAPER_ORBITS["sigma1"], 1).delta_v(14000, 0.1)
    caveat = (
        "It assumes a shared periapsis, a forward first burn and an orbit that meets the final one. Section "
        "III varies a_t and e_t freely, and the value is then no transfer's cost: for the first set of "
        f"Table 1 it is {cost:.1f} km/s at (14000 km, 0.1)."
    )
    return together(_compare(_abbreviated(1), sqrt(alpha_t) - sqrt(alpha_i) + xi1), caveat=caveat)


@claim("lacruz/eq5")
def eq5() -> Evidence:
    """The derivative of Eq. 4 with respect to a_t."""
    return _compare(_derivative(1, a_t), (xi2 - (xi1 * sqrt(alpha_t) + delta_it)) / (2 * a_t * xi1))


@claim("lacruz/eq6", "corrected")
def eq6() -> Evidence:
    """The derivative of Eq. 4 with respect to e_t."""
    printed = (-sqrt(alpha_t) * delta_f * xi1 / xi2 + (delta_f * cos_tf - xi2) * bend_i) / (1 - e_t**2)
    return _compare(_derivative(1, e_t), printed)


@claim("lacruz/eq8", "corrected")
def eq8() -> Evidence:
    """The cost of configuration 2, as a function of a_t and e_t."""
    return _compare(_abbreviated(2), zeta1 + sqrt(alpha_f) - sqrt(alpha_i), "α_i should be α_t, as in Eq. 7.")


@claim("lacruz/eq9", "corrected")
def eq9() -> Evidence:
    """The derivative of Eq. 8 with respect to a_t."""
    printed = (zeta2 + (zeta1 * sqrt(alpha_i) - delta_tf)) / (2 * a_t * zeta1)
    mended = _compare(_derivative(2, a_t), printed.subs(alpha_i, alpha_t)).verdict == "holds"
    return _compare(_derivative(2, a_t), printed, "As in Eq. 8, α_i should be α_t." if mended else "")


@claim("lacruz/eq10", "corrected")
def eq10() -> Evidence:
    """The derivative of Eq. 8 with respect to e_t."""
    printed = sqrt(a_t) * delta_i * zeta1 / (zeta2 * cos_it) + (delta_i * cos_it - zeta2) * bend_f
    return _compare(_derivative(2, e_t), printed / (1 - e_t**2))


@claim("lacruz/eq12", "corrected")
def eq12() -> Evidence:
    """The cost of configuration 3, as a function of a_t and e_t."""
    printed_delta_it = ((e_i + cos(nu_i)) ** 2 + sin(nu_i) ** 2) / (a_t * (1 - e_t**2))
    return together(
        _compare(_abbreviated(3), psi2 + rho2),
        _compare(speed_squared(a_t, e_t, nu_i), printed_delta_it, "In δ_it, e_i should be e_t, as in Eq. 4."),
        form=_abbreviated(3),
    )


@claim("lacruz/eq13")
def eq13() -> Evidence:
    """The derivative of Eq. 12 with respect to a_t."""
    printed = (psi2 * (rho1 - delta_tf) + rho2 * (psi1 - delta_it)) / (2 * a_t * rho2 * psi2)
    return _compare(_derivative(3, a_t), printed)


@claim("lacruz/eq14", "corrected")
def eq14() -> Evidence:
    """The derivative of Eq. 12 with respect to e_t."""
    brackets = bend_f * (rho1 - cos_tf**2 * delta_f) + bend_i * (psi1 - cos_it**2 * delta_i)
    return _compare(_derivative(3, e_t), brackets / (rho1 * rho2 * psi1 * psi2 * a_t * (e_t**2 - 1) ** 2))


@claim("lacruz/third-equals-fourth", place="Section II.D, the end")
def third_equals_fourth() -> Evidence:
    """Eq. 12 gives the cost of configuration 4 as well as that of 3."""
    # Configuration 4 is configuration 3 flown backwards, which swaps the ends.
    ends = {a_i: a_f, e_i: e_f, nu_i: nu_f, cos_it: cos_tf}
    backwards = delta_v(3).xreplace(ends | {last: first for first, last in ends.items()})
    third, fourth = (flown("1964", n).delta_v for n in (3, 4))
    caveat = (
        "That is in the paper's model, which does not use the apse line. Our flyable versions of the two "
        f"differ: {third:.2f} and {fourth:.2f} km/s for NORAD 1964."
    )
    return together(
        identical(backwards, delta_v(3), reduce=sympy.expand), caveat=caveat, form=_abbreviated(3)
    )
