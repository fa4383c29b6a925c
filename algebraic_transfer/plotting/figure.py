"""Make and save figures. pyplot is left out, so no window or global state is involved."""

import io
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError, import_extra

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# A legend hangs this far below its axes, which clears the ticks and their label.
_LEGEND_DROP_INCHES = 0.5


def new_figure(width: float = 7.0, height: float = 6.0) -> "Figure":
    """An empty figure, sized in inches, that shows itself in a notebook."""
    figure: Figure = import_extra("matplotlib.figure", "plot").Figure((width, height), layout="constrained")

    def as_png() -> bytes:
        image = io.BytesIO()
        figure.savefig(image, format="png")
        return image.getvalue()

    figure._repr_png_ = as_png  # type: ignore[attr-defined]
    return figure


def panels(ax: Any, size: tuple[float, float], rows: int = 1, columns: int = 1, **layout: Any) -> list[Any]:
    """The axes that a caller gave, which may be fewer than the panels; or else those of a new figure."""
    if ax is None:
        return list(new_figure(*size).subplots(rows, columns, squeeze=False, **layout).flat)
    given = list(np.ravel(ax))
    if not given or not all(isinstance(x, import_extra("matplotlib.axes", "plot").Axes) for x in given):
        raise InputError(f"ax must be matplotlib axes, or a list of them, not {ax!r}")
    if len(given) > rows * columns:
        raise InputError(f"this picture has {rows * columns} panel(s), but ax has {len(given)}")
    return given


def drawn(axes: list[Any], *draws: Callable[[Any], object]) -> "Figure":
    """Draw each panel that has axes, and return their figure."""
    for panel, draw in zip(axes, draws, strict=False):
        draw(panel)
    figure: Figure = axes[0].get_figure(root=True)
    return figure


def legend_below(axes: Any, columns: int = 3) -> None:
    from matplotlib.transforms import ScaledTranslation

    below = axes.transAxes + ScaledTranslation(0, -_LEGEND_DROP_INCHES, axes.figure.dpi_scale_trans)
    placement = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "bbox_transform": below}
    axes.legend(
        **placement, ncols=columns, fontsize="small", frameon=False, columnspacing=1.2, handlelength=1.6
    )


def require_format(path: str | Path) -> None:
    if Path(path).suffix[1:].lower() not in new_figure().canvas.get_supported_filetypes():
        raise InputError(f"cannot tell the picture format of {str(path)!r}: end it in .png, .svg or .pdf")


def save(figure: "Figure", path: str | Path) -> None:
    figure.savefig(path, dpi=150)
