"""A transfer to scale: in its plane if it has one, otherwise in three dimensions."""

import math
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from ..numeric.scalar import Array
from ..orbit import Orbit
from ..transfer import Transfer
from ..units import units_of
from .figure import new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot_transfer(transfer: Transfer) -> "Figure":
    figure = new_figure()
    draw_transfer(figure, transfer)
    return figure


def draw_transfer(figure: "Figure", transfer: Transfer, place: tuple[int, int, int] = (1, 1, 1)) -> Any:
    """Add the picture to a figure as the subplot (rows, columns, index), and return its axes."""
    units = units_of(transfer.body)
    basis, names = _view(transfer)
    axes: Any = figure.add_subplot(*place, projection="3d" if len(basis) == 3 else None)
    reach = 3 * max(
        [burn.radius for burn in transfer.burns]
        + [orbit.apoapsis for orbit in (transfer.initial, transfer.final) if orbit.e < 1]
    )
    drawn = []
    for orbit, label, colour in ((transfer.initial, "initial", "C0"), (transfer.final, "final", "C2")):
        drawn.append(basis @ points_on(orbit, -180, 360, reach))
        axes.plot(*drawn[-1], color=colour, linewidth=1, label=f"{label} orbit")
    for number, points in enumerate(_coasts(transfer, reach)):
        drawn.append(basis @ points)
        axes.plot(*drawn[-1], color="C1", linewidth=2, label=None if number else "transfer")
    for number, burn in enumerate(transfer.burns):
        label = f"burn {number + 1}: {burn.delta_v:.4g} {units['speed']}"
        where = (basis @ burn.position)[:, None]
        axes.plot(*where, "o^sD"[number % 4], color="C3", markeredgecolor="k", label=label, zorder=5)
    draw_body(axes, transfer.body.radius)
    for axis, name in zip("xyz", names, strict=False):
        getattr(axes, f"set_{axis}label")(f"{name} ({units['length']})", labelpad=8)
    if len(basis) == 3:
        _fit_cube(axes, np.hstack(drawn))
    axes.set_aspect("equal", adjustable="box" if len(basis) == 3 else "datalim")
    axes.locator_params(nbins=5)
    axes.set_title(f"Δv = {transfer.delta_v:.6g} {units['speed']}")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.12), ncols=3, fontsize="small", frameon=False)
    return axes


def points_on(orbit: Orbit, start_deg: float, sweep_deg: float, reach: float = math.inf) -> Array:
    """Positions (3, n) along an orbit. An open one is cut off at the radius `reach`."""
    anomalies = np.radians(start_deg + sweep_deg * np.linspace(0, 1, 1441))
    nearness = 1 + orbit.e * np.cos(anomalies)
    if orbit.e > 1 - 1e-9:
        nearness[nearness <= orbit.p / reach] = np.nan
    x = orbit.state_at(0)[0] / orbit.periapsis
    y = np.cross(orbit.l, x) * math.sqrt(orbit.p)
    return np.array((np.outer(x, np.cos(anomalies)) + np.outer(y, np.sin(anomalies))) * orbit.p / nearness)


def draw_body(axes: Any, radius: float) -> None:
    """The body to scale, and a mark that shows even when it is too small to see."""
    turn = np.linspace(0, math.tau, 61)
    if axes.name == "3d":
        polar = np.linspace(0, math.pi, 31)[:, None]
        ring = radius * np.sin(polar)
        height = radius * np.cos(polar) + 0 * turn
        axes.plot_surface(ring * np.cos(turn), ring * np.sin(turn), height, color="0.8", alpha=0.4, lw=0)
        axes.plot([0], [0], [0], "k+")
    else:
        axes.fill(radius * np.cos(turn), radius * np.sin(turn), color="0.8")
        axes.plot([0], [0], "k+")


def _view(transfer: Transfer) -> tuple[Array, list[str]]:
    normals = np.array([orbit.l * math.sqrt(orbit.p) for orbit in transfer.orbits])
    if np.abs(np.cross(normals, normals[0])).max() > 1e-9:
        return np.eye(3), ["x", "y", "z"]
    if abs(normals[0, :2]).max() < 1e-9:
        return np.eye(3)[:2], ["x", "y"]
    node = np.cross([0, 0, 1], normals[0])
    node /= np.linalg.norm(node)
    return np.array([node, np.cross(normals[0], node)]), ["towards the node", "in the orbit plane"]


def _coasts(transfer: Transfer, reach: float) -> list[Array]:
    orbits = iter(transfer.orbits[1:])
    coasts = []
    for burn, following in pairwise(transfer.burns):
        orbit = next(orbits)
        start = orbit.true_anomaly_of(burn.position)
        if math.isinf(following.time):
            coasts.append(points_on(orbit, start, (180 - start) % 360, reach))
            orbit, start = next(orbits), 180.0
        sweep = round(orbit.true_anomaly_of(following.position) - start, 9) % 360
        coasts.append(points_on(orbit, start, sweep, reach))
    return coasts


def _fit_cube(axes: Any, points: Array) -> None:
    low, high = np.nanmin(points, axis=1), np.nanmax(points, axis=1)
    half = (high - low).max() / 2
    for axis, middle in zip("xyz", (low + high) / 2, strict=True):
        getattr(axes, f"set_{axis}lim")(middle - half, middle + half)
    axes.tick_params(labelsize="small")
