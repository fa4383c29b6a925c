"""Section II: the size of a burn, and the angles between the planes, against vectors."""

import math
import warnings
from dataclasses import replace
from functools import cache

import numpy as np
import sympy
from sympy import Matrix, Rational, cos, sin, sqrt

from algebraic_transfer.core.transfer import Burn, Transfer
from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.lacruz_model import PAPER_ORBITS
from algebraic_transfer.ledger.evidence import Evidence, established, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.solvers.coaxial.configurations import coaxial
from algebraic_transfer.symbolic.formulation.vectors import squared_length

from ..radicals import positive
from .model import a_t, e_t, speed_squared, turn

# The speeds of the initial and final orbits at the burns, and of the transfer at the first and the second.
V_i, V_f, V_t1, V_t2 = sympy.symbols("V_i V_f V_t1 V_t2", positive=True)
# Their flight-path angles, and the angles between the planes.
gamma_i, gamma_f, gamma_t1, gamma_t2 = sympy.symbols("gamma_i gamma_f gamma_t1 gamma_t2", real=True)
theta_it, theta_tf = sympy.symbols("theta_it theta_tf", real=True)
_BURNS = (V_i, gamma_i, V_t1, gamma_t1, theta_it), (V_t2, gamma_t2, V_f, gamma_f, theta_tf)

i_i, i_f, Omega_fi = sympy.symbols("i_i i_f Omega_fi", real=True)


@cache
def flown(name: str, configuration: int) -> Transfer:
    """Our reading of a configuration as a transfer that can be flown, for one of the paper's pairs."""
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return coaxial(*PAPER_ORBITS[name], configuration=configuration)


@cache
def _impulse(number: int) -> sympy.Expr:
    """The length of the first or second burn's vector. The planes meet along the radius, the first axis."""
    before, climb_before, after, climb_after, angle = _BURNS[number]
    old = before * Matrix([sin(climb_before), cos(climb_before), 0])
    new = after * sympy.rot_ccw_axis1(angle) * Matrix([sin(climb_after), cos(climb_after), 0])
    return sqrt(before**2 + after**2 - 2 * sympy.factor(old.dot(new)))


def _measured(burn: Burn) -> list[float]:
    """A real burn's values for a row of `_BURNS`."""
    velocities = burn.velocity_before, burn.velocity_after
    old, new = (np.cross(burn.position, velocity) for velocity in velocities)
    values = []
    for velocity, normal in zip(velocities, (old, new), strict=True):
        values += [math.hypot(*velocity), math.atan2(burn.position @ velocity, math.hypot(*normal))]
    return [*values, math.atan2(math.hypot(*np.cross(old, new)), old @ new)]


@claim("lacruz/eq1")
def eq1() -> Evidence:
    """ΔV is the sum of the impulses, and each is the size of a change of velocity, |V_f - V_i|."""
    direction = Matrix([cos(gamma_i), sin(gamma_i)])
    size = sqrt(sympy.factor(sympy.trigsimp(squared_length(V_f * direction - V_i * direction))))
    caveat = "As a difference of speeds, that is for a burn along the velocity. Eq. 3 treats a turn apart."
    return identical(size, printed=abs(V_f - V_i), caveat=caveat)


@claim("lacruz/eq2")
def eq2() -> Evidence:
    """With one transfer orbit, ΔV is the sum of two impulses."""
    parts = []
    for number in (1, 2, 3, 4):
        transfer = flown("1964", number)
        initial, coast, final = transfer.orbits
        # Each jump is taken from the orbits' own states, and not from the transfer's burns.
        jumps, gaps = [], []
        for burn, orbits in zip(transfer.burns, ((initial, coast), (coast, final)), strict=True):
            (here, old), (there, new) = (x.state_at(x.true_anomaly_of(burn.position)) for x in orbits)
            jumps.append(math.dist(old, new))
            gaps.append(math.dist(here, there) / burn.radius)
        printed = jumps[0] + jumps[1]
        detail = "For NORAD 1964, the orbits of each configuration meet, and their jumps add up to its cost."
        parts.append(
            established(max(gaps) < 1e-9 and math.isclose(printed, transfer.delta_v), detail, exact=False)
        )
    return together(*parts, form=_impulse(0) + _impulse(1))


def _cosine_law(configuration: int, derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    """Compare the two costs exactly, and evaluate both on the burns of a transfer that can be flown."""
    found = identical(derived, printed, reduce=sympy.expand)
    if found.verdict != "corrected":
        return found
    transfer = flown("2643", configuration)
    at = {
        x: y
        for row, burn in zip(_BURNS, transfer.burns, strict=True)
        for x, y in zip(row, _measured(burn), strict=True)
    }
    right, wrong = (float(x.subs(at)) for x in (derived, printed))
    detail = (
        "The angle between the planes is that between the velocities only if both flight-path angles γ are "
        f"zero. On our flyable configuration {configuration} for NORAD 2643, the printed form gives "
        f"{wrong:.2f} km/s and the derived one {right:.2f}, which is the sum of the burns as vectors."
    )
    return together(
        replace(found, detail=detail),
        established(math.isclose(right, transfer.delta_v), "The derived form misses the burns.", exact=False),
        caveat="It is exact if θ is the angle between the velocities, but the paper uses the planes.",
    )


@claim("lacruz/eq3", "corrected")
def eq3() -> Evidence:
    """Configuration 1 costs a tangential burn, and a turn by the law of cosines."""
    return _cosine_law(1, V_t1 - V_i + _impulse(1), printed=V_t1 - V_i + turn(V_t2, V_f, cos(theta_tf)))


@claim("lacruz/eq7", "corrected")
def eq7() -> Evidence:
    """Configuration 2 costs a turn by the law of cosines, and a tangential burn."""
    return _cosine_law(2, _impulse(0) + V_f - V_t2, printed=turn(V_i, V_t1, cos(theta_it)) + V_f - V_t2)


@claim("lacruz/eq11", "corrected")
def eq11() -> Evidence:
    """Configuration 3 costs two turns by the law of cosines."""
    printed = turn(V_i, V_t1, cos(theta_it)) + turn(V_t2, V_f, cos(theta_tf))
    return _cosine_law(3, _impulse(0) + _impulse(1), printed)


@claim("lacruz/periapsis-is-cheaper", place="Sections II.B and II.C")
def periapsis_is_cheaper() -> Evidence:
    """A tangential burn is cheaper at the periapsis than at the apoapsis."""
    # The burn that adds the energy E at the speed V is √(V² + 2E) - V, or 2E/(√(V² + 2E) + V).
    more = sympy.Symbol("more", positive=True)
    faster = (speed_squared(a_t, e_t, 0) - speed_squared(a_t, e_t, sympy.pi)).subs(e_t, 1 / (1 + more))
    at_apoapsis = [
        flown(name, number).burns[number - 1].radius > orbit.a
        for name, ends in PAPER_ORBITS.items()
        for number, orbit in zip((1, 2), ends, strict=True)
    ]
    caveat = (
        "That is for a given change of energy. With the turn counted, our flyable configurations 1 and 2 are "
        f"cheapest with it at the apoapsis in {sum(at_apoapsis)} of the paper's {len(at_apoapsis)} cases."
    )
    return established(positive(faster), "The speed is greater there.", exact=True, caveat=caveat)


def _planes_cosine() -> sympy.Expr:
    up = Matrix([0, 0, 1])
    return (sympy.rot_ccw_axis1(i_i) * up).dot(sympy.rot_ccw_axis3(Omega_fi) * sympy.rot_ccw_axis1(i_f) * up)


def _for_1964_deg(cosine: sympy.Expr) -> float:
    initial, final = PAPER_ORBITS["1964"]
    angles = map(math.radians, (initial.i_deg, final.i_deg, final.raan_deg - initial.raan_deg))
    return math.degrees(math.acos(cosine.subs(dict(zip((i_i, i_f, Omega_fi), angles, strict=True)))))


@claim("lacruz/dihedral", "corrected", place="After Eq. 4, and after Eq. 8")
def dihedral() -> Evidence:
    """The planes meet at the angle whose cosine is cos i_i·cos i_f - sin i_i·sin i_f·cos Ω_fi."""
    printed = cos(i_i) * cos(i_f) - sin(i_i) * sin(i_f) * cos(Omega_fi)
    right, wrong = map(_for_1964_deg, (_planes_cosine(), printed))
    return identical(
        _planes_cosine(), printed, note=f"The sign is +: NORAD 1964 has {right:.1f}°, not {wrong:.1f}°."
    )


@claim("lacruz/inclination-difference", place="Section II, with Fig. 1")
def inclination_difference() -> Evidence:
    """The angle between the planes can be had from i_f - i_i."""
    angle, difference = map(_for_1964_deg, (_planes_cosine(), cos(i_f - i_i)))
    caveat = (
        "It equals that difference only if the nodes agree, and the paper goes on to a formula with the "
        f"nodes. NORAD 1964 has {angle:.1f}°, and a difference of {difference:.1f}°."
    )
    return identical(_planes_cosine().subs(Omega_fi, 0), printed=cos(i_f - i_i), caveat=caveat)


@claim("lacruz/bessel", "corrected", place="After Eq. 12")
def bessel() -> Evidence:
    """Bessel's formulas give γ, the cosine of the transfer angle, and the cosines of θ_it and θ_tf."""
    phi, lam, i_fi, gamma = sympy.symbols("phi lambda i_fi gamma", real=True)
    # The mutual node is the first axis, and the initial plane the horizontal one.
    inclination, up = sympy.rot_ccw_axis1(i_fi), Matrix([0, 0, 1])
    start, end = Matrix([cos(phi), sin(phi), 0]), inclination * Matrix([cos(lam), sin(lam), 0])
    [cosine] = sympy.solve(start.dot(end) - gamma, cos(i_fi))
    normal = start.cross(end) / sqrt(1 - gamma**2)
    first, second = (
        sympy.factor(sympy.simplify(sympy.trigsimp(normal.dot(x)).subs(cos(i_fi), cosine)))
        for x in (up, inclination * up)
    )
    at = {phi: Rational(1, 2), lam: 1, i_fi: Rational(2, 5), gamma: Rational(4, 5)}
    caveat = "We count φ and λ from the mutual node. So do the printed ones, if each ν counts from its node."
    divisor = sin(lam) * sqrt(1 - gamma**2)
    return together(
        identical(
            start.dot(end),
            cos(phi) * cos(lam) - sin(phi) * sin(lam) * cos(i_fi),
            at=at,
            note="The sign in γ is +.",
        ),
        identical(
            first, (gamma * cos(phi) - cos(lam)) / divisor, at=at, note="θ_it divides by sin φ, not sin λ."
        ),
        identical(second, printed=(cos(phi) - gamma * cos(lam)) / divisor),
        caveat=caveat,
        form=Matrix([start.dot(end), first, second]),
    )
