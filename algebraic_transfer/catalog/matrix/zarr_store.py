"""A matrix as a Zarr group that xarray opens, and that a later run can finish.

A block is one chunk. It counts as stored if it reads back with a good checksum and no NaN, so there is
no separate record of progress that a kill could leave out of step.
"""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ...core.files import partial_name, require_writable
from ...errors import InputError, import_extra, warn
from ...numeric.scalar import Array
from ..cost_models import SETTINGS
from .job import FORMAT, FORMAT_VERSION, Block, Job
from .stores import Store

_ELEMENTS = ["a", "e", "i_deg", "raan_deg", "argp_deg"]
# The values do not depend on these, and an earlier release may have lacked them or misread them.
_DESCRIPTION = ("epoch", "frame", "frame_epoch", "scope")
# The values do depend on these, and a store of an earlier release has only the first two.
_TERMS = ("body", "mu", "j2", *SETTINGS)
_REMEDY = "choose another name, or delete it"


@contextmanager
def zarr_store(path: Path, job: Job) -> Iterator[Store]:
    zarr = import_extra("zarr", "zarr")
    require_writable(path)
    resumed = path.exists() and not (path.is_dir() and not any(path.iterdir()))
    if resumed and (stored := _stored_metadata(zarr, path))["fingerprint"] != job.metadata["fingerprint"]:
        _set_aside(path, stored, job.metadata)
        resumed = False
    if resumed and "held_radius" not in stored and job.metadata.get("held_radius", 0) > job.model.limits.low:
        warn(
            f"{path} was begun by a release that let a drift orbit dip into the atmosphere. Its values are "
            "kept, and some may be too low: to solve them again, choose another name"
        )
    if not resumed:
        _create(zarr, path.resolve(), job)
    group = zarr.open_group(path, mode="r+", use_consolidated=False)
    group.attrs.update({key: job.metadata[key] for key in _DESCRIPTION})
    matrix = group["delta_v"]
    earlier = _earlier_values(zarr, path, job)

    def mark(complete: bool) -> None:
        group.attrs["complete"] = complete
        zarr.consolidate_metadata(path)

    def write(block: Block, values: Array) -> None:
        if group.attrs["complete"]:  # a finished store has lost a chunk
            mark(False)
        matrix[block] = values

    def read(block: Block) -> Array | None:
        values = _whole(matrix, block) if resumed else None
        if values is None and (values := earlier(block)) is not None:
            write(block, values)
        return values

    yield Store(matrix.chunks, write, read)
    for leftover in path.rglob("*.partial"):  # zarr's own, from a write that was killed
        leftover.unlink(missing_ok=True)
    mark(True)


def _create(zarr: Any, path: Path, job: Job) -> None:
    """Lay out the empty store under another name, so that it never appears without its mark."""
    partial = partial_name(path)
    try:
        # Zarr's format 2 is the one in which text and consolidated metadata are standard.
        group = zarr.open_group(
            partial, mode="w", zarr_format=2, attributes=job.metadata | {"complete": False}
        )
        for name, labels in (job.labels() | {"element": _ELEMENTS}).items():
            attributes = {"_ARRAY_DIMENSIONS": [name.removesuffix("_name")]}
            group.create_array(name, data=np.array(labels), fill_value=None, attributes=attributes)
        for end, elements in job.elements.items():
            attributes = {"_ARRAY_DIMENSIONS": [end, "element"]}
            group.create_array(f"{end}_elements", data=elements, fill_value=np.nan, attributes=attributes)
        group.create_array(
            "delta_v",
            shape=job.shape,
            chunks=job.tile,
            dtype="<f8",
            fill_value=np.nan,
            compressors={"id": "zstd", "level": 1, "checksum": True},
            attributes={
                "_ARRAY_DIMENSIONS": ["initial", "final"],
                "coordinates": "initial_name final_name",
                "units": job.metadata["units"],
            },
        )
        zarr.consolidate_metadata(partial)
        if path.is_dir():
            path.rmdir()
        partial.rename(path)
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def _stored_metadata(zarr: Any, path: Path) -> dict[str, Any]:
    try:
        group = zarr.open_group(path, mode="r", use_consolidated=False)
        stored = dict(group.attrs) if "delta_v" in group else {}
    except (OSError, ValueError, TypeError):
        stored = {}
    if stored.get("format") != FORMAT:
        raise InputError(f"{path} exists, and is not a matrix of algebraic-transfer: {_REMEDY}")
    if stored.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"{path} is in format version {stored.get('format_version')!r}, and cannot be resumed: {_REMEDY}"
        )
    return stored


def _set_aside(path: Path, stored: dict[str, Any], now: dict[str, Any]) -> None:
    """Keep, under another name, a store whose files now give other orbits. Refuse one of other inputs."""
    digests = [[file["sha256"] for file in metadata["inputs"]] for metadata in (stored, now)]
    other_epoch = stored["epoch"] and now["epoch"] and stored["epoch"] != now["epoch"]
    if digests[0] != digests[1] or other_epoch or any(stored.get(key) != now.get(key) for key in _TERMS):
        files = " and ".join(f"{file['name']} (SHA-256 {file['sha256'][:8]})" for file in stored["inputs"])
        when = f" at {stored['epoch']}" if stored["epoch"] else ""
        terms = "".join(f", {key} = {stored[key]:.12g}" for key in SETTINGS if key in stored)
        raise InputError(f"{path} was begun with other inputs, {files}{when}{terms}: give those, {_REMEDY}")
    if _earlier(path).exists():
        raise InputError(f"{path} has to be set aside, but {_earlier(path)} is in the way: move that")
    warn(
        f"{path} was begun from the same files, but they now give other orbits, or the same in one frame: "
        f"it is kept as {_earlier(path).name}, and the values that still hold are taken from it"
    )
    path.resolve().rename(_earlier(path))


def _earlier(path: Path) -> Path:
    return path.resolve().with_suffix(".earlier.zarr")


def _earlier_values(zarr: Any, path: Path, job: Job) -> Callable[[Block], Array | None]:
    """How to get a block from a store that was set aside, if it has the very same elements there."""
    stored = _stored_metadata(zarr, _earlier(path)) if _earlier(path).exists() else {}
    if any(stored.get(key) != job.metadata.get(key) for key in _TERMS):
        return lambda _: None
    group, indices = zarr.open_group(_earlier(path), mode="r", use_consolidated=False), []
    for end, elements in job.elements.items():
        known = {row.tobytes(): index for index, row in enumerate(group[f"{end}_elements"][:])}
        indices.append(np.array([known.get(row.tobytes(), -1) for row in elements]))

    def read(block: Block) -> Array | None:
        rows, columns = indices[0][block[0]], indices[1][block[1]]
        return _whole(group["delta_v"].oindex, (rows, columns)) if min(*rows, *columns) >= 0 else None

    return read


def _whole(array: Any, index: Any) -> Array | None:
    try:
        values: Array = array[index]
    except (RuntimeError, ValueError, TypeError):  # a chunk that was cut short
        return None
    return None if np.isnan(values).any() else values
