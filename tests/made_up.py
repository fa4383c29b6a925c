"""Made-up element sets, written out in each format by code that shares nothing with the readers."""

import csv
import io
import json
import tarfile
import zipfile
from datetime import datetime

import numpy as np
import pytest

import algebraic_transfer as at


@pytest.fixture(name="read")
def reader(tmp_path):
    """Read a catalogue from text or bytes."""

    def read(content, **options):
        path = tmp_path / "orbits.dat"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return at.read_orbits(path, **options)

    return read


def element_set(number=90001, name="DRIFTER 1", epoch="2031-03-04T06:00:00.000000", **changes):
    return {
        "OBJECT_NAME": name,
        "OBJECT_ID": f"2030-{number % 1000:03}A",
        "EPOCH": epoch,
        "MEAN_MOTION": 14.4,
        "ECCENTRICITY": 0.0012345,
        "INCLINATION": 71.25,
        "RA_OF_ASC_NODE": 120.5,
        "ARG_OF_PERICENTER": 33.125,
        "MEAN_ANOMALY": 210.75,
        "EPHEMERIS_TYPE": 0,
        "NORAD_CAT_ID": number,
        "BSTAR": 0.000125,
    } | changes


SETS = [
    element_set(),
    element_set(
        90002, "DRIFTER 1 DEB", "2031-03-01T18:00:00.000000", RA_OF_ASC_NODE=127.5, MEAN_MOTION=14.25
    ),
    element_set(77, "DRIFTER 1 DEB", "2031-03-03T00:00:00.000000", INCLINATION=70.5, BSTAR=-0.00025),
    element_set(180123, "LOOKOUT (B)", MEAN_MOTION=2.00625, ECCENTRICITY=0.7, INCLINATION=63.4),
]


def cloud(count, seed=0):
    """The pieces of a break-up."""
    random = np.random.default_rng(seed)
    return [
        element_set(
            50000 + n,
            f"PIECE {n}",
            MEAN_MOTION=round(random.uniform(14.0, 14.6), 8),
            ECCENTRICITY=round(random.uniform(0.0005, 0.015), 7),
            INCLINATION=round(random.normal(74, 0.1), 4),
            RA_OF_ASC_NODE=round(random.uniform(0, 359), 4),
            ARG_OF_PERICENTER=round(random.uniform(0, 359), 4),
        )
        for n in range(count)
    ]


def with_checksum(line):
    return line + str(sum(int(c) if c.isdigit() else c == "-" for c in line) % 10)


def two_lines(s, padding="0"):
    count = s["NORAD_CAT_ID"]
    letter = "0123456789ABCDEFGHJKLMNPQRSTUVWXYZ"[count // 10000]
    number = f"{letter}{count % 10000:04}" if count > 99999 else f"{count:{padding}>5}"
    epoch = datetime.fromisoformat(s["EPOCH"])
    day = (epoch - datetime(epoch.year, 1, 1)).total_seconds() / 86400 + 1
    digits, power = f"{s['BSTAR']: .4e}".replace(".", "").split("e")
    designator = s["OBJECT_ID"][2:].replace("-", "")
    drag = f"{digits}{int(power) + 1:+}"
    first = f"1 {number}U {designator:8} {epoch:%y}{day:012.8f}  .00000100  00000+0 {drag} 0  999"
    i, raan, argp, mean = (
        f"{s[key]:8.4f}" for key in ("INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY")
    )
    e = f"{s['ECCENTRICITY']:.7f}"[2:]
    second = f"2 {number} {i} {raan} {e} {argp} {mean} {s['MEAN_MOTION']:11.8f}  100"
    return with_checksum(first), with_checksum(second)


def as_tle(sets, prefix="", padding="0"):
    return "".join("{}{:24}\n{}\n{}\n".format(prefix, s["OBJECT_NAME"], *two_lines(s, padding)) for s in sets)


def as_csv(sets, delimiter=","):
    text = io.StringIO()
    writer = csv.DictWriter(text, sets[0], delimiter=delimiter, lineterminator="\n")
    writer.writeheader()
    writer.writerows(sets)
    return text.getvalue()


def as_json(sets):
    return json.dumps(sets, indent=1)


METADATA = {"CENTER_NAME": "EARTH", "REF_FRAME": "TEME", "TIME_SYSTEM": "UTC", "MEAN_ELEMENT_THEORY": "SGP4"}


def as_kvn(sets, kind="OMM", metadata=METADATA):
    messages = ({f"CCSDS_{kind}_VERS": "2.0", "ORIGINATOR": ""} | metadata | s for s in sets)
    return "".join(f"{key} = {value}\n" for message in messages for key, value in message.items())


def as_xml(sets, kind="omm", metadata=METADATA):
    def tags(fields):
        return "".join(f"<{key}>{value}</{key}>" for key, value in fields.items())

    segments = (
        f"<segment><metadata>{tags(metadata)}</metadata><data>{tags(s)}</data></segment>" for s in sets
    )
    messages = "".join(f"<{kind}><header/><body>{segment}</body></{kind}>\n" for segment in segments)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<ndm>\n{messages}</ndm>\n'


def mpc_line(packed, name, a=1.25, e=0.25, i=3.5, node=80.0, peri=40.0, mean=90.0, epoch="K3134"):
    elements = f"{mean:9.5f}  {peri:9.5f}  {node:9.5f}  {i:9.5f}  {e:9.7f} {0.7:11.8f} {a:11.7f}"
    return f"{f'{packed:7} 20.1   0.15 {epoch} {elements}':166}{name:28}20310101\n"


def comet_line(name, q=1.0, epoch="20310304"):
    elements = f"{q:9.6f}  0.750000   40.0000   80.0000  120.5000"
    return f"    CK31A010  2031 02 22.5000 {elements}  {epoch:8}  10.0  4.0  {name:56} MPC123456\n"


NUMBERED_LIST = """\
 Num   Name              Epoch      a          e        i         w        Node        M         H     G   Ref
------ ----------------- ----- ---------- ---------- --------- --------- --------- ----------- ----- ----- ---
900001 Fable             62929  1.2500000 0.25000000   3.50000  40.00000  80.00000  90.0000000 20.10  0.15
900002 Tall Tale         62929 1515.0000000 0.99000000  13.00000 140.00000 180.00000   0.0000000 20.10
"""


def as_oem(states):
    metadata = "CENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC\nSTART_TIME = 2031-01-01T00:00:00"
    lines = "".join(" ".join(map(str, list(state.values())[2:])) + "\n" for state in states)
    return (
        "CCSDS_OEM_VERS = 3.0\nORIGINATOR = US\nMETA_START\nOBJECT_NAME = PROBE\nOBJECT_ID = 2030-001A\n"
        f"{metadata}\nMETA_STOP\nCOMMENT Planned\n{lines}"
        "COVARIANCE_START\nEPOCH = 2040-01-01T00:00:00\n1e-4\n1e-4 1e-4\nCOVARIANCE_STOP\n"
    )


def as_horizons(records, *, csv, units="KM-S", frame="ICRF", centre="Sun (10)", more=""):
    """`records` has the values by name for each Julian date."""
    names, rule = list(next(iter(records.values()))), "*" * 79 + "\n"
    if csv:
        columns = ", ".join(["JDTDB", "Calendar Date (TDB)", *names, "\n"])
        rows = (
            f"{day:.9f}, A.D. 2031, " + "".join(f"{x: .15E}, " for x in v.values())
            for day, v in records.items()
        )
    else:
        columns = f"JDTDB\n   {'  '.join(names)}\n"
        rows = (
            f"{day:.9f} = A.D. 2031 TDB\n" + "".join(f" {name:2}={x: .15E}" for name, x in values.items())
            for day, values in records.items()
        )
    return (
        f"{rule}  EC= .5  IN= 9.5\n{rule}Target body name: 900001 Fable (2031 AB)   {{source: US}}\n"
        f"Center body name: {centre}   {{source: US}}\nOutput units    : {units}\n"
        f"Reference frame : {frame}\n{more}{rule}{columns}{rule}$$SOE\n"
        + "\n".join(rows)
        + f"\n$$EOE\n{rule}"
    )


def as_tar(files):
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode="w") as archive:
        for name, text in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(text.encode())
            archive.addfile(member, io.BytesIO(text.encode()))
    return data.getvalue()


def as_zip(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return data.getvalue()
