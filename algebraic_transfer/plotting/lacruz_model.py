"""Contour maps of Lacruz and Dena's model, and the fit to one of its level curves."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.units import units_of
from ..errors import import_extra
from .figure import drawn, panels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..lacruz_model import Fit, Model


def plot_model(model: "Model", ax: Any = None) -> "Figure":
    return drawn(panels(ax, (7, 5)), lambda axes: draw_model(axes, model))


def draw_model(axes: Any, model: "Model") -> None:
    units = units_of(model.initial.body)
    sizes = model.initial.a, model.final.a
    a, e = np.linspace(min(sizes) * 0.8, max(sizes) * 1.2, 240), np.linspace(0, 0.9, 180)
    cost = model.delta_v(a, e[:, None])
    top = np.quantile(cost, 0.9)  # the rest is one steep corner
    levels = import_extra("matplotlib.ticker", "plot").MaxNLocator(14).tick_values(cost.min(), top)
    filled = axes.contourf(a, e, cost, levels, cmap="viridis", extend="both")
    axes.clabel(axes.contour(a, e, cost, levels, colors="k", linewidths=0.4), fontsize="x-small")
    axes.figure.colorbar(filled, ax=axes, label=f"the model's ΔV ({units['speed']})")
    axes.locator_params("x", nbins=3)
    axes.set(
        xlabel=f"$a_t$ ({units['length']})", ylabel="$e_t$", title=f"configuration {model.configuration}"
    )


def plot_fit(fit: "Fit", ax: Any = None) -> "Figure":
    def curve(axes: Any) -> None:
        a = np.linspace(fit.a_t.min(), fit.a_t.max(), 400)
        axes.plot(fit.a_t, fit.e_t, ".", color="C3", markersize=4, label="level curve")
        axes.plot(a, fit(a), color="C0", linewidth=1, label="Eq. 15")
        axes.set(ylabel="$e_t$")

    def misses(axes: Any) -> None:
        axes.plot(fit.a_t, fit.residuals, ".", color="C3", markersize=4)
        axes.axhline(0, color="k", linewidth=0.5)
        axes.set(ylabel="residual in $e_t$")

    shown = panels(ax, (7, 6), 2, sharex=True, height_ratios=[2, 1])
    figure = drawn(shown, curve, misses)
    for axes in shown:
        axes.axvline(fit.knot, color="0.5", linestyle=":", label="knot")
    shown[0].legend()
    shown[-1].set_xlabel("$a_t$ (km)")
    return figure
