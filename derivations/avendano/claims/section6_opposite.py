"""Section 6, case 2b: the burns are on opposite sides of the centre."""

import sympy
from sympy import Matrix, Rational, sqrt, symbols
from sympy.polys.fields import FracElement

from algebraic_transfer.ledger.evidence import Evidence, established, step, together
from algebraic_transfer.ledger.identities import identical
from algebraic_transfer.ledger.papers import claim

from .. import rotated_opposite as opposite
from ..algebra import factors_of, sign_between
from ..rotated import l1z, s0x, s0y, s1x, s1y, x0, y0
from ..rotated_opposite import FIELD, RING, u
from .section2 import same
from .section6_mirror import beats_the_crossing, right_angle, w, with_fuel
from .symmetry_theorem import by_the_theorem

# The derivatives of a squared burn by s1y, x0 and l1z, each over twice the burn and summed over both burns.
_BY = by_s1y, by_x0, by_l1z = symbols("by_s1y by_x0 by_l1z")
_MULTIPLIER = symbols("lambda")


@claim("avendano/case2b-reduction")
def reduction() -> Evidence:
    """With opposite burns, eq3 and eq4 give y0 and s1x, and eq1 becomes eq9."""
    return same(
        Matrix([y0, s1x, opposite.eq9().as_expr()]).subs(opposite.solved()),
        printed=Matrix([
            (1 - l1z**2) / s0x,
            x0 * (l1z * s1y - s0y) * s0x / (l1z * (1 - l1z**2)),
            s0x**2 * (x0**2 - 1) + (1 - l1z**2) ** 2,
        ]),
    )  # fmt: skip


def _on_axis(side: int, size: int) -> Matrix:
    """s1x, s1y and the squared fuel of the best transfer with x0 = side, y0 = 0 and l1z = size."""
    speed, square = opposite.cheapest_conic()
    return Matrix([*opposite.conics()[0][:2], square]).subs(u, speed).subs({x0: side, y0: 0, l1z: size})


@claim("avendano/eq32")
def same_size() -> Evidence:
    """With l1z = 1, s1y = s0y, and any s1x between ±|s0x| costs 2|s0x|."""
    _, burns = opposite.conics()
    parts = []
    for side in (1, -1):
        point = {x0: side, y0: 0, l1z: 1, u: side * s1x}
        radial = Matrix([side * part for part, _ in burns]).subs(point)
        parts += [
            with_fuel(same(_on_axis(side, 1)[1:, :], printed=Matrix([s0y, (2 * s0x) ** 2]))),
            # Radial burns of these sizes add up to 2|s0x| just when they point opposite ways.
            step(same(radial, printed=Matrix([s1x - s0x, s1x + s0x]))),
            step(same(Matrix([part for _, part in burns]).subs(point), printed=Matrix([0, 0]))),
        ]
    return together(*parts)


@claim("avendano/eq33")
def reversed_size() -> Evidence:
    """With l1z = -1 and x0 = 1, s1 = (-s0x·s0y, -s0y) and f1 = (|1 + s0y| + |1 - s0y|)·√(4 + s0x²)."""
    width = sum(sign_between(x, -1, 1) * x for x in (1 + s0y, 1 - s0y))
    return with_fuel(
        same(_on_axis(1, -1), printed=Matrix([-s0x * s0y, -s0y, (width * sqrt(4 + s0x**2)) ** 2]))
    )


@claim("avendano/case2b-one-reversal", place="Case 2b, before Eq. 33")
def only_one_reversal() -> Evidence:
    """With l1z = -1 there is no solution besides Eq. 33."""
    across, along, square = _on_axis(1, -1)
    image = same(_on_axis(-1, -1), Matrix([-across, along, square]))
    caveat = "Up to symmetry: its mirror image, with x0 = -1 and s1x = s0x·s0y, costs the same."
    return together(step(image), caveat=caveat)


@claim("avendano/case2b-discarded")
def discarded() -> Evidence:
    """Eq. 33 is always worse than Eq. 32, and Eq. 32 than Eq. 30."""
    gap = sympy.expand(_on_axis(1, -1)[2] - _on_axis(1, 1)[2])
    proved = sign_between(gap, -1, 1) == 1 and beats_the_crossing(1) and beats_the_crossing(-1)
    return established(
        proved, f"The first two's squared costs differ by {gap}; then Sturm's theorem.", exact=True
    )


def _lagrange_conditions() -> Matrix:
    return Matrix(_BY) - _MULTIPLIER * Matrix([opposite.eq9().as_expr()]).jacobian([s1y, x0, l1z]).T


@claim("avendano/eq34")
def multiplier() -> Evidence:
    """The gradient of f1 is a multiple of that of eq9."""
    square = sympy.Function("square")(s1y)
    return together(
        step(same(sqrt(square).diff(s1y) / square.diff(s1y) * sqrt(square), printed=Rational(1, 2))),
        same(
            _lagrange_conditions(),
            printed=Matrix([
                by_s1y,
                by_x0 - 2 * _MULTIPLIER * s0x**2 * x0,
                by_l1z + 4 * _MULTIPLIER * l1z * (1 - l1z**2),
            ]),
        ),
    )  # fmt: skip


@claim("avendano/eq35")
def no_multiplier() -> Evidence:
    """The last two conditions of Eq. 34, without the multiplier."""
    _, second, third = _lagrange_conditions()
    combined = third * -second.diff(_MULTIPLIER) + second * third.diff(_MULTIPLIER)
    return same(sympy.expand(combined / 2), printed=2 * l1z * (1 - l1z**2) * by_x0 + s0x**2 * x0 * by_l1z)


@claim("avendano/case2b-stationarity")
def squared_conditions() -> Evidence:
    """eq10 and eq11 are Eq. 34 and 35 squared, and the printed factors clear their denominators."""
    s, l, x, a, _ = FIELD.gens
    first, second = opposite.squares()

    def along(f: FracElement) -> FracElement:
        return 2 * l * (1 - l**2) * f.diff(x) + a**2 * x * f.diff(l)

    printed = (
        l**3 * (l + 1) ** 2 * (l**2 - 1) ** 2 * (first.diff(s) ** 2 * second - second.diff(s) ** 2 * first),
        l**6 * (l + 1) * (l**2 - 1) ** 5 * (along(first) ** 2 * second - along(second) ** 2 * first),
    )
    equal = [
        p.denom == 1 and p.numer == ours for p, ours in zip(printed, opposite.stationarity(), strict=True)
    ]
    detail = f"{sum(equal)} of the two equal the derived numerators."
    return established(all(equal), detail, exact=True, form=[p.as_expr() for p in opposite.stationarity()])


@claim("avendano/case2b-resultant")
def degree_166() -> Evidence:
    """p_{9,10,11} has degree 166, and its factors have degrees below 6."""
    degrees = [(sympy.degree(factor, l1z), count) for factor, count in opposite.p91011_factors()]
    greatest = max(degree for degree, _ in degrees)
    return together(
        same(sum(degree * count for degree, count in degrees), printed=166),
        established(
            greatest < 6, f"The greatest degree of its {len(degrees)} factors is {greatest}.", exact=True
        ),
        form=sympy.Mul(*(factor**count for factor, count in opposite.p91011_factors())),
    )


def _solves(printed: FracElement) -> Evidence:
    """Whether this s1y solves eq10 and eq11 at every root with x0 ≠ 0. Where x0 = 0, any s1y does.

    At each root it must equal the root of one of eq10's linear factors, which must solve eq11 there.
    """
    s = RING(s1y)
    eq10, eq11 = opposite.free_of_x0()
    unsolved = set(map(RING, opposite.off_axis_factors()))
    for linear in (p for p in factors_of(eq10) if p.degree(s)):
        top, bottom = -linear.coeff_wrt(s, 0), linear.coeff_wrt(s, 1)
        gap = printed.numer * bottom - printed.denom * top
        degree = eq11.degree(s)
        left = sum(eq11.coeff_wrt(s, n) * top**n * bottom ** (degree - n) for n in range(degree + 1))
        unsolved -= {f for f in unsolved if (bottom * printed.denom) % f and not gap % f and not left % f}
    count = len(opposite.off_axis_factors())
    detail = f"For symbolic s0x and s0y, it does at {count - len(unsolved)} of {count} factors with x0 ≠ 0."
    return established(count and not unsolved, detail, exact=True, form=printed.as_expr())


@claim("avendano/eq36")
def back_substitution() -> Evidence:
    """At a root of p_{9,10,11}, x0 from eq9 and s1y = -u0/u1 solve eq10 and eq11."""
    u0, u1 = opposite.linear_in_s1y()
    return _solves(printed=FIELD.raw_new(-u0, u1))


@claim("avendano/case2b-critical", place="Case 2b, Eq. 34 to 36")
def critical_points_are_roots() -> Evidence:
    """Every critical transfer of case 2b with |l1z| ≠ 1 has a root of p_{9,10,11} for its l1z."""
    slope = opposite.true_critical_points()
    only_on_axis = sympy.cancel(slope / (x0 * l1z * (l1z - 1) * s0x**2)).is_number
    factors = {RING(factor) for factor, _ in opposite.p91011_factors()}
    among_them = set(factors_of(opposite.eq9().subs(RING(x0), 0))) <= factors
    along = sympy.cancel(opposite.conics()[0][1].subs(u, opposite.cheapest_conic()[0]).subs({x0: 0, y0: 1}))
    detail = f"The least squared fuel for a given l1z has the slope {slope} along eq9, so x0 = 0."
    caveat = (
        f"Only the roots with x0 = 0 are critical, and there the critical s1y is {along}, and not -u0/u1. "
        f"Squaring brings in the other {len(opposite.off_axis_factors())} factors, whose transfers are real "
        "but not critical."
    )
    return established(only_on_axis and among_them, detail, exact=True, caveat=caveat, form=slope)


@claim("avendano/case2b-never-better")
def never_better() -> Evidence:
    """No transfer of case 2b beats the best of case 2a. The paper has numerical evidence; this is a proof.

    None beats Eq. 30's cost, and ellipses of case 2a reach that cost even where Eq. 30's own orbit is open.
    """
    _, ((_, first), (_, second)) = opposite.conics()
    size = opposite.reduced(first * second * l1z**2 / (l1z - 1) ** 2)
    radii = (1 + x0 * s0y - y0 * s0x) * (1 - x0 * s0y - y0 * s0x)
    square = opposite.cheapest_conic()[1]
    on_curve = sympy.factor(
        sympy.rem(sympy.cancel(square.subs(opposite.solved())), opposite.eq9().as_expr(), x0)
    )
    # For l1z > 0 its one turning point is a maximum, so it is least where eq9 ends, at x0 = 0.
    slope = on_curve.diff(l1z)
    shaped = [sign_between(slope, *ends) for ends in ((-2, 0), (0, 1), (1, 2))] == [-1, 1, -1]
    reversed_is_worse = sign_between(on_curve.subs(l1z, -w) - on_curve.subs(l1z, w), 0, 2) == 1
    ends = [(on_curve.subs({l1z: w, s0x: right_angle(y)[1]}), right_angle(y)[2] ** 2) for y in (1, -1)]
    detail = f"The least squared fuel for a given l1z is {on_curve}, which is least at Eq. 30."
    return together(
        established(shaped and reversed_is_worse and opposite.reduced(size + radii) == 0, detail, exact=True),
        *(identical(ours, theirs) for ours, theirs in ends),
        by_the_theorem("Where that is open, an ellipse of case 2a costs less, by the symmetry theorem."),
        form=on_curve,
    )
