"""Made-up element sets, written out in each format by code that shares nothing with the readers."""

import csv
import io
import json
from datetime import datetime

import numpy as np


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
