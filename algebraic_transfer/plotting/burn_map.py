"""A transfer beside the cost of every other choice of its two burn points."""

from typing import TYPE_CHECKING

import numpy as np

from ..numeric.compile import interpreted
from ..transfer import Transfer, units_of
from .figure import new_figure
from .transfer import draw_transfer

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ANOMALIES_DEG = np.linspace(0, 360, 145)


def plot_with_map(transfer: Transfer) -> "Figure":
    figure = new_figure(13, 6)
    draw_transfer(figure, transfer, (1, 2, 1))
    _draw_map(figure, transfer)
    return figure


def _draw_map(figure: "Figure", transfer: Transfer) -> None:
    from ..solvers.two_impulse import delta_v_map

    with interpreted(False):
        costs = delta_v_map(transfer.initial, transfer.final, _ANOMALIES_DEG, _ANOMALIES_DEG)
    axes = figure.add_subplot(1, 2, 2)
    image = axes.pcolormesh(_ANOMALIES_DEG, _ANOMALIES_DEG, np.ma.masked_invalid(costs.T), norm="log")
    figure.colorbar(image, label=f"least two-burn Δv ({units_of(transfer.body)['speed']})")
    axes.set(xlabel="true anomaly of departure (deg)", ylabel="true anomaly of arrival (deg)")
