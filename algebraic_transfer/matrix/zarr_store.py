"""A matrix as a Zarr group that xarray opens, and that a later run can finish.

A block is one chunk. It counts as stored if it reads back with a good checksum and no NaN, so there is
no separate record of progress that a kill could leave out of step.
"""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError, import_extra
from ..formats.output import partial_name, require_writable
from ..numeric.scalar import Array
from .job import FORMAT, Block, Job
from .stores import Store

_ELEMENTS = ["a", "e", "i_deg", "raan_deg", "argp_deg"]


@contextmanager
def zarr_store(path: Path, job: Job) -> Iterator[Store]:
    zarr = import_extra("zarr", "zarr")
    require_writable(path)
    resumed = path.exists() and not (path.is_dir() and not any(path.iterdir()))
    if not resumed:
        _create(zarr, path.resolve(), job)
    group = _open(zarr, path, job)
    matrix = group["delta_v"]

    def mark(complete: bool) -> None:
        group.attrs["complete"] = complete
        zarr.consolidate_metadata(path)

    def write(block: Block, values: Array) -> None:
        if group.attrs["complete"]:  # a finished store has lost a chunk
            mark(False)
        matrix[block] = values

    def read(block: Block) -> Array | None:
        try:
            values: Array | None = matrix[block] if resumed else None
        except (RuntimeError, ValueError, TypeError):  # a chunk that was cut short
            return None
        return None if values is None or np.isnan(values).any() else values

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
        for end, catalog in (("initial", job.initial), ("final", job.final)):
            attributes = {"_ARRAY_DIMENSIONS": [end, "element"]}
            group.create_array(
                f"{end}_elements", data=catalog.elements, fill_value=np.nan, attributes=attributes
            )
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


def _open(zarr: Any, path: Path, job: Job) -> Any:
    """The store, if this same job began it."""
    cure = "choose another name, or delete it"
    try:
        group = zarr.open_group(path, mode="r+", use_consolidated=False)
        stored = dict(group.attrs) if "delta_v" in group else {}
    except (OSError, ValueError, TypeError):
        stored = {}
    if stored.get("format") != FORMAT:
        raise InputError(f"{path} exists, and is not a matrix of algebraic-transfer: {cure}")
    now = job.metadata
    if stored.get("format_version") != now["format_version"]:
        raise InputError(
            f"{path} is in format version {stored.get('format_version')}, and cannot be resumed: {cure}"
        )
    if any(stored.get(key) != now[key] for key in ("fingerprint", "epoch")):
        files = " and ".join(f"{file['name']} (SHA-256 {file['sha256'][:8]})" for file in stored["inputs"])
        when = f" at {stored['epoch']}" if stored["epoch"] else ""
        raise InputError(f"{path} was begun with other inputs, {files}{when}: give those, {cure}")
    return group
