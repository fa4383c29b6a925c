"""The orbits of a file, at one epoch."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from functools import cached_property
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from ..core import checks
from ..core.body import Body, as_body
from ..core.epochs import as_epoch
from ..core.orbit import Orbit, common_epoch
from ..core.parking import Parking
from ..errors import InputError, warn
from ..formats.common.records import Skipped
from ..numeric.scalar import Array
from ..report.html import html_orbits
from .common_epoch import align, require_one_body, warn_of_dips, warn_of_skipped
from .cost_models import cost_model
from .listing import Listing, UnknownOrbitError
from .matrix.cheap_pairs import Pairs, cheap_pairs
from .matrix.filling import check_output, write_matrix
from .matrix.job import Job, require_output
from .matrix.summary import MatrixSummary
from .matrix.workers import workers_for
from .ranking import RankedTarget
from .reading import read_listing
from .rendezvous_ranking import rank_targets

_ROWS_SHOWN = 20
# A low orbit's node drifts by degrees in this time.
_SAME_EPOCH = timedelta(days=1)


class Catalog:
    """Orbits about one body, in the order of their file. Make one with `read_orbits`.

    `catalog[key]` finds an orbit by its ID, its name, or whole words of its name, and raises InputError
    unless exactly one fits. The orbits are held as arrays, and each Orbit is made when it is asked for.

    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     _ = Path(folder, "a.csv").write_text("id,a,e,i,raan,argp\\nA,7000,0,0,0,0\\nB,14000,0,0,0,0")
    ...     catalog = read_orbits(Path(folder, "a.csv"))
    >>> [(target.id, round(cost, 4)) for target, cost in catalog.rank(catalog["A"])]
    [('B', 2.1465)]
    """

    def __init__(self, listing: Listing) -> None:
        self._listing = listing

    @property
    def body(self) -> Body:
        """The body that every orbit is about."""
        return self._listing.body

    @property
    def epoch(self) -> datetime | None:
        """The epoch that the orbits share, in UTC, if they share one."""
        return common_epoch(self._listing.span)

    @property
    def frame(self) -> str:
        """The frame of `elements`: that of the first orbit that has one. Each Orbit keeps its own."""
        return self._listing.frame.name

    @property
    def frame_epoch(self) -> datetime | None:
        """The date of `frame`, if that is a frame of date such as TEME."""
        return self._listing.frame.epoch

    @cached_property
    def skipped(self) -> tuple[Skipped, ...]:
        """The records that could not be used, each with its `line`, `id`, `name` and `reason`."""
        return tuple(self._listing.skipped)

    @cached_property
    def elements(self) -> Array:
        """A row (a in km, e, i_deg, raan_deg, argp_deg) for each orbit, all in `frame`.

        Raises InputError if an orbit's own frame cannot be rotated into that one.
        """
        elements = self._listing.elements_in(self._listing.frame)
        elements.flags.writeable = False
        return elements

    def rank(
        self,
        origin: Orbit,
        *,
        top: int | None = None,
        max_delta_v: float | None = None,
        within: float | timedelta | None = None,
        leave: Parking | None = None,
        capture: Parking | None = None,
        depart: Any = None,
        flight: Any = None,
        min_radius: float | None = None,
        max_radius: float | None = None,
    ) -> list[RankedTarget]:
        """Each target with its Δv in km/s from `origin`, cheapest first. The origin is not a target.

        The cost is that of `two_impulse`, with the same limits and parking orbits. With `within`, in seconds,
        it is that of `drift_delta_v`. With `depart`, which is a date or two, it is that of a two-burn
        `rendezvous`: then `within` counts from the first date, and each result has its dates. `top` and
        `max_delta_v` shorten the list, and spare most of the work.

        Raises InputError if the origin is about another body, or in a frame that cannot be rotated into
        the catalogue's. The class has an example.
        """
        top = None if top is None else checks.count("top", top)
        max_delta_v = (
            np.inf if max_delta_v is None else checks.non_negative("max_delta_v", max_delta_v, "km/s")
        )
        return rank_targets(
            self._listing,
            origin,
            top=top,
            max_delta_v=max_delta_v,
            within=within,
            min_radius=min_radius,
            max_radius=max_radius,
            parkings=(leave, capture),
            depart=depart,
            flight=flight,
        ).cheapest(top, max_delta_v)

    def pairs(
        self,
        max_dv: float,
        *,
        final: "Catalog | None" = None,
        within: float | timedelta | None = None,
        min_radius: float | None = None,
        max_radius: float | None = None,
        threads: int | None = None,
        scheduler: str | None = None,
        progress: bool = False,
    ) -> Pairs:
        """Every ordered pair of orbits that costs at most `max_dv` km/s, cheapest first.

        A proved lower bound spares the search for nearly all the other pairs. Within one catalogue, no orbit
        is paired with itself. The other arguments and the errors are those of `matrix`.
        """
        max_delta_v, workers = checks.non_negative("max_dv", max_dv, "km/s"), workers_for(threads, scheduler)
        job = self._job(final, within, min_radius, max_radius)
        with workers as pool:
            columns = list(
                map(np.concatenate, zip(*cheap_pairs(job, max_delta_v, pool, progress), strict=True))
            )
        order = np.argsort(columns[-1], kind="stable")
        return Pairs(*(column[order] for column in columns))

    def matrix(
        self,
        path: str | PathLike[str],
        *,
        final: "Catalog | None" = None,
        within: float | timedelta | None = None,
        min_radius: float | None = None,
        max_radius: float | None = None,
        threads: int | None = None,
        scheduler: str | None = None,
        progress: bool = False,
    ) -> MatrixSummary:
        """Store the Δv from every orbit to every orbit of this catalogue, or of `final`, in km/s.

        `path` ends in .csv, .npz or .zarr. A .zarr matrix that was interrupted is finished by the same call.
        The cost is that of `delta_v`, or with `within` that of `drift_delta_v`, with the same limits. The
        work runs on so many `threads`, by default all, or on the Dask cluster whose address is `scheduler`.
        `progress` shows a bar.

        Raises InputError if the catalogues are about different bodies, or if the file cannot be written or
        holds a .zarr matrix of other inputs. Raises NoTransferError for a pair that has no transfer.
        """
        output, workers = Path(path), workers_for(threads, scheduler)
        check_output(output)
        job = self._job(final, within, min_radius, max_radius)
        require_output(output, (listing.path for listing in job.listings))
        with workers as pool:
            return write_matrix(job, output, pool, progress)

    def _job(self, final: "Catalog | None", within: Any, low: float | None, high: float | None) -> Job:
        final = self if final is None else final
        if not isinstance(final, Catalog):
            raise InputError(f"final must be a Catalog, as read_orbits returns, not {final!r}")
        require_one_body([self._listing, final._listing])
        if within is None and self.epoch and final.epoch and abs(self.epoch - final.epoch) > _SAME_EPOCH:
            warn(
                f"the catalogues are of {self.epoch:%Y-%m-%d} and {final.epoch:%Y-%m-%d}, and each is taken "
                "as it is: give read_orbits the same epoch for both"
            )
        return Job((self._listing, final._listing), cost_model(self.body, within, low, high))

    def __len__(self) -> int:
        return len(self._listing)

    def __iter__(self) -> Iterator[Orbit]:
        return iter(self._listing)

    def __getitem__(self, key: str | int) -> Orbit:
        if not isinstance(key, str | int | np.integer):
            raise InputError(f"a key is an ID or a name, not {key!r}: for positions, use list(catalog)")
        return self._listing.columns.orbit(self._listing.find(str(key)))

    def __contains__(self, key: object) -> bool:
        try:
            return self[key.id] == key if isinstance(key, Orbit) else bool(self[str(key)])
        except InputError as error:  # an ambiguous name is there, and more than once
            return not isinstance(error, UnknownOrbitError) and not isinstance(key, Orbit)

    def __repr__(self) -> str:
        return f"<Catalog {self._summary()}>"

    def _repr_html_(self) -> str:
        more = f"; the first {_ROWS_SHOWN} are shown" if len(self) > _ROWS_SHOWN else ""
        shown = list(islice(self, _ROWS_SHOWN))
        return html_orbits([orbit.id for orbit in shown], shown, self._summary() + more)

    def _summary(self) -> str:
        frames = " and ".join(self._listing.frame_names)
        where = f", in {frames}" if frames else ""
        when = f", at {self.epoch:%Y-%m-%d %H:%M:%S} UTC" if self.epoch else ""
        return f"{len(self)} orbits about {self.body}{where}{when}, {len(self.skipped)} skipped"


def read_orbits(
    path: str | PathLike[str], *, epoch: datetime | date | str | None = None, body: Body | None = None
) -> Catalog:
    """Read TLE, CCSDS, JPL, MPC, a workbook or a table, told apart by their content. "-" is standard input.

    SGP4 sets are brought to `epoch` (UTC), by default that of the newest. Of an object's many dates, the
    nearest is taken. `body` is for a table that names none. Records that cannot be used are counted in a
    warning, and listed in `.skipped`. Raises InputError if none can be used.

    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     _ = Path(folder, "a.csv").write_text("name,a_au,e,i,Ω,ω\\nRock,1.5,0.2,3,80,40")
    ...     read_orbits(Path(folder, "a.csv"))
    <Catalog 1 orbits about Sun, 0 skipped>
    """
    moment = as_epoch(epoch)
    [listing] = align([read_listing(path, None if body is None else as_body(body))], moment)
    warn_of_skipped(listing)
    warn_of_dips(listing)
    return Catalog(listing)
