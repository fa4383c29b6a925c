"""The rotation of an ellipse, to any precision."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

import mpmath
import sympy
from mpmath import mp, mpf

from ..core.body import EARTH, Body, as_body
from ..core.interop import as_orbit
from ..core.orbit import Orbit
from ..errors import InputError
from ..generated.rotation import mirror_arc, mirror_points, mirror_sizes
from ..numeric.rotation.mirror import point_of
from ..symbolic.formulation.vectors import inverse_radius, velocity
from ..symbolic.real_solving.isolation import exact_roots
from .digits import PreciseTransfer, as_fraction, cheapest, real_number, rounded, settled, transfer_of


def rotate_apsides(
    orbit: Orbit | Sequence[Any], angle_deg: Any, *, digits: int = 50, body: Body | None = None
) -> PreciseTransfer:
    """As `algebraic_transfer.rotate_apsides`, to this many digits.

    `orbit` is an Orbit, or the exact elements (a, e, i_deg, raan_deg, argp_deg) of one about `body`, of
    which the angles may be left out. The isolation is exact if e and the half angle's sine and cosine
    are rational. Units are km and km/s, or those of the body's mu. Raises InputError for elements that are
    no ellipse, and TransferError if the digits do not settle.

    >>> rotate_apsides((26600, "2/3"), 85, digits=30)
    <PreciseTransfer 1.81344569520450140793189836678 in 2 burn(s)>
    """
    mu, (size, e, *angles) = _elements(orbit, body)
    half = real_number("angle_deg", angle_deg) * sympy.pi / 360
    a, b, p = e * sympy.sin(half), e * sympy.cos(half), size * (1 - e**2)
    if a.is_zero:
        return settled(lambda: transfer_of([], exact=True), digits)
    inclination, node, periapsis = (angle * sympy.pi / 180 for angle in angles)
    axes = (
        sympy.rot_ccw_axis3(node) * sympy.rot_ccw_axis1(inclination) * sympy.rot_ccw_axis3(periapsis + half)
    )

    def solve() -> PreciseTransfer | None:
        best = cheapest(_candidates(as_fraction(a), as_fraction(b)))
        if best is None or abs(rounded(a)) < mp.eps ** mpf(0.5):
            return None
        x, y, l, sy = (sympy.Float(value, mp.dps) for value in best)
        up, states = sympy.Matrix([0, 0, 1]), []
        for side in (1, -1):
            point, end = sympy.Matrix([x, side * y, 0]), sympy.Matrix([side * a, b, 0])
            speeds = velocity(up, end, point), velocity(l * up, sympy.Matrix([0, sy, 0]), point)
            state = (
                point * p / inverse_radius(up, end, point),
                *(w * sympy.sqrt(mu / p) for w in speeds[::side]),
            )
            states.append([tuple(map(rounded, axes * vector)) for vector in state])
        return transfer_of(states, exact=bool(a.is_Rational and b.is_Rational))

    return settled(solve, digits)


def _candidates(a: Any, b: Any) -> Iterator[tuple[mpf, tuple[mpf, mpf, mpf, mpf]]]:
    """The squared burn and (x0, y0, l, sy) of each ellipse that Eq. 30 and the roots of pol20 give."""
    roots: list[Any] = exact_roots(mirror_points(a, b), mp.prec)
    for point in [(0, 1), (0, -1), *map(point_of, roots)]:
        x, y = (rounded(Fraction(part)) for part in point)
        given = rounded(a), rounded(b), x, y
        for l in map(rounded, exact_roots([as_fraction(c) for c in mirror_sizes(*given)], mp.prec)):
            sy, square = mirror_arc(*given, l)
            if mpmath.fabs(sy) < abs(l):
                yield square, (x, y, l, sy)


def _elements(orbit: Orbit | Sequence[Any], body: Body | None) -> tuple[sympy.Expr, list[sympy.Expr]]:
    if not isinstance(orbit, list | tuple):
        given = as_orbit("orbit", orbit)
        if body not in (None, given.body):
            raise InputError(f"the orbit is about {given.body}, not {body}: leave body out")
        orbit, body = given.elements, given.body
    if not 2 <= len(orbit) <= 5:
        raise InputError(f"orbit must be (a, e) and up to three angles, not {orbit!r}")
    names = ("a", "e", "i_deg", "raan_deg", "argp_deg")
    values = [real_number(name, value) for name, value in zip(names, (*orbit, 0, 0, 0), strict=False)]
    a, e, i_deg = values[:3]
    if not (a > 0 and 0 <= e < 1 and 0 <= i_deg <= 180):
        raise InputError(f"an ellipse has a > 0, 0 <= e < 1 and 0 <= i_deg <= 180, not {a}, {e} and {i_deg}")
    return real_number("mu", as_body(EARTH if body is None else body).mu), values
