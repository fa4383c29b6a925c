"""A slow search for the cheapest two burns that shares nothing with the package. Its result is an upper bound.

Arcs are built the textbook way, from their eccentricity vector. Three ways of choosing the burn points are
sampled at random, and Nelder and Mead's simplex is run, with restarts, from the best samples of each.
"""

import numpy as np
from numba import njit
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
def arc_cost(first, last, u0, u1, normal, x, low, high):
    e0, e1 = mix(first[1], first[2], 0.0, u0), mix(last[1], last[2], 0.0, u1)
    r0, r1 = first[0] / (1 + dot(e0, u0)), last[0] / (1 + dot(e1, u1))
    chord = mix(r1, u1, -r0, u0)
    length = np.sqrt(dot(chord, chord))
    along = (r0 - r1) / length
    across = np.sin(x) * np.sqrt(1 - along * along)
    e = mix(along / length, chord, across / length, cross(normal, chord))
    p, size = r0 * (1 + dot(e, u0)), np.sqrt(dot(e, e))
    # Rounding can tilt the plane off the points, or lift the arc off the second.
    if not (abs(dot(normal, u1)) < 1e-14 and abs(r1 * (1 + dot(e, u1)) / p - 1) < 1e-11 and size < 1):
        return np.inf
    lowest, highest = min(r0, r1), max(r0, r1)
    leaving, arriving, long_way = (
        dot(cross(e, u0), normal),
        dot(cross(e, u1), normal),
        dot(cross(u0, u1), normal) < 0,
    )
    if leaving < 0 < arriving or (long_way and leaving * arriving > 0):
        lowest = p / (1 + size)
    if leaving > 0 > arriving or (long_way and leaving * arriving > 0):
        highest = p / (1 - size)
    if lowest < low or highest > high:
        return np.inf
    one = mix(1.0, speed(p, e, normal, u0), -1.0, speed(first[0], e0, first[3], u0))
    two = mix(1.0, speed(p, e, normal, u1), -1.0, speed(last[0], e1, last[3], u1))
    return np.sqrt(dot(one, one)) + np.sqrt(dot(two, two))


@compiled
def cost(problem, way, x):
    """Ways 0 and 1 choose both points; 2 to 5 choose one point and the plane, and find the other point."""
    first, last, low, high = problem
    sign = 1.0 - 2 * (way % 2)
    if way < 2:
        u0, u1 = direction(first, x[0]), direction(last, x[1])
        normal = unit(cross(u0, mix(1.0, u1, -np.sign(dot(u0, u1)), u0)))
        normal = mix(sign * np.sign(dot(normal, first[3])), normal, 0.0, normal)
        return arc_cost(first, last, u0, u1, normal, x[2], low, high)
    near, far = (first, last) if way < 4 else (last, first)
    here = direction(near, x[0])
    normal = mix(np.cos(x[1]), near[3], np.sin(x[1]), cross(near[3], here))
    there = unit(cross(normal, mix(1.0, far[3], -np.sign(dot(normal, far[3])), normal)))
    there = mix(sign * np.sign(dot(there, here)), there, 0.0, there)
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
def search(problem, effort):
    np.random.seed(0)
    first, last = problem[0], problem[1]
    tilt = np.arccos(min(dot(first[3], last[3]), 1.0))
    found = []
    for way in range(6):
        for _ in range(effort * (4 if way == 0 else 1)):
            best, start = np.inf, (0.0, 0.0, 0.0)
            for _ in range(60):
                turn = np.random.uniform(-1, 1) * (np.pi if way < 2 else min(2 * tilt, np.pi))
                x = (np.random.uniform(-np.pi, np.pi), turn, np.random.uniform(-1.5, 1.5))
                value = cost(problem, way, x)
                if value < best:
                    best, start = value, x
            if best < np.inf:
                value, x = simplex(problem, way, start, 0.2, 120)
                found.append((value, way, x))
    found.sort()
    best = np.inf
    for value, way, x in found[: 2 * effort]:
        for width in (0.05, 0.003, 0.01, 1e-4):
            value, x = simplex(problem, way, x, width, 400)
        best = min(best, value)
    return best


@compiled
def _search_all(rows, low, high, effort):
    costs = np.empty(len(rows))
    for n, (one, two) in enumerate(zip(rows[:, 0], rows[:, 1])):  # noqa: B905
        first = (one[0], one[1], (one[2], one[3], one[4]), (one[5], one[6], one[7]))
        last = (two[0], two[1], (two[2], two[3], two[4]), (two[5], two[6], two[7]))
        costs[n] = search((first, last, low, high), effort)
    return costs


def slow_delta_v(initial, final, mu, low=0.0, high=np.inf, effort=3):
    """For rows (a, e, i_deg, raan_deg, argp_deg)."""
    ends = []
    for rows in (np.atleast_2d(initial), np.atleast_2d(final)):
        axes = Rotation.from_euler("ZXZ", rows[:, [3, 2, 4]], degrees=True).as_matrix()
        a, e = rows[:, 0], rows[:, 1]
        ends.append(np.column_stack([a * (1 - e) * (1 + e), e, axes[:, :, 0], axes[:, :, 2]]))
    return np.sqrt(mu) * _search_all(np.stack(ends, axis=1), float(low), float(high), effort)
