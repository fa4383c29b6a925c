"""The options that set a window of dates."""

import argparse
from datetime import datetime

from ..core.durations import as_seconds
from ..core.epochs import as_epoch
from ..errors import InputError


def add_dates(parser: argparse.ArgumentParser, depart_help: str) -> None:
    parser.add_argument("--depart", metavar="DATE..DATE", help=depart_help)
    parser.add_argument("--flight", metavar="TIME..TIME", help="fly for this long, as in 100d..400d")


def dates_of(
    options: argparse.Namespace,
) -> tuple[tuple[datetime, datetime] | None, tuple[float, float] | None]:
    """--depart and --flight. It also sets `options.epoch` to the date, if any, that orbits are carried to.

    If that is just the first departure, a typed orbit must not pass for one of that date in silence.
    """
    depart, flight = None, None
    if options.depart is not None:
        first, last = map(as_epoch, _ends("--depart", options.depart))
        assert first and last
        if first > last:
            raise InputError("the window is empty: --depart ends before it starts")
        depart = first, last
    if options.flight is not None:
        least, most = (
            as_seconds("--flight", x, bare=options.mu is not None) for x in _ends("--flight", options.flight)
        )
        flight = least, most
    options.epoch_is_given = options.epoch is not None
    options.epoch = as_epoch(options.epoch) or (depart and depart[0])
    return depart, flight


def _ends(name: str, text: str) -> tuple[str, str]:
    """One value is both ends."""
    ends = text.split("..")
    if len(ends) > 2 or not all(end.strip() for end in ends):
        raise InputError(f"{name} must be one value, or two with .. between them, not {text!r}")
    return ends[0], ends[-1]
