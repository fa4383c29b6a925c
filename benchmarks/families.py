"""Seeded pairs of orbits, as rows (a, e, i_deg, raan_deg, argp_deg), in km about a point-mass Earth."""

import numpy as np
from scipy.spatial.transform import Rotation

MU = 398600.4418


def _log_uniform(rng, low, high, n):
    return np.exp(rng.uniform(np.log(low), np.log(high), n))


def _orbits(rng, n, periapsis=(6600, 40000), e=(0, 0.8), i=None):
    e = rng.uniform(*e, n)
    i = np.degrees(np.arccos(rng.uniform(-1, 1, n))) if i is None else rng.uniform(*i, n)
    return np.column_stack([_log_uniform(rng, *periapsis, n) / (1 - e), e, i, *rng.uniform(0, 360, (2, n))])


def _with_eccentricity(rows, e):
    """The same periapsis radii and angles."""
    return np.column_stack([rows[:, 0] * (1 - rows[:, 1]) / (1 - e), e, rows[:, 2:]])


def _axes(rows):
    return Rotation.from_euler("ZXZ", rows[:, [3, 2, 4]], degrees=True)


def _with_axes(rows, axes):
    x, y, z, w = axes.as_quat().T
    total, difference = np.arctan2(z, w), np.arctan2(y, x)
    angles = [2 * np.arctan2(np.hypot(x, y), np.hypot(z, w)), total + difference, total - difference]
    return np.column_stack([rows[:, :2], *np.degrees(angles)])


def _hinged(first, last, at, inclination, anomaly):
    """`last`, turned so that its true anomaly `anomaly` lies along `at` of `first`, and inclined there."""
    hinge = Rotation.from_euler("ZXZ", np.column_stack([at, inclination, -anomaly]))
    return _with_axes(last, _axes(first) * hinge)


def rotated(rng, first, last):
    """The same pairs, each in a random new frame."""
    turn = Rotation.from_quat(rng.normal(size=(len(first), 4)))
    return tuple(_with_axes(rows, turn * _axes(rows)) for rows in (first, last))


def general(rng, n):
    return _orbits(rng, n), _orbits(rng, n)


def prograde(rng, n):
    return _orbits(rng, n, i=(0, 30)), _orbits(rng, n, i=(0, 30))


def coplanar(rng, n):
    first, last = general(rng, n)
    last[:, 2:4] = first[:, 2:4]
    return first, last


def near_coplanar(rng, n, inclinations=(1e-5, 1e-2)):
    first, last = general(rng, n)
    at, anomaly = rng.uniform(0, 2 * np.pi, (2, n))
    return first, _hinged(first, last, at, _log_uniform(rng, *inclinations, n), anomaly)


def debris(rng, n):
    first, last = (_orbits(rng, n, (6900, 7400), i=(85.5, 86.5)) for _ in range(2))
    last[:, 3] = first[:, 3] + rng.normal(size=n) * _log_uniform(rng, 0.03, 30, n)
    return tuple(_with_eccentricity(rows, _log_uniform(rng, 1e-4, 0.03, n)) for rows in (first, last))


def cloud(rng, n, spread=20):
    """Fragments of one sun-synchronous satellite, whose nodes have spread by so many degrees."""
    first, last = (_orbits(rng, n, (6950, 7200), (0, 0.02), (97.5, 99.5)) for _ in range(2))
    last[:, 3] = first[:, 3] + rng.uniform(-spread, spread, n)
    return first, last


def neighbours(rng, n):
    first = _orbits(rng, n, e=(0.02, 0.8), i=(2, 178))
    change = rng.normal(size=(n, 5)) * _log_uniform(rng, 1e-6, 3e-3, n)[:, None]
    return first, first + change * np.column_stack([first[:, 0], np.ones(n), np.full((n, 3), 57.3)])


def eccentric(rng, n):
    return _orbits(rng, n, e=(0.8, 0.99)), _orbits(rng, n, e=(0.8, 0.99))


def circular(rng, n):
    first, last = general(rng, n)
    return _with_eccentricity(first, np.zeros(n)), _with_eccentricity(
        last, last[:, 1] * rng.integers(0, 2, n)
    )


def wide(rng, n, ratios=(10, 200)):
    first, last = general(rng, n)
    first[:, 0] *= _log_uniform(rng, *ratios, n)
    return first, last


def low_orbits(rng, n):
    first, last = (_orbits(rng, n, (6700, 8000), i=(50, 101)) for _ in range(2))
    return tuple(_with_eccentricity(rows, _log_uniform(rng, 1e-4, 0.05, n)) for rows in (first, last))


def geo_belt(rng, n):
    first, last = (_orbits(rng, n, i=(0, 1)) for _ in range(2))
    for rows in (first, last):
        rows[:, 0] = 42164 + rng.normal(size=n) * _log_uniform(rng, 0.3, 300, n)
        rows[:, 1], rows[:, 2] = _log_uniform(rng, 1e-5, 3e-3, n), _log_uniform(rng, 0.005, 15, n)
    return first, last


def _any_inclination(rng, n):
    """From 1e-9 rad to within 1e-9 of 180°, and both ends exactly."""
    inclination = np.choose(
        rng.integers(0, 4, n), [0, *_log_uniform(rng, 1e-9, 1.6, (2, n)), rng.uniform(0, 1.6, n)]
    )
    return np.where(rng.random(n) < 0.25, np.pi - inclination, inclination)


def _gap(rng, n):
    return _log_uniform(rng, 1e-10, 0.1, n) * rng.choice([-1, -1, 0, 1, 1], n)


def inclinations(rng, n):
    first, last = (_with_eccentricity(rows, rows[:, 1] ** rng.choice([1, 4], n)) for rows in general(rng, n))
    at, anomaly = rng.uniform(0, 2 * np.pi, (2, n))
    return first, _hinged(first, last, at, _any_inclination(rng, n), anomaly)


def crossing(rng, n):
    """Orbits that meet, or nearly."""
    first, last = (_with_eccentricity(rows, rows[:, 1] ** rng.choice([1, 4], n)) for rows in general(rng, n))
    at, anomaly = rng.uniform(0, 2 * np.pi, (2, n))
    radius = first[:, 0] * (1 - first[:, 1] ** 2) / (1 + first[:, 1] * np.cos(at))
    last[:, 0] = radius * (1 + _gap(rng, n)) * (1 + last[:, 1] * np.cos(anomaly)) / (1 - last[:, 1] ** 2)
    return first, _hinged(first, last, at, _any_inclination(rng, n), anomaly)


def tangent(rng, n):
    """Orbits that touch, or nearly: the second is the first after a burn along the velocity."""
    first, at = _orbits(rng, n), rng.uniform(0, 2 * np.pi, n)
    e_cos, e_sin = first[:, 1] * np.cos(at), first[:, 1] * np.sin(at)
    escape = 2 * (1 + e_cos) / ((1 + e_cos) ** 2 + e_sin**2)
    boost = rng.uniform(0.3, 0.98 * escape)  # the ratio of the squared speeds
    e_cos, e_sin = boost * (1 + e_cos) - 1, boost * e_sin
    e = np.hypot(e_cos, e_sin)
    a = first[:, 0] * (1 - first[:, 1] ** 2) * boost / (1 - e * e) * (1 + _gap(rng, n))
    last = np.column_stack([a, e, first[:, 2:]])
    return first, _hinged(first, last, at, _any_inclination(rng, n), np.arctan2(e_sin, e_cos))


def elongated(rng, n):
    """Eccentricities up to 0.9999."""
    first, last = inclinations(rng, n)
    other = np.where(rng.random(n) < 0.6, 1 - _log_uniform(rng, 1e-4, 0.1, n), last[:, 1])
    return _with_eccentricity(first, 1 - _log_uniform(rng, 1e-4, 0.1, n)), _with_eccentricity(last, other)


def vast(rng, n):
    """Size ratios up to 1e4."""
    first, last = inclinations(rng, n)
    last[:, 0] = first[:, 0] * _log_uniform(rng, 10, 1e4, n)
    return first, last


def near_circles(rng, n):
    """Near circles near one plane, where the cost is flat along whole curves."""
    first, last = general(rng, n)
    first[:, 1], last[:, 1] = _log_uniform(rng, 1e-6, 0.1, (2, n))
    last[:, 0] = first[:, 0] * (1 + _log_uniform(rng, 1e-5, 3, n))
    at, anomaly = rng.uniform(0, 2 * np.pi, (2, n))
    return first, _hinged(first, last, at, _log_uniform(rng, 1e-7, 0.1, n) * (rng.random(n) < 0.8), anomaly)


ORDINARY = (general, prograde, coplanar, near_coplanar, debris, neighbours, eccentric, circular, wide)
ORDINARY += (low_orbits, geo_belt)
BORDERS = (inclinations, crossing, tangent, elongated, vast, near_circles)


def sample(families, each, seed=0):
    """`each` pairs of every family, in one pair of arrays."""
    pairs = [family(np.random.default_rng([seed, n]), each) for n, family in enumerate(families)]
    return tuple(np.vstack(rows) for rows in zip(*pairs, strict=True))


def tight_limits(rng, first, last):
    """Radius limits that cut into the orbits, though each orbit keeps a part within them."""
    (lower, higher), (nearer, farther) = (
        np.sort([rows[:, 0] * (1 + sign * rows[:, 1]) for rows in (first, last)], axis=0) for sign in (-1, 1)
    )
    inner, outer = np.minimum(higher, nearer), np.maximum(higher, nearer)
    return _log_uniform(rng, lower, inner, len(first)), _log_uniform(rng, outer, farther, len(first))


def loose_limits(rng, first, last):
    """Radius limits that leave both orbits whole."""
    lowest = np.minimum(*(rows[:, 0] * (1 - rows[:, 1]) for rows in (first, last)))
    highest = np.maximum(*(rows[:, 0] * (1 + rows[:, 1]) for rows in (first, last)))
    return lowest * _log_uniform(rng, 0.3, 1, len(first)), highest * _log_uniform(rng, 1, 30, len(first))


def four_forms(first, last):
    """A problem, its mirror image, and both flown backwards. All four cost the same, within any limits."""

    def mirrored(rows):
        return rows + np.array([0, 0, 0, 180, 180])

    def backwards(rows):
        return rows * [1, 1, -1, 1, -1] + [0, 0, 180, 180, 180]

    forms = [(first, last), (mirrored(first), mirrored(last))]
    return forms + [(backwards(final), backwards(initial)) for initial, final in forms]
