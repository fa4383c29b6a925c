"""Options that several commands share."""

import argparse
import json
from pathlib import Path
from typing import Any

from ..core import checks
from ..core.body import BODIES, EARTH, Body, body_named
from ..core.durations import as_time_allowed
from ..errors import InputError

_OUTPUT_FILES = ("plot", "opm")


def add_body(parser: argparse.ArgumentParser) -> None:
    group = parser.add_mutually_exclusive_group()
    group.add_argument("--body", metavar="NAME", help=f"one of {', '.join(BODIES)} (default: earth)")
    group.add_argument("--mu", type=float, metavar="X", help="a point mass instead, in any units")


def chosen_body(options: argparse.Namespace) -> Body | None:
    """The body that the options name, if they name one."""
    if options.mu is not None:
        return Body(options.mu)
    return None if options.body is None else body_named(options.body)


def body_of(options: argparse.Namespace) -> Body:
    return chosen_body(options) or EARTH


def add_output(parser: argparse.ArgumentParser, *, plot: bool = True) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON instead of a table")
    if plot:
        parser.add_argument("--plot", metavar="FILE", help="save a picture (.png, .svg or .pdf)")


def check_outputs(options: argparse.Namespace) -> None:
    """Find a name that cannot be written before the work, and not after it."""
    for option in _OUTPUT_FILES:
        if name := getattr(options, option, None):
            from ..core.files import require_writable

            require_writable(Path(name))
    if name := getattr(options, "plot", None):
        from ..plotting.figure import require_format

        require_format(name)


def numbers(name: str, text: str, count: int) -> list[float]:
    """Read numbers that are separated by commas."""
    try:
        values = [float(word) for word in text.split(",")]
    except ValueError:
        values = []
    if len(values) != count:
        raise InputError(f"{name} must be {count} numbers separated by commas, not {text!r}")
    return values


def add_limits(parser: argparse.ArgumentParser) -> None:
    add_limit(
        parser, "min", "stay above this radius (default: the surface, and for a held orbit the atmosphere)"
    )
    add_limit(parser, "max", "stay below this radius (default: the sphere of influence)")


def add_limit(parser: argparse.ArgumentParser, side: str, meaning: str) -> None:
    group = parser.add_mutually_exclusive_group()
    group.add_argument(f"--{side}-radius", type=float, metavar="R", help=meaning)
    group.add_argument(f"--{side}-altitude", type=float, metavar="H", help="the same, as an altitude")


def limit_of(options: argparse.Namespace, side: str, body: Body) -> float | None:
    """As a radius, whichever way it was given."""
    radius: float | None = getattr(options, f"{side}_radius")
    if (altitude := getattr(options, f"{side}_altitude")) is None:
        return radius
    if not body.radius:
        raise InputError(f"--{side}-altitude needs a surface, and {body} has no radius: use --{side}-radius")
    return body.radius + checks.number(f"--{side}-altitude", altitude, allow_inf=side == "max")


def limits_of(options: argparse.Namespace, body: Body) -> dict[str, Any]:
    return {f"{side}_radius": limit_of(options, side, body) for side in ("min", "max")}


def add_within(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--within", metavar="TIME", help="use nodal drift, and arrive in this time, as in 90d"
    )


def within_of(options: argparse.Namespace) -> float | None:
    return None if options.within is None else as_time_allowed("--within", options.within)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))
