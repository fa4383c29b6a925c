"""Section 4: the least sum of squared impulses between two states. w1 stands for the paper's w1*."""

import sympy
from sympy import Matrix, Rational, symbols

from algebraic_transfer.generated.point_to_point import burn_invariants, quartic
from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim
from algebraic_transfer.symbolic.formulation.vectors import inverse_radius, squared_length, vector, velocity

from ..algebra import modulo, root_of, roots_of
from ..two_points import (
    R0,
    R1,
    UNKNOWNS,
    W0,
    W1,
    L,
    S,
    basis,
    k0,
    k1,
    l1z,
    on_circle,
    problem,
    s1x,
    s1y,
    x1,
    y1,
)
from .section2 import same

(w0x, w0y, w0z), (w1x, w1y, w1z) = W0, W1


@claim("avendano/eq21")
def first_point() -> Evidence:
    """The orbit passes through the first point."""
    return same(problem().constraints[0], printed=l1z**2 + l1z * s1y - k0)


@claim("avendano/eq22")
def second_point() -> Evidence:
    """The orbit passes through the second point."""
    return same(problem().constraints[1], printed=l1z**2 + l1z * (x1 * s1y - y1 * s1x) - k1)


@claim("avendano/eq23")
def first_velocity() -> Evidence:
    """The velocity after the first burn."""
    return same(velocity(L, S, R0), printed=Matrix([s1x, s1y + l1z, 0]))


@claim("avendano/eq24")
def second_velocity() -> Evidence:
    """The velocity before the second burn."""
    return same(velocity(L, S, R1), printed=Matrix([s1x - l1z * y1, s1y + l1z * x1, 0]))


@claim("avendano/eq25")
def first_impulse() -> Evidence:
    """The first impulse."""
    return same(velocity(L, S, R0) - W0, printed=Matrix([s1x - w0x, s1y + l1z - w0y, -w0z]))


@claim("avendano/eq26")
def second_impulse() -> Evidence:
    """The second impulse, and the sum of both squares."""
    return together(
        same(W1 - velocity(L, S, R1), printed=Matrix([w1x - s1x + l1z * y1, w1y - s1y - l1z * x1, w1z])),
        same(
            problem().cost,
            printed=(s1x - w0x) ** 2 + (s1y + l1z - w0y) ** 2 + w0z**2
            + (w1x - s1x + l1z * y1) ** 2 + (w1y - s1y - l1z * x1) ** 2 + w1z**2,
        ),
    )  # fmt: skip


@claim("avendano/eq27")
def one_minor() -> Evidence:
    """No point is singular, so the critical points are those where one determinant is zero."""
    jacobian = Matrix([problem().cost, *problem().constraints]).jacobian(UNKNOWNS)
    *_, minor = problem().minors(time_limit=None).equations
    ratio = sympy.cancel(jacobian.det(method="berkowitz") / minor)
    return together(
        same(jacobian[1:, :2].det(), printed=l1z**2 * y1),
        established(ratio.is_number, f"The determinant is {ratio} times the toolkit's minor.", exact=True),
        form=minor,
    )


def _in_basis(index: int, printed: sympy.Expr) -> Evidence:
    """Equal up to a factor of the field, in which x1² + y1² = 1."""
    derived = basis()[index]
    ours, theirs = (sympy.Poly(p, *UNKNOWNS).LC() for p in (derived, printed))
    on_it = {x1: Rational(3, 5), y1: Rational(4, 5)}
    return together(identical(derived * theirs / ours, printed, at=on_it, reduce=on_circle), form=derived)


@claim("avendano/section4-p1")
def p1() -> Evidence:
    """The first polynomial of the Gröbner basis."""
    return _in_basis(0, printed=k0 * y1 * s1x - (k0 * x1 - k1) * s1y - (k0 - k1) * l1z)


# fmt: off
@claim("avendano/section4-p2")
def p2() -> Evidence:
    """The second polynomial of the Gröbner basis."""
    return _in_basis(1, printed=
        (2*(k0**2 - k1**2)**2 + 8*k0**2*k1**2*y1**2) * s1y
        + (4*k0**3*x1 + 2*k0**3*y1**2 - 4*k0**3 + 4*k0**2*k1*x1*y1**2 - 8*k0**2*k1*x1 - 8*k0**2*k1*y1**2
           + 8*k0**2*k1 + 4*k0*k1**2*x1 + 2*k0*k1**2*y1**2 - 4*k0*k1**2) * l1z**3
        + (k0**3*x1*y1**2*w1y - k0**3*x1*y1*w0x - k0**3*x1*y1*w1x - k0**3*y1**3*w1x - k0**3*y1**2*w1y
           + k0**3*y1*w0x + k0**3*y1*w1x - 2*k0**2*k1*x1*y1**3*w1x - 2*k0**2*k1*x1*y1**2*w1y
           + 2*k0**2*k1*x1*y1*w0x + 2*k0**2*k1*x1*y1*w1x - 2*k0**2*k1*y1**4*w1y + 2*k0**2*k1*y1**3*w0x
           + 2*k0**2*k1*y1**3*w1x + 2*k0**2*k1*y1**2*w1y - 2*k0**2*k1*y1*w0x - 2*k0**2*k1*y1*w1x
           + k0*k1**2*x1*y1**2*w1y - k0*k1**2*x1*y1*w0x - k0*k1**2*x1*y1*w1x - k0*k1**2*y1**3*w1x
           - k0*k1**2*y1**2*w1y + k0*k1**2*y1*w0x + k0*k1**2*y1*w1x) * l1z**2
        + (2*k0**4 + 8*k0**2*k1**2*y1**2 - 4*k0**2*k1**2 + 2*k1**4) * l1z
        - (k0**4*x1*y1*w0x + k0**4*x1*y1*w1x + k0**4*y1**2*w0y + k0**4*y1**2*w1y + 2*k0**3*k1*x1*y1**2*w0y
           + 2*k0**3*k1*x1*y1**2*w1y - 2*k0**3*k1*y1**3*w0x - 2*k0**3*k1*y1**3*w1x + k0**3*k1*y1*w0x
           + k0**3*k1*y1*w1x - k0**2*k1**2*x1*y1*w0x - k0**2*k1**2*x1*y1*w1x + k0**2*k1**2*y1**2*w0y
           + k0**2*k1**2*y1**2*w1y - k0*k1**3*y1*w0x - k0*k1**3*y1*w1x)
    )


@claim("avendano/section4-p3")
def p3() -> Evidence:
    """The third polynomial of the Gröbner basis, a quartic in l1z."""
    return _in_basis(2, printed=
        2*y1**4 * l1z**4
        + (x1*y1**4*w1y - x1*y1**3*w0x + x1*y1**3*w1x - y1**5*w1x + y1**4*w1y - y1**3*w0x
           + y1**3*w1x) * l1z**3
        - (k0*x1*y1**3*w0x + k0*x1*y1**3*w1x - 2*k0*x1*y1**2*w0y - 2*k0*x1*y1**2*w1y - 2*k0*x1*y1*w0x
           - 2*k0*x1*y1*w1x + k0*y1**4*w0y + k0*y1**4*w1y + 2*k0*y1**3*w0x + 2*k0*y1**3*w1x
           - 2*k0*y1**2*w0y - 2*k0*y1**2*w1y - 2*k0*y1*w0x - 2*k0*y1*w1x + 2*k1*x1*y1*w0x + 2*k1*x1*y1*w1x
           - k1*y1**3*w0x - k1*y1**3*w1x + 2*k1*y1*w0x + 2*k1*y1*w1x) * l1z
        - (4*k0**2*x1 - 2*k0**2*y1**2 + 4*k0**2 + 4*k0*k1*x1*y1**2 - 8*k0*k1*x1 + 8*k0*k1*y1**2 - 8*k0*k1
           + 4*k1**2*x1 - 2*k1**2*y1**2 + 4*k1**2)
    )
# fmt: on


@claim("avendano/section4-solver")
def solver_quartic() -> Evidence:
    """p3 is the quartic that `point_to_point` solves, with z = l1z·tan(θ/2)."""
    c, s = symbols("c s")
    second = R1.subs({x1: c**2 - s**2, y1: 2 * c * s})
    speeds = (*W0, W1.dot(second), W1.dot(Matrix([0, 0, 1]).cross(second)), w1z)
    ours = [x * (s / c) ** (4 - n) for n, x in enumerate(quartic(*burn_invariants(k0, k1, c, s, *speeds)))]
    theirs = [x.subs({x1: second[0], y1: second[1]}) for x in sympy.Poly(basis()[2], l1z).all_coeffs()]
    return identical(
        Matrix(ours) / ours[0],
        Matrix(theirs) / theirs[0],
        at={c: Rational(3, 5), s: Rational(4, 5)},
        reduce=lambda difference: modulo(difference, [c**2 + s**2 - 1], c),
    )


@claim("avendano/section4-elliptic", place="Section 4, after p3")
def back_substitution() -> Evidence:
    """A root of p3 gives s1y by p2, and then s1x by p1, since no leading coefficient vanishes."""
    first, second, third = (sympy.Poly(p, x).LC() for p, x in zip(basis(), UNKNOWNS, strict=True))
    # Each is a multiple of something that vanishes only if a radius is infinite, or if y1 = 0.
    known = k0 * y1, (k0 * x1 - k1) ** 2 + (k0 * y1) ** 2, (1 - x1) ** 2
    multiples = [sympy.cancel(x / on_circle(y)) for x, y in zip((first, second, third), known, strict=True)]
    detail = f"The leading coefficients are constant multiples of {known}."
    caveat = (
        "The root need not give an ellipse, to which section 2 keeps. Between the elliptic states r0 = (1, "
        f"0), w0 = (-0.9, 1) and r1 = (0, 2), w1* = (-0.7, 0.7), the best has e = {_best_eccentricity():.3f}."
    )
    return established(all(x.is_number for x in multiples), detail, exact=True, caveat=caveat)


def _best_eccentricity() -> float:
    given = {k0: 1, k1: Rational(1, 2), x1: 0, y1: 1}
    given |= {w: Rational(tenths, 10) for w, tenths in zip((*W0, *W1), (-9, 10, 0, -7, 7, 0), strict=True)}
    first, second, last = (p.subs(given) for p in basis())
    along = {s1y: root_of(second, s1y)}
    along[s1x] = root_of(first, s1x).subs(along)
    cost, e_squared = (f.subs(given).subs(along) for f in (problem().cost, squared_length(S) / l1z**2))
    best = min(roots_of(last), key=lambda root: cost.subs(l1z, root))
    return float(sympy.sqrt(e_squared.subs(l1z, best)))


@claim("avendano/section4-same-point")
def same_point() -> Evidence:
    """If both points are the same, the best velocity between the burns is the mean of the ends'."""
    w = vector("w")
    cost = Matrix([squared_length(w - W0) + squared_length(W1 - w)])
    return same(w.subs(sympy.solve(cost.jacobian(w), list(w))), printed=(W0 + W1) / 2)


@claim("avendano/section4-opposite-points", recorded="corrected", place="Section 4, the last formulas")
def opposite_points() -> Evidence:
    """If the points are opposite, the transverse velocity is k0(k0·w0 - k1·w1*)/(k0² + k1²).

    The paper treats it as free, but passing through both points fixes its length.
    """
    through_both = inverse_radius(L, S, R0) - k0, inverse_radius(L, S, -R0) - k1
    [size] = sympy.solve(sum(through_both), l1z**2)
    w = vector("w")
    before_second = Matrix([w[0], -k1 / k0 * w[1], -k1 / k0 * w[2]])
    cost = squared_length(w - W0) + squared_length(W1 - before_second)
    # Where the transverse velocity has a fixed length, the cost is linear in it.
    downhill = -Matrix([cost]).jacobian(w[1:]).T.subs({w[1]: 0, w[2]: 0}) * k0 / 2
    downhill = downhill.applyfunc(sympy.expand)
    [radial] = sympy.solve(cost.diff(w[0]), w[0])
    at = {k0: 1, k1: Rational(1, 4), w0y: 1, w0z: 0, w1y: Rational(-1, 2), w1z: 0}
    arriving = velocity(L, S, -R0).subs(s1y, root_of(through_both[0], s1y)).subs(k0, 2 * l1z**2 - k1)
    leaving = velocity(L, S, R0).subs(s1y, root_of(through_both[0], s1y))
    note = (
        "The printed arc misses the second point, which needs l² = (k0 + k1)/2. Here w1 is the paper's w1*."
    )
    transverse = identical(
        k0 / sympy.sqrt(size) * downhill[0] / sympy.sqrt(squared_length(downhill)),
        printed=k0 * (k0 * w0y - k1 * w1y) / (k0**2 + k1**2),
        at=at,
        reduce=sympy.cancel,
        note=note,
    )
    return together(
        step(same(arriving, printed=Matrix([leaving[0], -k1 / k0 * leaving[1], 0]))),
        same(radial, printed=(w0x + w1x) / 2),
        transverse,
        caveat="The radial velocity is right, and so is the direction of the transverse one.",
    )
