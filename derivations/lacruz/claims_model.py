"""Section II: the costs, their derivatives and the angles between the planes (Eq. 1 to 14)."""

import math
from dataclasses import replace

import numpy as np
import sympy
from sympy import Matrix, Rational, cos, sin, sqrt

from algebraic_transfer.lacruz_model import PAPER_ORBITS, Model
from algebraic_transfer.orbit import Orbit
from algebraic_transfer.solvers.coaxial.configurations import coaxial
from algebraic_transfer.symbolic.vectors import squared_length

from ..evidence import Evidence, established, identical, together
from ..ledger import claim
from ..radicals import same
from .model import a_f, a_i, a_t, cos_it, cos_tf, delta_v, e_f, e_i, e_t, nu_f, nu_i, speed_squared, turn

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
    where = ", ".join(f"{name} = {value}" for name, value in SAMPLE.items())
    numbers = f"At μ = 1, {where}, the printed form gives {wrong:.6f} and the derived one {right:.6f}."
    return replace(found, detail=f"{note} {numbers}".strip())


@claim("lacruz/eq1", "corrected")
def eq1() -> Evidence:
    """ΔV is the sum of the impulses, and each is the difference of two speeds, |V_f - V_i|."""
    before, after, angle = sympy.symbols("V_i V_f angle", positive=True)
    impulse = after * Matrix([cos(angle), sin(angle)]) - before * Matrix([1, 0])
    size = sqrt(sympy.trigsimp(sympy.expand(squared_length(impulse))))
    note = "An impulse is the difference of two velocities."
    return identical(size, abs(after - before), at={before: 1, after: 1, angle: 1}, note=note)


@claim("lacruz/eq2")
def eq2() -> Evidence:
    """Two impulses are enough for a coaxial transfer, and ΔV is their sum."""
    transfer = coaxial(*PAPER_ORBITS["1964"], configuration=1)
    sizes = [burn.delta_v for burn in transfer.burns]
    detail = f"For NORAD 1964, configuration 1 has burns of {' and '.join(f'{x:.3f}' for x in sizes)} km/s."
    return established(len(sizes) == 2, detail, exact=False)


def _cosine_law(configuration: int) -> Evidence:
    """The law of cosines with the angle between the planes, on the burns of a transfer that can be flown."""
    transfer = coaxial(*PAPER_ORBITS["2643"], configuration=configuration)
    law = 0.0
    for burn in transfer.burns:
        velocities = burn.velocity_before, burn.velocity_after
        old, new = (np.cross(burn.position, velocity) for velocity in velocities)
        cosine = old @ new / (np.linalg.norm(old) * np.linalg.norm(new))
        law += float(turn(math.hypot(*velocities[0]), math.hypot(*velocities[1]), cosine))
    if math.isclose(law, transfer.delta_v, rel_tol=1e-7):
        return Evidence("holds", False)
    detail = (
        "The angle between the planes is that between the velocities only if neither has a radial part u. "
        f"For NORAD 2643 in configuration {configuration}, the formula gives {law:.3f} km/s for burns of "
        f"{transfer.delta_v:.3f} km/s."
    )
    derived = "sqrt((u1 - u2)² + t1² + t2² - 2·t1·t2·cos θ), with t the transverse speeds"
    return Evidence("corrected", False, detail, "sqrt(V1² + V2² - 2·V1·V2·cos θ)", derived)


@claim("lacruz/eq3", "corrected")
def eq3() -> Evidence:
    """Configuration 1 costs a tangential burn, and a turn by the law of cosines."""
    return _cosine_law(1)


@claim("lacruz/speeds")
def speeds() -> Evidence:
    """α and δ are the squares of the speeds over μ, at periapsis and at a true anomaly."""
    return together(
        same(speed_squared(a_t, e_t, 0), _alpha(a_t, e_t)),
        same(speed_squared(a_t, e_t, nu_i), _delta(a_t, e_t, nu_i)),
    )


@claim("lacruz/eq4", "refuted")
def eq4() -> Evidence:
    """The cost of configuration 1, as a function of a_t and e_t."""
    cost = Model(*PAPER_ORBITS["sigma1"], 1).delta_v(14000, 0.1)
    detail = (
        "It follows from Eq. 3, but its first burn is signed and (a_t, e_t) need not touch either orbit. "
        f"For the first set of Table 1 it gives {cost:.2f} km/s at (14000 km, 0.1)."
    )
    follows = _compare(_abbreviated(1), sqrt(alpha_t) - sqrt(alpha_i) + xi1)
    return follows if follows.verdict != "holds" else established(cost >= 0, detail, exact=False)


@claim("lacruz/eq5")
def eq5() -> Evidence:
    """The derivative of Eq. 4 with respect to a_t."""
    return _compare(_derivative(1, a_t), (xi2 - (xi1 * sqrt(alpha_t) + delta_it)) / (2 * a_t * xi1))


@claim("lacruz/eq6", "corrected")
def eq6() -> Evidence:
    """The derivative of Eq. 4 with respect to e_t."""
    printed = (-sqrt(alpha_t) * delta_f * xi1 / xi2 + (delta_f * cos_tf - xi2) * bend_i) / (1 - e_t**2)
    return _compare(_derivative(1, e_t), printed)


@claim("lacruz/eq7", "corrected")
def eq7() -> Evidence:
    """Configuration 2 costs a turn by the law of cosines, and a tangential burn."""
    return _cosine_law(2)


@claim("lacruz/eq8", "corrected")
def eq8() -> Evidence:
    """The cost of configuration 2, as a function of a_t and e_t."""
    return _compare(_abbreviated(2), zeta1 + sqrt(alpha_f) - sqrt(alpha_i), "α_i should be α_t, as in Eq. 7.")


@claim("lacruz/eq9", "corrected")
def eq9() -> Evidence:
    """The derivative of Eq. 8 with respect to a_t."""
    printed = (zeta2 + (zeta1 * sqrt(alpha_i) - delta_tf)) / (2 * a_t * zeta1)
    mended = _compare(_derivative(2, a_t), printed.subs(alpha_i, alpha_t)).verdict == "holds"
    return _compare(_derivative(2, a_t), printed, "It holds with α_t for α_i." if mended else "")


@claim("lacruz/eq10", "corrected")
def eq10() -> Evidence:
    """The derivative of Eq. 8 with respect to e_t."""
    printed = sqrt(a_t) * delta_i * zeta1 / (zeta2 * cos_it) + (delta_i * cos_it - zeta2) * bend_f
    return _compare(_derivative(2, e_t), printed / (1 - e_t**2))


@claim("lacruz/eq11", "corrected")
def eq11() -> Evidence:
    """Configuration 3 costs two turns by the law of cosines."""
    return _cosine_law(3)


@claim("lacruz/eq12", "corrected")
def eq12() -> Evidence:
    """The cost of configuration 3, as a function of a_t and e_t."""
    printed_delta_it = ((e_i + cos(nu_i)) ** 2 + sin(nu_i) ** 2) / (a_t * (1 - e_t**2))
    return together(
        _compare(_abbreviated(3), psi2 + rho2),
        _compare(speed_squared(a_t, e_t, nu_i), printed_delta_it, "In δ_it, e_i should be e_t, as in Eq. 4."),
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


@claim("lacruz/dihedral", "corrected")
def dihedral() -> Evidence:
    """The planes meet at the angle whose cosine is cos i_i·cos i_f - sin i_i·sin i_f·cos Ω_fi."""
    i_i, i_f, node = sympy.symbols("i_i i_f Omega_fi", real=True)
    up = Matrix([0, 0, 1])
    first = sympy.rot_ccw_axis1(i_i) * up
    last = sympy.rot_ccw_axis3(node) * sympy.rot_ccw_axis1(i_f) * up
    printed = cos(i_i) * cos(i_f) - sin(i_i) * sin(i_f) * cos(node)
    initial, final = PAPER_ORBITS["1964"]
    angles = map(math.radians, (initial.i_deg, final.i_deg, final.raan_deg - initial.raan_deg))
    point = dict(zip((i_i, i_f, node), angles, strict=True))
    right, wrong = (math.degrees(math.acos(x.subs(point))) for x in (first.dot(last), printed))
    note = f"The sign is +: NORAD 1964 has {right:.2f}°, not {wrong:.2f}°."
    return identical(first.dot(last), printed, note=note)


@claim("lacruz/inclination-difference", "refuted")
def inclination_difference() -> Evidence:
    """The angle between the planes is i_f - i_i."""
    initial, final = PAPER_ORBITS["1964"]
    angle, difference = Model(initial, final, 1).turns_deg[1], final.i_deg - initial.i_deg
    detail = f"Only if the nodes agree. NORAD 1964 has {angle:.2f}° and a difference of {difference:.2f}°."
    return established(math.isclose(angle, difference), detail, exact=False)


def _bessel_as_printed(initial: Orbit, final: Orbit, between: float) -> tuple[float, float]:
    node = math.sin(math.radians(final.raan_deg - initial.raan_deg)) / math.sin(between)
    phi, lam = (
        math.radians(own.true_anomaly_deg or 0) - math.asin(node * math.sin(math.radians(other.i_deg)))
        for own, other in ((initial, final), (final, initial))
    )
    return _bessel(phi, lam, -math.cos(between), math.sin(lam))


def _bessel_corrected(initial: Orbit, final: Orbit, between: float) -> tuple[float, float]:
    node = np.cross(initial.l, final.l)
    phi, lam = (math.radians((x.true_anomaly_deg or 0) - x.true_anomaly_of(node)) for x in (initial, final))
    return _bessel(phi, lam, math.cos(between), math.sin(phi))


def _bessel(phi: float, lam: float, cosine: float, first_divisor: float) -> tuple[float, float]:
    gamma = math.cos(phi) * math.cos(lam) + math.sin(phi) * math.sin(lam) * cosine
    sine = math.sqrt(1 - gamma**2)
    first = (gamma * math.cos(phi) - math.cos(lam)) / (first_divisor * sine)
    return first, (math.cos(phi) - gamma * math.cos(lam)) / (math.sin(lam) * sine)


@claim("lacruz/bessel", "corrected")
def bessel() -> Evidence:
    """Bessel's formulas give the two turns, θ_it and θ_tf, of configuration 3."""
    misses, largest = {_bessel_as_printed: 0.0, _bessel_corrected: 0.0}, (0.0, "")
    for name, ends in PAPER_ORBITS.items():
        between, true = (
            math.radians(Model(*ends, 1).turns_deg[1]),
            np.cos(np.radians(Model(*ends, 3).turns_deg)),
        )
        for formulas in misses:
            misses[formulas] = max(misses[formulas], np.abs(formulas(*ends, between) - true).max())
        largest = max(largest, (np.abs(_bessel_as_printed(*ends, between)).max(), name))
    if misses[_bessel_as_printed] < 1e-12:
        return Evidence("holds", False)
    detail = f"As printed they give a cosine of size {largest[0]:.1f} for NORAD {largest[1]}."
    if misses[_bessel_corrected] > 1e-12:
        return Evidence("refuted", False, detail)
    return Evidence(
        "corrected",
        False,
        f"{detail} Corrected, they agree with the planes' normals for all seven pairs of orbits.",
        "φ and λ from the true anomalies; - in γ; sin λ under θ_it",
        "φ and λ from the mutual node; + in γ; sin φ under θ_it",
    )
