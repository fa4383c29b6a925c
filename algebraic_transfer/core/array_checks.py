"""Checks on array arguments. An error names the first element at fault."""

from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric.scalar import Values
from . import checks


def require(name: str, values: Values, valid: Values, requirement: str) -> None:
    if not valid.all():
        position = np.unravel_index(np.argmin(valid), valid.shape)
        index = f"[{', '.join(map(str, position))}]" if position else ""
        raise InputError(f"{name}{index} = {values[position]:.12g} {requirement}")


def finite(name: str, value: Any, unit: str = "") -> Values:
    values = checks.array(name, value, unit)
    require(name, values, np.isfinite(values), "must be finite")
    return values


def lengths(name: str, value: Any) -> Values:
    values = finite(name, value, "km")
    require(name, values, values > 0, "must be positive")
    return values


def broadcast(**arrays: Values) -> tuple[Values, ...]:
    try:
        return tuple(np.broadcast_arrays(*arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {np.shape(values)}" for name, values in arrays.items())
        raise InputError(f"the shapes do not broadcast together: {shapes}") from None
