"""Section 2: the paper's equations, and its rules for which curve is the envelope."""

import sympy
from sympy import cos, pi, sin, sqrt

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from ..radicals import numerator, positive, same
from .trajectories import (
    after_impulse,
    change,
    e,
    initial_inverse_r,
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


def _inverse_r(kind: str) -> sympy.Expr:
    return initial_inverse_r(theta) + change(kind)


def _same_angles(derived: sympy.Expr, printed: sympy.Expr) -> Evidence:
    return identical(derived, printed, reduce=lambda x: numerator(sympy.expand(x.rewrite(sympy.exp))))


@claim("caruso/eq1")
def eq1() -> Evidence:
    """The trajectory after a radial impulse."""
    return same(_inverse_r("radial"), EQ1)


@claim("caruso/eq2")
def eq2() -> Evidence:
    """The derivative of its denominator with respect to the point of the impulse."""
    return same(_inverse_r("radial").diff(nu), w * cos(theta - nu))


@claim("caruso/eq3")
def eq3() -> Evidence:
    """It vanishes where θ - ν = π/2 + kπ."""
    ahead = sympy.Symbol("ahead")
    slope = _inverse_r("radial").diff(nu).subs(theta, nu + ahead) / w
    roots = sympy.solveset(slope, ahead, sympy.Interval.Ropen(0, 2 * pi))
    detail = f"Within a turn, the roots are {roots}."
    return established(roots == {pi / 2, 3 * pi / 2}, detail, exact=True, form=sorted(roots))


@claim("caruso/eq4")
def eq4() -> Evidence:
    """The envelopes of a radial impulse at a free point."""
    return together(
        *(
            same(_inverse_r("radial").subs(nu, theta + x * pi / 2), 1 + e * cos(theta) + x * w)
            for x in (1, -1)
        )
    )


@claim("caruso/radial-extremes", place="Section 2.1, after Eq. 1")
def radial_extremes() -> Evidence:
    """At a fixed point the extreme impulses give the envelopes; the greater is outside if sin(θ - ν) > 0."""
    return same(_inverse_r("radial").diff(w), -sin(theta - nu), note="The denominator is linear in Δu.")


@claim("caruso/largest-radial-impulse", place="Section 2.1, after Eq. 4")
def largest_radial_impulse() -> Evidence:
    """With both the point and Δu free, the envelopes are those of the largest |Δu| in its range."""
    smaller, extra = sympy.symbols("smaller extra", positive=True)
    parts = []
    for sign in (1, -1):
        # By Eq. 3, an impulse changes p/r the most at these two points.
        extremes = [change("radial").subs({w: sign * smaller, nu: theta + x * pi / 2}) for x in (1, -1)]
        low, high = sympy.Min(*extremes), sympy.Max(*extremes)
        widens = all(positive(x.subs(smaller, smaller + extra) - x) for x in (-low, high))
        parts += [
            step(same(sympy.Matrix([low, high]), printed=sympy.Matrix([-smaller, smaller]))),
            established(widens, "The band of p/r grows both ways with |Δu|, whatever its sign.", exact=True),
        ]
    return together(step(eq3()), *parts)


@claim("caruso/eq5")
def eq5() -> Evidence:
    """The trajectory after a tangential impulse."""
    return same(_inverse_r("tangential"), EQ5)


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
    return same(_inverse_r("tangential").diff(w), 2 * v**2 * (cos(theta - nu) - 1) / (v + w) ** 3)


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
    caveat = "The divisor cancels from Eq. 14, and tan α is unchanged, so the results stand."
    return together(same(pair / pair.norm(), pair / (A**2 + B**2), note=note), caveat=caveat)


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
        step(same(slope_along_orbit().subs(theta, nu), 0)),
        same(_inverse_r("tangential").subs(theta, nu), initial_inverse_r(nu)),
    )


@claim("caruso/eq17")
def eq17() -> Evidence:
    """The other is θ - ν = π - 2α."""
    a, b = touching()  # tan((θ - ν)/2) = a/b, which should be cot α
    return together(
        same(a / b, -EQ12[A] / EQ12[B]),
        _same_angles(sympy.S.Zero, printed=EQ14.subs(theta, nu + pi - 2 * alpha)),
        form=nu + 2 * sympy.atan2(a, b),
    )


@claim("caruso/eq18")
def eq18() -> Evidence:
    """The radius on that curve."""
    printed = 1 - e * cos(nu - 2 * alpha) + (1 / XI - 1) * (1 + cos(2 * alpha))
    return same(on_circle(_inverse_r("tangential").subs(theta, nu + pi - 2 * alpha)), on_circle(printed))


@claim("caruso/three-cases", place="Section 2.2, after Eq. 18")
def three_cases() -> Evidence:
    """With a free point and size, the initial orbit or an extreme impulse bounds the region on each side."""
    left = sympy.Symbol("left", positive=True)  # the speed after the impulse
    rate = _inverse_r("tangential").diff(w).subs(w, left - v) / (cos(theta - nu) - 1)
    detail = "Every radius grows with Δv, so long as the impulse does not stop the craft."
    return together(established(positive(rate), detail, exact=True), step(eq16()))
