"""A transfer as text: its tables, its totals, and what each kind of transfer adds to them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..core.asymptote import Asymptote
from ..core.formatting import brief_duration, duration, fixed
from ..core.time_constrained import DriftTransfer, Rendezvous, TimeConstrainedTransfer
from ..core.transfer import Transfer
from ..core.units import units_of
from .tables import burn_table, orbit_table, stages, table


def transfer_text(transfer: Transfer, more_totals: Sequence[str] = ()) -> str:
    units = units_of(transfer.body)
    parts = [
        table(*burn_table(transfer, units)) if transfer.burns else "No burn is needed.",
        table(*orbit_table(stages(transfer), transfer.orbits, units)),
        "\n".join([*totals(transfer), *more_totals]),
    ]
    notes = list(transfer.notes)
    if units["length"] != "km":
        notes.append(f"L and T are the units of length and time in which mu = {transfer.body.mu:.12g}.")
    return "\n\n".join([*parts, "\n".join(notes)] if notes else parts)


def totals(transfer: Transfer) -> Iterator[str]:
    units = units_of(transfer.body)
    yield f"Total delta-v   {fixed(transfer.delta_v, transfer.delta_v)} {units['speed']}"
    yield f"Time of flight  {duration(transfer.time_of_flight, units['time'])}"
    yield from _asymptote_lines(transfer, units["speed"])
    if isinstance(transfer, TimeConstrainedTransfer):
        yield f"Wait before it  {duration(transfer.wait, units['time'])}"
        yield f"Time allowed    {duration(transfer.within, units['time'])}"
    if isinstance(transfer, DriftTransfer):
        yield from _drift_lines(transfer, units)
    if isinstance(transfer, Rendezvous):
        yield from _rendezvous_lines(transfer, units["speed"])


def _asymptote_lines(transfer: Transfer, speed: str) -> Iterator[str]:
    for n, burn in enumerate(transfer.burns):
        if burn.asymptote and burn.parking:
            yield f"{'Ends in' if n else 'Leaves':16}{burn.parking}: {asymptote_text(burn.asymptote, speed)}"
        elif burn.asymptote:
            label = "Escapes with" if transfer.final.e >= 1 else "Arrives with"
            yield f"{label:16}{asymptote_text(burn.asymptote, speed)}"


def asymptote_text(asymptote: Asymptote, speed: str) -> str:
    """For one that a solver has found, which has both of its angles."""
    return (
        f"v-infinity {asymptote.excess_speed:.4f} {speed}, C3 {asymptote.c3:.3f} ({speed})^2, "
        f"right ascension {round(asymptote.ra_deg or 0.0, 2) % 360:.2f} deg, "
        f"declination {asymptote.dec_deg:z.2f} deg in {asymptote.frame or 'the axes of the orbits'}"
    )


def _drift_lines(transfer: DriftTransfer, units: dict[str, str]) -> Iterator[str]:
    if orbit := transfer.drift_orbit:
        low, high = (fixed(r - orbit.body.radius, orbit.a, 5) for r in (orbit.periapsis, orbit.apoapsis))
        held = brief_duration(max(y.time - x.time for x, y in pairwise(transfer.burns)), units["time"])
        yield f"Drift orbit     {low} x {high} {units['length']} high, at {orbit.i_deg:.3f} deg, for {held}"
    if now := transfer.delta_v_now:
        label, gap = "Saving" if transfer.delta_v <= now else "Extra cost", abs(now - transfer.delta_v)
        yield (
            f"{label:16}{fixed(gap, now)} {units['speed']} ({gap / now:.1%}) "
            f"on two burns now, which cost {fixed(now, now)} {units['speed']}"
        )


def _rendezvous_lines(rendezvous: Rendezvous, speed: str) -> Iterator[str]:
    data, cost = rendezvous.to_dict(), rendezvous.delta_v
    if data["arrival"]:
        yield f"Arrival         {data['arrival'][:19].replace('T', ' ')} UTC"
    if rendezvous.flyby:
        yield f"Flyby speed     {fixed(data['flyby_speed'], data['flyby_speed'])} {speed}"
    free, penalty = fixed(rendezvous.floor, cost), fixed(cost - rendezvous.floor, cost)
    yield f"With free timing it costs {free} {speed}, so the phasing penalty is {penalty} {speed}."
