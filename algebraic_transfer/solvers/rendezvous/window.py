"""The times between which a rendezvous may leave, fly and arrive."""

import math
import re
from datetime import date, datetime
from typing import Any

import numpy as np

from ...core.durations import as_seconds, as_time_allowed
from ...core.epochs import as_epoch, seconds_between
from ...core.formatting import brief_duration
from ...core.orbit import Orbit
from ...core.units import units_of
from ...errors import InputError, warn
from ...numeric.rendezvous.problem import Window

# The grid of dates grows as the square of this, and then takes about half a minute.
MOST_REVOLUTIONS = 500
# A time that is under this fraction of a revolution was probably meant in another unit.
_TOO_BRIEF = 1e-4


def window_of(within: Any, depart: Any, flight: Any, initial: Orbit, final: Orbit) -> Window:
    """In seconds from the orbits' epoch. Every departure in it leaves time for the shortest flight."""
    deadline, unit = as_time_allowed("within", within), units_of(initial.body)["time"]
    earliest, latest = (
        (_since(initial.epoch, x) for x in as_range("depart", depart))
        if depart is not None
        else (0.0, deadline)
    )
    shortest, longest = (
        (as_seconds("flight", x) for x in as_range("flight", flight))
        if flight is not None
        else (0.0, deadline)
    )
    for name, least, most in (("depart", earliest, latest), ("flight", shortest, longest)):
        if least > most:
            raise InputError(f"the window is empty: {name} ends before it starts")
    if shortest < 0 or longest <= 0:
        raise InputError("flight must be a time above zero")
    if latest < 0:
        raise InputError(
            f"the window is empty: depart ends {brief_duration(-latest, unit)} before the orbits' epoch"
        )
    earliest = max(earliest, 0.0)
    if earliest + shortest > deadline or earliest == deadline:
        raise InputError(
            f"the window is empty: the first departure and the shortest flight take "
            f"{brief_duration(earliest + shortest, unit)}, and within is {brief_duration(deadline, unit)}"
        )
    latest = min(latest, deadline - shortest)
    deadline = min(deadline, latest + longest)
    period = min(initial.period, final.period)
    for name, given in (("within", within), ("depart", depart), ("flight", flight)):
        last = as_range(name, given)[1]
        if unit == "s" and isinstance(last, int | float | np.number) and 0 < last < _TOO_BRIEF * period:
            warn(
                f"{name} = {given} is in seconds, and a revolution takes {brief_duration(period, unit)}: "
                'for days, write it as in "100d"'
            )
    revolutions = (deadline - earliest) / period
    if revolutions > MOST_REVOLUTIONS:
        raise InputError(
            f"the window holds {math.ceil(revolutions):,} revolutions of the faster orbit, and the limit is "
            f"{MOST_REVOLUTIONS}: allow less time, or for months in low orbit use drift (transfer --within)"
        )
    return Window(earliest, latest, shortest, min(longest, deadline), earliest + shortest, deadline)


def as_range(name: str, value: Any) -> tuple[Any, Any]:
    """One value is both ends."""
    if not isinstance(value, tuple | list):
        return value, value
    if len(value) != 2:
        raise InputError(f"{name} must be (least, most), not {value!r}")
    return value[0], value[1]


def is_date(value: Any) -> bool:
    if isinstance(value, str):
        return not re.fullmatch(r"\s*[-+\d.eE]+\s*[A-Za-z]+\s*", value)
    return isinstance(value, date) or hasattr(value, "scale")


def _since(epoch: datetime | None, value: Any) -> float:
    if not is_date(value):
        return as_seconds("depart", value)
    moment = as_epoch(value)
    if epoch is None or moment is None:
        raise InputError(
            "depart is a date, but the orbits have no epoch: give them one, or give a time from it"
        )
    return seconds_between(epoch, moment)
