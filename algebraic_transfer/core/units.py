"""The units in which a body's results are labelled."""

import math

from ..errors import InputError
from .body import BODIES, SAME_PLANET, Body


def units_of(body: Body) -> dict[str, str]:
    """km and s for a built-in mu. Any other may be in any units, so they are called L and T."""
    if any(math.isclose(body.mu, known.mu, rel_tol=SAME_PLANET) for known in BODIES.values()):
        return {"length": "km", "speed": "km/s", "time": "s", "angle": "deg"}
    return {"length": "L", "speed": "L/T", "time": "T", "angle": "deg"}


def require_km(body: Body, purpose: str) -> None:
    if units_of(body)["length"] != "km":
        raise InputError(f"{purpose} needs km and s, but {body} may be in any units: use a built-in body")
