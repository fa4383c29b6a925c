"""Slow references by dense sampling, in plain vectors with mu = 1. They share nothing with the package."""

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.transform import Rotation

norm = np.linalg.norm


def least(function, low, high, count=2001, kept=4):
    """The least value of a function of arrays: sample it, and resample about the lowest dips."""
    x = np.linspace(low, high, count)
    y = np.nan_to_num(function(x), nan=np.inf, posinf=np.inf)
    padded = np.concatenate([[np.inf], y, [np.inf]])
    dips = np.flatnonzero((y <= padded[:-2]) & (y <= padded[2:]) & (y < np.inf))
    best = np.inf
    for place in dips[np.argsort(y[dips])][:kept]:
        centre, width = x[place], x[1] - x[0]
        for _ in range(7):
            near = np.clip(centre + width * np.linspace(-1, 1, 101), low, high)
            values = np.nan_to_num(function(near), nan=np.inf, posinf=np.inf)
            centre, width, best = near[values.argmin()], width / 50, min(best, values.min())
    return best


def states(elements, anomalies):
    a, e, i, raan, argp = elements
    axes = Rotation.from_euler("ZXZ", [raan, i, argp], degrees=True).as_matrix()[:, :2].T
    p, c, s = a * (1 - e * e), np.cos(anomalies), np.sin(anomalies)
    return np.stack([c, s], -1) @ axes * (p / (1 + e * c))[..., None], np.stack(
        [-s, e + c], -1
    ) @ axes / p**0.5


def anomaly_towards(elements, direction):
    x, y = (position / norm(position) for position in states(elements, np.array([0, np.pi / 2]))[0])
    return np.arctan2(direction @ y, direction @ x)


def _from_apsis(r1, v1, r2, v2, normal):
    """The cost by way of the conic that has an apsis at r1 and this normal."""
    u1, u2, size1, size2 = r1 / norm(r1), r2 / norm(r2, axis=-1)[..., None], norm(r1), norm(r2, axis=-1)
    with np.errstate(all="ignore"):
        e = ((size2 - size1) / (size1 - size2 * (u2 @ u1)))[..., None]
        w1, w2 = (np.cross(normal, u + e * u1) / np.sqrt(size1 * (1 + e)) for u in (u1, u2))
    return np.where(abs(e[..., 0]) < 1 - 1e-9, norm(w1 - v1, axis=-1) + norm(v2 - w2, axis=-1), np.inf)


def coaxial_from(anchor, other, anomaly, tangential, count=20001):
    """The cheapest coaxial arc from one point of the anchor."""
    r1, v1 = states(anchor, np.array(anomaly))
    own, others = (np.cross(*states(orbit, np.array(0.0))) for orbit in (anchor, other))
    own, others = own / norm(own), others / norm(others)
    node = np.cross(own, others)
    if tangential and norm(node) > 1e-12:
        nodes = anomaly_towards(other, node) + np.array([0, np.pi])
        return _from_apsis(r1, v1, *states(other, nodes), own).min()
    if tangential:
        return least(lambda x: _from_apsis(r1, v1, *states(other, x), own), 0, 2 * np.pi, count)

    def by_arrival(x):
        r2, v2 = states(other, x)
        normal = np.cross(r1, r2)
        size = norm(normal, axis=-1)[:, None]
        normal /= np.where(size > 1e-5 * norm(r1) * norm(r2, axis=-1)[:, None], size, np.nan)
        return np.minimum(_from_apsis(r1, v1, r2, v2, normal), _from_apsis(r1, v1, r2, v2, -normal))

    def by_inclination(x):
        normal = np.cos(x)[:, None] * own + np.sin(x)[:, None] * v1 / norm(v1)
        line = np.cross(normal, others) if abs(r1 @ others) > 1e-13 * norm(r1) else r1 + 0 * normal
        far = anomaly_towards(other, -line * np.sign(line @ r1)[:, None])
        return _from_apsis(r1, v1, *states(other, far), normal)

    return min(
        least(by_arrival, 0, 2 * np.pi, count), least(by_inclination, 0.001, 0.001 + 2 * np.pi, count // 10)
    )


def least_burn_to_cross(initial, final):
    """The smallest burn that leads from one orbit to some point of another, by Lagrange's f and g."""

    def size(departure, arrival, log_p):
        (r0, v0), (r1, _), p = states(initial, departure), states(final, arrival), np.exp(log_p)
        a, b = norm(r0, axis=-1), norm(r1, axis=-1)
        f = 1 - b / p * (1 - (r0 * r1).sum(axis=-1) / (a * b))
        g = norm(np.cross(r0, r1), axis=-1) / np.sqrt(p)
        velocity = (r1 - f[..., None] * r0) / g[..., None]
        return np.minimum(norm(velocity - v0, axis=-1), norm(velocity + v0, axis=-1))  # either way round

    angles = np.linspace(0, 2 * np.pi, 60, endpoint=False)
    grid = np.reshape(np.meshgrid(angles, angles, np.linspace(-1, 1, 41)), (3, -1))
    options = {"xatol": 1e-7, "fatol": 1e-12}
    return min(
        minimize(lambda x: size(*x), start, method="Nelder-Mead", options=options).fun
        for start in grid.T[size(*grid).argsort()[:8]]
    )


def reached(e, radial, w, nu, theta):
    """1/r towards theta after an impulse w at nu, from the new orbit's momentum and eccentricity vector."""
    r, v = states((1 / (1 - e * e), e, 0, 0, 0), nu)
    along = r if radial else v
    v = v + w * along / norm(along, axis=-1)[..., None]
    h = np.cross(r, v)
    eccentricity = np.cross(v, h) - r / norm(r, axis=-1)[..., None]
    return (1 + eccentricity @ [np.cos(theta), np.sin(theta), 0]) / h[..., 2] ** 2
