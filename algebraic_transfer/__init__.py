"""Minimum-fuel impulsive orbit transfers.

Lengths are in km and times in seconds, or in any units consistent with the body's `mu`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .core.asymptote import Asymptote
from .core.body import AU, EARTH, JUPITER, MARS, MERCURY, MOON, NEPTUNE, SATURN, SUN, URANUS, VENUS, Body
from .core.orbit import Orbit
from .core.orbit_set import OrbitSet
from .core.parking import Parking
from .core.transfer import Burn, Transfer
from .errors import InputError, MissingExtraError, NoTransferError, TransferError, TransferWarning
from .version import __version__ as __version__

if TYPE_CHECKING:
    from .catalog.catalog import Catalog, read_orbits
    from .catalog.matrix.cheap_pairs import Pairs
    from .catalog.matrix.summary import MatrixSummary
    from .catalog.ranking import RankedTarget
    from .certificates.certificate import Certificate
    from .certificates.reading import check_certificate
    from .core.planets import planet
    from .core.time_constrained import DriftTransfer, Rendezvous
    from .formats.common.records import Skipped
    from .solvers.certify import certify
    from .solvers.circular.hohmann import bielliptic, hohmann
    from .solvers.circular.plane_change import plane_change
    from .solvers.coaxial.configurations import coaxial
    from .solvers.critical.results import CriticalPoint, CriticalTransfers
    from .solvers.critical.transfers import critical_transfers
    from .solvers.delta_v import delta_v
    from .solvers.drift.costs import drift_delta_v
    from .solvers.drift.transfer import drift_transfer
    from .solvers.envelope.boundary import Envelope, envelope
    from .solvers.lambert import LambertArc, LambertArcs, lambert
    from .solvers.optimal_transfer.search import optimal_transfer
    from .solvers.point_to_orbit import point_to_orbit
    from .solvers.point_to_point import point_to_point
    from .solvers.primer import Peak, Primer
    from .solvers.rendezvous.search import rendezvous
    from .solvers.rotation.cases import CriticalTransfer, critical_rotations
    from .solvers.rotation.cheapest import rotate_apsides
    from .solvers.trade_off import TradeOff, trade_off
    from .solvers.two_impulse import two_impulse

__all__ = [
    "AU",
    "EARTH",
    "JUPITER",
    "MARS",
    "MERCURY",
    "MOON",
    "NEPTUNE",
    "SATURN",
    "SUN",
    "URANUS",
    "VENUS",
    "Asymptote",
    "Body",
    "Burn",
    "Catalog",
    "Certificate",
    "CriticalPoint",
    "CriticalTransfer",
    "CriticalTransfers",
    "DriftTransfer",
    "Envelope",
    "InputError",
    "LambertArc",
    "LambertArcs",
    "MatrixSummary",
    "MissingExtraError",
    "NoTransferError",
    "Orbit",
    "OrbitSet",
    "Pairs",
    "Parking",
    "Peak",
    "Primer",
    "RankedTarget",
    "Rendezvous",
    "Skipped",
    "TradeOff",
    "Transfer",
    "TransferError",
    "TransferWarning",
    "bielliptic",
    "certify",
    "check_certificate",
    "coaxial",
    "critical_rotations",
    "critical_transfers",
    "delta_v",
    "drift_delta_v",
    "drift_transfer",
    "envelope",
    "hohmann",
    "lambert",
    "optimal_transfer",
    "plane_change",
    "planet",
    "point_to_orbit",
    "point_to_point",
    "read_orbits",
    "rendezvous",
    "rotate_apsides",
    "trade_off",
    "two_impulse",
]

# Loaded on first use, so that a command pays only for its own solver and `derive` runs without kernels.
_MODULES = {
    "Catalog": "catalog.catalog",
    "Certificate": "certificates.certificate",
    "CriticalPoint": "solvers.critical.results",
    "CriticalTransfer": "solvers.rotation.cases",
    "CriticalTransfers": "solvers.critical.results",
    "DriftTransfer": "core.time_constrained",
    "Envelope": "solvers.envelope.boundary",
    "LambertArc": "solvers.lambert",
    "LambertArcs": "solvers.lambert",
    "MatrixSummary": "catalog.matrix.summary",
    "Pairs": "catalog.matrix.cheap_pairs",
    "Peak": "solvers.primer",
    "Primer": "solvers.primer",
    "RankedTarget": "catalog.ranking",
    "Rendezvous": "core.time_constrained",
    "Skipped": "formats.common.records",
    "TradeOff": "solvers.trade_off",
    "bielliptic": "solvers.circular.hohmann",
    "certify": "solvers.certify",
    "check_certificate": "certificates.reading",
    "coaxial": "solvers.coaxial.configurations",
    "critical_rotations": "solvers.rotation.cases",
    "critical_transfers": "solvers.critical.transfers",
    "delta_v": "solvers.delta_v",
    "drift_delta_v": "solvers.drift.costs",
    "drift_transfer": "solvers.drift.transfer",
    "envelope": "solvers.envelope.boundary",
    "hohmann": "solvers.circular.hohmann",
    "lambert": "solvers.lambert",
    "optimal_transfer": "solvers.optimal_transfer.search",
    "plane_change": "solvers.circular.plane_change",
    "planet": "core.planets",
    "point_to_orbit": "solvers.point_to_orbit",
    "point_to_point": "solvers.point_to_point",
    "read_orbits": "catalog.catalog",
    "rendezvous": "solvers.rendezvous.search",
    "rotate_apsides": "solvers.rotation.cheapest",
    "trade_off": "solvers.trade_off",
    "two_impulse": "solvers.two_impulse",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f".{_MODULES[name]}", __name__), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
