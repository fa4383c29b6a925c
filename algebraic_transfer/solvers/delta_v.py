"""The two-impulse cost of many pairs of orbits, on all cores and in little memory."""

import math
import os
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import checks
from ..body import EARTH, Body, as_body
from ..errors import InputError, NoTransferError, TransferError, warn
from ..frames import Frame, common_frame, frame_of, rotated_rows
from ..interop import as_orbit
from ..limits import ON_LIMIT, REACHED, checked_orbit, no_arc_within, radius_limits, require_reachable
from ..numeric.chain.batch import two_burn_costs
from ..numeric.compile import interpreted
from ..numeric.scalar import Array
from ..orbit import Orbit

# Small enough to share evenly among threads, and to answer Ctrl-C at once.
_MOST_IN_A_BLOCK = 2048
_FEWEST_IN_A_BLOCK = 32


def delta_v(
    initial: ArrayLike,
    final: ArrayLike,
    *,
    body: Body = EARTH,
    min_radius: float | None = None,
    max_radius: float | None = None,
    threads: int | None = None,
) -> Array:
    """`two_impulse(...).delta_v` for arrays of orbits, which broadcast against each other.

    Each orbit is a row (a in km, e, i_deg, raan_deg, argp_deg), and each result is in km/s. An Orbit, a list
    of them or a Catalog may stand for rows, and those are rotated into one frame. Bare rows have no frame.
    `threads` defaults to NUMBA_NUM_THREADS if that is set, and otherwise to every core. The result does not
    depend on it. Raises InputError or NoTransferError, with the first row at fault.

    >>> delta_v([7000, 0, 0, 0, 0], [[14000, 0, 0, 0, 0], [42164, 0, 0, 0, 0]]).round(4).tolist()
    [2.1465, 3.7707]
    """
    body = as_body(body)
    low, high = radius_limits(body, min_radius, max_radius)
    workers = default_threads() if threads is None else checks.count("threads", threads)
    first, last = _in_one_frame(initial, final, body)
    ends = _checked_rows("initial", first, body, low, high), _checked_rows("final", last, body, low, high)
    for name, rows in zip(("initial", "final"), ends, strict=True):
        _warn_of_dips(name, rows, body)
    return _solved(ends, body, low, high, workers)


def pair_costs(initial: ArrayLike, final: ArrayLike, body: Body, threads: int | None = None) -> Array:
    """`delta_v` within the body's own limits, for rows in one frame whose dips have been warned of."""
    low, high = radius_limits(body, None, None)
    ends = _checked_rows("initial", initial, body, low, high), _checked_rows("final", final, body, low, high)
    return _solved(ends, body, low, high, threads or default_threads())


def _solved(ends: tuple[Array, Array], body: Body, low: float, high: float, workers: int) -> Array:
    try:
        shape = np.broadcast_shapes(ends[0].shape, ends[1].shape)
    except ValueError:
        raise InputError(
            f"initial {ends[0].shape} and final {ends[1].shape} do not broadcast: "
            "for every pair, pass initial[:, None] and final"
        ) from None
    first, last = (np.broadcast_to(rows, (1, *shape)) for rows in ends)
    costs = np.empty(math.prod(shape[:-1]))
    size = min(max(len(costs) // (32 * workers), _FEWEST_IN_A_BLOCK), _MOST_IN_A_BLOCK)

    def solve(start: int, size: int = size) -> None:
        block = costs[start : start + size]
        index = np.unravel_index(np.arange(start, start + len(block)), first.shape[:-1])
        rows = np.ascontiguousarray(first[index]), np.ascontiguousarray(last[index])
        with interpreted(False):
            two_burn_costs(*rows, low, high, block)

    starts = range(0, len(costs), size)
    if workers == 1 or len(starts) <= 1:
        for start in starts:
            solve(start)
    else:
        solve(0, 1)  # so that compiling happens here, where Ctrl-C can stop it
        with ThreadPoolExecutor(workers) as pool:
            list(pool.map(solve, starts))
    costs *= math.sqrt(body.mu)
    if not np.isfinite(costs).all():
        row = _label(np.unravel_index(np.argmin(np.isfinite(costs)), shape[:-1]))
        raise NoTransferError(f"row {row}: {no_arc_within(low, high)}")
    return costs.reshape(shape[:-1])


def default_threads() -> int:
    chosen = os.environ.get("NUMBA_NUM_THREADS", "")
    if chosen.isdecimal() and int(chosen) > 0:
        return int(chosen)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _label(index: tuple[Any, ...]) -> str:
    return str(tuple(map(int, index))) if len(index) > 1 else str(int(index[0]) if index else 0)


def _checked_rows(name: str, value: Any, body: Body, low: float, high: float) -> Array:
    rows = checks.array(name, value)
    if rows.shape[-1:] != (5,):
        raise InputError(
            f"{name} must have rows (a, e, i_deg, raan_deg, argp_deg), not the shape {rows.shape}"
        )
    a, e, i_deg = rows[..., 0], rows[..., 1], rows[..., 2]
    with np.errstate(invalid="ignore", over="ignore"):
        periapsis, apoapsis = a * (1 - e), a * (1 + e)
    sound = np.isfinite(rows).all(axis=-1) & (a > 0) & (e >= 0) & (e < 1) & (i_deg >= 0) & (i_deg <= 180)
    sound &= (apoapsis >= max(body.radius, low * (1 - REACHED))) & (periapsis <= high * (1 + REACHED))
    if not sound.all():
        index = np.unravel_index(np.argmin(sound), sound.shape)
        try:  # the checks of a single orbit know what to say
            require_reachable(
                name, checked_orbit(name, Orbit.from_elements(*rows[index], body=body)), low, high
            )
        except TransferError as error:
            raise type(error)(f"row {_label(index)} of {name}: {error}") from None
    return rows


def _warn_of_dips(name: str, rows: Array, body: Body) -> None:
    dips = rows[..., 0] * (1 - rows[..., 1]) < body.radius * (1 - ON_LIMIT)
    if dips.any():
        row = _label(np.unravel_index(np.argmax(dips), dips.shape))
        warn(f"{dips.sum()} of the {name} orbits dip below the surface of {body}, the first in row {row}")


def _in_one_frame(initial: Any, final: Any, body: Body) -> list[Array]:
    """The rows of both ends, in the frame of the first orbit that has one."""
    ends = _rows_and_frames("initial", initial, body), _rows_and_frames("final", final, body)
    target = common_frame((frame for _, frames in ends for frame in frames), body)
    results = []
    for rows, frames in ends:
        places = {frame: place for place, frame in enumerate(dict.fromkeys(frames))}
        which = np.reshape([places[frame] for frame in frames], (-1, *[1] * (rows.ndim - 2)))
        results.append(rotated_rows(rows, list(places), which if len(places) > 1 else 0, target, body))
    return results


def _rows_and_frames(name: str, value: Any, body: Body) -> tuple[Array, list[Frame]]:
    """Orbits and catalogues stand for their rows. A list of them has a frame for each, and the rest one."""
    if isinstance(value, list | tuple) and value and _has_orbits(value[0]):
        parts = [_rows_and_frames(f"row {n} of {name}", part, body) for n, part in enumerate(value)]
        return checks.array(name, [rows for rows, _ in parts]), [frames[0] for _, frames in parts]
    if not _has_orbits(value):
        return checks.array(name, value), [Frame()]
    if hasattr(value, "attractor") or isinstance(value, Orbit):
        value = as_orbit(name, value)
    if value.body != body:
        raise InputError(f"{name} is about {value.body}, but body is {body}: pass that body too")
    return checks.array(name, value.elements), [frame_of(value)]


def _has_orbits(value: Any) -> bool:
    return hasattr(value, "body") or hasattr(value, "attractor")
