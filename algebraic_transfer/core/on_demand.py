"""What a result's methods need from the layers above it. Each part is imported only when it is called for.

This is the one module that imports upwards, and the layer contract names it as the exception.
"""

from os import PathLike
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..solvers.primer import Primer
    from .orbit import Orbit
    from .transfer import Transfer


def plot(result: object, ax: Any) -> "Figure":
    from ..plotting.dispatch import plot_result

    return plot_result(result, ax)


def primer(transfer: "Transfer") -> "Primer":
    from ..solvers.primer import primer_of

    return primer_of(transfer)


def write_opm(transfer: "Transfer", path: str | PathLike[str], mass: float | None, isp: float | None) -> None:
    from ..formats.opm_writer import write_opm

    write_opm(transfer, path, mass, isp)


def html(value: "Orbit | Transfer") -> str:
    from ..report.html import html_of

    return html_of(value)
