"""A transfer as a CCSDS Orbit Parameter Message (502.0-B-3): the state at the epoch, and each burn."""

import math
import re
import unicodedata
from dataclasses import replace
from datetime import UTC, datetime
from os import PathLike
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from ..core import checks
from ..core.body import EARTH
from ..core.epochs import date_after
from ..core.files import whole_file
from ..core.frames import Frame, frame_at, rotation
from ..core.orbit import Orbit
from ..core.time_constrained import DriftTransfer
from ..core.transfer import Burn, Transfer, propellant_by_burn
from ..core.units import require_km
from ..errors import InputError, warn
from ..numeric.scalar import Array
from ..report.assumptions import assumptions, model_of
from ..report.transfer import asymptote_text
from .common.values import label

_VERSION = "3.0"
_NOMINAL_MASS, _NOMINAL_ISP = 1000.0, 300.0
_DESIGNATOR = re.compile(r"\d{4}-\d{3}[A-Z]{1,3}")
_SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"  # the standard requires this namespace
_OTHER_MESSAGES = ".oem", ".omm", ".ocm", ".tle"
# A plan with drift has to fly to within this many km/s, or this fraction of its cost.
_LARGEST_MISS, _LARGEST_MISS_FRACTION = 0.002, 0.01
_LONGEST_NAME = 200  # a line of KVN has at most 254 characters


class _Field(NamedTuple):
    keyword: str
    value: str
    unit: str = ""


_Block = tuple[str, list[_Field]]


def write_opm(transfer: Transfer, path: str | PathLike[str], mass: float | None, isp: float | None) -> None:
    suffix = Path(path).suffix.lower()
    if suffix in _OTHER_MESSAGES:
        warn(f"{path} holds an OPM, not the {suffix[1:].upper()} that its name says: end it in .opm or .xml")
    is_xml = suffix == ".xml"
    blocks = _blocks(transfer, mass, isp, is_xml)
    text = _as_xml(blocks) if is_xml else _as_kvn(blocks)
    with whole_file(Path(path)) as file:
        file.write(text.encode("ascii", "xmlcharrefreplace"))


def _blocks(transfer: Transfer, mass: float | None, isp: float | None, is_xml: bool) -> list[_Block]:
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
    own = transfer._frame
    own = frame_at(own.name, own.epoch or orbit.epoch)
    frame, model = _allowed_frame(own, orbit), "A two-body state."
    if isinstance(transfer, DriftTransfer):
        transfer, model = _as_flown(transfer)
        if orbit.body == EARTH:  # the z axis has to stay the pole
            frame = Frame("TOD", orbit.epoch)
    r, v = transfer.initial.state_at(transfer.initial.true_anomaly_deg or 0.0)
    try:  # the burns are in RTN, which no rotation changes
        matrix = rotation(own, frame, orbit.body)
    except InputError as error:
        raise InputError(f"an OPM cannot be in {own.name}, and {error}") from None
    position, velocity = (r, v) if matrix is None else (matrix @ r, matrix @ v)
    state = [
        _Field("COMMENT", _remark_on_state(model, orbit, r)),
        _Field("EPOCH", _date(orbit.epoch)),
        *(_Field(axis, _real(x), "km") for axis, x in zip("XYZ", position, strict=True)),
        *(_Field(f"{axis}_DOT", _real(x), "km/s") for axis, x in zip("XYZ", velocity, strict=True)),
    ]
    header = [
        _Field("COMMENT", _escaped(_summary(transfer, frame))),
        _Field("CREATION_DATE", _date(datetime.now(UTC))),
        _Field("ORIGINATOR", "algebraic-transfer"),
    ]
    blocks = [("header", header), ("metadata", _metadata(orbit, frame.name, is_xml)), ("stateVector", state)]
    spacecraft = []
    if any(burn.parking for burn in transfer.burns):
        remark = (
            "at a parking orbit, MAN_DV is the excess velocity, and only the mass is that of the real burn"
        )
        spacecraft.append(_Field("COMMENT", f"{remark[0].upper()}{remark[1:]}."))
        warn(f"an OPM has one central body: {remark}")
    if mass is None or isp is None:
        mass, isp = _NOMINAL_MASS, _NOMINAL_ISP
        nominal = f"a nominal spacecraft of {mass:g} kg with an Isp of {isp:g} s"
        spacecraft.append(_Field("COMMENT", f"The masses in this message are placeholders, for {nominal}."))
        warn(f"an OPM must give masses, so it describes {nominal}: give the mass and the isp of yours")
    burnt = propellant_by_burn(transfer, mass, isp)
    spacecraft.append(_Field("MASS", _real(checks.number("mass", mass, "kg")), "kg"))
    blocks.append(("spacecraftParameters", spacecraft))
    if transfer.burns:
        blocks += [
            ("maneuverParameters", _manoeuvre(burn, orbit.epoch, transfer.wait, propellant))
            for burn, propellant in zip(transfer.burns, burnt, strict=True)
            if propellant > 0  # the standard has no burn of no size
        ]
    return blocks


def _allowed_frame(own: Frame, orbit: Orbit) -> Frame:
    """The transfer's frame if an OPM may be in it, and otherwise the axes of the ICRF."""
    if own.name in ("", "EME2000", "ICRF", "MCI") or (own.name == "GCRF" and orbit.body.name == "Earth"):
        return own
    if own.name == "TOD" and own.epoch == orbit.epoch:
        return own
    return Frame("GCRF" if orbit.body.name == "Earth" else "ICRF")


def _as_flown(plan: DriftTransfer) -> tuple[DriftTransfer, str]:
    """The plan in real states and burns, and what to say of its state."""
    from ..core.full_force import in_full_force

    flown, miss = in_full_force(plan)
    if miss > max(_LARGEST_MISS, _LARGEST_MISS_FRACTION * plan.delta_v):
        warn(f"under J2's full force, the burns in the OPM miss the final orbit by {miss * 1000:.1f} m/s")
    body = plan.body
    force = f"GM = {body.mu:.12g} km**3/s**2, J2 = {body.j2:.9g} and R = {body.radius:.10g} km"
    return flown, f"An osculating state. Fly it with {force}, about the z axis."


def _summary(transfer: Transfer, frame: Frame) -> str:
    """What the message assumes. It names the frame of the message, which may not be that of the transfer."""
    orbits = [replace(orbit, frame=frame.name or "EME2000", frame_epoch=None) for orbit in transfer.orbits]
    if isinstance(transfer, DriftTransfer):
        return assumptions(orbits, "J2's full force{when}: no drag, and no phasing with the target.")
    return assumptions(orbits, model_of(transfer))


def _remark_on_state(model: str, orbit: Orbit, position: Array) -> str:
    by_sgp4 = orbit._provenance.sgp4_position
    if not by_sgp4:
        return model
    miss = math.dist(by_sgp4, position)
    remark = f"made from SGP4's mean elements, and lies {miss:,.1f} km from where SGP4 puts the spacecraft"
    warn(f"the state in the OPM is {remark}: to fly the burns, plan them from a measured state")
    return f"{model} It is {remark}."


def _metadata(orbit: Orbit, frame: str, is_xml: bool) -> list[_Field]:
    comments, fields = [], []
    if not frame:
        comments.append("The orbits came with no frame. REF_FRAME stands for their own axes.")
        warn(
            "the orbits name no frame, so the OPM calls their axes EME2000: relabel REF_FRAME if they are not"
        )
    designator = orbit._provenance.designator
    id = designator if _DESIGNATOR.fullmatch(designator) else orbit.id
    if id != orbit.id:
        comments.append(f"The object's ID in its catalogue is {_escaped(orbit.id)}.")
    names = {"OBJECT_NAME": orbit.name, "OBJECT_ID": id, "CENTER_NAME": orbit.body.name.upper()}
    for keyword, name in names.items():
        exact = label(name) or "UNKNOWN"
        fields.append(_Field(keyword, exact if is_xml else _for_kvn(exact)))
        if fields[-1].value != exact:
            comments.append(f"{keyword} stands for {_escaped(exact)}.")
            warn(f"KVN cannot hold {exact!r}, so {keyword} is {fields[-1].value!r}: an XML OPM would keep it")
    fields += [_Field("REF_FRAME", frame or "EME2000"), _Field("TIME_SYSTEM", "UTC")]
    return [_Field("COMMENT", comment) for comment in comments] + fields


def _manoeuvre(burn: Burn, epoch: datetime, wait: float, propellant: float) -> list[_Field]:
    try:
        ignition = date_after(epoch, wait + burn.time)
    except InputError:
        raise InputError("a burn falls after the year 9999, which an OPM cannot hold") from None
    hyperbola = [f"Its hyperbola has {asymptote_text(burn.asymptote, 'km/s')}."] if burn.asymptote else []
    return [
        *(_Field("COMMENT", _escaped(remark)) for remark in hyperbola),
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


def _for_kvn(name: str) -> str:
    """KVN is ASCII, and its readers take brackets at the end of a line for a unit."""
    plain = "".join(map(_plain_letter, unicodedata.normalize("NFKD", name)))[:_LONGEST_NAME].strip() or "?"
    return plain.replace("[", "(").replace("]", ")") if plain.endswith("]") else plain


def _plain_letter(letter: str) -> str:
    if letter.isascii() or unicodedata.combining(letter):
        return letter if letter.isascii() else ""
    latin = re.match(r"LATIN (CAPITAL|SMALL) LETTER (\w\w?)(?: WITH|$)", unicodedata.name(letter, ""))
    return "?" if not latin else latin[2] if latin[1] == "CAPITAL" else latin[2].lower()


def _escaped(name: str) -> str:
    return name.encode("ascii", "backslashreplace").decode()[:_LONGEST_NAME]


def _as_kvn(blocks: list[_Block]) -> str:
    lines = [f"CCSDS_OPM_VERS = {_VERSION}"]
    for _, fields in blocks:
        for keyword, value, unit in fields:
            start = "COMMENT" if keyword == "COMMENT" else f"{keyword:18} ="
            lines.append(f"{start} {value} [{unit}]" if unit else f"{start} {value}")
        lines.append("")
    return "\n".join(lines)


def _as_xml(blocks: list[_Block]) -> str:
    root = ElementTree.Element("opm", {"xmlns:xsi": _SCHEMA_INSTANCE}, id="CCSDS_OPM_VERS", version=_VERSION)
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
