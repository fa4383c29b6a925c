"""Which reference frames an orbit can be given in."""

import re

from ..errors import InputError
from .records import RefusalError

ECLIPTIC = "ECLIPJ2000"

_INERTIAL = re.compile(
    r"EME2000|[GI]CR[FS]\d*|TEME|TOD|MOD|CIRS|MCI|ECI|B1950|M50|FK[45]|(?:TOD|MOD)_\w+|\w+_INERTIAL|"
    + ECLIPTIC
)
_TURNING = re.compile(
    r"ITR[FS].*|GRC|TDR|EFG|ECE?F|ECR|PEF|GTOD|TIRS|WGS.?84|IAU_\w+|.*FIXED.*|MOON_(?:ME|PA).*"
)
_SYNONYMS = {"J2000": "EME2000", "J2000_ECLIPTIC": ECLIPTIC, "ECLIPTIC": ECLIPTIC, "TEMEOFDATE": "TEME"}


def inertial_frame(name: str) -> str:
    """The usual name of an inertial frame. Any other frame is an error."""
    frame = _SYNONYMS.get(name.upper(), name.upper())
    if _TURNING.fullmatch(frame):
        raise RefusalError(
            f"the frame {name} is Earth-fixed or body-fixed, and turns with the body: "
            "export the orbit in an inertial frame, such as EME2000, GCRF or TEME"
        )
    if not _INERTIAL.fullmatch(frame):
        raise InputError(
            f"the frame {name[:40]!r} is not known to be inertial: "
            f"use EME2000, GCRF, ICRF, TEME, TOD, MOD or {ECLIPTIC}"
        )
    return frame
