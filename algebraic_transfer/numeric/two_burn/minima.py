"""The minima that each search has found, so that no descent is followed to one of them again.

Searches run side by side in lanes. After every step, each one's `Candidate` is held against its own minima.
"""

from typing import NamedTuple

from ...jit import LANES, branchless, for_each, kernel
from ..records import new_table, read, width, write
from ..scalar import Array
from . import tuning
from .angles import Angle
from .geometry import Trial, first_plane_change

CAPACITY = 500  # several times what the largest grid gives


class Location(NamedTuple):
    """What tells one transfer from another."""

    cost: float
    m: Angle
    h: Angle
    turn: Angle  # of the plane, by the first burn
    fraction: float  # of the cost, in the first burn


class Candidate(NamedTuple):
    """It is `known` if one of the search's `minima` is as cheap, and like it to a `distance` in radians."""

    location: Location
    distance: float
    sin_half_inclination: float
    minima: float
    known: bool


_ROW = LANES * width(Location)
_FIRST_MINIMUM = LANES * width(Candidate)


@kernel
def new_minima() -> Array:
    """A sighting for each lane, and then their minima."""
    return new_table(_FIRST_MINIMUM + CAPACITY * _ROW)


@branchless
def location_of(trial: Trial, fraction: float) -> Location:
    points = trial.points
    m, h = Angle(points.cos_m, points.sin_m), Angle(points.cos_h, points.sin_h)
    return Location(trial.cost, m, h, first_plane_change(trial), fraction)


@branchless
def candidate_in(minima: Array, lane: int) -> Candidate:
    return read(Candidate, minima, lane, LANES)


@branchless
def propose(minima: Array, lane: int, location: Location, distance: float) -> None:
    write(
        candidate_in(minima, lane)._replace(location=location, distance=distance, known=False),
        minima,
        lane,
        LANES,
    )


@branchless
def forget(minima: Array, lane: int, sin_half_inclination: float) -> None:
    """For a new pair of orbits."""
    write(
        candidate_in(minima, lane)._replace(sin_half_inclination=sin_half_inclination, minima=0.0),
        minima,
        lane,
        LANES,
    )


@branchless
def remember(minima: Array, lane: int) -> None:
    """Make a lane's sighting one of its minima. In a full list, it takes the last place."""
    candidate = candidate_in(minima, lane)
    row = min(candidate.minima, CAPACITY - 1)
    write(candidate.location, minima, _FIRST_MINIMUM + int(row) * _ROW + lane, LANES)
    write(candidate._replace(minima=row + 1), minima, lane, LANES)


@kernel
def recognise(minima: Array, lanes: int) -> None:
    """Settle whether each lane's sighting is known."""
    most = 0.0
    for lane in range(lanes):
        candidate = candidate_in(minima, lane)
        most = max(most, candidate.minima * (candidate.distance > 0))
    for row in range(int(most)):
        for_each(lanes, _compare, minima, row)


@branchless
def _compare(lane: int, minima: Array, row: int) -> None:
    candidate, minimum = (
        candidate_in(minima, lane),
        read(Location, minima, _FIRST_MINIMUM + row * _ROW + lane, LANES),
    )
    known = candidate.known | ((row < candidate.minima) & _is_like(candidate, minimum))
    write(candidate._replace(known=known), minima, lane, LANES)


@branchless
def _is_like(candidate: Candidate, minimum: Location) -> bool:
    """Near it, no cheaper, in about its plane, and with about its fraction of the cost in the first burn."""
    (cost, m, h, turn, fraction), distance = candidate.location, candidate.distance
    cos_dm = m.cos * minimum.m.cos + m.sin * minimum.m.sin
    cos_dh = h.cos * minimum.h.cos + h.sin * minimum.h.sin
    apart = abs(turn.cos - minimum.turn.cos) + abs(turn.sin - minimum.turn.sin)
    odds, known_odds = fraction * (1 - minimum.fraction), minimum.fraction * (1 - fraction)
    return (
        distance > 0
        and 4 - 2 * abs(cos_dm + cos_dh) < distance * distance
        and minimum.cost <= cost * (1 + tuning.CONVERGED)
        and apart
        <= tuning.LIKE_PLANE_CHANGE * max(candidate.sin_half_inclination, abs(turn.sin)) + tuning.SPEED_NOISE
        and odds / tuning.LIKE_ODDS <= known_odds <= tuning.LIKE_ODDS * odds
    )
