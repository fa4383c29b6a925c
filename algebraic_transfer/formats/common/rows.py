"""A record as named values. Every format but TLE and MPC comes down to this, in the one vocabulary."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...core.epochs import STK_DATES
from ...core.headings import OSCULATING, headings
from ...core.lookalikes import ELEMENT, likeness
from ...core.vocabulary import is_quantity, scale, split_unit
from ...errors import InputError
from .values import label, number

Cell = tuple[str, str]  # a value, and the unit in its heading
Field = tuple[str, str, str]  # a heading, its value, and its unit if the heading has none

# What a file in the words of JPL or the MPC may have, from the surest sign of a small body to the least.
_CATALOGUE_IDS = {"pdes", "spkid", "principaldesig", "designationandname"}
_ASTROQUERY = {"targetname", "datetimejd"}
_JPL_COLUMNS = {
    *("pery", "moid", "moidld", "neo", "pha", "orbitid", "epochcal", "tpcal"),
    *("nobsused", "dataarc", "conditioncode", "albedo"),
}
# An OPM's Keplerian elements are osculating. These are its first keyword, and the XML element around them.
_OPM = {"ccsdsopmvers", "keplerianelements"}
_NUMERIC = re.compile(r"['−+-]*[.,]?\d")
_ANGLES = {"i": "inclination (i)", "raan": "node (raan, or om)", "argp": "argument of periapsis (argp, or w)"}


@dataclass(frozen=True, eq=False)
class Layout:
    """What a set of headings says, worked out once for all the rows below them.

    `columns` has the first column of each key, and `repeats` its other columns, with their units. `evidence`
    is how surely the words are those of a catalogue of small bodies: "ids", "names", "columns" or "".
    `kinds` has "osculating" if a heading in use calls its element so, and likewise "mean".
    """

    texts: tuple[str, ...]
    columns: dict[str, int]
    units: dict[str, str]
    repeats: dict[str, list[tuple[int, str]]]
    spellings: frozenset[str]
    evidence: str
    kinds: frozenset[str]

    def indices_of(self, key: str) -> list[tuple[int, str]]:
        """Each column of a key, with its unit."""
        return (
            [(self.columns[key], self.units[key]), *self.repeats.get(key, ())] if key in self.columns else []
        )

    @property
    def ignored(self) -> dict[int, str]:
        used = {index for key in self.columns for index, _ in self.indices_of(key)}
        return {index: text for index, text in enumerate(self.texts) if text and index not in used}

    @cached_property
    def is_osculating(self) -> bool:
        """Whether the headings say so, or are those of an OPM or of STK's report of classical elements."""
        if self.kinds:
            return self.kinds == {OSCULATING}
        # STK's reports of mean elements either say "Mean", or have no true anomaly.
        is_from_stk = self.units.get("date") in STK_DATES and self.spellings >= {"time", "trueanomaly"}
        return is_from_stk or bool(self.spellings & _OPM)

    @property
    def is_whole(self) -> bool:
        """Whether these say how an orbit lies."""
        return self.columns.keys() >= _ANGLES.keys() or self.columns.keys() >= {"x", "x_dot"}

    @property
    def is_from_astroquery(self) -> bool:
        """Its tables of Horizons are in au and days, but name neither their body nor their frame."""
        return self.spellings >= _ASTROQUERY

    @property
    def has_jpl_angles(self) -> bool:
        return "om" in self.spellings

    @property
    def lack(self) -> str:
        if "x" in self.columns and "i" not in self.columns:
            return "it has positions but no velocities (vx, vy, vz): export whole states"
        if self.spellings >= {"ra", "dec"}:
            return "it has directions on the sky (RA and DEC), as for an observer: export elements or states"
        alike = " and ".join(repr(x[:40]) for x in self.ignored.values() if likeness(x) == ELEMENT)
        missing = " or the ".join(name for key, name in _ANGLES.items() if key not in self.columns)
        return (
            f"it has no column for the {missing}{f', and ignores {alike}' if alike else ''}. "
            "The cost depends on how the orbits lie: export them with all three angles"
        )


@lru_cache(maxsize=256)
def layout_of(texts: tuple[str, ...], given_units: tuple[str, ...] = ()) -> Layout:
    columns: dict[str, int] = {}
    units, repeats = {}, dict[str, list[tuple[int, str]]]()
    found = headings(texts)
    for index, (key, unit, _, _) in enumerate(found):
        if given := given_units[index].strip().lower() if index < len(given_units) else "":
            # A date's heading may give a count of days, and its unit a time system.
            unit = f"{unit} {given}".strip() if key in ("epoch", "date", "tp") else given
        if key in columns:
            repeats.setdefault(key, []).append((index, unit))
        elif key:
            columns[key], units[key] = index, unit
    spellings = frozenset(x.spelling.lower() for x in found)
    evidence = "ids" if spellings & _CATALOGUE_IDS or spellings >= _ASTROQUERY else ""
    if not evidence and any(x.key and x.spelling.lower() in ("om", "peri") for x in found):
        evidence = "names" if "fullname" in spellings else "columns" if spellings & _JPL_COLUMNS else ""
    kinds = frozenset(x.kind for x in found if x.key and x.kind)
    return Layout(texts, columns, units, repeats, spellings, evidence, kinds)


class Row(NamedTuple):
    """`values` has no empty cells. `mark` is the decimal mark. A CCSDS `message` names its body and frame."""

    line: int
    layout: Layout
    cells: Sequence[str]
    values: dict[str, str]
    mark: str = "."
    message: bool = False

    @classmethod
    def under(cls, layout: Layout, line: int, cells: Sequence[str], mark: str = ".") -> "Row":
        values = {key: cell for key, index in layout.columns.items() if (cell := cells[index])}
        return cls(line, layout, cells, values, mark)

    @classmethod
    def of(cls, line: int, fields: Iterable[Field], *, message: bool = False) -> "Row":
        texts, cells, units = list(zip(*fields, strict=True)) or ((), (), ())
        row = cls.under(layout_of(texts, units), line, cells)
        return row._replace(message=True) if message else row

    def text(self, key: str) -> str:
        return label(self.values[key]) if key in self.values else ""

    def cells_of(self, key: str) -> list[Cell]:
        """From each column of a key, but for those that are empty."""
        return [(label(self.cells[n]), unit) for n, unit in self.layout.indices_of(key) if self.cells[n]]

    def number(self, key: str, default_unit: str = "") -> float:
        """A value in km, km/s, degrees or revolutions a day."""
        text, unit = self.values.get(key, ""), self.layout.units.get(key, "")
        for index, other_unit in self.layout.repeats.get(key, ()):
            if (self.cells[index], other_unit) != (text, unit):
                raise InputError(f"{key} is given more than once: keep one")
        if not text[-1:].isdigit():
            text, unit = split_unit(key, text, unit)
        value = number(key, text, self.mark)
        return value * scale(key, unit or default_unit) if unit or default_unit else value


def quantities_in(layout: Layout) -> dict[str, int]:
    return {key: index for key, index in layout.columns.items() if is_quantity(key)}


def looks_numeric(cell: str) -> bool:
    return bool(_NUMERIC.match(cell))
