"""Named tuples of numbers, kept in flat arrays. `read`, `write` and `rounded` are for branchless kernels.

A record's numbers lie `stride` apart. With a stride of 1 it is a row. With a longer one, records that start
at neighbouring places lie side by side, as `for_each` needs them.
"""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, get_args, get_type_hints

import numpy as np

from ..jit import LANES, kernel
from .scalar import Array

Record = TypeVar("Record", bound=tuple[Any, ...])


def read(kind: type[Record], array: Array, start: int, stride: int) -> Record:
    record: Record = _builder(kind)(iter([array[start + n * stride] for n in range(width(kind))]))
    return record


def write(record: tuple[Any, ...], array: Array, start: int, stride: int) -> None:
    for n, number in enumerate(_numbers(record)):
        array[start + n * stride] = number


def rounded(record: Record, like: Array) -> Record:
    """In the precision of an array."""
    numbers = [(np.float64(x) if type(x) is float else x).astype(like.dtype) for x in _numbers(record)]
    result: Record = _builder(type(record))(iter(numbers))
    return result


@cache
def width(kind: Any) -> int:
    """How many numbers a record holds."""
    return 1 if kind in (bool, int, float) else sum(map(width, _parts(kind)))


@kernel
def new_table(size: int) -> Array:
    """Room for records, which starts on a cache line so that no vector straddles two."""
    room = np.empty(size + LANES)
    return room[-(np.int64(room.ctypes.data) // 8) % LANES :]


def _parts(kind: Any) -> list[Any]:
    return list(get_args(kind) or get_type_hints(kind).values())


def _numbers(record: tuple[Any, ...]) -> list[Any]:
    return [x for part in record for x in (_numbers(part) if isinstance(part, tuple) else [part])]


@cache
def _builder(kind: Any) -> Callable[[Any], Any]:
    """A function that takes a record's numbers from an iterator."""
    if kind is float:
        return next
    if kind is bool:
        return lambda numbers: next(numbers) != 0
    if kind is int:
        return lambda numbers: next(numbers).astype(int)
    make, parts = getattr(kind, "_make", tuple), [_builder(part) for part in _parts(kind)]
    return lambda numbers: make([part(numbers) for part in parts])
