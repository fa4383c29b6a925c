"""The sentence that says what a result assumes: its body, frame, epoch and model of motion."""

from collections.abc import Sequence

from ..core.formatting import brief_duration
from ..core.orbit import Orbit
from ..core.time_constrained import DriftTransfer, Rendezvous
from ..core.transfer import Transfer
from ..core.units import units_of

FREE_TIMING = "Two-body, with free timing{when}: no phasing, and no use of nodal drift."


def setting(orbits: Sequence[Orbit]) -> str:
    """The body and the frame of orbits that share them, as in "Earth, in TEME"."""
    frame = next((f", in {orbit.frame}" for orbit in orbits if orbit.frame), "")
    date = next((orbit.frame_epoch for orbit in orbits if orbit.frame_epoch), None)
    if date and {orbit.epoch for orbit in orbits} - {None} != {date}:
        frame += f" of {date:%Y-%m-%d %H:%M:%S} UTC"
    return f"{orbits[0].body}{frame}"


def drift_model(within: float, unit: str) -> str:
    budget = brief_duration(within, unit)
    return f"Mean elements under J2, within {budget}{{when}}: no drag, and no phasing with the target."


def model_of(transfer: Transfer) -> str:
    unit = units_of(transfer.body)["time"]
    if isinstance(transfer, DriftTransfer):
        return drift_model(transfer.within, unit)
    if isinstance(transfer, Rendezvous):
        goal = "passing" if transfer.flyby else "meeting"
        return f"Two-body, {goal} the target within {brief_duration(transfer.within, unit)}{{when}}."
    return FREE_TIMING


def assumptions_of(transfer: Transfer) -> str:
    return assumptions(transfer.orbits, model_of(transfer))


def assumptions(orbits: Sequence[Orbit], model: str = FREE_TIMING) -> str:
    """What a figure for these orbits is, and is not."""
    epochs = {orbit.epoch for orbit in orbits if orbit.epoch}
    when = ""
    if len(epochs) == 1:
        when = f", at the epoch {min(epochs):%Y-%m-%d %H:%M:%S} UTC"
    elif epochs:
        span = f"{min(epochs):%Y-%m-%d %H:%M} to {max(epochs):%Y-%m-%d %H:%M} UTC"
        when = f", each orbit at its own epoch ({span})"
    return f"About {setting(orbits)}. {model.format(when=when)}"
