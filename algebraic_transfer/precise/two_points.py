"""The cheapest arc between two states, to any precision. Here k is mu over a radius."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

import mpmath
import sympy
from mpmath import mp, mpf
from sympy import Matrix

from ..core.body import EARTH, Body, as_body
from ..errors import InputError, NoTransferError
from ..generated.point_to_point import arc_speeds, burn_invariants, octic, quartic
from ..numeric.vectors import combine, cross, dot
from ..symbolic.real_solving.isolation import exact_roots
from .digits import (
    ROUNDINGS,
    PreciseTransfer,
    Vector,
    as_fraction,
    cheapest,
    distance,
    real_number,
    rounded,
    settled,
    transfer_of,
)

_LIMIT = "This is a limit through infinity: no finite flight reaches it."


class _End(NamedTuple):
    """A state, exactly."""

    k: sympy.Expr
    outward: Matrix
    velocity: Matrix


class _Arc(NamedTuple):
    start: Vector
    end: Vector
    parabolic: bool


def point_to_point(
    r0: Sequence[Any],
    v0: Sequence[Any],
    r1: Sequence[Any],
    v1: Sequence[Any],
    *,
    cost: Literal["fuel", "squares"] = "fuel",
    body: Body = EARTH,
    digits: int = 50,
) -> PreciseTransfer:
    """As `algebraic_transfer.point_to_point`, to this many digits.

    The isolation is exact if the states, both radii and the sine of the angle between them are rational.
    Units are km and km/s, or those of the body's mu. Raises InputError for a vector that is not three real
    numbers, NoTransferError for two points on one ray, and TransferError if the digits do not settle.

    >>> point_to_point([7000, 0, 0], [0, 7.5, 1], [-6000, 8000, 0], [-5, -4, 0], digits=30)
    <PreciseTransfer 2.36547816161213360062531026456 in 2 burn(s)>
    """
    if cost not in ("fuel", "squares"):
        raise InputError(f'cost must be "fuel" or "squares", not {cost!r}')
    mu = real_number("mu", as_body(body).mu)
    given = [_exact_vector(name, v) for name, v in (("r0", r0), ("v0", v0), ("r1", r1), ("v1", v1))]
    if given[0].is_zero_matrix or given[2].is_zero_matrix:
        raise InputError("r0 and r1 must not be at the centre")
    first, last = (_End(mu / r.norm(), r / r.norm(), v) for r, v in (given[:2], given[2:]))
    normal, power = given[0].cross(given[2]).expand(), 1 if cost == "fuel" else 2

    def solve() -> PreciseTransfer | None:
        here, before, there, after = map(_rounded_vector, given)
        if not normal.is_zero_matrix:
            arcs, exact = _in_one_plane(first, last, normal / normal.norm())
        elif given[0].dot(given[2]) < 0:
            arcs, exact = list(_opposite(first, last, power)), False
        elif given[0] == given[2]:
            between = after if cost == "fuel" else combine(0.5, before, 0.5, after)
            return transfer_of([(here, before, between), (there, between, after)], exact=True)
        else:
            raise NoTransferError(
                "r0 and r1 are on one ray from the centre, and no conic joins them: move one"
            )
        best = cheapest(
            (distance(before, arc.start) ** power + distance(arc.end, after) ** power, arc)
            for arc in arcs
            if arc.parabolic or not _through_infinity(first, last, arc)
        )
        if best is None:
            return None
        notes = (_LIMIT,) if _through_infinity(first, last, best) else ()
        return transfer_of([(here, before, best.start), (there, best.end, after)], exact=exact, notes=notes)

    return settled(solve, digits)


def _in_one_plane(first: _End, last: _End, up: Matrix) -> tuple[list[_Arc], bool]:
    """Where either cost or either burn is stationary, and the parabolas, which bound what can be flown."""
    cosine = first.outward.dot(last.outward)
    geometry = first.k, last.k, sympy.sqrt((1 + cosine) / 2), sympy.sqrt((1 - cosine) / 2)
    frames = [(end.outward, up.cross(end.outward), up) for end in (first, last)]
    speeds = [
        end.velocity.dot(axis) for end, frame in zip((first, last), frames, strict=True) for axis in frame
    ]
    invariants: list[Any] = list(burn_invariants(*geometry, *speeds))
    exact = all(value.is_Rational for value in invariants)
    *burns, d = invariants = [as_fraction(value) for value in invariants]
    # A burn from rest is the speed itself, whose square is 2k on a parabola.
    from_rest = burn_invariants(*geometry, *[sympy.S.Zero] * 6)[1]
    parabolas = [1, 0, as_fraction(from_rest - 2 * first.k), 0, d]
    alone = [quartic(*[*burn, *burn, d]) for burn in (burns[:3], burns[3:])]

    k0, k1, c, s = map(rounded, geometry)
    axes = [[_rounded_vector(axis) for axis in frame[:2]] for frame in frames]
    arcs = []
    for polynomial in (quartic(*invariants), *alone, octic(*invariants), parabolas):
        for z in filter(None, exact_roots(polynomial, mp.prec)):
            l = rounded(z) * c / s
            parts = arc_speeds(k0, k1, c, s, l, ((k0 + k1) / (2 * l) - l) / c)
            start, end = (
                combine(parts[2 * n], out, parts[2 * n + 1], on) for n, (out, on) in enumerate(axes)
            )
            arcs.append(_Arc(start, end, polynomial is parabolas))
    return arcs, exact


def _opposite(first: _End, last: _End, power: int) -> Iterator[_Arc]:
    """The arc's size is fixed. Free are its speed u along the line of the points, and its angle about it."""
    out, k0, k1 = _rounded_vector(first.outward), rounded(first.k), rounded(last.k)
    across = next(
        v for axis in (2, 1) if not (v := sympy.eye(3)[:, axis].cross(first.outward)).is_zero_matrix
    )
    one = _rounded_vector(across / across.norm())
    other = cross(out, one)
    speeds_across = k0 * mpmath.sqrt(2 / (k0 + k1)), -k1 * mpmath.sqrt(2 / (k0 + k1))
    ends = [[dot(_rounded_vector(end.velocity), axis) for axis in (out, one, other)] for end in (first, last)]
    escape = mpmath.sqrt(2 * k0 - speeds_across[0] ** 2)

    for parabolic in (False, True):
        # With u at its best, the fuel is least where the burns' components across the line add up to least.
        squares = [
            (
                transverse**2 + p**2 + q**2 + parabolic * (escape - u) ** 2,
                -2 * transverse * p,
                -2 * transverse * q,
            )
            for transverse, (u, p, q) in zip(speeds_across, ends, strict=True)
        ]
        for cos, sin in _inclinations(squares):
            sizes = [
                distance((w * cos, w * sin), end[1:]) for w, end in zip(speeds_across, ends, strict=True)
            ]
            share = (
                sizes[0] / sum(sizes)
                if power == 1 and sum(sizes) > ROUNDINGS * mp.eps * speeds_across[0]
                else 1 / power
            )
            u = escape if parabolic else ends[0][0] + share * (ends[1][0] - ends[0][0])
            start, end = (
                combine(u, out, transverse, combine(cos, one, sin, other)) for transverse in speeds_across
            )
            yield _Arc(start, end, parabolic)


def _inclinations(squares: Sequence[tuple[mpf, mpf, mpf]]) -> Iterator[tuple[mpf, mpf]]:
    """(cos, sin) wherever two terms f + g·cos + h·sin, their sum or the sum of their roots is stationary."""
    t = sympy.Symbol("t")
    cos, sin, one = (sympy.Poly(p, t, domain=sympy.QQ) for p in (1 - t**2, 2 * t, 1 + t**2))
    rows = [[sympy.Rational(as_fraction(x)) for x in square] for square in squares]
    values = [one * f + cos * g + sin * h for f, g, h in rows]
    slopes = [cos * h - sin * g for _, g, h in rows]
    yield from ((mpf(1), mpf(0)), (mpf(-1), mpf(0)))
    for p in (slopes[0] + slopes[1], *slopes, slopes[0] ** 2 * values[1] - slopes[1] ** 2 * values[0]):
        for root in map(rounded, exact_roots(p.all_coeffs(), mp.prec)):
            yield (1 - root**2) / (1 + root**2), 2 * root / (1 + root**2)


def _through_infinity(first: _End, last: _End, arc: _Arc) -> bool:
    """Whether the conic is open, and meets the second point before the first."""
    anomalies = []
    for end, velocity in ((first, arc.start), (last, arc.end)):
        k, radial = rounded(end.k), dot(velocity, _rounded_vector(end.outward))
        transverse = mpmath.norm(cross(velocity, _rounded_vector(end.outward)))
        anomalies.append(mpmath.atan2(radial * transverse, transverse**2 - k))
    return bool(anomalies[1] < anomalies[0] and (arc.parabolic or radial**2 + transverse**2 >= 2 * k))


def _exact_vector(name: str, value: Any) -> Matrix:
    if isinstance(value, str) or not hasattr(value, "__len__") or len(value) != 3:
        raise InputError(f"{name} must be three numbers, not {value!r}")
    return Matrix([real_number(name, part) for part in value])


def _rounded_vector(vector: Matrix) -> Vector:
    x, y, z = map(rounded, vector)
    return x, y, z
