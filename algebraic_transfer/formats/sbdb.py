"""The two shapes in which JPL's Small-Body Database answers in JSON, once that has been parsed."""

from collections.abc import Iterator
from typing import Any

from .common.records import Skipped
from .common.rows import Row, layout_of


def is_query(members: dict[str, Any]) -> bool:
    """A list of fields, and a list of values for each body. pandas writes the same, and calls it "split"."""
    names = members.get("fields", members.get("columns"))
    is_list_of_names = isinstance(names, list) and all(isinstance(name, str) for name in names)
    return is_list_of_names and isinstance(members.get("data"), list)


def query_rows(line: int, members: dict[str, Any]) -> Iterator[Row | Skipped]:
    names = tuple(members["fields" if "fields" in members else "columns"])
    flag = layout_of(names).columns.get("osculating")
    for index, values in enumerate(members["data"], 1):
        if isinstance(values, list) and len(values) == len(names):
            cells = list(map(_text, values))
            if flag is not None and isinstance(values[flag], bool):
                cells[flag] = str(values[flag])
            yield Row.under(layout_of(names), line, cells)
        else:
            yield Skipped(line, "", "", f"damaged: row {index} of the data does not have {len(names)} values")


def is_lookup(members: dict[str, Any]) -> bool:
    """One body, whose orbit has its elements as a list of names, values and units."""
    return isinstance(_members(members.get("orbit")).get("elements"), list)


def lookup_row(line: int, members: dict[str, Any]) -> Row:
    body, orbit = _members(members.get("object")), _members(members["orbit"])
    fields = [
        ("pdes", _text(body.get("des")), ""),
        ("full_name", _text(body.get("fullname")), ""),
        ("spkid", _text(body.get("spkid")), ""),
        ("epoch", _text(orbit.get("epoch")), ""),
    ]
    for element in map(_members, orbit["elements"]):
        name, value, unit = (_text(element.get(part)) for part in ("name", "value", "units"))
        fields.append((name, value, unit))
    return Row.of(line, fields)


def _members(value: Any) -> dict[str, Any]:
    """An object is parsed as a tuple of pairs."""
    return {name.lower(): member for name, member in value} if isinstance(value, tuple) else {}


def _text(value: Any) -> str:
    return value.strip() if isinstance(value, str) else ""
