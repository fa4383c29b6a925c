"""The orbits of a file, at one epoch."""

from collections.abc import Iterator
from datetime import date, datetime
from functools import cached_property
from itertools import islice
from os import PathLike
from typing import cast

import numpy as np

from . import checks
from .body import Body, as_body
from .display import html_orbits
from .epochs import as_epoch
from .errors import InputError
from .formats.alignment import (
    align,
    orbits_of,
    warn_of_dips,
    warn_of_frames,
    warn_of_skipped,
)
from .formats.listing import Listing, UnknownOrbitError, read_listing
from .formats.records import Skipped
from .numeric.scalar import Array
from .orbit import Orbit, common_epoch
from .units import units_of

_ROWS_SHOWN = 20


class Catalog:
    """Orbits about one body, in the order of their file. Make one with `read_orbits`.

    `catalog[key]` finds an orbit by its ID, its name, or whole words of its name.
    """

    def __init__(self, listing: Listing) -> None:
        self._listing = listing
        self._orbits = orbits_of(listing)

    @property
    def body(self) -> Body:
        return self._listing.body

    @property
    def epoch(self) -> datetime | None:
        """The epoch that the orbits share, if they share one."""
        return common_epoch(self)

    @cached_property
    def skipped(self) -> tuple[Skipped, ...]:
        """The records that could not be used, each with its `line`, `id`, `name` and `reason`."""
        return tuple(self._listing.skipped)

    @cached_property
    def elements(self) -> Array:
        """A row (a, e, i_deg, raan_deg, argp_deg) for each orbit, as `delta_v` takes them."""
        rows = np.fromiter((orbit.elements for orbit in self), (float, 5), len(self))
        rows.flags.writeable = False
        return rows

    def rank(
        self, origin: Orbit, *, top: int | None = None, max_delta_v: float | None = None
    ) -> list[tuple[Orbit, float]]:
        """Each target with its two-impulse Δv from `origin`, cheapest first. The origin is not a target."""
        from .limits import checked_orbit
        from .solvers.delta_v import pair_costs

        top = None if top is None else checks.count("top", top)
        limit = np.inf if max_delta_v is None else checks.non_negative("max_delta_v", max_delta_v, "km/s")
        origin = checked_orbit("initial", origin)
        if origin.body != self.body:
            raise InputError(
                f"the origin is about {origin.body}, and {self._listing.path} about {self.body}: "
                "a transfer stays with one body"
            )
        if origin.frame not in {orbit.frame for orbit in self}:
            warn_of_frames([origin, *self])
        costs = pair_costs(origin.elements, self.elements, self.body)
        order = np.argsort(costs, kind="stable")[: np.count_nonzero(costs <= limit)]
        pairs = ((self._orbits[n], float(costs[n])) for n in order)
        return list(islice((pair for pair in pairs if not _is_same(pair[0], origin)), top))

    def __len__(self) -> int:
        return len(self._orbits)

    def __iter__(self) -> Iterator[Orbit]:
        return iter(self._orbits)

    def __getitem__(self, key: str | int) -> Orbit:
        if not isinstance(key, str | int | np.integer):
            raise InputError(f"a key is an ID or a name, not {key!r}: for positions, use list(catalog)")
        return cast(Orbit, self._listing.find(str(key)).source)

    def __contains__(self, key: object) -> bool:
        if isinstance(key, Orbit):
            return key in self._orbits
        try:
            self._listing.find(str(key))
        except InputError as error:
            return not isinstance(error, UnknownOrbitError)  # an ambiguous name is there, and more than once
        return True

    def __repr__(self) -> str:
        return f"<Catalog {self._summary()}>"

    def _repr_html_(self) -> str:
        more = f"; the first {_ROWS_SHOWN} are shown" if len(self) > _ROWS_SHOWN else ""
        shown = self._orbits[:_ROWS_SHOWN]
        return html_orbits([orbit.id for orbit in shown], shown, units_of(self.body), self._summary() + more)

    def _summary(self) -> str:
        when = f" at {self.epoch:%Y-%m-%d %H:%M:%S} UTC" if self.epoch else ""
        return f"{len(self)} orbits about {self.body}{when}, {len(self.skipped)} skipped"


def read_orbits(
    path: str | PathLike[str], *, epoch: datetime | date | str | None = None, body: Body | None = None
) -> Catalog:
    """Read TLE, OMM, OPM, JPL small-body, MPC or a table of elements, told apart by their content.

    SGP4 sets are brought to `epoch`, by default that of the newest. `body` is for a table that names none.
    Records that cannot be used are counted in a warning, and listed in `.skipped`.
    """
    moment = as_epoch(epoch)
    [listing] = align([read_listing(path, None if body is None else as_body(body))], moment)
    warn_of_skipped(listing)
    warn_of_dips(listing)
    warn_of_frames(orbits_of(listing))
    return Catalog(listing)


def _is_same(orbit: Orbit, other: Orbit) -> bool:
    return (orbit.id, orbit.elements) == (other.id, other.elements)
