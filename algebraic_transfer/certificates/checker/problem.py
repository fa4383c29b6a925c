"""The constraints of the two-burn problem: polynomials whose coefficients are enclosed in intervals.

A burn is at the angle θ past its orbit's apoapsis, and r·Δv has the radial, transverse and normal components
cap·apoapsis·(x, y, z). The second burn is counted backwards, from the final orbit. Lengths are in units of
the initial orbit's a, and mu = 1.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from mpmath.ctx_iv import MPIntervalContext
from numpy.typing import NDArray

Floats = NDArray[np.float64]
# The powers of (sin θ, vers θ) and of (x, y, z) that occur, where vers θ = 1 - cos θ.
ANOMALY_TERMS = (0, 0), (1, 0), (0, 1), (1, 1), (0, 2)
BURN_TERMS = (0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1), (2, 0, 0), (0, 2, 0), (0, 0, 2), (1, 1, 0), (1, 0, 1)
CONSTRAINTS = 24
# A limit that an orbit only touches is missed by rounding. So the bound also covers a transfer whose 1/r
# passes a limit's by this fraction, which is ten times what the solvers allow themselves.
LIMIT_SLACK = 1e-11

interval = MPIntervalContext()
interval.prec = 120


class Problem(NamedTuple):
    """Each float is taken as exact. An orbit is (a, e, i_deg, raan_deg, argp_deg)."""

    mu: float
    initial: Sequence[float]
    final: Sequence[float]
    min_radius: float
    max_radius: float
    cap: float  # no larger burn is considered


class Polynomial(dict[tuple[int, ...], Any]):
    """The coefficient of each power of (sin θ, vers θ, x, y, z)."""

    def __add__(self, other: "Polynomial") -> "Polynomial":
        return Polynomial(
            {**self, **other} | {term: self[term] + other[term] for term in self.keys() & other}
        )

    def __sub__(self, other: "Polynomial") -> "Polynomial":
        return self + other * -1

    def __mul__(self, other: Any) -> "Polynomial":
        if not isinstance(other, Polynomial):
            return Polynomial({term: value * other for term, value in self.items()})
        product = Polynomial()
        for term, factor in other.items():
            product += Polynomial(
                {tuple(map(sum, zip(term, own, strict=True))): value * factor for own, value in self.items()}
            )
        return product


ONE, SIN, VERS, X, Y, Z = (Polynomial({tuple(int(n == k) for n in range(1, 6)): 1}) for k in range(6))
NONE = Polynomial()


class Conic(NamedTuple):
    """A burn over `cap`, and the conic that it leads to."""

    burn: list[Polynomial]
    constants: list[Polynomial]  # the vectors h and e, the energy, and h·h
    energy: Polynomial
    h_squared: Polynomial
    k: Polynomial  # 1/r at the burn
    radial_speed: Polynomial


def conic_after_burn(elements: Sequence[float], length: Any, cap: Any) -> Conic:
    a, e = elements[0] / length, interval.mpf(elements[1])
    p = a * (1 - e) * (1 + e)
    h = interval.sqrt(p)
    k = (ONE * (1 - e) + VERS * e) * (1 / p)
    x, y, z = (part * (cap * a * (1 + e)) for part in (X, Y, Z))
    radial, transverse = SIN * (-e / h), k * h  # the speeds before the burn

    # The changes that the burn makes, along the radial, transverse and normal directions.
    h_change = NONE, z * -1, y
    e_change = (
        transverse * y * 2 + k * (y * y + z * z),
        (radial * y + transverse * x + k * x * y) * -1,
        (radial * z + k * x * z) * -1,
    )
    energy = ONE * (-1 / (2 * a)) + k * (radial * x + transverse * y) + k * k * (x * x + y * y + z * z) * 0.5
    h_squared = (ONE * h + y) * (ONE * h + y) + z * z

    cos_true, sin_true = VERS - ONE, SIN * -1
    axes, constants = perifocal_axes(*elements[2:]), []
    for (r, t, n), before in ((h_change, (NONE, NONE, ONE * h)), (e_change, (ONE * e, NONE, NONE))):
        own = r * cos_true - t * sin_true + before[0], r * sin_true + t * cos_true + before[1], n + before[2]
        constants += [own[0] * row[0] + own[1] * row[1] + own[2] * row[2] for row in axes]
    burn = [k * part * (1 / cap) for part in (x, y, z)]
    return Conic(burn, [*constants, energy, h_squared], energy, h_squared, k, radial + k * x)


def perifocal_axes(*angles_deg: float) -> list[list[Any]]:
    """The matrix whose columns point to periapsis, to the true anomaly 90°, and along h."""
    (ci, si), (cn, sn), (cw, sw) = (interval.cos_sin(angle * interval.pi / 180) for angle in angles_deg)
    return [
        [cn * cw - sn * ci * sw, -cn * sw - sn * ci * cw, sn * si],
        [sn * cw + cn * ci * sw, cn * ci * cw - sn * sw, -cn * si],
        [si * sw, si * cw, ci],
    ]


def constraints_of(problem: Problem) -> list[tuple[Polynomial, Polynomial]]:
    """Each constraint is a polynomial of the first burn plus one of the second."""
    length = interval.mpf(problem.initial[0])
    cap = problem.cap * interval.sqrt(length / problem.mu)
    first, last = (conic_after_burn(orbit, length, cap) for orbit in (problem.initial, problem.final))
    low = problem.min_radius / length
    inverse_high = length / problem.max_radius if problem.max_radius < math.inf else 0
    return [
        *((part, NONE) for part in first.burn),
        *((NONE, part) for part in last.burn),
        # 6 to 13 are zero: both burns lead to one conic.
        *map(difference, first.constants, last.constants),
        # 14 to 18 are at most zero: the conic is no hyperbola, and both burns are within the limits.
        (first.energy, NONE),
        (first.k * low - ONE, NONE),
        (NONE, last.k * low - ONE),
        (ONE * inverse_high - first.k, NONE),
        (NONE, ONE * inverse_high - last.k),
        # 19 to 21 are the signs that make a case.
        (first.k, last.k * -1),
        (first.radial_speed, NONE),
        (NONE, last.radial_speed),
        # 22 and 23 are at most zero if the periapsis, or the apoapsis, is within the limits.
        ((first.energy * low + ONE) * (2 * low) - first.h_squared, NONE),
        ((first.energy + ONE * inverse_high) * 2 - first.h_squared * (inverse_high * inverse_high), NONE),
    ]


def allowances_of(problem: Problem) -> Floats:
    """How far above zero each constraint may be, for a transfer that passes the limits by their slack."""
    low, inverse_high = problem.min_radius / problem.initial[0], problem.initial[0] / problem.max_radius
    allowances = np.zeros(CONSTRAINTS)
    allowances[[15, 16, 17, 18, 22, 23]] = 1, 1, inverse_high, inverse_high, 2 * low, 2 * inverse_high
    return LIMIT_SLACK * allowances


def difference(first: Polynomial, last: Polynomial) -> tuple[Polynomial, Polynomial]:
    """Both constant terms go to the first burn, so that between close orbits they cancel before rounding."""
    constant = Polynomial({term: value for term, value in last.items() if not any(term)})
    return first - constant, Polynomial({term: -value for term, value in last.items() if any(term)})


def coefficients_of(problem: Problem) -> tuple[Floats, Floats]:
    """Each is [constraint, burn, anomaly term, burn term]. The truth is within 2⁻⁵⁰·size of a value."""
    constraints = constraints_of(problem)
    values = np.zeros((len(constraints), 2, len(ANOMALY_TERMS), len(BURN_TERMS)))
    sizes = np.zeros_like(values)
    for constraint, burn in np.ndindex(len(constraints), 2):
        for term, coefficient in without_sine_squared(constraints[constraint][burn]).items():
            place = constraint, burn, ANOMALY_TERMS.index(term[:2]), BURN_TERMS.index(term[2:])
            enclosure = interval.mpf(coefficient)
            values[place] = float(enclosure.mid)
            sizes[place] = abs(values[place]) + 2.0**52 * float(enclosure.delta)
    return values, sizes


def without_sine_squared(polynomial: Polynomial) -> Polynomial:
    plain = Polynomial({term: value for term, value in polynomial.items() if term[0] < 2})
    rest = Polynomial({(term[0] - 2, *term[1:]): value for term, value in polynomial.items() if term[0] >= 2})
    return plain + rest * (VERS * 2 - VERS * VERS)
