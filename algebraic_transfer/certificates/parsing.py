"""Read a certificate's file into numbers, and refuse whatever the format does not allow."""

import gzip
import io
import json
import math
import zlib
from collections import Counter
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

import numpy as np

from ..errors import InputError
from ..numeric.scalar import Array
from .certificate import FORMAT, FORMAT_VERSION
from .checker.problem import CONSTRAINTS, Problem
from .checker.proof import Tree

# The largest proof that `certify` makes has 400,000 leaves, of under 650 bytes each.
MAX_BYTES, MAX_LEAVES = 2**28, 500_000
# A leaf brings one list, its multipliers, two nodes and a cut. The rest of a file has fewer values than this.
_VALUES_OF_A_LEAF, _OTHER_VALUES = CONSTRAINTS + 3, 1000
_GZIP = b"\x1f\x8b"
_KINDS = {dict: "an object", list: "a list", str: "text", int: "a whole number"}


class Contents(NamedTuple):
    """What a file says, none of which has been verified."""

    problem: Problem
    tree: Tree
    lower: float
    burns: Array
    body: tuple[float, float, str]  # its radius, sphere of influence and name
    names: list[str]
    frame: str


class DamageError(ValueError):
    """A value is missing, or is not of the type or the shape that the format gives it."""


def parse(path: Path) -> Contents:
    """Raises InputError if the file is no certificate of this format, and DamageError if it is a bad one."""
    data = _json_of(path)
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(f"{path} is not a certificate of algebraic-transfer")
    version = _value(data, "format_version", int)
    if version != FORMAT_VERSION:
        raise InputError(
            f"{path} is in format version {_shown(version)}, and this release reads version {FORMAT_VERSION}"
            + (": install a later one" if version > FORMAT_VERSION else "")
        )
    mu, min_radius, cap, lower = (_number(data, key) for key in ("mu", "min_radius", "cap", "lower"))
    initial, final = (tuple(_numbers(end, _value(data, end), 5).tolist()) for end in ("initial", "final"))
    problem = Problem(mu, initial, final, min_radius, _number_or_inf(data, "max_radius"), cap)
    body = _value(data, "body", dict)
    labels = _number(body, "radius"), _number_or_inf(body, "soi"), _value(body, "name", str)
    names = [_typed("each of names", name, str) for name in _list("names", _value(data, "names"), 2)]
    return Contents(problem, _tree(data), lower, _burns(data), labels, names, _value(data, "frame", str))


def _json_of(path: Path) -> Any:
    text = _bytes_of(path)
    # Short values take far more memory than text, so they are counted before any is made.
    lists, values = text.count(b"[") + text.count(b"{"), text.count(b",")
    if lists > MAX_LEAVES + _OTHER_VALUES or values > MAX_LEAVES * _VALUES_OF_A_LEAF + _OTHER_VALUES:
        raise InputError(f"{path} holds more values than a proof at the limit of {MAX_LEAVES:,} leaves")
    try:
        return json.loads(text, object_pairs_hook=_object, parse_constant=_refuse_constant)
    except DamageError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not a certificate, or is cut short: it is not JSON ({error})") from None


def _bytes_of(path: Path) -> bytes:
    """The content, unpacked if it is gzip data, whatever its name."""
    try:
        with path.open("rb") as file:
            size = path.stat().st_size
            data = file.read(MAX_BYTES + 1) if size <= MAX_BYTES else b""  # a pipe does not know its size
        if data.startswith(_GZIP) and len(data) <= MAX_BYTES:
            with gzip.open(io.BytesIO(data)) as file:
                data = file.read(MAX_BYTES + 1)
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise DamageError(f"its gzip data is wrong or cut short ({error})") from None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if max(size, len(data)) > MAX_BYTES:
        raise InputError(f"{path} holds more than a certificate's limit of {MAX_BYTES:,} bytes")
    return data


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Readers differ on which value of a repeated key counts, so the file would say two things."""
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise DamageError(f"it has the key {_shown(key)} more than once")
    return dict(pairs)


def _refuse_constant(word: str) -> NoReturn:
    raise DamageError(f"it holds {word}, and every number must be finite")


def _tree(data: dict[str, Any]) -> Tree:
    axes, leaves = _value(data, "axes", list), _value(data, "multipliers", list)
    if len(leaves) > MAX_LEAVES:
        raise DamageError(f"it has {len(leaves):,} leaves, and the limit is {MAX_LEAVES:,}")
    for axis in axes:
        _typed("each of axes", axis, int)
    lengths = np.array([len(_typed("each leaf's multipliers", leaf, list)) for leaf in leaves], dtype=int)
    if lengths.max(initial=0) > CONSTRAINTS:
        raise DamageError(f"a leaf has {lengths.max()} multipliers, and there are {CONSTRAINTS} constraints")
    multipliers = np.zeros((len(leaves), CONSTRAINTS))
    multipliers[np.arange(CONSTRAINTS) < lengths[:, None]] = _numbers("multipliers", list(chain(*leaves)))
    # An axis that is out of range stays so, for the checker to refuse.
    nodes = _numbers("axes", axes).clip(-CONSTRAINTS, CONSTRAINTS).astype(np.int64)
    return Tree(nodes, _numbers("cuts", _value(data, "cuts")), multipliers)


def _burns(data: dict[str, Any]) -> Array:
    burns = _value(data, "burns", list)
    if len(burns) > 2:
        raise DamageError(f"it has {len(burns)} burns, and a certificate is for at most two")
    vectors = [_numbers("a burn's vector", x, 3) for burn in burns for x in _list("a burn", burn, 3)]
    return np.array(vectors).reshape(-1, 3, 3)


def _value(data: dict[str, Any], key: str, kind: type | None = None) -> Any:
    if key not in data:
        raise DamageError(f"it has no {key!r}")
    return _typed(key, data[key], kind) if kind else data[key]


def _typed(name: str, value: Any, kind: type) -> Any:
    if type(value) is not kind:  # to isinstance, true is a whole number
        raise DamageError(f"{name} must be {_KINDS[kind]}, not {_shown(value)}")
    return value


def _list(name: str, value: Any, length: int | None) -> list[Any]:
    values: list[Any] = _typed(name, value, list)
    if length not in (None, len(values)):
        raise DamageError(f"{name} must have {length} values, not {len(values)}")
    return values


def _numbers(name: str, value: Any, length: int | None = None) -> Array:
    values = _list(name, value, length)
    if not set(map(type, values)) <= {int, float}:
        wrong = next(x for x in values if type(x) not in (int, float))
        raise DamageError(f"{name} has {_shown(wrong)} where a number must be")
    try:
        numbers = np.array(values, dtype=float)
    except OverflowError:
        numbers = np.array([math.inf])
    if not np.isfinite(numbers).all():
        raise DamageError(f"{name} has a number that is too large to be finite")
    return numbers


def _number(data: dict[str, Any], key: str) -> float:
    return float(_numbers(key, [_value(data, key)])[0])


def _number_or_inf(data: dict[str, Any], key: str) -> float:
    return math.inf if _value(data, key) is None else _number(data, key)


def _shown(value: Any) -> str:
    """A value for a message of one short line."""
    text = _KINDS[type(value)] if isinstance(value, dict | list) else json.dumps(value)
    return text if len(text) <= 40 else f"{text[:37]}..."
