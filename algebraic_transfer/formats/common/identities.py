"""The ID, the name and the alias that a row gives its object."""

import re

from .records import Identity
from .rows import Row
from .values import catalogue_number

# "433 Eros (A898 PA)" is 433, but "(2010 TK7)" and "2010 TK7" have no number yet.
_DESIGNATION = re.compile(r"\(([^()]+)\)$|(\d+) (?![A-Z]{2}\d*$|[PT]-\w$)")


def identity_of(row: Row) -> Identity:
    """A column such as `Asteroid ID` gives only an alias. Whether that is an ID depends on the whole file."""
    identity = _of_small_body(row) if row.layout.evidence else _of_any(row)
    if identity.id or row.values.keys().isdisjoint(("identifier", "number", "label")):
        return identity
    alias = _whole(row.text("identifier") or row.text("number").strip("()"))
    return Identity("", identity.name or row.text("label"), alias)


def _of_small_body(row: Row) -> Identity:
    full_name, own, count = row.text("full_name"), row.text("id"), row.text("number").strip("()")
    name = full_name or row.text("name")
    if count and not full_name:  # as the MPC writes it
        name = f"({count}) {name or row.text('pdes')}"
    found = _DESIGNATION.match(full_name)
    designation = count or row.text("pdes") or (found[1] or found[2] if found else full_name)
    alias = row.text("spkid") or (row.text("pdes") if count else "")
    own_first = "" if row.layout.has_jpl_angles else own  # JPL's own id is a0000433
    return Identity(own_first or designation or alias or own, name or row.text("pdes"), alias)


def _of_any(row: Row) -> Identity:
    designator = row.text("object_id")
    designator = "" if designator.upper() == "UNKNOWN" else designator
    satellite = catalogue_number(row.text("norad_cat_id")) if "norad_cat_id" in row.values else ""
    name = row.text("full_name") or row.text("name") or row.text("pdes")
    return Identity(satellite or _whole(row.text("id")) or designator, name, designator)


def _whole(id: str) -> str:
    """A spreadsheet's 12.0 is 12."""
    return re.sub(r"^(\d+)[.,]0$", r"\1", id) if id.endswith("0") else id
