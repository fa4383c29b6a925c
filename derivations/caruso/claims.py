"""The paper's equations, its rules for which curve is the envelope, and its scenarios."""

import warnings

import numpy as np
import sympy
from sympy import cos, pi, sin, sqrt

from algebraic_transfer.body import Body
from algebraic_transfer.errors import TransferWarning
from algebraic_transfer.orbit import Orbit
from algebraic_transfer.solvers.envelope.boundary import Envelope, envelope

from ..evidence import Evidence, established, identical, rounds_to, together, unchecked
from ..ledger import claim
from ..radicals import numerator, positive, same
from .trajectories import (
    after_impulse,
    change,
    e,
    initial_nearness,
    momentum,
    nu,
    on_circle,
    orbit_after,
    slope_along_orbit,
    speed_squared,
    theta,
    touching,
    v,
    w,
)

A, B, alpha = sympy.symbols("A B alpha", real=True)
XI = (1 + w / v) ** 2
EQ1 = 1 + e * cos(theta) - w * sin(theta - nu)
EQ5 = 1 + e * cos(theta) + (1 / XI - 1) * (1 - cos(theta - nu))
EQ11 = B - B * cos(theta - nu) + A * sin(theta - nu)
EQ12 = {A: -(1 / XI - 1), B: -2 * e * w / (v + w) ** 3 * sin(nu)}
EQ14 = -sin(alpha) + sin(alpha) * cos(theta - nu) + cos(alpha) * sin(theta - nu)

EARTH = Body(398_600.0, 6378.0, name="Earth")
SECTION_3 = Orbit.from_elements(2 * 6378 / (1 - 0.3**2), 0.3, body=EARTH)
FIGURE_8 = Orbit.from_elements((6378 + 1000) / (1 - 0.7), 0.7, body=EARTH)


def _nearness(kind: str) -> sympy.Expr:
    return initial_nearness(theta) + change(kind)


def _same_angles(derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    return identical(derived, printed, reduce=lambda x: numerator(sympy.expand(x.rewrite(sympy.exp))))


@claim("caruso/eq1")
def eq1() -> Evidence:
    """The trajectory after a radial impulse."""
    return same(_nearness("radial"), EQ1)


@claim("caruso/eq2")
def eq2() -> Evidence:
    """The derivative of its denominator with respect to the point of the impulse."""
    return same(_nearness("radial").diff(nu), w * cos(theta - nu))


@claim("caruso/eq3")
def eq3() -> Evidence:
    """It vanishes where θ - ν = π/2 + kπ."""
    ahead = sympy.Symbol("ahead")
    slope = _nearness("radial").diff(nu).subs(theta, nu + ahead) / w
    roots = sympy.solveset(slope, ahead, sympy.Interval.Ropen(0, 2 * pi))
    return established(roots == {pi / 2, 3 * pi / 2}, f"Within a turn, the roots are {roots}.", exact=True)


@claim("caruso/eq4")
def eq4() -> Evidence:
    """The envelopes of a radial impulse at a free point."""
    return together(
        *(same(_nearness("radial").subs(nu, theta + x * pi / 2), 1 + e * cos(theta) + x * w) for x in (1, -1))
    )


@claim("caruso/radial-extremes")
def radial_extremes() -> Evidence:
    """At a fixed point the extreme impulses give the envelopes; the greater is outside if sin(θ - ν) > 0."""
    return same(_nearness("radial").diff(w), -sin(theta - nu), note="The denominator is linear in Δu.")


@claim("caruso/eq5")
def eq5() -> Evidence:
    """The trajectory after a tangential impulse."""
    return same(_nearness("tangential"), EQ5)


@claim("caruso/eq6")
def eq6() -> Evidence:
    """The ξ in Eq. 5 is (h1/h0)²."""
    l, _ = orbit_after(after_impulse("tangential"))
    return same(change("tangential"), (l.dot(l) - 1) * (1 - cos(theta - nu)))


@claim("caruso/eq7")
def eq7() -> Evidence:
    """ξ = (1 + Δv/v0)²."""
    return same(momentum(after_impulse("tangential")) ** 2, XI)


@claim("caruso/eq8")
def eq8() -> Evidence:
    """The speed before the impulse."""
    return same(speed_squared(), 1 + 2 * e * cos(nu) + e**2)


@claim("caruso/eq9")
def eq9() -> Evidence:
    """The derivative of the denominator with respect to Δv, which has no finite root."""
    return same(_nearness("tangential").diff(w), 2 * v**2 * (cos(theta - nu) - 1) / (v + w) ** 3)


@claim("caruso/eq10")
def eq10() -> Evidence:
    """The envelope for a free point makes the denominator stationary in ν."""
    speed = sqrt(speed_squared())
    return same(slope_along_orbit().subs(v, speed), EQ5.subs(v, speed).diff(nu))


@claim("caruso/eq11")
def eq11() -> Evidence:
    """That condition is B - B·cos(θ - ν) + A·sin(θ - ν) = 0."""
    return same(slope_along_orbit(), EQ11.subs(EQ12))


@claim("caruso/eq12")
def eq12() -> Evidence:
    """A and B."""
    opposite, ahead = (slope_along_orbit().subs(theta, nu + angle) for angle in (pi, pi / 2))
    return together(same(ahead - opposite / 2, EQ12[A]), same(opposite / 2, EQ12[B]))


@claim("caruso/eq13", "corrected")
def eq13() -> Evidence:
    """sin α = -B/(A² + B²) and cos α = A/(A² + B²)."""
    pair = sympy.Matrix([-B, A])
    note = "The divisor must be √(A² + B²), or the squares do not sum to 1."
    return same(pair / pair.norm(), pair / (A**2 + B**2), note=note)


@claim("caruso/eq14")
def eq14() -> Evidence:
    """Eq. 11 in terms of α."""
    return same(EQ11.subs({A: cos(alpha), B: -sin(alpha)}), EQ14)


@claim("caruso/eq15")
def eq15() -> Evidence:
    """That is sin(α + θ - ν) = sin α."""
    return _same_angles(EQ14, sin(alpha + theta - nu) - sin(alpha))


@claim("caruso/eq16")
def eq16() -> Evidence:
    """One solution is θ = ν, which gives the initial orbit."""
    return together(
        same(slope_along_orbit().subs(theta, nu), 0),
        same(_nearness("tangential").subs(theta, nu), initial_nearness(nu)),
    )


@claim("caruso/eq17")
def eq17() -> Evidence:
    """The other is θ - ν = π - 2α."""
    a, b = touching()  # tan((θ - ν)/2) = a/b, which should be cot α
    return together(
        _same_angles(EQ14.subs(theta, nu + pi - 2 * alpha), sympy.S.Zero), same(a / b, -EQ12[A] / EQ12[B])
    )


@claim("caruso/eq18")
def eq18() -> Evidence:
    """The radius on that curve."""
    printed = 1 - e * cos(nu - 2 * alpha) + (1 / XI - 1) * (1 + cos(2 * alpha))
    return same(on_circle(_nearness("tangential").subs(theta, nu + pi - 2 * alpha)), on_circle(printed))


@claim("caruso/three-cases")
def three_cases() -> Evidence:
    """With a free point and size, the initial orbit or an extreme impulse bounds the region on each side."""
    left = sympy.Symbol("left", positive=True)  # the speed after the impulse
    rate = _nearness("tangential").diff(w).subs(w, left - v) / (cos(theta - nu) - 1)
    detail = "Every radius grows with Δv, so long as the impulse does not stop the craft."
    return together(established(positive(rate), detail, exact=True), eq16())


def _quietly(orbit: Orbit, impulse: str, dv: tuple[float, float], point: float | None = None) -> Envelope:
    with warnings.catch_warnings(action="ignore", category=TransferWarning):
        return envelope(orbit, "radial" if impulse == "radial" else "tangential", dv, true_anomaly_deg=point)


@claim("caruso/curve-is-boundary", "refuted")
def curve_is_boundary() -> Evidence:
    """Each point of the curve of Eq. 17 and 18 is on the envelope."""
    found = _quietly(FIGURE_8, "tangential", (-0.5, 0.5))
    radius, angle = found.curve(-0.5, 110)
    boundary = found.inner(angle)
    detail = (
        f"The curve folds. For Fig. 8, Δv = -0.5 km/s and ν = 110° give {radius:.1f} km, where the region "
        f"reaches in to {boundary:.1f} km."
    )
    return established(np.isclose(radius, boundary, rtol=1e-9), detail, exact=False)


def _keeps_the_rule(found: Envelope) -> Evidence:
    low, high = found.safe_dv or (0, 0)
    detail = f"The safe range is ({low:.5f}, {high:.5f}) km/s."
    if (lowest := found.inner(np.linspace(0, 360, 3601)).min()) < EARTH.radius:
        detail += f" The perigee falls to {lowest:.0f} km from the centre."
    return established(low < found.dv[0] and found.dv[1] < high, detail, exact=False)


def _scenario(number: int, orbit: Orbit, impulse: str, dv: tuple[float, float], point: float | None) -> None:
    def check() -> Evidence:
        return _keeps_the_rule(_quietly(orbit, impulse, dv, point))

    check.__doc__ = f"The impulses of Fig. {number} keep the orbit elliptic and above the surface."
    claim(f"caruso/fig{number}", "refuted" if orbit is FIGURE_8 else "holds")(check)


_scenario(1, SECTION_3, "radial", (0.5, 2.5), 60)
_scenario(2, SECTION_3, "radial", (1, 1), None)
_scenario(3, SECTION_3, "radial", (-2.5, 2.5), None)
_scenario(4, SECTION_3, "tangential", (-0.5, 1), 60)
_scenario(5, SECTION_3, "tangential", (1, 1), None)
_scenario(6, SECTION_3, "tangential", (-0.5, 1), None)
_scenario(8, FIGURE_8, "tangential", (-0.5, 0.5), None)


@claim("caruso/fig7")
def fig7() -> Evidence:
    """For the five impulses of Fig. 7, Eq. 17 gives θ(ν) on the envelope."""
    found, points, worst = _quietly(SECTION_3, "tangential", (0, 0)), np.arange(360), 0.0
    for dv in (-0.5, -0.2, 0.2, 0.5, 1):
        radius, angle = found.curve(dv, points)
        region = _quietly(SECTION_3, "tangential", (dv, dv))
        worst = max(worst, np.abs((region.outer if dv > 0 else region.inner)(angle) / radius - 1).max())
    detail = f"At each whole degree of ν, the curve is within {max(worst, 1e-12):.0e} of the true boundary."
    return established(worst < 1e-9, detail, exact=False)


@claim("caruso/semilatus-rectum")
def semilatus_rectum() -> Evidence:
    """A perigee 1000 km up and e = 0.7 give p = 12543 km, or 1.97 Earth radii."""
    return together(rounds_to(FIGURE_8.p, "12543"), rounds_to(FIGURE_8.p / EARTH.radius, "1.97"))


@claim("caruso/agrees-with-zhang", "unchecked")
def agrees_with_zhang() -> Evidence:
    """Fig. 8 equals the result of Zhang, Cao and Ma (2013)."""
    return unchecked("We have neither that paper nor the figure, and the text gives no number to compare.")
