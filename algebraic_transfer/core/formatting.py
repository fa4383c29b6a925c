"""Numbers and durations as people read them, for messages and reports alike."""

import math


def fixed(value: float | None, like: float, digits: int = 7) -> str:
    """A number with the decimals that show `like` to this many digits. None is infinite, as in JSON."""
    if value is None or math.isinf(value):
        return "inf"
    decimals = digits - 1 - math.floor(math.log10(like)) if 0 < like < math.inf else 0
    return f"{value:z.{min(max(decimals, 0), 15)}f}"


def angle(degrees: float) -> str:
    return f"{round(degrees, 4) % 360:z.4f}"


def duration(time: float, unit: str) -> str:
    if math.isinf(time):
        return "infinite"
    text = f"{fixed(time, time)} {unit}"
    name, length = time_unit(time, unit)
    return text if length == 1 else f"{text} ({time / length:.2f} {name})"


def brief_duration(time: float, unit: str) -> str:
    name, length = time_unit(time, unit)
    return f"{time / length:.5g} {name}"


def time_unit(time: float, unit: str) -> tuple[str, int]:
    """The unit in which to give a time, and its length."""
    longer = ("years", 31_557_600), ("days", 86_400), ("h", 3_600), ("min", 60)
    return next((x for x in longer if unit == "s" and time >= 2 * x[1]), (unit, 1))


def finite_or_none(value: float) -> float | None:
    """JSON has no infinity."""
    return float(value) if math.isfinite(value) else None
