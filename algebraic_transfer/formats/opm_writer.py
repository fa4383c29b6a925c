"""A transfer as a CCSDS Orbit Parameter Message (502.0-B-3): the state at the epoch, and each burn."""

import math
import unicodedata
from datetime import UTC, datetime, timedelta
from os import PathLike
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from .. import checks
from ..errors import InputError, warn
from ..orbit import Orbit
from ..transfer import Burn, Transfer, coast, propellant_by_burn
from ..units import require_km
from .output import whole_file
from .values import label

_VERSION = "3.0"
_NOMINAL_MASS, _NOMINAL_ISP = 1000.0, 300.0


class _Field(NamedTuple):
    keyword: str
    value: str
    unit: str = ""


_Block = tuple[str, list[_Field]]


def write_opm(transfer: Transfer, path: str | PathLike[str], mass: float | None, isp: float | None) -> None:
    blocks = _blocks(transfer, mass, isp)
    text = _as_xml(blocks) if Path(path).suffix.lower() == ".xml" else _as_kvn(blocks)
    with whole_file(Path(path)) as file:
        file.write(text.encode("ascii"))


def _blocks(transfer: Transfer, mass: float | None, isp: float | None) -> list[_Block]:
    orbit = transfer.initial
    if orbit.epoch is None or orbit.true_anomaly_deg is None:
        raise InputError(
            "an OPM needs the epoch and the true anomaly of the initial orbit: read the orbit from a file "
            "that has them, or give epoch and true_anomaly_deg (on the command line, --epoch and nu=)"
        )
    if math.isinf(transfer.time_of_flight):
        raise InputError("a limit through infinity has no burn times for an OPM: give a finite max_radius")
    if (mass is None) != (isp is None):
        raise InputError("mass and isp go together: give both, or neither")
    require_km(orbit.body, "an OPM")
    r, v = orbit.state_at(orbit.true_anomaly_deg)
    state = [
        _Field("COMMENT", "A two-body state. If it comes from SGP4, it is that of the mean elements."),
        _Field("EPOCH", _date(orbit.epoch)),
        *(_Field(axis, _real(x), "km") for axis, x in zip("XYZ", r, strict=True)),
        *(_Field(f"{axis}_DOT", _real(x), "km/s") for axis, x in zip("XYZ", v, strict=True)),
    ]
    header = [
        _Field("COMMENT", "Two-body, with free timing: no phasing, and no use of nodal drift."),
        _Field("CREATION_DATE", _date(datetime.now(UTC))),
        _Field("ORIGINATOR", "algebraic-transfer"),
    ]
    blocks = [("header", header), ("metadata", _metadata(orbit, transfer.final)), ("stateVector", state)]
    craft = []
    if mass is None or isp is None:
        mass, isp = _NOMINAL_MASS, _NOMINAL_ISP
        nominal = f"a nominal craft of {mass:g} kg with an Isp of {isp:g} s"
        craft.append(_Field("COMMENT", f"The masses in this message are placeholders, for {nominal}."))
        warn(f"an OPM must give masses, so it describes {nominal}: give the mass and the isp of yours")
    burnt = propellant_by_burn(transfer, mass, isp)
    craft.append(_Field("MASS", _real(checks.number("mass", mass, "kg")), "kg"))
    blocks.append(("spacecraftParameters", craft))
    if transfer.burns:
        wait = coast(r, v, transfer.burns[0].position, orbit.body).duration() / math.sqrt(orbit.body.mu)
        blocks += [
            ("maneuverParameters", _manoeuvre(burn, orbit.epoch, wait, propellant))
            for burn, propellant in zip(transfer.burns, burnt, strict=True)
            if propellant > 0  # the standard has no burn of no size
        ]
    return blocks


def _metadata(orbit: Orbit, final: Orbit) -> list[_Field]:
    frame, comments = orbit.frame or final.frame, []
    if not frame:
        frame = "EME2000"
        comments = [_Field("COMMENT", "The orbits came with no frame. REF_FRAME stands for their own axes.")]
        warn(
            "the orbits name no frame, so the OPM calls their axes EME2000: relabel REF_FRAME if they are not"
        )
    return [
        *comments,
        _Field("OBJECT_NAME", _ascii(orbit.name)),
        _Field("OBJECT_ID", _ascii(orbit.id)),
        _Field("CENTER_NAME", _ascii(orbit.body.name).upper()),
        _Field("REF_FRAME", _ascii(frame)),
        _Field("TIME_SYSTEM", "UTC"),
    ]


def _manoeuvre(burn: Burn, epoch: datetime, wait: float, propellant: float) -> list[_Field]:
    try:
        ignition = epoch + timedelta(seconds=wait + burn.time)
    except OverflowError:
        raise InputError("a burn falls after the year 9999, which an OPM cannot hold") from None
    return [
        _Field("MAN_EPOCH_IGNITION", _date(ignition)),
        _Field("MAN_DURATION", "0.0", "s"),
        _Field("MAN_DELTA_MASS", _real(-propellant), "kg"),
        _Field("MAN_REF_FRAME", "RTN"),
        *(_Field(f"MAN_DV_{n}", _real(part), "km/s") for n, part in enumerate(burn.components, 1)),
    ]


def _date(moment: datetime) -> str:
    return moment.replace(tzinfo=None).isoformat(timespec="microseconds")


def _real(value: float) -> str:
    return f"{value:z.15e}"  # the standard allows 16 digits


def _ascii(name: str) -> str:
    return label(unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode())[:200] or "UNKNOWN"


def _as_kvn(blocks: list[_Block]) -> str:
    lines = [f"CCSDS_OPM_VERS = {_VERSION}"]
    for _, fields in blocks:
        for keyword, value, unit in fields:
            start = "COMMENT" if keyword == "COMMENT" else f"{keyword:18} ="
            lines.append(f"{start} {value} [{unit}]" if unit else f"{start} {value}")
        lines.append("")
    return "\n".join(lines)


def _as_xml(blocks: list[_Block]) -> str:
    root = ElementTree.Element("opm", id="CCSDS_OPM_VERS", version=_VERSION)
    elements = []
    for tag, fields in blocks:
        elements.append(ElementTree.Element(tag))
        for keyword, value, unit in fields:
            ElementTree.SubElement(elements[-1], keyword, {"units": unit} if unit else {}).text = value
    header, metadata, *data = elements
    root.append(header)
    segment = ElementTree.SubElement(ElementTree.SubElement(root, "body"), "segment")
    segment.append(metadata)
    ElementTree.SubElement(segment, "data").extend(data)
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, "unicode")}\n'
