"""Bring listings to one epoch. Only SGP4 sets can be moved. Of many dates, the nearest is taken as it is."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.body import SUN
from ..core.epochs import as_datetime, instants
from ..errors import InputError, warn
from ..formats.common.columns import Columns, Indices
from ..formats.common.records import Skipped
from ..formats.common.sgp4_sets import mean_elements
from .listing import Listing
from .reading import nothing_usable

_DAY, _MINUTE = np.timedelta64(1, "D"), np.timedelta64(1, "m")
# Drag and manoeuvres make a month-old set a rough guess, and a low orbit's node drifts by degrees in a day.
_STALE_DAYS, _DRIFTED_DAYS = 30, 1
_SKIPS_SHOWN = 3


class _Age(NamedTuple):
    """How many records are too far from an epoch, and the farthest of them."""

    days: float
    id: str
    records: int


def align(listings: Sequence[Listing], epoch: datetime | None, carried: bool = False) -> list[Listing]:
    """The listings with one flyable orbit for each ID, at `epoch` or else at their newest.

    If the caller has the orbits `carried` to the epoch, those that SGP4 cannot move need no warning.
    """
    require_one_body(listings)
    wanted = epoch or _date_to_look_for(listings)
    listings = [_nearest(listing, wanted) for listing in listings]
    if epoch is None and any(_is_sgp4(listing).any() for listing in listings):
        epoch = max(newest for listing in listings if (newest := _newest(listing)))
    if epoch:
        _warn_of_ages(listings, epoch, carried)
    return [_at_epoch(listing, epoch) for listing in listings]


def require_one_body(listings: Sequence[Listing]) -> None:
    for listing in listings:
        if listing.body != listings[0].body:
            raise InputError(
                f"{listings[0].path} is about {listings[0].body}, and {listing.path} about {listing.body}: "
                "a transfer stays with one body"
            )


def warn_of_skipped(listing: Listing) -> None:
    if skipped := listing.skipped:
        shown = "; ".join(map(str, skipped[:_SKIPS_SHOWN]))
        more = f"; and {len(skipped) - _SKIPS_SHOWN} more" if len(skipped) > _SKIPS_SHOWN else ""
        # Each date of an ephemeris is a record, though only one of them is in use.
        warn(f"{listing.path}: skipped {len(skipped)} of {len(listing.columns)} records: {shown}{more}")


def warn_of_dips(listing: Listing) -> None:
    body, (a, e) = listing.body, listing.columns.elements.T[:2]
    low = listing.records[(a * (1 - e) < body.radius)[listing.records]]
    if len(low):
        first = listing.columns.id[low[0]]
        warn(
            f"{listing.path}: {len(low)} orbit(s) dip below the surface of {body}, the first of them {first}"
        )


def _newest(listing: Listing) -> datetime | None:
    return as_datetime(np.fmax.reduce(listing.columns.epoch[listing.records]))


def _is_sgp4(listing: Listing) -> NDArray[np.bool_]:
    is_sgp4 = np.zeros(len(listing.columns), bool)
    is_sgp4[list(listing.columns.models)] = True
    return is_sgp4[listing.records]


def _date_to_look_for(listings: Sequence[Listing]) -> datetime | None:
    """The newest epoch outside ephemerides, which may run years ahead; or else the first that one ends on."""
    ends: dict[bool, list[datetime]] = {True: [], False: []}
    for listing in listings:
        if newest := _newest(listing):
            epochs, models = listing.columns.epoch, listing.columns.models
            many = (
                record for record, group in listing.repeats.items() if (epochs[group] < epochs[record]).any()
            )
            ends[any(record not in models for record in many)].append(newest)
    return max(ends[False], default=min(ends[True], default=None))


def _nearest(listing: Listing, wanted: datetime | None) -> Listing:
    """For each repeated ID, the record nearest in time, or the first of those that are equally near."""
    if not listing.repeats:
        return listing
    columns, skipped, remarks = listing.columns, list(listing.skipped), []
    choice = np.arange(len(columns))
    for newest, group in listing.repeats.items():
        epochs = columns.epoch[group]
        gaps = np.nan_to_num(np.abs(epochs - instants([wanted])) / _DAY, nan=np.inf)
        choice[newest] = kept = group[gaps.argmin()]
        is_sgp4, dates = kept in columns.models, np.unique(epochs[~np.isnat(epochs)])
        # The other dates of an ephemeris are no fault in it.
        for record, date in zip(group, epochs, strict=True):
            is_same = date == columns.epoch[kept] or np.isnat(columns.epoch[kept])
            if record != kept and (is_sgp4 or is_same or np.isnat(date)):
                which = "first" if is_same else "nearer" if date > columns.epoch[kept] else "newer"
                reason = f"repeated ID: the {which} set, on line {columns.line[kept]}, is kept"
                skipped.append(columns.skipped(record, reason))
        if len(dates) > 1 and (kept != newest or not is_sgp4):
            remarks.append(
                f"{columns.name[kept] or columns.id[kept]} has {len(dates)} dates, "
                f"from {_shown(dates[0])} to {_shown(dates[-1])}, "
                f"and that of {_shown(columns.epoch[kept])} is used"
            )
    if remarks:
        others = f"; likewise for {len(remarks) - 1} more" if len(remarks) > 1 else ""
        nearest = f"as the nearest to the epoch {wanted:%Y-%m-%d %H:%M:%S} UTC"
        warn(f"{listing.path}: {remarks[0]}, {nearest}{others}. Give an epoch to choose another")
    return replace(listing, records=choice[listing.records], skipped=skipped, repeats={})


def _shown(instant: np.datetime64) -> str:
    return f"{as_datetime(instant):%Y-%m-%d %H:%M:%S}"


def _at_epoch(listing: Listing, epoch: datetime | None) -> Listing:
    columns, faults = listing.columns, dict[int, str]()
    if epoch and len(sets := listing.records[_is_sgp4(listing)]):
        columns, faults = _moved(columns, sets, epoch)
    faults = _unflyable(replace(listing, columns=columns)) | faults
    lost: list[Skipped] = [columns.skipped(record, fault) for record, fault in sorted(faults.items())]
    if len(lost) == len(listing):
        raise InputError(f"{listing.path}: {nothing_usable(lost)}")
    records = listing.records[~np.isin(listing.records, list(faults))] if faults else listing.records
    return replace(
        listing, columns=replace(columns, models={}), records=records, skipped=sorted(listing.skipped + lost)
    )


def _moved(old: Columns, sets: Indices, epoch: datetime) -> tuple[Columns, dict[int, str]]:
    """New columns with these SGP4 sets at an epoch, and the fault of each that does not last until then."""
    [instant] = instants([epoch])
    found = mean_elements(
        [old.models[record] for record in sets.tolist()], (instant - old.epoch[sets]) / _MINUTE
    )
    elements, anomaly, epochs = old.elements.copy(), old.anomaly.copy(), old.epoch.copy()
    position = np.full((len(old), 3), np.nan)
    elements[sets], anomaly[sets], position[sets] = found.elements, found.mean_anomaly_deg, found.position
    epochs[sets] = instant
    faults = {}
    for index, cause in found.failures.items():
        own = old.epoch[sets[index]]
        fate = "decayed before" if instant > own else "SGP4 cannot take it back to"
        faults[sets.item(index)] = (
            f"{fate} {epoch:%Y-%m-%d %H:%M} ({cause}); the set is of {_shown(own)[:10]}"
        )
    if any(kind.decay for kind in dict.fromkeys(old.traits[sets])):
        decays = ((record, old.traits[record].decay) for record in sets.tolist())
        faults |= {
            record: f"decayed on {decay:%Y-%m-%d}" for record, decay in decays if decay and decay <= epoch
        }
    return replace(old, elements=elements, anomaly=anomaly, epoch=epochs, sgp4_position=position), faults


def _unflyable(listing: Listing) -> dict[int, str]:
    body, records, (a, e) = listing.body, listing.records, listing.columns.elements.T[:2]
    faults = {}
    for record in records[(a * (1 + e) < body.radius)[records]].tolist():
        faults[record] = (
            f"the orbit reaches only {a[record] * (1 + e[record]):.8g} km, inside {body} "
            f"(radius {body.radius:.10g}): is it an altitude, or in au, or about another body?"
        )
    for record in records[(a * (1 - e) > body.soi)[records]].tolist():
        faults[record] = (
            f"the orbit falls only to {a[record] * (1 - e[record]):.8g} km, beyond the sphere of influence "
            f"of {body} ({body.soi:.10g}): is it in metres, or about another body?"
        )
    return faults


def _warn_of_ages(listings: Sequence[Listing], epoch: datetime, carried: bool) -> None:
    moved: list[_Age] = []
    fixed: list[_Age] = []
    for listing in listings:
        days = np.abs(listing.columns.epoch[listing.records] - instants([epoch])) / _DAY
        is_sgp4 = _is_sgp4(listing)
        for ages, is_old in (
            (moved, is_sgp4 & (days > _STALE_DAYS)),
            (fixed, ~is_sgp4 & (days > _DRIFTED_DAYS)),
        ):
            if is_old.any():
                oldest = np.where(is_old, days, 0).argmax()
                ages.append(
                    _Age(days[oldest], listing.columns.id[listing.records[oldest]], int(is_old.sum()))
                )
    when = f"{epoch:%Y-%m-%d %H:%M} UTC"
    if moved:
        warn(f"{_count(moved, 'SGP4 set')} moved over {_STALE_DAYS} days, to {when}, and may be far off")
    if fixed and not carried:
        drift = "" if listings[0].body == SUN else ", though a node can drift by degrees a day"
        warn(f"{_count(fixed, 'orbit')} not moved to {when}{drift}: only SGP4 sets can be")


def _count(ages: list[_Age], noun: str) -> str:
    oldest, count = max(ages), sum(age.records for age in ages)
    if count == 1:
        return f"the {noun} {oldest.id} ({oldest.days:.1f} days away) is"
    return f"{count} {noun}s (up to {oldest.days:.1f} days away) are"
