"""Tell a file's format from its content, or else say what it is."""

import re
from collections.abc import Iterator

from ..core.body import Body
from . import delimited, horizons, jpl_lists, json_rows, kvn, mpc, ndm_xml, tle, workbook
from .common.columns import Columns, packed
from .common.elements import records_of
from .common.records import RefusalError
from .common.source import is_workbook
from .common.text import MAX_RECORD_LENGTH, Text

# In the order in which they are tried. Loose tables come last, since any format may hold what looks like one.
_MARKED = (
    (ndm_xml.recognises, ndm_xml.rows),
    (horizons.recognises, horizons.rows),
    (json_rows.recognises, json_rows.rows),
    (kvn.recognises, kvn.rows),
)
_FIXED_COLUMNS = (mpc.recognises, mpc.columns), (tle.recognises, tle.columns)
_TABLES = (
    (mpc.recognises_comets, mpc.comet_rows),
    (jpl_lists.recognises, jpl_lists.rows),
    (delimited.recognises, delimited.rows),
)

_EXPORT = "export the orbits as an OPM, an OEM or a table"
_OTHER_BINARY = {
    b"BZh91AY": "compressed with bzip2: unpack it, or use gzip",
    b"\xfd7zXZ": "compressed with xz: unpack it, or use gzip",
    b"\x28\xb5\x2f\xfd": "compressed with zstd: unpack it, or use gzip",
    b"\x1f\x8b": "gzip inside another packing: unpack it once",
    b"7z\xbc\xaf": "a 7z archive: unpack it",
    b"DAF/SPK": f"a SPICE kernel: {_EXPORT}",
    b"%PDF-": "a PDF document: copy its table into a CSV file",
    b"PAR1": "a Parquet file: save it as CSV",
    b"\x89HDF": "an HDF5 file: save its table as CSV",
    b"SIMPLE  =": "a FITS file: save its table as CSV",
    b"SQLite format": "an SQLite database: save its table as CSV",
    b"\x93NUMPY": "a numpy array: pass its rows to delta_v",
}
_SIGNATURE_WITHIN = 2000  # characters
_OTHER_TEXT = {
    r"<(?:!doctype html|html)": "a web page: fetch the data itself",
    r"(?:<\?xml[^>]*>\s*)?<votable": "a VOTable: save it as CSV",
    r"format *= *'OEF|END_OF_HEADER": "in OrbFit's OEF format: fetch the orbit from JPL or the MPC",
    r"stk\.v\.\d": f"an STK file: {_EXPORT}",
    r"#[a-d][PV]\d{4} ": f"in the SP3 format, which is Earth-fixed: {_EXPORT} in an inertial frame",
    r".{60}RINEX VERSION": "in the RINEX format: fetch the satellites' TLEs or OMMs",
    r"\*+ Week +\d+ almanac": "a YUMA almanac: fetch the satellites' TLEs or OMMs",
    r"Create Spacecraft ": "a GMAT script: run it, and give its report or its OEM",
    r"algebraic-transfer matrix \d": "a matrix of costs: give the file of orbits that it was made from",
    r".{14}[A-Za-z ]\d{4} \d\d \d\d\.\d{5}[ \d]\d\d \d\d \d\d\.": "the MPC's observations: fetch their orbit",
}


def columns_in(
    first_block: bytes, more_blocks: Iterator[bytes], path: str, body: Body | None
) -> Iterator[Columns]:
    """Every record of a file, in batches. `body` is for a table that names none."""
    if is_workbook(first_block):
        return packed(records_of(workbook.rows(first_block), path, body))
    for start, kind in _OTHER_BINARY.items():
        if first_block.startswith(start):
            raise RefusalError(f"it is {kind}")
    text = Text(first_block, more_blocks, path)
    head = text.head
    if not head.strip():
        raise RefusalError("it is empty")
    for signature, kind in _OTHER_TEXT.items():
        if re.search(rf"(?im)^(?:{signature})", head[:_SIGNATURE_WITHIN]):
            raise RefusalError(f"it is {kind}")
    for recognises, rows in _MARKED:
        if recognises(head):
            return packed(records_of(rows(text), path, body))
    for recognises, columns in _FIXED_COLUMNS:
        if recognises(head):
            return columns(text)
    for recognises, rows in _TABLES:
        if recognises(head):
            return packed(records_of(rows(text), path, body))
    opening = head.partition("\n")[0].strip()[:40]
    limit = f" within the limit of {MAX_RECORD_LENGTH:,} characters" if len(head) == MAX_RECORD_LENGTH else ""
    raise RefusalError(
        f"it begins {opening!r}, and has no TLE, OMM, OPM, OEM, JPL or MPC record{limit}, "
        "nor a header such as name,a_km,e,i_deg,raan_deg,argp_deg"
    )
