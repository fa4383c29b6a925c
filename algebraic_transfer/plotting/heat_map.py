"""A matrix of costs as a heat map."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..catalog import Catalog
from ..matrix.job import Job
from ..matrix.summary import Summary, by_node
from .figure import new_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_IDS_SHOWN = 40


def plot_matrix(job: Job, summary: Summary) -> "Figure":
    figure = new_figure(8.5, 7.5)
    axes = figure.add_subplot()
    rows, columns = job.shape
    picture = summary.picture
    extent = (-0.5, columns - 0.5, rows - 0.5, -0.5)
    image = axes.imshow(picture, aspect="auto", extent=extent, vmin=0, interpolation="nearest")
    pooled = "" if picture.shape == job.shape else ", mean of the pairs in a pixel"
    figure.colorbar(image, label=f"{job.pricing.method} Δv ({job.metadata['units']}){pooled}")
    _label(axes.yaxis, job.initial, f"from {job.inputs[0]['name']}", 0)
    _label(axes.xaxis, job.final, f"to {job.inputs[1]['name']}", 90)
    axes.set_title(f"{rows:,} × {columns:,} transfers")
    figure.supxlabel(job.metadata["scope"], fontsize="x-small", wrap=True)
    return figure


def _label(axis: Any, catalog: Catalog, title: str, rotation: float) -> None:
    orbits = list(catalog)
    ordered = [orbits[n] for n in by_node(catalog)]
    if len(ordered) <= _MOST_IDS_SHOWN:
        ids = [orbit.id[:20] for orbit in ordered]
        axis.set_ticks(range(len(ids)), ids, rotation=rotation, fontsize="x-small", parse_math=False)
        axis.set_label_text(f"{title}, in order of node", parse_math=False)
    else:
        places = np.linspace(0, len(ordered) - 1, 9).astype(int)
        axis.set_ticks(places, [f"{ordered[n].raan_deg:.0f}" for n in places])
        axis.set_label_text(f"{title}, in order of node (deg)", parse_math=False)
