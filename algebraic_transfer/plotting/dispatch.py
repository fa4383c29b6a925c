"""Which picture each kind of result draws with its `plot()`."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ..catalog.matrix.summary import MatrixSummary
from ..core.time_constrained import DriftTransfer, Rendezvous
from ..core.transfer import Transfer
from ..lacruz_model import Fit, Model
from ..solvers.critical.results import CriticalTransfers
from ..solvers.envelope.boundary import Envelope
from ..solvers.primer import Primer
from ..solvers.trade_off import TradeOff
from .burn_map import plot_critical
from .drift import plot_drift
from .envelope import plot_envelope
from .heat_map import plot_summary
from .lacruz_model import plot_fit, plot_model
from .porkchop import plot_porkchop
from .primer import plot_primer
from .trade_off import plot_trade_off
from .transfer import plot_transfer

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PICTURES: dict[type, Callable[[Any, Any], "Figure"]] = {
    CriticalTransfers: plot_critical,
    DriftTransfer: plot_drift,
    Envelope: plot_envelope,
    Fit: plot_fit,
    MatrixSummary: plot_summary,
    Model: plot_model,
    Primer: plot_primer,
    Rendezvous: plot_porkchop,
    TradeOff: plot_trade_off,
    Transfer: plot_transfer,
}


def plot_result(result: object, ax: Any) -> "Figure":
    return next(_PICTURES[kind] for kind in type(result).__mro__ if kind in _PICTURES)(result, ax)
