"""Several transfers side by side."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..transfer import Transfer
from .figure import new_figure
from .transfer import draw_transfer

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def plot_comparison(transfers: Mapping[str, Transfer]) -> "Figure":
    rows = math.ceil(len(transfers) / 3)
    columns = math.ceil(len(transfers) / rows)
    figure = new_figure(6 * columns, 6 * rows)
    for index, (name, transfer) in enumerate(transfers.items(), 1):
        axes = draw_transfer(figure, transfer, (rows, columns, index))
        if axes.name != "3d":
            axes.set_adjustable("datalim")  # panels of one size, whatever the orbits' shapes
        axes.set_title(f"{name}: {axes.get_title()}")
    return figure
