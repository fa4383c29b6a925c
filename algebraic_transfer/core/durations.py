"""Lengths of time, as programs pass them and as people type them."""

import re
from datetime import timedelta
from typing import Any

import numpy as np

from ..errors import InputError
from . import checks

DAY = 86_400.0
YEAR = 365.25 * DAY
_SECONDS = {
    spelling: seconds
    for spellings, seconds in {
        "s sec second seconds": 1.0,
        "min minute minutes": 60.0,
        "h hr hour hours": 3_600.0,
        "d day days": DAY,
        "w wk week weeks": 7 * DAY,
        "y yr year years": YEAR,
    }.items()
    for spelling in spellings.split()
}


def as_seconds(name: str, value: Any, bare: bool = False) -> float:
    """From a number of seconds, a timedelta, an astropy quantity, or a text with its unit, such as 90d.

    A text may be `bare`, with no unit, where the body's own units are not known.
    """
    if isinstance(value, timedelta):
        return value.total_seconds()
    if isinstance(value, np.timedelta64):
        return checks.number(name, value / np.timedelta64(1, "s"))
    if not isinstance(value, str):
        return checks.number(name, value, "s")
    number, unit = re.fullmatch(r"(?s)(.*?)\s*([A-Za-z]*)", value.strip()).groups()  # type: ignore[union-attr]
    if bare and not unit:
        return checks.number(name, number)
    if not number or unit.lower() not in _SECONDS:
        fault = f"the unknown unit {unit!r}" if unit and number else "no unit" if number else "no number"
        raise InputError(f"{name} = {value!r} has {fault}: write it in s, min, h, d, w or y, as in 90d")
    return checks.number(name, number) * _SECONDS[unit.lower()]


def as_time_allowed(name: str, value: Any) -> float:
    """The time that a transfer is allowed."""
    seconds = as_seconds(name, value)
    if seconds <= 0:
        raise InputError(f"{name} must be a time above zero, not {seconds:.12g} s")
    return seconds
