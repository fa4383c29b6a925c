"""Turn what a caller passed into plain numbers, or say what is wrong with it.

`unit` is the unit that an astropy quantity is converted to. Bare numbers are taken as they are.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError


def without_unit(name: str, value: Any, unit: str) -> Any:
    if hasattr(type(value), "quantity") and value.unit is not None:  # a column of an astropy table
        value = value.quantity
    if not hasattr(value, "to_value"):
        return value
    try:
        return value.to_value(unit)
    except (TypeError, ValueError):
        raise InputError(f"{name} = {value} cannot be converted to {unit or 'a pure number'}") from None


def number(name: str, value: Any, unit: str = "", *, allow_inf: bool = False) -> float:
    plain = without_unit(name, value, unit)
    try:
        result = float(plain)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a number, not {value!r}") from None
    if math.isnan(result) or (math.isinf(result) and not allow_inf):
        raise InputError(f"{name} must be a finite number, not {result}")
    return result


def positive(name: str, value: Any, unit: str = "", *, allow_inf: bool = False) -> float:
    result = number(name, value, unit, allow_inf=allow_inf)
    if result <= 0:
        raise InputError(f"{name} must be positive, not {result:.12g}")
    return result


def non_negative(name: str, value: Any, unit: str = "") -> float:
    result = number(name, value, unit)
    if result < 0:
        raise InputError(f"{name} cannot be negative, but is {result:.12g}")
    return result


def count(name: str, value: Any, least: int = 1) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or value < least:
        raise InputError(f"{name} must be a whole number, {least} or more, not {value!r}")
    return int(value)


def array(name: str, value: Any, unit: str = "") -> NDArray[np.float64]:
    """The value as a float array, copied only if it has to be."""
    if isinstance(value, list | tuple) and value and hasattr(value[0], "to_value"):
        value = [without_unit(name, item, unit) for item in value]
    plain = without_unit(name, value, unit)
    try:
        return np.asarray(plain, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be an array of numbers: {error}") from None


def vector(name: str, value: Any, unit: str = "") -> NDArray[np.float64]:
    result = array(name, value, unit).copy()
    if result.shape != (3,) or not np.isfinite(result).all():
        raise InputError(f"{name} must be three finite numbers, not {result.tolist()}")
    return result
