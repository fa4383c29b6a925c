"""Section II: the size of a burn, against vectors."""

import math
import warnings
from dataclasses import replace
from functools import cache

import numpy as np
import sympy
from sympy import Matrix, cos, sin, sqrt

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


def _on_flown(configuration: int, *costs: sympy.Expr) -> list[float]:
    """Their values for the burns of a transfer that can be flown."""
    transfer = flown("2643", configuration)
    at = {
        x: y
        for row, burn in zip(_BURNS, transfer.burns, strict=True)
        for x, y in zip(row, _measured(burn), strict=True)
    }
    return [float(x.subs(at)) for x in costs]


def _cosine_law(configuration: int, derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    """Compare the two costs exactly, and evaluate both on the burns of a transfer that can be flown."""
    found = identical(derived, printed, reduce=sympy.expand)
    if found.verdict != "corrected":
        return found
    right, wrong = _on_flown(configuration, derived, printed)
    detail = (
        "The angle between the planes is that between the velocities only if both flight-path angles γ are "
        f"zero. On our flyable configuration {configuration} for NORAD 2643, the printed form gives "
        f"{wrong:.2f} km/s and the derived one {right:.2f}, which is the sum of the burns as vectors."
    )
    return together(
        replace(found, detail=detail),
        established(
            math.isclose(right, flown("2643", configuration).delta_v),
            "The derived form misses the burns.",
            exact=False,
        ),
        caveat="It is exact if θ is the angle between the velocities, but the paper uses the planes.",
    )


@claim("lacruz/eq3", "corrected")
def eq3() -> Evidence:
    """Configuration 1 costs a tangential burn, and a turn by the law of cosines."""
    return _cosine_law(1, V_t1 - V_i + _impulse(1), printed=V_t1 - V_i + turn(V_t2, V_f, cos(theta_tf)))


@claim("lacruz/eq7")
def eq7() -> Evidence:
    """Configuration 2 costs a turn through θ_it, the angle between the velocities, and a tangential burn."""
    old, new = V_i * Matrix([1, 0]), V_t1 * Matrix([cos(theta_it), sin(theta_it)])
    first = sqrt(sympy.trigsimp(sympy.expand(squared_length(new - old))))
    between_planes = _impulse(0) + V_f - V_t2
    printed = turn(V_i, V_t1, cos(theta_it)) + V_f - V_t2
    right, wrong = _on_flown(2, between_planes, printed)
    caveat = (
        "That is how the text after Eq. 8 defines θ_it. The paper also calls it the angle between the "
        "planes, and computes it so. With that angle it has the fault of Eq. 3: on our flyable "
        f"configuration 2 for NORAD 2643 it gives {wrong:.2f} km/s for burns that cost {right:.2f}."
    )
    return together(
        identical(first + V_f - V_t2, printed, reduce=sympy.expand), caveat=caveat, form=between_planes
    )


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
