"""Arrays of orbits as the batch solvers take them: checked, in one frame, and solved on all cores."""

import math
from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core import checks
from ..core.body import Body
from ..core.durations import DAY
from ..core.ends import checked_orbit
from ..core.epochs import as_datetime, instants
from ..core.frames import Frame, common_frame, equatorial_frame, frame_of, rotated_elements
from ..core.interop import as_orbit
from ..core.j2 import drifted_elements
from ..core.limits import ON_LIMIT, REACHED, require_reachable
from ..core.orbit import Orbit
from ..errors import InputError, NoTransferError, TransferError, warn
from ..jit.threads import ThreadPool, default_threads
from ..numeric.scalar import Array

Dates = NDArray[np.datetime64]
Ends = tuple[Array, Array]

# Small enough to share evenly among threads and to stay in the cache, yet few lanes stand idle at its end.
_MOST_IN_A_BLOCK, _FEWEST_IN_A_BLOCK = 512, 64


def prepared_ends(
    initial: Any, final: Any, body: Body, low: float, high: float, drifting: bool = False
) -> Ends:
    """What a user passed, as checked rows in one frame. If `drifting`, on the equator and at one epoch."""
    first, last = _in_one_frame(initial, final, body, drifting)
    ends = (
        checked_elements("initial", first, body, low, high),
        checked_elements("final", last, body, low, high),
    )
    for name, elements in zip(("initial", "final"), ends, strict=True):
        _warn_of_dips(name, elements, body)
    return ends


def over_pairs(
    ends: Ends,
    solve: Callable[[Array, Array], Array],
    expect: Callable[[int], bool],
    threads: int | None,
    failure: str,
) -> Array:
    """Broadcast the ends, and `solve` them a block at a time. A cost of inf is the error `failure`.

    `expect` is told the number of pairs, and says whether they run compiled. If not, threads are of no use.
    """
    workers = default_threads() if threads is None else checks.count("threads", threads)
    try:
        shape = np.broadcast_shapes(ends[0].shape, ends[1].shape)
    except ValueError:
        raise InputError(
            f"initial {ends[0].shape} and final {ends[1].shape} do not broadcast: "
            "for every pair, pass initial[:, None] and final"
        ) from None
    first, last = (np.broadcast_to(elements, (1, *shape)) for elements in ends)
    costs = np.empty(math.prod(shape[:-1]))
    size = min(max(len(costs) // (8 * workers), _FEWEST_IN_A_BLOCK), _MOST_IN_A_BLOCK)

    def fill(start: int) -> None:
        block = costs[start : start + size]
        index = np.unravel_index(np.arange(start, start + len(block)), first.shape[:-1])
        block[:] = solve(np.ascontiguousarray(first[index]), np.ascontiguousarray(last[index]))

    starts = range(0, len(costs), size)
    if not expect(len(costs)) or workers == 1 or len(starts) <= 1:
        for start in starts:
            fill(start)
    else:
        with ThreadPool(workers) as pool:
            for task in [pool.submit(fill, start) for start in starts]:
                pool.result(task)
    if not np.isfinite(costs).all():
        row = _label(np.unravel_index(np.argmin(np.isfinite(costs)), shape[:-1]))
        raise NoTransferError(f"row {row}: {failure}")
    return costs.reshape(shape[:-1])


def _label(index: tuple[Any, ...]) -> str:
    return str(tuple(map(int, index))) if len(index) > 1 else str(int(index[0]) if index else 0)


def checked_elements(name: str, value: Any, body: Body, low: float, high: float) -> Array:
    elements = checks.array(name, value)
    if elements.shape[-1:] != (5,):
        raise InputError(
            f"{name} must have rows (a, e, i_deg, raan_deg, argp_deg), not the shape {elements.shape}"
        )
    a, e, i_deg = elements[..., 0], elements[..., 1], elements[..., 2]
    with np.errstate(invalid="ignore", over="ignore"):
        periapsis, apoapsis = a * (1 - e), a * (1 + e)
    valid = np.isfinite(elements).all(axis=-1) & (a > 0) & (e >= 0) & (e < 1) & (i_deg >= 0) & (i_deg <= 180)
    valid &= (apoapsis >= max(body.radius, low * (1 - REACHED))) & (periapsis <= high * (1 + REACHED))
    if not valid.all():
        index = np.unravel_index(np.argmin(valid), valid.shape)
        try:  # the checks of a single orbit know what to say
            require_reachable(
                name, checked_orbit(name, Orbit.from_elements(*elements[index], body=body)), low, high
            )
        except TransferError as error:
            raise type(error)(f"row {_label(index)} of {name}: {error}") from None
    return elements


def _warn_of_dips(name: str, elements: Array, body: Body) -> None:
    dips = elements[..., 0] * (1 - elements[..., 1]) < body.radius * (1 - ON_LIMIT)
    if dips.any():
        row = _label(np.unravel_index(np.argmax(dips), dips.shape))
        warn(f"{dips.sum()} of the {name} orbits dip below the surface of {body}, the first in row {row}")


def _in_one_frame(initial: Any, final: Any, body: Body, drifting: bool) -> list[Array]:
    """The rows of both ends, in the frame of the first orbit that has one."""
    ends = _elements_and_frames("initial", initial, body), _elements_and_frames("final", final, body)
    target = common_frame((frame for _, frames in ends for frame in frames), body)
    dates = [_epochs_of(value) for value in (initial, final)] if drifting else []
    epoch = latest(dates)
    if drifting:
        target = equatorial_frame(target, epoch, body)
    results = []
    for elements, frames in ends:
        indices = {frame: index for index, frame in enumerate(dict.fromkeys(frames))}
        which = np.reshape([indices[frame] for frame in frames], (-1, *[1] * (elements.ndim - 2)))
        results.append(
            rotated_elements(elements, list(indices), which if len(indices) > 1 else 0, target, body)
        )
    return drifted_to(epoch, results, dates, body) if epoch else results


def latest(dates: Iterable[Dates]) -> datetime | None:
    return max(filter(None, (as_datetime(np.fmax.reduce(own, axis=None)) for own in dates)), default=None)


def drifted_to(epoch: datetime, ends: list[Array], dates: list[Dates], body: Body) -> list[Array]:
    """Rows of elements, each carried from its own date, if it has one, to an epoch."""
    ages = [np.nan_to_num((instants([epoch])[0] - own) / np.timedelta64(1, "s")) for own in dates]
    if oldest := max(age.max() for age in ages):
        warn(
            f"orbits up to {oldest / DAY:.6g} days older than the newest are carried on to its epoch, "
            f"{epoch:%Y-%m-%d %H:%M} UTC, at J2's secular rates"
        )
    return [
        drifted_elements(elements, age, body) if age.any() else elements
        for elements, age in zip(ends, ages, strict=True)
    ]


def _epochs_of(value: Any) -> Dates:
    """One for each row, or one for all. Bare rows have none."""
    if isinstance(value, list | tuple) and value and _has_orbits(value[0]):
        return np.array([_epochs_of(part) for part in value])
    if hasattr(value, "_listing"):
        return np.asarray(value._listing.epochs)
    return np.asarray(instants([as_orbit("orbit", value).epoch if _has_orbits(value) else None])[0])


def _elements_and_frames(name: str, value: Any, body: Body) -> tuple[Array, list[Frame]]:
    """Orbits and catalogues stand for their rows. A list of them has a frame for each, and the rest one."""
    if isinstance(value, list | tuple) and value and _has_orbits(value[0]):
        parts = [_elements_and_frames(f"row {n} of {name}", part, body) for n, part in enumerate(value)]
        return checks.array(name, [elements for elements, _ in parts]), [frames[0] for _, frames in parts]
    if not _has_orbits(value):
        return checks.array(name, value), [Frame()]
    if hasattr(value, "attractor") or isinstance(value, Orbit):
        value = as_orbit(name, value)
    if value.body != body:
        raise InputError(f"{name} is about {value.body}, but body is {body}: pass that body too")
    return checks.array(name, value.elements), [frame_of(value)]


def _has_orbits(value: Any) -> bool:
    return hasattr(value, "body") or hasattr(value, "attractor")
