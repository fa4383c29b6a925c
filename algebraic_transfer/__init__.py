"""Minimum-fuel impulsive orbit transfers.

Lengths are in km and times in seconds, or in any units consistent with the body's `mu`.
"""

from importlib import import_module

from .body import EARTH, JUPITER, MARS, MERCURY, MOON, NEPTUNE, SATURN, SUN, URANUS, VENUS, Body
from .errors import InputError, MissingExtraError, NoTransferError, TransferError, TransferWarning
from .orbit import Orbit
from .transfer import Burn, Transfer

__all__ = [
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
    "InputError",
    "MissingExtraError",
    "NoTransferError",
    "Orbit",
    "Transfer",
    "TransferError",
    "TransferWarning",
]

# Loaded on first use, so that a command pays only for its own solver and `derive` runs without kernels.
_HOMES = {
    "Catalog": "catalog",
    "Envelope": "solvers.envelope",
    "bielliptic": "solvers.hohmann",
    "coaxial": "solvers.coaxial",
    "delta_v": "solvers.batch",
    "envelope": "solvers.envelope",
    "hohmann": "solvers.hohmann",
    "optimal_transfer": "solvers.three_impulse",
    "plane_change": "solvers.plane_change",
    "point_to_point": "solvers.point_to_point",
    "read_orbits": "catalog",
    "rotate_apsides": "solvers.rotation",
    "two_impulse": "solvers.two_impulse",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
    return value
