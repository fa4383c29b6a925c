"""Orbits and transfers as HTML, for a notebook."""

from collections.abc import Iterable, Sequence
from html import escape

from ..core.orbit import Orbit
from ..core.transfer import Transfer
from ..core.units import units_of
from .assumptions import assumptions_of, setting
from .tables import Table, burn_table, orbit_table, stages
from .transfer import totals


def html_of(value: Orbit | Transfer) -> str:
    if isinstance(value, Orbit):
        when = f", at {value.epoch:%Y-%m-%d %H:%M:%S} UTC" if value.epoch else ""
        return html_orbits([value.id or value.name], [value], f"About {setting([value])}{when}.")
    units = units_of(value.body)
    tables = [burn_table(value, units)] if value.burns else []
    tables.append(orbit_table(stages(value), value.orbits, units))
    return _html(tables, [*totals(value), *value.notes, assumptions_of(value)])


def html_orbits(labels: Sequence[str], orbits: Sequence[Orbit], remark: str) -> str:
    return _html([orbit_table(labels, orbits, units_of(orbits[0].body))], [remark])


def _html(tables: Iterable[Table], remarks: Iterable[str]) -> str:
    def row(cells: list[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    parts = [
        f"<table><thead>{row(header, 'th')}{row(units, 'th')}</thead>"
        f"<tbody>{''.join(row(cells, 'td') for cells in rows)}</tbody></table>"
        for header, (units, *rows) in tables
    ]
    return f"<div>{''.join(parts)}<p>{'<br>'.join(map(escape, remarks))}</p></div>"
