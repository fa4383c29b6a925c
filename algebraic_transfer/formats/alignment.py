"""Bring records to one epoch. Only SGP4 sets can be moved, so the rest stay as their files give them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from ..body import SUN
from ..errors import InputError, warn
from ..orbit import Orbit
from .listing import Listing, nothing_usable
from .records import Record
from .sgp4_set import Sgp4Set

_STALE = timedelta(days=30)
_DRIFTED = timedelta(days=1)
_SKIPS_SHOWN = 3


def align(listings: Sequence[Listing], epoch: datetime | None) -> list[Listing]:
    """The listings with an Orbit in every record, at `epoch` or else at their newest."""
    for listing in listings:
        if listing.body != listings[0].body:
            raise InputError(
                f"{listings[0].path} is about {listings[0].body}, and {listing.path} about {listing.body}: "
                "a transfer stays with one body"
            )
    records = [record for listing in listings for record in listing.records]
    if epoch is None and any(isinstance(record.source, Sgp4Set) for record in records):
        epoch = max(record.epoch for record in records if record.epoch)
    if epoch:
        _warn_of_ages(records, epoch)
    return [_at_epoch(listing, epoch) for listing in listings]


def orbits_of(listing: Listing) -> list[Orbit]:
    return [record.source for record in listing.records if isinstance(record.source, Orbit)]


def warn_of_skipped(listing: Listing) -> None:
    if skipped := listing.skipped:
        shown = "; ".join(map(str, skipped[:_SKIPS_SHOWN]))
        more = f"; and {len(skipped) - _SKIPS_SHOWN} more" if len(skipped) > _SKIPS_SHOWN else ""
        total = len(skipped) + len(listing.records)
        warn(f"{listing.path}: skipped {len(skipped)} of {total} records: {shown}{more}")


def warn_of_dips(listing: Listing) -> None:
    body = listing.body
    if low := [orbit.id for orbit in orbits_of(listing) if orbit.periapsis < body.radius]:
        warn(
            f"{listing.path}: {len(low)} orbit(s) dip below the surface of {body}, the first of them {low[0]}"
        )


def warn_of_frames(orbits: Iterable[Orbit]) -> None:
    frames = sorted({orbit.frame for orbit in orbits} - {""})
    if len(frames) > 1:
        warn(f"the orbits are in different frames, {' and '.join(frames)}, and are used as they are")


def _at_epoch(listing: Listing, epoch: datetime | None) -> Listing:
    records, skipped = [], list(listing.skipped)
    for record in listing.records:
        try:
            if isinstance(record.source, Orbit):
                _require_flyable(record.source)
            elif epoch:
                orbit = replace(record.source.orbit_at(epoch), id=record.id, name=record.name)
                _require_flyable(orbit)
                record = record._replace(source=orbit)
            records.append(record)
        except InputError as error:
            skipped.append(record.skipped(str(error)))
    if not records:
        raise InputError(f"{listing.path}: {nothing_usable(skipped[len(listing.skipped) :])}")
    return replace(listing, records=records, skipped=sorted(skipped))


def _require_flyable(orbit: Orbit) -> None:
    body = orbit.body
    if orbit.apoapsis < body.radius:
        raise InputError(
            f"the orbit reaches only {orbit.apoapsis:.8g} km, inside {body} (radius {body.radius:.10g}): "
            "is it an altitude, or in au, or about another body?"
        )
    if orbit.periapsis > body.soi:
        raise InputError(
            f"the orbit falls only to {orbit.periapsis:.8g} km, beyond the sphere of influence of {body} "
            f"({body.soi:.10g}): is it in metres, or about another body?"
        )


def _warn_of_ages(records: list[Record], epoch: datetime) -> None:
    moved, fixed = [], []
    for record in records:
        age = abs(epoch - (record.epoch or epoch))
        if isinstance(record.source, Sgp4Set):
            if age > _STALE:
                moved.append((age, record.id))
        elif age > _DRIFTED:
            fixed.append((age, record.id))
    when = f"{epoch:%Y-%m-%d %H:%M} UTC"
    if moved:
        warn(f"{_count(moved, 'SGP4 set')} moved over {_STALE.days} days, to {when}, and may be far off")
    if fixed:
        drift = "" if records[0].body == SUN else ", though a node can drift by degrees a day"
        warn(f"{_count(fixed, 'orbit')} not moved to {when}{drift}: only SGP4 sets can be")


def _count(ages: list[tuple[timedelta, str]], noun: str) -> str:
    age, id = max(ages)
    days = f"{age / timedelta(days=1):.1f} days"
    return (
        f"the {noun} {id} ({days} away) is"
        if len(ages) == 1
        else f"{len(ages)} {noun}s (up to {days} away) are"
    )
