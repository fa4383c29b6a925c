"""Slow searches that share nothing with the package. Their results are upper bounds.

Arcs are built the textbook way, from their eccentricity vector. Three ways of choosing the burn points are
sampled at random, and Nelder and Mead's simplex is run, with restarts, from the best samples of each.
"""

import numpy as np
from numba import njit
from scipy.optimize import differential_evolution
from scipy.spatial.transform import Rotation

compiled = njit(cache=True, nogil=True, error_model="numpy")


@compiled
def dot(u, v):
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


@compiled
def cross(u, v):
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]


@compiled
def mix(a, u, b, v):
    return a * u[0] + b * v[0], a * u[1] + b * v[1], a * u[2] + b * v[2]


@compiled
def unit(u):
    return mix(1 / np.sqrt(dot(u, u)), u, 0.0, u)


@compiled
def direction(orbit, x):
    """x is midway between the true and the eccentric anomaly."""
    _, e, periapsis, normal = orbit
    t = ((1 + e) / (1 - e)) ** 0.25 * np.tan(x / 2)
    return mix((1 - t * t) / (1 + t * t), periapsis, 2 * t / (1 + t * t), cross(normal, periapsis))


@compiled
def speed(p, eccentricity, normal, u):
    return cross(normal, mix(1 / np.sqrt(p), eccentricity, 1 / np.sqrt(p), u))


@compiled
def point(orbit, u):
    """The radius and the velocity in a direction."""
    e = mix(orbit[1], orbit[2], 0.0, u)
    return orbit[0] / (1 + dot(e, u)), speed(orbit[0], e, orbit[3], u)


@compiled
def change(v, w):
    difference = mix(1.0, v, -1.0, w)
    return np.sqrt(dot(difference, difference))


@compiled
def arc(r0, u0, r1, u1, normal, x, low, high):
    """Whether an ellipse through two points can be flown within the limits, and its end velocities.

    The points fix the part of its eccentricity vector along the chord. x sets the part across it.
    """
    chord = mix(r1, u1, -r0, u0)
    length = np.sqrt(dot(chord, chord))
    along = (r0 - r1) / length
    e = mix(along / length, chord, np.sin(x) * np.sqrt(1 - along * along) / length, cross(normal, chord))
    p, size = r0 * (1 + dot(e, u0)), np.sqrt(dot(e, e))
    # Rounding can turn the plane off the points, or lift the arc off the second.
    valid = abs(dot(normal, u1)) < 1e-14 and abs(r1 * (1 + dot(e, u1)) / p - 1) < 1e-11 and size < 1
    leaving, arriving = dot(cross(e, u0), normal), dot(cross(e, u1), normal)
    both_apsides = dot(cross(u0, u1), normal) < 0 and leaving * arriving > 0
    lowest = p / (1 + size) if leaving < 0 < arriving or both_apsides else min(r0, r1)
    highest = p / (1 - size) if leaving > 0 > arriving or both_apsides else max(r0, r1)
    return valid and low <= lowest and highest <= high, speed(p, e, normal, u0), speed(p, e, normal, u1)


@compiled
def arc_cost(first, last, u0, u1, normal, x, low, high):
    (r0, v0), (r1, v1) = point(first, u0), point(last, u1)
    # x is counted from the first orbit's own value, which straightens the valley between close orbits.
    chord = unit(mix(r1, u1, -r0, u0))
    along, across = first[1] * dot(first[2], chord), first[1] * dot(first[2], cross(normal, chord))
    valid, w0, w1 = arc(r0, u0, r1, u1, normal, x + np.arcsin(across / np.sqrt(1 - along * along)), low, high)
    return change(v0, w0) + change(w1, v1) if valid else np.inf


@compiled
def plane_of(u0, u1):
    return unit(cross(u0, mix(1.0, u1, -np.sign(dot(u0, u1)), u0)))


@compiled
def three_burn_cost(x, rows, low, high):
    """x: both end points; the middle one's longitude, latitude and log radius; each arc's shape and way."""
    first, last = orbit_of(rows[0]), orbit_of(rows[1])
    u0, u2, r1 = direction(first, x[0]), direction(last, x[1]), np.exp(x[4])
    u1 = mix(np.cos(x[3]), direction((1.0, 0.0, first[2], first[3]), x[2]), np.sin(x[3]), first[3])
    (r0, v0), (r2, v2) = point(first, u0), point(last, u2)
    normal0 = mix(np.sign(np.cos(x[5])), plane_of(u0, u1), 0.0, u0)
    normal1 = mix(np.sign(np.cos(x[6])), plane_of(u1, u2), 0.0, u0)
    valid0, w0, before = arc(r0, u0, r1, u1, normal0, x[5], low, high)
    valid1, after, w2 = arc(r1, u1, r2, u2, normal1, x[6], low, high)
    return change(v0, w0) + change(before, after) + change(w2, v2) if valid0 and valid1 else np.inf


@compiled
def cost(problem, way, x):
    """Ways 0 and 1 choose both points; 2 to 5 choose one point and the plane, and find the other point."""
    first, last, low, high = problem
    sign = 1.0 - 2 * (way % 2)
    if way < 2:
        u0, u1 = direction(first, x[0]), direction(last, x[1])
        normal = plane_of(u0, u1)
        normal = mix(sign * np.copysign(1.0, dot(normal, first[3])), normal, 0.0, normal)
        return arc_cost(first, last, u0, u1, normal, x[2], low, high)
    near, far = (first, last) if way < 4 else (last, first)
    here = direction(near, x[0])
    normal = mix(np.cos(x[1]), near[3], np.sin(x[1]), cross(near[3], here))
    there = plane_of(normal, far[3])
    # A simplex can land exactly on a right angle, where `np.sign` would leave no point at all.
    there = mix(sign * np.copysign(1.0, dot(there, here)), there, 0.0, there)
    if not abs(dot(there, far[3])) < 1e-14:
        return np.inf
    u0, u1 = (here, there) if way < 4 else (there, here)
    return arc_cost(first, last, u0, u1, normal, x[2], low, high)


@compiled
def simplex(problem, way, start, width, steps):
    points = [start, mix(1.0, start, width, (1.0, 0.0, 0.0)), mix(1.0, start, width, (0.0, 1.0, 0.0))]
    points.append(mix(1.0, start, width, (0.0, 0.0, 1.0)))
    values = [cost(problem, way, x) for x in points]
    for step in range(steps + 1):
        for i in range(1, 4):
            for j in range(i, 0, -1):
                if values[j] < values[j - 1]:
                    values[j], values[j - 1] = values[j - 1], values[j]
                    points[j], points[j - 1] = points[j - 1], points[j]
        if step == steps or not values[3] - values[0] > 1e-13 * values[0]:
            break
        centre = mix(1 / 3, mix(1.0, points[0], 1.0, points[1]), 1 / 3, points[2])
        x = mix(2.0, centre, -1.0, points[3])
        value = cost(problem, way, x)
        if not values[0] <= value < values[2]:
            other = mix(2.0, x, -1.0, centre) if value < values[0] else mix(0.5, centre, 0.5, points[3])
            other_value = cost(problem, way, other)
            if other_value < value:
                x, value = other, other_value
        if value < values[3]:
            points[3], values[3] = x, value
        else:
            for i in range(1, 4):
                points[i] = mix(0.5, points[0], 0.5, points[i])
                values[i] = cost(problem, way, points[i])
    return values[0], points[0]


@compiled
def search(problem, resolution):
    np.random.seed(0)
    first, last = problem[0], problem[1]
    inclination = np.arccos(min(dot(first[3], last[3]), 1.0))
    found = []
    for way in range(6):
        for _ in range(resolution * (4 if way == 0 else 1)):
            best, start = np.inf, (0.0, 0.0, 0.0)
            for _ in range(60):
                turn = np.random.uniform(-1, 1) * (np.pi if way < 2 else min(2 * inclination, np.pi))
                x = (np.random.uniform(-np.pi, np.pi), turn, np.random.uniform(-1.2, 1.2) ** 3)
                value = cost(problem, way, x)
                if value < best:
                    best, start = value, x
            if best < np.inf:
                value, x = simplex(problem, way, start, 0.2, 120)
                found.append((value, way, x))
    found.sort()
    best = np.inf
    for value, way, x in found[: 2 * resolution]:
        for width in (0.05, 0.003, 0.01, 1e-4):
            value, x = simplex(problem, way, x, width, 400)
        best = min(best, value)
    return best


@compiled
def orbit_of(row):
    return row[0], row[1], (row[2], row[3], row[4]), (row[5], row[6], row[7])


@compiled
def _search_all(rows, low, high, resolution):
    return np.array([search((orbit_of(ends[0]), orbit_of(ends[1]), low, high), resolution) for ends in rows])


def conics(initial, final):
    """Rows (a, e, i_deg, raan_deg, argp_deg) as pairs of (p, e, periapsis direction, normal)."""
    ends = []
    for rows in (np.atleast_2d(initial), np.atleast_2d(final)):
        axes = Rotation.from_euler("ZXZ", rows[:, [3, 2, 4]], degrees=True).as_matrix()
        a, e = rows[:, 0], rows[:, 1]
        ends.append(np.column_stack([a * (1 - e) * (1 + e), e, axes[:, :, 0], axes[:, :, 2]]))
    return np.stack(ends, axis=1)


def slow_delta_v(initial, final, mu, low=0.0, high=np.inf, resolution=3):
    return np.sqrt(mu) * _search_all(conics(initial, final), float(low), float(high), resolution)


def evolved_three_burns(initial, final, mu, low, high, **options):
    """The three-burn cost that scipy's differential evolution reaches for one pair."""
    whole = (-np.pi, np.pi)
    bounds = [whole, whole, whole, (-np.pi / 2, np.pi / 2), np.log([low, high]), whole, whole]
    problem = (conics(initial, final)[0], float(low), float(high))
    with np.errstate(invalid="ignore"):
        return np.sqrt(mu) * differential_evolution(three_burn_cost, bounds, problem, rng=0, **options).fun
