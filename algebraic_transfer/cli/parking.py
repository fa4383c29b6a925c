"""The options for parking orbits."""

import argparse

from ..core.body import BODIES
from ..core.orbit import Orbit
from ..core.parking import Parking, Parkings
from ..errors import InputError
from .orbit_spec import radii_about


def add_parking(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--leave", metavar="ORBIT", help="start from this orbit about FROM, as in hp=400,ha=400"
    )
    parser.add_argument("--capture", metavar="ORBIT", help="end in this orbit about the target")


def parkings_of(options: argparse.Namespace, initial: Orbit, final: Orbit | None) -> Parkings:
    return _parking("--leave", options.leave, initial), _parking("--capture", options.capture, final)


def _parking(flag: str, spec: str | None, host: Orbit | None) -> Parking | None:
    """It is about the body that its end orbit is named for, unless it has a body= of its own."""
    if spec is None:
        return None
    found = radii_about(spec, BODIES.get(host.name.lower()) if host else None)
    if found is None:
        raise InputError(
            f"{flag} needs the body that it is about: name a planet for that end, or add body=earth"
        )
    return Parking(*found)
