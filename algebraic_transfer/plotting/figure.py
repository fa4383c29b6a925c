"""Make and save figures. pyplot is left out, so no window or global state is involved."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError, import_extra

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def new_figure(width: float = 7.0, height: float = 6.0) -> "Figure":
    """An empty figure, sized in inches, that shows itself in a notebook."""
    figure: Figure = import_extra("matplotlib.figure", "plot").Figure((width, height), layout="constrained")

    def as_png() -> bytes:
        image = io.BytesIO()
        figure.savefig(image, format="png")
        return image.getvalue()

    figure._repr_png_ = as_png  # type: ignore[attr-defined]
    return figure


def save(figure: "Figure", path: str | Path) -> None:
    if Path(path).suffix[1:].lower() not in figure.canvas.get_supported_filetypes():
        raise InputError(f"cannot tell the picture format of {str(path)!r}: end it in .png, .svg or .pdf")
    figure.savefig(path, dpi=150)
