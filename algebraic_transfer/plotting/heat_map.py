"""A matrix of costs as a heat map."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ..catalog.catalog import Catalog
from ..catalog.listing import Listing
from ..catalog.matrix.summary import MatrixSummary, by_node, nodes_of
from ..core import checks
from ..core.units import units_of
from ..errors import InputError
from .figure import drawn, panels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_IDS_SHOWN = 40


def plot_matrix(
    costs: ArrayLike, initial: Catalog, final: Catalog | None = None, *, ax: Any = None
) -> "Figure":
    """costs[i, j] from orbit i of a catalogue to orbit j of it, or of `final`, with both in order of node.

    Beyond 700 a side, a pixel is the mean of its pairs. Raises InputError if the shapes differ.
    """
    final, values = initial if final is None else final, checks.array("costs", costs)
    if values.shape != (len(initial), len(final)):
        raise InputError(
            f"costs has the shape {values.shape}, but there are {len(initial)} x {len(final)} orbits"
        )
    summary = MatrixSummary((initial._listing, final._listing))
    for row in range(len(values)):
        summary._add((slice(row, row + 1), slice(None)), values[row : row + 1])
    return plot_summary(summary, ax)


def plot_summary(summary: MatrixSummary, ax: Any = None) -> "Figure":
    def draw(axes: Any) -> None:
        (initial, final), picture = summary._listings, summary._picture
        extent = (0.5, len(final) + 0.5, len(initial) + 0.5, 0.5)
        image = axes.imshow(picture, aspect="auto", extent=extent, vmin=0, interpolation="nearest")
        pooled = "" if picture.shape == (len(initial), len(final)) else ", mean of the pairs in a pixel"
        axes.figure.colorbar(
            image, ax=axes, label=f"{summary._method} Δv ({units_of(initial.body)['speed']}){pooled}".lstrip()
        )
        _label(axes.yaxis, initial, "from", 0)
        _label(axes.xaxis, final, "to", 90)
        axes.set_title(f"{len(initial):,} × {len(final):,} transfers")

    return drawn(panels(ax, (8, 7)), draw)


def _label(axis: Any, catalog: Listing, way: str, rotation: float) -> None:
    nodes, counted = nodes_of(catalog), "orbits"
    if len(catalog) <= _MOST_IDS_SHOWN:
        ids = np.array([orbit.id[:20] for orbit in catalog])[by_node(catalog)]
        axis.set_ticks(np.arange(len(ids)) + 1, ids, rotation=rotation, fontsize="x-small", parse_math=False)
    else:
        counted = "orbits, counted"
    axis.set_label_text(f"{way}: {counted} in order of node, {nodes.min():.0f}° to {nodes.max():.0f}°")
