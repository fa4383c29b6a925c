"""Section 3: the scenarios, and whether the paper's curves bound their regions."""

import warnings
from functools import cache
from typing import NamedTuple

import numpy as np
import sympy
from sympy import Rational

from algebraic_transfer.core.body import Body
from algebraic_transfer.core.orbit import Orbit
from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.ledger.evidence import Evidence, rounds_to, step, together, unchecked
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.ledger.ranges import proved
from algebraic_transfer.solvers.envelope.boundary import Envelope, envelope
from algebraic_transfer.symbolic.formulation.vectors import squared_length

from .claims import eq11, eq17, eq18, three_cases
from .trajectories import (
    after_impulse,
    e,
    initial_inverse_r,
    momentum,
    nu,
    on_circle,
    speed_squared,
    touching,
    v,
    w,
)

MU, RADIUS = 398_600, 6378


class _Scenario(NamedTuple):
    """The initial orbit, exactly, with p in km."""

    p: Rational
    e: Rational

    def impulses(self, dv: tuple[float, float]) -> list[sympy.Basic]:
        """A range in km/s as one of w, which is in units of √(μ/p)."""
        low, high = (Rational(str(x)) * sympy.sqrt(self.p / MU) for x in dv)
        return [w >= low, w <= high]

    def of(self, value: sympy.Expr) -> sympy.Expr:
        return value.subs(v, sympy.sqrt(speed_squared())).subs(e, self.e)


SECTION_3 = _Scenario(Rational(2 * RADIUS), Rational(3, 10))
FIGURE_8 = _Scenario((RADIUS + 1000) * (1 + Rational(7, 10)), Rational(7, 10))


def _figure_8() -> Envelope:
    p, e = map(float, FIGURE_8)
    orbit = Orbit.from_elements(p / (1 - e * e), e, body=Body(MU, RADIUS, name="Earth"))
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return envelope(orbit, "tangential", (-0.5, 0.5))


@claim("caruso/curve-is-boundary", place="Section 2.2, after Eq. 18")
def curve_is_envelope() -> Evidence:
    """Each point of the curve of Eq. 17 and 18 is on the envelope of the trajectories."""
    found = _figure_8()
    radius, angle = found.curve(-0.5, 110)
    caveat = (
        "As the curve that they all touch. It can fold, and part of it then lies inside the region: for "
        f"Fig. 8, Δv = -0.5 km/s and ν = 110° give {radius:.0f} km, where the region reaches in to "
        f"{found.inner(angle):.0f} km."
    )
    return together(step(eq11()), step(eq17()), eq18(), caveat=caveat)


@cache
def _after(impulse: str) -> tuple[sympy.Expr, sympy.Expr]:
    """The angular momentum and twice the energy after the impulse, for p = μ = 1."""
    after = after_impulse(impulse)
    return momentum(after), sympy.factor(on_circle(squared_length(after))) - 2 * initial_inverse_r(nu)


def _keeps_the_rule(impulse: str, dv: tuple[float, float], point_deg: int | None) -> Evidence:
    (h, energy), surface = map(SECTION_3.of, _after(impulse)), RADIUS / SECTION_3.p
    # The burn is above the surface. The orbit stays so if its radial speed there would be imaginary.
    rule = (energy < 0) & (energy + 2 / surface < (h / surface) ** 2)
    rule &= SECTION_3.of(initial_inverse_r(nu)) < 1 / surface
    where = SECTION_3.impulses(dv) + ([] if point_deg is None else [sympy.Eq(nu, sympy.rad(point_deg))])
    return proved(rule, where, f"Proved for every such impulse{'' if point_deg else ', at every point'}.")


def _scenario(number: int, impulse: str, dv: tuple[float, float], point_deg: int | None) -> None:
    def check() -> Evidence:
        return _keeps_the_rule(impulse, dv, point_deg)

    check.__doc__ = f"The impulses of Fig. {number} keep the orbit elliptic and above the surface."
    claim(f"caruso/fig{number}")(check)


_scenario(1, "radial", (0.5, 2.5), 60)
_scenario(2, "radial", (1, 1), None)
_scenario(3, "radial", (-2.5, 2.5), None)
_scenario(4, "tangential", (-0.5, 1), 60)
_scenario(5, "tangential", (1, 1), None)
_scenario(6, "tangential", (-0.5, 1), None)


def _has_no_fold(scenario: _Scenario, dv: float) -> Evidence:
    """θ - ν is twice the angle of (b, a). If θ only grows with ν, each θ has one ν, which is its extreme."""
    a, b = touching()
    rates = [x.diff(nu) + x.diff(v) * speed_squared().diff(nu) / (2 * v) for x in (a, b)]
    growth = scenario.of(on_circle(a**2 + b**2 + 2 * (b * rates[0] - a * rates[1])))
    meaning = "For each, θ grows with ν all the way round, so the curve has no fold and is the boundary."
    return proved((growth > 0) & sympy.Ne(scenario.of(a), 0), scenario.impulses((dv, dv)), meaning)


@claim("caruso/fig7")
def fig7() -> Evidence:
    """For the five impulses of Fig. 7, Eq. 17 gives θ(ν) on the envelope."""
    return together(step(eq17()), *(_has_no_fold(SECTION_3, dv) for dv in (-0.5, -0.2, 0.2, 0.5, 1)))


@claim("caruso/fig8")
def fig8() -> Evidence:
    """In the scenario of Fig. 8, the curves for Δv = ±0.5 km/s bound the region."""
    h, energy = map(FIGURE_8.of, _after("tangential"))
    meaning = (
        "Every orbit is an ellipse that is flown forwards. So each extreme radius is stationary in ν, and "
        "has an extreme impulse."
    )
    found, points = _figure_8(), np.arange(360)
    low, high = found.safe_dv or (0, 0)
    caveat = (
        "The scenario is borrowed for a comparison, and is outside the paper's own rule: the perigee can "
        f"fall to {found.inner(points).min():.0f} km from the centre. The range that is safe everywhere is "
        f"({low:.3f}, {high:.3f}) km/s."
    )
    closed = proved((h > 0) & (energy < 0), FIGURE_8.impulses((-0.5, 0.5)), meaning)
    return together(closed, *(step(x()) for x in (three_cases, eq11, eq17, eq18)), caveat=caveat)


@claim("caruso/semilatus-rectum", place="Section 3.3")
def semilatus_rectum() -> Evidence:
    """A perigee 1000 km up and e = 0.7 give p = 12543 km, or 1.97 Earth radii."""
    return together(rounds_to(FIGURE_8.p, "12543"), rounds_to(FIGURE_8.p / RADIUS, "1.97"))


@claim("caruso/agrees-with-zhang", "unchecked", place="Section 3.3")
def agrees_with_zhang() -> Evidence:
    """Fig. 8 equals the result of Zhang, Cao and Ma (2013)."""
    return unchecked("We have neither that paper nor the figure, and the text gives no number to compare.")
