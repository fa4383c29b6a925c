"""Turn a problem's end orbits into values of its symbols."""

import math
from collections.abc import Collection, Sequence

import sympy

from ...core.ends import checked_ends, checked_orbit
from ...core.orbit import Orbit
from ...errors import InputError
from .layout import EndOrbits, Layout
from .rounding import simplest

_NAMES = "initial", "final"


def checked_end_orbits(old: EndOrbits, new: EndOrbits) -> EndOrbits:
    """Those that a problem has and those that it is given, in one frame."""
    for name, one, other in zip(_NAMES, old, new, strict=True):
        if one is not None and other is not None:
            raise InputError(f"the {name} orbit has been given already: give None for it")
    initial, final = (one if other is None else other for one, other in zip(old, new, strict=True))
    if initial is None or final is None:
        return initial and checked_orbit("initial", initial), final and checked_orbit("final", final)
    initial, turned = checked_ends(initial, final)
    if old[1] is not None and turned != old[1]:
        raise InputError("the orbits are in different frames: give both to between at once")
    return initial, turned


def end_values(
    layout: Layout, parameters: Collection[sympy.Symbol], orbits: Sequence[Orbit | None]
) -> dict[sympy.Symbol, sympy.Expr]:
    """Of each orbit's l and s, and of a point on it that is a parameter. They are exact but for rounding."""
    found: dict[sympy.Symbol, sympy.Expr] = {}
    for name, orbit, n in zip(_NAMES, orbits, (0, -1), strict=True):
        if orbit is None:
            continue
        size = math.hypot(*orbit.l)
        symbols, numbers = [*layout.l[n], *layout.s[n]], simplest([*orbit.l, *orbit.s], size)
        if not all(x in parameters or x == 0 for x in symbols):
            raise InputError(f"the {name} orbit has been fixed or freed already: give None for it")
        if any(x == 0 and value != 0 for x, value in zip(symbols, numbers, strict=True)):
            raise InputError(
                f"the {name} orbit does not fit this problem, which has a zero in its l or s. "
                "If it is not in the plane z = 0, use dimensions=3"
            )
        direction = layout.directions[n]
        if orbit.true_anomaly_deg is not None and all(x in parameters or x == 0 for x in direction):
            position = orbit.state_at(orbit.true_anomaly_deg)[0]
            symbols += direction
            numbers += simplest(position / math.hypot(*position), 1)
        found |= {x: value for x, value in zip(symbols, numbers, strict=True) if x != 0}
    return found
