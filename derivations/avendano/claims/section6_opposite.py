"""Section 6, case 2b: the burns are on opposite sides of the centre."""

from functools import cache

import sympy
from sympy import Matrix, Rational, sqrt, symbols
from sympy.polys.fields import FracElement
from sympy.polys.rings import PolyElement

from ...evidence import Evidence, established, identical, together
from ...ledger import claim
from .. import rotated_opposite as opposite
from ..algebra import sign_between
from ..rotated import l1z, s0x, s0y, s1x, s1y, x0, y0
from ..rotated_opposite import FIELD, u
from .section2 import same
from .section6_mirror import EXAMPLE, at_example, beats, right_angle, w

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
            same(_on_axis(side, 1)[1:, :], printed=Matrix([s0y, (2 * s0x) ** 2])),
            # Radial burns of these sizes add up to 2|s0x| just when they point opposite ways.
            same(radial, printed=Matrix([s1x - s0x, s1x + s0x])),
            same(Matrix([part for _, part in burns]).subs(point), printed=Matrix([0, 0])),
        ]
    return together(*parts)


@claim("avendano/eq33")
def reversed_size() -> Evidence:
    """With l1z = -1 and x0 = 1, s1 = (-s0x·s0y, -s0y) and f1 = (|1 + s0y| + |1 - s0y|)·√(4 + s0x²)."""
    width = sum(sign_between(x, -1, 1) * x for x in (1 + s0y, 1 - s0y))
    return same(_on_axis(1, -1), printed=Matrix([-s0x * s0y, -s0y, (width * sqrt(4 + s0x**2)) ** 2]))


@claim("avendano/case2b-one-reversal", recorded="refuted")
def only_one_reversal() -> Evidence:
    """With l1z = -1, Eq. 33 is the only solution."""
    across, along, square = _on_axis(-1, -1).applyfunc(sympy.expand)
    tie = sympy.expand(square - _on_axis(1, -1)[2]) == 0
    detail = f"x0 = -1 with s1 = ({across}, {along}) costs the same. It is never the best either."
    return established(not tie, detail, exact=True)


@claim("avendano/case2b-discarded")
def discarded() -> Evidence:
    """Eq. 33 is always worse than Eq. 32, and Eq. 32 than Eq. 30."""
    gap = sympy.expand(_on_axis(1, -1)[2] - _on_axis(1, 1)[2])
    proved = sign_between(gap, -1, 1) == 1 and beats(2, 1) and beats(2, -1)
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
        same(sqrt(square).diff(s1y) / square.diff(s1y) * sqrt(square), printed=Rational(1, 2)),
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
    return same(combined / 2, printed=2 * l1z * (1 - l1z**2) * by_x0 + s0x**2 * x0 * by_l1z)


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
    return established(all(equal), f"{sum(equal)} of the two equal the derived numerators.", exact=True)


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
    )


@cache
def _root_factors() -> list[sympy.Expr]:
    """The factors at the example whose roots Eq. 36 can take: not 0 or ±1, and with u1 ≠ 0."""
    u1 = opposite.linear_in_s1y()[1].as_expr().subs(EXAMPLE)
    factors = (factor.subs(EXAMPLE) for factor, _ in opposite.p91011_factors() if factor.has(s0x))
    return [factor for factor in factors if sympy.gcd(factor, u1) == 1]


def _solves(printed: sympy.Expr) -> Evidence:
    """Whether this s1y solves eq10 and eq11 at every root, at the example."""
    ring = sympy.ring((x0, s1y, l1z), sympy.QQ)[0]
    top, bottom = map(ring, sympy.fraction(sympy.cancel(printed.subs(EXAMPLE))))
    curve, *conditions = (ring(at_example(p, {})) for p in (opposite.eq9(), *opposite.stationarity()))
    s, left = ring(s1y), []
    for p in conditions:
        cleared: PolyElement = sum(
            p.coeff_wrt(s, n) * top**n * bottom ** (p.degree(s) - n) for n in range(p.degree(s) + 1)
        )
        left += [cleared.rem([ring(f), ring(x0) if _is_on_axis(f) else curve]) for f in _root_factors()]
    detail = f"Reduced by {len(_root_factors())} factors at s0x = 3/10 and s0y = 2/5."
    return established(not any(left), detail, exact=True)


def _is_on_axis(factor: sympy.Expr) -> bool:
    return bool(sympy.rem(opposite.eq9().as_expr().subs(EXAMPLE).subs(x0, 0), factor) == 0)


@claim("avendano/eq36")
def back_substitution() -> Evidence:
    """At a root of p_{9,10,11}, x0 from eq9 and s1y = -u0/u1 solve eq10 and eq11."""
    u0, u1 = (p.as_expr() for p in opposite.linear_in_s1y())
    return _solves(printed=-u0 / u1)


@claim("avendano/case2b-critical", recorded="refuted")
def roots_are_critical() -> Evidence:
    """The roots of p_{9,10,11} give the critical transfers of case 2b."""
    slope = opposite.true_critical_points()
    u0, u1 = (p.as_expr() for p in opposite.linear_in_s1y())
    at = {l1z: Rational(1, 2), s0x: Rational(3, 4), s0y: Rational(1, 2)}
    artefacts = [f for f in _root_factors() if not _is_on_axis(f)]
    detail = (
        f"The least fuel for a given l1z has the slope {slope} along eq9, so only x0 = 0 is critical, "
        f"and the roots of {len(artefacts)} factors are artefacts of squaring. "
        "Where x0 = 0, eq10 and eq11 are zero for any s1y: at s0x = 3/4, s0y = 1/2 and l1z = 1/2, "
        f"-u0/u1 is {float((-u0 / u1).subs(at)):.6f}, and the critical s1y is 1/2."
    )
    only_on_axis = sympy.cancel(slope / (x0 * l1z * (l1z - 1) * s0x**2)).is_number
    return established(not (only_on_axis and artefacts), detail, exact=True)


@claim("avendano/case2b-never-better")
def never_better() -> Evidence:
    """No transfer of case 2b beats the best of case 2a. The paper has numerical evidence; this is a proof."""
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
    )
