"""Several transfers side by side, from one point of view and to one scale."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.transfer import Transfer
from ..errors import InputError
from .figure import drawn, panels
from .transfer import draw_transfer, size_of
from .view import view_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# An arc is cut off at the first multiple of the largest end orbit, which would otherwise shrink to a dot. A
# burn that is within the second is kept in the picture.
_REACH, _FARTHEST_BURN = 1.8, 4


def plot_comparison(transfers: Mapping[str, Transfer], *, ax: Any = None) -> "Figure":
    """A panel for each transfer, under its name. Raises InputError unless they are about one body.

    >>> import algebraic_transfer as at
    >>> figure = plot_comparison({"two": at.hohmann(7e3, 1e5), "three": at.bielliptic(7e3, 1e5, 2e5)})
    """
    if len({transfer.body for transfer in transfers.values()}) != 1:
        raise InputError("a comparison needs at least one transfer, and all about one body")
    rows = math.ceil(len(transfers) / 3)
    columns = math.ceil(len(transfers) / rows)
    shown = panels(ax, (5 * columns, 5.8 * rows), rows, columns)
    for spare in shown[len(transfers) :]:
        spare.set_axis_off()
    shown = shown[: len(transfers)]
    view = view_of(list(transfers.values()))
    size = max(size_of(orbit) for x in transfers.values() for orbit in (x.initial, x.final))
    radii = [1.01 * burn.radius for x in transfers.values() for burn in x.burns]
    reach = max([_REACH * size, *(radius for radius in radii if radius < _FARTHEST_BURN * size)])
    for axes, (name, transfer) in zip(shown, transfers.items(), strict=False):
        draw_transfer(axes, transfer, view, reach)
        axes.set_title(f"{name}: {axes.get_title()}", fontsize="medium")
    corners = np.vstack([axes.dataLim.get_points() for axes in shown])
    (x, y), half = (corners.max(axis=0) + corners.min(axis=0)) / 2, 0.56 * np.ptp(corners, axis=0).max()
    for axes in (axes for axes in shown if axes.name != "3d"):
        axes.set(adjustable="box", xlim=(x - half, x + half), ylim=(y - half, y + half))
    return drawn(shown)
