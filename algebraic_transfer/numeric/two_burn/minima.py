"""The minima that each search has found, so that no descent is followed to one of them again.

Searches run side by side in lanes. After every step, each one's `Sighting` is held against its own minima.
"""

from typing import NamedTuple

from ...jit import LANES, branchless, for_each, kernel
from ..records import new_table, read, width, write
from ..scalar import Array
from . import tuning
from .angles import Angle
from .geometry import Trial, first_turn

CAPACITY = 500  # several times what the largest grid gives


class Place(NamedTuple):
    """What tells one transfer from another."""

    cost: float
    m: Angle
    h: Angle
    turn: Angle  # of the plane, by the first burn
    share: float  # of the cost, in the first burn


class Sighting(NamedTuple):
    """It is `known` if one of the search's `minima` is as cheap, and like it to a `distance` in radians."""

    place: Place
    distance: float
    sin_half_tilt: float
    minima: float
    known: bool


_ROW = LANES * width(Place)
_FIRST_MINIMUM = LANES * width(Sighting)


@kernel
def new_minima() -> Array:
    """A sighting for each lane, and then their minima."""
    return new_table(_FIRST_MINIMUM + CAPACITY * _ROW)


@branchless
def place_of(trial: Trial, share: float) -> Place:
    points = trial.points
    m, h = Angle(points.cos_m, points.sin_m), Angle(points.cos_h, points.sin_h)
    return Place(trial.cost, m, h, first_turn(trial), share)


@branchless
def sighting_in(minima: Array, lane: int) -> Sighting:
    return read(Sighting, minima, lane, LANES)


@branchless
def sight(minima: Array, lane: int, place: Place, distance: float) -> None:
    write(
        sighting_in(minima, lane)._replace(place=place, distance=distance, known=False), minima, lane, LANES
    )


@branchless
def forget(minima: Array, lane: int, sin_half_tilt: float) -> None:
    """For a new pair of orbits."""
    write(sighting_in(minima, lane)._replace(sin_half_tilt=sin_half_tilt, minima=0.0), minima, lane, LANES)


@branchless
def remember(minima: Array, lane: int) -> None:
    """Make a lane's sighting one of its minima. In a full list, it takes the last place."""
    sighting = sighting_in(minima, lane)
    row = min(sighting.minima, CAPACITY - 1)
    write(sighting.place, minima, _FIRST_MINIMUM + int(row) * _ROW + lane, LANES)
    write(sighting._replace(minima=row + 1), minima, lane, LANES)


@kernel
def recognise(minima: Array, lanes: int) -> None:
    """Settle whether each lane's sighting is known."""
    most = 0.0
    for lane in range(lanes):
        sighting = sighting_in(minima, lane)
        most = max(most, sighting.minima * (sighting.distance > 0))
    for row in range(int(most)):
        for_each(lanes, _compare, minima, row)


@branchless
def _compare(lane: int, minima: Array, row: int) -> None:
    sighting, minimum = (
        sighting_in(minima, lane),
        read(Place, minima, _FIRST_MINIMUM + row * _ROW + lane, LANES),
    )
    known = sighting.known | ((row < sighting.minima) & _is_like(sighting, minimum))
    write(sighting._replace(known=known), minima, lane, LANES)


@branchless
def _is_like(sighting: Sighting, minimum: Place) -> bool:
    """Near it, no cheaper, in about its plane, and with about its share of the cost in the first burn."""
    (cost, m, h, turn, share), distance = sighting.place, sighting.distance
    cos_dm = m.cos * minimum.m.cos + m.sin * minimum.m.sin
    cos_dh = h.cos * minimum.h.cos + h.sin * minimum.h.sin
    apart = abs(turn.cos - minimum.turn.cos) + abs(turn.sin - minimum.turn.sin)
    odds, known_odds = share * (1 - minimum.share), minimum.share * (1 - share)
    return (
        distance > 0
        and 4 - 2 * abs(cos_dm + cos_dh) < distance * distance
        and minimum.cost <= cost * (1 + tuning.CONVERGED)
        and apart <= tuning.LIKE_TURN * max(sighting.sin_half_tilt, abs(turn.sin)) + tuning.SPEED_NOISE
        and odds / tuning.LIKE_ODDS <= known_odds <= tuning.LIKE_ODDS * odds
    )
