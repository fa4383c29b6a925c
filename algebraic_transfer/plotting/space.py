"""What every picture of orbits to scale has: its unit of length, the body, and arrows."""

import math
from typing import Any

import numpy as np

from ..core.body import AU, SUN, Body
from ..core.units import units_of
from ..numeric.scalar import Array

BURN_COLOUR = "C3"


def length_unit(body: Body) -> tuple[str, float]:
    """Its name, and its length."""
    return ("au", AU) if body == SUN else (units_of(body)["length"], 1.0)


def draw_body(axes: Any, radius: float) -> None:
    """The body to scale, and a mark that shows even when it is too small to see."""
    turn = np.linspace(0, math.tau, 61)
    if axes.name == "3d":
        polar = np.linspace(0, math.pi, 31)[:, None]
        ring, height = radius * np.sin(polar), radius * np.cos(polar) + 0 * turn
        axes.plot_surface(ring * np.cos(turn), ring * np.sin(turn), height, color="0.8", alpha=0.4, lw=0)
        axes.plot([0], [0], [0], "k+")
    else:
        axes.fill(
            radius * np.cos(turn),
            radius * np.sin(turn),
            color="0.82",
            alpha=0.85,
            linewidth=0,
            zorder=1.5,
            gid="body",
        )
        axes.plot([0], [0], "k+", markersize=5, markeredgewidth=0.7)


def draw_arrow(axes: Any, tail: Array, tip: Array, colour: str, gid: str) -> None:
    if axes.name == "3d":
        axes.quiver(*tail, *(tip - tail), color=colour, gid=gid)
        return
    style = {
        "arrowstyle": "-|>",
        "color": colour,
        "shrinkA": 0,
        "shrinkB": 0,
        "mutation_scale": 13,
        "lw": 1.4,
    }
    axes.annotate("", tuple(tip), tuple(tail), arrowprops=style, zorder=4, gid=gid)
    axes.update_datalim([tip])


def draw_heading(axes: Any, points: Array, fraction: float, colour: str, gid: str) -> None:
    """An arrowhead in the direction of motion, at this fraction of the way along a path's columns."""
    steps = np.nan_to_num(np.linalg.norm(np.diff(points), axis=0))
    if steps.any():
        n = int(np.searchsorted(np.cumsum(steps), fraction * steps.sum()))
        tail, step = points[:, n], points[:, n + 1] - points[:, n]
        if axes.name == "3d":  # its head is a fraction of its length
            step = step * (0.04 * steps.sum() / steps[n])
        draw_arrow(axes, tail, tail + step, colour, gid)
