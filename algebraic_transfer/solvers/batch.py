"""Arrays of orbits as the batch solvers take them: checked, in one frame, and solved on all cores."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core import checks
from ..core.body import Body
from ..core.ends import checked_orbit
from ..core.frames import Frame, common_frame, equatorial_frame, frame_of, rotated_elements
from ..core.interop import as_orbit, refuse_open_end
from ..core.limits import ON_LIMIT, REACHED, require_reachable
from ..core.named_columns import by_column_names
from ..core.orbit import Orbit
from ..errors import InputError, NoTransferError, TransferError, warn
from ..jit.threads import ThreadPool, default_threads
from ..numeric.scalar import Array
from .mean_elements import Snapshots, latest, mean_at_one_epoch

Ends = tuple[Array, Array]

# Small enough to share evenly among threads and to stay in the cache, yet few lanes stand idle at its end.
_MOST_IN_A_BLOCK, _FEWEST_IN_A_BLOCK = 512, 64


def prepared_ends(
    initial: Any, final: Any, body: Body, low: float, high: float, drifting: bool = False
) -> Ends:
    """What a user passed, as checked rows in one frame. If `drifting`, on the equator and at one epoch."""
    initial = by_column_names("initial", initial, body, drifting)
    final = by_column_names("final", final, body, drifting)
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
) -> Array:
    """Broadcast the ends, and `solve` them a block at a time.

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
    return costs.reshape(shape[:-1])


def all_found(costs: Array, failure: str) -> Array:
    """The costs, unless a pair has no transfer."""
    if not np.isfinite(costs).all():
        row = _label(np.unravel_index(np.argmin(np.isfinite(costs)), costs.shape))
        raise NoTransferError(f"row {row}: {failure}")
    return costs


def reaches_limits(elements: Array, low: float, high: float) -> NDArray[np.bool_]:
    """Whether each orbit has a point within the limits, at which it could burn."""
    a, e = elements[..., 0], elements[..., 1]
    with np.errstate(invalid="ignore", over="ignore"):
        return np.asarray((a * (1 + e) >= low * (1 - REACHED)) & (a * (1 - e) <= high * (1 + REACHED)))


def _label(index: tuple[Any, ...]) -> str:
    return str(tuple(map(int, index))) if len(index) > 1 else str(int(index[0]) if index else 0)


def checked_elements(name: str, value: Any, body: Body, low: float, high: float) -> Array:
    elements = checks.array(name, value)
    if elements.shape[-1:] != (5,):
        raise InputError(
            f"{name} must have rows (a, e, i_deg, raan_deg, argp_deg), not the shape {elements.shape}"
        )
    a, e, i_deg = elements[..., 0], elements[..., 1], elements[..., 2]
    valid = np.isfinite(elements).all(axis=-1) & (a > 0) & (e >= 0) & (e < 1) & (i_deg >= 0) & (i_deg <= 180)
    valid &= reaches_limits(elements, max(low, body.radius), high)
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
    snapshots = [_snapshots_of(value) for value in (initial, final)] if drifting else []
    if drifting:
        target = equatorial_frame(target, latest(snapshots), body)
    results = []
    for elements, frames in ends:
        indices = {frame: index for index, frame in enumerate(dict.fromkeys(frames))}
        which = np.reshape([indices[frame] for frame in frames], (-1, *[1] * (elements.ndim - 2)))
        results.append(
            rotated_elements(elements, list(indices), which if len(indices) > 1 else 0, target, body)
        )
    return mean_at_one_epoch(results, snapshots, body) if drifting else results


def _snapshots_of(value: Any) -> Snapshots:
    if isinstance(value, list | tuple) and value and _has_orbits(value[0]):
        return Snapshots(*map(np.array, zip(*map(_snapshots_of, value), strict=True)))
    if hasattr(value, "_listing"):
        snapshots: Snapshots = value._listing.snapshots
        return snapshots
    return Snapshots.of(as_orbit("orbit", value) if _has_orbits(value) else None)


def _elements_and_frames(name: str, value: Any, body: Body) -> tuple[Array, list[Frame]]:
    """Orbits and catalogues stand for their rows. A list of them has a frame for each, and the rest one."""
    if isinstance(value, list | tuple) and value and _has_orbits(value[0]):
        parts = [_elements_and_frames(f"row {n} of {name}", part, body) for n, part in enumerate(value)]
        return checks.array(name, [elements for elements, _ in parts]), [frames[0] for _, frames in parts]
    if not _has_orbits(value):
        return checks.array(name, value), [Frame()]
    refuse_open_end(name, value)
    if hasattr(value, "attractor") or isinstance(value, Orbit):
        value = as_orbit(name, value)
    if value.body != body:
        raise InputError(f"{name} is about {value.body}, but body is {body}: pass that body too")
    return checks.array(name, value.elements), [frame_of(value)]


def _has_orbits(value: Any) -> bool:
    return hasattr(value, "body") or hasattr(value, "attractor")
