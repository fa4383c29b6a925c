"""Minimum-fuel impulsive orbit transfers.

Lengths are in km and times in seconds, or in any units consistent with the body's `mu`.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .body import AU, EARTH, JUPITER, MARS, MERCURY, MOON, NEPTUNE, SATURN, SUN, URANUS, VENUS, Body
from .errors import InputError, MissingExtraError, NoTransferError, TransferError, TransferWarning
from .orbit import Orbit
from .parking import Parking
from .transfer import Burn, Transfer
from .version import __version__ as __version__

if TYPE_CHECKING:
    from .catalog import Catalog, read_orbits
    from .certificate import Certificate, check_certificate
    from .planets import planet
    from .solvers.certify import certify
    from .solvers.circular.hohmann import bielliptic, hohmann
    from .solvers.circular.plane_change import plane_change
    from .solvers.coaxial.configurations import coaxial
    from .solvers.delta_v import delta_v
    from .solvers.drift.costs import drift_delta_v
    from .solvers.drift.transfer import drift_transfer
    from .solvers.envelope.boundary import Envelope, envelope
    from .solvers.lambert import lambert
    from .solvers.optimal_transfer.search import optimal_transfer
    from .solvers.point_to_orbit import point_to_orbit
    from .solvers.point_to_point import point_to_point
    from .solvers.primer import Primer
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
    "Body",
    "Burn",
    "Catalog",
    "Certificate",
    "CriticalTransfer",
    "Envelope",
    "InputError",
    "MissingExtraError",
    "NoTransferError",
    "Orbit",
    "Parking",
    "Primer",
    "TradeOff",
    "Transfer",
    "TransferError",
    "TransferWarning",
    "bielliptic",
    "certify",
    "check_certificate",
    "coaxial",
    "critical_rotations",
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
_HOMES = {
    "Catalog": "catalog",
    "Certificate": "certificate",
    "CriticalTransfer": "solvers.rotation.cases",
    "Envelope": "solvers.envelope.boundary",
    "Primer": "solvers.primer",
    "TradeOff": "solvers.trade_off",
    "bielliptic": "solvers.circular.hohmann",
    "certify": "solvers.certify",
    "check_certificate": "certificate",
    "coaxial": "solvers.coaxial.configurations",
    "critical_rotations": "solvers.rotation.cases",
    "delta_v": "solvers.delta_v",
    "drift_delta_v": "solvers.drift.costs",
    "drift_transfer": "solvers.drift.transfer",
    "envelope": "solvers.envelope.boundary",
    "hohmann": "solvers.circular.hohmann",
    "lambert": "solvers.lambert",
    "optimal_transfer": "solvers.optimal_transfer.search",
    "plane_change": "solvers.circular.plane_change",
    "planet": "planets",
    "point_to_orbit": "solvers.point_to_orbit",
    "point_to_point": "solvers.point_to_point",
    "read_orbits": "catalog",
    "rendezvous": "solvers.rendezvous.search",
    "rotate_apsides": "solvers.rotation.cheapest",
    "trade_off": "solvers.trade_off",
    "two_impulse": "solvers.two_impulse",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
