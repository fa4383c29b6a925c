"""Every arc between two points that takes a given time."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core import array_checks, checks
from ..core.body import EARTH, Body, as_body
from ..core.durations import as_seconds
from ..errors import InputError
from ..jit import run_many
from ..numeric.arcs.lambert import solve_lambert
from ..numeric.scalar import Array


class LambertArc(NamedTuple):
    """The velocities at both ends, in km/s. `problem` counts along the flattened arrays that were given."""

    v0: Array
    v1: Array
    revolutions: int
    prograde: bool
    problem: int


@dataclass(frozen=True, eq=False)
class LambertArcs:
    """A sequence of LambertArc, held as an array for each of its fields. `lambert` makes one."""

    v0: Array
    v1: Array
    revolutions: NDArray[np.int64]
    prograde: NDArray[np.bool_]
    problem: NDArray[np.int64]

    def __len__(self) -> int:
        return len(self.problem)

    def __getitem__(self, n: int) -> LambertArc:
        labels = int(self.revolutions[n]), bool(self.prograde[n]), int(self.problem[n])
        return LambertArc(self.v0[n], self.v1[n], *labels)

    def __iter__(self) -> Iterator[LambertArc]:
        return map(self.__getitem__, range(len(self)))


def lambert(
    r0: ArrayLike,
    r1: ArrayLike,
    time: ArrayLike | timedelta,
    *,
    revolutions: int = 0,
    body: Body = EARTH,
    pole: ArrayLike = (0.0, 0.0, 1.0),
) -> LambertArcs:
    """Every conic from r0 to r1, in km, that takes `time` seconds and at most so many whole `revolutions`.

    There are two with none, the prograde one first, and up to four more for each further count. They may be
    hyperbolic, and may pass through the body. Prograde is about `pole`. Opposite points leave the plane free,
    and get the one nearest to that pole. Arrays of positions (..., 3) and of times broadcast.

    Raises InputError for a time that is not positive, or two points on one ray from the centre.

    >>> arc = lambert([5000, 10000, 2100], [-14600, 2500, 7000], 3600)[0]
    >>> arc.v0.round(3).tolist(), arc.prograde
    ([-5.992, 1.925, 3.246], True)
    """
    most, speed = checks.count("revolutions", revolutions, least=0), math.sqrt(as_body(body).mu)
    up = checks.vector("pole", pole)
    if not up.any():
        raise InputError("pole must not be zero")
    starts, ends = _positions("r0", r0), _positions("r1", r1)
    times = array_checks.finite("time", _in_seconds(time), "s")
    array_checks.require("time", times, times > 0, "must be positive")
    starts, ends, times = array_checks.broadcast(r0=starts, r1=ends, time=times[..., None])
    problems = np.concatenate([starts, ends, times[..., :1] * speed], axis=-1).reshape(-1, 7)

    room = 2 * len(problems)
    if most:  # no revolution is quicker than that of the smallest ellipse through the farther point
        farther = np.linalg.norm(problems[:, :6].reshape(-1, 2, 3), axis=2).max(axis=1)
        room += 4 * int(np.minimum(problems[:, 6] / (math.tau * (farther / 2) ** 1.5) + 1, most).sum())
    velocities, labels = np.empty((2, room, 3)), np.empty((3, room), np.int64)
    count = run_many(room // 2, solve_lambert, problems, up / math.hypot(*up), most, velocities, labels)
    if count < 0:
        where = f" in problem {-1 - count}" if len(problems) > 1 else ""
        raise InputError(
            f"r0 and r1{where} lie on one ray from the centre, so no plane or conic is theirs alone"
        )
    velocities[:, :count] *= speed
    problem, counts, prograde = labels[:, :count]
    return LambertArcs(velocities[0, :count], velocities[1, :count], counts, prograde == 1, problem)


def _in_seconds(time: ArrayLike | timedelta) -> ArrayLike:
    if isinstance(time, np.ndarray) and time.dtype.kind == "m":
        return np.asarray(time / np.timedelta64(1, "s"))
    return as_seconds("time", time) if isinstance(time, timedelta | np.timedelta64 | str) else time


def _positions(name: str, value: ArrayLike) -> Array:
    positions: Array = array_checks.finite(name, value, "km")
    if positions.shape[-1:] != (3,):
        raise InputError(f"{name} must be three numbers, or rows of three, not the shape {positions.shape}")
    squares = np.asarray(np.einsum("...k,...k", positions, positions))
    array_checks.require(f"|{name}|", squares, squares > 0, "must not be the centre")
    return positions
