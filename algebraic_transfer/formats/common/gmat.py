"""The headings of a GMAT report, such as Sat.EarthMJ2000Eq.INC, as plain ones.

A report may have columns for several objects, each about several bodies and in several coordinate systems.
One whole orbit is picked out of them, and the other columns are left out.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...core.body import BODIES
from ...core.headings import MEAN, kind_in
from .records import RefusalError
from .rows import layout_of

# The object, perhaps a body or a coordinate system, perhaps a theory of mean elements, and the quantity.
_HEADING = re.compile(r"([A-Za-z]\w*)\.(?:(\w+)\.)?(?i:(Brouwer(?:Long|Short))?)([A-Za-z]\w*)")
_ANGLES, _STATE = {"inc", "raan", "aop"}, {"x", "y", "z", "vx", "vy", "vz"}
_NEEDS_BODY = {"sma", "ecc", "ta", "ma", "radper", "radapo", "altitude"}
_CELESTIAL = (*BODIES, "luna")
_DEFAULT_AXES = "EarthMJ2000Eq"


class _Column(NamedTuple):
    """`qualifier` is the body or the coordinate system. `theory` is empty for what is osculating."""

    owner: str
    qualifier: str
    theory: str
    quantity: str


class _Orbit(NamedTuple):
    """The elements or the state of one object, in one coordinate system."""

    owner: str
    axes: str
    theory: str
    is_state: bool

    @property
    def origin(self) -> str:
        """Empty for a coordinate system that the user has named."""
        return next((body for body in _CELESTIAL if self.axes.lower().startswith(body)), "")


def from_gmat(cells: Sequence[str]) -> tuple[list[str], list[tuple[str, str]]]:
    """The plain headings, and what they say of every row: its name, body, frame and kind of elements."""
    columns = {n: _Column(*x.groups("")) for n, cell in enumerate(cells) if (x := _HEADING.fullmatch(cell))}
    orbit = _chosen(list(columns.values()))
    if orbit is None:
        return list(cells), []
    own = {x.quantity for x in columns.values() if x.owner == orbit.owner}
    kept = {
        n: x
        for n, x in columns.items()
        if _belongs(x, orbit) and (x.owner == orbit.owner or x.quantity not in own)
    }
    texts = [kept[n].quantity if n in kept else "" if n in columns else x for n, x in enumerate(cells)]
    sized = (x for x in kept.values() if x.quantity.lower() in _NEEDS_BODY - {"altitude"})
    bodies = {x.qualifier for x in sized} - {"", orbit.axes}
    _require_one(bodies)
    is_mean = orbit.theory or kind_in(orbit.owner) == MEAN
    said = {"name": orbit.owner, "frame": orbit.axes, "osculating": str(not is_mean)}
    keys = layout_of(tuple(texts)).columns
    said |= ({"body": bodies.pop()} if bodies else {}) | ({} if "name" in keys else {"id": orbit.owner})
    return texts, [(key, value) for key, value in said.items() if key not in keys]


def _chosen(columns: list[_Column]) -> _Orbit | None:
    """The spacecraft's orbit: one that is whole and inertial, and by preference its Keplerian elements."""
    quantities = defaultdict(set)
    for x in columns:
        if (name := x.quantity.lower()) in _ANGLES | _STATE:
            quantities[_Orbit(x.owner, x.qualifier or _DEFAULT_AXES, x.theory, name in _STATE)].add(name)

    def faults(orbit: _Orbit) -> tuple[bool, bool, bool]:
        is_sized = orbit.is_state or any(
            x.quantity.lower() in ("sma", "radper", "radapo") and _belongs(x, orbit) for x in columns
        )
        is_whole = is_sized and quantities[orbit] in (_ANGLES, _STATE)
        return orbit.owner.lower() in _CELESTIAL, not is_whole, "fixed" in orbit.axes.lower()

    least = min(map(faults, quantities), default=None)
    best = [orbit for orbit in quantities if faults(orbit) == least]
    _require_one({orbit.owner for orbit in best})
    if len({orbit.origin or orbit.axes for orbit in best}) > 1:
        _require_one({orbit.axes for orbit in best})
    return min(best, key=lambda orbit: (bool(orbit.theory), orbit.is_state), default=None)


def _belongs(column: _Column, orbit: _Orbit) -> bool:
    """Whether a column says something of this orbit, or else of no orbit at all, as a date does."""
    name = column.quantity.lower()
    if name not in _ANGLES | _STATE | _NEEDS_BODY:
        return name != "ra" and not column.theory  # RA is a right ascension, and no radius of apoapsis
    if (column.owner, column.theory, name in _STATE) != (orbit.owner, orbit.theory, orbit.is_state):
        return False
    if name not in _NEEDS_BODY:
        return (column.qualifier or _DEFAULT_AXES) == orbit.axes
    return column.qualifier.lower() in ("", orbit.origin, orbit.axes.lower()) or not orbit.origin


def _require_one(names: set[str]) -> None:
    if len(names) > 1:
        raise RefusalError(f"its columns mix {' and '.join(sorted(names))}: report one of them")
